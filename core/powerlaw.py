"""The one power-law fit."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .text import tr

NO_INTERVAL = (math.nan, math.nan)


@dataclass(frozen=True, eq=False)
class PowerLaw:
    """``y = exp(intercept) * x**slope``, fitted by least squares on the logarithms.

    ``x`` and ``y`` are all the points offered and ``used`` marks those fitted. ``interval`` is
    the slope's 95% interval; unless a method says that it replaced it, it is the regression's,
    which assumes independent points. Where no fit exists, the numbers are NaN and ``reason``
    says why.
    """

    slope: float
    intercept: float
    interval: tuple[float, float]
    r_squared: float
    x: np.ndarray
    y: np.ndarray
    used: np.ndarray
    reason: str = ""

    @property
    def defined(self) -> bool:
        return not self.reason

    @property
    def count(self) -> int:
        return int(np.count_nonzero(self.used))

    @property
    def x_range(self) -> tuple[float, float]:
        fitted = self.x[self.used]
        return (float(fitted.min()), float(fitted.max())) if fitted.size else NO_INTERVAL

    def predict(self, x: ArrayLike) -> np.ndarray:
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
    """Fit the points with positive, finite ``x`` and ``y`` and with ``low <= x <= high``.

    >>> round(fit_power_law([1, 2, 4], [3, 12, 48]).slope, 9)
    2.0
    """
    from scipy.special import stdtrit

    xs, ys = as_floats(x), as_floats(y)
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
