"""The ways to carry out one task. A choice is a number, and carrying it out again gives the same result."""

from solvers.jit import inlined, inner
from solvers.rack.kernels.bits import Ints, fraction, scramble
from solvers.rack.kernels.forklift import (
    BUDGET,
    FROM_DOCK,
    HELD,
    LOGGED,
    PARKED,
    TO_SHIP,
    Forklift,
    bay_to_empty,
    begin,
    nearest_due,
    next_to_put,
    put,
    take_towards,
)
from solvers.rack.kernels.lookahead import DETOUR, TASK, Lookahead, judge_bay, judge_put
from solvers.rack.kernels.racks import (
    DEPTH,
    EMPTY,
    LANE,
    LEVELS,
    SLOTS,
    STEP,
    TAKEN,
    Rules,
    accepts,
    obstructs,
    slots_of,
    sooner_behind,
)

PLAIN = 0  # take out only what is in the way
MISPLACED = 1  # and, from the bays entered, whatever would have to move later
WHOLE_BAYS = 2  # and all else in those bays
BY_CHANCE = 3  # and pallets drawn by `detail`; slots are then chosen with some noise
MAKE_ROOM = 4  # first dig out the bay's slot `detail`, so that the arrival can have it
PUT_AT = 5  # put the arrival on the level `detail`

FAILED = -1.0  # in place of the cost of detours, which is never negative

_LANE_COST = 1e-3  # of passing one lane, where a detour through the aisle costs 1
_NO_SLOT = 1e18


@inlined
def choice_of(kind: int, bay: int, detail: int) -> int:
    return bay << 17 | detail << 3 | kind


@inlined
def _detour(bays: Ints, source: int, target: int) -> float:
    if source == FROM_DOCK:
        return 0.0
    return 1.0 if source == target else _LANE_COST * abs(bays[source, LANE] - bays[target, LANE])


@inlined
def _put_best(
    rules: Rules,
    state: Ints,
    forklift: Forklift,
    lookahead: Lookahead,
    step: int,
    row: int,
    target: int,
    noise: float,
    seed: int,
) -> float:
    """Gives the held pallet in `row` the slot that looks best. Returns the cost of the detour, or FAILED.

    While the slot `target` is being dug out, the pallet is on the forks and the aisle is full. The slot must then
    be clear of the target, and a pallet in the aisle may instead go to another bay to make way.
    """
    bays, held, is_digging = rules.bays, forklift.held, target >= 0
    best_row, best_bay, best_level, best_cost = 0, 0, 0, _NO_SLOT
    first, end = (0, forklift.counts[HELD]) if is_digging else (row, row + 1)
    for bay in range(len(bays)):
        misplaced, room = judge_bay(rules, state, lookahead, bay)
        for other in range(end - 1, first - 1, -1):
            pallet, source = held[other, 0], held[other, 1]
            if other != row and (source == FROM_DOCK or bay == held[row, 1]):
                continue
            base = lookahead.weights[DETOUR] * _detour(bays, source, bay) - misplaced + room
            for level in range(bays[bay, LEVELS]):
                if accepts(rules, state, bay, level, pallet) and not obstructs(
                    bays, state, bay, level, target
                ):
                    new_misplaced, new_room, key = judge_put(rules, state, lookahead, bay, level, pallet)
                    cost = base + new_misplaced - new_room + noise * fraction(scramble(key + seed))
                    if cost < best_cost:
                        best_row, best_bay, best_level, best_cost = other, bay, level, cost
    if best_cost == _NO_SLOT:
        return FAILED
    detour = _detour(bays, held[best_row, 1], best_bay)
    put(bays, state, forklift, step, best_row, best_bay, best_level)
    return detour


@inner
def _was_entered(bays: Ints, forklift: Forklift, since: int, until: int, bay: int) -> bool:
    first, end = slots_of(bays, bay)
    entered = False
    for row in range(since, until):
        entered |= forklift.log[row, 2] == TAKEN and first <= forklift.log[row, 1] < end
    return entered


@inner
def _list_extra(bays: Ints, state: Ints, bay: int, kind: int, seed: int, targets: Ints, count: int) -> int:
    """Adds to `targets` the bay's slots that this kind of choice empties ahead of need. Returns their number."""
    first, end = slots_of(bays, bay)
    drawn = first + int(fraction(seed) * (end - first)) if kind == BY_CHANCE and seed >> 41 & 1 else -1
    for slot in range(end - 1, first - 1, -1):
        if state[slot] == EMPTY:
            continue
        wanted = kind == WHOLE_BAYS or slot == drawn
        if not wanted and (kind == MISPLACED or seed >> 40 & 1):
            level, position = divmod(slot - first, bays[bay, DEPTH])
            wanted = sooner_behind(bays, state, bay, level, position, state[slot]) > 0
        if wanted:
            targets[count, 0], targets[count, 1] = bay, slot
            count += 1
    return count


@inner
def carry_out(
    rules: Rules, state: Ints, forklift: Forklift, lookahead: Lookahead, task: Ints, choice: int
) -> float:
    """Changes `state` and returns the cost of the detours, or FAILED. The forklift counts the reshuffles.

    It digs out the pallets due, then those that the choice moves ahead of need, and then puts away what it holds.
    """
    kind, detail, bay, step = choice & 7, choice >> 3 & 0x3FFF, choice >> 17, task[STEP]
    bays, counts, targets = rules.bays, forklift.counts, forklift.targets
    begin(bays, forklift, task)
    if kind == PUT_AT:
        put(bays, state, forklift, step, 0, bay, detail)
        return 0.0
    seed, since = scramble(lookahead.clock[TASK] + choice), counts[LOGGED]
    noise = fraction(seed) ** 2 if kind == BY_CHANCE else 0.0
    takes_more = MISPLACED <= kind <= BY_CHANCE and not rules.blockers_only
    target = bays[bay, SLOTS] + detail if kind == MAKE_ROOM else -1
    detours, listed = 0.0, 0
    while True:
        if target >= 0 and state[target] != EMPTY:
            if not counts[BUDGET]:
                return FAILED
            row = take_towards(bays, state, forklift, step, bay, target)
            if counts[PARKED] <= rules.aisle:
                continue
        elif counts[TO_SHIP]:
            bay, target = nearest_due(bays, state, step)
            continue
        elif takes_more:
            takes_more = False
            for other in range(len(bays)):
                if _was_entered(bays, forklift, since, counts[LOGGED], other):
                    listed = _list_extra(bays, state, other, kind, scramble(seed + other), targets, listed)
            continue
        elif listed:
            listed -= 1
            bay, target = targets[listed, 0], targets[listed, 1]
            continue
        elif counts[HELD]:
            row, target = next_to_put(rules, state, forklift, kind != BY_CHANCE), -1
        else:
            return detours
        detour = _put_best(rules, state, forklift, lookahead, step, row, target, noise, seed)
        if detour != FAILED:
            detours += detour
            continue
        bay = bay_to_empty(rules, state)
        if target >= 0 or bay < 0:
            return FAILED
        listed = _list_extra(bays, state, bay, WHOLE_BAYS, seed, targets, 0)
