"""Turns a sheet's movements into work that can be replayed, filling in what the sheet does not say."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime, time, timedelta
from itertools import groupby

from agent.adapters.sheets.history import Movement
from agent.model.events.base import Event
from agent.model.events.orders import OrderLine, OrderPlaced, OrderReleased
from agent.model.events.stock import PalletReceived
from agent.programs.simulation.ledger import Ledger, Receipt
from config.site import Site
from config.spelling import fold_product

NOTICE = timedelta(hours=24)
"""How long before its truck an order is known."""
TRUCK_PALLETS = 33
HOURS = {"in": (7, 13), "out": (13, 21)}
"""Over which a day's movements are spread, if the sheet has no times."""
_SHARED_TRUCK_HOURS = 3
_TURN = {"opening": 0, "in": 1, "out": 2}


@dataclass(slots=True)
class Load:
    """A truck, with what the ledger gave it: parts of receipts, each with its pallets' numbers."""

    at: datetime
    parts: list[tuple[Receipt, range]] = field(default_factory=list)


@dataclass
class History:
    """The work, and what had to be assumed to make it whole."""

    receipts: list[Receipt]
    loads: list[Load]
    start: datetime
    end: datetime
    products: int
    has_times: bool
    has_orders: bool
    has_expiries: bool
    names_pallets: bool
    by_lot: frozenset[str]
    """The products whose shipments name their lots."""
    unreceived: int
    """Pallets that left without having come, and so were added to the opening stock."""
    peak: int
    busiest_day: int
    """The most pallets that came and left on one day."""

    @property
    def opening(self) -> int:
        return sum(receipt.pallets for receipt in self.receipts if receipt.is_opening)

    @property
    def received(self) -> int:
        return sum(receipt.pallets for receipt in self.receipts if not receipt.is_opening)

    @property
    def shipped(self) -> int:
        return sum(len(numbers) for load in self.loads for _, numbers in load.parts)

    @property
    def moves(self) -> int:
        return self.opening + self.received + self.shipped

    def opening_lots(self) -> list[list[Receipt]]:
        """A lot is put away as one, even if the sheet has a row for each pallet."""
        lots: defaultdict[tuple[datetime, str, str], list[Receipt]] = defaultdict(list)
        for receipt in self.receipts:
            if receipt.is_opening:
                lots[receipt.at, receipt.product, receipt.lot].append(receipt)
        return list(lots.values())

    def opening_events(self) -> Iterator[tuple[datetime, list[Event]]]:
        return (
            (lot[0].at, [event for one in lot for event in _received(one)]) for lot in self.opening_lots()
        )

    def events(self) -> Iterator[tuple[datetime, Event]]:
        """All that follows the opening stock, in order of time."""
        received = ((r.at, event) for r in self.receipts if not r.is_opening for event in _received(r))
        placed = (
            (max(self.start, load.at - NOTICE), self._order(n, load)) for n, load in enumerate(self.loads)
        )
        released = (
            (load.at, OrderReleased.model_construct(order=f"O{n}")) for n, load in enumerate(self.loads)
        )
        return heapq.merge(received, placed, released, key=lambda line: line[0])

    def _order(self, number: int, load: Load) -> Event:
        if self.names_pallets:
            pallets = tuple(f"P{n}" for _, numbers in load.parts for n in numbers)
            return OrderPlaced.model_construct(order=f"O{number}", due=load.at, pallets=pallets)
        wanted: Counter[tuple[str, str | None]] = Counter()
        for receipt, numbers in load.parts:
            wanted[receipt.product, receipt.lot if receipt.product in self.by_lot else None] += len(numbers)
        lines = tuple(
            OrderLine.model_construct(product=p, lot=lot, quantity=n) for (p, lot), n in wanted.items()
        )
        return OrderPlaced.model_construct(order=f"O{number}", due=load.at, lines=lines)


def _received(receipt: Receipt) -> Iterator[Event]:
    goods = {name: getattr(receipt, name) for name in ("product", "lot", "expiry", "product_class")}
    for number in range(receipt.first, receipt.first + receipt.pallets):
        yield PalletReceived.model_construct(pallet=f"P{number}", **goods)


def history_of(movements: Sequence[Movement], site: Site) -> History:
    """`movements` has at least one shipment."""
    movements = _whole_pallets(movements)
    moved = [movement for movement in movements if movement.kind != "opening"]
    has_times = any(movement.at.astimezone(site.zone).time() != time() for movement in moved)
    trucks = _trucks([m for m in moved if m.kind == "out"], site)
    arrivals = [[m] for m in moved if m.kind == "in"]
    steps = [(max(m.at for m in rows), rows) for rows in (*arrivals, *trucks)]
    steps.sort(key=lambda step: (step[0], _TURN[step[1][0].kind]))
    steps = steps if has_times else list(_spread(steps, site))
    start, end = steps[0][0], steps[-1][0]
    ledger = Ledger(movements, site, start, end)
    for movement in (m for m in movements if m.kind == "opening"):
        ledger.receive(movement, min(movement.at, start - timedelta(days=1)))
    loads, stock, peak = [], 0, 0
    days: Counter[date] = Counter()
    for at, rows in steps:
        if rows[0].kind == "in":
            change = ledger.receive(rows[0], at).pallets
        else:
            loads.append(Load(at, [part for row in rows for part in ledger.ship(row)]))
            change = -sum(row.pallets for row in rows)
        stock += change
        peak = max(peak, stock)
        days[at.astimezone(site.zone).date()] += abs(change)
    receipts = sorted(ledger.receipts, key=lambda receipt: (not receipt.is_opening, receipt.at))
    return History(
        receipts,
        loads,
        start,
        end,
        products=len({fold_product(movement.product) for movement in movements}),
        has_times=has_times,
        has_orders=any(rows[0].order for rows in trucks),
        has_expiries=bool(ledger.dated),
        names_pallets=ledger.found_by_name,
        by_lot=frozenset(ledger.found_by_lot),
        unreceived=ledger.unreceived,
        peak=peak + sum(receipt.pallets for receipt in receipts if receipt.is_opening),
        busiest_day=max(days.values()),
    )


def _whole_pallets(movements: Sequence[Movement]) -> list[Movement]:
    """A named pallet may have a row for each lot or each pick. It comes with its first and leaves with its last."""
    kept: dict[int, Movement] = {}
    latest: dict[str, int] = {}
    for turn, movement in enumerate(
        sorted(movements, key=lambda m: (m.kind != "opening", m.at, _TURN[m.kind]))
    ):
        if (before := kept.get(latest.get(movement.pallet or "", -1))) is not None:
            if before.kind != "out" and movement.kind != "out":
                continue
            if before.kind == "out" and movement.kind == "out":
                del kept[latest[movement.pallet or ""]]
        kept[turn] = movement
        if movement.pallet:
            latest[movement.pallet] = turn
    return list(kept.values())


def _trucks(shipments: Sequence[Movement], site: Site) -> list[list[Movement]]:
    """One for each order and day. Without orders, one for what a customer takes within three hours."""
    groups: defaultdict[object, list[Movement]] = defaultdict(list)
    for movement in shipments:
        local = movement.at.astimezone(site.zone)
        groups[local.date(), movement.order or (movement.customer, local.hour // _SHARED_TRUCK_HOURS)].append(
            movement
        )
    trucks: list[list[Movement]] = []
    for rows in groups.values():
        room = 0
        for row in sorted(rows, key=lambda row: row.at):
            left = row.pallets
            while left:
                if not room:
                    trucks.append([])
                    room = TRUCK_PALLETS
                taken = min(left, room)
                trucks[-1].append(row if taken == row.pallets else replace(row, pallets=taken))
                left, room = left - taken, room - taken
    return trucks


def _spread(
    steps: list[tuple[datetime, list[Movement]]], site: Site
) -> Iterator[tuple[datetime, list[Movement]]]:
    for (midnight, kind), of_the_day in groupby(steps, lambda step: (step[0], step[1][0].kind)):
        batches, (opens, closes) = [rows for _, rows in of_the_day], HOURS[kind]
        begins = datetime.combine(midnight.astimezone(site.zone), time(opens), site.zone).astimezone(UTC)
        for turn, rows in enumerate(batches):
            yield begins + timedelta(hours=(closes - opens) * turn / len(batches)), rows
