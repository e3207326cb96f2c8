"""What goes on each pallet, before any has a position."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from solvers.palletize.problem import Problem

# Given boxes by product, the room on the open pallet and the room on a new one: who goes on next, in order.
Packer = Callable[[dict[str, int], int, int], list[tuple[str, int]]]


class Part(NamedTuple):
    period: int
    product: str
    boxes: int
    from_inventory: int


@dataclass
class Pallet:
    box: str
    mixed: bool
    room: int
    parts: list[Part] = field(default_factory=list)

    def span(self, periods: int) -> range:
        """The periods it spends on the floor."""
        return range(self.parts[0].period, periods if self.room else self.parts[-1].period + 1)


@dataclass
class Split:
    """By product and period: the boxes that go on mixed pallets, and those fetched from inventory."""

    to_mixed: dict[str, list[int]]
    fetched: dict[str, list[int]]


def build_pallets(problem: Problem, split: Split, pack: Packer) -> list[Pallet]:
    """Fills one pallet at a time for each product, and one mixed pallet at a time for each box type."""
    pallets: list[Pallet] = []
    for name, product in problem.products.items():
        own: list[Pallet] = []
        for period, arrivals in enumerate(problem.arrivals):
            boxes = arrivals.get(name, 0) - split.to_mixed[name][period]
            part = Part(period, name, boxes, split.fetched[name][period])
            _pour(own, part, product.box, product.per_pallet, mixed=False)
        pallets += own
    for box in problem.mixed_per_pallet:
        pallets += _mixed_pallets(problem, box, split, pack)
    return pallets


def _mixed_pallets(problem: Problem, box: str, split: Split, pack: Packer) -> Iterator[Pallet]:
    capacity, names = problem.mixed_per_pallet[box], problem.products_in(box)
    pallets: list[Pallet] = []
    for period in range(problem.periods):
        lots = {name: boxes for name in names if (boxes := split.to_mixed[name][period])}
        room = (pallets[-1].room if pallets else 0) or capacity
        for name, boxes in pack(lots, room, capacity):
            _pour(pallets, Part(period, name, boxes, 0), box, capacity, mixed=True)
    yield from pallets


def _pour(pallets: list[Pallet], part: Part, box: str, capacity: int, *, mixed: bool) -> None:
    """Loads the last pallet, and new ones as it overflows."""
    boxes, fetched = part.boxes, part.from_inventory
    while boxes or fetched:
        if not pallets or not pallets[-1].room:
            pallets.append(Pallet(box, mixed, capacity))
        pallet = pallets[-1]
        from_line = min(boxes, pallet.room)
        from_inventory = min(fetched, pallet.room - from_line)
        pallet.parts.append(Part(part.period, part.product, from_line, from_inventory))
        pallet.room -= from_line + from_inventory
        boxes, fetched = boxes - from_line, fetched - from_inventory
