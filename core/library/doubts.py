"""Python warnings for input that gives numbers, though most likely wrong ones."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from ..errors import InputError, NodataWarning, UnitWarning
from ..geodesy.georeference import Georeference
from ..geodesy.units import HeightUnit
from ..grid import Grid
from ..powerlaw import as_floats
from ..runtime.parallel import row_strips
from ..screening.rules import is_conventional, is_fill
from .labelled import Labelled

# The cells of the global DEMs. No survey has cells of so many metres by chance.
_ARC_SECONDS = np.array([1 / 27, 1 / 9, 1 / 3, 0.4, 1, 1.5, 2, 3, 7.5, 15, 30, 60])
_LEAST_GAP = 0.05  # of the relief; a value nearer the rest than this is taken for ground
_NEVER_GROUND = 9999  # in metres or feet, a conventional value this large is not ground by chance
_IF_DATA = (
    'If they are data, silence this with warnings.simplefilter("ignore", core.NodataWarning).'
)

# Nodata values are in the thousands, so what is made from one departs from the ground by this much.
_LEAST_DEPARTURE = 1000
_BULK = (0.1, 0.9)  # the quantiles between which most of the ground lies
_SAMPLED_SIDE = 128  # rows and columns, which is ample for those quantiles
_SHEER = 2  # a rise over run that no coast or trench has on coarse cells


def _strips(values: np.ndarray) -> Iterator[np.ndarray]:
    """A memory map may be far larger than memory, so nothing here copies all of an array."""
    return (values[rows] for rows in row_strips(*values.shape))


def extremes(values: np.ndarray, without: float | None = None) -> tuple[float, float]:
    """Of the cells that are not NaN or masked, and do not hold the value ``without``."""
    low = high = np.nan
    for strip in _strips(values):
        cells = np.ma.compressed(strip)
        cells = cells if without is None else cells[cells != without]
        if cells.size:
            low = np.fmin(low, float(np.fmin.reduce(cells)))
            high = np.fmax(high, float(np.fmax.reduce(cells)))
    return float(low), float(high)


def of_nodata(
    values: np.ndarray, limits: tuple[float, float], may_screen: bool
) -> Iterator[Warning]:
    """If the lowest or highest value is one that stands for nodata, and is apart from the rest.

    Such a value as 0 can be judged only by screening, which is for a DEM that is in memory.
    """
    for value in dict.fromkeys(filter(np.isfinite, limits)):
        if not (is_conventional(value) or (may_screen and is_fill(value))):
            continue
        low, high = extremes(values, value)
        gap = min(abs(value - low), abs(value - high))
        if abs(value) >= _NEVER_GROUND:
            is_nodata = gap > _LEAST_GAP * abs(value) or max(abs(low), abs(high)) == np.inf
        else:
            is_nodata = (
                may_screen and gap > _LEAST_GAP * (high - low) and is_screened(values, value)
            )
        if is_nodata:
            count = sum(np.count_nonzero(np.ma.compressed(s) == value) for s in _strips(values))
            yield NodataWarning(
                f"{count} cells hold {value:.10g}, which looks like undeclared nodata, and were "
                f"taken as data. Set them to NaN, or use core.screen_dem. {_IF_DATA}"
            )


def is_screened(values: np.ndarray, value: float) -> bool:
    """Whether the screening takes any cell of that value for nodata."""
    from ..screening.screen import screen_dem

    with suppress(InputError):
        return bool(
            np.isnan(screen_dem(values).heights[np.ma.filled(values == value, False)]).any()
        )
    return False


def altered_nodata(
    values: np.ndarray, limits: tuple[float, float], cell: float, may_be_high: bool
) -> float | None:
    """An extreme value that lies far from most of the ground, in a DEM that has a step to match.

    Arithmetic or averaging on an unmasked array leaves such values where its nodata was. ``cell``
    is the cell size in the unit of elevation. Peaks may stand far above a plain, so the highest
    value is judged only if nodata ``may_be_high``.
    """
    if not _LEAST_DEPARTURE < limits[1] - limits[0] < np.inf:
        return None
    rows, columns = (1 + side // _SAMPLED_SIDE for side in values.shape)
    sample = np.ma.compressed(values[::rows, ::columns]).astype(float)
    for value in limits if may_be_high else limits[:1]:
        others = sample[~np.isnan(sample) & (sample != value)]
        if not others.size:
            continue
        low, high = np.quantile(others, _BULK)
        departure = max(low - value, value - high)
        if departure > max(_LEAST_DEPARTURE, 2 * (high - low)):
            least_step = max(departure / 4, _SHEER * cell)
            if any(_has_step(strip, least_step) for strip in _strips(values)):
                return value
    return None


def _has_step(values: np.ndarray, least: float) -> bool:
    heights = as_floats(values)
    return any((np.abs(np.diff(heights, axis=axis)) > least).any() for axis in (0, 1))


def of_altered_nodata(value: float) -> Warning:
    return NodataWarning(
        f"Values that reach {value:.6g} lie behind sheer steps, far from the rest, and were taken "
        "as data. They look like nodata that arithmetic or resampling has changed. Mask nodata "
        f"before that, as with rioxarray.open_rasterio(path, masked=True). {_IF_DATA}"
    )


def of_degrees(grid: Grid, shape: tuple[int, ...], relief: float) -> Iterator[Warning]:
    """If the cells are so many seconds of arc, or so small that the DEM is taller than it is wide.

    A microscope's scan has small cells too, but a relief to match.
    """
    dx, dy = grid.mean_spacing()
    is_arc = np.isclose(3600 * dy, _ARC_SECONDS, rtol=2e-3, atol=0).any()
    is_tall = bool(shape) and max(dx, dy) < 0.5 and relief > 2 * max(dy * shape[0], dx * shape[1])
    if is_arc or is_tall:
        yield UnitWarning(
            f"Cells of {dx:.4g} × {dy:.4g} look like degrees, but were taken as metres, so lengths, "
            "areas and slopes may be wrong. Use core.Grid.from_transform(transform, shape, crs), "
            "or a DataArray with a CRS. If the size is right, give the unit of elevation as "
            'z_factor, or silence this with warnings.simplefilter("ignore", core.UnitWarning).'
        )


def of_indices(name: str, given: Any, raster: Georeference) -> Iterator[Warning]:
    """If what is given as (row, column) would all lie on the raster as map coordinates."""
    try:
        # Lines differ in length, but a table or a single pair is taken whole.
        is_ragged = isinstance(given, (list, tuple)) and any(np.ndim(part) for part in given)
        parts = given if is_ragged else [given]
        points = np.concatenate([np.reshape(np.asarray(part, float), (-1, 2)) for part in parts])
    except (TypeError, ValueError):
        return
    west, south, east, north = raster.bounds
    on_map = any(
        ((xy >= (west, south)) & (xy <= (east, north))).all() for xy in (points, points[:, ::-1])
    )
    on_array = ((points >= -0.5) & (points <= np.subtract(raster.shape, 0.5))).all()
    # A local grid's coordinates may be much like its indices.
    if points.size and on_map and (not on_array or (raster.crs and np.any(points % 1))):
        yield UnitWarning(
            f"{name} look like map coordinates, but were taken as (row, column). For map "
            "coordinates, give core.MapPoints([(x, y), …]) or Shapely geometries."
        )


def of_unit(raster: Labelled, needs_unit: bool) -> Iterator[Warning]:
    """What had to be turned or guessed about a DataArray's units."""
    unit, where = raster.unit, raster.place.georeference if raster.place else None
    name = unit.name or f"{unit.metres} m"
    if unit.down:
        yield UnitWarning("The DEM declares depths, positive downward. They were made elevations.")
    if (
        where
        and not where.crs
        and not raster.axis_unit.metres
        and where.unit_metres not in (None, 1)
    ):
        yield UnitWarning(
            f"The coordinates have no CRS or unit, so they were taken to be in {name}, as the "
            'elevations are. If that is wrong, set their attribute "units".'
        )
    if not needs_unit or unit.metres:
        return
    if unit.name:
        yield UnitWarning(
            f"The DEM's unit, {unit.name}, is no known length, so it was taken as metres. Give "
            "z_factor."
        )
    elif where and where.ruler.metres_per_unit < 1:
        yield UnitWarning(
            "The coordinates are not in metres, but elevations were taken to be. Give z_factor: "
            "0.3048 for feet, or 1 for metres."
        )


def of_unread(raster: Labelled, values: np.ndarray, needs_unit: bool) -> Iterator[Warning]:
    """What a DataArray declares, if it was taken as a plain array."""
    cause = "With grid=, a DataArray is taken as a plain array, so its"
    cure = "Leave out grid, and it is read."
    # The conventional values are warned of in any array.
    unusual = [v for v in raster.nodata if not is_conventional(v) or abs(v) < _NEVER_GROUND]
    if unusual and np.isin(values, unusual).any():
        yield NodataWarning(f"{cause} nodata value, {unusual[0]:.10g}, was taken as data. {cure}")
    unit = raster.own_unit
    if unit.down or (needs_unit and (unit.metres not in (None, 1) or raster.packing[0] != 1)):
        yield UnitWarning(f"{cause} declared unit, scale or direction was not applied. {cure}")


def of_unapplied_unit(unit: HeightUnit) -> Iterator[Warning]:
    """For a screening or a sheet that knows its unit, but was given with a grid."""
    if unit.metres not in (None, 1):
        yield UnitWarning(
            "With grid=, the DEM's unit of elevation was not applied, so it was taken as metres. "
            f"Leave out grid, or give z_factor={unit.metres:.10g}."
        )


def of_lost_unit(unit: HeightUnit) -> Iterator[Warning]:
    """For a sheet that is computed from one in that unit."""
    if unit.metres not in (None, 1):
        yield UnitWarning(
            "A sheet that is computed from another does not keep its unit, so it was taken as "
            f"metres. Give z_factor: {unit.metres:.10g} for the other's unit, or 1 for metres."
        )
