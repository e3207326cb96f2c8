"""Reads one sheet of a file into a table, cell by cell."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import tzinfo
from functools import cache
from typing import Any

from agent.adapters.sheets.choices import SET_ASIDE
from agent.adapters.sheets.reading.account import record
from agent.adapters.sheets.reading.cells import Cell, Cells, Merged, filled, folded
from agent.adapters.sheets.reading.columns import Context
from agent.adapters.sheets.reading.data_rows import DataRow, data_rows
from agent.adapters.sheets.reading.dates import date_order, is_half_converted, looks_like_date
from agent.adapters.sheets.reading.finding import Found
from agent.adapters.sheets.reading.lookalikes import looks_of, speaks_of_hold
from agent.adapters.sheets.reading.mapping import Heading, Source, assign, sources_in
from agent.adapters.sheets.reading.numbers import decimal_mark
from agent.adapters.sheets.reading.report_rows import is_ruler
from agent.adapters.sheets.reading.table import Form, Row, Table
from agent.adapters.sheets.reading.words import word_in
from agent.adapters.sheets.report import RowNumber, SheetError, letter_of, quoted
from config.spreadsheets import Spreadsheets
from config.wording import Phrase

_ERROR_VALUE = re.compile(r"#[¡¿]?[A-ZÑ/0]+[!?]|#N/[AD]|#{3,}|Err:\d{3}")


@dataclass
class TabReader:
    table: Table
    form: Form
    sheet: Found
    top: RowNumber
    chamber_named: Callable[[str], str | None]
    headings: list[Heading] = field(default_factory=list)
    _undecided: set[int] = field(default_factory=set)
    _refused_words: set[tuple[int, str]] = field(default_factory=set)

    def read(self, conventions: Spreadsheets, zone: tzinfo, is_product: Callable[[str], bool]) -> None:
        """Adds the sheet's rows, problems and notes to the table."""
        table, top, chosen = self.table, self.sheet.top, self.table.choices.columns
        body = [
            (number, cells)
            for number, cells in self.sheet.grid.rows[self.sheet.at + 1 :]
            # A printed report repeats its headings on each page.
            if cells != top and not is_ruler(cells)
        ]
        # Only the columns tell data from totals, and only the data tells what the columns hold.
        rough = sources_in(top, [cells for _, cells in body[:500]])
        self.headings, _ = assign(rough, self.form.columns, chosen, is_product)
        units = self._units_in(body[0][1]) if body else {}
        rows = list(
            data_rows(table, self.sheet, self.top, self.headings, body[bool(units) :], self.chamber_named)
        )
        sources = sources_in(top, [cells for _, cells, _ in rows])
        headings, ties = assign(sources, self.form.columns, chosen, is_product)
        self.headings = [h._replace(unit=units.get(h.source.at, h.unit)) for h in headings]
        mine = table.headings_in_tab[self.top.tab] = {h.column.key: h for h in reversed(self.headings)}
        table.headings.update(mine | table.headings)
        first = len(table.rows)
        if self._are_sound(ties):
            self._read_rows(rows, self._contexts(sources, conventions, zone))
        # A field whose column is blank is as empty as one that has none.
        given = {h.column.key: h for h in reversed(self.headings) if h.source.cells}
        self._judge_unused(sources, replace(table, headings=given, rows=table.rows[first:]))
        record(table, sources, self.headings, self._undecided, self._refused_words)

    def _units_in(self, below: Cells) -> dict[int, str]:
        """Empty unless the row under the headings holds their units."""
        words = {at: folded(cell) if isinstance(cell, str) else "0" for at, cell in below.items()}
        names = (h.source.at for h in self.headings if h.column.required and not h.column.units)
        if any(word[:1].isdigit() for word in words.values()) or any(words.get(at) for at in names):
            return {}
        return {
            at: words[at] for h in self.headings if words.get(at := h.source.at) in (h.column.units or ())
        }

    def _are_sound(self, ties: list[tuple[Heading, Heading]]) -> bool:
        """Whether the headings allow the rows to be read."""
        findings = self.table.findings
        before = len(findings.problems)
        for holder, rival in ties:
            self._stop(
                rival.source,
                Phrase("sheet.same_meaning", other=f"{letter_of(holder.source.at)} ({holder.source.text})"),
            )
        for column, source, unit, _ in self.headings:
            if column.units is not None and unit and unit not in column.units:
                self._stop(source, Phrase("sheet.unknown_unit", units=", ".join(column.units) or "-"))
        present = {heading.column for heading in self.headings}
        if lacking := [column for column in self.form.columns if column.required and column not in present]:
            names = ", ".join(quoted(column.name(findings.language)) for column in lacking)
            self.table.refuse(self.top, None, Phrase("sheet.lacks", names=names))
        return len(findings.problems) == before

    def _contexts(
        self, sources: list[Source], conventions: Spreadsheets, zone: tzinfo
    ) -> list[tuple[Heading, Context]]:
        choices = self.table.choices
        numbers = (cell for h in self.headings if h.column.holds == "number" for cell in h.source.cells)
        mark = decimal_mark(numbers, choices.decimal or conventions.decimal)
        shared = Context(
            choices.dates or conventions.dates, mark, zone, self.sheet.grid.epoch, words=choices.words
        )
        dated = [heading for heading in self.headings if heading.column.holds == "date"]
        every_date = (cell for s in sources if dated and s.mostly(looks_like_date) for cell in s.cells)
        of_all = cache(lambda: date_order(every_date))
        contexts = []
        for heading in self.headings:
            order = shared.dates
            if heading in dated:
                order = order or date_order(heading.source.cells) or of_all()
                if is_half_converted(heading.source.cells):
                    self.table.note(self.top, heading.column.key, Phrase("sheet.half_converted"))
            contexts.append((heading, replace(shared, unit=heading.unit, dates=order)))
        return contexts

    def _read_rows(self, rows: list[DataRow], contexts: list[tuple[Heading, Context]]) -> None:
        leader = next((h.source.at for h in self.headings if h.column.key == self.form.continues), None)
        above: Cell | None = None
        # Most columns say the same few things again and again.
        seen: dict[tuple[int, type, Cell | None], Any] = {}
        for number, cells, chamber in rows:
            if leader is not None and above is not None and min(cells) > leader and self._goes_on(cells):
                cells = {leader: above, **cells}
            above = None if leader is None else cells.get(leader)
            values: dict[str, Any] = {}
            faults = []
            for heading, context in contexts:
                cell, key = cells.get(heading.source.at), heading.column.key
                try:
                    if (asked := (heading.source.at, type(cell), cell)) not in seen:
                        seen[asked] = _value(cell, heading, context)
                except SheetError as error:
                    faults.append((heading, cell, error))
                    continue
                if (value := seen[asked]) is not None:
                    values[key] = values.get(key) or value
            if chamber and "chamber" not in values:
                values["chamber"] = chamber
            if faults := [fault for fault in faults if fault[0].column.spare_with not in values]:
                self._refuse_cells(number, faults)
            else:
                self.table.rows.append(Row(number, values))

    def _goes_on(self, cells: Cells) -> bool:
        """A row with a date of its own is no further line of the order above it."""
        return not any(
            heading.column.holds == "date" and heading.source.at in cells for heading in self.headings
        )

    def _refuse_cells(self, number: RowNumber, faults: list[tuple[Heading, Cell | None, SheetError]]) -> None:
        findings = self.table.findings
        for heading, cell, error in faults:
            source = heading.source
            if error.phrase.code == "sheet.unknown_word":
                if (word := (source.at, word_in(filled(cell) or ""))) in self._refused_words:
                    continue
                self._refused_words.add(word)
            findings.problems.append(findings.worded(error.phrase, number, source.at, source.text))

    def _judge_unused(self, sources: list[Source], mine: Table) -> None:
        used = {heading.source.at for heading in self.headings} | self._undecided
        lacking, passed_over, set_aside = self.form.lacks(mine), [], []
        for source in (source for source in sources if source.at not in used):
            name = quoted(source.text or letter_of(source.at))
            if self.table.choices.columns.get(source.name) == SET_ASIDE:
                set_aside.append(name)
            elif "hold" in lacking and speaks_of_hold(source):
                self._stop(source, Phrase("sheet.looks_like", look="hold"))
            elif look := next((look for look in looks_of(source) if look in lacking), None):
                self._stop(source, Phrase("sheet.looks_like", look=look))
            else:
                passed_over.append(name)
                self.table.passed_over += [source.text] if source.cells else []
        for code, names in (("sheet.columns_unused", passed_over), ("sheet.columns_set_aside", set_aside)):
            if names:
                self.table.note(self.top, None, Phrase(code, headings=names))

    def _stop(self, source: Source, fault: Phrase) -> None:
        findings = self.table.findings
        findings.problems.append(findings.worded(fault, self.top, source.at, source.text))
        self._undecided.add(source.at)


def _value(cell: Cell | None, heading: Heading, context: Context) -> Any:
    column = heading.column
    while isinstance(cell, Merged):
        if column.holds == "number":
            raise SheetError("sheet.merged_number")
        cell = cell.value
    if isinstance(cell, SheetError):
        raise cell
    if type(cell) is str and _ERROR_VALUE.fullmatch(cell):
        raise SheetError("sheet.error_value", cell=cell)
    value = None if (shown := filled(cell)) is None else column.read(shown, context)
    if value is None and column.required:
        raise SheetError("sheet.cell_empty")
    return value
