"""The paper's binary model: whether a pallet of each kind stands at each grid point of each vehicle.

It grows with the kinds and the grid, not with the number of pallets.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable

from ortools.sat.python.cp_model import CpModel, CpSolver, IntVar, LinearExpr

from solvers.errors import ProblemError
from solvers.floor.exact.weights import Weights
from solvers.floor.plan import Load, Placed
from solvers.floor.problem import Problem

_MOST_TERMS = 2_000_000


class GridModel:
    def __init__(self, problem: Problem, vehicles: int) -> None:
        vehicle = problem.vehicle
        self._problem, self._vehicles, self._weights = problem, vehicles, Weights(problem)
        self._pallets = [pallet for pallet in problem.pallets if pallet.count]
        self._stances = [(pallet, *size) for pallet in self._pallets for size in pallet.stances(vehicle)]
        self._xs = _points((length for _, length, _ in self._stances), vehicle.length)
        self._ys = _points((width for _, _, width in self._stances), vehicle.width)
        # Any load can slide to the front left and onto the grid, unless that overloads an axle.
        self.complete = self._weights.exact and vehicle.axles is None
        self.cp = CpModel()
        self._stands: list[dict[Placed, IntVar]] = []
        self._used: list[IntVar] = []
        self._check_size()

    def _check_size(self) -> None:
        terms = self._vehicles * sum(
            len(self._xs) * len(self._ys) * bisect_left(self._xs, length) * bisect_left(self._ys, width)
            for _, length, width in self._stances
        )
        if terms > _MOST_TERMS:
            raise ProblemError(
                f"the grid model is too large here: {len(self._xs)} by {len(self._ys)} points and "
                f"{len(self._pallets)} kinds of pallet in {self._vehicles} vehicles. Use the default method"
            )

    def add_part(self) -> bool:
        """Adds a vehicle, and tells whether more are to come."""
        vehicle, cp = self._problem.vehicle, self.cp
        stands = {
            Placed(pallet, x, y, length, width): cp.new_bool_var("")
            for pallet, length, width in self._stances
            for x in self._xs
            for y in self._ys
            if x + length <= vehicle.length and y + width <= vehicle.width
        }
        covering: dict[tuple[int, int], list[tuple[int, IntVar]]] = defaultdict(list)
        for (pallet, x, y, length, width), there in stands.items():
            for column in range(bisect_left(self._xs, x), bisect_left(self._xs, x + length)):
                for row in range(bisect_left(self._ys, y), bisect_left(self._ys, y + width)):
                    covering[row, column].append((pallet.stop, there))
        used = cp.new_bool_var("")
        for candidates in covering.values():  # the paper's (2) and (3), as one clique for each point
            cp.add_at_most_one([~used, *(there for _, there in candidates)])
        if self._used:
            cp.add_implication(used, self._used[-1])
        self._order_stops(covering)
        if self._weights.limited:
            weights = [self._weights.of(placed.pallet.weight) for placed in stands]
            moments = [weight * (2 * p.x + p.length) for weight, p in zip(weights, stands, strict=True)]
            weight, moment = (LinearExpr.weighted_sum(list(stands.values()), by) for by in (weights, moments))
            self._weights.constrain(cp, weight, moment)
        self._stands.append(stands)
        self._used.append(used)
        return len(self._used) < self._vehicles

    def _order_stops(self, covering: dict[tuple[int, int], list[tuple[int, IntVar]]]) -> None:
        """Along each row of points, the stop never rises towards the door."""
        stops = sorted({pallet.stop for pallet in self._pallets})
        if len(stops) == 1:
            return
        ahead: dict[int, IntVar] = {}
        for (row, _), candidates in sorted(covering.items()):
            stop_here = self.cp.new_int_var(stops[0], stops[-1], "")
            for stop, there in candidates:
                self.cp.add(stop_here == stop).only_enforce_if(there)
            if row in ahead:
                self.cp.add(stop_here <= ahead[row])
            ahead[row] = stop_here

    def finish(self) -> LinearExpr:
        """Adds the paper's (1), and returns the number of vehicles."""
        by_pallet = defaultdict(list)
        for stands in self._stands:
            for placed, there in stands.items():
                by_pallet[placed.pallet.id].append(there)
        for pallet in self._pallets:
            self.cp.add(LinearExpr.sum(by_pallet[pallet.id]) == pallet.count)
        return LinearExpr.sum(self._used)

    def loads(self, solver: CpSolver) -> list[Load]:
        return [
            [placed for placed, there in stands.items() if solver.value(there)] for stands in self._stands
        ]


def _points(sizes: Iterable[int], room: int) -> list[int]:
    """Where a pallet can start when it touches the wall or another pallet: the sums of the sizes."""
    distinct = set(sizes)
    unit, last = math.gcd(*distinct), room - min(distinct)
    reachable, within = 1, (2 << last // unit) - 1
    for size in distinct:
        while size <= last:
            reachable |= (reachable << size // unit) & within
            size *= 2
    return [n * unit for n, bit in enumerate(reversed(f"{reachable:b}")) if bit == "1"]
