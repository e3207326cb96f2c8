"""Writes a table as CSV or XLSX, with text that no spreadsheet takes for a formula, a number or a date."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, tzinfo
from typing import Any, Literal

from agent.adapters.sheets.escaping import guard
from agent.adapters.sheets.reading.columns import Column
from agent.adapters.sheets.reading.dates import read_day, read_expiry, read_moment
from agent.adapters.sheets.reading.words import Choice
from agent.adapters.sheets.report import Preview, SheetError, letter_of
from config.base import Language
from config.errors import InputError
from config.spreadsheets import DecimalMark
from config.wording import phrases

Format = Literal["csv", "xlsx"]
_MOST_XLSX_ROWS = 1_048_575


@dataclass(frozen=True)
class Sheet:
    title: str
    columns: Sequence[Column]
    rows: Iterable[Mapping[str, Any]]
    language: Language
    zone: tzinfo = UTC
    decimal: DecimalMark | None = None

    def write(self, format: str) -> bytes:
        if format not in ("csv", "xlsx"):
            raise InputError(f"the format should be csv or xlsx, not {format!r}")
        return self._as_csv() if format == "csv" else self._as_xlsx()

    def preview(self) -> Preview:
        """As text for a page, without the columns that are empty. A month's name leaves no doubt about a date."""
        t, rows = phrases(self.language), list(self._values())

        def text(value: Any) -> str:
            if isinstance(value, date):
                day = t("sheet.day", day=value.day, month=value.month, year=str(value.year))
                return f"{day} {value:%H:%M}" if isinstance(value, datetime) else day
            if isinstance(value, float):
                return t.number(value, len(f"{value:.3f}".rstrip("0").partition(".")[2]))
            return "" if value is None else str(value)

        shown = [at for at in range(len(self.columns)) if any(row[at] is not None for row in rows)]
        headings = tuple(self.columns[at].heading(self.language) for at in shown)
        return Preview(headings, tuple(tuple(text(row[at]) for at in shown) for row in rows))

    def _values(self) -> Iterator[list[Any]]:
        for row in self.rows:
            yield [self._shown(column, row.get(column.key)) for column in self.columns]

    def _shown(self, column: Column, value: Any) -> Any:
        if value is not None and isinstance(column.read, Choice):
            return column.read.phrase(value).say(self.language)
        if isinstance(value, datetime):
            return (value.astimezone(self.zone) if value.tzinfo else value).replace(
                tzinfo=None, microsecond=0
            )
        return value

    def _as_csv(self) -> bytes:
        """With the mark that makes Excel read UTF-8, and the separator that goes with the decimal mark."""
        has_comma = (
            self.decimal == "comma" if self.decimal else phrases(self.language).bundle.decimal_mark == ","
        )
        text = io.StringIO()
        writer = csv.writer(text, delimiter=";" if has_comma else ",")
        writer.writerow(column.heading(self.language) for column in self.columns)
        writer.writerows([_csv_cell(value, has_comma) for value in row] for row in self._values())
        return text.getvalue().encode("utf-8-sig")

    def _as_xlsx(self) -> bytes:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Font

        book = Workbook(write_only=True)
        sheet = book.create_sheet(self.title)
        sheet.freeze_panes = "A2"
        formats = [_format_of(column) for column in self.columns]
        headings = [WriteOnlyCell(sheet, column.heading(self.language)) for column in self.columns]
        for at, (column, heading) in enumerate(zip(self.columns, headings, strict=True)):
            heading.font = Font(bold=True)
            # The whole column has the format, so that an SSCC typed below stays text.
            dimension = sheet.column_dimensions[letter_of(at)]
            dimension.number_format = formats[at]
            dimension.width = max(
                len(str(heading.value)) + 3, 21 if column.key in _WIDE else 12, len(formats[at]) + 2
            )
        sheet.append(headings)

        def cell(value: Any, number_format: str) -> Any:
            if value is None:
                return None
            written = WriteOnlyCell(sheet, value)
            written.number_format = number_format
            if isinstance(value, str):
                written.data_type = "s"
                # As if typed after an apostrophe, so that it stays text when someone edits the cell.
                written.quotePrefix = guard(value) != value
            return written

        for number, row in enumerate(self._values(), 1):
            if number > _MOST_XLSX_ROWS:
                sheet.close()
                raise SheetError("sheet.too_many_to_export")
            sheet.append([cell(*pair) for pair in zip(row, formats, strict=True)])
        saved = io.BytesIO()
        book.save(saved)
        return saved.getvalue()


_WIDE = ("pallet", "product", "gtin", "customer")


def _format_of(column: Column) -> str:
    if column.read in (read_day, read_expiry):
        return "yyyy-mm-dd"
    if column.read is read_moment:
        return "yyyy-mm-dd hh:mm"
    return "General" if column.holds == "number" else "@"


def _csv_cell(value: Any, has_comma: bool) -> str:
    if isinstance(value, str):
        return guard(value)
    if isinstance(value, float):
        text = f"{value:.6f}".rstrip("0").rstrip(".")
        # Three decimals could be read as thousands.
        text += "0" if len(text.partition(".")[2]) == 3 else ""
        return text.replace(".", ",") if has_comma else text
    return (
        ""
        if value is None
        else value.isoformat().replace("T", " ")
        if isinstance(value, date)
        else str(value)
    )
