"""Recognises a surface model with buildings, by roofs that stand clear of the ground around them.

The surface is cut into patches wherever it steps by a storey. A roof is a patch of a building's
size whose rim drops to a much larger one. A cliff, a terrace or a quarry's bench has no such rim.
Buildings have a real size, so the limits here are in metres.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..grid import Grid
from ..quantisation import find_vertical_step
from ..runtime.tilewise import Cells

# In metres. Finer cells are skipped, which makes one step of a blurred wall. On cells coarser than
# the second, a building is a cell or two, and looks like any spike.
_FINEST_SPACING, _COARSEST_SPACING = 1.5, 10.0
_STOREY = 2.5  # the lowest wall, in metres
_ROOF_PITCH = 0.8  # a wall is steeper than this gradient, which few roofs and hillsides reach
_ROUNDING_STEPS = 1.5  # a wall is higher than this many, or each rounded contour would be one
_LEAST_ROOF_CELLS, _LEAST_ROOF_AREA, _MOST_ROOF_AREA = 2, 20.0, 20_000.0  # the areas are in m²
_MOST_RISING_RIM = 0.25  # the share of a roof's rim that may abut taller buildings
# This share of its rim must drop to a patch this many times as large. The summit of an enlarged DEM
# drops to other repeated cells, which are no larger.
_LEAST_GROUNDED_RIM, _GROUND_TO_ROOF = 1 / 3, 5
_LEAST_ROOFS, _LEAST_SHARE = 4, 0.02  # fewer are a farm or some tors, and spoil little
_ROOFS_TO_PITS = 3  # noise makes as many walled pits as roofs, and a town does not
_WINDOW, _WINDOWS_ACROSS = 256, 3  # the sample is up to 3 × 3 windows of this many points a side


class _Roofs(NamedTuple):
    number: int
    share: float


def building_share(heights: Cells, grid: Grid, z_factor: float) -> float:
    """The share of the valid area that lies under roofs which stand clear on nearly every side.

    It is less than the built-up share, since a roof between taller ones is not counted. A large DEM
    is sampled in nine windows.

    Parameters
    ----------
    heights : ndarray or Sheet
        Elevations, with NaN for nodata.
    grid : Grid
        The size of the cells, in metres.
    z_factor : float
        The metres in one unit of elevation.

    Returns
    -------
    float
        From 0 to 1. It is 0 on cells over 10 m, which cannot show a building.
    """
    return _find_roofs(heights, grid, z_factor).share


def has_buildings(heights: Cells, grid: Grid, z_factor: float) -> bool:
    """Whether several roofs cover 2% of the DEM, and three times what walled pits cover.

    The arguments are those of `building_share`.
    """
    roofs = _find_roofs(heights, grid, z_factor)
    if roofs.number < _LEAST_ROOFS or roofs.share < _LEAST_SHARE:
        return False
    return roofs.share >= _ROOFS_TO_PITS * _find_roofs(heights, grid, -z_factor).share


def _find_roofs(heights: Cells, grid: Grid, z_factor: float) -> _Roofs:
    """The roofs in a sample of the DEM. With a negative ``z_factor``, they are its walled pits."""
    dx, dy = grid.mean_spacing()
    down, across = (math.ceil(_FINEST_SPACING / size) for size in (dy, dx))
    dx, dy = dx * across, dy * down
    if max(dx, dy) > _COARSEST_SPACING or heights.shape[0] <= down or heights.shape[1] <= across:
        return _Roofs(0, 0.0)
    rounding = abs(z_factor) * find_vertical_step(heights)
    wall = max(_STOREY, _ROOF_PITCH * max(dx, dy), _ROUNDING_STEPS * rounding)
    sizes: list[int] = []
    valid = 0
    for rows in _spans(heights.shape[0], down):
        for columns in _spans(heights.shape[1], across):
            window = heights[rows, columns].astype(float) * z_factor
            sizes += _roof_sizes(window, wall, dx * dy).tolist()
            valid += int(np.count_nonzero(~np.isnan(window)))
    return _Roofs(len(sizes), sum(sizes) / max(valid, 1))


def _spans(size: int, stride: int) -> Iterator[slice]:
    """The rows or the columns of the windows, each in the middle of an equal part of the DEM."""
    reach = _WINDOW * stride
    parts = min(math.ceil(size / reach), _WINDOWS_ACROSS)
    for part in range(parts):
        start, stop = part * size // parts, (part + 1) * size // parts
        margin = max(stop - start - reach, 0) // 2
        yield slice(start + margin, stop - margin, stride)


def _roof_sizes(elevation: np.ndarray, wall: float, cell_area: float) -> np.ndarray:
    """The cells in each roof of a window. ``wall`` is the least step that parts two patches."""
    patch = _patches(elevation, wall)
    cells = np.bincount(patch.ravel())
    cells[0] = 0
    rim, rising, grounded = np.zeros((3, cells.size))
    for turn in range(4):
        z, label = np.rot90(elevation, turn), np.rot90(patch, turn)
        row, column = np.nonzero((label[:-2] != label[1:-1]) & (label[1:-1] > 0))
        own = label[row, column]
        drops = z[row + 1, column] < z[row, column]
        # A cell that straddles the wall lies half-way down it, so the next one counts too.
        beyond = np.maximum(cells[label[row + 1, column]], cells[label[row + 2, column]])
        rim += np.bincount(own, minlength=cells.size)
        rising += np.bincount(own, ~drops, cells.size)
        grounded += np.bincount(own, drops & (beyond >= _GROUND_TO_ROOF * cells[own]), cells.size)
    area = cells * cell_area
    is_roof = (cells >= _LEAST_ROOF_CELLS) & (area >= _LEAST_ROOF_AREA) & (area <= _MOST_ROOF_AREA)
    is_roof &= (rising <= _MOST_RISING_RIM * rim) & (grounded > _LEAST_GROUNDED_RIM * rim)
    # What the window's edge cuts may be the corner of a plateau.
    is_roof[patch[[0, -1]]] = is_roof[patch[:, [0, -1]]] = False
    sizes: np.ndarray = cells[is_roof]
    return sizes


def _patches(elevation: np.ndarray, wall: float) -> np.ndarray:
    """Label the cells that can reach each other by steps lower than ``wall``. Nodata is 0."""
    # On a grid twice as fine, the places between two cells say whether they are joined.
    joined = np.zeros([2 * side - 1 for side in elevation.shape], bool)
    joined[::2, ::2] = ~np.isnan(elevation)
    joined[1::2, ::2] = np.abs(np.diff(elevation, axis=0)) < wall
    joined[::2, 1::2] = np.abs(np.diff(elevation, axis=1)) < wall
    labels: np.ndarray = ndimage.label(joined)[0][::2, ::2]
    return labels
