"""Choices that the agent's rules make one pallet at a time, here on arrays."""

import numpy as np
from numpy.typing import NDArray

from solvers.rack.live.kernels.bays import (
    FACE,
    LEVELS,
    NONE,
    Bays,
    Floats,
    Ints,
    bears,
    entry,
    kernel,
    list_blockers,
    open_cell,
)


@entry
def open_options(bays: Bays, usable: Ints, sizes: Floats, products: Ints, pallet: int) -> Ints:
    """Rows of bay, cell, and the pallets of other products that this one would block there."""
    options, count = np.zeros((bays.fronts.size, 3), np.int64), 0
    for bay in usable:
        levels = bays.shapes[bay, LEVELS]
        for level in range(levels):
            cell = open_cell(bays, bay, level)
            if cell != NONE and bears(bays, bay, cell, sizes, pallet):
                options[count, 0], options[count, 1] = bay, cell
                for behind in range(cell - level):
                    other = bays.cells[bay, behind]
                    if other != NONE and (bays.shapes[bay, FACE] or behind % levels >= level):
                        options[count, 2] += products[other] != products[pallet]
                count += 1
    return options[:count]


@kernel
def _easiest(
    bays: Bays, bay: int, equals: Ints, equal: int, leaving: NDArray[np.bool_], found: Ints
) -> tuple[int, int, int]:
    """The bay's equal that adds least digging, the blockers that there then are, and how many equals it has."""
    best, least, count = NONE, len(found), 0
    for cell in range(len(found) - 1, -1, -1):
        pallet = bays.cells[bay, cell]
        if pallet != NONE and equals[pallet] == equal and not leaving[pallet]:
            leaving[pallet] = True
            blockers = list_blockers(bays, bay, leaving, found)
            leaving[pallet], count = False, count + 1
            if blockers < least:
                best, least = pallet, blockers
    return best, least, count


@entry
def cheapest_equal(
    bays: Bays, among: Ints, equals: Ints, equal: int, wanted: int, leaving: NDArray[np.bool_]
) -> int:
    """The next of `wanted` equal pallets to ship: from the bay that yields them for least digging each."""
    found, tried = np.empty(bays.cells.shape[1], np.int64), np.empty(wanted, np.int64)
    best, least = NONE, np.inf
    for bay in among:
        before, count, mates = list_blockers(bays, bay, leaving, found), 0, 0
        while count < wanted:
            pallet, blockers, left = _easiest(bays, bay, equals, equal, leaving, found)
            if pallet == NONE:
                break
            tried[count], leaving[pallet], count, mates = pallet, True, count + 1, max(mates, left)
            # Finishing a bay's last few frees it, or uncovers what is behind them.
            cost = (blockers - before) / count + 1e-5 * mates
            if cost < least:
                best, least = tried[0], cost
        for n in range(count):
            leaving[tried[n]] = False
    return best
