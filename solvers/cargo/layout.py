"""A layout is an array of BOX: the boxes added to one vehicle, in grid units."""

from dataclasses import replace

import numpy as np

from solvers.cargo.kernels.records import BOX, Array
from solvers.cargo.problem import SIDES
from solvers.cargo.shapes import Hold, Shapes, standing

EMPTY = np.zeros(0, BOX)


def count_shapes(shapes: Shapes, layout: Array) -> Array:
    return np.bincount(layout["shape_number"], minlength=len(shapes))


def holding(shapes: Shapes, hold: Hold, layout: Array) -> Hold:
    """The hold with these boxes fixed in it."""
    low, size = (np.stack([layout[name] for name in names], axis=1) for names in ("xyz", SIDES))
    shape = layout["shape_number"]
    return replace(
        hold,
        fixed=np.concatenate([hold.fixed, standing(low, size, shapes.strength[shape], shapes.stop[shape])]),
        fixed_weights=np.concatenate([hold.fixed_weights, shapes.weight[shape]]),
    )
