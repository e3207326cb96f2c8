"""The default method: from the greedy's plan, count pallets first and place them second."""

import time
from collections.abc import Iterator
from functools import cache

from solvers.palletize.greedy import solve_greedy, whole_pallets_first
from solvers.palletize.layout import cheapest_first, plan_of
from solvers.palletize.pallets import Split, build_pallets
from solvers.palletize.plan import Plan
from solvers.palletize.problem import Problem
from solvers.palletize.search.packing import pack_lots
from solvers.palletize.search.placing import improve_layout
from solvers.palletize.search.random_numbers import RandomState, new_rng
from solvers.palletize.search.splitting import improve_split
from solvers.palletize.shortage import NoRoomError
from solvers.watch import Watch

FEWEST_STEPS = 8
STEPS_PER_SECOND = 4000  # A cap, at which only small problems arrive: they end early.
SPLITTING_SHARE = 0.9
SURCHARGES = (0.0, 0.0, 0.05, 0.2, 0.5, 2.0)


def solve_search(problem: Problem, seconds: float, seed: int, watch: Watch) -> Plan:
    """A short round shows whether the floor is tight. If so more follow, with ever fewer pallets."""
    _compile()
    deadline = time.monotonic() + seconds
    rng, split = new_rng(seed), whole_pallets_first(problem)
    plans: list[Plan] = []
    failures: list[NoRoomError] = []
    try:
        plans.append(solve_greedy(problem))
        watch.report(f"cost {plans[0].cost:g}")
    except NoRoomError as error:
        failures.append(error)
    if not problem.periods or not problem.products:
        return plans[0]
    for surcharge in SURCHARGES:
        try:
            plans.append(_round(problem, split, surcharge, rng, seconds / 12, watch))
            watch.report(f"cost {min(plan.cost for plan in plans):g}")
            plans.append(_round(problem, split, surcharge, rng, deadline - time.monotonic(), watch))
            break
        except NoRoomError as error:
            failures.append(error)
    if not plans:
        raise max(failures, key=lambda error: (error.period, -error.lacking))
    return min(plans, key=lambda plan: plan.cost)


def _round(
    problem: Problem, split: Split, surcharge: float, rng: RandomState, seconds: float, watch: Watch
) -> Plan:
    deadline = time.monotonic() + seconds
    split = improve_split(problem, split, surcharge, rng, lambda: _progress(seconds * SPLITTING_SHARE, watch))
    pallets = build_pallets(problem, split, pack_lots)
    layout = cheapest_first(problem, pallets)
    improve_layout(layout, problem.usable_costs(), rng, _progress(deadline - time.monotonic(), watch))
    return plan_of(problem, pallets, layout)


def _progress(seconds: float, watch: Watch) -> Iterator[float]:
    """From 0 to 1 over `seconds`. With no time at all, or after a stop, there are still a few steps."""
    started, step, done = time.monotonic(), 0, 0.0
    while done < 1:
        spent = (time.monotonic() - started) / seconds if seconds > 0 and not watch.stopped else 1.0
        done = min(
            max(spent, step / (FEWEST_STEPS + STEPS_PER_SECOND * max(seconds, 0))), step / FEWEST_STEPS, 1
        )
        step += 1
        yield done


@cache
def _compile() -> None:
    """Loads or compiles every kernel before the clock starts."""
    problem = Problem.model_validate(
        {
            "position_cost": [[1], [1], [2]],
            "exits": ["bottom"],
            "costs": {"mixed": 1, "incomplete": 1, "product_in_mixed": 1, "full_bonus": 1},
            "mixed_per_pallet": {"box": 2},
            "products": {"one": {"box": "box", "per_pallet": 1}, "other": {"box": "box", "per_pallet": 9}},
            "arrivals": [{"one": 1, "other": 1}, {}],
        }
    )
    _round(problem, whole_pallets_first(problem), 0.0, new_rng(0), 0.0, Watch())
    solve_greedy(problem)
