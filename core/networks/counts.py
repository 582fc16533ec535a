"""Chi-squared comparisons of observed with expected counts."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..results.result import Result
from ..text import tr

LEAST_EXPECTED = 5  # the usual rule: below this, the statistic does not follow the χ² distribution


@dataclass(frozen=True, eq=False)
class CountTest(Result):
    """A chi-squared test of observed counts against those that a model expects.

    Attributes
    ----------
    observed : ndarray of int
        The count in each class, or in each cell of a contingency table.
    expected : ndarray of float
        The count that the model expects there. Small classes are pooled for the test, but not here.
    chi_squared : float
        Pearson's χ² statistic, or NaN if there are too few cases for a test.
    freedom : int
        The degrees of freedom, or 0 if there is no test.
    p_value : float
        The probability of a χ² at least this large if the model holds, or NaN if there is no test.
    note : str
        Why there is no test, or a warning that expected counts are small. Otherwise empty.
    """

    observed: np.ndarray
    expected: np.ndarray
    chi_squared: float
    freedom: int
    p_value: float
    note: str = ""


def independence_test(observed: np.ndarray) -> CountTest:
    """Test whether a contingency table's rows and columns are independent, less empty ones."""
    by_row, by_column = observed.sum(axis=1), observed.sum(axis=0)
    expected = np.outer(by_row.astype(float), by_column) / max(observed.sum(), 1)
    freedom = math.prod(max(int(np.count_nonzero(sums)) - 1, 0) for sums in (by_row, by_column))
    held = expected > 0
    return _test(observed, expected, observed[held], expected[held], freedom)


def fit_test(observed: np.ndarray, expected: np.ndarray, fitted: int = 0) -> CountTest:
    """A goodness-of-fit test, in which neighbouring classes are pooled until each expects five.

    ``fitted`` is the number of the model's parameters that were estimated from these counts.
    """
    starts, held = [0], 0.0
    for index, value in enumerate(expected):
        held += value
        if held >= LEAST_EXPECTED:
            starts.append(index + 1)
            held = 0.0
    starts = starts[:-1]  # the remainder joins the last full class
    pooled = [np.add.reduceat(v, starts) if starts else v[:0] for v in (observed, expected)]
    return _test(observed, expected, pooled[0], pooled[1], len(starts) - 1 - fitted)


def _test(
    observed: np.ndarray,
    expected: np.ndarray,
    counted: np.ndarray,
    predicted: np.ndarray,
    freedom: int,
) -> CountTest:
    if freedom < 1:
        note = tr("there are too few cases, or too few kinds of case, for a test")
        return CountTest(observed, expected, math.nan, 0, math.nan, note)
    chi_squared = float(np.sum((counted - predicted) ** 2 / predicted))
    note = ""
    if predicted.min() < LEAST_EXPECTED:
        note = tr("some expected counts are under 5, so the p-value is unreliable")
    return CountTest(
        observed, expected, chi_squared, freedom, float(special.chdtrc(freedom, chi_squared)), note
    )
