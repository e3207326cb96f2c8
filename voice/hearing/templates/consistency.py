"""Finds the take in which the operator coughed, or said another word."""

from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

import numpy as np

from voice.hearing.templates.features import features
from voice.hearing.templates.kernels import align, distances
from voice.hearing.templates.takes import Recording, TakeError, check_take

# Limits on the distance to the word's nearest other take. Good takes of recorded digits reach 1.5 and 2.1.
_OVER_RIVAL = 1.65  # Times the distance to another word.
_OVER_USUAL = 2.6  # Times that of the operator's median take.
_LEAST_USUAL = 1.6  # Synthetic or copied takes are closer together than any person's.


def check_consistency(recordings: Mapping[str, Sequence[Recording]], words: Collection[str]) -> None:
    """Raises TakeError for the worst take of `words`, if it is unusable or stands far from its fellows."""
    takes = [(word, recording) for word in recordings for recording in recordings[word]]
    shapes = [features(check_take(*take).power)[::2].copy() for take in takes]
    apart = np.full((len(takes), len(takes)), np.inf)
    for a, b in combinations(range(len(takes)), 2):
        apart[a, b] = apart[b, a] = align(np.sqrt(distances(shapes[a], shapes[b])))[0] + 1e-6
    labels = np.array([word for word, _ in takes])
    same = labels[:, None] == labels
    to_own, to_others = np.where(same, apart, np.inf).min(axis=1), np.where(same, np.inf, apart)
    to_rival = to_others.min(axis=1)
    judged = np.isin(labels, list(words)) & np.isfinite(to_own)
    if not judged.any():
        return
    usual = max(float(np.median(to_own[np.isfinite(to_own)])), _LEAST_USUAL)
    oddness = np.where(judged, to_own, 0) / np.minimum(_OVER_RIVAL * to_rival, _OVER_USUAL * usual)
    if oddness.max() <= 1:
        return
    worst = int(oddness.argmax())
    word, recording = takes[worst]
    detail = "is unlike the word's other takes"
    if to_own[worst] > _OVER_RIVAL * to_rival[worst]:
        rival, twin = takes[int(to_others[worst].argmin())]
        detail += f', and sounds like "{rival}" in {twin.name}'
    raise TakeError(word, recording.name, "inconsistent", f"{detail}. Record it again.")
