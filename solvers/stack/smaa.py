"""Stochastic multicriteria acceptability analysis with one ordinal criterion (SMAA-O).

Nobody is asked how much volume matters against fragility. Every weighting is tried, each with a fresh draw
of the volumes and of how far apart the places in the fragility ranking are.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solvers.stack.tables import Floats

_TRIALS = 20_000  # puts an index within 0.01, 99 times in 100


class Standing(NamedTuple):
    acceptability: tuple[float, ...]  # the share of trials in which it comes first, second, ...
    volume_weight: float | None  # the mean weight on volume when it comes first: its central weight


def standings(
    volumes: Sequence[Floats], penalties: Sequence[float], rng: np.random.Generator
) -> list[Standing]:
    """`volumes` holds draws for each alternative. Of `penalties` only the order counts, the lowest being best."""
    count = len(volumes)
    means = [draws.mean() for draws in volumes]
    drawn = np.column_stack([rng.choice(draws, _TRIALS) for draws in volumes])
    by_volume = (drawn - min(means)) / (max(means) - min(means) or 1)

    distinct, places = np.unique(penalties, return_inverse=True)
    scale = -np.sort(-rng.random((_TRIALS, max(0, len(distinct) - 2))))
    by_fragility = np.column_stack((np.ones(_TRIALS), scale, np.zeros(_TRIALS)))[:, places]

    weights = rng.random((_TRIALS, 1))
    utilities = weights * by_volume + (1 - weights) * by_fragility
    order = np.lexsort((rng.random(utilities.shape), -utilities))  # ties fall by lot
    result = []
    for alternative in range(count):
        ranked = order == alternative
        wins = weights[ranked[:, 0]]
        result.append(
            Standing(tuple(ranked.mean(axis=0).tolist()), float(wins.mean()) if len(wins) else None)
        )
    return result
