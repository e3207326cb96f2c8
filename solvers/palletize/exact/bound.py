"""A lower bound that counts pallets and ignores where they stand.

For any rent r, n pallets cost at least n * r, less what the positions cheaper than r save. With a rent fixed
for each period the box types no longer meet, and each is a small integer program.
"""

import time

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from solvers.cpsat import Term, run_cpsat
from solvers.palletize.exact.cuts import Pallets, tighten_family, tighten_product
from solvers.palletize.plan import Plan
from solvers.palletize.problem import Problem
from solvers.palletize.validate import replay
from solvers.watch import Watch


def counting_bound(problem: Problem, plan: Plan | None, seconds: float, seed: int, watch: Watch) -> float:
    deadline = time.monotonic() + seconds
    costs = problem.usable_costs()
    if not costs or not problem.periods:
        return 0.0
    # The best rent is near the cost of the last position that a good plan needs.
    floors = replay(problem, plan.periods) if plan else [{}] * problem.periods
    rents = [costs[max(len(floor) - 1, 0)] for floor in floors]
    bound = -sum(max(0.0, rent - cost) for rent in rents for cost in costs)
    boxes = sorted(
        problem.mixed_per_pallet, key=lambda box: sum(map(problem.can_fill_pallet, problem.products_in(box)))
    )
    for index, box in enumerate(boxes):
        share = (deadline - time.monotonic()) / (len(boxes) - index)
        proved = run_cpsat(
            _family_model(problem, box, rents), share, seed, watch, workers=1, bound_first=True
        ).lower_bound
        bound += max(proved, _most_bonus(problem, box))
    return bound


def _most_bonus(problem: Problem, box: str) -> float:
    products = {name: problem.products[name] for name in problem.products_in(box)}
    pallets = sum((problem.arriving(name) + p.inventory) // p.per_pallet for name, p in products.items())
    return -problem.costs.full_bonus * pallets


def _family_model(problem: Problem, box: str, rents: list[float]) -> CpModel:
    model, costs = CpModel(), problem.costs
    room = sum(problem.grid.admits(at, box) for at in problem.grid.positions)
    terms: list[Term] = []
    kinds: list[Pallets] = []
    lots: list[list[tuple[IntVar, IntVar]]] = [[] for _ in rents]
    for name in problem.products_in(box):
        product, free = problem.products[name], problem.can_fill_pallet(name)
        arrivals = [period.get(name, 0) for period in problem.arrivals]
        to_mixed = [model.new_int_var(0 if free else boxes, boxes, "") for boxes in arrivals]
        used = [model.new_bool_var("") for _ in arrivals]
        for period, boxes in enumerate(arrivals):
            model.add(to_mixed[period] <= boxes * used[period])
            if boxes:
                lots[period].append((to_mixed[period], used[period]))
        if free:
            fetched = [model.new_int_var(0, product.inventory, "") for _ in rents]
            model.add(sum(fetched) <= product.inventory)
            added = [a - m + f for a, m, f in zip(arrivals, to_mixed, fetched, strict=True)]
            own = _count(model, added, product.per_pallet, room, 1)
            tighten_product(model, own, product, arrivals, to_mixed, fetched, used)
            kinds.append(own)
            terms += [LinearExpr.weighted_sum(own.standing(), rents), costs.incomplete * own.waiting[-1]]
            terms.append(-costs.full_bonus * sum(own.full))
    capacity = problem.mixed_per_pallet[box]
    # A second waiting pallet stands for at least one more period, and saves at most two divided lots.
    is_dear = min(costs.mixed + min(rents), costs.incomplete) >= 2 * costs.product_in_mixed
    mixed = _count(
        model,
        [LinearExpr.sum([lot for lot, _ in period]) for period in lots],
        capacity,
        room,
        1 if is_dear else room,
    )
    tighten_family(model, problem, box, [*kinds, mixed])
    terms.append(LinearExpr.weighted_sum(mixed.standing(), [rent + costs.mixed for rent in rents]))
    terms.append(costs.incomplete * mixed.waiting[-1])
    for period in range(problem.periods):
        terms.append(costs.product_in_mixed * _pieces(model, lots[period], mixed, period, capacity))
    model.minimize(LinearExpr.sum(terms))
    return model


def _count(model: CpModel, added: list[LinearExpr], capacity: int, room: int, most_waiting: int) -> Pallets:
    pallets = Pallets(capacity, [], [], [])
    for period, boxes in enumerate(added):
        full, waiting = model.new_int_var(0, room, ""), model.new_int_var(0, most_waiting, "")
        left = model.new_int_var(0, most_waiting * (capacity - 1), "")
        model.add(boxes + (pallets.boxes_waiting[-1] if period else 0) == capacity * full + left)
        model.add(left >= waiting)
        model.add(left <= (capacity - 1) * waiting)
        if period:
            model.add(full + waiting >= pallets.waiting[-1])
        pallets.full.append(full)
        # Implied, but a running total is what the solver can best branch on.
        so_far = model.new_int_var(0, room * (period + 1), "")
        model.add(so_far == sum(pallets.full))
        model.add(LinearExpr.sum(added[: period + 1]) == capacity * so_far + left)
        pallets.waiting.append(waiting)
        pallets.boxes_waiting.append(left)
    return pallets


def _pieces(
    model: CpModel, lots: list[tuple[IntVar, IntVar]], mixed: Pallets, period: int, capacity: int
) -> Term:
    """At least how many (product, mixed pallet) pairs the period has.

    One for each lot; and one more if a pallet fills but no set of whole lots is what it had room for.
    """
    chosen = []
    for lot, is_used in lots:
        model.add(mixed.standing()[period] >= is_used)
        part, whole = model.new_int_var(0, capacity, ""), model.new_bool_var("")
        model.add(part == lot).only_enforce_if(whole)
        model.add(part == 0).only_enforce_if(~whole)
        chosen.append(part)
    none_fills, several_wait, tops_up, fills_new, divided = (model.new_bool_var("") for _ in range(5))
    model.add_exactly_one(none_fills, several_wait, tops_up, fills_new, divided)
    model.add(mixed.full[period] == 0).only_enforce_if(none_fills)
    model.add(LinearExpr.sum(chosen) == capacity).only_enforce_if(fills_new)
    if period:
        model.add(mixed.waiting[period - 1] >= 2).only_enforce_if(several_wait)
        model.add(sum(chosen) + mixed.boxes_waiting[period - 1] == capacity).only_enforce_if(tops_up)
        # Had the waiting pallet filled, `tops_up` would hold. So it still waits, with no fewer boxes.
        model.add(mixed.boxes_waiting[period] >= mixed.boxes_waiting[period - 1]).only_enforce_if(fills_new)
    else:
        model.add_bool_and(~several_wait, ~tops_up)
    return sum(is_used for _, is_used in lots) + divided
