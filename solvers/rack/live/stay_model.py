"""A stay whose logarithm is normal."""

import math
from typing import NamedTuple, Self

OVERDUE = 2
"""A stay more deviations than this past its forecast proves the forecast wrong, and moves it along."""


class LogStay(NamedTuple):
    mean: float
    variance: float

    def given(self, other: Self) -> Self:
        """Both pieces of evidence together, each weighted by its precision."""
        weight = other.variance / (self.variance + other.variance)
        return type(self)(weight * self.mean + (1 - weight) * other.mean, weight * self.variance)

    def beyond(self, days: float) -> tuple[float, float]:
        """The mean and standard deviation of the stay in days, once it is known to last at least `days`."""
        spread, bound = math.sqrt(self.variance), math.log(max(days, 1e-3))
        mean = max(self.mean, bound - OVERDUE * spread)
        tails = [math.erfc(((bound - mean) / spread - n * spread) / math.sqrt(2)) for n in range(3)]
        first = math.exp(mean + self.variance / 2) * tails[1] / tails[0]
        second = math.exp(2 * mean + 2 * self.variance) * tails[2] / tails[0]
        return first, math.sqrt(max(second - first * first, 1e-9))

    def log_beyond(self, days: float) -> tuple[float, float]:
        """The same for the stay's logarithm: its mean and its variance."""
        spread, bound = math.sqrt(self.variance), math.log(max(days, 1e-3))
        mean = max(self.mean, bound - OVERDUE * spread)
        cut = (bound - mean) / spread
        hazard = math.sqrt(2 / math.pi) * math.exp(-cut * cut / 2) / math.erfc(cut / math.sqrt(2))
        return mean + spread * hazard, self.variance * (1 - hazard * (hazard - cut))
