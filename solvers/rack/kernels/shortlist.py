"""The best few distinct successors offered for one task: a heap with the worst on top."""

from typing import NamedTuple

import numpy as np

from solvers.jit import inlined, inner
from solvers.rack.kernels.bits import Floats, Ints

# Entries of `Shortlist.limits`. PRUNED is 1 if the ceiling has shut out a successor.
SIZE, WIDTH, CEILING, PRUNED = range(4)
STUCK = 1 << 30  # the reshuffles of a state from which no plan leads on


class Shortlist(NamedTuple):
    limits: Ints
    scores: Floats
    entries: Ints  # a parent in the high half and a choice in the low
    seen: Ints  # hashes of states offered before
    seen_scores: Floats


@inlined
def wants(shortlist: Shortlist, certain: int, score: float) -> bool:
    """`certain` is the reshuffles that the successor has made or can no longer avoid."""
    limits = shortlist.limits
    if limits[CEILING] < certain < STUCK:
        limits[PRUNED] = 1
    return bool(certain <= limits[CEILING] and (limits[SIZE] < limits[WIDTH] or score < shortlist.scores[0]))


@inner
def offer(shortlist: Shortlist, score: float, key: int, parent: int, choice: int) -> None:
    row = key & (len(shortlist.seen) - 1)
    if shortlist.seen[row] == key and shortlist.seen_scores[row] <= score + 1e-9:
        return
    shortlist.seen[row], shortlist.seen_scores[row] = key, score
    scores, entries, size = shortlist.scores, shortlist.entries, shortlist.limits[SIZE]
    if size < shortlist.limits[WIDTH]:
        shortlist.limits[SIZE] += 1
        at = size
        while at > 0 and scores[(at - 1) >> 1] < score:
            above = (at - 1) >> 1
            scores[at], entries[at], at = scores[above], entries[above], above
    else:
        at = 0
        while 2 * at + 1 < size:
            below = 2 * at + 1
            below += below + 1 < size and scores[below + 1] > scores[below]
            if scores[below] <= score:
                break
            scores[at], entries[at], at = scores[below], entries[below], below
    scores[at], entries[at] = score, parent << 32 | choice


def new_shortlist(width: int, ceiling: int) -> Shortlist:
    """A shortlist that holds one state, from which the search starts."""
    rows = 16 << width.bit_length()
    limits = np.array([1, width, ceiling, 0], np.int64)
    return Shortlist(
        limits, np.empty(width), np.empty(width, np.int64), np.zeros(rows, np.int64), np.zeros(rows)
    )
