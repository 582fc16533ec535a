"""Models for the number of inlets of a lake (Goodchild 1988, Table 5)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize, special

from ..text import tr
from .counts import CountTest, fit_test

_LEAST_LAKES = 10
_LARGEST_X = 1e4  # beyond this it is a Poisson distribution


@dataclass(frozen=True, eq=False)
class InDegreeFit:
    """A share ``ones`` of lakes has one inlet, and the rest are negative binomial in ``p`` and ``x``.

    ``test`` has the counts for 0, 1, 2, … inlets; the last expected count takes in the tail.
    """

    p: float
    x: float
    ones: float
    test: CountTest


def is_poisson(fit: InDegreeFit) -> bool:
    """Whether the fit ran off towards its limit, where only the mean has any meaning."""
    return fit.p > 0.99  # the variance is then within 1% of the mean


def negative_binomial(inlets: np.ndarray, p: float, x: float) -> np.ndarray:
    """Γ(x + k) / (k! Γ(x)) · p^x · (1 - p)^k."""
    ways = special.gammaln(x + inlets) - special.gammaln(inlets + 1) - special.gammaln(x)
    return np.exp(ways + x * math.log(p) + special.xlog1py(inlets, -p))


def fit_in_degrees(in_degree: np.ndarray, extra_ones: bool) -> InDegreeFit:
    """By maximum likelihood: the negative binomial or, with ``extra_ones``, Mark's form."""
    observed = np.bincount(in_degree)
    if in_degree.size < _LEAST_LAKES or np.count_nonzero(observed) < 2:
        note = tr("there are too few cases, or too few kinds of case, for a test")
        test = CountTest(observed, np.full(observed.size, np.nan), math.nan, 0, math.nan, note)
        return InDegreeFit(math.nan, math.nan, math.nan, test)
    seen = np.flatnonzero(observed)

    def unpack(free: np.ndarray) -> tuple[float, float, float]:
        mean, x = np.exp(free[:2])
        return float(x / (x + mean)), float(x), float(free[2])

    def shares(inlets: np.ndarray, p: float, x: float, ones: float) -> np.ndarray:
        return (1 - ones) * negative_binomial(inlets, p, x) + ones * (inlets == 1)

    def surprise(free: np.ndarray) -> float:
        chances = np.maximum(shares(seen, *unpack(free)), 1e-300)
        return -float(np.sum(observed[seen] * np.log(chances))) / in_degree.size

    bounds = [(-12, 20), (-9, math.log(_LARGEST_X)), (0, 0.999 if extra_ones else 0)]
    start = [math.log(in_degree.mean()), 0, 0.1 * extra_ones]
    best = optimize.minimize(surprise, start, method="SLSQP", bounds=bounds, tol=1e-12)
    p, x, ones = unpack(best.x)
    expected = shares(np.arange(observed.size), p, x, ones)
    expected[-1] += max(0, 1 - expected.sum())
    return InDegreeFit(p, x, ones, fit_test(observed, in_degree.size * expected, 2 + extra_ones))
