"""Holds the bulk replay of long histories against the agent's own rules, on the same work.

Run it from the repository's root: python -m bench.bulk [--movements FOLDER]
"""

import math
from collections.abc import Iterator
from datetime import timedelta

from agent.adapters.sheets.history import Movement
from agent.model.events.orders import OrderPlaced
from agent.model.events.stock import PalletReceived
from agent.programs.simulation.history import history_of
from agent.programs.simulation.race import Entry, race
from agent.programs.simulation.script import Script
from bench.season import parse_options, scripts_of, sites_of


def movements_of(script: Script) -> Iterator[Movement]:
    """As an ERP would export it. Only orders that name their pallets give the pallets names."""
    named = any(isinstance(event, OrderPlaced) and event.pallets for _, event in script)
    products = {}
    for at, event in script:
        if isinstance(event, PalletReceived):
            products[event.pallet] = product = event.product or ""
            kind = "in" if named or at - script[0][0] >= timedelta(seconds=1) else "opening"
            yield Movement(
                at, kind, product, 1, event.lot, event.expiry, pallet=event.pallet if named else None
            )
        elif isinstance(event, OrderPlaced):
            for pallet in event.pallets:
                yield Movement(event.due, "out", products[pallet], 1, order=event.order, pallet=pallet)
            for line in event.lines:
                yield Movement(event.due, "out", line.product, int(line.quantity), order=event.order)


def main() -> None:
    options = parse_options(__doc__)
    print("| Work | Racks | Policy | Reshuffles per 100 | Trips per 100 | Minutes a truck | Space |")
    for work, racks, site in sites_of(options):
        for script in scripts_of(work, site, options):
            history = history_of(list(movements_of(script)), site)
            for policy in options.policies:
                entries = [Entry(site, policy, options.forklifts, in_bulk) for in_bulk in (False, True)]
                columns = [
                    (r.per_100_shipped, 100 * r.trips / r.shipped, r.minutes_a_truck, r.space_used)
                    for entry in entries
                    for r, _ in race([entry], history, math.inf, lambda _: None)
                ]
                pairs = " | ".join(f"{rules:.1f}, {bulk:.1f}" for rules, bulk in zip(*columns, strict=True))
                print(f"| {work} | {racks} | {policy} | {pairs} |", flush=True)


if __name__ == "__main__":
    main()
