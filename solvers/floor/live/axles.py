"""Brings a layout within the axle limits, by exchanging alike pallets and by a gap in front of it."""

import math
from collections import defaultdict

from solvers.floor.plan import Load, Placed, moment_of, weight_of
from solvers.floor.problem import Vehicle


class Balance:
    """`layout` may change, and stands behind `aboard`, which may not."""

    def __init__(self, vehicle: Vehicle, layout: Load, aboard: Load, *, may_exchange: bool) -> None:
        self._layout, self._weight = layout, weight_of(layout)
        self._least, self._most = -math.inf, math.inf
        if vehicle.axles:
            limits = vehicle.axles.moments(self._weight + weight_of(aboard))
            self._least, self._most = (limit - moment_of(aboard) for limit in limits)
        self._room = vehicle.length - max((placed.x + placed.length for placed in layout), default=0)
        self._moment = moment_of(layout)
        alike = defaultdict(list)
        for n, placed in enumerate(layout if may_exchange else ()):
            alike[placed.length, placed.width, placed.pallet.stop, placed.pallet.turn].append(n)
        self._groups = [sorted(group, key=lambda n: layout[n].x) for group in alike.values()]

    def least_gap(self) -> int:
        return self._gap_for(self._moment_sorted(heavy_first=False))

    def without_gap(self) -> list[Placed] | None:
        layout, moment = self._exchanged(self._least, self._most)
        return layout if self._least <= moment <= self._most else None

    def balanced(self) -> list[Placed] | None:
        """If a gap is needed at all, it is wide enough for alike pallets to go in any order, room allowing."""
        gap, heavy_first = self.least_gap(), self._moment_sorted(heavy_first=True)
        if gap > self._room or heavy_first > self._most:
            return None
        if gap:
            gap = min(self._room, self._gap_for(heavy_first))
        layout, moment = self._exchanged(self._least - gap * self._weight, self._most - gap * self._weight)
        if not self._least <= moment + gap * self._weight <= self._most:
            gap = self._gap_for(moment)
        if gap > self._room or not self._least <= moment + gap * self._weight <= self._most:
            return None
        return [Placed(pallet, x + gap, y, length, width) for pallet, x, y, length, width in layout]

    def _gap_for(self, moment: float) -> int:
        return (
            math.ceil((self._least - moment) / self._weight) if moment < self._least and self._weight else 0
        )

    def _moment_sorted(self, *, heavy_first: bool) -> float:
        moment = self._moment
        for group in self._groups:
            places = [self._layout[n] for n in group]
            weights = sorted((placed.pallet.weight for placed in places), reverse=heavy_first)
            moment += sum((new - p.pallet.weight) * p.x for new, p in zip(weights, places, strict=True))
        return moment

    def _exchanged(self, least: float, most: float) -> tuple[list[Placed], float]:
        """Exchanges pallets only until the moment is within these limits."""
        layout, moment, middle = list(self._layout), self._moment, (least + most) / 2
        pallets, xs = [placed.pallet for placed in layout], [placed.x for placed in layout]
        weights = [pallet.weight for pallet in pallets]
        for group in self._groups:
            for turn, a in enumerate(group):
                for b in group[:turn:-1]:
                    if least <= moment <= most:
                        break
                    after = moment + (weights[a] - weights[b]) * (xs[b] - xs[a])
                    if abs(after - middle) < abs(moment - middle):
                        pallets[a], pallets[b] = pallets[b], pallets[a]
                        weights[a], weights[b], moment = weights[b], weights[a], after
        return [Placed(pallet, *placed[1:]) for pallet, placed in zip(pallets, layout, strict=True)], moment
