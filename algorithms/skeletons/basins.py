"""Polygons as basins: made fractal by a generator, or rasterised for their skeletons."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Grid, Progress
from ...core.errors import InputError, require_positive
from ...core.runtime.memory import require_memory
from ...core.runtime.seeds import stream
from ...core.skeletons.basins import as_motif, require_vertices, rewrite_polygon
from ...core.skeletons.layout import BasinLayout, layout_of_cutouts, pack_rectangles
from ...core.text import tr
from ..layers.frame import Frame
from ..layers.geometry import from_wkb, multipolygon_wkb, parts_of
from ..layers.rasters.rasterise import rasterise
from ..layers.ruler import Ruler
from ..layers.vectors.reader import Features, split_like

_BYTES_PER_VERTEX, _BYTES_PER_GEODESIC_VERTEX = 220, 370
# The default cell size puts this many cells in the polygons' bounding boxes.
_CELLS_IN_ALL, _LEAST_CELLS_EACH = 500_000, 2_500


def rewrite_features(
    initiators: Features,
    ruler: Ruler,
    generator: str | np.ndarray,
    iterations: int,
    seed: int | None,
    *,
    progress: Progress,
) -> tuple[Features, np.ndarray]:
    """The valid fractal basins, and which of them needed repair. A seed makes the rule random."""
    # The generator replaces whole sides, so they must not gain vertices.
    motif, flat = as_motif(generator), initiators.on_plane(ruler)
    sides = sum(len(ring) - 1 for parts in flat for rings in parts for ring in rings)
    bytes_each = _BYTES_PER_GEODESIC_VERTEX if ruler.geodesic else _BYTES_PER_VERTEX
    require_vertices(max(sides, 1), motif, iterations, bytes_each)
    for index, parts in enumerate(flat):
        rng = None if seed is None else stream(seed, index)
        parts[:] = [rewrite_polygon(rings, motif, iterations, rng, progress) for rings in parts]
        progress.update(0.2 * index / len(flat))

    every_ring = [ring for parts in flat for rings in parts for ring in rings]
    moved = iter(split_like(ruler.from_plane(np.vstack(every_ring)), every_ring))
    basins = [[[next(moved) for _ in rings] for rings in parts] for parts in flat]
    del flat, every_ring
    repaired = np.zeros(len(basins), bool)
    for index, parts in enumerate(basins):
        geometry = from_wkb(multipolygon_wkb(parts))
        if not geometry.isGeosValid():
            # Unlike makeValid, this keeps ground that two lobes cover, and adds none inside out.
            basins[index], repaired[index] = parts_of(geometry.buffer(0, 1)), True
            if not basins[index]:
                raise InputError(tr("The generator turns a basin inside out. Use a gentler one."))
        progress.update(0.2 + 0.8 * index / len(basins))
    return replace(initiators, parts=basins), repaired


class BasinCells:
    """A grid of square cells over some polygons, on a plane in ground units.

    Its first cell is at their north-west. A position in ``pixels`` is a (column, row) on it.
    """

    def __init__(self, basins: Features, size: float | None) -> None:
        self._ruler, self._crs = basins.ruler, basins.crs
        self._polygons = basins.traced(self._ruler)
        self._areas = basins.areas_and_perimeters(self._ruler)[0]
        if not np.all(self._areas > 0):
            raise InputError(tr("A basin has no area. Remove it or repair its geometry."))
        shells = (np.vstack([rings[0] for rings in parts]) for parts in self._polygons)
        low, high = np.array([(xy.min(axis=0), xy.max(axis=0)) for xy in shells]).swapaxes(0, 1)
        self._spans = high - low
        if size is None:
            cells = max(_CELLS_IN_ALL, _LEAST_CELLS_EACH * len(basins))
            size = float(f"{math.sqrt(self._spans.prod(axis=1).sum() / cells):.2g}")
        require_positive(tr("Cell size"), size)
        self.size = size
        self._corner = np.array([low[:, 0].min(), high[:, 1].max()])
        columns, rows = (high.max(axis=0) - low.min(axis=0)) / size
        self.shape = math.ceil(rows), math.ceil(columns)

    def to_map(self, pixels: np.ndarray) -> np.ndarray:
        return self._ruler.from_plane(self._corner + pixels * (self.size, -self.size))

    def to_pixels(self, xy: np.ndarray) -> np.ndarray:
        return self._from_plane(self._ruler.to_plane(xy))

    @property
    def frame(self) -> Frame:
        crs, metres = self._crs, self._ruler.metres_per_unit
        if self._ruler.geodesic:
            crs, metres = (
                QgsCoordinateReferenceSystem.fromWkt(self._ruler.plane_reference().ExportToWkt()),
                1,
            )
        west, north = (self._corner / metres).tolist()
        return Frame(self.shape, (west, self.size / metres, 0, north, 0, -self.size / metres), crs)

    def layout(self, gap: int, bytes_per_cell: float, *, progress: Progress) -> BasinLayout:
        """Rasterise each polygon, and lay the cut-outs out ``gap`` cells apart.

        A polygon too small to hold any cell's centre gets one cell.
        """
        shapes = self._spans[:, ::-1] / self.size + 2
        cells = shapes.prod(axis=1).sum()
        # The first check keeps absurd sizes from overflowing the layout.
        require_memory(bytes_per_cell * cells, self.shape)
        require_memory(bytes_per_cell * math.prod(pack_rectangles(shapes, gap)[1]), self.shape)
        cutouts, corners = [], []
        for index, parts in enumerate(self._polygons):
            pixels = [[self._from_plane(ring) for ring in rings] for rings in parts]
            (rows, columns), cutout = rasterise(pixels, self.shape)
            corner = rows.start, columns.start
            if not cutout.any():
                column, row = np.clip(
                    pixels[0][0].mean(axis=0), 0, np.subtract(self.shape[::-1], 1)
                )
                cutout, corner = np.ones((1, 1), bool), (int(row), int(column))
            cutouts.append(cutout)
            corners.append(corner)
            progress.update(index / len(self._polygons))
        return layout_of_cutouts(
            cutouts, np.array(corners), self._areas, Grid(self.size, self.size), gap
        )

    def _from_plane(self, xy: np.ndarray) -> np.ndarray:
        return (xy - self._corner) / (self.size, -self.size)
