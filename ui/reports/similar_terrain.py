"""The report that sets a DEM beside the random terrain made like it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core import InputError, SimilarTerrain, TerrainModel
from ...core.grain.measure import measure_grain
from ...core.grid import bounding_window
from ...core.synthesis.measures import CHECKED_LAGS, mismatches, worst_rms_error
from ...core.text import tr
from ..shading import hillshade, rms_slope
from . import maps, plots, terms
from .grain_words import bearing
from .page import Report
from .quantities import area_scale, fixed, height, length, length_scale, number, percent

_CLOSE_UP = 256  # cells; few enough that each can be seen


def drainage_statement(model: TerrainModel) -> str:
    if model.basis != "landscape test":
        if model.river_cut:
            return tr("Connected valleys were cut.")
        return tr("No valleys were cut, and closed depressions were kept.")
    if model.river_cut:
        return tr("The landscape test finds rivers in the DEM, so connected valleys were cut.")
    return tr(
        "The landscape test finds no rivers in the DEM, so no valleys were cut, and closed "
        "depressions were kept."
    )


def similar_terrain_report(
    subject: str, unit: str, dem: np.ndarray, made: SimilarTerrain
) -> Report:
    report = Report(tr("Terrain like a DEM"), subject)
    report.verdict(f"{_verdict(made)} {drainage_statement(made.model)}")
    dem = dem[bounding_window(~np.isnan(dem))]
    _add_hillshades(report, dem, made, unit)

    report.heading(tr("Side by side"))
    report.table(["", *_names(), tr("Difference")], _rows(dem, made, unit))
    if any(new < old for new, old in zip(made.elevation.shape, dem.shape)):
        report.paragraph(
            tr(
                "The new terrain is shorter or narrower than the DEM. It has the elevations of a "
                "typical piece of that size, and so less relief than the whole."
            )
        )
    _add_curves(report, made, unit)

    report.heading(tr("What is not matched"))
    report.paragraph(
        tr(
            "Cliffs, terraces, strata, roads, buildings, flat valley floors, lakes and coasts are "
            "not matched. Nor are the shapes of particular landforms, such as cones, craters and "
            "dunes: ground that has them gives bumps and closed depressions of their size. One "
            "grain and one kind of drainage hold for the whole terrain."
        )
    )
    if made.river_cut:
        report.paragraph(
            tr(
                "Ground near the edge often comes out gentler than in the middle. If that matters, "
                "make a larger terrain and cut out its middle."
            )
        )
    report.paragraph(
        tr(
            "This is the project's own method, and no model of any process. It copies statistics, "
            "never a piece of the DEM. The likeness says nothing about how the real ground formed."
        )
    )
    report.define(
        terms.variogram(),
        tr(
            "Its square root is the RMS height difference, here along the rows and columns. A closed "
            "depression is ground from which water cannot run to the edge without rising. The grain "
            "is the length of landforms over their width, and their bearing from map north."
        ),
    )
    return report


def _names() -> tuple[str, str]:
    return tr("The DEM"), tr("The new terrain")


def _verdict(made: SimilarTerrain) -> str:
    real, new = made.model.measures, made.measures
    if mismatches(real, new):
        opening = tr("The new terrain measures like the DEM only in part.")
    else:
        opening = tr("The new terrain measures like the DEM.")
    figures = tr(
        "Its RMS height differences are within {rms} of the DEM's, and its mean slope within "
        "{slope}. Closed depressions cover {new} of it, against {real}."
    ).format(
        rms=percent(abs(worst_rms_error(real, new)[0]), 1),
        slope=percent(abs(new.mean_slope - real.mean_slope), real.mean_slope),
        new=percent(new.depression_share, 1),
        real=percent(real.depression_share, 1),
    )
    return f"{opening} {figures}"


def _add_hillshades(report: Report, dem: np.ndarray, made: SimilarTerrain, unit: str) -> None:
    both = dem, made.elevation
    caption = tr("Hillshades of the whole of each, on one grey scale and at one map scale.")
    _add_pair(report, caption, both, made, unit)
    if max(*dem.shape, *made.elevation.shape) > 2 * _CLOSE_UP:
        caption = tr("A typically steep piece of each, enlarged.")
        _add_pair(
            report, caption, (_typical_piece(dem), _typical_piece(made.elevation)), made, unit
        )


def _typical_piece(elevation: np.ndarray) -> np.ndarray:
    """Of the pieces with the least nodata, the one of median RMS slope."""
    tops, lefts = (
        np.linspace(0, max(side - _CLOSE_UP, 0), 5).astype(int) for side in elevation.shape
    )
    pieces = [elevation[r : r + _CLOSE_UP, c : c + _CLOSE_UP] for r in tops for c in lefts]
    cells = [np.count_nonzero(~np.isnan(piece)) for piece in pieces]
    full = [piece for piece, count in zip(pieces, cells) if count >= 0.9 * max(cells)]
    return sorted(full, key=rms_slope)[len(full) // 2]


def _add_pair(
    report: Report,
    caption: str,
    both: tuple[np.ndarray, np.ndarray],
    made: SimilarTerrain,
    unit: str,
) -> None:
    grid, (dx, dy) = made.grid, made.grid.mean_spacing()
    rows, columns = (max(sides) for sides in zip(*(one.shape for one in both)))
    step = maps.thinned((rows, columns))[0].step
    shown = [one[:: -step if grid.mirrored else step, ::step] for one in both]
    typical = rms_slope(shown[0], dy / dx)
    with report.figure(
        caption, 2, height=maps.map_height((rows, columns), grid, 2) - 0.4
    ) as panels:
        for axes, name, whole, part in zip(panels, _names(), both, shown):
            picture = hillshade(part, aspect=dy / dx, grey=True, typical=typical)
            axes.imshow(picture, extent=(0, whole.shape[1], whole.shape[0], 0), aspect=dy / dx)
            axes.set(xlim=(0, columns), ylim=(rows, 0))
            axes.set_title(name, fontsize=10.5)
            axes.set_axis_off()
            maps.finish(axes, grid, unit)


def _rows(dem: np.ndarray, made: SimilarTerrain, unit: str) -> Iterator[list[str]]:
    both = real, new = made.model.measures, made.measures
    cell = math.sqrt(math.prod(made.grid.mean_spacing()))
    yield [
        tr("Columns × rows"),
        *(f"{columns} × {rows}" for rows, columns in (made.model.shape, made.elevation.shape)),
        "",
    ]
    for lag in CHECKED_LAGS:
        values = [one.rms_difference(lag) for one in both]
        if all(map(math.isfinite, values)):
            title = tr("RMS height difference at {lag}").format(lag=length(lag * cell, unit, 3))
            yield [title, *map(height, values), _change(*values)]
    for title, percentile in (
        (tr("Lowest"), 0),
        (tr("Median elevation"), 50),
        (tr("Highest"), 100),
    ):
        yield [title, *(height(one.elevations[percentile], 4) for one in both), ""]
    for title, values in (
        (tr("Mean slope"), [one.mean_slope for one in both]),
        (tr("Slope that 1% of the ground exceeds"), [one.slopes[99] for one in both]),
    ):
        yield [title, *(f"{number(value, 3)} m/m" for value in values), _change(*values)]
    points = f"{100 * (new.depression_share - real.depression_share):+.1f}"
    yield [
        tr("Area in closed depressions"),
        *(percent(one.depression_share, 1) for one in both),
        tr("{difference} points").format(difference=points),
    ]
    yield from _grain_row(dem, made, unit)


def _change(real: float, new: float) -> str:
    return f"{new / real - 1:+.1%}" if real else "—"


def _grain_row(dem: np.ndarray, made: SimilarTerrain, unit: str) -> Iterator[list[str]]:
    """At the wavelength of the DEM's strongest grain, if it has one."""
    try:
        real, new = (measure_grain(one, grid=made.grid, seed=0) for one in (dem, made.elevation))
    except InputError:  # One of them is too small to show a grain.
        return
    wavelength = real.strongest.wavelength
    for octave in new.octaves:
        if real.has_grain and math.isclose(octave.wavelength, wavelength):
            cells = (
                f"{fixed(one.elongation)} : 1, {bearing(one.azimuth)}"
                for one in (real.strongest, octave)
            )
            turn = (octave.azimuth - real.strongest.azimuth + 90) % 180 - 90
            yield [
                tr("Grain at {wavelength}").format(wavelength=length(wavelength, unit)),
                *cells,
                f"{_change(real.strongest.elongation, octave.elongation)}, {turn:+.0f}°",
            ]


def _add_curves(report: Report, made: SimilarTerrain, unit: str) -> None:
    real, cell = made.model.measures, math.sqrt(math.prod(made.grid.mean_spacing()))
    lags, areas = length_scale(16 * cell, unit), area_scale(256 * cell**2, unit)
    caption = tr("The variograms, the hypsometry, the slopes, and slope against drainage area.")
    with report.figure(caption, 2, 2, height=3.3) as (variogram, hypsometry, slopes, by_area):
        for name, one, colour, dashes in zip(
            _names(), (real, made.measures), (plots.BLUE, plots.RED), ("-", "--")
        ):
            style = {"label": name, "color": colour, "linestyle": dashes}
            above = 100 - np.arange(101)
            variogram.plot(one.lags * cell / lags.size, one.rms_differences**2, marker=".", **style)
            hypsometry.plot(above, one.elevations, **style)
            slopes.plot(above[:-1], one.slopes[:-1], **style)
            sloping = one.slope_by_area > 0
            by_area.plot(
                one.areas[sloping] / areas.size, one.slope_by_area[sloping], marker=".", **style
            )
        plots.label(
            variogram, lags.titled(tr("Lag")), tr("Mean squared difference") + " (m²)", log="xy"
        )
        plots.label(hypsometry, tr("Area that is higher") + " (%)", tr("Elevation") + " (m)")
        plots.label(slopes, tr("Area that is steeper") + " (%)", tr("Slope") + " (m/m)")
        plots.label(
            by_area,
            areas.titled(tr("Drainage area")),
            tr("Mean slope along the flow") + " (m/m)",
            log="xy",
        )
