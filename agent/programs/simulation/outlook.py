"""When each pallet of a long history is expected to leave, from what has happened so far. Times are days."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache

import numpy as np

from agent.model.warehouse.places import DOCK
from agent.model.warehouse.planning import Forecast
from agent.model.warehouse.stock import Goods, Pallet
from agent.programs.simulation.history import NOTICE, History
from agent.programs.simulation.ledger import Receipt
from agent.rules.level_limits import load_of
from agent.rules.planning.forecast import LOYALTY_WITHOUT_ESTIMATE
from agent.rules.planning.history import DAY
from agent.rules.planning.queues import LEAST_IN_TURN, UNPROVED_PALLETS
from config.site import Site
from solvers.rack.live.arrangement import NOTHING, Pallets
from solvers.rack.live.kernels.bays import Ints
from solvers.rack.live.kernels.futures import DEVIATION, DRAWS, LEAVES, LOYALTY
from solvers.rack.live.queue_model import MEMORY_DAYS, DemandRate, faded_days, likely_to_come
from solvers.rack.live.stay_model import LogStay

_PRIOR_PALLETS = 10


@dataclass(slots=True)
class _Turnover:
    """Faded sums, of one product or of the site."""

    since: float
    at: float
    lines: float = 0
    pallets: float = 0
    pallet_days: float = 0
    queue: Ints = field(default_factory=lambda: NOTHING)
    """The pallets on site, the first to leave first."""

    def advance(self, now: float, held: int) -> None:
        if now > self.at:
            kept, days = math.exp((self.at - now) / MEMORY_DAYS), faded_days(now - self.at)
            self.lines, self.pallets = kept * self.lines, kept * self.pallets
            self.pallet_days, self.at = kept * self.pallet_days + held * days, now

    def stay_days(self, usual: float) -> float:
        """By Little's law, which needs no stay to have ended."""
        return (self.pallet_days + _PRIOR_PALLETS * usual) / (self.pallets + _PRIOR_PALLETS)


class Outlook:
    """Pallets have the history's numbers."""

    notice_days = NOTICE / DAY

    def __init__(self, site: Site, history: History) -> None:
        self._history, self.now = history, 0.0
        receipts = sorted(history.receipts, key=lambda receipt: receipt.first)
        counts = [receipt.pallets for receipt in receipts]

        def each(values: list[object]) -> Ints:
            numbers: dict[object, int] = {}
            return np.repeat([numbers.setdefault(value, len(numbers)) for value in values], counts)

        days = _tier_days(receipts, site.planning.equal_expiry_days)
        self.products = each([receipt.product for receipt in receipts])
        self.lots = each([(receipt.product, receipt.lot) for receipt in receipts])
        self.equals = each(
            [
                (r.product, day, r.product in history.by_lot and r.lot)
                for r, day in zip(receipts, days, strict=True)
            ]
        )
        self._turns = np.repeat(days, counts)
        self._came = np.repeat([self.day(receipt.at) for receipt in receipts], counts)
        load = cache(lambda product: load_of(site, Pallet("", (Goods(product),), DOCK, 0, history.start)))
        self.sizes = np.repeat(np.array([load(r.product) for r in receipts], np.float32), counts, axis=0)
        self._forecasts = np.zeros((len(self.lots), 3), np.float32)
        self._groups, self._due = self.products.copy(), np.full(len(self.lots), np.inf)
        self._site, self._held = _Turnover(0, 0), 0
        self._turnovers: defaultdict[int, _Turnover] = defaultdict(lambda: _Turnover(self.now, self.now))
        self._stale: set[int] = set()
        self._in_turn = self._out_of_turn = 0
        self.stay_days = Forecast().stay_days

    def day(self, at: datetime) -> float:
        return (at - self._history.start) / DAY

    def advance(self, now: float) -> None:
        if int(now) > int(self.now):
            self._stale.update(self._turnovers)
        self.now = max(self.now, now)
        self._site.advance(self.now, self._held)
        self.stay_days = min(self._site.stay_days(Forecast().stay_days), Forecast().stay_days + 2 * self.now)

    def receive(self, pallets: Ints) -> None:
        """They are of one product."""
        turnover = self._touch(pallets[0])
        # Among equals the newest will stand in front, and leave first.
        queue = np.concatenate((pallets, turnover.queue))
        turnover.queue = queue[np.argsort(self._turns[queue], kind="stable")]
        self._held += len(pallets)

    def order(self, pallets: Ints, due: float) -> None:
        """An order counts as demand from when it is placed."""
        self._due[pallets], self._groups[pallets] = due, len(self.lots) + pallets[0]
        for product in np.unique(self.products[pallets]).tolist():
            line = pallets[self.products[pallets] == product]
            turnover = self._touch(line[0])
            turnover.lines, turnover.pallets = turnover.lines + 1, turnover.pallets + len(line)
            left = turnover.queue[self._due[turnover.queue] == np.inf]
            if self._history.names_pallets and len(left):
                self._out_of_turn += int((self._turns[line] > self._turns[left[0]]).sum())
                self._in_turn += int(
                    (self._turns[line] <= min(self._turns[left[0]], self._turns[left[-1]] - 1)).sum()
                )
        self._site.pallets += len(pallets)

    def ship(self, pallets: Ints) -> None:
        self._due[pallets] = -np.inf
        for pallet in pallets[np.unique(self.products[pallets], return_index=True)[1]].tolist():
            turnover = self._touch(pallet)
            turnover.queue = turnover.queue[self._due[turnover.queue] > -np.inf]
        self._held -= len(pallets)

    def equals_of(self, pallet: int) -> Ints:
        queue = self._turnovers[self.products[pallet]].queue
        found: Ints = queue[self.equals[queue] == self.equals[pallet]]
        return found

    def rest_of_lot(self, pallet: int, in_chamber: Ints) -> int:
        """How many more are likely to follow one that has come alone."""
        queue, lot = self._turnovers[self.products[pallet]].queue, self.lots[pallet]
        own, others = (
            np.unique(lots[lots != lot], return_counts=True)[1].tolist()
            for lots in (self.lots[queue], self.lots[in_chamber])
        )
        return likely_to_come(len(queue) - sum(own), own, others)

    def describe(self, pallets: Ints) -> Pallets:
        while self._stale:
            self._foresee(self._stale.pop())
        forecasts, due, groups = self._forecasts[pallets], self._due[pallets], self._groups[pallets]
        ordered = due < np.inf
        forecasts[ordered] = 0, 0, 1
        forecasts[ordered, LEAVES] = np.maximum(due[ordered] - self.now, 0.01)
        named, draws = self._history.names_pallets, np.stack((groups, pallets), axis=1) % DRAWS
        lots = groups if named else self.equals[pallets]
        return Pallets(forecasts, draws, pallets if named else lots, lots, self.sizes[pallets])

    def _touch(self, pallet: int) -> _Turnover:
        self._stale.add(product := int(self.products[pallet]))
        self._turnovers[product].advance(self.now, len(self._turnovers[product].queue))
        return self._turnovers[product]

    def _foresee(self, product: int) -> None:
        turnover, forecasts = self._turnovers[product], self._forecasts
        turnover.advance(self.now, len(turnover.queue))
        free = turnover.queue[self._due[turnover.queue] == np.inf]
        if self._history.names_pallets and self._in_turn < LEAST_IN_TURN * (
            self._in_turn + self._out_of_turn + UNPROVED_PALLETS
        ):
            variance = Forecast().variance
            stay = LogStay(math.log(turnover.stay_days(self.stay_days)) - variance / 2, variance)
            ages, alike = np.unique(np.round(self.now - self._came[free]), return_inverse=True)
            rows = [
                (*stay.beyond(age + self.notice_days + 0.5), LOYALTY_WITHOUT_ESTIMATE)
                for age in ages.tolist()
            ]
            forecasts[free] = np.array(rows).reshape(-1, 3)[alike]
            forecasts[free, LEAVES] -= ages[alike]
            self._groups[free] = self.lots[free]
            return
        days = faded_days(self.now - turnover.since) + self.notice_days
        rate = DemandRate.of(turnover.lines, turnover.pallets, days, len(turnover.queue), self.stay_days)
        ahead, self._groups[free] = np.arange(len(free), dtype=np.float64), product
        if self._history.names_pallets:
            turns = self._turns[free]
            ahead = (np.searchsorted(turns, turns) + np.searchsorted(turns, turns, "right") - 1) / 2
        wait, forecasts[free, DEVIATION] = rate.wait(ahead)
        forecasts[free, LEAVES], forecasts[free, LOYALTY] = self.notice_days + wait, 1


def _tier_days(receipts: list[Receipt], equal_days: int) -> list[int]:
    """For each, the first expiry of those of its product that count as equal to its own."""
    tiers, first = {}, ("", 0)
    for product, day in sorted({(receipt.product, receipt.expiry.toordinal()) for receipt in receipts}):
        first = first if first[0] == product and day - first[1] <= equal_days else (product, day)
        tiers[product, day] = first[1]
    return [tiers[receipt.product, receipt.expiry.toordinal()] for receipt in receipts]
