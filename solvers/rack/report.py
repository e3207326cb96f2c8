"""A plan as JSON for programs and as text for people."""

import json

from solvers.rack.lanes import DOCK, Move
from solvers.rack.plan import Plan


def as_json(plan: Plan) -> str:
    steps = [
        [{"pallet": m.pallet, "from": str(m.source), "to": str(m.target)} for m in s] for s in plan.steps
    ]
    return json.dumps(
        {
            "reshuffles": plan.effort.reshuffles,
            "through_aisle": plan.effort.through_aisle,
            "lower_bound": plan.lower_bound,
            "proved": plan.proved,
            "steps": steps,
        }
    )


def as_text(plan: Plan) -> str:
    rows = [("step", "move", "pallet", "from", "to")]
    for number, moves in enumerate(plan.steps, 1):
        for index, move in enumerate(moves):
            cells = (_printable(str(cell)) for cell in move)
            rows.append(("" if index else str(number), _verb(move), next(cells), next(cells), next(cells)))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join([*lines, _summary(plan)])


def _verb(move: Move) -> str:
    if DOCK in (move.source, move.target):
        return "store" if move.source == DOCK else "retrieve"
    return "reshuffle" if move.is_reshuffle else "put back"


def _printable(text: str) -> str:
    """Scanned ids can hold control characters, which a terminal would obey."""
    return text if text.isprintable() else repr(text)


def _summary(plan: Plan) -> str:
    count, through_aisle, _ = plan.effort
    if not count:
        return "No reshuffles."
    verdict = "proved optimal" if plan.proved else f"the lower bound is {plan.lower_bound}"
    return f"{count} reshuffle{'s' * (count > 1)}, {through_aisle} through the aisle; {verdict}."
