"""The first stage's model: how many pallets stand on the floor in each period, wherever they stand.

Box types meet only through the price of floor space, so each is a `Family` of its own.
"""

from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from solvers.palletize.pallets import Split
from solvers.palletize.problem import Problem
from solvers.palletize.search.packing import count_divisions


class Family(NamedTuple):
    """The products of one box type. Those that can fill a pallet come first, and only they have choices."""

    arrivals: NDArray[np.int64]  # [product, period]
    to_mixed: NDArray[np.int64]  # [product, period]
    fetched: NDArray[np.int64]  # [product with choices, period]
    per_pallet: NDArray[np.int64]  # [product with choices]
    inventory: NDArray[np.int64]  # [product with choices]
    always_mixed: NDArray[np.int64]  # [period] the boxes of the other products
    mixed_per_pallet: int


class Prices(NamedTuple):
    mixed: float
    incomplete: float
    product_in_mixed: float
    full_bonus: float


def members(problem: Problem, box: str) -> list[str]:
    return sorted(problem.products_in(box), key=lambda name: not problem.can_fill_pallet(name))


def family_of(problem: Problem, box: str, split: Split) -> Family:
    names = members(problem, box)
    free = [name for name in names if problem.can_fill_pallet(name)]

    def table(rows: list[list[int]]) -> NDArray[np.int64]:
        return np.array(rows, np.int64).reshape(len(rows), problem.periods)

    arrivals = table([[period.get(name, 0) for period in problem.arrivals] for name in names])
    return Family(
        arrivals=arrivals,
        to_mixed=table([split.to_mixed[name] for name in names]),
        fetched=table([split.fetched[name] for name in free]),
        per_pallet=np.array([problem.products[name].per_pallet for name in free], np.int64),
        inventory=np.array([problem.products[name].inventory for name in free], np.int64),
        always_mixed=arrivals[len(free) :].sum(axis=0),
        mixed_per_pallet=problem.mixed_per_pallet[box],
    )


def split_of(problem: Problem, families: dict[str, Family]) -> Split:
    split = Split({}, {name: [0] * problem.periods for name in problem.products})
    for box, family in families.items():
        names = members(problem, box)
        split.to_mixed.update(zip(names, family.to_mixed.tolist(), strict=True))
        split.fetched.update(zip(names, family.fetched.tolist(), strict=False))
    return split


@njit(cache=True, nogil=True, error_model="numpy")
def count_pallets(family: Family, prices: Prices, standing: NDArray[np.int64]) -> float:
    """Writes the pallets of each period to `standing`. Returns the cost that choices change, less positions."""
    standing[:] = 0
    cost = 0.0
    for product in range(len(family.per_pallet)):
        capacity, boxes = family.per_pallet[product], 0
        for period in range(len(standing)):
            mixed = family.to_mixed[product, period]
            boxes += family.arrivals[product, period] - mixed + family.fetched[product, period]
            full, boxes = _take_full(boxes, capacity)
            standing[period] += full + (boxes > 0)
            cost += prices.product_in_mixed * (mixed > 0) - prices.full_bonus * full
        cost += prices.incomplete * (boxes > 0)
    boxes = 0
    for period in range(len(standing)):
        full, boxes = _take_full(boxes + mixed_boxes(family, period), family.mixed_per_pallet)
        standing[period] += full + (boxes > 0)
        cost += prices.mixed * (full + (boxes > 0))
    return cost + prices.incomplete * (boxes > 0)


@njit(cache=True, nogil=True, error_model="numpy")
def divided_lots(family: Family, lots: NDArray[np.int64], reached_by: NDArray[np.int64]) -> int:
    """How often a product must go on one more mixed pallet for the pallets to fill exactly."""
    capacity, boxes, divisions = family.mixed_per_pallet, 0, 0
    for period in range(len(family.always_mixed)):
        added = mixed_boxes(family, period)
        if boxes + added > capacity:
            for product in range(len(lots)):
                lots[product] = family.to_mixed[product, period]
            divisions += count_divisions(lots, capacity - boxes, capacity, reached_by)
        boxes = (boxes + added) % capacity
    return divisions


@njit(cache=True, nogil=True, inline="always")
def mixed_boxes(family: Family, period: int) -> int:
    boxes: int = family.always_mixed[period]
    for product in range(len(family.per_pallet)):
        boxes += family.to_mixed[product, period]
    return boxes


@njit(cache=True, nogil=True, inline="always")
def _take_full(boxes: int, capacity: int) -> tuple[int, int]:
    # Division is the slowest step of the search, and most periods fill no pallet.
    return (0, boxes) if boxes < capacity else (boxes // capacity, boxes % capacity)
