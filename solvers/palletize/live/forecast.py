"""What the line will send. Time is counted in boxes off the line, so a stoppage changes nothing."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from solvers.palletize.live.floor import Item

MEMORY = 500
"""A box's weight in `Demand.lately` falls by a factor of e over this many boxes."""


@dataclass(frozen=True, slots=True)
class Demand:
    item: Item
    planned: Sequence[int] = ()
    """Boxes by period, from the start of the plan."""
    scanned: int = 0
    """Boxes since the start of the plan, with the one in hand."""
    lately: float = 0.0
    loose: int = 0
    """Boxes in inventory that could be fetched."""

    @property
    def to_come(self) -> int | None:
        """None if the plan does not know the product, or the line has overrun it."""
        planned = sum(self.planned)
        return planned - self.scanned if planned and planned >= self.scanned else None

    def to_come_by_period(self) -> list[int]:
        left, periods = self.scanned, []
        for boxes in self.planned:
            periods.append(max(0, boxes - left))
            left = max(0, left - boxes)
        return periods


def faded(weight: float, boxes_since: int) -> float:
    return weight * math.exp(-boxes_since / MEMORY)


@dataclass(frozen=True)
class Forecast:
    demands: Mapping[str, Demand]
    catalogue: int
    """How many products the line could send."""

    def share(self, product: str) -> float:
        """Of the line's latest boxes."""
        return self.demands[product].lately / (self._lately or 1)

    def boxes_until(self, products: Collection[str], wanted: int) -> float:
        """How many boxes the line sends before `wanted` are of these products."""
        known = [name for name in products if name in self.demands]
        unplanned = sum(self.share(name) for name in known if self.demands[name].to_come is None)
        left, elapsed = float(wanted), 0.0
        rows = [self._to_come[name] for name in known if name in self._to_come]
        for period, total in enumerate(self._totals):
            boxes = sum(row[period] for row in rows if period < len(row)) + unplanned * total
            if boxes >= left > 0:
                return elapsed + total * left / boxes
            left, elapsed = left - boxes, elapsed + total
        if left <= 0:
            return elapsed
        return elapsed + left / unplanned if unplanned else math.inf

    @property
    def periods_left(self) -> int:
        """The plan's periods that have boxes still to come."""
        return sum(map(bool, self._totals))

    @cached_property
    def _lately(self) -> float:
        return sum(demand.lately for demand in self.demands.values())

    @cached_property
    def _to_come(self) -> dict[str, list[int]]:
        return {name: demand.to_come_by_period() for name, demand in self.demands.items() if demand.to_come}

    @cached_property
    def _totals(self) -> list[int]:
        return [sum(period) for period in zip_longest(*self._to_come.values(), fillvalue=0)]
