"""Telling the user in which period the floor is too small, and by how much."""

from collections.abc import Sequence

from solvers.errors import ProblemError
from solvers.palletize.grid import Grid, Position
from solvers.palletize.pallets import Pallet
from solvers.palletize.problem import Problem


class NoRoomError(ProblemError):
    def __init__(self, period: int, lacking: int, detail: str) -> None:
        positions = "1 position" if lacking == 1 else f"{lacking} positions"
        super().__init__(f"period {period + 1} lacks {positions}: {detail}")
        self.period = period
        self.lacking = lacking


def require_room(problem: Problem, pallets: Sequence[Pallet]) -> None:
    for period in range(problem.periods):
        boxes = [pallet.box for pallet in pallets if period in pallet.span(problem.periods)]
        lacking, crowded = _unmatched(problem.grid, boxes)
        if lacking:
            needed = sum(box in crowded for box in boxes)
            kinds = f" of box type {', '.join(map(repr, sorted(crowded)))}" if problem.admits else ""
            detail = f"the best plan found has {needed} pallets{kinds} there, and the floor takes {needed - lacking}"
            raise NoRoomError(period, lacking, detail)


def _unmatched(grid: Grid, boxes: Sequence[str]) -> tuple[int, set[str]]:
    """By a largest matching: how many pallets get no position, and the box types that compete for one."""
    holder: dict[Position, str] = {}

    def seat(box: str, tried: set[str]) -> bool:
        tried.add(box)
        admitting = [at for at in grid.positions if grid.admits(at, box)]
        for at in sorted(admitting, key=lambda at: at in holder):
            if at not in holder or (holder[at] not in tried and seat(holder[at], tried)):
                holder[at] = box
                return True
        return False

    lacking, crowded = 0, set[str]()
    for box in boxes:
        tried: set[str] = set()
        if box in crowded or not seat(box, tried):
            lacking += 1
            crowded |= tried
    return lacking, crowded
