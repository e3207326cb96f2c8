import numpy as np

from solvers.cargo.kernels.records import BOX
from solvers.cargo.ordering import loading_order

# Two lanes, each of its own product, four boxes long and two high.
LANES = np.array([(y, x, y, z, 1, 1, 1) for x in range(4) for y in range(2) for z in range(2)], BOX)


def layout(*boxes):
    return np.array([(0, *box) for box in boxes], BOX)


def test_a_block_is_finished_before_the_next_is_begun():
    loaded = LANES[loading_order(LANES)]
    assert loaded["shape_number"].tolist() == [0] * 8 + [1] * 8
    assert loaded[["x", "z"]][:4].tolist() == [(0, 0), (0, 1), (1, 0), (1, 1)]


def test_a_block_past_reach_is_loaded_in_parts():
    assert LANES[loading_order(LANES, reach=2)]["shape_number"].tolist() == ([0] * 4 + [1] * 4) * 2


def test_interlocked_boxes_have_no_loading_order():
    low, plank, top, post = (2, 0, 0, 1, 2, 1), (0, 0, 1, 3, 1, 1), (0, 0, 2, 1, 2, 1), (1, 1, 0, 1, 1, 3)
    assert loading_order(layout(low, plank, top, post)) is None
    assert loading_order(layout(top, plank, low)).tolist() == [2, 1, 0]


def test_a_block_that_would_interlock_is_split():
    low, top, post = (2, 0, 0, 1, 2, 1), (0, 0, 2, 1, 2, 1), (1, 1, 0, 1, 1, 3)
    row = [(x, 0, 1, 1, 1, 1) for x in range(3)]
    turn = np.argsort(loading_order(layout(low, top, post, *row)))
    assert turn[3] < turn[1] < turn[2] < turn[0] < turn[5]
