"""Beam search over single reshuffles in plain stacks. A yard is judged by emptying it with the heuristic."""

from typing import NamedTuple

from solvers.jit import inner, kernel
from solvers.rack.kernels.bits import Ints, fraction, scramble
from solvers.rack.kernels.shortlist import CEILING, SIZE, WIDTH, Shortlist, offer
from solvers.rack.kernels.stacks import (
    FAR,
    FREE,
    HEIGHT,
    NONE,
    SOONEST,
    TOP,
    best_fit,
    blocking_layers,
    copy_yard,
    relocate,
    roll_out,
    ship,
    yard_hash,
)

# Entries of `StackBeam.notes`. The best plan found starts with the moves to a parent in the generation DEPTH, and
# goes on with ENTRY's move and the heuristic's. CUT is 1 once a move is left out that might have led to a better.
DEPTH, ENTRY, CUT, SEED, EVERY_MOVE = range(5)


class StackBeam(NamedTuple):
    """Two generations of yards take turns: those after `n` reshuffles are generation `n % 2`."""

    yards: Ints
    certain: Ints  # each yard's reshuffles made plus pallets misplaced
    trail: Ints  # for each generation, the shortlist entries that were kept: parent, source and target
    notes: Ints
    trial: Ints  # working space, as are the next two
    tiers: Ints
    moves: Ints


@inner
def _is_promising(yard: Ints, due: int, source: int, target: int, fit: int) -> bool:
    """A blocker may go anywhere. Another pallet may go where it is well placed, or make way if it is the latest."""
    if source == due or target == fit:
        return True
    return bool(yard[TOP, source] > yard[SOONEST, source] and yard[TOP, source] <= yard[SOONEST, target])


@inner
def _try_move(
    beam: StackBeam, shortlist: Shortlist, depth: int, parent: int, source: int, target: int
) -> None:
    yard, limits, notes = beam.trial, shortlist.limits, beam.notes
    copy_yard(beam.yards[depth & 1, parent], yard)
    certain = beam.certain[depth & 1, parent] + relocate(yard, source, target)
    if certain > limits[CEILING]:
        return
    due = ship(yard)
    key = scramble(yard_hash(yard) + depth + notes[SEED])
    row = key & (len(shortlist.seen) - 1)
    if shortlist.seen[row] == key:
        return
    bound = certain + blocking_layers(yard, beam.tiers)
    if bound <= limits[CEILING]:
        is_full = limits[SIZE] == limits[WIDTH]
        notes[CUT] |= is_full
        total = roll_out(yard, due, certain, int(shortlist.scores[0]) if is_full else FAR, beam.moves)
        choice = source << 16 | target
        if total <= limits[CEILING]:
            limits[CEILING], notes[DEPTH], notes[ENTRY] = total - 1, depth, parent << 32 | choice
        score = total + (bound + fraction(key >> 32)) / (limits[CEILING] + 3)
        if due != NONE and not (is_full and score >= shortlist.scores[0]):
            offer(shortlist, score, key, parent, choice)
    shortlist.seen[row] = key


@kernel
def deepen(beam: StackBeam, shortlist: Shortlist, depth: int) -> None:
    """Makes the generation after `depth` reshuffles. Every better plan that it meets lowers the ceiling."""
    limits, old, new = shortlist.limits, depth & 1, ~depth & 1
    parents, limits[SIZE] = limits[SIZE], 0
    for parent in range(parents):
        yard = beam.yards[old, parent]
        due = ship(yard)
        for source in range(yard.shape[1]):
            fit = best_fit(yard, source)
            for target in range(yard.shape[1]):
                if source == target or not yard[HEIGHT, source] or not yard[FREE, target]:
                    continue
                if beam.notes[EVERY_MOVE] or _is_promising(yard, due, source, target, fit):
                    _try_move(beam, shortlist, depth, parent, source, target)
                else:
                    beam.notes[CUT] = 1
    for child in range(limits[SIZE]):
        entry = beam.trail[depth, child] = shortlist.entries[child]
        yard = beam.yards[new, child]
        copy_yard(beam.yards[old, entry >> 32], yard)
        beam.certain[new, child] = beam.certain[old, entry >> 32] + relocate(
            yard, entry >> 16 & 0xFFFF, entry & 0xFFFF
        )
