"""Moves for an idle forklift: a few pallets off the front of a lane, where that spares more than it costs."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvers.rack.lanes import Move, Slot
from solvers.rack.live.arrangement import NOTHING, plan_of, playout_of
from solvers.rack.live.candidates import Candidates
from solvers.rack.live.chamber import Chamber
from solvers.rack.live.kernels.bays import NONE, find_fronts
from solvers.rack.live.kernels.search import GO_ON, NO_PLAN, search
from solvers.rack.live.situation import Situation, Stay

SAMPLES = 128
MOST_AT_ONCE = 6
MARGIN = 0.5
"""The best of many candidates looks better than it is."""
TRIP_PRICE = 2.5
"""The playout's prices rank plans well, but overstate what is spared, so a trip must earn more than 1."""


def plan_housekeeping(situation: Situation, horizon_days: float, move_cost: float) -> Iterator[list[Move]]:
    """Each job is some slot-to-slot trips, in order. No two jobs share a lane.

    Only lanes from which a pallet is due within the horizon are tidied. `move_cost` is what a trip costs,
    in reshuffles made while a truck waits.
    """
    chamber = Chamber(situation)
    used = {*situation.shut, *chamber.called}
    jobs = sorted(
        _jobs(chamber, frozenset(used), horizon_days, TRIP_PRICE * move_cost), key=lambda job: -job[0]
    )
    for _, moves in jobs:
        lanes = {slot.lane for move in moves for slot in move[1:] if isinstance(slot, Slot)}
        if used.isdisjoint(lanes):
            used |= lanes
            yield moves


def _jobs(
    chamber: Chamber, shut: frozenset[str], horizon_days: float, move_cost: float
) -> Iterator[tuple[float, list[Move]]]:
    candidates = Candidates([replace(chamber.situation, shut=shut)], [])
    if not (candidates.bays and candidates.stays):
        return
    arrays, pallets, ready = candidates.arrays, candidates.pallets, np.zeros(len(candidates.bays), np.int64)
    playout = playout_of(arrays, pallets, candidates.conditions, NOTHING, SAMPLES)
    untouched = search(arrays, playout, plan_of(pallets, ready, 0, NOTHING), NO_PLAN, 0, 0, GO_ON, 0.0)
    for number, bay in enumerate(candidates.bays):
        stays = [stay for slot, stay in chamber.filled[bay.lane.id].items() if slot in bay.slots]
        for front in _fronts(chamber, stays) if any(s.leaves <= horizon_days for s in stays) else ():
            moved = candidates.numbered(front)
            after = arrays._replace(cells=arrays.cells.copy(), fronts=arrays.fronts.copy())
            after.cells[np.isin(after.cells, moved)] = NONE
            find_fronts(after)
            # With no aisle, and their own bay not ready until they are all out, each goes straight to another.
            ready[:] = len(front) * (np.arange(len(ready)) == number)
            plan = plan_of(pallets, ready, 0, NOTHING, NOTHING, moved)
            gain = (
                untouched - search(after, playout, plan, NO_PLAN, 0, 0, GO_ON, 0.0) - move_cost * len(front)
            )
            slots = candidates.slots_in(plan)
            if gain > MARGIN and len(slots) == len(front):
                moves = [Move(stay.pallet, stay.place, slots[stay.pallet]) for stay in front]
                if _can_be_made(chamber, moves):
                    yield gain, moves


def _fronts(chamber: Chamber, stays: list[Stay]) -> Iterator[list[Stay]]:
    """Each pallet near the front, after its blockers."""
    for stay in stays:
        front = [*chamber.blockers(stay), stay]
        if len(front) <= MOST_AT_ONCE and not any(one.fixed for one in front):
            yield front


def _can_be_made(chamber: Chamber, moves: list[Move]) -> bool:
    filled = {lane: set(slots) for lane, slots in chamber.filled.items()}
    for _, source, target in moves:
        assert isinstance(source, Slot) and isinstance(target, Slot)
        filled[source.lane].remove(source)
        if target not in chamber.lanes[target.lane].open_slots(filled[target.lane]):
            return False
        filled[target.lane].add(target)
    return True
