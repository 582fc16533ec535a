"""The measures by which a DEM and its imitation are compared. None of them steers the synthesis."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grid import Grid
from ..landscape.slopes import drain
from ..runtime.progress import Progress
from ..text import tr

_PERCENTILES = np.arange(101)
_LEAST_IN_BIN = 10  # cells, for a mean slope

# How far the imitation may stray before a note says so.
MOST_ERROR = 0.1  # of the mean slope, and of the RMS differences at these lags, in cells:
CHECKED_LAGS = (1, 4, 16, 64)
_MOST_POINTS, _MOST_RELATIVE = 0.03, 1 / 3  # of the share in depressions, whichever allows more


@dataclass(frozen=True, eq=False)
class TerrainMeasures:
    """How rough, high, steep and well drained a surface is.

    Attributes
    ----------
    lags : ndarray of int
        Distances along the rows and columns, in cells: 1, 2, 4 and so on to half the shorter side.
    rms_differences : ndarray
        The RMS height difference at each lag, in metres. NaN where no pair of cells has data.
    elevations : ndarray, shape (101,)
        The percentiles of elevation from 0 to 100, in metres.
    slopes : ndarray, shape (101,)
        The percentiles of slope, as rise over run, by central differences.
    mean_slope : float
        The mean of those slopes.
    areas : ndarray
        The middle of each octave of D8 drainage area, in m².
    slope_by_area : ndarray
        The mean slope along the flow in each, outside closed depressions. NaN for under 10 cells.
    depression_share : float
        The share of the cells that lie in closed depressions, from 0 to 1.
    """

    lags: np.ndarray
    rms_differences: np.ndarray
    elevations: np.ndarray
    slopes: np.ndarray
    mean_slope: float
    areas: np.ndarray
    slope_by_area: np.ndarray
    depression_share: float

    def rms_difference(self, lag: int) -> float:
        """The RMS height difference in metres, or NaN if that lag was not measured.

        Parameters
        ----------
        lag : int
            The distance in cells, a power of two.
        """
        found = self.rms_differences[self.lags == lag]
        return float(found[0]) if found.size else np.nan


def measure_terrain(
    elevation: np.ndarray, grid: Grid, z_factor: float, progress: Progress
) -> TerrainMeasures:
    """``grid`` has one cell size."""
    dx, dy = grid.mean_spacing()
    lags = 2 ** np.arange((min(elevation.shape) // 2).bit_length())
    differences = np.zeros(lags.size)
    for index, lag in enumerate(lags):
        progress.check()
        for view in (elevation, elevation.T):
            squares = _known(view[lag:] - view[:-lag]).astype(float) ** 2
            differences[index] += squares.mean() / 2 if squares.size else np.nan
    down, across = np.gradient(elevation)
    slopes = _known(np.hypot(down, across * (dy / dx))).astype(float) * (z_factor / dy)
    del down, across

    lakes, accumulation, along_flow = drain(elevation, Grid(1, dy / dx), progress)
    flowing = ~np.isnan(along_flow)
    octaves = np.frexp(accumulation[flowing])[1] - 1
    counts = np.bincount(octaves)
    sums = np.bincount(octaves, along_flow[flowing]) * (z_factor / dx)
    ground = _known(elevation)
    return TerrainMeasures(
        lags=lags,
        rms_differences=np.sqrt(differences) * z_factor,
        elevations=np.percentile(ground, _PERCENTILES).astype(float) * z_factor,
        slopes=np.percentile(slopes, _PERCENTILES),
        mean_slope=float(slopes.mean()),
        areas=2 ** (np.arange(counts.size) + 0.5) * dx * dy,
        slope_by_area=np.where(counts >= _LEAST_IN_BIN, sums / np.maximum(counts, 1), np.nan),
        depression_share=int(lakes.cells.sum()) / ground.size,
    )


def _known(values: np.ndarray) -> np.ndarray:
    known: np.ndarray = values[~np.isnan(values)]
    return known


def worst_rms_error(dem: TerrainMeasures, made: TerrainMeasures) -> tuple[float, int]:
    """The relative error that is largest in size among the checked lags, and its lag."""
    shared = (lag for lag in CHECKED_LAGS if dem.rms_difference(lag) > 0 and lag in made.lags)
    errors = [(made.rms_difference(lag) / dem.rms_difference(lag) - 1, lag) for lag in shared]
    return max(errors, key=lambda pair: abs(pair[0]), default=(np.nan, 1))


def mismatches(dem: TerrainMeasures, made: TerrainMeasures) -> list[str]:
    """A note for each measure in which the imitation is far from the DEM."""
    notes = []
    error, lag = worst_rms_error(dem, made)
    if abs(error) > MOST_ERROR:
        message = tr("The RMS height difference at a lag of {lag} cells is {error} off the DEM's.")
        notes.append(message.format(lag=lag, error=f"{error:+.0%}"))
    if abs(made.mean_slope - dem.mean_slope) > MOST_ERROR * dem.mean_slope > 0:
        message = tr("The mean slope is {error} off the DEM's.")
        notes.append(message.format(error=f"{made.mean_slope / dem.mean_slope - 1:+.0%}"))
    allowed = max(_MOST_POINTS, _MOST_RELATIVE * dem.depression_share)
    if abs(made.depression_share - dem.depression_share) > allowed:
        message = tr("Closed depressions cover {made} of the new terrain, and {dem} of the DEM.")
        shares = {"made": made.depression_share, "dem": dem.depression_share}
        notes.append(message.format(**{name: f"{share:.1%}" for name, share in shares.items()}))
    return notes
