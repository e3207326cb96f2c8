"""Small palletizing problems, and their optimum by trying every plan."""

import itertools
import math
import random
from functools import cache

from solvers.palletize.problem import Problem

SIDES = ("top", "bottom", "left", "right")


def problem(arrivals, products, grid=((2, 1), (1, 1)), mixed=4, **more):
    """`products` maps a name to (per_pallet, inventory), all of one box type."""
    return Problem.model_validate(
        {
            "position_cost": [list(row) for row in grid],
            "costs": {"mixed": 5, "incomplete": 10, "product_in_mixed": 1, "full_bonus": 5},
            "mixed_per_pallet": {"box": mixed},
            "products": {
                n: {"box": "box", "per_pallet": p, "inventory": i} for n, (p, i) in products.items()
            },
            "arrivals": arrivals,
        }
        | more
    )


def random_problem(seed, rows, columns, products, periods, most_boxes, most_per_pallet):
    rng = random.Random(seed)
    boxes = {box: rng.randint(2, most_per_pallet) for box in ("small", "large")}
    names = [f"p{n}" for n in range(products)]
    limited = rng.sample(list(itertools.product(range(rows), range(columns))), rng.choice((0, 0, 1, 2)))
    unit = rng.choice((1, 1, 0.25))
    return Problem.model_validate(
        {
            "position_cost": [[unit * rng.randint(0, 4) for _ in range(columns)] for _ in range(rows)],
            "costs": {
                key: rng.randint(0, 8) for key in ("mixed", "incomplete", "product_in_mixed", "full_bonus")
            },
            "mixed_per_pallet": boxes,
            "products": {
                name: {
                    "box": rng.choice(("small", "small", "large")),
                    "per_pallet": rng.randint(2, most_per_pallet),
                    "inventory": rng.choice((0, rng.randint(0, most_boxes))),
                }
                for name in names
            },
            "arrivals": [{name: rng.randint(0, most_boxes) for name in names} for _ in range(periods)],
            "exits": rng.sample(SIDES, rng.choice((1, 1, 2, 4))),
            "admits": [
                {
                    "row": row + 1,
                    "column": column + 1,
                    "boxes": rng.sample(list(boxes), rng.choice((0, 1, 1))),
                }
                for row, column in limited
            ],
        }
    )


def brute_force(problem):
    """The least cost, or infinity. It shares no rule with the solvers."""
    costs, names = problem.costs, list(problem.products)
    cells = [(r, c) for r, row in enumerate(problem.position_cost) for c in range(len(row))]
    limits = {(limit.row - 1, limit.column - 1): limit.boxes for limit in problem.admits}
    supply = {
        n: p.inventory + sum(a.get(n, 0) for a in problem.arrivals) for n, p in problem.products.items()
    }

    def size(kind):
        return (
            problem.mixed_per_pallet[kind[1]] if kind[0] == "mixed" else problem.products[kind[1]].per_pallet
        )

    def with_box(floor, name, fetched):
        product = problem.products[name]
        kinds = [("own", name)] * (supply[name] >= product.per_pallet) + [("mixed", product.box)] * (
            not fetched
        )
        for index, kind in itertools.product(range(len(cells)), kinds):
            held, boxes, seen = floor[index] or (kind, 0, frozenset())
            if held == kind and boxes < size(kind) and product.box in limits.get(cells[index], [product.box]):
                yield (*floor[:index], (kind, boxes + 1, seen | {name}), *floor[index + 1 :])

    def has_way_out(cell, waiting):
        r, c = cell
        in_the_way = {
            "top": any(y == c and x < r for x, y in waiting),
            "bottom": any(y == c and x > r for x, y in waiting),
            "left": any(x == r and y < c for x, y in waiting),
            "right": any(x == r and y > c for x, y in waiting),
        }
        return not all(in_the_way[side] for side in problem.exits)

    @cache
    def best(period, floor, stock):
        if period == len(problem.arrivals):
            return costs.incomplete * sum(pallet is not None for pallet in floor)
        least = math.inf
        for taken in itertools.product(*(range(boxes + 1) for boxes in stock)):
            floors = {floor}
            for name, fetched in zip(names, taken, strict=True):
                for is_fetched in [False] * problem.arrivals[period].get(name, 0) + [True] * fetched:
                    floors = {after for before in floors for after in with_box(before, name, is_fetched)}
            left = tuple(boxes - fetched for boxes, fetched in zip(stock, taken, strict=True))
            for after in floors:
                standing = {cell: pallet for cell, pallet in zip(cells, after, strict=True) if pallet}
                waiting = {cell for cell, (kind, boxes, _) in standing.items() if boxes < size(kind)}
                last = period == len(problem.arrivals) - 1
                if not last and not all(has_way_out(cell, waiting) for cell in standing.keys() - waiting):
                    continue
                cost = 0
                for cell, (kind, _, seen) in standing.items():
                    cost += problem.position_cost[cell[0]][cell[1]]
                    if kind[0] == "mixed":
                        cost += costs.mixed + costs.product_in_mixed * len(seen)
                    elif cell not in waiting:
                        cost -= costs.full_bonus
                stays = tuple((*standing[c][:2], frozenset()) if c in waiting else None for c in cells)
                least = min(least, cost + best(period + 1, stays, left))
        return least

    return best(0, (None,) * len(cells), tuple(product.inventory for product in problem.products.values()))
