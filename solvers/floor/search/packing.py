"""Packs one vehicle with pallets in a given order."""

import math

import numpy as np
from numba import njit

from solvers.floor.problem import ROUNDING
from solvers.floor.search.records import NONE, Floor, Records
from solvers.floor.search.spaces import best_space, carve, put_space

_CROWDED = 150  # past this many pallets, keeping track of the holes between them costs more than it gains


@njit(cache=True, nogil=True, inline="always")
def enter(trials: Records, at: int, pallets: Records, number: int, worth: float) -> None:
    trial, pallet = trials[at], pallets[number]
    trial.pallet, trial.turns, trial.stop, trial.weight = number, pallet.turns, pallet.stop, pallet.weight
    trial.x, trial.length, trial.width, trial.worth = NONE, pallet.length, pallet.width, worth


@njit(cache=True, nogil=True)
def pack(
    floor: Floor, trials: Records, count: int, spaces: Records, rule: int, whim: float, spare: float
) -> bool:
    """Places each trial that fits; one that has a place keeps it. Gives up once those left out are worth
    more than `spare`. `whim` is the chance of taking a pallet as it stands though turning suits `rule`."""
    least = floor.length
    for n in range(count):
        least = min(least, trials[n].length, trials[n].width)
    free, weight, placed = put_space(spaces, 0, 0, 0, floor.length, floor.width), 0.0, 0
    for n in range(count):
        trial = trials[n]
        if trial.x == NONE and weight + trial.weight <= floor.payload + ROUNDING:
            at, cost = best_space(spaces, free, trial.length, trial.width, rule)
            if trial.turns:
                turned_at, turned_cost = best_space(spaces, free, trial.width, trial.length, rule)
                if turned_cost < cost and (at == NONE or np.random.random() >= whim):
                    at, trial.length, trial.width = turned_at, trial.width, trial.length
            if at != NONE:
                trial.x, trial.y = spaces[at].x, spaces[at].y
        if trial.x == NONE:
            spare -= trial.worth
            if spare < 0:
                return False
            continue
        weight += trial.weight
        placed += 1
        # Trials come last stop first, so closing the floor in front of each keeps the stops in order.
        start = 0 if floor.has_stops or placed > _CROWDED else trial.x
        free = carve(spaces, free, start, trial.y, trial.x + trial.length, trial.y + trial.width, least)
    return True


@njit(cache=True, nogil=True)
def balance(floor: Floor, trials: Records, count: int) -> bool:
    """Brings the load within the axle limits: by exchanging pallets of one size and stop, and then by
    moving all of it back from the front wall."""
    weight, moment, start, end = 0.0, 0.0, floor.length, 0
    for n in range(count):
        trial = trials[n]
        if trial.x != NONE:
            weight += trial.weight
            moment += trial.weight * (trial.x + trial.length / 2)
            start, end = min(start, trial.x), max(end, trial.x + trial.length)
    span = floor.rear_at - floor.front_at
    least = weight * (floor.rear_at + start) - floor.front_limit * span
    most = weight * (floor.front_at + start) + floor.rear_limit * span
    moment = _exchange(trials, count, moment, least, most)
    gap = math.ceil((least - moment) / weight) if moment < least else 0
    if moment + gap * weight > most or end - start + gap > floor.length:
        return False
    for n in range(count):
        if trials[n].x != NONE:
            trials[n].x += gap - start
    return True


@njit(cache=True, nogil=True)
def _exchange(trials: Records, count: int, moment: float, least: float, most: float) -> float:
    for n in range(count):
        a = trials[n]
        if a.x == NONE:
            continue
        for m in range(count - 1, max(n, count - _CROWDED), -1):
            if least <= moment <= most:
                return moment
            b = trials[m]
            if b.x != NONE and a.length == b.length and a.width == b.width and a.stop == b.stop:
                after = moment + (a.weight - b.weight) * (b.x - a.x)
                if max(least - after, after - most) < max(least - moment, moment - most):
                    a.x, a.y, b.x, b.y, moment = b.x, b.y, a.x, a.y, after
    return moment


@njit(cache=True, nogil=True)
def settle(pallets: Records, trials: Records, count: int, vehicle: int) -> int:
    """Makes the trials that found a place the vehicle's load, and returns the first of their chain."""
    first = NONE
    for n in range(count):
        trial = trials[n]
        pallet = pallets[trial.pallet]
        if trial.x == NONE:
            pallet.vehicle = NONE
        else:
            pallet.vehicle, pallet.next, first = vehicle, first, trial.pallet
            pallet.x, pallet.y, pallet.length, pallet.width = trial.x, trial.y, trial.length, trial.width
    return first
