"""The schema, step by step. A released step never changes; a new release adds the next one."""

from datetime import date, datetime
from typing import Any

from sqlite_utils import Database, Migrations

migrations = Migrations("coldpick")

JSON = str


def create_rows(db: Database, name: str, columns: dict[str, Any], indexed: tuple[str, ...] = ()) -> None:
    """A table behind one of the warehouse's. `active` marks the rows that are loaded at start."""
    text_times = {column: str if kind in (date, datetime) else kind for column, kind in columns.items()}
    table = db.create_table(
        name, {"id": str, **text_times, "active": bool}, pk="id", not_null=["id", "active"]
    )
    db.execute(f'CREATE INDEX "{name}_active" ON "{name}" (id) WHERE active')
    for column in indexed:
        table.create_index([column])


@migrations(name="001_event_log")
def _event_log(db: Database) -> None:
    db.create_table("site", {"id": str}, pk="id")
    columns = {
        "seq": int,
        "logged_at": str,
        "channel": str,
        "device": str,
        "event_id": str,
        "type": str,
        "payload": str,
        "status": str,
        "reason": str,
        "replies": JSON,
        "changes": JSON,
    }
    db.create_table("events", columns, pk="seq").create_index(["device", "event_id"])
    db.execute("CREATE INDEX events_rejected ON events (seq) WHERE status = 'rejected'")
    db.create_table("scan_packets", {"packet": int, "seq": int}, pk="packet")


@migrations(name="002_stock")
def _stock(db: Database) -> None:
    create_rows(db, "counters", {"value": int})
    pallets = {
        "goods": JSON,
        "place": str,
        "arrival": int,
        "received_at": datetime,
        "chamber": str,
        "departs": datetime,
        "customer": str,
        "product_class": str,
        "order": str,
        "take": JSON,
        "partial": bool,
        "damaged": bool,
        "urgent": bool,
        "exit": str,
        "seen": int,
    }
    create_rows(db, "pallets", pallets)
    create_rows(db, "holds", {"lot": str, "product": str, "reason": str, "held_at": datetime})
    create_rows(db, "part_labels", {"label": JSON, "read_at": datetime})
    orders = {
        "due": datetime,
        "placed_at": datetime,
        "pallets": JSON,
        "lines": JSON,
        "customer": str,
        "in_sequence": bool,
        "state": str,
        "released_at": datetime,
        "turn": int,
        "ended_at": datetime,
        "loaded_pallets": JSON,
        "loaded_lines": JSON,
        "short_pallets": JSON,
        "short_lines": JSON,
    }
    create_rows(db, "orders", orders)
    shipments = {
        "order": str,
        "pallet": str,
        "product": str,
        "lot": str,
        "boxes": int,
        "customer": str,
        "received_at": datetime,
        "departs": datetime,
        "shipped_at": datetime,
    }
    create_rows(db, "shipments", shipments, indexed=("lot", "pallet"))


@migrations(name="003_work")
def _work(db: Database) -> None:
    drivers = {
        "state": str,
        "language": str,
        "task": str,
        "carrying": str,
        "skipped": JSON,
        "withdrawn": JSON,
        "last_trip": JSON,
        "free_since": int,
    }
    create_rows(db, "drivers", drivers)
    tasks = {
        "number": int,
        "kind": str,
        "operator": str,
        "pallet": str,
        "source": str,
        "target": str,
        "chamber": str,
        "given_at": datetime,
        "order": str,
        "lifted": bool,
        "state": str,
        "reason": str,
        "ended_at": datetime,
    }
    create_rows(db, "tasks", tasks, indexed=("pallet", "ended_at"))
    create_rows(db, "doubts", {"pallet": str, "otherwise": str})
    create_rows(db, "closed_lanes", {"reason": str, "closed_at": datetime})
    alerts = {"kind": str, "subject": str, "text": str, "opened_at": datetime, "closed_at": datetime}
    create_rows(db, "alerts", alerts)
    create_rows(db, "notices", {"operator": str, "kind": str, "fields": JSON})


@migrations(name="004_floor")
def _floor(db: Database) -> None:
    builds = {
        "shift": int,
        "sscc": str,
        "row": int,
        "column": int,
        "product": str,
        "group": str,
        "capacity": int,
        "operator": str,
        "goods": JSON,
        "state": str,
        "cold_by": datetime,
        "warm": bool,
        "fetching": bool,
    }
    create_rows(db, "floor_builds", builds, indexed=("shift", "sscc"))
    boxes = {
        "shift": int,
        "scanned_at": datetime,
        "scanner": str,
        "previous": str,
        "product": str,
        "lot": str,
        "expiry": date,
        "went": str,
        "build": str,
        "fetched": bool,
        "undone": bool,
    }
    create_rows(db, "floor_boxes", boxes, indexed=("shift",))
    create_rows(db, "floor_packers", {"last_box": str})
    create_rows(db, "floor_tallies", {"planned": JSON, "scanned": int, "lately": float, "last_box": int})
    create_rows(db, "floor_loose", {"goods": JSON, "asked": int})
    create_rows(db, "floor_label_jobs", {"pallet": str})


@migrations(name="005_planning")
def _planning(db: Database) -> None:
    create_rows(db, "tallies", {"weight": float, "total": float, "squares": float})
    forecasts = {
        "mean": float,
        "variance": float,
        "products": JSON,
        "customers": JSON,
        "estimate_bias": float,
        "estimate_variance": float,
        "stay_days": float,
        "notice_days": float,
    }
    create_rows(db, "forecasts", forecasts)
    chores = {"pallet": str, "source": str, "target": str, "expects": int, "planned_at": datetime}
    create_rows(db, "chores", chores)


@migrations(name="006_trucks")
def _trucks(db: Database) -> None:
    for column, kind in (("length", int), ("width", int), ("weight", float)):
        db.table("pallets").add_column(column, kind)
    db.table("orders").add_column("vehicle", str)
    create_rows(db, "trucks", {"vehicle_json": str, "spots": JSON, "left": JSON, "is_open": bool})
