"""Fits a power law by least squares on the logarithms."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .results.result import Result
from .text import tr

NO_INTERVAL = (math.nan, math.nan)


@dataclass(frozen=True, eq=False)
class PowerLaw(Result):
    """A power law, ``y = exp(intercept) * x**slope``, with the points that it was fitted to.

    If there is no fit, its numbers are NaN and ``reason`` says why.

    Attributes
    ----------
    slope : float
        The exponent, which is the slope on log–log axes.
    intercept : float
        The natural logarithm of y where x is 1.
    interval : tuple of float
        The slope's 95% confidence interval. It is the regression's, which assumes independent
        points, unless the result that holds this fit says otherwise.
    r_squared : float
        The share of the variance of log y that the fit explains.
    x, y : ndarray
        All the points that were offered, in their own units.
    used : ndarray of bool
        Which of those points were fitted.
    reason : str
        Why there is no fit. Empty if there is one.
    """

    slope: float
    intercept: float
    interval: tuple[float, float]
    r_squared: float
    x: np.ndarray
    y: np.ndarray
    used: np.ndarray
    reason: str = ""

    _columns = ("x", "y", "used")

    @property
    def defined(self) -> bool:
        """Whether there is a fit."""
        return not self.reason

    @property
    def count(self) -> int:
        """The number of points that were fitted."""
        return int(np.count_nonzero(self.used))

    @property
    def x_range(self) -> tuple[float, float]:
        """The least and greatest x that were fitted, or NaN if none was."""
        fitted = self.x[self.used]
        return (float(fitted.min()), float(fitted.max())) if fitted.size else NO_INTERVAL

    def predict(self, x: ArrayLike) -> np.ndarray:
        """Evaluate the power law.

        Parameters
        ----------
        x : array_like
            Positive values, in the unit of the fitted x.

        Returns
        -------
        ndarray
            The law's y at each, in the unit of the fitted y.
        """
        return np.exp(self.intercept + self.slope * np.log(x))


def as_floats(values: ArrayLike) -> np.ndarray:
    """In double precision, with NaN where ``values`` is masked."""
    if isinstance(values, np.ma.MaskedArray):
        return np.ma.filled(values.astype(float), np.nan)
    return np.asarray(values, float)


def fit_power_law(
    x: ArrayLike,
    y: ArrayLike,
    *,
    low: float | None = None,
    high: float | None = None,
    min_points: int = 3,
) -> PowerLaw:
    """Fit a power law, y ∝ x^slope, by least squares on the logarithms.

    Points whose x or y is not positive and finite are left out.

    Parameters
    ----------
    x, y : array_like
        The points, as two arrays of one length, in any units.
    low, high : float, optional
        The least and greatest x to fit, in the unit of x. By default there is no limit.
    min_points : int, default 3
        With fewer points than this, there is no fit.

    Returns
    -------
    PowerLaw
        The fit. If there is none, its ``defined`` is False and its ``reason`` says why.

    References
    ----------
    Ordinary least squares, with Student's t for the interval, as in ``scipy.stats.linregress``.

    Examples
    --------
    >>> round(core.fit_power_law([1, 2, 4], [3, 12, 48]).slope, 9)
    2.0
    """
    from scipy.special import stdtrit

    xs, ys = as_floats(x), as_floats(y)
    if xs.shape != ys.shape:
        message = tr(
            "There must be as many values of one quantity as of the other, not {x} and {y}."
        )
        raise InputError(message.format(x=xs.shape, y=ys.shape))
    used = np.isfinite(xs) & np.isfinite(ys) & (xs > 0) & (ys > 0)
    # A limit that names a point's own value must keep it, whatever the rounding.
    if low is not None:
        used &= xs >= low * (1 - 1e-9)
    if high is not None:
        used &= xs <= high * (1 + 1e-9)
    log_x, log_y = np.log(xs[used]), np.log(ys[used])
    count = log_x.size

    reason = ""
    if count < max(min_points, 2):
        reason = tr("a fit needs at least {needed} points, and there are {count}").format(
            needed=max(min_points, 2), count=count
        )
    elif np.ptp(log_x) < 1e-9:
        reason = tr("all the points have the same size, so they give no slope")
    if reason:
        return PowerLaw(math.nan, math.nan, NO_INTERVAL, math.nan, xs, ys, used, reason)

    across, up = log_x - log_x.mean(), log_y - log_y.mean()
    spread_x, spread_y = np.sum(across * across), np.sum(up * up)
    slope = float(np.sum(across * up) / spread_x)
    unexplained = float(np.sum((up - slope * across) ** 2))
    margin = math.nan
    if count > 2:
        margin = float(stdtrit(count - 2, 0.975)) * math.sqrt(unexplained / (count - 2) / spread_x)
    return PowerLaw(
        slope=slope,
        intercept=float(log_y.mean() - slope * log_x.mean()),
        interval=(slope - margin, slope + margin),
        r_squared=float(1 - unexplained / spread_y) if spread_y > 0 else math.nan,
        x=xs,
        y=ys,
        used=used,
    )
