"""Whether areas differ in fractal dimension, over the lags that they share."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError, require_positive
from ..results.result import Result, Table
from ..results.summary import table_of
from ..text import figure, tr
from .roughness import LEAST_RANGE_BINS, Roughness, best_break, slope_at
from .slopes import margin

_SIGNIFICANCE = 0.05
_SAME_LAG = 1e-9  # the relative difference that is put down to rounding
_MOST_AREAS = 1000  # these make half a million pairs; more would fill the memory
_MOST_LOST_REACH = 2  # an octave of lags
_MOST_CELL_RATIO = 1.25  # beyond this, two DEMs are smoothed over noticeably different lengths


@dataclass(frozen=True, eq=False)
class RangeComparison(Result):
    """The fractal dimension D of several areas over one range of lags, and how each pair differs.

    Pairs are in the order of ``RoughnessComparison.pairs``. Without realisations, every interval
    and p-value is NaN.

    Attributes
    ----------
    lags : tuple of float
        The shortest and longest lag fitted, in metres.
    dimension : ndarray
        Each area's D.
    interval : ndarray
        For each area, the lower and upper limit of the 95% confidence interval of its D.
    difference : ndarray
        For each pair, the first area's D less the second's.
    difference_interval : ndarray
        For each pair, the lower and upper limit of that. With 95% confidence, the intervals of all
        pairs and all ranges hold at once.
    p_value : ndarray
        For each pair, the p-value of the difference, adjusted for the number of pairs and ranges.
    """

    lags: tuple[float, float]
    dimension: np.ndarray
    interval: np.ndarray
    difference: np.ndarray
    difference_interval: np.ndarray
    p_value: np.ndarray

    @property
    def differs(self) -> np.ndarray:
        """For each pair, whether ``p_value`` is under 0.05, so that its interval excludes zero."""
        return self.p_value < _SIGNIFICANCE


@dataclass(frozen=True, eq=False)
class RoughnessComparison(Result):
    """Which of several areas has the higher fractal dimension, and at what scale.

    ``compare_roughness`` returns it.

    Attributes
    ----------
    names : tuple of str
        The areas, in the order given.
    pairs : ndarray of int
        A row for each pair of areas, with their two places in ``names``. Empty if there are over
        1000 areas.
    ranges : dict of str to RangeComparison
        The comparison over "all" the lags that the areas share, and over the "short" and the "long"
        ones if there are enough bins to divide.
    break_lag : float
        The lag that divides short from long range in every area, in metres; NaN if none does.
    notes : tuple of str
        Warnings, and the reason for each NaN.
    """

    names: tuple[str, ...]
    pairs: np.ndarray
    ranges: dict[str, RangeComparison]
    break_lag: float
    notes: tuple[str, ...]

    @property
    def reverses(self) -> np.ndarray:
        """For each pair, whether it differs one way at short range and the other way at long."""
        if "short" not in self.ranges:
            return np.zeros(len(self.pairs), bool)
        short, long = self.ranges["short"], self.ranges["long"]
        opposite = short.difference * long.difference < 0
        reverses: np.ndarray = opposite & short.differs & long.differs
        return reverses

    def _table(self) -> Table:
        rows = [
            {
                "zone_a": self.names[a],
                "zone_b": self.names[b],
                "lag_range": name,
                "lag_from": found.lags[0],
                "lag_to": found.lags[1],
                "d_a": found.dimension[a],
                "d_b": found.dimension[b],
                "d_diff": found.difference[pair],
                "low": found.difference_interval[pair, 0],
                "high": found.difference_interval[pair, 1],
                "p_value": found.p_value[pair],
            }
            for pair, (a, b) in enumerate(self.pairs)
            for name, found in self.ranges.items()
        ]
        return table_of(rows)


def compare_roughness(
    results: Mapping[str, Roughness], *, break_lag: float | None = None
) -> RoughnessComparison:
    """Test whether areas differ in fractal dimension, at short range, at long range and overall.

    D depends on the lags, so every area is fitted again over those that all of them have. A higher
    D means that small landforms are high compared with large ones. It does not mean larger height
    differences: each result's ``relief`` gives those.

    Parameters
    ----------
    results : mapping of str to Roughness
        Results of ``measure_roughness`` by name, with distances in one unit, called metres here.
        The areas are taken to be independent, so they should not overlap. One alone has no pairs.
    break_lag : float, optional
        The lag that divides short from long range, in metres. By default, the scale break of the
        mean log variogram of the areas that have one, or else the middle of the shared lags.

    Returns
    -------
    RoughnessComparison
        Its ``ranges`` hold each area's D, and each pair's difference, interval and p-value.

    Raises
    ------
    InputError
        If there is no result, or they share fewer than three bins of lag.

    References
    ----------
    Šidák, Z. (1967). Rectangular confidence regions for the means of multivariate normal
    distributions. Journal of the American Statistical Association 62, 626–633.

    The standard errors are this project's own method: see docs/methods/comparing-roughness.md.

    Examples
    --------
    >>> dems = {"jagged": core.fbm_surface((96, 96), 0.2, seed=1),
    ...         "smooth": core.fbm_surface((96, 96), 0.7, seed=2)}
    >>> results = {name: core.measure_roughness(dem, max_lag=8, realisations=40, seed=1)
    ...            for name, dem in dems.items()}
    >>> overall = core.compare_roughness(results).ranges["all"]
    >>> round(float(overall.difference[0]), 1), bool(overall.differs[0])
    (0.5, True)
    """
    areas = list(results.values())
    if not areas:
        raise InputError(tr("A comparison needs one or more results."))
    lags = _shared_lags(areas)
    # Each area's lags differ a little even in the same bins, so the bins are chosen in common.
    bins = {"all": np.arange(lags.shape[1])}
    typical = np.exp(np.log(lags).mean(axis=0))
    if break_lag is None:
        break_lag = _common_break(areas, typical)
    else:
        require_positive(tr("Lag of the scale break"), break_lag, or_zero=True)
    short = np.flatnonzero(typical <= break_lag * (1 + _SAME_LAG))
    long = np.flatnonzero(typical >= break_lag * (1 - _SAME_LAG))
    notes = [
        *_cautions(areas),
        *_of_reach(results, float(lags[:, -1].mean())),
        *filter(None, [tilt_caution(results)]),
    ]
    if min(short.size, long.size) >= LEAST_RANGE_BINS:
        bins.update(short=short, long=long)
    else:
        notes.append(tr("Short- and long-range D need three bins on each side of the scale break."))
        break_lag = math.nan

    paired = len(areas)
    if paired > _MOST_AREAS:
        message = tr("Over {most} areas make too many pairs, so they are not compared.")
        notes.append(message.format(most=_MOST_AREAS))
        paired = 0
    pairs = np.column_stack(np.triu_indices(paired, 1))
    tests = max(len(pairs), 1) * len(bins)
    ranges = {name: _compare(areas, lags[:, used], pairs, tests) for name, used in bins.items()}
    found = RoughnessComparison(tuple(results), pairs, ranges, break_lag, tuple(notes))
    return replace(found, notes=(*notes, _reversal_note(found))) if found.reverses.any() else found


def _reversal_note(found: RoughnessComparison) -> str:
    message = tr(
        "Pairs whose order of D reverses at a lag of about {lag} m: {count}, such as {a} and {b}. "
        "Quote the lags with any ranking."
    )
    a, b = (found.names[index] for index in found.pairs[np.argmax(found.reverses)])
    count = np.count_nonzero(found.reverses)
    return message.format(lag=figure(found.break_lag, 2), count=count, a=a, b=b)


def _shared_lags(areas: list[Roughness]) -> np.ndarray:
    """The lags at which to fit each area, indexed ``[area, bin]``.

    They are its own if all have the same bins. Otherwise they are the fewest that any area has
    in the range that all cover.
    """
    own = [area.fit.x[area.fit.used] for area in areas]
    edges = [area.variogram.upper[area.fit.used] for area in areas]
    if all(e.shape == edges[0].shape and np.allclose(e, edges[0], _SAME_LAG, 0) for e in edges):
        return np.array(own)
    low = max(area.variogram.lower[0] for area in areas) * (1 - _SAME_LAG)
    high = min(area.variogram.upper[-1] for area in areas) * (1 + _SAME_LAG)
    shared = min((lags[(low <= lags) & (lags <= high)] for lags in own), key=len)
    if shared.size < LEAST_RANGE_BINS:
        raise InputError(
            tr("The areas share too few lags to be compared. Measure them over one range of lags.")
        )
    return np.tile(shared, (len(areas), 1))


def _common_break(areas: list[Roughness], lags: np.ndarray) -> float:
    # On a straight variogram the best break follows the noise, which is greatest at long lags.
    curves = [
        np.interp(np.log(lags), np.log(a.fit.x[a.fit.used]), np.log(a.fit.y[a.fit.used]))
        for a in areas
        if a.bent is not False
    ]
    if curves:
        return best_break(lags, np.exp(np.mean(curves, axis=0)))
    inner = lags[LEAST_RANGE_BINS - 1 : 1 - LEAST_RANGE_BINS]
    middle = math.sqrt(lags[0] * lags[-1])
    return float(min(inner, key=lambda lag: abs(math.log(lag / middle)), default=math.nan))


def _cautions(areas: list[Roughness]) -> list[str]:
    notes = []
    if any(area._errors is None for area in areas):
        notes.append(tr("Without realisations, differences in D have no intervals or p-values."))
    cells = [area._cell_size for area in areas if math.isfinite(area._cell_size)]
    if cells and max(cells) > _MOST_CELL_RATIO * min(cells):
        message = tr(
            "The cells are from {least} to {most} m wide. Coarser cells lower D at short lags, so "
            "a difference there may come from the DEMs and not from the ground."
        )
        notes.append(message.format(least=figure(min(cells), 3), most=figure(max(cells), 3)))
    return notes


def _of_reach(results: Mapping[str, Roughness], longest: float) -> list[str]:
    """A warning if the least area keeps the comparison from lags that most of the others have."""
    reaches = {name: float(area.fit.x_range[1]) for name, area in results.items()}
    if np.median(list(reaches.values())) < _MOST_LOST_REACH * longest:
        return []
    message = tr(
        "{name} has no lags beyond {lag} m, so the comparison ends there, though most areas reach "
        "much farther. Leave it out to compare the others at long range."
    )
    return [message.format(name=min(reaches, key=reaches.__getitem__), lag=figure(longest, 2))]


def tilt_caution(results: Mapping[str, Roughness]) -> str:
    """Empty unless an area slopes enough to lower its D."""
    tilted = [name for name, area in results.items() if area._is_tilted]
    if not tilted:
        return ""
    message = tr(
        "Areas with an overall slope: {count}, such as {name}. That lowers D, above all at long "
        "range, so a difference there may be one of tilt alone. Remove the tilt to check."
    )
    return message.format(count=len(tilted), name=tilted[0])


def _compare(
    areas: list[Roughness], lags: np.ndarray, pairs: np.ndarray, tests: int
) -> RangeComparison:
    """Compare the areas at their ``lags``, as one of that many ``tests``."""
    from scipy.special import stdtr

    dimension, error, freedom = np.transpose(list(map(slope_at, areas, lags)))
    first, second = pairs.T
    difference = dimension[first] - dimension[second]
    difference_error = np.hypot(error[first], error[second])
    scatter = error**4 / freedom  # Welch's degrees of freedom follow from it
    pair_freedom = difference_error**4 / (scatter[first] + scatter[second])
    # Šidák's correction holds for two-sided tests, however they are correlated.
    level = -math.expm1(math.log1p(-_SIGNIFICANCE) / tests)
    alone = 2 * stdtr(pair_freedom, -np.abs(difference) / difference_error)
    with np.errstate(divide="ignore"):
        p_value = -np.expm1(tests * np.log1p(-alone))
    return RangeComparison(
        lags=(float(lags[:, 0].mean()), float(lags[:, -1].mean())),
        dimension=dimension,
        interval=dimension[:, None] + np.outer(margin(error, freedom), [-1, 1]),
        difference=difference,
        difference_interval=difference[:, None]
        + np.outer(margin(difference_error, pair_freedom, level), [-1, 1]),
        p_value=p_value,
    )
