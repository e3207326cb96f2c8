"""Works a long history a lot or a truck at a time, with the policies' own scoring but not the agent's rules."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from itertools import groupby

import numpy as np

from agent.model.warehouse.layout import Layout
from agent.programs.simulation.history import NOTICE, History
from agent.programs.simulation.ledger import Receipt
from agent.programs.simulation.outlook import Outlook
from agent.programs.simulation.replay import CHAMBER_TRIP, DOCK_TRIP, MINUTE, STAGING_TRIP, Result
from agent.rules.planning.planner import CHAMBERS_AT_ONCE, LARGEST_BATCH
from agent.service.runtime.schedule import latest_night
from config.site import Site
from solvers.rack.live.bulk.racks import Racks
from solvers.rack.live.kernels.bays import NONE, Ints
from solvers.rack.live.situation import NO_LIMIT

_RECEIVED, _PLACED, _DUE_SOON, _RELEASED = range(4)
_DOCK, _CHAMBER, _STAGING = (trip / MINUTE for trip in (DOCK_TRIP, CHAMBER_TRIP, STAGING_TRIP))


@dataclass(slots=True)
class _Truck:
    pallets: Ints
    """Those that are not in staging."""
    staged: int = 0


class BulkShift:
    """Gives a `Result` like that of `Shift`. The forklifts take the work in the order in which it comes."""

    def __init__(self, site: Site, policy: str, forklifts: int, history: History) -> None:
        self._site, self._history, self.result = site, history, Result(policy)
        self._chambers, self._outlook = list(Layout(site).chambers.values()), Outlook(site, history)
        racks = [(c.lanes, NO_LIMIT if c.aisle_slots is None else c.aisle_slots) for c in self._chambers]
        self._racks = Racks(racks, self._outlook, policy, site.planning.horizon_days)
        self._classes = np.full(len(self._outlook.lots), "", object)
        self._has_come = np.zeros(len(self._classes), np.bool_)
        self._waiting: list[Ints] = []
        self._last_of_lot: dict[int, int] = {}
        self._minute, self._free_at = -np.inf, [-np.inf] * forklifts
        self._staging = [area for area in site.areas if area.kind == "staging"]
        self._positions = sum(area.capacity for area in self._staging)
        self._due_soon: dict[int, _Truck] = {}

    def steps(self) -> Iterator[int]:
        """Pauses after each, with the number of the history's events that it stood for."""
        history, planning = self._history, self._site.planning
        for lot in history.opening_lots():
            yield self._receive(lot)
        self.result = Result(self.result.policy)
        trucks = [
            _Truck(np.array([n for _, numbers in load.parts for n in numbers])) for load in history.loads
        ]
        night, lots = None, list(_arrivals(history))
        for at, kind, number in self._timeline(lots):
            if (latest := latest_night(at, planning.nightly_at, self._site.zone)) != night and night:
                self._take_stock(latest)
            night, self._minute = latest, (at - history.start) / MINUTE
            self._outlook.advance(self._outlook.day(at))
            if kind == _RECEIVED:
                yield self._receive(lots[number])
            elif kind == _PLACED:
                self._outlook.order(trucks[number].pallets, self._outlook.day(history.loads[number].at))
            elif kind == _DUE_SOON:
                self._due_soon[number] = trucks[number]
                self._stage()
            else:
                self._due_soon.pop(number, None)
                self._load(trucks[number])
                self._stage()
                yield 2
        self._take_stock(history.end.astimezone(self._site.zone).date() + timedelta(days=1))

    def _timeline(self, lots: list[list[Receipt]]) -> list[tuple[datetime, int, int]]:
        leads = {_PLACED: NOTICE, _RELEASED: timedelta()}
        if self._staging:
            leads[_DUE_SOON] = min(NOTICE, timedelta(seconds=max(area.seconds for area in self._staging)))
        start, loads = self._history.start, list(enumerate(self._history.loads))
        orders = ((max(start, load.at - lead), kind, n) for kind, lead in leads.items() for n, load in loads)
        return sorted([*((lot[0].at, _RECEIVED, n) for n, lot in enumerate(lots)), *orders])

    def _receive(self, lot: list[Receipt]) -> int:
        pallets, name = (
            np.array([r.first + n for r in lot for n in range(r.pallets)]),
            lot[0].product_class or "",
        )
        self._classes[pallets], self._has_come[pallets] = self._site.class_name(name) or name, True
        rest = pallets
        if self.result.policy == "coldpick":
            # The agent sends a driver for the first before it hears of the others. The rivals plan no lots anyway.
            self._outlook.receive(pallets[:1])
            self._put_away(pallets[:1], is_alone=True)
            rest = pallets[1:]
        if len(rest):
            self._outlook.receive(rest)
        for start in range(0, len(rest), LARGEST_BATCH):
            self._put_away(rest[start : start + LARGEST_BATCH])
        return len(pallets)

    def _put_away(self, pallets: Ints, *, is_alone: bool = False) -> None:
        """They are of one class. Those that find no slot wait, and are offered again after each truck."""
        racks, lot, name = self._racks, self._outlook.lots[pallets[0]], self._classes[pallets[0]]
        begun = racks.chamber_of(self._last_of_lot.get(lot, pallets[0]))
        emptiest = np.argsort(-racks.free / racks.capacity, kind="stable").tolist()
        chambers = sorted(
            (c for c in emptiest if racks.free[c] and self._admits(c, name)), key=lambda c: c != begun
        )
        at_once, left = CHAMBERS_AT_ONCE if self.result.policy == "coldpick" else 1, pallets
        to_come = (
            self._outlook.rest_of_lot(pallets[0], racks.held_in(chambers[0])) if is_alone and chambers else 0
        )
        for start in range(0, len(chambers), at_once):
            if not len(left := racks.store(left, chambers[start : start + at_once], to_come)):
                break
        self._last_of_lot[lot] = pallets[-1]
        self._waiting += [left] if len(left) else []
        self._drive([_DOCK] * (len(pallets) - len(left)))

    def _admits(self, chamber: int, name: str) -> bool:
        if listed := self._chambers[chamber].classes:
            return name in listed
        return not name or set(self._classes[self._racks.held_in(chamber)]) <= {name, ""}

    def _stage(self) -> None:
        for truck in self._due_soon.values():
            turn = np.flatnonzero(self._has_come[truck.pallets])[: self._positions]
            if len(turn):
                self._fetch(truck.pallets[turn])
                truck.pallets, truck.staged = np.delete(truck.pallets, turn), truck.staged + len(turn)
                self._positions -= len(turn)

    def _load(self, truck: _Truck) -> None:
        done = max(self._drive([_STAGING] * truck.staged), self._fetch(truck.pallets))
        self.result.truck_minutes.append(done - self._minute)
        self.result.shipped += truck.staged + len(truck.pallets)
        self._positions += truck.staged

    def _fetch(self, pallets: Ints) -> float:
        """Returns the minute at which the last is out. A lane's work falls to one forklift."""
        outlook, racks, equals = self._outlook, self._racks, self._outlook.equals[pallets]
        for equal in () if self._history.names_pallets else np.unique(equals).tolist():
            wanted = pallets[equals == equal]
            racks.choose(wanted, outlook.equals_of(wanted[0]))
        done, afterwards = self._drive([_DOCK] * int((racks.bay_of[pallets] == NONE).sum())), 0
        self._has_come[pallets] = False
        outlook.ship(pallets)
        waiting, self._waiting = self._waiting, []
        for digging in racks.fetch(pallets):
            minutes = _DOCK * digging.picks + _CHAMBER * digging.blockers
            blockers = int(digging.blockers.sum())
            done = max(done, self._drive(minutes[minutes > 0].tolist(), int(digging.picks.sum()) + blockers))
            self.result.reshuffles += blockers + digging.moved_twice
            afterwards += digging.by_aisle + digging.moved_twice
            waiting += list(digging.homeless[:, None])
        self._drive([_CHAMBER] * afterwards)
        for batch in waiting:
            if len(left := batch[self._has_come[batch] & (racks.bay_of[batch] == NONE)]):
                self._put_away(left)
        return done

    def _drive(self, jobs: list[float], trips: int | None = None) -> float:
        """Gives each job, of one trip unless `trips` counts them, to the first free forklift. Returns their end."""
        self.result.trips += len(jobs) if trips is None else trips
        self.result.forklift_minutes += sum(jobs)
        done = self._minute
        for job in jobs:
            end = max(self._minute, self._free_at[0]) + job
            heapq.heapreplace(self._free_at, end)
            done = max(done, end)
        return done

    def _take_stock(self, day: date) -> None:
        in_stacks = sum(area.capacity for area in self._site.areas if area.kind == "stack")
        self.result.end_day(day, self._racks.space_used(), max(0, sum(map(len, self._waiting)) - in_stacks))


def _arrivals(history: History) -> Iterator[list[Receipt]]:
    """The rows of one lot that came at one time."""
    later = (receipt for receipt in history.receipts if not receipt.is_opening)
    return (
        list(lot) for _, lot in groupby(later, lambda receipt: (receipt.at, receipt.product, receipt.lot))
    )
