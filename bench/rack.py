"""Reshuffles on the paper's FIFO and RANDOM sets, on its proved optima, and in a simulated chamber."""

import argparse
import random
from time import perf_counter
from typing import get_args

from rack_problems import SIZES, chamber, fifo, random_stays

from solvers.rack.problem import Problem
from solvers.rack.solve import Method, solve

PROVED_IN_THE_PAPER = [(1, 2, 2), (1, 2, 4), (1, 2, 6), (1, 3, 2), (1, 3, 4), (1, 4, 2), (2, 2, 2)]


def groups(name: str, rng: random.Random) -> dict[str, list[Problem]]:
    if name == "chamber":
        return {"single pallets": [chamber(3000, 1, rng)], "lots of up to 16": [chamber(1000, 16, rng)]}
    if name == "random":
        return {str(size): [random_stays(*size, rng) for _ in range(10)] for size in SIZES}
    return {str(size): [fifo(*size)] for size in (SIZES if name == "fifo" else PROVED_IN_THE_PAPER)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("set", choices=["fifo", "random", "optima", "chamber"])
    parser.add_argument("--method", choices=get_args(Method), default="beam")
    parser.add_argument("--seconds", type=float, default=1.0, help="for each problem")
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()

    solve(fifo(1, 2, 2), args.method)  # compiles the kernels
    rows = []
    print(f"{'means':18}{'reshuffles':>12}{'via aisle':>12}{'bound':>12}{'seconds':>12}")
    for name, problems in groups(args.set, random.Random(args.seed)).items():
        started = perf_counter()
        plans = [solve(problem, args.method, args.seconds, args.seed) for problem in problems]
        measures = zip(*((*plan.effort[:2], plan.lower_bound) for plan in plans), strict=True)
        rows.append([total / len(plans) for total in (*map(sum, measures), perf_counter() - started)])
        print(f"{name:18}" + "".join(f"{value:12.2f}" for value in rows[-1]), flush=True)
    print(f"{'sum':18}" + "".join(f"{sum(column):12.2f}" for column in zip(*rows, strict=True)))


if __name__ == "__main__":
    main()
