"""Scales the coefficients with cell size (Chase's Table 1), and keeps them stable."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError, require_positive
from ..grid import Grid
from ..text import tr
from .checks import require_range
from .schedule import Forcing
from .storm import STORM_COLUMN_STEP, STORM_ROW_STEP, Rates

# Beyond these fractions of a drop, a cell would be taken below all of its neighbours.
_MOST_EROSION = 1.0
_MOST_DIFFUSION = 0.25
_SIDES = slice(4)  # the neighbours that share a side, with which a cell diffuses


class Coefficients:
    """Turns the model's coefficients into rates for each row of cells and each neighbour.

    With L the distance between two cells over ``reference_size``, diffusion scales as 1/L²,
    carrying capacity as 1/L, and erosion not at all. ``softest_rock`` is the largest relative
    erodibility of any bedrock, which limits the coefficients that are stable.
    """

    def __init__(
        self,
        grid: Grid,
        valid: np.ndarray,
        *,
        reference_size: float | None,
        erodibility: float,
        alluvium_factor: float,
        softest_rock: float,
        alluvium_by_slope: bool,
        deposition: bool,
        downslope: bool,
    ) -> None:
        side = min(grid.mean_spacing(valid))
        self.reference_size = side if reference_size is None else reference_size
        require_range(tr("Reference cell size"), self.reference_size, side / 1e6, side * 1e6)
        require_positive(tr("Erodibility"), erodibility, or_zero=True)
        require_positive(tr("Relative erodibility of alluvium"), alluvium_factor)
        self._mean_inverse_l = self.reference_size / side  # Chase's 1/L for the mean cell
        self._alluvium, self._softest = float(alluvium_factor), max(softest_rock, alluvium_factor)
        self._deposition, self._downslope = bool(deposition), downslope
        self._used_rows = valid.any(axis=1)
        self._limited = np.zeros(len(valid), bool)

        rows = len(valid)
        beside = np.clip(np.arange(rows)[:, None] + STORM_ROW_STEP, 0, rows - 1)

        def mean_with_neighbour(size: np.ndarray) -> np.ndarray:
            mean: np.ndarray = (size[:, None] + size[beside]) / 2
            return mean

        areas = grid.areas(rows)
        self.unit_area = float(areas.max())
        self.area = areas / self.unit_area
        self._link_area = mean_with_neighbour(self.area)
        self._smaller_area = np.minimum(self.area[:, None], self.area[beside])
        self._inverse_l = self.reference_size / np.hypot(
            STORM_COLUMN_STEP * mean_with_neighbour(grid.widths(rows)),
            STORM_ROW_STEP * mean_with_neighbour(grid.heights(rows)),
        )

        fastest = max(
            softest_rock, alluvium_factor * (self._mean_inverse_l if alluvium_by_slope else 1)
        )
        _require_stable(tr("Erodibility"), erodibility, _MOST_EROSION / fastest)
        scaling = self._inverse_l if alluvium_by_slope else np.ones((rows, 8))
        self._scour = self._limit(erodibility * alluvium_factor * scaling, _MOST_EROSION)
        self._scour_ratio = erodibility / self._scour if erodibility else self._scour

    def rates(self, forcing: Forcing) -> Rates:
        """The rates during one phase of the run."""
        most = _MOST_DIFFUSION / self._softest
        _require_stable(tr("Diffusion"), forcing.diffusion, most / self._mean_inverse_l**2)
        creep = forcing.diffusion * self._inverse_l**2 * self._link_area
        creep = self._limit(creep[:, _SIDES], most * self._smaller_area[:, _SIDES])
        return Rates(
            creep=np.ascontiguousarray(creep * self._alluvium),
            creep_ratio=1 / self._alluvium,
            scour=self._scour,
            scour_ratio=self._scour_ratio,
            capacity=forcing.capacity * self._inverse_l * self.area[:, None],
            deposition=self._deposition,
            inverse_l=self._inverse_l if self._downslope else np.empty((0, 8)),
        )

    def notes(self) -> list[str]:
        count = np.count_nonzero(self._limited & self._used_rows)
        message = tr(
            "In {count} rows the cells are so narrow that rates were held at their stable limit. "
            "Reproject the raster to avoid this."
        )
        return [message.format(count=count)] if count else []

    def _limit(self, rate: np.ndarray, most: np.ndarray | float) -> np.ndarray:
        """Cap ``rate`` at its stable limit, and record the rows in which that was needed.

        Cells narrow without end toward a pole, so no coefficient would be stable in every row.
        """
        self._limited |= (rate > most * (1 + 1e-9)).any(axis=1)
        limited: np.ndarray = np.minimum(rate, most)
        return limited


def _require_stable(name: str, value: float, most: float) -> None:
    if value > most * (1 + 1e-9):
        # Round the limit down to four digits, so that the value shown is itself accepted.
        digit = 10.0 ** (math.floor(math.log10(most)) - 3)
        raise InputError(
            tr(
                "{name} of {value:g} would be unstable. With these cells and relative "
                "erodibilities it must be from 0 to {most:g}."
            ).format(name=name, value=value, most=math.floor(most / digit + 1e-7) * digit)
        )
