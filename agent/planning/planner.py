"""Asks the site's policy for one trip, and never lets an impossible one through."""

import logging
from collections.abc import Callable, Sequence
from datetime import timedelta

from agent.planning.situation import situation_of
from agent.warehouse import alerts, room
from agent.warehouse.state import Warehouse
from agent.warehouse.stock import Pallet
from config.planning import Planning
from solvers.rack.lanes import Move, Slot
from solvers.rack.live.policies import make_policy, warm_up
from solvers.rack.live.situation import Policy, Situation

log = logging.getLogger(__name__)

# Pallets that came in together may be stored in any order, but none overtakes one that has long been warming.
_TOGETHER = timedelta(minutes=30)
_LARGEST_BATCH = 32


class Planner:
    def __init__(self, settings: Planning) -> None:
        self._policy = make_policy(settings.policy, settings.horizon_days)
        self._fallback = make_policy("abc")

    def warm_up(self) -> None:
        warm_up(self._policy)

    def retrieve(
        self, warehouse: Warehouse, chamber: str, wanted: Sequence[Pallet], shut: frozenset[str]
    ) -> Move | None:
        situation, names = situation_of(warehouse, chamber, shut), [pallet.id for pallet in wanted]
        return self._ask(
            warehouse, chamber, situation, lambda policy, seed: policy.retrieve(situation, names, seed)
        )

    def store(
        self, warehouse: Warehouse, chamber: str, loose: Sequence[Pallet], shut: frozenset[str]
    ) -> Move | None:
        arriving = [pallet for pallet in loose if pallet.is_inbound]
        situation, names = situation_of(warehouse, chamber, shut, arriving), [pallet.id for pallet in loose]
        return self._ask(
            warehouse, chamber, situation, lambda policy, seed: policy.store(situation, names, seed)
        )

    def put_away(self, warehouse: Warehouse, queue: Sequence[Pallet], shut: frozenset[str]) -> Move | None:
        """`queue` is of one class, most pressing first."""
        first = queue[0]
        batch = [
            p for p in queue if p.urgent == first.urgent and p.received_at - first.received_at <= _TOGETHER
        ]
        chambers = room.chambers_for(warehouse, warehouse.class_of(first))
        free = {chamber.id: room.free_slots(warehouse, chamber) for chamber in chambers}
        for chamber in sorted(chambers, key=lambda chamber: -free[chamber.id] / chamber.capacity):
            fitting = batch[: min(free[chamber.id], _LARGEST_BATCH)]
            if fitting and (move := self.store(warehouse, chamber.id, fitting, shut)):
                return move
        return None

    def housekeeping(self, warehouse: Warehouse, shut: frozenset[str]) -> Move | None:
        return None

    def _ask(
        self,
        warehouse: Warehouse,
        chamber: str,
        situation: Situation,
        ask: Callable[[Policy, int], Move | None],
    ) -> Move | None:
        seed = warehouse.counted("task")
        try:
            return _checked(warehouse, situation, ask(self._policy, seed))
        except Exception:
            log.exception("The planner failed in chamber %s", chamber)
            alerts.open_alert(warehouse, alerts.PLANNER_FAILED, chamber)
            return _checked(warehouse, situation, ask(self._fallback, seed))


def _checked(warehouse: Warehouse, situation: Situation, move: Move | None) -> Move | None:
    if move is None:
        return None
    pallet = warehouse.pallets[move.pallet]
    lanes = {place.lane for place in (pallet.slot, move.target) if isinstance(place, Slot)}
    if (
        lanes & situation.shut
        or pallet.id in warehouse.tasks_on_pallet
        or not warehouse.is_possible(pallet.place, str(move.target))
    ):
        raise RuntimeError(f"the policy chose an impossible trip: {move}")
    return move
