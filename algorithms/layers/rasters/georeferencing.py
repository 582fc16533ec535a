"""A raster's geotransform, or a refusal where its cells do not lie on a regular grid."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, osr

from ....core.errors import InputError
from ....core.geodesy.units import HeightUnit, unit_named
from ....core.text import tr
from ..gdal_errors import ignoring_gdal_errors

_PLAIN_PIXELS = (0, 1, 0, 0, 0, -1)
_UNSET = (0, 1, 0, 0, 0, 1)  # what some drivers give in place of nothing
# Coordinates are rounded, and the rows of a Gaussian grid are not quite even.
_ADRIFT_CELLS = 0.1
_X_AXIS = re.compile(r"x|r?lon|longitude|easting|projection_x_coordinate|degrees?_e(ast)?")
_Y_AXIS = re.compile(r"y|r?lat|latitude|northing|projection_y_coordinate|degrees?_n(orth)?")
_PLAIN_UNIT = re.compile(r"|k?m|(kilo)?met(er|re)s?|degree.*")
_KILOMETRE = 1000.0


@dataclass(frozen=True, eq=False)
class _Axis:
    """A NetCDF coordinate variable. ``labels`` are its name, unit, axis and standard name."""

    name: str
    unit: str
    labels: list[str]
    centres: np.ndarray

    @property
    def step(self) -> float:
        return (float(self.centres[-1]) - float(self.centres[0])) / (self.centres.size - 1)

    @property
    def edge(self) -> float:
        return float(self.centres[0]) - self.step / 2

    def is_even(self) -> bool:
        even = float(self.centres[0]) + self.step * np.arange(self.centres.size)
        # Single precision holds a northing only to half a metre.
        rounding = float(np.spacing(np.abs(self.centres).max()))
        allowed = max(_ADRIFT_CELLS * abs(self.step), rounding)
        return self.step != 0 and bool(np.all(np.abs(self.centres - even) <= allowed))


def geotransform(dataset: gdal.Dataset, name: str, crs_wkt: str) -> tuple[float, ...]:
    """A raster that claims no place at all, such as a picture, gets cells of one unit."""
    has_crs = bool(crs_wkt)
    transform = dataset.GetGeoTransform(can_return_null=True)
    has_arrays = bool(dataset.GetMetadata("GEOLOCATION"))
    has_points = bool(dataset.GetGCPCount() or dataset.GetMetadata("RPC"))
    if transform == _UNSET and (has_crs or has_arrays or has_points):
        transform = None
    if dataset.GetDriver().ShortName == "netCDF":
        transform = _checked_by_axes(dataset, name, transform, has_crs)
    if transform is not None:
        return _in_units_of_crs(dataset, transform, crs_wkt)
    if has_points:
        message = tr("{name} is placed by control points, not on a grid. Warp it first.")
    elif has_arrays:
        message = tr(
            "{name} is placed by arrays of coordinates, not on a regular grid. Warp it first, "
            "with gdalwarp -geoloc."
        )
    elif has_crs:
        message = tr(
            "{name} has a CRS but no origin or cell size, so it cannot be measured. Warp it to a "
            "regular grid or georeference it first. To measure it in cells, remove its CRS."
        )
    else:
        return _PLAIN_PIXELS
    raise InputError(message.format(name=name))


def axis_unit(dataset: gdal.Dataset) -> HeightUnit | None:
    """The unit that a NetCDF file states for its x axis, which need not be a length."""
    x = _x_axis(dataset)
    return unit_named(x.unit) if x is not None and x.unit else None


def _x_axis(dataset: gdal.Dataset) -> _Axis | None:
    if dataset.GetDriver().ShortName == "netCDF":
        with ignoring_gdal_errors():
            return _axis(_variable(dataset).GetDimensions()[-1])
    return None


def _in_units_of_crs(
    dataset: gdal.Dataset, transform: tuple[float, ...], crs_wkt: str
) -> tuple[float, ...]:
    """GDAL may leave a NetCDF file's axes in kilometres, though its CRS is in metres."""
    x = _x_axis(dataset)
    if x is None or unit_named(x.unit).metres != _KILOMETRE or not crs_wkt:
        return transform
    crs = osr.SpatialReference(crs_wkt)
    if crs.IsGeographic() or not math.isclose(abs(transform[1]), abs(x.step), rel_tol=0.01):
        return transform
    return tuple(term * _KILOMETRE / crs.GetLinearUnits() for term in transform)


def _checked_by_axes(
    dataset: gdal.Dataset, name: str, transform: tuple[float, ...] | None, has_crs: bool
) -> tuple[float, ...] | None:
    """GDAL tries only three steps of an axis, and lets latitudes stray by 0.1°."""
    variable, axes = None, []
    with ignoring_gdal_errors():
        variable = _variable(dataset)
        axes = [_axis(dimension) for dimension in variable.GetDimensions()[-2:]]
    for axis in axes:
        if axis is not None and not axis.is_even():
            message = tr(
                "The steps along the axis {axis} of {name} vary from {least:.6g} to {most:.6g}, so "
                "its cells have no one size. Warp it to a regular grid first."
            )
            steps = np.abs(np.diff(axis.centres))
            raise InputError(
                message.format(axis=axis.name, name=name, least=steps.min(), most=steps.max())
            )
    if len(axes) < 2 or axes[0] is None or axes[1] is None:
        return transform
    y, x = axes[0], axes[1]
    if any(map(_X_AXIS.fullmatch, y.labels)) and any(map(_Y_AXIS.fullmatch, x.labels)):
        message = tr(
            "{name} is stored as ({first}, {second}), which GDAL reads transposed. Save it as "
            "({second}, {first}) first."
        )
        raise InputError(message.format(name=name, first=y.name, second=x.name))
    only_numbered = all(abs(axis.step) == 1 and axis.centres.min() in (0, 1) for axis in (x, y))
    if transform is not None or only_numbered:
        return transform
    is_plain = _PLAIN_UNIT.fullmatch(x.unit) and _PLAIN_UNIT.fullmatch(y.unit)
    # Axes in feet, say, might not be in the unit of a CRS.
    if not is_plain and (has_crs or x.unit != y.unit or not unit_named(x.unit).metres):
        return None
    if _is_flipped(dataset, variable):
        return x.edge, x.step, 0, y.edge + y.step * y.centres.size, 0, -y.step
    return x.edge, x.step, 0, y.edge, 0, y.step


def _variable(dataset: gdal.Dataset) -> gdal.MDArray:
    root = gdal.OpenEx(dataset.GetFileList()[0], gdal.OF_MULTIDIM_RASTER).GetRootGroup()
    within = re.search(r":(/[^:\"]+)$", dataset.GetDescription())
    if within and dataset.GetDescription().count(":") > 1:  # a variable in a group
        return root.OpenMDArrayFromFullname(within[1])
    return root.ResolveMDArray(
        dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME") or "", "/"
    )


def _axis(dimension: gdal.Dimension) -> _Axis | None:
    variable = dimension.GetIndexingVariable()
    if variable is None or variable.GetDimensionCount() != 1 or dimension.GetSize() < 2:
        return None
    if variable.GetDataType().GetClass() != gdal.GEDTC_NUMERIC:
        return None
    unit = variable.GetUnit().lower()
    labels = [variable.GetName().lower(), unit]
    for attribute in variable.GetAttributes():
        if attribute.GetName() in ("axis", "standard_name"):
            labels.append(attribute.ReadAsString().lower())
    centres = variable.ReadAsArray()
    if variable.GetScale() or variable.GetOffset() or centres.dtype.kind != "f":
        centres = centres.astype(float) * (variable.GetScale() or 1) + (variable.GetOffset() or 0)
    if unit.startswith("degree") and np.abs(np.diff(centres)).max() > 180:
        centres = np.unwrap(centres, period=360).astype(centres.dtype)
    return _Axis(variable.GetName(), unit, labels, centres)


def _is_flipped(dataset: gdal.Dataset, variable: gdal.MDArray) -> bool:
    """Whether GDAL gives the last row first. Without a geotransform, only the values can tell."""
    band, rows, columns = dataset.GetRasterBand(1), dataset.RasterYSize, dataset.RasterXSize
    outer = variable.GetDimensionCount() - 2
    for row in range(rows):
        stored = variable.ReadAsArray([0] * outer + [row, 0], [1] * outer + [1, columns]).ravel()
        same, mirrored = (
            np.count_nonzero(band.ReadAsArray(0, at, columns, 1) == stored)
            for at in (row, rows - 1 - row)
        )
        if same != mirrored:
            return bool(mirrored > same)
    return True
