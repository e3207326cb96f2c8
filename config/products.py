"""The `[[products]]` table. Listing a product is optional; it gives it a class, a barcode and a box."""

from biip import ParseError
from biip.gtin import Gtin
from pydantic import Field, StrictStr, field_validator

from config.base import Name, Section, Whole
from config.vehicles import PalletSize


class Product(Section):
    id: Name
    gtin: StrictStr | None = None
    product_class: Name | None = Field(None, alias="class")
    box: Name | None = None
    per_pallet: Whole | None = Field(None, ge=1)
    pallet: PalletSize = PalletSize()
    out_of_cold_minutes: float | None = Field(None, gt=0, le=100_000)

    @field_validator("gtin")
    @classmethod
    def _fourteen_digits(cls, gtin: str) -> str:
        try:
            return Gtin.parse(gtin).as_gtin_14()
        except ParseError as error:
            raise ValueError(f"should be 8, 12, 13 or 14 digits with a right check digit. {error}") from None
