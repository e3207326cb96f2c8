"""The validator's pass over all pairs of boxes. It shares no logic with the search."""

from solvers.cargo.kernels.records import Array
from solvers.jit import kernel

SOUND, OVERLAPS, OUT_OF_REACH, SHUTS_IN = range(4)


@kernel
def inspect(
    low: Array, high: Array, stop: Array, press: Array, aboard: int, resting: Array, carried: Array
) -> tuple[int, int, int]:
    """Returns the first fault found and the later and earlier box in it. Rows of `low` and `high` are axes.

    Adds to `resting` the area on which each box stands when it is loaded, and sets `carried` to the
    pressure of the heaviest chain of later boxes, each over the one before, that stands over a box.
    """
    for n in range(len(stop) - 1, -1, -1):
        x0, y0, z0, x1, y1, z1 = low[0, n], low[1, n], low[2, n], high[0, n], high[1, n], high[2, n]
        for m in range(n):
            if (high[1, m] <= y0) | (low[1, m] >= y1):
                continue
            along = min(high[0, m], x1) - max(low[0, m], x0)
            abreast = low[2, m] < z1 and z0 < high[2, m]
            under = along > 0 and high[2, m] <= z0
            if along > 0 and abreast:
                return OVERLAPS, n, m
            if n < aboard:
                continue
            if (along > 0 and not under) or (abreast and low[0, m] >= x1):
                return OUT_OF_REACH, n, m
            if (under or abreast) and stop[n] > stop[m]:
                return SHUTS_IN, n, m
            if under:
                carried[m] = max(carried[m], carried[n] + press[n])
                if high[2, m] == z0:
                    resting[n] += 1.0 * along * (min(high[1, m], y1) - max(low[1, m], y0))
    return SOUND, 0, 0
