"""The search's state: where every pallet stands, with the kernels that change it."""

import math

import numpy as np

from solvers.floor.plan import Load, Placed, in_loading_order
from solvers.floor.problem import Problem, balances_alone
from solvers.floor.search.covering import draw_loads, no_loads
from solvers.floor.search.filling import fill
from solvers.floor.search.records import ITEM, NONE, PALLET, SPACE, Floor, Integers, Records
from solvers.floor.search.repacking import repack

_MOST_SPACES = 1000
_MANY, _MOST_REFILLED = 10, 200
_OFFERS = 10_000_000  # of a pallet to a vehicle, in a first plan


class Fleet:
    def __init__(self, problem: Problem) -> None:
        self._floor = _floor_of(problem)
        self._given = [pallet for pallet in problem.pallets for _ in range(pallet.count)]
        self._unloaded = _pallets_of(problem)
        self.pallets = self._unloaded.copy()
        self.vehicles = 0
        self._firsts = np.empty(0, np.int64)
        self._profits = np.zeros(len(self._given))
        self._pool = np.empty(len(self._given), np.int64)
        self._items = np.zeros(len(self._given) + 1, ITEM)
        self._spaces = np.zeros(_MOST_SPACES, SPACE)
        # A load with a pallet taken off may no longer suit the axles.
        self._known = no_loads(
            len(self._given), len(self._given) <= _MOST_REFILLED and not self._floor.has_axles
        )
        self._prices = self._unloaded["size"].copy()

    def orders(self) -> list[Integers]:
        """Orders in which to fill vehicles, each with the last stop first."""
        p = self._unloaded
        sizes = [p["width"], p["size"], p["length"]]
        if self._floor.payload < math.inf:
            # Every stretch of this order has the same mix of heavy and light.
            sizes.insert(1, p["weight"].argsort().argsort() * (math.sqrt(5) - 1) / 2 % 1)
        return [np.lexsort((p["kind"], -p["size"], -size, -p["stop"])) for size in sizes]

    def fill(self, order: Integers, rule: int) -> None:
        self.pallets = self._unloaded.copy()
        most_kinds = int(_OFFERS / (1 + 2 * self.pallets["size"].sum()))
        self.vehicles = fill(
            self._floor, self.pallets, order.copy(), self._items, self._spaces, rule, most_kinds
        )

    def keep_fullest(self, vehicles: int) -> None:
        """Unloads the other vehicles into the pool of unplaced pallets."""
        pallets = self.pallets
        fullest = np.argsort(
            -np.bincount(pallets["vehicle"] + 1, pallets["size"], self.vehicles + 1)[1:], kind="stable"
        )[:vehicles]
        renumbered = np.full(self.vehicles + 1, NONE)  # the last is for those in the pool already
        renumbered[fullest] = np.arange(vehicles)
        pallets["vehicle"] = renumbered[pallets["vehicle"]]
        # A vehicle's chain starts at the pallet that no other points to.
        starts = pallets["vehicle"] != NONE
        starts[pallets["next"][starts & (pallets["next"] != NONE)]] = False
        self._firsts = np.full(vehicles, NONE)
        self._firsts[pallets["vehicle"][starts]] = np.flatnonzero(starts)
        self._profits[pallets["kind"]] = pallets["size"]
        self.vehicles = vehicles

    def repack(self, work: int, to_beat: float = 0.0, *, best_fit: bool = False, only: int = NONE) -> int:
        """Returns the work done."""
        scratch = self._pool, self._items, self._spaces, self._known
        left: int = repack(
            self._floor, self.pallets, self._firsts, self._profits, *scratch, work, to_beat, best_fit, only
        )
        return work - left

    def refill(self, vehicles: int, work: int, exponent: float) -> None:
        """Starts anew, and makes each vehicle in turn as full as `work` allows, from all the pallets still left.

        The first get nearly full, which leaves slack for the last. An `exponent` over 1 sends large pallets first.
        """
        self.pallets, self.vehicles, self._firsts = self._unloaded.copy(), vehicles, np.full(vehicles, NONE)
        size = self.pallets["size"]
        self._profits[self.pallets["kind"]] = size * (size / size.mean()) ** (exponent - 1)
        for vehicle in range(vehicles):
            self.repack(work, best_fit=True, only=vehicle)
        self.repack(work, best_fit=True)

    def recombine(self) -> None:
        """Starts anew from loads that were found before. A pallet that is in two of them stays in the first."""
        pallets = self.pallets
        pallets["vehicle"] = self._firsts[:] = NONE
        for vehicle, places in enumerate(draw_loads(self._known, self._prices, self.vehicles)):
            own = places[pallets["vehicle"][places[:, 0]] == NONE]
            for number, *place in own.tolist():
                pallet = pallets[number]
                pallet["x"], pallet["y"], pallet["length"], pallet["width"] = place
                pallet["vehicle"], pallet["next"], self._firsts[vehicle] = (
                    vehicle,
                    self._firsts[vehicle],
                    number,
                )
        self._profits[pallets["kind"]] = (self._prices + pallets["size"]) / 2

    @property
    def knows_loads(self) -> bool:
        return bool(self._known.total[0])

    @property
    def uses_every_vehicle(self) -> bool:
        return bool((self._firsts != NONE).all())

    @property
    def suits_best_fit(self) -> bool:
        """Whether there are many pallets to a vehicle, in any order, and few enough in all to `refill` often."""
        return (
            not self._floor.has_stops and _MANY * (self.vehicles - 1) <= len(self.pallets) <= _MOST_REFILLED
        )

    def unplaced_size(self) -> float:
        return float(self.pallets["size"][self.pallets["vehicle"] == NONE].sum())

    def loads(self, pallets: Records) -> list[Load]:
        """The plan held in a copy of `self.pallets`."""
        loads: dict[int, list[Placed]] = {}
        rows = pallets[["vehicle", "x", "y", "length", "width"]].tolist()
        for pallet, (vehicle, *place) in zip(self._given, rows, strict=True):
            if vehicle != NONE:
                loads.setdefault(vehicle, []).append(Placed(pallet, *place))
        return [in_loading_order(loads[vehicle]) for vehicle in sorted(loads)]


def _floor_of(problem: Problem) -> Floor:
    vehicle, axles = problem.vehicle, problem.vehicle.axles
    has_stops = len({pallet.stop for pallet in problem.pallets if pallet.count}) > 1
    supports = [0.0] * 4
    if axles:
        supports = [float(n) for axle in (axles.front, axles.rear) for n in (axle.position, axle.max_weight)]
    return Floor(vehicle.length, vehicle.width, float(vehicle.payload), has_stops, bool(axles), *supports)


def _pallets_of(problem: Problem) -> Records:
    vehicle = problem.vehicle
    kinds: dict[object, int] = {}
    rows, counts = [], []
    for pallet in problem.pallets:
        if pallet.count:
            # Filling relies on any one pallet making a legal load.
            orientations = [
                s for s in pallet.orientations(vehicle) if balances_alone(pallet.weight, s[0], vehicle)
            ]
            kind = kinds.setdefault((frozenset(orientations), pallet.weight, pallet.stop), len(kinds))
            rows.append(
                (
                    kind,
                    len(orientations) - 1,
                    pallet.stop,
                    NONE,
                    NONE,
                    0,
                    0,
                    *max(orientations),
                    pallet.weight,
                    0,
                )
            )
            counts.append(pallet.count)
    pallets = np.repeat(np.array(rows, PALLET), counts)
    area = pallets["length"] * pallets["width"] / (vehicle.length * vehicle.width)
    weight = pallets["weight"] / vehicle.payload
    # Floor and payload count by how scarce each is.
    scarcity = weight.sum() ** 4 / (weight.sum() ** 4 + area.sum() ** 4)
    pallets["size"] = (1 - scarcity) * area + scarcity * weight + 1e-12
    return pallets
