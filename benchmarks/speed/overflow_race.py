import json
import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import rasterio

from ... import core
from ..in_qgis import Session
from ..real_data import write_dem
from ..tables import Table

TITLE = "Beside a tiled peer"
SIDE = 8192

# In a Python of its own, which has the system's GDAL. That lacks Dataset.Close before 3.8.
PEER = """
import json, sys, time, overflow
from osgeo import gdal
if not hasattr(gdal.Dataset, "Close"):
    gdal.Dataset.Close = gdal.Dataset.FlushCache
for dem in sys.argv[1:]:
    files, seconds = [dem, *(dem + step + ".tif" for step in "fda")], []
    steps = overflow.fill, overflow.flow_direction, overflow.accumulation
    for step, source, target in zip(steps, files, files[1:]):
        began = time.perf_counter()
        step(source, target, chunk_size=256 if dem == sys.argv[1] else 2048)
        seconds.append(time.perf_counter() - began)
print(json.dumps(seconds))
"""


def run():
    table = Table(
        "overflow-hydro",
        f"{SIDE}² float32 fBm, GeoTIFF to GeoTIFF and warm, with 1 GB allowed to us and the peer's "
        "default tiles of 2048². Our chain writes links, D8 flow directions and flow accumulation. "
        "Targets: the fill twice as fast, with the same cells, and the chain five times.",
        ["Work", "Ours (s)", "overflow-hydro (s)", "Speed-up"],
    )
    with tempfile.TemporaryDirectory() as name:
        folder, heights = Path(name), core.fbm_surface((SIDE, SIDE), 0.7, method="spectral", seed=1)
        small, dem = (write_dem(folder / f"{n}.tif", heights[:n, :n]) for n in (600, SIDE))
        for path in (small, dem):
            with rasterio.open(path, "r+") as file:
                file.nodata = -9999
        rasters = {key: folder / f"{key}.tif" for key in ("DIRECTION", "ACCUMULATION")}
        with Session(folder, FRACTAL_TERRAIN_MEMORY_GB="1") as qgis:
            fill = qgis.run("floodlakes", 2, INPUT=dem, FILLED=folder / "ours.tif")
            chain = qgis.run("lakenetwork", 2, INPUT=dem, OUTPUT=folder / "links.gpkg", **rasters)
        command = [os.environ["OVERFLOW_PYTHON"], "-c", PEER, small, dem]
        peer = json.loads(subprocess.check_output(command, cwd=folder).splitlines()[-1])
        with rasterio.open(folder / "ours.tif") as one, rasterio.open(dem + "f.tif") as other:
            same = np.array_equal(one.read(1), other.read(1))
    for work, ours, theirs, least in (("Fill", fill, peer[0], 2), ("Chain", chain, sum(peer), 5)):
        ratio = theirs / ours["seconds"]
        figures = (f"{figure:.1f}" for figure in (ours["seconds"], theirs, ratio))
        table.add(work, *figures, met=ratio >= least and same and "tile by tile" in ours["log"])
    yield table
