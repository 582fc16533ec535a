import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from ... import core
from ..in_qgis import Session, qgis_process
from ..real_data import mirrored_dem, write_dem
from ..tables import DOCS, Table
from ..timing import measure

TITLE = "Beside version 1.0.0"
COMMIT = "525b448"
SIDE, LARGE_SIDE = 4096, 8192


def run():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        command = [
            "git",
            "-C",
            DOCS.parent,
            "archive",
            "--prefix=released/fractal_terrain/",
            COMMIT,
        ]
        archive = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        versions = str(folder / "released"), os.environ["PYTHONPATH"]
        yield file_to_file(folder, versions)
        yield in_memory(folder, versions)


def file_to_file(folder, versions):
    table = Table(
        "From file to file",
        f"`floodlakes` in `qgis_process`, GeoTIFF to GeoTIFF, on {LARGE_SIDE}² float32 fBm. Start-up is "
        "the time of `qgis_process help` for that algorithm. The runs take turns, and each figure is "
        "the median of eleven. The rest includes starting SciPy and Numba. Target: half as long.",
        ["Version", "In all (s)", "Start-up (s)", "The rest (s)", "Ratio"],
    )
    dem = core.fbm_surface((LARGE_SIDE, LARGE_SIDE), 0.7, method="spectral", seed=1)
    source, target = write_dem(folder / "large.tif", dem), folder / "out.tif"
    del dem
    calls = [qgis_process(folder / f"profile{i}", plugins) for i, plugins in enumerate(versions)]

    def times(call):
        target.unlink(missing_ok=True)
        name = "fractalterrain:floodlakes"
        works = lambda: call("run", name, INPUT=source, FILLED=target), lambda: call("help", name)
        return [measure(work, 1).seconds for work in works]

    whole, start = np.median([[times(call) for call in calls] for _ in range(11)], axis=0).T
    rest = whole - start
    for version, name in enumerate(("1.0.0", "This one")):
        figures = (f"{column[version]:.2f}" for column in (whole, start, rest, rest / rest[0]))
        table.add(name, *figures, met=rest[1] <= rest[0] / 2 if version else None)
    return table


def in_memory(folder, versions):
    table = Table(
        "In memory",
        f"Those in 1.0.0 that can go tile by tile, on {SIDE}² cells that need not, in a QGIS that is "
        "already running; by turns, and the best of four. Screening, which 1.0.0 lacks, is on. Target: "
        "no slower, allowing a tenth for noise.",
        ["Algorithm", "DEM", "1.0.0 (s)", "This one (s)", "Ratio"],
    )
    raster, vector = folder / "out.tif", folder / "out.gpkg"
    with (
        Session(folder, PYTHONPATH=versions[0]) as before,
        Session(folder, PYTHONPATH=versions[1]) as now,
    ):
        for name, dem in (
            ("fBm", core.fbm_surface((SIDE, SIDE), 0.7, seed=1)),
            ("Big Tujunga", mirrored_dem("bigtujunga.tif", SIDE)),
        ):
            source = write_dem(folder / "dem.tif", dem)
            for algorithm, parameters in (
                ("floodlakes", {"FILLED": raster}),
                ("lakenetwork", {"OUTPUT": vector, "ACCUMULATION": raster}),
                ("variogram", {}),
                ("localdimension", {"OUTPUT": raster}),
            ):
                times = [
                    [
                        one.run(algorithm, INPUT=source, **parameters)["seconds"]
                        for one in (before, now)
                    ]
                    for _ in range(4)
                ]
                old, new = np.min(times, axis=0)
                figures = (f"{figure:.2f}" for figure in (old, new, new / old))
                table.add(f"`{algorithm}`", name, *figures, met=new <= 1.1 * old)
    return table
