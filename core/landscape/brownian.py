"""Tests whether a DEM's variogram is that of a fractional Brownian surface, and finds where not.

See question 1 of docs/methods/landscape-test.md.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grid import Grid
from ..nulltest.inference import misfits
from ..quantisation import before_rounding
from ..results.result import Result
from ..runtime.progress import Progress
from ..scaling.uncertainty import VariogramErrors
from ..scaling.variogram import Variogram

FIT_CELLS = 16  # the longest lag that the power law is fitted to
TOLERANCE = 0.1  # of the logarithm of the variogram, which is 5% of the height differences

_REALISATIONS = 199  # so the least p-value is 0.005
_HURST_RANGE = (0.05, 0.97)  # of the simulated surfaces


@dataclass(frozen=True, eq=False)
class BrownianFit(Result):
    """A DEM's variogram against a fractional Brownian surface's: the landscape test's first answer.

    A power law is fitted to the variogram at lags of up to 16 cells, and extended to all lags.

    Attributes
    ----------
    p_value : float
        At 0.05 or less, the DEM is not a fractional Brownian surface. It is 1 if no lag is more
        than 5% from such a surface.
    hurst : float
        The Hurst exponent H of the power law.
    fit_lag : float
        The longest lag that was fitted, in the grid's unit of length.
    distance : ndarray, shape (lags,)
        The lags, in the grid's unit of length.
    ratio : ndarray, shape (lags,)
        The DEM's RMS height difference over the power law's, at each lag.
    band : ndarray, shape (2, lags)
        The lower and upper limits that hold 95% of the same ratio on simulated surfaces.
    departs : ndarray of bool, shape (lags,)
        Where the DEM's ratio is significantly more than 5% from the simulated surfaces' median.
    """

    p_value: float
    hurst: float
    fit_lag: float
    distance: np.ndarray
    ratio: np.ndarray
    band: np.ndarray
    departs: np.ndarray

    _columns = ("distance", "ratio", "departs")


def fit_brownian(
    curve: Variogram, valid: np.ndarray, grid: Grid, step: float, seed: int, progress: Progress
) -> BrownianFit:
    """Compare the residuals of ``curve`` from a power law with those of simulated variograms.

    ``step`` is what the elevations were rounded to, in the height unit of ``curve``.
    """
    spacing, x = grid.mean_spacing(valid), np.log(curve.distance)
    short = curve.distance <= FIT_CELLS * max(spacing)
    observed = np.log(np.maximum(before_rounding(curve.variance, step), 1e-300))
    hurst = float(np.polyfit(x[short], observed[short], 1)[0] / 2)
    errors = VariogramErrors(valid, spacing, curve.distance, _REALISATIONS, seed, progress)
    curves = np.vstack([observed, errors.log_errors(float(np.clip(hurst, *_HURST_RANGE)))])
    # Each realisation is fitted as the DEM was, so that the error of H counts for them too.
    slope, level = np.polyfit(x[short], curves[:, short].T, 1)
    residuals = curves - level[:, None] - slope[:, None] * x
    p_values = misfits(residuals, TOLERANCE)
    return BrownianFit(
        p_value=float(p_values.min()),
        hurst=hurst,
        fit_lag=float(curve.distance[short][-1]),
        distance=curve.distance,
        ratio=np.exp(residuals[0] / 2),
        band=np.exp(np.quantile(residuals[1:], [0.025, 0.975], axis=0) / 2),
        departs=p_values <= 0.05,
    )
