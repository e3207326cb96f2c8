"""A quick first load: the lightest boxes, stacked in layers from the top down."""

import numpy as np

from solvers.stack.tables import AIR, BEARS, WEIGHT, Grid, Tables, most_boxes, settled


def layered(tables: Tables, rng: np.random.Generator) -> Grid:
    """Keeps to the payload and to what each box bears, but not to the centre of gravity."""
    weight, bears = tables.boxes[:, WEIGHT], tables.boxes[:, BEARS]
    chosen = np.lexsort((-bears, weight))[: most_boxes(tables)]
    # If a column can stand at all, it stands with weight plus strength rising towards the floor.
    chosen = chosen[np.argsort((weight + bears)[chosen], kind="stable")]
    columns, high = tables.shape
    grid = np.full((columns, high), AIR)
    loads = np.zeros(columns)
    for level, start in zip(reversed(range(high)), range(0, len(chosen), columns), strict=False):
        layer = chosen[start : start + columns]
        layer = layer[np.argsort(bears[layer], kind="stable")]
        # The weakest box that can do so goes under the lightest column that is still waiting.
        waiting = np.argsort(loads, kind="stable")
        served = 0
        for box, can_bear in zip(layer, np.searchsorted(loads[waiting], bears[layer], "right"), strict=True):
            if served < can_bear:
                grid[waiting[served], level] = box
                loads[waiting[served]] += weight[box]
                served += 1
    return settled(_centred(tables, grid, rng))


def _centred(tables: Tables, grid: Grid, rng: np.random.Generator) -> Grid:
    """A part load stands together in the middle."""
    used = grid[(grid != AIR).any(axis=1)]
    centred = np.full_like(grid, AIR)
    centred[np.argsort(abs(tables.arms), kind="stable")[: len(used)]] = rng.permutation(used)
    return centred
