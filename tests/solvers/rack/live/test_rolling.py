import random
from dataclasses import replace

import numpy as np
import pytest

from solvers.rack.lanes import AISLE, DOCK, Lane, Slot
from solvers.rack.live.arrangement import plan_of, playout_of
from solvers.rack.live.candidates import MOST_BAYS, Candidates
from solvers.rack.live.housekeeping import plan_housekeeping
from solvers.rack.live.kernels.search import GO_ON, NO_PLAN, search
from solvers.rack.live.rolling import RollingGrasp
from solvers.rack.live.situation import Situation, Stay
from tests.support.live_racks import Floor


def dig_and_tidy(floor, wanted):
    """Returns the reshuffles."""
    policy, moves = RollingGrasp(), []
    while left := [pallet for pallet in wanted if pallet in floor.stays]:
        floor.follow(move := policy.retrieve(floor.situation(), left, len(moves)))
        moves.append(move)
    while loose := [stay.pallet for stay in floor.stays.values() if stay.place in (AISLE, DOCK)]:
        floor.follow(policy.store(floor.situation(), loose, 0))
    return sum(move.is_reshuffle for move in moves)


@pytest.mark.parametrize("access", ["column", "face", "under"])
def test_the_cost_kept_during_a_search_is_that_of_its_plan_and_search_only_lowers_it(access):
    rng = random.Random(0)
    lanes = [Lane(f"L{n}", 3, 4, access=access) for n in range(4)]
    stored = [Stay(f"S{n}", Slot(f"L{n % 4}", 1 + n // 4, 1), "x", rng.uniform(2, 20), 2) for n in range(10)]
    loose = [Stay(f"P{n}", DOCK, "x", rng.uniform(2, 20), 2) for n in range(20)]

    def cost(work):
        found = Candidates([Situation(lanes, stored)], loose)
        ready, numbers = np.zeros(4, np.int64), found.numbered(loose)
        playout = playout_of(found.arrays, found.pallets, found.conditions, numbers)
        plan = plan_of(found.pallets, ready, 0, numbers)
        total = search(found.arrays, playout, plan, NO_PLAN, work, 0, GO_ON, 0.0)
        afresh = plan_of(found.pallets, ready, 0, numbers[:0])
        search(found.arrays, playout, afresh, NO_PLAN, 0, 0, GO_ON, 0.0)
        assert len(found.slots_in(plan)) == 20 and plan.costs == pytest.approx(afresh.costs, abs=1e-3)
        return total

    assert cost(100_000) < cost(0)


def test_a_dug_lane_is_refilled_last_to_leave_first():
    stays = [Stay(f"P{n}", Slot("A", 1, n + 1), "x", 4.0 * n, called=n == 0) for n in range(4)]
    floor = Floor.of([Lane("A", 1, 4)], stays)
    dig_and_tidy(floor, ["P0"])
    assert [stay.pallet for stay in sorted(floor.stays.values(), key=lambda s: s.place)] == ["P3", "P2", "P1"]


def test_a_blocker_whose_slot_is_ready_goes_straight_there():
    stays = [Stay("wanted", Slot("A", 1, 1), "x", 0), Stay("blocker", Slot("A", 1, 2), "x", 9)]
    stays.append(Stay("later", Slot("B", 1, 1), "x", 11))
    situation = Situation([Lane("A", 1, 2), Lane("B", 1, 2)], stays)
    assert RollingGrasp().retrieve(situation, ["wanted"], 0).target == Slot("B", 1, 2)


@pytest.mark.parametrize("access", ["column", "face"])
def test_a_small_aisle_costs_no_second_reshuffle_while_other_lanes_have_room(access):
    lanes = [Lane(name, 2, 5, access=access) for name in "ABC"]
    slots = [Slot("A", level, position) for position in range(1, 6) for level in (1, 2)]
    stays = [Stay(f"P{n}", slot, "x", 3.0 * n, called=n == 0) for n, slot in enumerate(slots)]
    floor = Floor.of(lanes, stays, aisle_slots=2)
    assert dig_and_tidy(floor, ["P0"]) == len(lanes[0].blockers(slots, slots[0]))


def test_a_lot_takes_the_lane_that_fits_it():
    lanes = [Lane("deep", 2, 4, access="column"), Lane("shallow", 2, 1, access="column")]
    for size, lane in ((8, "deep"), (2, "shallow")):
        floor = Floor.of(lanes, [Stay(f"P{n}", DOCK, "x", 9, 2, "lot") for n in range(size)])
        dig_and_tidy(floor, [])
        assert {stay.place.lane for stay in floor.stays.values()} == {lane}


def test_a_lone_pallet_leaves_room_for_the_rest_of_its_lot():
    lanes = [Lane("deep", 2, 4, access="column"), Lane("shallow", 2, 1, access="column")]
    first, *rest = (Stay(f"P{n}", DOCK, "x", 9, 2, "lot") for n in range(8))
    targets = [
        RollingGrasp().store(Situation(lanes, [first], to_come=more), ["P0"], 0).target for more in ([], rest)
    ]
    assert [slot.lane for slot in targets] == ["shallow", "deep"]


def test_a_lot_fills_the_lane_that_it_has_begun_before_the_rest_opens_another():
    lanes = [Lane("empty", 2, 4, access="column"), Lane("begun", 2, 2, access="column")]
    stored = Stay("P", Slot("begun", 1, 1), "x", 9, 2, "lot")
    first, *rest = (Stay(f"P{n}", DOCK, "x", 9, 2, "lot") for n in range(11))
    situation, begun = Situation(lanes, [stored, first], to_come=rest), frozenset(["begun"])
    assert RollingGrasp().store(situation, ["P0"], 0).target == Slot("begun", 2, 1)
    assert RollingGrasp().store(replace(situation, shut=begun, busy=begun), ["P0"], 0) is None


def test_equal_pallets_never_block_one_another():
    stays = [Stay("first", Slot("A", 1, 1), "x", 2, equal="lot"), Stay("second", DOCK, "x", 9, equal="lot")]
    situation = Situation([Lane("A", 1, 2), Lane("B", 1, 2)], stays)
    assert RollingGrasp().store(situation, ["second"], 0).target == Slot("A", 1, 2)


def test_distance_and_level_break_ties():
    lanes = [
        Lane(name, 3, 2, "shuttle", distance=far) for name, far in (("far", 1), ("near", 0.1), ("mid", 0.5))
    ]
    assert RollingGrasp().store(Situation(lanes, [Stay("P", DOCK, "x", 5)]), ["P"], 0).target == Slot(
        "near", 1, 1
    )


def test_thinking_ahead_finds_a_better_plan_and_the_next_trips_follow_it(monkeypatch):
    monkeypatch.setattr("solvers.rack.live.rolling.WORK_A_PALLET", 60)

    def blocked(think):
        total = 0
        for seed in range(8):
            rng, policy = random.Random(seed), RollingGrasp()
            lanes = [Lane(f"L{n}", 3, 3) for n in range(4)]
            stays = [
                Stay(f"S{n}", Slot(f"L{n % 4}", 1 + n // 4, 1), "x", rng.uniform(2, 20)) for n in range(12)
            ]
            floor = Floor.of(lanes, stays + [Stay(f"P{n}", DOCK, "x", rng.uniform(2, 20)) for n in range(18)])
            while loose := [stay.pallet for stay in floor.stays.values() if stay.place == DOCK]:
                floor.follow(policy.store(floor.situation(), loose, len(loose)))
                if think and (job := policy.think_ahead()):
                    job()
            found = Candidates([floor.situation()], [])
            nobody = found.numbered([])
            playout = playout_of(found.arrays, found.pallets, found.conditions, nobody)
            plan = plan_of(found.pallets, np.zeros(4, np.int64), 0, nobody)
            total += search(found.arrays, playout, plan, NO_PLAN, 0, 0, GO_ON, 0.0)
        return total

    assert blocked(think=True) < blocked(think=False)


def test_a_huge_chamber_is_cut_down_to_a_shortlist_that_holds_the_lot():
    lanes = [Lane(f"L{n}", 5, 2, "shuttle") for n in range(500)]
    mate, new = Stay("mate", Slot("L321", 2, 1), "x", 9, 1, "lot"), Stay("new", DOCK, "x", 9, 1, "lot")
    found = Candidates([Situation(lanes, [mate, new])], [new])
    assert len(found.bays) == MOST_BAYS and found.stays == [new, mate]


def test_housekeeping_is_legal_on_any_racks_and_its_jobs_share_no_lane():
    count = 0
    for seed in range(80):
        floor = Floor(random.Random(seed), 0.45)
        for name in sorted(floor.stays)[:1]:
            floor.stays[name] = replace(floor.stays[name], called=True)
        shut, used = frozenset({"L1"}), set()
        for job in plan_housekeeping(floor.situation(shut), 7.0, 0.1):
            lanes = {slot.lane for move in job for slot in move[1:]}
            assert not lanes & used
            used |= lanes
            for move in job:
                floor.follow(move, shut)
                count += 1
    assert count > 10


@pytest.mark.parametrize(
    ("leaves", "margin", "stands"), [(5.0, 0.3, True), (5.0, 0.0, False), (30.0, 0.3, False)]
)
def test_the_last_plan_stands_unless_another_is_clearly_better(leaves, margin, stands):
    lanes = [Lane("near", 1, 2), Lane("far", 1, 2, distance=1)]
    stays = [
        Stay("A", Slot("near", 1, 1), "x", 50.0 if leaves > 9 else 9.0),
        Stay("B", Slot("far", 1, 1), "x", 9.0),
    ]
    found = Candidates([Situation(lanes, stays)], [Stay("new", DOCK, "x", leaves)])
    plan = plan_of(found.pallets, np.zeros(2, np.int64), 0, np.array([0]))
    playout = playout_of(found.arrays, found.pallets, found.conditions, plan.loose)
    search(found.arrays, playout, plan, found.cells_of({"new": Slot("far", 1, 2)}, plan), 0, 0, GO_ON, margin)
    assert found.slots_in(plan)["new"].lane == ("far" if stands else "near")
