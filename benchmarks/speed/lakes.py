import tempfile
from pathlib import Path

from ..in_qgis import Session
from ..real_data import dem_path
from ..tables import Table

TITLE = "Mapped lakes against chance"


def run():
    table = Table(
        "Wisconsin",
        "`lakestatistics` on the lakes of HydroLAKES, with its defaults and its report, in a QGIS "
        "that is already running. Target: under 20 s.",
        ["Lakes", "Time (s)", "Fitted H", "p"],
    )
    lakes = dem_path("wisconsin_hydrolakes.gpkg", "lakes")
    with tempfile.TemporaryDirectory() as name, Session(Path(name)) as qgis:
        found = qgis.run("lakestatistics", 2, INPUT=lakes, SEED=1, REPORT=Path(name) / "a.html")
    results, seconds = found["results"], found["seconds"]
    table.add(
        f"{results['LAKE_COUNT']:,}",
        f"{seconds:.1f}",
        f"{results['FITTED_H']:.2f}",
        f"{results['CHANCE_P']:.2f}",
        met=seconds < 20,
    )
    yield table
