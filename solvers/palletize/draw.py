"""A plan as text: the floor at the end of each period, and the loads that made it."""

from collections.abc import Mapping

from solvers.palletize.grid import Grid, Position
from solvers.palletize.plan import Load, Plan
from solvers.palletize.problem import Problem
from solvers.palletize.validate import Standing, replay

ARROWS = {"top": "^", "bottom": "v", "left": "<", "right": ">"}


def draw_plan(problem: Problem, plan: Plan) -> str:
    lines = []
    for period, floor in enumerate(replay(problem, plan.periods)):
        waiting = {at for at, pallet in floor.items() if not pallet.full}
        cells = {}
        for at, pallet in floor.items():
            side = problem.grid.way_out(at, waiting) if pallet.full else None
            cells[at] = f"{_name(pallet)} {pallet.boxes}/{pallet.capacity}" + (
                f" {ARROWS[side]}" if side else ""
            )
        lines += [f"Period {period + 1}", draw_floor(problem.grid, cells)]
        lines += [*_loads(plan.periods[period]), ""]
    lines.append(f"Cost {plan.cost:.12g}")
    if plan.lower_bound is not None:
        lines[-1] += f", lower bound {plan.lower_bound:.12g}, gap {plan.gap:.1%}"
    return "\n".join(lines)


def draw_floor(grid: Grid, cells: Mapping[Position, str]) -> str:
    """Walls are solid, and the sides with an exit are dotted."""
    text = {at: _printable(cells.get(at, "." if grid.limits.get(at, True) else "#")) for at in grid.positions}
    rows, columns = range(1, grid.rows + 1), range(1, grid.columns + 1)
    width = {column: max(2, *(len(text[row, column]) for row in rows)) for column in columns}
    top, bottom = ("." if side in grid.exits else "-" for side in ("top", "bottom"))
    left, right = (":" if side in grid.exits else "|" for side in ("left", "right"))
    inside = sum(width.values()) + 2 * grid.columns
    lines = ["     " + "  ".join(str(column).ljust(width[column]) for column in columns).rstrip()]
    lines.append(f"   +{top * inside}+")
    for row in rows:
        across = "  ".join(text[row, column].ljust(width[column]) for column in columns)
        lines.append(f"{row:>2} {left} {across} {right}")
    return "\n".join([*lines, f"   +{bottom * inside}+"])


def _name(pallet: Standing) -> str:
    return f"[{pallet.box}]" if pallet.product is None else pallet.product


def _loads(loads: list[Load]) -> list[str]:
    parts: dict[Position, list[str]] = {}
    for load in loads:
        fetched = f" + {load.from_inventory} from inventory" if load.from_inventory else ""
        parts.setdefault(load.at, []).append(f"{_printable(load.product)} {load.boxes}{fetched}")
    return [
        f"   row {row}, column {column}: {', '.join(parts[row, column])}" for row, column in sorted(parts)
    ]


def _printable(text: str) -> str:
    return text if text.isprintable() else repr(text)
