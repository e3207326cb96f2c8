"""What the demo's work cost in reshuffles, and what it would have cost with one product a lane."""

from pathlib import Path

from rich.table import Table

from agent.simulation.recorded import recorded_script
from agent.simulation.replay import replay
from agent.store.database import open_to_read
from agent.store.rows import StoredWarehouse
from agent.warehouse.places import slot_at
from config.site import Site


def comparison(site: Site, data: Path) -> Table:
    with open_to_read(data, site.id) as db:
        store = StoredWarehouse(db, site)
        trips = list(store.stored(store.warehouse.tasks).where("state = 'done'"))
        script = recorded_script(db, site)
    shipped = sum(task.kind == "pick" for task in trips)
    reshuffles = sum(task.kind != "pick" and slot_at(task.source) is not None for task in trips)
    customary = replay(site, script, "one-product-a-lane", forklifts=1)
    table = Table("The same simulated work", box=None)
    for heading in ("Pallets shipped", "Reshuffles", "Per 100 shipped"):
        table.add_column(heading, justify="right")
    for name, loaded, moved in (
        ("Coldpick", shipped, reshuffles),
        ("One product a lane", customary.shipped, customary.reshuffles),
    ):
        table.add_row(name, str(loaded), str(moved), f"{100 * moved / max(loaded, 1):.0f}")
    return table
