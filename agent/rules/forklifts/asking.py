"""What limits the next trip of one driver: the pallets that others have, and the lanes where they are."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property

from agent.model.events.system import PatienceEnded
from agent.model.warehouse.places import UNKNOWN, is_on_floor
from agent.model.warehouse.state import Warehouse
from agent.model.warehouse.stock import Pallet
from agent.model.warehouse.work import Task
from agent.rules.planning.planner import Planner

PATIENCE = timedelta(minutes=5)
"""Nobody waits for the lane of a trip that has stood for longer."""
_LAST_OVERDUE = "overdue_task"


@dataclass
class Asking:
    warehouse: Warehouse
    planner: Planner
    skipped: frozenset[str]

    @cached_property
    def shut(self) -> frozenset[str]:
        return frozenset(self.warehouse.shut_lanes()) | self.skipped

    @cached_property
    def busy(self) -> frozenset[str]:
        """The shut lanes that are worth waiting for, since a lot sent elsewhere would be split."""
        warehouse = self.warehouse
        prompt = (
            task for task in warehouse.tasks if task.kind != "count" and not _is_overdue(warehouse, task)
        )
        return (
            frozenset(lane for task in prompt for lane in task.lanes)
            - warehouse.lanes_out_of_use()
            - self.skipped
        )

    def is_free(self, pallet: Pallet) -> bool:
        return (
            pallet.place != UNKNOWN
            and (pallet.exit is not None or not is_on_floor(pallet.place))
            and pallet.id not in self.warehouse.tasks_on_pallet
            and pallet.id not in self.skipped
        )

    def is_quiet(self) -> bool:
        """No work under way could free a slot or a lane."""
        return not self.warehouse.tasks and not self.warehouse.pending_counts and not self.skipped


def watch(warehouse: Warehouse) -> Iterator[PatienceEnded]:
    """A free driver may be waiting for the lane of a trip that has just become overdue."""
    if warehouse.drivers_by_need.count(("working", True)) and _latest_overdue(warehouse) > warehouse.last_id(
        _LAST_OVERDUE
    ):
        yield PatienceEnded()


def stop_waiting(warehouse: Warehouse, _event: PatienceEnded) -> None:
    """Free drivers are given trips after every event, this one included."""
    warehouse.set_counter(_LAST_OVERDUE, _latest_overdue(warehouse))


def _latest_overdue(warehouse: Warehouse) -> int:
    return max((task.number for task in warehouse.tasks if _is_overdue(warehouse, task)), default=0)


def _is_overdue(warehouse: Warehouse, task: Task) -> bool:
    return warehouse.now - task.given_at >= PATIENCE
