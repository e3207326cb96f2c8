import itertools
import random
import sys

import pytest

from solvers.errors import ProblemError
from solvers.floor.bounds import lower_bound
from solvers.floor.problem import Problem
from solvers.floor.search.fleet import Fleet
from solvers.floor.search.repacking import seed_kernels
from solvers.floor.solve import solve
from solvers.floor.validate import fault_in
from solvers.watch import Watch

METHODS = ("search", "grid", "coordinates")
PATIENCE = 60  # every case that is given this long ends at its proof


def problem(floor, *pallets, turn=False, **limits):
    rows = [
        {"id": f"p{n}", "length": length, "width": width, "count": count, "turn": turn, **dict(*more)}
        for n, (length, width, count, *more) in enumerate(pallets)
    ]
    return Problem(vehicle={"length": floor[0], "width": floor[1], **limits}, pallets=rows)


def axles(front, on_front, rear, on_rear):
    return {
        "front": {"position": front, "max_weight": on_front},
        "rear": {"position": rear, "max_weight": on_rear},
    }


def small_problem(rng, with_axles):
    limits = {"max_weight": rng.choice([None, 25])}
    if with_axles:
        limits["axles"] = axles(0, 12, 6, 14)
    pallets = [
        (
            rng.randint(1, 5),
            rng.randint(1, 4),
            rng.randint(1, 2),
            {"weight": rng.randint(0, 20) / 2, "stop": rng.randint(1, 3), "turn": rng.random() < 0.5},
        )
        for _ in range(rng.randint(2, 5))
    ]
    return problem((8, 5), *pallets, **limits)


@pytest.mark.parametrize("method", METHODS)
def test_finds_the_pinwheel_that_no_straight_cut_gives(method):
    plan = solve(problem((5, 5), (3, 2, 4), (1, 1, 1), turn=True), method=method, seconds=PATIENCE)
    assert (len(plan.loads), plan.lower_bound) == (1, 1)


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_model_proves_more_than_the_bounds_do(method):
    # A pinwheel's four arms interlock, so they cannot be for four stops in this order.
    arms = [(3, 2, 1, {"stop": 1}), (2, 3, 1, {"stop": 4}), (3, 2, 1, {"stop": 2}), (2, 3, 1, {"stop": 3})]
    case = problem((5, 5), *arms)
    plan = solve(case, method=method, seconds=PATIENCE)
    assert (lower_bound(case), plan.lower_bound, len(plan.loads)) == (1, 2, 2)


@pytest.mark.parametrize("seed", range(30))
def test_the_methods_and_the_bound_agree(seed):
    case = small_problem(random.Random(seed), with_axles=seed % 2)
    optimum = solve(case, method="coordinates", seconds=PATIENCE)
    assert optimum.lower_bound == len(optimum.loads)
    for plan in (solve(case, method="grid", seconds=PATIENCE), solve(case, method="search", seconds=0.02)):
        assert plan.lower_bound <= len(optimum.loads) <= len(plan.loads)
        for load in plan.loads:
            for a, b in itertools.combinations(load, 2):
                if a.y < b.y + b.width and b.y < a.y + a.width:
                    assert a.x + a.length <= b.x and a.pallet.stop >= b.pallet.stop


def test_the_search_reaches_a_perfect_textile_load():
    sizes = [(1200, 800, 10), (1200, 1200, 20), (2400, 400, 12), (400, 1200, 24), (800, 800, 39)]
    assert len(solve(problem((12000, 2400), *sizes), seconds=PATIENCE).loads) == 3


def test_the_payload_is_shared_between_heavy_and_light():
    case = problem((6, 1), (1, 1, 6, {"weight": 9}), (1, 1, 12, {"weight": 1}), max_weight=22)
    assert [len(load) for load in solve(case, seconds=PATIENCE).loads] == [6, 6, 6]


@pytest.mark.parametrize("turn", [False, True])
def test_refilling_packs_many_small_pallets_tightly(turn):
    rng = random.Random(0)
    sizes = [(rng.randint(3, 33), rng.randint(3, 33), 1) for _ in range(80)]
    length = round(sum(a * b for a, b, _ in sizes) / 3 / 90 / 0.96)
    case = problem((length, 90), *sizes, turn=turn)
    fleet = Fleet(case)
    seed_kernels(0)
    assert any(fleet.refill(3, 20_000, 1.2) or not fleet.unplaced_size() for _ in range(50))
    assert [fault_in(load, case.vehicle) for load in fleet.loads(fleet.pallets)] == [None] * 3


def test_a_heavy_load_stands_back_from_the_front_wall():
    case = problem((10, 1), (2, 1, 1, {"weight": 10}), axles=axles(0, 5, 10, 5))
    [load] = solve(case).as_json(case.vehicle)["vehicles"]
    assert load["pallets"][0]["x"] == 4 and load["axles"] == {"front": 5, "rear": 5}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("limits", "left", "reason"),
    [({}, 1, "no_room"), ({"max_weight": 25}, 3, "payload"), ({"axles": axles(0, 16, 4, 16)}, 3, "axles")],
)
def test_too_few_vehicles_leave_pallets_behind(method, limits, left, reason):
    case = problem((4, 1), (1, 1, 5, {"weight": 10}), count=1, **limits)
    answer = solve(case, method=method, seconds=0.02).as_json(case.vehicle)
    assert answer["left_behind"] == [{"id": "p0", "count": left, "reason": reason}]
    assert answer["lower_bound"] > 1


@pytest.mark.parametrize("method", METHODS)
def test_the_axles_hold_after_each_stop(method):
    # The first stop's pallet overhangs the rear axle, and lifts the front one only until it is delivered.
    def answer(on_front):
        pallets = [(2, 1, 1, {"weight": 4, "stop": stop}) for stop in (1, 2)]
        case = problem((4, 1), *pallets, axles=axles(0, on_front, 2, 9))
        return solve(case, method=method, seconds=0.05).as_json(case.vehicle)["vehicles"]

    [load] = answer(2)
    assert load["axles"] == {"front": 0, "rear": 8}
    assert load["after_stops"] == [{"stop": 1, "weight": 4, "axles": {"front": 2, "rear": 2}}]
    assert len(answer(1.9)) == 2


def test_a_stop_request_gives_the_plan_so_far():
    watch = Watch()
    watch.stop()
    arms = [(3, 2, 1, {"stop": 1}), (2, 3, 1, {"stop": 4}), (3, 2, 1, {"stop": 2}), (2, 3, 1, {"stop": 3})]
    for method in METHODS:
        assert len(solve(problem((5, 5), *arms), method=method, seconds=1e6, watch=watch).loads) == 2


def test_thousands_of_small_pallets_share_one_vehicle():
    assert len(solve(problem((1000, 1000), (7, 5, 3000), (3, 11, 2000), turn=True), seconds=0).loads) == 1


def test_no_pallets_need_no_vehicle():
    assert solve(problem((4, 4), (9, 9, 0))).loads == []


def test_the_models_name_what_they_lack(monkeypatch):
    with pytest.raises(ProblemError, match="grid model is too large"):
        solve(
            problem((1000, 1000), *[(150 + 7 * n, 440 - 9 * n, 9) for n in range(30)], turn=True),
            method="grid",
        )
    monkeypatch.setitem(sys.modules, "ortools", None)
    with pytest.raises(ProblemError, match=r"\[exact\] extra"):
        solve(problem((4, 4), (1, 1, 1)), method="grid")
    assert len(solve(problem((4, 4), (1, 1, 1))).loads) == 1


@pytest.mark.parametrize("stops", [1, 3])
def test_loads_found_apart_are_put_together_into_legal_plans(stops):
    # Twelve floors are each cut in three, so a perfect plan exists, and its loads are few among those that fit.
    rng, pallets = random.Random(1), []
    for _ in range(12):
        first, second = rng.randint(260, 380), rng.randint(260, 380)
        pallets += [(n, 10, 1, {"stop": 1 + n % stops}) for n in (first, second, 1000 - first - second)]
    case = problem((1000, 10), *pallets)
    seed_kernels(0)
    fleet, left = Fleet(case), []
    fleet.fill(fleet.orders()[0], 4)
    fleet.keep_fullest(12)
    for _ in range(40):
        fleet.repack(20_000)
        fleet.recombine()
        loads = fleet.loads(fleet.pallets)
        assert not any(fault_in(load, case.vehicle) for load in loads)
        left.append(36 - sum(map(len, loads)))
    assert min(left) == 0
