"""What stands around a space: how far a block may overhang, what it would touch, and what it would harm."""

from solvers.cargo.kernels.records import DORMANT, Array, Load, Record, Scratch, inner
from solvers.cargo.kernels.spaces import is_flipped

BEHIND, AHEAD, NEAR, FAR = range(4)


@inner
def _seen_from(space: Record, flipped: bool, thing: Record) -> tuple[int, int]:
    """Where something lies across the vehicle, measured from the corner of the space."""
    if flipped:
        return space.y1 - thing.y1, space.y1 - thing.y0
    return thing.y0 - space.y0, thing.y1 - space.y0


@inner
def _clip(space: Record, flipped: bool, thing: Record, length: int, width: int) -> tuple[int, int]:
    low, high = _seen_from(space, flipped, thing)
    if thing.x1 <= space.x0 or thing.x0 >= space.x0 + length or high <= 0 or low >= width:
        return length, width
    if thing.x0 >= space.x1:
        return thing.x0 - space.x0, width
    return length, max(low, space.y1 - space.y0)


@inner
def reach(setting: Record, load: Load, space: Record) -> tuple[int, int]:
    """The greatest base that may start in the corner. It overhangs only room that is of no other use."""
    length, width = space.x1 - space.x0, space.y1 - space.y0
    if setting.support == 1 or space.z == 0:
        return length, width
    flipped, overhang = is_flipped(setting, space), int((1 - setting.support) * setting.longest_side)
    length = min(length + overhang, setting.length - space.x0)
    width = min(width + overhang, space.y1 if flipped else setting.width - space.y0)
    for n in range(load.tally[0].placed):
        if load.placed[n].z1 > space.z:
            length, width = _clip(space, flipped, load.placed[n], length, width)
    for n in range(load.tally[0].spaces):
        if load.spaces[n].z < space.z and load.spaces[n].rank < DORMANT:
            length, width = _clip(space, flipped, load.spaces[n], length, width)
    return length, width


@inner
def _note(
    faces: Array, counts: Array, side: int, distance: int, low: int, high: int, z0: int, z1: int
) -> None:
    face = faces[side, counts[side]]
    face.distance, face.low, face.high, face.bottom, face.top = distance, max(low, 0), high, max(z0, 0), z1
    counts[side] += 1


@inner
def survey(setting: Record, load: Load, space: Record, length: int, width: int, scratch: Scratch) -> int:
    """Lists the faces around a space. Returns how many placed blocks lie under it or behind it."""
    faces, counts = scratch.faces, scratch.face_counts
    flipped = is_flipped(setting, space)
    slack_x, slack_y = setting.nearness * length, setting.nearness * width
    for side in range(4):
        counts[side] = 0
    concerned = 0
    for n in range(load.tally[0].placed):
        other = load.placed[n]
        if (other.z1 <= space.z) & (setting.ruled == 0):
            continue
        x0, x1 = other.x0 - space.x0, other.x1 - space.x0
        y0, y1 = _seen_from(space, flipped, other)
        z0, z1 = other.z0 - space.z, other.z1 - space.z
        in_lane, abreast = (y0 < width) & (y1 > 0), (x0 < length) & (x1 > 0)
        if setting.ruled and in_lane and (abreast or z1 > 0):
            scratch.concerned[concerned] = n
            concerned += 1
        if z1 <= 0:
            continue
        if in_lane & (x1 >= -slack_x) & (x0 <= length + slack_x):
            _note(faces, counts, BEHIND if x1 <= 0 else AHEAD, -x1 if x1 <= 0 else x0, y0, y1, z0, z1)
        elif abreast & (y1 >= -slack_y) & (y0 <= width + slack_y):
            _note(faces, counts, NEAR if y1 <= 0 else FAR, -y1 if y1 <= 0 else y0, x0, x1, z0, z1)
    wall = setting.width - space.y1 if flipped else space.y0
    for side, distance in enumerate(
        (0 + space.x0, setting.length - space.x0, 0 + wall, setting.width - wall)
    ):
        if distance <= (slack_x, length + slack_x, slack_y, width + slack_y)[side]:
            _note(faces, counts, side, distance, 0, max(length, width), 0, setting.height + 1)
    return concerned


@inner
def touch(faces: Array, count: int, side: int, within: float, span: int, height: int) -> tuple[float, float]:
    """The area of one side of a block that is close to something, and the length of its top edge that is level."""
    area = level = 0.0
    for n in range(count):
        face = faces[side, n]
        shared = max(min(face.high, span) - face.low, 0) * (face.distance <= within)
        area += shared * max(min(face.top, height) - face.bottom, 0)
        level += shared * (face.top == height)
    return min(area, 1.0 * span * height), level


@inner
def harms(load: Load, concerned: Array, count: int, space: Record, flipped: bool, block: Record) -> bool:
    """Whether the block would crush something, shut in an earlier stop, or be out of reach."""
    for n in range(count):
        other = load.placed[concerned[n]]
        low, high = _seen_from(space, flipped, other)
        if low >= block.width or high <= 0:
            continue
        if other.z1 <= space.z:
            if other.x0 < space.x0 + block.length and (other.stop < block.stop or other.bear < block.press):
                return True
        elif other.x0 >= space.x0 or (other.z0 < space.z + block.height and other.stop < block.stop):
            return True
    return False
