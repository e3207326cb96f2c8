"""A small dense simplex method, so that the default method needs no optimisation library."""

import numpy as np

from solvers.cargo.kernels.records import Array

UNCOVERED_COST = 2.0


def cover(patterns: Array, demand: Array) -> tuple[float, Array, Array]:
    """The fewest patterns (columns), fractions allowed, that cover the demand: the cost, uses and duals."""
    rows, count = patterns.shape
    columns = np.hstack([patterns, -np.eye(rows), np.eye(rows)])
    costs = np.concatenate([np.ones(count), np.zeros(rows), np.full(rows, UNCOVERED_COST)])
    basis, inverse, values = np.arange(count + rows, count + 2 * rows), np.eye(rows), demand.astype(float)
    # The limit guards against cycling. A basis that is not quite optimal is still a cover.
    for _ in range(50 * rows):
        reduced = costs - costs[basis] @ inverse @ columns
        entering = reduced.argmin()
        if reduced[entering] > -1e-9:
            break
        direction = inverse @ columns[:, entering]
        ratios = np.divide(values, direction, out=np.full(rows, np.inf), where=direction > 1e-9)
        leaving = ratios.argmin()
        pivot_row = inverse[leaving] / direction[leaving]
        inverse -= np.outer(direction, pivot_row)
        values -= direction * ratios[leaving]
        inverse[leaving], values[leaving], basis[leaving] = pivot_row, ratios[leaving], entering
    uses = np.zeros(len(costs))
    uses[basis] = values
    return float(costs @ uses), uses[:count], costs[basis] @ inverse
