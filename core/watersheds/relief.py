"""Sums over the cells of each piece, and from them each basin's area, relief and slope."""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np

from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, crop, map_tiles
from ..screening.patches import SEA
from .flow import Flow
from .nesting import Nesting

Result = TypeVar("Result")

# The columns of the sums. The first seven are weighted by the cells' areas. The last three are over
# the cells of true terrain, which is neither level water nor a bridged void.
_AREA, _VOLUME, _SLOPED, _GRADIENT, _ANGLE, _LAKE, _VOID, _CELLS, _TERRAIN, _DX, _DY = range(11)


class Tallies(NamedTuple):
    """A row for each piece: its ``sums``, and its ``lowest`` and ``highest`` elevations in metres.

    ``waters`` lists the ids of the bodies of water that lie in any piece.
    """

    sums: np.ndarray
    lowest: np.ndarray
    highest: np.ndarray
    waters: np.ndarray

    @property
    def cells(self) -> np.ndarray:
        return self.sums[:, _CELLS]

    @property
    def terrain(self) -> np.ndarray:
        """The number of cells of true terrain, and the sums of their widths and of their lengths."""
        return self.sums[:, _TERRAIN:]


def map_pieces(
    task: Callable[..., Result],
    nesting: Nesting,
    *sources: Cells,
    halo: int = 0,
    progress: Progress,
) -> list[Result]:
    """``task(tile, labels, *windows)`` for each tile of the ground round the basins.

    The tile's rows are those of the whole DEM.
    """
    extent = nesting.pieces.extent
    top = extent[0].start

    def placed(tile: Tile, *windows: np.ndarray) -> Result:
        rows, window = (slice(s.start + top, s.stop + top) for s in (tile.rows, tile.window))
        return task(Tile(tile.number, rows, window), *map(np.ascontiguousarray, windows))

    cropped = (crop(source, extent) for source in (nesting.labels, *sources))
    return map_tiles(placed, *cropped, halo=halo, progress=progress)


def tally_pieces(flow: Flow, nesting: Nesting, z_factor: float, progress: Progress) -> Tallies:
    pieces, rows, grid, is_lake = (
        nesting.pieces,
        len(flow.elevation),
        flow.grid,
        flow.waters.is_lake,
    )
    count = pieces.below.size
    sizes = np.column_stack([grid.widths(rows), grid.heights(rows), grid.areas(rows)])

    def tally(tile: Tile, labels: np.ndarray, *grids: np.ndarray) -> tuple[np.ndarray, ...]:
        present, slot = pieces.in_rows(tile.rows), np.zeros(count + 1, np.int64)
        slot[present + 1] = np.arange(present.size)
        sums, seen = np.zeros((present.size, _DY + 1)), np.zeros(is_lake.size, bool)
        extremes = np.full((present.size, 2), [np.inf, -np.inf])
        given = labels, *grids, is_lake, tile.own.start, tile.own.stop, sizes[tile.window]
        arguments: tuple[Any, ...] = *given, float(z_factor), slot, sums, extremes, seen
        _tally(*arguments)
        return present, sums, extremes, np.flatnonzero(seen[1:]) + 1

    grids = flow.elevation, flow.flags, flow.bridged, flow.waters.ids
    parts = map_pieces(tally, nesting, *grids, halo=1, progress=progress)
    sums, lowest, highest = (
        np.zeros((count, _DY + 1)),
        np.full(count, np.inf),
        np.full(count, -np.inf),
    )
    for present, own, extremes, _ in parts:
        sums[present] += own
        lowest[present] = np.minimum(lowest[present], extremes[:, 0])
        highest[present] = np.maximum(highest[present], extremes[:, 1])
    return Tallies(sums, lowest, highest, np.unique(np.concatenate([part[3] for part in parts])))


def measure_relief(nesting: Nesting, tallies: Tallies) -> list[dict[str, float]]:
    """Each basin's area, its elevations and slopes, and its shares of lake and of bridged void."""
    by_basin = nesting.pieces.by_basin
    lowest, highest = by_basin(tallies.lowest, np.minimum), by_basin(tallies.highest, np.maximum)
    return list(map(_measures, by_basin(tallies.sums).tolist(), lowest.tolist(), highest.tolist()))


def _measures(sums: list[float], low: float, high: float) -> dict[str, float]:
    area, sloped = sums[_AREA], sums[_SLOPED] or math.nan
    mean = sums[_VOLUME] / area
    return {
        "area": area,
        "z_min": low,
        "z_mean": mean,
        "z_max": high,
        "relief": high - low,
        "mean_slope": sums[_GRADIENT] / sloped,
        "slope_deg": math.degrees(sums[_ANGLE] / sloped),
        "hypso_int": (mean - low) / (high - low) if high > low else math.nan,
        "lake_share": sums[_LAKE] / area,
        "void_share": sums[_VOID] / area,
    }


@kernel
def _tally(
    labels: np.ndarray,
    z: np.ndarray,
    flags: np.ndarray,
    bridged: np.ndarray,
    waters: np.ndarray,
    is_lake: np.ndarray,
    top: int,
    bottom: int,
    sizes: np.ndarray,
    z_factor: float,
    slot: np.ndarray,
    sums: np.ndarray,
    extremes: np.ndarray,
    seen: np.ndarray,
) -> None:
    """Add one run of a piece's cells at a time. Slopes are central differences, as NumPy's are."""
    rows, columns = labels.shape
    for row in range(top, bottom):
        dx, dy, area = sizes[row, 0], sizes[row, 1], sizes[row, 2]
        north, south = max(row - 1, 0), min(row + 1, rows - 1)
        column = 0
        while column < columns:
            label, start = labels[row, column], column
            if not label:
                column += 1
                continue
            low, high, heights, gradients, angles = np.inf, -np.inf, 0.0, 0.0, 0.0
            sloped = lake = void = terrain = 0
            while column < columns and labels[row, column] == label:
                here = np.float64(z[row, column]) * z_factor
                low, high, heights = min(low, here), max(high, here), heights + here
                west, east = max(column - 1, 0), min(column + 1, columns - 1)
                down = (np.float64(z[south, column]) - z[north, column]) / ((south - north) * dy)
                across = (np.float64(z[row, east]) - z[row, west]) / ((east - west) * dx)
                gradient = math.sqrt(down * down + across * across) * z_factor
                if not math.isnan(gradient):
                    sloped, gradients = sloped + 1, gradients + gradient
                    angles += math.atan(gradient)
                seen[waters[row, column]] = True
                lake += is_lake[waters[row, column]]
                void += bridged[row, column]
                terrain += (flags[row, column] < SEA) & (not bridged[row, column])
                column += 1
            own, cells = slot[label], column - start
            extremes[own, 0] = min(extremes[own, 0], low)
            extremes[own, 1] = max(extremes[own, 1], high)
            sums[own, _AREA] += cells * area
            sums[own, _VOLUME] += heights * area
            sums[own, _SLOPED] += sloped * area
            sums[own, _GRADIENT] += gradients * area
            sums[own, _ANGLE] += angles * area
            sums[own, _LAKE] += lake * area
            sums[own, _VOID] += void * area
            sums[own, _CELLS] += cells
            sums[own, _TERRAIN] += terrain
            sums[own, _DX] += terrain * dx
            sums[own, _DY] += terrain * dy
