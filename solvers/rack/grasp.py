"""The paper's method: repeat a randomised greedy construction and keep the best."""

import random
from time import perf_counter

import numpy as np

from solvers.rack.encoding import Encoding
from solvers.rack.kernels.greedy import construct
from solvers.rack.kernels.racks import LEVELS, Forklift
from solvers.rack.plan import Steps

ALPHA = 0.1  # the paper's calibration


class Construction:
    def __init__(self, encoding: Encoding, alpha: float) -> None:
        self._encoding = encoding
        self._alpha = float(alpha)
        self._forklift = encoding.forklift()
        self._candidates = np.zeros((encoding.bays[:, LEVELS].sum(), 3), np.int64)

    def reshuffles(self, seed: int) -> int:
        return self._run(self._forklift, seed, keep_log=False)

    def steps(self, seed: int) -> Steps:
        forklift = self._encoding.forklift(self.reshuffles(seed))
        self._run(forklift, seed, keep_log=True)
        return self._encoding.decode(forklift)

    def _run(self, forklift: Forklift, seed: int, *, keep_log: bool) -> int:
        bays, state, tasks = self._encoding.bays, self._encoding.opening.copy(), self._encoding.tasks
        return construct(bays, state, tasks, forklift, self._candidates, self._alpha, seed, keep_log)


def grasp(encoding: Encoding, bound: int, deadline: float, seed: int, alpha: float = ALPHA) -> Steps:
    construction, rng = Construction(encoding, alpha), random.Random(seed)
    best = construction.reshuffles(seed), seed
    while best[0] > bound and perf_counter() < deadline:
        attempt = rng.getrandbits(63)
        best = min(best, (construction.reshuffles(attempt), attempt))
    return construction.steps(best[1])
