"""One call of a public function: its arguments made plain, and its result put back on the map."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import InputError, UnitWarning
from ..geodesy.units import HeightUnit, unit_of_length
from ..grid import UNIT_GRID, Grid, as_grid, grid_on
from ..results.place import Place
from ..results.result import Result, placed
from ..runtime.sheets import Derived, Sheet
from . import doubts
from .labelled import Labelled, is_xarray, one_band
from .shapes import PLACES, in_cells, is_on_map, states_crs

# The names of arguments that are rasters. The first that a call has gives it its place and grid.
ELEVATIONS = ("dem", "source")
RASTERS = ("basins", "basin", "cells", "direction", "substrate", *ELEVATIONS)
_ALIGNED = 0.1  # of a cell: how far the cells of two rasters may be apart


class Call:
    """``prepare`` changes ``arguments``, which holds only those that the caller gave."""

    def __init__(self, name: str, signature: inspect.Signature, arguments: dict[str, Any]) -> None:
        self._name, self._parameters, self.arguments = name, signature.parameters, arguments
        first = next(iter(arguments), "")
        self._key = next((key for key in RASTERS if arguments.get(key) is not None), first)
        self._place: Place | None = None
        self._is_labelled = self._has_high_nodata = False

    def prepare(self) -> Iterator[Warning]:
        """Make each argument what the method takes, and give the warnings that they call for."""
        arguments = self.arguments
        if arguments.get("grid") is None:
            arguments.pop("grid", None)
        else:
            arguments["grid"] = as_grid(arguments["grid"])
        for name, value in arguments.items():
            if is_xarray(value, "Dataset"):
                raise InputError(f"{name} is a Dataset. Choose one of {list(value.data_vars)}.")
        has_grid = "grid" in arguments
        subject: Any = arguments.get(self._key)
        if self._key in RASTERS and is_xarray(subject):
            yield from self._take_as_plain(subject) if has_grid else self._read(Labelled(subject))
        elif self._key in RASTERS and self._key != "source" and hasattr(subject, "compute"):
            arguments[self._key] = subject.compute()
        elif isinstance(subject, (Result, Sheet)):
            self._place = getattr(subject, "_place", None)
            if self._place is None and not has_grid and (source := _place_of_sources(subject)):
                # Arithmetic leaves the cells where they are, but may have changed their unit.
                self._place = replace(source, unit=HeightUnit())
                if self._takes("z_factor"):
                    yield from doubts.of_lost_unit(source.unit)
            if self._shape and self._place and has_grid and self._takes("z_factor"):
                yield from doubts.of_unapplied_unit(self._place.unit)
            if self._shape and self._place and isinstance(subject, Result):
                # A screening: within the method, its land and terrain must be plain arrays.
                arguments[self._key] = placed(subject, replace(self._place, from_xarray=False))
        if has_grid:
            self._check_grid(arguments["grid"])
        elif self._place:
            yield from self._fill_in(self._place)
        for name, value in arguments.items():
            if name != self._key and is_xarray(value) and value.ndim >= 2:
                arguments[name] = one_band(value).values if has_grid else self._aligned(name, value)
            elif name in PLACES and "grid" in self._parameters and value is not None:
                yield from self._locate(name, value)
            elif name != self._key and self._is_turned(value):
                self._require_upright(name)
        yield from self._doubt_values()

    def finish(self, result: Any) -> Any:
        place = self._place
        if place is None:
            return result
        if "z_factor" in self.arguments and self.arguments["z_factor"] != place.unit.metres:
            place = replace(place, unit=unit_of_length(self.arguments["z_factor"]))
        if isinstance(result, Sheet):
            vars(result)["_place"] = place
        elif self._is_labelled and isinstance(result, np.ndarray):
            return place.labelled(result, None, self._key in ELEVATIONS)
        return placed(result, replace(place, from_xarray=self._is_labelled))

    @property
    def _shape(self) -> tuple[int, ...]:
        """The raster's, or the one that is asked for; empty if there is neither."""
        subject: Any = self.arguments.get(self._key)
        if self._key == "shape":
            return tuple(subject) if isinstance(subject, (tuple, list)) else ()
        if isinstance(subject, Result):
            subject = getattr(subject, "heights", None)
        with suppress(ValueError):
            shape = subject.shape if hasattr(subject, "shape") else np.shape(subject)
            return tuple(shape) if len(shape) == 2 else ()
        return ()

    def _read(self, raster: Labelled) -> Iterator[Warning]:
        self._is_labelled, self._place = True, raster.place
        if self._key in ELEVATIONS:
            raster.down = raster.unit.down
            self._has_high_nodata = any(
                (nodata > 0) != raster.down for nodata in raster.nodata if nodata
            )
            yield from doubts.of_unit(raster, self._takes("z_factor"))
            if self._takes("z_factor") and raster.unit.metres:
                self.arguments["z_factor"] = raster.unit.metres
            if self._place:
                self._place = replace(self._place, unit=replace(raster.unit, down=False))
        if self._key == "direction":  # its nodata is a code
            self.arguments[self._key] = raster.array.fillna(255).values
        else:
            self.arguments[self._key] = raster if self._key == "source" else raster[:]

    def _take_as_plain(self, array: Any) -> Iterator[Warning]:
        """With a grid, nothing that the array declares changes the numbers."""
        raster = Labelled(array)
        self.arguments[self._key] = np.asarray(one_band(array).values)
        yield from doubts.of_unread(raster, self.arguments[self._key], self._takes("z_factor"))
        if not raster.transposed:
            with suppress(InputError, ImportError):
                self._place = raster.place

    def _takes(self, name: str) -> bool:
        """Whether the function has that argument, and the caller left it out."""
        return name in self._parameters and name not in self.arguments

    def _check_grid(self, grid: Grid) -> None:
        georeference, shape = grid._georeference, self._shape
        if georeference and shape == georeference.shape:
            self._place = Place(georeference)
            self._face_north(self._place)
        elif georeference and shape and self._key != "shape":
            raise InputError(
                f"The grid was made for (rows, columns) = {georeference.shape}, but the raster "
                f"has {shape}."
            )
        elif shape and any(np.shape(s) not in ((), shape[:1]) for s in (grid.dx, grid.dy)):
            raise InputError("The grid must give one cell size, or one for each row.")

    def _fill_in(self, place: Place) -> Iterator[Warning]:
        """Give the arguments that the raster itself can."""
        # A result that has already been measured, such as a model of terrain, holds its own grid.
        if not self._shape:
            return
        if "grid" in self._parameters:
            self.arguments["grid"] = grid_on(place.georeference)
            yield from map(UnitWarning, place.georeference.distortion_warnings())
        if self._takes("z_factor") and place.unit.metres:
            self.arguments["z_factor"] = place.unit.metres
        self._face_north(place)

    def _face_north(self, place: Place) -> None:
        if self._takes("true_north"):
            middle = np.array([place.georeference.shape[::-1]]) / 2
            self.arguments["true_north"] = float(place.georeference.true_north(middle)[0])

    def _aligned(self, name: str, array: Any) -> np.ndarray:
        """The values of a second raster, which must lie on the cells of the first."""
        raster = Labelled(array)
        if self._place and raster.place:
            ours, theirs = self._place.georeference, raster.place.georeference
            corners = np.array([[0, 0], [ours.shape[1], 0], [0, ours.shape[0]]])
            apart = np.abs(ours.to_pixels(theirs.to_map(corners)) - corners).max()
            if ours.shape != theirs.shape or apart > _ALIGNED:
                raise InputError(
                    f"{name} does not lie on the cells of {self._key}. Resample it, as with "
                    ".rio.reproject_match() or .interp_like()."
                )
        elif not self._place:  # the first raster is a plain array, whose order is all there is
            raster.array = one_band(array)
        raster.down = name in ELEVATIONS and raster.unit.down
        return raster[:]

    def _locate(self, name: str, value: Any) -> Iterator[Warning]:
        if is_on_map(value):
            if self._place is None:
                raise InputError(
                    f"{name} are in map coordinates, but the raster has none. Give it as an "
                    "xarray.DataArray with coordinates, or make its grid with Grid.from_transform."
                )
            if not self._place.georeference.crs and states_crs(value):
                yield UnitWarning(
                    f"{name} have a CRS, but the raster has none, so their coordinates were taken "
                    "as they are. Give the raster its CRS, as with .rio.write_crs()."
                )
            self.arguments[name] = in_cells(self._name, name, value, self._place.georeference)
        elif not isinstance(value, str):
            self._require_upright(name)
            if self._place and getattr(value, "dtype", None) != np.dtype(bool):
                yield from doubts.of_indices(name, value, self._place.georeference)

    def _is_turned(self, value: Any) -> bool:
        """Whether it has the shape of the raster with its rows and columns swapped."""
        shape = self._place.georeference.shape if self._place else None
        return shape is not None and getattr(value, "shape", None) == shape[::-1]

    def _require_upright(self, name: str) -> None:
        if self._place and self._place.transposed:
            raise InputError(
                f"The raster is in (x, y) order, so it is not clear which way round {name} is. "
                f"Transpose the raster to (y, x), or give {name} with map coordinates."
            )

    def _doubt_values(self) -> Iterator[Warning]:
        values, relief = self.arguments.get(self._key), 0.0
        grid, z_factor = self.arguments.get("grid", UNIT_GRID), self.arguments.get("z_factor", 1)
        is_dem = self._key in ELEVATIONS
        if (is_dem or self._key == "cells") and self._shape and not isinstance(values, Result):
            values = np.asarray(values) if isinstance(values, list) else values
            if isinstance(values, np.ndarray) and values.dtype.kind in "iuf":
                limits = doubts.extremes(values)
                found = list(doubts.of_nodata(values, limits, self._key == "dem"))
                yield from () if self._screens() else found
                if self._key == "dem" and not found and z_factor > 0:
                    yield from self._doubt_extremes(values, limits, z_factor)
                relief = limits[1] - limits[0] if is_dem and not found else 0.0
        known = grid._georeference
        if not (known and (known.crs or known.unit_metres)):
            yield from doubts.of_degrees(grid, self._shape, relief * z_factor)

    def _doubt_extremes(
        self, values: np.ndarray, limits: tuple[float, float], z_factor: float
    ) -> Iterator[Warning]:
        grid = self.arguments.get("grid", UNIT_GRID)
        if self._place and "grid" not in self._parameters:
            with suppress(InputError):  # Such a function needs no cell size, so it must not fail.
                grid = grid_on(self._place.georeference)
        cell = min(grid.mean_spacing()) / z_factor
        value = doubts.altered_nodata(values, limits, cell, self._has_high_nodata)
        if value is not None and not (self._screens() and doubts.is_screened(values, value)):
            yield doubts.of_altered_nodata(value)

    def _screens(self) -> bool:
        """Whether the function itself leaves out undeclared nodata, and says so in its notes."""
        if "screen" in self._parameters:
            return bool(self.arguments.get("screen", self._parameters["screen"].default))
        return "nodata" in self.arguments or self._name == "screen_dem"


def _place_of_sources(sheet: Any) -> Place | None:
    """That of the first sheet that has one, among those from which this one is computed."""
    sources = sheet._sources if isinstance(sheet, Derived) else ()
    places = (getattr(source, "_place", None) or _place_of_sources(source) for source in sources)
    return next(filter(None, places), None)
