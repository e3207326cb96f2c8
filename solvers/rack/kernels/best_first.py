"""Best-first search over single takes and puts. It leaves out no legal one, so an empty queue is a proof.

A *node* is a row of integers: a header, the pallets waiting for a slot (negative if at the dock), and a state.
"""

from typing import NamedTuple

from solvers.jit import inner, kernel
from solvers.rack.kernels.bits import Ints, scramble
from solvers.rack.kernels.estimate import misplaced_pallets, work_left
from solvers.rack.kernels.racks import (
    DUE,
    EMPTY,
    FRONTS,
    HASH,
    LEVELS,
    PALLET,
    SHIPPED,
    STEP,
    ZONE,
    Rules,
    accepts,
    copy_state,
    departure,
    fill,
    highest_blocking,
    is_trapped,
    lowest_blocked,
    next_slot,
    slot_at,
    vacate,
)

# A node's header. The last three are the operation that made it, as a row of a log.
PARENT, COST, NOW, NEXT_TASK, TO_SHIP, WAITING, PARKED, LOG_STEP, LOG_SLOT, LOG_WHAT, HEADER = range(11)
EXPANDED, MADE, QUEUED, FURTHEST, LAST_KEY = range(5)  # entries of `Tree.counts`
SEARCHING, FOUND, EXHAUSTED, FULL = range(4)
ENTRY_BITS = 22
COST_SHIFT = ENTRY_BITS + 24  # where the reshuffles begin in a key of the optimal search

_FINISHED = -1  # as NOW
_LAST_ENTRY = (1 << ENTRY_BITS) - 1


class Tree(NamedTuple):
    """The search's memory. A successor is kept as an operation on its parent until its turn comes."""

    nodes: Ints  # those expanded
    successors: Ints  # parent, bay, level, and TAKEN, SHIPPED or the index of the waiting pallet put
    queue: (
        Ints  # a heap of keys, each ending in its successor's row, counted down so that the newest wins a tie
    )
    seen: Ints  # a hash table of nodes and the least cost of each
    counts: Ints
    scratch: Ints  # three rows as long as a node
    state_at: int  # where the state begins in a node
    ceiling: int  # the most reshuffles of interest
    fetch: (
        int  # what the estimate counts for fetching a pallet to fill a slot that the waiting ones cannot have
    )
    optimal: bool  # A*, by reshuffles. Otherwise greedy, by progress


@inner
def _push(tree: Tree, key: int) -> None:
    queue, at = tree.queue, tree.counts[QUEUED]
    tree.counts[QUEUED] += 1
    while at and queue[(at - 1) >> 1] > key:
        queue[at], at = queue[(at - 1) >> 1], (at - 1) >> 1
    queue[at] = key


@inner
def _pop(tree: Tree) -> int:
    tree.counts[QUEUED] -= 1
    queue, size, at = tree.queue, tree.counts[QUEUED], 0
    first, key = queue[0], queue[size]
    tree.counts[LAST_KEY] = first
    while 2 * at + 1 < size:
        below = 2 * at + 1
        below += below + 1 < size and queue[below + 1] < queue[below]
        if queue[below] >= key:
            break
        queue[at], at = queue[below], below
    queue[at] = key
    return int(_LAST_ENTRY - (first & _LAST_ENTRY))


@inner
def _is_news(bays: Ints, tree: Tree, node: Ints, is_carrying: bool) -> bool:
    """Records a node. False if it was reached before, and for the optimal search at no greater cost."""
    key = scramble(node[NOW])
    for bay in range(len(bays)):
        key += scramble(node[tree.state_at + bays[bay, HASH]])
    for n in range(node[WAITING]):
        key += scramble(scramble(node[HEADER + n]) + (is_carrying and n == node[WAITING] - 1))
    seen, mask = tree.seen, len(tree.seen) - 1
    row, key = key & mask, key | 1
    while seen[row, 0] and seen[row, 0] != key:
        row = (row + 1) & mask
    if seen[row, 0] and not (tree.optimal and node[COST] < seen[row, 1]):
        return False
    seen[row, 0], seen[row, 1] = key, node[COST]
    return True


@inner
def _operate(bays: Ints, node: Ints, state: Ints, bay: int, level: int, what: int) -> None:
    node[LOG_STEP], node[LOG_SLOT], node[LOG_WHAT] = node[NOW], next_slot(bays, state, bay, level), what
    if what >= 0:
        pallet = node[HEADER + what]
        node[WAITING] -= 1
        node[PARKED] -= pallet > 0
        node[HEADER + what], node[LOG_WHAT] = node[HEADER + node[WAITING]], abs(pallet)
        fill(bays, state, bay, level, abs(pallet))
        return
    node[LOG_SLOT] -= 1
    pallet = vacate(bays, state, bay, level)
    if what == SHIPPED:
        node[TO_SHIP] -= 1
    else:
        node[HEADER + node[WAITING]] = pallet
        node[WAITING] += 1
        node[PARKED] += 1
        node[COST] += 1


@kernel
def settle(rules: Rules, tasks: Ints, node: Ints, state: Ints) -> None:
    """Moves a node on to the next step if its own is done. It is not done while it leaves a pallet trapped."""
    if node[WAITING] or node[TO_SHIP]:
        return
    for slot in range(len(rules.slots) * rules.can_trap):
        if is_trapped(rules.reach, rules.slots[slot, ZONE], departure(state[slot]), node[NOW]):
            return
    task = node[NEXT_TASK]
    node[NOW] = tasks[task, STEP] if task < len(tasks) else _FINISHED
    while task < len(tasks) and tasks[task, STEP] == node[NOW]:
        node[TO_SHIP] += tasks[task, DUE]
        if tasks[task, PALLET] != EMPTY:
            node[HEADER + node[WAITING]] = -tasks[task, PALLET]
            node[WAITING] += 1
        task += 1
    node[NEXT_TASK] = task


@inner
def _is_dead_end(rules: Rules, node: Ints, state: Ints) -> bool:
    """Whether the arrivals have left too little room to lift a pallet that has to move in this step."""
    if not rules.can_trap or node[TO_SHIP] or node[NOW] == _FINISHED:
        return False
    room, deepest = rules.aisle - node[PARKED] - 1, -1
    for slot in range(len(rules.slots)):
        room += state[slot] == EMPTY
        if is_trapped(rules.reach, rules.slots[slot, ZONE], departure(state[slot]), node[NOW]):
            deepest = max(deepest, rules.slots[slot, ZONE])
    return bool(deepest > max(room, -1))


@inner
def _offer(rules: Rules, tasks: Ints, tree: Tree, parent: int, bay: int, level: int, what: int) -> None:
    node, first, second = tree.scratch[0], tree.scratch[1], tree.scratch[2]
    state = node[tree.state_at :]
    copy_state(tree.nodes[parent], node)
    _operate(rules.bays, node, state, bay, level, what)
    settle(rules, tasks, node, state)
    if _is_dead_end(rules, node, state):
        return
    certain = node[COST] + misplaced_pallets(rules.bays, state, first)
    if certain > tree.ceiling or not _is_news(rules.bays, tree, node, node[PARKED] > rules.aisle):
        return
    tasks_left = work = 0
    if node[NOW] != _FINISHED:
        tasks_left = len(tasks) + 1 - node[NEXT_TASK]
        work = work_left(
            rules, state, node[NOW], node[HEADER : HEADER + node[WAITING]], first, second, tree.fetch
        )
    if tree.optimal:
        key = certain << COST_SHIFT - ENTRY_BITS | min(tasks_left, 0xFFF) << 12 | min(work, 0xFFF)
    else:
        key = tasks_left << 20 | min(5 * work + 2 * certain, 0xFFFFF)
    entry, successors = tree.counts[MADE], tree.successors
    tree.counts[MADE] += 1
    successors[entry, 0], successors[entry, 1], successors[entry, 2], successors[entry, 3] = (
        parent,
        bay,
        level,
        what,
    )
    _push(tree, key << ENTRY_BITS | _LAST_ENTRY - entry)


@inner
def _can_lift(bays: Ints, state: Ints, bay: int, level: int) -> bool:
    front = state[bays[bay, FRONTS] + level]
    free = front > 0
    for other in range(highest_blocking(bays, bay, level) + 1):
        free &= state[bays[bay, FRONTS] + other] <= front
    return bool(free)


@inner
def _blocks_due(bays: Ints, state: Ints, bay: int, level: int, step: int) -> bool:
    blocks = False
    for other in range(lowest_blocked(bays, bay, level), bays[bay, LEVELS]):
        for position in range(state[bays[bay, FRONTS] + level] - 1):
            blocks |= departure(state[slot_at(bays, bay, other, position)]) == step
    return blocks


@inner
def _is_legal(rules: Rules, node: Ints, state: Ints, bay: int, level: int, what: int) -> bool:
    """With the aisle full, the pallet last taken is still on the forks and must be put before all else."""
    bays = rules.bays
    if node[PARKED] > rules.aisle and what != node[WAITING] - 1:
        return False
    if what >= 0:
        return accepts(rules, state, bay, level, abs(node[HEADER + what]))
    if not _can_lift(bays, state, bay, level):
        return False
    if what == SHIPPED:
        return bool(departure(state[next_slot(bays, state, bay, level) - 1]) == node[NOW])
    return not rules.blockers_only or _blocks_due(bays, state, bay, level, node[NOW])


@kernel
def explore(rules: Rules, tasks: Ints, tree: Tree, most: int) -> int:
    """Expands nodes until about `most` operations are tried. If FOUND, the last node has done every task."""
    bays, counts = rules.bays, tree.counts
    while most > 0:
        parent = counts[EXPANDED] - 1
        node = tree.nodes[parent]
        state = node[tree.state_at :]
        if node[NOW] == _FINISHED:
            return FOUND
        counts[FURTHEST] = max(counts[FURTHEST], node[NOW])
        for bay in range(len(bays)):
            for level in range(bays[bay, LEVELS]):
                for what in range(SHIPPED, node[WAITING]):
                    if _is_legal(rules, node, state, bay, level, what):
                        if counts[MADE] == len(tree.successors):
                            return FULL
                        _offer(rules, tasks, tree, parent, bay, level, what)
                        most -= 1
        if not counts[QUEUED]:
            return EXHAUSTED
        if counts[EXPANDED] == len(tree.nodes):
            return FULL
        successor, node = tree.successors[_pop(tree)], tree.nodes[counts[EXPANDED]]
        counts[EXPANDED] += 1
        copy_state(tree.nodes[successor[0]], node)
        node[PARENT], state = successor[0], node[tree.state_at :]
        _operate(bays, node, state, successor[1], successor[2], successor[3])
        settle(rules, tasks, node, state)
    return SEARCHING
