"""The nightly run, made off the loop on a snapshot: learn from the history, then look for housekeeping."""

import logging
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from agent.model.events.base import Day, Event
from agent.model.warehouse import alerts
from agent.model.warehouse.layout import Chamber
from agent.model.warehouse.planning import Demand, Forecast, HousekeepingMove, RunningSums
from agent.model.warehouse.state import Warehouse
from agent.model.warehouse.stock import Order, Pallet
from agent.model.warehouse.work import Task
from agent.rules import allocation
from agent.rules.planning.forecast import Forecaster, forecast_of
from agent.rules.planning.housekeeping import checksum
from agent.rules.planning.learning import learn
from agent.rules.planning.pacing import paced
from agent.rules.planning.queues import Queues
from agent.rules.planning.situation import describe
from config.site import Site
from solvers.rack.lanes import Move, Slot
from solvers.rack.live.situation import Situation

log = logging.getLogger(__name__)

LAST_NIGHT = "last_night"
MOST_TRIPS = 200
NIGHT_FAILED = alerts.AlertKind("night_failed", "info")


class NightPlanned(Event):
    type = "night.planned"
    internal = True
    night: Day
    forecast: Forecast | None = None
    chores: tuple[HousekeepingMove, ...] = ()
    failed: bool = False


@dataclass(frozen=True)
class Snapshot:
    """Rows are frozen, so copying the references is enough."""

    night: date
    now: datetime
    site: Site
    chambers: list[Chamber]
    shut: frozenset[str]
    pallets: dict[str, Pallet]
    orders: dict[str, Order]
    tasks: list[Task]
    tallies: dict[str, RunningSums]
    demands: dict[str, Demand]
    forecast: Forecast


def take_snapshot(warehouse: Warehouse, night: date) -> Snapshot:
    return Snapshot(
        night,
        warehouse.now,
        warehouse.site,
        list(warehouse.layout.chambers.values()),
        frozenset(warehouse.shut_lanes()),
        warehouse.pallets.copy(),
        warehouse.orders.copy(),
        list(warehouse.tasks),
        warehouse.tallies.copy(),
        warehouse.demands.copy(),
        forecast_of(warehouse),
    )


def search(snapshot: Snapshot) -> NightPlanned:
    """Runs on a worker thread, so it must not touch the warehouse."""
    try:
        return _plan_night(snapshot)
    except Exception:
        log.exception("The nightly run failed")
        return NightPlanned(night=snapshot.night, failed=True)


def _plan_night(snapshot: Snapshot) -> NightPlanned:
    pallets = [snapshot.pallets[name] for name in sorted(snapshot.pallets)]
    tallies = [snapshot.tallies[name] for name in sorted(snapshot.tallies)]
    forecast = learn(snapshot.forecast, tallies, pallets, snapshot.orders, snapshot.now)
    chores: list[HousekeepingMove] = []
    if snapshot.site.planning.frozen_hours and snapshot.site.planning.policy == "coldpick":
        for trips in _housekeeping(snapshot, pallets, forecast):
            for move, expects in trips:
                name, source, target = f"{len(chores):04}", str(move.source), str(move.target)
                chores.append(HousekeepingMove(name, move.pallet, source, target, expects, snapshot.now))
            if len(chores) >= MOST_TRIPS:
                break
    return NightPlanned(night=snapshot.night, forecast=forecast, chores=tuple(chores))


def keep_plan(warehouse: Warehouse, event: NightPlanned) -> None:
    warehouse.set_counter(LAST_NIGHT, event.night.toordinal())
    if event.failed:
        alerts.open_alert(warehouse, NIGHT_FAILED, "-")
    else:
        alerts.close_alert(warehouse, NIGHT_FAILED, "-")
    if event.forecast:
        warehouse.forecasts.put(event.forecast)
    for move in warehouse.housekeeping:
        warehouse.housekeeping.delete(move.id)
    for move in event.chores:
        warehouse.housekeeping.put(move)
    frozen_until = warehouse.now + timedelta(hours=warehouse.site.planning.frozen_hours)
    for order in warehouse.orders_in_state["placed"]:
        if order.lines and order.due >= frozen_until:
            allocation.choose_again(warehouse, order.id)


def _housekeeping(
    snapshot: Snapshot, pallets: list[Pallet], forecast: Forecast
) -> Iterator[list[tuple[Move, int]]]:
    from solvers.rack.live.housekeeping import (
        plan_housekeeping,  # the page imports this module, and not Numba
    )

    settings, in_chamber, of_product = snapshot.site.planning, defaultdict(list), defaultdict(list)
    for pallet in paced(pallets):
        in_chamber[pallet.chamber].append(pallet)
        of_product[pallet.product].append(pallet)
    queues = Queues(of_product.__getitem__, lambda _: 0, settings.equal_expiry_days)
    forecaster = Forecaster(
        snapshot.now, forecast, snapshot.demands, queues, snapshot.orders.get, lambda _: False
    )
    # A large site has more to tidy than one night allows, so each night starts somewhere else.
    seed = snapshot.night.toordinal()
    first = 7919 * seed % len(snapshot.chambers)
    for chamber in snapshot.chambers[first:] + snapshot.chambers[:first]:
        stock = in_chamber[chamber.id]
        situation = describe(snapshot.site, forecaster, chamber, stock, snapshot.tasks, snapshot.shut)
        for moves in plan_housekeeping(situation, settings.horizon_days, settings.housekeeping_cost):
            yield list(_with_checksums(situation, moves))


def _with_checksums(situation: Situation, moves: list[Move]) -> Iterator[tuple[Move, int]]:
    slots = {stay.pallet: stay.place for stay in situation.stays if isinstance(stay.place, Slot)}
    for move in moves:
        assert isinstance(move.source, Slot) and isinstance(move.target, Slot)
        lanes = move.source.lane, move.target.lane
        yield move, checksum(item for item in slots.items() if item[1].lane in lanes)
        slots[move.pallet] = move.target
