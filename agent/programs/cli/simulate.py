import json
import math
import sys
import time
from contextlib import redirect_stdout
from pathlib import Path

import click
from rich.console import Console
from rich.progress import Progress

from agent.adapters.sheets.choices import Choices
from agent.adapters.sheets.files import content_of
from agent.adapters.sheets.history import FORM, read_history
from agent.adapters.store.database import open_to_read
from agent.model.events.orders import OrderReleased
from agent.programs.cli.options import json_option, site_option
from agent.programs.cli.sheet_options import choice_options, echo_findings, echo_understood
from agent.programs.cli.tables import echo_table
from agent.programs.simulation.chart import draw
from agent.programs.simulation.generated import generated_script
from agent.programs.simulation.recorded import recorded_script
from agent.programs.simulation.replay import Result, replay
from agent.programs.simulation.report import cautions, render
from agent.programs.simulation.script import Script
from agent.programs.simulation.study import MINUTES, SLOTS_A_FORKLIFT, Study, slots_of, study
from config.errors import InputError
from config.site import Site
from config.wording import WordedError
from solvers.rack.live.policies import POLICIES

_DAYS = 42
_CHART, _REPORT = Path("simulation.svg"), Path("simulation.html")
_HEADINGS = ("Policy", "Reshuffles", "Per 100 shipped", "Truck minutes", "A truck", "Space used", "Trips")


@click.command("simulate")
@site_option
@click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    help="Replay the history in this data folder. Without it, a season is generated.",
)
@click.option(
    "--days", type=click.IntRange(1, 3650), help=f"The generated season's length.  [default: {_DAYS}]"
)
@click.option("--seed", type=int, help="Which season to generate.  [default: 0]")
@click.option(
    "--history",
    type=click.Path(path_type=Path),
    help="Replay this sheet of past receipts and shipments, and write a report.",
)
@click.option(
    "--report",
    type=click.Path(dir_okay=False, path_type=Path),
    help=f"For --history: the HTML report to write.  [default: {_REPORT}]",
)
@click.option(
    "--minutes",
    type=click.FloatRange(0, 10_000, min_open=True),
    help=f"For --history: the time after which the rest is left out.  [default: {MINUTES}]",
)
@click.option(
    "--forklifts",
    type=click.IntRange(1, 999),
    help=f"[default: one for each {SLOTS_A_FORKLIFT} slots, or as many as a sheet's busiest day needs]",
)
@click.option(
    "--chart",
    type=click.Path(dir_okay=False, path_type=Path),
    help=f"The SVG picture to write.  [default: {_CHART}, or none with --history]",
)
@choice_options
@json_option
def command(
    site: Site,
    data: Path | None,
    days: int | None,
    seed: int | None,
    history: Path | None,
    report: Path | None,
    minutes: float | None,
    forklifts: int | None,
    chart: Path | None,
    choices: Choices,
    as_json: bool,
) -> None:
    """Compare the planner with three other policies, on the site's history or a generated season."""
    if (data or history) and (days is not None or seed is not None):
        raise InputError("--days and --seed are for a generated season; a history is replayed whole")
    if data and history:
        raise InputError("give --data or --history, not both")
    if not history and (report or minutes or choices != Choices()):
        raise InputError("--report, --minutes and the flags that explain a sheet are for --history")
    report, chart = (report or _REPORT, chart) if history else (None, chart or _CHART)
    _require_writable("--chart", chart, ".svg")
    _require_writable("--report", report, ".html")
    language, is_complete, page = site.site.language, True, ""
    if history:
        done = _study(site, history, choices, forklifts, minutes or MINUTES)
        results, is_complete, page = done.results, done.is_whole, render(done, history.name, language)
        for caution in cautions(done, language):
            click.echo(caution.say(language), err=True)
    else:
        script = _script(site, data, days or _DAYS, seed or 0)
        results = _replay_all(site, script, forklifts or math.ceil(slots_of(site) / SLOTS_A_FORKLIFT))
    if as_json:
        click.echo(json.dumps([_figures(result) | {"complete": is_complete} for result in results]))
    else:
        _echo(results)
    if chart:
        _write(chart, draw(results, site.id, language, recorded=bool(data or history)), "Drawn in")
    if report:
        _write(report, page, "The report is in")


def _require_writable(flag: str, path: Path | None, suffix: str) -> None:
    if path and (path.suffix.lower() != suffix or not path.parent.is_dir()):
        raise InputError(f"{flag} should name an {suffix} file in a folder that exists, not {path}")


def _write(path: Path, text: str, told: str) -> None:
    try:
        path.write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    click.echo(f"{told} {path}", err=True)


def _study(site: Site, sheet: Path, choices: Choices, forklifts: int | None, minutes: float) -> Study:
    language, began = site.site.language, time.monotonic()
    movements, account = read_history(content_of(sheet), site, language, choices)
    fields = {column.key: column.name(language) for column in FORM.columns}
    if account.problems:
        with redirect_stdout(sys.stderr):
            echo_understood(account, fields, language)
    echo_findings(account, fields, language)
    if account.problems:
        sys.exit(1)
    with _progress() as progress:
        bar = progress.add_task(sheet.name, total=1)
        try:
            return study(
                site,
                movements,
                forklifts,
                minutes,
                lambda share: progress.update(bar, completed=share),
                time.monotonic() - began,
            )
        except WordedError as error:
            raise InputError(error.phrase.say(language)) from None


def _progress() -> Progress:
    console = Console(stderr=True)
    return Progress(console=console, transient=True, disable=not console.is_terminal)


def _script(site: Site, data: Path | None, days: int, seed: int) -> Script:
    if data:
        with open_to_read(data, site.id) as db:
            script = recorded_script(db, site)
    else:
        script = generated_script(site, days, seed)
    if not any(isinstance(event, OrderReleased) for _, event in script):
        raise InputError(
            f"no pallet has been shipped in {data} yet; leave out --data to generate a season"
            if data
            else f"no truck comes in {days} days; give more --days"
        )
    return script


def _replay_all(site: Site, script: Script, forklifts: int) -> list[Result]:
    with _progress() as progress:

        def run(policy: str) -> Result:
            bar = progress.add_task(policy, total=len(script))
            return replay(site, script, policy, forklifts, lambda: progress.advance(bar))

        return [run(policy) for policy in POLICIES]


def _figures(result: Result) -> dict[str, object]:
    return {
        "policy": result.policy,
        "shipped": result.shipped,
        "trucks": len(result.truck_minutes),
        "reshuffles": result.reshuffles,
        "housekeeping": result.housekeeping,
        "trips": result.trips,
        "forklift_hours": round(result.forklift_minutes / 60, 1),
        "truck_minutes": round(sum(result.truck_minutes)),
        "space_used": round(result.space_used, 1),
        "unstored": result.unstored,
    }


def _echo(results: list[Result]) -> None:
    click.echo(f"{results[0].shipped} pallets shipped on {len(results[0].truck_minutes)} trucks.\n")
    rows = [
        (
            result.policy,
            result.reshuffles,
            f"{result.per_100_shipped:.1f}",
            f"{sum(result.truck_minutes):.0f}",
            f"{result.minutes_a_truck:.1f} min",
            f"{result.space_used:.0f} %",
            result.trips,
        )
        for result in results
    ]
    echo_table(_HEADINGS, rows, "")
    if unstored := max(result.unstored for result in results):
        click.echo(f"\nAt the end, {unstored} pallets had no slot: the racks are too few for this work.")
