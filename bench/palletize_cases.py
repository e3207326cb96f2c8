"""Simulated cases of the five sizes in Table 2 of the palletizing paper, which publishes no data."""

import random
from collections import Counter

from solvers.palletize.problem import Problem

# Products, boxes a period and box types are the paper's. The floors are ours.
SIZES = [(28, 350, 4, 5), (35, 550, 5, 5), (50, 650, 6, 6), (75, 850, 8, 6), (100, 1000, 10, 7)]


def make_case(size: tuple[int, int, int, int], periods: int, seed: int) -> Problem:
    """Products' shares of the line are log-normal, and drift from one period to the next."""
    products, boxes, box_types, side = size
    rng = random.Random(f"{size} {periods} {seed}")
    pallets = {f"box-{n + 1}": rng.randint(6, 10) * rng.choice((8, 10, 12)) for n in range(box_types)}
    box_of = {f"sku-{n + 1}": rng.choice(sorted(pallets)) for n in range(products)}
    shares = [rng.lognormvariate(0, 1.4) for _ in box_of]
    arrivals = [
        Counter(rng.choices(list(box_of), [share * rng.uniform(0.5, 1.5) for share in shares], k=boxes))
        for _ in range(periods)
    ]
    return Problem.model_validate(
        {
            "position_cost": [
                [min(row, column) for column in range(side, 0, -1)] for row in range(side, 0, -1)
            ],
            "costs": {"mixed": 5, "incomplete": 10, "product_in_mixed": 1, "full_bonus": 5},
            "mixed_per_pallet": pallets,
            "products": {
                name: {"box": box, "per_pallet": pallets[box], "inventory": max(0, rng.randint(-60, 25))}
                for name, box in box_of.items()
            },
            "arrivals": arrivals,
        }
    )


def line_of(case: Problem, seed: int) -> list[str]:
    """The boxes one by one, shuffled within each period."""
    rng = random.Random(seed)
    periods = [list(Counter(arrivals).elements()) for arrivals in case.arrivals]
    return [product for boxes in periods for product in rng.sample(boxes, len(boxes))]
