"""The first stage: anneals which boxes go on mixed pallets and which are fetched from inventory."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Self

import numpy as np
from numba import njit
from numpy.typing import NDArray

from solvers.palletize.pallets import Split
from solvers.palletize.problem import Problem
from solvers.palletize.search.counting import Family, Prices, count_pallets, divided_lots, family_of, split_of
from solvers.palletize.search.moves import change_split
from solvers.palletize.search.random_numbers import RandomState, below, new_rng, tolerance

HOT, COLD = 0.18, 0.014  # As shares of a pallet's typical cost.
MOVES_PER_CHOICE = 25
CHAINS = 2  # A thread each.


def improve_split(
    problem: Problem,
    split: Split,
    surcharge: float,
    rng: RandomState,
    progress: Callable[[], Iterable[float]],
) -> Split:
    """`surcharge` is added to every pallet, for floors where fewer pallets are easier to lay out."""
    chains = [_Chain(problem, split, surcharge, new_rng(below(rng, 1 << 30))) for _ in range(CHAINS)]
    with ThreadPoolExecutor(CHAINS - 1) as pool:
        running = [pool.submit(chain.anneal, progress()) for chain in chains[1:]]
        chains[0].anneal(progress())
    for future, chain in zip(running, chains[1:], strict=True):
        future.result()
        chains[0].adopt_better(chain)
    return split_of(problem, dict(zip(problem.mixed_per_pallet, chains[0].families, strict=True)))


class _Chain:
    def __init__(self, problem: Problem, split: Split, surcharge: float, rng: RandomState) -> None:
        self._prices, self._rng = Prices(**problem.costs.model_dump()), rng
        costs = problem.usable_costs()
        self._typical = (sum(self._prices) + float(np.mean(costs or [0]))) or 1.0
        self._overflow = 4 * problem.periods * (self._typical + max(costs, default=0)) * (1 + surcharge)
        self._rent = np.cumsum([0.0, *(cost + surcharge * self._typical for cost in costs)])
        self._zones, self._room = _zones(problem)
        self.families = [family_of(problem, box, split) for box in problem.mixed_per_pallet]
        self._standing = np.zeros((len(self.families), problem.periods), np.int64)
        for family, standing in zip(self.families, self._standing, strict=True):
            count_pallets(family, self._prices, standing)

    def anneal(self, progress: Iterable[float]) -> None:
        for done in progress:
            temperature = self._typical * HOT * (COLD / HOT) ** done
            for index, family in enumerate(self.families):
                if family.fetched.size:
                    self._run(index, family, temperature, MOVES_PER_CHOICE * family.fetched.size)

    def adopt_better(self, other: Self) -> None:
        """Box types meet only through rents, so each can come from whichever chain did better with it."""
        for index, pair in enumerate(zip(self.families, other.families, strict=True)):
            costs = [self._run(index, family, 0.0, 0) for family in pair]
            self.families[index] = pair[costs.index(min(costs))]
            count_pallets(self.families[index], self._prices, self._standing[index])

    def _run(self, index: int, family: Family, temperature: float, moves: int) -> float:
        """Returns the family's cost beside the others as they stand."""
        zones, standing = self._zones, self._standing
        spare = (self._room[:, None] - zones @ standing)[zones[:, index] > 0].min(axis=0) + standing[index]
        space = (self._rent, standing.sum(axis=0) - standing[index], spare, self._overflow)
        return float(_anneal(family, self._prices, standing[index], space, temperature, moves, self._rng))


def _zones(problem: Problem) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """Sets of positions, as the box types that can stand nowhere else, and how many positions each has."""
    grid = problem.grid
    admitted = [
        frozenset(at for at in grid.positions if grid.admits(at, box)) for box in problem.mixed_per_pallet
    ]
    zones = {frozenset().union(*admitted), *(one | other for one in set(admitted) for other in set(admitted))}
    confined = np.array([[own <= zone for own in admitted] for zone in zones], np.int64)
    return confined, np.array([len(zone) for zone in zones], np.int64)


# The cost of the cheapest n positions; by period, other families' pallets and the positions they leave
# this one; and the penalty for each pallet over that.
Space = tuple[NDArray[np.float64], NDArray[np.int64], NDArray[np.int64], float]


@njit(cache=True, nogil=True)
def _anneal(
    family: Family,
    prices: Prices,
    standing: NDArray[np.int64],
    space: Space,
    temperature: float,
    moves: int,
    rng: RandomState,
) -> float:
    lots = np.empty(len(family.arrivals), np.int64)
    reached_by = np.empty(family.mixed_per_pallet + 1, np.int64)
    kept_mixed, kept_fetched = family.to_mixed[: len(family.fetched)].copy(), family.fetched.copy()
    cost: float = count_pallets(family, prices, standing) + _rent(standing, space)
    cost += prices.product_in_mixed * divided_lots(family, lots, reached_by)
    for _ in range(moves):
        change_split(family, rng)
        while below(rng, 3) == 0:
            change_split(family, rng)
        if _same(kept_mixed, family.to_mixed) and _same(kept_fetched, family.fetched):
            continue
        limit = cost + tolerance(rng, temperature)
        trial = count_pallets(family, prices, standing) + _rent(standing, space)
        # Packing is the dear part, and can only add to the cost.
        if trial <= limit:
            trial += prices.product_in_mixed * divided_lots(family, lots, reached_by)
        if trial <= limit:
            cost = trial
            _copy(family.to_mixed, kept_mixed, len(kept_mixed))
            _copy(family.fetched, kept_fetched, len(kept_mixed))
        else:
            _copy(kept_mixed, family.to_mixed, len(kept_mixed))
            _copy(kept_fetched, family.fetched, len(kept_mixed))
    count_pallets(family, prices, standing)
    return cost


@njit(cache=True, nogil=True, inline="always")
def _rent(standing: NDArray[np.int64], space: Space) -> float:
    rent, others, spare, overflow = space
    cost = 0.0
    for period in range(len(standing)):
        cost += rent[min(others[period] + standing[period], len(rent) - 1)]
        cost += overflow * max(0, standing[period] - spare[period])
    return cost


@njit(cache=True, nogil=True, inline="always")
def _same(kept: NDArray[np.int64], table: NDArray[np.int64]) -> bool:
    for row in range(kept.shape[0]):
        for column in range(kept.shape[1]):
            if kept[row, column] != table[row, column]:
                return False
    return True


@njit(cache=True, nogil=True, inline="always")
def _copy(source: NDArray[np.int64], target: NDArray[np.int64], rows: int) -> None:
    for row in range(rows):
        for column in range(source.shape[1]):
            target[row, column] = source[row, column]
