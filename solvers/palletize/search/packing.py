"""Filling mixed pallets exactly, dividing as few lots as possible. A lot is one product's boxes of a period."""

import numpy as np
from numba import njit
from numpy.typing import NDArray


def pack_lots(lots: dict[str, int], room: int, capacity: int) -> list[tuple[str, int]]:
    names, left = list(lots), np.array(list(lots.values()), np.int64)
    reached_by, order = np.empty(capacity + 1, np.int64), []
    while left.any():
        before = left.copy()
        fill_pallet(left, room, reached_by)
        order += [(names[lot], int(before[lot] - left[lot])) for lot in np.flatnonzero(before - left)]
        room = capacity
    return order


@njit(cache=True, nogil=True)
def count_divisions(left: NDArray[np.int64], room: int, capacity: int, reached_by: NDArray[np.int64]) -> int:
    """Uses up `left`."""
    divisions, boxes = 0, left.sum()
    while boxes > room:
        divisions += fill_pallet(left, room, reached_by)
        boxes -= room
        room = capacity
    return divisions


@njit(cache=True, nogil=True)
def fill_pallet(left: NDArray[np.int64], room: int, reached_by: NDArray[np.int64]) -> int:
    """Takes `room` boxes from the lots, or all there are. Returns 1 if that divides a lot."""
    nearest = _subset_sums(left, room, reached_by)
    room -= nearest
    while nearest:
        lot = reached_by[nearest]
        nearest -= left[lot]
        left[lot] = 0
    largest = left.argmax()
    if not room or not left[largest]:
        return 0
    left[largest] -= room
    return 1


@njit(cache=True, nogil=True, inline="always")
def _subset_sums(lots: NDArray[np.int64], room: int, reached_by: NDArray[np.int64]) -> int:
    """The largest sum of whole lots within `room`. `reached_by[sum]` is the last lot of such a subset."""
    reached_by[: room + 1] = -1
    reached_by[0] = largest = 0
    for lot in range(len(lots)):
        size = lots[lot]
        if size == 0:
            continue
        for total in range(min(largest, room - size), -1, -1):
            if reached_by[total] >= 0 and reached_by[total + size] < 0:
                reached_by[total + size] = lot
                largest = max(largest, total + size)
        if largest == room:
            break
    return largest
