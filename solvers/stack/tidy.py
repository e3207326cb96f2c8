"""The searches do not care where a column stands. A loader does: gaps let cartons topple."""

import numpy as np

from solvers.stack.tables import AIR, Grid, Tables, column_weights

_TRIES = 500


def gathered(tables: Tables, grid: Grid, rng: np.random.Generator) -> Grid:
    """The same columns, tallest in the middle and gaps at the ends. Unchanged if that cannot be balanced."""
    arms = tables.arms
    tidy = np.empty_like(grid)
    tidy[np.argsort(abs(arms), kind="stable")] = grid[np.argsort((grid == AIR).sum(axis=1), kind="stable")]
    heights, weights = (tidy != AIR).sum(axis=1), column_weights(tables, tidy)
    for one in rng.choice(np.flatnonzero(heights), _TRIES):
        moment = (weights * arms).sum()
        if abs(moment) <= tables.max_arm * weights.sum():
            return tidy
        peers = np.flatnonzero(heights == heights[one])
        other = peers[abs(moment + (weights[one] - weights[peers]) * (arms[peers] - arms[one])).argmin()]
        tidy[[one, other]], weights[[one, other]] = tidy[[other, one]], weights[[other, one]]
    return grid
