"""The background's spectrum, followed as fans start and stop, and what stands out of it."""

import numpy as np
from numpy.typing import NDArray

from voice.hearing.spectrum import BANDS, SILENCE, Frames

_RECENT = 12  # Frames that show that the noise has dropped.
_STEADY = 60  # Frames without change that make a sound background. No vowel is held that long.
_MEMORY = 100  # Frames over which a slow drift is followed.
_DROP = 0.6  # Nepers of power, about 2.5 dB.
_STEADY_SPREAD = 0.5
_ABOVE_NOISE = 0.4
_BELOW_PEAK = 10 ** (-40 / 10)


def prominence(power: Frames, noise: Frames) -> Frames:
    """For each frame, the log-likelihood ratio per band of sound over noise alone (Sohn's test)."""
    ratio = np.maximum(power / noise, 1)
    return np.asarray((ratio - 1 - np.log(ratio)).mean(axis=-1))


def sounding(power: Frames, noise: Frames) -> NDArray[np.bool_]:
    """Which frames stand out of the noise, and are more than an echo of the loudest."""
    smooth = power.copy()
    smooth[1:-1] = (power[:-2] + power[1:-1] + power[2:]) / 3
    smooth[0], smooth[-1] = power[:3].mean(axis=0), power[-3:].mean(axis=0)
    energy = smooth.sum(axis=1)
    return np.asarray((prominence(smooth, noise) > _ABOVE_NOISE) & (energy > energy.max() * _BELOW_PEAK))


def quietest(power: Frames) -> Frames:
    """The background of a whole recording: the frames that resemble its quietest stretch."""
    span = min(_RECENT, len(power))
    first = int(np.convolve(np.log(power).mean(axis=1), np.ones(span), "valid").argmin())
    noise = power[first : first + span].mean(axis=0)
    alike = power[prominence(power, noise) < _ABOVE_NOISE / 2]
    return np.asarray(alike.mean(axis=0) if len(alike) > span else noise)


class NoiseTracker:
    """Believes a drop at once, a drift gradually, and a rise only when it has held steady."""

    def __init__(self) -> None:
        self.power: Frames = np.full(BANDS, SILENCE, np.float32)
        self._history: Frames = np.empty((0, BANDS), np.float32)
        self._frames_averaged = 0

    def update(self, frames: Frames) -> bool:
        """Takes the next few frames. Returns whether the noise has just dropped."""
        self._history = np.concatenate([self._history, frames])[-_STEADY:]
        recent = self._history[-_RECENT:].mean(axis=0)
        if len(self._history) <= _RECENT:
            self.adopt(recent)
        elif np.log(self.power / recent).mean() > _DROP:
            self.adopt(recent)
            return True
        elif prominence(recent, self.power) < _ABOVE_NOISE / 4:
            # The middle of the recent frames is clear of both a word's tail and the next one's onset.
            middle = self._history[-_RECENT // 2 - len(frames) : -_RECENT // 2].mean(axis=0)
            self._frames_averaged = min(self._frames_averaged + len(frames), _MEMORY)
            self.power = self.power + (middle - self.power) * (len(frames) / self._frames_averaged)
        elif self._is_steady():
            self.adopt(self._history[-_STEADY // 2 :].mean(axis=0))
        return False

    def adopt(self, power: Frames) -> None:
        self.power = power
        self._frames_averaged = _RECENT

    def _is_steady(self) -> bool:
        if len(self._history) < _STEADY:
            return False
        blocks = np.log(self._history.reshape(-1, 6, BANDS // 4, 4).mean(axis=(1, 3)))
        return bool(blocks.std(axis=0).max() < _STEADY_SPREAD)
