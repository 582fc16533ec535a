"""Measures a DEM once, for any number of imitations."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_magnitude
from ..grid import UNIT_GRID, Grid, as_heights, bounding_window, in_cell_widths, require_relief
from ..landscape.grading import LEAST_SURROGATES
from ..landscape.questions import landscape_test
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import in_memory
from ..screening.screen import screen_dem
from ..text import tr
from .levels import Level, measure_levels
from .measures import TerrainMeasures, measure_terrain

BYTES_PER_DEM_CELL = 110  # the landscape test needs the most
# Where the landscape test has no answer, ground with less than this in depressions is drained.
_DRAINED_SHARE = 0.02


@dataclass(frozen=True, eq=False, repr=False)
class TerrainModel:
    """The statistics of a DEM, from `terrain_model`. Give it to `similar_terrain`.

    Attributes
    ----------
    shape : tuple of int
        The DEM's rows and columns.
    grid : Grid
        The mean size of its cells, in metres, which every imitation has too.
    z_factor : float
        The metres in one unit of elevation.
    river_cut : bool
        Whether imitations get connected valleys. If not, they keep the DEM's closed depressions.
    basis : str
        What decided that: "given", "landscape test", or "depressions" if the test had no answer.
    measures : TerrainMeasures
        The DEM's roughness, elevations, slopes and drainage.
    notes : tuple of str
        What the screening left out, and any other cautions.
    """

    shape: tuple[int, int]
    grid: Grid
    z_factor: float
    river_cut: bool
    basis: str
    measures: TerrainMeasures
    notes: tuple[str, ...]
    # The levels hold (elevation − datum) / unit, so that single precision suits any DEM.
    _levels: tuple[Level, ...] = field(default=())
    _datum: float = 0.0
    _unit: float = 1.0

    def __repr__(self) -> str:
        return f"TerrainModel(shape={self.shape}, river_cut={self.river_cut})"


def terrain_model(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    z_factor: float = 1.0,
    river_cut: bool | None = None,
    screen: bool = True,
    progress: Progress = SILENT,
) -> TerrainModel:
    """Measure a DEM once, so that `similar_terrain` can imitate it many times.

    Parameters
    ----------
    dem : array_like
        Elevations, with NaN for nodata. It needs at least 16 × 16 valid cells in one piece.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres. If it differs by row, the mean is used.
    z_factor : float, default 1.0
        The metres in one unit of elevation.
    river_cut : bool, optional
        Whether to cut connected valleys, or else to keep closed depressions. By default
        `landscape_test` decides, with a fixed seed. That takes most of the time.
    screen : bool, default True
        Whether to leave out undeclared nodata, collars, seas and level water, as `screen_dem` does.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    TerrainModel
        The DEM's statistics at each cell size.

    References
    ----------
    This project's own method: see docs/methods/similar-terrain.md.

    Examples
    --------
    >>> model = core.terrain_model(core.fbm_surface((80, 80), 0.6, seed=1))
    >>> model.river_cut
    False
    >>> [core.similar_terrain(model, (40, 60), seed=seed).elevation.shape for seed in (1, 2)]
    [(40, 60), (40, 60)]
    """
    require_magnitude("z_factor", z_factor)
    whole, notes = as_heights(dem), []
    require_memory(BYTES_PER_DEM_CELL * whole.size, whole.shape)
    if screen:
        screening = screen_dem(whole, z_factor=z_factor, progress=progress.quiet())
        whole, notes = in_memory(screening.terrain()), screening.notes
    require_relief(whole)
    valid = ~np.isnan(whole)
    notes += grid.spacing_notes(valid)
    grid = Grid(*grid.mean_spacing(valid), None, grid.column_azimuth, grid.row_azimuth)
    elevation = np.ascontiguousarray(whole[bounding_window(valid)])
    datum, unit = (
        float(np.nanmean(elevation, dtype=float)),
        float(np.nanstd(elevation, dtype=float)),
    )
    require_magnitude(tr("The relief"), unit)

    measured = 0.3 if river_cut is None else 1.0
    standard = ((elevation - datum) / unit).astype(np.float32)
    levels = measure_levels(standard, in_cell_widths(grid), progress.part(0, 0.7 * measured))
    measures = measure_terrain(elevation, grid, z_factor, progress.part(0.7 * measured, measured))
    basis = "given"
    if river_cut is None:
        basis = "landscape test"
        river_cut = _has_rivers(elevation, grid, z_factor, progress.part(measured, 1))
    if river_cut is None:
        basis, river_cut = "depressions", measures.depression_share < _DRAINED_SHARE
        message = tr(
            "The landscape test cannot tell whether rivers cut this DEM, which may be small, filled "
            "or built on. Closed depressions cover {share} of it, and under {least} was taken to "
            "mean that they did. If that is wrong, choose the drainage yourself."
        )
        share = f"{measures.depression_share:.1%}"
        notes.append(message.format(share=share, least=f"{_DRAINED_SHARE:.0%}"))
    progress.update(1)
    shape = whole.shape[0], whole.shape[1]
    return TerrainModel(
        shape, grid, z_factor, bool(river_cut), basis, measures, tuple(notes), levels, datum, unit
    )


def _has_rivers(
    elevation: np.ndarray, grid: Grid, z_factor: float, progress: Progress
) -> bool | None:
    """The seed is fixed, so that all imitations of one DEM are of one kind."""
    try:
        return landscape_test(
            elevation,
            grid=grid,
            realisations=LEAST_SURROGATES,
            screen=False,
            z_factor=z_factor,
            seed=0,
            progress=progress,
        ).graded
    except InputError:  # It has too few cells, or too narrow a strip of them.
        return None
