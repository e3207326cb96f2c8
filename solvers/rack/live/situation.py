"""What a policy is told about one chamber, and what it must answer. Times are days from now."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from solvers.rack.lanes import DOCK, Lane, Move, Slot

NO_LIMIT = 1_000_000


@dataclass(frozen=True, slots=True)
class Stay:
    """A pallet and what is known of its departure."""

    pallet: str
    place: Slot | str
    """A slot, `AISLE`, or `DOCK` for any pallet on its way in."""
    product: str
    leaves: float
    deviation: float = 0.0
    """The standard deviation of `leaves`; zero once an order fixes it."""
    group: str = ""
    """Pallets that will probably leave together share a group: an order, a lot, or a product's queue."""
    called: bool = False
    """Its truck is at the dock."""
    loyalty: float = 1.0
    """The chance that it does leave with its group."""
    equal: str = ""
    """Shared by pallets of which an order would take any. Their departures go to whichever are easiest to reach."""
    weight: float = 0.0
    height: float = 0.0
    fixed: bool = False
    """It may not be sent anywhere now: it has a trip, or is damaged."""

    @property
    def lot(self) -> str:
        """Shared by the pallets that it is best stored with."""
        return self.equal or self.group or self.pallet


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
    aisle_room: int = NO_LIMIT
    """How many more pallets may be set down in the aisle."""
    to_come: Sequence[Stay] = ()
    """The announced or likely rest of a lot that is arriving pallet by pallet."""
    busy: frozenset[str] = frozenset()
    """Those of the `shut` lanes that will soon be free. A policy that prefers one of them answers None, to wait."""

    @property
    def fill(self) -> float:
        return sum(stay.place != DOCK for stay in self.stays) / sum(lane.capacity for lane in self.lanes)


class Policy(Protocol):
    """Chooses one trip at a time. Following it must always end, whatever holes the racks have.

    No trip enters a shut lane, takes a blocked pallet, overfills the aisle, overloads a level, or puts a pallet
    where it blocks a called one.
    """

    def retrieve(self, situation: Situation, wanted: Sequence[str], seed: int) -> Move | None:
        """Ship one of the `wanted` pallets, all in slots, or make a trip that helps to dig one out.

        None if all of them are in shut lanes, or if the next blocker has nowhere to go.
        """

    def store(self, situation: Situation, loose: Sequence[str], seed: int) -> Move | None:
        """Put one of the `loose` pallets, at the dock or in the aisle, in a slot. None if none will do."""


@runtime_checkable
class SearchingPolicy(Policy, Protocol):
    """One that compares whole plans."""

    def put_away(self, situations: Sequence[Situation], loose: Sequence[str], seed: int) -> Move | None:
        """As `store`, in whichever of several chambers suits best. Each situation lists the `loose` pallets."""

    def think_ahead(self) -> Callable[[], None] | None:
        """A longer search for the next trips, to be run on another thread. The next question cuts it short."""
