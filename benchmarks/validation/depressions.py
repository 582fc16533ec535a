"""Standing water beside that of Barnes's own Fill–Spill–Merge."""

import contextlib
import io
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import richdem

from ... import core
from ..real_data import read_dem
from ..tables import Table

TITLE = "Nested lakes"
NODATA = -9999


def richdem_depths(heights, runoff):
    """Its hierarchy and flooding, on a stack deep enough for their recursion."""

    def wrapped(values):
        return richdem.rdarray(values, no_data=NODATA, geotransform=(0, 1, 0, 0, 0, -1))

    def work():
        dem = wrapped(np.nan_to_num(heights.astype(float), nan=NODATA))
        labels = richdem.get_new_depression_hierarchy_labels(dem.shape)
        labels[np.isnan(heights)] = labels[0, 0]
        nodes, directions = richdem.get_depression_hierarchy(dem, labels)
        richdem.fill_spill_merge(dem, labels, directions, nodes, water)

    water = wrapped(np.where(np.isnan(heights), 0.0, runoff))
    usual = threading.stack_size(4 << 30)
    with contextlib.redirect_stdout(io.StringIO()), ThreadPoolExecutor(1) as pool:
        pool.submit(work).result()
    threading.stack_size(usual)
    return np.where(np.isnan(heights), 0, np.asarray(water))


def our_depths(heights, runoff, descent):
    water = core.pour_runoff(core.nest_depressions(heights, descent=descent), runoff)
    return np.nan_to_num(water.lakes.filled - heights)


def elsewhere(depths, other):
    return f"{np.abs(depths - other).sum() / 2 / other.sum():.2%}"


def run():
    table = Table(
        "Beside richdem2",
        "Smith Creek's potholes, and 512² cells of float fBm. Target: with the defaults, the stored "
        "volume is within 2% of richdem2's. The last three columns give the share of the water "
        "that lies elsewhere. Nearly all of it is the rule of descent: richdem2 sends water to the "
        "lowest neighbour, and our default is the steepest, so divides differ by a cell. With its "
        "rule, what is left is ties. One saddle cell can border three basins even on a float DEM, "
        "and either may get its overflow. richdem2 differs from itself about as much when the DEM "
        "is turned by quarter turns.",
        [
            "DEM",
            "Runoff (mm)",
            "richdem2 stores (m³)",
            "Ours, against it",
            "With its rule",
            "Elsewhere",
            "With its rule",
            "richdem2, turned",
        ],
    )
    fbm = core.fbm_surface((512, 512), 0.7, relief=5, seed=1), core.Grid(30, 30)
    for name, (heights, grid) in (
        ("Smith Creek", read_dem("smith_creek_basin5.asc")),
        ("fBm", fbm),
    ):
        for runoff in (0.001, 0.01, 0.1) if name != "fBm" else (0.01, 0.1, 1):
            theirs, *turned = (
                np.rot90(richdem_depths(np.rot90(heights, turns).copy(), runoff), -turns)
                for turns in range(4)
            )
            ours = [our_depths(heights, runoff, descent) for descent in ("steepest", "lowest")]
            excess = [depths.sum() / theirs.sum() - 1 for depths in ours]
            table.add(
                name,
                f"{1000 * runoff:g}",
                f"{theirs.sum() * grid.areas(1)[0]:,.0f}",
                *(f"{round(share, 4) + 0:+.2%}" for share in excess),
                *(elsewhere(depths, theirs) for depths in ours),
                max(elsewhere(depths, theirs) for depths in turned),
                met=abs(excess[0]) <= 0.02,
            )
    yield table
