"""Is it a fractional Brownian surface, and at which scales does it depart from one?"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grid import Grid
from ..nulltest.inference import misfits
from ..quantisation import before_rounding
from ..runtime.progress import Progress
from ..scaling.uncertainty import VariogramErrors
from ..scaling.variogram import Variogram

FIT_CELLS = 16
TOLERANCE = 0.1  # of the logarithm of the variogram, which is 5% of the height differences

_TWINS = 199


@dataclass(frozen=True, eq=False)
class BrownianFit:
    """The DEM against the fractional Brownian surface that matches it up to ``fit_lag``.

    ``ratio`` is the DEM's typical height difference over that surface's, at each ``distance``.
    ``band`` holds 95% of such surfaces' own ratios, and ``departs`` marks where the DEM's is both
    significant and over 5% from their median.
    """

    p_value: float
    hurst: float
    fit_lag: float
    distance: np.ndarray
    ratio: np.ndarray
    band: np.ndarray
    departs: np.ndarray


def fit_brownian(
    curve: Variogram, valid: np.ndarray, grid: Grid, step: float, seed: int, progress: Progress
) -> BrownianFit:
    """``step`` is what the heights were rounded to, in the unit of ``curve``."""
    spacing, x = grid.mean_spacing(valid), np.log(curve.distance)
    short = curve.distance <= FIT_CELLS * max(spacing)
    observed = np.log(np.maximum(before_rounding(curve.variance, step), 1e-300))
    hurst = float(np.polyfit(x[short], observed[short], 1)[0] / 2)
    errors = VariogramErrors(valid, spacing, curve.distance, _TWINS, seed, progress)
    curves = np.vstack([observed, errors.log_errors(float(np.clip(hurst, 0.05, 0.97)))])
    # Each twin is fitted as the DEM was, so that the error of H counts for them too.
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
