"""The unit and direction of a raster's heights, wherever its format declares them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from osgeo import gdal, osr

from ....core.geodesy.units import CF_DEPTH, UNIT_KEYS, HeightUnit, unit_named, unit_of_length
from ..delimited import is_file, read_text
from ..gdal_errors import ignoring_gdal_errors
from .georeferencing import axis_unit

CELL_UNIT = "CELL_UNIT"  # the key in an output's metadata

_CF_HEIGHT = re.compile(r"altitude|height|elevation")
_DEPTH_WORD = re.compile(r"depth|profondeur|profundidad", re.IGNORECASE)


def declared_unit(dataset: gdal.Dataset, band: gdal.Band, assigned_wkt: str) -> HeightUnit:
    """A CRS assigned in QGIS comes first, then the band, the file's CRS, and a mosaic's tiles."""
    found = [*_from_wkt(assigned_wkt), *_declarations(dataset, band)]
    positive = _direction(dataset, band)
    if not (found and positive) and dataset.GetDriver().ShortName == "VRT":
        with ignoring_gdal_errors():
            for file in dataset.GetFileList()[1:2]:
                tile = gdal.Open(file)
                found = found or list(_declarations(tile, tile.GetRasterBand(1)))
                positive = positive or _direction(tile, tile.GetRasterBand(1))
    known = [unit for unit in found if unit.metres]
    first = (known or found or [HeightUnit()])[0]
    rivals = (
        u.name for u in known if not math.isclose(u.metres or 0, first.metres or 0, rel_tol=1e-4)
    )
    down = positive == "down" if positive else any(unit.down for unit in found)
    label = "" if positive or down else _depth_label(band)
    return HeightUnit(first.name, first.metres, down, next(rivals, ""), label)


def cell_unit(dataset: gdal.Dataset, heights: HeightUnit) -> HeightUnit:
    """The likely unit of a raster's cells if it has no CRS: that of its ``heights``.

    The plugin's own outputs say what it is, and so may a table's heading or a NetCDF axis.
    """
    stated = dataset.GetMetadataItem(CELL_UNIT)
    return (axis_unit(dataset) or heights) if stated is None else unit_named(stated)


def _direction(dataset: gdal.Dataset, band: gdal.Band) -> str:
    """Either "up" or "down", or nothing. An attribute that states it beats a standard name."""
    own, shared = _metadata(band), _metadata(dataset)
    for stated in (own.get("positive"), shared.get("values_positive"), shared.get("positive")):
        if match := re.match(r"\s*(up|down)", (stated or "").lower()):
            return match[1]
    standard_name = own.get("standard_name", shared.get("standard_name", "")).strip().lower()
    return "down" if CF_DEPTH.fullmatch(standard_name) else ""


def _depth_label(band: gdal.Band) -> str:
    own = _metadata(band)
    labels = [own.get(key, "") for key in ("standard_name", "long_name", "netcdf_varname")]
    labels.append(band.GetDescription())
    if any(_CF_HEIGHT.search(label.lower()) for label in labels):
        return ""
    return next(filter(_DEPTH_WORD.search, labels), "")


def declare_unit(dataset: gdal.Dataset, unit: HeightUnit) -> None:
    """Each thing twice, since every format drops one or the other."""
    band = dataset.GetRasterBand(1)
    if unit.name:
        band.SetUnitType(unit.name)
        band.SetMetadataItem("units", unit.name)
    for holder, key in ((band, "positive"), (dataset, "VALUES_POSITIVE")):
        holder.SetMetadataItem(key, "down" if unit.down else "up")


def _declarations(dataset: gdal.Dataset, band: gdal.Band) -> Iterator[HeightUnit]:
    facts = {**_metadata(dataset), **_metadata(band)}
    own = _metadata(band)
    for text in (own.get("units", ""), own.get("unit", ""), band.GetUnitType() or ""):
        if (unit := unit_named(text)).name:
            yield unit
    yield from (unit for key in UNIT_KEYS if (unit := unit_named(facts.get(key, ""))).metres)
    yield from _from_wkt(_whole_crs(dataset))
    for sidecar in (file for file in dataset.GetFileList() or () if file.lower().endswith(".prj")):
        if is_file(sidecar):
            yield from units_in_prj(sidecar)


def units_in_prj(path: str) -> list[HeightUnit]:
    text = read_text(path)
    old_style = re.search(r"^Zunits\s+([A-Za-z]+)", text, re.MULTILINE | re.IGNORECASE)
    named = [unit_named(old_style[1])] if old_style else []
    return [*(unit for unit in named if unit.metres), *_from_esri(text)]


def crs_for_values(wkt: str, unit: HeightUnit | None) -> str:
    """``wkt`` without a vertical part that would claim another unit than the values have."""
    if unit is None or not unit.metres:
        return wkt
    if all(math.isclose(other.metres or 0, unit.metres, rel_tol=1e-4) for other in _from_wkt(wkt)):
        return wkt
    crs = osr.SpatialReference(wkt)
    crs.DemoteTo2D()
    return crs.ExportToWkt(["FORMAT=WKT2"])


def _metadata(holder: gdal.MajorObject) -> dict[str, str]:
    return {key.lower(): value for key, value in holder.GetMetadata().items()}


def _whole_crs(dataset: gdal.Dataset) -> str:
    """GDAL leaves out the vertical part of an older GeoTIFF's CRS unless it is asked for it."""
    wkt = dataset.GetProjection()
    if dataset.GetDriver().ShortName == "GTiff":
        gdal.SetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", "YES")
        try:
            with ignoring_gdal_errors():
                wkt = gdal.Open(dataset.GetDescription()).GetProjection()
        finally:
            gdal.SetThreadLocalConfigOption("GTIFF_REPORT_COMPD_CS", None)
    return wkt


def _from_wkt(wkt: str) -> list[HeightUnit]:
    found, crs = [], osr.SpatialReference()
    with ignoring_gdal_errors():
        if wkt and not crs.ImportFromWkt(wkt) and (crs.IsCompound() or crs.IsVertical()):
            metres = crs.GetTargetLinearUnits("VERT_CS")
            name = unit_of_length(metres).name or crs.GetAttrValue("VERT_CS|UNIT")
            found.append(
                HeightUnit(name, metres, crs.GetAxisOrientation("VERT_CS", 0) == osr.OAO_Down)
            )
    return found


def _from_esri(text: str) -> list[HeightUnit]:
    match = re.search(r'VERTCS\[.*UNIT\["([^"]*)",\s*([\d.]+)', text, re.DOTALL)
    down = re.search(r'"Direction",\s*-1', text) is not None
    return (
        [HeightUnit(unit_of_length(float(match[2])).name or match[1], float(match[2]), down)]
        if match
        else []
    )
