"""Spreadsheets, for the command line and the page.

A fault in a sheet is a `Problem` in the report. `InputError` is for all else: a wrong argument, or a data folder or
agent that cannot be used. These calls block, so a server makes them from a thread.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

from agent.adapters.sheets import exports, history
from agent.adapters.sheets.choices import Choices
from agent.adapters.sheets.kinds import expected, orders, plan, products, stock
from agent.adapters.sheets.loads import columns as load_lists
from agent.adapters.sheets.reading.finding import LARGEST_FILE
from agent.adapters.sheets.reading.table import Form
from agent.adapters.sheets.report import Findings, Problem, Report, SheetError
from agent.adapters.sheets.writing import Sheet
from agent.adapters.store.database import open_to_read
from agent.adapters.store.rows import StoredWarehouse
from agent.service.spreadsheets.importing import Importer
from config.base import LONGEST_NAME, Language
from config.errors import InputError
from config.site import Site
from config.wording import Phrase

__all__ = [
    "EXPORTS",
    "FORMATS",
    "KINDS",
    "LARGEST_FILE",
    "MEDIA_TYPES",
    "TEMPLATES",
    "Choices",
    "Problem",
    "Report",
    "export_sheet",
    "fields_of",
    "import_sheet",
    "template",
]

_KINDS = {
    "products": products.KIND,
    "stock": stock.KIND,
    "expected": expected.KIND,
    "orders": orders.KIND,
    "plan": plan.KIND,
}
_EXPORTS = {
    "stock": (exports.STOCK, exports.stock_rows),
    "moves": (exports.MOVES, exports.move_rows),
    "trace": (exports.TRACE, exports.trace_rows),
}
KINDS = tuple(_KINDS)
EXPORTS = tuple(_EXPORTS)
_TEMPLATES: dict[str, tuple[Form, Sequence[Mapping[str, Any]]]] = {
    **{name: (replace(kind.form, columns=kind.usual), kind.examples) for name, kind in _KINDS.items()},
    "history": (replace(history.FORM, columns=history.COLUMNS), history.EXAMPLES),
    **load_lists.TEMPLATES,
}
TEMPLATES = tuple(_TEMPLATES)
MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
FORMATS = tuple(MEDIA_TYPES)

_Entry = TypeVar("_Entry")


def import_sheet(
    site: Site,
    data: Path,
    kind: str,
    filename: str,
    content: bytes,
    *,
    by: str,
    dry_run: bool = False,
    language: Language | None = None,
    choices: Choices | None = None,
) -> Report:
    """The format is told from `content`; `filename` and `by` are for the record."""
    findings = Findings(language or site.site.language)
    what = _entry(_KINDS, kind, findings.language)
    importer = Importer(site, data, what, _as_name(Path(filename).name), _as_name(by), findings)
    return importer.run(content, choices or Choices(), dry_run=dry_run)


def fields_of(kind: str, language: Language) -> dict[str, str]:
    """The fields that a column of this kind of sheet may stand for, with their names."""
    return {column.key: column.name(language) for column in _entry(_KINDS, kind, language).form.columns}


def export_sheet(
    site: Site,
    data: Path,
    kind: str,
    format: str,
    *,
    language: Language | None = None,
    lot: str | None = None,
    product: str | None = None,
    pallet: str | None = None,
    since: date | None = None,
    until: date | None = None,
) -> bytes:
    """`since` and `until` are for moves: the site's days, both included."""
    language = language or site.site.language
    columns, rows_of = _entry(_EXPORTS, kind, language)
    if (since or until) and kind != "moves":
        raise InputError(Phrase("sheet.only_moves_by_date").say(language))
    with open_to_read(data, site.id) as db:
        rows = rows_of(
            _made_whole(StoredWarehouse(db, site)),
            exports.Selection(lot, product, pallet, since, until),
            language,
        )
        sheet = Sheet(
            Phrase(f"sheet.tab.{kind}").say(language),
            columns,
            rows,
            language,
            site.zone,
            site.spreadsheets.decimal,
        )
        try:
            return sheet.write(format)
        except SheetError as error:
            raise InputError(error.phrase.say(language)) from None


def template(kind: str, format: str, language: Language = "en") -> bytes:
    """The headings and a few rows to overwrite. Those of `KINDS` import, in that order."""
    form, examples = _entry(_TEMPLATES, kind, language)
    return Sheet(Phrase(f"sheet.tab.{form.name}").say(language), form.columns, examples, language).write(
        format
    )


def _made_whole(store: StoredWarehouse) -> StoredWarehouse:
    """Books the rest of a committed import in this copy, so that no export shows half of one."""
    if job := store.warehouse.imports.under_way:
        from agent.rules.stock.imports import settle

        store.warehouse.now = job.began_at
        settle(store.warehouse)
    return store


def _entry(table: Mapping[str, _Entry], kind: str, language: Language) -> _Entry:
    if kind not in table:
        raise InputError(Phrase("sheet.no_such_kind", kinds=list(table), given=repr(kind)).say(language))
    return table[kind]


def _as_name(text: str) -> str:
    return "".join(c if c.isprintable() else "?" for c in text).strip()[:LONGEST_NAME] or "?"
