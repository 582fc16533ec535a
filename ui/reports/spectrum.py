"""The power spectrum's report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.scaling.spectrum import Spectrum, resolution_factor
from ...core.text import tr
from . import plots
from .page import Report, fixed, number, ranged

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Named = Sequence[tuple[str, Spectrum]]

_MOST_CURVES = 12


def spectrum_report(unit: str, dems: Named, zones: Named, reference: float, k2: float) -> Report:
    """The first of the ``dems`` is the subject."""
    subject, found = dems[0]
    report = Report(tr("Power spectrum"), subject)
    report.verdict(
        tr("β = {beta} over wavelengths of {range} {unit} (r² = {r_squared}).").format(
            beta=ranged("beta", found.beta, 2),
            range=_range(found),
            unit=unit,
            r_squared=fixed(found.fit.r_squared, 4),
        )
    )
    report.paragraph(
        tr(
            "The paper finds β = 2.09 for continents and 1.63 for oceans. Squares of 128 cells "
            "cut from one uniform multifractal differ in β by some tenths, so small differences "
            "between small areas mean little."
        )
    )
    across = tr("Wavenumber (cycles per {unit})").format(unit=unit)
    caption = tr(
        "Left: the spectrum, with hollow points outside the fit. Right: the same times k to the "
        "power β (the paper's Fig. 6), which is level wherever the power law holds."
    )
    with report.figure(caption, columns=2) as (full, compensated):
        plots.power_law(full, found.fit, f"β = {fixed(found.beta, 2)}")
        if found.fit.defined:
            level = found.energy * found.wavenumber**found.beta
            plots.power_law(compensated, replace(found.fit, y=level, slope=0.0))
        for axes, name in ((full, tr("Energy")), (compensated, tr("Compensated energy"))):
            _mark_limit(axes, found)
            plots.label(axes, across, name, log="xy")
    if found.vertical_step:
        report.paragraph(
            tr(
                "Heights are rounded to {step}. By eq. 13, that may corrupt wavelengths below "
                "{wavelength} {unit}."
            ).format(
                step=number(found.vertical_step, 3),
                wavelength=number(1 / found.quantisation_limit, 3),
                unit=unit,
            )
        )

    for heading, named in ((tr("DEMs compared"), dems if dems[1:] else ()), (tr("By zone"), zones)):
        if named:
            report.heading(heading)
            _compare(report, named, unit, across, reference, k2)
    return report


def _compare(
    report: Report, named: Named, unit: str, across: str, reference: float, k2: float
) -> None:
    wavelengths = tr("Wavelengths ({unit})").format(unit=unit)
    report.table(
        ["", tr("Cells"), tr("Cell size"), wavelengths, "β", "r²", tr("Correction")],
        [
            (
                name,
                one.cells,
                one.cell_size,
                _range(one),
                ranged("beta", one.beta, 2),
                fixed(one.fit.r_squared),
                fixed(resolution_factor(one.cell_size, reference, k2), 2),
            )
            for name, one in named
        ],
    )
    caption = tr("Corrected by eq. 14 to cells of {size} {unit}, with K(2) = {k2}.").format(
        size=number(reference), unit=unit, k2=number(k2)
    )
    with report.figure(caption, height=4.4) as (axes,):
        for name, one in named[:_MOST_CURVES]:
            energy = one.corrected(reference, k2)
            axes.plot(one.wavenumber, energy, ".-", linewidth=1, label=plots.plain(name))
        plots.label(axes, across, tr("Energy"), log="xy")


def _range(found: Spectrum) -> str:
    return " – ".join(number(1 / k, 3) for k in found.fit.x_range[::-1])


def _mark_limit(axes: Axes, found: Spectrum) -> None:
    if found.quantisation_limit < 2 * found.wavenumber[-1]:
        name = tr("Limit set by rounded heights")
        axes.axvline(found.quantisation_limit, color=plots.RED, linestyle="--", label=name)
