"""How outputs look when they are loaded into a project."""

from .rasters import (
    SURFACE,
    Style,
    captioned,
    change,
    depth,
    directions,
    drained_cells,
    flags,
    hillshade_for,
    labels,
    sediment,
    skewed_values,
    terrain,
    values,
)
from .vectors import aliased, basins, lakes, links, outlets, outlines, tiles, zones

__all__ = [
    "SURFACE",
    "Style",
    "aliased",
    "basins",
    "captioned",
    "change",
    "depth",
    "directions",
    "drained_cells",
    "flags",
    "hillshade_for",
    "labels",
    "lakes",
    "links",
    "outlets",
    "outlines",
    "sediment",
    "skewed_values",
    "terrain",
    "tiles",
    "values",
    "zones",
]
