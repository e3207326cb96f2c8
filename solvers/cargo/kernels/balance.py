"""The centre of gravity. Any first part of a load is a load too, so the best balanced one is kept."""

import math

from solvers.cargo.kernels.records import Job, Load, inner


@inner
def _slide(centre: float, low: float, high: float, least: int, most: int) -> tuple[int, float]:
    """The shortest slide towards the range, and the distance that then remains."""
    wish = math.ceil(low - centre) if centre < low else math.floor(high - centre) if centre > high else 0
    slide = min(max(wish, least), most)
    return slide, max(low - centre - slide, centre + slide - high, 0.0)


@inner
def balanced_part(job: Job, load: Load) -> tuple[int, float, int, int, float]:
    """The blocks in the longest balanced part, its value, its slide in x and y, and the whole load's miss."""
    setting = job.setting[0]
    weight, x, y, z = setting.fixed_weight, setting.fixed_x, setting.fixed_y, setting.fixed_z
    value = miss = 0.0
    best = (int(setting.fixed), 0.0, 0, 0)
    # Only a load with no fixed boxes can slide.
    free = 0 if setting.fixed else 1
    ahead, left, right = free * setting.length, free * setting.width, free * setting.width
    for n in range(setting.fixed, load.tally[0].placed):
        at = load.placed[n]
        block = job.blocks[at.block]
        value += job.values[at.block]
        weight += block.weight
        x += block.weight * (at.x0 + block.cx)
        y += block.weight * (at.y1 - block.cy if at.flipped else at.y0 + block.cy)
        z += block.weight * (at.z0 + block.cz)
        ahead, left, right = (
            min(ahead, setting.length - at.x1),
            min(left, at.y0),
            min(right, setting.width - at.y1),
        )
        dx = dy = 0
        if weight > 0:
            dx, miss_x = _slide(x / weight, setting.x_low, setting.x_high, 0, ahead)
            dy, miss_y = _slide(y / weight, setting.y_low, setting.y_high, -left, right)
            miss_z = max(setting.z_low - z / weight, z / weight - setting.z_high, 0.0)
            miss = miss_x / setting.length + miss_y / setting.width + miss_z / setting.height
        if miss == 0:
            best = (n + 1, value, dx, dy)
    return best[0], best[1], best[2], best[3], miss
