"""The randomised greedy construction of Revillot-Narváez, Pérez-Galarce and Álvarez-Miranda."""

from typing import NamedTuple

from solvers.jit import inlined, kernel
from solvers.rack.kernels.bits import Ints, fraction, scramble
from solvers.rack.kernels.forklift import (
    BUDGET,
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
from solvers.rack.kernels.racks import (
    DEPTH,
    EMPTY,
    FRONTS,
    LEVELS,
    STEP,
    ZONE,
    Rules,
    accepts,
    copy_state,
    departure,
    is_trapped,
    obstructs,
    slots_of,
    sooner_behind,
)


class Greedy(NamedTuple):
    """A construction's settings and working space."""

    alpha: float
    crowded: Ints  # arrivals that leave the racks nearly full: step, departure, free slots left
    candidates: Ints  # rows of bay, level and cost
    seed: Ints  # one number, which every draw changes


@inlined
def _fewest_free(crowded: Ints, step: int, leaves: int) -> int:
    """The fewest free slots that are left by an arrival which comes during a pallet's stay and outstays it."""
    fewest = 1 << 30
    for row in range(len(crowded)):
        if step < crowded[row, 0] < leaves < crowded[row, 1]:
            fewest = min(fewest, crowded[row, 2])
    return fewest


@inlined
def _store(
    rules: Rules, state: Ints, forklift: Forklift, greedy: Greedy, step: int, row: int, target: int
) -> bool:
    """Algorithm 2 for a held pallet, clear of the slot `target`. False if there is no candidate.

    A slot's potential reshuffles are the pallets behind it that leave sooner, and the slots ahead of it that
    later arrivals will have to fill for want of other room.
    """
    bays, candidates, pallet = rules.bays, greedy.candidates, forklift.held[row, 0]
    free = _fewest_free(greedy.crowded, step, departure(pallet))
    count, least, most = 0, 1 << 30, 0
    for bay in range(len(bays)):
        for level in range(bays[bay, LEVELS]):
            if accepts(rules, state, bay, level, pallet) and not obstructs(bays, state, bay, level, target):
                position = state[bays[bay, FRONTS] + level]
                cost = sooner_behind(bays, state, bay, level, position, pallet)
                cost += max(bays[bay, DEPTH] - 1 - position - free, 0)
                candidates[count, 0], candidates[count, 1], candidates[count, 2] = bay, level, cost
                count, least, most = count + 1, min(least, cost), max(most, cost)
    kept = 0
    for candidate in range(count):
        if candidates[candidate, 2] <= least + greedy.alpha * (most - least) + 1e-9:
            copy_state(candidates[candidate], candidates[kept])
            kept += 1
    if kept:
        greedy.seed[0] = scramble(greedy.seed[0])
        drawn = int(fraction(greedy.seed[0]) * kept)
        put(bays, state, forklift, step, row, candidates[drawn, 0], candidates[drawn, 1])
    return kept > 0


@inlined
def _dig(
    rules: Rules, state: Ints, forklift: Forklift, greedy: Greedy, step: int, bay: int, slot: int
) -> bool:
    """Empties a slot. A blocker that finds the aisle full goes straight to another."""
    while state[slot] != EMPTY:
        if not forklift.counts[BUDGET]:
            return False
        row = take_towards(rules.bays, state, forklift, step, bay, slot)
        if forklift.counts[PARKED] > rules.aisle and not _store(
            rules, state, forklift, greedy, step, row, slot
        ):
            return False
    return True


@inlined
def _carry_out(rules: Rules, state: Ints, forklift: Forklift, greedy: Greedy, task: Ints) -> bool:
    """Algorithm 3 for the pallets due, and Algorithm 2 for the blockers or the arrival."""
    bays, step = rules.bays, task[STEP]
    begin(bays, forklift, task)
    while forklift.counts[TO_SHIP] or forklift.counts[HELD]:
        if forklift.counts[TO_SHIP]:
            bay, first = nearest_due(bays, state, step)
            end = first + 1
        elif _store(rules, state, forklift, greedy, step, next_to_put(rules, state, forklift, True), -1):
            continue
        else:
            bay = bay_to_empty(rules, state)
            if bay < 0:
                return False
            first, end = slots_of(bays, bay)
        for slot in range(first, end):
            if not _dig(rules, state, forklift, greedy, step, bay, slot):
                return False
    for slot in range(len(rules.slots) * rules.can_trap):
        if is_trapped(rules.reach, rules.slots[slot, ZONE], departure(state[slot]), step):
            return False
    return True


@kernel
def construct(
    rules: Rules, state: Ints, tasks: Ints, forklift: Forklift, greedy: Greedy, keep_log: bool
) -> int:
    """One iteration of Algorithm 1 from `state`, which it changes. Returns how many tasks it could do."""
    for task in range(len(tasks)):
        if not keep_log:
            forklift.counts[LOGGED] = 0
        if not _carry_out(rules, state, forklift, greedy, tasks[task]):
            return task
    return len(tasks)
