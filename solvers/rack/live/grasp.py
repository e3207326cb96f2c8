"""The randomised greedy of Revillot-Narváez, Pérez-Galarce and Álvarez-Miranda, over a rolling horizon.

It takes each estimate for a fact, builds many plans up to the horizon, and makes the best one's first trip.
"""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from solvers.rack.lanes import Slot
from solvers.rack.live.bays import as_arrays, bays_of
from solvers.rack.live.chamber import Chamber
from solvers.rack.live.digging import DiggingPolicy
from solvers.rack.live.kernels.bays import (
    FACE,
    LEVELS,
    NONE,
    Bays,
    Floats,
    Ints,
    entry,
    find_fronts,
    kernel,
    list_blockers,
    open_cell,
    put,
)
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
        bays = bays_of(chamber.situation.lanes)
        stays = [other for other in chamber.situation.stays if other is not stay]
        arrays = as_arrays(bays, {s.place: n for n, s in enumerate(stays) if isinstance(s.place, Slot)})
        leaves = np.array([-1 if s.called else s.leaves for s in (*stays, stay)], np.float32)
        loose = np.array([n for n, s in enumerate(stays) if not isinstance(s.place, Slot)], np.int64)
        cells = {
            slot: (number, cell) for number, bay in enumerate(bays) for cell, slot in enumerate(bay.slots)
        }
        options = np.array([cells[slot] for slot in targets], np.int64)
        return targets[best_option(arrays, leaves, len(stays), loose, options, self.horizon_days, seed)]


def best_option(
    bays: Bays,
    leaves: Floats,
    pallet: int,
    loose: Ints,
    options: Ints,
    horizon_days: float,
    seed: int,
    effort: float = 1.0,
) -> int:
    """The row of `options`, which begin with a bay and a cell, for `pallet`. The `loose` ones are stored after it."""
    due = np.argsort(leaves, kind="stable")[: np.count_nonzero(leaves <= horizon_days)]
    due = due[: WORK // bays.cells.size + 1].astype(np.int64)
    plans = math.ceil(effort * min(MOST_PLANS, 1 + WORK // (bays.cells.size * (1 + len(due) + len(loose)))))
    option: int = _first_trip(bays, leaves, pallet, loose, due, options, plans, seed % 2**32)
    return option


@entry
def _first_trip(
    bays: Bays, leaves: Floats, pallet: int, loose: Ints, due: Ints, options: Ints, plans: int, seed: int
) -> int:
    """The option that starts the plan with the fewest reshuffles."""
    np.random.seed(seed)
    costs = np.empty(len(options))
    for n in range(len(options)):
        costs[n] = _cost(bays, leaves, pallet, options[n, 0], options[n, 1])
    if plans == 1:
        return _draw(costs)
    best, fewest = 0, CLOSED
    for _ in range(plans):
        option = _draw(costs)
        plan = Bays(bays.shapes, bays.cells.copy(), bays.fronts.copy(), bays.limits, bays.travel)
        put(plan, options[option, 0], options[option, 1], pallet)
        reshuffles = _plan(plan, leaves, loose, due)
        if reshuffles < fewest:
            best, fewest = option, reshuffles
    return best


@entry
def _plan(bays: Bays, leaves: Floats, loose: Ints, due: Ints) -> int:
    """Stores the loose pallets, retrieves the due ones, and counts the reshuffles."""
    held, count, reshuffles = np.empty(len(leaves), np.int64), len(loose), 0
    leaving, found = np.zeros(len(leaves), np.bool_), np.empty(bays.cells.shape[1], np.int64)
    cells, costs = bays.cells.reshape(-1), np.empty(bays.fronts.size)
    for n in range(count):
        held[n] = loose[n]
    for wanted in due:
        _store_all(bays, leaves, held[:count], costs)
        count, leaving[wanted] = 0, True
        for place in range(len(cells)):
            if cells[place] == wanted:
                bay = place // len(found)
                count = list_blockers(bays, bay, leaving, found)
                for n in range(count):
                    held[n], bays.cells[bay, found[n]] = bays.cells[bay, found[n]], NONE
                cells[place] = NONE
        find_fronts(bays)
        reshuffles += count
    return reshuffles


@kernel
def _store_all(bays: Bays, leaves: Floats, held: Ints, costs: NDArray[np.float64]) -> None:
    """The last to leave first."""
    levels = bays.fronts.shape[1]
    for left in range(len(held), 0, -1):
        latest = 0
        for n in range(left):
            if leaves[held[n]] > leaves[held[latest]]:
                latest = n
        pallet, held[latest] = held[latest], held[left - 1]
        for row in range(len(costs)):
            bay, level = row // levels, row % levels
            cell = open_cell(bays, bay, level) if level < bays.shapes[bay, LEVELS] else NONE
            costs[row] = CLOSED if cell == NONE else _cost(bays, leaves, pallet, bay, cell)
        drawn = _draw(costs)
        if drawn != NONE:
            put(bays, drawn // levels, open_cell(bays, drawn // levels, drawn % levels), pallet)


@kernel
def _cost(bays: Bays, leaves: Floats, pallet: int, bay: int, cell: int) -> float:
    """The paper's cost, the pallets blocked that leave sooner, plus a fraction that grows with wasted days."""
    levels, count, soonest = bays.shapes[bay, LEVELS], 0, 1e9
    for behind in range(cell - cell % levels):
        other = bays.cells[bay, behind]
        if other != NONE and (bays.shapes[bay, FACE] or behind % levels >= cell % levels):
            count += leaves[other] < leaves[pallet]
            soonest = min(soonest, leaves[other])
    return float(count + min(abs(soonest - leaves[pallet]), 99.0) / 100)


@kernel
def _draw(costs: NDArray[np.float64]) -> int:
    """A member of the restricted candidate list, or `NONE` if every cost is `CLOSED`.

    The paper draws evenly, which spends the back of empty lanes on any pallet. This favours a close fit.
    """
    low, high = CLOSED, 0
    for cost in costs:
        if cost != CLOSED:
            low, high = min(low, int(cost)), max(high, int(cost))
    chosen, least = NONE, 1e9
    for n in range(len(costs)):
        if costs[n] != CLOSED and int(costs[n]) <= low + ALPHA * (high - low):
            misfit = (costs[n] - low + 0.001) * (1 + np.random.random())
            if misfit < least:
                chosen, least = n, misfit
    return chosen
