"""Basins beside a peer's, and their sub-basins."""

import numpy as np
import pyflwdir

from ... import core
from ..real_data import PYFLWDIR_CODES, read_dem
from ..tables import Table

TITLE = "Watersheds"


# The row and column of the point 376700, 3792950.
TUJUNGA_OUTLET = (498.43, 12.38)
SPLIT = (("Big Tujunga", "bigtujunga.tif", [TUJUNGA_OUTLET]), ("N42E001", "N42E001.hgt", None))
OTHERS = (
    ("Idaho", "idaho_inl_feet.tif", "dems"),
    ("Smith Creek", "smith_creek_basin5.asc", "dems"),
    *(
        (name, f"{name}.tif", "terrains")
        for name in ("gabilan", "gullied_mountain", "zion", "grand_canyon", "carrizo")
    ),
)
COUNTS = (5, 15, 50)


def run():
    yield beside_pyflwdir()
    yield sub_basins()
    yield other_sub_basins()


def beside_pyflwdir():
    table = Table(
        "Basins above random outlets",
        "Fifty random channel cells on each DEM. pyflwdir is given our D8 flow directions, and one "
        "outlet at a time. Target: every basin is the same, cell for cell.",
        ["DEM", "Outlets", "Within another's basin", "Largest, in cells", "The same as pyflwdir's"],
    )
    for title, name in (("Big Tujunga", "bigtujunga.tif"), ("N42E001", "N42E001.hgt")):
        heights, grid = read_dem(name)
        whole = core.delineate_watersheds(heights, grid=grid)
        channels = np.argwhere(core.accumulate(whole.direction) > whole.threshold)
        outlets = np.random.default_rng(1).choice(channels, 50, replace=False)
        found = core.delineate_watersheds(heights, outlets, grid=grid, snap_distance=0)
        codes = np.append(PYFLWDIR_CODES, 247).astype(np.uint8)[np.minimum(found.direction, 9)]
        peer, same = pyflwdir.from_array(codes, ftype="d8"), 0
        for outlet, basin in zip(outlets, found.basins):
            ours = np.zeros(heights.shape, bool)
            ours[basin.window] = basin.inside
            theirs = peer.basins(idxs=np.ravel_multi_index(outlet[:, None], heights.shape))
            same += np.array_equal(ours, theirs > 0)
        nested = sum(basin.below >= 0 for basin in found.basins)
        largest = max(int(basin.inside.sum()) for basin in found.basins)
        table.add(title, len(outlets), nested, f"{largest:,}", same, met=same == len(outlets))
    return table


def sub_basins():
    table = Table(
        "Sub-basins",
        "Big Tujunga above 376700, 3792950, and the largest basin of N42E001, screened and with the "
        "default threshold. Targets: the count is within a fifth, or one; each cell of the basin is "
        "in just one piece; none is over 2.5 times the mean; and their stream lengths add up to the "
        "whole's. The cuts must also be the same at four times the threshold.",
        [
            "DEM",
            "Asked",
            "Pieces",
            "Smallest / mean",
            "Largest / mean",
            "Cells not covered once",
            "Stream length / the whole's",
            "Same cuts",
        ],
    )
    for title, name, outlets in SPLIT:
        heights, grid = read_dem(name)
        dem = core.screen_dem(heights)
        for asked in COUNTS:
            found = core.delineate_watersheds(dem, outlets, grid=grid, subbasins=asked)
            coarse = core.delineate_watersheds(
                dem, outlets, grid=grid, subbasins=asked, threshold=4 * found.threshold
            )
            same = [b.outlet for b in found.basins] == [b.outlet for b in coarse.basins]
            sizes, wrong, length = judge(found)
            met = is_as_asked(sizes, asked) and not wrong and abs(length - 1) < 1e-9 and same
            figures = f"{sizes.min():.2f}", f"{sizes.max():.2f}", wrong, f"{length:.9f}"
            table.add(title, asked, sizes.size, *figures, "Yes" if same else "No", met=met)
    return table


def other_sub_basins():
    table = Table(
        "Sub-basins on other DEMs",
        "The largest basin of each, asked for 5, 15 and 50 pieces. The method was not developed on "
        "these. Target: the pieces tile the basin, their stream lengths add up, and there is a "
        "warning just where the count or the largest piece misses the limits above.",
        ["DEM", "Pieces", "Largest / mean", "Warned at"],
    )
    for title, name, folder in OTHERS:
        heights, grid = read_dem(name, folder)
        dem, counts, largest, warned, met = core.screen_dem(heights), [], [], [], True
        for asked in COUNTS:
            found = core.delineate_watersheds(dem, grid=grid, subbasins=asked)
            sizes, wrong, length = judge(found)
            warns = any("cannot be split" in note for note in found.whole_basins[0].notes)
            met &= warns != is_as_asked(sizes, asked) and not wrong and abs(length - 1) < 1e-9
            counts.append(str(sizes.size))
            largest.append(f"{sizes.max():.2f}")
            if warns:
                warned.append(str(asked))
        table.add(title, *(", ".join(row) or "None" for row in (counts, largest, warned)), met=met)
    return table


def judge(found):
    """Each piece's area over the mean, the cells that they tile wrongly, and their share of streams."""
    (whole,) = found.whole_basins
    covered = np.zeros(found.direction.shape, np.int64)
    covered[whole.window] -= whole.inside
    for piece in found.basins:
        covered[piece.window] += piece.inside
    areas, lengths = (
        np.array([b.measures[k] for b in found.basins]) for k in ("area", "stream_len")
    )
    share = lengths.sum() / whole.measures["stream_len"]
    return areas / areas.mean(), np.count_nonzero(covered), share


def is_as_asked(sizes, asked):
    return abs(sizes.size - asked) <= max(asked / 5, 1) and sizes.max() <= 2.5
