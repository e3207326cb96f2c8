"""Which rule answers each of the floor's events."""

from collections.abc import Callable
from typing import Any

from agent.events.base import Event, Outcome
from agent.floor import alerts, cold, events, shift, undoing
from agent.warehouse.alerts import close_alert, open_alert
from agent.warehouse.state import Warehouse

_LABELS = "labels"


def _labels_sent(warehouse: Warehouse, event: events.LabelsSent) -> None:
    for job in event.jobs:
        warehouse.floor.label_jobs.delete(job)
    close_alert(warehouse, alerts.LABEL_FAILED, _LABELS)


def _label_failed(warehouse: Warehouse, event: events.LabelFailed) -> None:
    open_alert(warehouse, alerts.LABEL_FAILED, _LABELS, cause=event.cause)


RULES: dict[type[Event], Callable[[Warehouse, Any], Outcome | None]] = {
    events.ProductionPlanned: shift.plan_production,
    events.LooseCounted: shift.count_loose,
    events.PalletClosed: shift.close_pallet,
    events.ShiftEnded: shift.end_shift,
    events.BoxUndone: undoing.undo_box,
    events.PalletWarmed: cold.hurry,
    events.LabelsSent: _labels_sent,
    events.LabelFailed: _label_failed,
}
