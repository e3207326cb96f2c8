"""GRASP: several greedy plans, and then local search on the best, by swaps and by ruin and recreate."""

import numpy as np

from solvers.rack.live.kernels.bays import (
    LEVELS,
    NONE,
    START,
    Bays,
    Floats,
    Ints,
    bears,
    entry,
    kernel,
    open_cell,
)
from solvers.rack.live.kernels.construction import FEWEST_BLOCKED, ONE_LOT_A_LANE, PLAYED, construct
from solvers.rack.live.kernels.plan import BAY, CELL, PUT_AT, Plan, place, total_cost, try_put, unplace
from solvers.rack.live.kernels.playout import Playout, bay_cost, settle

NO_PLAN, GO_ON = np.zeros((0, 3), np.int64), np.zeros(1, np.int64)
STARTS_SHARE = 0.25
NOISE = 0.15
HOT, COLD = 0.15, 0.01
NO_COST = 1e30
STEP_WORK = 8
"""What a step costs beyond its playouts, in slots played."""


@kernel
def _restore(bays: Bays, plan: Plan, pallets: Ints, places: Ints, costs: Floats) -> None:
    for pallet in pallets:
        unplace(bays, plan, pallet)
    for pallet in pallets:
        if places[pallet, BAY] != NONE:
            place(bays, plan, pallet, places[pallet, BAY], places[pallet, CELL], places[pallet, PUT_AT])
    for bay in range(len(costs)):
        plan.costs[bay] = costs[bay]


@kernel
def _keep(plan: Plan, pallets: Ints, places: Ints, costs: Floats) -> None:
    for pallet in pallets:
        for field in range(3):
            places[pallet, field] = plan.places[pallet, field]
    for bay in range(len(costs)):
        costs[bay] = plan.costs[bay]


@kernel
def _ruin(bays: Bays, plan: Plan, bay: int, first: int, taken: Ints, count: int) -> int:
    """Takes out the planned pallets from the position of cell `first` on, and adds them to `taken`."""
    for cell in range(first - first % bays.shapes[bay, LEVELS], bays.cells.shape[1]):
        pallet = bays.cells[bay, cell]
        if pallet != NONE and plan.places[pallet, BAY] != NONE:
            unplace(bays, plan, pallet)
            taken[count] = pallet
            count += 1
    return count


@kernel
def _put_at(bays: Bays, plan: Plan, pallet: int, bay: int, cell: int) -> bool:
    is_open = open_cell(bays, bay, cell % bays.shapes[bay, LEVELS]) == cell
    return is_open and bears(bays, bay, cell, plan.sizes, pallet) and try_put(bays, plan, pallet, bay, cell)


@kernel
def _swap(bays: Bays, playout: Playout, plan: Plan, one: int, other: int, places: Ints, taken: Ints) -> int:
    """Pallets in front of the two are put again, since their wait in the aisle may change."""
    here, there = places[one, BAY], places[other, BAY]
    first, second = places[one, CELL], places[other, CELL]
    count = _ruin(bays, plan, here, min(first, second) if here == there else first, taken, START)
    count = _ruin(bays, plan, there, second, taken, count)
    for old in taken[:count]:
        pallet = other if old == one else one if old == other else old
        _put_at(bays, plan, pallet, places[old, BAY], places[old, CELL])
    plan.costs[here], plan.costs[there] = bay_cost(bays, playout, here), bay_cost(bays, playout, there)
    return count


@kernel
def _recreate(bays: Bays, playout: Playout, plan: Plan, means: Floats, keys: Floats, taken: Ints) -> int:
    count = 0
    for pallet in plan.loose:
        if plan.places[pallet, BAY] == NONE:
            taken[count] = pallet
            count += 1
    for _ in range(1 + int(3 * np.random.random())):
        pallet = plan.loose[int(np.random.random() * len(plan.loose))]
        bay = plan.places[pallet, BAY]
        if bay != NONE:
            first = plan.places[pallet, CELL] if np.random.random() < 0.5 else 0
            count = _ruin(bays, plan, bay, first, taken, count)
            plan.costs[bay] = bay_cost(bays, playout, bay)
    construct(bays, playout, plan, means, keys, taken[:count], START + PLAYED, NOISE * np.random.random())
    return count


@entry
def search(
    bays: Bays, playout: Playout, plan: Plan, earlier: Ints, work: int, seed: int, halt: Ints, margin: float
) -> float:
    """Leaves the best plan found in `plan` and `bays`, and returns its cost.

    `earlier` has rows of pallet, bay and cell from the last plan, back first. If they place every pallet, that plan
    stands unless another saves `margin` for each. The search ends after `work` slots played, or once another thread
    sets `halt`.
    """
    np.random.seed(seed)
    loose, samples = plan.loose, playout.times.shape[1]
    means, keys = np.zeros(len(plan.lots), np.float32), np.zeros(len(plan.lots), np.float32)
    for pallet in range(len(means)):
        for n in range(samples):
            means[pallet] += playout.times[pallet, n] / samples
    for bay in range(len(plan.costs)):
        settle(bays, playout, bay)
        plan.costs[bay] = bay_cost(bays, playout, bay)
    empty, empty_costs = plan.places.copy(), plan.costs.copy()
    best, best_costs, least = plan.places.copy(), plan.costs.copy(), np.inf
    taken, start = loose.copy(), 0
    old, old_costs, old_cost = best.copy(), best_costs.copy(), NO_COST
    playout.work[0] = 0
    while start < 4 or (playout.work[0] < STARTS_SHARE * work and not halt[0]):
        for n in range(len(earlier) if start == 3 else 0):
            if _put_at(bays, plan, earlier[n, 0], earlier[n, 1], earlier[n, 2]):
                plan.costs[earlier[n, 1]] = bay_cost(bays, playout, earlier[n, 1])
        if start == 3 and len(earlier) == len(loose):
            old_cost = total_cost(bays, plan)
            _keep(plan, loose, old, old_costs)
        rule = FEWEST_BLOCKED if start == 1 else ONE_LOT_A_LANE if start == 2 else PLAYED
        construct(bays, playout, plan, means, keys, taken, rule, NOISE * np.random.random() * (start > 3))
        cost = total_cost(bays, plan)
        if cost < least:
            least = cost
            _keep(plan, loose, best, best_costs)
        _restore(bays, plan, loose, empty, empty_costs)
        playout.work[0] += STEP_WORK
        start += 1
    _restore(bays, plan, loose, best, best_costs)
    places, costs, current = best.copy(), best_costs.copy(), least
    while playout.work[0] < work and len(loose) > 1 and not halt[0]:
        slack = -HOT * (COLD / HOT) ** (playout.work[0] / work) * np.log(np.random.random() + 1e-12)
        playout.work[0] += STEP_WORK
        one, other = loose[int(np.random.random() * len(loose))], loose[int(np.random.random() * len(loose))]
        if np.random.random() < 0.2:
            count = _recreate(bays, playout, plan, means, keys, taken)
        elif means[one] != means[other] and places[one, BAY] != NONE and places[other, BAY] != NONE:
            count = _swap(bays, playout, plan, one, other, places, taken)
        else:
            continue
        cost = total_cost(bays, plan)
        if cost > current + slack:
            _restore(bays, plan, taken[:count], places, costs)
            continue
        current = cost
        _keep(plan, taken[:count], places, costs)
        if cost < least - 1e-4:
            least = cost
            _keep(plan, loose, best, best_costs)
    if old_cost <= least + margin * len(loose):
        _restore(bays, plan, loose, old, old_costs)
        return old_cost
    _restore(bays, plan, loose, best, best_costs)
    return least
