"""What a policy is told about one chamber, and what it must answer. Times are days from now."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from solvers.rack.lanes import Lane, Move, Slot


@dataclass(frozen=True, slots=True)
class Stay:
    """A pallet and what is known of its departure."""

    pallet: str
    place: Slot | str
    """A slot, `AISLE`, or `DOCK` for any pallet on its way in."""
    product: str
    leaves: float
    doubt: float = 0.0
    """The standard deviation of `leaves`; zero once an order fixes it."""
    group: str = ""
    """Pallets that will probably leave together share a group: an order, or else a lot."""
    called: bool = False
    """Its truck is at the dock."""
    loyalty: float = 1.0
    """The chance that it does leave with its group."""


@dataclass(frozen=True, slots=True)
class Situation:
    """A chamber as it will stand once the trips already given are done."""

    lanes: Sequence[Lane]
    stays: Sequence[Stay]
    shut: frozenset[str] = frozenset()
    """Lanes that this trip may not enter: another forklift is there, or they are closed."""
    stay_days: float = 14.0
    """How long a pallet stays at this site, on average."""
    notice_days: float = 0.0
    """How long before its truck an order comes."""
    inflow: float = 0.9
    """The share of the chamber that arrivals would fill if they went on as of late."""


class Policy(Protocol):
    """Chooses one trip at a time. Following it must always end, whatever holes the racks have.

    No trip enters a shut lane, takes a blocked pallet, or puts a pallet where it blocks a called one.
    """

    def retrieve(self, situation: Situation, wanted: Sequence[str], seed: int) -> Move | None:
        """Ship one of the `wanted` pallets, all in slots, or move a blocker to a slot or the aisle.

        None only if all of them are in shut lanes.
        """

    def store(self, situation: Situation, loose: Sequence[str], seed: int) -> Move | None:
        """Put one of the `loose` pallets, at the dock or in the aisle, in a slot. None if none will do."""
