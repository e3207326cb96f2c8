"""When a pallet leaves whose product is ordered by quantity: once demand has used up the pallets ahead of it."""

import math
from bisect import bisect_left
from collections.abc import Collection
from itertools import accumulate
from typing import NamedTuple, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

Count = TypeVar("Count", float, NDArray[np.float64])

MEMORY_DAYS = 21.0
"""Demand fades at this rate, so that a change of season is followed."""
PRIOR_DAYS = 3.0
"""A product's demand is first taken to be what would turn its stock over, with the weight of so many days."""
DRIFT = 0.1
"""The variance of the logarithm of a demand that has been watched for ever."""
MOST_TO_COME = 24
_OTHER_LOTS, _ENDS_HERE = 8.0, 0.3
"""The votes on a lot's size that all other lots share, and that its size so far has. Each of its product's has one."""
_FIRST_SHARE, _MOST_AFTER_FIRST = 0.4, 6


class DemandRate(NamedTuple):
    pallets_a_day: float
    variance: float
    """Of the rate's logarithm."""
    order_size: float

    @classmethod
    def of(cls, orders: float, ordered: float, days: float, stock: int, stay_days: float) -> Self:
        """From faded counts of a product's order lines and pallets, over the faded `days` that they cover."""
        rate = (ordered + PRIOR_DAYS * stock / (2 * stay_days)) / (days + PRIOR_DAYS)
        return cls(max(rate, 1e-3), DRIFT + 1 / (orders + 1.5), (ordered + 1) / (orders + 1))

    def wait(self, ahead: Count) -> tuple[Count, Count]:
        """The mean and standard deviation of the days until an order comes for a pallet with `ahead` before it."""
        orders = ahead / self.order_size + 1
        mean = orders * self.order_size / self.pallets_a_day
        return mean, mean * (self.variance + 0.5 / (orders + 1)) ** 0.5


def faded_days(days: float) -> float:
    return MEMORY_DAYS * -math.expm1(-days / MEMORY_DAYS)


def likely_to_come(come: int, own: Collection[int], others: Collection[int]) -> int:
    """The rest of a lot of which so many have `come`, by the sizes of its product's lots and of other lots.

    It is the median of those that are at least as large, since a few large lots would mislead a mean.
    """
    votes = [(come, _ENDS_HERE), *((size, 1.0) for size in own)]
    votes += [(size, _OTHER_LOTS / len(others)) for size in others]
    sizes, weights = zip(*sorted(vote for vote in votes if vote[0] >= come), strict=True)
    totals = list(accumulate(weights))
    rest: int = sizes[bisect_left(totals, totals[-1] / 2)] - come
    if come == 1:  # left alone at the back of an empty lane, it would be buried by the next lot
        return min(int(_FIRST_SHARE * rest), _MOST_AFTER_FIRST)
    # Expecting its end too soon scatters a lot over many lanes, which costs more than room left empty.
    return min(max(rest, come - 1), MOST_TO_COME)
