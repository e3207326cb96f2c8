"""Taking and putting during one task, as both the greedy construction and the beam search do it."""

from typing import NamedTuple

from solvers.jit import inlined, inner
from solvers.rack.kernels.bits import Ints
from solvers.rack.kernels.racks import (
    DEPTH,
    DUE,
    EMPTY,
    FRONTS,
    LEVELS,
    PALLET,
    SHIPPED,
    SLOTS,
    TAKEN,
    Rules,
    accepts,
    departure,
    fill,
    highest_blocking,
    is_open,
    load_class,
    next_slot,
    slot_at,
    slots_of,
    vacate,
)

# Entries of `Forklift.counts`. PARKED are the HELD pallets that are not at the dock: those in the aisle, and
# one on the forks if they are one too many. BUDGET is the reshuffles that the task may still make.
HELD, PARKED, LOGGED, RESHUFFLES, TO_SHIP, BUDGET = range(6)
FROM_DOCK = -1
RESHUFFLES_PER_SLOT = 4  # a task that needs more is going round in circles


class Forklift(NamedTuple):
    """What is in hand during a task, and what has been done."""

    held: Ints  # pallets waiting for a slot, by departure, and the bay that each left (or FROM_DOCK)
    targets: Ints  # working space: a bay and a slot for each pallet still to be taken ahead of need
    log: Ints
    counts: Ints


@inlined
def _hold(forklift: Forklift, pallet: int, bay: int) -> int:
    held, row = forklift.held, forklift.counts[HELD]
    while row > 0 and held[row - 1, 0] >= pallet:
        held[row, 0], held[row, 1] = held[row - 1, 0], held[row - 1, 1]
        row -= 1
    held[row, 0], held[row, 1] = pallet, bay
    forklift.counts[HELD] += 1
    return int(row)


@inlined
def _log(forklift: Forklift, step: int, slot: int, what: int) -> None:
    row = forklift.counts[LOGGED]
    forklift.log[row, 0], forklift.log[row, 1], forklift.log[row, 2] = step, slot, what
    forklift.counts[LOGGED] += 1


@inlined
def begin(bays: Ints, forklift: Forklift, task: Ints) -> None:
    """Starts a task with empty hands, and picks up its arrival if it has one."""
    counts = forklift.counts
    counts[HELD], counts[PARKED], counts[TO_SHIP] = 0, 0, task[DUE]
    counts[BUDGET] = RESHUFFLES_PER_SLOT * bays[0, FRONTS]
    if task[PALLET] != EMPTY:
        _hold(forklift, task[PALLET], FROM_DOCK)


@inlined
def put(bays: Ints, state: Ints, forklift: Forklift, step: int, row: int, bay: int, level: int) -> None:
    """Puts the pallet in this row of `held` at the front of a level."""
    held, counts = forklift.held, forklift.counts
    _log(forklift, step, next_slot(bays, state, bay, level), held[row, 0])
    fill(bays, state, bay, level, held[row, 0])
    counts[PARKED] -= held[row, 1] != FROM_DOCK
    counts[HELD] -= 1
    for later in range(row, counts[HELD]):
        held[later, 0], held[later, 1] = held[later + 1, 0], held[later + 1, 1]


@inlined
def take_towards(bays: Ints, state: Ints, forklift: Forklift, step: int, bay: int, slot: int) -> int:
    """Takes the slot's foremost blocker, or else its own pallet. Returns its row in `held`, or -1 if it ships."""
    level, front = divmod(slot - bays[bay, SLOTS], bays[bay, DEPTH])
    front += 1
    for other in range(highest_blocking(bays, bay, level) + 1):
        if state[bays[bay, FRONTS] + other] > front:
            level, front = other, state[bays[bay, FRONTS] + other]
    pallet, counts = vacate(bays, state, bay, level), forklift.counts
    _log(
        forklift, step, slot_at(bays, bay, level, front - 1), SHIPPED if departure(pallet) == step else TAKEN
    )
    if departure(pallet) == step:
        counts[TO_SHIP] -= 1
        return -1
    counts[RESHUFFLES] += 1
    counts[PARKED] += 1
    counts[BUDGET] -= 1
    return _hold(forklift, pallet, bay)


@inner
def nearest_due(bays: Ints, state: Ints, step: int) -> tuple[int, int]:
    """The bay and slot of the due pallet with the fewest ahead on its level. Its slot is room for the next dig."""
    best_bay, best_slot, fewest = 0, 0, 1 << 30
    for bay in range(len(bays)):
        for level in range(bays[bay, LEVELS]):
            end = next_slot(bays, state, bay, level)
            for slot in range(slot_at(bays, bay, level, 0), end):
                if departure(state[slot]) == step and end - slot < fewest:
                    best_bay, best_slot, fewest = bay, slot, end - slot
    return best_bay, best_slot


@inlined
def next_to_put(rules: Rules, state: Ints, forklift: Forklift, hardest_first: bool) -> int:
    """The row of the last to leave, of the held pallets that some open slot bears.

    With `hardest_first`, the load class that fits the fewest slots goes before the others.
    """
    best, best_class = forklift.counts[HELD] - 1, -1
    if rules.bears.shape[1] == 1:
        return int(best)
    for row in range(best, -1, -1):
        pallet = forklift.held[row, 0]
        for bay in range(len(rules.bays)):
            for level in range(rules.bays[bay, LEVELS]):
                if load_class(pallet) > best_class and accepts(rules, state, bay, level, pallet):
                    best, best_class = row, load_class(pallet)
        if best_class >= 0 and not hardest_first:
            break
    return int(best)


@inner
def bay_to_empty(rules: Rules, state: Ints) -> int:
    """If holes leave no slot open, the bay whose emptying costs the least for each slot regained. Else -1."""
    bays, best, best_cost = rules.bays, -1, 1e18
    for bay in range(len(bays)):
        for level in range(bays[bay, LEVELS]):
            if is_open(bays, state, bay, level):
                return -1
        first, end = slots_of(bays, bay)
        holes = 0
        for slot in range(first, end):
            holes += state[slot] == EMPTY
        if holes and (end - first) / holes < best_cost:
            best, best_cost = bay, (end - first) / holes
    return -1 if rules.blockers_only else best
