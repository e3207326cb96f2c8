"""The part of a policy that is the same for all: dig out the nearest wanted pallet first."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from solvers.rack.lanes import AISLE, DOCK, Move, Slot
from solvers.rack.live.chamber import Chamber
from solvers.rack.live.situation import Situation, Stay


class DiggingPolicy(ABC):
    """A policy that differs from the others only in where it puts a pallet."""

    @abstractmethod
    def choose(self, chamber: Chamber, stay: Stay, targets: Sequence[Slot], seed: int) -> Slot | None:
        """One of `targets`. For a pallet in a slot, None sends it to the aisle."""

    def retrieve(self, situation: Situation, wanted: Sequence[str], seed: int) -> Move | None:
        chamber = Chamber(situation, frozenset(wanted))
        if (way := chamber.way_out(wanted)) is None:
            return None
        stay, blockers = way
        if not blockers:
            return Move(stay.pallet, stay.place, DOCK)
        stay = blockers[0]
        targets = chamber.targets(stay)
        target = self.choose(chamber, stay, targets, seed) if targets else None
        return Move(stay.pallet, stay.place, target or AISLE)

    def store(self, situation: Situation, loose: Sequence[str], seed: int) -> Move | None:
        if not loose:
            return None
        chamber = Chamber(situation)
        stay = max((chamber.stays[pallet] for pallet in loose), key=lambda stay: stay.leaves)
        targets = chamber.targets(stay)
        target = self.choose(chamber, stay, targets, seed) if targets else None
        return Move(stay.pallet, stay.place, target) if target else None
