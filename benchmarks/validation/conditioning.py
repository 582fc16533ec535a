"""How often the warnings about banks and closed depressions are given on natural ground."""

import numpy as np
from matplotlib.cbook import get_sample_data

from ... import core
from ...core.conditioning.banks import NOTABLE_CHANGE, find_banks
from ...core.conditioning.closed import closed_depressions
from ...core.drainage.chain import route_flow
from ..real_data import read_dem
from ..tables import Table

TITLE = "Conditioning"
DRAWS, OUTLETS = 20, 50


def jacksboro():
    """Its cells of 3″ are 74.4 by 92.5 m."""
    sample = np.load(get_sample_data("jacksboro_fault_dem.npz", asfileobj=False))
    return sample["elevation"].astype(np.float32), core.Grid(74.4, 92.5)


def run():
    table = Table(
        "Banks and closed depressions on real DEMs",
        f"{DRAWS} draws of {OUTLETS} random channel cells. A doubt is borne out if breaching the DEM, "
        "with the length of the cut that was named, and routing it again changes that outlet's basin "
        "by over a tenth. Target, on the first two: at most five doubts in any draw. The potholes of "
        "Smith Creek spill by low sills, so short cuts do change its basins.",
        ["DEM", "Doubted", "Most in a draw", "Borne out", "Depressions that may never spill"],
    )
    for title, (dem, grid), has_target in (
        ("Big Tujunga", read_dem("bigtujunga.tif"), True),
        ("Jacksboro", jacksboro(), True),
        ("N42E001", read_dem("N42E001.hgt"), False),
        ("Smith Creek", read_dem("smith_creek_basin5.asc"), False),
    ):
        dem = core.bridge_voids(dem, grid=grid)
        flow = route_flow(dem, grid)
        channels = np.flatnonzero(flow.accumulation > np.count_nonzero(flow.accumulation) // 2000)
        random, counts, doubts = np.random.default_rng(1), [], []
        for _ in range(DRAWS):
            outlets = random.choice(channels, OUTLETS, replace=False)
            banks = find_banks(
                dem, flow.lakes.filled, flow.direction, flow.accumulation, grid, outlets
            )
            found = [(outlet, bank) for outlet, bank in zip(outlets, banks) if bank]
            counts.append(len(found))
            doubts += found
        borne_out = sum(is_borne_out(dem, grid, flow, *doubt) for doubt in doubts)
        table.add(
            title,
            f"{len(doubts) / DRAWS / OUTLETS:.1%}",
            max(counts),
            f"{borne_out} of {len(doubts)}",
            len(closed_depressions(flow, grid)),
            met=max(counts) <= OUTLETS // 10 if has_target else None,
        )
    yield table


def is_borne_out(dem, grid, flow, outlet, bank):
    breached = core.condition_dem(dem, grid=grid, breach_length=bank.length).elevation
    ratio = (
        route_flow(breached, grid).accumulation.ravel()[outlet] / flow.accumulation.ravel()[outlet]
    )
    return abs(ratio - 1) > NOTABLE_CHANGE
