"""Blocks of unlike boxes, made by joining two blocks into a nearly full cuboid in which every box is held."""

from solvers.cargo.kernels.records import Array, Record
from solvers.jit import inner, kernel


@inner
def _shape(a: Record, b: Record, axis: int, new: Record) -> bool:
    """Sizes the block with b beyond, beside or on a. False if its top would be broken or b not held."""
    if axis == 2:
        new.length, new.width, new.height = a.length, a.width, a.height + b.height
        new.top_length, new.top_width = b.top_length, b.top_width
        held: bool = b.length <= a.top_length and b.width <= a.top_width and b.press <= a.bear
        return held
    new.height = a.height
    if axis == 0:
        new.length, new.width = a.length + b.length, max(a.width, b.width)
        new.top_length, new.top_width = a.length + b.top_length, min(a.top_width, b.top_width)
    else:
        new.length, new.width = max(a.length, b.length), a.width + b.width
        new.top_length, new.top_width = min(a.top_length, b.top_length), a.width + b.top_width
    flat: bool = a.height == b.height and (a.top_width == a.width if axis else a.top_length == a.length)
    return flat


@inner
def _weigh(a: Record, b: Record, axis: int, new: Record) -> None:
    new.axis, new.stop, new.group = axis, a.stop, a.group
    new.boxes, new.volume, new.weight = a.boxes + b.boxes, a.volume + b.volume, a.weight + b.weight
    new.edge_length, new.edge_width = min(a.edge_length, b.edge_length), min(a.edge_width, b.edge_width)
    new.press = a.press + b.press if axis == 2 else max(a.press, b.press)
    new.bear = min(a.bear - b.press if axis == 2 else a.bear, b.bear)
    share = b.weight / new.weight if new.weight else 0.0
    new.cx = a.cx + share * (b.cx + a.length * (axis == 0) - a.cx)
    new.cy = a.cy + share * (b.cy + a.width * (axis == 1) - a.cy)
    new.cz = a.cz + share * (b.cz + a.height * (axis == 2) - a.cz)


@inner
def _gather(a: Record, b: Record, new: Record, parts: Array, stock: Array) -> bool:
    """Merges the two sorted lists of contents into parts[new.start:]. False if stock or room runs out."""
    i, j, new.end = a.start, b.start, new.start
    while i < a.end or j < b.end:
        kind = min(parts[i].kind if i < a.end else len(stock), parts[j].kind if j < b.end else len(stock))
        count = 0
        if i < a.end and parts[i].kind == kind:
            count, i = count + parts[i].count, i + 1
        if j < b.end and parts[j].kind == kind:
            count, j = count + parts[j].count, j + 1
        if count > stock[kind] or new.end == len(parts):
            return False
        parts[new.end].kind, parts[new.end].count = kind, count
        new.end += 1
    return True


@inner
def _is_new(block: Record, parts: Array, seen: Array) -> bool:
    key = (block.length * 1_000_003 + block.width) * 1_000_033 + block.height
    for n in range(block.start, block.end):
        key = (key * 1_000_037 + parts[n].kind) * 1_000_039 + parts[n].count
    key = (key & 0x3FFF_FFFF_FFFF_FFFF) + 1
    slot = key % len(seen)
    while seen[slot] and seen[slot] != key:
        slot = (slot + 1) % len(seen)
    fresh: bool = seen[slot] == 0
    seen[slot] = key
    return fresh


@kernel
def join(
    blocks: Array, count: int, parts: Array, stock: Array, room: Array, fill: float, pairs: int, seen: Array
) -> int:
    """Adds joined blocks until `blocks` is full or `pairs` have been tried. Returns the new count."""
    for n in range(count):
        _is_new(blocks[n], parts, seen)
    newest = 0
    while newest < count and pairs > 0:
        pairs -= newest
        for older in range(newest + 1):
            if blocks[newest].group != blocks[older].group:
                continue
            for way in range(0 if blocks[newest].height == blocks[older].height else 2, 4):
                if count == len(blocks):
                    return count
                first, second = (newest, older) if way == 3 else (older, newest)
                a, b, new, axis = blocks[first], blocks[second], blocks[count], min(way, 2)
                if not _shape(a, b, axis, new):
                    continue
                if new.length > room[0] or new.width > room[1] or new.height > room[2]:
                    continue
                if a.volume + b.volume < fill * new.length * new.width * new.height:
                    continue
                if 1.0 * new.top_length * new.top_width < (2 * fill - 1) * new.length * new.width:
                    continue
                new.start = blocks[count - 1].end
                if _gather(a, b, new, parts, stock) and _is_new(new, parts, seen):
                    _weigh(a, b, axis, new)
                    new.first, new.second = first, second
                    count += 1
        newest += 1
    return count
