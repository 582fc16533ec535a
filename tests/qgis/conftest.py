"""Starts the real QGIS, in a throw-away profile, before Numba is imported, as users do."""

import gc
import os
import sys
import tempfile
from pathlib import Path

import pytest

PROFILE = tempfile.TemporaryDirectory(prefix="fractal-terrain-")
os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=PROFILE.name)

from qgis.core import QgsApplication, QgsProject  # noqa: E402

APPLICATION = QgsApplication([], True)
APPLICATION.initQgis()
sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))

from processing.core.Processing import Processing  # noqa: E402

import fractal_terrain  # noqa: E402

Processing.initialize()
PLUGIN = fractal_terrain.classFactory(None)
PLUGIN.initProcessing()


@pytest.fixture(autouse=True)
def _empty_project():
    yield
    QgsProject.instance().clear()


def pytest_unconfigure():
    gc.collect()  # A dataset that a caught exception still holds must close before GDAL does.
    PLUGIN.unload()
    APPLICATION.exitQgis()
