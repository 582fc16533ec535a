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
    labels,
    relief_for,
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
    "labels",
    "lakes",
    "links",
    "outlets",
    "outlines",
    "relief_for",
    "sediment",
    "skewed_values",
    "terrain",
    "tiles",
    "values",
    "zones",
]
