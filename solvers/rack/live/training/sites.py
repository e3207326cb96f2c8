"""Random chambers and demand to learn from, so that the model suits no single site."""

import random

from solvers.rack.lanes import Lane
from solvers.rack.live.season import Demand

USUAL_SHARE = 0.6
"""Of chambers like the paper's case study: four levels, with a deep rack facing a shallow one."""


def random_lanes(rng: random.Random) -> list[Lane]:
    """One to three racks. Lanes of one level stand for shuttle and push-back racks."""
    if rng.random() < USUAL_SHARE:
        deep, shallow, count = rng.choice([5, 6, 6, 7]), rng.choice([2, 2, 3]), rng.randint(9, 13)
        return [Lane(f"{depth}-{n}", 4, depth) for depth in (deep, shallow) for n in range(count)]
    slots, racks = rng.uniform(200, 480), rng.choice([1, 2, 2, 2, 3])
    levels, lanes = rng.choice([2, 3, 3, 4, 4, 4, 4, 5, 5]), []
    depths = [rng.choice([4, 5, 6, 6, 7, 8, 10]), rng.choice([2, 2, 3, 4]), rng.randint(1, 8)][:racks]
    count = max(3, min(16, round(slots / levels / sum(depths))))
    for rack, depth in enumerate(depths):
        height = 1 if rng.random() < 0.08 else levels
        lanes += [Lane(f"{rack}-{n}", height, depth) for n in range(count * levels // height)]
    return lanes


def random_demand(rng: random.Random) -> Demand:
    apart = rng.random() < 0.5
    return Demand(
        products=rng.randint(8, 50),
        stay_days=rng.uniform(9, 18),
        product_range=rng.uniform(1.4, 2.6),
        stay_spread=rng.uniform(0.2, 0.55),
        largest_lot=rng.randint(4, 14),
        split_chance=rng.uniform(0.08, 0.3),
        estimate_error=rng.uniform(0.05, 0.28),
        estimated_share=rng.choice([0, 0.5, 0.6, 0.7, 0.8, 0.8, 0.9, 1]),
        notice_days=rng.choice([1, 2, 2, 3]),
        parts_a_truck=rng.randint(2, 5),
        fullest=rng.triangular(0.65, 0.95, 0.87),
        pressure=rng.uniform(0.95, 1.4),
        receiving_hours=(6, 12) if apart else (7, 19),
        loading_hours=(12, 20) if apart else (7, 19),
    )
