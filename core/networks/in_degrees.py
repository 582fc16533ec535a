"""Models for a lake's in-degree, its number of inlets (Goodchild 1988, Table 5)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize, special

from ..results.result import Result
from ..text import tr
from .counts import CountTest, fit_test

_LEAST_LAKES = 10  # fewer cannot fill even two classes of five
_POISSON_P = 0.99  # above this p, the variance is within 1% of the mean
_LARGEST_X = 1e4  # beyond this it is a Poisson distribution


@dataclass(frozen=True, eq=False)
class InDegreeFit(Result):
    """A negative binomial distribution fitted to the number of inlets (in-degree) of lakes.

    The probability of k inlets is Γ(x + k) / (k! Γ(x)) · p^x · (1 − p)^k. In Mark's (1983)
    three-parameter form, a further share of the lakes has exactly one inlet. The parameters are
    NaN with fewer than ten lakes, or if all have the same number of inlets.

    Attributes
    ----------
    p : float
        The distribution's mean over its variance, from 0 to 1. It is not a p-value. Above 0.99 the
        fit is a Poisson distribution, and only its mean, x (1 − p) / p, has any meaning.
    x : float
        The distribution's shape parameter.
    ones : float
        The added share of lakes with exactly one inlet, from 0 to 1. It is 0 in the plain form.
    test : CountTest
        The observed and expected numbers of lakes with 0, 1, 2, … inlets. The last expected count
        includes all larger numbers.
    """

    p: float
    x: float
    ones: float
    test: CountTest


def is_poisson(fit: InDegreeFit) -> bool:
    """Whether the fit has reached its Poisson limit, where only the mean has any meaning."""
    return fit.p > _POISSON_P


def negative_binomial(inlets: np.ndarray, p: float, x: float) -> np.ndarray:
    """The probability of k ``inlets``: Γ(x + k) / (k! Γ(x)) · p^x · (1 - p)^k."""
    log_coefficient = special.gammaln(x + inlets) - special.gammaln(inlets + 1) - special.gammaln(x)
    probability: np.ndarray = np.exp(
        log_coefficient + x * math.log(p) + special.xlog1py(inlets, -p)
    )
    return probability


def fit_in_degrees(in_degree: np.ndarray, extra_ones: bool) -> InDegreeFit:
    """Fit the negative binomial, or Mark's form if ``extra_ones``, by maximum likelihood."""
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
        mixture: np.ndarray = (1 - ones) * negative_binomial(inlets, p, x) + ones * (inlets == 1)
        return mixture

    def negative_log_likelihood(free: np.ndarray) -> float:
        chances = np.maximum(shares(seen, *unpack(free)), 1e-300)
        return -float(np.sum(observed[seen] * np.log(chances))) / in_degree.size

    # The free parameters are the logarithms of the mean and of x, and the added share of ones.
    bounds = [(-12, 20), (-9, math.log(_LARGEST_X)), (0, 0.999 if extra_ones else 0)]
    start = [math.log(in_degree.mean()), 0, 0.1 if extra_ones else 0.0]
    best = optimize.minimize(
        negative_log_likelihood, start, method="SLSQP", bounds=bounds, tol=1e-12
    )
    p, x, ones = unpack(best.x)
    expected = shares(np.arange(observed.size), p, x, ones)
    expected[-1] += max(0, 1 - expected.sum())
    parameters = 3 if extra_ones else 2
    return InDegreeFit(p, x, ones, fit_test(observed, in_degree.size * expected, parameters))
