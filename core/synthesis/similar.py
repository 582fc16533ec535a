"""Random terrain with the statistics of a DEM."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..grid import UNIT_GRID, Grid, in_cell_widths, require_indexable
from ..results.place import Place
from ..results.result import Result
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed
from ..text import tr
from .growth import grow
from .levels import LEAST_SIDE
from .measures import TerrainMeasures, measure_terrain, mismatches
from .model import TerrainModel, terrain_model

_BYTES_PER_CELL = 90


@dataclass(frozen=True, eq=False)
class SimilarTerrain(Result):
    """A random terrain with the statistics of a DEM, from `similar_terrain`.

    Attributes
    ----------
    elevation : ndarray of float32
        The new terrain, in the DEM's unit. It has no nodata.
    model : TerrainModel
        What was measured of the DEM. Pass it on for more terrains.
    measures : TerrainMeasures
        The new terrain's roughness, elevations, slopes and drainage, to set beside the model's.
    seed : int
        The seed that repeats this result.
    notes : tuple of str
        The model's notes, and each measure that came out far from the DEM's.
    """

    elevation: np.ndarray
    model: TerrainModel
    measures: TerrainMeasures
    seed: int
    notes: tuple[str, ...]

    @property
    def grid(self) -> Grid:
        """The size of the cells in metres, which is the DEM's mean."""
        return self.model.grid

    @property
    def river_cut(self) -> bool:
        """Whether it was given connected valleys. If not, it keeps closed depressions."""
        return self.model.river_cut

    def _place_of_grids(self) -> Place | None:
        return self._place.centred(self.elevation.shape) if self._place else None


def similar_terrain(
    dem: ArrayLike | TerrainModel,
    shape: tuple[int, int] | None = None,
    *,
    grid: Grid = UNIT_GRID,
    z_factor: float = 1.0,
    river_cut: bool | None = None,
    screen: bool = True,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> SimilarTerrain:
    """Generate a random terrain that looks and measures like a DEM.

    It has the DEM's spectrum, grain, elevations, slopes, patchiness of roughness and drainage. It
    copies statistics, never a piece of the DEM, and is no model of any process.

    Parameters
    ----------
    dem : array_like or TerrainModel
        Elevations, with NaN for nodata and at least 16 × 16 valid cells. Or else the result of
        `terrain_model`, which has settled ``grid``, ``z_factor``, ``river_cut`` and ``screen``.
    shape : tuple of int, optional
        The rows and columns to make, at least 16 of each. By default, the DEM's. Cells keep their
        size, so a larger terrain has more valleys, and a smaller one has less relief.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres. If it differs by row, the mean is used.
    z_factor : float, default 1.0
        The metres in one unit of elevation.
    river_cut : bool, optional
        Whether to cut connected valleys, or else to keep closed depressions. By default
        `landscape_test` decides.
    screen : bool, default True
        Whether to leave out undeclared nodata, collars, seas and level water, as `screen_dem` does.
    seed : int, optional
        Makes the result repeatable. By default a new one is drawn, and kept in the result.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    SimilarTerrain
        The new elevations, with their measures and the DEM's.

    References
    ----------
    This project's own method: see docs/methods/similar-terrain.md.

    Examples
    --------
    >>> dem = core.fbm_surface((96, 96), 0.7, seed=1)
    >>> made = core.similar_terrain(dem, (96, 128), river_cut=False, seed=1)
    >>> made.elevation.shape
    (96, 128)
    >>> made.notes  # It would name any measure that is over 10% off.
    ()
    """
    seed = resolve_seed(seed)
    if shape is not None:
        shape = _checked(shape)
    if isinstance(dem, TerrainModel):
        if grid is not UNIT_GRID or z_factor != 1 or river_cut is not None or not screen:
            message = tr("A model has settled {names}. Give them to terrain_model instead.")
            raise InputError(message.format(names="grid, z_factor, river_cut, screen"))
        model = dem
    else:
        model = terrain_model(
            dem,
            grid=grid,
            z_factor=z_factor,
            river_cut=river_cut,
            screen=screen,
            progress=progress.part(0, 0.4),
        )
        progress = progress.part(0.4, 1)
    standard = grow(
        model._levels,
        shape or _checked(model.shape),
        in_cell_widths(model.grid),
        model.river_cut,
        seed,
        progress.part(0, 0.93),
    )
    elevation = (standard.astype(float) * model._unit + model._datum).astype(np.float32)
    del standard
    measures = measure_terrain(elevation, model.grid, model.z_factor, progress.part(0.93, 1))
    progress.update(1)
    notes = (*model.notes, *mismatches(model.measures, measures))
    return SimilarTerrain(elevation, model, measures, seed, notes)


def _checked(shape: tuple[int, int]) -> tuple[int, int]:
    if np.shape(shape) != (2,) or not all(side >= LEAST_SIDE and side % 1 == 0 for side in shape):
        message = tr("The rows and the columns must be whole numbers, at least {least}.")
        raise InputError(message.format(least=LEAST_SIDE))
    rows, columns = map(int, shape)
    require_indexable(rows * columns)
    require_memory(_BYTES_PER_CELL * rows * columns, (rows, columns))
    return rows, columns
