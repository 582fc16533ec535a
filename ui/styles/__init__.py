"""How outputs look when they are loaded into a project."""

from .rasters import (
    SURFACE,
    Style,
    accumulation,
    captioned,
    change,
    depth,
    directions,
    flags,
    hillshade_for,
    labels,
    sediment,
    skewed_values,
    terrain,
    values,
)
from .vectors import aliased, basins, blocks, lakes, links, outlets, outlines, zones

__all__ = [
    "SURFACE",
    "Style",
    "accumulation",
    "aliased",
    "basins",
    "blocks",
    "captioned",
    "change",
    "depth",
    "directions",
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
    "values",
    "zones",
]
