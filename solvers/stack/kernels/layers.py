import numpy as np
from numba import njit

from solvers.stack.tables import Ints


@njit(cache=True, nogil=True)
def match(reaches: Ints, bearers: Ints) -> None:
    """Gives each box in turn the heaviest column left among the `reaches[box]` lightest, which it can bear."""
    free = np.arange(len(bearers) + 1)  # leads from a reach down to the next whose column is free, or to 0
    for box in range(len(reaches)):
        reach = reaches[box]
        while free[reach] != reach:
            free[reach] = free[free[reach]]
            reach = free[reach]
        if reach:
            bearers[reach - 1] = box
            free[reach] = reach - 1
