import shutil
import tempfile
from pathlib import Path

import numpy as np
import rasterio

from ..in_qgis import Session
from ..real_data import dem_path
from ..tables import Table

TITLE = "The first run"
DEMS = ("bigtujunga.tif", "N42E001.hgt", "idaho_inl_feet.tif")
TYPES = ("int16", "float32", "float64")
MOST_SIDE = 400
# The tools of the menu, each with the outputs that its dialog makes.
TOOLS = [
    "checkdem",
    "landscapetest",
    "watershed",
    "variogram",
    "floodlakes",
    "nestedlakes",
    "lakenetwork",
    "networkmorphometry",
    "similarterrain",
    "fbmsurface",
    "precipiton",
]


def run():
    with tempfile.TemporaryDirectory() as name:
        yield after_precompiling(Path(name))


def after_precompiling(folder):
    with Session(folder, NUMBA_CACHE_DIR=str(folder / "cache")) as qgis:
        found = qgis.run("checkenvironment", PRECOMPILE=True)
    assert found["results"]["OK"], found["log"]
    table = Table(
        "After compiling ahead",
        f"`checkenvironment` with `PRECOMPILE` took {found['seconds']:.0f} s from an empty cache. Then "
        f"each of the menu's {len(TOOLS)} tools ran as its dialog would, in a new QGIS and on a copy "
        "of that cache for each row, "
        f"on {MOST_SIDE}² cells of a DEM that the compiling does not use. Target: none compiles.",
        ["DEM", "Type", "Tools that compiled", "All the tools (s)"],
    )
    for file in DEMS:
        for kind in TYPES:
            dem = piece(file, kind, folder / f"{Path(file).stem}_{kind}.tif")
            runs = first_runs(folder, dem)
            compiled = [f"`{tool}`" for tool, one in runs.items() if one["compiled"]]
            seconds = sum(one["seconds"] for one in runs.values())
            table.add(file, kind, ", ".join(compiled) or "none", f"{seconds:.0f}", met=not compiled)
    return table


def first_runs(folder, dem):
    runs, streams = {}, dem.with_suffix(".gpkg")
    cache = shutil.copytree(folder / "cache", dem.with_suffix(".cache"))
    with Session(folder, NUMBA_CACHE_DIR=str(cache)) as qgis:
        for tool in TOOLS:
            before = set(cache.rglob("*.nbc"))
            given = {"INPUT": streams if tool == "networkmorphometry" else dem}
            if tool == "lakenetwork":
                given["OUTPUT"] = streams
            runs[tool] = qgis.run(tool, as_dialog=True, **given)
            assert "error" not in runs[tool], runs[tool]
            runs[tool]["compiled"] = set(cache.rglob("*.nbc")) - before
    return runs


def piece(file, kind, path):
    """The north-western corner, in that type. Real numbers get a fraction that uses all their digits."""
    with rasterio.open(dem_path(file)) as source:
        heights = source.read(1, masked=True)[:MOST_SIDE, :MOST_SIDE].astype(float)
        place = {"crs": source.crs, "transform": source.transform, "nodata": -32768}
    heights = (heights * np.e / 2.7).filled(-32768).astype(kind)
    shape = {"height": heights.shape[0], "width": heights.shape[1], "count": 1}
    with rasterio.open(path, "w", "GTiff", dtype=kind, **shape, **place) as target:
        target.write(heights, 1)
    return path
