"""Solves a floor problem by any method, within a time budget, and checks the plan."""

from collections import Counter
from importlib.util import find_spec
from time import perf_counter
from typing import Literal

from solvers.errors import ProblemError
from solvers.floor.bounds import lower_bound
from solvers.floor.plan import LeftBehind, Load, Plan, Reason, area_of, weight_of
from solvers.floor.problem import Pallet, Problem
from solvers.floor.search.descent import compile_kernels, first_plan, search
from solvers.floor.validate import validate
from solvers.watch import Watch

Method = Literal["search", "grid", "coordinates"]

_WRAP_UP = 25e-6  # seconds a pallet, to write out and check a plan


def solve(
    problem: Problem,
    method: Method = "search",
    seconds: float = 1.0,
    seed: int = 0,
    watch: Watch | None = None,
) -> Plan:
    """Compiling and importing come before the `seconds` begin. A first plan is made however few they are."""
    watch = watch or Watch()
    if method != "search":
        if find_spec("ortools") is None:
            raise ProblemError(f"the {method} method needs OR-Tools: install coldpick with its [exact] extra")
        from solvers.floor.exact.run import improve
    compile_kernels()

    deadline = perf_counter() + seconds - _WRAP_UP * sum(pallet.count for pallet in problem.pallets)
    bound = lower_bound(problem)
    if bound == 0:
        return Plan([], 0)
    if method == "search":
        loads = search(problem, bound, deadline, seed, watch)
    else:
        loads = first_plan(problem, bound, deadline)
        loads, bound = improve(method, problem, loads, bound, deadline, seed, watch)
    loads = sorted(loads, key=area_of, reverse=True)[: problem.vehicle.count]
    plan = Plan(loads, bound, _left_behind(problem, loads))
    validate(problem, plan)
    return plan


def _left_behind(problem: Problem, loads: list[Load]) -> list[LeftBehind]:
    loaded = Counter(placed.pallet.id for load in loads for placed in load)
    left = [pallet for pallet in problem.pallets if pallet.count > loaded[pallet.id]]
    if not left:
        return []
    vehicle, weight = problem.vehicle, min(map(weight_of, loads))
    shortest = min(max(p.x + p.length for p in load) - min(p.x for p in load) for load in loads)

    def reason(pallet: Pallet) -> Reason:
        if vehicle.max_weight and weight + pallet.weight > vehicle.max_weight:
            return "payload"
        has_room = shortest + min(pallet.stances(vehicle))[0] <= vehicle.length
        return (
            "axles" if vehicle.axles and (has_room or weight + pallet.weight > vehicle.payload) else "no_room"
        )

    return [LeftBehind(pallet, pallet.count - loaded[pallet.id], reason(pallet)) for pallet in left]
