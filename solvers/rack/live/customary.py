"""The two rules that cold stores use without a planner."""

from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

import numpy as np
from numpy.typing import ArrayLike, NDArray

from solvers.rack.lanes import Lane, Slot
from solvers.rack.live.chamber import Chamber
from solvers.rack.live.digging import DiggingPolicy
from solvers.rack.live.situation import Stay

CLASSES = 3


def _back_and_top_first(slot: Slot) -> tuple[int, int]:
    return slot.position, -slot.level


class OneProductALane(DiggingPolicy):
    """A lane of the same product, else an empty lane, else the lane with the fewest pallets of others."""

    def choose(self, chamber: Chamber, stay: Stay, targets: Sequence[Slot], seed: int) -> Slot:
        def rank(slot: Slot) -> tuple[int, ...]:
            products = [other.product for other in chamber.filled[slot.lane].values()]
            same = products.count(stay.product)
            return len(products) - same, -same, *_back_and_top_first(slot)

        return min(targets, key=rank)


class Abc(DiggingPolicy):
    """Three classes of products by turnover, each with a zone of lanes: the fastest in the shallowest."""

    def choose(self, chamber: Chamber, stay: Stay, targets: Sequence[Slot], seed: int) -> Slot:
        zones, home = _zones(chamber), _classes(chamber)[stay.product]

        def rank(slot: Slot) -> tuple[int, ...]:
            others = sum(other.product != stay.product for other in chamber.blocked_by(slot))
            return abs(zones[slot.lane] - home), others, *_back_and_top_first(slot)

        return min(targets, key=rank)


def _classes(chamber: Chamber) -> dict[str, int]:
    stays = defaultdict(list)
    for stay in chamber.stays.values():
        stays[stay.product].append(stay.leaves)
    classes = in_equal_shares([len(own) for own in stays.values()], [fmean(own) for own in stays.values()])
    return dict(zip(stays, classes.tolist(), strict=True))


def _zones(chamber: Chamber) -> dict[str, int]:
    return dict(zip(chamber.lanes, zones_of(list(chamber.lanes.values())).tolist(), strict=True))


def zones_of(lanes: Sequence[Lane]) -> NDArray[np.int64]:
    return in_equal_shares([lane.capacity for lane in lanes], [lane.depth for lane in lanes])


def in_equal_shares(sizes: ArrayLike, keys: ArrayLike) -> NDArray[np.int64]:
    """The class of each, least key first."""
    order = np.argsort(keys, kind="stable")
    in_turn, classes = np.asarray(sizes)[order], np.empty(len(order), np.int64)
    classes[order] = CLASSES * (np.cumsum(in_turn) - in_turn / 2) / in_turn.sum()
    return classes
