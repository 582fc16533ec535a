"""The statistics on which a DEM and the realisations of its null model are compared."""

from __future__ import annotations

import numpy as np

from ..drainage.lake_laws import area_law, korcak_law
from ..drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..networks.coding import joined_codes
from ..networks.counts import independence_test
from ..networks.extraction import Drainage
from ..networks.morphometry import hack_law, horton_table
from ..networks.topology import association, link_type_counts, succession_counts
from ..runtime.jit import kernel

# Each name is a field of the realisations' table, so at most ten characters.
STATISTICS = (
    "lake_count",
    "lake_frac",
    "pareto_b",
    "shore_dim",
    "inlet_exp",
    "succession",
    "link_assoc",
    "rb",
    "rl",
    "ra",
    "hack",
    "pit_peak",
)


def landscape_statistics(
    elevation: np.ndarray, drainage: Drainage, area: float, diagonals: bool, seed: int
) -> np.ndarray:
    """The values of ``STATISTICS``, each as its own algorithm gives it, or NaN."""
    lakes, network = drainage.lakes, drainage.network
    codes, starts = joined_codes(network, seed)
    pits, peaks = _count_pits_and_peaks(elevation, diagonals)
    return np.array(
        [
            lakes.count,
            lakes.area.sum() / area,
            -korcak_law(lakes.area).slope,
            2 * area_law(lakes.area, lakes.perimeter).slope,
            area_law(lakes.area, drainage.in_degree).slope,
            association(independence_test(succession_counts(codes, starts))),
            association(independence_test(link_type_counts(codes))),
            *horton_table(network).ratios(),
            hack_law(network).slope,
            (pits - peaks) / (pits + peaks) if pits + peaks else np.nan,
        ]
    )


def symmetrised(values: np.ndarray) -> np.ndarray:
    """Transform the skewed columns of ``values[surface, statistic]``, for a two-sided test."""
    transformed = values.copy()
    for name, transform in (
        ("lake_count", np.sqrt),
        ("lake_frac", np.sqrt),
        ("rb", np.log),
        ("rl", np.log),
        ("ra", np.log),
    ):
        column = STATISTICS.index(name)
        transformed[:, column] = transform(values[:, column])
    return transformed


@kernel
def _count_pits_and_peaks(elevation: np.ndarray, diagonals: bool) -> tuple[int, int]:
    """Count the cells that lie below all of their neighbours, and those that lie above them all."""
    pits = peaks = 0
    for row in range(1, elevation.shape[0] - 1):
        for column in range(1, elevation.shape[1] - 1):
            is_pit = is_peak = True
            for code in range(1, 9):
                other, ignored = (
                    elevation[row + ROW_STEP[code], column + COLUMN_STEP[code]],
                    code % 2 == 0 and not diagonals,
                )
                is_pit &= ignored | (other > elevation[row, column])
                is_peak &= ignored | (other < elevation[row, column])
            pits, peaks = pits + is_pit, peaks + is_peak
    return pits, peaks
