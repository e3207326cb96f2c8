"""The search over single takes and puts: it finishes steps where a method is stuck, and proves small problems."""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

import numpy as np

from solvers.errors import ProblemError
from solvers.rack.encoding import Encoding
from solvers.rack.incumbent import Incumbent
from solvers.rack.kernels.best_first import (
    COST_SHIFT,
    ENTRY_BITS,
    EXHAUSTED,
    EXPANDED,
    FOUND,
    FULL,
    FURTHEST,
    HEADER,
    LAST_KEY,
    LOG_STEP,
    NEXT_TASK,
    NOW,
    PARENT,
    SEARCHING,
    Tree,
    explore,
    settle,
)
from solvers.rack.kernels.bits import Ints
from solvers.rack.kernels.racks import STEP, TAKEN
from solvers.rack.kernels.shortlist import STUCK

# A search's size is its successors times the slots of each, which takes about the same time on any racks.
_SHORT, _LONG, _PROOF, _BETWEEN_LOOKS = 1 << 21, 1 << 25, 1 << 40, 1 << 18
_FETCH_COSTS = 1, 30  # where light pallets are dear to fetch, the search digs them out of strong slots
_RETRIES = 8
_OVERHEAD = 40  # of a successor, in slots
_MEMORY = 256 << 20  # bytes for the expanded nodes


class Part(NamedTuple):
    """A plan for the tasks before `end`, as pieces of log, and the state that it leads to."""

    logs: tuple[Ints, ...]
    state: Ints
    end: int
    reshuffles: int

    def then(self, log: Ints, state: Ints, end: int) -> "Part":
        return Part((*self.logs, log), state, end, self.reshuffles + int(np.sum(log[:, 2] == TAKEN)))

    @property
    def log(self) -> Ints:
        return np.concatenate(self.logs)


def opening(encoding: Encoding) -> Part:
    """The plan for no task."""
    return Part((np.empty((0, 3), np.int64),), encoding.opening, 0, 0)


def finish_step(encoding: Encoding, part: Part, incumbent: Incumbent) -> Part | None:
    """Adds the next step to a plan, by whatever legal moves it takes. None if the search finds none."""
    is_needed = incumbent.steps is None
    sizes = (_SHORT, _LONG) if is_needed and incumbent.is_hard else (_SHORT,)
    for size, fetch in product(sizes, _FETCH_COSTS):
        search = _Search(encoding, part, encoding.step_span(part.end)[1], size, fetch=fetch)
        status = search.run(lambda: (is_needed and not incumbent.is_hard) or incumbent.time_left() > 0)
        if status == FOUND:
            return search.part()
        if status != FULL:
            break
    incumbent.stuck_at = max(incumbent.stuck_at, int(encoding.tasks[part.end, STEP]))
    return None


def find_any_plan(encoding: Encoding, incumbent: Incumbent, attempt: Callable[[], object]) -> None:
    """If a method has no plan yet, repeats its `attempt` and then searches the whole problem, whatever the time.

    Raises `ProblemError` if that shows that there is no plan.
    """
    for _ in range(_RETRIES):
        if incumbent.steps is None and not incumbent.watch.stopped:
            attempt()
    if incumbent.steps is not None:
        return
    search = _Search(encoding, opening(encoding), len(encoding.tasks), 2 * _LONG)
    status = search.run(lambda: not incumbent.watch.stopped)
    incumbent.stuck_at, incumbent.is_hard = max(incumbent.stuck_at, search.furthest_step), True
    if status == FOUND:
        _offer(encoding, search.part(), incumbent)
    elif status == EXHAUSTED:
        raise _no_plan(encoding, search.furthest_step)


def prove(encoding: Encoding, incumbent: Incumbent) -> None:
    """A* search for a plan with fewer reshuffles. Raises the incumbent's bound to what it proves."""
    ceiling = incumbent.reshuffles - 1
    search = _Search(encoding, opening(encoding), len(encoding.tasks), _PROOF, ceiling, optimal=True)
    status = search.run(lambda: incumbent.time_left() > 0)
    if status == FOUND:
        _offer(encoding, search.part(), incumbent)
    if status == EXHAUSTED and incumbent.steps is None:
        raise _no_plan(encoding, search.furthest_step)
    proved = incumbent.reshuffles if status in (FOUND, EXHAUSTED) else search.least_cost
    incumbent.bound = max(incumbent.bound, proved)


def _offer(encoding: Encoding, part: Part, incumbent: Incumbent) -> None:
    incumbent.offer(part.reshuffles, part.reshuffles, lambda: encoding.decode(part.log))


def _no_plan(encoding: Encoding, step: int) -> ProblemError:
    which = "that moves only blockers " if encoding.rules.blockers_only else ""
    return ProblemError(
        f"there is no plan {which}within the aisle_slots and the levels' limits: every order of moves was tried, "
        f"and each is stuck in step {step} or leaves a pallet out of reach by then"
    )


class _Search:
    def __init__(
        self,
        encoding: Encoding,
        start: Part,
        end: int,
        size: int,
        ceiling: int = STUCK,
        *,
        fetch: int = 1,
        optimal: bool = False,
    ) -> None:
        self._rules, self._tasks, self._start = encoding.rules, encoding.tasks[:end], start
        self._work = len(encoding.slots) + _OVERHEAD
        arrivals = np.bincount(self._tasks[start.end :, STEP], minlength=1).max()
        state_at = HEADER + min(self._rules.aisle + 1 + int(arrivals), len(encoding.slots))
        length, successors = state_at + len(start.state), min(size // self._work, 1 << ENTRY_BITS)
        self._tree = tree = Tree(
            nodes=np.empty((min(successors + 1, _MEMORY // (8 * length)), length), np.int64),
            successors=np.empty((successors, 4), np.int64),
            queue=np.empty(successors, np.int64),
            seen=np.zeros((1 << (3 * successors // 2).bit_length(), 2), np.int64),
            counts=np.array([1, 0, 0, 0, 0], np.int64),
            scratch=np.empty((3, length), np.int64),
            state_at=state_at,
            ceiling=ceiling,
            fetch=fetch,
            optimal=optimal,
        )
        root = tree.nodes[0]
        root[:state_at], root[state_at:] = 0, start.state
        root[NEXT_TASK] = start.end
        root[NOW] = self._tasks[start.end - 1, STEP] if start.end else 0
        settle(self._rules, self._tasks, root, root[state_at:])

    def run(self, goes_on: Callable[[], bool]) -> int:
        while True:
            status = explore(self._rules, self._tasks, self._tree, max(_BETWEEN_LOOKS // self._work, 1))
            if status != SEARCHING or not goes_on():
                return int(status)

    @property
    def furthest_step(self) -> int:
        return max(int(self._tree.counts[FURTHEST]), 1)

    @property
    def least_cost(self) -> int:
        """In the optimal search, no plan has fewer reshuffles."""
        return int(self._tree.counts[LAST_KEY]) >> COST_SHIFT

    def part(self) -> Part:
        """The plan that was found, from its start."""
        nodes, path = self._tree.nodes, []
        at = last = self._tree.counts[EXPANDED] - 1
        while at:
            path.append(at)
            at = nodes[at, PARENT]
        log = nodes[path[::-1], LOG_STEP:HEADER]
        return self._start.then(log, nodes[last, self._tree.state_at :].copy(), len(self._tasks))
