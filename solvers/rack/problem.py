"""A rack problem as users write it: lanes, opening stock, and the steps that store and retrieve pallets."""

from functools import cached_property
from typing import Annotated, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Field, StrictInt, StringConstraints, model_validator

from solvers.rack.lanes import Lane, RackType, Slot

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class LaneEntry(_Table):
    id: Name
    levels: StrictInt = Field(ge=1, le=99)
    depth: StrictInt = Field(ge=1, le=99)
    type: RackType = "drive-in"


class Step(_Table):
    store: tuple[Name, ...] = ()
    retrieve: tuple[Name, ...] = ()

    @model_validator(mode="after")
    def _goes_one_way(self) -> Self:
        if self.store and self.retrieve:
            raise ValueError("a step either stores or retrieves; make it two steps")
        return self


class Stay(NamedTuple):
    """A pallet's time in the racks. Steps count from 1, and the opening stock arrives at 0."""

    pallet: str
    arrives: int
    leaves: int


class Problem(_Table):
    lanes: tuple[LaneEntry, ...] = Field(min_length=1)
    stock: dict[str, Name] = {}
    steps: tuple[Step, ...]

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        _ = self.stays
        return self

    @property
    def never(self) -> int:
        """When a pallet leaves that no step retrieves."""
        return len(self.steps) + 1

    @cached_property
    def racks(self) -> dict[str, Lane]:
        racks: dict[str, Lane] = {}
        for lane in self.lanes:
            if lane.id in racks:
                raise ValueError(f"lane {lane.id!r} is listed twice")
            racks[lane.id] = Lane(lane.id, lane.levels, lane.depth, lane.type)
        return racks

    @cached_property
    def opening(self) -> dict[str, Slot]:
        holder: dict[Slot, str] = {}
        for pallet, place in self.stock.items():
            if not pallet or pallet != pallet.strip():
                raise ValueError(f"stock: the pallet id {pallet!r} is empty or has spaces around it")
            slot = self._slot(pallet, place)
            if slot in holder:
                raise ValueError(f"stock: {holder[slot]!r} and {pallet!r} are both at {str(slot)!r}")
            holder[slot] = pallet
        return {pallet: slot for slot, pallet in holder.items()}

    def _slot(self, pallet: str, place: str) -> Slot:
        slot, fact = Slot.parse(place), f"stock: {pallet!r} is at {place!r}"
        if slot is None:
            raise ValueError(f"{fact}, which is not of the form LANE-LEVEL-POSITION")
        if (lane := self.racks.get(slot.lane)) is None:
            raise ValueError(f"{fact}, but there is no lane {slot.lane!r}")
        if not lane.has(slot):
            raise ValueError(f"{fact}, but that lane has {lane.levels} levels and depth {lane.depth}")
        return slot

    @cached_property
    def stays(self) -> list[Stay]:
        """Every stay, in order of arrival. A pallet that comes back has several."""
        slots = sum(lane.capacity for lane in self.racks.values())
        stays = [Stay(pallet, 0, self.never) for pallet in self.opening]
        inside = {stay.pallet: index for index, stay in enumerate(stays)}
        left: dict[str, int] = {}
        for number, step in enumerate(self.steps, 1):
            for pallet in step.store:
                if pallet in inside:
                    raise ValueError(f"step {number} stores {pallet!r}, which is already in the racks")
                inside[pallet] = len(stays)
                stays.append(Stay(pallet, number, self.never))
            for pallet in step.retrieve:
                if pallet not in inside:
                    why = f"left in step {left[pallet]}" if pallet in left else "has not been stored"
                    raise ValueError(f"step {number} retrieves {pallet!r}, which {why}")
                index = inside.pop(pallet)
                stays[index] = Stay(pallet, stays[index].arrives, number)
                left[pallet] = number
            if len(inside) > slots:
                raise ValueError(f"step {number} brings the stock to {len(inside)} pallets in {slots} slots")
        return stays
