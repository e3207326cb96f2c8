"""Cepstra of band power: the space in which speech is compared."""

import numpy as np

from voice.hearing.spectrum import BANDS, Frames
from voice.hearing.templates.kernels import product

CEPSTRA = 16
LIFTER = 0.5
ENERGY = 0.7
SLOPE = 2.5
RANGE = 35
TILT = 1.0


def floor() -> Frames:
    """Detail further below the speech level than this is the room's, not the word's. Speech falls with pitch."""
    shape = np.exp(-TILT * np.linspace(-1, 1, BANDS))
    return np.asarray(10 ** (-RANGE / 10) * shape, np.float32)


def _cosines() -> Frames:
    order = np.arange(CEPSTRA)
    weights = (1 + order) ** LIFTER
    weights[0] = ENERGY
    return np.asarray(
        np.cos(np.pi * np.outer(np.arange(BANDS) + 0.5, order) / BANDS) * weights / BANDS, np.float32
    )


def features(power: Frames) -> Frames:
    """Each frame's cepstrum and its slope over 50 ms."""
    cepstra = product(np.log(power), _cosines())
    padded = np.pad(cepstra, ((2, 2), (0, 0)), mode="edge")
    slope = (2 * (padded[4:] - padded[:-4]) + padded[3:-1] - padded[1:-3]) * (SLOPE / 10)
    return np.concatenate([cepstra, slope], axis=1)
