"""The table of network morphometry that has a row for each basin."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..ranges import range_notes
from ..runtime.progress import Progress
from .morphometry import Morphometry, measure_network
from .network import Network


def basin_table(basins: Sequence[Network], *, progress: Progress) -> dict[str, np.ndarray]:
    """Measure each basin by itself. The keys are the fields of the table of measures by basin."""
    rows: list[dict[str, float | str]] = []
    for basin in basins:
        progress.update(len(rows) / len(basins))
        rows.append(_row(measure_network(basin)))
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def _row(found: Morphometry) -> dict[str, float | str]:
    log_area = math.log(found.area) or math.nan
    return {
        "max_order": found.max_order,
        "sources": found.sources,
        "links": found.links,
        "length": found.length,
        "main_len": found.main_length,
        "area": found.area,
        **dict(zip(("rb", "rl", "ra"), found.horton.ratios())),
        **dict(zip(("rb_fit", "rl_fit", "ra_fit"), found.horton.fitted_ratios())),
        "density": found.density,
        "frequency": found.frequency,
        "melton": found.melton_ratio,
        "hack": found.hack.slope,
        "length_exp": found.total_length_law.slope,
        # Sagar's α and β, which change with the unit of length.
        "alpha": math.log(found.main_length) / log_area,
        "beta": math.log(found.length) / log_area,
        **{name.lower(): value for name, value in found.dimensions.items()},
        "gamma_k": found.link_lengths.shape,
        "gamma_len": found.link_lengths.scale,
        "note": " ".join(
            range_notes("network", found.dimensions) + range_notes("hack", {"h": found.hack.slope})
        ),
    }
