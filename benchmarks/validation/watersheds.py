"""Basins beside a peer's."""

import numpy as np
import pyflwdir

from ... import core
from ..real_data import PYFLWDIR_CODES, read_dem
from ..tables import Table

TITLE = "Watersheds"


def run():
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
    yield table
