"""Surfaces that no process has shaped, with the marks that the making of a DEM leaves."""

import numpy as np
from scipy import fft, ndimage

from .. import core
from ..core.drainage.neighbours import COLUMN_STEP, ROW_STEP

NAMES = (
    "plain",
    "turned 7°",
    "enlarged twice",
    "smoothed",
    "noisy",
    "stretched 2:1",
    "rounded",
    "tilted",
    "rougher on one side",
    "Matérn",
)


def control(name, side, seed):
    """All but the last begin as exact fBm, whose neighbours differ by 1. H is 0.4 to 0.8."""
    random = np.random.default_rng(seed)
    hurst = random.uniform(0.4, 0.8)

    def fbm(size=side, **options):
        return core.fbm_surface((size, size), hurst, seed=seed, **options)

    if name == "turned 7°":
        margin = side // 12
        turned = ndimage.rotate(fbm(side + 2 * margin), 7, reshape=False, order=1)
        return turned[margin:-margin, margin:-margin]
    if name == "Matérn":
        k = np.hypot(fft.fftfreq(2 * side)[:, None], fft.rfftfreq(2 * side))
        waves = fft.rfft2(random.normal(size=(2 * side, 2 * side))) * (1 / 100**2 + k**2) ** -1.25
        return fft.irfft2(waves)[:side, :side].astype(np.float32)
    return {
        "plain": fbm,
        "enlarged twice": lambda: ndimage.zoom(fbm(side // 2), 2, mode="nearest", grid_mode=True),
        "smoothed": lambda: ndimage.uniform_filter(fbm(side + 2), 3)[1:-1, 1:-1],
        "noisy": lambda: fbm() + 0.5 * random.standard_normal((side, side), np.float32),
        "stretched 2:1": lambda: fbm(grid=core.Grid(1, 2)),
        "rounded": lambda: 2 * np.round(fbm() / 2),
        "tilted": lambda: fbm() + 0.5 * np.arange(side, dtype=np.float32),
        "rougher on one side": lambda: _centred(fbm()) * np.linspace(1, 3, side, dtype=np.float32),
    }[name]()


def _centred(heights):
    return heights - heights.mean()


def with_sea(heights, share=0.25):
    return np.maximum(heights, np.quantile(heights, share))


def largest_basin(heights):
    """Nodata outside it, as a DEM clipped to a watershed has."""
    ids = core.extract_drainage(heights).basin_ids()
    return np.where(ids == 1 + np.argmax(np.bincount(ids.ravel())[1:]), heights, np.nan)


def stream_power(side, seed):
    """Not a control: rivers in steady state, with slopes of area^−0.45, and a DEM's noise."""
    heights = control("plain", side, seed)
    for _ in range(8):
        found = core.extract_drainage(heights)
        code, area = found.direction.ravel(), found.accumulation.ravel()
        rise = np.hypot(ROW_STEP, COLUMN_STEP)[code] * area**-0.45
        below = np.arange(code.size) + (ROW_STEP * side + COLUMN_STEP)[code]
        while (below[below] != below).any():
            rise, below = rise + rise[below], below[below]
        heights = rise.reshape(side, side)
    return heights + np.random.default_rng(seed).normal(0, 0.1, heights.shape)
