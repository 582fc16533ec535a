"""What a result's report needs of the call that made it: the grid, the options and the DEM."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Grid, InputError, Result, Screening, Sheet
from ...core.grid import as_heights_or_sheet
from ...core.library.labelled import Labelled, is_xarray, one_band
from ...core.library.recording import cells_of
from ...core.results.origin import Origin, checksum
from ...core.screening.screen import screen_dem

_AGAIN = "Compute it again with the function in fractal_terrain.core."


class Inputs:
    """``subject`` goes under the title. ``dem`` stands in for one that the result no longer holds."""

    def __init__(self, result: Result, subject: str, dem: Any) -> None:
        self._dem, self.subject = dem, subject
        self.origin = result._origin or Origin()
        self.unit = "cell widths" if self.origin.in_cells else "m"
        # What the report should say of its inputs, besides the result's own notes.
        self.warnings = list(self.origin.warnings)
        self.caveats: list[str] = []

    @property
    def options(self) -> dict[str, Any]:
        return self._recorded().options or {}

    @property
    def grid(self) -> Grid:
        # A result within another, such as the conditioning of some basins, knows its grid too.
        return (self.origin if self.origin.call else self._recorded()).grid

    @property
    def z_factor(self) -> float:
        return float(self.options["z_factor"])

    def argument(self, name: str) -> Any:
        """A large argument of the call, as it was then."""
        origin, is_dem = self._recorded(), name in ("dem", "screening")
        if is_dem and self._dem is not None:
            value, fault = (
                self._given_dem(name),
                "dem is not the DEM that this result was made from.",
            )
        elif name in origin.inputs:
            value = origin.inputs[name]
            fault = f"The {name} of this result has been changed since. {_AGAIN}"
        else:
            cure = "Give it as dem=." if is_dem else _AGAIN
            raise InputError(
                f"A result that was pickled or copied no longer holds its {name}. {cure}"
            )
        cells, recorded = cells_of(value), origin.checksums.get(name)
        if isinstance(cells, Sheet):
            cells._workspace._open_folder()  # It refuses once the sheet's files are gone.
        if recorded and (cells is None or checksum(cells) != recorded):
            raise InputError(fault)
        return value

    def heights(self) -> Any:
        """The elevations that the method worked on, with NaN for nodata."""
        dem = self.argument("dem")
        if isinstance(dem, Screening):
            self.warnings += [
                dem.note(kind) for kind in ("marker", "collar", "sea") if dem.counts[kind]
            ]
            self.warnings += dem.doubts
            return dem._land()
        heights = as_heights_or_sheet(dem)
        if self.options.get("screen"):
            return screen_dem(heights, z_factor=self.z_factor).terrain()
        return heights

    def of(self, earlier: Result) -> Inputs:
        """The inputs of a result that this one was made from."""
        return Inputs(earlier, self.subject, self._dem)

    def _recorded(self) -> Origin:
        if self.origin.options is None:
            raise InputError(f"This result does not record its grid and options. {_AGAIN}")
        return self.origin

    def _given_dem(self, name: str) -> Any:
        """Read as the function read it: with a grid, it took a DataArray as a plain array."""
        dem = self._dem
        if is_xarray(dem):
            plain, raster = np.asarray(one_band(dem).values), Labelled(dem)
            raster.down = raster.unit.down
            return plain if checksum(plain) == self.origin.checksums.get(name) else raster[:]
        return dem if isinstance(dem, Screening) else as_heights_or_sheet(dem)
