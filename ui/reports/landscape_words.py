"""The landscape test's three answers, and its methods, in plain words."""

from __future__ import annotations

import numpy as np

from ...core import LandscapeTest
from ...core.landscape.asymmetry import TILE, Asymmetry
from ...core.landscape.matched import LONGEST_WAVE
from ...core.text import tr
from ..about import version
from .quantities import fixed, length, number

LEVEL = 0.05
_NARROW = 0.15


def answers(found: LandscapeTest, unit: str) -> list[tuple[str, str]]:
    return [
        (tr("Is it a fractional Brownian surface?"), _brownian(found, unit)),
        (
            tr("Do its hollows differ from its hills?"),
            found.withheld.get("asymmetry") or _hollows(found, unit),
        ),
        (tr("Are its valleys graded?"), found.withheld.get("grading") or _valleys(found, unit)),
    ]


def score_titles() -> list[str]:
    return [
        tr("Number of hollows"),
        tr("Area of hollows"),
        tr("Number of deep hollows"),
        tr("Single-cell pits"),
        tr("Decline of slope downstream"),
    ]


def _brownian(found: LandscapeTest, unit: str) -> str:
    fit = found.brownian
    worst = int(np.argmax(np.abs(np.log(fit.ratio)) * (fit.departs if fit.departs.any() else 1)))
    effect = tr(
        "Height differences over {lag} are {ratio} times those of the random fractal that matches "
        "it up to {short}."
    ).format(
        lag=length(fit.distance[worst], unit),
        ratio=number(fit.ratio[worst], 2),
        short=length(fit.fit_lag, unit),
    )
    if not fit.departs.any():
        answer = tr("Its roughness cannot be told from that of such a surface (p = {p}).")
        largest = tr("That is the largest gap.")
        return f"{effect} {largest} {answer.format(p=number(fit.p_value, 2))}"
    runs = np.flatnonzero(np.diff(fit.departs, prepend=False, append=False)).reshape(-1, 2)
    spans = [dict.fromkeys(length(fit.distance[i], unit) for i in (a, b - 1)) for a, b in runs]
    effect += " " + tr("That is the largest gap beyond chance.")
    answer = tr("No (p = {p}): it departs at distances of {lags}.")
    return f"{effect} {answer.format(p=number(fit.p_value, 2), lags=', '.join(map(' – '.join, spans)))}"


def _hollows(found: LandscapeTest, unit: str) -> str:
    tiles, size = found.asymmetry, found.scales[0].cell_size
    if tiles is None:
        return ""
    effect = tr(
        "Closed hollows cover {ratio} times the area that they would if the land were upside down."
    )
    facts = {
        "p": number(tiles.p_value, 2),
        "low": length(size, unit),
        "high": length(TILE * size, unit),
    }
    area = effect.format(ratio=fixed(tiles.ratios[1], 2))
    if tiles.p_value > LEVEL:
        answer = tr("No difference is clear (p = {p}), for forms of {low} to {high}.")
        return f"{area} {answer.format(**facts)}"
    answer = tr("Yes (p = {p}), for forms of {low} to {high}.").format(**facts)
    if tiles.p_values[1] > LEVEL:  # lead with a measure that differs
        return f"{_clearest(tiles)} {answer} {_direction(tiles)}"
    return f"{area} {answer} {_direction(tiles)} {_clearest(tiles)}"


def _direction(tiles: Asymmetry) -> str:
    signs = set(tiles.drained_signs[tiles.p_values <= LEVEL].tolist())
    if len(signs) > 1:
        return tr("The measures disagree on the direction: see the table.")
    if 1 in signs:
        return tr("Hollows are fewer, smaller or better drained than hills.")
    return tr("Hollows are more numerous, larger or more closed than hills.")


def _clearest(tiles: Asymmetry) -> str:
    upright, inverted = tiles.totals[:, tiles.clearest] / len(tiles.corners)
    return tr("The clearest measure: {name}, {upright} a tile against {inverted}.").format(
        name=score_titles()[tiles.clearest].lower(),
        upright=number(upright, 3),
        inverted=number(inverted, 3),
    )


def _valleys(found: LandscapeTest, unit: str) -> str:
    grading, size = found.grading, found.scales[0].cell_size
    if grading is None:
        return ""
    effect = tr(
        "Slopes ease downstream with an exponent of {theta}, against {twins} on matched twins: "
        "an excess of {excess}, where {needed} is needed."
    ).format(
        theta=fixed(grading.theta, 3),
        twins=fixed(grading.twin_thetas.mean(), 3),
        excess=fixed(grading.excess, 3),
        needed=fixed(grading.needed, 3),
    )
    answer = (
        tr("Yes, on cells of {cell}, for valleys up to about {width} across.")
        if grading.graded
        else tr("No, not on cells of {cell}, for valleys up to about {width} across.")
    ).format(cell=length(size, unit), width=length(LONGEST_WAVE * size, unit))
    if grading.confined:
        answer += " " + tr(
            "Without the steepest quarter of the DEM the excess is {excess}, so one scarp, ridge or "
            "valley could have made it. Test the steep ground as a zone."
        ).format(excess=fixed(grading.gentle_excess, 3))
    elif abs(grading.excess / grading.needed - 1) < _NARROW:
        answer += " " + tr("That is a narrow margin, and another seed may change it.")
    coarser = [s.cell_size for s in found.scales[1:] if s.grading is not None and s.grading.graded]
    if coarser and not grading.graded:
        sizes = ", ".join(length(size, unit) for size in coarser)
        answer += " " + tr("It passes on coarser cells, of {sizes}.").format(sizes=sizes)
    return f"{effect} {answer}"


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
            "Each of {count} tiles of 32 × 32 cells was flooded upright and inverted. Five scores "
            "of the difference, adjusted for each tile's overall curvature, were tested together "
            "by 999 random flips of whole tiles."
        )
        sentences.append(text.format(count=len(found.asymmetry.corners)))
    if found.grading is not None:
        text = tr(
            "The slope of log mean gradient on log drained area, from 8 to 4,096 cells and outside "
            "lakes, was compared with that of {count} twins. They kept the DEM's edge, long waves "
            "and local roughness, with the phases of its shorter waves shuffled. Valleys were "
            "called graded at an excess of 0.05 and four standard deviations, if 0.02 remained "
            "without the steepest quarter of the ground."
        )
        sentences.append(text.format(count=found.grading.twin_thetas.size))
    closing = tr(
        "The inversion test, the matched twins and all thresholds are Fractal Terrain's own, and "
        "are not from Chase or Goodchild. The software was version {version}, with seed {seed}."
    )
    return " ".join([*sentences, closing.format(version=version(), seed=found.seed)])
