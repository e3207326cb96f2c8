"""Finds room for the pallets in the pool by repacking one vehicle at a time.

A repack stands if the vehicle's load has no less profit than before. A kind of pallet gains profit for as long
as it waits, so the awkward ones push their way in, and those they push out are easier to place elsewhere.
"""

import numpy as np
from numba import njit

from solvers.floor.search.covering import KnownLoads, remember
from solvers.floor.search.packing import balance, enter, pack, settle
from solvers.floor.search.records import NONE, Floor, Integers, Reals, Records
from solvers.floor.search.skyline import pack_best_fit
from solvers.floor.search.spaces import RULES

_RAISE = 0.15  # of a pallet's size, added to its profit at each raise
_SWEEPS = 2  # repacks of each vehicle between two raises, on average
_MOST_OFFERED = 5
_UNTURNED = 0.3
_KEEP_PART = (0.5, 0.8)  # the chance that part of a load keeps its places: in a fixed order, and by best fit
_NOISE = 1.5  # the most by which chance enlarges a pallet in the order of packing
_LEAVE_OUT = 0.5  # with stops, the chance that one more pallet is taken off to make room
_PUSH_IN = 0.25  # the chance that a pallet from the pool is packed first


@njit(cache=True, nogil=True)
def seed_kernels(seed: int) -> None:
    np.random.seed(seed)


@njit(cache=True, nogil=True)
def _below(limit: int) -> int:
    return int(np.random.random() * limit)


@njit(cache=True, nogil=True)
def repack(
    floor: Floor,
    pallets: Records,
    firsts: Integers,
    profit: Reals,
    pool: Integers,
    items: Records,
    spaces: Records,
    known: KnownLoads,
    work: int,
    to_beat: float,
    best_fit: bool,
    only: int,
) -> int:
    """Repacks until the size in the pool is under `to_beat`, or `work` pallets have been tried.
    Returns the work that is left. With `only`, that one vehicle chooses from the whole pool."""
    waiting = 0
    for number in range(len(pallets)):
        if pallets[number].vehicle == NONE:
            pool[waiting] = number
            waiting += 1
    while waiting and work > 0:
        vehicle = _below(len(firsts)) if only == NONE else only
        if only == NONE and np.random.random() * len(firsts) * _SWEEPS < 1:
            _raise_profits(pallets, profit, pool, waiting)
        offered = min(waiting, 1 + _below(_MOST_OFFERED if only == NONE else 2 * waiting))
        spare = _draw_unplaced(pallets, profit, pool, waiting, offered, items)
        keeps, side = not floor.has_stops and np.random.random() < _KEEP_PART[int(best_fit)], _below(4)
        count = _draw_from_vehicle(
            floor, pallets, profit, firsts[vehicle], items, offered, side if keeps else NONE
        )
        work -= count + count * count // 100  # sorting outweighs the rest in a crowded vehicle
        if floor.has_stops:
            _leave_out(floor, items, offered, count)
        _rank(items, count)
        _sort(items, count)
        if best_fit:
            if not pack_best_fit(floor, items, count, spaces, side >= 2, spare):
                continue
        elif not pack(floor, items, count, spaces, _below(RULES), _UNTURNED, spare):
            continue
        if floor.has_axles and not balance(floor, items, count):
            continue
        remember(known, items, count)
        firsts[vehicle] = settle(pallets, items, count, vehicle)
        waiting -= offered
        for n in range(count):
            if items[n].x == NONE:
                pool[waiting] = items[n].pallet
                waiting += 1
        if to_beat > 0 and _size(pallets, pool, waiting) < to_beat:
            break
    return work


@njit(cache=True, nogil=True)
def _size(pallets: Records, pool: Integers, waiting: int) -> float:
    size = 0.0
    for n in range(waiting):
        size += pallets[pool[n]].size
    return size


@njit(cache=True, nogil=True)
def _raise_profits(pallets: Records, profit: Reals, pool: Integers, waiting: int) -> None:
    for n in range(waiting):
        pallet = pallets[pool[n]]
        profit[pallet.kind] += _RAISE * pallet.size


@njit(cache=True, nogil=True)
def _draw_unplaced(
    pallets: Records, profit: Reals, pool: Integers, waiting: int, offered: int, items: Records
) -> float:
    """Moves a random few to the end of the pool, and enters them. Returns their profit."""
    total = 0.0
    for n in range(offered):
        last, drawn = waiting - 1 - n, _below(waiting - n)
        pool[last], pool[drawn] = pool[drawn], pool[last]
        enter(items, n, pallets, pool[last], profit[pallets[pool[last]].kind])
        total += items[n].profit
    return total * (1 + 1e-9)  # an even exchange must survive rounding


@njit(cache=True, nogil=True)
def _draw_from_vehicle(
    floor: Floor, pallets: Records, profit: Reals, number: int, items: Records, count: int, side: int
) -> int:
    """Enters the vehicle's load. The pallets on that `side` of a random line keep their places."""
    share = np.random.random()
    while number != NONE:
        pallet, item = pallets[number], items[count]
        enter(items, count, pallets, number, profit[pallet.kind])
        if side != NONE:
            x = floor.length - pallet.x - pallet.length if side == 1 else pallet.x
            y = floor.width - pallet.y - pallet.width if side == 3 else pallet.y
            reach = (x + pallet.length) / floor.length if side < 2 else (y + pallet.width) / floor.width
            if reach <= share:
                item.x, item.y = x, y
        number = pallet.next
        count += 1
    return count


@njit(cache=True, nogil=True)
def _leave_out(floor: Floor, items: Records, first: int, count: int) -> None:
    """Makes a few of the load too long to fit. Later stops are packed first, and would otherwise never give way."""
    while first < count and np.random.random() < _LEAVE_OUT:
        item = items[first + _below(count - first)]
        item.length, item.turns = floor.length + 1, 0


@njit(cache=True, nogil=True)
def _rank(items: Records, count: int) -> None:
    """Those that keep their places rank first, and the others roughly from large to small."""
    measure, noise = _below(4), _NOISE * np.random.random()
    for n in range(count):
        item = items[n]
        if item.turns and item.x == NONE and np.random.random() < 0.5:
            item.length, item.width = item.width, item.length
        if measure == 0:
            size = float(item.length * item.width)
        elif measure == 1:
            size = item.profit
        elif measure == 2:
            size = float(item.length**2)
        else:
            size = float(item.width**2)
        size *= 1 + noise * np.random.random()
        if n == 0 and np.random.random() < _PUSH_IN:
            size *= 1000
        item.rank = size if item.x == NONE else np.inf


@njit(cache=True, nogil=True)
def _sort(items: Records, count: int) -> None:
    """By stop and then by rank, highest first."""
    held = len(items) - 1
    for n in range(1, count):
        items[held] = items[n]
        stop, rank = items[held].stop, items[held].rank
        while n and (items[n - 1].stop < stop or (items[n - 1].stop == stop and items[n - 1].rank < rank)):
            items[n] = items[n - 1]
            n -= 1
        items[n] = items[held]
