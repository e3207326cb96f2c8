import math

import pytest

from solvers.palletize.grid import Grid
from solvers.palletize.live.decide import Placement, place_box, top_up
from solvers.palletize.live.floor import Floor, Item, OpenPallet
from solvers.palletize.live.forecast import Demand, Forecast
from solvers.palletize.live.futures import futures_of

CORRIDOR = Grid(1, 3, ["right"])
SQUARE = Grid(5, 5, ["bottom", "right"])


def forecast(**demands):
    items = {name: Demand(Item(name, "box", "box", 10, 10), **fields) for name, fields in demands.items()}
    return Forecast(items, catalogue=100)


def test_a_product_gets_its_own_pallet_only_if_the_plan_and_the_inventory_fill_it():
    empty = Floor(SQUARE, {}, {})
    assert place_box(empty, forecast(a={"planned": [9], "scanned": 1}), "a").mixed
    assert not place_box(empty, forecast(a={"planned": [9], "scanned": 1, "loose": 1}), "a").mixed


def test_past_the_plan_a_product_is_judged_by_its_share_of_the_line():
    busy = Floor(SQUARE, {(1, column): OpenPallet("z", "box", 5) for column in range(1, 5)}, {})
    line = forecast(a={"planned": [2], "scanned": 30, "lately": 30}, b={"lately": 3}, z={"lately": 300})
    assert not place_box(busy, line, "a").mixed
    assert place_box(busy, line, "b").mixed


def test_a_slow_pallet_starts_at_the_back_and_a_fast_one_at_the_exit():
    line = forecast(fast={"planned": [200], "scanned": 1}, slow={"planned": [1, 9], "scanned": 1})
    assert place_box(Floor(CORRIDOR, {}, {}), line, "slow").at == (1, 1)
    assert place_box(Floor(CORRIDOR, {(1, 1): OpenPallet("slow", "box", 9)}, {}), line, "fast").at > (1, 1)


def test_a_pallet_that_is_shut_in_gets_neither_its_last_box_nor_a_top_up():
    pallets = {(1, 1): OpenPallet("a", "box", 1), (1, 2): OpenPallet(None, "box", 5)}
    line = forecast(a={"loose": 5})
    assert place_box(Floor(CORRIDOR, pallets, {}), line, "a").at != (1, 1)
    assert top_up(Floor(CORRIDOR, pallets, {}), line, (1, 1)) == 0
    cleared = Floor(CORRIDOR, {(1, 1): pallets[1, 1]}, {(1, 2): "right"})
    assert place_box(cleared, line, "a") == Placement((1, 1), new_pallet=False, mixed=False)
    assert top_up(cleared, line, (1, 1)) == 1


def test_no_pallet_starts_in_a_finished_ones_way_or_where_its_box_is_refused():
    assert place_box(Floor(CORRIDOR, {}, {(1, 1): "right"}), forecast(a={}), "a") is None
    zoned = Grid(1, 3, ["right"], {(1, 1): ["tub"], (1, 3): []})
    assert place_box(Floor(zoned, {}, {}), forecast(a={}), "a").at == (1, 2)


def test_the_forecast_follows_the_periods_and_then_the_line():
    line = forecast(a={"planned": [0, 10]}, b={"planned": [30, 10], "scanned": 10})
    assert line.boxes_until(["a"], 5) == 20 + 10
    assert line.boxes_until(["a"], 11) == math.inf
    assert forecast(a={"lately": 1}, b={"lately": 3}).boxes_until(["a"], 5) == 20


def goes_mixed(planned, *, strayed=0, replan=True):
    """The first box of `a`, in the second period. In the first, `strayed` boxes of `c` came as `b`."""
    line = forecast(
        a={"planned": [0, *planned], "scanned": 1},
        b={"planned": [20, 1, 1, 1, 1], "scanned": 20 + strayed},
        c={"planned": [20], "scanned": 20 - strayed},
    )
    return place_box(Floor(SQUARE, {(5, 5): OpenPallet(None, "box", 8)}, {}), line, "a", replan=replan).mixed


def test_a_remainder_is_mixed_first_when_its_pallet_would_stand_waiting():
    assert goes_mixed([2, 0, 0, 11])
    assert not goes_mixed([2, 0, 0, 11], replan=False)
    assert not goes_mixed([11, 0, 0, 2])


def test_replanning_does_not_give_up_a_pallet_that_will_fill():
    assert not goes_mixed([2, 0, 0, 8])


def test_a_pallet_is_not_put_off_once_the_line_has_strayed_from_the_plan():
    assert not goes_mixed([2, 0, 0, 11], strayed=2)


def test_futures_spread_as_the_line_strays():
    def spread(scanned):
        line = forecast(
            a={"planned": [50, 50], "scanned": 50},
            b={"planned": [50, 50], "scanned": scanned},
            c={"planned": [50, 50], "scanned": 101 - scanned},
        )
        futures = futures_of(line, "a")
        return futures[-1].arrived[-1] - futures[0].arrived[-1]

    assert spread(50) < spread(45) < spread(30)


@pytest.mark.parametrize(
    ("scanned", "others_scanned", "mixed"), [(21, 15, True), (26, 10, False), (21, 20, False)]
)
def test_boxes_over_the_plan_are_mixed_until_the_product_or_the_line_outlasts_it(
    scanned, others_scanned, mixed
):
    line = forecast(
        a={"planned": [20], "scanned": scanned, "lately": 20}, b={"planned": [20], "scanned": others_scanned}
    )
    floor = Floor(SQUARE, {(5, 5): OpenPallet(None, "box", 8)}, {})
    assert not place_box(floor, line, "a").mixed
    assert place_box(floor, line, "a", replan=True).mixed == mixed


@pytest.mark.parametrize(("planned", "nearer"), [([5, 5], True), ([10], False), ([], False)])
def test_with_periods_to_come_a_pallet_starts_nearer_an_exit(planned, nearer):
    line = forecast(a={"planned": planned, "scanned": 1}, b={"planned": [50 * n for n in planned]})
    floor = Floor(Grid(5, 5, ["right"]), {}, {})
    by_rule, replanned = (place_box(floor, line, "a", replan=replan).at for replan in (False, True))
    assert (replanned[1] > by_rule[1]) == nearer


def test_in_a_corridor_replanning_leaves_a_slow_pallet_at_the_back():
    line = forecast(a={"planned": [5, 5], "scanned": 1}, b={"planned": [50, 50]})
    assert place_box(Floor(CORRIDOR, {}, {}), line, "a", replan=True).at == (1, 1)
