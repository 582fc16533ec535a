from ... import core
from ..real_data import mirrored_dem
from ..tables import Table
from ..timing import measure

TITLE = "Grain"
SIDE, SMALL_SIDE = 4096, 1295


def ranges(side):
    anisotropy = core.Anisotropy(((1.2, 0), (0, 0.8)))
    return core.fbm_surface((side, side), 0.7, method="spectral", anisotropy=anisotropy, seed=1)


def run():
    table = Table(
        "Every octave, G and the ticks",
        f"`measure_grain` on {SIDE}² float32 cells, warm. Memory includes the DEM. The smaller grid "
        f"is {SMALL_SIDE}². Targets: under 5 s; ten times the cells in at most 12 times as long.",
        ["DEM", "Time (s)", "Bytes a cell", "Ten times the cells"],
    )
    for name, make, grid in (
        ("fBm, `ranges`", ranges, core.Grid(30, 30)),
        ("Big Tujunga", lambda side: mirrored_dem("bigtujunga.tif", side), core.Grid(30, 30)),
        ("fBm, cells of 1 × 2", ranges, core.Grid(15, 30)),
    ):
        small, large = (
            measure(lambda z=z, grid=grid: core.measure_grain(z, grid=grid, seed=1))
            for z in (make(SMALL_SIDE), make(SIDE))
        )
        growth = large.seconds / small.seconds
        table.add(
            name,
            f"{large.seconds:.2f}",
            f"{large.peak_bytes / SIDE**2 + 4:.1f}",
            f"{growth:.1f}",
            met=large.seconds < 5 and growth <= 12,
        )
    yield table
