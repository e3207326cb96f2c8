"""A word's takes as templates, and how they would sound in the noise of the moment."""

from collections.abc import Sequence

import numpy as np

from voice.hearing.spectrum import Frames
from voice.hearing.templates.features import CONTEXT, features
from voice.hearing.templates.kernels import Indices, align, distances, project, towards_mean
from voice.hearing.templates.takes import Take

# A few takes are a poor sample, so each keeps only this share of its departure from the word's mean.
_INDIVIDUALITY = 0.6
_SHRINKAGE = 0.15


class Word:
    """The takes end to end, one state a frame. Take k has the states from bounds[k] to bounds[k + 1]."""

    def __init__(self, token: str, takes: Sequence[Take]) -> None:
        self.token = token
        self.bounds: Indices = np.cumsum([0, *(len(take.power) for take in takes)])
        # Silence between the takes gives their first and last frames true slopes.
        self._power = np.concatenate([np.pad(take.power, ((CONTEXT, CONTEXT), (0, 0))) for take in takes])
        self._spoken = np.concatenate([np.pad(np.ones(len(take.power), bool), CONTEXT) for take in takes])
        shapes = np.split(features(self._power)[self._spoken], self.bounds[1:-1])
        self._peers = np.stack(
            [
                np.concatenate([align(np.sqrt(distances(shape, other)))[1] + first for shape in shapes])
                for other, first in zip(shapes, self.bounds[:-1], strict=True)
            ],
            axis=1,
        )

    def states(self, noise: Frames, colour: Frames | float = 1.0) -> Frames:
        """The states with a gain of `colour` in each band, and `noise` added."""
        own = features(np.asarray(self._power * colour + noise, np.float32))[self._spoken]
        return np.asarray(towards_mean(own, self._peers, _INDIVIDUALITY))

    def departures(self, noise: Frames) -> Frames:
        """How a sample of the takes' frames differ from the word's mean."""
        own = features(self._power + noise)[self._spoken]
        return np.asarray(own - towards_mean(own, self._peers, 0.0))[::2]


def whitening(departures: Frames) -> Frames:
    """A change of axes that discounts the ways in which the operator's takes of one word differ anyway."""
    columns = departures.T.copy()
    scatter = project(columns, columns).astype(np.float64)
    identity = np.eye(len(scatter))
    scatter += identity * 1e-6  # With one take a word there are no departures.
    shrunk = (1 - _SHRINKAGE) * scatter / scatter.diagonal().mean() + _SHRINKAGE * identity
    return np.linalg.inv(np.linalg.cholesky(shrunk)).astype(np.float32, order="C")
