"""The greedy, the search and the lower bound on simulated cases of the paper's five sizes, over 1 to 6 periods."""

import argparse

from bench.palletize_cases import SIZES, make_case
from solvers.palletize import solve
from solvers.palletize.exact.bound import counting_bound
from solvers.palletize.greedy import solve_greedy
from solvers.palletize.shortage import NoRoomError
from solvers.watch import Watch


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--seconds", type=float, default=1, help="For the search, on each case.")
    options.add_argument("--bound-seconds", type=float, default=10)
    options.add_argument("--seed", type=int, default=0)
    options.add_argument("--periods", type=int, nargs="+", default=range(1, 7))
    arguments = options.parse_args()
    print("periods  greedy  search   bound    gap")
    rows = []
    for periods in arguments.periods:
        cases = []
        for size in SIZES:
            case = make_case(size, periods, arguments.seed)
            plan = solve(case, seconds=arguments.seconds, seed=arguments.seed)
            try:
                greedy = solve_greedy(case).cost
            except NoRoomError as error:
                print(f"Left out, since the greedy has no plan: {size}, {error}")
                continue
            cases.append(
                (
                    greedy,
                    plan.cost,
                    counting_bound(case, plan, arguments.bound_seconds, arguments.seed, Watch()),
                )
            )
        show(str(periods), cases)
        rows += cases
    show("all", rows)
    print(f"{sum(cost <= bound + 1e-6 for _, cost, bound in rows)} of {len(rows)} plans are proved optimal")


def show(name: str, cases: list[tuple[float, float, float]]) -> None:
    greedy, search, bound = map(sum, zip(*cases, strict=True))
    print(f"{name:>7} {greedy:7.0f} {search:7.0f} {bound:7.0f} {1 - bound / search:6.1%}", flush=True)


if __name__ == "__main__":
    main()
