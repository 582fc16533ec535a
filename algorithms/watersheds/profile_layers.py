"""Writes the basins' longest flow paths and the points of their river profiles."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core import RiverProfiles, Watersheds
from ...core.text import figure, tr
from ...ui import styles
from ...ui.reports.basin_measures import all_measures
from ...ui.steepness import ksn_limits
from ..framework.job import Job
from ..layers.frame import Frame
from ..layers.geometry import LINE, POINT, line_wkb, point_wkb
from ..networks.aliases import link_aliases

_PATH_MEASURES = ("path_len", "path_slope", "slope_1085", "sinuosity")


def profile_aliases(profiles: RiverProfiles, unit: str) -> dict[str, str]:
    """For the fields of the points, and for those that the streams and basins share with them."""
    steepness = f"{unit}^{figure(2 * profiles.reference_concavity)}"
    return {
        "stem_id": tr("Id of the stem, which runs from a confluence up to a source"),
        "distance": f"{tr('Distance from the lowest outlet')} ({unit})",
        "elevation": f"{tr('Elevation of the DEM')} (m)",
        "z_smooth": f"{tr('Smoothed elevation')} (m)",
        "chi": f"{tr('χ from the lowest outlet')} ({unit})",
        "drop": f"{tr('Drop')} (m)",
        "slope": f"{tr('Slope')} (m/{unit})",
        "ksn": f"{tr('Normalised steepness, ksn')} ({steepness})",
        "ref_theta": tr("Reference concavity"),
    }


def link_fields(profiles: RiverProfiles) -> dict[str, np.ndarray]:
    return {
        "drop": profiles.link_drop,
        "slope": profiles.link_slope,
        "ksn": profiles.link_ksn,
        "ref_theta": np.full(profiles.link_ksn.size, profiles.reference_concavity),
    }


def write_profiles(job: Job, found: Watersheds, names: list[str], frame: Frame) -> None:
    profiles, unit = found.profiles, frame.ruler.unit
    if profiles is None or not job.wants("PROFILES"):
        return
    has_line = np.append(found.network.is_stream, False)[profiles.link]
    columns = {
        "basin_id": profiles.basin + 1,
        "name": np.array(names)[profiles.basin],
        "link_id": np.where(has_line, profiles.link + 1, -1),
        "stem_id": profiles.stem + 1,
        "distance": profiles.distance,
        "elevation": profiles.elevation,
        "z_smooth": profiles.smoothed,
        "up_area": profiles.area,
        "chi": profiles.chi,
        "slope": profiles.slope,
        "ksn": profiles.ksn,
        "ref_theta": np.full(profiles.ksn.size, profiles.reference_concavity),
    }
    points = map(point_wkb, frame.to_map(profiles.cells[:, ::-1] + 0.5))
    style = partial(styles.steepness, ksn_limits(profiles.ksn))
    aliases = {**link_aliases(unit), **profile_aliases(profiles, unit)}
    job.write.features("PROFILES", columns, points, POINT, frame.crs, style, aliases)


def write_flow_paths(job: Job, found: Watersheds, names: list[str], frame: Frame) -> None:
    """They are drawn downstream. A basin of one cell has a row, but no line."""
    if not job.wants("FLOW_PATHS"):
        return
    basins, unit = (*found.basins, *found.whole_basins), frame.ruler.unit
    columns = {
        "basin_id": np.arange(1, len(basins) + 1),
        "name": np.array(names, object),
        **{field: np.array([b.measures[field] for b in basins], float) for field in _PATH_MEASURES},
    }
    lines = (
        line_wkb(frame.to_map(basin.path[::-1, ::-1] + 0.5)) if len(basin.path) > 1 else b""
        for basin in basins
    )
    aliases = {**link_aliases(unit), **{f: all_measures()[f].alias(unit) for f in _PATH_MEASURES}}
    job.write.features("FLOW_PATHS", columns, lines, LINE, frame.crs, styles.flow_paths, aliases)
