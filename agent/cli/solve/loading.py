"""What `solve floor`, `solve cargo` and `solve stack` share: the drawing, the loading sheet and Ctrl-C.

@click.command("floor")
@solve_options(METHODS)
@loading_options
def command(files, as_json, seconds, seed, method, output: Output) -> None:
    solve_loads(
        files,
        Problem,
        lambda problem, watch: solve(problem, method, seconds, seed, watch),
        answer,  # (problem, plan) -> what --json prints, as dicts and lists
        describe,  # (problem, plan) -> LoadPlan
        seconds=seconds,
        as_json=as_json,
        output=output,
    )
"""

import functools
import json
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

import click

from agent.cli.solve.files import Plan, Problem, read_problem
from agent.cli.solve.progress import INTERRUPTED, ctrl_c_stops, run_watched
from agent.loadplan.model import Language, LoadPlan
from agent.loadplan.terminal import as_text
from solvers.errors import ProblemError
from solvers.watch import Watch


@dataclass(frozen=True)
class Output:
    drawing: Path | None = None
    sheet: Path | None = None
    language: Language = "en"


def loading_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds --drawing, --sheet and --language, which reach the command as `output`."""
    where = "as an HTML file, or into a folder when there are several problems."

    @click.option("--drawing", type=click.Path(path_type=Path), help=f"Write the views of the load {where}")
    @click.option("--sheet", type=click.Path(path_type=Path), help=f"Write the loading sheet {where}")
    @click.option(
        "--language",
        type=click.Choice(get_args(Language)),
        default="en",
        show_default=True,
        help="Of the drawing and the loading sheet.",
    )
    @functools.wraps(command)
    def with_output(drawing: Path | None, sheet: Path | None, language: Language, **others: Any) -> None:
        command(output=Output(drawing, sheet, language), **others)

    return with_output


def solve_loads(
    files: Sequence[Path],
    model: type[Problem],
    solve: Callable[[Problem, Watch], Plan],
    answer: Callable[[Problem, Plan], object],
    describe: Callable[[Problem, Plan], LoadPlan],
    *,
    seconds: float,
    as_json: bool,
    output: Output,
) -> None:
    """`solve` runs on a thread of its own, and returns its best plan soon after `watch.stopped`."""
    problems = [read_problem(path, model) for path in files]
    watch = Watch()
    with ctrl_c_stops(watch):
        for path, problem in zip(files, problems, strict=True):
            try:
                plan = run_watched(functools.partial(solve, problem, watch), watch, path.name, seconds)
            except ProblemError as error:
                raise ProblemError(f"{path}: {error}") from None
            if as_json:
                click.echo(json.dumps(answer(problem, plan)))
            else:
                click.echo(as_text(describe(problem, plan), output.language))
            if watch.stopped:
                sys.exit(INTERRUPTED)
