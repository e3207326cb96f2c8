"""Random chambers and work to fit on, so that the prices suit no single site."""

import random
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from solvers.rack.lanes import Access, Lane, RackType
from solvers.rack.live.fitting.work import NamedOrders, OrdersByProduct, Work
from solvers.rack.live.production import Plant, produce
from solvers.rack.live.season import Demand, generate

DAYS = 90
"""Lanes get fragmented slowly, and a short season would take room to be cheap."""


class Trial(NamedTuple):
    lanes: list[Lane]
    aisle_slots: int
    work: Callable[[], Work]


def trial(access: Access, by_product: bool, seed: int) -> Trial:
    """About half the chambers resemble the drive-in paper's case study. Shuttle racks count with `column`."""
    rng = random.Random(seed)
    levels, depths = (4, (6, 2)) if rng.random() < 0.5 else (rng.randint(3, 5), rng.choices(range(2, 9), k=2))
    kind: RackType = "shuttle" if access == "column" and rng.random() < 0.15 else "drive-in"
    count = rng.randint(350, 500) // (levels * sum(depths))
    lanes = [Lane(f"{side}{n}", levels, depths[side], kind, access) for side in (0, 1) for n in range(count)]
    slots, aisle_slots = sum(lane.capacity for lane in lanes), rng.choice([4, 6, 8, 99])
    if by_product:
        plant = Plant(
            products=rng.choice([12, 25, 50]),
            stay_days=rng.uniform(8, 16),
            lot_days=rng.uniform(4, 12),
            fullest=rng.uniform(0.8, 0.9),
        )
        lots, trucks = produce(plant, slots, DAYS, seed)
        return Trial(lanes, aisle_slots, partial(OrdersByProduct, lots, trucks, plant.stay_days, 1.0))
    demand = Demand(
        stay_days=rng.uniform(10, 16),
        largest_lot=rng.randint(5, 12),
        estimated_share=rng.choice([0.5, 0.8, 0.8, 1.0]),
        fullest=rng.uniform(0.78, 0.9),
    )
    return Trial(lanes, aisle_slots, partial(NamedOrders, demand, generate(demand, slots, DAYS, seed), DAYS))
