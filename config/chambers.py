"""The `[[chambers]]` and `[checks]` tables: the racks, and the digits that prove a place."""

import re
from typing import Literal, Self

from pydantic import Field, StrictStr, field_validator, model_validator

from config.base import Name, Section, Whole, require_unique


class Rack(Section):
    id: StrictStr
    lanes: Whole = Field(ge=1, le=99)
    levels: Whole = Field(ge=1, le=9)
    depth: Whole = Field(ge=1, le=30)
    type: Literal["drive-in", "shuttle", "push-back"] = "drive-in"

    @field_validator("id")
    @classmethod
    def _letters(cls, name: str) -> str:
        if not re.fullmatch("[A-Z]{1,3}", name):
            raise ValueError(f"should be one to three capital letters, such as 'A', not {name!r}")
        return name


class Chamber(Section):
    id: StrictStr
    racks: tuple[Rack, ...] = Field(min_length=1)
    classes: tuple[Name, ...] = ()

    @field_validator("id", mode="before")
    @classmethod
    def _letters_or_digits(cls, name: object) -> object:
        name = str(name) if type(name) is int else name
        if isinstance(name, str) and not re.fullmatch("[A-Za-z0-9]{1,12}", name):
            raise ValueError(f"should be up to 12 letters or digits, such as '1', not {name!r}")
        return name

    @model_validator(mode="after")
    def _racks_differ(self) -> Self:
        require_unique("rack", (rack.id for rack in self.racks))
        return self

    @property
    def lane_count(self) -> int:
        return sum(rack.lanes for rack in self.racks)


class Checks(Section):
    lane_digits: Literal[2, 3] = 2
    label_digits: Whole = Field(3, ge=2, le=6)
    rotation: Whole = Field(0, ge=0)
