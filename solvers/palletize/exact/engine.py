"""Running CP-SAT the same way for the ILP and for the bound."""

import math

from ortools.sat.python import cp_model

Term = cp_model.LinearExpr | float


def minimise(model: cp_model.CpModel, seconds: float, seed: int) -> tuple[cp_model.CpSolver | None, float]:
    """The solver if it holds a solution, and the bound it proved."""
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = max(seconds, 0.0)
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    solver.parameters.absolute_gap_limit = 0
    status = solver.solve(model)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return solver, solver.best_objective_bound
    # Stopped early, it reports a bound of zero that it has not proved.
    return None, math.inf if status == cp_model.INFEASIBLE else -math.inf
