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
    reshuffles = [task for task in trips if task.kind != "pick" and slot_at(task.source) is not None]
    housekeeping = sum(task.order is None for task in reshuffles)
    customary = replay(site, script, "one-product-a-lane", forklifts=1)
    table = Table("The same simulated work", box=None)
    for heading in ("Shipped", "Reshuffles", "Per 100", "With a truck waiting"):
        table.add_column(heading, justify="right")
    for name, loaded, moved, idle in (
        ("Coldpick", shipped, len(reshuffles), housekeeping),
        ("One product a lane", customary.shipped, customary.reshuffles, customary.housekeeping),
    ):
        table.add_row(name, str(loaded), str(moved), f"{100 * moved / max(loaded, 1):.0f}", str(moved - idle))
    return table
