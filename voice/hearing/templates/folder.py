"""Enrolment recordings from a folder of files named WORD_ANYTHING.wav."""

from pathlib import Path

from voice.errors import VoiceError
from voice.hearing.templates.takes import Recording
from voice.wav import read_wav


def read_folder(folder: Path, only: str | None = None) -> dict[str, list[Recording]]:
    """The recordings of each word, or of the word `only`."""
    recordings: dict[str, list[Recording]] = {}
    for path in sorted(folder.iterdir()):
        word = path.stem.partition("_")[0].strip().lower()
        # Hidden files include the "._" companions that macOS leaves on a memory stick.
        if path.suffix.lower() == ".wav" and not word.startswith(".") and only in (None, word):
            recordings.setdefault(word, []).append(Recording(read_wav(path), str(path)))
    if not recordings:
        raise VoiceError(f"{folder} holds no recordings named {only or 'WORD'}_ANYTHING.wav.")
    return recordings
