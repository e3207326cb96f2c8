"""What one product may still send, given how far the line has strayed from the production plan."""

import math
from itertools import accumulate, zip_longest
from statistics import NormalDist
from typing import NamedTuple

from solvers.palletize.live.forecast import Demand, Forecast

FUTURES = 12
HORIZON = 8  # periods; later ones count as one
DOUBT = 0.04  # The spread of a plan that is yet to be tried, as a share of a product's boxes.
WIDENING = 3  # Stray boxes understate the error, since the current period's do not show yet.
STEADY = 10  # Boxes added to a product's count, so that a few stray ones say little.
OVERRUN = 0.5  # A product that is this many pallets past its plan is taken to have none.

# Even quantiles in place of random draws, so that a scan that is replayed gets the same answer.
_DRAWS = [NormalDist().inv_cdf((n + 0.5) / FUTURES) for n in range(FUTURES)]


class Future(NamedTuple):
    arrived: list[int]  # by the end of each period, from the box in hand on
    loose: int


def futures_of(forecast: Forecast, product: str) -> list[Future]:
    """From the fewest boxes to the most. There are none where the plan has nothing more to say."""
    hand = forecast.demands[product]
    planned = sum(hand.planned)
    if not planned or hand.scanned - planned >= OVERRUN * hand.item.per_pallet:
        return []
    listed = [demand for demand in forecast.demands.values() if any(demand.planned)]
    scanned = sum(demand.scanned for demand in listed)
    ends = list(accumulate(map(sum, zip_longest(*(demand.planned for demand in listed), fillvalue=0))))
    # A line that is further past the plan's total than the plan has boxes missing has outlasted it.
    if scanned - ends[-1] > sum(demand.to_come or 0 for demand in listed):
        return []
    now = sum(end < scanned for end in ends[:-1])
    strayed = sum(abs(_stray(demand, now)) for demand in listed) / max(scanned, 1)
    spread = math.hypot(DOUBT * (1 - scanned / ends[-1]), WIDENING * strayed)
    stray = _stray(hand, now)
    drift = stray / (hand.scanned - stray + STEADY)
    due = [sum(hand.planned[:end]) for end in (*range(now + 1, min(now + HORIZON, len(ends))), len(ends))]
    # In every other future the product is only early or late, and its total holds.
    scales = sorted(1 + drift * (n % 2) + spread * draw for n, draw in enumerate(_DRAWS))
    return [
        Future(
            [1 + max(0, round(scale * boxes) - hand.scanned) for boxes in due],
            # Loose boxes are fetched only once the plan has no more on the way.
            hand.loose if max(round(scale * planned), hand.scanned) >= planned else 0,
        )
        for scale in scales
    ]


def _stray(demand: Demand, now: int) -> int:
    """Boxes ahead of the plan, or behind it if negative. Within a period they may come in any order."""
    before, after = sum(demand.planned[:now]), sum(demand.planned[: now + 1])
    return demand.scanned - min(max(demand.scanned, before), after)
