"""The floor's geometry: its positions, what they admit and their ways out."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

Side = Literal["top", "bottom", "left", "right"]
Position = tuple[int, int]  # Row and column, from 1.


@dataclass(frozen=True)
class Grid:
    rows: int
    columns: int
    exits: Sequence[Side]
    limits: Mapping[Position, Sequence[str]] = field(default_factory=dict)

    @cached_property
    def positions(self) -> list[Position]:
        return [(row + 1, column + 1) for row in range(self.rows) for column in range(self.columns)]

    @cached_property
    def ways(self) -> dict[Position, dict[Side, list[Position]]]:
        """For each position, the positions a pallet crosses to leave by each exit, shortest way first."""
        return {at: self._ways_from(*at) for at in self.positions}

    def admits(self, at: Position, box: str) -> bool:
        return at not in self.limits or box in self.limits[at]

    def way_out(self, at: Position, obstacles: Container[Position]) -> Side | None:
        """The nearest exit with no obstacle before it."""
        clear = (side for side, way in self.ways[at].items() if not any(on in obstacles for on in way))
        return next(clear, None)

    def _ways_from(self, row: int, column: int) -> dict[Side, list[Position]]:
        ways: dict[Side, list[Position]] = {
            "top": [(r, column) for r in range(1, row)],
            "bottom": [(r, column) for r in range(row + 1, self.rows + 1)],
            "left": [(row, c) for c in range(1, column)],
            "right": [(row, c) for c in range(column + 1, self.columns + 1)],
        }
        return {side: ways[side] for side in sorted(self.exits, key=lambda side: len(ways[side]))}
