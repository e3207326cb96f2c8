"""Solves a rack problem by any method, within a time budget, and checks the plan."""

from functools import cache
from importlib.util import find_spec
from time import perf_counter, thread_time
from typing import Literal

from solvers.errors import ProblemError
from solvers.rack.bound import lower_bound
from solvers.rack.encoding import Encoding
from solvers.rack.grasp import ALPHA, grasp
from solvers.rack.plan import Plan, effort_of
from solvers.rack.problem import Problem
from solvers.rack.replay import replay
from solvers.rack.search import search

Method = Literal["beam", "grasp", "exact", "exact-restricted"]

# Writing out and checking a plan takes about this many times as long as encoding and bounding its problem.
_WRAP_UP = 12
_HEAD_START = 0.1  # the share of an exact method's time that goes to finding a plan to beat


def solve(
    problem: Problem, method: Method = "beam", seconds: float = 1.0, seed: int = 0, alpha: float = ALPHA
) -> Plan:
    """Compiling and importing come before the `seconds` begin. A first plan is made however few they are."""
    is_exact, is_greedy = method.startswith("exact"), method in ("grasp", "exact-restricted")
    if is_exact:
        if find_spec("ortools") is None:
            raise ProblemError(f"the {method} method needs OR-Tools: install coldpick with its [exact] extra")
        from solvers.rack import exact

        exact.check_size(problem)
    _compile(is_greedy)

    started, worked = perf_counter(), thread_time()
    encoding, bound = Encoding(problem), lower_bound(problem)
    seconds -= _WRAP_UP * (thread_time() - worked)
    deadline = started + seconds * (_HEAD_START if is_exact else 1)
    steps = (
        grasp(encoding, bound, deadline, seed, alpha)
        if is_greedy
        else search(encoding, bound, deadline, seed)
    )
    if is_exact:
        steps, bound = exact.improve(problem, steps, bound, started + seconds, seed, restricted=is_greedy)
    replay(problem, steps)
    return Plan(steps, effort_of(problem, steps), bound)


@cache
def _compile(is_greedy: bool) -> None:
    lanes, steps = [{"id": "A", "levels": 1, "depth": 2}], [{"store": ["b"]}]
    problem = Problem.model_validate({"lanes": lanes, "stock": {"a": "A-1-1"}, "steps": steps})
    (grasp if is_greedy else search)(Encoding(problem), 0, 0.0, 0)
