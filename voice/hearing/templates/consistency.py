"""Finds the take in which the operator coughed, or said another word."""

from collections.abc import Collection, Mapping, Sequence

from voice.hearing.templates.takes import Recording, check_take


def check_consistency(recordings: Mapping[str, Sequence[Recording]], words: Collection[str]) -> None:
    for word in sorted(words):
        for recording in recordings[word]:
            check_take(word, recording)
