"""The pallets that will follow those at the dock, for which a put-away should leave room."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from agent.model.warehouse.state import Warehouse
from agent.model.warehouse.stock import Pallet
from agent.rules.planning.forecast import Forecaster, lot_of
from solvers.rack.live.queue_model import MOST_TO_COME, likely_to_come
from solvers.rack.live.situation import Stay

_AT_ONCE = timedelta(seconds=20)
_SOON = timedelta(hours=12)


def rest_of_lot(
    warehouse: Warehouse, forecaster: Forecaster, loose: Sequence[Pallet], chamber: str, stays: Sequence[Stay]
) -> list[Stay]:
    """Stand-ins for them, if the `loose` pallets are of one lot. The chamber's `stays` include those."""
    free = [pallet for pallet in loose if pallet.is_inbound and pallet.product and not pallet.order]
    if not free or len(loose) > MOST_TO_COME or len(set(map(lot_of, loose))) > 1:
        return []
    latest, names = max(free, key=lambda pallet: pallet.arrival), {pallet.id for pallet in loose}
    lot, of_product = lot_of(latest), warehouse.pallets_of_product[latest.product]
    mates = [mate for mate in of_product if lot_of(mate) == lot]
    count = sum(
        mate.is_inbound and not (mate.order or mate.id in names or mate.id in warehouse.tasks_on_pallet)
        for mate in mates
        if mate.departs == latest.departs
    )
    count += _announced(warehouse, latest) or _likely(
        mates, of_product, warehouse.pallets_in_chamber[chamber]
    )
    stay, stand_ins = next(stay for stay in stays if stay.pallet == latest.id), []
    for behind in range(1, 1 + min(count, MOST_TO_COME + 1 - len(loose))):
        # The real pallet may take a stand-in's slot only if the two are equal, or leave together.
        when = forecaster.leaving(latest, behind) if stay.equal else stay
        stand_ins.append(replace(stay, pallet=f"\n{behind}", leaves=when.leaves, deviation=when.deviation))
    return stand_ins


def _announced(warehouse: Warehouse, pallet: Pallet) -> int:
    if not pallet.lot:
        return 0
    now, lot = warehouse.now, lot_of(pallet)
    return sum(
        (one.arrives or now) <= now + _SOON and now < one.overdue_at
        for one in warehouse.announcements
        if one.pallet.lot == pallet.lot and lot_of(one.pallet) == lot and one.pallet.departs == pallet.departs
    )


def _likely(mates: Sequence[Pallet], of_product: Sequence[Pallet], in_chamber: Sequence[Pallet]) -> int:
    *earlier, last = sorted(mates, key=lambda mate: mate.arrival)
    if last.departs:
        return 0  # the others may have estimates of their own
    if earlier and abs(last.received_at - earlier[-1].received_at) <= _AT_ONCE:
        return 0  # a lot that is booked at once is whole
    own, others = (Counter(map(lot_of, pallets)) for pallets in (of_product, in_chamber))
    del own[lot_of(last)], others[lot_of(last)]
    return likely_to_come(len(mates), own.values(), others.values())
