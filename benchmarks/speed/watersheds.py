"""`watershed` beside GRASS, and with hundreds of gauges along one river."""

import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import rasterio

from ... import core
from ..in_qgis import Session, qgis_process
from ..real_data import mirrored_dem, read_dem, write_dem
from ..tables import Table
from ..timing import measure

TITLE = "Watersheds"
SIDE, GRID, MEGABYTE = 4096, core.Grid(30, 30), 1e6

WHOLE_DEM_MISS = (
    "This basin covers nearly the whole DEM, and over half of our time goes on starting QGIS and on "
    "measures and river profiles that GRASS does not take. Profiling found no one step to cut. Under "
    "twice as fast would fail the run."
)
GRASS_STEPS = """
set -e
r.in.gdal --quiet input=dem.tif output=dem
g.region raster=dem
r.watershed --quiet -s elevation=dem drainage=direction
r.water.outlet --quiet input=direction output=basin coordinates="$1"
r.to.vect --quiet input=basin output=basin type=area
v.out.ogr --quiet --overwrite input=basin output=theirs.gpkg format=GPKG
r.stats --quiet -cn input=basin output=cells.txt --overwrite
"""


def run():
    with tempfile.TemporaryDirectory() as name:
        yield beside_grass(Path(name))
        yield many_gauges(Path(name))


def map_points(path, cells):
    with rasterio.open(path) as dem:
        return [",".join(str(float(value)) for value in dem.xy(*cell)) for cell in cells]


def beside_grass(folder):
    table = Table(
        "From a GeoTIFF to a polygon",
        f"`watershed` in `qgis_process` against GRASS's `r.watershed` (D8, in memory), "
        f"`r.water.outlet` and `r.to.vect`, from a GeoTIFF of {SIDE}² to a GeoPackage, start-up "
        "included. The outlet is near the mouth of the largest basin. We also screen the DEM, try "
        "short cuts through its banks, and take every measure. GRASS leaves closed depressions by "
        "least cost, so its basin differs, above all where mirroring has closed whole valleys. "
        "Target: three times as fast.",
        ["DEM", "Ours (s)", "GRASS (s)", "Speed-up", "Our basin (cells)", "GRASS's"],
    )
    call = qgis_process(folder / "profile", os.environ["PYTHONPATH"])
    valley = np.abs(np.linspace(-1, 1, SIDE, dtype=np.float32))
    rough = core.fbm_surface((SIDE, SIDE), 0.7, seed=1)
    for name, dem in (
        ("fBm in a valley", rough + np.ptp(rough) * valley),
        ("Big Tujunga", mirrored_dem("bigtujunga.tif", SIDE)),
    ):
        source = write_dem(folder / "dem.tif", dem)
        mouth = core.delineate_watersheds(dem, grid=GRID).basins[0].path[5]
        basin = core.delineate_watersheds(dem, [mouth], grid=GRID).basins[0]
        (outlet,) = map_points(source, [mouth])
        files = {"INPUT": source, "OUTLET": outlet, "BASINS": folder / "ours.gpkg"}
        ours = measure(lambda files=files: call("run", "fractalterrain:watershed", **files))
        steps = [
            "grass",
            "--tmp-location",
            source,
            "--exec",
            "bash",
            "-c",
            GRASS_STEPS,
            "-",
            outlet,
        ]
        theirs = measure(
            lambda steps=steps: subprocess.run(steps, cwd=folder, check=True, capture_output=True),
            2,
        )
        cells = int(basin.inside.sum()), int((folder / "cells.txt").read_text().split()[1])
        ratio = theirs.seconds / ours.seconds
        times = (f"{value:.2f}" for value in (ours.seconds, theirs.seconds, ratio))
        reason = WHOLE_DEM_MISS if name.startswith("fBm") and ratio >= 2 else None
        counts = (f"{count:,}" for count in cells)
        table.add(name, *times, *counts, met=ratio >= 3, known_miss=reason)
    return table


def many_gauges(folder):
    table = Table(
        "Nested gauges",
        "Gauges along the longest flow path of Big Tujunga, to basins, streams, snapped outlets and "
        "a report, in a QGIS that is already running. Memory is what a run adds at its peak. "
        "Targets: 800 gauges take at most five times as long as 10, and tile by tile they add at "
        "most the 100 MB that are allowed.",
        ["Run", "Gauges", "Time (s)", "Against 10", "Memory (MB)", "Report (MB)"],
    )
    heights, grid = read_dem("bigtujunga.tif")
    source = write_dem(folder / "dem.tif", heights)
    path = core.delineate_watersheds(heights, grid=grid).basins[0].path
    outputs = {name: folder / f"{name}.gpkg" for name in ("BASINS", "OUTPUT", "SNAPPED")}
    gauges, report = folder / "gauges.csv", folder / "report.html"
    for title, limit in (("In memory", ""), ("Tile by tile", "0.1")):
        variables = {
            "FRACTAL_TERRAIN_MEMORY_GB": limit,
            "FRACTAL_TERRAIN_TILE_ROWS": limit and "128",
        }
        seconds = []
        with Session(folder, **variables) as qgis:
            for count in (10, 800):
                cells = path[np.linspace(0, 0.9 * len(path), count).astype(int)]
                gauges = gauges.with_name(f"gauges{count}.csv")
                gauges.write_text("\n".join(["x,y", *map_points(source, cells)]))
                found = qgis.run(
                    "watershed", 3, INPUT=source, OUTLETS=gauges, REPORT=report, **outputs
                )
                seconds.append(found["seconds"])
                ratio, added = seconds[-1] / seconds[0], found["peak"] / MEGABYTE
                table.add(
                    title,
                    count,
                    f"{seconds[-1]:.2f}",
                    f"{ratio:.1f}",
                    f"{added:.0f}",
                    f"{report.stat().st_size / MEGABYTE:.1f}",
                    met=ratio <= 5 and (not limit or added <= 100) if count > 10 else None,
                )
    return table
