import pytest
from pydantic import ValidationError

from solvers.floor.plan import LeftBehind, Placed, Plan
from solvers.floor.problem import Pallet, Problem, Vehicle
from solvers.floor.validate import IllegalPlan, fault_in, validate

AXLES = {"front": {"position": 0, "max_weight": 12}, "rear": {"position": 8, "max_weight": 12}}
VAN = Vehicle(length=10, width=4, max_weight=20, axles=AXLES)
LIGHT = Pallet(id="light", length=3, width=2, turn=False)
LATE = Pallet(id="late", length=3, width=2, stop=2)
HEAVY = Pallet(id="heavy", length=2, width=2, weight=10, count=3)


def at(pallet, x, y):
    return Placed(pallet, x, y, pallet.length, pallet.width)


@pytest.mark.parametrize(
    ("load", "fault"),
    [
        ([Placed(LIGHT, 0, 0, 2, 3)], "cannot stand"),
        ([at(LIGHT, 8, 0)], "off the floor"),
        ([at(LIGHT, 0, -1)], "off the floor"),
        ([at(LIGHT, 0, 0), at(LIGHT, 2, 1)], "in the way"),
        ([at(LIGHT, 5, 1), at(LIGHT, 0, 0)], "in the way"),
        ([at(LIGHT, 0, 0), at(LATE, 3, 0)], "loaded after"),
        ([at(HEAVY, 0, 0), at(HEAVY, 2, 0), at(HEAVY, 4, 0)], "payload"),
        ([at(HEAVY, 0, 0), at(HEAVY, 0, 2)], "front axle"),
        ([at(HEAVY, 8, 0), at(HEAVY, 8, 2)], "rear axle"),
    ],
)
def test_each_fault_is_found(load, fault):
    assert fault in fault_in(load, VAN)


def test_touching_is_no_fault():
    assert fault_in([at(LATE, 0, 2), at(HEAVY, 3, 2), at(HEAVY, 3, 0), at(LIGHT, 5, 1)], VAN) is None


@pytest.mark.parametrize(
    ("plan", "fault"),
    [
        (Plan([], 0), "exactly once"),
        (Plan([[at(LIGHT, 0, 0)], [at(LIGHT, 0, 0)]], 1), "exactly once"),
        (Plan([[at(LIGHT, 0, 0)], []], 1), "empty"),
        (Plan([[at(LIGHT, 0, 0)]], 2), "lower bound"),
        (Plan([], 1, [LeftBehind(LIGHT, 1, "no_room")]), "a vehicle is free"),
    ],
)
def test_every_pallet_is_accounted_for(plan, fault):
    with pytest.raises(IllegalPlan, match=fault):
        validate(Problem(vehicle=VAN, pallets=[LIGHT]), plan)


@pytest.mark.parametrize(
    ("pallet", "message"),
    [
        ({"length": 0}, "the length of 'drum' should be above 0, not 0"),
        ({"width": -3}, "the width of 'drum' should be above 0, not -3"),
        ({"length": 11}, r"'drum' \(11 x 2\) does not fit the floor of 10 x 4"),
        ({"width": 5, "turn": False}, "unless it may turn"),
        ({"weight": 21}, "'drum' weighs 21, over the payload of 20"),
        ({"length": 10, "weight": 20}, "'drum' weighs 20 and overloads an axle"),
        ({"count": 10**9}, "the most is 20000"),
        ({"id": "light"}, "given 2 times"),
    ],
)
def test_a_bad_pallet_is_named(pallet, message):
    with pytest.raises(ValidationError, match=message):
        Problem(vehicle=VAN, pallets=[LIGHT, {"id": "drum", "length": 2, "width": 2, **pallet}])


def test_a_whole_number_may_have_a_point():
    assert Pallet(id="a", length=1200.0, width=800, count=2.0) == Pallet(
        id="a", length=1200, width=800, count=2
    )
    for wrong in ({"length": 1200.5}, {"count": True}, {"count": -1.0}):
        with pytest.raises(ValidationError):
            Pallet(**{"id": "a", "length": 1200, "width": 800, **wrong})
