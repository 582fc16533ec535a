from ... import core
from ..real_data import mirrored_dem
from ..tables import Table
from ..timing import measure
from ..validation.depressions import richdem_depths

TITLE = "Nested lakes"
SIDE, SMALL_SIDE, RUNOFF = 4096, 1295, 0.1


def nest_and_pour(heights):
    return core.pour_runoff(core.nest_depressions(heights), RUNOFF).stored_volume


def run():
    table = Table(
        "The hierarchy and one flooding",
        f"{SIDE}² float32 cells with 100 mm of runoff. Ours labels and measures the lakes too. Memory "
        f"includes the DEM. The smaller grid is {SMALL_SIDE}². Targets: four times as fast as "
        "richdem2; ten times the cells in at most 15 times as long; on fBm, at most 48 bytes a cell.",
        ["DEM", "Ours (s)", "richdem2 (s)", "Speed-up", "Bytes a cell", "Ten times the cells"],
    )
    for name, make in (
        ("fBm", lambda side: core.fbm_surface((side, side), 0.7, relief=5, seed=1)),
        ("Big Tujunga", lambda side: mirrored_dem("bigtujunga.tif", side)),
    ):
        small, large = make(SMALL_SIDE), make(SIDE)
        brief, ours = (measure(lambda z=z: nest_and_pour(z), 4) for z in (small, large))
        peer = measure(lambda z=large: richdem_depths(z, RUNOFF).sum(), 1)
        speed, growth = peer.seconds / ours.seconds, ours.seconds / brief.seconds
        size = ours.peak_bytes / large.size + large.itemsize
        table.add(
            name,
            f"{ours.seconds:.2f}",
            *(f"{figure:.1f}" for figure in (peer.seconds, speed, size, growth)),
            met=speed >= 4 and growth <= 15 and (size <= 48 or name != "fBm"),
        )
    yield table
