"""Puts together loads that the search found at different times, as a set covering problem.

Each pallet gets a price, such that no known load is worth much over 1. The prices are the dual of the linear
relaxation, smoothed so that iterative scaling finds them and so that every load has a share to be drawn by.
"""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from solvers.floor.search.records import NONE, Integers, Reals, Records

_MOST_LOADS = 60_000
_MOST_PALLETS = 5 * _MOST_LOADS
_CORE = 2500  # the loads worth most, which alone are drawn from
_SOFTNESS = 0.006  # a load worth this much less than another has a share e times smaller
_SWEEPS, _SWEEPS_A_DRAW = 60, 6


class KnownLoads(NamedTuple):
    total: Integers
    starts: Integers  # of each load's pallets in `places`
    places: Records  # rows of pallet, x, y, length and width
    marks: Integers  # a random number for each pallet, whose sum names a load
    seen: Integers


def no_loads(pallets: int, wanted: bool) -> KnownLoads:
    loads, marks = _MOST_LOADS * wanted, np.random.default_rng(0).integers(1, 1 << 52, pallets)
    places = np.empty((_MOST_PALLETS * wanted, 5), np.int32)
    return KnownLoads(
        np.zeros(1, np.int64), np.zeros(loads + 1, np.int64), places, marks, np.zeros(2 * loads + 1, np.int64)
    )


@njit(cache=True, nogil=True)
def remember(known: KnownLoads, items: Records, count: int) -> None:
    """Adds the load of the items that have a place, if it is new and there is room."""
    load, name = known.total[0], 0
    end = known.starts[load]
    if load + 1 == len(known.starts) or end + count > len(known.places):
        return
    for n in range(count):
        name += known.marks[items[n].pallet] * (items[n].x != NONE)
    slot = name % len(known.seen)
    while known.seen[slot] and known.seen[slot] != name:
        slot = (slot + 1) % len(known.seen)
    if known.seen[slot] == name:  # as for an empty load
        return
    for n in range(count):
        item, place = items[n], known.places[end]
        if item.x != NONE:
            place[0], place[1], place[2], place[3], place[4] = (
                item.pallet,
                item.x,
                item.y,
                item.length,
                item.width,
            )
            end += 1
    known.seen[slot], known.starts[load + 1], known.total[0] = name, end, load + 1


def draw_loads(known: KnownLoads, prices: Reals, vehicles: int) -> list[Records]:
    """Improves the `prices`, and returns the places of so many loads that between them hold most pallets."""
    starts = known.starts[: known.total[0] + 1]
    worth = np.add.reduceat(prices[known.places[: starts[-1], 0]], starts[:-1])
    core, drawn = np.argpartition(-worth, min(_CORE, len(worth) - 1))[:_CORE], np.empty(vehicles, np.int64)
    _draw(known, core, np.exp(np.minimum((worth[core] - 1) / _SOFTNESS, 200)), prices, drawn)
    return [known.places[starts[load] : starts[load + 1]] for load in drawn.tolist()]


@njit(cache=True, nogil=True)
def _draw(known: KnownLoads, core: Integers, shares: Reals, prices: Reals, drawn: Integers) -> None:
    """After each load is drawn, the pallets that are left are priced again."""
    starts, loads = _loads_by_pallet(known, core)
    _scale(shares, starts, loads, prices, _SWEEPS)
    left = prices.copy()
    for turn in range(len(drawn)):
        best, most = 0, 0.0
        for number in range(len(core)):
            chance = shares[number] * np.random.random() if shares[number] > most else 0.0
            if chance > most:
                best, most = number, chance
        drawn[turn] = core[best]
        for n in range(known.starts[core[best]], known.starts[core[best] + 1]):
            pallet = known.places[n, 0]
            if left[pallet] != NONE:
                factor, left[pallet] = math.exp(-left[pallet] / _SOFTNESS), NONE
                for m in range(starts[pallet], starts[pallet + 1]):
                    shares[loads[m]] *= factor
        _scale(shares, starts, loads, left, _SWEEPS_A_DRAW)


@njit(cache=True, nogil=True)
def _loads_by_pallet(known: KnownLoads, core: Integers) -> tuple[Integers, Integers]:
    starts = np.zeros(len(known.marks) + 2, np.int64)
    for load in core:
        for n in range(known.starts[load], known.starts[load + 1]):
            starts[known.places[n, 0] + 2] += 1
    for pallet in range(2, len(starts)):
        starts[pallet] += starts[pallet - 1]
    loads = np.empty(starts[-1], np.int64)
    for number, load in enumerate(core):
        for n in range(known.starts[load], known.starts[load + 1]):
            loads[starts[known.places[n, 0] + 1]] = number
            starts[known.places[n, 0] + 1] += 1
    return starts, loads


@njit(cache=True, nogil=True)
def _scale(shares: Reals, starts: Integers, loads: Integers, prices: Reals, sweeps: int) -> None:
    """Moves each price that is not `NONE` towards where the shares of its pallet's loads come to 1."""
    for _ in range(sweeps):
        for pallet in range(len(prices)):
            if prices[pallet] != NONE:
                total = math.exp((prices[pallet] - 1) / _SOFTNESS)
                for n in range(starts[pallet], starts[pallet + 1]):
                    total += shares[loads[n]]
                # Overshooting by half settles sooner.
                step = min(max(-1.5 * math.log(total), -3.0, -prices[pallet] / _SOFTNESS), 3.0)
                prices[pallet] += step * _SOFTNESS
                factor = math.exp(step)
                for n in range(starts[pallet], starts[pallet + 1]):
                    shares[loads[n]] *= factor
