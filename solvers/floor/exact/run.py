"""Asks either model for a plan with fewer vehicles than a greedy one, or for the proof that there is none."""

import math
from time import perf_counter

from ortools.sat.python import cp_model

from solvers.errors import ProblemError
from solvers.floor.exact.coordinates import CoordinatesModel
from solvers.floor.exact.grid import GridModel
from solvers.floor.plan import Load, in_loading_order
from solvers.floor.problem import Problem
from solvers.floor.validate import fault_in
from solvers.watch import Watch

_WORKERS = 4  # with fewer, CP-SAT leaves out the strategies that find a first plan


def improve(
    method: str, problem: Problem, loads: list[Load], bound: int, deadline: float, seed: int, watch: Watch
) -> tuple[list[Load], int]:
    """Returns the better plan and the better lower bound."""
    if len(loads) <= bound:
        return loads, bound
    watch.report(f"{len(loads)} vehicles, at least {bound}")
    model = (GridModel if method == "grid" else CoordinatesModel)(problem, len(loads) - 1)
    for _ in model.build():
        if perf_counter() > deadline or watch.stopped:
            return loads, bound
    model.cp.add(model.used >= bound)
    model.cp.minimize(model.used)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = max(0.0, deadline - perf_counter())
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.num_workers = _WORKERS
    solver.parameters.catch_sigint_signal = False
    with watch.stopping(solver.stop_search):
        status = solver.solve(model.cp)
    if status == cp_model.MODEL_INVALID:
        raise ProblemError(f"these sizes and weights are too large for the {method} model: use coarser units")
    if status == cp_model.INFEASIBLE:
        return loads, len(loads) if model.complete else bound
    if status == cp_model.UNKNOWN:
        return loads, bound
    found: list[Load] = [in_loading_order(load) for load in model.loads(solver) if load]
    if model.complete:
        return found, max(bound, math.ceil(solver.best_objective_bound - 1e-6))
    # Weights rounded for the model can tip a load that it put right at an axle's limit.
    return loads if any(fault_in(load, problem.vehicle) for load in found) else found, bound
