"""The landscape test's three answers, and its methods, in plain words."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import BrownianFit, LandscapeTest
from ...core.landscape.asymmetry import BLOCK, LAKE_AREA, Asymmetry
from ...core.landscape.cautions import condition_titles
from ...core.landscape.grading import (
    FEW_DEPRESSION_CELLS,
    MOST_DEPRESSION_RATIO,
    Grading,
    is_narrow,
)
from ...core.landscape.matched import LONGEST_WAVE
from ...core.text import tr
from ..about import version
from .quantities import fixed, length, number

LEVEL = 0.05  # of significance

_MOST_NAMED = 8  # zones; the table has them all


def headline(
    found: LandscapeTest, zones: Sequence[tuple[str, LandscapeTest]], unit: str
) -> tuple[str, str]:
    """The question that most readers came with, and its answer in a sentence."""
    if found.graded is None:
        answer = tr("There is no verdict, for the reason below.")
    elif found.graded:
        sizes = ", ".join(length(size, unit) for size in found.graded_sizes)
        answer = tr("Yes: it has the shape that rivers leave, on cells of {sizes}.")
        answer = answer.format(sizes=sizes)
    else:
        answer = tr("No: the shape that rivers leave was not found.")
    sentences = (
        [answer, tr("That answer is a narrow one.")] if is_narrow(found.margin) else [answer]
    )
    if zones:
        passed = [name for name, zone in zones if zone.graded]
        text = tr("Of {total} zones, {count} have that shape").format(
            total=number(len(zones)), count=number(len(passed))
        )
        named = ", ".join([*passed[:_MOST_NAMED], *(["…"] if len(passed) > _MOST_NAMED else [])])
        sentences.append(f"{text}: {named}." if passed else f"{text}.")
    return tr("Does it look river-cut?"), " ".join(sentences)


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
    caution = tr("Depressions differ from hills on most real ground, whether or not rivers cut it.")
    return " ".join([*sentences, scope, caution])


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
    best = found.best
    if best is None or best.grading is None:
        return ""
    grading = best.grading
    if grading.graded:
        finding = tr(
            "Yes. Slopes get gentler downstream, in true valleys that are drained, and more so than "
            "on random surfaces made from this DEM (surrogates). Rivers leave ground like that. It "
            "holds on cells of {sizes}."
        ).format(sizes=", ".join(length(size, unit) for size in found.graded_sizes))
    else:
        finding = " ".join([tr("No."), *_shortfalls(grading)])
    evidence = tr(
        "On cells of {cell}, which show valleys up to about {width} across, the slope–area exponent "
        "θ is {theta}, against {mean} on the surrogates: an excess of {excess}, where {needed} is "
        "needed."
    ).format(
        theta=fixed(grading.theta, 3),
        mean=fixed(grading.twin_thetas.mean(), 3),
        excess=fixed(grading.excess, 3),
        needed=fixed(grading.needed, 3),
        width=length(LONGEST_WAVE * best.cell_size, unit),
        cell=length(best.cell_size, unit),
    )
    return " ".join([finding, evidence, *_other_evidence(grading), *_sizes_tried(found, unit)])


def _shortfalls(grading: Grading) -> list[str]:
    """A sentence for each condition that is missed. With no excess, its share in valleys is moot."""
    missed = {name for name, margin in grading.margins.items() if not margin >= 1}
    sentences = []
    if "excess" in missed:
        sentences.append(
            tr(
                "Rivers leave slopes that get gentler downstream, but here that is not clearly "
                "stronger than on random surfaces made from this DEM (surrogates)."
            )
        )
    else:
        sentences.append(
            tr(
                "Slopes do get gentler downstream, more so than on random surfaces made from this "
                "DEM (surrogates), but any concave ground has that."
            )
        )
        if "valleys" in missed:
            sentences.append(tr("Flow gathers on flat or open ground, more than in true valleys."))
    if "depressions" in missed and grading.twin_depression_cells < FEW_DEPRESSION_CELLS:
        sentences.append(
            tr(
                "Even the surrogates have next to no closed depressions, so those show nothing here."
            )
        )
    elif "depressions" in missed:
        sentences.append(
            tr("Too much ground lies in closed depressions, which rivers would drain.")
        )
    return sentences


def _sizes_tried(found: LandscapeTest, unit: str) -> list[str]:
    """How far a no reaches."""
    if found.graded:
        return []
    sizes = [scale.cell_size for scale in found.scales if scale.grading is not None]
    reach = tr("Valleys over about {width} across were not tested.")
    sentences = [reach.format(width=length(LONGEST_WAVE * sizes[-1], unit))]
    if len(sizes) > 1:
        others = tr("No other cell size from {low} to {high} passes either.")
        sentences.insert(0, others.format(low=length(sizes[0], unit), high=length(sizes[-1], unit)))
    return sentences


def _other_evidence(grading: Grading) -> list[str]:
    sentences = []
    if "depressions" in grading.margins:
        text = tr(
            "Closed depressions cover {ratio} times their area on the surrogates, where up to "
            "{most} is allowed. The valley excess is {valley}, where {needed} is needed."
        )
        sentences.append(
            text.format(
                ratio=fixed(grading.depression_ratio, 2),
                most=number(MOST_DEPRESSION_RATIO),
                valley=fixed(grading.valley_excess, 3),
                needed=fixed(grading.valley_needed, 3),
            )
        )
    for met, text in (
        (True, tr("Met narrowly: {names}.")),
        (False, tr("Missed narrowly: {names}.")),
    ):
        if names := [name for name in grading.narrow if (grading.margins[name] >= 1) == met]:
            sentences.append(text.format(names="; ".join(condition_titles()[n] for n in names)))
    if grading.confined:
        text = tr(
            "Without the steepest quarter of the DEM the excess is {excess}, so it comes from the "
            "steep ground. Test that and the rest as zones."
        )
        sentences.append(text.format(excess=fixed(grading.gentle_excess, 3)))
    return sentences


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
    if counts := [s.grading.twin_thetas.size for s in found.scales if s.grading is not None]:
        text = tr(
            "The slope–area exponent θ was fitted to log mean slope against log drainage area, "
            "from 8 to 4 096 cells and outside closed depressions, and compared with that of "
            "surrogates: {counts}, from the finest cell size to the coarsest. They kept the DEM's "
            "edge, long waves and local roughness, with the phases of its shorter waves randomised. "
            "The scaling was called fluvial if, at any one cell size, θ exceeded their mean by 0.03 "
            "and by three standard deviations, closed depressions covered at most 0.4 times their "
            "area on the surrogates, and half the excess remained when each slope was divided by "
            "the local RMS slope."
        )
        sentences.append(text.format(counts=", ".join(map(number, counts))))
    closing = tr(
        "The inversion test, the surrogates and all thresholds are Fractal Terrain's own, and are "
        "not from Chase or Goodchild. The software was version {version}, with seed {seed}."
    )
    return " ".join([*sentences, closing.format(version=version(), seed=found.seed)])
