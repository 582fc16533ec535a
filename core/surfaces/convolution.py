"""Convolution with a power-law singularity on a torus, one strip of rows at a time."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import fft
from scipy.special import logsumexp

from ..runtime.parallel import row_strips, spread
from ..runtime.progress import Progress
from .anisotropy import ScaleFunction, box_quadrature

Rows = Callable[[slice], np.ndarray]

_NEAR_CELLS = 16
_CELL_NODES = 6


class TorusField:
    """A periodic field, held as the Fourier transforms of its rows."""

    def __init__(self, torus: tuple[int, int], dtype: type) -> None:
        self.torus = torus
        self._rows = np.empty((torus[0], torus[1] // 2 + 1), np.result_type(dtype, np.complex64))

    def write(self, values: Rows, progress: Progress) -> None:
        """``values(strip)`` may read that same strip first."""

        def transform(strip: slice) -> None:
            self._rows[strip] = fft.rfft(values(strip), overwrite_x=True)

        spread(transform, noise_strips(self.torus), progress)

    def read(self, strip: slice) -> np.ndarray:
        values: np.ndarray = fft.irfft(self._rows[strip], self.torus[1])
        return values

    def crop(self, shape: tuple[int, int], progress: Progress) -> np.ndarray:
        corner = np.empty(shape, self._rows.real.dtype)

        def copy(strip: slice) -> None:
            corner[strip] = self.read(strip)[:, : shape[1]]

        spread(copy, row_strips(shape[0], self.torus[1]), progress)
        return corner

    def filter(self, gain: np.ndarray, progress: Progress) -> None:
        """Multiply each mode by ``gain[kx, ky]``, which may omit ky < 0 if it is even in ky."""
        rows, given = self.torus[0], gain.shape[1]

        def along_y(kx: slice) -> None:
            modes = fft.fft(self._rows[:, kx].T)
            modes[:, :given] *= gain[kx]
            modes[:, given:] *= gain[kx, rows - given : 0 : -1]
            self._rows[:, kx] = fft.ifft(modes, overwrite_x=True).T

        spread(along_y, row_strips(len(gain), rows), progress)


def noise_strips(torus: tuple[int, int]) -> list[slice]:
    """A quarter of the usual size, because drawing the noise needs several temporary arrays."""
    return row_strips(torus[0], 4 * torus[1])


class Singularity:
    """‖x‖^power, with x the shortest way round a torus, as logarithms.

    A cell near the centre holds the power mean of that ``order`` over its area. Values at cell
    centres would lose the part of the singularity that lies between them, and that loss bends
    the scaling over some tens of cells (Lovejoy and Schertzer 2010).
    """

    def __init__(
        self,
        torus: tuple[int, int],
        spacing: tuple[float, float],
        scale: ScaleFunction,
        power: float,
        order: float,
    ) -> None:
        self._torus, self._spacing, self._scale, self._power = torus, spacing, scale, power
        reach_y, reach_x = (min(_NEAR_CELLS, (side - 1) // 2) for side in torus)
        self._near_columns = np.arange(-reach_x, reach_x + 1)
        self._near = self._cell_means(np.arange(reach_y + 1), order or 1e-7)
        self.log_peak = float(self._near.max())

    def gain(
        self, weights: Callable[[np.ndarray], np.ndarray], dtype: type, progress: Progress
    ) -> np.ndarray:
        """For ``TorusField.filter``: the transform of ``weights(log of the singularity)``."""
        rows, columns = self._torus
        # The singularity is the same at x and −x, so half its rows do, and its transform is real.
        half = np.empty((rows // 2 + 1, columns // 2 + 1), np.result_type(dtype, np.complex64))
        gain = np.empty((half.shape[1], len(half) if self._scale.isotropic else rows), dtype)

        def along_x(strip: slice) -> None:
            half[strip] = fft.rfft(weights(self._log_rows(strip)).astype(dtype, copy=False))

        def along_y(kx: slice) -> None:
            gain[kx] = fft.hfft(half[:, kx].T, rows)[:, : gain.shape[1]]

        spread(along_x, row_strips(len(half), 4 * columns), progress.part(0, 0.7))
        spread(along_y, row_strips(len(gain), rows), progress.part(0.7, 1))
        return gain

    def total(self, terms: Callable[[np.ndarray], np.ndarray], progress: Progress) -> float:
        """The sum over the torus of ``terms(log of the singularity)``."""
        rows, columns = self._torus
        by_row = np.concatenate(
            spread(
                lambda strip: terms(self._log_rows(strip)).sum(axis=1),
                row_strips(rows // 2 + 1, 4 * columns),
                progress,
            )
        )
        return float(by_row.sum() + by_row[1 : (rows + 1) // 2].sum())

    def _log_rows(self, strip: slice) -> np.ndarray:
        (dx, dy), (rows, columns) = self._spacing, self._torus
        x, y = np.fft.fftfreq(columns, 1 / columns), np.arange(strip.start, strip.stop)[:, None]
        logs = self._scale.log(x * dx, y * dy)
        if not self._scale.isotropic:
            # A slanted singularity would not meet itself round the torus, and every peak would
            # leave a straight cliff. So it fades into its mirror image towards the edges.
            mirrored = logs[:, -np.arange(columns)]
            middle = [columns // 2]  # on an even torus, its mirror image is not stored
            mirrored[:, middle] = self._scale.log(-x[middle] * dx, y * dy)
            with np.errstate(invalid="ignore"):  # at the centre, which is replaced
                logs += (1 - _fade(x / columns) * _fade(y / rows)) / 2 * (mirrored - logs)
        logs *= self._power
        near = self._near[strip]
        logs[: len(near), self._near_columns] = near
        return logs

    def _cell_means(self, rows: np.ndarray, order: float) -> np.ndarray:
        (dx, dy), scale, exponent = self._spacing, self._scale, order * self._power
        nodes, weights = np.polynomial.legendre.leggauss(_CELL_NODES)
        x = np.add.outer(self._near_columns, nodes / 2)[None, :, None, :] * dx
        y = np.add.outer(rows, nodes / 2)[:, None, :, None] * dy
        means = logsumexp(exponent * scale.log(x, y), (2, 3), np.outer(weights, weights) / 4)
        edge, outward = box_quadrature(scale.generator, dx / 2, dy / 2)
        outward /= (scale.dimension + exponent) * dx * dy
        means[0, self._near_columns.size // 2] = logsumexp(exponent * scale.log(*edge), b=outward)
        log_means: np.ndarray = means / order
        return log_means


def _fade(turns: np.ndarray) -> np.ndarray:
    """1 up to a quarter of the way round the torus, falling smoothly to 0 at half."""
    weights: np.ndarray = np.sin(2 * np.pi * np.maximum(np.abs(turns), 0.25)) ** 2
    return weights
