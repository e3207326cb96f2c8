"""Plain stacks that are only emptied, with no aisle: the block relocation problem. Its rules, bound and heuristic.

A *yard* has a column for each stack. A pallet is its departure step. Tiers count from 1, and tier 0 is the ground.
"""

from solvers.jit import inner, kernel
from solvers.rack.kernels.bits import Ints, scramble

# Rows of a yard. SOONEST is the stack's first departure. From TIERS on, each tier has two rows: its pallet, and
# the first departure up to that tier. On the ground, both are the step of those that never leave.
HEIGHT, FREE, TOP, SOONEST, TIERS = range(5)
NONE = -1
FAR = 1 << 29


@kernel
def push(yard: Ints, stack: int, pallet: int) -> None:
    yard[HEIGHT, stack] += 1
    yard[FREE, stack] -= 1
    row = TIERS + 2 * yard[HEIGHT, stack]
    yard[TOP, stack] = yard[row, stack] = pallet
    yard[SOONEST, stack] = yard[row + 1, stack] = min(yard[SOONEST, stack], pallet)


@inner
def _pop(yard: Ints, stack: int) -> None:
    yard[HEIGHT, stack] -= 1
    yard[FREE, stack] += 1
    row = TIERS + 2 * yard[HEIGHT, stack]
    yard[TOP, stack], yard[SOONEST, stack] = yard[row, stack], yard[row + 1, stack]


@kernel
def relocate(yard: Ints, source: int, target: int) -> int:
    """Moves a top pallet. Returns the rise, from 0 to 2, in reshuffles made plus pallets misplaced."""
    pallet = yard[TOP, source]
    rise = int(pallet <= yard[SOONEST, source]) + int(pallet > yard[SOONEST, target])
    _pop(yard, source)
    push(yard, target, pallet)
    return rise


@inner
def _blockers(yard: Ints, stack: int) -> int:
    count = 0
    while yard[TIERS + 2 * (yard[HEIGHT, stack] - count), stack] != yard[SOONEST, stack]:
        count += 1
    return count


@kernel
def ship(yard: Ints) -> int:
    """Ships pallets while the next is on top. Returns the stack to dig then, or NONE if all have left."""
    while True:
        due, soonest = NONE, yard[TIERS, 0]
        for stack in range(yard.shape[1]):
            if yard[SOONEST, stack] < soonest:
                due, soonest = stack, yard[SOONEST, stack]
            elif (
                yard[SOONEST, stack] == soonest
                and due != NONE
                and _blockers(yard, stack) < _blockers(yard, due)
            ):
                due = stack
        if due == NONE or yard[TOP, due] != soonest:
            return due
        _pop(yard, due)


@inner
def best_fit(yard: Ints, source: int) -> int:
    """The stack with the soonest departure on which the top pallet of `source` is well placed, or NONE."""
    best, soonest, pallet = NONE, FAR, yard[TOP, source]
    for stack in range(yard.shape[1]):
        if (
            (pallet <= yard[SOONEST, stack])
            & (yard[SOONEST, stack] < soonest)
            & (yard[FREE, stack] > 0)
            & (stack != source)
        ):
            best, soonest = stack, yard[SOONEST, stack]
    return best


@inner
def _make_way(yard: Ints, due: int) -> tuple[int, int]:
    """A move that misplaces nothing and uncovers a good place for the blocker on `due`. Its source may be NONE."""
    source, target = NONE, NONE
    for stack in range(yard.shape[1]):
        height = yard[HEIGHT, stack]
        if height and yard[TIERS + 2 * height - 1, stack] >= yard[TOP, due]:
            fit = best_fit(yard, stack)
            if fit != NONE and (source == NONE or yard[TOP, stack] > yard[TOP, source]):
                source, target = stack, fit
    return source, target


@inner
def _latest(yard: Ints, due: int, but: int) -> int:
    best, latest = NONE, 0
    for stack in range(yard.shape[1]):
        if (yard[SOONEST, stack] > latest) & (yard[FREE, stack] > 0) & (stack != due) & (stack != but):
            best, latest = stack, yard[SOONEST, stack]
    return best


@inner
def _least_harm(yard: Ints, due: int) -> int:
    """The stack that is dug last. Its last slot is kept if a blocker further down leaves sooner."""
    target = _latest(yard, due, NONE)
    if target != NONE and yard[FREE, target] == 1:
        for below in range(1, _blockers(yard, due)):
            if yard[TIERS + 2 * (yard[HEIGHT, due] - below), due] < yard[TOP, due]:
                other = _latest(yard, due, target)
                return target if other == NONE else other
    return target


@inner
def next_move(yard: Ints, due: int) -> tuple[int, int]:
    """The heuristic's move, after Jin, Zhu and Lim (2015). Its target is NONE if all other stacks are full.

    The blocker goes where it fits best, or way is made for it. Before either, a misplaced pallet from a third
    stack goes underneath if it leaves between the two.
    """
    source, target = due, best_fit(yard, due)
    if target == NONE:
        source, target = _make_way(yard, due)
        if source == NONE:
            return due, _least_harm(yard, due)
    if yard[FREE, target] > 1:
        for stack in range(yard.shape[1]):
            top = yard[TOP, stack]
            if (top > yard[SOONEST, stack]) & (top > yard[TOP, source]) & (top <= yard[SOONEST, target]):
                source = stack
    return source, target


@kernel
def roll_out(yard: Ints, due: int, certain: int, most: int, moves: Ints) -> int:
    """Empties the yard by the heuristic, listing its moves. Returns the reshuffles, or FAR if over `most`.

    `certain` is the reshuffles made so far plus the pallets misplaced.
    """
    count = 0
    while due != NONE:
        source, target = next_move(yard, due)
        if target == NONE or count == len(moves):
            return FAR
        moves[count, 0], moves[count, 1] = source, target
        count += 1
        certain += relocate(yard, source, target)
        if certain > most:
            return FAR
        if yard[TOP, source] == yard[SOONEST, due]:
            due = ship(yard)
    return certain


@kernel
def blocking_layers(yard: Ints, tiers: Ints) -> int:
    """Reshuffles beyond one for each misplaced pallet, by the bound of Lu, Zeng and Liu (2020).

    Take a layer of one pallet from each stack, over a pallet that leaves sooner than they do. If none of its
    misplaced pallets could be well placed on another, the first of the layer to move does so in vain.
    """
    layers, stacks = 0, yard.shape[1]
    for stack in range(stacks):
        tiers[stack] = yard[HEIGHT, stack]
    while True:
        first, last = FAR, 0
        for stack in range(stacks):
            if not tiers[stack]:
                return layers
            soonest = yard[TIERS + 2 * tiers[stack] + 1, stack]
            first, last = min(first, soonest), max(last, soonest)
        blocks = True
        for stack in range(stacks):
            pallet, soonest = yard[TIERS + 2 * tiers[stack], stack], yard[TIERS + 2 * tiers[stack] + 1, stack]
            if pallet == first or soonest < pallet <= last:
                tiers[stack] -= 1
                blocks = False
                break
        layers += blocks
        for stack in range(stacks * blocks):
            tiers[stack] -= 1


@inner
def yard_hash(yard: Ints) -> int:
    """It ignores the order of like stacks."""
    key = 0
    for stack in range(yard.shape[1]):
        one = yard[FREE, stack]
        for tier in range(1, yard[HEIGHT, stack] + 1):
            one = one * 0x369DEA0F31A53F85 + yard[TIERS + 2 * tier, stack]
        key += scramble(one)
    return key


@inner
def copy_yard(source: Ints, target: Ints) -> None:
    for row in range(len(source)):
        for stack in range(source.shape[1]):
            target[row, stack] = source[row, stack]
