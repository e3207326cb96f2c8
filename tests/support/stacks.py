"""Small stack problems, and their optimum by enumeration."""

import itertools
import random

from solvers.stack.plan import Cell, measure
from solvers.stack.problem import Problem
from solvers.stack.validate import faults


def stack_file(shape, boxes, max_weight=1000, max_offset=100, noise=(0, 0), spare_length=0):
    """`boxes` holds (weight, max_load) or (weight, max_load, fragility). Each is a cube of side 10."""
    rows, across, high = shape
    room = {"length": 10 * rows + spare_length, "width": 10 * across, "height": 10 * high}
    keys = ("weight", "max_load", "fragility")
    return {
        "container": {**room, "max_weight": max_weight, "max_offset": max_offset},
        "box": {"length": 10, "width": 10, "height": 10},
        "levels": [{"min_crush": 0.5, "max_crush": 2.5, "noise": noise} for _ in range(high)],
        "boxes": [{"id": f"b{n}", **dict(zip(keys, box, strict=False))} for n, box in enumerate(boxes)],
    }


def stack_problem(*args, **options):
    return Problem.model_validate(stack_file(*args, **options))


def random_boxes(count, seed):
    rng = random.Random(seed)
    return [(rng.randint(10, 90) / 10, rng.randint(0, 20), rng.randint(1, 3)) for _ in range(count)]


def best_volume(problem):
    rows, across, high = problem.shape
    columns = list(itertools.product(range(1, rows + 1), range(1, across + 1)))
    best = 0
    for heights in itertools.product(range(high + 1), repeat=len(columns)):
        places = [(*at, level) for at, h in zip(columns, heights, strict=True) for level in range(1, h + 1)]
        for boxes in itertools.permutations(problem.boxes, len(places)):
            cells = [Cell(box, *place) for box, place in zip(boxes, places, strict=True)]
            if cells and not any(faults(problem, cells)):
                best = max(best, measure(problem, cells).volume)
    return best
