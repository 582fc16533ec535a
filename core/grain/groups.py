"""Blocks, added up in groups that count as samples of the grain, and what such samples show."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Callable

import numpy as np

from .ellipse import elongation_from
from .pyramid import Blocks

LEVEL = 0.05  # of the tests, and one less the confidence of the intervals
# Resampling alone stretches the finest landforms by a few percent, and no eye sees less than this.
LEAST_ELONGATION = 1.1

# A block's Σg² / Σ|g|² is a ratio of noisy sums, whose mean falls short by the variance of its part
# across the mean. That is under this on fractals; more comes from a grain that turns, and is no bias.
_MOST_RATIO_VARIANCE = 0.05
# Stretched ground has fewer independent cells in a block, and falls short by more. This was fitted
# on fractals stretched 1.5 to 3 times.
_SHORTFALL_PER_VARIANCE = 1.6


@dataclass(frozen=True, eq=False)
class Sums:
    """Weighted sums over blocks, as arrays of one shape. u is a block's ``axis``.

    They are of 1, u, u², |u|² and ``log_decay``.
    """

    weight: np.ndarray
    axis: np.ndarray
    axis_squared: np.ndarray
    power: np.ndarray
    log_decay: np.ndarray

    def map(self, function: Callable[[np.ndarray], np.ndarray]) -> Sums:
        return Sums(*(function(getattr(self, field.name)) for field in fields(self)))

    @property
    def exponent(self) -> np.ndarray:
        """The p of a spectrum that falls as wavenumber^−p."""
        exponent: np.ndarray = 8 - np.exp(self.log_decay / self.weight)
        return exponent

    @property
    def alignment(self) -> np.ndarray:
        """The mean of u, without its bias. Its angle is twice the grain's bearing from map north."""
        mean = self.axis / self.weight
        along = (self.axis_squared * np.exp(-2j * np.angle(mean))).real
        across = np.clip((self.power - along) / (2 * self.weight), 0, _MOST_RATIO_VARIANCE)
        alignment: np.ndarray = mean / (1 - _SHORTFALL_PER_VARIANCE * across)
        return alignment

    @property
    def elongation(self) -> np.ndarray:
        return elongation_from(np.abs(self.alignment), self.exponent)


def sum_groups(blocks: Blocks, side: int) -> tuple[Sums, np.ndarray, np.ndarray]:
    """The sums of groups of about ``side`` × ``side`` blocks, and their edges in the DEM's cells."""
    rows, columns = (
        np.rint(np.linspace(0, count, max(round(count / side), 1) + 1)).astype(np.int64)
        for count in blocks.weight.shape
    )

    def summed(values: np.ndarray | float) -> np.ndarray:
        by_row = np.add.reduceat(blocks.weight * values, rows[:-1], axis=0)
        return np.add.reduceat(by_row, columns[:-1], axis=1)

    u = blocks.axis
    sums = Sums(*map(summed, (1.0, u, u * u, np.abs(u) ** 2, blocks.log_decay)))
    return sums, blocks.rows[rows], blocks.columns[columns]


def azimuth_of(alignment: np.ndarray | complex) -> np.ndarray:
    """In degrees from 0 to 180."""
    azimuth: np.ndarray = np.degrees(np.angle(alignment)) / 2 % 180
    return azimuth
