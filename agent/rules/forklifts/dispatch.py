"""Gives each free driver one trip. `_next_trip` has the order in which work is offered."""

from collections.abc import Iterator
from itertools import chain

from agent.model.warehouse import alerts
from agent.model.warehouse.places import DOCK, slot_at
from agent.model.warehouse.state import Warehouse
from agent.model.warehouse.work import Driver
from agent.rules import tasks
from agent.rules.forklifts.fetching import NO_ROOM_TO_DIG, Fetching
from agent.rules.forklifts.placement_reason import placement_reason
from agent.rules.forklifts.storing import Storing
from agent.rules.planning.planner import Planner
from agent.rules.stock import cycle_counts
from agent.rules.tasks import Trip


def dispatch(warehouse: Warehouse, planner: Planner) -> None:
    for alert in warehouse.alerts_of_kind[NO_ROOM_TO_DIG.name]:
        if alert.subject not in warehouse.orders or any(
            task.order == alert.subject for task in warehouse.tasks
        ):
            alerts.close_alert(warehouse, NO_ROOM_TO_DIG, alert.subject)
    for driver in warehouse.drivers_by_need["working", True]:
        if driver.carrying:
            _finish_carrying(warehouse, planner, driver)
    free = sorted(warehouse.drivers_by_need["working", True], key=lambda d: (bool(d.skipped), d.free_since))
    for driver in free:
        trip = _next_trip(warehouse, planner, frozenset(driver.skipped), _is_at_dock(warehouse, driver))
        if trip is None and driver.skipped:
            trip = _next_trip(warehouse, planner, frozenset(), at_dock=False)
        if trip is None:
            return
        _give(warehouse, planner, driver, trip)


def _next_trip(warehouse: Warehouse, planner: Planner, skipped: frozenset[str], at_dock: bool) -> Trip | None:
    fetching, storing = Fetching(warehouse, planner, skipped), Storing(warehouse, planner, skipped)
    if trip := next(storing.warming_work(), None):
        return trip
    if trip := next(fetching.truck_work(), None):
        return (at_dock and storing.take_along(trip)) or trip
    rest = chain(
        _counts(warehouse, skipped),
        fetching.staging_work(only_begun=True),
        storing.aisle_work(),
        storing.area_work(),
        storing.dock_work(),
        fetching.staging_work(only_begun=False),
        storing.housekeeping(),
        cycle_counts.trips(warehouse, storing.shut),
    )
    return next(rest, None)


def _counts(warehouse: Warehouse, skipped: frozenset[str]) -> Iterator[Trip]:
    for pending in warehouse.pending_counts:
        slot = slot_at(pending.id)
        assert slot
        if not any(
            slot.lane in lanes for lanes in (warehouse.tasks_in_lane, warehouse.closed_lanes, skipped)
        ):
            occupant = warehouse.pallets_at.first(pending.id)
            yield Trip("count", pending.pallet or (occupant.id if occupant else None), pending.id, pending.id)


def _is_at_dock(warehouse: Warehouse, driver: Driver) -> bool:
    """Their last trip ended on a truck, and they have had no other since."""
    last = driver.last_trip
    if last is None or not last.pallet_before.order or last.task != f"t{driver.free_since}":
        return False
    pallet = warehouse.pallets.get(last.pallet_before.id)
    return pallet is None or pallet.place == DOCK


def _give(warehouse: Warehouse, planner: Planner, driver: Driver, trip: Trip) -> None:
    slot = slot_at(trip.target) if planner.explains and trip.kind != "count" else None
    why = slot and placement_reason(warehouse, warehouse.pallets[trip.pallet or ""], slot)
    tasks.give(warehouse, driver.id, *trip)
    if why:
        warehouse.tasks.update(warehouse.drivers[driver.id].task or "", why=why)


def _finish_carrying(warehouse: Warehouse, planner: Planner, driver: Driver) -> None:
    pallet = warehouse.pallets[driver.carrying or ""]
    asking = warehouse, planner, frozenset(driver.skipped)
    trip = None if pallet.damaged else Fetching(*asking).onward(pallet) or Storing(*asking).trip_for(pallet)
    if trip:
        _give(warehouse, planner, driver, trip)
    else:
        warehouse.drivers.update(driver.id, carrying=None)
        warehouse.notify(driver.id, "set_down", place=pallet.place)
