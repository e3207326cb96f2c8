"""The search's state: where every pallet stands, with the kernels that change it."""

import math

import numpy as np

from solvers.floor.plan import Load, Placed, in_loading_order
from solvers.floor.problem import Problem, balances_alone
from solvers.floor.search.filling import fill
from solvers.floor.search.records import NONE, PALLET, SPACE, TRIAL, Floor, Integers, Records
from solvers.floor.search.repacking import repack

_MOST_SPACES = 1000
_OFFERS = 10_000_000  # of a pallet to a vehicle, in a first plan


class Fleet:
    def __init__(self, problem: Problem) -> None:
        self._floor = _floor_of(problem)
        self._given = [pallet for pallet in problem.pallets for _ in range(pallet.count)]
        self._unloaded = _pallets_of(problem)
        self.pallets = self._unloaded.copy()
        self.vehicles = 0
        self._firsts = np.empty(0, np.int64)
        self._worth = np.zeros(len(self._given))
        self._dock = np.empty(len(self._given), np.int64)
        self._trials = np.zeros(len(self._given) + 1, TRIAL)
        self._spaces = np.zeros(_MOST_SPACES, SPACE)

    def orders(self) -> list[Integers]:
        """Orders in which to fill vehicles, each with the last stop first."""
        p = self._unloaded
        sizes = [p["width"], p["bulk"], p["length"]]
        if self._floor.payload < math.inf:
            # Every stretch of this order has the same mix of heavy and light.
            sizes.insert(1, p["weight"].argsort().argsort() * (math.sqrt(5) - 1) / 2 % 1)
        return [np.lexsort((p["kind"], -p["bulk"], -size, -p["stop"])) for size in sizes]

    def fill(self, order: Integers, rule: int) -> None:
        self.pallets = self._unloaded.copy()
        sight = int(_OFFERS / (1 + 2 * self.pallets["bulk"].sum()))
        self.vehicles = fill(self._floor, self.pallets, order.copy(), self._trials, self._spaces, rule, sight)

    def keep_fullest(self, vehicles: int) -> None:
        """Unloads the other vehicles onto the dock."""
        pallets = self.pallets
        fullest = np.argsort(-np.bincount(pallets["vehicle"], pallets["bulk"], self.vehicles), kind="stable")[
            :vehicles
        ]
        renumbered = np.full(self.vehicles, NONE)
        renumbered[fullest] = np.arange(vehicles)
        pallets["vehicle"] = renumbered[pallets["vehicle"]]
        # A vehicle's chain starts at the pallet that no other points to.
        starts = pallets["vehicle"] != NONE
        starts[pallets["next"][pallets["next"] != NONE]] = False
        self._firsts = np.full(vehicles, NONE)
        self._firsts[pallets["vehicle"][starts]] = np.flatnonzero(starts)
        self._worth[pallets["kind"]] = pallets["bulk"]
        self.vehicles = vehicles

    def repack(self, work: int, to_beat: float = 0.0) -> int:
        """Returns the work done."""
        scratch = self._dock, self._trials, self._spaces
        left: int = repack(self._floor, self.pallets, self._firsts, self._worth, *scratch, work, to_beat)
        return work - left

    def bulk_on_dock(self) -> float:
        return float(self.pallets["bulk"][self.pallets["vehicle"] == NONE].sum())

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
            stances = [s for s in pallet.stances(vehicle) if balances_alone(pallet.weight, s[0], vehicle)]
            kind = kinds.setdefault((frozenset(stances), pallet.weight, pallet.stop), len(kinds))
            rows.append(
                (kind, len(stances) - 1, pallet.stop, NONE, NONE, 0, 0, *max(stances), pallet.weight, 0)
            )
            counts.append(pallet.count)
    pallets = np.repeat(np.array(rows, PALLET), counts)
    area = pallets["length"] * pallets["width"] / (vehicle.length * vehicle.width)
    weight = pallets["weight"] / vehicle.payload
    # Floor and payload count by how scarce each is.
    scarcity = weight.sum() ** 4 / (weight.sum() ** 4 + area.sum() ** 4)
    pallets["bulk"] = (1 - scarcity) * area + scarcity * weight + 1e-12
    return pallets
