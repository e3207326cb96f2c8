"""One pass of the beam search through a problem, under one set of parameters."""

from bisect import bisect_left, bisect_right
from time import perf_counter
from typing import NamedTuple

import numpy as np

from solvers.rack.best_first import Part, finish_step, opening
from solvers.rack.encoding import Encoding
from solvers.rack.incumbent import Incumbent
from solvers.rack.kernels.beam import CHOICES, Beam, extend, follow, trace
from solvers.rack.kernels.bits import Floats, Ints
from solvers.rack.kernels.forklift import LOGGED
from solvers.rack.kernels.lookahead import DIGITS, SEED, Lookahead
from solvers.rack.kernels.racks import DEPTH, EMPTY, LEVELS, LOAD_BITS, PALLET
from solvers.rack.kernels.shortlist import PRUNED, SIZE, WIDTH, new_shortlist
from solvers.rack.parameters import SearchParameters

_MEMORY = 64 << 20  # bytes for one beam's states and trail
_MAX_WIDTH = 4096
_TABLE_ROWS = 1 << 13
_STAGES = 16  # how often in a pass the width is adjusted to the time left
_SHORTEST_STAGE, _LONGEST_STAGE = 512, 16384  # states made between two looks at the clock


class Outcome(NamedTuple):
    """A whole plan, as a log."""

    reshuffles: int
    detours: float
    log: Ints


class BeamPass:
    """Owns the working memory of one thread."""

    def __init__(self, encoding: Encoding, incumbent: Incumbent) -> None:
        self.encoding, self._incumbent = encoding, incumbent
        tasks, size = encoding.tasks, len(encoding.opening)
        self.max_width = width = max(1, min(_MAX_WIDTH, _MEMORY // (8 * (2 * size + len(tasks)))))
        self._beam = Beam(
            states=np.empty((2, width, size), np.int64),
            reshuffles=np.zeros((2, width), np.int64),
            detours=np.zeros((2, width)),
            trial=np.empty(size, np.int64),
            choices=np.empty(CHOICES + encoding.rules.bays[:, LEVELS].sum(), np.int64),
            trail=np.empty((0, 0), np.int64),
            forklift=encoding.forklift(),
        )
        # Pallets that come and go together are one probe.
        arrivals = tasks[tasks[:, PALLET] != EMPTY, : PALLET + 1]
        self._probes = np.ascontiguousarray(arrivals[np.diff(arrivals, axis=0, prepend=-1).any(axis=1)])
        self._difficulty = _difficulty(self._probes)
        self._started, self._work = 0.0, 0

    def run(
        self, parameters: SearchParameters, width: int, ceiling: int, *, timed: bool = True
    ) -> Outcome | None:
        """The best plan found with at most `ceiling` reshuffles. If `timed`, the beam narrows to finish in time.

        Where no state can finish a step, the best one does so by best-first search and the beam starts anew.
        """
        encoding, width = self.encoding, min(width, self.max_width)
        beam = self._beam._replace(trail=np.empty((len(encoding.tasks), width), np.int64))
        part: Part | None = opening(encoding)
        self._started, self._work, detours = perf_counter(), 0, 0.0
        while part and part.end < len(encoding.tasks):
            side = part.end & 1
            beam.states[side, 0], beam.reshuffles[side, 0], beam.detours[side, 0] = (
                part.state,
                part.reshuffles,
                detours,
            )
            reached = self._extend(beam, parameters, part.end, ceiling, timed=timed)
            if reached is None:
                return None
            end, size = reached
            best = int(np.lexsort((beam.detours[end & 1, :size], beam.reshuffles[end & 1, :size]))[0])
            detours, choices = float(beam.detours[end & 1, best]), np.empty(end - part.end, np.int64)
            trace(beam.trail[part.end : end], best, choices)
            whole_steps = end if end == len(encoding.tasks) else encoding.step_span(end)[0]
            part = self._follow(
                part, parameters, choices[: whole_steps - part.end], int(beam.reshuffles[end & 1, best])
            )
            if part.end < len(encoding.tasks):
                part = finish_step(encoding, part, self._incumbent)
        return Outcome(part.reshuffles, detours, part.log) if part and part.reshuffles <= ceiling else None

    def _extend(
        self, beam: Beam, parameters: SearchParameters, first: int, ceiling: int, *, timed: bool
    ) -> tuple[int, int] | None:
        """The task that the beam gets to, and its states there. None if it runs into the ceiling or the deadline."""
        rules, tasks, width = self.encoding.rules, self.encoding.tasks, beam.trail.shape[1]
        lookahead, shortlist = self._lookahead(parameters), new_shortlist(width, ceiling)
        limits = shortlist.limits
        stage = max(_SHORTEST_STAGE // width, min(len(tasks) // _STAGES, _LONGEST_STAGE // width), 1)
        while first < len(tasks):
            if timed:
                if (left := self._incumbent.time_left()) <= 0:
                    return None
                spent = max((perf_counter() - self._started) * (len(tasks) - first), 1e-9)
                limits[WIDTH] = max(1, min(width, 0.9 * left * self._work / spent)) if self._work else width
            end = min(first + stage, len(tasks))
            reached = extend(rules, tasks, beam, lookahead, shortlist, first, end, parameters.boldness)
            self._work += (reached - first) * int(limits[WIDTH])
            if reached < end:
                return None if limits[PRUNED] else (reached, int(limits[SIZE]))
            first = end
        return first, int(limits[SIZE])

    def _follow(self, part: Part, parameters: SearchParameters, choices: Ints, reshuffles: int) -> Part:
        encoding, state = self.encoding, part.state.copy()
        forklift = encoding.forklift(reshuffles)
        follow(
            encoding.rules, encoding.tasks, state, forklift, self._lookahead(parameters), choices, part.end
        )
        return part.then(forklift.log[: forklift.counts[LOGGED]].copy(), state, part.end + len(choices))

    def _lookahead(self, parameters: SearchParameters) -> Lookahead:
        steps, rules = self.encoding.problem.never + 1, self.encoding.rules
        return Lookahead(
            weights=np.array(parameters.weights),
            clock=np.array([0] * SEED + [parameters.seed], np.int64),
            probes=self._probes,
            importance=self._difficulty**parameters.focus,
            digits=np.zeros(DIGITS, np.int64),
            arrived=np.zeros(steps, np.int64),
            gone=np.zeros(steps, np.int64),
            borne=np.zeros(len(rules.bears), np.int64),
            behind=np.zeros((rules.bays[:, DEPTH].max(), 3), np.int64),
            known=np.zeros((_TABLE_ROWS, 2), np.int64),
            known_room=np.empty(_TABLE_ROWS),
        )


def _difficulty(probes: Ints) -> Floats:
    """From 0 to 1, by how many of the pallets inside at a probe's arrival leave before it."""
    departures: list[int] = []
    outstayed = []
    for arrives, pallet in probes.tolist():
        leaves = pallet >> LOAD_BITS
        del departures[: bisect_right(departures, arrives)]
        outstayed.append(bisect_left(departures, leaves))
        departures.insert(outstayed[-1], leaves)
    difficulty: Floats = (np.array(outstayed) + 1) / (max(outstayed, default=0) + 1)
    return difficulty
