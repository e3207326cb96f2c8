"""`coldpick voice enrol`"""

from pathlib import Path

import click

from voice.hearing.templates import Profile
from voice.hearing.templates.folder import read_folder


@click.command("enrol")
@click.option(
    "--profile",
    "path",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The profile to write.",
)
@click.option(
    "--from",
    "folder",
    required=True,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder of recordings named WORD_ANYTHING.wav, such as 7_first.wav or ready_2.wav.",
)
@click.option("--word", help="Retrain or add only this word, and keep the rest of the profile.")
def command(path: Path, folder: Path, word: str | None) -> None:
    """Teach Coldpick an operator's voice."""
    if word is None:
        recordings = read_folder(folder)
        profile = Profile.build(recordings)
    else:
        word = word.lower()
        recordings = read_folder(folder, only=word)
        profile = Profile.load(path).replace(word, recordings[word])
    profile.save(path)
    takes = sum(map(len, recordings.values()))
    click.echo(f"Enrolled {', '.join(sorted(recordings))} in {path}. Recordings used: {takes}.")
