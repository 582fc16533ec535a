"""Surfaces of known grain, made with none of the plugin's generators."""

import numpy as np
from scipy import fft


def stretched(shape, ratio, azimuth, seed, *, hurst=0.7, cell=(1.0, 1.0), finer=2):
    """A fractal that is ``ratio`` times as long towards ``azimuth``, on a north-up grid.

    It is a part of a larger torus, sampled from a ``finer`` grid, as a survey samples the ground.
    ``cell`` is (dx, dy).
    """
    rows, columns = (fft.next_fast_len(finer * side * 5 // 4, True) for side in shape)
    east, north = fft.rfftfreq(columns, cell[0]), -fft.fftfreq(rows, cell[1])[:, None]
    sine, cosine = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
    squared = (ratio * (east * sine + north * cosine)) ** 2 + (east * cosine - north * sine) ** 2
    squared[0, 0] = np.inf
    noise = fft.rfft2(np.random.default_rng(seed).standard_normal((rows, columns), np.float32))
    field = fft.irfft2(noise * squared.astype(np.float32) ** (-(hurst + 1) / 2), (rows, columns))
    return field[::finer, ::finer][: shape[0], : shape[1]].copy()


def turning_azimuth(column, side):
    """From 20° at the west edge to 140° at the east."""
    return 20 + 120 * column / side


def turning(side, ratio, seed):
    """The same noise, stretched in each column towards ``turning_azimuth``."""
    wanted, step = turning_azimuth(np.arange(side) + 0.5, side), 10
    return sum(
        np.maximum(1 - np.abs(wanted - azimuth) / step, 0)
        * stretched((side, side), ratio, azimuth, seed, finer=1)
        for azimuth in range(20, 141, step)
    )


def angle_between(one, other):
    """In degrees, between two lines that have no head or tail."""
    return np.abs((np.subtract(one, other) + 90) % 180 - 90)
