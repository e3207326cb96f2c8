"""Payload and axle limits in whole numbers, as both models add them to the paper's."""

import math
from fractions import Fraction

from ortools.sat.python.cp_model import CpModel, LinearExpr

from solvers.floor.problem import Problem

_FINEST = 1000


class Weights:
    """Counts in the coarsest unit that holds every weight exactly. If that is under 0.001, weights
    round up and limits down, and `exact` is false: the model then proves nothing about the problem."""

    def __init__(self, problem: Problem) -> None:
        self._vehicle = vehicle = problem.vehicle
        given = [pallet.weight for pallet in problem.pallets] + [vehicle.max_weight or 0]
        if vehicle.axles:
            given += [vehicle.axles.front.max_weight, vehicle.axles.rear.max_weight]
        scale = math.lcm(*(Fraction(str(weight)).denominator for weight in given))
        self.limited = vehicle.payload < math.inf
        self.exact = scale <= _FINEST or not self.limited
        self._scale = min(scale, _FINEST)

    def of(self, weight: float) -> int:
        return math.ceil(Fraction(str(weight)) * self._scale)

    def _limit(self, weight: float) -> int:
        return math.floor(Fraction(str(weight)) * self._scale)

    def constrain(self, cp: CpModel, weight: LinearExpr, twice_moment: LinearExpr) -> None:
        if self._vehicle.max_weight:
            cp.add(weight <= self._limit(self._vehicle.max_weight))
        if axles := self._vehicle.axles:
            front, rear = axles.front, axles.rear
            span = rear.position - front.position
            cp.add(2 * rear.position * weight - twice_moment <= 2 * span * self._limit(front.max_weight))
            cp.add(twice_moment - 2 * front.position * weight <= 2 * span * self._limit(rear.max_weight))
