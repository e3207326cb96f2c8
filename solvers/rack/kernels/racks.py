"""The rules of `solvers.rack.lanes` on arrays.

A *bay* is a set of levels that block each other: a drive-in lane, or one level of any other lane.
A *state* is one row of integers. It holds each slot's departure step (or EMPTY), how far each level is
filled, and a hash of each bay. Levels and positions count from 0.
"""

from typing import NamedTuple

from solvers.rack.kernels.jit import Ints, kernel, scramble

EMPTY = 0
SLOTS, FRONTS, HASH, LEVELS, DEPTH, LANE = range(6)  # columns of `bays`; the first three index a state
STEP, LEAVES, STAY = range(3)  # columns of `tasks`; a retrieval has LEAVES == EMPTY
HELD, LOGGED, RESHUFFLES = range(3)  # entries of `Forklift.counts`
FROM_DOCK = -1
TAKEN = -1


class Forklift(NamedTuple):
    held: Ints  # pallets waiting for a slot: departure, origin, bay left (or FROM_DOCK)
    log: Ints  # handlings: step, slot, and TAKEN or the origin of the pallet put
    counts: Ints


@kernel
def arrival_origin(stay: int) -> int:
    """An origin is the log row that took the pallet out, or this code. The code is its own inverse."""
    return -2 - stay


@kernel
def slot_at(bays: Ints, bay: int, level: int, position: int) -> int:
    return int(bays[bay, SLOTS] + level * bays[bay, DEPTH] + position)


@kernel
def pallet_hash(bays: Ints, bay: int, slot: int, leaves: int) -> int:
    return scramble((leaves << 16) + slot - bays[bay, SLOTS])


@kernel
def is_open(bays: Ints, state: Ints, bay: int, level: int) -> bool:
    fronts = bays[bay, FRONTS]
    front = state[fronts + level]
    legal = front < bays[bay, DEPTH]
    for below in range(level):
        legal &= state[fronts + below] <= front + 1
    for above in range(level + 1, bays[bay, LEVELS]):
        legal &= state[fronts + above] >= front
    return bool(legal)


@kernel
def sooner_behind(bays: Ints, state: Ints, bay: int, level: int, position: int, leaves: int) -> int:
    """How many of the pallets that this slot blocks leave before `leaves`."""
    count = 0
    for above in range(level, bays[bay, LEVELS]):
        back = slot_at(bays, bay, above, 0)
        for slot in range(back, back + position):
            count += EMPTY < state[slot] < leaves
    return count


@kernel
def hold(forklift: Forklift, leaves: int, origin: int, bay: int) -> None:
    """Adds a pallet to those waiting, which are kept so that the last to leave is put first."""
    held, row = forklift.held, forklift.counts[HELD]
    while row > 0 and held[row - 1, 0] >= leaves:
        for column in range(3):
            held[row, column] = held[row - 1, column]
        row -= 1
    held[row, 0], held[row, 1], held[row, 2] = leaves, origin, bay
    forklift.counts[HELD] += 1


@kernel
def _log(forklift: Forklift, step: int, slot: int, origin: int) -> None:
    row = forklift.counts[LOGGED]
    forklift.log[row, 0], forklift.log[row, 1], forklift.log[row, 2] = step, slot, origin
    forklift.counts[LOGGED] += 1


@kernel
def put(bays: Ints, state: Ints, forklift: Forklift, step: int, bay: int, level: int) -> None:
    """Puts the next waiting pallet at the front of a level."""
    forklift.counts[HELD] -= 1
    row = forklift.counts[HELD]
    slot = slot_at(bays, bay, level, state[bays[bay, FRONTS] + level])
    state[slot] = forklift.held[row, 0]
    state[bays[bay, FRONTS] + level] += 1
    state[bays[bay, HASH]] ^= pallet_hash(bays, bay, slot, state[slot])
    _log(forklift, step, slot, forklift.held[row, 1])


@kernel
def _take(bays: Ints, state: Ints, forklift: Forklift, step: int, bay: int, level: int) -> None:
    """Takes the front pallet of a level. It ships if it is due, and otherwise waits for a slot."""
    front = bays[bay, FRONTS] + level
    slot = slot_at(bays, bay, level, state[front] - 1)
    if state[slot] != step:
        hold(forklift, state[slot], forklift.counts[LOGGED], bay)
        forklift.counts[RESHUFFLES] += 1
    _log(forklift, step, slot, TAKEN)
    state[bays[bay, HASH]] ^= pallet_hash(bays, bay, slot, state[slot])
    state[slot] = EMPTY
    while state[front] > 0 and state[slot] == EMPTY:
        state[front] -= 1
        slot -= 1


@kernel
def dig(bays: Ints, state: Ints, forklift: Forklift, step: int, bay: int, slot: int) -> None:
    """Takes out the slot's pallet, if it has one, after all that block it."""
    if state[slot] == EMPTY:
        return
    level, position = divmod(slot - bays[bay, SLOTS], bays[bay, DEPTH])
    for front in range(bays[bay, DEPTH], position + 1, -1):
        for below in range(level + 1):
            if state[bays[bay, FRONTS] + below] == front:
                _take(bays, state, forklift, step, bay, below)
    _take(bays, state, forklift, step, bay, level)


@kernel
def slots_of(bays: Ints, bay: int) -> tuple[int, int]:
    return bays[bay, SLOTS], bays[bay, SLOTS] + bays[bay, LEVELS] * bays[bay, DEPTH]


@kernel
def empty_bay(bays: Ints, state: Ints, forklift: Forklift, step: int, bay: int) -> None:
    first, end = slots_of(bays, bay)
    for slot in range(first, end):
        dig(bays, state, forklift, step, bay, slot)


@kernel
def begin(bays: Ints, state: Ints, forklift: Forklift, task: Ints) -> None:
    """Picks up a task's arrival, or ships all that are due and picks up the pallets in their way."""
    if task[LEAVES] != EMPTY:
        hold(forklift, task[LEAVES], arrival_origin(task[STAY]), FROM_DOCK)
        return
    step = task[STEP]
    for bay in range(len(bays)):
        first, end = slots_of(bays, bay)
        for slot in range(first, end):
            if state[slot] == step:
                dig(bays, state, forklift, step, bay, slot)


@kernel
def reclaim_holes(bays: Ints, state: Ints, forklift: Forklift, step: int) -> None:
    """For when no slot is open: empties the bay that costs the fewest reshuffles per slot regained."""
    best, best_cost = 0, 1e18
    for bay in range(len(bays)):
        first, end = slots_of(bays, bay)
        holes = 0
        for slot in range(first, end):
            holes += state[slot] == EMPTY
        if holes and (end - first) / holes < best_cost:
            best, best_cost = bay, (end - first) / holes
    empty_bay(bays, state, forklift, step, best)


@kernel
def copy_state(source: Ints, target: Ints) -> None:
    for index in range(len(source)):
        target[index] = source[index]
