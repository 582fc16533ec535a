"""The maps of the report on watersheds: the basins on their terrain, and their priority."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core import Grid, RiverProfiles, Watershed, Watersheds
from ...core.runtime.tilewise import crop
from ...core.text import tr
from ...core.watersheds.measures import footprint_of
from ...core.watersheds.shape import simplified
from ..presets import priority_classes
from ..steepness import KSN_COLOURS, UNMEASURED_COLOUR, ksn_limits, ksn_titles, unmeasured_title
from . import maps, plots
from .basin_list import Shown
from .conditioning import draw_cuts
from .page import Report
from .quantities import number
from .river_profiles import draw_streams_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_OUTLINED, _MOST_TAGGED = 5000, 100
_MOST_CUTS = 100  # more would hide the basins, and the section on conditioning has a map of them
_MAP_DOTS = 1200  # across a map; an outline needs no finer detail
_MOST_VECTOR_OUTLINES = 300  # more are stored as a picture, to keep the page small
_ABOVE_LINES = 2.5  # in matplotlib's order of drawing, where lines are at 2 and text is at 3
_OTHERS = "#33270a"  # the colour of the basins that have none of their own


def basins_map(
    report: Report,
    elevation: np.ndarray,
    grid: Grid,
    unit: str,
    found: Watersheds,
    shown: Sequence[Shown],
) -> None:
    banks = [gauge.bank for gauge in found.gauges if gauge.bank]
    first, last = _bounds(shown, elevation.shape, banks)
    window = slice(first[0], last[0]), slice(first[1], last[1])
    grid, detail = grid.crop(window[0]), float((last - first).max()) / _MAP_DOTS
    # Pieces share all their borders, so colours would only hide each other.
    coloured = [one for one in shown if one.colour and one.basin.part_of < 0]
    rows = {one.row for one in coloured}
    others = sorted(
        (one for one in shown if one.row not in rows), key=lambda one: -one.basin.measures["area"]
    )[: _MOST_OUTLINED - len(coloured)]
    caption = _caption(len(shown), len(found.network), others)
    with report.figure(caption, height=maps.map_height(tuple(last - first), grid, 1)) as (axes,):
        lakes = crop(found.lakes, window)
        maps.draw_terrain(
            axes, crop(elevation, window), grid, lakes, "", grey=True, origin=first.tolist()
        )
        limits = axes.axis()
        maps.draw_streams(axes, found.network)
        if len(others) > _MOST_VECTOR_OUTLINES:
            axes.set_rasterization_zorder(_ABOVE_LINES)
        if others:
            # Neighbours' outlines are simplified apart, which shows unless the basins are small.
            coarse = max(detail, 1) if len(others) > _MOST_TAGGED else detail
            _draw_others(axes, [one.basin for one in others], coarse)
        for name, basin, _, colour, _ in coloured:
            outline = _outline(basin, detail, whole=True)
            axes.plot(*outline.T, "-", color=colour, linewidth=1.4, label=plots.plain(name))
            axes.plot(*np.add(basin.outlet[::-1], 0.5), "o", color=colour, mec="white", zorder=5)
            axes.plot(*(basin.path[:, ::-1] + 0.5).T, "--", color=colour, linewidth=0.9)
        if found.conditioning and len(found.conditioning.cuts) <= _MOST_CUTS:
            draw_cuts(axes, found.conditioning)
        if banks:
            style = {"color": plots.INK, "mec": "white", "ms": 8, "zorder": 6}
            label = tr("Banks that put a basin in doubt")
            axes.plot(*(np.unique(banks, axis=0)[:, ::-1] + 0.5).T, "X", label=label, **style)
        axes.axis(limits)
        maps.finish(axes, grid, unit)
        _tag(axes, others)


def priority_map(
    report: Report,
    shape: tuple[int, ...],
    grid: Grid,
    unit: str,
    ranked: Sequence[Shown],
    places: np.ndarray,
) -> None:
    """``places`` has the place of each of the ``ranked`` basins, and ``shape`` is the DEM's."""
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    first, last = _bounds(ranked, shape, [])
    grid, detail = grid.crop(slice(first[0], last[0])), float((last - first).max()) / _MAP_DOTS
    caption = tr("The colours give the basins' places in the order of priority.")
    height, is_crowded = (
        maps.map_height(tuple(last - first), grid, 1),
        len(ranked) > _MOST_VECTOR_OUTLINES,
    )
    with report.figure(caption + _tags_note(ranked), height=height) as (axes,):
        for low, high, colour, title in priority_classes(len(ranked)):
            own = np.flatnonzero((places >= low) & (places <= high)).tolist()
            rings = [ring for at in own for ring in _rings(ranked[at].basin, detail)]
            if rings:
                outline = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
                style = {"fc": colour, "ec": _OTHERS, "lw": 0.5}
                if is_crowded:  # With no borders or blended edges, the picture packs far smaller.
                    style.update(lw=0, antialiased=False, rasterized=True)
                axes.add_artist(PathPatch(outline, **style))
                maps.key(axes, colour, title)
        _finish_without_terrain(axes, first, last, grid, unit)
        _tag(axes, ranked)


def steepness_map(
    report: Report,
    shape: tuple[int, ...],
    grid: Grid,
    unit: str,
    profiles: RiverProfiles,
    shown: Sequence[Shown],
) -> None:
    """``shape`` is the DEM's."""
    first, last = _bounds(shown, shape, [])
    grid, detail = grid.crop(slice(first[0], last[0])), float((last - first).max()) / _MAP_DOTS
    limits, (y, x) = ksn_limits(profiles.ksn), profiles.cells.T + 0.5
    rank = np.where(np.isnan(profiles.ksn), len(limits), np.digitize(profiles.ksn, limits[1:]))
    colours, titles = (*KSN_COLOURS, UNMEASURED_COLOUR), (*ksn_titles(limits), unmeasured_title())
    width = float(np.clip(150 / rank.size**0.5, 0.5, 1.5))  # so that many streams stay apart
    caption = tr("The streams by their normalised steepness, ksn.")
    with report.figure(caption, height=maps.map_height(tuple(last - first), grid, 1)) as (axes,):
        if len(shown) <= _MOST_TAGGED:
            outlines = np.vstack([_outline(one.basin, detail, whole=False) for one in shown])
            axes.plot(*outlines.T, "-", color=plots.GREY, linewidth=0.5, zorder=0)
        for present in np.unique(rank).tolist():
            draw_streams_of(axes, x, y, profiles, rank == present, colours[present], width)
            axes.plot([], [], "-", color=colours[present], linewidth=2, label=titles[present])
        _finish_without_terrain(axes, first, last, grid, unit)


def _finish_without_terrain(
    axes: Axes, first: np.ndarray, last: np.ndarray, grid: Grid, unit: str
) -> None:
    dx, dy = grid.mean_spacing()
    rows = (first[0], last[0]) if grid.mirrored else (last[0], first[0])
    axes.set(xlim=(first[1], last[1]), ylim=rows, aspect=dy / dx)
    axes.set_axis_off()
    maps.finish(axes, grid, unit)


def _bounds(
    shown: Sequence[Shown], shape: tuple[int, ...], cells: Sequence[tuple[int, int]]
) -> tuple[np.ndarray, np.ndarray]:
    """The first and last (row, column) of a map of the basins and those ``cells``, with a margin."""
    spans = np.array([[(s.start, s.stop) for s in one.basin.window] for one in shown])
    first = np.min([spans[..., 0].min(axis=0), *cells], axis=0)
    last = np.max([spans[..., 1].max(axis=0), *cells], axis=0)
    margin = (last - first).max() // 20 + 1
    return np.maximum(first - margin, 0), np.minimum(last + margin, shape)


def _draw_others(axes: Axes, basins: Sequence[Watershed], detail: float) -> None:
    # Nested basins share most of their outlines, so each draws only what it adds.
    lines = np.vstack([_outline(basin, detail, whole=False) for basin in basins])
    label = tr("Each of {count} basins").format(count=number(len(basins)))
    width = float(np.clip(5 / len(basins) ** 0.5, 0.25, 1))
    axes.plot(*lines.T, "-", color=_OTHERS, linewidth=width, label=label)
    outlets = np.reshape([b.outlet[::-1] for b in basins if b.gauge >= 0], (-1, 2)) + 0.5
    axes.plot(*outlets.T, "o", mew=0, ms=5 if len(outlets) < _MOST_TAGGED else 2, color=_OTHERS)


def _caption(basins: int, links: int, others: Sequence[Shown]) -> str:
    caption = tr(
        "The basins with their outlets, streams and lakes. A coloured basin's longest flow path is "
        "dashed."
    )
    caption += _tags_note(others)
    if basins > _MOST_OUTLINED:
        message = tr("The {shown} largest of the {count} basins are outlined.")
        caption += " " + message.format(shown=number(_MOST_OUTLINED), count=number(basins))
    if links > maps.MOST_LINKS:
        message = tr("The {shown} largest of the {count} links are drawn.")
        caption += " " + message.format(shown=number(maps.MOST_LINKS), count=number(links))
    return caption


def _tags_note(shown: Sequence[Shown]) -> str:
    if 0 < len(shown) <= _MOST_TAGGED and any(one.tag != one.name for one in shown):
        return " " + tr("Where there is room, each has its name: 3 stands for Sub-basin 3.")
    return ""


def _tag(axes: Axes, shown: Sequence[Shown]) -> None:
    """Write each basin's tag on it, where there is room. Call it last, as it settles the layout."""
    from .fonts import cover_glyphs

    if not 0 < len(shown) <= _MOST_TAGGED:
        return
    axes.figure.canvas.draw()
    renderer = axes.figure.canvas.get_renderer()
    taken = [text.get_window_extent(renderer) for text in axes.texts]
    backing = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.8}
    style = {"fontsize": 7.5, "ha": "center", "va": "center", "bbox": backing, "zorder": 7}
    for one in shown:
        text = axes.text(*_middle(one.basin), plots.plain(one.tag), gid=f"tag-{one.row}", **style)
        text.set_in_layout(False)
        cover_glyphs(text)
        box = text.get_window_extent(renderer)
        if box.count_overlaps(taken) or not all(axes.bbox.contains(*at) for at in (box.p0, box.p1)):
            text.remove()
        else:
            taken.append(box.padded(1))


def _middle(basin: Watershed) -> tuple[float, float]:
    """A (column, row) well within the ground that no basin upstream has."""
    cells = footprint_of(basin, whole=False)
    left, right = cells.sides.reshape(-1, 2).T
    row = cells.top + np.repeat(np.arange(cells.first.size - 1), np.diff(cells.first) // 2)
    from_end = np.minimum(row - row.min(), row.max() - row) + 1
    best = np.argmax((right - left) * from_end)
    return float(left[best] + right[best]) / 2, float(row[best]) + 0.5


def _outline(basin: Watershed, detail: float, whole: bool) -> np.ndarray:
    """Points (column, row) that stray at most ``detail`` cells, with a gap after each part."""
    shores, gap = footprint_of(basin, whole).shores(), np.full((1, 2), np.nan)
    parts = [part for shore in shores for part in (simplified(shore, float(detail)), gap)]
    return np.vstack(parts)[:, ::-1] + 0.5


def _rings(basin: Watershed, detail: float) -> list[np.ndarray]:
    """Closed rings of (column, row). Those of holes run the other way, so they are not filled."""
    outlines = footprint_of(basin).outlines()
    rings = (
        outlines.corners[start:end] for start, end in zip(outlines.ring_start, outlines.ring_end)
    )
    return [simplified(ring.astype(float), float(detail)) for ring in rings]
