"""How far a state is from finishing its step, in takes and puts. It guides the best-first search, and is no bound."""

from solvers.jit import inlined, inner
from solvers.rack.kernels.bits import Ints
from solvers.rack.kernels.racks import (
    DEPTH,
    EMPTY,
    FACE,
    FRONTS,
    LEVELS,
    ZONE,
    Rules,
    bears,
    departure,
    highest_blocking,
    is_trapped,
    load_class,
    lowest_blocked,
    next_slot,
    slot_at,
    slots_of,
)

_FAR = 1 << 20
_CLEARING = 3  # for each pallet between a waiting one and a slot. Above 2, so that every take is progress


@inner
def misplaced_pallets(bays: Ints, state: Ints, soonest: Ints) -> int:
    """How many pallets block one that leaves sooner. `soonest` is working space, with an entry a position."""
    count = 0
    for bay in range(len(bays)):
        levels, depth = bays[bay, LEVELS], bays[bay, DEPTH]
        for position in range(depth):
            soonest[position] = _FAR << 20
        # Under `face` a slot blocks lower levels too, so a first scan only gathers what is behind.
        for turn in range(-levels * bays[bay, FACE], levels):
            back, due = slot_at(bays, bay, -1 - turn if turn < 0 else levels - 1 - turn, 0), _FAR << 20
            for position in range(depth):
                leaves = departure(state[back + position])
                if leaves != EMPTY:
                    count += leaves > due and turn >= 0
                    soonest[position] = min(soonest[position], leaves)
                due = min(due, soonest[position])
    return count


@inlined
def _dig_in(rules: Rules, state: Ints, step: int, bay: int, keep: Ints) -> int:
    """The takes that lift a bay's pallets that are due or about to be trapped. Sets how far each level may `keep`."""
    bays, takes = rules.bays, 0
    levels, fronts = bays[bay, LEVELS], bays[bay, FRONTS]
    for level in range(levels):
        keep[level] = state[fronts + level]
    for level in range(levels):
        for position in range(state[fronts + level]):
            slot = slot_at(bays, bay, level, position)
            leaves = departure(state[slot])
            if leaves == step or (
                rules.can_trap and is_trapped(rules.reach, rules.slots[slot, ZONE], leaves, step)
            ):
                for other in range(highest_blocking(bays, bay, level) + 1):
                    keep[other] = min(keep[other], position + (other != level))
                break
    for level in range(levels):
        takes += state[fronts + level] - keep[level]
    return takes


@inlined
def _suits(rules: Rules, state: Ints, step: int, slot: int, pallet: int) -> bool:
    """The pallet could stay in the slot, which is empty or holds one that is easier to place."""
    holder, leaves = state[slot], departure(pallet)
    yields = (
        holder == EMPTY
        or load_class(holder) < load_class(pallet)
        or (rules.can_trap and departure(holder) > leaves)
    )
    return (
        yields
        and bears(rules, slot, pallet)
        and not (rules.can_trap and is_trapped(rules.reach, rules.slots[slot, ZONE], leaves, step))
    )


@inner
def _claim_nearest(
    rules: Rules, state: Ints, step: int, pallet: int, others: int, easier: int, claimed: Ints, fetch: int
) -> tuple[int, int]:
    """Claims the slot that needs the fewest pallets taken out or fetched before this one can be put there.

    The `others` in hand can fill the slots before it, but only the `easier` ones those that do not bear it.
    Each further one for those counts `fetch`. Returns the distance, and how many of the easier ones it uses.
    """
    bays, nearest, least, used = rules.bays, -1, len(rules.slots), 0
    for bay in range(len(bays)):
        levels, fronts = bays[bay, LEVELS], bays[bay, FRONTS]
        for level in range(levels):
            gaps = weak_gaps = 0
            for position in range(bays[bay, DEPTH] if least else 0):
                slot = slot_at(bays, bay, level, position)
                if not claimed[slot] and _suits(rules, state, step, slot, pallet):
                    distance = int(state[slot] != EMPTY) + max(gaps - others, fetch * (weak_gaps - easier), 0)
                    for other in range(highest_blocking(bays, bay, level) + 1):
                        distance += max(state[fronts + other] - position - 1, 0)
                    if distance < least:
                        nearest, least, used = slot, distance, min(weak_gaps, easier)
                for other in range(lowest_blocked(bays, bay, level), levels):
                    if state[fronts + other] <= position:
                        gaps += 1
                        weak_gaps += not bears(rules, slot_at(bays, bay, other, position), pallet)
    if nearest >= 0:
        claimed[nearest] = 1
    return least, used


@inner
def _enqueue(queue: Ints, count: int, pallet: int) -> int:
    """Keeps the hardest to place first: by load class, and then the soonest to leave. Returns the new count."""
    at = count
    while at and (load_class(queue[at - 1]), -queue[at - 1]) < (load_class(pallet), -pallet):
        queue[at], at = queue[at - 1], at - 1
    queue[at] = pallet
    return count + 1


@inner
def _placing(rules: Rules, state: Ints, step: int, queue: Ints, claimed: Ints, fetch: int) -> int:
    """The distances of the slots that these pallets claim in turn."""
    total = spent = 0
    for n in range(len(queue)):
        easier = -spent
        for later in range(n + 1, len(queue)):
            easier += load_class(queue[later]) < load_class(queue[n])
        distance, used = _claim_nearest(
            rules, state, step, queue[n], len(queue) - 1, max(easier, 0), claimed, fetch
        )
        total, spent = total + distance, spent + used
    return total


@inner
def work_left(
    rules: Rules, state: Ints, step: int, waiting: Ints, queue: Ints, scratch: Ints, fetch: int
) -> int:
    """The digging, the puts, and the distances to slots for them. `waiting` pallets are negative at the dock.

    The bay with the least digging is next, and counts twice, or moving pallets between two such bays would gain
    nothing. While it is dug, only the pallets that will not fit in the aisle need slots, and those elsewhere.
    """
    bays, slots = rules.bays, len(rules.slots)
    total, next_bay, least = len(waiting), -1, _FAR
    for bay in range(len(bays)):
        takes = _dig_in(rules, state, step, bay, scratch)
        if takes:
            total += 2 * (takes + slots)
            if takes < least:
                next_bay, least = bay, takes
    count = first = low = high = 0
    for pallet in waiting:
        total += 4 * slots * (departure(abs(pallet)) == step)  # it has to go back before it can ship
        if pallet > 0 or next_bay < 0:
            count = _enqueue(queue, count, abs(pallet))
    if next_bay >= 0:
        total += 2 * _dig_in(rules, state, step, next_bay, scratch)
        for level in range(bays[next_bay, LEVELS]):
            for slot in range(
                slot_at(bays, next_bay, level, scratch[level]), next_slot(bays, state, next_bay, level)
            ):
                if departure(state[slot]) > step:
                    count = _enqueue(queue, count, state[slot])
        first = min(rules.aisle, count)
        low, high = slots_of(bays, next_bay)
    for slot in range(slots):
        scratch[slot] = low <= slot < high
    return total + _CLEARING * _placing(rules, state, step, queue[first:count], scratch, fetch)
