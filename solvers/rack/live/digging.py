"""What the rival policies share: blockers wait in the aisle while it has room, and go back last to leave first.

That costs the rivals fewer reshuffles than sending each blocker straight to another slot.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from solvers.rack.lanes import AISLE, DOCK, Move, Slot
from solvers.rack.live.chamber import Chamber
from solvers.rack.live.situation import Situation, Stay


class DiggingPolicy(ABC):
    """A policy that differs from the others only in where it puts a pallet."""

    @abstractmethod
    def choose(self, chamber: Chamber, stay: Stay, targets: Sequence[Slot], seed: int) -> Slot:
        """One of `targets`, for a loose pallet."""

    def retrieve(self, situation: Situation, wanted: Sequence[str], seed: int) -> Move | None:
        chamber = Chamber(situation, frozenset(wanted))
        if (way := chamber.way_out(wanted)) is None:
            return None
        stay, blockers = way
        if not blockers:
            return Move(stay.pallet, stay.place, DOCK)
        if situation.aisle_room > 0:
            return Move(blockers[0].pallet, blockers[0].place, AISLE)
        return self._put(chamber, blockers[0], seed)

    def store(self, situation: Situation, loose: Sequence[str], seed: int) -> Move | None:
        chamber = Chamber(situation)
        stays = sorted((chamber.stays[pallet] for pallet in loose), key=lambda stay: -stay.leaves)
        return next(filter(None, (self._put(chamber, stay, seed) for stay in stays)), None)

    def _put(self, chamber: Chamber, stay: Stay, seed: int) -> Move | None:
        if not (targets := chamber.targets(stay)):
            return None
        slot = self.choose(chamber, stay, targets, seed)
        return None if slot.lane in chamber.situation.busy else Move(stay.pallet, stay.place, slot)
