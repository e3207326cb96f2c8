"""A site's racks as one set of arrays, worked a lot or a truck at a time."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from solvers.rack.lanes import Lane
from solvers.rack.live.arrangement import Conditions, Pallets
from solvers.rack.live.bays import as_arrays, bays_of
from solvers.rack.live.bulk.placing import Geometry, Rival, arrange
from solvers.rack.live.candidates import CROWDING, MOST_BAYS, spare_strong_slots
from solvers.rack.live.customary import zones_of
from solvers.rack.live.kernels.bays import NONE, Bays, Floats, Ints, dig_out, find_fronts
from solvers.rack.live.kernels.options import cheapest_equal
from solvers.rack.live.kernels.plan import BAY, CELL, PUT_AT
from solvers.rack.live.rolling import MOST_WORK, WORK_A_PALLET

EFFORT = 0.25
"""The share of their usual search that `coldpick` and `grasp` get."""


class Stock(Protocol):
    """What is known of the pallets, by their numbers."""

    products: Ints
    equals: Ints
    """Shared by pallets of which an order would take any."""
    sizes: Floats
    stay_days: float
    notice_days: float

    def describe(self, pallets: Ints) -> Pallets: ...


class Digging(NamedTuple):
    """What fetching some pallets from one chamber took."""

    picks: Ints
    """For each lane, as are `blockers`."""
    blockers: Ints
    by_aisle: int
    moved_twice: int
    """Blockers that found neither a slot nor room in the aisle in time."""
    homeless: Ints


class Racks:
    def __init__(
        self, chambers: Sequence[tuple[Sequence[Lane], int]], stock: Stock, policy: str, horizon_days: float
    ) -> None:
        """Each chamber is its lanes and the room in its aisle."""
        self._stock, self._policy, self._horizon_days, self._seed = stock, policy, horizon_days, 0
        self._aisles = [aisle for _, aisle in chambers]
        lanes = [(number, lane) for number, (own, _) in enumerate(chambers) for lane in own]
        bays = [(n, bay) for n, (_, lane) in enumerate(lanes) for bay in bays_of([lane])]
        self._bays = as_arrays([bay for _, bay in bays], {})
        self._lane_of = np.array([lane for lane, _ in bays])
        self._chamber_of = np.array([chamber for chamber, _ in lanes])[self._lane_of]
        self._rows = [np.flatnonzero(self._chamber_of == number) for number in range(len(chambers))]
        self._room = np.array([len(bay.slots) for _, bay in bays])
        self._turns = np.zeros_like(self._bays.cells)
        for row, (_, bay) in enumerate(bays):
            self._turns[row, : len(bay.slots)] = [1000 * slot.position - slot.level for slot in bay.slots]
        self._zones = np.concatenate([zones_of(own) for own, _ in chambers])[self._lane_of]
        self.capacity = np.bincount(self._chamber_of, self._room)
        self.free = self.capacity.copy()
        self.bay_of = np.full(len(stock.products), NONE)
        self._leaving = np.zeros(len(stock.products), np.bool_)

    def held_in(self, chamber: int) -> Ints:
        cells: Ints = self._bays.cells[self._rows[chamber]]
        return np.asarray(cells[cells != NONE])

    def chamber_of(self, pallet: int) -> int:
        return NONE if self.bay_of[pallet] == NONE else int(self._chamber_of[self.bay_of[pallet]])

    def space_used(self) -> float:
        """The share of all slots that are in lanes with at least one pallet."""
        in_use = np.bincount(self._lane_of, (self._bays.cells != NONE).any(axis=1)) > 0
        return float(self._room[in_use[self._lane_of]].sum() / self._room.sum())

    def store(self, pallets: Ints, chambers: Sequence[int], to_come: int = 0) -> Ints:
        """Returns those that found no slot. Our policy leaves room for so many more like a lone pallet."""
        rows = np.concatenate([self._rows[chamber] for chamber in chambers])
        if self._policy != "coldpick":
            bays = self._part(rows)
            self._put_all(self._rival(bays, rows, pallets), np.arange(len(pallets)), np.arange(len(rows)))
        elif len(rows := self._shortlist(rows, pallets)):
            bays, loose = self._part(rows), np.append(pallets, np.repeat(pallets[-1], to_come))
            places = self._arrange(bays, rows, loose, np.zeros(len(rows), np.int64), 0)
            if to_come:
                planned = sorted(map(tuple, places[places[:, BAY] != NONE][:, [CELL, BAY]].tolist()))
                for cell, bay in planned:
                    bays.cells[bay, cell] = NONE
                equals = self._stock.equals
                begun = ((equals[bays.cells] == equals[pallets[0]]) & (bays.cells != NONE)).any(axis=1)
                for cell, bay in sorted(planned, key=lambda place: not begun[place[1]])[:1]:
                    bays.cells[bay, cell] = pallets[0]
        else:
            return pallets
        self._keep(bays, rows)
        return np.asarray(pallets[self.bay_of[pallets] == NONE])

    def choose(self, wanted: Ints, equals: Ints) -> None:
        """Renames the pallets so that the `wanted` are the easiest to reach of these `equals`, which include them."""
        bay_of, cells, leaving = self.bay_of, self._bays.cells, self._leaving
        at_dock = equals[bay_of[equals] == NONE][: len(wanted)].tolist()
        among, equal = np.unique(bay_of[equals][bay_of[equals] != NONE]), self._stock.equals[wanted[0]]
        for left in range(len(wanted) - len(at_dock), 0, -1):
            leaving[cheapest_equal(self._bays, among, self._stock.equals, equal, left, leaving)] = True
        chosen, named = {*at_dock, *equals[leaving[equals]].tolist()}, set(wanted.tolist())
        for one, other in zip(sorted(chosen - named), sorted(named - chosen), strict=True):
            here, there = cells[bay_of[one]] == one, cells[bay_of[other]] == other
            cells[bay_of[one], here], cells[bay_of[other], there] = other, one
            bay_of[one], bay_of[other] = bay_of[other], bay_of[one]
        leaving[equals], leaving[wanted] = False, True

    def fetch(self, pallets: Ints) -> list[Digging]:
        """Takes the pallets out, and puts back what was in their way."""
        stored = pallets[self.bay_of[pallets] != NONE]
        self._leaving[stored] = True
        chambers = self._chamber_of[self.bay_of[stored]]
        return [self._dig(chamber, stored[chambers == chamber]) for chamber in np.unique(chambers).tolist()]

    def _dig(self, chamber: int, pallets: Ints) -> Digging:
        rows, aisle = self._rows[chamber], self._aisles[chamber]
        rows = self._shortlist(rows, pallets, self.bay_of[pallets]) if self._policy == "coldpick" else rows
        bays = self._part(rows)
        dug, ready = dig_out(bays, self._leaving, NONE)
        lanes, first = self._lane_of[self._rows[chamber]], self._lane_of[self._rows[chamber][0]]
        picks, blockers = (
            np.bincount(self._lane_of[self.bay_of[some]] - first, minlength=lanes[-1] - first + 1)
            for some in (pallets, dug)
        )
        self.bay_of[pallets] = self.bay_of[dug] = NONE
        by_aisle = moved_twice = 0
        if len(dug) and self._policy == "coldpick":
            places = self._arrange(bays, rows, dug, ready, aisle)
            by_aisle, moved_twice = (
                (places[:, PUT_AT] > np.arange(len(dug))).sum(),
                (places[:, BAY] == NONE).sum(),
            )
        elif len(dug):
            rival, waiting = self._rival(bays, rows, dug), np.arange(min(aisle, len(dug)))
            by_aisle = len(waiting)
            for blocker in range(by_aisle, len(dug)):
                if not self._put(rival, blocker, np.flatnonzero(ready <= blocker), waiting):
                    waiting, moved_twice = np.append(waiting, blocker), moved_twice + 1
            self._put_all(rival, waiting, np.arange(len(rows)))
        self._keep(bays, rows)
        left = dug[self.bay_of[dug] == NONE]
        return Digging(
            picks,
            blockers,
            int(by_aisle),
            int(moved_twice),
            self.store(left, [chamber]) if len(left) else left,
        )

    def _shortlist(self, rows: Ints, pallets: Ints, dug: Ints | None = None) -> Ints:
        """The bays to be dug and those with room. Of too many, those with the pallets' like are kept."""
        cells, equals = self._bays.cells[rows], self._stock.equals
        is_dug = np.zeros(len(rows), np.bool_) if dug is None else (rows[:, None] == dug).any(axis=1)
        kept = np.flatnonzero(is_dug | ((cells != NONE).sum(axis=1) < self._room[rows]))
        if len(kept) > MOST_BAYS:
            has_like = (np.isin(equals[cells[kept]], equals[pallets]) & (cells[kept] != NONE)).any(axis=1)
            chance = np.random.default_rng(equals[pallets[0]]).random(len(kept))
            kept = np.sort(kept[np.lexsort((chance, ~has_like, ~is_dug[kept]))[: MOST_BAYS + is_dug.sum()]])
        return rows[kept]

    def _part(self, rows: Ints) -> Bays:
        return Bays._make(table[rows] for table in self._bays)

    def _keep(self, bays: Bays, rows: Ints) -> None:
        find_fronts(bays)
        filled = bays.cells != NONE
        added = filled.sum(axis=1) - (self._bays.cells[rows] != NONE).sum(axis=1)
        self.free -= np.bincount(self._chamber_of[rows], added, len(self.free))
        self._bays.cells[rows], self._bays.fronts[rows] = bays.cells, bays.fronts
        self.bay_of[bays.cells[filled]] = rows[filled.nonzero()[0]]

    def _arrange(self, bays: Bays, rows: Ints, loose: Ints, ready: Ints, aisle: int) -> Ints:
        stock, fills = self._stock, (1 - self.free / self.capacity)[self._chamber_of[rows]]
        bays.travel[:] += CROWDING * fills[:, None] ** 8
        spare_strong_slots(bays, stock.sizes[np.append(loose, bays.cells[bays.cells != NONE])])
        conditions = Conditions(stock.stay_days, stock.notice_days, fills.mean())
        work, self._seed = int(EFFORT * min(WORK_A_PALLET * (len(loose) - 1), MOST_WORK)), self._seed + 1
        return arrange(bays, stock.describe, conditions, loose, ready, aisle, work, self._seed)

    def _rival(self, bays: Bays, rows: Ints, loose: Ints) -> Rival:
        geometry = Geometry(
            self._lane_of[rows] - self._lane_of[rows[0]], self._zones[rows], self._turns[rows]
        )
        return Rival(self._policy, bays, geometry, self._stock.describe, self._stock.products, loose)

    def _put(self, rival: Rival, pallet: int, usable: Ints, waiting: Ints) -> bool:
        self._seed += 1
        return rival.put(pallet, usable, waiting, self._horizon_days, EFFORT, self._seed)

    def _put_all(self, rival: Rival, loose: Ints, usable: Ints) -> None:
        """The last to leave first."""
        loose = loose[np.argsort(-rival.leaves[loose], kind="stable")]
        for turn, pallet in enumerate(loose.tolist()):
            self._put(rival, pallet, usable, loose[turn + 1 :])
