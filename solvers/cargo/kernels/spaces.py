"""The free room of a vehicle: every maximal flat rectangle on which something could still stand."""

from solvers.cargo.kernels.records import DORMANT, Array, Record
from solvers.jit import inner


@inner
def wake(setting: Record, space: Record) -> None:
    """Gives a space its rank, unless it is too small for any box."""
    length, width = space.x1 - space.x0, space.y1 - space.y0
    if min(length, width) < setting.least_side * setting.support:
        space.rank = DORMANT
    else:
        wall = setting.width - space.y1 if is_flipped(setting, space) else space.y0
        distance = space.x0 + setting.y_rank * wall + setting.z_rank * space.z
        space.rank = distance - 0.01 * length / setting.length * width / setting.width


@inner
def _add(setting: Record, spaces: Array, count: int, x0: int, x1: int, y0: int, y1: int, z: int) -> int:
    """Appends a rectangle unless another holds it. Returns the new count."""
    for n in range(count):
        other = spaces[n]
        if (other.z == z) & (other.x0 <= x0) & (x1 <= other.x1) & (other.y0 <= y0) & (y1 <= other.y1):
            return count
    if count == len(spaces):
        return count
    space = spaces[count]
    space.x0, space.x1, space.y0, space.y1, space.z = x0, x1, y0, y1, z
    wake(setting, space)
    return count + 1


@inner
def _drop_held(spaces: Array, count: int, start: int, newer: int) -> int:
    """Removes each rectangle from `start` on that is held by a later one from `newer` on."""
    kept = start
    for n in range(start, count):
        a = spaces[n]
        held = False
        for m in range(max(n + 1, newer), count):
            b = spaces[m]
            held |= (a.z == b.z) & (b.x0 <= a.x0) & (a.x1 <= b.x1) & (b.y0 <= a.y0) & (a.y1 <= b.y1)
        if not held:
            spaces[kept] = a
            kept += 1
    return kept


@inner
def cut(setting: Record, spaces: Array, count: int, x1: int, y0: int, y1: int, top: int) -> int:
    """Takes out the room under a block and behind it, since nothing could be carried past it."""
    kept = count
    for n in range(count - 1, -1, -1):
        s = spaces[n]
        if (s.z < top) & (s.x0 < x1) & (s.y0 < y1) & (y0 < s.y1):
            kept -= 1
            _swap(s, spaces[kept])
    hit = count - kept
    # The spaces that were hit wait at the far end while their remains are added.
    waiting = len(spaces) - hit
    for n in range(hit - 1, -1, -1):
        spaces[waiting + n] = spaces[kept + n]
    room, count, least = spaces[:waiting], kept, setting.least_side * setting.support
    for n in range(waiting, len(spaces)):
        s = spaces[n]
        if s.x1 - x1 >= least:
            count = _add(setting, room, count, x1, s.x1, s.y0, s.y1, s.z)
        if y0 - s.y0 >= least:
            count = _add(setting, room, count, s.x0, s.x1, s.y0, y0, s.z)
        if s.y1 - y1 >= least:
            count = _add(setting, room, count, s.x0, s.x1, y1, s.y1, s.z)
    return _drop_held(spaces, count, kept, kept)


@inner
def _swap(a: Record, b: Record) -> None:
    a.x0, a.x1, a.y0, a.y1, b.x0, b.x1, b.y0, b.y1 = b.x0, b.x1, b.y0, b.y1, a.x0, a.x1, a.y0, a.y1
    a.z, a.rank, b.z, b.rank = b.z, b.rank, a.z, a.rank


@inner
def add_top(setting: Record, spaces: Array, count: int, x0: int, x1: int, y0: int, y1: int, z: int) -> int:
    """Adds a block's top, and every rectangle that it forms with level neighbours."""
    if setting.height - z < setting.least_height:
        return count
    first = n = count
    count = _add(setting, spaces, count, x0, x1, y0, y1, z)
    while n < count:
        a = spaces[n]
        for m in range(n):
            b = spaces[m]
            if a.z != b.z:
                continue
            x0, x1, y0, y1 = max(a.x0, b.x0), min(a.x1, b.x1), max(a.y0, b.y0), min(a.y1, b.y1)
            if x0 <= x1 and y1 - y0 >= setting.least_side:
                count = _add(setting, spaces, count, min(a.x0, b.x0), max(a.x1, b.x1), y0, y1, z)
            if y0 <= y1 and x1 - x0 >= setting.least_side:
                count = _add(setting, spaces, count, x0, x1, min(a.y0, b.y0), max(a.y1, b.y1), z)
        n += 1
    return _drop_held(spaces, count, 0, first) if count > first + 1 else count


@inner
def next_space(spaces: Array, count: int) -> int:
    """The live space of least rank, or -1."""
    best, rank = -1, DORMANT
    for n in range(count):
        if spaces[n].rank < rank:
            best, rank = n, spaces[n].rank
    return best


@inner
def is_flipped(setting: Record, space: Record) -> bool:
    """Blocks go in the corner towards the cab and the nearer wall. True if that wall is the far one in y."""
    flipped: bool = not setting.one_sided and setting.width - space.y1 < space.y0
    return flipped
