"""Compares the variogram's zones, and lays the result out as fields."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Callable

import numpy as np

from ...core import Roughness, RoughnessComparison
from ...core.errors import InputError
from ...core.scaling.comparison import compare_roughness
from ...core.text import tr
from ..framework.job import Job
from ..framework.zones import Zone

_PAIR_FIELDS = {
    "zone_a": object,
    "zone_b": object,
    "lag_range": object,
    **dict.fromkeys(("lag_from", "lag_to", "d_a", "d_b", "d_diff", "low", "high"), float),
    **dict.fromkeys(("p_value", "differ", "reverses"), float),
}


def by_name(
    job: Job, zones: Sequence[Zone], outcomes: Sequence[Roughness | str]
) -> dict[str, Roughness]:
    """The zones that were measured. Those that share a name are numbered."""
    counts = Counter(zone.name for zone in zones)
    named: dict[str, Roughness | str] = {}
    for zone, outcome in zip(zones, outcomes):
        name, number = zone.name, 0
        while name in named or counts[name] > (name == zone.name):
            number += 1
            name = f"{zone.name} ({number})"
        named[name] = outcome
    if len(counts) < len(zones):
        job.warn(
            tr(
                "Some zones share a name, so the comparison numbers them in the layer's order. "
                "Pool zones of one name to measure them as one."
            )
        )
    return {name: outcome for name, outcome in named.items() if not isinstance(outcome, str)}


def compare_zones(job: Job, zones: Mapping[str, Roughness]) -> RoughnessComparison | None:
    """None, with a warning, where the zones cannot be compared."""
    if len(zones) < 2 and job.wants("COMPARISON"):
        job.warn(tr("A comparison needs two or more measured zones, so its table is empty."))
    if not zones:
        return None
    try:
        comparison = compare_roughness(zones, break_lag=job.optional_number("BREAK_LAG"))
    except InputError as error:
        job.warn(str(error))
        return None
    if len(zones) > 1:
        job.warn(*comparison.notes)
    return comparison


def shared_fields(
    job: Job, zones: Mapping[str, Roughness], comparison: RoughnessComparison | None
) -> dict[str, Callable[[Roughness], float]]:
    """How to read the fields of ``ZONE_TABLE`` that are over the common short and long ranges."""
    place = {zone: index for index, zone in enumerate(zones.values())}

    def read(name: str, column: int, zone: Roughness) -> float:
        if comparison is None or name not in comparison.ranges:
            return math.nan
        part, index = comparison.ranges[name], place[zone]
        return float((part.dimension[index], *part.interval[index])[column])

    job.aliases.update(
        common_lag=tr("Lag between the common short and long ranges") + " (m)",
        ds_common=tr("D over the common short range"),
        ds_low=tr("D over the common short range, lower 95% limit"),
        ds_high=tr("D over the common short range, upper 95% limit"),
        dl_common=tr("D over the common long range"),
        dl_low=tr("D over the common long range, lower 95% limit"),
        dl_high=tr("D over the common long range, upper 95% limit"),
    )
    return {
        "common_lag": lambda _: comparison.break_lag if comparison else math.nan,
        **{
            f"{prefix}_{suffix}": partial(read, name, column)
            for prefix, name in (("ds", "short"), ("dl", "long"))
            for column, suffix in enumerate(("common", "low", "high"))
        },
    }


def write_comparison(job: Job, comparison: RoughnessComparison | None) -> None:
    if not job.wants("COMPARISON"):
        return
    parts = [_pair_columns(comparison, name) for name in comparison.ranges] if comparison else []
    columns = {
        field: np.concatenate([np.empty(0, kind), *(part[field] for part in parts)])
        for field, kind in _PAIR_FIELDS.items()
    }
    aliases = {
        "zone_a": tr("First zone"),
        "zone_b": tr("Second zone"),
        "lag_range": tr("Range of lags"),
        "lag_from": tr("Shortest lag") + " (m)",
        "lag_to": tr("Longest lag") + " (m)",
        "d_a": tr("D of the first zone"),
        "d_b": tr("D of the second zone"),
        "d_diff": tr("Difference in D, first less second"),
        "low": tr("Difference, lower 95% limit"),
        "high": tr("Difference, upper 95% limit"),
        "p_value": tr("p-value, allowing for the number of pairs and ranges"),
        "differ": tr("They differ (1) or are not shown to (0)"),
        "reverses": tr("Their order reverses with scale (1) or is not shown to (0)"),
    }
    job.write.table("COMPARISON", columns, aliases)


def _pair_columns(comparison: RoughnessComparison, name: str) -> dict[str, Any]:
    part, names = comparison.ranges[name], np.array(comparison.names, object)
    first, second = comparison.pairs.T
    tested = np.isfinite(part.p_value)
    return {
        "zone_a": names[first],
        "zone_b": names[second],
        "lag_range": np.full(first.size, name, object),
        "lag_from": np.full(first.size, part.lags[0]),
        "lag_to": np.full(first.size, part.lags[1]),
        "d_a": part.dimension[first],
        "d_b": part.dimension[second],
        "d_diff": part.difference,
        "low": part.difference_interval[:, 0],
        "high": part.difference_interval[:, 1],
        "p_value": part.p_value,
        "differ": np.where(tested, part.differs, math.nan),
        "reverses": np.where(tested, comparison.reverses, math.nan),
    }
