"""The paper's Algorithm 1: repeat a randomised greedy construction and keep the best."""

import random
from functools import partial

import numpy as np

from solvers.rack.best_first import Part, find_any_plan, finish_step, opening
from solvers.rack.encoding import Encoding
from solvers.rack.incumbent import Incumbent
from solvers.rack.kernels.bits import Ints
from solvers.rack.kernels.forklift import LOGGED, RESHUFFLES, Forklift
from solvers.rack.kernels.greedy import Greedy, construct
from solvers.rack.kernels.racks import DEPTH, DUE, EMPTY, LEVELS, LOAD_BITS, PALLET, STEP
from solvers.rack.kernels.shortlist import STUCK


class Construction:
    """Makes the plan that a seed stands for. A step where it is stuck is finished by best-first search."""

    def __init__(self, encoding: Encoding, incumbent: Incumbent, alpha: float) -> None:
        self._encoding, self._incumbent = encoding, incumbent
        self._forklift = encoding.forklift()
        bays, tasks = encoding.rules.bays, encoding.tasks
        arrives = tasks[:, PALLET] != EMPTY
        free = len(encoding.slots) - len(encoding.problem.opening) - np.cumsum(arrives - tasks[:, DUE])
        arrivals = np.stack((tasks[:, STEP], tasks[:, PALLET] >> LOAD_BITS, free), axis=1)
        crowded = arrivals[arrives & (free < bays[:, DEPTH].max())]
        candidates = np.zeros((bays[:, LEVELS].sum(), 3), np.int64)
        self._greedy = Greedy(float(alpha), crowded, candidates, np.zeros(1, np.int64))
        self._opening = opening(encoding)

    def run(self, seed: int, ceiling: int = STUCK) -> Part | None:
        """The whole plan, or None if it finds none with at most `ceiling` reshuffles."""
        encoding, last = self._encoding, len(self._encoding.tasks)
        part: Part | None = self._opening
        while part and part.end < last and part.reshuffles <= ceiling:
            # Most constructions are thrown away, so each is first made without its log.
            end, _ = self._construct(part, last, seed, self._forklift, keep_log=False)
            reshuffles = int(self._forklift.counts[RESHUFFLES])
            if end == last and part.reshuffles + reshuffles > ceiling:
                return None
            end, forklift = last if end == last else encoding.step_span(end)[0], encoding.forklift(reshuffles)
            _, state = self._construct(part, end, seed, forklift, keep_log=True)
            part = part.then(forklift.log[: forklift.counts[LOGGED]].copy(), state, end)
            if end < last:
                part = finish_step(encoding, part, self._incumbent)
        return part if part and part.reshuffles <= ceiling else None

    def _construct(
        self, part: Part, end: int, seed: int, forklift: Forklift, *, keep_log: bool
    ) -> tuple[int, Ints]:
        encoding, state = self._encoding, part.state.copy()
        self._greedy.seed[0], forklift.counts[RESHUFFLES] = seed + part.end, 0
        done = construct(
            encoding.rules, state, encoding.tasks[part.end : end], forklift, self._greedy, keep_log
        )
        return part.end + done, state


def grasp(encoding: Encoding, incumbent: Incumbent, seed: int, alpha: float) -> None:
    """Offers its plans to `incumbent`. One construction is made however short the time."""
    construction, rng = Construction(encoding, incumbent, alpha), random.Random(seed)

    def attempt(seed: int) -> None:
        if part := construction.run(seed, incumbent.reshuffles - 1):
            incumbent.offer(part.reshuffles, 0.0, partial(encoding.decode, part.log))

    attempt(seed)
    find_any_plan(encoding, incumbent, lambda: attempt(rng.getrandbits(62)))
    while incumbent.time_left() > 0:
        attempt(rng.getrandbits(62))
