import csv
import io
import re
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from agent.adapters.sheets import writing
from agent.adapters.sheets.escaping import guard, unguard
from agent.adapters.sheets.kinds.stock import row_of
from agent.rules import locations
from agent.service.spreadsheets import api
from config.errors import InputError
from tests.support.rig import START
from tests.support.sites import SMALL_CHAMBER

SSCC = "095200010000000010"
FLOOR = '[floor]\nrows = 2\ncolumns = 2\ngs1_prefix = "9520001"'
NAMES = [
    "=1+1",
    "+56 9",
    "-",
    "@SUM(A1)",
    "a;=cmd()",
    "007",
    "1.2E+17",
    "3-4",
    "MAR1",
    "'007",
    "#N/A",
    "Total",
    '="x"',
]


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


@pytest.mark.parametrize(("format", "language"), [("csv", "en"), ("csv", "es"), ("xlsx", "es")])
def test_exported_stock_makes_the_same_store_again(sheet_rig, format, language):
    first = sheet_rig(language=language)
    for n, name in enumerate(NAMES):
        first.send("pallet.received", pallet=name, product=name, lot=name, weight=n + 1.125)
    details = {"expiry": "2029-03-04", "departs": START, "boxes": 1200, "length": 1200, "width": 800}
    first.stock({SSCC: "1-A01-2-2", "95200010000000027": "aisle"}, "piña", customer="Frío, S.A.", **details)
    first.stock({"LOST": "1-A02-1-1", "FOUND": "1-A02-1-1"}, **{"class": "veg"})
    locations.book_stranger(first.warehouse, "1-A03-1-1")
    first.send("lot.held", lot="saves the stranger")
    exported = first.export("stock", format)
    pallets = len(first.places())
    assert first.load("stock", exported) == (0, 0, pallets)
    second = sheet_rig(language=language)
    assert second.load("stock", exported) == (pallets, 0, 0)
    assert list(map(row_of, second.warehouse.pallets)) == list(map(row_of, first.warehouse.pallets))
    assert replace(second.warehouse.pallets[SSCC], arrival=0) == replace(
        first.warehouse.pallets[SSCC], arrival=0
    )


def test_no_exported_text_is_a_formula_or_a_number(sheet_rig):
    rig = sheet_rig()
    for name in (*NAMES, SSCC):
        rig.send("pallet.received", pallet=name, product=name)
    text = rig.export("stock").decode()
    assert text.startswith("\ufeff") and f"'{SSCC}" in text
    assert not re.search(r'(^|[,;\n])"?[=+\-@]', text)
    sheet = load_workbook(io.BytesIO(rig.export("stock", "xlsx"))).active
    assert {cell.data_type for cell in (*sheet["A"], *sheet["D"])} == {"s"}
    assert {SSCC, "=1+1", "007"} <= {cell.value for cell in sheet["A"]}


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.text("='\"+-@;, 01aE/", min_size=1, max_size=8))
def test_guarded_text_reads_back_as_it_was(text):
    assert unguard(guard(text))[0] == text


def test_moves_and_traces_need_no_event_log(sheet_rig):
    rig = sheet_rig()
    rig.send("operator.joined", operator="op1")
    for name, lot in (("P1", "L1"), ("P2", "L1"), ("P3", "L2"), ("P4", "L1")):
        rig.send(
            "pallet.received", pallet=name, product="peas", lot=lot, boxes=10, expiry=f"203{name[1]}-01-01"
        )
    rig.work()
    rig.send("pallet.removed", pallet="P4", reason="crushed", at="2027-03-03T02:00:00Z")
    rig.ship(lines=[{"product": "peas", "quantity": 14, "unit": "boxes"}], customer="C1")
    rig.work()
    rig.db.execute("DELETE FROM events")
    rig.db.commit()

    trace = rows_of(rig.export("trace", lot="l1"))
    assert sorted((row["Pallet"], row["State"], row["Boxes"], row["Customer"]) for row in trace) == [
        ("P1", "shipped", "10", "C1"),
        ("P2", "on site", "6", ""),
        ("P2", "shipped", "4", "C1"),
        ("P4", "written off", "10", ""),
    ]
    moves = rows_of(rig.export("moves", pallet="P1"))
    assert [(m["Kind"], m["Operator"], m["Done"]) for m in (moves[0], moves[-1])] == [
        ("putaway", "op1", "2027-03-01 09:00:00"),
        ("pick", "op1", "2027-03-02 23:00:00"),
    ]
    day = date(2027, 3, 2)
    assert len(rows_of(rig.export("moves", until=date(2027, 3, 1)))) == 4
    assert [m["Kind"] for m in rows_of(rig.export("moves", since=day, until=day))].count("pick") == 2
    assert rows_of(rig.export("trace", product="corn")) == []


def test_a_refused_export_says_why_in_the_readers_language(sheet_rig, monkeypatch):
    rig = sheet_rig()
    rig.stock({"P1": "1-A01-1-1", "P2": "1-A02-1-1"})
    with pytest.raises(InputError, match="solo los movimientos se exportan por fecha"):
        rig.export("stock", since=date(2027, 3, 1), language="es")
    with pytest.raises(InputError, match="debe ser uno de stock, moves, trace, no 'all'"):
        rig.export("all", language="es")
    monkeypatch.setattr(writing, "_MOST_XLSX_ROWS", 1)
    with pytest.raises(InputError, match="más filas de las que caben"):
        rig.export("stock", "xlsx", language="es")


def test_each_template_imports_and_all_its_forms_say_the_same(sheet_rig):
    rig = sheet_rig(SMALL_CHAMBER + FLOOR)
    for kind in api.KINDS:
        report = rig.offer(kind, api.template(kind, "csv", "en"))
        assert report.new and not report.problems and not report.notes
        for format, language in (("csv", "es"), ("xlsx", "en"), ("xlsx", "es")):
            assert rig.load(kind, api.template(kind, format, language)) == (0, 0, report.new)


@pytest.mark.parametrize("kind", api.TEMPLATES)
def test_the_shipped_templates_are_current(kind):
    shipped = Path(__file__).parents[4] / f"examples/sheets/{kind}.csv"
    assert shipped.read_bytes().splitlines() == api.template(kind, "csv").splitlines()
