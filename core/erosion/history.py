"""The history of a run: the curves of Chase's Figs. 6, 7 and 9."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

import numpy as np

from ..errors import InputError
from ..grid import Grid
from ..results.result import Result
from ..runtime.memory import require_memory
from ..runtime.progress import Progress
from ..scaling.roughness import measure_roughness
from ..text import tr
from .landscape import Landscape

VARIOGRAM_BYTES_PER_CELL = 37


@dataclass(frozen=True, eq=False)
class ErosionHistory(Result):
    """The course of a run of ``erode``. Each array has one entry for each sample.

    Attributes
    ----------
    storms : ndarray of int
        The number of storms that had fallen.
    dimension : ndarray
        The surface's fractal dimension D, from its variogram over the default lags of
        ``measure_roughness``. It is NaN where the surface is level, or too small to measure.
    peak_height : ndarray
        The highest elevation, in the DEM's unit. Edge cells, which never erode, are left out.
    mean_height : ndarray
        The mean elevation, weighted by area, in the DEM's unit.
    mean_alluvium : ndarray
        The mean thickness of sediment, weighted by area, in the DEM's unit.
    exported : ndarray
        The volume that has left the model so far: in m³, if the grid is in metres and
        ``z_factor`` converts the elevations to metres.
    uplifted : ndarray
        The volume that uplift has added so far, in the same unit.
    """

    storms: np.ndarray
    dimension: np.ndarray
    peak_height: np.ndarray
    mean_height: np.ndarray
    mean_alluvium: np.ndarray
    exported: np.ndarray
    uplifted: np.ndarray

    _columns = (
        "storms",
        "dimension",
        "peak_height",
        "mean_height",
        "mean_alluvium",
        "exported",
        "uplifted",
    )


def even_stops(storms: int, intervals: int) -> list[int]:
    """The storm counts that divide a run into equal intervals, from 0, without repeats.

    With no intervals, the list is empty.
    """
    if not (storms and intervals):
        return [0] if intervals else []
    count = int(min(intervals, storms))
    return [storms * stop // count for stop in range(count + 1)]


class Recorder:
    """Samples a landscape as it evolves. ``unit_volume`` turns its volumes into ground volumes."""

    def __init__(self, grid: Grid, valid: np.ndarray, unit_volume: float) -> None:
        self._grid, self._valid, self._unit_volume = grid, valid, unit_volume
        areas = grid.areas(len(valid))
        self._weights = areas / (np.count_nonzero(valid, axis=1) @ areas)
        self._rows: list[tuple[float, ...]] = []
        self.notes: list[str] = []

    def sample(self, landscape: Landscape, progress: Progress) -> None:
        surface = landscape.surface()
        inner = ~landscape.ground.edge.reshape(surface.shape)
        self._rows.append(
            (
                landscape.storms,
                self._dimension(surface, progress),
                surface.max(where=inner, initial=-np.inf),
                self._mean(surface),
                self._mean(landscape.ground.alluvium.reshape(surface.shape)),
                landscape.exported * self._unit_volume,
                landscape.uplifted * self._unit_volume,
            )
        )

    def history(self) -> ErosionHistory:
        storms, *curves = np.reshape(self._rows, (-1, len(fields(ErosionHistory)))).T
        return ErosionHistory(storms.astype(np.int64), *curves)

    def _mean(self, values: np.ndarray) -> float:
        return float(values.sum(axis=1, where=self._valid) @ self._weights)

    def _dimension(self, surface: np.ndarray, progress: Progress) -> float:
        # Outside the try, so that a lack of memory is an error and not an empty D.
        require_memory(VARIOGRAM_BYTES_PER_CELL * surface.size, surface.shape)
        try:
            found = measure_roughness(surface, grid=self._grid, simulations=0, progress=progress)
            dimension, notes = found.dimension, self._grid.spacing_notes(self._valid)
        except InputError:
            dimension = math.nan
            notes = [tr("D is empty where the surface is level, or too small to measure.")]
        self.notes += [note for note in notes if note not in self.notes]
        return dimension
