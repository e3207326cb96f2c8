"""Floor problems: the paper's textile orders, generated truckloads, and readers for two public data sets."""

import math
import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from solvers.floor.problem import Pallet, Problem, Vehicle

TEXTILE_SIZES = [(1200, 800), (1200, 1200), (2400, 400), (400, 1200), (400, 400), (800, 800)]
USUAL_SIZES = [(1200, 1000), (1200, 800), (800, 600), (1200, 1200)]
REEFER = Vehicle(
    length=13300,
    width=2460,
    max_weight=24000,
    axles={"front": {"position": 1600, "max_weight": 9000}, "rear": {"position": 9300, "max_weight": 18000}},
)


def _problem(vehicle: Vehicle, sizes: dict[tuple[int, int], int], turn: bool) -> Problem:
    pallets = [
        Pallet(id=f"{length}x{width}", length=length, width=width, count=count, turn=turn)
        for (length, width), count in sizes.items()
    ]
    return Problem(vehicle=vehicle, pallets=pallets)


def textile(presence: float, turn: bool, rng: random.Random) -> Problem:
    """Each size is ordered with this probability, in tens, for 40-foot containers."""
    while not (
        sizes := {size: rng.randrange(10, 70, 10) for size in TEXTILE_SIZES if rng.random() < presence}
    ):
        pass
    return _problem(Vehicle(length=12000, width=2400), sizes, turn)


def truckload(rng: random.Random) -> list[Pallet]:
    """Up to 60 pallets of one to three sizes, covering 70 to 100 % of the floor of `REEFER`."""
    sizes, stops = rng.sample(USUAL_SIZES, rng.randint(1, 3)), rng.choice((1, 1, 3))
    room, density = rng.uniform(0.7, 1) * REEFER.length * REEFER.width, rng.uniform(300, 760) / 1e6
    pallets: list[Pallet] = []
    while len(pallets) < 60:
        length, width = rng.choice(sizes)
        if (room := room - length * width) < 0:
            break
        weight, stop = round(length * width * density * rng.uniform(0.7, 1.3)), rng.randint(1, stops)
        pallets.append(Pallet(id=str(len(pallets)), length=length, width=width, weight=weight, stop=stop))
    return pallets


def all_different(count: int, rng: random.Random) -> Problem:
    pallets = [
        Pallet(
            id=str(n),
            length=rng.randint(600, 1400),
            width=rng.randint(600, 1200),
            weight=rng.randint(200, 1100),
            stop=rng.randint(1, 5),
        )
        for n in range(count)
    ]
    return Problem(vehicle=REEFER, pallets=pallets)


def read_class(file: Path, turn: bool) -> Iterator[Problem]:
    """A `.2bp` file of Berkey and Wang or of Martello and Vigo: instances between blank lines."""
    for block in file.read_text().replace("\r", "").strip().split("\n\n"):
        _, _, _, floor, *sizes = (line.split()[:2] for line in block.strip().splitlines())
        vehicle = Vehicle(length=int(floor[0]), width=int(floor[1]))
        yield _problem(vehicle, Counter((int(length), int(width)) for length, width in sizes), turn)


def read_trucks(file: Path) -> Problem:
    """An order of Alonso, Alvarez-Valdes, Iori and Parreño, which lists layers and leaves the stacking open.

    Here each delivery day's layers are stacked in the order listed, up to the truck's height, and the day
    is the stop. Layers that overhang their pallet are taken to fit on it.
    """
    tables = {}
    for part in file.read_text().split("#")[1:]:
        heading, *rows = part.strip().splitlines()
        tables[heading.split()[0]] = [[float(cell) for cell in row.split()] for row in rows]
    _, width, length, base_height, base_weight = tables["pallets"][0]
    _, truck_width, truck_length, headroom, payload, front, rear, on_front, on_rear = tables["trucks"][0]
    layers = {row[0]: row for row in tables["layers"]}
    stacks: list[list[float]] = []
    for _, day, demand, *_, layer in sorted(tables["products"], key=lambda row: row[1]):
        _, _, _, height, weight, _, per_layer, _ = layers[layer]
        for _ in range(math.ceil(demand / per_layer)):
            if not stacks or stacks[-1][0] != day or stacks[-1][1] + height > headroom:
                stacks.append([day, base_height, base_weight])
            stacks[-1][1] += height
            stacks[-1][2] += weight
    axles = {
        "front": {"position": int(front), "max_weight": on_front},
        "rear": {"position": int(rear), "max_weight": on_rear},
    }
    pallets = [
        Pallet(id=str(n), length=int(length), width=int(width), weight=round(weight, 2), stop=int(day) + 1)
        for n, (day, _, weight) in enumerate(stacks)
    ]
    vehicle = Vehicle(length=int(truck_length), width=int(truck_width), max_weight=payload, axles=axles)
    return Problem(vehicle=vehicle, pallets=pallets)
