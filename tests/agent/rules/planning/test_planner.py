import pytest

from agent.rules.forklifts import asking
from agent.rules.planning.situation import Situations
from solvers.rack.lanes import Slot
from solvers.rack.live.policies import POLICIES
from solvers.rack.live.rolling import RollingGrasp
from tests.support.sites import chamber


def test_a_lot_stays_in_one_chamber_and_lots_spread_over_all(make_rig):
    rig = make_rig(chamber("1") + chamber("2"))
    rig.send("operator.joined", operator="op1")
    homes = []
    for lot in "abcdef":
        for n in range(3):
            rig.send("pallet.received", pallet=f"{lot}{n}", product="peas", lot=lot)
        homes.append({trip["to"][0] for trip in rig.work()})
    assert all(len(home) == 1 for home in homes)
    assert set.union(*homes) == {"1", "2"}


def test_a_lot_overflows_into_the_next_chamber(make_rig):
    rig = make_rig(chamber("1", 1, 1, 2) + chamber("2", 1, 1, 2))
    for n in range(4):
        rig.send("pallet.received", pallet=f"P{n}", product="peas", lot="a")
    rig.send("operator.joined", operator="op1")
    assert len(rig.work()) == 4


def test_a_trip_already_given_counts_as_done(rig):
    rig.send("operator.joined", operator="op1")
    rig.send("pallet.received", pallet="P1", product="peas")
    (stay,) = Situations(rig.warehouse).of("1", frozenset()).stays
    assert stay.place == Slot.parse(rig.instruction()["to"])


def test_a_planner_that_fails_raises_an_alert_and_the_work_goes_on(make_rig, monkeypatch):
    monkeypatch.setattr(RollingGrasp, "put_away", lambda *_: 1 / 0)
    rig = make_rig(chamber("1") + chamber("2"))
    rig.send("operator.joined", operator="op1")
    rig.send("pallet.received", pallet="P1", product="peas")
    assert len(rig.work()) == 1 and len(rig.alerts()) == 1


def test_stays_that_were_kept_are_those_worked_out_afresh(rig):
    kept = Situations(rig.warehouse)
    rig.stock({f"P{n}": f"1-A0{n}-1-1" for n in (1, 2, 3)}, lot="L1")
    for kind, fields in [
        (
            "order.placed",
            {"order": "O1", "due": "2027-03-03T12:00", "lines": [{"product": "peas", "quantity": 1}]},
        ),
        ("order.released", {"order": "O1"}),
        ("lot.held", {"lot": "L1"}),
        ("pallet.located", {"pallet": "P2", "place": "1-A02-2-1"}),
        ("lot.released", {"lot": "L1", "at": "2027-03-02T12:00"}),
    ]:
        before = kept.of("1", frozenset())
        rig.send(kind, **fields)
        assert before != kept.of("1", frozenset()) == Situations(rig.warehouse).of("1", frozenset())


def two_drivers_and_a_lot(make_rig, policy="coldpick", **fields):
    rig = make_rig(chamber(lanes=3, levels=1, depth=4) + f'[planning]\npolicy = "{policy}"\n')
    rig.stock({"X": "1-A02-1-1", "Y": "1-A03-1-1"}, product="corn", departs="2027-03-03T12:00")
    for n in range(3):
        rig.send("pallet.received", pallet=f"P{n}", product="peas", lot="a")
    for operator in ("op1", "op2"):
        rig.send("operator.joined", operator=operator, **fields)
    return rig


@pytest.mark.parametrize("policy", POLICIES[:3])
def test_a_driver_waits_for_a_busy_lane_rather_than_bury_other_goods(make_rig, policy):
    rig = two_drivers_and_a_lot(make_rig, policy)
    assert [task.target for task in rig.warehouse.tasks] == ["1-A01-1-1"]


def test_nobody_waits_long_for_a_slow_driver(make_rig):
    rig = two_drivers_and_a_lot(make_rig)
    assert not list(asking.watch(rig.warehouse))
    rig.warehouse.now += asking.PATIENCE
    (event,) = asking.watch(rig.warehouse)
    rig.own(event.model_copy(update={"at": rig.warehouse.now}))
    assert len(rig.warehouse.tasks) == 2
    rig.send("operator.joined", operator="op3")
    assert not list(asking.watch(rig.warehouse))


def test_a_pallet_that_is_warming_does_not_wait_for_a_lane(make_rig):
    assert len(two_drivers_and_a_lot(make_rig, at="2027-03-01T15:00").warehouse.tasks) == 2


def test_a_wait_is_not_planned_again_until_the_lane_is_free(make_rig, monkeypatch):
    rig, asked, put_away = two_drivers_and_a_lot(make_rig), [], RollingGrasp.put_away
    monkeypatch.setattr(RollingGrasp, "put_away", lambda *question: asked.append(1) or put_away(*question))
    rig.send("lot.held", lot="other")
    assert not asked
    rig.answer()
    assert asked and [task.target for task in rig.warehouse.tasks] == ["1-A01-1-2"]
