"""Fractional Brownian surfaces as a sum of random faults (Mandelbrot 1975).

Each fault is a random straight line with the profile sign(d)·|d|^(H - 1/2) across it and a
Gaussian throw. A finite number of them leaves the surface too smooth between the lines.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import stream
from .relief import require_float32_range

_TABLE_SIZE = 1 << 14
_EXACT_WITHIN = 64  # table steps; nearer the line the profile bends too sharply to interpolate


@dataclass(frozen=True)
class FaultField:
    """Tends to the field with E[ΔZ²] = scale² · r^2H as ``faults`` grows."""

    shape: tuple[int, int]
    dx: float
    dy: float
    hurst: float
    scale: float
    faults: int

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        rows, columns = self.shape
        hurst, power = self.hurst, self.hurst - 0.5
        # Lines pass within one diagonal of the centre, and that diagonal is the unit of length.
        diagonal = math.hypot(columns * self.dx, rows * self.dy)
        x = (np.arange(columns) - (columns - 1) / 2) * self.dx / diagonal
        y = (np.arange(rows) - (rows - 1) / 2) * self.dy / diagonal
        rng = stream(seed)
        angle = rng.uniform(0, 2 * math.pi, self.faults)
        offset = rng.uniform(-1, 1, self.faults)

        # ∫ (profile(t + 1) - profile(t))² dt, and the mean of |cos|^2H over directions.
        step_energy = 4 * (math.gamma(hurst + 0.5) * math.cos(math.pi * power / 2)) ** 2
        step_energy /= math.gamma(2 * hurst + 1) * math.sin(math.pi * hurst)
        mean_cosine = math.gamma(hurst + 0.5) / (math.sqrt(math.pi) * math.gamma(hurst + 1))
        variance_density = (self.scale * diagonal**hurst) ** 2 / (step_energy * mean_cosine)
        throw = rng.normal(0, math.sqrt(2 * variance_density / self.faults), self.faults)
        # The lines farther off cross no cell, and together they only tilt the grid.
        tilt = rng.normal(0, math.sqrt(variance_density * power**2 / (2 - 2 * hurst)), 2)

        distances = np.arange(_TABLE_SIZE + 2) * (1.5 / _TABLE_SIZE)
        table = np.maximum(distances, distances[1]) ** power
        cosine, sine = np.cos(angle), np.sin(angle)
        surface = np.empty(self.shape, np.float32)

        def add_faults(strip: slice) -> None:
            heights = np.add.outer(tilt[1] * y[strip], tilt[0] * x)
            _add_faults(heights, x, y[strip], cosine, sine, offset, throw, power, table)
            surface[strip] = heights

        spread(add_faults, row_strips(rows, columns * self.faults, 1 << 25), progress)
        require_float32_range(surface)
        return surface


@kernel
def _add_faults(
    heights: np.ndarray,
    x: np.ndarray,
    y: np.ndarray,
    cosine: np.ndarray,
    sine: np.ndarray,
    offset: np.ndarray,
    throw: np.ndarray,
    power: float,
    table: np.ndarray,
) -> None:
    for row in range(y.size):
        for fault in range(throw.size):
            at_centre = y[row] * sine[fault] - offset[fault]
            for column in range(x.size):
                distance = x[column] * cosine[fault] + at_centre
                position = abs(distance) * (_TABLE_SIZE / 1.5)
                if position < _EXACT_WITHIN:
                    profile = abs(distance) ** power if distance else 0.0
                else:
                    index = int(position)
                    profile = table[index] + (position - index) * (table[index + 1] - table[index])
                heights[row, column] += throw[fault] * math.copysign(profile, distance)
