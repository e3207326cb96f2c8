"""The centre of gravity and the axles, on leaving and after each stop.

Any first part of a load is a load too, so the longest balanced one is kept.
"""

import numpy as np

from solvers.cargo.kernels.records import Array, Job, Load, Record
from solvers.jit import inner

_ROUNDING = 1e-10  # of a grid unit


@inner
def _count(job: Job, masses: Array, at: Record) -> None:
    block = job.blocks[at.block]
    mass, weight = masses[job.mass_of[block.group]], block.weight
    mass.added += 1
    mass.weight += weight
    mass.x += weight * (at.x0 + block.cx)
    mass.y += weight * (at.y1 - block.cy if at.flipped else at.y0 + block.cy)
    mass.z += weight * (at.z0 + block.cz)


@inner
def _slide(low: float, high: float, least: int, most: int) -> tuple[int, float]:
    """The shortest slide from `low` to `high` that there is room for, and by how much it misses."""
    slide = min(max(min(max(0.0, np.ceil(low - _ROUNDING)), np.floor(high + _ROUNDING)), least), most)
    return int(slide), max(low - slide - _ROUNDING, 0.0) + max(slide - high - _ROUNDING, 0.0)


@inner
def _settle(setting: Record, masses: Array, ahead: int, left: int, right: int) -> tuple[int, int, float]:
    """The slide in x and y that suits what is aboard on every leg of the round, and the miss that remains."""
    weight = x = y = z = miss_z = 0.0
    x_low = y_low = -np.inf
    x_high = y_high = np.inf
    added, span = 0, setting.rear_at - setting.front_at
    for mass in masses:
        weight, x, y, z, added = weight + mass.weight, x + mass.x, y + mass.y, z + mass.z, added + mass.added
        if not added or weight == 0:
            continue
        x_low = max(x_low, setting.rear_at - (setting.front_most * span + x) / weight)
        x_high = min(x_high, setting.front_at + (setting.rear_most * span - x) / weight)
        if weight >= setting.least_weight:
            x_low, x_high = max(x_low, setting.x_low - x / weight), min(x_high, setting.x_high - x / weight)
            y_low, y_high = max(y_low, setting.y_low - y / weight), min(y_high, setting.y_high - y / weight)
            miss_z = max(
                miss_z, setting.z_low - z / weight - _ROUNDING, z / weight - setting.z_high - _ROUNDING
            )
    dx, miss_x = _slide(x_low, x_high, 0, ahead)
    dy, miss_y = _slide(y_low, y_high, -left, right)
    return dx, dy, miss_x / setting.length + miss_y / setting.width + miss_z / setting.height


@inner
def balanced_part(job: Job, load: Load, masses: Array) -> tuple[int, float, int, int, float]:
    """The blocks in the longest balanced part, its value, its slide in x and y, and the whole load's miss."""
    setting = job.setting[0]
    for n in range(len(masses)):
        masses[n] = job.masses[n]
    value = miss = 0.0
    best = (int(setting.fixed), 0.0, 0, 0)
    # Only a load with no fixed boxes can slide.
    free = 0 if setting.fixed else 1
    ahead, left, right = free * setting.length, free * setting.width, free * setting.width
    for n in range(setting.fixed, load.tally[0].placed):
        at = load.placed[n]
        value += job.values[at.block]
        _count(job, masses, at)
        ahead, left = min(ahead, setting.length - at.x1), min(left, at.y0)
        right = min(right, setting.width - at.y1)
        dx, dy, miss = _settle(setting, masses, ahead, left, right)
        if miss == 0:
            best = (n + 1, value, dx, dy)
    return best[0], best[1], best[2], best[3], miss
