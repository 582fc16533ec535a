import pytest
from gis import desktop, read_raster
from qgis.core import QgsApplication

from fractal_terrain import core


def test_a_first_session_in_the_desktop(tmp_path):
    seen = desktop(tmp_path, "from desktop_session import *\nstart(session)")
    assert (
        seen["renderers"].items()
        >= {
            "Links – Jacksboro": "categorizedSymbol",
            "Lakes – Jacksboro": "graduatedSymbol",
            "Multifractal surface": "singlebandpseudocolor",
            "Multifractal surface: relief": "hillshade",
        }.items()
    )
    assert seen["reports"] == ["<!DOCTYPE html>"]
    assert seen["preview"].startswith(f"{seen['sent_lakes']} lakes")  # the very surface was sent
    assert (seen["model_steps"], seen["model_file"]) == (5, "")
    for row, hurst in enumerate((0.3, 0.7)):
        found = core.measure_roughness(
            read_raster(tmp_path / f"batch{row}.tif"), max_lag=8, simulations=0
        )
        assert found.hurst == pytest.approx(hurst, abs=0.1)
    assert (seen["loaded"]["menus"], seen["loaded"]["docks"]) == (1, 1)
    assert seen["unloaded"] == {"provider": False, "menus": 0, "docks": 0, "threads": 0}
    assert seen["reloaded"] == {"provider": True, "menus": 1, "docks": 0, "threads": 0}
    assert seen["after_reload"] > 0


def test_every_dialog_opens_whatever_layer_is_active(tmp_path):
    seen = desktop(tmp_path, "from desktop_session import *\nstart(every_dialog)")
    provider = QgsApplication.processingRegistry().providerById("fractalterrain")
    assert seen["opened"] == 9 * len(provider.algorithms())
