"""Reads a line layer as a network: by its own ids if this plugin wrote it, or else by its lines."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import compress

import numpy as np

from ... import core
from ...core.errors import InputError
from ...core.geometry.planar import containing_polygon
from ...core.networks.assembly import Pieces, assemble
from ...core.networks.coasts import coast_like_basins
from ...core.networks.orientation import HeightAt
from ...core.text import tr
from ...ui.reports.quantities import length
from ..framework.job import Job
from ..framework.threshold import carry_threshold
from ..layers.ruler import sum_steps
from ..layers.vectors.reader import Features
from .rivers import Rivers, above_outlets

_OWN_FIELDS = ("link_id", "down_id", "basin_id", "up_lake", "down_lake", "lake_len", "head_len")
_KIND_FIELD = re.compile("type|class|kind|natural|feature|categor|desc|code|layer", re.IGNORECASE)
_COAST = ("coastline", "coast", "shoreline", "coast line")
_COAST_CODES = {"ftype": "566", "fcode": "56600"}  # of the US National Hydrography Dataset


def read_rivers(job: Job, area_field: str = "", area_factor: float = 1.0) -> Rivers:
    rivers = job.read.features("INPUT")
    carry_threshold(job, rivers)
    lakes = (
        job.read.features("LAKES", rivers.crs, may_be_empty=True) if job.given("LAKES") else None
    )
    if area_field or rivers.has("up_area"):
        areas = rivers.numbers(area_field or "up_area") * area_factor
    else:
        areas = np.full(len(rivers), np.nan)
    if count := np.count_nonzero(areas < 0):
        message = tr("{count} lines have a drainage area below zero, which is taken as missing.")
        job.warn(message.format(count=count))
        areas[areas < 0] = np.nan
    own = _by_ids(job, rivers, lakes, areas)
    found = own or _by_lines(job, rivers, lakes, areas)
    network, ruler = found.network, rivers.ruler
    if ruler.geodesic:  # the plane keeps areas, but stretches lengths far from its centre
        network = replace(
            network, length=ruler.line_lengths(ruler.from_plane(network.xy), network.start)
        )
    found = replace(found, network=network)
    if own and job.given("OUTLETS"):
        found = above_outlets(job, found)
    job.log(
        tr("The network has {links} links in {basins} basins.").format(
            links=int(found.network.is_stream.sum()), basins=found.basin_ids.size
        )
    )
    return found


def _by_ids(job: Job, rivers: Features, lakes: Features | None, areas: np.ndarray) -> Rivers | None:
    """The network by ``link_id`` and ``down_id``, or None if it must be built from the lines."""
    if not (job.flag("USE_IDS") and all(map(rivers.has, _OWN_FIELDS))):
        return None
    stored = np.array([rivers.numbers(field) for field in _OWN_FIELDS])
    ids, down_ids, basin, up_lake, down_lake, crossing, head_length = stored
    whole = np.isfinite(stored).all() and all(len(parts) == 1 for parts in rivers.parts)
    if not whole or np.unique(ids).size < ids.size:
        job.warn(
            tr("The links' ids are repeated or missing, so the network is built from their lines.")
        )
        return None
    lines = [parts[0][0] for parts in rivers.on_plane(rivers.ruler)]
    if lakes is not None:
        listed = _own_lakes(rivers, lines, np.column_stack([up_lake, down_lake]), lakes)
        if listed is None:
            job.state(
                tr("These are not the streams' own lakes, so the network is built from the lines.")
            )
            return None
        up_lake, down_lake = (np.where(np.isin(v, listed), v, 0) for v in (up_lake, down_lake))
    if job.given("DEM"):
        job.warn(tr("The streams' own ids say which way they flow, so the DEM was not used."))

    order = np.argsort(ids)
    below = order[np.searchsorted(ids, down_ids, sorter=order) % ids.size]
    below[ids[below] != down_ids] = -1
    # A basin may have several mouths, as into a lake with no outlet. Add a piece of no length for
    # each basin, into which they all flow.
    mouths = np.flatnonzero(down_ids < 0)
    _, first, end = np.unique(basin[mouths], return_index=True, return_inverse=True)
    below[mouths] = ids.size + end
    first = mouths[first]

    def with_ends(values: np.ndarray, at_ends: np.ndarray | float) -> np.ndarray:
        return np.concatenate([values, np.full(first.size, at_ends)])

    lines += [lines[mouth][-1:] for mouth in first]
    xy, start = np.vstack(lines), np.cumsum([0, *map(len, lines)])
    network, link = assemble(
        Pieces(
            below=with_ends(below, -1),
            side=with_ends(ids, ids[first]),
            length=sum_steps(np.hypot(*np.diff(xy, axis=0).T), start),
            up_area=with_ends(areas, np.bincount(end, areas[mouths], first.size)),
            xy=xy,
            start=start,
            lake=with_ends(up_lake, down_lake[first]).astype(np.int64),
            crossing=with_ends(crossing, 0),
            head_length=with_ends(head_length, 0),
        )
    )
    job.log(tr("The links were joined by their link_id and down_id."))
    link = link[: ids.size]
    basin_ids = np.zeros(network.mouths.size, np.int64)
    basin_ids[network.basin[link] - 1] = basin
    if np.unique(basin_ids).size < basin_ids.size:  # a selection has cut a basin in two
        basin_ids = network.basin[network.mouths]
    return Rivers(network, rivers, link, basin_ids)


def _own_lakes(
    rivers: Features, lines: list[np.ndarray], at_ends: np.ndarray, lakes: Features
) -> np.ndarray | None:
    """The ids of ``lakes`` if each lies at the link ends that name it, or else None."""
    if not lakes:
        return np.empty(0)
    if not lakes.has("lake_id"):
        return None
    ids = lakes.numbers("lake_id")
    ends = np.array([line[[0, -1]] for line in lines]).reshape(-1, 2)
    found = np.append(ids, 0)[containing_polygon(ends, lakes.rings(rivers.ruler))]
    expected = np.where(np.isin(at_ends, ids), at_ends, 0).ravel()
    # A mouth runs on to its cell's border, where it may just touch another lake.
    free = np.column_stack([np.zeros(len(lines), bool), rivers.numbers("down_id") < 0]).ravel()
    return ids if np.array_equal(found[~free], expected[~free]) else None


def _bridges(
    rivers: Features, lines: list[np.ndarray], feature: np.ndarray
) -> tuple[list[int], list[np.ndarray]]:
    """Lines that carry this plugin's streams across their lakes, since they stop at the shore.

    Returns the index of each line that enters a lake, and a straight line from it to the exit.
    """
    if not (rivers.has("up_lake") and rivers.has("down_lake")):
        return [], []
    up_lake, down_lake = (
        rivers.numbers(field)[feature].tolist() for field in ("up_lake", "down_lake")
    )
    exits = {lake: line[0] for lake, line in zip(up_lake, lines) if lake > 0}
    bridged = [index for index, lake in enumerate(down_lake) if lake in exits]
    return bridged, [np.array([lines[index][-1], exits[down_lake[index]]]) for index in bridged]


def _coastlines(job: Job, rivers: Features) -> np.ndarray:
    """Mark the features that a field calls coastline. If all are, mark none."""
    coast = np.zeros(len(rivers), bool)
    for field in rivers.fields.names():
        if _KIND_FIELD.search(field):
            words = (*_COAST, _COAST_CODES.get(field.lower()))
            coast |= [str(value).strip().lower() in words for value in rivers.values(field)]
    coast &= not coast.all()
    if coast.any():
        message = tr("{count} lines are marked as coastline, and were left out.")
        job.warn(message.format(count=int(coast.sum())))
    return coast


def _by_lines(job: Job, rivers: Features, lakes: Features | None, areas: np.ndarray) -> Rivers:
    from ...core.networks.mapped import build_network

    ruler = rivers.ruler
    coast = _coastlines(job, rivers)
    feature = np.repeat(np.arange(len(rivers)), [len(parts) for parts in rivers.parts])
    inland, feature = ~coast[feature], feature[~coast[feature]]
    outlets = None
    if job.given("OUTLETS"):
        outlets = ruler.to_plane(job.read.features("OUTLETS", rivers.crs).points())
    lines = [part[0] for parts in rivers.traced(ruler) for part in parts]
    lines = list(compress(lines, inland))
    bridged, bridges = _bridges(rivers, lines, feature)
    bridge_areas = areas[feature[bridged]]
    built = job.compute(
        build_network,
        lines + bridges,
        lakes=lakes.rings(ruler) if lakes else (),
        tolerance=job.optional_number("TOLERANCE"),
        outlets=outlets,
        height_at=_elevation_sampler(job, rivers) if job.given("DEM") else None,
        turn_lines=job.flag("TURN_LINES"),
        up_area=np.append(areas[feature], bridge_areas),
    )
    _log_repairs(job, built, ruler.unit)
    network = built.network
    if count := coast_like_basins(network):
        job.warn(
            tr(
                "In {count} basins the trunk looks like a coastline or a canal: it runs straight "
                "past rivers that all join from one side. If so, it joins separate basins into "
                "one, and should be left out of the layer."
            ).format(count=count)
        )
    if lakes and lakes.has("lake_id"):
        ids = lakes.numbers("lake_id")
        if np.all(ids >= 1) and np.unique(ids.astype(np.int64)).size == ids.size:
            network = replace(network, lake=np.append(0, ids).astype(np.int64)[network.lake])
    link = np.full(len(rivers), -1)
    np.maximum.at(link, feature, built.link_of_line[: feature.size])
    return Rivers(network, rivers, link, network.basin[network.mouths])


def _elevation_sampler(job: Job, rivers: Features) -> HeightAt:
    # A mouth often lies just off the DEM or on its border, so take the lowest cell nearby.
    sample = job.read.sampler("DEM", rivers.crs, reach=1)

    def height_at(xy: np.ndarray) -> np.ndarray:
        elevations = sample(rivers.ruler.from_plane(xy))
        if np.isnan(elevations).any():
            raise InputError(
                tr(
                    "{count} line ends lie outside the DEM, so the lowest cannot be found. Use a "
                    "larger DEM, or give outlet points."
                ).format(count=int(np.isnan(elevations).sum()))
            )
        return elevations

    return height_at


def _log_repairs(job: Job, built: core.MappedNetwork, unit: str) -> None:
    job.log(tr("Snapping tolerance: {distance}").format(distance=length(built.tolerance, unit, 3)))
    sentences = {
        "gaps": tr("Gaps closed: {count}"),
        "overshoots": tr("Lines trimmed where they ran past a junction: {count}"),
        "splits": tr("Lines split at a junction: {count}"),
        "overlaps": tr("Lines dropped because they repeat another: {count}"),
        "turned": tr("Lines turned to flow the other way: {count}"),
        "braids": tr("Braids and loops opened: {count}"),
        "dropped": tr("Lines dropped as side channels of braids: {count}"),
        "in_lakes": tr("Lines that run in a lake, collapsed into it: {count}"),
        "merged_lakes": tr("Lakes merged with one that they touch: {count}"),
        "unknown_areas": tr(
            "Links with no area of their own, as on a split line or in a braid: {count}"
        ),
        "unreached_lakes": tr("Lakes that no line reaches: {count}"),
    }
    for name, sentence in sentences.items():
        if name in built.repairs:
            job.state(sentence.format(count=built.repairs[name]))
    if "turned" in built.repairs and not (job.given("OUTLETS") or job.given("DEM")):
        job.warn(
            tr(
                "The lines disagree about which way is downstream, so the outlets are a guess. "
                "Give outlet points or a DEM to be sure."
            )
        )
