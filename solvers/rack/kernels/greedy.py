"""The randomised greedy construction of Revillot-Narváez, Pérez-Galarce and Álvarez-Miranda."""

from solvers.rack.kernels.jit import Ints, fraction, kernel, scramble
from solvers.rack.kernels.racks import (
    FRONTS,
    HELD,
    LEVELS,
    LOGGED,
    RESHUFFLES,
    STEP,
    Forklift,
    begin,
    copy_state,
    is_open,
    put,
    reclaim_holes,
    sooner_behind,
)


@kernel
def _list_candidates(bays: Ints, state: Ints, leaves: int, alpha: float, candidates: Ints) -> int:
    """Algorithm 2's restricted list, as rows of bay, level and cost. Returns its length."""
    count, least, most = 0, 1 << 30, 0
    for bay in range(len(bays)):
        for level in range(bays[bay, LEVELS]):
            if is_open(bays, state, bay, level):
                cost = sooner_behind(bays, state, bay, level, state[bays[bay, FRONTS] + level], leaves)
                candidates[count, 0], candidates[count, 1], candidates[count, 2] = bay, level, cost
                count, least, most = count + 1, min(least, cost), max(most, cost)
    kept = 0
    for row in range(count):
        if candidates[row, 2] <= least + alpha * (most - least) + 1e-9:
            copy_state(candidates[row], candidates[kept])
            kept += 1
    return kept


@kernel
def construct(
    bays: Ints,
    state: Ints,
    tasks: Ints,
    forklift: Forklift,
    candidates: Ints,
    alpha: float,
    seed: int,
    keep_log: bool,
) -> int:
    """One iteration of Algorithm 1 from `state`, which it changes. Returns the reshuffles."""
    forklift.counts[RESHUFFLES] = 0
    for task in range(len(tasks)):
        if not keep_log:
            forklift.counts[LOGGED] = 0
        begin(bays, state, forklift, tasks[task])
        while forklift.counts[HELD]:
            leaves = forklift.held[forklift.counts[HELD] - 1, 0]
            count = _list_candidates(bays, state, leaves, alpha, candidates)
            if count:
                seed = scramble(seed)
                row = int(fraction(seed) * count)
                put(bays, state, forklift, tasks[task, STEP], candidates[row, 0], candidates[row, 1])
            else:
                reclaim_holes(bays, state, forklift, tasks[task, STEP])
    return int(forklift.counts[RESHUFFLES])
