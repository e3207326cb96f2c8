"""Which blocks suit a space best.

A block's score is its utility (mostly its volume), times gains for touching its neighbours and for leaving
gaps that boxes can fill, after the VCS function of Araya, Guerrero and Nuñez (2017). Ending level with a
neighbour gains too, because the two tops then carry larger boxes. No gain is over 1, so a block is dropped
as soon as its score falls to the bar.
"""

import math

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from solvers.cargo.kernels.records import GAIN_STEPS, Array, Job, Load, Record, Scratch
from solvers.cargo.kernels.surroundings import (
    AHEAD,
    BEHIND,
    FAR,
    NEAR,
    bearing,
    find_concerned,
    reach,
    survey,
    touch,
)
from solvers.jit import inlined, inner

_CONTACT, _USABLE = range(2)


@inlined
def _gain(gains: Array, kind: int, share: float) -> float:
    gain: float = gains[kind, int(share * GAIN_STEPS)]
    return gain


@inlined
def _kept_usable(usable: Array, corner: Record, offer: Record) -> float:
    """The share of the space that the block, and rows of boxes in the gaps it leaves, could fill."""
    x = offer.length_step + usable[0, corner.length_step - offer.length_step] + 1.0
    y = offer.width_step + usable[1, corner.width_step - offer.width_step] + 1.0
    z = offer.height_step + usable[2, corner.height_step - offer.height_step] + 1.0
    share: float = x * y * z * corner.per_step
    return share


@inlined
def _contact_at_most(setting: Record, corner: Record, offer: Record) -> float:
    length, width, height = 1.0 * offer.length, 1.0 * offer.width, 1.0 * offer.height
    base, side, end = length * width, length * height, width * height
    far = base * (corner.height - height <= setting.contact_gap * height)
    far += side * (corner.width - width <= setting.contact_gap * width)
    far += end * (corner.length - length <= setting.contact_gap * length)
    share: float = 0.5 + 0.5 * far / (base + side + end)
    return share


@inlined
def _neighbour_gain(job: Job, scratch: Scratch, offer: Record) -> float:
    setting, faces, counts = job.setting[0], scratch.faces, scratch.face_counts
    length, width, height = offer.length, offer.width, offer.height
    slack_x, slack_y = setting.contact_gap * length, setting.contact_gap * width
    a, i = touch(faces, counts[BEHIND], BEHIND, slack_x, width, height)
    b, j = touch(faces, counts[AHEAD], AHEAD, slack_x + length, width, height)
    c, k = touch(faces, counts[NEAR], NEAR, slack_y, length, height)
    d, m = touch(faces, counts[FAR], FAR, slack_y + width, length, height)
    roofed = scratch.corner[0].height - height <= setting.contact_gap * height
    base = 1.0 * length * width
    contact = (base + base * roofed + a + b + c + d) / (2 * (base + 1.0 * height * (length + width)))
    level = 0.0 if roofed else min((i + j + k + m) / (length + width), 1.0)
    gain: float = (
        _gain(job.gains, _CONTACT, contact) * (1 + setting.level_bonus * level) / (1 + setting.level_bonus)
    )
    return gain


@inner
def _is_held(setting: Record, space: Record, block: Record) -> bool:
    """Whether even the smallest box, in the corner that overhangs most, would rest on enough."""
    along = 1 - max(block.length - (space.x1 - space.x0), 0) / block.edge_length
    across = 1 - max(block.width - (space.y1 - space.y0), 0) / block.edge_width
    held: bool = min(along, across) > 0.5 and along * across >= setting.support
    return held


@inlined
def _rules_gain(job: Job, load: Load, space: Record, scratch: Scratch, block: Record) -> float:
    """0 if the block breaks a rule. Less than 1 if it cannot bear a stack up to the roof."""
    setting, corner = job.setting[0], scratch.corner[0]
    if load.tally[0].weight + block.weight > setting.payload or not _is_held(setting, space, block):
        return 0.0
    bear = bearing(load.placed, scratch.concerned, corner, space, block)
    if bear < 0:
        return 0.0
    if bear >= setting.density * (corner.height - block.height):
        return 1.0
    return _gain(job.gains, _USABLE, (block.height + bear / setting.density) / corner.height)


@inner
def _insert(corner: Record, picks: Array, scores: Array, block: int, score: float) -> None:
    n = min(corner.found, corner.wanted - 1)
    while n > 0 and scores[n - 1] < score:
        picks[n], scores[n] = picks[n - 1], scores[n - 1]
        n -= 1
    picks[n], scores[n] = block, score
    corner.found = min(corner.found + 1, corner.wanted)
    if corner.found == corner.wanted:
        corner.bar = scores[corner.found - 1]


@inlined
def _weigh(job: Job, load: Load, space: Record, scratch: Scratch, b: int, boost: float) -> None:
    setting, corner, offer = job.setting[0], scratch.corner[0], job.offers[b]
    score = offer.utility * boost * _gain(job.gains, _USABLE, _kept_usable(job.usable, corner, offer))
    if score <= corner.bar:
        return
    if score * _gain(job.gains, _CONTACT, _contact_at_most(setting, corner, offer)) <= corner.bar:
        return
    if setting.ruled:
        score *= _rules_gain(job, load, space, scratch, job.blocks[b])
        if score <= corner.bar:
            return
    if not corner.surveyed:
        survey(setting, load, space, scratch)
    score *= _neighbour_gain(job, scratch, offer)
    if score > corner.bar:
        _insert(corner, scratch.picks, scratch.scores, b, score)


@inlined
def _scan(job: Job, load: Load, space: Record, scratch: Scratch, group: Record, boost: float) -> None:
    """Weighs the blocks of a group that are in stock and fit, the largest first."""
    corner = scratch.corner[0]
    tries = job.setting[0].most_tried + corner.wanted
    x, y, z = corner.length_step, corner.width_step, corner.height_step
    z = min(z, (group.roof - space.z) // job.setting[0].height_step)
    for word in range(group.start >> 6, (group.end + 63) >> 6):
        bits = load.alive[word] & job.fitting[0, x, word] & job.fitting[1, y, word] & job.fitting[2, z, word]
        while bits:
            b = (word << 6) + np.int64(trailing_zeros(bits))
            bits &= bits - np.uint64(1)
            if b < group.start or b >= group.end:
                continue
            offer = job.offers[b]
            if offer.ceiling * boost <= corner.bar or (tries <= 0 and corner.found):
                return
            if offer.press > corner.most_press:
                continue
            if (
                offer.length <= corner.length
                and offer.width <= corner.width
                and offer.height <= corner.height
            ):
                if job.setting[0].ruled and corner.concerned < 0:
                    find_concerned(job.setting[0], load, space, group.stop, scratch)
                    if group.stop > corner.last_stop:
                        return
                _weigh(job, load, space, scratch, b, boost)  # type: ignore[arg-type]
                tries -= 1


@inner
def choose(job: Job, load: Load, space: Record, wanted: int, scratch: Scratch) -> int:
    """Puts up to `wanted` legal blocks in scratch.picks, best first, and returns how many."""
    setting, corner = job.setting[0], scratch.corner[0]
    corner.length, corner.width = reach(setting, load, space)
    corner.height = setting.height - space.z
    corner.length_step = corner.length // setting.length_step
    corner.width_step = corner.width // setting.width_step
    corner.height_step = corner.height // setting.height_step
    corner.per_step = 1 / ((corner.length_step + 1.0) * (corner.width_step + 1) * (corner.height_step + 1))
    corner.wanted, corner.found, corner.surveyed, corner.bar = wanted, 0, 0, 0.0
    corner.concerned, corner.most_press = -1, np.inf
    waiting = 0.0
    for g in range(len(job.groups)):
        group = job.groups[g]
        if group.roof <= space.z or (space.z == 0 and space.x0 >= group.floor_end):
            continue
        if load.pending[g] > 0.5 and (not setting.stop_by_stop or group.stop == load.tally[0].stop):
            # The groups before this one are for later stops, and it would shut them out.
            discount = math.exp(-min(setting.stop_penalty * waiting, 200.0)) if waiting else 1.0
            if corner.concerned < 0 or group.stop <= corner.last_stop:
                _scan(job, load, space, scratch, group, group.boost * discount)
            waiting += load.pending[g] * group.boost
    found: int = corner.found
    return found
