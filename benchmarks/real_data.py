"""The real DEMs, read without QGIS."""

import os
from pathlib import Path

import numpy as np
import rasterio

from ..core import Grid

EARTH_RADIUS = 6_371_008.8
PYFLWDIR_CODES = np.array([0, 16, 32, 64, 128, 1, 2, 4, 8], np.uint8)  # for each of ours


def dem_path(name, subfolder="dems"):
    folder = os.environ.get("FRACTAL_TERRAIN_DATA")
    if not folder:
        raise SystemExit(
            "Set FRACTAL_TERRAIN_DATA to the folder of real data (see docs/architecture.md)."
        )
    return Path(folder) / subfolder / name


def read_dem(name, subfolder="dems"):
    """Heights with NaN for nodata, and their grid in metres; on a sphere for degrees."""
    with rasterio.open(dem_path(name, subfolder)) as source:
        heights = source.read(1, masked=True).astype(np.float32).filled(np.nan)
        dx, dy = source.res
        if source.crs and source.crs.is_geographic:
            latitude = np.radians(source.bounds.top - dy * (np.arange(source.height) + 0.5))
            dx, dy = EARTH_RADIUS * np.radians(dx) * np.cos(latitude), EARTH_RADIUS * np.radians(dy)
    return heights, Grid(dx, dy)


def mirrored_dem(name, side):
    heights, _ = read_dem(name)
    return np.pad(heights, [(0, max(side - size, 0)) for size in heights.shape], "symmetric")[
        :side, :side
    ].copy()


def write_dem(path, heights):
    """As a GeoTIFF of 30 m cells in UTM."""
    place = {"crs": "EPSG:32611", "transform": rasterio.Affine(30, 0, 290_000, 0, -30, 4_000_000)}
    with rasterio.open(
        path, "w", "GTiff", *heights.shape[::-1], 1, dtype=heights.dtype, **place
    ) as target:
        target.write(heights, 1)
    return str(path)
