"""Files as release 0.1.0 wrote them, on a simulated site. They never change: a later release adds a folder."""

from pathlib import Path

from tests.support.visits import visitor, words
from voice.hearing.templates.profile import Profile

STORED = Path(__file__).parent / "0.1.0"
BOX = "]C1010952000100001010L3"
FIRST_SSCC, SECOND_SSCC = "095200010000000010", "095200010000000027"


def test_the_stock_and_its_history_are_there(store):
    places = {"back": "1-A01-1-1", "front": "1-A01-1-2", "held": "1-B01-2-1", FIRST_SSCC: "1-A03-1-1"}
    assert store.places() == places
    assert store.alerts() == {("shortage", "O3")}
    assert "1-A02" in store.warehouse.shut_lanes()
    repeated = store.attempt("pallet.received", id="e1", pallet="gone", product="peas", lot="L0")
    assert repeated["status"] == "duplicate"
    assert store.db.table("shipments").count == 1


def test_the_stored_alert_is_on_the_page(store):
    shown = words(visitor(store.site, store.folder).get("/alerts"), "open")
    assert "Al pedido O3 le falta: 1 pallet de figs." in shown


def test_the_truck_at_the_dock_is_finished(store):
    assert (store.instruction()["task"], store.instruction()["to"]) == ("t3", "1-A03-2-1")
    trips = [store.answer(id=name) for name in ("after1", "after2")]
    assert [(trip["pallet"], trip["kind"]) for trip in trips] == [("front", "reshuffle"), ("back", "pick")]
    assert "back" not in store.places()


def test_the_started_pallet_fills_and_gets_the_next_sscc(store):
    store.scan("line", BOX)
    assert SECOND_SSCC not in store.places()
    store.scan("line", BOX)
    assert SECOND_SSCC in store.places()


def test_the_voice_profile_opens():
    takes = Profile.load(STORED / "synthetic.profile").takes
    assert [len(take.samples) for take in takes["7"]] == [18926, 18132, 17362]
