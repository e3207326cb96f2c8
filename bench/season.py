"""Reshuffles of each policy over a season, through the warehouse rules: on simulated work, or a real warehouse's.

Run it from the repository's root: python -m bench.season [--movements FOLDER]
"""

import argparse
import time
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from itertools import product
from pathlib import Path

from agent.model.warehouse.layout import Layout
from agent.programs.simulation.generated import generated_script
from agent.programs.simulation.replay import replay
from agent.programs.simulation.script import Script
from bench.movements import read_movements, script_for, some_products
from config.site import Site
from solvers.rack.live.policies import POLICIES, make_policy, warm_up
from solvers.rack.live.season import Demand
from tests.support.sites import make_site

SIMULATED = {"simulated": Demand(), "no-estimates": replace(Demand(), estimated_share=0)}
REAL = {"plant": 12, "mixed": None}
"""How many of the file's products are drawn."""
RACKS = ("column", "face", "under", "shuttle")


def chambers(count: int, racks: str = "column") -> str:
    """The drive-in paper's case study: 384 slots. Only the rack makers' rules come with a limit on the aisle."""
    rule = 'type = "shuttle"' if racks == "shuttle" else f'access = "{racks}"'
    sides = ", ".join(
        f'{{id = "{side}", lanes = 12, levels = 4, depth = {n}, {rule}}}' for side, n in ("A6", "B2")
    )
    aisle = "aisle_slots = 6\n" if racks in ("column", "face") else ""
    return "".join(f'[[chambers]]\nid = "{n + 1}"\nracks = [{sides}]\n{aisle}' for n in range(count))


def scripts_of(work: str, site: Site, options: argparse.Namespace) -> list[Script]:
    if work in SIMULATED:
        return [generated_script(site, options.days or 42, seed, SIMULATED[work]) for seed in options.seeds]
    movements = read_movements(options.movements / "wepa.csv", options.first_day, options.days or 29)
    slots, count = sum(chamber.capacity for chamber in Layout(site).chambers.values()), REAL[work]
    draws = [some_products(movements, count, seed) for seed in options.seeds] if count else [movements]
    apart = timedelta(minutes=options.minutes_apart)
    return [script_for(draw, slots, apart, announced=options.announced) for draw in draws]


def parse_options(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--movements", type=Path, help="a folder with wepa.csv, for the real work")
    parser.add_argument("--work", nargs="+", choices=[*SIMULATED, *REAL])
    parser.add_argument("--racks", nargs="+", choices=RACKS, default=["column"])
    parser.add_argument("--policies", nargs="+", choices=POLICIES, default=POLICIES)
    parser.add_argument("--seeds", nargs="+", type=int, default=[0])
    parser.add_argument("--forklifts", type=int, default=1)
    parser.add_argument("--days", type=int, help="42 simulated, or 29 real")
    parser.add_argument("--first-day", type=int, default=0, help="of the real work")
    parser.add_argument("--minutes-apart", type=float, default=0, help="of a real lot's pallets")
    parser.add_argument("--announced", action="store_true", help="each real lot, as it begins")
    parser.add_argument("--planning", default="", help="lines for the site file's [planning] table")
    options = parser.parse_args()
    options.work = options.work or list(REAL if options.movements else SIMULATED)
    if not options.movements and REAL.keys() & options.work:
        parser.error("the real work needs --movements")
    return options


def sites_of(options: argparse.Namespace) -> Iterator[tuple[str, str, Site]]:
    for work, racks in product(options.work, options.racks):
        yield (
            work,
            racks,
            make_site(f"{chambers(2 if work in REAL else 1, racks)}[planning]\n{options.planning}"),
        )


def main() -> None:
    options = parse_options(__doc__)
    print(
        "| Work | Racks | Policy | Reshuffles per 100 | Housekeeping | Trips per 100 | Minutes a truck | CPU s |"
    )
    for work, racks, site in sites_of(options):
        scripts = scripts_of(work, site, options)
        for policy in options.policies:
            warm_up(make_policy(policy))
            began = time.process_time()
            results = [replay(site, script, policy, options.forklifts) for script in scripts]
            hundreds = sum(result.shipped for result in results) / 100
            minutes = [wait for result in results for wait in result.truck_minutes]
            figures = [
                sum(result.reshuffles for result in results) / hundreds,
                sum(result.housekeeping for result in results) / hundreds,
                sum(result.trips for result in results) / hundreds,
                sum(minutes) / len(minutes),
                (time.process_time() - began) / len(results),
            ]
            print(f"| {work} | {racks} | {policy} | {' | '.join(f'{n:.1f}' for n in figures)} |", flush=True)


if __name__ == "__main__":
    main()
