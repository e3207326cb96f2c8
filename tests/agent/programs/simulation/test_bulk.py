import math
import random
from datetime import UTC, date, datetime, timedelta

import pytest

from agent.adapters.sheets.history import Movement
from agent.programs.simulation import race, study
from agent.programs.simulation.history import history_of
from agent.programs.simulation.report import render
from solvers.rack.live.policies import POLICIES
from tests.support.sites import make_site

START = datetime(2026, 3, 2, 8, tzinfo=UTC)


def site_of(rack="lanes = 6, levels = 3, depth = 4", chambers=1, rest=""):
    return make_site(
        "".join(f'[[chambers]]\nid = "{n}"\nracks = [{{id = "A", {rack}}}]\n' for n in range(chambers)) + rest
    )


def moves(*rows):
    """Each row is the hour, the kind, the product and the pallets, and perhaps other fields."""
    return [
        Movement(START + timedelta(hours=hour), kind, product, pallets, **dict(*more))
        for hour, kind, product, pallets, *more in rows
    ]


def season(trucks=60, held=54, seed=0):
    rng, stock, rows = random.Random(seed), dict.fromkeys("abcde", 0), []
    for turn in range(trucks):
        while sum(stock.values()) < held:
            product, pallets = rng.choice("aabbcde"), rng.randint(1, 6)
            stock[product] += pallets
            rows.append((12 * turn, "in" if turn else "opening", product, pallets))
        product = rng.choices(list(stock), list(stock.values()))[0]
        stock[product] -= (pallets := rng.randint(1, min(stock[product], 7)))
        rows.append((12 * turn + 5, "out", product, pallets))
    return moves(*rows)


def replayed(site, movements, policy="coldpick", in_bulk=True, forklifts=1):
    entry = race.Entry(site, policy, forklifts, in_bulk)
    return race.race([entry], history_of(movements, site), math.inf, lambda _: None)[0].result


@pytest.mark.parametrize("access", ["column", "under"])
@pytest.mark.parametrize("policy", POLICIES)
def test_it_comes_near_the_agents_own_rules(policy, access):
    site, movements = site_of(f'lanes = 6, levels = 3, depth = 4, access = "{access}"'), season()
    bulk, rules = (replayed(site, movements, policy, in_bulk) for in_bulk in (True, False))
    assert (bulk.shipped, len(bulk.truck_minutes), bulk.unstored) == (rules.shipped, 60, 0)
    assert [day.day for day in bulk.days] == [day.day for day in rules.days]
    assert bulk.reshuffles == pytest.approx(rules.reshuffles, rel=0.35, abs=20)
    assert bulk.forklift_minutes == pytest.approx(rules.forklift_minutes, rel=0.2)
    assert bulk.space_used == pytest.approx(rules.space_used, abs=8)


def test_a_rival_keeps_together_a_lot_that_comes_pallet_by_pallet():
    site = site_of('lanes = 6, levels = 3, depth = 4, access = "column"')
    movements = moves(*((n / 10, "in", "a", 1, {"lot": "L"}) for n in range(12)), (72, "out", "a", 1))
    bulk, rules = (replayed(site, movements, "grasp", in_bulk) for in_bulk in (True, False))
    assert bulk.space == rules.space


@pytest.mark.parametrize("policy", POLICIES)
@pytest.mark.parametrize(
    ("leaves", "reshuffles"),
    [({}, 1), ({"lot": "A"}, 1), ({"lot": "B"}, 0), ({"pallet": "1"}, 1), ({"pallet": "2"}, 0)],
)
def test_only_a_buried_pallet_is_dug_for(policy, leaves, reshuffles):
    came = [(24 * n, "in", "peas", 1, {"lot": lot, "pallet": str(n + 1)}) for n, lot in enumerate("AB")]
    result = replayed(
        site_of("lanes = 1, levels = 1, depth = 2"), moves(*came, (99, "out", "peas", 1, leaves)), policy
    )
    assert (result.reshuffles, result.trips, result.truck_minutes) == (
        reshuffles,
        3 + 2 * reshuffles,
        [2 + reshuffles],
    )


@pytest.mark.parametrize(("equal_days", "reshuffles"), [(0, 1), (5, 0)])
def test_the_nearer_of_two_equal_pallets_leaves(equal_days, reshuffles):
    site = site_of("lanes = 1, levels = 1, depth = 2", rest=f"[planning]\nequal_expiry_days = {equal_days}")
    came = [(24 * n, "in", "peas", 1, {"expiry": date(2028, 1, 1 + 3 * n)}) for n in range(2)]
    assert (
        replayed(site, moves(*came, (99, "out", "peas", 1), (150, "out", "peas", 1))).reshuffles == reshuffles
    )


@pytest.mark.parametrize("policy", POLICIES)
def test_a_pallet_waits_for_a_slot_of_its_class_and_strength(policy):
    products = '[[products]]\nid = "ice"\npallet = {weight = 900}\n'
    site = site_of("lanes = 1, levels = 2, depth = 1, max_weight = [1000, 500]", 2, products)
    heavy = replayed(site, moves((0, "in", "ice", 4), (50, "out", "ice", 1), (99, "in", "peas", 1)), policy)
    assert (heavy.days[0].unstored, heavy.unstored) == (2, 1)
    came = [(0, "in", name, 1, {"product_class": name}) for name in ("fruit", "meat", "fish")]
    assert replayed(site, moves(*came, (50, "out", "meat", 1)), policy).days[0].unstored == 1


def test_staging_and_more_forklifts_shorten_a_trucks_wait():
    movements, staging = season(), '[[areas]]\nid = "1"\nkind = "staging"\ncapacity = 20\n'
    plain, staged = replayed(site_of(), movements), replayed(site_of(rest=staging), movements)
    assert sum(staged.truck_minutes) <= 1.1 * staged.shipped and staged.shipped == plain.shipped
    assert staged.trips - staged.reshuffles > plain.trips - 2 * plain.reshuffles + 0.9 * plain.shipped
    assert replayed(site_of(), movements, forklifts=3).minutes_a_truck < plain.minutes_a_truck


def test_a_long_history_is_replayed_whole_and_the_report_says_how(monkeypatch):
    monkeypatch.setattr(study, "_MOVES_A_MINUTE", 1)
    done = study.study(site_of(), season(), None, 9, lambda _: None)
    assert done.in_bulk and done.is_whole and not done.untried
    assert {result.shipped for result in done.results} == {done.history.shipped}
    assert "a lot or a truck at a time" in render(done, "past.csv", "en")
