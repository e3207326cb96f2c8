"""A quick first load, stacked in layers from the top down."""

from itertools import product

import numpy as np

from solvers.stack.kernels.layers import match
from solvers.stack.search import Search, appraised
from solvers.stack.tables import AIR, BEARS, WEIGHT, Grid, Ints, Tables, most_boxes, settled

# How much a box's strength, against its weight, argues for keeping it for a lower layer.
_THRIFTS = (1.0, 0.3, 0.1, 0.03)


def layered(search: Search) -> Grid:
    """Keeps to the payload and to what each box bears, but not to the centre of gravity."""
    tables = search.tables
    weight, bears = tables.boxes[:, WEIGHT], tables.boxes[:, BEARS]
    everything = np.lexsort((-bears, weight))
    grids = []
    for thrift, boxes in product(_THRIFTS, (everything[: most_boxes(tables)], everything)):
        grids.append(_stack(tables, boxes[np.argsort((weight + thrift * bears)[boxes], kind="stable")]))
        if search.over:
            break
    return _centred(tables, max(grids, key=lambda grid: appraised(tables, grid)[:, 0].sum()), search.rng)


def _stack(tables: Tables, waiting: Ints) -> Grid:
    """Slides a box under every column for which there is one, offering them in the order of `waiting`."""
    weight, bears = tables.boxes[:, WEIGHT], tables.boxes[:, BEARS]
    grid = np.full(tables.shape, AIR)
    loads = np.zeros(len(grid))
    for level in reversed(range(len(tables.levels))):
        columns = np.argsort(loads, kind="stable")
        bearers = np.full(len(grid), AIR)
        match(np.searchsorted(loads[columns], bears[waiting], side="right"), bearers)
        served = np.flatnonzero(bearers != AIR)
        served = served[np.argsort(weight[waiting[bearers[served]]])]
        served = served[loads.sum() + weight[waiting[bearers[served]]].cumsum() <= tables.max_weight]
        if not len(served):
            break
        layer = grid[columns[served], level] = waiting[bearers[served]]
        loads[columns[served]] += weight[layer]
        waiting = np.delete(waiting, bearers[served])
    return settled(grid)


def _centred(tables: Tables, grid: Grid, rng: np.random.Generator) -> Grid:
    """A part load stands together in the middle."""
    used = grid[(grid != AIR).any(axis=1)]
    centred = np.full_like(grid, AIR)
    centred[np.argsort(abs(tables.arms), kind="stable")[: len(used)]] = rng.permutation(used)
    return centred
