"""Housekeeping trips wait here for an idle forklift. One whose lanes have changed since the night is dropped."""

from collections.abc import Iterable
from datetime import timedelta
from zlib import crc32

from agent.model.warehouse.places import slot_at
from agent.model.warehouse.state import Warehouse
from agent.rules import level_limits
from solvers.rack.lanes import Move, Slot


def checksum(places: Iterable[tuple[str, Slot | str | None]]) -> int:
    """Of some pallets and their slots."""
    return crc32(repr(sorted((pallet, str(slot)) for pallet, slot in places)).encode())


def next_move(warehouse: Warehouse, shut: frozenset[str]) -> Move | None:
    """Each is offered once, so a driver who refuses it is not asked again."""
    stands_for = timedelta(hours=warehouse.site.planning.frozen_hours)
    for move in warehouse.housekeeping if len(warehouse.housekeeping) else ():
        source, target = slot_at(move.source), slot_at(move.target)
        assert source and target
        lanes = {source.lane, target.lane}
        if lanes & shut:
            continue
        warehouse.housekeeping.delete(move.id)
        pallets = [pallet for lane in lanes for pallet in warehouse.pallets_in_lane[lane]]
        if (
            warehouse.now - move.planned_at < stands_for
            and checksum((pallet.id, pallet.slot) for pallet in pallets) == move.expects
            and not warehouse.pallets[move.pallet].damaged
            and warehouse.layout.slot(move.target)
            and level_limits.bears(warehouse, move.target, warehouse.pallets[move.pallet])
            and warehouse.is_possible(move.source, move.target)
        ):
            return Move(move.pallet, source, target)
    return None
