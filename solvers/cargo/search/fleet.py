"""One pass over the fleet: fills a vehicle, then the next, and ends with the smallest that will do."""

from collections.abc import Callable, Sequence

import numpy as np

from solvers.cargo.dispatch import Dispatch, Trip
from solvers.cargo.kernels.records import Array
from solvers.cargo.layout import EMPTY
from solvers.cargo.search.filling import Filling
from solvers.cargo.search.packer import Packer

_SMALLER_TRIED = 3


class FleetPass:
    """`shuffle` is how far the order of vehicles, and of equally urgent orders, may stray from the usual.

    With an `ample` fleet everything is expected to go, so priority can give way to what packs well.
    """

    def __init__(
        self, dispatch: Dispatch, packer: Packer, shuffle: float, over: Callable[[], bool], *, ample: bool
    ) -> None:
        self._dispatch, self._packer, self._over = dispatch, packer, over
        self._left, self._spare = dispatch.wanted.copy(), dispatch.fleet.copy()
        self.trips: list[Trip] = []
        self.finished = False
        rng, holds = packer.rng, dispatch.holds
        volume, weight = self._left @ dispatch.volume, self._left @ dispatch.weight
        takes = [min(hold.volume, hold.payload / weight * volume if weight else np.inf) for hold in holds]
        self._vehicles: list[int] = np.argsort(
            -np.array(takes) * rng.lognormal(0, shuffle, len(holds))
        ).tolist()
        self._queue, self._by_priority = _queue(dispatch, rng, shuffle, ample)

    def run(self, opening: Sequence[Trip] = ()) -> None:
        """Carries on from the trips of `opening`."""
        for trip in opening:
            self._send(trip)
        for vehicle in self._dispatch.started:
            if self._spare[vehicle]:
                self._send(self._fill(vehicle))
        for vehicle in self._vehicles:
            while self._spare[vehicle] and self._left.any():
                if self._over():
                    return
                trip = self._last_trip(vehicle) or self._fill(vehicle)
                if not len(trip.lots):
                    break
                self._send(trip)
                self._repeat(trip)
        self.finished = not (self._left.any() and self._dispatch.whole.any() and self._over())

    def add_extras(self) -> None:
        """The emptiest vehicle first. No vehicle goes for extras alone."""
        dispatch = self._dispatch
        extras = dispatch.loadable * dispatch.extra
        self._packer.prices = np.ones(len(dispatch.shapes))
        room = [dispatch.holds[t.vehicle].free_volume - dispatch.volume[t.lots].sum() for t in self.trips]
        for n in np.argsort(room)[::-1].tolist():
            if not extras.any() or self._over():
                return
            filling = Filling(dispatch, self._packer, self.trips[n], self._over)
            self.trips[n] = filling.fill(extras, np.arange(len(dispatch.consignments)))
            extras = extras - dispatch.loaded([self.trips[n]]) * dispatch.extra

    def _fill(self, vehicle: int) -> Trip:
        if self._spare.sum() == 1:
            self._packer.prices = np.ones(len(self._dispatch.shapes))
        empty = Trip(vehicle, np.zeros(0, np.int64), EMPTY)
        filling = Filling(self._dispatch, self._packer, empty, self._over)
        return filling.fill(self._left, self._queue, by_priority=self._by_priority)

    def _last_trip(self, instead_of: int) -> Trip | None:
        """A smaller vehicle that takes all that is left."""
        dispatch, holds = self._dispatch, self._dispatch.holds
        volume, weight = self._left @ dispatch.volume, self._left @ dispatch.weight
        smaller = [
            n
            for n, hold in enumerate(holds)
            if self._spare[n] and volume <= hold.volume < holds[instead_of].volume and weight <= hold.payload
            if dispatch.admitted[n, self._left > 0].all()
        ]
        for vehicle in sorted(smaller, key=lambda n: holds[n].volume)[:_SMALLER_TRIED]:
            layout = self._packer.pack_all(holds[vehicle], dispatch.per_shape(self._left))
            if len(layout) == self._left.sum():
                return dispatch.trip(vehicle, layout, self._left)
        return None

    def _repeat(self, trip: Trip) -> None:
        """While there is stock for two more like it, a new search would find the same load."""
        taken: Array = self._dispatch.loaded([trip])
        while self._spare[trip.vehicle] > 1 and (self._left >= 2 * taken).all():
            self._send(trip)

    def _send(self, trip: Trip) -> None:
        self.trips.append(trip)
        self._spare[trip.vehicle] -= 1
        np.subtract.at(self._left, trip.lots, 1)


def _queue(dispatch: Dispatch, rng: np.random.Generator, shuffle: float, ample: bool) -> tuple[Array, bool]:
    """The consignments in the order to try them, and whether that order heeds priority."""

    def sometimes(chance: float) -> bool:
        return shuffle > 0 and rng.random() < chance

    # Small orders first sends the most when some must stay; large ones first packs best when none need.
    scarce = dispatch.fewest_vehicles >= dispatch.fleet.sum() or sometimes(0.3)
    sizes = dispatch.per_consignment(dispatch.counts * dispatch.volume)
    sizes = sizes * rng.lognormal(0, 2 * shuffle, len(sizes)) * (1 if scarce else -1)
    by_priority = scarce or ample == sometimes(0.5)
    tiers = [2 * c.tier * by_priority + (not c.whole) for c in dispatch.consignments]
    # The fewer stops a vehicle has, the fuller it gets.
    stops = dispatch.shapes.stop[dispatch.shape[[c.lots.start for c in dispatch.consignments]]]
    return np.lexsort((sizes, stops * (not scarce and not sometimes(0.3)), np.array(tiers))), bool(
        by_priority
    )
