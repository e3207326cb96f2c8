"""Proves optima with CP-SAT. The model follows which slots keep their pallet from one step to the next."""

from collections import Counter
from time import perf_counter

from ortools.sat.python import cp_model
from ortools.sat.python.cp_model import IntVar, LinearExpr

from solvers.errors import ProblemError
from solvers.rack.lanes import Slot
from solvers.rack.plan import Steps, effort_of
from solvers.rack.problem import Problem
from solvers.rack.trips import Handling, trips

_MOST_VARIABLES = 250_000

Layout = dict[Slot, dict[int, IntVar]]  # whether a slot holds a pallet that leaves at each step


class _Model:
    """Pallets that leave in the same step are alike to it, which removes their symmetry."""

    def __init__(self, problem: Problem, *, restricted: bool) -> None:
        self.cp = cp_model.CpModel()
        self._problem = problem
        self._restricted = restricted
        by_lane = {
            lane: [Slot(lane.id, n + 1, p + 1) for p in range(lane.depth) for n in range(lane.levels)]
            for lane in problem.racks.values()
        }
        self._blockers = {
            slot: lane.blockers(slots, slot) for lane, slots in by_lane.items() for slot in slots
        }
        self._layouts: list[Layout] = []
        self._kept: list[dict[Slot, IntVar]] = []
        self.reshuffles = LinearExpr.sum([])

    def add_step(self, step: int) -> None:
        """Step 0 is the opening stock."""
        inside = [stay for stay in self._problem.stays if stay.arrives <= step < stay.leaves]
        layout = self._layout(Counter(stay.leaves for stay in inside))
        self._layouts.append(layout)
        if step == 0:
            for stay in inside:
                self.cp.add(layout[self._problem.opening[stay.pallet]][stay.leaves] == 1)
            return
        kept = {slot: self.cp.new_bool_var("") for slot in layout}
        self._kept.append(kept)
        for slot in layout:
            self._keep_or_take(step, slot)
            self._support(slot)
        if self._restricted:
            self._take_only_blockers(step)
        staying = sum(stay.arrives < step for stay in inside)
        moved = self.cp.new_int_var(0, staying, "")
        self.cp.add(moved == staying - sum(kept.values()))
        self.reshuffles += moved

    def _layout(self, leaving: Counter[int]) -> Layout:
        layout = {slot: {leaves: self.cp.new_bool_var("") for leaves in leaving} for slot in self._blockers}
        for holds in layout.values():
            self.cp.add_at_most_one(holds.values())
        for leaves, count in leaving.items():
            self.cp.add(sum(holds[leaves] for holds in layout.values()) == count)
        return layout

    def _keep_or_take(self, step: int, slot: Slot) -> None:
        before, after, kept = self._layouts[-2][slot], self._layouts[-1][slot], self._kept[-1]
        self.cp.add(kept[slot] <= sum(holds for leaves, holds in before.items() if leaves != step))
        for leaves, holds in before.items():
            if leaves != step:
                self.cp.add_bool_or([~kept[slot], ~holds, after[leaves]])
        # A kept blocker freezes the slot: it keeps its pallet, or stays a hole.
        for blocker in self._blockers[slot]:
            self.cp.add(kept[blocker] + sum(before.values()) - kept[slot] <= 1)
            self.cp.add(kept[blocker] + sum(after.values()) - kept[slot] <= 1)
            if not self._problem.opening:  # then there are no holes
                self.cp.add_implication(kept[blocker], kept[slot])

    def _support(self, slot: Slot) -> None:
        """A pallet is put against another, and under levels that are filled at least that far."""
        if slot.position == 1:
            return
        lane, after, kept = self._problem.racks[slot.lane], self._layouts[-1], self._kept[-1]
        is_put = LinearExpr.sum(list(after[slot].values())) - kept[slot]
        for level in range(slot.level, (lane.levels if lane.lower_levels_block else slot.level) + 1):
            filled = sum(after[Slot(lane.id, level, slot.position - 1)].values())
            beyond_a_hole = (
                range(slot.position, lane.depth + 1) if level > slot.level and self._problem.opening else ()
            )
            self.cp.add(is_put <= filled + sum(kept[Slot(lane.id, level, p)] for p in beyond_a_hole))

    def _take_only_blockers(self, step: int) -> None:
        before, kept = self._layouts[-2], self._kept[-1]
        reasons = {slot: [holds[step]] if step in holds else [] for slot, holds in before.items()}
        for slot, holds in before.items():
            for blocker in self._blockers[slot] if step in holds else ():
                reasons[blocker].append(holds[step])
        for slot, holds in before.items():
            self.cp.add(sum(holds.values()) - kept[slot] <= sum(reasons[slot]))

    def steps(self, solver: cp_model.CpSolver) -> Steps:
        holder = {slot: pallet for pallet, slot in self._problem.opening.items()}
        departure = {stay.pallet: stay.leaves for stay in self._problem.stays if stay.arrives == 0}
        steps = []
        for step, (layout, kept) in enumerate(zip(self._layouts[1:], self._kept, strict=True), 1):
            arrivals = {stay.pallet: stay.leaves for stay in self._problem.stays if stay.arrives == step}
            departure |= arrivals
            changed = [slot for slot in layout if not solver.value(kept[slot])]  # back to front in each lane
            handlings = [Handling(holder.pop(slot), slot, False) for slot in changed[::-1] if slot in holder]
            waiting = [*(handling.pallet for handling in handlings), *arrivals]
            for slot in changed:
                for leaves, holds in layout[slot].items():
                    if solver.value(holds):
                        holder[slot] = next(pallet for pallet in waiting if departure[pallet] == leaves)
                        waiting.remove(holder[slot])
                        handlings.append(Handling(holder[slot], slot, True))
            steps.append(trips(self._problem.racks, handlings))
        return steps


def check_size(problem: Problem) -> None:
    slots = sum(lane.capacity for lane in problem.racks.values())
    first_arrival = {stay.leaves: stay.arrives for stay in reversed(problem.stays)}
    variables = slots * (problem.never + sum(leaves - arrives for leaves, arrives in first_arrival.items()))
    if variables > _MOST_VARIABLES:
        raise ProblemError(
            f"this is too large for an exact method: {variables:,} variables, where the limit is "
            f"{_MOST_VARIABLES:,}; use the default method"
        )


def improve(
    problem: Problem, known: Steps, bound: int, deadline: float, seed: int, *, restricted: bool
) -> tuple[Steps, int]:
    """Looks for a plan with fewer reshuffles than `known`. Returns the best plan and the best bound."""
    to_beat = effort_of(problem, known).reshuffles
    if to_beat <= bound:
        return known, bound
    model = _Model(problem, restricted=restricted)
    for step in range(problem.never):
        if perf_counter() >= deadline:
            return known, bound
        model.add_step(step)
    objective = model.cp.new_int_var(bound, to_beat - 1, "reshuffles")
    model.cp.add(objective == model.reshuffles)
    model.cp.minimize(objective)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = max(deadline - perf_counter(), 0.0)
    solver.parameters.num_workers = 2
    solver.parameters.random_seed = seed % 2**31
    status = solver.solve(model.cp)
    if status == cp_model.INFEASIBLE:
        return known, to_beat
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        known = model.steps(solver)
    return known, max(bound, round(solver.best_objective_bound))
