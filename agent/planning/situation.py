"""A chamber as the rack solver sees it."""

from collections.abc import Sequence
from datetime import timedelta

from agent.warehouse.places import AISLE, DOCK, slot_at
from agent.warehouse.state import Warehouse
from agent.warehouse.stock import Pallet
from solvers.rack.live.situation import Situation, Stay

_DAY = timedelta(days=1)
_USUAL_DWELL_DAYS = 14.0


def situation_of(
    warehouse: Warehouse, chamber: str, shut: frozenset[str], arriving: Sequence[Pallet] = ()
) -> Situation:
    """Trips already given are frozen: they count as done."""
    places = {pallet.id: pallet.place for pallet in warehouse.pallets_in_chamber[chamber]}
    for task in warehouse.tasks_in_chamber[chamber]:
        if task.pallet and task.kind == "pick":
            places.pop(task.pallet, None)
        elif task.pallet and task.kind != "count":
            places[task.pallet] = task.target
    places |= {pallet.id: DOCK for pallet in arriving}
    stays = [_stay(warehouse, warehouse.pallets[name], place) for name, place in places.items()]
    return Situation(warehouse.layout.chambers[chamber].lanes, stays, shut)


def _stay(warehouse: Warehouse, pallet: Pallet, place: str) -> Stay:
    where = slot_at(place) or (AISLE if place == AISLE else DOCK)
    product = pallet.product or ""
    if order := warehouse.orders.get(pallet.order):
        called = order.state == "released"
        leaves = 0.0 if called else max(0.01, (order.due - warehouse.now) / _DAY)
        return Stay(pallet.id, where, product, leaves, 0.0, f"order {order.id}", called)
    departs = pallet.departs or pallet.received_at + _USUAL_DWELL_DAYS * _DAY
    leaves = max(1.0, (departs - warehouse.now) / _DAY)
    doubt = leaves * (0.2 if pallet.departs else 0.5)
    return Stay(pallet.id, where, product, leaves, doubt, f"lot {product} {pallet.lot}" if pallet.lot else "")
