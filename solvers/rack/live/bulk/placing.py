"""Where each policy puts some loose pallets. Here a pallet has one number for all its stay."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solvers.rack.live.arrangement import NOTHING, Conditions, Pallets, plan_of, playout_of
from solvers.rack.live.customary import in_equal_shares
from solvers.rack.live.grasp import best_option
from solvers.rack.live.kernels.bays import NONE, Bays, Ints, find_fronts
from solvers.rack.live.kernels.futures import LEAVES
from solvers.rack.live.kernels.options import open_options
from solvers.rack.live.kernels.plan import BAY, CELL
from solvers.rack.live.kernels.search import GO_ON, NO_PLAN, search

Describe = Callable[[Ints], Pallets]


def arrange(
    bays: Bays,
    describe: Describe,
    conditions: Conditions,
    loose: Ints,
    ready: Ints,
    aisle: int,
    work: int,
    seed: int,
) -> Ints:
    """Our policy. Returns the pallets' rows of `Plan.places`. If any bay is `ready` late, they were dug out."""
    names, numbers = _renumber(bays, loose), np.arange(len(loose))
    pallets = describe(names)
    plan = plan_of(pallets, ready, aisle, *((NOTHING, NOTHING, numbers) if ready.any() else (numbers,)))
    search(bays, playout_of(bays, pallets, conditions, numbers), plan, NO_PLAN, work, seed, GO_ON, 0.0)
    filled = bays.cells != NONE
    bays.cells[filled] = names[bays.cells[filled]]
    return plan.places[: len(loose)]


def _renumber(bays: Bays, loose: Ints) -> Ints:
    """Numbers the loose pallets from zero and the stored ones after them, and returns what each was called."""
    filled = bays.cells != NONE
    names = np.concatenate((loose, bays.cells[filled]))
    bays.cells[filled] = np.arange(len(loose), len(names))
    return names


class Geometry(NamedTuple):
    """What the rivals know of each bay."""

    lanes: Ints
    zones: Ints
    turns: Ints
    """For each cell, its turn from the back and the top."""


class Rival:
    """One of the other policies, which choose for one pallet at a time. Good for one chamber and one batch."""

    def __init__(
        self, policy: str, bays: Bays, geometry: Geometry, describe: Describe, products: Ints, loose: Ints
    ) -> None:
        self._policy, self._geometry = policy, geometry
        self._stored, self._bays = bays, bays._replace(cells=bays.cells.copy())
        self._names = _renumber(self._bays, loose)
        pallets = describe(self._names)
        self.leaves, self._sizes = pallets.forecasts[:, LEAVES].copy(), pallets.sizes
        self._products = np.unique(products[self._names], return_inverse=True)[1]
        self._homes = _classes(self._products, self.leaves) if policy == "abc" else NOTHING

    def put(
        self, pallet: int, usable: Ints, waiting: Ints, horizon_days: float, effort: float, seed: int
    ) -> bool:
        """`pallet` and those `waiting` are places in `loose`. False if no `usable` bay has a slot for it."""
        options = open_options(self._bays, usable, self._sizes, self._products, pallet)
        if not len(options):
            return False
        if self._policy == "grasp":
            chosen = best_option(
                self._bays, self.leaves, pallet, waiting, options, horizon_days, seed, effort
            )
        else:
            chosen = self._customary(pallet, options)
        bay, cell = options[chosen, BAY], options[chosen, CELL]
        self._bays.cells[bay, cell], self._stored.cells[bay, cell] = pallet, self._names[pallet]
        find_fronts(self._bays)
        return True

    def _customary(self, pallet: int, options: Ints) -> int:
        (lanes, zones, turns), cells, product = self._geometry, self._bays.cells, self._products[pallet]
        bay, cell, others_blocked = options.T
        if self._policy == "abc":
            return int(
                np.lexsort((turns[bay, cell], others_blocked, abs(zones[bay] - self._homes[product])))[0]
            )
        filled = cells != NONE
        same = np.bincount(lanes, (filled & (self._products[cells] == product)).sum(axis=1))[lanes[bay]]
        others = np.bincount(lanes, filled.sum(axis=1))[lanes[bay]] - same
        return int(np.lexsort((turns[bay, cell], -same, others))[0])


def _classes(products: Ints, leaves: np.ndarray) -> Ints:
    counts = np.bincount(products)
    return in_equal_shares(counts, np.bincount(products, leaves) / counts)
