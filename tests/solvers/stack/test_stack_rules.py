import pytest
from pydantic import ValidationError

from config.explain import explain
from solvers.stack.plan import Cell, measure
from solvers.stack.problem import Problem
from solvers.stack.validate import faults
from tests.support.stacks import stack_file, stack_problem

PROBLEM = stack_problem((3, 1, 2), [(4, 8), (4, 3), (2, 9), (9, 9)], 12, 6, noise=(0, 0.4))


def cells(*places):
    return [Cell(PROBLEM.boxes[box], x, 1, level) for box, x, level in places]


def test_a_load_is_measured_as_by_hand():
    load = measure(PROBLEM, cells((0, 2, 1), (1, 2, 2), (2, 3, 1)))
    assert load.crushes == pytest.approx((0.5 + 2 * 4 / 8 + 0.2, 0, 0))
    assert (load.volume, load.weight, load.offset) == pytest.approx(((30 - 1.7) / 60, 10, 2))
    assert load.penalty == pytest.approx(5 / 3)
    assert not list(faults(PROBLEM, load.cells))


@pytest.mark.parametrize(
    ("places", "fault"),
    [
        ([(0, 1, 1), (0, 3, 1)], "loaded twice"),
        ([(3, 2, 1), (2, 4, 1)], "outside"),
        ([(0, 2, 1), (1, 2, 1)], "taken"),
        ([(0, 2, 2)], "nothing to rest on"),
        ([(0, 3, 1), (1, 1, 1)], "behind"),
        ([(1, 2, 1), (0, 2, 2)], "carries 4, more than its 3"),
        ([(3, 2, 1), (0, 2, 2)], "weighs 13"),
        ([(0, 1, 1)], "centre of gravity is 10"),
    ],
)
def test_the_validator_finds_each_fault(places, fault):
    (found,) = faults(PROBLEM, cells(*places))
    assert fault in found


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (("box", "width"), 0, "box.width: should be greater than 0, not 0"),
        (("container", "height"), -2, "container.height: should be greater than 0"),
        (("box", "length"), 31, "box.length 31 is more than container.length 30"),
        (("box", "length"), 1e-300, "same unit"),
        (("box", "height"), float("nan"), "box.height: should be a finite number"),
        (("boxes", 1, "weight"), -1, "box 'b1' has weight -1"),
        (("boxes", 1, "weight"), True, "boxes[2].weight"),
        (("boxes", 1, "max_load"), -1, "box 'b1' has max_load -1"),
        (("boxes", 1, "fragility"), 4, "box 'b1' has fragility 4"),
        (("boxes", 1, "id"), "b0", "box 'b0' is listed 2 times"),
        (("levels",), [], "levels lists 0, but the boxes stack 2 high"),
        (("levels", 0, "min_crush"), 3, "min_crush 3 is more than max_crush 2.5"),
        (("levels", 0, "max_crush"), 10, "flatten"),
        (("levels", 0, "noise"), [1, -1], "the first number is the greater"),
        (("levels", 0, "noise"), [-3, 0], "grow"),
    ],
)
def test_a_mistake_is_named(path, value, message):
    file = table = stack_file((3, 1, 2), [(1, 1), (1, 1)])
    for key in path[:-1]:
        table = table[key]
    table[path[-1]] = value
    with pytest.raises(ValidationError) as caught:
        Problem.model_validate(file)
    assert message in explain(caught.value, Problem)


def test_metres_give_as_many_cells_as_centimetres():
    file = stack_file((1, 1, 1), [(1, 1)])
    file["container"]["length"], file["box"]["length"] = 1.2, 0.4
    assert Problem.model_validate(file).shape[0] == 3
