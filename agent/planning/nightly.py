"""The nightly run: a longer look at every chamber, made off the loop on a snapshot."""

from dataclasses import dataclass
from datetime import date

from agent.events.base import Day, Event
from agent.planning.situation import situation_of
from agent.rules import allocation
from agent.warehouse.state import Warehouse
from solvers.rack.live.situation import Situation

LAST_NIGHT = "last_night"


class NightPlanned(Event):
    type = "night.planned"
    internal = True
    night: Day


@dataclass(frozen=True)
class Snapshot:
    night: date
    chambers: dict[str, Situation]


def take_snapshot(warehouse: Warehouse, night: date) -> Snapshot:
    shut = frozenset(warehouse.shut_lanes())
    return Snapshot(night, {name: situation_of(warehouse, name, shut) for name in warehouse.layout.chambers})


def search(snapshot: Snapshot) -> NightPlanned:
    """Runs on a worker thread, so it must not touch the warehouse."""
    return NightPlanned(night=snapshot.night)


def keep_plan(warehouse: Warehouse, event: NightPlanned) -> None:
    warehouse.set_counter(LAST_NIGHT, event.night.toordinal())
    for order in warehouse.orders_in_state["placed"]:
        allocation.choose_again(warehouse, order.id)
