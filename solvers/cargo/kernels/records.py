"""The arrays that the kernels share."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Record = Any


def _record(whole: str, real: str = "") -> np.dtype[Any]:
    fields = [(name, "i4") for name in whole.split()] + [(name, "f8") for name in real.split()]
    return np.dtype(fields, align=True)


# A grid of equal boxes (axis -1, `first` is their kind), or blocks `first` and `second` joined along `axis`.
# `top_*` is the flat part of its top and `edge_*` the least base of a box in it. `press` is the most pressure
# it puts on the floor and `bear` the least its top can still take. Its contents are parts[start:end].
BLOCK = _record(
    "length width height top_length top_width edge_length edge_width box_height"
    " stop group boxes axis first second start end",
    "volume weight press bear cx cy cz",
)
PART = _record("kind count")

# What the choice of a block reads first, kept small for the cache. `*_step` is a side in table steps.
# `ceiling` is the greatest utility from here to the end of the group.
OFFER = np.dtype(
    [(name, "i4") for name in ("length", "width", "height")]
    + [(name, "i2") for name in ("length_step", "width_step", "height_step")]
    + [(name, "f4") for name in ("utility", "ceiling", "press")],
    align=True,
)

# Blocks start:end are for the same stop, and of the same level of importance.
# None of them may end above `roof`, or start on the floor at or beyond `floor_end`.
GROUP = _record("start end stop roof floor_end", "boost")

# A maximal flat rectangle at height z with nothing over it. The live space of least rank is filled next.
SPACE = _record("x0 x1 y0 y1 z", "rank")
DORMANT = 1e300

# `skipped` counts the spaces found useless just before this block was placed.
PLACED = _record("x0 x1 y0 y1 z0 z1 block flipped stop skipped", "bear")
# The cargo for one stop: its moments about the three walls, and how many of its blocks are not fixed.
MASS = _record("added", "weight x y z")
MOVE = _record("block skipped")
BOX = _record("shape_number x y z length width height")

# Something upright beside a space, measured from the corner where blocks go.
FACE = _record("distance low high bottom top")

# The space being filled, with any overhang, and the choice so far: a block must score over `bar`.
CORNER = _record(
    "length width height length_step width_step height_step surveyed flipped concerned last_stop wanted found",
    "per_step most_press bar",
)
# `stop` is the only one being loaded when the setting is `stop_by_stop`.
# The best load's `unbalanced` is the greatest value found, whatever the centre of gravity.
TALLY = _record("spaces placed skipped boxes stop", "value weight unbalanced")

# The vehicle and the manner of loading it. `fixed` boxes were there before.
# `*_low` and `*_high` bound the centre of gravity from `least_weight` up. `front_*` and `rear_*` are the axles.
SETTING = _record(
    "length width height length_step width_step height_step least_side least_height longest_side"
    " fixed ruled balanced stop_by_stop one_sided skipping most_tried branches stride",
    "payload support x_low x_high y_low y_high z_low z_high least_weight front_at front_most rear_at rear_most"
    " enough density y_rank z_rank contact_gap level_bonus stop_penalty",
)
GAIN_STEPS = 1024


class Job(NamedTuple):
    """What stays the same during a search. A set of blocks is a row of bits."""

    setting: Array
    blocks: Array
    offers: Array
    values: Array
    parts: Array
    groups: Array
    fitting: Array  # [axis, steps]: the blocks no longer than that
    usable: Array  # [axis, steps]: how many of these steps a row of boxes can fill
    possible: Array  # [row]: the blocks that need no more of a kind than is left
    row_of: Array  # [first_row[kind] + boxes left]: that row, or -1 if no block needs more
    first_row: Array
    masses: Array  # of the fixed boxes, with a row for every stop, the last stop first
    mass_of: Array  # [group]: its stop's row
    gains: Array  # [0] for the share of a block in contact, [1] for the share of a space kept usable


class Load(NamedTuple):
    """A vehicle part-way through loading."""

    tally: Array
    spaces: Array
    placed: Array
    stock: Array
    pending: Array  # the volume left in each group
    alive: Array  # the blocks whose boxes are all still in stock


class Scratch(NamedTuple):
    corner: Array
    faces: Array  # [side, n]
    face_counts: Array
    concerned: Array  # the placed blocks that a rule could involve
    picks: Array
    scores: Array
    masses: Array
