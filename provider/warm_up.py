"""Runs the menu's tools on small DEMs, so that their kernels are compiled and cached.

It is the program of a child process, which ``ui/packages/precompile.py`` starts.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from ..ui.desktop.menu import MAIN_ALGORITHMS
from ..ui.packages.precompile import DONE
from ..ui.sample import write_sample_dem
from .provider import Provider

_SIDE = 160
_SMALL = {"COLUMNS": _SIDE, "ROWS": _SIDE}
# The CRS and the geotransform. Cells that differ by row need other kernels.
_IN_DEGREES = 4326, (-87.07, 0.001, 0, 36.15, 0, -0.002)
_PROJECTED = 32616, (494_000, 80, 0, 4_000_000, 0, -80)
_OUTLET = "-87,36.08 [EPSG:4326]"  # It lies well within both.
_IDLE_PRIORITY_CLASS = 0x40  # of Windows
# Each tool runs once with each of these. Fewer realisations than the default use the same kernels.
_SETTINGS: dict[str, tuple[dict[str, Any], ...]] = {
    "landscapetest": ({"REALISATIONS": 19},),
    "watershed": ({"OUTLET": _OUTLET}, {"SUBBASINS": 3, "PROFILES": "TEMPORARY_OUTPUT"}),
    "similarterrain": ({"DRAINAGE": 1},),
    # The second has a grain, whose kernel `similarterrain` needs for most real DEMs.
    "fbmsurface": (_SMALL, {**_SMALL, "METHOD": 1, "ANISOTROPY": 1}),
}


def main(folder: str) -> None:
    """Print the share that is done after each run. ``folder`` is for files that nobody will read."""
    _lower_priority()
    application = QgsApplication([], False)
    application.initQgis()
    provider = Provider()
    application.processingRegistry().addProvider(provider)
    for share in run_tools(provider, list(write_dems(Path(folder))), Path(folder)):
        print(f"\n{DONE} {share}", flush=True)
    os._exit(0)  # QGIS's own shutdown may crash, and there is nothing to save.


def run_tools(provider: Provider, dems: Sequence[str], folder: Path) -> Iterator[float]:
    """Yields the share that is done."""
    tools = [name for section in MAIN_ALGORITHMS for name in section]
    runs = [(d, name, own) for d in dems for name in tools for own in _SETTINGS.get(name, ({},))]
    streams = ""
    for count, (dem, name, settings) in enumerate(runs, 1):
        source = streams if name == "networkmorphometry" else dem
        results = _run(provider, name, {"INPUT": source, **settings}, folder / str(count))
        if name == "lakenetwork":
            streams = results["OUTPUT"]
        yield count / len(runs)


def _lower_priority() -> None:
    if sys.platform == "win32":
        import ctypes

        # A handle of -1 stands for this process.
        ctypes.windll.kernel32.SetPriorityClass(ctypes.c_void_p(-1), _IDLE_PRIORITY_CLASS)
    else:
        os.nice(19)


def write_dems(folder: Path) -> Iterator[str]:
    """Of each common type, whole and then with a void, a sea and a lake, which have own kernels."""
    import numpy as np
    from osgeo import gdal, gdal_array, osr

    whole = gdal_array.LoadFile(write_sample_dem(str(folder / "sample.tif")))[:_SIDE, :_SIDE]
    damaged, nodata = whole.copy(), -32768
    damaged[:, -12:], damaged[30:34, 30:34], damaged[:9, :9] = 0, nodata, nodata
    damaged[100:112, 40:52] = whole[95:117, 35:57].min()
    for kind in ("float32", "int16", "float64"):
        for heights, (code, transform) in ((whole, _PROJECTED), (damaged, _IN_DEGREES)):
            # Without fractions that need double precision, it would be read as single.
            fractions = np.random.default_rng(0).random(whole.shape) * (heights == whole)
            dataset = gdal_array.OpenArray((heights + fractions).astype(kind))
            dataset.SetGeoTransform(transform)
            dataset.SetProjection(osr.GetUserInputAsWKT(f"EPSG:{code}"))
            dataset.GetRasterBand(1).SetNoDataValue(nodata)
            path = str(folder / f"{kind}_{code}.tif")
            gdal.GetDriverByName("GTiff").CreateCopy(path, dataset)
            yield path


def _run(provider: Provider, name: str, settings: dict[str, Any], stem: Path) -> dict[str, Any]:
    """With the outputs that its dialog would make."""
    algorithm = provider.algorithm(name)
    outputs = {
        output.name(): f"{stem}_{output.name()}.{output.defaultFileExtension()}"
        for output in algorithm.destinationParameterDefinitions()
        if output.createByDefault()
    }
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    results: dict[str, Any]
    results, has_run = algorithm.run({**outputs, **settings}, context, feedback)
    if not has_run:
        raise SystemExit(f"{name}: {feedback.textLog()}")
    return results
