"""Where each pallet stands, as arrays, and the one move that changes it: two positions trade pallets."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from solvers.palletize.pallets import Pallet
from solvers.palletize.plan import Load, Plan
from solvers.palletize.problem import Problem
from solvers.palletize.shortage import NoRoomError, require_room
from solvers.palletize.validate import checked

EMPTY = -1


class Layout(NamedTuple):
    """Positions are numbered row by row."""

    pallet_at: NDArray[np.int64]  # [period, position]
    leaves: NDArray[np.int64]  # [pallet] the period in which it fills, or -1
    box: NDArray[np.int64]  # [pallet]
    refuses: NDArray[np.bool_]  # [box type, position]
    cost: NDArray[np.float64]  # [position]
    ways: NDArray[np.int64]  # [position, exit, step] the positions crossed, then EMPTY


def cheapest_first(problem: Problem, pallets: Sequence[Pallet]) -> Layout:
    """Each pallet takes the cheapest position free when it starts, whatever that does to the exits."""
    require_room(problem, pallets)
    layout = _empty_layout(problem, pallets)
    spans = [pallet.span(problem.periods) for pallet in pallets]
    for index in sorted(range(len(pallets)), key=lambda index: spans[index].start):
        span = spans[index]
        taken = layout.pallet_at[span.start] != EMPTY
        position = np.lexsort((layout.cost, layout.refuses[layout.box[index]], taken))[0]
        layout.pallet_at[span.start : span.stop, position] = index
    return layout


def _empty_layout(problem: Problem, pallets: Sequence[Pallet]) -> Layout:
    grid, boxes = problem.grid, list(problem.mixed_per_pallet)
    number = {at: index for index, at in enumerate(grid.positions)}
    ways = np.full((len(number), len(set(grid.exits)), max(grid.rows, grid.columns)), EMPTY)
    for at, index in number.items():
        for side, way in enumerate(grid.ways[at].values()):
            ways[index, side, : len(way)] = [number[on] for on in way]
    refuses = [not grid.admits(at, box) for box in boxes for at in grid.positions]
    return Layout(
        pallet_at=np.full((problem.periods, len(number)), EMPTY),
        leaves=np.array([-1 if pallet.room else pallet.parts[-1].period for pallet in pallets], np.int64),
        box=np.array([boxes.index(pallet.box) for pallet in pallets], np.int64),
        refuses=np.array(refuses, np.bool_).reshape(len(boxes), len(number)),
        cost=np.array([problem.cost_at(at) for at in grid.positions], np.float64),
        ways=ways,
    )


def plan_of(problem: Problem, pallets: Sequence[Pallet], layout: Layout) -> Plan:
    for period in range(problem.periods):
        if stuck := faults(layout, period, period):
            detail = (
                "no layout was found that gives each pallet a position it may use and each full one a way out"
            )
            raise NoRoomError(period, stuck, detail)
    periods: list[list[Load]] = [[] for _ in problem.arrivals]
    for period, position in np.argwhere(layout.pallet_at != EMPTY):
        pallet, at = pallets[layout.pallet_at[period, position]], problem.grid.positions[position]
        periods[period] += [
            Load(at, part.product, part.boxes, pallet.mixed, part.from_inventory)
            for part in pallet.parts
            if part.period == period
        ]
    return checked(problem, periods)


@njit(cache=True, nogil=True, inline="always")
def shared_span(pallet_at: NDArray[np.int64], period: int, one: int, other: int) -> tuple[int, int]:
    """The fewest periods around `period` over which two positions can trade without cutting a pallet's stay."""
    first = last = period
    while first > 0 and (_stays(pallet_at, first - 1, one) or _stays(pallet_at, first - 1, other)):
        first -= 1
    while last + 1 < len(pallet_at) and (_stays(pallet_at, last, one) or _stays(pallet_at, last, other)):
        last += 1
    return first, last


@njit(cache=True, nogil=True, inline="always")
def _stays(pallet_at: NDArray[np.int64], period: int, position: int) -> bool:
    pallet: int = pallet_at[period, position]
    return pallet != EMPTY and pallet == int(pallet_at[period + 1, position])


@njit(cache=True, nogil=True)
def trade(layout: Layout, first: int, last: int, one: int, other: int) -> float:
    """Returns the rise in cost. Trading again undoes it."""
    at, rise = layout.pallet_at, 0.0
    for period in range(first, last + 1):
        moved = int(at[period, one] != EMPTY) - int(at[period, other] != EMPTY)
        rise += moved * (layout.cost[other] - layout.cost[one])
        at[period, one], at[period, other] = at[period, other], at[period, one]
    return rise


@njit(cache=True, nogil=True)
def faults(layout: Layout, first: int, last: int) -> int:
    """Pallets where they are not admitted, and full ones with no way out, summed over these periods."""
    at, leaves, ways = layout.pallet_at, layout.leaves, layout.ways
    count = 0
    for period in range(first, last + 1):
        for position in range(at.shape[1]):
            pallet = at[period, position]
            if pallet == EMPTY:
                continue
            if layout.refuses[layout.box[pallet], position]:
                count += 1
            elif leaves[pallet] == period and period + 1 < len(at):
                count += _shut_in(at, leaves, ways, period, position)
    return count


@njit(cache=True, nogil=True, inline="always")
def _shut_in(
    at: NDArray[np.int64], leaves: NDArray[np.int64], ways: NDArray[np.int64], period: int, position: int
) -> bool:
    for side in range(ways.shape[1]):
        for step in range(ways.shape[2]):
            crossed = ways[position, side, step]
            if crossed == EMPTY:
                return False
            if at[period, crossed] != EMPTY and leaves[at[period, crossed]] != period:
                break
    return True
