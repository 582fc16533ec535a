"""Chooses the part of a raster that a run reads."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from ...core import Progress
from ...core.errors import InputError
from ...core.runtime.parallel import row_strips
from ...core.text import tr
from ..layers.frame import Frame, Window
from ..layers.rasters.overlay import Region

_CELLS_ADRIFT = 0.01


@dataclass(frozen=True, eq=False)
class Part:
    """The cells of ``window`` that are ``inside``, for a slice of its rows; or all of them."""

    window: Window
    inside: Callable[[slice], np.ndarray] | None = None


def whole(frame: Frame) -> Part:
    return Part((slice(0, frame.shape[0]), slice(0, frame.shape[1])))


def part_within(limits: list[Region], progress: Progress) -> Part | None:
    """The cells whose centres lie within each of ``limits``, if there are any."""
    rows, columns = (
        slice(max(side.start for side in sides), min(side.stop for side in sides))
        for sides in zip(*(limit.window for limit in limits))
    )
    shape = rows.stop - rows.start, columns.stop - columns.start
    if min(shape) <= 0:
        return None

    def inside(window: Window, part: slice) -> np.ndarray:
        cut = slice(window[0].start + part.start, window[0].start + part.stop), window[1]
        return np.logical_and.reduce([limit.inside(cut) for limit in limits])

    by_row, by_column = np.zeros(shape[0], np.int64), np.zeros(shape[1], bool)
    for part in row_strips(*shape, 1 << 24):
        progress.check()
        cells = inside((rows, columns), part)
        by_row[part], by_column = np.count_nonzero(cells, axis=1), by_column | cells.any(axis=0)
    if not by_row.any():
        return None
    (top, bottom), (left, right) = (
        np.flatnonzero(held)[[0, -1]].tolist() for held in (by_row, by_column)
    )
    window = (
        slice(rows.start + top, rows.start + bottom + 1),
        slice(columns.start + left, columns.start + right + 1),
    )
    is_full = by_row.sum() == (bottom - top + 1) * (right - left + 1)
    return Part(window, None if is_full else partial(inside, window))


def part_under(frame: Frame, name: str, dem: Frame, dem_name: str) -> Part:
    """The cells that are the DEM's own. A raster is never resampled."""
    rows, columns = dem.shape
    corners = np.array([[0, 0], [columns, 0], [0, rows]])
    offsets = frame.to_pixels(dem.to_map(corners)) - corners
    left, top = np.rint(offsets[0]).astype(np.int64).tolist()
    covers = 0 <= top <= frame.shape[0] - rows and 0 <= left <= frame.shape[1] - columns
    other_crs = frame.crs.isValid() and dem.crs.isValid() and frame.crs != dem.crs
    if not covers or np.abs(offsets - [left, top]).max() > _CELLS_ADRIFT or other_crs:
        raise InputError(
            tr(
                "{name} is not on the grid of {dem}. Give it the same CRS, extent and cell size "
                "first, with Align Rasters or Warp."
            ).format(name=name, dem=dem_name)
        )
    return Part((slice(top, top + rows), slice(left, left + columns)))
