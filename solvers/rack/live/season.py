"""A simulated season of lots that arrive and trucks that fetch them. Times are days from its start."""

import math
import random
from collections import defaultdict
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Demand:
    products: int = 25
    stay_days: float = 14.0
    """The typical stay; products range from `product_range` times less to as many times more."""
    product_range: float = 2.0
    stay_spread: float = 0.35
    """The standard deviation of a stay's logarithm, within a product."""
    largest_lot: int = 9
    split_chance: float = 0.2
    """The chance that a lot's next pallet leaves apart from the one before."""
    estimate_error: float = 0.15
    estimated_share: float = 0.75
    notice_days: int = 2
    parts_a_truck: int = 3
    fullest: float = 0.85
    """Lots that would fill the store beyond this share are turned away."""
    pressure: float = 1.15
    """What is offered, as a multiple of what the store can take."""
    receiving_hours: tuple[float, float] = (7, 13)
    loading_hours: tuple[float, float] = (12, 20)


@dataclass(slots=True)
class Part:
    """Pallets of one lot that leave together."""

    pallets: range
    product: int
    lot: int
    arrives: float
    usual_stay: float
    estimate: float | None
    leaves: float
    order: int = -1


def generate(demand: Demand, slots: int, days: int, seed: int) -> list[Part]:
    """Parts in order of arrival."""
    rng = random.Random(f"season {seed}")
    stays = [demand.stay_days * demand.product_range ** rng.uniform(-1, 1) for _ in range(demand.products)]
    shares = [rng.lognormvariate(0, 1) for _ in stays]
    mean_stay = sum(map(math.prod, zip(stays, shares, strict=True))) / sum(shares)
    lots_a_day = demand.pressure * demand.fullest * slots / mean_stay / ((1 + demand.largest_lot) / 2)
    parts: list[Part] = []
    leaving: defaultdict[int, list[Part]] = defaultdict(list)
    held = lot = 0
    for day in range(days):
        lots = int(lots_a_day * rng.uniform(0.7, 1.3) + rng.random())
        for hour in sorted(rng.uniform(*demand.receiving_hours) for _ in range(lots)):
            (product,), size = rng.choices(range(len(stays)), shares), rng.randint(1, demand.largest_lot)
            if held + size > demand.fullest * slots:
                continue
            first, estimated = parts[-1].pallets.stop if parts else 0, rng.random() < demand.estimated_share
            cuts = [first + n for n in range(1, size) if rng.random() < demand.split_chance]
            held, lot, arrives = held + size, lot + 1, day + hour / 24
            for start, stop in zip([first, *cuts], [*cuts, first + size], strict=True):
                stay = round(stays[product] * rng.lognormvariate(0, demand.stay_spread))
                stay = max(demand.notice_days + 1, stay)
                guess = arrives + stay * rng.lognormvariate(0, demand.estimate_error) if estimated else None
                parts.append(
                    Part(range(start, stop), product, lot, arrives, stays[product], guess, day + stay)
                )
                leaving[day + stay].append(parts[-1])
        held -= sum(len(part.pallets) for part in leaving[day])
    _book_trucks(demand, leaving, rng)
    return parts


def _book_trucks(demand: Demand, leaving: dict[int, list[Part]], rng: random.Random) -> None:
    order = 0
    for day, parts in sorted(leaving.items()):
        rng.shuffle(parts)
        for first in range(0, len(parts), demand.parts_a_truck):
            order, leaves = order + 1, day + rng.uniform(*demand.loading_hours) / 24
            for part in parts[first : first + demand.parts_a_truck]:
                part.order, part.leaves = order, leaves
