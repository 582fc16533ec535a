"""Python warnings for input that gives numbers, though most likely wrong ones."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from ..errors import InputError, NodataWarning, UnitWarning
from ..geodesy.georeference import Georeference
from ..grid import Grid
from ..screening.rules import is_conventional, is_fill
from .labelled import Labelled

# The cells of the global DEMs. No survey has cells of so many metres by chance.
_ARC_SECONDS = np.array([1 / 27, 1 / 9, 1 / 3, 0.4, 1, 1.5, 2, 3, 7.5, 15, 30, 60])
_LEAST_GAP = 0.05  # of the relief; a value nearer the rest than this is taken for ground
_NEVER_GROUND = 9999  # in metres or feet, a conventional value this large is not ground by chance


def extremes(values: Any) -> tuple[float, float]:
    """Of the cells that are not NaN or masked."""
    values = values.compressed() if isinstance(values, np.ma.MaskedArray) else values
    if not values.size:
        return np.nan, np.nan
    return float(np.fmin.reduce(values, axis=None)), float(np.fmax.reduce(values, axis=None))


def of_nodata(values: np.ndarray, limits: tuple[float, float], is_dem: bool) -> Iterator[Warning]:
    """If the lowest or highest value is one that stands for nodata, and is apart from the rest."""
    for value in dict.fromkeys(filter(np.isfinite, limits)):
        if not (is_conventional(value) or (is_dem and is_fill(value))):
            continue
        holding = np.ma.filled(values == value, False)
        low, high = extremes(values[~holding])
        gap = min(abs(value - low), abs(value - high))
        if abs(value) >= _NEVER_GROUND:
            is_nodata = gap > _LEAST_GAP * abs(value) or max(abs(low), abs(high)) == np.inf
        else:
            is_nodata = is_dem and gap > _LEAST_GAP * (high - low) and _is_screened(values, holding)
        if is_nodata:
            yield NodataWarning(
                f"{np.count_nonzero(holding)} cells hold {value:.10g}, which looks like undeclared "
                "nodata, and were taken as data. Set them to NaN, or use core.screen_dem. If they "
                "are data, silence this with "
                'warnings.simplefilter("ignore", core.NodataWarning).'
            )


def _is_screened(values: np.ndarray, cells: np.ndarray) -> bool:
    """Such a value as 0 may well be ground, so the screening's own rules decide."""
    from ..screening.screen import screen_dem

    with suppress(InputError):
        return bool(np.isnan(screen_dem(values).heights[cells]).any())
    return False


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
        points = np.concatenate([np.reshape(np.asarray(part, float), (-1, 2)) for part in given])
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
    if unit.down:
        yield UnitWarning("The DEM declares depths, positive downward. They were made elevations.")
    if (
        where
        and not where.crs
        and not raster.axis_unit.metres
        and where.unit_metres not in (None, 1)
    ):
        yield UnitWarning(
            f"The coordinates have no CRS or unit, so they were taken to be in {unit.name}, as the "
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
