"""Decides which consignments go in one vehicle: the urgent first, and an order whole or not at all."""

import numpy as np

from solvers.cargo.dispatch import Dispatch, Trip
from solvers.cargo.kernels.records import Array
from solvers.cargo.layout import EMPTY, count_shapes, holding
from solvers.cargo.search.packer import Packer

# After this many refusals, only ever smaller consignments are tried.
_FREE_REFUSALS = 3
_SHRINK = 0.6


class Filling:
    def __init__(self, dispatch: Dispatch, packer: Packer, vehicle: int, start: Trip | None = None) -> None:
        self._dispatch, self._packer, self._hold = dispatch, packer, dispatch.holds[vehicle]
        self.trip = start or Trip(vehicle, np.zeros(0, np.int64), EMPTY)
        self._taken = dispatch.loaded([self.trip])

    def fill(self, offered: Array, queue: Array) -> Trip:
        """`offered` counts boxes by lot, and `queue` holds the consignments in the order to try them."""
        dispatch = self._dispatch
        offered = offered * dispatch.admitted[self.trip.vehicle]
        volume = dispatch.per_consignment(offered * dispatch.volume)
        weight = dispatch.per_consignment(offered * dispatch.weight)
        whole = dispatch.per_consignment(dispatch.whole) > 0
        queue = queue[volume[queue] > 0]
        refusals, largest = 0, np.inf
        while True:
            spare_volume = self._hold.free_volume * (1 + 1e-12) - self._taken @ dispatch.volume
            spare_weight = self._hold.free_weight - self._taken @ dispatch.weight
            fits = (volume[queue] <= min(spare_volume, largest)) & (weight[queue] <= spare_weight)
            queue = queue[np.where(whole[queue], fits, refusals <= 2 * _FREE_REFUSALS)]
            if not len(queue):
                return self.trip
            run = (np.cumsum(volume[queue]) <= spare_volume) & (np.cumsum(weight[queue]) <= spare_weight)
            # A loose consignment at the end needs no trial: as much of it as fits goes in anyway.
            run[-1] &= whole[queue[-1]]
            accepted = self._take_longest(offered, queue[: run.sum()])
            queue = queue[accepted:]
            if not len(queue) or (whole[queue[0]] and accepted == run.sum()):
                continue
            head, queue = queue[0], queue[1:]
            if whole[head]:
                refusals += len(self.trip.lots) > 0
                largest = _SHRINK * volume[head] if refusals > _FREE_REFUSALS else largest
                continue
            # Less urgent boxes may fill the gaps, unless they could use up the payload.
            later = queue[~whole[queue]]
            later = later if weight[head] + weight[later].sum() <= spare_weight else later[:0]
            before = self._taken
            self._take_some(self._of(offered, head[None]), self._of(offered, later))
            offered = offered - (self._taken - before)
            volume = dispatch.per_consignment(offered * dispatch.volume)
            weight = dispatch.per_consignment(offered * dispatch.weight)
            queue = queue[volume[queue] > 0]
            refusals += 1

    def _of(self, offered: Array, consignments: Array) -> Array:
        chosen = np.zeros(len(self._dispatch.consignments), bool)
        chosen[consignments] = True
        return np.asarray(offered * chosen[self._dispatch.owner])

    def _take_longest(self, offered: Array, run: Array) -> int:
        """Takes as many consignments from the front of `run` as can be packed entire, found by bisection."""
        base, low, high = self._taken, 0, len(run)
        trial = high
        while low < high:
            wish = base + self._of(offered, run[:trial])
            layout = self._packer.pack(self._hold, self._dispatch.per_shape(wish))
            if len(layout) == wish.sum():
                self._accept(layout, wish)
                low = trial
            else:
                high = trial - 1
            trial = (low + high + 1) // 2
        return low

    def _take_some(self, *offers: Array) -> None:
        """Packs afresh with the offers mixed in. If a box already taken then stays out, adds to the load instead."""
        dispatch, shapes = self._dispatch, self._dispatch.shapes
        taken, levels = dispatch.per_shape(self._taken), [dispatch.per_shape(o) for o in offers if o.any()]
        if not taken.any():
            self._accept(self._packer.pack(self._hold, *levels), *offers)
            return
        layout = self._packer.pack(self._hold, taken, *levels)
        if (count_shapes(shapes, layout) < taken).any():
            added = self._packer.pack(holding(shapes, self._hold, self.trip.layout), *levels)
            layout = np.concatenate([self.trip.layout, added])
        self._accept(layout, self._taken, *offers)

    def _accept(self, layout: Array, *offers: Array) -> None:
        self.trip = self._dispatch.trip(self.trip.vehicle, layout, *offers)
        self._taken = self._dispatch.loaded([self.trip])
