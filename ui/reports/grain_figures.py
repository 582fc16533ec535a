"""The figures of the report of grain: the map, the ellipses, the rose and the plots by scale."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core import Grain, GrainOctave, GrainTicks, Grid
from ...core.runtime.tilewise import Cells
from ...core.text import tr
from ..colours import TICK_COLOURS, TICK_LIMITS
from ..presets import tick_titles
from . import maps, plots
from .figure_data import DECORATION
from .grain_words import bearing
from .page import Report
from .quantities import Scale, length, length_scale, number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Named = Sequence[tuple[str, Grain]]

_CIRCLE = np.linspace(0, 2 * math.pi, 97)
_LONGEST_RADIUS = 0.45  # of an ellipse, where they are 1 apart
_MOST_LETTERS = 18  # of a zone's name beside its ellipses


def add_map(
    report: Report,
    heights: Cells,
    grid: Grid,
    ticks: GrainTicks,
    rings: Sequence[np.ndarray],
    unit: str,
) -> None:
    """``rings`` are the zones' outlines, as (column, row)."""
    from matplotlib.collections import LineCollection

    caption = tr(
        "The local grain at a wavelength of {wavelength}, over a hillshade. Of {places} places, "
        "{shown} have a grain beyond chance, and a tick along it."
    ).format(
        wavelength=length(ticks.wavelength, unit),
        places=number(ticks.places),
        shown=number(len(ticks.ends)),
    )
    if round(grid.column_azimuth) % 360 != 90:
        turned = tr("The map is drawn on the raster's own grid, with {azimuth:.0f}° to the right.")
        caption += " " + turned.format(azimuth=grid.column_azimuth % 360)
    with report.figure(caption, height=maps.map_height(heights.shape, grid, 1)) as (axes,):
        maps.draw_terrain(axes, heights, grid, None, "", grey=True)
        classes = np.digitize(ticks.elongation, TICK_LIMITS[1:])
        width = float(np.clip(50 / math.sqrt(ticks.places), 0.6, 2))
        for rank, (colour, title) in enumerate(zip(TICK_COLOURS, tick_titles())):
            lines = LineCollection(ticks.ends[classes == rank], colors=colour, linewidths=width)
            axes.add_collection(lines, autolim=False)
            axes.plot([], [], "-", color=colour, linewidth=2, label=title)
        if rings:
            outlines = LineCollection(rings, colors=plots.BLUE, linewidths=0.8)
            axes.add_collection(outlines, autolim=False)
            axes.plot([], [], "-", color=plots.BLUE, linewidth=0.8, label=tr("Zones"))
        maps.finish(axes, grid, unit, columns=2)


def add_scales(report: Report, measured: Named, unit: str) -> None:
    caption = tr(
        "(a) The typical outline of landforms at each wavelength, with true north up. (b) A rose "
        "diagram of the blocks' own azimuths at the strongest octave: area shows their share, and "
        "the circle is what no grain would give. (c) Elongation and (d) azimuth, with 95% "
        "intervals. Open symbols have no grain."
    )
    shown = measured[: len(plots.COLOURS)]
    if len(shown) < len(measured):
        left_out = tr("Only the first {shown} of {count} zones are drawn.")
        caption += " " + left_out.format(shown=len(shown), count=len(measured))
    scale = length_scale(max(grain.octaves[-1].wavelength for _, grain in shown), unit)
    with report.figure(caption, columns=2, rows=2, height=3.2) as panels:
        _draw_ellipses(panels[0], shown, unit)
        _draw_roses(panels[1], shown)
        _plot_elongation(panels[2], shown, scale)
        _plot_azimuth(panels[3], shown, scale)


def _draw_ellipses(axes: Axes, measured: Named, unit: str) -> None:
    """A row for each zone, and a column for each octave."""
    finest = min(grain.octaves[0].wavelength for _, grain in measured)
    columns = {}
    for row, ((name, grain), colour) in enumerate(zip(measured, plots.COLOURS)):
        for octave in grain.octaves:
            column = round(math.log2(octave.wavelength / finest))
            columns[column] = octave.wavelength
            shape = np.cos(_CIRCLE) + 1j * np.sin(_CIRCLE) / octave.elongation
            outline = _LONGEST_RADIUS * shape * np.exp(1j * math.radians(octave.azimuth))
            face = colour if octave.has_grain else "none"
            axes.fill(column + outline.imag, outline.real - row, fc=face, ec=colour, linestyle="-")
        short = name if len(name) <= _MOST_LETTERS else name[: _MOST_LETTERS - 1] + "…"
        axes.text(-0.6, -row, plots.plain(short), ha="right", va="center", fontsize=8.5)
    # Slanted, since there may be ten octaves, or so many zones that the columns are narrow.
    slant = 0 if max(len(columns), len(measured) + 1) <= 5 else 60
    for column, wavelength in columns.items():
        place = column, 0.4 - len(measured)
        axes.text(*place, length(wavelength, unit), ha="center", va="top", size=8, rotation=slant)
    # Fixed limits would make newer matplotlib complain when the aspect widens them.
    axes.update_datalim([(-0.6, -len(measured)), (max(columns) + 0.6, 0.6)])
    axes.margins(0)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_axis_off()


def _draw_roses(axes: Axes, measured: Named) -> None:
    """The radius is 1 for an even share of the blocks."""
    reach = 1.0
    for (name, grain), colour in zip(measured, plots.COLOURS):
        shares = np.tile(grain.strongest.rose, 2)
        radius = np.repeat(np.sqrt(shares * shares.size / 2), 2)
        angle = np.repeat(np.linspace(0, 2 * math.pi, shares.size + 1), 2)[1:-1]
        outline = radius * np.sin(angle), radius * np.cos(angle)
        axes.fill(*outline, color=colour, linewidth=0, alpha=0.6 / len(measured))
        axes.fill(
            *outline,
            fill=False,
            color=colour,
            linestyle="-",
            label=plots.unlisted(plots.plain(name)),
        )
        reach = max(reach, radius.max())
    axes.fill(np.sin(_CIRCLE), np.cos(_CIRCLE), fill=False, color=plots.INK, linestyle=":")
    for azimuth in range(0, 360, 45):
        east, north = reach * np.sin(np.radians(azimuth)), reach * np.cos(np.radians(azimuth))
        axes.plot([0, east], [0, north], "-", color="#d9e0e6", linewidth=0.7, zorder=0)
        axes.text(1.25 * east, 1.15 * north, f"{azimuth:03d}°", ha="center", va="center", size=8)
    axes.set(xlim=(-1.45 * reach, 1.45 * reach), ylim=(-1.25 * reach, 1.25 * reach), aspect="equal")
    axes.set_axis_off()


def _plot_elongation(axes: Axes, measured: Named, scale: Scale) -> None:
    for (name, grain), colour in zip(measured, plots.COLOURS):
        values = np.array([(o.elongation, *o.elongation_interval) for o in grain.octaves])
        _plot_octaves(axes, grain.octaves, values, scale, name, colour, listed=True)
    plots.label(axes, scale.titled(tr("Wavelength")), tr("Elongation"), log="x")
    axes.set_ylim(bottom=0.98)


def _plot_azimuth(axes: Axes, measured: Named, scale: Scale) -> None:
    """The axis is centred on the grain, so that one near north does not fall off both ends."""
    from matplotlib import ticker

    turns = (np.log(g.elongation) * np.exp(2j * np.radians(g.azimuth)) for _, g in measured)
    middle = np.degrees(np.angle(sum(turns))) / 2 % 180
    for (name, grain), colour in zip(measured, plots.COLOURS):
        values = np.array([(o.azimuth, *o.azimuth_interval) for o in grain.octaves])
        values -= 180 * np.rint((values[:, :1] - middle) / 180)
        _plot_octaves(axes, grain.octaves, values, scale, name, colour, listed=False)
    plots.label(axes, scale.titled(tr("Wavelength")), tr("Azimuth"), log="x")
    axes.set_ylim(middle - 95, middle + 95)
    axes.yaxis.set_major_locator(ticker.MultipleLocator(30))
    axes.yaxis.set_major_formatter(ticker.FuncFormatter(lambda value, _: bearing(value)))


def _plot_octaves(
    axes: Axes,
    octaves: Sequence[GrainOctave],
    values: np.ndarray,
    scale: Scale,
    name: str,
    colour: str,
    *,
    listed: bool,
) -> None:
    """``values`` has a row for each octave: the estimate, and the two ends of its interval."""
    x, name = np.array([octave.wavelength for octave in octaves]) / scale.size, plots.plain(name)
    found = np.array([octave.has_grain for octave in octaves])
    style = {"color": colour, "markersize": 5, "linestyle": "none", "marker": "o"}
    label = name if listed and name else plots.unlisted(name or tr("Octaves"))
    axes.plot(x, values[:, 0], markerfacecolor="white", label=label, zorder=3, **style)
    axes.plot(x[found], values[found, 0], label=DECORATION, zorder=4, **style)
    interval = ": ".join(filter(None, (name, tr("95% interval"))))
    plots.error_bars(axes, x, values[:, 1], values[:, 2], interval, colour)
