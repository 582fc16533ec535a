import tempfile
from pathlib import Path

import numpy as np
import rasterio
from rasterio.windows import Window

from ... import core
from ...core.runtime.parallel import row_strips
from ..in_qgis import Session
from ..real_data import write_dem
from ..tables import Table

TITLE = "A billion cells"
SIDE, FITTING_SIDE = 31_623, 10_000


def write_mirrored(path, heights):
    index = np.pad(np.arange(len(heights)), (0, SIDE - len(heights)), "reflect")
    with rasterio.open(write_dem(path, heights[:2, :2])) as small:
        place = {"crs": small.crs, "transform": small.transform, "dtype": heights.dtype}
    with rasterio.open(path, "w", "GTiff", SIDE, SIDE, 1, BIGTIFF="YES", **place) as target:
        for rows in row_strips(SIDE, SIDE, 1 << 23):
            window = Window.from_slices(rows, (0, SIDE))
            target.write(heights[index[rows]][:, index], 1, window=window)
    return str(path)


def run():
    table = Table(
        "Tile by tile, against in memory",
        f"{FITTING_SIDE:,}² float32 fBm in memory, and the same mirrored out to {SIDE:,}² with 3 GB "
        "allowed, file to file. Mirroring closes basins, so its lakes span many tiles. Tiled "
        "rasters are compressed by Deflate. Targets: QGIS as a whole stays under 4 GB, and "
        "a cell takes at most three times as long.",
        ["Algorithm", "Outputs", "In memory (s)", "Tiled (s)", "Time a cell, ratio", "In all (GB)"],
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        heights = core.fbm_surface((FITTING_SIDE,) * 2, 0.7, method="spectral", relief=5, seed=1)
        tiny, fitting = (
            write_dem(folder / f"{n}.tif", heights[:n, :n]) for n in (700, FITTING_SIDE)
        )
        large = write_mirrored(folder / "large.tif", heights)
        del heights
        raster, vector, report = (folder / f"out.{suffix}" for suffix in ("tif", "gpkg", "html"))
        for algorithm, outputs in (
            ("floodlakes", {"FILLED": raster}),
            ("lakenetwork", {"OUTPUT": vector, "ACCUMULATION": raster}),
            ("variogram", {"REPORT": report}),
        ):
            with Session(folder, FRACTAL_TERRAIN_TILE_ROWS="64") as compiling:
                compiling.run(algorithm, INPUT=tiny, **outputs)
            with Session(folder) as qgis:
                whole = qgis.run(algorithm, 2, INPUT=fitting, **outputs)
            with Session(folder, FRACTAL_TERRAIN_MEMORY_GB="3") as cramped:
                tiled = cramped.run(algorithm, INPUT=large, **outputs)
            ratio = tiled["seconds"] / whole["seconds"] * (FITTING_SIDE / SIDE) ** 2
            figures = whole["seconds"], tiled["seconds"], ratio, tiled["resident"] / 1e9
            table.add(
                f"`{algorithm}`",
                ", ".join(outputs),
                *(f"{figure:.1f}" for figure in figures),
                met=ratio <= 3 and tiled["resident"] < 4e9,
            )
    yield table
