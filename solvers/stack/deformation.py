"""The paper's random deformation: each box under load loses a uniform amount beyond what the load explains."""

import numpy as np

from solvers.stack.plan import Load
from solvers.stack.problem import Problem
from solvers.stack.tables import Floats

_DRAWS = 4000
_LEAST_DRAWS = 100
_MOST_NUMBERS = 1_000_000


def simulate(problem: Problem, load: Load, rng: np.random.Generator) -> Floats:
    """Draws of the share of the container that the load fills. No box grows, whatever its noise."""
    bearing = [n for n, carried in enumerate(load.carried) if carried]
    levels = [problem.levels[load.cells[n].level - 1] for n in bearing]
    spreads = np.array([level.noise[1] - level.mean_noise for level in levels])
    draws = max(_LEAST_DRAWS, min(_DRAWS, _MOST_NUMBERS // max(1, len(bearing))))
    crushes = np.array(load.crushes)[bearing] + rng.uniform(-spreads, spreads, (draws, len(bearing)))
    heights: Floats = len(load.cells) * problem.box.height - np.maximum(crushes, 0).sum(axis=1)
    return heights * problem.share_per_height
