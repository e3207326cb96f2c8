"""The best few distinct successors offered for one task: a heap with the worst on top."""

from typing import NamedTuple

from solvers.rack.kernels.jit import Floats, Ints, kernel

SIZE, WIDTH, CEILING = range(3)  # entries of `Shortlist.limits`


class Shortlist(NamedTuple):
    limits: Ints
    scores: Floats
    entries: Ints  # a parent in the high half and a choice in the low
    seen: Ints  # hashes of states offered before
    seen_scores: Floats


@kernel
def wants(shortlist: Shortlist, certain: int, score: float) -> bool:
    """`certain` is the reshuffles that the successor has made or can no longer avoid."""
    limits = shortlist.limits
    return bool(certain <= limits[CEILING] and (limits[SIZE] < limits[WIDTH] or score < shortlist.scores[0]))


@kernel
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
