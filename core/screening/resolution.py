"""How many cells go to one independent height."""

from __future__ import annotations

import numpy as np

from ..quantisation import find_vertical_step
from ..runtime.tilewise import Cells, sample_lines

_LAGS = (1, 2, 3, 4, 6, 8, 12, 16)
_LINES = 128
# Squared second differences grow as lag^2H on any fractal surface, so never faster than this.
_FRACTAL_SLOPE = 2.0
_CLEARLY_SMOOTH = 2.2
_RHYTHM = 16  # columns that are compared; the roughness of real ground changes little over so few
_LEAST_LINES = 32  # which keeps a column's mean from differing twofold by chance


def resolution_of(heights: Cells) -> float:
    """1 where each cell holds information. More where cells are repeated, or vary smoothly.

    Resampling, smoothing and smooth hillslopes all do that, and cannot be told apart here.
    """
    lines = [z.astype(float) for z in sample_lines(heights, _LINES)]
    return max(_smooth_cells(lines), _repeats(lines))


def was_enlarged(heights: Cells) -> bool:
    """Whether cells are repeated, or the surface bends only at every so many rows and columns.

    Interpolation to finer cells does that. Smooth ground bends no more in one column than the next.
    """
    lines = [z.astype(float) for z in sample_lines(heights, _LINES)]
    # Flat roofs repeat heights too, but not every other one.
    return _repeats(lines) >= 2 or all(_bends_in_rhythm(z) for z in lines)


def _bends_in_rhythm(lines: np.ndarray) -> bool:
    # Fourth differences, since cubic interpolation hides its knots from lower ones.
    bends = np.abs(np.diff(lines, 4))
    known = np.count_nonzero(~np.isnan(bends), axis=0)
    profile = np.nansum(bends, axis=0)[known >= _LEAST_LINES] / known[known >= _LEAST_LINES]
    if profile.size < 2 * _RHYTHM:
        return False
    runs = profile[: profile.size // _RHYTHM * _RHYTHM].reshape(-1, _RHYTHM)
    calm, bent = np.quantile(runs, [0.25, 0.9], axis=1)
    return bool(np.mean(2 * calm < bent) > 0.75)


def _smooth_cells(lines: list[np.ndarray]) -> float:
    squares = []
    for lag in _LAGS:
        bends = np.concatenate(
            [
                (z[:, 2 * lag :] - 2 * z[:, lag:-lag] + z[:, : -2 * lag]).ravel()
                for z in lines
                if z.shape[1] > 4 * lag
            ]
            or [[]]
        )
        bends = bends[~np.isnan(bends)]
        if bends.size < 200 or not bends.any():
            break
        squares.append(np.mean(bends**2))
    slopes = np.diff(np.log(squares)) / np.diff(np.log(_LAGS[: len(squares)]))
    if not slopes.size or slopes[0] <= _CLEARLY_SMOOTH:
        return 1.0
    return float(_LAGS[np.argmin(np.append(slopes > _FRACTAL_SLOPE, False))])


def _repeats(lines: list[np.ndarray]) -> float:
    shares = []
    for z in lines:
        steps = np.abs(np.diff(z))
        known, moving = ~np.isnan(steps), steps > 0
        if not moving.any():
            return 1.0
        if find_vertical_step(z) < 0.1 * np.median(steps[moving]):  # chance repeats no height
            shares.append(1 - moving.sum() / known.sum())
        else:
            shares.append(1 - moving.any(axis=0).sum() / known.any(axis=0).sum())
    factor = 1 / (1 - min(shares))
    return round(float(factor), 1) if factor >= 1.25 else 1.0
