from datetime import date

import pytest

from agent.rules.planning import nightly
from tests.support.sites import chamber

TOMORROW, IN_THREE_DAYS = "2027-03-02T09:00:00+00:00", "2027-03-04T12:00:00+00:00"
CHEAP = "housekeeping_cost = 0.2\n"


@pytest.fixture
def buried(make_rig):
    """A pallet due in three days, behind one that stays for weeks."""

    def make(settings=CHEAP, **rack):
        rig = make_rig(f"{chamber(lanes=4, levels=1, depth=2, **rack)}[planning]\n{settings}")
        rig.stock({"soon": "1-A01-1-1"})
        rig.stock({"late": "1-A01-1-2"}, product="figs", departs="2027-03-25")
        rig.send("order.placed", order="O1", due=IN_THREE_DAYS, pallets=["soon"])
        return rig

    return make


def run_night(rig):
    rig.own(nightly.search(nightly.take_snapshot(rig.warehouse, date(2027, 3, 1))))


def trips(rig, **fields):
    rig.send("operator.joined", operator="op1", **fields)
    return [(trip["pallet"], trip["from"]) for trip in rig.work()]


def test_housekeeping_spares_the_truck_and_survives_a_restart(buried):
    rig = buried()
    run_night(rig)
    rig.restart()
    assert trips(rig)[0] == ("late", "1-A01-1-2")
    rig.send("order.released", order="O1")
    assert [trip["to"] for trip in rig.work()] == ["dock"]


def test_a_push_back_chamber_gets_housekeeping_too(buried):
    rig = buried(type="push-back")
    run_night(rig)
    assert trips(rig)[0] == ("late", "1-A01-1-2")


@pytest.mark.parametrize(
    "settings", ["housekeeping_cost = 5", CHEAP + "horizon_days = 2", CHEAP + 'policy = "grasp"']
)
def test_settings_that_rule_housekeeping_out(buried, settings):
    rig = buried(settings)
    run_night(rig)
    assert trips(rig) == []


@pytest.mark.parametrize(("hours", "stands"), [(24, True), (12, False)])
def test_housekeeping_lapses_after_the_frozen_interval(buried, hours, stands):
    rig = buried(f"{CHEAP}frozen_hours = {hours}")
    run_night(rig)
    assert bool(trips(rig, at=TOMORROW)) == stands


def test_housekeeping_that_went_stale_during_the_search_is_dropped(buried):
    rig = buried()
    snapshot = nightly.take_snapshot(rig.warehouse, date(2027, 3, 1))
    rig.send("pallet.removed", pallet="soon", reason="spoilt")
    plan = nightly.search(snapshot)
    rig.own(plan)
    assert plan.chores and trips(rig) == [] and not len(rig.warehouse.housekeeping)


def test_a_waiting_truck_comes_before_housekeeping(buried):
    rig = buried()
    rig.stock({"other": "1-A04-1-1"})
    run_night(rig)
    rig.ship("O2", pallets=["other"])
    assert trips(rig)[0] == ("other", "1-A04-1-1")


@pytest.mark.parametrize(("hours", "chosen"), [(24, "first"), (12, "second")])
def test_an_order_due_within_the_frozen_interval_keeps_its_pallets(make_rig, hours, chosen):
    rig = make_rig(f"{chamber(levels=1)}[planning]\nfrozen_hours = {hours}")
    rig.stock({"first": "1-A01-1-1", "second": "1-A02-1-1"})
    rig.send("order.placed", order="O1", due=TOMORROW, lines=[{"product": "peas", "quantity": 1}])
    rig.stock({"blocker": "1-A01-1-2"}, product="figs")
    run_night(rig)
    assert [pallet.id for pallet in rig.warehouse.pallets_of_order["O1"]] == [chosen]


def test_what_was_learned_from_shipments_survives_a_restart(rig):
    rig.stock({f"P{n}": f"1-A0{n}-1-1" for n in (1, 2, 3)})
    rig.send("operator.joined", operator="op1", at=IN_THREE_DAYS)
    rig.ship(pallets=["P1", "P2", "P3"])
    rig.work()
    rig.restart()
    run_night(rig)
    forecast = rig.warehouse.forecasts["site"]
    rig.restart()
    assert rig.warehouse.forecasts["site"] == forecast
    assert 3 < forecast.stay_days < 7 and "peas" in forecast.products


def test_a_night_that_fails_raises_an_alert_until_one_succeeds(rig, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("solvers.rack.live.housekeeping.plan_housekeeping", lambda *_: 1 / 0)
        run_night(rig)
    assert [alert.kind for alert in rig.warehouse.alerts] == ["night_failed"]
    run_night(rig)
    assert not len(rig.warehouse.alerts)
