"""Inequalities that keep the bound's optimum. Without them its relaxation pays for fractions of pallets."""

from itertools import accumulate
from typing import NamedTuple

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from solvers.palletize.problem import Problem, Product

LONGEST_RUN = 8  # periods; longer runs make the model large and add little


class Pallets(NamedTuple):
    """By period, for one product's own pallets or one box type's mixed ones."""

    capacity: int
    full: list[IntVar]
    waiting: list[IntVar]
    boxes_waiting: list[IntVar]

    def standing(self) -> list[LinearExpr]:
        return [full + waiting for full, waiting in zip(self.full, self.waiting, strict=True)]


def tighten_family(model: CpModel, problem: Problem, box: str, kinds: list[Pallets]) -> None:
    """However the boxes are shared out, together they take a whole number of pallets."""
    names = problem.products_in(box)
    inventory = sum(problem.products[name].inventory for name in names if problem.can_fill_pallet(name))
    smallest, largest = min(kind.capacity for kind in kinds), max(kind.capacity for kind in kinds)
    arrived = accumulate(sum(period.get(name, 0) for name in names) for period in problem.arrivals)
    for period, boxes in enumerate(arrived):
        full = model.new_int_var(0, (boxes + inventory) // smallest, "")
        model.add(full == sum(sum(kind.full[: period + 1]) for kind in kinds))
        left = sum(kind.boxes_waiting[period] for kind in kinds)
        model.add(smallest * full + left <= boxes + inventory)
        model.add(largest * full + left >= boxes)
        model.add(full + sum(kind.waiting[period] for kind in kinds) >= -(-boxes // largest))


def tighten_product(
    model: CpModel,
    own: Pallets,
    product: Product,
    arrivals: list[int],
    to_mixed: list[IntVar],
    fetched: list[IntVar],
    used: list[IntVar],
) -> None:
    size = product.per_pallet
    for period, (boxes, standing) in enumerate(zip(arrivals, own.standing(), strict=True)):
        present = model.new_bool_var("")
        model.add(standing >= present)
        model.add(boxes - to_mixed[period] <= boxes * present)
        model.add(fetched[period] <= product.inventory * present)
        # Fetching before the pallet fills gains nothing.
        model.add(fetched[period] <= product.inventory * own.full[period])
        if boxes:
            model.add_bool_or(present, used[period])
        for first in range(max(0, period + 1 - LONGEST_RUN), period + 1):
            run = slice(first, period + 1)
            total, full, mixed = sum(arrivals[run]), sum(own.full[run]), sum(to_mixed[run])
            before, after = own.waiting[first - 1] if first else 0, own.waiting[period]
            # More fills in these periods than their own boxes allow only if a pallet was waiting before them.
            whole = (total + product.inventory) // size
            model.add(full <= whole + before)
            if first and not whole:
                model.add(full + after >= before)
            # The remainder is mixed unless it has a pallet.
            model.add(mixed >= total % size * (total // size + 1 - full - after))
            if (over := total - whole * size) > 0:
                lots = 1 + sum(held < over for held in accumulate(sorted(arrivals[run], reverse=True)))
                model.add(mixed >= over * (1 - before - after))
                model.add(sum(used[run]) >= lots * (1 - before - after))
