"""The rules of `solvers.rack.lanes` on arrays.

A *bay* is a set of levels that block each other: a drive-in lane, or one level of any other lane. A lane under
`column` access is a plain stack, so its bay has one level that runs through the slots column by column.
A *pallet* is its departure step and its load class in one number; pallets that share both are interchangeable.
A *state* is one row of integers. It holds each slot's pallet (or EMPTY), how far each level is filled, and a
hash of each bay. Levels and positions count from 0.
"""

from typing import NamedTuple

from solvers.jit import inlined, inner, kernel
from solvers.rack.kernels.bits import Ints, scramble

EMPTY = 0
LOAD_BITS = 16
# Columns of `bays`. The first three index a state. FACE is 1 under that access, and COLUMN is the height of a
# column under that access and otherwise 1.
SLOTS, FRONTS, HASH, LEVELS, DEPTH, LANE, FACE, COLUMN = range(8)
GRADE, ZONE = range(2)  # columns of `Rules.slots`
STEP, PALLET, DUE = range(3)  # columns of `tasks`: a PALLET arrives, or it is EMPTY and DUE pallets leave
TAKEN, SHIPPED = -1, -2  # a log has a row for each operation: step, slot, and one of these or the pallet put


class Rules(NamedTuple):
    """All that is fixed about the racks."""

    bays: Ints
    slots: Ints  # each slot's limits as a GRADE, and its ZONE: how many slots can block it
    bears: Ints  # for each grade and load class, 1 or 0. Higher classes fit fewer slots
    reach: Ints  # for each step, the largest zone that the free slots and the aisle can take in
    aisle: int
    can_trap: bool  # some slot is out of reach in some step
    blockers_only: bool


@inner
def departure(pallet: int) -> int:
    return pallet >> LOAD_BITS


@inner
def load_class(pallet: int) -> int:
    return pallet & (1 << LOAD_BITS) - 1


@inner
def slot_at(bays: Ints, bay: int, level: int, position: int) -> int:
    return int(bays[bay, SLOTS] + level * bays[bay, DEPTH] + position)


@kernel
def slots_of(bays: Ints, bay: int) -> tuple[int, int]:
    return bays[bay, SLOTS], bays[bay, SLOTS] + bays[bay, LEVELS] * bays[bay, DEPTH]


@inner
def next_slot(bays: Ints, state: Ints, bay: int, level: int) -> int:
    """The slot after the level's front pallet."""
    return slot_at(bays, bay, level, state[bays[bay, FRONTS] + level])


@inner
def lowest_blocked(bays: Ints, bay: int, level: int) -> int:
    """A pallet on this level blocks those further back, from the level returned up to the top."""
    return 0 if bays[bay, FACE] else level


@inner
def highest_blocking(bays: Ints, bay: int, level: int) -> int:
    """A pallet on this level is blocked by those further forward, from the floor up to the level returned."""
    return int(bays[bay, LEVELS] - 1) if bays[bay, FACE] else level


@kernel
def pallet_hash(bays: Ints, bay: int, slot: int, pallet: int) -> int:
    return scramble((pallet << 16) + slot - bays[bay, SLOTS])


@inlined
def is_open(bays: Ints, state: Ints, bay: int, level: int) -> bool:
    fronts = bays[bay, FRONTS]
    front = state[fronts + level]
    if front == bays[bay, DEPTH]:
        return False
    for other in range(bays[bay, LEVELS]):
        if state[fronts + other] > front + 1 and other <= highest_blocking(bays, bay, level):
            return False
        if state[fronts + other] < front and other >= lowest_blocked(bays, bay, level):
            return False
    for position in range(max(front - bays[bay, COLUMN], 0), front - 1):
        if state[bays[bay, SLOTS] + position] == EMPTY:
            return False
    return True


@kernel
def bears(rules: Rules, slot: int, pallet: int) -> bool:
    return bool(rules.bears[rules.slots[slot, GRADE], load_class(pallet)])


@inlined
def accepts(rules: Rules, state: Ints, bay: int, level: int, pallet: int) -> bool:
    """Whether the pallet may be put at the front of this level."""
    bays = rules.bays
    return is_open(bays, state, bay, level) and bears(rules, next_slot(bays, state, bay, level), pallet)


@inlined
def obstructs(bays: Ints, state: Ints, bay: int, level: int, slot: int) -> bool:
    """Whether a put on this level would fill `slot` or block it. `slot` may be in any bay, or -1."""
    first, end = slots_of(bays, bay)
    if not first <= slot < end:
        return False
    other, position = divmod(slot - first, bays[bay, DEPTH])
    in_front = state[bays[bay, FRONTS] + level] > position - (level == other)
    return bool(in_front and other >= lowest_blocked(bays, bay, level))


@inner
def is_trapped(reach: Ints, zone: int, leaves: int, now: int) -> bool:
    """Whether a pallet with this zone can be lifted in no step after `now`, up to the one that ships it."""
    step = now + 1
    while step <= leaves and reach[step] < zone:
        step += 1
    return now < leaves < step


@inner
def sooner_behind(bays: Ints, state: Ints, bay: int, level: int, position: int, pallet: int) -> int:
    """How many of the pallets that this slot blocks leave before `pallet`."""
    count, first_alike = 0, departure(pallet) << LOAD_BITS
    for above in range(lowest_blocked(bays, bay, level), bays[bay, LEVELS]):
        back = slot_at(bays, bay, above, 0)
        for slot in range(back, back + position):
            count += EMPTY < state[slot] < first_alike
    return count


@inlined
def fill(bays: Ints, state: Ints, bay: int, level: int, pallet: int) -> None:
    """Adds a pallet at the front of a level."""
    slot = next_slot(bays, state, bay, level)
    state[slot] = pallet
    state[bays[bay, FRONTS] + level] += 1
    state[bays[bay, HASH]] ^= pallet_hash(bays, bay, slot, pallet)


@inlined
def vacate(bays: Ints, state: Ints, bay: int, level: int) -> int:
    """Removes the front pallet of a level, and returns it."""
    front, slot = bays[bay, FRONTS] + level, next_slot(bays, state, bay, level) - 1
    pallet, state[slot] = state[slot], EMPTY
    state[bays[bay, HASH]] ^= pallet_hash(bays, bay, slot, pallet)
    while state[front] > 0 and state[slot] == EMPTY:
        state[front] -= 1
        slot -= 1
    return int(pallet)


@inner
def copy_state(source: Ints, target: Ints) -> None:
    for index in range(len(source)):
        target[index] = source[index]
