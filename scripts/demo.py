"""Run through scripts/demo, which sets up a throw-away QGIS profile."""

from __future__ import annotations

import argparse
import csv
import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from fractal_terrain.ui.reports.null_test import statistic_titles
from fractal_terrain.ui.sample import write_sample_dem

# Debian 12's wrapper passes an option that the program rejects.
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"


def run(algorithm: str, **parameters: object) -> dict[str, Any]:
    print(f"  qgis_process run fractalterrain:{algorithm}", flush=True)
    command = [QGIS_PROCESS, "run", f"fractalterrain:{algorithm}", "--json", "--"]
    command += [f"{name}={value}" for name, value in parameters.items()]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr.strip())
    answer = json.loads(done.stdout)
    for warning in answer.get("log", {}).get("warning", []):
        print(f"    Warning: {warning}")
    return answer["results"]


def measure(dem: Path, folder: Path, name: str, **options: object) -> dict[str, Any]:
    report, lakes = folder / f"{name}_variogram.html", folder / f"{name}_lakes.gpkg"
    roughness = run("variogram", INPUT=dem, SEED=1, REPORT=report, **options)
    return {**roughness, **run("floodlakes", INPUT=dem, LAKES=lakes)}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/demo")
    parser.add_argument("dem", nargs="?", type=Path, help="by default, the one matplotlib ships")
    parser.add_argument("--output", type=Path, default=Path("demo-output"), metavar="FOLDER")
    arguments = parser.parse_args()
    folder = arguments.output.resolve() / (arguments.dem.stem if arguments.dem else "jacksboro")
    folder.mkdir(parents=True, exist_ok=True)
    dem = (arguments.dem or Path(write_sample_dem(str(folder / "jacksboro.tif")))).resolve()
    subprocess.run([QGIS_PROCESS, "plugins", "enable", "fractal_terrain"], capture_output=True)

    print(f"Measuring and flooding {dem.name}")
    real = measure(dem, folder, "real")
    lag = real["USED_RELIEF_LAG"]
    print("Making its random twin, and doing the same")
    like = {"TEMPLATE": dem, "H": real["H"], "RELIEF": real["RELIEF"], "RELIEF_LAG": lag}
    run("fbmsurface", **like, SEED=1, OUTPUT=folder / "twin.tif")
    twin = measure(folder / "twin.tif", folder, "twin", RELIEF_LAG=lag)

    print(f"\n{'':<28}{'Real':>10}{'Twin':>10}")
    for label, name, form in (
        ("Fractal dimension", "DIMENSION", ".3f"),
        (f"Relief at a lag of {lag:g}", "RELIEF", ".4g"),
        ("Lakes", "LAKE_COUNT", ".0f"),
        ("Area in lakes", "LAKE_FRACTION", ".1%"),
    ):
        print(f"{label:<28}{real[name]:>10{form}}{twin[name]:>10{form}}")

    print("\nTesting it against 99 twins matched at the short lags where lakes form")
    table = folder / "null_test.csv"
    test = run("nulltest", INPUT=dem, SEED=1, TABLE=table, REPORT=folder / "null_test.html")
    with table.open(encoding="utf-8", newline="") as file:
        differing = [row for row in csv.DictReader(file) if float(row["p_adjusted"] or 1) <= 0.05]
    verdict = "more than chance" if differing else "not clearly more than chance"
    print(f"\nThis landscape is {verdict} (p = {test['P_VALUE']:.2f}).")
    for row in differing:
        observed, low, high = (float(row[field]) for field in ("observed", "low", "high"))
        print(
            f"  {statistic_titles()[row['statistic']]:<32}{observed:>9.4g}   twins {low:.4g} to {high:.4g}"
        )
    print(f"\nThe reports (*.html), the lakes and the twin are in {folder}")


if __name__ == "__main__":
    main()
