"""A production plan as a spreadsheet saves it: a row for each product and period."""

import csv
import io
import re
from pathlib import Path

from agent.floor.events import MOST_PERIODS
from config.errors import InputError
from config.text import read_text

_HEADINGS = {
    "product": "product",
    "producto": "product",
    "period": "period",
    "periodo": "period",
    "período": "period",
    "boxes": "boxes",
    "cajas": "boxes",
}

Rows = list[tuple[int, list[str]]]


def read_plan(path: Path) -> list[dict[str, int]]:
    try:
        columns, rows = _table(read_text(path))
        periods: list[dict[str, int]] = []
        for line, cells in rows:
            row = dict(zip(columns, cells, strict=False))
            if any(cells[len(columns) :]):
                raise ValueError(f"line {line} has more cells than there are headings")
            if not row.get("product"):
                raise ValueError(f"line {line} names no product")
            period = _whole(row, "period", line) if "period" in columns else 1
            if not 1 <= period <= MOST_PERIODS:
                raise ValueError(f"line {line}: period should be 1 to {MOST_PERIODS}, not {period}")
            periods += [{} for _ in range(period - len(periods))]
            boxes = periods[period - 1]
            boxes[row["product"]] = boxes.get(row["product"], 0) + _whole(row, "boxes", line)
    except InputError:
        raise
    except (ValueError, csv.Error) as error:
        raise InputError(f"{path}: {error}") from None
    if not periods:
        raise InputError(f"{path}: there are no rows under the headings")
    return periods


def _table(text: str) -> tuple[list[str | None], Rows]:
    """The columns, and the rows under them that are not blank. A title may stand above the headings."""
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        for index, (line, cells) in enumerate(rows):
            columns = [_HEADINGS.get(cell.casefold()) for cell in cells]
            if "product" in columns and "boxes" in columns:
                if any(name and columns.count(name) > 1 for name in columns):
                    raise ValueError(f"line {line} has the same heading twice")
                return columns, [row for row in rows[index + 1 :] if any(row[1])]
    raise ValueError("no line has the headings product and boxes; period is optional")


def _whole(row: dict[str | None, str], column: str, line: int) -> int:
    # 1.000 is a thousand in Chile and one elsewhere, so at most two zeros may follow the mark.
    match = re.fullmatch(r"([0-9]{1,9})(?:[.,]00?)?", row.get(column, ""))
    if not match:
        raise ValueError(
            f"line {line}: {column} should be a whole number with no separators, not {row.get(column, '')!r}"
        )
    return int(match[1])
