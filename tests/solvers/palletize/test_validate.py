import pytest
from pydantic import ValidationError

from solvers.palletize.plan import Load
from solvers.palletize.validate import IllegalPlanError, checked
from tests.support.palletizing import problem

CASE = problem(
    [{"a": 4, "b": 1}, {}],
    {"a": (4, 1), "b": (4, 0)},
    [[3, 2, 1]],
    exits=["right"],
    admits=[{"row": 1, "column": 1, "boxes": []}],
)
A, B = Load((1, 3), "a", 4, False), Load((1, 2), "b", 1, True)


def test_a_legal_plan_is_priced_by_the_papers_objective():
    assert checked(CASE, [[A, B], []]).cost == (1 - 5) + 2 * (2 + 5) + 1 + 10


@pytest.mark.parametrize(
    ("loads", "fault"),
    [
        ([A], "loses or invents"),
        ([Load((1, 2), "a", 4, False), Load((1, 3), "b", 1, True)], "shuts in"),
        ([A, Load((1, 3), "b", 1, True)], "meets another pallet"),
        ([A, Load((1, 1), "b", 1, True)], "not admitted"),
        ([A, Load((2, 1), "b", 1, True)], "off the floor"),
        ([A, Load((1, 2), "b", 1, False)], "cannot fill"),
        ([A, B, Load((1, 2), "a", 0, True, 1)], "inventory on a mixed"),
        ([A, B, Load((1, 2), "a", 0, True)], "is empty"),
        ([Load((1, 3), "a", 4, False, 1), B], "overflows"),
        ([Load((1, 3), "a", 2, False, 2), B], "overdraws"),
    ],
)
def test_each_broken_rule_is_caught(loads, fault):
    with pytest.raises(IllegalPlanError, match=fault):
        checked(CASE, [loads, []])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"grid": [[1, 1], [1]]}, "row 2 has 1 positions"),
        ({"arrivals": [{"z": 1}]}, "'z' in period 1"),
        ({"arrivals": [{"a": 10**6}]}, "250000 pallets"),
        ({"mixed_per_pallet": {}}, "box type 'box' of 'a'"),
        ({"admits": [{"row": 3, "column": 1, "boxes": []}]}, "off the floor"),
        ({"admits": [{"row": 1, "column": 1, "boxes": ["tub"]}]}, "'tub'"),
        ({"admits": [{"row": 1, "column": 1, "boxes": []}] * 2}, "given twice"),
    ],
)
def test_a_mistake_in_the_problem_is_named(change, cause):
    with pytest.raises(ValidationError, match=cause):
        problem(**{"arrivals": [{"a": 1}], "products": {"a": (4, 0)}} | change)
