"""Small maps for reports, drawn on the raster's own grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core import Grid, Network
from ...core.runtime.tilewise import Cells
from ...core.text import tr
from ..colours import TERRAIN_COLOURS, WATER_COLOURS
from ..shading import hillshade
from .plots import INK
from .quantities import length

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_PIXELS = 1000
MOST_LINKS = 6000  # each is a path in the SVG, and more would only blur together
_TITLE_AND_LEGEND = 0.85  # inches


def map_height(shape: tuple[int, ...], grid: Grid, columns: int) -> float:
    """The inches that a row of that many maps needs, with their titles and legends."""
    dx, dy = grid.mean_spacing()
    width = 6.2 if columns == 1 else 9.8 / columns
    return float(np.clip(width * shape[0] * dy / (shape[1] * dx), 1.5, 6)) + _TITLE_AND_LEGEND


def thinned(shape: tuple[int, ...]) -> tuple[slice, slice]:
    """The slices that take every nth row and column, to leave as many cells as a map can show."""
    step = math.ceil(max(shape) / _MOST_PIXELS)
    return slice(None, None, step), slice(None, None, step)


def draw_terrain(
    axes: Axes,
    heights: Cells,
    grid: Grid,
    water: Cells | None,
    title: str,
    *,
    grey: bool = False,
    origin: Sequence[int] = (0, 0),
) -> None:
    """Draw a DEM over its hillshade. ``origin`` is its (row, column) within a larger grid."""
    rows, columns = heights.shape
    top, left = origin
    step = thinned(heights.shape)[0].step
    dx, dy = grid.mean_spacing()
    flip = -1 if grid.mirrored else 1
    shown = np.s_[:: flip * step, ::step]
    picture = hillshade(heights[shown], None if water is None else water[shown], dy / dx, grey)
    axes.imshow(picture, extent=(left, left + columns, *(top + rows, top)[::flip]), aspect=dy / dx)
    axes.set_title(title, fontsize=10.5)
    axes.set_axis_off()
    if not grey:
        key(axes, TERRAIN_COLOURS[0], tr("Low ground"))
        key(axes, TERRAIN_COLOURS[-2], tr("High ground"))
    if water is not None and water.any():
        key(axes, WATER_COLOURS[1], tr("Lakes"))


def key(axes: Axes, colour: str, title: str) -> None:
    """Add a patch of colour to the map's legend."""
    axes.fill([], [], color=colour, linewidth=0, label=title)


def finish(axes: Axes, grid: Grid, unit: str, columns: int = 3) -> None:
    """Add the scale bar, and under the map the legend of all that was drawn with a label."""
    from .fonts import cover_glyphs

    _draw_scale_bar(axes, grid, unit)
    if not axes.get_legend_handles_labels()[0]:
        return
    renderer = axes.figure.canvas.get_renderer()
    room = axes.figure.bbox.width / axes.get_gridspec().ncols
    for count in range(columns, 0, -1):  # fewer columns, if long names would not fit
        place = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "ncol": count}
        legend = axes.legend(frameon=False, fontsize=8.5, **place)
        cover_glyphs(legend)
        if legend.get_window_extent(renderer).width <= room:
            break


def _draw_scale_bar(axes: Axes, grid: Grid, unit: str) -> None:
    """Draw a bar of a round length, of up to a quarter of the map's width."""
    left, right = axes.get_xlim()
    width = abs(right - left) * grid.mean_spacing()[0]
    power = 10.0 ** math.floor(math.log10(width / 4))
    size = max(step * power for step in (1, 2, 5) if step * power <= width / 4 * (1 + 1e-9))
    style = {"transform": axes.transAxes, "color": INK, "zorder": 6}
    axes.plot(
        [0.03, 0.03 + size / width], [0.04, 0.04], linewidth=3, solid_capstyle="butt", **style
    )
    backing = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 1.5}
    axes.text(0.03, 0.065, length(size, unit), fontsize=8.5, va="bottom", bbox=backing, **style)


def draw_streams(axes: Axes, network: Network, colour: str = WATER_COLOURS[-1]) -> None:
    """Draw the links with the largest drainage areas, wider for a higher Strahler order."""
    from matplotlib.collections import LineCollection

    links = np.argsort(-network.up_area, kind="stable")[:MOST_LINKS]
    widths = 0.15 + 1.1 * network.strahler[links] / max(network.strahler.max(initial=0), 4)
    lines = LineCollection([network.line(link) for link in links], colors=colour, linewidths=widths)
    axes.add_collection(lines, autolim=False)
    if links.size:
        axes.plot([], [], color=colour, linewidth=1, label=tr("Streams"))


def draw_classes(
    axes: Axes,
    classes: np.ndarray,
    shape: tuple[int, ...],
    colours: Sequence[str],
    titles: Sequence[str],
    origin: tuple[int, ...] = (0, 0),
) -> None:
    """Colour ``shape`` cells from the (row, column) ``origin``. Classes count from 1; 0 is clear."""
    from matplotlib.colors import to_rgba_array

    limits, aspect = axes.axis(), axes.get_aspect()
    picture = to_rgba_array(["#00000000", *colours])[classes]
    extent = origin[1], origin[1] + shape[1], origin[0] + shape[0], origin[0]
    axes.imshow(picture, extent=extent, aspect=aspect, interpolation="nearest")
    axes.axis(limits)
    for present in np.unique(classes[classes > 0]):
        key(axes, colours[present - 1], titles[present - 1])
