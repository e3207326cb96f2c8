"""The saving on a site's own history: each policy on its racks, and then the planner on other racks."""

import math
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import get_args

from agent.adapters.sheets.history import Movement
from agent.model.warehouse.layout import Layout
from agent.programs.simulation.history import TRUCK_PALLETS, History, history_of
from agent.programs.simulation.race import Entry, Finish, Progress, race
from agent.programs.simulation.replay import DOCK_TRIP, MINUTE, Result
from config.areas import Area
from config.chambers import Chamber, Rack
from config.site import Site
from config.wording import Phrase, WordedError
from solvers.rack.lanes import Access
from solvers.rack.live.policies import POLICIES

MINUTES = 9
"""The time allowed by default. With starting and the report, the whole then takes under ten."""
SLOTS_A_FORKLIFT = 800
_MINUTES_A_FORKLIFT_A_DAY = 10 * 60
_FOR_POLICIES = 0.75
_MOST_OVERFLOW = 1.1
_MOVES_A_MINUTE = 500
"""Pallets in and out that the agent's own rules can replay under every policy and change."""


@dataclass(frozen=True)
class Variant:
    """The planner on changed racks, beside the planner on the site's own over the same days."""

    change: Phrase
    result: Result
    unchanged: Result
    is_whole: bool


@dataclass(frozen=True)
class Study:
    """What was replayed, and what came of it."""

    site: Site
    history: History
    forklifts: int
    in_bulk: bool
    """True if the history was too long for the agent's own rules."""
    ignores_classes: bool
    results: list[Result]
    """In the order of `POLICIES`, all over the same days."""
    is_whole: bool
    """False if time ran out, so that only the first days were replayed."""
    variants: list[Variant]
    untried: list[Phrase]
    """The changes for which there was no time."""

    @property
    def slots(self) -> int:
        return slots_of(self.site)


def slots_of(site: Site) -> int:
    return sum(chamber.capacity for chamber in Layout(site).chambers.values())


def room_of(site: Site) -> int:
    """In the racks and in floor stacks."""
    return slots_of(site) + sum(area.capacity for area in site.areas if area.kind == "stack")


def study(
    site: Site,
    movements: Sequence[Movement],
    forklifts: int | None,
    minutes: float,
    progress: Progress,
    spent: float = 0,
) -> Study:
    """`spent` seconds of the `minutes` have gone into reading the sheet.

    Raises `WordedError` if the history does not fit the racks, or no truck is loaded in the time.
    """
    deadline, history = time.monotonic() + 60 * minutes - spent, history_of(movements, site)
    if history.peak > _MOST_OVERFLOW * room_of(site):
        # Pallets that never get a slot are shipped from the dock for nothing, and any policy would look good.
        raise WordedError("saving.too_few_slots", peak=history.peak, slots=room_of(site))
    in_bulk = history.moves > minutes * _MOVES_A_MINUTE
    busiest = history.busiest_day * (DOCK_TRIP / MINUTE) / _MINUTES_A_FORKLIFT_A_DAY
    forklifts = forklifts or math.ceil(max(slots_of(site) / SLOTS_A_FORKLIFT, busiest))
    has_classes = any(chamber.classes for chamber in site.chambers)
    if ignores_classes := has_classes and _lacks_a_chamber(site, history):
        site = _without_classes(site)
        for receipt in history.receipts:
            receipt.product_class = None
    entries = [Entry(site, policy, forklifts, in_bulk) for policy in POLICIES]
    finishes = race(
        entries,
        history,
        max(1.0, deadline - time.monotonic()) * _FOR_POLICIES,
        lambda share: progress(_FOR_POLICIES * share),
    )
    if (results := _over_the_same_days(finishes)) is None:
        raise WordedError("saving.no_time")
    changes = dict(_changes(site, forklifts))
    entries = [Entry(changed, POLICIES[0], forklifts, in_bulk) for changed in changes.values()]
    seconds = max(1.0, deadline - time.monotonic())
    others = race(
        entries, history, seconds, lambda share: progress(_FOR_POLICIES + (1 - _FOR_POLICIES) * share)
    )
    variants, untried = [], []
    for change, finish in zip(changes, others, strict=True):
        if pair := _over_the_same_days([finish, finishes[0]]):
            variants.append(Variant(change, pair[0], pair[1], finish.is_whole and finishes[0].is_whole))
        else:
            untried.append(change)
    is_whole = all(finish.is_whole for finish in finishes)
    return Study(site, history, forklifts, in_bulk, ignores_classes, results, is_whole, variants, untried)


def _without_classes(site: Site) -> Site:
    tables = {
        "chambers": tuple(chamber.model_copy(update={"classes": ()}) for chamber in site.chambers),
        "areas": tuple(area.model_copy(update={"classes": ()}) for area in site.areas),
        "products": tuple(product.model_copy(update={"product_class": None}) for product in site.products),
    }
    return site.model_copy(update=tables).with_own_catalogue()


def _over_the_same_days(finishes: list[Finish]) -> list[Result] | None:
    """None unless each has loaded a truck by then."""
    if not all(finish.result.days for finish in finishes):
        return None
    last = min(date.max if is_whole else result.days[-1].day for result, is_whole in finishes)
    results = [finish.result.until(last) for finish in finishes]
    return results if all(result.truck_minutes for result in results) else None


def _lacks_a_chamber(site: Site, history: History) -> bool:
    """A history seldom gives classes, and without one a pallet could enter no chamber that lists them."""
    listed = {name for chamber in site.chambers for name in chamber.classes}
    return any(
        site.class_name(name or "") not in listed for name in {r.product_class for r in history.receipts}
    )


def _changes(site: Site, forklifts: int) -> Iterator[tuple[Phrase, Site]]:
    if positions := sum(area.capacity for area in site.areas if area.kind == "staging"):
        areas = [
            a.model_copy(update={"capacity": 2 * a.capacity}) if a.kind == "staging" else a
            for a in site.areas
        ]
        yield Phrase("saving.more_staging", n=2 * positions), site.model_copy(update={"areas": tuple(areas)})
    else:
        staging = Area(id="1", kind="staging", capacity=min(TRUCK_PALLETS * forklifts, 9999))
        change = Phrase("saving.staging", n=staging.capacity, hours=staging.seconds / 3600)
        yield change, site.model_copy(update={"areas": (*site.areas, staging)})
    for access in get_args(Access):

        def ruled(rack: Rack, access: Access = access) -> Rack:
            return rack.model_copy(update={"access": access}) if rack.type == "drive-in" else rack

        chambers = [
            chamber.model_copy(update={"racks": tuple(map(ruled, chamber.racks))})
            for chamber in site.chambers
        ]
        if Layout(changed := _with_chambers(site, chambers)).lanes != Layout(site).lanes:
            yield Phrase(f"saving.access.{access}"), changed
    if any(chamber.aisle_slots is not None for chamber in site.chambers):
        roomy = [chamber.model_copy(update={"aisle_slots": None}) for chamber in site.chambers]
        yield Phrase("saving.wide_aisle"), _with_chambers(site, roomy)


def _with_chambers(site: Site, chambers: list[Chamber]) -> Site:
    return site.model_copy(update={"chambers": tuple(chambers)})
