"""When one pallet will leave, given what the site has learned."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple, Self

from agent.model.warehouse.planning import Demand, Forecast
from agent.model.warehouse.state import Warehouse
from agent.model.warehouse.stock import Order, Pallet
from agent.rules.planning.history import DAY, log_estimate, stays_key
from agent.rules.planning.queues import (
    Queue,
    Queues,
    follows_queue,
    is_ordered_by_name,
    rate_of,
    stands_in_queue,
)
from solvers.rack.live.queue_model import DemandRate
from solvers.rack.live.stay_model import LogStay

PRODUCT_VARIANCE, CUSTOMER_VARIANCE = 0.2, 0.03
"""How far one not yet seen may be from the site's mean."""
_WILD_DEVIATIONS = 4
LOYALTY_WITHOUT_ESTIMATE = 0.75
_STAYS_ON_HOLD = 3


def stay_of(forecast: Forecast, pallet: Pallet) -> LogStay:
    """As it could be foreseen on arrival."""
    product, product_variance = forecast.products.get(pallet.product or "", (0.0, PRODUCT_VARIANCE))
    unseen = (0.0, CUSTOMER_VARIANCE if pallet.customer else 0.0)
    customer, customer_variance = forecast.customers.get(pallet.customer or "", unseen)
    usual = LogStay(
        forecast.mean + product + customer, forecast.variance + product_variance + customer_variance
    )
    if (estimate := log_estimate(pallet)) is None:
        return usual
    told = LogStay(estimate + forecast.estimate_bias, forecast.estimate_variance)
    # Far from the usual, the estimate says that this pallet is not a usual one.
    is_unusual = (told.mean - usual.mean) ** 2 > _WILD_DEVIATIONS**2 * (told.variance + usual.variance)
    return told if is_unusual else usual.given(told)


def shortest_stay(forecast: Forecast, pallet: Pallet, now: datetime) -> float:
    """In days, for a pallet with no order: the next may come any time today, and gives the usual notice."""
    return max(0.0, (now - pallet.received_at) / DAY) + forecast.notice_days + 0.5


def forecast_of(warehouse: Warehouse) -> Forecast:
    return warehouse.forecasts.get("site") or Forecast()


def lot_of(pallet: Pallet) -> tuple[str | None, ...]:
    """Without a lot number, a product's pallets of one day count as a lot."""
    return pallet.product, pallet.customer, pallet.lot or str(pallet.received_at.date())


class Leaving(NamedTuple):
    """The fields of a `Stay` that say when it ends."""

    leaves: float
    deviation: float
    group: str
    called: bool = False
    loyalty: float = 1.0
    equal: str = ""


class _Product(NamedTuple):
    queue: Queue
    rate: DemandRate


@dataclass
class Forecaster:
    """Good while the warehouse stays as it is."""

    now: datetime
    forecast: Forecast
    demands: Mapping[str, Demand]
    queues: Queues
    find_order: Callable[[str], Order | None]
    is_held: Callable[[Pallet], bool]
    _products: dict[tuple[str, str | None], _Product | None] = field(default_factory=dict)
    _stays: dict[object, Leaving] = field(default_factory=dict)

    @classmethod
    def of(cls, warehouse: Warehouse, queues: Queues) -> Self:
        demands = warehouse.demands.view()
        return cls(
            warehouse.now, forecast_of(warehouse), demands, queues, warehouse.orders.get, warehouse.is_held
        )

    def leaving(self, pallet: Pallet, further_back: int = 0) -> Leaving:
        """`further_back` asks about a pallet like this one, so many places behind it in its queue."""
        if pallet.order and (order := self.find_order(pallet.order)):
            called = order.state == "released"
            leaves = 0.0 if called else max(0.01, (order.due - self.now) / DAY)
            product = self._product(pallet) if order.lines and not pallet.take else None
            equal = product.queue.tier.get(pallet.id, "") if product else ""
            return Leaving(leaves, 0.0, f"order {order.id}", called, 1.0, equal)
        if pallet.damaged or self.is_held(pallet):
            days = _STAYS_ON_HOLD * self.forecast.stay_days
            return Leaving(days, days, f"held {lot_of(pallet)}")
        if pallet.departs is None and (product := self._product(pallet)):
            wait, deviation = product.rate.wait(product.queue.ahead.get(pallet.id, 0) + further_back)
            group, equal = f"queue {pallet.product} {pallet.customer}", product.queue.tier.get(pallet.id, "")
            return Leaving(self.forecast.notice_days + wait, deviation, group, False, 1.0, equal)
        key = pallet.goods, pallet.customer, pallet.received_at, pallet.departs
        if (known := self._stays.get(key)) is None:
            known = self._stays[key] = self._by_stay(pallet)
        return known

    def _by_stay(self, pallet: Pallet) -> Leaving:
        stay, deviation = stay_of(self.forecast, pallet).beyond(
            shortest_stay(self.forecast, pallet, self.now)
        )
        leaves = stay - max(0.0, (self.now - pallet.received_at) / DAY)
        loyalty = 1.0 if pallet.departs else LOYALTY_WITHOUT_ESTIMATE
        return Leaving(leaves, deviation, f"lot {lot_of(pallet)} {pallet.departs}", False, loyalty)

    def _product(self, pallet: Pallet) -> _Product | None:
        """None if its queue foretells nothing."""
        if not stands_in_queue(pallet):
            return None
        name = pallet.goods[0].product, pallet.customer
        if name not in self._products:
            key, demands, forecast = stays_key(pallet), self.demands, self.forecast
            self._products[name] = None
            if follows_queue(demands, key):
                queue = self.queues.queue(*name, is_ordered_by_name(demands, key))
                rate = rate_of(demands, key, queue, self.now, forecast.stay_days, forecast.notice_days)
                self._products[name] = _Product(queue, rate)
        return self._products[name]
