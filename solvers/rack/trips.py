"""Turns one step's takes and puts into forklift trips, keeping pallets out of the aisle where it can."""

from typing import NamedTuple

from solvers.rack.lanes import AISLE, DOCK, Lane, Move, Slot


class Handling(NamedTuple):
    """Half a trip: a pallet is taken out of a slot or put into one."""

    pallet: str
    slot: Slot
    is_put: bool


def trips(lanes: dict[str, Lane], handlings: list[Handling]) -> list[Move]:
    """`handlings` must be legal in the order given. A take with no later put of its pallet ships it."""
    put_of: dict[int, int] = {}
    taken: dict[str, int] = {}
    for index, handling in enumerate(handlings):
        if not handling.is_put:
            taken[handling.pallet] = index
        elif handling.pallet in taken:
            put_of[taken.pop(handling.pallet)] = index
    if not put_of:
        return [_trip(handling, DOCK) for handling in handlings]

    reshuffled = set(put_of.values())
    waiting = _precedences(lanes, handlings, put_of)
    moves = []
    other_end: Slot | str
    while waiting:
        ready = [index for index, earlier in waiting.items() if not earlier]
        index = next((i for i in ready if i not in put_of or waiting[put_of[i]] == {i}), -1)
        if index < 0:
            # One that returns to its own lane is the least likely to gain by waiting.
            index = min(ready, key=lambda i: handlings[i].slot.lane != handlings[put_of[i]].slot.lane)
            done, other_end = {index}, AISLE
        elif index in put_of:
            done, other_end = {index, put_of[index]}, handlings[put_of[index]].slot
        else:
            done, other_end = {index}, AISLE if index in reshuffled else DOCK
        if other_end != handlings[index].slot:
            moves.append(_trip(handlings[index], other_end))
        waiting = {i: earlier - done for i, earlier in waiting.items() if i not in done}
    return moves


def _trip(handling: Handling, other_end: Slot | str) -> Move:
    pallet, slot, is_put = handling
    return Move(pallet, other_end, slot) if is_put else Move(pallet, slot, other_end)


def _precedences(
    lanes: dict[str, Lane], handlings: list[Handling], put_of: dict[int, int]
) -> dict[int, set[int]]:
    """For each handling, the earlier ones that it may not overtake."""
    waiting: dict[int, set[int]] = {}
    in_lane: dict[str, list[int]] = {}
    for index, handling in enumerate(handlings):
        lane = lanes[handling.slot.lane]
        earlier = in_lane.setdefault(lane.id, [])
        waiting[index] = {i for i in earlier if _order_matters(lane, handlings[i], handling)}
        earlier.append(index)
    for take, put in put_of.items():
        waiting[put].add(take)
    return waiting


def _order_matters(lane: Lane, first: Handling, second: Handling) -> bool:
    lower, upper = sorted((first.slot, second.slot))
    if lower.level == upper.level:
        return True
    # With holes behind it, a pallet taken from above may be all that made an earlier put legal.
    return lane.lower_levels_block and (lower.position > upper.position or first.is_put > second.is_put)
