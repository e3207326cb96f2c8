"""Each product's queue: who leaves before whom, how fast it moves, and whether it foretells anything."""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime

from agent.model.warehouse.planning import Demand
from agent.model.warehouse.state import Warehouse
from agent.model.warehouse.stock import Order, Pallet
from agent.rules.allocation.ranking import rotation_day, tiers
from agent.rules.planning.history import DAY, stays_key
from solvers.rack.live.queue_model import MEMORY_DAYS, DemandRate, faded_days

SITE = "site"
_PRIOR_PALLETS = 10
"""A product is taken to be ordered as the whole site is, with the weight of so many pallets."""
LEAST_IN_TURN = 0.8
UNPROVED_PALLETS = 20


@dataclass(frozen=True, slots=True)
class Queue:
    """One owner's pallets of one product."""

    ahead: dict[str, float]
    """For each pallet that no order has, how many should leave before it."""
    tier: dict[str, str]
    """For each pallet, a name that it shares with those that an order would as soon take."""
    ordered: int
    orders: int
    oldest: datetime


class Queues:
    """Works a queue out again only when `stamp_of` its product has changed."""

    def __init__(
        self, stock_of: Callable[[str], Sequence[Pallet]], stamp_of: Callable[[str], object], equal_days: int
    ) -> None:
        self._stock_of, self._stamp_of, self._equal_days = stock_of, stamp_of, equal_days
        self._known: dict[tuple[str, str | None], tuple[object, Queue]] = {}

    @classmethod
    def of(cls, warehouse: Warehouse) -> "Queues":
        index = warehouse.pallets_of_product
        return cls(index.__getitem__, index.stamp, warehouse.site.planning.equal_expiry_days)

    def queue(self, product: str, owner: str | None, by_name: bool) -> Queue:
        stamp, known = (self._stamp_of(product), by_name), self._known.get((product, owner))
        if known is None or known[0] != stamp:
            pallets = [p for p in self._stock_of(product) if p.customer == owner and stands_in_queue(p)]
            known = self._known[product, owner] = stamp, _line_up(pallets, by_name, self._equal_days)
        return known[1]


def stands_in_queue(pallet: Pallet) -> bool:
    return pallet.product is not None and not (
        pallet.partial or pallet.damaged or pallet.too_warm or pallet.hold
    )


def _line_up(pallets: list[Pallet], by_name: bool, equal_days: int) -> Queue:
    ahead: dict[str, float] = {}
    names: dict[str, str] = {}
    for number, tier in enumerate(tiers(pallets, _turn if by_name else rotation_day, equal_days)):
        free, before = [pallet for pallet in tier if not pallet.order], len(ahead)
        if by_name:
            ahead |= dict.fromkeys((pallet.id for pallet in free), before + (len(free) - 1) / 2)
            continue
        # A chamber that holds only a few is emptied of them first.
        held = Counter(pallet.chamber for pallet in free)
        free.sort(key=lambda pallet: (pallet.chamber is not None, held[pallet.chamber], pallet.chamber))
        ahead |= {pallet.id: before + n for n, pallet in enumerate(free)}
        names |= dict.fromkeys((pallet.id for pallet in tier), f"{stays_key(tier[0])} {number}")
    orders = [pallet.order for pallet in pallets if pallet.order]
    oldest = min((pallet.received_at for pallet in pallets), default=datetime.max.replace(tzinfo=UTC))
    return Queue(ahead, names, len(orders), len(set(orders)), oldest)


def _turn(pallet: Pallet) -> date:
    """Whoever names pallets is taken to name the first to expire or, with no expiry, the first that came."""
    return expiry if (expiry := rotation_day(pallet)) < date.max else pallet.received_at.date()


def is_ordered_by_name(demands: Mapping[str, Demand], key: str) -> bool:
    return _share(demands, key, lambda demand: (demand.named, demand.pallets), 0.0) > 0.5


def follows_queue(demands: Mapping[str, Demand], key: str) -> bool:
    """Whether the product's pallets have been leaving in turn. If not, its usual stay is the better forecast."""
    # The first pallets to leave a new store are its oldest, so orders by name must earn the queue over time.
    unproved = UNPROVED_PALLETS * is_ordered_by_name(demands, SITE)

    def counts(demand: Demand) -> tuple[float, float]:
        return demand.in_turn, demand.in_turn + demand.out_of_turn + unproved * (demand.id == SITE)

    return _share(demands, key, counts, 1.0) >= LEAST_IN_TURN


def _share(
    demands: Mapping[str, Demand], key: str, counts: Callable[[Demand], tuple[float, float]], share: float
) -> float:
    for name, prior in ((SITE, 1), (key, _PRIOR_PALLETS)):
        part, whole = counts(demands[name]) if name in demands else (0, 0)
        share = (part + prior * share) / (whole + prior)
    return share


def rate_of(
    demands: Mapping[str, Demand], key: str, queue: Queue, now: datetime, stay_days: float, notice_days: float
) -> DemandRate:
    """Open orders count too, as the demand of the days for which they give notice."""
    since = demands[SITE].since if SITE in demands else now
    demand = _faded(demands.get(key) or Demand(key, max(since, min(queue.oldest, now)), now), now)
    days = faded_days(max(0.0, (now - demand.since) / DAY)) + notice_days
    stock = len(queue.ahead) + queue.ordered
    return DemandRate.of(demand.lines + queue.orders, demand.pallets + queue.ordered, days, stock, stay_days)


def note_demand(warehouse: Warehouse, pallet: Pallet, order: Order) -> None:
    """The pallet has been loaded for the order."""
    if not stands_in_queue(pallet):
        return
    now, turn = warehouse.now, _turn(pallet)
    mates = [p for p in warehouse.pallets_of_product[pallet.product] if p.customer == pallet.customer]
    left = {_turn(mate) for mate in mates if order.pallets and not mate.order and stands_in_queue(mate)}
    jumped = any((turn - other).days > warehouse.site.planning.equal_expiry_days for other in left)
    # A named pallet with no later one beside it says nothing of how pallets are chosen.
    in_turn = not order.pallets or (not jumped and any(other > turn for other in left))
    site = warehouse.demands.get(SITE) or Demand(SITE, now, now)
    key, since = stays_key(pallet), max(site.since, min(mate.received_at for mate in [pallet, *mates]))
    for demand in (site, warehouse.demands.get(key) or Demand(key, since, now)):
        old = _faded(demand, now)
        warehouse.demands.put(
            replace(
                old,
                last_order=order.id,
                lines=old.lines + (old.last_order != order.id),
                pallets=old.pallets + 1,
                named=old.named + bool(order.pallets),
                in_turn=old.in_turn + in_turn,
                out_of_turn=old.out_of_turn + jumped,
            )
        )


def _faded(demand: Demand, now: datetime) -> Demand:
    kept = math.exp(-max(0.0, (now - demand.at) / DAY) / MEMORY_DAYS)
    counts = (demand.lines, demand.pallets, demand.named, demand.in_turn, demand.out_of_turn)
    return Demand(demand.id, demand.since, now, demand.last_order, *(kept * count for count in counts))
