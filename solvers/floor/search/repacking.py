"""Finds room for the pallets on the dock by repacking one vehicle at a time.

A repack stands if the vehicle's load is worth no less than before. A kind of pallet gains worth for as long
as it waits, so the awkward ones push their way in, and those they push out are easier to place elsewhere.
"""

import numpy as np
from numba import njit

from solvers.floor.search.packing import balance, enter, pack, settle
from solvers.floor.search.records import NONE, Floor, Integers, Reals, Records
from solvers.floor.search.spaces import RULES

_RAISE = 0.15  # of a pallet's bulk, added to its worth at each raise
_SWEEPS = 2  # repacks of each vehicle between two raises, on average
_MOST_OFFERED = 5
_WHIM = 0.3
_KEEP_PART = 0.5  # the chance that part of a load keeps its places
_NOISE = 1.5  # the most by which chance enlarges a pallet in the order of packing
_PUSH_IN = 0.25  # the chance that a pallet from the dock is packed first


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
    worth: Reals,
    dock: Integers,
    trials: Records,
    spaces: Records,
    work: int,
    to_beat: float,
) -> int:
    """Repacks until the bulk on the dock is under `to_beat`, or `work` pallets have been tried.
    Returns the work that is left."""
    waiting = 0
    for number in range(len(pallets)):
        if pallets[number].vehicle == NONE:
            dock[waiting] = number
            waiting += 1
    while waiting and work > 0:
        vehicle = _below(len(firsts))
        if np.random.random() * len(firsts) * _SWEEPS < 1:
            _raise_worth(pallets, worth, dock, waiting)
        offered = min(waiting, 1 + _below(_MOST_OFFERED))
        spare = _draw_from_dock(pallets, worth, dock, waiting, offered, trials)
        count = _draw_from_vehicle(floor, pallets, worth, firsts[vehicle], trials, offered)
        work -= count + count * count // 100  # sorting outweighs the rest in a crowded vehicle
        _rank(trials, count)
        _sort(trials, count)
        if not pack(floor, trials, count, spaces, _below(RULES), _WHIM, spare):
            continue
        if floor.has_axles and not balance(floor, trials, count):
            continue
        firsts[vehicle] = settle(pallets, trials, count, vehicle)
        waiting -= offered
        for n in range(count):
            if trials[n].x == NONE:
                dock[waiting] = trials[n].pallet
                waiting += 1
        if to_beat > 0 and _bulk(pallets, dock, waiting) < to_beat:
            break
    return work


@njit(cache=True, nogil=True)
def _bulk(pallets: Records, dock: Integers, waiting: int) -> float:
    bulk = 0.0
    for n in range(waiting):
        bulk += pallets[dock[n]].bulk
    return bulk


@njit(cache=True, nogil=True)
def _raise_worth(pallets: Records, worth: Reals, dock: Integers, waiting: int) -> None:
    for n in range(waiting):
        pallet = pallets[dock[n]]
        worth[pallet.kind] += _RAISE * pallet.bulk


@njit(cache=True, nogil=True)
def _draw_from_dock(
    pallets: Records, worth: Reals, dock: Integers, waiting: int, offered: int, trials: Records
) -> float:
    """Moves a random few to the end of the dock, and enters them. Returns their worth."""
    total = 0.0
    for n in range(offered):
        last, drawn = waiting - 1 - n, _below(waiting - n)
        dock[last], dock[drawn] = dock[drawn], dock[last]
        enter(trials, n, pallets, dock[last], worth[pallets[dock[last]].kind])
        total += trials[n].worth
    return total * (1 + 1e-9)  # an even exchange must survive rounding


@njit(cache=True, nogil=True)
def _draw_from_vehicle(
    floor: Floor, pallets: Records, worth: Reals, number: int, trials: Records, count: int
) -> int:
    """Enters the vehicle's load. At times, the pallets on one side of a random line keep their places."""
    keeps = not floor.has_stops and np.random.random() < _KEEP_PART
    side, share = _below(4), np.random.random()
    while number != NONE:
        pallet, trial = pallets[number], trials[count]
        enter(trials, count, pallets, number, worth[pallet.kind])
        if keeps:
            x = floor.length - pallet.x - pallet.length if side == 1 else pallet.x
            y = floor.width - pallet.y - pallet.width if side == 3 else pallet.y
            reach = (x + pallet.length) / floor.length if side < 2 else (y + pallet.width) / floor.width
            if reach <= share:
                trial.x, trial.y = x, y
        number = pallet.next
        count += 1
    return count


@njit(cache=True, nogil=True)
def _rank(trials: Records, count: int) -> None:
    """Those that keep their places rank first, and the others roughly from large to small."""
    measure, noise = _below(4), _NOISE * np.random.random()
    for n in range(count):
        trial = trials[n]
        if trial.turns and trial.x == NONE and np.random.random() < 0.5:
            trial.length, trial.width = trial.width, trial.length
        if measure == 0:
            size = float(trial.length * trial.width)
        elif measure == 1:
            size = trial.worth
        elif measure == 2:
            size = float(trial.length**2)
        else:
            size = float(trial.width**2)
        size *= 1 + noise * np.random.random()
        if n == 0 and np.random.random() < _PUSH_IN:
            size *= 1000
        trial.rank = size if trial.x == NONE else np.inf


@njit(cache=True, nogil=True)
def _sort(trials: Records, count: int) -> None:
    """By stop and then by rank, highest first."""
    held = len(trials) - 1
    for n in range(1, count):
        trials[held] = trials[n]
        stop, rank = trials[held].stop, trials[held].rank
        while n and (trials[n - 1].stop < stop or (trials[n - 1].stop == stop and trials[n - 1].rank < rank)):
            trials[n] = trials[n - 1]
            n -= 1
        trials[n] = trials[held]
