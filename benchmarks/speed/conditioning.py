import contextlib
import io
import tempfile
from pathlib import Path

import numpy as np
import richdem
import whitebox_workflows

from ... import core
from ...core.conditioning.banks import find_banks
from ...core.drainage.chain import route_flow
from ..real_data import mirrored_dem, write_dem
from ..tables import Table
from ..timing import measure

TITLE = "Conditioning"
SIDE, GRID, BREACH_CELLS, OUTLETS = 4096, core.Grid(30, 30), 20, 500


def run():
    dem = mirrored_dem("bigtujunga.tif", SIDE)
    yield breaching(
        {"Big Tujunga": dem, "N42E001": core.bridge_voids(mirrored_dem("N42E001.hgt", SIDE))}
    )
    yield checks(dem)


def ours(dem):
    return core.condition_dem(dem, grid=GRID, breach_length=30 * BREACH_CELLS).elevation


def by_whitebox(dem):
    """Its reading of the file is not timed."""
    whitebox = whitebox_workflows.WbEnvironment()
    breach = whitebox.hydrology.depressions_storage.breach_depressions_least_cost
    with tempfile.TemporaryDirectory() as folder:
        raster = whitebox.read_raster(write_dem(Path(folder) / "dem.tif", dem))
        timed = measure(lambda: breach(dem=raster, max_dist=BREACH_CELLS, fill_deps=False), 1)
    return timed._replace(result=timed.result.to_numpy())


def by_richdem(dem):
    with contextlib.redirect_stdout(io.StringIO()):
        grid = richdem.rdarray(dem, no_data=-9999, geotransform=(0, 1, 0, 0, 0, -1))
        return np.asarray(richdem.BreachDepressions(grid))


def depressions(dem):
    return f"{core.flood_lakes(dem).count:,}"


def breaching(dems):
    table = Table(
        "Breaching",
        f"Real DEMs mirrored out to {SIDE}² cells, with cuts of up to {BREACH_CELLS} cells. "
        "whitebox-workflows also breaches by least cost, but limits a cut's length in cells. Ours "
        "limits it in metres, and also measures each cut. richdem2 "
        "has another method: it carves along a priority flood, with no limit of length, and so leaves "
        "no depression. Target: twice as fast as each.",
        ["DEM", "Peer", "Ours (s)", "Peer's (s)", "Speed-up", "Depressions: before, ours, peer's"],
    )
    for name, dem in dems.items():
        ours(dem[:64, :64])
        own = measure(lambda dem=dem: ours(dem))
        left = f"{depressions(dem)}; {depressions(own.result)}"
        for title, peer in (
            ("whitebox-workflows", by_whitebox(dem)),
            ("richdem2", measure(lambda dem=dem: by_richdem(dem), 1)),
        ):
            ratio = peer.seconds / own.seconds
            times = f"{own.seconds:.2f}", f"{peer.seconds:.2f}", f"{ratio:.1f}"
            table.add(name, title, *times, f"{left}; {depressions(peer.result)}", met=ratio >= 2)
    return table


def checks(dem):
    table = Table(
        "What every watershed run pays",
        f"Big Tujunga mirrored out to {SIDE}². The gaps are two cells wide, 200 apart, and reach the "
        "edge. Targets: the search for banks takes at most a quarter as long as routing the flow; "
        "diagonal gaps take at most twice as long to bridge as the same number of cells in rows.",
        ["Work", "Seconds", "Beside", "Its seconds"],
    )
    flow = measure(lambda: route_flow(dem, GRID))
    lakes, direction, _, accumulation = flow.result
    channels = np.flatnonzero(accumulation > dem.size // 2000)
    outlets = np.random.default_rng(1).choice(channels, OUTLETS, replace=False)
    banks = measure(lambda: find_banks(dem, lakes.filled, direction, accumulation, GRID, outlets))
    row, column = np.ogrid[:SIDE, :SIDE]
    holed = (np.where(across % 200 < 2, np.nan, dem) for across in (row + column + 100, row + 100))
    diagonal, straight = (measure(lambda z=z: core.bridge_voids(z, grid=GRID)) for z in holed)
    for work, timed, beside, other, most in (
        (f"Banks above {OUTLETS} outlets", banks, "Routing", flow, 0.25),
        ("Bridging diagonal gaps", diagonal, "Gaps along rows", straight, 2),
    ):
        met = timed.seconds <= most * other.seconds
        table.add(work, f"{timed.seconds:.2f}", beside, f"{other.seconds:.2f}", met=met)
    return table
