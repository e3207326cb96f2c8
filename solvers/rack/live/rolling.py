"""Our policy, a GRASP over a rolling horizon: plan where every loose pallet ends up, and make the first trip."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from solvers.rack.lanes import AISLE, DOCK, Move, Slot
from solvers.rack.live.arrangement import NOTHING, plan_of, playout_of
from solvers.rack.live.candidates import Candidates
from solvers.rack.live.chamber import Chamber
from solvers.rack.live.kernels.bays import NONE, Ints, dig_out
from solvers.rack.live.kernels.plan import Plan
from solvers.rack.live.kernels.search import search
from solvers.rack.live.situation import Situation, Stay

WORK_A_PALLET, MOST_WORK = 3000, 60_000
"""In slots played forward, so that the same question gets the same answer on a slow box or a busy one."""
LONGER_AHEAD = 50
"""How many times longer the search is while the forklift travels."""
MOST_REMEMBERED = 2000
MARGIN = 0.3
"""What a new plan must save for each pallet, in reshuffles, if some are equal. Their departures are dealt anew
after each trip, so small gains are illusions, and following them scatters a lot that is half put away."""


class RollingGrasp:
    def __init__(self) -> None:
        self._planned: dict[str, Slot] = {}
        """Where the latest plans put each pallet. The next search starts from there, among other starts."""
        self._ahead: dict[str, Callable[[float, Ints], object]] = {}
        """By chamber, the search for the trip after the one last given."""
        self._halt = np.zeros(1, np.int64)

    def retrieve(self, situation: Situation, wanted: Sequence[str], seed: int) -> Move | None:
        """A blocker goes straight to its planned slot if that is ready, and otherwise waits in the aisle."""
        chamber = Chamber(situation, frozenset(wanted))
        if (way := chamber.way_out(wanted)) is None:
            return None
        if not way[1]:
            return Move(way[0].pallet, way[0].place, DOCK)
        self._stop_thinking()
        within_reach = [stay for stay in chamber.lane_to_dig(wanted) if not chamber.blockers(stay)]
        plan = self._plan_digging(situation, wanted, seed, 1.0, self._halt)
        move = self._first_trip([chamber], within_reach, plan)
        if move is None and situation.aisle_room > 0:
            move = Move(within_reach[0].pallet, within_reach[0].place, AISLE)
        move = move or self._first_trip([chamber], _in_aisle(situation), plan)
        if move is None:
            return None if _waits([situation], plan) else self._put_one([chamber], within_reach)
        after = _after(situation, move)
        self._ahead[situation.lanes[0].id] = partial(self._plan_digging, after, wanted, seed + 1)
        return move

    def store(self, situation: Situation, loose: Sequence[str], seed: int) -> Move | None:
        return self.put_away([situation], loose, seed)

    def put_away(self, situations: Sequence[Situation], loose: Sequence[str], seed: int) -> Move | None:
        self._stop_thinking()
        chambers = [Chamber(situation) for situation in situations]
        stays = [chambers[0].stays[pallet] for pallet in loose]
        to_come = situations[0].to_come
        plan = self._plan_storing(situations, [*stays, *to_come], seed, 1.0, self._halt)
        if to_come:
            plan = _begun_first(plan, situations, to_come[0].lot, len(stays))
        move = self._first_trip(chambers, stays, plan)
        if move and len(stays) > 1:
            after, rest = (
                [_after(one, move) for one in situations],
                [s for s in stays if s.pallet != move.pallet],
            )
            self._ahead[situations[0].lanes[0].id] = partial(
                self._plan_storing, after, [*rest, *to_come], seed + 1
            )
        return move if move or _waits(situations, plan) else self._put_one(chambers, stays)

    def think_ahead(self) -> Callable[[], None] | None:
        searches, self._ahead = list(self._ahead.values()), {}
        halt = self._halt

        def think() -> None:
            for plan_next in searches:
                if not halt[0]:
                    plan_next(LONGER_AHEAD, halt)

        return think if searches else None

    def _stop_thinking(self) -> None:
        self._halt[0] = 1
        self._halt = np.zeros(1, np.int64)

    def _plan_digging(
        self, situation: Situation, wanted: Sequence[str], seed: int, effort: float, halt: Ints
    ) -> list[tuple[Stay, Slot]]:
        """Every waiting truck's digging is planned, beginning with the lane that is next."""
        blockers = Chamber(situation).lane_to_dig(wanted)
        in_aisle = _in_aisle(situation)
        candidates = Candidates([situation], in_aisle)
        leaving = np.array([stay.called or stay.pallet in wanted for stay in candidates.stays])
        places = {stay.place for stay in blockers}
        first = next((n for n, bay in enumerate(candidates.bays) if not places.isdisjoint(bay.slots)), NONE)
        dug, ready = dig_out(candidates.arrays, leaving, first)
        # A blocker whose turn on the truck has not come waits in the aisle too.
        slots = situation.aisle_room + len(in_aisle) - sum(stay.called for stay in blockers)
        plan = plan_of(candidates.pallets, ready, slots, NOTHING, candidates.numbered(in_aisle), dug)
        return self._search(candidates, plan, seed, effort, halt)

    def _plan_storing(
        self, situations: Sequence[Situation], loose: Sequence[Stay], seed: int, effort: float, halt: Ints
    ) -> list[tuple[Stay, Slot]]:
        called = (s.place for situation in situations for s in situation.stays if s.called)
        candidates = Candidates(situations, loose, (slot.lane for slot in called if isinstance(slot, Slot)))
        if not (candidates.bays and loose):
            return []
        ready = np.zeros(len(candidates.bays), np.int64)
        plan = plan_of(candidates.pallets, ready, 0, candidates.numbered(loose))
        return self._search(candidates, plan, seed, effort, halt)

    def _search(
        self, candidates: Candidates, plan: Plan, seed: int, effort: float, halt: Ints
    ) -> list[tuple[Stay, Slot]]:
        if not len(plan.loose):
            return []
        stays, planned = candidates.stays, self._planned
        names = [stays[number].pallet for number in plan.loose.tolist()]
        earlier = candidates.cells_of({n: slot for n in names if (slot := planned.get(n))}, plan)
        playout = playout_of(candidates.arrays, candidates.pallets, candidates.conditions, plan.loose)
        work = int(effort * min(WORK_A_PALLET * (len(names) - 1), MOST_WORK))
        margin = MARGIN * any(stays[number].equal for number in plan.loose.tolist())
        search(candidates.arrays, playout, plan, earlier, work, seed % 2**32, halt, margin)
        slots = candidates.slots_in(plan)
        self._planned = (planned if len(planned) < MOST_REMEMBERED else {}) | slots
        return [(stays[candidates.numbers[pallet]], slot) for pallet, slot in slots.items()]

    def _first_trip(
        self, chambers: Sequence[Chamber], stays: Sequence[Stay], plan: list[tuple[Stay, Slot]]
    ) -> Move | None:
        """One of the `stays` to a slot that is ready, and planned for it or for one just like it."""
        for other, slot in plan:
            chamber = next(chamber for chamber in chambers if slot.lane in chamber.lanes)
            stay = other if other in stays else next((s for s in stays if _alike(s, other)), None)
            if stay and slot.lane not in chamber.situation.busy and chamber.is_target(stay, slot):
                if stay.pallet in self._planned:
                    self._planned[other.pallet] = self._planned[stay.pallet]
                return Move(stay.pallet, stay.place, slot)
        return None

    def _put_one(self, chambers: Sequence[Chamber], stays: Sequence[Stay]) -> Move | None:
        """The plan has no trip that can be made now, so a pallet goes where it blocks fewest that leave sooner."""
        for stay in stays:
            blocked = {
                slot: sum(other.leaves < stay.leaves for other in chamber.blocked_by(slot))
                for chamber in chambers
                for slot in chamber.targets(stay)
                if slot.lane not in chamber.situation.busy
            }
            if blocked:
                return Move(stay.pallet, stay.place, min(blocked, key=blocked.__getitem__))
        return None


def _begun_first(
    plan: list[tuple[Stay, Slot]], situations: Sequence[Situation], lot: str, at_hand: int
) -> list[tuple[Stay, Slot]]:
    """The rest of the lot may never come, so no lane is opened for it while those it has begun would do."""
    places = (stay.place for situation in situations for stay in situation.stays if stay.lot == lot)
    begun = {place.lane for place in places if isinstance(place, Slot)}
    first = [row for row in plan if row[1].lane in begun]
    return first if len(first) >= at_hand else first + [row for row in plan if row[1].lane not in begun]


def _waits(situations: Sequence[Situation], plan: list[tuple[Stay, Slot]]) -> bool:
    return any(slot.lane in situation.busy for situation in situations for _, slot in plan)


def _in_aisle(situation: Situation) -> list[Stay]:
    return [stay for stay in situation.stays if stay.place == AISLE and not (stay.called or stay.fixed)]


def _alike(one: Stay, other: Stay) -> bool:
    same_departure = bool(one.equal) or one.leaves == other.leaves
    return (
        one.lot == other.lot and same_departure and (one.weight, one.height) == (other.weight, other.height)
    )


def _after(situation: Situation, move: Move) -> Situation:
    """The chamber once the trip is done."""
    is_here = not isinstance(move.target, Slot) or any(
        lane.id == move.target.lane for lane in situation.lanes
    )
    stays: Iterable[Stay] = (
        replace(stay, place=move.target) if is_here and stay.pallet == move.pallet else stay
        for stay in situation.stays
    )
    room = situation.aisle_room + (move.source == AISLE) - (move.target == AISLE)
    return replace(situation, stays=list(stays), aisle_room=room)
