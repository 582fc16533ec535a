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


class Coefficients:
    """``softest_rock`` is the largest relative erodibility of any bedrock."""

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
        self._fineness = self.reference_size / side  # the paper's 1/L
        self._alluvium, self._softest = float(alluvium_factor), max(softest_rock, alluvium_factor)
        self._deposition, self._downslope = bool(deposition), downslope
        self._used_rows = valid.any(axis=1)
        self._limited = np.zeros(len(valid), bool)

        rows = len(valid)
        beside = np.clip(np.arange(rows)[:, None] + STORM_ROW_STEP, 0, rows - 1)

        def between(size: np.ndarray) -> np.ndarray:
            return (size[:, None] + size[beside]) / 2

        areas = grid.areas(rows)
        self.unit_area = float(areas.max())
        self.area = areas / self.unit_area
        self._link_area = between(self.area)
        self._smaller_area = np.minimum(self.area[:, None], self.area[beside])
        self._nearness = self.reference_size / np.hypot(
            STORM_COLUMN_STEP * between(grid.widths(rows)),
            STORM_ROW_STEP * between(grid.heights(rows)),
        )

        fastest = max(softest_rock, alluvium_factor * (self._fineness if alluvium_by_slope else 1))
        _require_stable(tr("Erodibility"), erodibility, _MOST_EROSION / fastest)
        scaling = self._nearness if alluvium_by_slope else np.ones((rows, 8))
        self._scour = self._limit(erodibility * alluvium_factor * scaling, _MOST_EROSION)
        self._scour_ratio = erodibility / self._scour if erodibility else self._scour

    def rates(self, forcing: Forcing) -> Rates:
        most = _MOST_DIFFUSION / self._softest
        _require_stable(tr("Diffusion"), forcing.diffusion, most / self._fineness**2)
        creep = forcing.diffusion * self._nearness**2 * self._link_area
        creep = self._limit(creep[:, :4], most * self._smaller_area[:, :4])
        return Rates(
            creep=np.ascontiguousarray(creep * self._alluvium),
            creep_ratio=1 / self._alluvium,
            scour=self._scour,
            scour_ratio=self._scour_ratio,
            capacity=forcing.capacity * self._nearness * self.area[:, None],
            deposition=self._deposition,
            nearness=self._nearness if self._downslope else np.empty((0, 8)),
        )

    def notes(self) -> list[str]:
        count = np.count_nonzero(self._limited & self._used_rows)
        message = tr(
            "In {count} rows the cells are so narrow that rates were held at their stable limit. "
            "Reproject the raster to avoid this."
        )
        return [message.format(count=count)] if count else []

    def _limit(self, rate: np.ndarray, most: np.ndarray | float) -> np.ndarray:
        """Cells narrow without end toward a pole, where no coefficient would be stable."""
        self._limited |= (rate > most * (1 + 1e-9)).any(axis=1)
        return np.minimum(rate, most)


def _require_stable(name: str, value: float, most: float) -> None:
    if value > most * (1 + 1e-9):
        digit = 10.0 ** (math.floor(math.log10(most)) - 3)
        raise InputError(
            tr(
                "{name} of {value:g} would be unstable. With these cells and relative "
                "erodibilities it must be from 0 to {most:g}."
            ).format(name=name, value=value, most=math.floor(most / digit + 1e-7) * digit)
        )
