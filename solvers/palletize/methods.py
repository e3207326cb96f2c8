"""The methods of `coldpick solve palletize`. Each is imported when asked for."""

from importlib.util import find_spec

from solvers.errors import ProblemError
from solvers.palletize.plan import Plan
from solvers.palletize.problem import Problem

METHODS = ("search", "greedy", "exact")


def solve(problem: Problem, method: str, seconds: float, seed: int) -> Plan:
    if method == "greedy":
        from solvers.palletize.greedy import solve_greedy

        return solve_greedy(problem)
    if method == "search":
        from solvers.palletize.search import solve_search

        return solve_search(problem, seconds, seed)
    if find_spec("ortools") is None:
        raise ProblemError("the exact method needs OR-Tools: install coldpick[exact], or leave out --method")
    from solvers.palletize.exact import solve_exact

    return solve_exact(problem, seconds, seed)
