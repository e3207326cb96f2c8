from pathlib import Path

import click

from agent.cli.floor.sending import send
from agent.cli.options import data_option
from agent.floor.plan_file import read_plan


@click.command("plan")
@click.argument("file", type=click.Path(path_type=Path))
@data_option
def command(file: Path, data: Path) -> None:
    """Give the agent the boxes still to come, from a CSV file with product, period and boxes."""
    periods = read_plan(file)
    result = send(data, "floor.planned", periods=periods)
    click.echo(f"Boxes planned: {result['boxes']}. Periods: {len(periods)}.")
