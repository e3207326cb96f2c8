"""The order in which a crew loads a layout: block by block from the cab, a block being a solid of equal boxes."""

import numpy as np

from solvers.cargo.kernels.layout import sequence
from solvers.cargo.kernels.records import Array
from solvers.cargo.problem import SIDES

# Ways to join boxes, one axis after another. Whole blocks can interlock where their walls or piles do not.
_JOININGS = ("zyx", "yxz", "zy", "z", "")


def loading_order(layout: Array, reach: float = np.inf) -> Array | None:
    """No block of several walls is longer than `reach`. None if the boxes interlock."""
    _, kind = np.unique(layout[["shape_number", *SIDES]], return_inverse=True)
    fewest = None
    for axes in _JOININGS:
        if fewest is not None and len(axes) < 3:
            break
        blocks, block_of = layout.copy(), np.arange(len(layout))
        blocks["shape_number"] = kind
        for axis in axes:
            blocks, joined_into = _join(blocks, axis, reach if axis == "x" else np.inf)
            block_of = joined_into[block_of]
        if (fewest is None or len(blocks) < fewest[0]) and (turn := _turns(blocks)) is not None:
            fewest = len(blocks), turn[block_of]
    return None if fewest is None else np.lexsort((layout["y"], layout["z"], layout["x"], fewest[1]))


def _join(blocks: Array, axis: str, longest: float) -> tuple[Array, Array]:
    """Joins blocks of one kind that meet face to face. Returns the new blocks, and the one that each went into."""
    side = SIDES["xyz".index(axis)]
    alike = [name for name in ("shape_number", *"xyz", *SIDES) if name not in (axis, side)]
    order = np.lexsort([blocks[name] for name in (axis, *alike)])
    blocks = blocks[order]
    start, end = blocks[axis], blocks[axis] + blocks[side]
    opens = np.ones(len(blocks), bool)
    opens[1:] = (blocks[alike][1:] != blocks[alike][:-1]) | (start[1:] != end[:-1])
    if np.isfinite(longest):
        nth = np.arange(len(blocks)) - np.flatnonzero(opens)[np.cumsum(opens) - 1]
        opens = nth % np.maximum(longest // blocks[side], 1) == 0
    joined, into = blocks[opens], np.cumsum(opens) - 1
    joined[side] = np.bincount(into, blocks[side])
    return joined, into[np.argsort(order)]


def _turns(blocks: Array) -> Array | None:
    """Each block's turn: the nearest the cab first, but never before what is under or behind it."""
    by_x = np.lexsort((blocks["z"], blocks["y"], blocks["x"]))
    order = np.zeros(len(blocks), np.int64)
    if not sequence(blocks[by_x], order, np.zeros_like(order), np.full_like(order, -1)):
        return None
    return np.argsort(by_x[order])
