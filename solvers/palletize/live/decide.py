"""Which pallet a box goes on, and when to fetch boxes from inventory."""

from functools import partial
from typing import NamedTuple

from solvers.palletize.grid import Position
from solvers.palletize.live.floor import Floor, Item, OpenPallet
from solvers.palletize.live.forecast import Forecast
from solvers.palletize.live.position import best_position
from solvers.palletize.live.replan import is_better_mixed, position_rent

SPARE = 2  # Positions kept free for mixed pallets, beyond one for each group that has none.
ROOMY = 0.1  # With no plan, any product gets its own pallet until this share of the floor is in use.
EVIDENCE = 3  # After that it needs this many recent boxes.


class Placement(NamedTuple):
    at: Position
    new_pallet: bool
    mixed: bool


def place_box(floor: Floor, forecast: Forecast, product: str, *, replan: bool = False) -> Placement | None:
    """None if the floor has no room for it. The forecast already counts this box.

    Without `replan`, the per-box rule decides alone.
    """
    item = forecast.demands[product].item
    if own := _started(floor, item, mixed=False):
        return own
    new = partial(_new, floor, forecast, item, replan=replan)
    own = new(mixed=False) if _earns_own_pallet(floor, forecast, item) else None
    if own and not (replan and is_better_mixed(floor, forecast, item, own.at)):
        return own
    return _started(floor, item, mixed=True) or new(mixed=True) or new(mixed=False)


def top_up(floor: Floor, forecast: Forecast, at: Position) -> int:
    """The loose boxes to fetch for this pallet: enough to fill it, unless the plan has more on the way."""
    pallet = floor.open[at]
    if pallet.product is None or not floor.can_fill(at):
        return 0
    demand = forecast.demands[pallet.product]
    return pallet.room if not demand.to_come and demand.loose >= pallet.room else 0


def _started(floor: Floor, item: Item, *, mixed: bool) -> Placement | None:
    """The fullest pallet that may take the box. One that is shut in waits for its last box."""
    fitting = [
        (pallet.room, at)
        for at, pallet in floor.open.items()
        if (
            pallet.product is None and pallet.group == item.group if mixed else pallet.product == item.product
        )
        and (pallet.room > 1 or floor.can_fill(at))
    ]
    return Placement(min(fitting)[1], False, mixed) if fitting else None


def _earns_own_pallet(floor: Floor, forecast: Forecast, item: Item) -> bool:
    if item.mixed_per_pallet is None:
        return True
    demand = forecast.demands[item.product]
    groups = {other.item.group for other in forecast.demands.values() if other.item.mixed_per_pallet}
    served = {pallet.group for pallet in floor.open.values() if pallet.product is None}
    positions = len(floor.free) + len(floor.open) + len(floor.finished)
    roomy = len(floor.open) < ROOMY * positions or 2 * forecast.catalogue <= positions
    if not roomy and len(floor.free) <= len(groups - served) + min(SPARE, positions // 10):
        return False
    if demand.to_come is not None:
        owed = sum(pallet.room for pallet in floor.open.values() if pallet.product == item.product)
        return 1 + demand.to_come + demand.loose - owed >= item.per_pallet
    # A product earns a position when its share of the line is a position's share of the floor.
    return roomy or (demand.lately >= EVIDENCE and forecast.share(item.product) * positions >= 1)


def _new(floor: Floor, forecast: Forecast, item: Item, *, mixed: bool, replan: bool) -> Placement | None:
    capacity = item.mixed_per_pallet if mixed else item.per_pallet
    choices = [at for at in floor.free if floor.grid.admits(at, item.box)]
    if capacity == 1:
        choices = [at for at in choices if floor.can_fill(at)]
    if capacity is None or not choices:
        return None
    pallet = OpenPallet(None if mixed else item.product, item.group, capacity - 1)
    rent = position_rent(floor, forecast) if replan else 0.0
    return Placement(best_position(floor, forecast, pallet, capacity, choices, rent), True, mixed)
