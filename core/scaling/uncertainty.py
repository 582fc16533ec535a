"""How far the variogram of one fractional Brownian surface strays from its power law.

Neighbouring bins err together, so a regression's own standard error is several times too small.
The errors are simulated instead, on a small grid with the data's outline, and carried to the
real grid by the way that they scale with size.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import chain

import numpy as np

from ..geometry.trend import without_plane
from ..grid import Grid, bounding_window
from ..powerlaw import NO_INTERVAL, PowerLaw
from ..runtime.parallel import row_strips, serial, spread
from ..runtime.progress import Progress
from ..runtime.seeds import child_seed
from ..runtime.tilewise import block_reduce, crop
from ..surfaces.fbm import fbm_generator
from .pairs import sum_pairs
from .variogram import lag_edges

# Surfaces are simulated at these H, and the results are interpolated between them.
_HURST_NODES = (0.0, 0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 0.97, 1.0)
# For speed, the simulated grid has about 64² cells, and no side of over 160.
_SMALL_SIDE, _SMALL_LONGEST_SIDE = 64, 160
_LEAST_REACH = 16  # the simulated cells that the longest lag should span


class VariogramErrors:
    """Simulated variograms at ``distances``, for surfaces with the outline ``valid``."""

    def __init__(
        self,
        valid: np.ndarray,
        spacing: tuple[float, float],
        distances: np.ndarray,
        realisations: int,
        seed: int,
        progress: Progress,
        detrend: bool = False,
    ) -> None:
        self._detrend = detrend
        valid = crop(valid, bounding_window(valid))
        self._distances, self._realisations = distances, realisations
        self._seed, self._progress = seed, progress
        self._by_hurst: dict[float, np.ndarray] = {}

        shrink = max(1, math.sqrt(valid.size) / _SMALL_SIDE, max(valid.shape) / _SMALL_LONGEST_SIDE)
        self._extent = max(valid.shape[0] * spacing[1], valid.shape[1] * spacing[0])
        starts = (np.arange(0, side, shrink).astype(int) for side in valid.shape)
        rows, columns = (start[start < side] for start, side in zip(starts, valid.shape))
        self._valid = block_reduce(valid, np.logical_or, rows, columns)
        # Where only short lags matter, keep the cells fine and simulate a smaller area instead.
        coarsening = min(shrink, max(1, distances[-1] / min(spacing) / _LEAST_REACH))
        self._dx, self._dy = spacing[0] * coarsening, spacing[1] * coarsening
        self._small_extent = self._extent * coarsening / shrink

    def interval(self, fit: PowerLaw) -> tuple[float, float]:
        """The values of H that put the measured H within the middle 95% of their estimates."""
        measured = fit.slope / 2
        if not 0 < measured < 1:
            return NO_INTERVAL
        log_distance = np.log(self._distances[fit.used])

        def solve(level: float) -> float:
            """The true H for which that quantile of the estimates is the measured H."""

            def estimate(node: int) -> float:
                hurst = _HURST_NODES[node]
                if hurst in (0, 1):
                    return hurst
                errors = self.log_errors(hurst)[:, fit.used]
                slopes = np.polyfit(log_distance, errors.T, 1)[0]
                return hurst + float(np.quantile(slopes, level)) / 2

            node = int(np.searchsorted(_HURST_NODES, measured))
            while estimate(node) < measured:
                node += 1
            while estimate(node - 1) >= measured:
                node -= 1
            bracket = [estimate(node - 1), estimate(node)]
            return float(np.interp(measured, bracket, _HURST_NODES[node - 1 : node + 1]))

        return solve(0.975), solve(0.025)

    def straightness_p(self, fit: PowerLaw) -> float:
        """The share of surfaces of this H whose variogram is at least as curved."""
        hurst = _nearest_node(fit.slope / 2)
        curves = np.vstack([np.log(fit.y[fit.used]), self.log_errors(hurst)[:, fit.used]])
        log_distance = np.log(self._distances[fit.used])
        curvature = np.polyfit(log_distance, curves.T, 1, full=True)[1]
        return float(np.mean(curvature >= curvature[0]))

    def mean_products(self, hursts: Iterable[float]) -> tuple[np.ndarray, np.ndarray]:
        """Each H simulated so far or nearest one of ``hursts``, and its bins' mean product of errors.

        Unlike a covariance, that includes the bias of one surface's variogram.
        """
        nodes = sorted({*self._by_hurst, *map(_nearest_node, hursts)})
        products = [errors.T @ errors / len(errors) for errors in map(self.log_errors, nodes)]
        return np.array(nodes), np.array(products)

    def log_errors(self, hurst: float) -> np.ndarray:
        """ln(simulated variogram / true variogram), indexed ``[realisation, distance]``."""
        if hurst not in self._by_hurst:
            self._by_hurst[hurst] = self._simulate(hurst)
            self._progress.update(1 - 0.7 ** len(self._by_hurst))
        return self._by_hurst[hurst]

    def _simulate(self, hurst: float) -> np.ndarray:
        """Measure the errors on the small grid, and scale them to the size of the real one."""
        dx, dy, valid = self._dx, self._dy, self._valid
        longest = max(1.1 * self._distances[-1], 2 * max(dx, dy))
        edges = lag_edges(valid.shape, dx, dy, None, longest, 10)
        draw = fbm_generator((valid.shape[0], valid.shape[1]), hurst, grid=Grid(dx, dy))
        seeds = [child_seed(self._seed, index) for index in range(self._realisations)]
        batches = (spread(draw, seeds[batch]) for batch in row_strips(len(seeds), valid.size))
        errors = np.empty((self._realisations, self._distances.size))
        for index, surface in enumerate(chain.from_iterable(batches)):
            self._progress.check()
            surface[~valid] = np.nan
            surface = without_plane(surface) if self._detrend else surface
            with serial():  # too small to gain from threads
                sums = sum_pairs(surface, dx, dy, edges, np.empty((0, 2)))[0]
            pairs, squares, log_sum = sums[:, sums[0] > 0]
            log_lags = log_sum / pairs
            relative = squares / pairs / np.exp(2 * hurst * log_lags) - 1
            errors[index] = np.interp(np.log(self._distances), log_lags, relative)
        simulated_lags = np.clip(self._distances, *np.exp(log_lags[[0, -1]]))
        real = _error_variance(self._extent / self._distances, hurst)
        small = _error_variance(self._small_extent / simulated_lags, hurst)
        log_errors: np.ndarray = np.log1p(errors * np.sqrt(np.minimum(real / small, 1)))
        return log_errors


def _nearest_node(hurst: float) -> float:
    return min(_HURST_NODES[1:-1], key=lambda node: abs(node - hurst))


def _error_variance(extent_in_lags: np.ndarray, hurst: float) -> np.ndarray:
    """The variance of a variogram's relative error, up to a constant factor.

    It follows from the correlation of squared height differences d lags apart, d^(4H - 4).
    """
    extent, power = np.maximum(extent_in_lags, 1), 4 * hurst - 2
    variance: np.ndarray = (1 + (extent**power - 1) / power) / extent**2
    return variance
