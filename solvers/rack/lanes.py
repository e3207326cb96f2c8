"""The geometry of a lane: what blocks a pallet, and where one may be put.

Level 1 is the floor and position 1 is the back. Real racks have holes, so every rule here accepts
any set of filled slots, and none of them offers a slot that would make a new hole.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Final, Literal, NamedTuple, Self

RackType = Literal["drive-in", "shuttle", "push-back"]

DOCK: Final = "dock"
AISLE: Final = "aisle"


class Slot(NamedTuple):
    lane: str
    level: int
    position: int

    def __str__(self) -> str:
        return f"{self.lane}-{self.level}-{self.position}"

    @classmethod
    def parse(cls, place: str) -> Self | None:
        """The slot that `LANE-LEVEL-POSITION` names, or None for any other text."""
        lane, *numbers = place.rsplit("-", 2)
        if len(numbers) != 2 or not all(n.isascii() and n.isdigit() and len(n) < 5 for n in numbers):
            return None
        return cls(lane, int(numbers[0]), int(numbers[1]))


class Move(NamedTuple):
    """One forklift trip. A place is a slot, `DOCK` or `AISLE`."""

    pallet: str
    source: Slot | str
    target: Slot | str

    @property
    def is_reshuffle(self) -> bool:
        return isinstance(self.source, Slot) and self.target != DOCK


@dataclass(frozen=True, slots=True)
class Lane:
    id: str
    levels: int
    depth: int
    type: RackType = "drive-in"

    @property
    def capacity(self) -> int:
        return self.levels * self.depth

    @property
    def lower_levels_block(self) -> bool:
        """A forklift enters a drive-in lane along the floor; other racks serve each level from the face."""
        return self.type == "drive-in"

    def has(self, slot: Slot) -> bool:
        return slot.lane == self.id and 1 <= slot.level <= self.levels and 1 <= slot.position <= self.depth

    def blockers(self, filled: Collection[Slot], slot: Slot) -> list[Slot]:
        """Those of the lane's `filled` slots that are in the way, in an order in which they can be emptied."""
        lowest = 1 if self.lower_levels_block else slot.level
        in_the_way = [s for s in filled if lowest <= s.level <= slot.level and s.position > slot.position]
        return sorted(in_the_way, key=lambda s: (-s.position, s.level))

    def open_slots(self, filled: Collection[Slot]) -> list[Slot]:
        """Where a pallet may be put, given the lane's `filled` slots: at most one slot a level."""
        fronts = [0] * self.levels
        for slot in filled:
            fronts[slot.level - 1] = max(fronts[slot.level - 1], slot.position)
        return [
            Slot(self.id, below + 1, front + 1)
            for below, front in enumerate(fronts)
            if front < self.depth and (not self.lower_levels_block or _keeps_the_way_in(fronts, below))
        ]


def _keeps_the_way_in(fronts: list[int], level: int) -> bool:
    """The level's next slot can be reached, and filling it shuts off no empty slot above."""
    front = fronts[level]
    return all(f <= front + 1 for f in fronts[:level]) and all(f >= front for f in fronts[level + 1 :])
