"""Runs the menu's tools on small DEMs, so that their kernels are compiled and cached.

It is the program of a child process, which ``ui/packages/precompile.py`` starts.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from ..ui.desktop.menu import MAIN_ALGORITHMS
from ..ui.packages.precompile import DONE
from ..ui.sample import write_sample_dem
from .provider import Provider

_SIDE, _CELL, _WEST, _NORTH = 160, 80, 500_000, 4_000_000
_IDLE_PRIORITY_CLASS = 0x40  # of Windows
_MIDDLE = f"{_WEST + _SIDE * _CELL / 2},{_NORTH - _SIDE * _CELL / 2}"
# Each tool runs once with each of these. Fewer realisations than the default use the same kernels.
_SETTINGS: dict[str, tuple[dict[str, Any], ...]] = {
    "landscapetest": ({"REALISATIONS": 19},),
    "watershed": ({"OUTLET": _MIDDLE}, {"SUBBASINS": 3, "PROFILES": "TEMPORARY_OUTPUT"}),
    "similarterrain": ({"DRAINAGE": 1},),
    "fbmsurface": ({"COLUMNS": _SIDE, "ROWS": _SIDE},),
}


def main(folder: str) -> None:
    """Print the share that is done after each run. ``folder`` is for files that nobody will read."""
    _lower_priority()
    application = QgsApplication([], False)
    application.initQgis()
    provider = Provider()
    application.processingRegistry().addProvider(provider)
    tools = [name for section in MAIN_ALGORITHMS for name in section]
    runs = [
        (dem, name, settings)
        for dem in _write_dems(Path(folder))
        for name in tools
        for settings in _SETTINGS.get(name, ({},))
    ]
    streams = ""
    for count, (dem, name, settings) in enumerate(runs, 1):
        source = streams if name == "networkmorphometry" else dem
        results = _run(provider, name, {"INPUT": source, **settings}, Path(folder) / str(count))
        if name == "lakenetwork":
            streams = results["OUTPUT"]
        print(f"\n{DONE} {count / len(runs)}", flush=True)
    os._exit(0)  # QGIS's own shutdown may crash, and there is nothing to save.


def _lower_priority() -> None:
    if sys.platform == "win32":
        import ctypes

        # A handle of -1 stands for this process.
        ctypes.windll.kernel32.SetPriorityClass(ctypes.c_void_p(-1), _IDLE_PRIORITY_CLASS)
    else:
        os.nice(19)


def _write_dems(folder: Path) -> Iterator[str]:
    """Of each common type, whole and then with a void, a sea and a lake, which have own kernels."""
    import numpy as np
    from osgeo import gdal, gdal_array, osr

    whole = gdal_array.LoadFile(write_sample_dem(str(folder / "sample.tif")))[:_SIDE, :_SIDE]
    damaged, nodata = whole.copy(), -32768
    damaged[:, -12:], damaged[30:34, 30:34], damaged[:9, :9] = 0, nodata, nodata
    damaged[100:112, 40:52] = whole[95:117, 35:57].min()
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32616)
    for kind in ("float32", "int16", "float64"):
        for label, heights in (("whole", whole), ("damaged", damaged)):
            # Without fractions that need double precision, it would be read as single.
            fractions = np.random.default_rng(0).random(whole.shape) * (heights == whole)
            dataset = gdal_array.OpenArray((heights + fractions).astype(kind))
            dataset.SetGeoTransform((_WEST, _CELL, 0, _NORTH, 0, -_CELL))
            dataset.SetProjection(crs.ExportToWkt())
            dataset.GetRasterBand(1).SetNoDataValue(nodata)
            path = str(folder / f"{kind}_{label}.tif")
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
