from ... import core
from ..real_data import read_dem
from ..tables import Table
from ..timing import measure

TITLE = "Terrain like a DEM"
SIDE, LARGE_SIDE = 1024, 3238


def run():
    table = Table(
        "From a DEM, and from its model",
        f"`similar_terrain` with its defaults, warm, for {SIDE}² cells. From the DEM, it also measures "
        f"that and runs the landscape test. Memory and growth, to {LARGE_SIDE}², are from the model. "
        "Targets: under 10 s from the DEM, at most 100 bytes a cell, and ten times the cells in at "
        "most 15 times as long.",
        ["DEM", "From the DEM (s)", "From its model (s)", "Bytes a cell", "Ten times the cells"],
    )
    for name, file, z_factor in (
        ("Big Tujunga", "bigtujunga.tif", 1),
        ("Smith Creek", "smith_creek_basin5.asc", 1),
        ("Idaho", "idaho_inl_feet.tif", 0.3048),
    ):
        dem, grid = read_dem(file)
        options = {"grid": grid, "z_factor": z_factor}
        whole = measure(lambda z=dem, o=options: core.similar_terrain(z, (SIDE, SIDE), seed=1, **o))
        small, large = (
            measure(
                lambda m=whole.result.model, n=side: core.similar_terrain(m, (n, n), seed=1), runs
            )
            for side, runs in ((SIDE, 3), (LARGE_SIDE, 1))
        )
        per_cell, growth = small.peak_bytes / SIDE**2, large.seconds / small.seconds
        table.add(
            name,
            f"{whole.seconds:.1f}",
            f"{small.seconds:.1f}",
            f"{per_cell:.0f}",
            f"{growth:.1f}",
            met=whole.seconds < 10 and per_cell <= 100 and growth <= 15,
        )
    yield table
