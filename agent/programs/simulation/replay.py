"""Works a script under one policy, with drivers who do as told and take a fixed time over each trip."""

import heapq
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from statistics import fmean
from typing import NamedTuple

from agent.model.events.base import Event
from agent.model.events.drivers import OperatorJoined, TaskConfirmed
from agent.model.events.system import AreaTimeCame
from agent.model.warehouse.places import DOCK, area_kind, slot_at
from agent.model.warehouse.state import Warehouse
from agent.model.warehouse.stock import Pallet
from agent.model.warehouse.work import Task
from agent.programs.simulation.script import Script
from agent.rules import handlers
from agent.rules.areas import clock
from agent.rules.planning import nightly
from agent.rules.planning.planner import Planner
from agent.service.runtime.schedule import latest_night
from config.orders import Orders
from config.site import Site
from solvers.rack.lanes import Move

MINUTE = timedelta(minutes=1)
DOCK_TRIP, CHAMBER_TRIP, STAGING_TRIP = 2 * MINUTE, MINUTE, MINUTE


class Day(NamedTuple):
    """The running totals when a day's work ended."""

    day: date
    shipped: int
    reshuffles: int
    housekeeping: int
    trips: int
    forklift_minutes: float
    trucks: int
    unstored: int


@dataclass
class Result:
    """What some work cost under one policy."""

    policy: str
    shipped: int = 0
    reshuffles: int = 0
    """Every pallet taken out of a slot and not shipped, housekeeping included."""
    housekeeping: int = 0
    trips: int = 0
    forklift_minutes: float = 0
    truck_minutes: list[float] = field(default_factory=list)
    space: list[float] = field(default_factory=list)
    """Each night, the share of all slots that are in lanes with at least one pallet."""
    days: list[Day] = field(default_factory=list)
    unstored: int = 0
    """Pallets for which there was no slot at the end."""

    def until(self, last: date) -> "Result":
        """As it stood on an earlier day."""
        days = [day for day in self.days if day.day <= last]
        _, shipped, reshuffles, housekeeping, trips, minutes, trucks, unstored = days[-1]
        lists = self.truck_minutes[:trucks], self.space[: len(days)], days
        return Result(self.policy, shipped, reshuffles, housekeeping, trips, minutes, *lists, unstored)

    def end_day(self, day: date, space: float, unstored: int) -> None:
        self.space.append(space)
        self.unstored, counts = unstored, (self.shipped, self.reshuffles, self.housekeeping, self.trips)
        self.days.append(Day(day, *counts, self.forklift_minutes, len(self.truck_minutes), unstored))

    def count(self, task: Task) -> None:
        is_reshuffle = slot_at(task.source) is not None and task.kind not in ("pick", "stage")
        self.trips += 1
        self.forklift_minutes += trip_time(task) / MINUTE
        self.shipped += task.kind == "pick"
        self.reshuffles += is_reshuffle
        self.housekeeping += is_reshuffle and task.order is None

    @property
    def per_100_shipped(self) -> float:
        return 100 * self.reshuffles / max(self.shipped, 1)

    @property
    def minutes_a_truck(self) -> float:
        return fmean(self.truck_minutes or [0])

    @property
    def space_used(self) -> float:
        return 100 * fmean(self.space or [0])


def trip_time(task: Task) -> timedelta:
    """Staging lies by the doors, so it is as far from the racks as the dock is, and next to the trucks."""
    ends = {area_kind(place) or place for place in (task.source, task.target)}
    if "staging" in ends and ends <= {"staging", DOCK}:
        return STAGING_TRIP
    return DOCK_TRIP if ends & {DOCK, "staging", "stack"} else CHAMBER_TRIP


def replay(
    site: Site, script: Script, policy: str, forklifts: int, on_event: Callable[[], None] = lambda: None
) -> Result:
    shift = Shift(site, policy, forklifts, script[0][0])
    for _ in shift.work(script):
        on_event()
    return shift.result


class _QuickPlanner(Planner):
    """Makes the same trips, without the work that changes none of them."""

    explains = False

    def retrieve(
        self,
        warehouse: Warehouse,
        chamber: str,
        wanted: Sequence[Pallet],
        shut: frozenset[str],
        busy: frozenset[str] = frozenset(),
    ) -> Move | None:
        # Every policy first takes a pallet that nothing blocks, so the chamber need not be described to it.
        for pallet in wanted:
            if pallet.slot and pallet.slot.lane not in shut and not warehouse.blockers(pallet):
                return Move(pallet.id, pallet.slot, DOCK)
        return super().retrieve(warehouse, chamber, wanted, shut, busy)


class Shift:
    """A warehouse that starts empty, with its drivers."""

    def __init__(self, site: Site, policy: str, forklifts: int, start: datetime) -> None:
        # A script does not say where its trucks stood, which pallets came warm, or whose its orders were.
        areas = tuple(area for area in site.areas if area.kind != "tunnel")
        planning = site.planning.model_copy(update={"policy": policy})
        changes = {"planning": planning, "areas": areas, "doors": (), "orders": Orders(owners="ignored")}
        self.site = site = site.model_copy(update=changes)
        self.warehouse, self.planner = Warehouse(site), _QuickPlanner(site)
        self.result = Result(policy)
        self._under_way: list[tuple[datetime, str]] = []
        self._looks: list[datetime] = []
        self._night: date | None = None
        for number in range(forklifts):
            self.apply(start, OperatorJoined(operator=f"driver{number}"))

    def stock(self, at: datetime, events: Iterable[Event]) -> None:
        """Puts away pallets that were there before the work began, in no time and at no cost."""
        for event in events:
            self.apply(at, event)
        while self._under_way:
            if task := self.warehouse.tasks.get(heapq.heappop(self._under_way)[1]):
                self.apply(at, TaskConfirmed.model_construct(operator=task.operator, task=task.id))

    def work(self, script: Iterable[tuple[datetime, Event]]) -> Iterator[None]:
        """Pauses after each event."""
        for at, event in script:
            self.work_until(at)
            self.apply(at, event)
            yield
        self.work_until(None)
        self.take_stock(self.warehouse.now.astimezone(self.site.zone).date() + timedelta(days=1))

    def apply(self, at: datetime, event: Event) -> None:
        warehouse = self.warehouse
        warehouse.now = at
        handlers.apply_event(warehouse, self.planner, event)
        for task in warehouse.tasks.changed.values():
            if task and task.state == "standing":
                heapq.heappush(self._under_way, (at + trip_time(task), task.id))
        for order in warehouse.orders.changed.values():
            if order and order.released_at and order.state == "shipped":
                self.result.truck_minutes.append((at - order.released_at) / MINUTE)
        for moment in clock.coming(warehouse).difference(self._looks):
            heapq.heappush(self._looks, moment)
        warehouse.unit_of_work.commit()

    def work_until(self, end: datetime | None) -> None:
        self._drive_until(end)
        if end and (night := latest_night(end, self.site.planning.nightly_at, self.site.zone)) != self._night:
            began = datetime.combine(night, self.site.planning.nightly_at, self.site.zone)
            self.warehouse.now = max(self.warehouse.now, began.astimezone(end.tzinfo))
            if self._night:
                self.take_stock(night)
                self.apply(self.warehouse.now, nightly.search(nightly.take_snapshot(self.warehouse, night)))
                self._drive_until(end)
            self._night = night

    def take_stock(self, day: date) -> None:
        lanes = self.warehouse.layout.lanes.values()
        in_use = sum(lane.capacity for lane in lanes if lane.id in self.warehouse.pallets_in_lane)
        unstored = sum(not (pallet.slot or area_kind(pallet.place)) for pallet in self.warehouse.pallets)
        self.result.end_day(day, in_use / sum(lane.capacity for lane in lanes), unstored)

    def _drive_until(self, end: datetime | None) -> None:
        while end and self._looks and self._looks[0] <= end:
            self._finish_trips(self._looks[0])
            self.apply(max(heapq.heappop(self._looks), self.warehouse.now), AreaTimeCame())
        self._finish_trips(end)

    def _finish_trips(self, end: datetime | None) -> None:
        while self._under_way and (end is None or self._under_way[0][0] <= end):
            at, name = heapq.heappop(self._under_way)
            if task := self.warehouse.tasks.get(name):
                self.result.count(task)
                self.apply(at, TaskConfirmed.model_construct(operator=task.operator, task=task.id))
