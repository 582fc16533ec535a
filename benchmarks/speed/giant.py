import re
import tempfile
from pathlib import Path

from ... import core
from ..in_qgis import Session
from ..real_data import write_dem
from ..tables import Table
from ..timing import measure

TITLE = "Two hundred million cells"
SIDE = 14_143


def run():
    table = Table(
        "Time and memory",
        f"{SIDE:,}² float32 fBm through Processing, file to file. The estimate is the one in the refusal "
        "that the same call gets when 1 GB is free. Targets: QGIS as a whole stays within 16 GB, "
        "and "
        "the estimate is within a factor of 1.5 of what the run adds.",
        [
            "Algorithm",
            "Outputs",
            "Time (s)",
            "In all (GB)",
            "Added (GB)",
            "Estimate (GB)",
            "Refused in (s)",
        ],
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        dem = write_dem(
            folder / "dem.tif",
            core.fbm_surface((SIDE, SIDE), 0.7, method="spectral", relief=5, seed=1),
        )
        report = folder / "out.html"
        with Session(folder) as qgis, Session(folder, FRACTAL_TERRAIN_MEMORY_GB="1") as cramped:
            for algorithm, outputs in (
                ("powerspectrum", {"REPORT": report}),
                ("multifractalanalysis", {"REPORT": report}),
            ):
                refusal = measure(lambda a=algorithm, o=outputs: cramped.run(a, INPUT=dem, **o), 1)
                estimate = float(re.search(r"about (\S+) GB", refusal.result["error"])[1])
                found = qgis.run(algorithm, INPUT=dem, **outputs)
                whole, added = found["resident"] / 1e9, found["peak"] / 1e9
                figures = (
                    f"{value:.1f}"
                    for value in (found["seconds"], whole, added, estimate, refusal.seconds)
                )
                table.add(
                    f"`{algorithm}`",
                    ", ".join(outputs),
                    *figures,
                    met=whole <= 16 and 1 / 1.5 <= estimate / added <= 1.5,
                )
    yield table
