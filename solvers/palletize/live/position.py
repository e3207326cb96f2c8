"""Where a new pallet starts: in front of those that will fill after it, and behind those that fill before."""

import math
from collections.abc import Mapping, Sequence

from solvers.palletize.grid import Position, Side
from solvers.palletize.live.floor import Floor, OpenPallet
from solvers.palletize.live.forecast import Forecast

WAITING = 8.0  # The weight of a wait that is foreseen, against one that a future pallet may suffer.
TRAVEL = 0.02  # For each position crossed on the way out.


def best_position(
    floor: Floor, forecast: Forecast, new: OpenPallet, capacity: int, choices: Sequence[Position], rent: float
) -> Position:
    ways = floor.grid.ways
    horizon = len(ways) * capacity
    late = {at: _lateness(floor, forecast, pallet, horizon) for at, pallet in floor.open.items()}
    own = _lateness(floor, forecast, new, horizon)
    score = dict.fromkeys(choices, 0.0)
    for at, pallet_late in late.items():
        _charge_for_blocking(
            score, [_clears(way, late) for way in ways[at].values()], ways[at], pallet_late, own
        )
    for at in ways.keys() - late.keys():
        nearest = next(iter(ways[at].values()))
        # A future pallet there would fill before this one with a chance of about `own`.
        for on in nearest:
            if on in score:
                score[on] += own
        if at in score:
            score[at] += min(
                WAITING * max(0.0, _clears(way, late) - own)
                + (1 - own) * sum(on not in late for on in way)
                + (TRAVEL + rent) * len(way)
                for way in ways[at].values()
            )
    return min(choices, key=lambda at: (round(score[at], 9), at))


def _charge_for_blocking(
    score: dict[Position, float],
    clears: Sequence[float],
    ways: Mapping[Side, Sequence[Position]],
    blocked: float,
    blocker: float,
) -> None:
    """Adds to each position on an open pallet's ways the longer wait that it would have with a pallet there."""
    leaves = max(blocked, min(clears))
    for index, way in enumerate(ways.values()):
        otherwise = min((clear for other, clear in enumerate(clears) if other != index), default=math.inf)
        delay = min(max(clears[index], blocker), otherwise) - leaves
        for on in way if delay > 0 else ():
            if on in score:
                score[on] += WAITING * delay


def _clears(way: Sequence[Position], late: Mapping[Position, float]) -> float:
    return max((late[on] for on in way if on in late), default=0.0)


def _lateness(floor: Floor, forecast: Forecast, pallet: OpenPallet, horizon: int) -> float:
    """When it will fill, from 0 (now) to 1 (not within the boxes that the whole floor holds)."""
    if pallet.product is None:
        served = {other.product for other in floor.open.values()}
        feeding = [
            name
            for name, demand in forecast.demands.items()
            if demand.item.group == pallet.group
            and name not in served
            and (demand.to_come or 0) < demand.item.per_pallet
        ]
        boxes = forecast.boxes_until(feeding, pallet.room)
    else:
        demand = forecast.demands.get(pallet.product)
        topped_up = demand and demand.to_come is not None and demand.to_come + demand.loose >= pallet.room
        wanted = min(pallet.room, demand.to_come or 0) if demand and topped_up else pallet.room
        boxes = forecast.boxes_until([pallet.product], wanted)
    return math.sqrt(min(1.0, boxes / horizon))
