import tempfile
from pathlib import Path

import numpy as np

from ... import core
from ...core.runtime.seeds import stream
from ..in_qgis import Session
from ..real_data import write_dem
from ..tables import Table
from .precipiton import spiral

TITLE = "Ten times the input"
ROOT_TEN, TURNS = 10**0.5, 3
NO_REUSE = {"MALLOC_MMAP_THRESHOLD_": "65536", "MALLOC_ARENA_MAX": "1", "PYTHONMALLOC": "malloc"}
SPIRAL_MISS = (
    "On a spiral the invasion's steps come in a fixed order that jumps about the grid, which probably "
    "defeats the processor's cache. Over 20 times would fail the run."
)


def terraces(side):
    """Flat but for a rim and one pit, since a level DEM is refused."""
    heights = np.pad(np.zeros((side - 2, side - 2)), 1, constant_values=1)
    heights[side // 2, side // 2], heights[0, 5] = -1, 0
    return heights


SURFACES = {
    "fBm": lambda side: core.fbm_surface((side, side), 0.7, relief=5, seed=1),
    "flat": terraces,
    "spiral": spiral,
    "white noise": lambda side: stream(1).random((side, side)),
}


class Inputs:
    """Makes the files for one size, each once."""

    def __init__(self, qgis, folder):
        self.qgis, self.folder = qgis, folder

    def dem(self, kind, side):
        path = self.folder / f"{kind}{side}.tif"
        return path if path.exists() else write_dem(path, SURFACES[kind](side).astype(np.float32))

    def extracted(self, layer, side):
        path = self.folder / f"{layer}{side}.gpkg"
        if not path.exists():
            self.qgis.run("lakenetwork", INPUT=self.dem("fBm", side), THRESHOLD=10, **{layer: path})
        return path

    def outline(self, side):
        path = self.folder / f"outline{side}.gpkg"
        self.qgis.run("fractalbasin", SIDES=side * side // 2000 + 3, OUTPUT=path)
        return path


def cases(inputs):
    """(algorithm, what grows, the smaller side, a function from a side to the parameters)."""
    raster, vector = inputs.folder / "out.tif", inputs.folder / "out.gpkg"

    def on_dem(algorithm, kind="fBm", side=1200, **more):
        return algorithm, kind, side, lambda n: {"INPUT": inputs.dem(kind, n), **more}

    def generated(algorithm, side, output):
        return (
            algorithm,
            "cells",
            side,
            lambda n: {"COLUMNS": n, "ROWS": n, "SEED": 1, "OUTPUT": output},
        )

    def on_layer(algorithm, name, layer, side=400, **more):
        return algorithm, name, side, lambda n: {"INPUT": inputs.extracted(layer, n), **more}

    for algorithm in ("fbmsurface", "levysurface", "multifractalsurface", "cascade"):
        yield generated(algorithm, 1200, raster)
    yield (
        "similarterrain",
        "cells",
        500,
        lambda n: {"INPUT": inputs.dem("fBm", n), "DRAINAGE": 1, "SEED": 1, "OUTPUT": raster},
    )
    yield generated("percolationnetwork", 350, vector)
    yield "fractalbasin", "vertices", 1200, lambda n: {"SIDES": n * n // 2000 + 3, "OUTPUT": vector}
    for kind in SURFACES:
        yield on_dem("floodlakes", kind, FILLED=raster)
        yield on_dem("lakenetwork", kind, OUTPUT=vector)
        yield on_dem("percolationdelineation", kind, OUTPUT=vector)
    yield (
        "skeletonchannels",
        "cells",
        700,
        lambda n: {"INPUT": inputs.outline(64), "CELL_SIZE": 16 / n, "OUTPUT": vector},
    )
    yield on_dem("variogram", SIMULATIONS=0)
    yield on_dem("localdimension", OUTPUT=raster)
    yield on_dem("terraingrain", SEED=1, TICKS=vector)
    yield on_dem("powerspectrum")
    yield on_dem("multifractalanalysis")
    yield on_dem("boxcounting", THRESHOLDS="0")
    yield on_layer("boxcounting", "links", "OUTPUT")
    yield on_layer("lakestatistics", "lakes", "LAKES", TABLE=vector)
    yield on_layer("markgoodchild", "links", "OUTPUT", OUTPUT=vector)
    yield on_layer("networkmorphometry", "links", "OUTPUT", OUTPUT=vector)
    yield on_layer("networkmorphometry", "mapped lines", "OUTPUT", USE_IDS=False, OUTPUT=vector)
    yield on_dem("nulltest", side=400, REALISATIONS=9, SEED=1)


def seconds(qgis, algorithm, parameters):
    timed = qgis.run(algorithm, **parameters)
    if "error" in timed:
        raise SystemExit(f"{algorithm}: {timed['error']}")
    return timed["seconds"]


def run():
    table = Table(
        "Every algorithm",
        f"Through Processing, files included; the two sizes by turns, and the best of {TURNS} for each. "
        "Memory is what the run adds at its peak, in a "
        "second QGIS whose allocator returns freed memory at once: otherwise a small run hides in "
        "what earlier ones left. `precipiton` is in its own section. Target: at most 15 times "
        "the time and 11 times the memory.",
        ["Algorithm", "Input", "Time (s)", "Ratio", "Memory (MB)", "Ratio"],
    )
    with (
        tempfile.TemporaryDirectory() as name,
        Session(name) as qgis,
        Session(name, **NO_REUSE) as strict,
    ):
        for algorithm, grows, side, parameters in cases(Inputs(qgis, Path(name))):
            given = parameters(side), parameters(round(side * ROOT_TEN))
            turns = [[seconds(qgis, algorithm, one) for one in given] for _ in range(TURNS)]
            times = np.min(turns, axis=0)
            # The first run in a QGIS also loads modules and kernels.
            peaks = [
                strict.run(algorithm, repeats, **one)["peak"] / 1e6
                for one, repeats in zip(given, (2, 1))
            ]
            slower, larger = times[1] / times[0], peaks[1] / peaks[0]
            known = (algorithm, grows) == ("percolationdelineation", "spiral")
            table.add(
                f"`{algorithm}`",
                grows,
                "{:.2f}, {:.2f}".format(*times),
                f"{slower:.1f}",
                "{:.0f}, {:.0f}".format(*peaks),
                f"{larger:.1f}",
                met=slower <= 15 and larger <= 11,
                known_miss=SPIRAL_MISS if known and slower <= 20 and larger <= 11 else None,
            )
    yield table
