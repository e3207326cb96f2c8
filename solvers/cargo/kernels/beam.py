"""Beam search over blocks, after Araya and Riff (2014): a part load is judged by finishing it greedily."""

from typing import NamedTuple

from solvers.cargo.kernels.balance import balanced_part
from solvers.cargo.kernels.loading import advance, copy_load, place, replay, skip
from solvers.cargo.kernels.records import Array, Job, Load, Scratch
from solvers.jit import inner, kernel


class Beam(NamedTuple):
    """A part load is kept as its moves, so a wide beam needs little memory."""

    paths: Array  # [depth % 2, member, move]
    scores: Array  # of the next members, best first
    parents: Array
    moves: Array
    picks: Array
    halt: Array  # set from another thread to end the search


@inner
def _keep_if_best(job: Job, load: Load, best: Load, scratch: Scratch) -> float:
    """Returns the load's score for the beam."""
    tally = load.tally[0]
    count, value, dx, dy, miss = tally.placed, tally.value, 0, 0, 0.0
    if job.setting[0].balanced:
        count, value, dx, dy, miss = balanced_part(job, load, scratch.masses)
        best.tally[0].unbalanced = max(best.tally[0].unbalanced, tally.value)
    if value > best.tally[0].value:
        best.tally[0].placed, best.tally[0].value = count, value
        for n in range(count):
            best.placed[n] = load.placed[n]
            best.placed[n].x0 += dx
            best.placed[n].y0 += dy
    score: float = max(value, tally.value / (1 + 4 * miss))
    return score


@inner
def _admit(beam: Beam, count: int, score: float, parent: int, block: int, skipped: int) -> int:
    """Loads that finish with the same score are taken for the same load, which keeps the beam varied."""
    at = count
    while at > 0 and beam.scores[at - 1] < score * (1 - 1e-12):
        at -= 1
    if at == len(beam.scores) or (at > 0 and beam.scores[at - 1] <= score * (1 + 1e-12)):
        return count
    count = min(count + 1, len(beam.scores))
    for n in range(count - 1, at, -1):
        beam.scores[n], beam.parents[n] = beam.scores[n - 1], beam.parents[n - 1]
        beam.moves[n] = beam.moves[n - 1]
    beam.scores[at], beam.parents[at] = score, parent
    beam.moves[at].block, beam.moves[at].skipped = block, skipped
    return count


@inner
def _finish(job: Job, load: Load, space: int, block: int, scratch: Scratch, halt: Array) -> None:
    found = 1
    while found and not halt[0]:
        place(job, load, load.spaces[space], block)
        space, found = advance(job, load, 1, scratch)
        block = scratch.picks[0]


@kernel
def search(job: Job, root: Load, parent: Load, child: Load, best: Load, beam: Beam, scratch: Scratch) -> None:
    """Leaves the best load in `best`. If the search is halted soon, that may be a part load."""
    setting, members, depth = job.setting[0], 1, 0
    while members:
        paths, next_paths = beam.paths[depth % 2], beam.paths[1 - depth % 2]
        branching, admitted = depth % setting.stride == 0, 0
        wanted = len(beam.picks) if depth == 0 else setting.branches if branching else 1
        for member in range(members):
            # A lone member carries on from where it was.
            done = depth - 1 if depth and len(beam.scores) == 1 else 0
            if not done:
                copy_load(root, parent)
            replay(job, parent, paths[member], done, depth)
            space, found = advance(job, parent, wanted, scratch)
            for n in range(found):
                beam.picks[n] = scratch.picks[n]
            for block in beam.picks[:found]:
                score = 1.0 * (members - member)
                if branching:
                    copy_load(parent, child)
                    _finish(job, child, space, block, scratch, beam.halt)
                    score = _keep_if_best(job, child, best, scratch)
                    if beam.halt[0] or len(beam.picks) == 1 or best.tally[0].value >= setting.enough:
                        return
                admitted = _admit(beam, admitted, score, member, block, parent.tally[0].skipped)
            if found and branching and setting.skipping:
                # Any block here could shut a lane or spoil a top, so the space is also tried empty.
                copy_load(parent, child)
                skip(job, child, space)
                space, found = advance(job, child, 1, scratch)
                if found:
                    block, skipped = scratch.picks[0], child.tally[0].skipped
                    _finish(job, child, space, block, scratch, beam.halt)
                    score = _keep_if_best(job, child, best, scratch)
                    admitted = _admit(beam, admitted, score, member, block, skipped)
        for member in range(admitted):
            for n in range(depth):
                next_paths[member, n] = paths[beam.parents[member], n]
            next_paths[member, depth] = beam.moves[member]
        members, depth = admitted, depth + 1
