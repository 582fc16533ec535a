"""Opens a QGIS raster source with GDAL, and finds the files behind it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from osgeo import gdal

from ....core.errors import InputError
from ....core.text import tr
from .. import containers
from ..addresses import parse_address, subdataset
from ..delimited import is_file
from ..gdal_errors import gdal_errors, ignoring_gdal_errors
from . import survey_grids, text_grids

if TYPE_CHECKING:
    from ..sources import RasterSource

_WEB_DRIVERS = ("WMS", "WMTS")


def lend_credentials(source: str) -> str:
    """Give GDAL the source's credentials, for that path alone, and return it without them."""
    address = parse_address(source)
    lend = getattr(gdal, "SetPathSpecificOption", None) or getattr(gdal, "SetCredential", None)
    if lend is not None and address.path.startswith("/vsi"):
        for key, value in address.credentials.items():
            lend(address.path, key, value)
    return "|option:".join([address.path, *address.options])


def open_raster(source: RasterSource) -> gdal.Dataset:
    dataset = None
    if source.provider == "gdal":
        path, _, options, _ = parse_address(lend_credentials(source.uri))
        unpacked = _unpacked(path)
        kind = _kind_of_text(unpacked)
        if kind == "other":
            return text_grids.read_text_grid(unpacked, None)
        message = tr("{name} could not be read as a raster. It may be damaged.")
        with gdal_errors(message.format(name=source.name)):
            flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
            dataset = gdal.OpenEx(path, flags, open_options=options)
        if kind == "headed":
            return text_grids.read_text_grid(unpacked, dataset)
        if dataset.GetDriver().ShortName in survey_grids.DRIVERS and is_file(path):
            return survey_grids.with_gaps(path, dataset)
    if dataset is None or dataset.GetDriver().ShortName in _WEB_DRIVERS:
        raise InputError(
            tr(
                "{name} is a web map or another layer without a file of values behind it. Download "
                "or export the elevations as a GeoTIFF first."
            ).format(name=source.name)
        )
    return dataset


def _unpacked(path: str) -> str:
    """GDAL unpacks a gzipped XYZ grid unasked, so its text must be read the same way."""
    is_packed = path.lower().endswith(".xyz.gz") and not path.startswith("/vsi")
    return f"/vsigzip/{path}" if is_packed else path


def _kind_of_text(path: str) -> str:
    """ "headed" for an ESRI or GRASS grid that GDAL opens, "other" for any other text grid, or nothing."""
    driver = ""
    if not is_file(path):
        return ""
    with ignoring_gdal_errors():
        driver = gdal.IdentifyDriverEx(path, gdal.OF_RASTER).ShortName
    if driver in ("AAIGrid", "GRASSASCIIGrid"):
        with ignoring_gdal_errors():
            return "headed" if gdal.Open(path).RasterCount else "other"
        return "other"
    unknown = not driver and path.lower().endswith(text_grids.SUFFIXES)
    return "other" if unknown or driver == "XYZ" else ""


def files_of(dataset: gdal.Dataset, source: str) -> list[str]:
    """Every file that it is read from, such as the tiles behind a VRT."""
    files = [dataset.GetDescription() or parse_address(source).path]
    # GDAL tries damaged overviews, which are never used here, and a damaged mask once each.
    for _ in range(3):
        with ignoring_gdal_errors():
            files = dataset.GetFileList() or files
    return files


def table_of(dataset: gdal.Dataset, source: str) -> str:
    """Which table it is, if it is in a GeoPackage."""
    if dataset.GetDriver().ShortName != "GPKG":
        return ""
    if inner := subdataset(source):
        return inner[1]
    address = parse_address(source)
    rasters = [name for name, is_raster in containers.tables(address.path).items() if is_raster]
    return address.table or (rasters[0] if len(rasters) == 1 else "")


def has_mask(dataset: gdal.Dataset, band: gdal.Band, name: str) -> bool:
    """Whether a mask band marks its nodata. GDAL passes over a mask file that it cannot read."""
    with gdal_errors(tr("{name} could not be read. It may be damaged.").format(name=name)):
        masked = not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA)
    for mask in (dataset.GetDescription() + suffix for suffix in (".msk", ".MSK")):
        if not masked and os.path.isfile(mask):
            message = tr("{mask} marks the nodata of {name}, and is damaged. Restore or delete it.")
            with gdal_errors(message.format(mask=Path(mask).name, name=name)):
                gdal.Open(mask).GetRasterBand(1).Checksum()
    return masked
