import pytest

from tests.support.rig import START
from tests.support.sites import chamber

LATER = "2027-03-05T12:00:00Z"


def peas(quantity, **more):
    return [{"product": "peas", "quantity": quantity, **more}]


def picked(trips):
    return [trip["pallet"] for trip in trips if trip["kind"] == "pick"]


def test_the_first_to_expire_goes_first_even_if_it_must_be_dug_out(rig):
    rig.stock({"soon": "1-A01-2-1"}, expiry="2027-06-01")
    rig.stock({"late": "1-A01-2-2"}, expiry="2027-09-01")
    rig.stock({"never": "1-A02-2-1"})
    assert rig.ship(lines=peas(1))["pallets"] == ["soon"]
    rig.send("operator.joined", operator="op1")
    assert [trip["pallet"] for trip in rig.work()][:2] == ["late", "soon"]


def test_among_equals_the_cheapest_to_reach_go(rig):
    rig.stock({"a": "1-A01-2-1", "b": "1-A02-2-1", "c": "1-A02-2-2"})
    rig.stock({"corn": "1-A01-2-2"}, product="corn")
    assert rig.ship(lines=peas(2))["pallets"] == ["b", "c"]


def test_pallets_are_chosen_again_when_the_truck_arrives(rig):
    rig.stock({"a": "1-A01-2-1", "b": "1-A02-2-1"})
    assert rig.send("order.placed", order="O1", due=LATER, lines=peas(1))["pallets"] == ["a"]
    assert rig.send("order.placed", order="O2", due=LATER, lines=peas(1))["pallets"] == ["b"]
    rig.stock({"corn": "1-A01-2-2"}, product="corn")
    assert rig.send("order.released", order="O1")["pallets"] == ["b"]
    assert rig.warehouse.pallets["a"].order == "O2"
    assert not rig.alerts()


def test_what_has_expired_by_the_due_date_is_not_chosen(rig):
    rig.stock({"old": "1-A01-2-1"}, expiry="2027-03-04")
    assert rig.send("order.placed", order="O1", due=LATER, lines=peas(1))["pallets"] == []


def test_a_shortage_is_reported_and_made_good_by_later_arrivals(rig):
    rig.stock({"a": "1-A01-2-1"})
    result = rig.send("order.placed", order="O1", due=LATER, lines=peas(2) + peas(1))
    assert result["shortage"] == [{"product": "peas", "quantity": 2, "unit": "pallets"}]
    assert result["reason"] == "shortage: 2 pallets of peas"
    rig.stock({"b": "1-A02-2-1"})
    assert [alert.text for alert in rig.warehouse.alerts] == ["Order O1 is short of 1 pallet of peas."]
    rig.stock({"c": "1-A03-2-1"})
    assert not rig.alerts()


def test_a_short_truck_leaves_with_what_there_is(make_rig):
    rig = make_rig(language="es")
    rig.stock({"a": "1-A01-2-1"})
    rig.ship(lines=peas(2))
    rig.send("operator.joined", operator="op1")
    assert picked(rig.work()) == ["a"]
    assert rig.warehouse.orders.find("O1").state == "shipped"
    assert [alert.text for alert in rig.warehouse.alerts] == ["Al pedido O1 le falta: 1 pallet de peas."]


def test_naming_a_pallet_takes_it_from_an_order_that_can_do_with_another(rig):
    rig.stock({"a": "1-A01-2-1", "b": "1-A02-2-1"})
    rig.send("order.placed", order="any", due=LATER, lines=peas(1))
    rig.send("order.placed", order="named", due=LATER, pallets=["a"])
    assert {p.id: p.order for p in rig.warehouse.pallets} == {"a": "named", "b": "any"}
    assert "already on order named" in rig.rejection(
        "order.placed", order="O3", due=LATER, pallets=["b", "a"]
    )


def test_an_order_of_boxes_opens_one_pallet_and_puts_the_rest_away(rig):
    rig.stock({"a": "1-A01-2-1", "b": "1-A02-2-1"}, boxes=10, lot="L1")
    rig.ship(lines=peas(14, unit="boxes"))
    rig.send("operator.joined", operator="op1")
    trips = rig.work()
    assert sorted(trip["boxes"][0]["boxes"] for trip in trips if trip["kind"] == "pick") == [4, 10]
    (rest,) = rig.warehouse.pallets
    assert (rest.goods[0].boxes, bool(rest.slot)) == (6, True)
    assert rig.db.execute("SELECT sum(boxes) FROM shipments WHERE lot = 'L1'").fetchone() == (14,)
    assert rig.ship("O2", lines=peas(1))["pallets"] == []


def test_a_loading_sequence_is_kept_with_two_forklifts(rig):
    rig.stock({"a": "1-A01-2-1", "b": "1-A01-2-2", "c": "1-A02-2-1"})
    for driver in ("op1", "op2"):
        rig.send("operator.joined", operator=driver)
    rig.ship(pallets=["a", "c", "b"], in_sequence=True)
    trips = []
    while busy := [driver for driver in ("op2", "op1") if rig.instruction(driver)["task"]]:
        trips.append(rig.answer(operator=busy[0]))
    assert [(t["pallet"], t["sequence"]) for t in trips if t["kind"] == "pick"] == [
        ("a", 1),
        ("c", 2),
        ("b", 3),
    ]


def test_a_pallet_still_at_the_dock_goes_straight_to_its_truck(rig):
    rig.send("pallet.received", pallet="a", product="peas")
    rig.ship(pallets=["a"])
    rig.send("operator.joined", operator="op1")
    assert [(trip["from"], trip["to"]) for trip in rig.work()] == [("dock", "dock")]
    assert not rig.places()


def test_a_waiting_truck_comes_first_but_a_standing_instruction_stays(rig):
    rig.stock({"a": "1-A01-2-1"})
    rig.send("operator.joined", operator="op1")
    for name in ("new1", "new2"):
        rig.send("pallet.received", pallet=name, product="corn")
    standing = rig.instruction()
    rig.ship(pallets=["a"])
    assert rig.instruction() == standing
    order = [trip["pallet"] for trip in rig.work()]
    assert order.index("a") < order.index("new2")


def test_trucks_are_served_in_the_order_they_came(rig):
    rig.stock({"a": "1-A01-2-1", "b": "1-A02-2-1"})
    rig.ship("second in the alphabet", pallets=["b"])
    rig.ship("a later truck", pallets=["a"])
    rig.send("operator.joined", operator="op1")
    assert picked(rig.work()) == ["b", "a"]


def test_two_forklifts_never_share_a_lane(make_rig):
    rig = make_rig(chamber(lanes=2))
    rig.stock({"a": "1-A01-2-1", "b": "1-A01-1-1", "c": "1-A02-2-1"})
    rig.ship(pallets=["a", "b", "c"])
    for driver in ("op1", "op2", "op3"):
        rig.send("operator.joined", operator=driver)
    assert sorted(rig.instruction(driver)["from"][:5] for driver in ("op1", "op2")) == ["1-A01", "1-A02"]
    assert rig.instruction("op3") == {"task": None}


def test_cancelling_sends_a_lifted_pallet_back_to_a_slot(rig):
    rig.stock({"a": "1-A01-2-1"})
    rig.ship(pallets=["a"])
    rig.send("operator.joined", operator="op1")
    pick = rig.answer("task.lifted")
    rig.send("order.cancelled", order="O1")
    back = rig.instruction()
    assert (back["kind"], back["lifted"]) == ("return", True)
    assert back["withdrawn"] == {"task": pick["task"], "reason": "order_changed"}


def test_a_changed_order_frees_what_it_no_longer_wants(rig):
    rig.stock({"a": "1-A01-2-1", "b": "1-A02-2-1"})
    rig.send("order.placed", order="O1", due=LATER, lines=peas(2))
    rig.send("order.placed", order="O2", due=LATER, lines=peas(1))
    rig.send("order.changed", order="O1", due=LATER, pallets=["b"])
    assert {p.id: p.order for p in rig.warehouse.pallets} == {"a": "O2", "b": "O1"}
    assert "not on site" in rig.rejection("order.changed", order="O1", due=LATER, pallets=["nothing"])


def test_a_held_lot_is_replaced_even_in_mid_pick_and_ships_again_once_released(rig):
    rig.stock({"a": "1-A01-2-1"}, lot="bad", expiry="2027-06-01")
    rig.stock({"b": "1-A02-2-1"}, lot="good")
    rig.ship(lines=peas(1))
    rig.send("operator.joined", operator="op1")
    assert rig.instruction()["pallet"] == "a"
    assert rig.send("lot.held", lot="bad", reason="recall")["pallets"] == ["a"]
    assert picked(rig.work()) == ["b"]
    assert rig.send("order.placed", order="O2", due=LATER, pallets=["a"])["shortage"] == [{"pallet": "a"}]
    rig.send("lot.released", lot="bad")
    assert rig.warehouse.pallets["a"].order == "O2"


@pytest.mark.parametrize(
    ("kind", "fields", "cause"),
    [
        ("order.placed", {"order": "O1", "due": START, "lines": peas(1)}, "already exists, and is shipped"),
        ("order.placed", {"order": "O2", "due": START, "pallets": ["a"]}, "not on site"),
        ("order.placed", {"order": "O2", "due": START}, "either `pallets` or `lines`"),
        ("order.placed", {"order": "O2", "due": START, "pallets": ["b", "b"]}, "given 2 times"),
        ("order.placed", {"order": "O2", "due": START, "lines": peas(0)}, "lines[1].quantity"),
        ("order.placed", {"order": "O2", "due": START, "lines": peas(1, units="boxes")}, "did you mean unit"),
        ("order.released", {"order": "O1"}, "already shipped"),
        ("order.released", {"order": "O9"}, "has not been placed"),
        ("lot.released", {"lot": "L9"}, "no hold"),
    ],
)
def test_impossible_orders_change_nothing(rig, kind, fields, cause):
    rig.stock({"a": "1-A01-2-1", "b": "1-A02-2-1"})
    rig.ship(pallets=["a"])
    rig.send("operator.joined", operator="op1")
    rig.work()
    rig.restart()
    assert cause in rig.rejection(kind, **fields)
