import random

import pytest

from solvers.floor.bounds import lower_bound
from solvers.floor.problem import Problem


def bound(floor, sizes, turn=False, weight=0, **limits):
    pallets = [
        {"id": str(n), "length": length, "width": width, "count": count, "turn": turn, "weight": weight}
        for n, (length, width, count) in enumerate(sizes)
    ]
    return lower_bound(Problem(vehicle={"length": floor[0], "width": floor[1], **limits}, pallets=pallets))


def test_bounds_beyond_the_area():
    assert bound((10, 10), [(6, 6, 5)], turn=True) == 5
    assert bound((10, 10), [(4, 4, 9)]) == 3
    assert bound((10, 10), [(1, 1, 7)], weight=40, max_weight=100) == 4


def test_stripes_rule_out_a_load_whose_area_just_fits():
    assert bound((30, 6), [(6, 1, 20), (1, 3, 20)]) == 2
    assert bound((30, 6), [(6, 1, 21), (1, 3, 18)]) == 1
    assert bound((30, 6), [(6, 1, 20), (1, 3, 20)], turn=True) == 1


def cut(length, width, rng):
    if rng.random() < 0.25 or length * width == 1:
        return [(length, width, 1)]
    if rng.random() < (length - 1) / (length + width - 2):
        at = rng.randrange(1, length)
        return cut(at, width, rng) + cut(length - at, width, rng)
    at = rng.randrange(1, width)
    return cut(length, at, rng) + cut(length, width - at, rng)


@pytest.mark.parametrize("turn", [False, True])
def test_floors_cut_to_pieces_need_just_those_floors(turn):
    rng = random.Random(1)
    for _ in range(400):
        floor, vehicles = (rng.randint(1, 12), rng.randint(1, 7)), rng.randint(1, 3)
        pieces = [piece for _ in range(vehicles) for piece in cut(*floor, rng)]
        assert bound(floor, pieces, turn) == vehicles, (floor, pieces)
