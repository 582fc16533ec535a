"""Fractional Lévy surfaces: symmetric Lévy noise convolved with ‖x‖^(H − D/α)."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError
from ..grid import UNIT_GRID, Grid
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed, stream
from ..text import tr
from .anisotropy import ISOTROPIC, Anisotropy, ScaleFunction
from .convolution import Singularity, TorusField
from .fbm import require_surface
from .relief import add_plane, with_relief
from .spectral import padded_torus
from .stable import symmetric_noise

LEAST_ALPHA = 0.5  # below it, the rest of a surface is lost in the rounding of its highest peak
_FAR_RINGS = 60


def levy_surface(
    shape: tuple[int, int],
    hurst: float,
    *,
    alpha: float,
    grid: Grid = UNIT_GRID,
    relief: float = 1.0,
    lag: float = 1.0,
    periodic: bool = False,
    anisotropy: Anisotropy | None = None,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Generate a fractional Lévy surface, in which a few sharp peaks and pits stand out.

    Its height differences at a distance r are α-stable, with a width ∝ r^H. They have no finite
    variance for α < 2, so each surface is scaled to its own RMS height difference.

    Parameters
    ----------
    shape : tuple of int
        The number of rows and of columns.
    hurst : float
        The Hurst exponent H, between 0 (jagged) and 1 (smooth).
    alpha : float
        The Lévy index α, from 0.5 to 2. Lower values give fewer, higher peaks; 2 is Gaussian.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres.
    relief : float, default 1
        The RMS height difference between points that are ``lag`` apart, in metres.
    lag : float, default 1
        The distance at which ``relief`` holds, in metres.
    periodic : bool, default False
        Whether opposite edges match, so that copies can be laid side by side.
    anisotropy : Anisotropy, optional
        How landforms are stretched. ``relief`` is then the mean along rows and columns.
    seed : int, optional
        The same seed gives the same result. By default a new one is drawn.
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    numpy.ndarray
        The elevations, in metres about a level near 0, as float32.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography. Nonlinear
    Processes in Geophysics 13, 541–570.

    Examples
    --------
    >>> core.levy_surface((64, 96), 0.7, alpha=1.8, seed=1).shape
    (64, 96)
    """
    require_surface(shape, hurst, relief, lag)
    if not LEAST_ALPHA <= alpha <= 2:
        raise InputError(
            tr("α must lie between {least} and 2, not {value}.").format(
                least=LEAST_ALPHA, value=alpha
            )
        )
    seed, anisotropy = resolve_seed(seed), anisotropy or ISOTROPIC
    spacing = grid.mean_spacing()
    torus = shape if periodic else padded_torus(shape, *spacing)
    per_cell = 10 if anisotropy.isotropic else 12
    require_memory(per_cell * math.prod(torus) + 12 * math.prod(shape), shape)

    scale = ScaleFunction(anisotropy, grid)
    power = hurst - scale.dimension / alpha
    singularity = Singularity(torus, spacing, scale, power, alpha)
    peak = singularity.log_peak
    gain = singularity.gain(lambda logs: np.exp(logs - peak), np.float64, progress.part(0, 0.2))

    def noise(strip: slice) -> np.ndarray:
        size = strip.stop - strip.start, torus[1]
        return symmetric_noise(stream(seed, 2, strip.start), size, alpha)

    field = TorusField(torus, np.float64)
    field.write(noise, progress.part(0.2, 0.7))
    field.filter(gain, progress.part(0.7, 0.9))
    heights = field.crop(shape, progress.part(0.9, 1))
    if not periodic and hurst < anisotropy.least_exponent:
        add_plane(heights, *_far_slope(torus, spacing, scale, power, peak, alpha, seed))
    return with_relief(heights, spacing, hurst, relief, lag)


def _far_slope(
    torus: tuple[int, int],
    spacing: tuple[float, float],
    scale: ScaleFunction,
    power: float,
    peak: float,
    alpha: float,
    seed: int,
) -> list[float]:
    """The rise per column and per row due to the noise beyond the torus.

    That noise is drawn in rings of square blocks, each ring twice as large as the last.
    """
    ring = np.indices((16, 16)).reshape(2, -1) - 7.5
    ring = ring[:, np.abs(ring).max(axis=0) > 4]
    growth = 2.0 ** np.arange(_FAR_RINGS)[:, None]
    columns, rows = growth * torus[1] / 8, growth * torus[0] / 8
    x, y = ring[0] * columns * spacing[0], ring[1] * rows * spacing[1]
    noise = symmetric_noise(stream(seed, 0), x.shape, alpha)
    heights = noise * np.exp(power * scale.log(x, y) - peak + np.log(columns * rows) / alpha)
    nudge = 0.01 * columns * spacing[0]
    return [
        float(np.sum(heights * power * (scale.log(x + a, y + b) - scale.log(x - a, y - b)) / nudge))
        * size
        / 2
        for size, (a, b) in zip(spacing, ((nudge, 0), (0, nudge)))
    ]
