"""The two rules that cold stores use without a planner."""

from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

from solvers.rack.lanes import Slot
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
    fastest_first = sorted(stays, key=lambda product: fmean(stays[product]))
    return _in_equal_shares({product: len(stays[product]) for product in fastest_first})


def _zones(chamber: Chamber) -> dict[str, int]:
    shallowest_first = sorted(chamber.lanes.values(), key=lambda lane: lane.depth)
    return _in_equal_shares({lane.id: lane.capacity for lane in shallowest_first})


def _in_equal_shares(sizes: dict[str, int]) -> dict[str, int]:
    total, before, classes = sum(sizes.values()), 0, {}
    for name, size in sizes.items():
        classes[name] = int(CLASSES * (before + size / 2) / total)
        before += size
    return classes
