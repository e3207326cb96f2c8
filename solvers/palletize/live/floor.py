"""The floor as it stands between two scans."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from solvers.palletize.grid import Grid, Position, Side


@dataclass(frozen=True, slots=True)
class Item:
    product: str
    box: str
    group: str
    """Products share a mixed pallet only within a group."""
    per_pallet: int
    mixed_per_pallet: int | None
    """None if it is never mixed."""


@dataclass(frozen=True, slots=True)
class OpenPallet:
    product: str | None
    """None if it is mixed."""
    group: str
    room: int


@dataclass(frozen=True)
class Floor:
    grid: Grid
    open: Mapping[Position, OpenPallet]
    finished: Mapping[Position, Side | None]
    """Pallets that wait for a forklift, and the exit that it has been told, if any."""

    def can_fill(self, at: Position) -> bool:
        """Finished pallets in the way do not count: they leave first."""
        return self.grid.way_out(at, self.open) is not None

    def way_of(self, at: Position) -> list[Position]:
        """The way kept for a finished pallet. One that was closed early may still have open pallets on it."""
        ways, told = self.grid.ways[at], self.finished[at]
        return ways[told] if told else min(ways.values(), key=lambda way: sum(on in self.open for on in way))

    @cached_property
    def free(self) -> list[Position]:
        """Where a pallet may be started."""
        kept = {on for at in self.finished for on in self.way_of(at)}
        taken = kept.union(self.open, self.finished)
        return [at for at in self.grid.positions if at not in taken and self.grid.limits.get(at, True)]
