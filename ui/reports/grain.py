"""The report of a terrain's grain."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core import Grain, GrainOctave, Grid
from ...core.runtime.tilewise import Cells
from ...core.text import tr
from . import grain_figures, terms
from .grain_words import bearing, bearings, change_with_scale, generator_text, verdict
from .page import Report
from .quantities import fixed, length, number, p_value, span

Named = Sequence[tuple[str, Grain]]

_MOST_ANSWERS = 6  # zones that get sentences of their own; the tables have them all


def grain_report(
    subject: str,
    unit: str,
    heights: Cells,
    grid: Grid,
    whole: Grain,
    zones: Named,
    rings: Sequence[np.ndarray],
) -> Report:
    """With ``zones`` the report is about them, and ``whole`` gives only the map.

    ``rings`` are their outlines, as (column, row).
    """
    report = Report(tr("Terrain grain"), subject)
    if not zones:
        report.verdict(verdict(whole, unit))
    elif len(zones) <= _MOST_ANSWERS:
        report.answers((name, verdict(grain, unit)) for name, grain in zones)
    else:
        message = tr("{found} of the {count} zones that were measured have a grain.")
        report.verdict(message.format(found=sum(g.has_grain for _, g in zones), count=len(zones)))
    if zones:
        _zone_table(report, zones, unit)
    grain_figures.add_map(report, heights, grid, whole.ticks, rings, unit)

    report.heading(tr("By scale"))
    measured = zones or [("", whole)]
    grain_figures.add_scales(report, measured, unit)
    _octave_table(report, measured, unit)
    report.heading(tr("The generator G"))
    if len(measured) <= _MOST_ANSWERS:
        for name, grain in measured:
            report.paragraph(": ".join(filter(None, (name, change_with_scale(grain)))))
    _generator_table(report, measured, unit)
    report.define(
        tr(
            "Azimuth is the bearing along which landforms are longest, clockwise from true north. "
            "Elongation is their length over their width. An octave is a doubling of wavelength, "
            "which is about the spacing of ridges. There is a grain where the elongation is at "
            "least 1.1 and p is at most 0.05, allowing for the number of octaves. Intervals are 95%."
        ),
        terms.p_value(),
        tr("A landform λ times as large as another is that one stretched by λ to the power G."),
    )
    return report


def _headers() -> list[str]:
    return [
        tr("Wavelength"),
        tr("Grain"),
        tr("Azimuth"),
        tr("95% interval"),
        tr("Elongation"),
        tr("95% interval"),
        "p",
    ]


def _cells(octave: GrainOctave, unit: str) -> list[str]:
    has_direction = math.isfinite(octave.azimuth_interval[0])
    return [
        length(octave.wavelength, unit),
        tr("Yes") if octave.has_grain else tr("No"),
        bearing(octave.azimuth) if has_direction else "—",
        bearings(octave.azimuth_interval),
        fixed(octave.elongation),
        span(octave.elongation_interval),
        p_value(octave.p_value),
    ]


def _zone_table(report: Report, zones: Named, unit: str) -> None:
    report.paragraph(tr("Each zone at the octave whose elongation has the highest lower limit:"))
    rows = ([name, *_cells(grain.strongest, unit)] for name, grain in zones)
    report.table([tr("Zone"), *_headers()], rows)


def _octave_table(report: Report, measured: Named, unit: str) -> None:
    _table_by_zone(
        report,
        _headers(),
        [(name, _cells(octave, unit)) for name, grain in measured for octave in grain.octaves],
    )


def _generator_table(report: Report, measured: Named, unit: str) -> None:
    rows = [
        (
            name,
            [
                generator_text(grain),
                number(ball.sphero_scale or math.nan, 3),
                fixed(ball.ball_ratio),
                fixed(ball.ball_azimuth, 1),
            ],
        )
        for name, grain in measured
        if (ball := grain.anisotropy) is not None
    ]
    if len(measured) > _MOST_ANSWERS:
        message = tr("G was found in {found} of {count} zones.")
        report.paragraph(message.format(found=len(rows), count=len(measured)))
    if not rows:
        return
    report.paragraph(
        tr(
            "For a random surface with this grain, give a surface generator these advanced "
            "parameters, and choose the spectral method for fBm. They are relative to map north."
        )
    )
    headers = [
        tr("Generator, G"),
        f"{tr('Sphero-scale')} ({unit})",
        tr("Unit ball: elongation"),
        tr("Unit ball: bearing") + " (°)",
    ]
    _table_by_zone(report, headers, rows)


def _table_by_zone(
    report: Report, headers: Sequence[str], rows: Sequence[tuple[str, Sequence[object]]]
) -> None:
    """The column of zones is left out where they have no names."""
    if any(name for name, _ in rows):
        report.table([tr("Zone"), *headers], ([name, *cells] for name, cells in rows))
    else:
        report.table(headers, (cells for _, cells in rows))
