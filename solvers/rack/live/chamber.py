"""A situation indexed by lane, with the rules that every policy's trips obey."""

from collections.abc import Collection, Sequence

from solvers.rack.lanes import Lane, Slot
from solvers.rack.live.situation import Situation, Stay


class Chamber:
    def __init__(self, situation: Situation, wanted: Collection[str] = ()) -> None:
        self.situation = situation
        self.lanes: dict[str, Lane] = {lane.id: lane for lane in situation.lanes}
        self.stays = {stay.pallet: stay for stay in situation.stays}
        self.filled: dict[str, dict[Slot, Stay]] = {name: {} for name in self.lanes}
        self.called: dict[str, list[Slot]] = {}
        for stay in situation.stays:
            if isinstance(stay.place, Slot):
                self.filled[stay.place.lane][stay.place] = stay
                if stay.called or stay.pallet in wanted:
                    self.called.setdefault(stay.place.lane, []).append(stay.place)

    def way_out(self, wanted: Sequence[str]) -> tuple[Stay, list[Stay]] | None:
        """The wanted pallet with the fewest blockers, and those in an order in which they can be taken out.

        Each trip for it leaves it one blocker fewer and gives no wanted pallet a new one, so digging ends.
        """
        best: tuple[Stay, list[Stay]] | None = None
        for stay in (self.stays[pallet] for pallet in wanted):
            if isinstance(slot := stay.place, Slot) and slot.lane not in self.situation.shut:
                blockers = self.blockers(stay)
                if best is None or len(blockers) < len(best[1]):
                    best = stay, blockers
        return best

    def lane_to_dig(self, wanted: Sequence[str]) -> list[Stay]:
        """The blockers of all the wanted pallets of one lane: the lane that has fewest.

        Finishing a lane lets the pallets in the aisle go back into it.
        """
        lanes: dict[str, dict[str, Stay]] = {}
        for stay in (self.stays[pallet] for pallet in wanted):
            if isinstance(slot := stay.place, Slot) and slot.lane not in self.situation.shut:
                found = lanes.setdefault(slot.lane, {})
                found |= {other.pallet: other for other in self.blockers(stay) if other.pallet not in wanted}
        return list(min(lanes.values(), key=len).values())

    def blockers(self, stay: Stay) -> list[Stay]:
        if not isinstance(slot := stay.place, Slot):
            return []
        filled = self.filled[slot.lane]
        return [filled[blocker] for blocker in self.lanes[slot.lane].blockers(filled, slot)]

    def targets(self, stay: Stay) -> list[Slot]:
        """The slots to which the pallet may go without blocking a called one, now or once a busy lane is free."""
        return [slot for lane in self.lanes.values() for slot in self._targets_in(lane, stay)]

    def is_target(self, stay: Stay, slot: Slot) -> bool:
        return slot in self._targets_in(self.lanes[slot.lane], stay)

    def _targets_in(self, lane: Lane, stay: Stay) -> list[Slot]:
        if lane.id in self.situation.shut and lane.id not in self.situation.busy:
            return []
        called = [slot for slot in self.called.get(lane.id, ()) if slot != stay.place]
        return [
            slot
            for slot in lane.open_slots([slot for slot in self.filled[lane.id] if slot != stay.place])
            if slot != stay.place
            and lane.bears(slot.level, stay.weight, stay.height)
            and not any(lane.blocks(slot, behind) for behind in called)
        ]

    def blocked_by(self, slot: Slot) -> list[Stay]:
        """The pallets that one put in `slot` would stand in front of."""
        lane = self.lanes[slot.lane]
        return [stay for behind, stay in self.filled[slot.lane].items() if lane.blocks(slot, behind)]
