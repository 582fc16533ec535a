"""The parameters and the lake layer of the algorithms that flood a DEM."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition

from ...core.text import tr
from ..framework import parameters as p
from ..framework.threshold import read_threshold

if TYPE_CHECKING:
    import numpy as np

    from ...core import Lakes
    from ...core.runtime.tilewise import Cells
    from ..framework.dem import Dem
    from ..framework.job import Job
    from ..layers.frame import Frame
    from ..layers.vectors.writer import Columns


def flooding_parameters() -> p.Interface:
    return [
        diagonals_parameter(),
        lake_rule_parameter(),
        p.number(
            "MIN_AREA",
            tr("Minimum lake area"),
            tr("In square metres. Smaller depressions are filled but are not lakes."),
            0.0,
            least=0,
            unit="m²",
        ),
        p.number(
            "MIN_DEPTH",
            tr("Minimum lake depth"),
            tr(
                "In metres, at the deepest cell. Shallower depressions are filled but are not "
                "lakes."
            ),
            0.0,
            least=0,
            unit="m",
        ),
        p.z_factor(),
    ]


def diagonals_parameter() -> QgsProcessingParameterDefinition:
    return p.flag(
        "DIAGONALS",
        tr("Water moves diagonally"),
        tr("Each cell has 8 neighbours. Goodchild's paper uses 4, which gives more lakes."),
        True,
    )


def lake_rule_parameter() -> QgsProcessingParameterDefinition:
    return p.choice(
        "LAKE_RULE",
        tr("What counts as a lake"),
        tr(
            "A level water surface is Goodchild's rule. It counts the outlet cell as lake, "
            "and finds the flat lakes of real DEMs, which have no depth. On a DEM of whole "
            "numbers it also finds every other flat."
        ),
        [tr("Submerged cells"), tr("Level water surface")],
    )


def descent_parameter() -> QgsProcessingParameterDefinition:
    return p.choice(
        "DESCENT",
        tr("Flow goes to"),
        tr("Goodchild's rule is the lowest neighbour, which ignores how far away each one is."),
        [tr("The steepest neighbour"), tr("The lowest neighbour")],
        advanced=True,
    )


def routing_options(job: Job, dem: Dem) -> dict[str, Any]:
    """The keyword arguments of ``core.extract_drainage``."""
    return {
        **flooding_options(job, dem),
        "threshold": read_threshold(job, dem),
        "descent": job.choice("DESCENT", ("steepest", "lowest")),
    }


def flooding_options(job: Job, dem: Dem) -> dict[str, Any]:
    """The keyword arguments of ``core.flood_lakes``."""
    return {
        "grid": dem.grid,
        "diagonals": job.flag("DIAGONALS"),
        "rule": job.choice("LAKE_RULE", ("submerged", "level")),
        "min_area": job.number("MIN_AREA"),
        "min_depth": job.number("MIN_DEPTH"),
        "z_factor": dem.z_factor,
    }


def warn_if_level(job: Job, dem: Dem) -> None:
    from ...core.screening.markers import extremes

    lowest, highest = extremes(dem.values)
    if min(dem.values.shape) < 3 or lowest == highest:
        job.warn(tr("The raster is level or under three cells wide, so it can hold no lake."))


def warn_of_voids(job: Job, dem: Dem, direction: Cells, accumulation: Cells) -> None:
    from ...core.screening.diagnosis import NOTABLE_SWALLOWING
    from ...core.screening.voids import swallowed_share, voids_and_gaps

    share = swallowed_share(
        voids_and_gaps(dem.screening.heights, dem.grid), direction, accumulation
    )
    if share >= NOTABLE_SWALLOWING:
        job.warn(
            tr(
                "{percent:.0f}% of the DEM drains into nodata voids inside it, or gaps across it, "
                "where its rivers end. Check the DEM first, and bridge the voids in its cleaned copy."
            ).format(percent=100 * share)
        )


def write_lakes(job: Job, lakes: Lakes, outlets: np.ndarray, frame: Frame, more: Columns) -> None:
    """``outlets`` is each lake's (column, row), and ``more`` holds the algorithm's own fields."""
    import numpy as np

    from ...ui import styles
    from ..layers.geometry import MULTIPOLYGON
    from ..layers.vectors.polygons import region_polygons

    outlet_x, outlet_y = frame.to_map(outlets).T
    columns = {
        "lake_id": np.arange(1, lakes.count + 1),
        "area": lakes.area,
        "perimeter": lakes.perimeter,
        "level": lakes.level,
        "max_depth": lakes.max_depth,
        "volume": lakes.volume,
        "cells": lakes.cells,
        "outlet_x": outlet_x,
        "outlet_y": outlet_y,
        **more,
    }
    polygons = job.compute(region_polygons, lakes.ids, frame)
    job.write.features(
        "LAKES", columns, polygons, MULTIPOLYGON, frame.crs, styles.lakes, lake_aliases()
    )


def lake_aliases() -> dict[str, str]:
    """For every field that a layer or a table of lakes may have."""
    return {
        "lake_id": tr("Lake number"),
        "area": tr("Area (m²)"),
        "perimeter": tr("Perimeter (m)"),
        "level": tr("Water level (m)"),
        "max_depth": tr("Greatest depth (m)"),
        "volume": tr("Volume (m³)"),
        "cells": tr("Number of cells"),
        "outlet_x": tr("Outlet x"),
        "outlet_y": tr("Outlet y"),
        "in_degree": tr("Number of inlets"),
        "up_area": tr("Drainage area (m²)"),
        "dep_id": tr("Depression number"),
        "fullness": tr("Fraction of the depression filled"),
        "rank": tr("Rank by area"),
        "feature_id": tr("Feature id in the input"),
    }
