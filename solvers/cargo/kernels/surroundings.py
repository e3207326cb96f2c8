"""What stands around a space: how far a block may overhang, what it would touch, and what it would harm."""

import numpy as np

from solvers.cargo.kernels.records import DORMANT, Array, Load, Record, Scratch
from solvers.cargo.kernels.spaces import is_flipped
from solvers.jit import inlined, inner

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
def survey(setting: Record, load: Load, space: Record, scratch: Scratch) -> None:
    """Lists the faces around a space."""
    faces, counts, corner = scratch.faces, scratch.face_counts, scratch.corner[0]
    length, width, flipped = corner.length, corner.width, is_flipped(setting, space)
    slack_x, slack_y = setting.contact_gap * length, setting.contact_gap * width
    for side in range(4):
        counts[side] = 0
    for n in range(load.tally[0].placed):
        other = load.placed[n]
        if (other.z1 <= space.z) | (other.x1 < space.x0 - slack_x):
            continue
        x0, x1 = other.x0 - space.x0, other.x1 - space.x0
        y0, y1 = _seen_from(space, flipped, other)
        z0, z1 = other.z0 - space.z, other.z1 - space.z
        in_lane, abreast = (y0 < width) & (y1 > 0), (x0 < length) & (x1 > 0)
        if in_lane & (x1 >= -slack_x) & (x0 <= length + slack_x):
            _note(faces, counts, BEHIND if x1 <= 0 else AHEAD, -x1 if x1 <= 0 else x0, y0, y1, z0, z1)
        elif abreast & (y1 >= -slack_y) & (y0 <= width + slack_y):
            _note(faces, counts, NEAR if y1 <= 0 else FAR, -y1 if y1 <= 0 else y0, x0, x1, z0, z1)
    wall = setting.width - space.y1 if flipped else space.y0
    distances = (np.int64(space.x0), setting.length - space.x0, np.int64(wall), setting.width - wall)
    for side, distance in enumerate(distances):
        if distance <= (slack_x, length + slack_x, slack_y, width + slack_y)[side]:
            _note(faces, counts, side, int(distance), 0, max(length, width), 0, setting.height + 1)
    corner.surveyed = 1


@inlined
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
def find_concerned(setting: Record, load: Load, space: Record, last_stop: int, scratch: Scratch) -> None:
    """Lists the placed blocks that could bar a block from the space. Those at the corner itself set limits."""
    corner = scratch.corner[0]
    corner.flipped, corner.concerned = is_flipped(setting, space), 0
    corner.last_stop, corner.most_press = last_stop, np.inf
    # With full support, a block has taken on the limits of everything under it.
    deepest = space.z if setting.support == 1 and not setting.fixed else 0
    for n in range(load.tally[0].placed):
        other = load.placed[n]
        if other.x1 <= space.x0:
            if (other.z1 <= space.z) | (other.stop >= last_stop):
                continue
        elif other.z1 < deepest or (other.z1 <= space.z and other.x0 >= space.x0 + corner.length):
            continue
        low, high = _seen_from(space, corner.flipped, other)
        if low >= corner.width or high <= 0:
            continue
        scratch.concerned[corner.concerned] = n
        corner.concerned += 1
        if low < setting.least_side and other.x0 < space.x0 + setting.least_side:
            if other.z0 < space.z + setting.least_height:
                corner.last_stop = min(corner.last_stop, other.stop)
            if other.z1 <= space.z:
                corner.most_press = min(corner.most_press, other.bear)


@inlined
def bearing(placed: Array, concerned: Array, corner: Record, space: Record, block: Record) -> float:
    """The pressure that the block's top could take here.

    Negative if the block would crush something, shut in an earlier stop, or be out of reach.
    """
    bear: float = block.bear
    for n in range(corner.concerned):
        other = placed[concerned[n]]
        low, high = _seen_from(space, corner.flipped, other)
        if low >= block.width or high <= 0:
            continue
        if other.z1 <= space.z:
            if other.x0 < space.x0 + block.length:
                bear = min(bear, other.bear - block.press)
                if other.stop < block.stop or bear < 0:
                    return -1.0
        elif other.x0 >= space.x0 or (other.z0 < space.z + block.height and other.stop < block.stop):
            return -1.0
    return bear
