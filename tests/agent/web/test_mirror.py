import pytest

from agent.web.mirror import Mirror, NotReadyError
from tests.support.sites import make_site
from tests.support.visits import visitor


def rows(mirror):
    with mirror.read() as view:
        return {table.name: list(table) for table in view.warehouse.ledger.tables}, view.store


def test_it_follows_the_log_without_reloading(rig):
    mirror = Mirror(rig.site, rig.folder, "events")
    _, store = rows(mirror)
    rig.stock({"P1": "1-A01-1-1", "P2": "1-A01-1-2"})
    rig.send("operator.joined", operator="op1")
    rig.ship(pallets=["P1"])
    while rig.instruction()["task"]:
        assert rows(mirror) == (rig.rows(), store)
        rig.answer()
    assert rows(mirror) == (rig.rows(), store)


def test_it_reloads_when_entries_were_archived_unseen(rig):
    mirror = Mirror(rig.site, rig.folder, "events")
    rows(mirror)
    rig.stock({"P1": "1-A01-1-1", "P2": "1-A01-1-2"})
    assert rig.engine.log.drop_oldest(2, 2, lambda _: True) == 2
    assert rows(mirror)[0] == rig.rows()


def test_the_page_waits_for_the_agents_database(tmp_path):
    with pytest.raises(NotReadyError):
        rows(Mirror(make_site(), tmp_path, "wall"))
    response = visitor(make_site(), tmp_path).get("/")
    assert (response.status_code, response.headers["refresh"]) == (503, "1")
