"""A column that is not used is named, and stops the import if a field that is empty could be in it."""

import pytest

from agent.adapters.sheets.choices import SET_ASIDE, Choices
from tests.support.visits import hidden, visitor


def stock(heading, cells, more="", value=""):
    first, second = cells.split("|")
    return f"Pallet;Place;Product;{heading}{more}\nP1;dock;peas;{first}{value}\nP2;dock;peas;{second}{value}"


STOPPED = {
    "a quantity": [
        ("Valor", "80|64"),
        ("Value", "80 CJ|64 CJ"),
        ("Texto 1", "80|64"),
        ("Campo usuario 1", "80|64"),
        ("ANZME", "0000080|0000064"),
        ("CLABS", "80,000|64,000-"),
    ],
    "a unit": [("Valor", "CJ|KG"), ("Emb", "CJ10|CJ5"), ("Pres.", "BIN|TOTE")],
    "a date": [
        ("Value date", "31/05/2035|30/06/2035"),
        ("Observación", "Vence 31/05/2035|"),
        ("Tope", "2035-W22|2035-W23"),
    ],
    "a status": [("Valor", "Sí|No"), ("Semáforo", "Verde|Rojo"), ("Cód. QM", "APR|REC"), ("V°B°", "✓|✗")],
    "an owner": [
        ("Empresa", "Frusur|Frusur"),
        ("Sociedad", "1000|2000"),
        ("Nombre", "Frutícola Sur S.A.|Agro Norte Ltda."),
        ("RUT", "76.123.456-7|77.555.111-K"),
        ("partner_id", "Polar|Nordic"),
    ],
}
HARMLESS = [
    ("Valor", "1.250.000|980.000"),
    ("Precio unitario", "1200|990"),
    ("Sociedad", "1000|1000"),
    ("Especie", "Arándano|Frambuesa"),
    ("DesProd", "Arándano|Frambuesa"),
    ("CodBode", "01|01"),
    ("Transportista", "Rápido Ltda.|Andes S.A."),
    ("Fecha factura", "31/05/2026|30/06/2026"),
]


def test_a_column_is_judged_by_its_cells_as_well_as_its_heading(sheet_rig):
    rig = sheet_rig()
    for look, columns in STOPPED.items():
        for heading, cells in columns:
            found = rig.refusals("stock", stock(heading, cells))
            assert [(one.column, f"looks like {look}" in one.message) for one in found] == [("D", True)], (
                heading
            )


def test_a_harmless_column_is_only_named(sheet_rig):
    rig = sheet_rig()
    for heading, cells in HARMLESS:
        report = rig.offer("stock", stock(heading, cells), dry_run=True)
        assert not report.problems and report.notes[0].message == f'columns not used: "{heading}"', heading


def test_a_field_with_a_blank_column_counts_as_empty(sheet_rig):
    rig = sheet_rig()
    assert rig.refusals("stock", stock("Valor", "80|64", ";Cajas", ";"))
    assert rig.load("stock", stock("Valor", "80|64", ";Cajas", ";12")) == (2, 0, 0)


@pytest.mark.parametrize(("heading", "cell"), [("Empresa", "Hotel Sur"), ("Etapa", "Pedido de venta")])
def test_an_orders_customer_or_status_is_not_dropped(sheet_rig, heading, cell):
    [problem] = sheet_rig().refusals(
        "orders", f"Pedido;Producto;Despacho;Cajas;{heading}\n7;peas;2034-12-25;4;{cell}"
    )
    assert problem.column == "E"


def test_what_was_set_aside_once_is_named_at_every_later_import(sheet_rig):
    rig, sheet = sheet_rig(), stock("Empresa", "Frusur|Frusur", ";Precio", ";990")
    rig.load("stock", sheet, choices=Choices({"Empresa": SET_ASIDE}))
    client = visitor(rig.site, rig.folder)
    form = hidden(client, "/spreadsheets") | {"kind": "stock"}
    shown = client.post("/spreadsheets/import", data=form, files={"file": ("s.csv", sheet.encode())}).json()[
        "html"
    ]
    assert "Columns set aside: &#34;Empresa&#34;" in shown and "Columns not used: &#34;Precio&#34;" in shown
