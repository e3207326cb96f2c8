"""Placing blocks, and finishing a load greedily."""

from solvers.cargo.kernels.choice import choose
from solvers.cargo.kernels.records import DORMANT, Array, Job, Load, Record, Scratch
from solvers.cargo.kernels.spaces import add_top, cut, is_flipped, next_space, wake
from solvers.jit import inner, kernel


@inner
def copy_load(source: Load, target: Load) -> None:
    target.tally[0] = source.tally[0]
    for n in range(source.tally[0].spaces):
        target.spaces[n] = source.spaces[n]
    for n in range(source.tally[0].placed):
        target.placed[n] = source.placed[n]
    for n in range(len(source.stock)):
        target.stock[n] = source.stock[n]
    for n in range(len(source.pending)):
        target.pending[n] = source.pending[n]
    for n in range(len(source.alive)):
        target.alive[n] = source.alive[n]


@inner
def _rule_out(job: Job, load: Load, kind: int) -> None:
    row = job.row_of[job.first_row[kind] + load.stock[kind]]
    if row >= 0:
        for word in range(len(load.alive)):
            load.alive[word] &= job.possible[row, word]


@inner
def _bear_on(placed: Array, count: int, new: Record, press: float) -> None:
    """A block's top can take no more than what is left of the strength of anything under it."""
    for n in range(count):
        other = placed[n]
        if (other.x0 < new.x1) & (new.x0 < other.x1) & (other.y0 < new.y1) & (new.y0 < other.y1):
            new.bear = min(new.bear, other.bear - press)


@inner
def _turn_to(job: Job, load: Load, latest: int) -> None:
    """Makes the latest stop with boxes left, up to `latest`, the one being loaded. 0 if there is none."""
    tally, stop = load.tally[0], 0
    for g in range(len(job.groups)):
        if load.pending[g] > 0.5 and job.groups[g].stop <= latest:
            stop = job.groups[g].stop
            break
    if stop and stop != tally.stop:
        for n in range(tally.spaces):
            wake(job.setting[0], load.spaces[n])
    tally.stop = stop


@inner
def skip(job: Job, load: Load, space: int) -> None:
    """Gives up on a space or, when none is left, on the rest of the stop."""
    load.tally[0].skipped += 1
    if space >= 0:
        load.spaces[space].rank = DORMANT
    else:
        _turn_to(job, load, load.tally[0].stop - 1)


@kernel
def start(job: Job, load: Load, presses: Array) -> None:
    """Opens the floor around the fixed boxes, which are in load.placed in order of their tops."""
    setting, tally = job.setting[0], load.tally[0]
    count = add_top(setting, load.spaces, 0, 0, setting.length, 0, setting.width, 0)
    for n in range(tally.placed):
        box = load.placed[n]
        _bear_on(load.placed, n, box, presses[n])
        count = cut(setting, load.spaces, count, box.x1, box.y0, box.y1, box.z1)
        count = add_top(setting, load.spaces, count, box.x0, box.x1, box.y0, box.y1, box.z1)
    tally.spaces = count
    for kind in range(len(load.stock)):
        _rule_out(job, load, kind)
    if setting.stop_by_stop:
        _turn_to(job, load, job.groups[0].stop)


@inner
def place(job: Job, load: Load, space: Record, b: int) -> None:
    setting, tally, block = job.setting[0], load.tally[0], job.blocks[b]
    new = load.placed[tally.placed]
    new.flipped = is_flipped(setting, space)
    new.x0, new.y0, new.z0 = space.x0, space.y1 - block.width if new.flipped else space.y0, space.z
    new.x1, new.y1, new.z1 = new.x0 + block.length, new.y0 + block.width, new.z0 + block.height
    new.block, new.stop, new.bear, new.skipped = b, block.stop, block.bear, tally.skipped
    if setting.ruled:
        _bear_on(load.placed, tally.placed, new, block.press)
    count = cut(setting, load.spaces, tally.spaces, new.x1, new.y0, new.y1, new.z1)
    y = new.y1 - block.top_width if new.flipped else new.y0
    tally.spaces = add_top(
        setting, load.spaces, count, new.x0, new.x0 + block.top_length, y, y + block.top_width, new.z1
    )
    tally.placed += 1
    tally.skipped = 0
    tally.boxes -= block.boxes
    tally.value += job.values[b]
    tally.weight += block.weight
    load.pending[block.group] -= block.volume
    for n in range(block.start, block.end):
        load.stock[job.parts[n].kind] -= job.parts[n].count
        _rule_out(job, load, job.parts[n].kind)
    if setting.stop_by_stop and load.pending[block.group] <= 0.5:
        _turn_to(job, load, tally.stop)


@inner
def advance(job: Job, load: Load, wanted: int, scratch: Scratch) -> tuple[int, int]:
    """Finds the next space that takes a block. Returns it and the number of picks, 0 if the load is done."""
    tally = load.tally[0]
    while tally.boxes:
        s = next_space(load.spaces, tally.spaces)
        if s < 0 and not tally.stop:
            break
        found = choose(job, load, load.spaces[s], wanted, scratch) if s >= 0 else 0
        if found:
            return s, found
        skip(job, load, s)
    return 0, 0


@inner
def replay(job: Job, load: Load, moves: Array, first: int, end: int) -> None:
    tally = load.tally[0]
    for n in range(first, end):
        for _ in range(moves[n].skipped - tally.skipped):
            skip(job, load, next_space(load.spaces, tally.spaces))
        place(job, load, load.spaces[next_space(load.spaces, tally.spaces)], moves[n].block)
