"""A pallet that comes alone takes a lane that suits its whole lot."""

import pytest

from solvers.rack.live.queue_model import MOST_TO_COME, likely_to_come

DEEP, SHALLOW = "1-A01", "1-B01"
RACKS = """
[[chambers]]
id = "1"
racks = [
    {id = "A", lanes = 1, levels = 2, depth = 4, access = "column"},
    {id = "B", lanes = 1, levels = 2, depth = 1, access = "column"},
]
"""
LOT = {"product": "peas", "lot": "L1", "weight": 800}


def lane_of_first(rig):
    rig.send("operator.joined", operator="op1")
    return rig.instruction()["to"].rsplit("-", 2)[0]


@pytest.mark.parametrize(
    ("announced", "lane"),
    [
        ({}, DEEP),
        ({"arrives": "2027-03-01T15:00:00Z"}, DEEP),
        ({"arrives": "2027-03-09T12:00:00Z"}, SHALLOW),
        ({"lot": "L2"}, SHALLOW),
    ],
)
def test_room_is_left_for_the_pallets_of_its_lot_that_are_announced_for_today(make_rig, announced, lane):
    rig = make_rig(RACKS)
    for n in range(1, 8):
        rig.send("pallet.expected", pallet=f"P{n}", **LOT | announced)
    rig.send("pallet.received", pallet="P0", **LOT)
    assert lane_of_first(rig) == lane


def test_room_is_left_for_those_that_came_too_late_to_be_planned_with_it(make_rig):
    rig = make_rig(RACKS)
    rig.send("pallet.received", pallet="P0", **LOT)
    for n in range(1, 8):
        rig.send("pallet.received", pallet=f"P{n}", at="2027-03-01T13:00:00Z", **LOT)
    assert lane_of_first(rig) == DEEP


def test_a_lot_is_judged_by_the_lots_that_grew_as_large():
    others = [2] * 9 + [20] * 3
    assert [likely_to_come(come, [], others) for come in (1, 2, 3, 19, 40)] == [0, 1, 17, 18, MOST_TO_COME]
    assert likely_to_come(2, [90] * 9, others) == MOST_TO_COME
    assert 0 < likely_to_come(1, [90] * 9, others) < MOST_TO_COME
    assert likely_to_come(1, [], []) == 0
