"""What the playout charges for each kind of loss. `python -m solvers.rack.live.fitting` prints these figures."""

from typing import NamedTuple


class Prices(NamedTuple):
    """In reshuffles. Times are squeezed between 0, which is now, and 1, which is never."""

    move: float
    """A pallet in the way."""
    move_again: float
    """More for each unit of time that it then stays, since it may be in the way again."""
    move_late: float
    """Less for each unit of time until it is moved, since plans may change."""
    cut: float
    """A departure that cuts a free slot's time in two."""
    cut_window: float
    """The window at which half of that is lost."""
    own: float
    """The same for the slot that the departure frees."""
    idle: float
    """A slot that is free now."""
    idle_window: float
    cut_late: float
    scale: float
    """The power by which a loss grows with the number of slots that share it."""
    crowding: float
    """How fast room gets dearer as the chamber fills."""


STACKS = Prices(0.87, 2.53, 0.366, 0.436, 0.166, 1.23, 0.136, 0.0922, 0.646, 0.997, 0.691)
"""For `column` and `face`, and for shuttle and push-back racks."""
UNDER = Prices(0.832, 1.93, 0.226, 0.481, 0.208, 1.47, 0.087, 0.092, 0.588, 1.1, 1.12)
