"""The live floor with and without replanning, on the same simulated scans, priced as by `solve palletize`."""

import argparse
import random
import statistics
import time
from collections import Counter
from dataclasses import replace
from itertools import product

from bench.palletize_cases import SIZES, line_of, make_case
from solvers.palletize.grid import Position
from solvers.palletize.live.decide import place_box, top_up
from solvers.palletize.live.floor import Floor, Item, OpenPallet
from solvers.palletize.live.forecast import Demand, Forecast, faded
from solvers.palletize.problem import Problem

PLANS = ("whole", "noisy", "reversed", "half", "none")


class Shift:
    """A full pallet is taken away at once. A box that is set aside costs as much as an incomplete pallet."""

    def __init__(self, case: Problem, plan: list[dict[str, int]], *, replan: bool) -> None:
        self.case, self.replan, self.cost = case, replan, 0.0
        self.seconds: list[float] = []
        self.open: dict[Position, OpenPallet] = {}
        self.demands = {
            name: Demand(
                Item(name, p.box, p.box, p.per_pallet, case.mixed_per_pallet[p.box]),
                [period.get(name, 0) for period in plan],
                loose=p.inventory,
            )
            for name, p in case.products.items()
        }
        self.pallets: Counter[str] = Counter()
        self.last_seen: Counter[str] = Counter()
        self.on_mixed: set[tuple[Position, str]] = set()

    def work(self, line: list[str]) -> float:
        boxes = iter(line)
        for arrivals in self.case.arrivals:
            self.on_mixed.clear()
            self.cost += sum(map(self._rent, self.open))
            for _ in range(sum(arrivals.values())):
                self._scan(next(boxes))
        return self.cost + self.case.costs.incomplete * len(self.open)

    def _rent(self, at: Position) -> float:
        return self.case.cost_at(at) + self.case.costs.mixed * (self.open[at].product is None)

    def _scan(self, name: str) -> None:
        demand, costs, now = self.demands[name], self.case.costs, len(self.seconds)
        lately = faded(demand.lately, now - self.last_seen[name]) + 1
        self.demands[name] = demand = replace(demand, scanned=demand.scanned + 1, lately=lately)
        self.last_seen[name] = now
        floor, forecast = Floor(self.case.grid, self.open, {}), Forecast(self.demands, len(self.demands))
        began = time.process_time()
        placement = place_box(floor, forecast, name, replan=self.replan)
        self.seconds.append(time.process_time() - began)
        if placement is None:
            self.cost += costs.incomplete
            return
        at, item = placement.at, demand.item
        if placement.new_pallet:
            room = self.case.mixed_per_pallet[item.box] if placement.mixed else item.per_pallet
            self.open[at] = OpenPallet(None if placement.mixed else name, item.group, room)
            self.cost += self._rent(at)
        if placement.mixed and (at, name) not in self.on_mixed:
            self.on_mixed.add((at, name))
            self.cost += costs.product_in_mixed
        self.open[at] = replace(self.open[at], room=self.open[at].room - 1)
        fetched = top_up(floor, forecast, at)
        self.demands[name] = replace(demand, loose=demand.loose - fetched)
        self.pallets["shut in"] += self.open[at].room == 1 and not floor.can_fill(at)
        if self.open[at].room == fetched:
            self.pallets["full of one product"] += not placement.mixed
            self.cost -= costs.full_bonus * (self.open.pop(at).product is not None)
            self.on_mixed = {pair for pair in self.on_mixed if pair[0] != at}


def plan_for(case: Problem, kind: str, error: float, rng: random.Random) -> list[dict[str, int]]:
    """The production plan that the floor is given."""
    periods = {"none": [], "half": case.arrivals[: -(-case.periods // 2)], "reversed": case.arrivals[::-1]}
    plan, wrong = [], dict[str, float]()
    for period in periods.get(kind, case.arrivals):
        if kind == "noisy" or not wrong:
            wrong = {name: 1 + rng.uniform(-error, error) for name in case.products}
        plan.append({name: round(boxes * wrong[name]) for name, boxes in period.items()})
    return plan


def compare(kind: str, error: float, seeds: list[int], *, in_runs: bool) -> None:
    pairs, seconds, pallets = [], [], (Counter[str](), Counter[str]())
    for seed in seeds:
        rng = random.Random(seed)
        for periods, size in product(range(1, 7), SIZES):
            case = make_case(size, periods, seed)
            plan = plan_for(case, kind, error, rng)
            runs = [name for arrivals in case.arrivals for name in Counter(arrivals).elements()]
            shifts = [Shift(case, plan, replan=replan) for replan in (False, True)]
            pairs.append([shift.work(runs if in_runs else line_of(case, seed)) for shift in shifts])
            seconds += shifts[1].seconds
            for total, shift in zip(pallets, shifts, strict=True):
                total.update(shift.pallets)
    rule, replanned = map(sum, zip(*pairs, strict=True))
    print(f"Plan {kind}, error {error:g}: {rule:.0f} by the rule, {replanned:.0f} with replanning")
    cheaper, dearer = sum(b < a for a, b in pairs), sum(b > a for a, b in pairs)
    print(f"  Cheaper in {cheaper}, dearer in {dearer}, by at most {max(b / a - 1 for a, b in pairs):.1%}")
    print(
        "  Pallets",
        "; ".join(f"{what}: {count}, then {pallets[1][what]}" for what, count in pallets[0].items()),
    )
    p99 = statistics.quantiles(seconds, n=100)[-1]
    print(f"  A decision takes {1000 * p99:.1f} ms of CPU at p99, {1000 * max(seconds):.0f} ms at worst")


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--seed", type=int, nargs="+", default=[0])
    options.add_argument(
        "--error", type=float, nargs="+", default=[0], help="The share a plan may be out by."
    )
    options.add_argument("--plan", nargs="+", choices=PLANS, default=["whole"])
    options.add_argument("--runs", action="store_true", help="Send a period's boxes product by product.")
    arguments = options.parse_args()
    for kind, error in product(arguments.plan, arguments.error):
        compare(kind, error, arguments.seed, in_runs=arguments.runs)


if __name__ == "__main__":
    main()
