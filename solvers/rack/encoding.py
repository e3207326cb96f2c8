"""A problem as the kernels' arrays, and a kernel's log as forklift trips."""

import numpy as np

from solvers.rack.kernels.jit import Ints
from solvers.rack.kernels.racks import (
    EMPTY,
    FRONTS,
    HASH,
    LOGGED,
    TAKEN,
    Forklift,
    arrival_origin,
    pallet_hash,
)
from solvers.rack.lanes import Slot
from solvers.rack.plan import Steps
from solvers.rack.problem import Problem
from solvers.rack.trips import Handling, trips


class Encoding:
    """`solvers.rack.kernels.racks` describes the layout of `bays`, `opening` and `tasks`."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.slots: list[Slot] = []
        self._seats: dict[Slot, tuple[int, int, int]] = {}
        self.bays = self._bays()
        self.opening = self._opening()
        self.tasks = self._tasks()

    def _bays(self) -> Ints:
        lanes = self.problem.racks.values()
        front = sum(lane.capacity for lane in lanes)
        first_hash = front + sum(lane.levels for lane in lanes)
        bays: list[tuple[int, ...]] = []
        for index, lane in enumerate(lanes):
            height = lane.levels if lane.lower_levels_block else 1
            for level in range(lane.levels):
                if level % height == 0:
                    bays.append((len(self.slots), front, first_hash + len(bays), height, lane.depth, index))
                for position in range(1, lane.depth + 1):
                    slot = Slot(lane.id, level + 1, position)
                    self._seats[slot] = len(bays) - 1, len(self.slots), front
                    self.slots.append(slot)
                front += 1
        return np.array(bays, dtype=np.int64)

    def _opening(self) -> Ints:
        state = np.zeros(self.bays[-1, HASH] + 1, dtype=np.int64)
        # Bays of one shape hash alike, so states that differ by swapping two of them count as one.
        state[self.bays[:, HASH]] = [hash((levels, depth)) for *_, levels, depth, _ in self.bays.tolist()]
        for stay in self.problem.stays[: len(self.problem.opening)]:
            slot = self.problem.opening[stay.pallet]
            bay, index, front = self._seats[slot]
            state[index] = stay.leaves
            state[front] = max(state[front], slot.position)
            state[self.bays[bay, HASH]] ^= pallet_hash(self.bays, bay, index, stay.leaves)
        return state

    def _tasks(self) -> Ints:
        """One task for each arrival, the last to leave first within a step, and one for each retrieval step."""
        tasks = [(stay.arrives, stay.leaves, i) for i, stay in enumerate(self.problem.stays) if stay.arrives]
        tasks += [(number, EMPTY, 0) for number, step in enumerate(self.problem.steps, 1) if step.retrieve]
        tasks.sort(key=lambda task: (task[0], -task[1]))
        return np.array(tasks, dtype=np.int64).reshape(-1, 3)

    def forklift(self, reshuffles: int | None = None) -> Forklift:
        """With room to log any one task, or a whole plan if its `reshuffles` are given."""
        slots = int(self.bays[0, FRONTS])
        rows = 4 * slots + 1 if reshuffles is None else 2 * (len(self.problem.stays) + reshuffles)
        held, log = np.zeros((slots + 1, 3), np.int64), np.zeros((rows, 3), np.int64)
        return Forklift(held, log, np.zeros(3, np.int64))

    def decode(self, forklift: Forklift) -> Steps:
        holder = {slot: pallet for pallet, slot in self.problem.opening.items()}
        steps: list[list[Handling]] = [[] for _ in self.problem.steps]
        handled: list[str] = []
        for step, index, origin in forklift.log[: forklift.counts[LOGGED]].tolist():
            slot = self.slots[index]
            if origin == TAKEN:
                pallet = holder.pop(slot)
            else:
                pallet = handled[origin] if origin >= 0 else self.problem.stays[arrival_origin(origin)].pallet
                holder[slot] = pallet
            handled.append(pallet)
            steps[step - 1].append(Handling(pallet, slot, origin != TAKEN))
        return [trips(self.problem.racks, handlings) for handlings in steps]
