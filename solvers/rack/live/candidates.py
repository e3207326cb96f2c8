"""The lanes and pallets of one decision, laid out for the kernels. Its size is bounded, whatever the site's."""

import random
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from zlib import crc32

import numpy as np

from solvers.rack.lanes import Slot
from solvers.rack.live.arrangement import Conditions, Pallets
from solvers.rack.live.bays import Bay, as_arrays, bays_of
from solvers.rack.live.kernels.bays import Bays, Floats, Ints
from solvers.rack.live.kernels.futures import DRAWS
from solvers.rack.live.kernels.plan import BAY, CELL, Plan
from solvers.rack.live.situation import Situation, Stay

MOST_BAYS = 100
CROWDING = 0.5
"""What a pallet costs in a chamber that is all but full, where digging has no room left."""
SCARCE_SLOT = 2.0
"""What it costs to use a slot that bears more than others, if every pallet needs such a slot."""


class Candidates:
    """Numbers the `loose` pallets from zero, and those in the bays after them."""

    def __init__(
        self, chambers: Sequence[Situation], loose: Sequence[Stay], closed: Iterable[str] = ()
    ) -> None:
        stored = {s.place: s for chamber in chambers for s in chamber.stays if isinstance(s.place, Slot)}
        shut = {*closed, *(lane for chamber in chambers for lane in chamber.shut - chamber.busy)}
        lanes = [lane for chamber in chambers for lane in chamber.lanes if lane.id not in shut]
        self.bays = _shortlist(bays_of(lanes), stored, loose)
        if not self.bays:
            return
        self.stays = [*loose, *(stored[slot] for bay in self.bays for slot in bay.slots if slot in stored)]
        self.numbers = {stay.pallet: number for number, stay in enumerate(self.stays)}
        slots = {s.place: n for n, s in enumerate(self.stays) if isinstance(s.place, Slot)}
        self.arrays, self.pallets = as_arrays(self.bays, slots), _pallets(self.stays)
        spare_strong_slots(self.arrays, self.pallets.sizes)
        fills = [chamber.fill for chamber in chambers]
        if len(chambers) > 1:
            fill_at = {lane.id: fill for c, fill in zip(chambers, fills, strict=True) for lane in c.lanes}
            self.arrays.travel[:] += np.array([[CROWDING * fill_at[b.lane.id] ** 8] for b in self.bays])
        self.conditions = Conditions(chambers[0].stay_days, chambers[0].notice_days, sum(fills) / len(fills))

    def numbered(self, stays: Iterable[Stay]) -> Ints:
        return np.array([self.numbers[stay.pallet] for stay in stays], np.int64)

    def slots_in(self, plan: Plan) -> dict[str, Slot]:
        """By pallet, back first."""
        rows = sorted(
            (cell, bay, n) for n in plan.loose.tolist() for bay, cell in [plan.places[n, [BAY, CELL]]]
        )
        return {self.stays[n].pallet: self.bays[bay].slots[cell] for cell, bay, n in rows if bay >= 0}

    def cells_of(self, slots: Mapping[str, Slot], plan: Plan) -> Ints:
        """The reverse: rows of pallet, bay and cell, for those of the pallets that are still loose."""
        loose, lanes = set(plan.loose.tolist()), {slot.lane for slot in slots.values()}
        cells = {
            slot: (number, cell)
            for number, bay in enumerate(self.bays)
            if bay.lane.id in lanes
            for cell, slot in enumerate(bay.slots)
        }
        rows = [
            (self.numbers[pallet], *cells[slot])
            for pallet, slot in sorted(slots.items(), key=lambda item: item[1].position)
            if slot in cells and self.numbers.get(pallet) in loose
        ]
        return np.array(sorted(rows, key=lambda row: row[2]), np.int64).reshape(-1, 3)


def spare_strong_slots(bays: Bays, sizes: Floats) -> None:
    """The more pallets need a strong or a tall slot, the less readily one goes to a pallet that does not."""
    for measure in range(2) if sizes.any() else ():
        limits = bays.limits[:, :, measure]
        least = limits[limits > 0].min()
        bays.travel[:] += SCARCE_SLOT * (sizes[:, measure] > least).mean() * (limits > least)


def _shortlist(bays: list[Bay], stored: Mapping[Slot, Stay], loose: Sequence[Stay]) -> list[Bay]:
    """In a large chamber: the bays to be dug, those with room beside the pallets' lots, and others with room."""
    if len(bays) <= MOST_BAYS:
        return bays
    lots = {stay.lot for stay in loose}

    def rank(bay: Bay) -> tuple[bool, bool, bool]:
        stays = [stored[slot] for slot in bay.slots if slot in stored]
        is_full = len(stays) == len(bay.slots)
        return not any(stay.called for stay in stays), is_full, lots.isdisjoint(stay.lot for stay in stays)

    random.Random(min(lots, default="")).shuffle(bays)
    return sorted(bays, key=rank)[:MOST_BAYS]


def _pallets(stays: Sequence[Stay]) -> Pallets:
    lots: dict[str, int] = {}
    figures = np.array([(s.leaves, s.deviation, s.loyalty, s.weight, s.height) for s in stays], np.float32)
    figures = figures.reshape(-1, 5)
    numbers = [lots.setdefault(stay.lot, len(lots)) for stay in stays]
    # A called pallet has been chosen, so it keeps its departure.
    equals = [numbers[n] if s.equal and not s.called else len(lots) + n for n, s in enumerate(stays)]
    draws = np.array([(_row(s.group or s.pallet), _row(s.pallet)) for s in stays], np.int64).reshape(-1, 2)
    return Pallets(
        figures[:, :3].copy(),
        draws,
        np.array(equals, np.int64),
        np.array(numbers, np.int64),
        figures[:, 3:].copy(),
    )


@lru_cache(maxsize=20_000)
def _row(name: str) -> int:
    """By name, so that a pallet has the same futures in one decision as in the next."""
    return crc32(name.encode(errors="replace")) % DRAWS
