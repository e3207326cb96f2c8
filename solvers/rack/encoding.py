"""A problem as the kernels' arrays, and a kernel's log as forklift trips."""

from dataclasses import replace

import numpy as np

from solvers.rack.feasibility import reach, zone
from solvers.rack.kernels.bits import Ints
from solvers.rack.kernels.forklift import BUDGET, RESHUFFLES_PER_SLOT, Forklift
from solvers.rack.kernels.racks import (
    DEPTH,
    EMPTY,
    FACE,
    FRONTS,
    GRADE,
    HASH,
    LOAD_BITS,
    SHIPPED,
    STEP,
    TAKEN,
    Rules,
    pallet_hash,
    slots_of,
)
from solvers.rack.lanes import Access, Lane, Slot
from solvers.rack.plan import Steps
from solvers.rack.problem import Problem
from solvers.rack.trips import Operation, trips


class Encoding:
    """`solvers.rack.kernels.racks` describes the layout of `rules`, `opening` and `tasks`.

    With `access`, looser lanes keep to that all the same. With `no_aisle`, no pallet waits in the aisle.
    """

    def __init__(
        self,
        problem: Problem,
        access: Access = "under",
        *,
        no_aisle: bool = False,
        blockers_only: bool = False,
    ) -> None:
        self.problem = problem
        aisle = 0 if no_aisle else problem.aisle
        self.lanes = {name: _no_looser(lane, access) for name, lane in problem.racks.items()}
        self.slots: list[Slot] = []
        bays = self._bays()
        grades, bears, loads = self._load_classes()
        self.pallets = [
            stay.leaves << LOAD_BITS | load for stay, load in zip(problem.stays, loads, strict=True)
        ]
        zones = [zone(self.lanes[slot.lane], slot) for slot in self.slots]
        reaches = reach(problem, aisle)
        slots = np.array([*zip(grades, zones, strict=True)], np.int64)
        can_trap = min(reaches) < max(zones)
        self.rules = Rules(bays, slots, bears, np.array(reaches, np.int64), aisle, can_trap, blockers_only)
        self.opening = self._opening()
        self.tasks = self._tasks()

    def _bays(self) -> Ints:
        """Also lists the `slots`."""
        bays: list[tuple[int, ...]] = []
        fronts = 0
        for index, lane in enumerate(self.lanes.values()):
            rows = [[Slot(lane.id, n + 1, p + 1) for p in range(lane.depth)] for n in range(lane.levels)]
            is_column = lane.lower_levels_block and lane.access == "column"
            is_face = lane.lower_levels_block and lane.access == "face"
            if is_column:
                rows = [[slot for column in zip(*rows, strict=True) for slot in column]]
            for bay in [rows] if lane.lower_levels_block else [[row] for row in rows]:
                shape = len(bay), len(bay[0]), index, is_face, lane.levels if is_column else 1
                bays.append((len(self.slots), fronts, len(bays), *shape))
                self.slots += [slot for row in bay for slot in row]
                fronts += len(bay)
        table = np.array(bays, dtype=np.int64)
        table[:, FRONTS] += len(self.slots)
        table[:, HASH] += len(self.slots) + fronts
        return table

    def _load_classes(self) -> tuple[list[int], Ints, list[int]]:
        """Each slot's grade, which grades bear each load class, and each stay's class."""
        limits = [self.lanes[slot.lane].limits(slot.level) for slot in self.slots]
        grade_of = {limit: grade for grade, limit in enumerate(dict.fromkeys(limits))}
        loads = [self.problem.load_of(stay.pallet) for stay in self.problem.stays]
        fits = {load: tuple(load.fits(limit) for limit in grade_of) for load in loads}
        sizes = [limits.count(limit) for limit in grade_of]
        classes = sorted(
            {*fits.values()} or {(True,) * len(sizes)}, key=lambda fit: (-int(np.dot(fit, sizes)), fit)
        )
        bears = np.ascontiguousarray(np.array(classes, np.int64).T)
        return [grade_of[limit] for limit in limits], bears, [classes.index(fits[load]) for load in loads]

    def _opening(self) -> Ints:
        bays = self.rules.bays
        state = np.zeros(bays[-1, HASH] + 1, dtype=np.int64)
        stock = dict(zip(self.problem.opening.values(), self.pallets, strict=False))
        for bay, row in enumerate(bays.tolist()):
            first, end = slots_of(bays, bay)
            # Bays that are alike hash alike, so states that differ by swapping two of them count as one.
            state[row[HASH]] = hash((row[DEPTH], *row[FACE:], *self.rules.slots[first:end, GRADE].tolist()))
            for index in range(first, end):
                if pallet := stock.get(self.slots[index]):
                    level, position = divmod(index - first, row[DEPTH])
                    state[index], state[row[FRONTS] + level] = pallet, position + 1
                    state[row[HASH]] ^= pallet_hash(bays, bay, index, pallet)
        return state

    def _tasks(self) -> Ints:
        """One task for each arrival, the last to leave first within a step, and one for each retrieval step."""
        problem = self.problem
        tasks = [
            (stay.arrives, pallet, 0)
            for stay, pallet in zip(problem.stays, self.pallets, strict=True)
            if stay.arrives
        ]
        tasks += [(n, EMPTY, len(step.retrieve)) for n, step in enumerate(problem.steps, 1) if step.retrieve]
        tasks.sort(key=lambda task: (task[0], -task[1]))
        return np.array(tasks, dtype=np.int64).reshape(-1, 3)

    def step_span(self, task: int) -> tuple[int, int]:
        """The first task of this one's step, and the first after that step."""
        steps = self.tasks[:, STEP]
        return int(np.searchsorted(steps, steps[task])), int(np.searchsorted(steps, steps[task], "right"))

    def forklift(self, reshuffles: int = 0) -> Forklift:
        """With room to log any one task, after a whole plan of so many `reshuffles`."""
        slots = len(self.slots)
        rows = 2 * (len(self.pallets) + reshuffles + RESHUFFLES_PER_SLOT * slots) + slots
        held, targets = np.zeros((2, slots + 1, 2), np.int64)
        return Forklift(held, targets, np.empty((rows, 3), np.int64), np.zeros(BUDGET + 1, np.int64))

    def decode(self, log: Ints) -> Steps:
        """Names the pallets of a log. Of those alike, the one that has waited longest is put first."""
        stays = [*zip(self.problem.stays, self.pallets, strict=True)]
        holder = {self.problem.opening[s.pallet]: (s.pallet, pallet) for s, pallet in stays if not s.arrives}
        at_dock: dict[tuple[int, int], list[str]] = {}
        for stay, pallet in stays:
            at_dock.setdefault((stay.arrives, pallet), []).append(stay.pallet)
        steps: list[list[Operation]] = [[] for _ in self.problem.steps]
        parked: list[tuple[str, int]] = []
        for step, index, what in log.tolist():
            slot = self.slots[index]
            if what in (TAKEN, SHIPPED):
                name, pallet = holder.pop(slot)
                parked += [(name, pallet)] * (what == TAKEN)
            else:
                alike = [n for n, (_, pallet) in enumerate(parked) if pallet == what]
                is_on_forks = len(parked) > self.rules.aisle and parked[-1][1] == what
                name = parked.pop(-1 if is_on_forks else alike[0])[0] if alike else at_dock[step, what].pop(0)
                holder[slot] = name, what
            steps[step - 1].append(Operation(name, slot, what > 0))
        return [trips(self.lanes, operations, self.rules.aisle) for operations in steps]


def _no_looser(lane: Lane, access: Access) -> Lane:
    order = ("column", "face", "under")
    return replace(lane, access=min(lane.access, access, key=order.index))
