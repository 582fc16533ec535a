import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import rasterio

from ... import core
from ..in_qgis import Session, qgis_process
from ..real_data import mirrored_dem, write_dem
from ..tables import Table
from ..timing import measure

TITLE = "Through QGIS"
SIDE = 4096


def run():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        yield start_up(folder)
        yield file_to_file(folder)
        yield screening(folder)
        yield landscape_test(folder)
        yield vector_output(folder)


def start_up(folder):
    table = Table(
        "Starting, and the first run",
        "Each first run has an empty cache of its own, and a DEM of 128². Targets: loading under "
        "0.2 s; a first run that says that it is compiling and takes under 30 s; a later one, in a "
        "new QGIS, that compiles nothing.",
        ["Work", "First (s)", "Later (s)"],
    )
    dem = {"INPUT": write_dem(folder / "small.tif", core.fbm_surface((128, 128), 0.7, seed=1))}
    loads, rows = [], []
    for algorithm, parameters in (
        ("floodlakes", {**dem, "LAKES": "memory:"}),
        ("percolationdelineation", {**dem, "REPORT": folder / "a.html"}),
        (
            "skeletonchannels",
            {"MASK": write_dem(folder / "mask.tif", np.pad(np.ones((40, 90), "u1"), 3))},
        ),
        ("precipiton", {**dem, "TABLE": "memory:"}),
        ("nulltest", {**dem, "MODEL": 1, "REALISATIONS": 2}),
    ):
        runs = []
        for _ in range(2):
            with Session(folder, NUMBA_CACHE_DIR=str(folder / algorithm)) as qgis:
                loads.append(qgis.load_seconds)
                runs.append(qgis.run(algorithm, **parameters))
        told = ["Compiling" in one["log"] for one in runs] == [True, False]
        rows.append(
            (
                f"`{algorithm}`",
                *(f"{one['seconds']:.1f}" for one in runs),
                told and runs[0]["seconds"] < 30,
            )
        )
    table.add("Loading the plugin", loads[0], float(np.median(loads)), met=np.median(loads) < 0.2)
    for *cells, met in rows:
        table.add(*cells, met=met)
    return table


def file_to_file(folder):
    table = Table(
        "File to file",
        f"`floodlakes` in `qgis_process` against SAGA's Fill Sinks XXL in `saga_cmd`, GeoTIFF to GeoTIFF "
        f"at {SIDE}², start-up included. Target: 1.5 times as fast, with the same cells.",
        ["DEM", "Ours (s)", "SAGA (s)", "Speed-up", "Agreement"],
    )
    call = qgis_process(folder / "profile", os.environ["PYTHONPATH"])
    source, *targets = (folder / f"{name}.tif" for name in ("dem", "ours", "theirs"))
    fill_sinks = ["saga_cmd", "ta_preprocessor", "5", "-MINSLOPE", "0"]
    fill_sinks += ["-ELEV", source, "-FILLED", targets[1]]
    for name, dem in (
        ("fBm", core.fbm_surface((SIDE, SIDE), 0.7, seed=1)),
        ("Big Tujunga", mirrored_dem("bigtujunga.tif", SIDE)),
    ):
        write_dem(source, dem)
        ours = measure(
            lambda: call("run", "fractalterrain:floodlakes", INPUT=source, FILLED=targets[0])
        )
        saga = measure(lambda: subprocess.run(fill_sinks, check=True, capture_output=True), 2)
        with rasterio.open(targets[0]) as one, rasterio.open(targets[1]) as other:
            same = np.array_equal(one.read(1), other.read(1))
        ratio = saga.seconds / ours.seconds
        table.add(
            name,
            f"{ours.seconds:.2f}",
            f"{saga.seconds:.2f}",
            f"{ratio:.2f}",
            "same cells" if same else "cells differ",
            met=ratio >= 1.5 and same,
        )
    return table


def screening(folder):
    table = Table(
        "Screening",
        f"`floodlakes` to a filled GeoTIFF at {SIDE}², in a QGIS that is already running. Each "
        "figure is the median of 41 pairs of runs. Target: screening adds at most 15%.",
        ["DEM", "Without it (s)", "With it (s)", "Added"],
    )
    with Session(folder) as qgis:
        for name, dem in (
            ("fBm", core.fbm_surface((SIDE, SIDE), 0.7, seed=1)),
            ("Big Tujunga", mirrored_dem("bigtujunga.tif", SIDE)),
            ("N42E001, with voids and lakes", mirrored_dem("N42E001.hgt", SIDE)),
        ):
            files = {"INPUT": write_dem(folder / "dem.tif", dem), "FILLED": folder / "a.tif"}
            # By turns, so that a drift in the machine's speed falls on both.
            times = [
                [qgis.run("floodlakes", SCREEN=s, **files)["seconds"] for s in (False, True)]
                for _ in range(41)
            ]
            off, on = np.transpose(times)
            added = np.median(on / off) - 1
            figures = f"{np.median(off):.2f}", f"{np.median(on):.2f}", f"{added:.0%}"
            table.add(name, *figures, met=added <= 0.15)
    return table


def landscape_test(folder):
    table = Table(
        "The landscape test",
        "`landscapetest` on 1200² cells with its defaults, map and report, in a QGIS that is "
        "already running. Target: under 10 s.",
        ["DEM", "Time (s)"],
    )
    outputs = {"TILES": folder / "tiles.gpkg", "REPORT": folder / "a.html"}
    with Session(folder) as qgis:
        for name, dem in (
            ("fBm", core.fbm_surface((1200, 1200), 0.7, seed=1)),
            ("N42E001", mirrored_dem("N42E001.hgt", 1200)),
        ):
            seconds = qgis.run(
                "landscapetest", 2, INPUT=write_dem(folder / "dem.tif", dem), **outputs
            )["seconds"]
            table.add(name, f"{seconds:.1f}", met=seconds < 10)
    return table


def vector_output(folder):
    table = Table(
        "Vector output",
        "Lakes, and links at a threshold of 0, each written to a new GeoPackage. Large layers go in "
        "through SQLite, and GDAL builds the spatial index. The larger layer is then written again, "
        "which replaces its table inside the file. Target: in a new file, the time for each feature of "
        "the larger layer is at most 1.5 times that of the smaller.",
        ["Layer", "Written to", "Features", "Without it (s)", "With it (s)", "µs a feature"],
    )
    with Session(folder) as qgis:
        for layer, algorithm, count, sides, options in (
            ("LAKES", "floodlakes", "LAKE_COUNT", (64, 2048, 4096), {}),
            ("OUTPUT", "lakenetwork", "LINK_COUNT", (64, 500, 1200), {"THRESHOLD": 0}),
        ):
            costs = []
            # The largest comes twice, and so finds its file there the second time.
            for side in (*sides, sides[-1]):
                dem = write_dem(folder / "dem.tif", core.fbm_surface((side, side), 0.5, seed=1))
                target = folder / f"{algorithm}{side}.gpkg"
                replacing = target.exists()
                bare, full = (
                    qgis.run(algorithm, INPUT=dem, **options, **more)
                    for more in ({}, {layer: target})
                )
                if side == sides[0]:  # it only warms up
                    continue
                features = full["results"][count]
                costs.append(1e6 * (full["seconds"] - bare["seconds"]) / features)
                judged = side == sides[-1] and not replacing
                table.add(
                    f"`{algorithm}` {layer}",
                    "its old table" if replacing else "a new file",
                    f"{features:,}",
                    f"{bare['seconds']:.2f}",
                    f"{full['seconds']:.2f}",
                    f"{costs[-1]:.0f}",
                    met=costs[1] <= 1.5 * costs[0] if judged else None,
                )
    return table
