"""A map of the local grain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import correlate

from ..grid import Grid
from ..results.features import Features, Geometry
from .groups import LEAST_ELONGATION, LEVEL, azimuth_of, sum_groups
from .pyramid import Blocks

_MOST_PLACES = 10_000  # more ticks would be a blur, and larger groups show a weaker grain
_LEAST_PLACES = 64  # for a map that is chosen unasked
_LENGTH = 0.8  # of the distance between ticks
_NEIGHBOURS = np.ones((3, 3))
# Of a sum of blocks' axes, per block, on a multifractal with no grain and the Earth's C1 of 0.12.
# Nine blocks are too few to be judged by their own scatter, as a whole octave is.
_CHANCE_VARIANCE = 0.11


@dataclass(frozen=True, eq=False)
class GrainTicks(Features):
    """Short lines along the local grain, at the places that have one.

    Attributes
    ----------
    wavelength : float
        The middle of the octave that is mapped, in metres.
    places : int
        The number of places that were tested.
    ends : numpy.ndarray
        Each tick's two ends, as ``[tick, end, (column, row)]``. A cell's centre is at a half.
    azimuth : numpy.ndarray
        Each tick's bearing, from 0 to 180° clockwise from true north.
    elongation : numpy.ndarray
        The length of the landforms round it over their width.
    p_value : numpy.ndarray
        How often a multifractal with no grain would line up so well.
    """

    wavelength: float
    places: int
    ends: np.ndarray
    azimuth: np.ndarray
    elongation: np.ndarray
    p_value: np.ndarray

    _columns = ("azimuth", "elongation", "p_value")

    def __repr__(self) -> str:
        return f"GrainTicks({len(self.ends)} of {self.places} at wavelength {self.wavelength:.4g})"

    def _geometries(self) -> list[Geometry]:
        return self._lines(self.ends.reshape(-1, 2), 2 * np.arange(len(self.ends) + 1))


def clearest_map(maps: Sequence[GrainTicks], has_grain: Sequence[bool]) -> GrainTicks:
    """The one with the most grain at its average place, of those that have enough places.

    An octave that ``has_grain`` as a whole goes first, so that the map shows what was reported.
    """

    def merit(at: int) -> tuple[bool, float]:
        return has_grain[at], np.log(maps[at].elongation).sum() / maps[at].places

    detailed = [at for at, ticks in enumerate(maps) if ticks.places >= _LEAST_PLACES]
    return maps[max(detailed, key=merit, default=0)]


def map_ticks(blocks: Blocks, grid: Grid, height: int, true_north: float) -> GrainTicks:
    """Each place is a group of blocks, tested with its eight neighbours. The DEM has ``height`` rows."""
    side = math.ceil(math.sqrt(np.count_nonzero(blocks.weight) / _MOST_PLACES))
    groups, rows, columns = sum_groups(blocks, side)
    tested = groups.weight > 0

    def around(values: np.ndarray) -> np.ndarray:
        sums: np.ndarray = correlate(values, _NEIGHBOURS, mode="constant")[tested]
        return sums

    local = groups.map(around)
    chance = np.exp(-(np.abs(local.axis) ** 2) / (_CHANCE_VARIANCE * local.weight))
    elongation = local.elongation
    shown = (chance <= _discovery_limit(chance)) & (elongation >= LEAST_ELONGATION)

    row, column = (index[shown] for index in np.nonzero(tested))
    middle = np.column_stack([columns[column] + columns[column + 1], rows[row] + rows[row + 1]]) / 2
    in_row = middle[:, 1].astype(np.int64)
    sizes = np.column_stack([grid.widths(height)[in_row], grid.heights(height)[in_row]])
    spacing = np.min(sizes * [np.diff(columns).mean(), np.diff(rows).mean()], axis=1)
    bearing = azimuth_of(local.alignment[shown])
    heading = np.cos(np.radians(bearing[:, None] - [grid.column_azimuth, grid.row_azimuth]))
    half = _LENGTH / 2 * spacing[:, None] * heading / sizes
    return GrainTicks(
        wavelength=blocks.wavelength,
        places=int(chance.size),
        ends=np.stack([middle - half, middle + half], axis=1),
        azimuth=(bearing - true_north) % 180,
        elongation=elongation[shown],
        p_value=chance[shown],
    )


def _discovery_limit(chances: np.ndarray) -> float:
    """The p up to which, on average, ``LEVEL`` of the ticks are false (Benjamini–Hochberg)."""
    limits = LEVEL * np.arange(1, chances.size + 1) / chances.size
    return float(limits[np.sort(chances) <= limits].max(initial=-1))
