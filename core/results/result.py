"""The base class of every public result."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from typing import Any, ClassVar, cast

import numpy as np

from ..errors import InputError
from ..extras import optional
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells
from .origin import Origin
from .place import Place
from .summary import brief, summary_row

Table = dict[str, Any]

# Grids of these names are in the DEM's own unit, which must go with them to the next function.
_IN_UNIT_OF_DEM = frozenset(
    ("dem", "elevation", "filled", "given", "heights", "twin", "alluvium", "change", "snapshots")
)


class Result:
    """What every result offers, besides its own attributes. It prints as a few lines.

    A result knows its place on the map if its DEM was an ``xarray.DataArray`` with coordinates, or
    its grid came from ``Grid.from_transform``.

    Examples
    --------
    >>> core.fit_power_law([1, 2, 4], [3, 12, 48])  # doctest: +ELLIPSIS
    <PowerLaw: slope=2, intercept=...
    """

    # A subclass that is a table names its columns, or else overrides ``_table``. One that has a
    # table within it may name that attribute instead.
    _columns: ClassVar[tuple[str, ...]] = ()
    _rows_from: ClassVar[str] = ""
    _place: Place | None = None
    _origin: Origin | None = None

    def __init_subclass__(cls) -> None:
        # ``dataclass`` writes its own repr for any class that does not itself have one.
        if "__repr__" not in vars(cls):
            cls.__repr__ = Result.__repr__  # type: ignore[method-assign]

    def __repr__(self) -> str:
        return brief(self)

    @property
    def crs(self) -> str | None:
        """The CRS of the DEM, as WKT, or None if it is not known."""
        return self._place.georeference.crs if self._place else None

    def to_frame(self, summary: bool = False) -> Any:
        """The result as a ``pandas.DataFrame``.

        Parameters
        ----------
        summary : bool, default False
            Give one row of the result's single numbers and notes, even if it is a table.

        Returns
        -------
        pandas.DataFrame
            A row for each basin, lake, link, lag or the like, in the units of the attributes.
            A result that is no such table gives its summary.
        """
        table = None if summary else self._table()
        return optional("pandas").DataFrame(table or [summary_row(self)])

    def to_xarray(self, name: str | None = None) -> Any:
        """The result's grids, with the DEM's coordinates and CRS.

        Parameters
        ----------
        name : str, optional
            The attribute that holds the grid, such as "filled". By default, all such attributes.

        Returns
        -------
        xarray.DataArray or xarray.Dataset
            The one grid, or all of them. A ``Sheet`` is loaded into memory.
        """
        place = self._place_of_grids()
        if place is None:
            raise InputError(
                "This result does not know where it is. Give the DEM as an xarray.DataArray with "
                "coordinates, or make its grid with Grid.from_transform."
            )
        grids = dict(self._grids(place.georeference.shape))
        if not grids or (name is not None and name not in grids):
            names = ", ".join(grids) or "none"
            raise InputError(f"Name a grid on the DEM's cells. {type(self).__name__} has: {names}.")
        arrays = {
            key: place.labelled(grids[key], key, key in _IN_UNIT_OF_DEM)
            for key in ([name] if name else grids)
        }
        return arrays[name] if name else optional("xarray").Dataset(arrays)

    def _table(self) -> Table:
        if self._rows_from:
            inner: Result = getattr(self, self._rows_from)
            return inner._table()
        return {name: getattr(self, name) for name in self._columns}

    def _grids(self, shape: tuple[int, int]) -> Iterator[tuple[str, Any]]:
        for name in vars(self):
            cells = None if name.startswith("_") else getattr(self, name)
            if isinstance(cells, (np.ndarray, Sheet)) and cells.shape[-2:] == shape and cells.size:
                yield name, cells

    def _place_of_grids(self) -> Place | None:
        """A result with a ``window`` holds only that part of the DEM, and so do those within it."""
        window = getattr(self, "window", None)
        return self._place.crop(window) if self._place and window else self._place

    def _as_given(self, elevations: Cells) -> Cells:
        """A DataArray if the DEM was one, so that the next function can read its grid and unit."""
        place = self._place
        if place and place.from_xarray:
            return cast(Cells, place.labelled(elevations, None, True))
        if place and isinstance(elevations, Sheet):
            vars(elevations)["_place"] = place
        return elevations

    def _to_map(self, pixels: np.ndarray) -> np.ndarray:
        """The map (x, y) of each (column, row). They stay as they are if the place is not known."""
        return self._place.georeference.to_map(pixels) if self._place else pixels.astype(float)


def placed(value: Any, place: Place) -> Any:
    """A copy of a result that knows its place, as do those within it. Arrays are not copied."""
    if isinstance(value, tuple) and value and isinstance(value[0], Result):
        return tuple(placed(item, place) for item in value)
    if not isinstance(value, Result):
        return value
    result = copy.copy(value)
    attributes = vars(result)
    attributes["_place"] = place
    within = result._place_of_grids() or place
    attributes.update({name: placed(item, within) for name, item in attributes.items()})
    return result
