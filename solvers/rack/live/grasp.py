"""The randomised greedy of Revillot-Narváez, Pérez-Galarce and Álvarez-Miranda, over a rolling horizon.

It takes each estimate for a fact, builds many plans up to the horizon, and makes the best one's first trip.
"""

from collections.abc import Sequence

import numpy as np
from numba import njit
from numpy.typing import NDArray

from solvers.rack.lanes import Slot
from solvers.rack.live.chamber import Chamber
from solvers.rack.live.digging import DiggingPolicy
from solvers.rack.live.grid import DRIVE_IN, EMPTY, LEVELS, Floats, Ints, grid_of, is_open, take
from solvers.rack.live.situation import Stay

ALPHA = 0.1
MOST_PLANS = 10
WORK = 1_000_000
"""Slots looked at for one decision."""
CLOSED = 1 << 20


class Grasp(DiggingPolicy):
    def __init__(self, horizon_days: float) -> None:
        self.horizon_days = horizon_days

    def choose(self, chamber: Chamber, stay: Stay, targets: Sequence[Slot], seed: int) -> Slot:
        lanes = chamber.situation.lanes
        stays = [other for other in chamber.situation.stays if other is not stay]
        shapes, cells, fronts = grid_of(lanes, stays)
        leaves = np.array([-1 if s.called else s.leaves for s in (*stays, stay)], np.float32)
        due = np.argsort(leaves, kind="stable")[: np.count_nonzero(leaves <= self.horizon_days)]
        due = due[: WORK // cells.size + 1].astype(np.int64)
        loose = np.array([n for n, s in enumerate(stays) if not isinstance(s.place, Slot)], np.int64)
        numbers = {lane.id: number for number, lane in enumerate(lanes)}
        options = np.array([(numbers[slot.lane], slot.level - 1) for slot in targets], np.int64)
        plans = min(MOST_PLANS, 1 + WORK // (cells.size * (1 + len(due) + len(loose))))
        option: int = _first_trip(shapes, cells, fronts, leaves, loose, due, options, plans, seed % 2**32)
        return targets[option]


@njit(cache=True, nogil=True)
def _first_trip(
    shapes: Ints,
    cells: Ints,
    fronts: Ints,
    leaves: Floats,
    loose: Ints,
    due: Ints,
    options: Ints,
    plans: int,
    seed: int,
) -> int:
    """The option for the last pallet of `leaves` that starts the plan with the fewest reshuffles."""
    np.random.seed(seed)
    pallet = len(leaves) - 1
    costs = np.empty(len(options))
    for n in range(len(options)):
        costs[n] = _cost(shapes, cells, fronts, leaves, pallet, options[n, 0], options[n, 1])
    best, fewest = 0, CLOSED
    for _ in range(plans):
        option = _draw(costs)
        lane, level = options[option, 0], options[option, 1]
        plan_cells, plan_fronts = cells.copy(), fronts.copy()
        plan_cells[lane, level, fronts[lane, level]] = pallet
        plan_fronts[lane, level] += 1
        reshuffles = _plan(shapes, plan_cells, plan_fronts, leaves, loose, due)
        if reshuffles < fewest:
            best, fewest = option, reshuffles
    return best


@njit(cache=True, nogil=True)
def _plan(shapes: Ints, cells: Ints, fronts: Ints, leaves: Floats, loose: Ints, due: Ints) -> int:
    """Stores the loose pallets, retrieves the due ones, and counts the reshuffles."""
    held, count, reshuffles = np.empty(len(leaves), np.int64), len(loose), 0
    places = np.full(len(leaves), EMPTY, np.int64)
    _, levels, depth = cells.shape
    flat = cells.reshape(-1)
    for place in range(len(flat)):
        if flat[place] != EMPTY:
            places[flat[place]] = place
    for n in range(count):
        held[n] = loose[n]
    for wanted in due:
        _store_all(shapes, cells, fronts, leaves, places, held, count)
        place, count = places[wanted], 0
        if place == EMPTY:
            continue
        lane, level, position = place // (levels * depth), place // depth % levels, place % depth
        for below in range(0 if shapes[lane, DRIVE_IN] else level, level + 1):
            while fronts[lane, below] > position + 1:
                held[count] = take(cells, fronts, lane, below, fronts[lane, below] - 1)
                places[held[count]] = EMPTY
                count += 1
        take(cells, fronts, lane, level, position)
        reshuffles += count
    return reshuffles


@njit(cache=True, nogil=True)
def _store_all(
    shapes: Ints, cells: Ints, fronts: Ints, leaves: Floats, places: Ints, held: Ints, count: int
) -> None:
    """Stores the first `count` pallets of `held`, the last to leave first."""
    lanes, levels, depth = cells.shape
    costs = np.empty(lanes * levels)
    for left in range(count, 0, -1):
        latest = 0
        for n in range(left):
            if leaves[held[n]] > leaves[held[latest]]:
                latest = n
        pallet, held[latest] = held[latest], held[left - 1]
        for row in range(len(costs)):
            lane, level = row // levels, row % levels
            costs[row] = CLOSED
            if level < shapes[lane, LEVELS] and is_open(shapes, fronts, lane, level):
                costs[row] = _cost(shapes, cells, fronts, leaves, pallet, lane, level)
        drawn = _draw(costs)
        if drawn != EMPTY:
            lane, level = drawn // levels, drawn % levels
            cells[lane, level, fronts[lane, level]] = pallet
            places[pallet] = drawn * depth + fronts[lane, level]
            fronts[lane, level] += 1


@njit(cache=True, nogil=True)
def _cost(
    shapes: Ints, cells: Ints, fronts: Ints, leaves: Floats, pallet: int, lane: int, level: int
) -> float:
    """The paper's cost, the pallets blocked that leave sooner, plus a fraction that grows with wasted days."""
    count, soonest = 0, np.inf
    for above in range(level, shapes[lane, LEVELS] if shapes[lane, DRIVE_IN] else level + 1):
        for position in range(fronts[lane, level]):
            other = cells[lane, above, position]
            if other != EMPTY:
                count += leaves[other] < leaves[pallet]
                soonest = min(soonest, leaves[other])
    return count + min(abs(soonest - leaves[pallet]), 99.0) / 100


@njit(cache=True, nogil=True)
def _draw(costs: NDArray[np.float64]) -> int:
    """A member of the restricted candidate list, or `EMPTY` if every cost is `CLOSED`.

    The paper draws evenly, which spends the back of empty lanes on any pallet. This favours a close fit.
    """
    low, high = CLOSED, 0
    for cost in costs:
        if cost != CLOSED:
            low, high = min(low, int(cost)), max(high, int(cost))
    chosen, least = EMPTY, np.inf
    for n in range(len(costs)):
        if costs[n] != CLOSED and int(costs[n]) <= low + ALPHA * (high - low):
            misfit = (costs[n] - low + 0.001) * (1 + np.random.random())
            if misfit < least:
                chosen, least = n, misfit
    return chosen
