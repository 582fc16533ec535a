"""The landscape test's three answers, and its methods, in plain words."""

from __future__ import annotations

import numpy as np

from ...core import BrownianFit, LandscapeTest
from ...core.landscape.asymmetry import BLOCK, LAKE_AREA, Asymmetry
from ...core.landscape.matched import LONGEST_WAVE
from ...core.text import tr
from ..about import version
from .quantities import fixed, length, number

LEVEL = 0.05  # of significance
_NARROW = 0.15  # an excess within this share of what is needed could change sides with the seed


def answers(found: LandscapeTest, unit: str) -> list[tuple[str, str]]:
    """Each question with its answer, which gives the finding first and then the numbers."""
    return [
        (tr("Is it a fractional Brownian surface?"), _brownian(found, unit)),
        (
            tr("Do its closed depressions differ from its hills?"),
            found.withheld.get("asymmetry") or _depressions(found, unit),
        ),
        (
            tr("Does it have fluvial slope–area scaling?"),
            found.withheld.get("grading") or _slope_area(found, unit),
        ),
    ]


def score_titles() -> list[str]:
    return [
        tr("Number of depressions"),
        tr("Area of depressions"),
        tr("Number of deep depressions"),
        tr("Single-cell pits"),
        tr("Decline of slope downstream"),
    ]


def _brownian(found: LandscapeTest, unit: str) -> str:
    fit = found.brownian
    gaps = np.abs(np.log(fit.ratio))
    worst = int(np.argmax(np.where(fit.departs, gaps, 0) if fit.departs.any() else gaps))
    facts = {
        "p": number(fit.p_value, 2),
        "lag": length(fit.distance[worst], unit),
        "ratio": number(fit.ratio[worst], 2),
        "short": length(fit.fit_lag, unit),
    }
    if not fit.departs.any():
        return tr(
            "It may be (p = {p}). Its roughness cannot be told from that of this model of random "
            "terrain. The largest gap is at {lag}, where height differences are {ratio} times "
            "what the model would have."
        ).format(**facts)
    return " ".join(
        [
            tr("No (p = {p}).").format(**facts),
            _shape_of_variogram(fit, worst).format(**facts),
            tr(
                "At {lag}, height differences are {ratio} times what a fractional Brownian surface "
                "would have."
            ).format(**facts),
            tr("The gap is significant at distances of {lags}.").format(lags=_lags(fit, unit)),
        ]
    )


def _shape_of_variogram(fit: BrownianFit, worst: int) -> str:
    """What the largest departure, at the lag with index ``worst``, means."""
    ratio, (low, high) = fit.ratio[worst], fit.band[:, worst]
    if fit.distance[worst] > fit.fit_lag:
        if ratio < min(low, 1):
            return tr(
                "The variogram flattens beyond {short}: large landforms are lower than the small "
                "ones predict."
            )
        if ratio > max(high, 1):
            return tr(
                "The variogram steepens beyond {short}: large landforms are higher than the small "
                "ones predict."
            )
    return tr("The variogram is curved: no one fractal dimension describes all distances.")


def _lags(fit: BrownianFit, unit: str) -> str:
    """Each run of lags at which the DEM departs from the model."""
    runs = np.flatnonzero(np.diff(fit.departs, prepend=False, append=False)).reshape(-1, 2)
    spans = []
    for start, stop in runs:
        low, high = length(fit.distance[start], unit), length(fit.distance[stop - 1], unit)
        spans.append(low if low == high else tr("{low} to {high}").format(low=low, high=high))
    return ", ".join(spans)


def _depressions(found: LandscapeTest, unit: str) -> str:
    blocks, size = found.asymmetry, found.scales[0].cell_size
    if blocks is None:
        return ""
    p = number(blocks.p_value, 2)
    area = tr(
        "Closed depressions cover {ratio} times the area that they would if the land were upside "
        "down."
    ).format(ratio=fixed(blocks.ratios[LAKE_AREA], 2))
    scope = tr("This is for landforms of {low} to {high}.").format(
        low=length(size, unit), high=length(BLOCK * size, unit)
    )
    if blocks.p_value > LEVEL:
        answer = tr(
            "No difference is clear (p = {p}). Like a random surface, the land looks much the same "
            "upside down."
        )
        return " ".join([answer.format(p=p), area, scope])
    sentences = [tr("Yes (p = {p}).").format(p=p), _direction(blocks)]
    area_differs = blocks.p_values[LAKE_AREA] <= LEVEL
    if area_differs:
        sentences.append(area)
    if not area_differs or blocks.clearest != LAKE_AREA:
        sentences.append(_clearest(blocks))
    return " ".join([*sentences, scope])


def _direction(blocks: Asymmetry) -> str:
    signs = set(blocks.drained_signs[blocks.p_values <= LEVEL].tolist())
    if len(signs) > 1:
        return tr("They differ, but the measures disagree on which way: see the table.")
    if 1 in signs:
        return tr(
            "Depressions are fewer, smaller or better drained than hills turned upside down, "
            "whereas on a random surface the two are alike."
        )
    return tr(
        "Depressions are more numerous, larger or worse drained than hills turned upside down, "
        "whereas on a random surface the two are alike."
    )


def _clearest(blocks: Asymmetry) -> str:
    upright, inverted = blocks.totals[:, blocks.clearest] / len(blocks.corners)
    return tr(
        "The clearest difference is in “{name}”: {upright} per block, against {inverted} upside "
        "down."
    ).format(
        name=score_titles()[blocks.clearest],
        upright=number(upright, 3),
        inverted=number(inverted, 3),
    )


def _slope_area(found: LandscapeTest, unit: str) -> str:
    grading, size = found.grading, found.scales[0].cell_size
    if grading is None:
        return ""
    if grading.graded:
        answer = tr(
            "Yes. Slopes get gentler downstream, as in valleys cut by rivers, and more so than on "
            "random surfaces made from this DEM (surrogates)."
        )
    elif grading.confined:
        answer = tr(
            "No. Only on the steepest ground do slopes get gentler downstream clearly more than on "
            "random surfaces made from this DEM (surrogates)."
        )
    else:
        answer = tr(
            "No. Rivers leave slopes that get gentler downstream, but here that is not clearly "
            "stronger than on random surfaces made from this DEM (surrogates)."
        )
    evidence = tr(
        "The slope–area exponent θ is {theta}, against {mean} on the surrogates: an excess of "
        "{excess}, where {needed} is needed. This is for valleys up to about {width} across, on "
        "cells of {cell}."
    ).format(
        theta=fixed(grading.theta, 3),
        mean=fixed(grading.twin_thetas.mean(), 3),
        excess=fixed(grading.excess, 3),
        needed=fixed(grading.needed, 3),
        width=length(LONGEST_WAVE * size, unit),
        cell=length(size, unit),
    )
    sentences = [answer, evidence]
    if grading.confined:
        caution = tr(
            "Without the steepest quarter of the DEM the excess is {excess}, so one scarp, ridge or "
            "valley could have made it. Test the steep ground as a zone."
        )
        sentences.append(caution.format(excess=fixed(grading.gentle_excess, 3)))
    elif abs(grading.excess / grading.needed - 1) < _NARROW:
        sentences.append(tr("That is a narrow margin, and another seed may change it."))
    coarser = [s.cell_size for s in found.scales[1:] if s.grading is not None and s.grading.graded]
    if coarser and not grading.graded:
        sizes = ", ".join(length(size, unit) for size in coarser)
        sentences.append(tr("It passes on coarser cells, of {sizes}.").format(sizes=sizes))
    return " ".join(sentences)


def methods(found: LandscapeTest, unit: str) -> str:
    sentences = [
        tr(
            "Roughness was measured by the variogram (Chase 1992). Its departure from a power law "
            "fitted up to {lag} was compared with that of 199 fractional Brownian surfaces, the "
            "null model of Goodchild (1988), and counted only beyond 5% of the height differences."
        ).format(lag=length(found.brownian.fit_lag, unit))
    ]
    if found.asymmetry is not None:
        text = tr(
            "Each of {count} blocks of 32 × 32 cells had its closed depressions filled, upright "
            "and inverted. Five scores of the difference, adjusted for each block's overall "
            "curvature, were tested together by 999 random flips of whole blocks."
        )
        sentences.append(text.format(count=number(len(found.asymmetry.corners))))
    if found.grading is not None:
        text = tr(
            "The slope–area exponent θ was fitted to log mean slope against log drainage area, "
            "from 8 to 4 096 cells and outside closed depressions, and compared with that of "
            "{count} surrogates. They kept the DEM's edge, long waves and local roughness, with "
            "the phases of its shorter waves randomised. The scaling was called fluvial if θ "
            "exceeded their mean by 0.05 and by four standard deviations, and if an excess of "
            "0.02 remained without the steepest quarter of the ground."
        )
        sentences.append(text.format(count=number(found.grading.twin_thetas.size)))
    closing = tr(
        "The inversion test, the surrogates and all thresholds are Fractal Terrain's own, and are "
        "not from Chase or Goodchild. The software was version {version}, with seed {seed}."
    )
    return " ".join([*sentences, closing.format(version=version(), seed=found.seed)])
