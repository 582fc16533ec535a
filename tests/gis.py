"""What the tests in QGIS share: running algorithms, and making and reading layers."""

import json
import os
import shutil
import subprocess
import textwrap
from pathlib import Path

import numpy as np
import processing
from desktop_network import recording_proxy
from osgeo import gdal, gdal_array, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from fractal_terrain.algorithms.layers.compat import is_null
from fractal_terrain.algorithms.layers.sources import TableFile
from fractal_terrain.algorithms.layers.vectors.footprint import Footprint
from fractal_terrain.algorithms.layers.vectors.point_tables import read_point_table

ROOT = Path(__file__).resolve().parent.parent
# Debian 12's wrapper is broken. Look beside the first on the path, not in another QGIS.
_WRAPPER = shutil.which("qgis_process") or "qgis_process"
QGIS_PROCESS = shutil.which(f"{_WRAPPER}.bin") or _WRAPPER
UTM = "EPSG:32611"
NORTH_UP = (400_000, 30, 0, 3_800_000, 0, -30)
DEMS = (
    "smith_creek_basin5.asc",
    "bigtujunga.tif",
    "N42E001.hgt",
    "idaho_inl_feet.tif",
    "etopo20_global.tif",
)


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)


class Results(dict):
    """An algorithm's outputs, with its ``log`` and ``warnings`` as text."""


def run(algorithm, feedback=None, context=None, **parameters):
    feedback = feedback or Feedback()
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    found = processing.run(
        f"fractalterrain:{algorithm}", parameters, feedback=feedback, context=context
    )
    results = Results(found)
    results.log, results.warnings = "\n".join(feedback.infos), "\n".join(feedback.warnings)
    return results


def aliases_of(results):
    """The fields' aliases in each temporary layer among a run's results."""
    return {
        name: {field.name(): field.alias() for field in layer.fields()}
        for name, layer in results.items()
        if isinstance(layer, QgsVectorLayer)
    }


def without_alias(layers):
    return {field for aliases in layers for field, alias in aliases.items() if not alias}


def qgis_process(folder, algorithm, environment=(), **parameters):
    """The outputs of a run in a real ``qgis_process``, with its profile under ``folder``."""
    plugins = folder / "plugins"
    program = QGIS_PROCESS
    variables = {
        **os.environ,
        "QGIS_PLUGINPATH": str(plugins),
        "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
        **dict(environment),
    }
    if not plugins.exists():
        plugins.mkdir()
        (plugins / "fractal_terrain").symlink_to(ROOT)
        enable = [program, "plugins", "enable", "fractal_terrain"]
        subprocess.run(enable, env=variables, check=True, capture_output=True)
    command = [program, "run", f"fractalterrain:{algorithm}", "--json", "--"]
    command += [f"{name}={value}" for name, value in parameters.items()]
    done = subprocess.run(command, env=variables, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout)["results"]


def write_raster(path, values, transform=NORTH_UP, crs=UTM, nodata=None, driver="GTiff", edit=None):
    """``edit`` may change the GDAL dataset before it is saved."""
    dataset = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(np.asarray(values)))
    dataset.SetGeoTransform(transform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    if nodata is not None:
        dataset.GetRasterBand(1).SetNoDataValue(nodata)
    if edit:
        edit(dataset)
    gdal.GetDriverByName(driver).CreateCopy(str(path), dataset)
    return str(path)


def read_raster(path):
    """The first band as float64, with NaN for nodata."""
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    return np.where(band.GetMaskBand().ReadAsArray() > 0, band.ReadAsArray().astype(float), np.nan)


def box(west, south, east, north):
    corners = ((west, south), (east, south), (east, north), (west, north), (west, south))
    return "POLYGON((" + ",".join(f"{x} {y}" for x, y in corners) + "))"


def make_layer(kind, wkts, crs=UTM, **columns):
    """A memory layer of ``kind`` ("LineString", "Polygon", …); None gives no geometry."""
    types = {int: "integer", float: "double", str: "string"}
    fields = "".join(f"&field={name}:{types[type(values[0])]}" for name, values in columns.items())
    layer = QgsVectorLayer(f"{kind}?crs={crs}{fields}", "test layer", "memory")
    for index, wkt in enumerate(wkts):
        feature = QgsFeature(layer.fields())
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([values[index] for values in columns.values()])
        assert layer.dataProvider().addFeature(feature)
    return layer


def read_features(layer):
    """A dict for each feature, with None for null and the geometry under "geometry"."""
    if not isinstance(layer, QgsVectorLayer):
        layer = QgsVectorLayer(str(layer))
    assert layer.isValid()
    names = layer.fields().names()
    return [
        {"geometry": f.geometry(), **{n: None if is_null(f[n]) else f[n] for n in names}}
        for f in layer.getFeatures()
    ]


def read_points(path, crs=UTM, bounds=None, **picks):
    """A table of points, as it is read for a DEM with that CRS and those bounds."""
    crs, transforms = QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext()
    source = TableFile(path.stem, path.name, str(path))
    return read_point_table(source, Footprint("dem", crs, bounds, transforms), **picks)


def column(layer, name):
    return np.array([row[name] for row in read_features(layer)], float)


# QGIS would show an error in the script and stay open, with no one to close it.
_SCRIPT = """import os, sys, traceback
sys.path.append({tests!r})
try:
{code}
except Exception:
    traceback.print_exc(file=sys.__stderr__)
    os._exit(1)
"""


def desktop(folder, code, environment=()):
    """What a script of desktop_session.py's kind saw, in the real QGIS desktop and a new profile.

    It fails if the desktop asks anything of the network.
    """
    with recording_proxy() as proxy:
        seen = _run_desktop(folder, code, environment, proxy)
    assert not proxy.requests, f"The desktop asked the network for {proxy.requests}"
    return seen


def _run_desktop(folder, code, environment, proxy):
    profile = folder / "profiles" / "default"
    for part in ("QGIS", "python/plugins"):
        (profile / part).mkdir(parents=True)
    (profile / "python" / "plugins" / "fractal_terrain").symlink_to(ROOT)
    settings = "[PythonPlugins]\nprocessing=true\nfractal_terrain=true\n"
    # QGIS must not call home; where these settings live depends on its version.
    settings += "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
    settings += "httpsfeedqgisorg\\disabled=true\n"
    settings += "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
    settings += "plugin_installer\\checkOnStart=false\n"
    settings += "[plugin-manager]\nautomatically-check-for-updates=false\n"
    settings += "[fonts]\ndownloadMissingFonts=false\n"
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text(settings + proxy.settings())
    (folder / "script.py").write_text(
        _SCRIPT.format(tests=str(ROOT / "tests"), code=textwrap.indent(code, "    "))
    )
    inherited = {
        k: v
        for k, v in os.environ.items()
        if k not in ("QT_QPA_PLATFORM", "QGIS_CUSTOM_CONFIG_PATH")
    }
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1500x950x24",
        "qgis",
        "--nologo",
        "--noversioncheck",
    ]
    command += ["--profiles-path", folder, "--code", folder / "script.py"]
    inherited.update(proxy.variables(), FRACTAL_TERRAIN_PRECOMPILE="0")
    variables = {**inherited, "SESSION_FOLDER": str(folder), **dict(environment)}
    done = subprocess.run(command, env=variables, capture_output=True, text=True, timeout=900)
    assert (folder / "seen.json").exists(), done.stderr
    seen = json.loads((folder / "seen.json").read_text())
    assert "failure" not in seen, seen["failure"]
    return seen
