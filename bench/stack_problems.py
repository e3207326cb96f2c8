"""Generated stack problems, in the paper's container of 587 x 233 x 220 cm."""

import random

from solvers.stack.problem import Problem

# Cells along the length, across and upwards. The first two are the paper's sizes.
SHAPES = {24: (3, 2, 4), 72: (6, 4, 3), 600: (20, 6, 5), 8000: (50, 20, 8)}


def cartons(shape: tuple[int, int, int], rng: random.Random, payload_per_cell: float = 62) -> Problem:
    """A quarter more boxes than cells, of 20 to 120 kg, so that payload and strength both bind."""
    rows, across, high = shape
    cells = rows * across * high
    height = 220 // high
    boxes = [
        {
            "id": f"C{n + 1}",
            "weight": round(rng.uniform(20, 120), 1),
            "max_load": round(rng.uniform(10, 80) * max(4, high)),
            "fragility": rng.choice((1, 2, 3)),
        }
        for n in range(cells + cells // 4)
    ]
    room = {"length": 587, "width": 233, "height": 220}
    return Problem.model_validate(
        {
            "container": {**room, "max_weight": payload_per_cell * cells, "max_offset": 10},
            "box": {"length": 5870 // rows / 10, "width": 2330 // across / 10, "height": height},
            "levels": [{"min_crush": height / 50, "max_crush": height / 7, "noise": (-0.4, 0.4)}] * high,
            "boxes": boxes,
        }
    )
