"""The power spectrum's report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.ranges import is_impossible
from ...core.scaling.spectrum import Spectrum, resolution_factor
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import fixed, height, length, lengths, number, ranged, span
from .zone_notes import some_of, zone_notes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Named = Sequence[tuple[str, Spectrum]]

_CONTINENTS = 2.09  # β, from Gagnon et al. (2006)
_SAME_BIN = 1.15  # the mean wavenumber of one bin differs by less between zones
_MOST_LISTED = 6  # zones in the verdict
_CHANCE = 0.3  # in β: parts of one random surface can differ by as much


def spectrum_report(unit: str, dems: Named, zones: Named, reference: float, k2: float) -> Report:
    """The first of the ``dems`` is the subject."""
    subject, found = dems[0]
    report = Report(tr("Power spectrum"), subject)
    across = tr("Wavenumber (cycles per {unit})").format(unit=unit)
    if len(zones) > 1:
        report.verdict(_zone_verdict(zones, unit))
        report.heading(tr("By zone"))
        _compare(report, zones, unit, across, reference, k2)
        report.notes(zone_notes(zones))
        report.heading(tr("All zones together"))
        report.paragraph(_verdict(found, unit))
    else:
        report.verdict(_verdict(found, unit))
    report.define(
        tr(
            "The spectrum splits the variance of elevation among waves. The energy of a wave falls "
            "with its wavenumber k, which is one over its wavelength, as k to the power −β. β is 1 "
            "for the most jagged surface and 3 for a smooth one."
        ),
        terms.r_squared(),
    )
    report.paragraph(
        tr(
            "Gagnon et al. (2006) find β = 2.09 for continents and 1.63 for oceans. Squares of 128 "
            "cells cut from one random surface can differ in β by some tenths, so small differences "
            "between small areas mean little."
        )
    )
    caption = tr(
        "(a) The spectrum; open points are outside the fit. (b) The same times k to the power β, "
        "which is level wherever the power law holds."
    )
    with report.figure(caption, columns=2) as (full, compensated):
        plots.power_law(full, found.fit, f"β = {fixed(found.beta, 2)}")
        if found.fit.defined:
            level = found.energy * found.wavenumber**found.beta
            plots.power_law(compensated, replace(found.fit, y=level, slope=0.0))
        for axes, name in (
            (full, _energy(unit)),
            (compensated, tr("Compensated energy") + ", E(k) · k$^β$"),
        ):
            _mark_limit(axes, found)
            plots.label(axes, across, name, log="xy")
    if found.vertical_step:
        report.paragraph(
            tr(
                "Elevations are rounded to {step}. The noise of that rounding may outweigh the "
                "terrain at wavelengths below {wavelength}."
            ).format(
                step=height(found.vertical_step),
                wavelength=length(1 / found.quantisation_limit, unit),
            )
        )

    for heading, named, shown in (
        (tr("DEMs compared"), dems, len(dems) > 1),
        (tr("By zone"), zones, len(zones) == 1),
    ):
        if shown:
            report.heading(heading)
            _compare(report, named, unit, across, reference, k2)
    return report


def _zone_verdict(zones: Named, unit: str) -> str:
    fitted = sorted((zone for zone in zones if zone[1].fit.defined), key=lambda zone: zone[1].beta)
    if not fitted:
        return _verdict(zones[0][1], unit)
    values = [tr("{value} in {zone}").format(value=_beta(one), zone=name) for name, one in fitted]
    text = tr(
        "The spectral exponent β, on a scale from 1 (jagged) to 3 (smooth), is {values}."
    ).format(values=some_of(values, _MOST_LISTED, "; "))
    ends = zip(*(one.fit.x_range for _, one in fitted))
    if all(max(end) < _SAME_BIN * min(end) for end in ends):
        scope = tr("This holds for wavelengths of {range}.").format(
            range=_range(fitted[0][1], unit)
        )
    else:
        scope = tr("The zones were fitted over different wavelengths, and β depends on those.")
    return f"{text} {scope}"


def _beta(found: Spectrum) -> str:
    if math.isnan(found.beta_interval[0]):
        return ranged("beta", found.beta)
    return tr("{value} (95% interval: {interval})").format(
        value=ranged("beta", found.beta), interval=span(found.beta_interval)
    )


def _verdict(found: Spectrum, unit: str) -> str:
    if not found.fit.defined:
        return tr("No spectral exponent β could be fitted, because the elevations are too coarse.")
    if is_impossible("beta", found.beta):
        finding = tr("This terrain is not fractal at these scales.")
    elif found.beta > _CONTINENTS + _CHANCE:
        finding = tr(
            "This terrain is smoother than the continents on average: its small landforms are "
            "lower, compared with its large ones."
        )
    elif found.beta < _CONTINENTS - _CHANCE:
        finding = tr(
            "This terrain is rougher than the continents on average: its small landforms are "
            "higher, compared with its large ones."
        )
    else:
        finding = tr(
            "This terrain is about as rough as the continents on average, in the height of its "
            "small landforms compared with its large ones."
        )
    figures = tr(
        "Over wavelengths of {range}, its spectral exponent is β = {beta}, on a scale from 1 "
        "(jagged) to 3 (smooth). The fit has r² = {r_squared}."
    ).format(
        beta=_beta(found),
        range=_range(found, unit),
        r_squared=fixed(found.fit.r_squared, 3),
    )
    return f"{finding} {figures}"


def _compare(
    report: Report, named: Named, unit: str, across: str, reference: float, k2: float
) -> None:
    report.table(
        [
            "",
            tr("Cells"),
            tr("Cell size"),
            tr("Wavelengths"),
            "β",
            tr("95% interval"),
            "r²",
            tr("Correction"),
        ],
        [
            (
                name,
                one.cells,
                length(one.cell_size, unit, 3),
                _range(one, unit),
                ranged("beta", one.beta, 2),
                span(one.beta_interval),
                fixed(one.fit.r_squared, 3),
                fixed(resolution_factor(one.cell_size, reference, k2), 2),
            )
            for name, one in named
        ],
    )
    caption = tr(
        "Coarser cells average away part of the energy, so each spectrum is corrected to cells of "
        "{size}. The correction is the ratio of the cell sizes to the power K(2) = {k2}, an exponent "
        "from the multifractal analysis."
    ).format(size=length(reference, unit, 3), k2=number(k2))
    with report.figure(caption + plots.curves_left_out(len(named)), height=4.4) as (axes,):
        for name, one in named[: plots.MOST_CURVES]:
            energy = one.corrected(reference, k2)
            axes.plot(one.wavenumber, energy, marker=".", linewidth=1, label=plots.plain(name))
        plots.label(axes, across, _energy(unit), log="xy")


def _energy(unit: str) -> str:
    return f"{tr('Energy')}, E(k) (m² · {unit})"


def _range(found: Spectrum, unit: str) -> str:
    lowest, highest = found.fit.x_range
    return lengths((1 / highest, 1 / lowest), unit)


def _mark_limit(axes: Axes, found: Spectrum) -> None:
    if found.quantisation_limit < 2 * found.wavenumber[-1]:
        name = tr("Limit set by rounded elevations")
        axes.axvline(found.quantisation_limit, color=plots.RED, linestyle="--", label=name)
