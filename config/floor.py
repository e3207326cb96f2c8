"""The `[floor]` table: the palletizing floor."""

from pydantic import Field

from config.base import Section, Whole


class Floor(Section):
    rows: Whole = Field(ge=1, le=9)
    columns: Whole = Field(ge=1, le=9)
