"""Works one simulated season, a lot or a truck at a time."""

from collections.abc import Sequence

import numpy as np

from solvers.rack.lanes import Lane
from solvers.rack.live.arrangement import Conditions, Pallets
from solvers.rack.live.bays import as_arrays, bays_of
from solvers.rack.live.bulk.placing import arrange
from solvers.rack.live.fitting.work import Work
from solvers.rack.live.kernels.bays import NONE, Bays, Ints, dig_out
from solvers.rack.live.kernels.plan import BAY
from solvers.rack.live.prices import Prices


def play(lanes: Sequence[Lane], aisle_slots: int, work: Work, prices: Prices, effort: int) -> tuple[int, int]:
    """Returns the reshuffles and the pallets shipped. `effort` is the work of the search for each loose pallet."""
    bays, slots = as_arrays(bays_of(lanes), {}), sum(lane.capacity for lane in lanes)
    reshuffles = shipped = 0
    at_once = np.zeros(len(bays.shapes), np.int64)
    for step, (leave, batch) in enumerate(work.steps(bays)):
        fill = np.count_nonzero(bays.cells != NONE) / slots
        conditions = Conditions(work.stay_days, work.notice_days, fill, [prices] * 2)
        if leave:
            leaving = np.zeros(len(work.here), np.bool_)
            leaving[batch] = True
            dug, ready = dig_out(bays, leaving, NONE)
            shipped, reshuffles = shipped + len(batch), reshuffles + len(dug)
            # One that finds no slot in time is set down in the way, and moved a second time.
            batch = _store(bays, work.pallets, conditions, dug, ready, aisle_slots, effort, step)
            reshuffles += len(batch)
        if len(_store(bays, work.pallets, conditions, batch, at_once, slots, effort, step)):
            raise RuntimeError("a pallet found no slot, so the season would look better than it is")
    return reshuffles, shipped


def _store(
    bays: Bays,
    everyone: Pallets,
    conditions: Conditions,
    loose: Ints,
    ready: Ints,
    aisle: int,
    effort: int,
    seed: int,
) -> Ints:
    """Returns the pallets left over."""
    if not len(loose):
        return loose

    def describe(names: Ints) -> Pallets:
        return Pallets._make(column[names] for column in everyone)

    places = arrange(bays, describe, conditions, loose, ready, aisle, effort * min(len(loose), 20), seed)
    left_over: Ints = loose[places[:, BAY] == NONE]
    return left_over
