import json
import random
from datetime import date, timedelta

import pytest
from click.testing import CliRunner

from agent.adapters.sheets.choices import Choices
from agent.adapters.sheets.history import read_history
from agent.programs.cli.simulate import command
from agent.programs.simulation import race, study
from agent.programs.simulation.history import history_of
from agent.programs.simulation.report import render
from config.errors import InputError
from solvers.rack.live.policies import POLICIES
from tests.support.sites import chamber, make_site, site_text

SITE = make_site()


def ledger(products=3, days=8):
    """Each product has four pallets at the start, and every second day two come and two leave."""
    rng, rows = random.Random(0), ["Date,Movement,Product,Pallets"]
    for product in range(products):
        rows.append(f",opening,S{product},4")
        for day in range(rng.randrange(2), days, 2):
            rows += [f"{date(2026, 3, 2) + timedelta(day)},{kind},S{product},2" for kind in ("out", "in")]
    return "\n".join(rows)


def movements_in(text, site=SITE):
    movements, report = read_history(text.encode(), site, "en", Choices())
    assert report.problems == ()
    return movements


def loads_in(text):
    history = history_of(movements_in(text), SITE)
    return history, [
        [(part.product, part.lot, len(numbers)) for part, numbers in load.parts] for load in history.loads
    ]


@pytest.fixture
def simulate(tmp_path):
    def run(text, *arguments, tables=chamber(lanes=4, levels=2, depth=3)):  # noqa: B008
        (tmp_path / "site.toml").write_text(site_text(tables))
        (sheet := tmp_path / "<past>.csv").write_text(text)
        where = ["--site", tmp_path / "site.toml", "--history", sheet, "--report", tmp_path / "out.html"]
        return CliRunner().invoke(command, list(map(str, (*where, *arguments))), catch_exceptions=False)

    return run


def test_every_policy_ships_the_whole_history_and_the_report_says_so(simulate, tmp_path):
    rows = json.loads(simulate(ledger(), "--json").stdout)
    assert [(row["policy"], row["shipped"], row["complete"]) for row in rows] == [
        (p, 24, True) for p in POLICIES
    ]
    # The opening stock's trips are not counted: 24 pallets come and 24 leave, at two minutes each.
    assert all(48 + row["reshuffles"] <= row["trips"] <= 48 + 2 * row["reshuffles"] for row in rows)
    assert all(row["forklift_hours"] == round((48 + row["trips"]) / 60, 1) for row in rows)
    page, least = (tmp_path / "out.html").read_text(), min(row["reshuffles"] for row in rows[1:])
    assert f"would have moved {rows[0]['reshuffles']} out" in page and f"would have moved {least}." in page
    assert "&lt;past&gt;.csv" in page and "column by column" in page and "shorter than 14 days" in page
    assert "33 positions by the doors" in page
    assert "<script" not in page and "href" not in page and "src=" not in page


def test_a_kardex_is_read_as_it_comes():
    history, loads = loads_in(
        "Fecha Mov.;Tipo Mov.;Cód. Producto;Lote;N° Pallets;N° Guía\n"
        "25/03/2026;Despacho;peas;;-3;G2\n"
        "01/03/2026;Saldo inicial;peas;B;2;\n02/03/2026;Ingreso;PEAS;C;2;\n03/03/2026;Traslado;peas;C;2;\n"
        "04/03/2026;Despacho;peas;c;-1;G1\n04/03/2026;Despacho;corn;;-1;G1\n"
    )
    assert loads == [[("peas", "c", 1), ("corn", "of 2026-03-01", 1)], [("peas", "b", 2), ("peas", "c", 1)]]
    assert (history.opening, history.unreceived, history.peak, history.by_lot) == (3, 1, 5, {"peas"})


def test_a_shipment_that_names_a_buried_lot_digs_for_it():
    site = make_site(chamber(lanes=1, levels=1, depth=2))
    text = "Date,Movement,Product,Pallets,Lot\n2026-03-01,in,peas,1,A\n2026-03-02,in,peas,1,B\n2026-03-05,out,peas,1,"
    digs = [
        study.study(site, movements_in(text + lot), None, 9, lambda _: None).results[0].reshuffles
        for lot in "AB"
    ]
    assert digs == [1, 0]


def test_a_named_pallet_leaves_with_its_last_pick_and_owners_keep_their_own():
    history, loads = loads_in(
        "Date,Movement,Product,Pallet,Customer\n"
        "2026-03-01 08:00,in,peas,A,X\n2026-03-01 08:00,in,corn,A,X\n2026-03-01 09:00,in,peas,B,Y\n"
        "2026-03-02 10:00,out,peas,A,X\n2026-03-03 10:00,out,peas,B,Y\n2026-03-04 10:00,out,corn,A,X\n"
    )
    assert [load[0][0] for load in loads] == ["peas #1", "peas"]
    assert (history.received, history.shipped, history.unreceived, history.names_pallets) == (2, 2, 0, True)


def test_goods_that_left_after_their_expiry_still_leave_in_its_order():
    text = "Date,Movement,Product,Pallets,Lot,Expiry\n2026-03-01,in,peas,1,A,2026-02-20\n"
    text += "2026-03-02,in,peas,1,B,2026-02-10\n2026-03-05,out,peas,1,,"
    assert loads_in(text)[1] == [[("peas", "b", 1)]]
    assert {r.shipped for r in study.study(SITE, movements_in(text), None, 9, lambda _: None).results} == {1}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("2026-03-01,in,peas,1", "No row is a shipment"),
        ("2026-03-01,adjustment,peas,1", "--word"),
        ("2026-03-01,in,peas,-1\n2026-03-02,out,peas,1", "below zero"),
        ("2026-03-01,out,peas,1\n2026-04-01,opening,peas,1", "keep only the first opening"),
        (",out,peas,1", "column A (Date): is empty"),
    ],
)
def test_a_faulty_history_is_refused_with_its_cause(simulate, rows, cause):
    refused = simulate(f"Date,Movement,Product,Pallets\n{rows}", "--json")
    assert (refused.exit_code, refused.stdout) == (1, "") and cause in refused.stderr


def test_a_history_that_the_racks_cannot_hold_is_refused(simulate):
    with pytest.raises(InputError, match="the racks have 24 slots"):
        simulate(ledger(products=9))


def test_when_time_runs_out_all_are_compared_over_the_same_days(monkeypatch):
    site, ticks = make_site(chamber(lanes=4, levels=2, depth=3)), iter(range(10**6))
    monkeypatch.setattr(race, "time", type("Clock", (), {"monotonic": lambda: 4 * next(ticks)}))
    done = study.study(site, movements_in(ledger(days=200)), None, 1, lambda _: None)
    assert not done.is_whole and len({result.days[-1].day for result in done.results}) == 1
    assert 0 < done.results[0].shipped < 100
    assert "Se acabó el tiempo" in render(done, "past.csv", "es")


def test_a_helper_process_gives_the_same_figures(monkeypatch):
    site = make_site(chamber(lanes=4, levels=2, depth=3))
    entries = [race.Entry(site, policy, 1, False) for policy in ("abc", "one-product-a-lane")]
    history, shares = history_of(movements_in(ledger()), site), []
    alone = race.race(entries, history, 600, shares.append)
    monkeypatch.setattr(race, "_WORTH_A_PROCESS", 0)
    assert race.race(entries, history, 600, shares.append) == alone
    assert shares[0] < 0.2 and shares[-1] == 1
