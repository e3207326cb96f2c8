import random
import subprocess
import sys
from collections import Counter

import pytest

from bench.floor_problems import REEFER, truckload
from solvers.floor.live.truck import NoFit, fit_truck
from solvers.floor.problem import Pallet, Vehicle
from solvers.floor.validate import fault_in


def pallets(count, length=1200, width=1000, **more):
    return [Pallet(id=f"P{n}", length=length, width=width, **more) for n in range(count)]


@pytest.mark.parametrize(
    ("floor", "size", "most"),
    [
        ((13600, 2450), (1200, 800), 34),
        ((13300, 2460), (1200, 800), 33),
        ((13300, 2460), (1200, 1000), 26),
        ((11580, 2290), (1200, 1000), 20),  # a 40-foot reefer container: one lane is turned
        ((7700, 2450), (1200, 800), 19),  # some rows are turned
    ],
)
def test_the_usual_full_loads(floor, size, most):
    vehicle = Vehicle(length=floor[0], width=floor[1])
    assert len(fit_truck(vehicle, pallets(most, *size))) == most
    assert fit_truck(vehicle, pallets(most + 1, *size)) == NoFit("no_room")


def test_it_says_why_not():
    assert fit_truck(REEFER, pallets(1, 3000, 2500)) == NoFit("too_big", "P0")
    assert fit_truck(REEFER, pallets(25, weight=1000)) == NoFit("payload")
    nose_heavy = [p.model_copy(update={"weight": 1500 if n < 12 else 100}) for n, p in enumerate(pallets(26))]
    assert fit_truck(REEFER, nose_heavy, in_sequence=True) == NoFit("axles")
    assert fit_truck(REEFER, nose_heavy)[0].x == 0


@pytest.mark.parametrize("in_sequence", [False, True])
def test_random_loads_are_legal_and_can_be_continued(in_sequence):
    rng, fitted, continued = random.Random(3), 0, 0
    for _ in range(150):
        given = sorted(truckload(rng), key=lambda pallet: -pallet.stop)
        load = fit_truck(REEFER, given, in_sequence=in_sequence)
        if isinstance(load, NoFit):
            continue
        fitted += 1
        order = [placed.pallet for placed in load]
        assert fault_in(load, REEFER) is None
        assert order == given if in_sequence else Counter(order) == Counter(given)
        cut = rng.randrange(len(load))
        rest = fit_truck(REEFER, order[cut:], in_sequence=in_sequence, aboard=load[:cut])
        if not isinstance(rest, NoFit):
            continued += 1
            assert fault_in(load[:cut] + rest, REEFER) is None
    assert fitted > 100 and continued > 0.9 * fitted


def test_it_needs_no_compiler():
    code = "import sys, solvers.floor.live.truck; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
