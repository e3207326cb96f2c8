"""Replans a product's remaining boxes when one of them could start a pallet. Started pallets are fixed.

A candidate is a delay: how many boxes go on mixed pallets before the next pallet starts. Mixed boxes pay a
flat price, which stands for the other products, so the work of a scan is at most delays x futures x periods.
"""

import math
from statistics import fmean
from typing import NamedTuple

from solvers.palletize.grid import Position
from solvers.palletize.live.floor import Floor, Item
from solvers.palletize.live.forecast import Forecast
from solvers.palletize.live.futures import Future, futures_of

# In units of one pallet standing for one period beside an exit.
MIXED, PRODUCT_IN_MIXED, INCOMPLETE, FULL_BONUS = 5, 1, 10, 5
MARGIN, CAUTION = 0.5, 0.25  # A clear gain is over the margin plus this many of its standard deviations.
RENT = 1.0  # Against the weights of `position`. More saves more, and shuts more pallets in.
CROWDED = 0.4  # With a smaller share of the floor free, room and ways out matter more than rent.


class _Prices(NamedTuple):
    rent: float  # for a period of the product's own pallet
    mixed_box: float
    mixed_period: float  # for a mixed pallet that would stand for this product alone


def position_rent(floor: Floor, forecast: Forecast) -> float:
    """For each position between a new pallet and its exit. The greedy takes the cheapest; the rule pays no rent."""
    is_corridor = (
        min(floor.grid.rows, floor.grid.columns) == 1
    )  # a slow pallet in front would shut in all others
    return 0.0 if forecast.periods_left < 2 or is_corridor or _is_crowded(floor) else RENT


def is_better_mixed(floor: Floor, forecast: Forecast, item: Item, at: Position) -> bool:
    """Whether the box in hand should go on a mixed pallet, although the per-box rule starts its own `at`."""
    if item.mixed_per_pallet is None or not (futures := futures_of(forecast, item.product)):
        return False
    rent = 1 + min(map(len, floor.grid.ways[at].values()))
    alone = not _is_shared(floor, forecast, item)
    prices = _Prices(rent, (rent + MIXED) / item.mixed_per_pallet, (rent + MIXED) * alone)
    by_rule, *others = (
        [_cost(future, delay, item.per_pallet, prices) for future in futures]
        for delay in (0, *_delays(futures[len(futures) // 2], item.per_pallet, is_crowded=_is_crowded(floor)))
    )
    gains = [rule - best for rule, best in zip(by_rule, min(others, key=sum, default=by_rule), strict=True)]
    gain = fmean(gains)
    return gain > MARGIN + CAUTION * math.sqrt(fmean((one - gain) ** 2 for one in gains))


def _is_crowded(floor: Floor) -> bool:
    return len(floor.free) < CROWDED * len(floor.grid.positions)


def _is_shared(floor: Floor, forecast: Forecast, item: Item) -> bool:
    """Whether its group has a mixed pallet, or another product that will need one."""
    return any(p.product is None and p.group == item.group for p in floor.open.values()) or any(
        d.item.group == item.group
        and d.item != item
        and d.to_come
        and d.to_come + d.loose < d.item.per_pallet
        for d in forecast.demands.values()
    )


def _delays(middle: Future, capacity: int, *, is_crowded: bool) -> list[float]:
    """The greedy mixes all that fills no pallet, last. The search mixes some of that first, and loses no pallet."""
    total, pallets = middle.arrived[-1], _whole_pallets(middle.arrived[-1], middle.loose, capacity)
    if not pallets:
        return [math.inf]
    most = 0 if is_crowded else min(total + middle.loose - pallets * capacity, total - 1)
    # Cost falls only where a pallet starts or fills as a period ends.
    return sorted(
        {delay for boxes in middle.arrived for delay in (boxes, boxes % capacity) if 0 < delay <= most}
    )


def _whole_pallets(boxes: int, loose: int, capacity: int) -> int:
    return min((boxes + loose) // capacity, -(-boxes // capacity))


def _cost(future: Future, delay: float, capacity: int, prices: _Prices) -> float:
    """The first pallet starts after the delay whether or not it will fill. Later ones start only if they do."""
    after_delay = [int(max(boxes - delay, 0)) for boxes in future.arrived]
    rest = after_delay[-1]
    full = _whole_pallets(rest, future.loose, capacity)
    on_own = min(rest, max(full, 1) * capacity)
    cost = prices.mixed_box * (future.arrived[-1] - on_own) - FULL_BONUS * full
    gone = mixed_before = 0
    for arrived, boxes in zip(future.arrived, after_delay, strict=True):
        mixed = arrived - min(boxes, on_own)
        loaded = full * capacity if full and boxes >= on_own else boxes  # the last pallet is topped up
        cost += prices.rent * (-(-loaded // capacity) - gone)
        cost += PRODUCT_IN_MIXED * (mixed > mixed_before) + prices.mixed_period * (mixed > 0)
        gone, mixed_before = loaded // capacity, mixed
    return cost + INCOMPLETE * (rest > 0 and not full)
