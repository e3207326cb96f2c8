"""Loads a plan box by box, sharing no code with the searches."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from solvers.stack.plan import Cell
from solvers.stack.problem import SLACK, Box, Problem

_LENIENT = 1 + 2 * SLACK  # the searches add the same weights in another order


def faults(problem: Problem, cells: Sequence[Cell]) -> Iterator[str]:
    waiting = {box.id: box for box in problem.boxes}
    shape = problem.shape
    columns: defaultdict[tuple[int, int], list[Box]] = defaultdict(list)
    reached: defaultdict[int, int] = defaultdict(int)  # the row nearest the doors, in each line
    for box, x, y, level in cells:
        if waiting.pop(box.id, None) != box:
            yield f"{box.id} is loaded twice, or is not in the problem"
        if not all(1 <= at <= most for at, most in zip((x, y, level), shape, strict=True)):
            yield f"{box.id} is outside the container"
        if level <= len(columns[x, y]):
            yield f"{box.id} goes into a cell that is taken"
        if level > len(columns[x, y]) + 1:
            yield f"{box.id} has nothing to rest on"
        if x < reached[y]:
            yield f"{box.id} goes behind a box that is already loaded"
        reached[y] = max(x, reached[y])
        columns[x, y].append(box)
    for column in columns.values():
        above = 0.0
        for box in reversed(column):
            if above > box.max_load * _LENIENT:
                yield f"{box.id} carries {above:g}, more than its {box.max_load:g}"
            above += box.weight

    room = problem.container
    weight = sum(cell.box.weight for cell in cells)
    if weight > room.max_weight * _LENIENT:
        yield f"the load weighs {weight:g}, more than {room.max_weight:g}"
    moment = sum(((cell.x - 0.5) * problem.box.length - room.length / 2) * cell.box.weight for cell in cells)
    if abs(moment) > (room.max_offset + 2 * SLACK * room.length) * weight:
        yield f"the centre of gravity is {abs(moment) / weight:g} from the middle"
