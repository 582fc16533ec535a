"""The one raster writer. It never stores a value or a position other than the one given."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsRasterFileWriter

from ....core import Progress, Sheet
from ....core.errors import InputError
from ....core.geodesy.units import HeightUnit
from ....core.runtime.parallel import one_ahead, row_strips, thread_count
from ....core.runtime.tilewise import Cells, in_memory
from ....core.screening.markers import extremes
from ....core.text import tr
from ..compat import crs_wkt
from ..containers import open_container
from ..frame import Frame
from ..gdal_errors import gdal_errors, ignoring_gdal_errors
from .height_units import crs_for_values, declare_unit, declared_unit

_FLOAT_NODATA = -9999.0
_CREATION_OPTIONS = {"AAIGrid": ["SIGNIFICANT_DIGITS=17"], "GPKG": ["METADATA_TABLES=YES"]}


def driver_for(path: str) -> gdal.Driver:
    """The GDAL driver for ``path``, or an error if that format cannot hold real numbers."""
    suffix = Path(path).suffix.lower()
    name = (
        "GTiff" if suffix in (".tif", ".tiff") else QgsRasterFileWriter.driverForExtension(suffix)
    )
    driver = gdal.GetDriverByName(name) if name and name != "VRT" else None
    facts = driver.GetMetadata() if driver else {}
    writable = "YES" in (facts.get(gdal.DCAP_CREATE), facts.get(gdal.DCAP_CREATECOPY))
    if not writable or "Float32" not in facts.get(gdal.DMD_CREATIONDATATYPES, "Float32"):
        raise InputError(_unfit(path))
    return driver


def write_raster(
    path: str,
    values: Cells,
    frame: Frame,
    nodata: int | None,
    metadata: dict[str, str],
    progress: Progress,
    table: str = "",
    unit: HeightUnit | None = None,
) -> None:
    """Floats mark nodata with NaN. Whole numbers mark it with ``nodata``, if they have any."""
    driver = driver_for(path)
    direct = driver.ShortName == "GTiff"
    marker: float | None = nodata
    if values.dtype.kind == "f":
        # Not NaN, which text formats and some other programs cannot read.
        lowest, highest = extremes(values)
        if np.isinf([lowest, highest]).any():
            message = tr("{name} would hold numbers too large to store. Check the parameters.")
            raise InputError(message.format(name=Path(path).name))
        clear = not lowest <= _FLOAT_NODATA
        marker = _FLOAT_NODATA if clear else float(np.finfo(np.float32).min)
    stored = np.dtype(np.uint8 if values.dtype == bool else values.dtype)
    if stored == np.int64:  # counts beyond 2³¹, which older versions of QGIS read only as reals
        stored = np.dtype(np.float64)
    step, layout = _layout(values)
    if driver.ShortName == "GPKG":
        stored = np.dtype(np.float32)  # its only type for values; checked below

    with gdal_errors(tr("{name} could not be written.").format(name=Path(path).name)):
        dataset = (driver if direct else gdal.GetDriverByName("MEM")).Create(
            path if direct else "",
            frame.shape[1],
            frame.shape[0],
            1,
            gdal_array.NumericTypeCodeToGDALTypeCode(stored),
            layout if direct else [],
        )
        try:
            dataset.SetGeoTransform(frame.transform)
            dataset.SetProjection(crs_for_values(crs_wkt(frame.crs), unit))
            dataset.SetMetadata(metadata)
            if unit is not None:
                declare_unit(dataset, unit)
            if marker is not None:
                dataset.GetRasterBand(1).SetNoDataValue(marker)
            bands = row_strips(frame.shape[0], 1, step)
            ready = one_ahead(
                lambda r: _marked(values[r], marker).astype(stored, copy=False), bands
            )
            for rows, block in zip(bands, ready):
                dataset.GetRasterBand(1).WriteArray(block, 0, rows.start)
                dataset.FlushCache()  # or GDAL keeps a second copy in memory
                progress.update(rows.stop / frame.shape[0])
            if not direct:
                _copy_to(path, dataset, table)
        finally:
            dataset = None
        if direct:  # the last row is the last thing written
            gdal.Open(path).ReadAsArray(0, frame.shape[0] - 1, frame.shape[1], 1)
    if not direct:
        _verify(path, _marked(in_memory(values), marker), frame)


def loses_unit(path: str, unit: HeightUnit) -> bool:
    """Whether what was written reads back in another unit, or the other way up."""
    if driver_for(path).ShortName == "GTiff":
        return False
    with ignoring_gdal_errors():
        dataset = _reopen(path)
        found = declared_unit(dataset, dataset.GetRasterBand(1), "")
        is_same_size = math.isclose(found.metres or 1, unit.metres or 1, rel_tol=1e-4)
        return not is_same_size or found.down != unit.down
    return False


def _copy_to(path: str, dataset: gdal.Dataset, table: str) -> None:
    """A failure that GDAL logs counts only if the file does not then read back with its CRS."""
    driver = driver_for(path)
    options = list(_CREATION_OPTIONS.get(driver.ShortName, []))
    if table:
        options.append(f"RASTER_TABLE={table}")
    try:
        with gdal_errors(tr("{name} could not be written.").format(name=Path(path).name)):
            driver.CreateCopy(path, dataset, 0, options)
    except InputError:
        is_whole = False
        with ignoring_gdal_errors():
            copy = gdal.Open(path)
            same_values = copy.GetRasterBand(1).Checksum() == dataset.GetRasterBand(1).Checksum()
            is_whole = same_values and copy.GetSpatialRef().IsSame(dataset.GetSpatialRef())
        if not is_whole:
            raise


def _layout(values: Cells) -> tuple[int, list[str]]:
    """The rows to write at a time, and a GeoTIFF's options. Only a sheet is worth compressing."""
    if not isinstance(values, Sheet):
        return max((1 << 21) // values.shape[1], 1), []
    rows = 256 if values.shape[1] <= 1 << 16 else 64
    # Zstandard is twice as fast, but WhiteboxTools cannot read it. A predictor would save a sixth
    # of the size, at half the speed.
    tiling = f"TILED=YES BIGTIFF=YES BLOCKXSIZE=256 BLOCKYSIZE={rows}"
    return rows, f"{tiling} COMPRESS=DEFLATE ZLEVEL=1 NUM_THREADS={thread_count()}".split()


def _marked(values: np.ndarray, marker: float | None) -> np.ndarray:
    if values.dtype.kind != "f":
        return values
    void = np.isnan(values)
    if not void.any():
        return values
    return np.where(void, values.dtype.type(marker), values)


def _verify(path: str, values: np.ndarray, frame: Frame) -> None:
    """Other formats may round values, or drop a rotation, with no error."""
    with gdal_errors(_unfit(path)):
        dataset = _reopen(path)
        written = Frame(frame.shape, dataset.GetGeoTransform(), frame.crs)
        same = np.array_equal(dataset.GetRasterBand(1).ReadAsArray().astype(values.dtype), values)
        dataset = None
    corners = np.array([[0, 0], [frame.shape[1], 0], [0, frame.shape[0]]])
    if not same or np.abs(frame.to_pixels(written.to_map(corners)) - corners).max() > 0.01:
        raise InputError(_unfit(path))


def _reopen(path: str) -> gdal.Dataset:
    driver = driver_for(path).ShortName
    if driver == "GPKG":
        return open_container(path)
    options = ["DATATYPE=Float64"] if driver == "AAIGrid" else []
    return gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options)


def _unfit(path: str) -> str:
    return tr(
        "The format of {name} cannot hold this result's values and grid exactly. Save it as a "
        "GeoTIFF (.tif)."
    ).format(name=Path(path).name)
