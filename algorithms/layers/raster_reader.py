"""The one raster reader: any GDAL raster to floats with NaN for nodata."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterRange

from ...core import Grid, Progress
from ...core.errors import InputError
from ...core.grid import exact_float_type
from ...core.runtime.memory import require_memory
from ...core.runtime.parallel import blocks
from ...core.text import tr
from .compat import crs_wkt
from .frame import Frame, Window
from .gdal_errors import gdal_errors
from .gdal_opening import files_of, has_mask, open_raster, table_of
from .height_units import HeightUnit, declared_unit
from .sources import RasterSource, real_crs


@dataclass(frozen=True, eq=False)
class Raster:
    """``true_value`` is a nodata value that the user has switched off."""

    name: str
    values: np.ndarray
    frame: Frame
    unit: HeightUnit
    true_value: float | None
    is_flux: bool

    @property
    def grid(self) -> Grid:
        return self.frame.grid

    def lowest_near(self, xy: np.ndarray, reach: int) -> np.ndarray:
        """The lowest value within ``reach`` cells of each map point, or NaN if there is none."""
        size, around = np.array(self.frame.shape[::-1]), slice(-reach, reach + 1)
        cells = np.floor(self.frame.to_pixels(self.frame.same_turn(xy)))[:, None]
        cells = cells + np.mgrid[around, around].reshape(2, -1).T
        inside = np.all((cells >= 0) & (cells < size), axis=2)
        column, row = np.moveaxis(np.where(inside[..., None], cells, 0).astype(np.int64), 2, 0)
        return np.fmin.reduce(np.where(inside, self.values[row, column], np.nan), axis=1)


class RasterFile:
    """Open from the start of a run until it has been read."""

    def __init__(self, source: RasterSource) -> None:
        self._source, self._dataset = source, open_raster(source)
        self.files = files_of(self._dataset, source.uri)
        self.table = table_of(self._dataset, source.uri)

    def frame(self, band_number: int) -> Frame:
        _choose_band(self._dataset, band_number, self._source.name)
        return _frame(self._dataset, self._source)

    def read(
        self, band_number: int, window: Window, bytes_per_cell: float, progress: Progress
    ) -> Raster:
        """``bytes_per_cell`` is what the job will need besides the values themselves."""
        try:
            return _read(self._dataset, self._source, band_number, window, bytes_per_cell, progress)
        finally:
            self.close()  # or GDAL keeps a second copy in its cache

    def close(self) -> None:
        self._dataset = None


def _read(
    dataset: gdal.Dataset,
    source: RasterSource,
    band_number: int,
    window: Window,
    bytes_per_cell: float,
    progress: Progress,
) -> Raster:
    band = _choose_band(dataset, band_number, source.name)
    frame = _frame(dataset, source).crop(window)
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    stored = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(band.DataType))
    scaled = (scale, offset) != (1, 0)
    dtype = np.dtype(np.float64 if scaled else exact_float_type(stored))
    require_memory((dtype.itemsize + bytes_per_cell) * frame.shape[0] * frame.shape[1], frame.shape)

    values = np.empty(frame.shape, dtype)
    bands = blocks(*frame.shape, 1 << 21)
    declared = band.GetNoDataValue()
    honoured = band_number not in source.nodata_switched_off
    if declared is not None and stored.kind == "f":
        with np.errstate(over="ignore"):
            declared = stored.type(declared)
    masked = has_mask(dataset, band, source.name)
    for rows in bands:
        block = (
            window[1].start,
            window[0].start + rows.start,
            frame.shape[1],
            rows.stop - rows.start,
        )
        with gdal_errors(
            tr("{name} could not be read. It may be damaged.").format(name=source.name)
        ):
            raw = band.ReadAsArray(*block)
            void = ~np.isfinite(raw)
            if masked:
                void |= band.GetMaskBand().ReadAsArray(*block) == 0
        if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
            raw = raw.view(np.int8)
        if declared is not None and honoured:
            void |= raw == declared
        values[rows] = raw
        values[rows][void] = np.nan
        progress.update(rows.stop / frame.shape[0])

    for rows in bands:
        for excluded in source.user_nodata.get(band_number, ()):
            shown = values[rows] * scale + offset if scaled else values[rows]
            values[rows][_within(shown, excluded)] = np.nan
    true_value = None if honoured or declared is None else float(declared) * scale + offset
    if scaled:
        values *= scale
        values += offset
    unit = declared_unit(dataset, band, crs_wkt(source.crs) if source.crs_assigned else "")
    facts = dataset.GetMetadata()
    is_flux = facts.get("QUANTITY") == "flux" or facts.get("ALGORITHM") == "fractalterrain:cascade"
    return Raster(source.name, values, frame, unit, true_value, is_flux)


def _choose_band(dataset: gdal.Dataset, number: int, name: str) -> gdal.Band:
    if not dataset.RasterCount:
        parts = ", ".join(part for part, _ in dataset.GetSubDatasets())
        if not parts:
            raise InputError(tr("{name} must be a raster.").format(name=name))
        raise InputError(
            tr("{name} holds several rasters. Choose one of: {parts}").format(
                name=name, parts=parts
            )
        )
    if not 1 <= number <= dataset.RasterCount:
        raise InputError(
            tr("{name} has no band {band}: it has {count}.").format(
                name=name, band=number, count=dataset.RasterCount
            )
        )
    band = dataset.GetRasterBand(number)
    colours = {
        dataset.GetRasterBand(i + 1).GetColorInterpretation() for i in range(dataset.RasterCount)
    }
    if colours >= {gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand}:
        raise InputError(
            tr(
                "{name} is a colour picture, not a grid of values. Use the elevation data that "
                "it was drawn from."
            ).format(name=name)
        )
    if gdal.DataTypeIsComplex(band.DataType):
        raise InputError(tr("{name} holds complex numbers, not heights.").format(name=name))
    return band


def _frame(dataset: gdal.Dataset, source: RasterSource) -> Frame:
    transform = dataset.GetGeoTransform(can_return_null=True)
    if transform is None and (dataset.GetGCPCount() or dataset.GetMetadata("RPC")):
        raise InputError(
            tr("{name} is placed by control points, not on a grid. Warp it first.").format(
                name=source.name
            )
        )
    shape = dataset.RasterYSize, dataset.RasterXSize
    crs = source.crs
    # QGIS 3.44 gives a GeoPackage's raster the CRS of the vector layers beside it.
    if not source.crs_assigned and (dataset.GetDriver().ShortName == "GPKG" or not crs.isValid()):
        crs = real_crs(QgsCoordinateReferenceSystem.fromWkt(dataset.GetProjection()))
    return Frame(shape, transform or (0, 1, 0, 0, 0, -1), crs)


def _within(values: np.ndarray, excluded: QgsRasterRange) -> np.ndarray:
    kinds, bounds = QgsRasterRange.BoundsType, excluded.bounds()
    with np.errstate(over="ignore"):
        low, high = values.dtype.type(excluded.min()), values.dtype.type(excluded.max())
    # Negated comparisons, because NaN stands for an open end.
    above = ~(
        values < low if bounds in (kinds.IncludeMinAndMax, kinds.IncludeMin) else values <= low
    )
    below = ~(
        values > high if bounds in (kinds.IncludeMinAndMax, kinds.IncludeMax) else values >= high
    )
    return above & below
