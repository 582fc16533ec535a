"""Chi-squared comparisons of observed with expected counts."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..text import tr

LEAST_EXPECTED = 5


@dataclass(frozen=True, eq=False)
class CountTest:
    """``p_value`` is NaN where there is no test, and ``note`` says why, or warns of small counts."""

    observed: np.ndarray
    expected: np.ndarray
    chi_squared: float
    freedom: int
    p_value: float
    note: str = ""


def independence_test(observed: np.ndarray) -> CountTest:
    """Of a table's rows from its columns. Empty rows and columns take no part."""
    by_row, by_column = observed.sum(axis=1), observed.sum(axis=0)
    expected = np.outer(by_row.astype(float), by_column) / max(observed.sum(), 1)
    freedom = math.prod(max(int(np.count_nonzero(sums)) - 1, 0) for sums in (by_row, by_column))
    held = expected > 0
    return _test(observed, expected, observed[held], expected[held], freedom)


def fit_test(observed: np.ndarray, expected: np.ndarray, fitted: int = 0) -> CountTest:
    """Neighbouring classes are pooled until each expects five. ``fitted`` counts parameters."""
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
