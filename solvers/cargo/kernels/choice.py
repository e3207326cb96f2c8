"""Which blocks suit a space best.

A block's score is its appeal (mostly its volume), times gains for touching its neighbours and for leaving
gaps that boxes can fill, after the VCS function of Araya, Guerrero and Nuñez (2017). Ending level with a
neighbour gains too, because the two tops then carry larger boxes.
"""

import math

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from solvers.cargo.kernels.records import GAIN_STEPS, Job, Load, Record, Scratch, inner
from solvers.cargo.kernels.spaces import is_flipped
from solvers.cargo.kernels.surroundings import AHEAD, BEHIND, FAR, NEAR, harms, reach, survey, touch


@inner
def _contact(setting: Record, scratch: Scratch, offer: Record, roofed: bool) -> tuple[float, float]:
    """The area of the block's sides in contact, and the share of its top edge that is level."""
    faces, counts = scratch.faces, scratch.face_counts
    slack_x, slack_y = setting.nearness * offer.length, setting.nearness * offer.width
    a, i = touch(faces, counts[BEHIND], BEHIND, slack_x, offer.width, offer.height)
    b, j = touch(faces, counts[AHEAD], AHEAD, slack_x + offer.length, offer.width, offer.height)
    c, k = touch(faces, counts[NEAR], NEAR, slack_y, offer.length, offer.height)
    d, m = touch(faces, counts[FAR], FAR, slack_y + offer.width, offer.length, offer.height)
    return a + b + c + d, 0.0 if roofed else min((i + j + k + m) / (offer.length + offer.width), 1.0)


@inner
def _is_held(setting: Record, space: Record, block: Record) -> bool:
    """Whether even the smallest box, in the corner that overhangs most, would rest on enough."""
    along = 1 - max(block.length - (space.x1 - space.x0), 0) / block.edge_length
    across = 1 - max(block.width - (space.y1 - space.y0), 0) / block.edge_width
    held: bool = min(along, across) > 0.5 and along * across >= setting.support
    return held


@inner
def _insert(scratch: Scratch, found: int, wanted: int, block: int, score: float) -> int:
    n = min(found, wanted - 1)
    while n > 0 and scratch.scores[n - 1] < score:
        scratch.picks[n], scratch.scores[n] = scratch.picks[n - 1], scratch.scores[n - 1]
        n -= 1
    scratch.picks[n], scratch.scores[n] = block, score
    return min(found + 1, wanted)


@inner
def choose(job: Job, load: Load, space: Record, wanted: int, scratch: Scratch) -> int:
    """Puts up to `wanted` legal blocks in scratch.picks, best first, and returns how many."""
    setting = job.setting[0]
    length, width = reach(setting, load, space)
    height = setting.height - space.z
    nx, ny, nz = length // setting.length_step, width // setting.width_step, height // setting.height_step
    per_step = GAIN_STEPS / ((nx + 1.0) * (ny + 1.0) * (nz + 1.0))
    spare_weight = setting.payload - load.tally[0].weight
    found, concerned, bar, waiting = 0, -1, 0.0, 0.0
    for g in range(len(job.groups)):
        group = job.groups[g]
        if load.pending[g] < 0.5:
            continue
        # Cargo for later stops that is still waiting would be shut out by this group.
        boost = group.boost * math.exp(-min(setting.patience * waiting, 200.0)) if waiting else group.boost
        waiting += load.pending[g]
        tries = setting.most_tried + wanted
        for word in range(group.start >> 6, (group.end + 63) >> 6):
            bits = (
                load.alive[word]
                & job.fitting[0, nx, word]
                & job.fitting[1, ny, word]
                & job.fitting[2, nz, word]
            )
            while bits:
                b = (word << 6) + np.int64(trailing_zeros(bits))
                bits &= bits - np.uint64(1)
                if b < group.start or b >= group.end:
                    continue
                offer = job.offers[b]
                if offer.ceiling * boost <= bar or (tries <= 0 and found):
                    tries = -1
                    break
                if (offer.length > length) | (offer.width > width) | (offer.height > height):
                    continue
                tries = max(tries - 1, 0)
                kept_x = offer.length_step + job.usable[0, nx - offer.length_step] + 1.0
                kept_y = offer.width_step + job.usable[1, ny - offer.width_step] + 1.0
                kept_z = offer.height_step + job.usable[2, nz - offer.height_step] + 1.0
                score = offer.appeal * boost * job.gains[1, int(kept_x * kept_y * kept_z * per_step)]
                if score <= bar:
                    continue
                base, side, end = (
                    1.0 * offer.length * offer.width,
                    1.0 * offer.length * offer.height,
                    1.0 * offer.width * offer.height,
                )
                roofed = height - offer.height <= setting.nearness * offer.height
                per_area = 0.5 * GAIN_STEPS / (base + side + end)
                flat = base + base * roofed
                at_most = flat + side + end
                at_most += end * (length - offer.length <= setting.nearness * offer.length)
                at_most += side * (width - offer.width <= setting.nearness * offer.width)
                if score * job.gains[0, int(at_most * per_area)] <= bar:
                    continue
                if concerned < 0:
                    concerned = survey(setting, load, space, length, width, scratch)
                if setting.ruled:
                    block = job.blocks[b]
                    if block.weight > spare_weight or not _is_held(setting, space, block):
                        continue
                    if harms(load, scratch.concerned, concerned, space, is_flipped(setting, space), block):
                        continue
                    if block.bear < setting.density * (height - offer.height):
                        share = (offer.height + block.bear / setting.density) / height
                        score *= job.gains[1, int(share * GAIN_STEPS)]
                area, level = _contact(setting, scratch, offer, roofed)
                score *= job.gains[0, int((flat + area) * per_area)]
                score *= (1 + setting.levelling * level) / (1 + setting.levelling)
                if score > bar:
                    found = _insert(scratch, found, wanted, b, score)
                    if found == wanted:
                        bar = scratch.scores[found - 1]
            if tries < 0:
                break
    return found
