import pytest
from gis import desktop, read_raster
from qgis.core import QgsApplication

from fractal_terrain import core


def test_a_first_session_in_the_desktop(tmp_path):
    seen = desktop(tmp_path, "from desktop_session import *\nstart(session)")
    assert (
        seen["renderers"].items()
        >= {
            "Streams – Jacksboro": "categorizedSymbol",
            "Lakes – Jacksboro": "graduatedSymbol",
            "Multifractal surface": "singlebandpseudocolor",
            "Multifractal surface: hillshade": "hillshade",
        }.items()
    )
    assert seen["reports"] == ["<!DOCTYPE html>"]
    assert seen["preview"].startswith(f"{seen['sent_lakes']} lakes")  # the very surface was sent
    (lakes, dimension), (status, measured) = seen["sent_similar"], seen["similar"]
    assert status.startswith(f"{lakes} lakes")
    assert measured.endswith(f"D = {dimension:.2f}")
    assert (seen["model_steps"], seen["model_file"]) == (7, "")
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


def test_a_later_qgis_costs_only_the_conveniences_that_it_lacks(tmp_path):
    seen = desktop(tmp_path, "from desktop_session import *\nstart(later_qgis)")
    assert seen["renamed"] == ["AlgorithmWidget", "Automatic"]
    assert (seen["menus"], seen["report"], seen["unloaded"], seen["errors"]) == (1, True, 0, [])
    assert seen["groups"] == ["Jacksboro fault (USGS)"]
    model, algorithm = seen["messages"]
    assert "starkmodel.model3" in model
    assert "“Check a DEM” from the Processing Toolbox" in algorithm


def test_a_desktop_that_asks_for_anything_fails_its_test(tmp_path):
    # The proxy is asked for itself, by its other name, so that nothing could leave this machine.
    code = """
from desktop_session import *
from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

def ask(seen):
    network = QgsNetworkAccessManager.instance()
    address = QUrl(f"http://localhost:{network.fallbackProxy().port()}/news")
    yield network.get(QNetworkRequest(address)).isFinished

start(ask)
"""
    with pytest.raises(AssertionError, match=r"asked the network for \['GET http://localhost"):
        desktop(tmp_path, code)


def test_the_tutorial_does_what_it_says(tmp_path):
    seen = desktop(tmp_path, "from desktop_tutorial import *\nstart(tutorial)")
    check, real, control, basin, study, similar = seen["verdicts"]
    assert seen["menu"][:4] == ["Check a DEM…", "Test a landscape…", "Measure watersheds…", ""]
    assert "can be used as it is" in check
    assert ("cover 0.37 times" in real, real.count("Yes")) == (True, 3)
    assert "The variogram flattens" in real
    assert "Yes" not in control
    assert "covers 71." in basin
    assert "5 pieces, of 10.8 km² to 15.2 km²" in study
    assert min(seen["priorities"], key=seen["priorities"].get) == "Sub-basin 1"
    assert "measures like the DEM" in similar
    assert "connected valleys were cut" in similar
    assert seen["messages"] == ["Terrain like a DEM – Jacksboro"]
    assert seen["empty_boxes"] == ["Automatic", "None"]
    assert "watershed" in seen["help"]
    fbm = "Fractional Brownian surface"
    assert seen["reports"] == [
        "Check a DEM – Jacksboro",
        "Test of a landscape – Jacksboro",
        f"Test of a landscape – {fbm}",
        "Watersheds – Jacksboro",
        "Watersheds – Jacksboro",
        "Terrain like a DEM – Jacksboro",
    ]
    basin_layers = [f"{name} – Jacksboro" for name in ("Snapped outlets", "Streams", "Basins")]
    assert seen["tree"] == [
        [
            "Jacksboro fault (USGS)",
            [
                ["Measure watersheds – Jacksboro", basin_layers],
                ["Test a landscape – Jacksboro*", ["Depressions against hills – Jacksboro"]],
                ["Check a DEM – Jacksboro*", ["Flagged cells – Jacksboro"]],
                "Jacksboro",
                "Jacksboro: hillshade",
            ],
        ],
        [
            fbm,
            [
                [f"Test a landscape – {fbm}", [f"Depressions against hills – {fbm}"]],
                fbm,
                f"{fbm}: hillshade",
            ],
        ],
    ]


def test_results_lie_on_their_own_terrain_in_a_users_project(tmp_path):
    seen = desktop(tmp_path, "from desktop_tutorial import *\nstart(own_project)")
    fbm = "Fractional Brownian surface"
    assert seen["messages"] == ["Check a DEM – dem", "Executing “Buffer”"]

    def drainage(name, mark=""):
        return [
            f"Drainage network with lakes – {name}{mark}",
            [f"Streams – {name}", f"Lakes – {name}"],
        ]

    assert seen["tree"] == [
        drainage("dem"),
        [fbm, [drainage(fbm, "*"), "roads", f"{fbm}*", f"{fbm}: hillshade*"]],
        "shade",
        "dem",
    ]
    assert seen["active_after_filling"] == "dem"
    lakes, links = seen["legends"]
    assert (lakes[1], links[:2]) == ("1 – 3 m at the deepest", ["Order 1", "Order 2"])
    assert seen["generated"] == [f"{fbm} (2)", False, True]
    _, layers = seen["model"]
    assert layers == [
        "Streams of the random surface – dem",
        "Lakes of the random surface – dem",
        "Random surface – dem",
        "Random surface – dem: hillshade",
        "Network codes of the random surface – dem",
    ]
    assert seen["under_the_model"] == ["Lakes of the DEM – dem", ["Lakes of the DEM – dem"]]
    assert [name.endswith("*") for name in seen["under_a_later_run"]] == [False, True, True]
    assert [len(layers) for _, layers in seen["batch"]] == [4, 4]
    assert sorted(seen["buttons"]) == [
        "Lake size and shoreline laws",
        "Mark–Goodchild network codes",
    ]
    assert seen["preview"] >= 240
