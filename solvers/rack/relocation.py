"""The search for problems that only empty plain stacks: the unrestricted block relocation problem."""

import random
from functools import partial
from time import perf_counter

import numpy as np

from solvers.rack.encoding import Encoding
from solvers.rack.incumbent import Incumbent
from solvers.rack.kernels import racks
from solvers.rack.kernels.bits import Ints
from solvers.rack.kernels.shortlist import CEILING, SIZE, WIDTH, new_shortlist
from solvers.rack.kernels.stack_beam import CUT, DEPTH, ENTRY, EVERY_MOVE, SEED, StackBeam, deepen
from solvers.rack.kernels.stacks import (
    FAR,
    FREE,
    SOONEST,
    TIERS,
    TOP,
    blocking_layers,
    push,
    relocate,
    roll_out,
    ship,
)
from solvers.rack.plan import Steps

_MEMORY = 64 << 20  # bytes for one beam's yards and trail
_MAX_WIDTH = 4096
_GROWTH = 4
_MOVES_PER_PALLET = 8  # a rollout that needs more is given up


def is_relocation(encoding: Encoding) -> bool:
    """Whether every bay is a stack with no hole, nothing arrives, and any slot bears any pallet."""
    rules, opening = encoding.rules, encoding.opening
    return bool(
        np.all(rules.bays[:, racks.LEVELS] == 1)
        and np.all(encoding.tasks[:, racks.PALLET] == racks.EMPTY)
        and opening[rules.bays[:, racks.FRONTS]].sum() == len(encoding.pallets)
        and rules.bears.all()
        and not rules.blockers_only
    )


class Relocation:
    """One thread's beams. They can prove a plan if `is_exact`: the problem allows no other move."""

    def __init__(self, encoding: Encoding, incumbent: Incumbent, seed: int, *, is_exact: bool) -> None:
        self._encoding, self._incumbent, self._is_exact = encoding, incumbent, is_exact
        self._rng = random.Random(seed)
        bays = encoding.rules.bays
        self._first_slots, depths = bays[:, racks.SLOTS].tolist(), bays[:, racks.DEPTH]
        departures = encoding.opening >> racks.LOAD_BITS
        self._stacks = [
            departures[first : first + height].tolist()
            for first, height in zip(self._first_slots, encoding.opening[bays[:, racks.FRONTS]], strict=True)
        ]
        self._yard = yard = np.zeros((TIERS + 2 * (depths.max() + 1), len(bays)), np.int64)
        yard[FREE], yard[[TOP, SOONEST, TIERS, TIERS + 1]] = depths, encoding.problem.never
        self._misplaced = 0
        for stack, pallets in enumerate(self._stacks):
            for pallet in pallets:
                self._misplaced += int(pallet > yard[SOONEST, stack])
                push(yard, stack, pallet)
        self._moves = np.empty((_MOVES_PER_PALLET * len(encoding.pallets), 2), np.int64)

    def start(self) -> int:
        """Offers the heuristic's plan and the bound. Returns that plan's reshuffles."""
        if self._is_exact:
            layers = blocking_layers(self._yard, np.empty(len(self._stacks), np.int64))
            self._incumbent.bound = max(self._incumbent.bound, self._misplaced + layers)
        return self._offer([])

    def warm_up(self) -> None:
        """Calls every kernel once, with no regard to the time."""
        self.start()
        self._offer([[0, 1]])
        deepen(self._beam(1), new_shortlist(1, 0), 0)

    def work(self, *, every_move: bool = False) -> None:
        """Trying `every_move` suits few stacks. Trying only the promising ones leaves time for a wider beam."""
        incumbent = self._incumbent
        widest = max(1, min(_MAX_WIDTH, _MEMORY // (2 * self._yard.nbytes + 8 * incumbent.reshuffles)))
        width = 1
        while incumbent.time_left() > 0:
            started = perf_counter()
            self.run(width, every_move=every_move)
            affordable = int(incumbent.time_left() * width / (perf_counter() - started))
            # The last pass takes all the time that is left.
            width = max(1, min(affordable if affordable < 3 * _GROWTH * width else _GROWTH * width, widest))

    def _beam(self, width: int) -> StackBeam:
        beam = StackBeam(
            yards=np.empty((2, width, *self._yard.shape), np.int64),
            certain=np.empty((2, width), np.int64),
            trail=np.empty((self._incumbent.reshuffles, width), np.int64),
            notes=np.zeros(EVERY_MOVE + 1, np.int64),
            trial=self._yard.copy(),
            tiers=np.empty(len(self._stacks), np.int64),
            moves=self._moves,
        )
        beam.yards[0, 0], beam.certain[0, 0] = self._yard, self._misplaced
        return beam

    def run(self, width: int, *, every_move: bool = False) -> None:
        """One beam, which narrows to finish in time. If it leaves out nothing, the incumbent is optimal."""
        incumbent, beam = self._incumbent, self._beam(width)
        longest = len(beam.trail)
        beam.notes[SEED], beam.notes[EVERY_MOVE] = self._rng.getrandbits(62), every_move
        shortlist = new_shortlist(width, longest - 1)
        limits = shortlist.limits
        for depth in range(longest):
            if (left := incumbent.time_left()) <= 0:
                return
            limits[CEILING] = ceiling = incumbent.reshuffles - 1
            started, parents = perf_counter(), int(limits[SIZE])
            deepen(beam, shortlist, depth)
            if limits[CEILING] < ceiling:
                self._offer(_path(beam.trail[: beam.notes[DEPTH]], int(beam.notes[ENTRY])))
            if not limits[SIZE]:
                break
            # Rollouts shorten as the yard empties, so the generations to come take about a third as long.
            needed = (perf_counter() - started) / parents * max(ceiling - depth, 1) / 3
            limits[WIDTH] = max(1, min(width, left / needed))
        if self._is_exact and not beam.notes[CUT]:
            incumbent.bound = incumbent.reshuffles

    def _offer(self, path: list[list[int]]) -> int:
        """Offers the plan that makes these moves, and then the heuristic's. Returns its reshuffles, or FAR."""
        yard, certain = self._yard.copy(), self._misplaced
        for source, target in path:
            ship(yard)
            certain += relocate(yard, source, target)
        total = roll_out(yard, ship(yard), certain, FAR, self._moves)
        if total < FAR:
            self._incumbent.offer(
                total, 0.0, partial(self._steps, path + self._moves[: total - len(path)].tolist())
            )
        return total

    def _steps(self, moves: list[list[int]]) -> Steps:
        """Ships every pallet as soon as it is due and on top, and makes the moves in between."""
        stacks, first, log = [stack.copy() for stack in self._stacks], self._first_slots, []
        moves_left = iter(moves)
        for step, _, due in self._encoding.tasks.tolist():
            while due:
                on_top = [n for n, stack in enumerate(stacks) if stack[-1:] == [step]]
                source, target = (on_top[0], None) if on_top else next(moves_left)
                pallet = stacks[source].pop()
                log.append(
                    (step, first[source] + len(stacks[source]), racks.SHIPPED if on_top else racks.TAKEN)
                )
                if target is None:
                    due -= 1
                else:
                    log.append((step, first[target] + len(stacks[target]), pallet << racks.LOAD_BITS))
                    stacks[target].append(pallet)
        return self._encoding.decode(np.array(log, np.int64).reshape(-1, 3))


def _path(trail: Ints, entry: int) -> list[list[int]]:
    """The moves that led to a shortlist entry, whose parent is in the trail's last generation."""
    entries = [entry]
    for generation in trail[::-1]:
        entries.append(int(generation[entries[-1] >> 32]))
    return [[entry >> 16 & 0xFFFF, entry & 0xFFFF] for entry in reversed(entries)]
