"""A real warehouse's production lots and truck orders, as a script for the simulator.

The file has the columns seconds, kind (opening, in or out), product, batch and pallets. It gives neither expiries nor
the dates of orders, so a later batch is taken to expire later, and an order to come a day before its truck.
"""

import csv
import random
from collections import Counter, defaultdict
from datetime import UTC, date, datetime, timedelta
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from agent.model.events.orders import OrderLine, OrderPlaced, OrderReleased
from agent.model.events.stock import PalletExpected, PalletReceived
from agent.programs.simulation.script import Script

START = datetime(2027, 1, 4, tzinfo=UTC)
DAY, TRUCK_EVERY = timedelta(days=1), timedelta(hours=3)
FULLEST = 0.85
BUSY_PRODUCT = 100
"""Pallets shipped."""


class Movement(NamedTuple):
    after: timedelta
    product: str
    batch: str
    pallets: int
    """Negative if they leave."""


def read_movements(file: Path, first_day: int, days: int) -> list[Movement]:
    """The stock at the start of `first_day`, oldest batch first, and then the movements of so many days."""
    with file.open(newline="") as lines:
        movements = [
            Movement(
                timedelta(seconds=int(row["seconds"])) - first_day * DAY,
                row["product"],
                row["batch"],
                int(row["pallets"]) * (-1 if row["kind"] == "out" else 1),
            )
            for row in csv.DictReader(lines)
        ]
    gone: Counter[str] = Counter()
    for movement in movements:
        gone[movement.product] += max(0, -movement.pallets) * (movement.after < timedelta(0))
    kept = []
    for movement in movements:
        if movement.after < timedelta(0) and movement.pallets > 0:
            left = min(gone[movement.product], movement.pallets)
            gone[movement.product] -= left
            kept.append(movement._replace(after=timedelta(0), pallets=movement.pallets - left))
        elif timedelta(0) <= movement.after < days * DAY:
            kept.append(movement)
    return kept


def some_products(movements: list[Movement], count: int, seed: int) -> list[Movement]:
    shipped: Counter[str] = Counter()
    for movement in movements:
        shipped[movement.product] -= min(0, movement.pallets)
    chosen = random.Random(seed).sample(sorted(p for p, n in shipped.items() if n >= BUSY_PRODUCT), count)
    return [movement for movement in movements if movement.product in chosen]


def script_for(
    movements: list[Movement], slots: int, apart: timedelta = timedelta(0), *, announced: bool = False
) -> Script:
    """Scaled so that the stock peaks at `FULLEST` of the slots. A new lot's pallets come so far `apart`."""
    scale = FULLEST * slots / max(accumulate(movement.pallets for movement in movements))
    script: Script = []
    came: Counter[str] = Counter()
    went: Counter[str] = Counter()
    trucks: defaultdict[datetime, Counter[str]] = defaultdict(Counter)
    for number, (after, product, batch, pallets) in enumerate(movements):
        total = came if pallets > 0 else went
        before = int(total[product] * scale)
        total[product] += abs(pallets)
        serials = range(before, int(total[product] * scale))
        if pallets < 0:
            trucks[START + (after // TRUCK_EVERY + 1) * TRUCK_EVERY][product] += len(serials)
            continue
        expiry = date(2029, 1, 1) + number * DAY
        for turn, serial in enumerate(serials):
            goods = {"pallet": f"{product}.{serial}", "product": product, "lot": batch, "expiry": expiry}
            if announced and after:
                script.append((START + after - timedelta(seconds=1), PalletExpected(**goods)))
            script.append((START + after + turn * apart * bool(after), PalletReceived(**goods)))
    for due, wanted in trucks.items():
        if lines := tuple(OrderLine(product=product, quantity=n) for product, n in wanted.items() if n):
            name, placed = f"{due:%m%d%H}", max(START + timedelta(seconds=1), due - DAY)
            script.append((placed, OrderPlaced.model_construct(order=name, due=due, lines=lines)))
            script.append((due, OrderReleased(order=name)))
    return sorted(script, key=lambda line: line[0])
