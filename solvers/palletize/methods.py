from solvers.palletize.greedy import solve_greedy
from solvers.palletize.plan import Plan
from solvers.palletize.problem import Problem

METHODS = ("greedy",)


def solve(problem: Problem, method: str, seconds: float, seed: int) -> Plan:
    return solve_greedy(problem)
