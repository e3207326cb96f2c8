"""Trips that bring pallets out: to a truck or to staging, with the digging that they need."""

import math
from collections.abc import Iterator
from functools import cached_property

from agent.model.warehouse import alerts
from agent.model.warehouse.places import DOCK
from agent.model.warehouse.stock import Order, Pallet
from agent.rules import allocation
from agent.rules.areas import staging
from agent.rules.forklifts.asking import Asking
from agent.rules.stock import unloading
from agent.rules.tasks import Trip
from agent.rules.trucks.loading_order import due_pallets
from solvers.rack.lanes import Move

NO_ROOM_TO_DIG = alerts.AlertKind("no_room_to_dig", "urgent")


class Fetching(Asking):
    def truck_work(self) -> Iterator[Trip]:
        for order in sorted(self.warehouse.orders_in_state["released"], key=lambda order: order.turn):
            if order.lines and self.planner.is_time_to_choose_again(self.warehouse, order):
                allocation.choose_again(self.warehouse, order.id)
            yield from unloading.trips(self.warehouse, order, self.skipped)
            due = [pallet for pallet in self._due(order) if self.is_free(pallet)]
            yield from (self._pick(pallet) for pallet in due if not pallet.slot)
            yield from self._digging(order, due)

    def staging_work(self, *, only_begun: bool) -> Iterator[Trip]:
        """What has begun comes before the aisle and the dock, whose pallets would be put back in its way."""
        for order, pallets in self._to_stage:
            due = [pallet for pallet in pallets if self.is_free(pallet)]
            yield from filter(None, (self.onward(pallet) for pallet in due if not pallet.slot))
            if only_begun:
                due = [pallet for pallet in due if pallet.chamber in self.warehouse.pallets_in_aisle]
            yield from self._digging(order, due)

    def onward(self, pallet: Pallet) -> Trip | None:
        return self._pick(pallet) if self._may_load(pallet) else staging.trip_for(self.warehouse, pallet)

    @cached_property
    def _to_stage(self) -> list[tuple[Order, list[Pallet]]]:
        return list(staging.to_stage(self.warehouse))

    def _digging(self, order: Order, due: list[Pallet]) -> Iterator[Trip]:
        reachable = [pallet for pallet in due if pallet.slot and pallet.slot.lane not in self.shut]
        for chamber in sorted({pallet.chamber for pallet in reachable if pallet.chamber}):
            wanted = [pallet for pallet in reachable if pallet.chamber == chamber]
            move = self.planner.retrieve(self.warehouse, chamber, wanted, self.shut, self.busy)
            if order.state == "placed":
                staging.give_up_if_stuck(self.warehouse, order, wanted, move)
            if move and move.pallet not in self.skipped:
                yield self._dig(move, order)
            elif not move and order.state == "released" and self.is_quiet():
                alerts.open_alert(
                    self.warehouse, NO_ROOM_TO_DIG, order.id, pallet=wanted[0].id, place=wanted[0].place
                )

    def _dig(self, move: Move, order: Order) -> Trip:
        pallet = self.warehouse.pallets[move.pallet]
        # A blocker whose own truck is waiting, or whose turn in staging has come, goes straight there.
        return self.onward(pallet) or Trip(
            "reshuffle" if pallet.slot else "return", pallet.id, pallet.place, str(move.target), order.id
        )

    def _due(self, order: Order) -> list[Pallet]:
        """The pallets that the truck can take now."""
        if order.to_unload:
            return []
        pallets = sorted(self.warehouse.pallets_of_order[order.id], key=lambda p: p.position or math.inf)
        if truck := self.warehouse.trucks.get(order.id):
            due = due_pallets(self.warehouse, truck)
            return [pallet for pallet in pallets if pallet.id in due]
        return (
            [min(pallets, key=lambda p: order.pallets.index(p.id))]
            if order.in_sequence and pallets
            else pallets
        )

    def _may_load(self, pallet: Pallet) -> bool:
        return self.warehouse.is_called(pallet) and pallet in self._due(
            self.warehouse.orders[pallet.order or ""]
        )

    def _pick(self, pallet: Pallet) -> Trip:
        return Trip("pick", pallet.id, pallet.place, DOCK, pallet.order)
