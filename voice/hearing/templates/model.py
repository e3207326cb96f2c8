"""A profile's takes as templates, and how they would sound in the noise of the moment."""

from collections.abc import Sequence

import numpy as np

from voice.hearing.spectrum import Frames
from voice.hearing.templates.features import features, floor
from voice.hearing.templates.kernels import Indices, align, distances, product
from voice.hearing.templates.profile import Profile
from voice.hearing.templates.takes import Take, check_take

OWN = 0.5
SHRINK = 0.5
GAP = 2


class Templates:
    """All takes end to end. Template k is the word `words[k]`, with the states bounds[k] to bounds[k + 1]."""

    def __init__(self, profile: Profile) -> None:
        takes = {word: [check_take(word, take) for take in profile.takes[word]] for word in profile.takes}
        flat = [take for group in takes.values() for take in group]
        self.words = np.array([word for word, group in takes.items() for _ in group])
        self.level = float(np.median([take.level for take in flat]))
        self.bounds = np.cumsum([0, *(len(take.power) for take in flat)])
        self._power = np.concatenate([np.pad(take.power, ((GAP, GAP), (0, 0))) for take in flat])
        self._inner = np.concatenate(
            [np.arange(self.bounds[k], self.bounds[k + 1]) + GAP * (2 * k + 1) for k in range(len(flat))]
        )
        most = max(len(g) for g in takes.values())
        peers, at = [], 0
        for group in takes.values():
            p = _peers(group) + at
            at += len(p)
            peers.append(p[:, np.arange(most) % len(group)])
        self._peers = np.concatenate(peers)

    def adapted(self, noise: Frames):
        own = features(self._power + noise)[self._inner]
        mean = own[self._peers].mean(axis=1)
        residual = own - mean
        cov = product(np.ascontiguousarray(residual.T), residual).astype(np.float64) / len(own)
        scale = np.trace(cov) / len(cov) + 1e-4
        values, vectors = np.linalg.eigh((1 - SHRINK) * cov / scale + SHRINK * np.eye(len(cov)))
        white = np.ascontiguousarray(vectors / np.sqrt(values), np.float32)
        self.spread = float(np.linalg.norm(product(residual, white), axis=1).mean())
        return product(mean + OWN * residual, white), white


def _peers(takes: Sequence[Take]) -> Indices:
    """For each frame of a word's takes, the matching frame in every take."""
    shapes = [features(take.power + floor()) for take in takes]
    starts = np.cumsum([0, *map(len, shapes)])
    return np.concatenate(
        [np.stack([align(distances(a, b))[1] + s for b, s in zip(shapes, starts)], axis=1) for a in shapes]
    )
