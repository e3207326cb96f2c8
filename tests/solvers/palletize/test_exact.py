import math
import time

import pytest

from solvers.palletize import solve
from solvers.palletize.exact.bound import counting_bound
from solvers.palletize.exact.ilp import solve_ilp
from solvers.palletize.shortage import NoRoomError
from solvers.watch import Watch
from tests.support.palletizing import brute_force, problem, random_problem


@pytest.mark.parametrize("seed", range(40))
def test_the_ilp_and_the_bound_agree_with_brute_force(seed):
    rows, columns = [(2, 2), (1, 3), (3, 1)][seed % 3]
    tiny = random_problem(
        seed, rows, columns, products=2, periods=2 + seed % 2, most_boxes=2, most_per_pallet=4
    )
    optimum = brute_force(tiny)
    plan, bound = solve_ilp(tiny, None, time.monotonic() + 60, seed, Watch())
    assert bound == pytest.approx(optimum)
    if optimum == math.inf:
        assert plan is None
        with pytest.raises(NoRoomError):
            solve(tiny, method="exact", seconds=0.5, seed=seed)
    else:
        assert plan.cost == optimum
        assert counting_bound(tiny, plan, 60, seed, Watch()) <= optimum + 1e-6


@pytest.mark.parametrize("seed", range(15))
def test_the_inequalities_leave_the_bound_as_it_is_given_time(seed, monkeypatch):
    case = random_problem(seed, 4, 4, products=3, periods=3, most_boxes=7, most_per_pallet=8)
    tightened = counting_bound(case, None, 60, seed, Watch())
    for name in ("tighten_family", "tighten_product"):
        monkeypatch.setattr(f"solvers.palletize.exact.bound.{name}", lambda *_: None)
    assert counting_bound(case, None, 60, seed, Watch()) == pytest.approx(tightened)


def test_it_finds_and_proves_what_the_search_cannot():
    # The search fills one mixed pallet at a time. With two open, no product is divided.
    costs = {"mixed": 0, "incomplete": 0, "product_in_mixed": 10, "full_bonus": 0}
    lots = problem([{"a": 3, "b": 3}], {"a": (9, 0), "b": (9, 0)}, costs=costs)
    plan = solve(lots, method="exact", seconds=5, seed=0)
    assert (plan.cost, plan.lower_bound, plan.gap) == (22, 22, 0)
    assert solve(lots, method="search", seconds=0.01, seed=0).cost == 32


def test_with_no_time_the_bound_still_holds():
    case = problem([{"a": 4}, {"a": 4}], {"a": (4, 0)})
    plan = solve(case, method="exact", seconds=0, seed=0)
    assert plan.lower_bound <= plan.cost == -8
