"""Monte Carlo p-values, adjusted for many statistics by their maximum (Westfall and Young 1993)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

LEAST_DEFINED = 0.8  # the share of the surfaces that must have a statistic, for it to be tested


@dataclass(frozen=True, eq=False)
class Inference:
    """Each array has an entry for each statistic, which is NaN if it was not tested.

    ``effect`` is in standard deviations of the realisations.
    """

    effect: np.ndarray
    p_value: np.ndarray
    adjusted_p: np.ndarray

    @property
    def overall_p(self) -> float:
        return float(np.fmin.reduce(self.adjusted_p))


def infer(values: np.ndarray) -> Inference:
    """Two-sided tests of the first row of ``values[surface, statistic]`` against the others.

    Every step treats all the surfaces alike, which is what makes the p-values exact. So each
    statistic is standardised over all of them, and is dropped if under 80% of them have it. A
    surface that lacks one counts as ordinary in it.
    """
    surfaces, count = values.shape
    defined = np.isfinite(values)
    effect, p_value, adjusted = np.full((3, count), np.nan)
    distance = np.zeros(values.shape)
    for column in np.flatnonzero(defined.mean(axis=0) >= LEAST_DEFINED):
        known = values[defined[:, column], column]
        spread = known.std()
        if spread > 1e-12 * np.abs(known).max():
            distance[defined[:, column], column] = np.abs(known - known.mean()) / spread
        if defined[0, column]:
            p_value[column] = np.mean(
                _at_least(distance[defined[:, column], column], distance[0, column])
            )
            if known[1:].std() > 0:
                effect[column] = (known[0] - known[1:].mean()) / known[1:].std(ddof=1)

    # Step down: once a statistic has been judged, it no longer counts against the weaker ones.
    ranked = np.argsort(-distance[0], kind="stable")
    remaining = np.maximum.accumulate(distance[:, ranked[::-1]], axis=1)[:, ::-1]
    adjusted[ranked] = np.maximum.accumulate(
        _at_least(remaining, distance[0, ranked]).sum(axis=0) / surfaces
    )
    return Inference(effect, p_value, np.maximum(adjusted, p_value))


def misfits(values: np.ndarray, tolerance: float | np.ndarray) -> np.ndarray:
    """For each column of ``values[surface, measure]``, the p-value of the first row's misfit.

    Only the distance from the median beyond ``tolerance`` counts, since on a large grid even a
    trivial misfit is significant. It is compared with each surface's largest over all the columns,
    which adjusts for their number.
    """
    gaps = np.abs(values - np.median(values, axis=0))
    distance = np.maximum(gaps - tolerance, 0) / np.maximum(values.std(axis=0), 1e-300)
    p_values: np.ndarray = np.mean(_at_least(distance.max(axis=1)[:, None], distance[0]), axis=0)
    return p_values


def _at_least(values: np.ndarray, observed: np.ndarray | float) -> np.ndarray:
    """``values >= observed``, where values that differ only by rounding error count as equal."""
    return values >= observed * (1 - 1e-12)
