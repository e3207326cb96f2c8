"""Racks on which a policy's trips are followed."""

import random
from dataclasses import replace

from solvers.rack.lanes import DOCK, Lane, Slot
from solvers.rack.live.situation import Situation, Stay


class Floor:
    """Random lanes, with holes unless full, on which every trip is checked against the lane rules."""

    def __init__(self, rng, fill):
        kinds = ["drive-in", "drive-in", "shuttle", "push-back"]
        shapes = [(rng.randint(1, 4), rng.randint(1, 5), rng.choice(kinds)) for _ in range(rng.randint(1, 5))]
        self.rng, self.stays = rng, {}
        self.lanes = {f"L{n}": Lane(f"L{n}", *shape) for n, shape in enumerate(shapes)}
        for lane in self.lanes.values():
            for level in range(1, lane.levels + 1):
                for position in range(1, lane.depth + 1):
                    if rng.random() < fill:
                        self.add(f"P{len(self.stays)}", Slot(lane.id, level, position))

    @classmethod
    def of(cls, lanes, stays):
        floor = cls(random.Random(0), 0)
        floor.lanes, floor.stays = {lane.id: lane for lane in lanes}, {stay.pallet: stay for stay in stays}
        return floor

    def add(self, name, place):
        leaves, doubt = self.rng.uniform(-2, 20), self.rng.choice([0, 1, 5])
        self.stays[name] = Stay(
            name, place, self.rng.choice("abc"), leaves, doubt, self.rng.choice(["", "g"])
        )

    def filled(self, lane):
        return [s.place for s in self.stays.values() if isinstance(s.place, Slot) and s.place.lane == lane]

    def blocks_a_called_pallet(self, slot):
        called = [s.place for s in self.stays.values() if s.called and s.place in self.filled(slot.lane)]
        return any(self.lanes[slot.lane].blockers([slot], behind) for behind in called)

    def room(self, shut):
        lanes = [lane for lane in self.lanes.values() if lane.id not in shut]
        slots = [slot for lane in lanes for slot in lane.open_slots(self.filled(lane.id))]
        return [slot for slot in slots if not self.blocks_a_called_pallet(slot)]

    def situation(self, shut=frozenset()):
        return Situation(list(self.lanes.values()), list(self.stays.values()), shut)

    def follow(self, move, shut=frozenset()):
        stay = self.stays.pop(move.pallet)
        assert stay.place == move.source != move.target
        if isinstance(move.source, Slot):
            assert move.source.lane not in shut
            assert not self.lanes[move.source.lane].blockers(self.filled(move.source.lane), move.source)
        if isinstance(move.target, Slot):
            assert move.target in self.room(shut)
        if move.target != DOCK:
            self.stays[move.pallet] = replace(stay, place=move.target)
