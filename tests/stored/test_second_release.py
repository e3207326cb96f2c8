"""Files as release 0.2.0 wrote them, on a simulated site. They never change: a later release adds a folder."""

from pathlib import Path

STORED = Path(__file__).parent / "0.2.0"


def test_the_stock_its_owners_holds_and_alerts_are_there(store):
    assert store.places() == {"back": "1-A01-1-1", "above": "1-A01-2-1", "held": "1-A03-1-1", "huge": "dock"}
    held = store.warehouse.pallets["held"]
    assert (held.customer, held.supplier, held.net_weight, held.hold) == ("Sur", "Campo", 800, "muestra")
    (alert,) = store.warehouse.alerts
    assert (alert.kind, alert.severity, alert.fields["weight"]) == ("no_level_bears", "urgent", 1700)
    assert store.warehouse.demands["site"].pallets == 1


def test_the_truck_is_finished_and_the_feed_goes_on_without_a_gap(store):
    before = store.db.table("movements").count
    trips = [store.answer(id=name) for name in ("after1", "after2")]
    assert [(trip["pallet"], trip["kind"]) for trip in trips] == [("above", "reshuffle"), ("back", "pick")]
    numbers = sorted(int(row["id"]) for row in store.db.table("movements").rows)
    assert len(numbers) > before and numbers == list(range(1, len(numbers) + 1))


def test_the_announced_pallet_is_received_with_what_was_announced(store):
    store.send("pallet.received", id="after", pallet="coming", product="arándanos")
    assert (store.warehouse.pallets["coming"].lot, store.warehouse.pallets["coming"].customer) == (
        "L3",
        "Sur",
    )
