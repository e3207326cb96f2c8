"""Replays a plan against the rules and prices it. Every plan passes through here."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from solvers.palletize.grid import Position
from solvers.palletize.plan import Load, Plan
from solvers.palletize.problem import Problem


class IllegalPlanError(Exception):
    """A solver broke a rule: a fault of ours, not of the problem."""


@dataclass(frozen=True)
class Standing:
    """A pallet as it stands at the end of a period. A mixed one has no product."""

    box: str
    product: str | None
    capacity: int
    boxes: int = 0

    @property
    def full(self) -> bool:
        return self.boxes == self.capacity


def checked(problem: Problem, periods: list[list[Load]]) -> Plan:
    costs, total = problem.costs, 0.0
    floor: dict[Position, Standing] = {}
    for loads, floor in zip(periods, replay(problem, periods), strict=True):
        total += costs.product_in_mixed * len({(load.at, load.product) for load in loads if load.mixed})
        for at, pallet in floor.items():
            total += problem.cost_at(at) + (costs.mixed if pallet.product is None else 0)
            if pallet.full and pallet.product is not None:
                total -= costs.full_bonus
    return Plan(periods, total + costs.incomplete * sum(not pallet.full for pallet in floor.values()))


def replay(problem: Problem, periods: list[list[Load]]) -> Iterator[dict[Position, Standing]]:
    """The floor at the end of each period, before its full pallets leave."""
    _require(len(periods) == problem.periods, "the plan has the wrong number of periods")
    inventory = {name: product.inventory for name, product in problem.products.items()}
    waiting: dict[Position, Standing] = {}
    for period, loads in enumerate(periods, 1):
        floor, placed = dict(waiting), Counter[str]()
        for load in loads:
            floor[load.at] = _loaded(problem, floor.get(load.at), load)
            placed[load.product] += load.boxes
            inventory[load.product] -= load.from_inventory
            _require(inventory[load.product] >= 0, f"{load} overdraws the inventory")
        _require(placed == Counter(problem.arrivals[period - 1]), f"period {period} loses or invents boxes")
        waiting = {at: pallet for at, pallet in floor.items() if not pallet.full}
        # After the last period the whole floor is cleared, so nothing is in the way.
        if period < problem.periods:
            for at in floor.keys() - waiting.keys():
                _require(bool(problem.grid.way_out(at, waiting)), f"period {period} shuts in {at}")
        yield floor


def _loaded(problem: Problem, pallet: Standing | None, load: Load) -> Standing:
    product = problem.products[load.product]
    if load.mixed:
        _require(not load.from_inventory, f"{load} puts inventory on a mixed pallet")
        empty = Standing(product.box, None, problem.mixed_per_pallet[product.box])
    else:
        _require(problem.can_fill_pallet(load.product), f"{load} is of a product that cannot fill a pallet")
        empty = Standing(product.box, load.product, product.per_pallet)
    pallet = pallet or empty
    added = load.boxes + load.from_inventory
    _require(min(load.boxes, load.from_inventory) >= 0 and added > 0, f"{load} is empty")
    _require(load.at in problem.grid.ways, f"{load} is off the floor")
    _require(problem.grid.admits(load.at, product.box), f"{load} is not admitted there")
    _require(replace(pallet, boxes=0) == empty, f"{load} meets another pallet")
    _require(pallet.boxes + added <= pallet.capacity, f"{load} overflows")
    return replace(pallet, boxes=pallet.boxes + added)


def _require(rule: bool, fault: str) -> None:
    if not rule:
        raise IllegalPlanError(fault)
