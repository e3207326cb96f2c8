"""The manner of a search. The figures were tuned on instances 11 to 30 of Bischoff and Ratcliff's sets."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

MOST_BLOCKS = 10_000


@dataclass(frozen=True)
class Style:
    width: int = 1  # of the beam
    branches: int = 1  # blocks tried in each space
    blocks: int = MOST_BLOCKS
    tried: int = 120  # blocks weighed for each space
    contact: float = 2.0  # exponents of a block's score
    keeping: float = 1.8
    fewness: float = 0.2
    nearness: float = 0.08  # a gap up to this share of a block's side counts as contact
    levelling: float = 0.25
    y_rank: float = 0.2  # how much its distance from a wall, or the floor, delays a space; from the cab is 1
    z_rank: float = -0.05
    patience: float = 10.0  # with cargo for later stops
    insistence: float = 100.0  # on each level of boxes before the next
    lightness: float = 1.0  # preference for light boxes when the payload would run out first
    strength: float = 1.0  # preference for boxes that can bear a stack up to the roof

    @classmethod
    def with_effort(cls, effort: float) -> Self:
        """Effort is about the number of loads tried for each block placed."""
        branches = max(1, round(1.5 * effort**0.45))
        blocks = min(MOST_BLOCKS, 256 << int(math.log2(1 + effort)))
        return cls(max(1, round(effort / branches)), branches, blocks)

    def varied(self, rng: np.random.Generator, spread: float) -> Self:
        def factor(sigma: float) -> float:
            return rng.lognormal(0, sigma * spread)

        return replace(
            self,
            contact=self.contact * factor(0.3),
            keeping=self.keeping * factor(0.3),
            fewness=self.fewness * factor(0.5),
            nearness=self.nearness * factor(0.3),
            levelling=self.levelling * factor(0.5),
            z_rank=self.z_rank + rng.normal(0, 0.2 * spread),
            patience=self.patience * factor(0.5),
            insistence=self.insistence ** factor(1.0),
            lightness=self.lightness * factor(0.6),
            strength=self.strength * factor(0.4),
        )
