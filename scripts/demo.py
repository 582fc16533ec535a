"""Run through scripts/demo, which sets up a throw-away QGIS profile."""

from __future__ import annotations

import argparse
import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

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


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/demo")
    parser.add_argument("dem", nargs="?", type=Path, help="by default, the one matplotlib ships")
    parser.add_argument("--output", type=Path, default=Path("demo-output"), metavar="FOLDER")
    arguments = parser.parse_args()
    folder = arguments.output.resolve() / (arguments.dem.stem if arguments.dem else "jacksboro")
    folder.mkdir(parents=True, exist_ok=True)
    dem = (arguments.dem or Path(write_sample_dem(str(folder / "jacksboro.tif")))).resolve()
    subprocess.run([QGIS_PROCESS, "plugins", "enable", "fractal_terrain"], capture_output=True)

    print(f"Checking {dem.name}")
    run("checkdem", INPUT=dem, FLAGS=folder / "flags.tif", REPORT=folder / "check.html")
    print("Testing it")
    outputs = {"TILES": folder / "tiles.gpkg", "REPORT": folder / "landscape.html"}
    real = run("landscapetest", INPUT=dem, SEED=1, **outputs)
    print("Testing a random surface with its grid and fractal dimension, as a control")
    hurst = min(max(3 - real["DIMENSION"], 0.05), 0.95)
    run("fbmsurface", TEMPLATE=dem, H=hurst, SEED=1, OUTPUT=folder / "realisation.tif")
    control = run("landscapetest", INPUT=folder / "realisation.tif", SEED=1)

    print(f"\n{'':<46}{'Real':>10}{'Random':>10}")
    for label, name in (
        ("Fractal dimension", "DIMENSION"),
        ("Fractional Brownian, p", "FBM_P"),
        ("Area of closed depressions over that of hills", "HOLLOW_RATIO"),
        ("Closed depressions like hills, p", "ASYMMETRY_P"),
        ("Excess of the slope–area exponent", "GRADING_EXCESS"),
        ("Fluvial slope–area scaling", "GRADED"),
    ):
        print(f"{label:<46}{shown(name, real[name]):>10}{shown(name, control[name]):>10}")
    print(f"\nThe reports (*.html) and the maps are in {folder}")


def shown(name: str, value: float | None) -> str:
    if value is None:
        return "withheld"
    return ("no", "yes")[int(value)] if name == "GRADED" else f"{value:.3f}"


if __name__ == "__main__":
    main()
