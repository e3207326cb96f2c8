"""Takes one vehicle away at a time, until the lower bound or the deadline."""

import random
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from time import perf_counter

from solvers.floor.plan import Load
from solvers.floor.problem import Problem
from solvers.floor.search.fleet import Fleet
from solvers.floor.search.records import Records
from solvers.floor.search.repacking import seed_kernels
from solvers.watch import Watch

_STRIDE = 20_000  # pallets tried between two looks at the clock: a few milliseconds
_EXPONENTS = (1.05, 1.4)
_FILLING_RULES = (4, 2)


def first_plan(problem: Problem, enough: int, deadline: float) -> list[Load]:
    """Every pallet, in however many vehicles it takes."""
    fleet = _filled(problem, enough, deadline, Watch())
    return fleet.loads(fleet.pallets)


@dataclass(frozen=True)
class _Found:
    pallets: Records
    vehicles: int
    left: float  # the size of the pallets that have no vehicle


def search(problem: Problem, bound: int, deadline: float, seed: int, watch: Watch) -> list[Load]:
    """Every pallet in the fewest vehicles, or as much as fits if there are too few vehicles."""
    fleet, available = _filled(problem, bound, deadline, watch), problem.vehicle.count
    if available is not None and fleet.vehicles > available:
        fleet.keep_fullest(available)
    descent = _Descent(fleet, bound, deadline, watch)
    if descent.goes_on():
        with ThreadPoolExecutor(1) as pool:
            other = pool.submit(descent.run, problem, (seed + 1_000_003) % 2**32)
            try:
                descent.run(problem, seed)
            finally:
                descent.is_over = True
            other.result()
    return fleet.loads(descent.best.pallets)


class _Descent:
    """Two threads run it, and each takes up the other's plan when that has fewer vehicles."""

    def __init__(self, fleet: Fleet, bound: int, deadline: float, watch: Watch) -> None:
        self._bound, self._deadline, self._watch, self._lock = bound, deadline, watch, threading.Lock()
        self.best, self.is_over = _Found(fleet.pallets.copy(), fleet.vehicles, fleet.unplaced_size()), False

    def goes_on(self) -> bool:
        has_time = perf_counter() < self._deadline and not (self._watch.stopped or self.is_over)
        return has_time and bool(self.best.left or self.best.vehicles > self._bound)

    def run(self, problem: Problem, seed: int) -> None:
        seed_kernels(seed)
        fleet, rng, restart, aim = Fleet(problem), random.Random(seed), None, -1
        while self.goes_on():
            best = self.best
            self._watch.report(
                f"{best.vehicles} vehicles, {'some pallets left' if best.left else f'at least {self._bound}'}"
            )
            last_aim, aim = aim, best.vehicles - (not best.left)
            if aim != last_aim:
                fleet.pallets, fleet.vehicles = best.pallets.copy(), best.vehicles
                restart = (restart or Fleet(problem)) if fleet.suits_best_fit else None
                fleet.keep_fullest(aim)
            elif fleet.knows_loads and not (restart or best.left):
                fleet.recombine()
            to_beat = best.left * (1 - 1e-9)
            fleet.repack(_STRIDE * (1 + aim // 2 if restart else 2), to_beat)
            if restart and fleet.unplaced_size() > to_beat:
                restart.refill(aim, _STRIDE, rng.uniform(*_EXPONENTS))
                if restart.unplaced_size() <= to_beat and restart.uses_every_vehicle:
                    fleet, restart = restart, fleet
            with self._lock:
                if (fleet.unplaced_size(), aim) < (self.best.left, self.best.vehicles):
                    self.best = _Found(fleet.pallets.copy(), aim, fleet.unplaced_size())


def _filled(problem: Problem, enough: int, deadline: float, watch: Watch) -> Fleet:
    fleet, tried, begun = Fleet(problem), [], perf_counter()
    for rule, order in ((rule, order) for rule in _FILLING_RULES for order in fleet.orders()):
        fleet.fill(order, rule)
        tried.append((fleet.vehicles, fleet.pallets))
        now = perf_counter()
        if fleet.vehicles <= enough or now + (now - begun) / len(tried) > deadline or watch.stopped:
            break
    fleet.vehicles, fleet.pallets = min(tried, key=lambda outcome: outcome[0])
    return fleet


@cache
def compile_kernels() -> None:
    pallets = [{"id": "a", "length": 1, "width": 1, "count": 2}]
    fleet = _filled(Problem(vehicle={"length": 1, "width": 1}, pallets=pallets), 2, 0, Watch())
    seed_kernels(0)
    fleet.keep_fullest(1)
    fleet.repack(1)
    fleet.recombine()
