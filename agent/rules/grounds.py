"""Notes how the racks stood when a slot was chosen, since tomorrow's forecasts cannot explain today's choice."""

from agent.planning.departures import Departures
from agent.warehouse.layout import chamber_of
from agent.warehouse.state import Warehouse
from agent.warehouse.stock import Pallet
from agent.warehouse.work import Grounds
from solvers.rack.lanes import Slot


def grounds_for(warehouse: Warehouse, pallet: Pallet, slot: Slot) -> Grounds:
    departures = Departures(warehouse)

    def behind(slot: Slot) -> list[Pallet]:
        return [other for other in departures.behind(slot) if other.id != pallet.id]

    def has_clear_slot() -> bool:
        shut = warehouse.shut_lanes() | {pallet.slot and pallet.slot.lane}
        lanes = (
            lane for lane in warehouse.layout.chambers[chamber_of(slot.lane)].lanes if lane.id not in shut
        )
        slots = (other for lane in lanes for other in lane.open_slots(warehouse.filled(lane.id)))
        return any(not departures.sooner(pallet, behind(other)) for other in slots)

    blocked = behind(slot)
    sooner = len(departures.sooner(pallet, blocked))
    mates = [other for other in warehouse.pallets_in_lane[slot.lane] if other.id != pallet.id]
    return Grounds(
        policy=warehouse.site.planning.policy,
        leaves=departures.of(pallet).at,
        order=pallet.order,
        behind=len(blocked),
        sooner=sooner,
        same_lot=sum(bool(pallet.lot) and (m.product, m.lot) == (pallet.product, pallet.lot) for m in mates),
        had_choice=not sooner or has_clear_slot(),
    )
