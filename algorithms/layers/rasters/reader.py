"""The one raster reader: any GDAL raster to floats with NaN for nodata."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterRange

from ....core import Grid, Progress
from ....core.errors import InputError
from ....core.geodesy.units import HeightUnit
from ....core.grid import exact_float_type
from ....core.runtime.parallel import one_ahead, row_strips
from ....core.runtime.tilewise import Cells
from ....core.text import tr
from ..compat import crs_wkt
from ..frame import Frame, Window
from ..gdal_errors import gdal_errors
from ..sources import RasterSource, real_crs
from .gdal_opening import files_of, has_mask, open_raster, table_of
from .georeferencing import geotransform
from .height_units import cell_unit, declared_unit
from .pictures import Picture, colour_bands, picture_of, read_grey
from .text_grids import reading_notes


@dataclass(frozen=True, eq=False)
class Raster:
    """``true_value`` is a nodata value that the user has switched off.

    ``picture`` is given only where one was asked for, and the raster may be one. ``cell_unit``
    matters only if there is no CRS.
    """

    name: str
    values: Cells
    frame: Frame
    unit: HeightUnit
    true_value: float | None
    is_flux: bool
    picture: Picture | None
    cell_unit: HeightUnit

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
        self.notes = reading_notes(self._dataset, source.name)
        self.table = table_of(self._dataset, source.uri)

    def frame(self, band_number: int, as_picture: bool) -> Frame:
        _require_band(self._dataset, band_number, self._source.name, as_picture)
        return _frame(self._dataset, self._source)

    def rows(self, band_number: int, frame: Frame, window: Window, as_picture: bool) -> Rows:
        """``frame`` is that of the whole raster. A colour picture comes in shades of grey."""
        return Rows(self._dataset, self._source, band_number, frame, window, as_picture)

    def close(self) -> None:
        self._dataset = None


class Rows:
    """A window of one band, which gives floats for a slice of its rows."""

    def __init__(
        self,
        dataset: gdal.Dataset,
        source: RasterSource,
        band_number: int,
        frame: Frame,
        window: Window,
        as_picture: bool,
    ) -> None:
        self._dataset, self._name, self._window = dataset, source.name, window
        band = self._band = dataset.GetRasterBand(band_number)
        self._picture = picture_of(dataset, band) if as_picture else None
        self._colours = colour_bands(dataset) if self._picture and self._picture.in_colour else []
        self.frame = frame.crop(window)
        self.shape = self.frame.shape
        self._scale, self._offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
        self._scaled = (self._scale, self._offset) != (1, 0)
        self._stored = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(band.DataType))
        self.dtype = np.dtype(np.float64 if self._scaled else exact_float_type(self._stored))

        declared = band.GetNoDataValue()
        if declared is not None and self._stored.kind == "f":
            with np.errstate(over="ignore"):
                declared = self._stored.type(declared)
        honoured = band_number not in source.nodata_switched_off
        self._nodata = declared if honoured else None
        self._true_value = None
        if not honoured and declared is not None:
            self._true_value = float(declared) * self._scale + self._offset
        self._masked = has_mask(dataset, band, source.name)
        self._excluded = source.user_nodata.get(band_number, ())
        self._assigned_wkt = crs_wkt(source.crs) if source.crs_assigned else ""
        self.limit: Callable[[slice], np.ndarray] | None = None

    def __getitem__(self, rows: slice) -> np.ndarray:
        values = np.empty((rows.stop - rows.start, self.shape[1]), self.dtype)
        self._convert(rows, *self._fetch(rows, values), values)
        return values

    def whole(self, progress: Progress) -> np.ndarray:
        values, bands = np.empty(self.shape, self.dtype), row_strips(*self.shape, 1 << 21)
        for rows, fetched in zip(bands, one_ahead(lambda r: self._fetch(r, values[r]), bands)):
            self._convert(rows, *fetched, values[rows])
            progress.update(rows.stop / self.shape[0])
        return values

    def raster(self, values: Cells) -> Raster:
        unit = declared_unit(self._dataset, self._band, self._assigned_wkt)
        facts = self._dataset.GetMetadata()
        is_flux = (
            facts.get("QUANTITY") == "flux" or facts.get("ALGORITHM") == "fractalterrain:cascade"
        )
        cells = cell_unit(self._dataset, unit)
        return Raster(
            self._name, values, self.frame, unit, self._true_value, is_flux, self._picture, cells
        )

    def _fetch(self, rows: slice, values: np.ndarray) -> tuple[np.ndarray, np.ndarray | None]:
        """As stored, and in ``values`` itself if that is of the same type; and the mask."""
        band, (down, across) = self._band, self._window
        block = across.start, down.start + rows.start, self.shape[1], rows.stop - rows.start
        message = tr("{name} could not be read. It may be damaged.")
        with gdal_errors(message.format(name=self._name)):
            if self._colours:
                raw = read_grey(self._colours, block)
            else:
                buffer = values if self._stored == self.dtype else None
                raw = band.ReadAsArray(*block, buf_obj=buffer)
            mask = band.GetMaskBand().ReadAsArray(*block) if self._masked else None
            if band.GetBlockSize()[1] <= len(values):
                band.FlushCache()  # or GDAL keeps a second copy
        if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
            raw = raw.view(np.int8)
        return raw, mask

    def _convert(
        self, rows: slice, raw: np.ndarray, mask: np.ndarray | None, values: np.ndarray
    ) -> None:
        void = ~np.isfinite(raw)
        if mask is not None:
            void |= mask == 0
        if self._nodata is not None:
            void |= raw == self._nodata
        if self.limit is not None:
            void |= ~self.limit(rows)
        if raw.dtype != values.dtype or self._colours:
            values[:] = raw
        values[void] = np.nan
        if self._scaled:
            values *= self._scale
            values += self._offset
            values[np.isinf(values)] = np.nan
        for excluded in self._excluded:
            values[_within(values, excluded)] = np.nan


def _require_band(dataset: gdal.Dataset, number: int, name: str, as_picture: bool) -> None:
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
    if colour_bands(dataset) and not as_picture:
        raise InputError(
            tr(
                "{name} is a colour picture, not a grid of values. Use the elevation data that "
                "it was drawn from."
            ).format(name=name)
        )
    if gdal.DataTypeIsComplex(band.DataType):
        raise InputError(tr("{name} holds complex numbers, not elevations.").format(name=name))


def _frame(dataset: gdal.Dataset, source: RasterSource) -> Frame:
    shape = dataset.RasterYSize, dataset.RasterXSize
    crs = source.crs
    # QGIS 3.44 gives a GeoPackage's raster the CRS of the vector layers beside it.
    if not source.crs_assigned and (dataset.GetDriver().ShortName == "GPKG" or not crs.isValid()):
        crs = real_crs(QgsCoordinateReferenceSystem.fromWkt(dataset.GetProjection()))
    return Frame(shape, geotransform(dataset, source.name, crs_wkt(crs)), crs)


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
