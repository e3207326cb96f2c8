"""A chamber as arrays for the kernels, and the lane rules on them. Everything counts from zero here."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from solvers.rack.lanes import Lane, Slot
from solvers.rack.live.situation import Stay

Ints = NDArray[np.int64]
Floats = NDArray[np.float32]

EMPTY = -1
LEVELS, DEPTH, DRIVE_IN = range(3)


class Grid(NamedTuple):
    shapes: Ints
    """For each lane: `LEVELS`, `DEPTH` and `DRIVE_IN`."""
    cells: Ints
    """For each lane, level and position: the pallet's number, or `EMPTY`."""
    fronts: Ints
    """For each lane and level: the position just in front of its foremost pallet."""


def grid_of(lanes: Sequence[Lane], stays: Sequence[Stay]) -> Grid:
    """Pallets are numbered as in `stays`; those in a slot must be in one of `lanes`."""
    numbers = {lane.id: number for number, lane in enumerate(lanes)}
    shapes = np.array([(lane.levels, lane.depth, lane.lower_levels_block) for lane in lanes], np.int64)
    cells = np.full((len(lanes), shapes[:, LEVELS].max(), shapes[:, DEPTH].max()), EMPTY, np.int64)
    for number, stay in enumerate(stays):
        if isinstance(slot := stay.place, Slot):
            cells[numbers[slot.lane], slot.level - 1, slot.position - 1] = number
    return Grid(shapes, cells, fronts_of(cells))


def fronts_of(cells: Ints) -> Ints:
    fronts: Ints = ((cells != EMPTY) * np.arange(1, cells.shape[2] + 1)).max(axis=2).astype(np.int64)
    return fronts


@njit(cache=True, nogil=True)
def is_open(shapes: Ints, fronts: Ints, lane: int, level: int) -> bool:
    front = fronts[lane, level]
    if front >= shapes[lane, DEPTH]:
        return False
    if shapes[lane, DRIVE_IN]:
        for other in range(shapes[lane, LEVELS]):
            if (other < level and fronts[lane, other] > front + 1) or (
                other > level and fronts[lane, other] < front
            ):
                return False
    return True


@njit(cache=True, nogil=True)
def take(cells: Ints, fronts: Ints, lane: int, level: int, position: int) -> int:
    pallet: int = cells[lane, level, position]
    cells[lane, level, position] = EMPTY
    while fronts[lane, level] and cells[lane, level, fronts[lane, level] - 1] == EMPTY:
        fronts[lane, level] -= 1
    return pallet
