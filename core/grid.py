"""The one description of a grid, and the one form in which elevations are held."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from numbers import Real
from typing import Any, ClassVar, Union

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError, TooLarge, UnitWarning, require_magnitude
from .geodesy.georeference import Georeference, georeference_of
from .runtime.parallel import one_ahead, row_strips, spread
from .runtime.progress import SILENT, Progress
from .runtime.sheets import Derived, Sheet, Stored
from .runtime.tiles import Tiles
from .runtime.tilewise import Cells, tiles_of
from .text import tr

PerRow = Union[float, np.ndarray]

MOST_CELLS = 2**31 - 1

_RATIO_BITS = 36  # of the 53 in double precision: eleven digits, which is more than any survey has


class _LeftOut(float):
    """A default that can be told from the same number given."""


_NO_DY = _LeftOut(1.0)


@dataclass(frozen=True, eq=False)
class Grid:
    """The ground size and bearing of a raster's cells.

    For a north-up DEM with cells of 30 m, it is ``Grid(30, 30)``. Every length in a result is in
    the unit of ``dx`` and ``dy``, which this reference takes to be metres. Never give degrees:
    ``from_transform`` converts them. A function's ``grid`` may also be just ``30``, or ``(30, 20)``.

    Parameters
    ----------
    dx : float or numpy.ndarray, default 1
        The distance between columns, in metres. On a geographic grid, give one for each row.
    dy : float or numpy.ndarray, default 1
        The distance between rows, in metres, likewise. It is positive even where north is up.
    area : float or numpy.ndarray, optional
        The area of a cell, in m², likewise. By default it is ``dx * dy``.
    column_azimuth : float, default 90
        The bearing in which column numbers grow, in degrees clockwise from map north.
    row_azimuth : float, default 180
        The bearing in which row numbers grow.

    Examples
    --------
    >>> core.Grid(30, 30).areas(2).tolist()
    [900.0, 900.0]
    """

    dx: PerRow = 1.0
    dy: PerRow = _NO_DY
    area: PerRow | None = None
    column_azimuth: float = 90.0
    row_azimuth: float = 180.0
    # Set by ``grid_on``. It is no field, so a grid that is cropped or changed does not keep it.
    _georeference: ClassVar[Georeference | None] = None

    def __post_init__(self) -> None:
        lacks_dy = self.dy is _NO_DY
        if lacks_dy:
            object.__setattr__(self, "dy", 1.0)
        for name in ("dx", "dy") if self.area is None else ("dx", "dy", "area"):
            object.__setattr__(self, name, _as_size(getattr(self, name)))
        area = 1.0 if self.area is None else self.area
        if len({np.shape(size) for size in (self.dx, self.dy, area)} - {()}) > 1:
            raise InputError(tr("The grid must give one cell size, or one for each row."))
        if not all(isinstance(a, Real) for a in (self.column_azimuth, self.row_azimuth)):
            raise InputError("A grid's azimuths must be numbers, in degrees.")
        for size in (self.dx, self.dy, area):
            if not np.all(np.isfinite(size) & np.greater(size, 0)):
                raise InputError(tr("Cell sizes must be finite and more than zero."))
        for size in (self.dx, self.dy):
            for extreme in (np.min(size, initial=1), np.max(size, initial=1)):
                require_magnitude(tr("The cell size"), float(extreme))
        if lacks_dy and np.any(self.dx != 1):
            doubt = "Grid was given no dy, so its rows are 1 apart. For square cells, give both."
            warnings.warn(doubt, UnitWarning, stacklevel=3)

    def __repr__(self) -> str:
        sizes: dict[str, Any] = {"dx": self.dx, "dy": self.dy, "area": self.area}
        parts = [
            f"{name}=<{np.size(size)} rows, {np.min(size):.6g} to {np.max(size):.6g}>"
            if np.ndim(size)
            else f"{name}={size}"
            for name, size in sizes.items()
        ]
        parts += [f"column_azimuth={self.column_azimuth}", f"row_azimuth={self.row_azimuth}"]
        return f"Grid({', '.join(parts)})"

    @staticmethod
    def from_transform(transform: Any, shape: tuple[int, int], crs: Any = None) -> Grid:
        """The grid of a georeferenced raster, in ground metres, as the plugin measures it.

        A projection whose scale is within 0.5% of true is taken at its word. Anything else, degrees
        and Web Mercator included, is measured on the ellipsoid, row by row. With this grid, outlets
        may be in map coordinates, and results know their place.

        Parameters
        ----------
        transform : affine.Affine or sequence of float
            rasterio's ``transform``, or GDAL's six numbers: (west, dx, 0, north, 0, -dy).
        shape : (int, int)
            The raster's rows and columns.
        crs : optional
            Anything that pyproj takes for a CRS. Only "EPSG:4326" needs no pyproj. Without one,
            map units are taken as metres.

        Examples
        --------
        >>> grid = core.Grid.from_transform((1, 1 / 1200, 0, 43, 0, -1 / 1200), (1200, 1200), 4326)
        >>> [round(size, 1) for size in grid.mean_spacing()]
        [68.5, 92.6]
        """
        georeference = georeference_of(transform, shape, crs)
        grid = grid_on(georeference)
        for doubt in georeference.distortion_warnings():
            warnings.warn(doubt, UnitWarning, stacklevel=2)
        return grid

    @property
    def mirrored(self) -> bool:
        """Whether left and right on the ground are swapped in the array, as when south is up."""
        return (self.row_azimuth - self.column_azimuth) % 360 > 180

    def widths(self, rows: int) -> np.ndarray:
        """The width of the cells in each row, ``dx``, in metres.

        Parameters
        ----------
        rows : int
            The raster's number of rows.
        """
        return _per_row(self.dx, rows)

    def heights(self, rows: int) -> np.ndarray:
        """The length of the cells in each row, ``dy``, in metres. These are not elevations.

        Parameters
        ----------
        rows : int
            The raster's number of rows.
        """
        return _per_row(self.dy, rows)

    def areas(self, rows: int) -> np.ndarray:
        """The area of a cell in each row, in m².

        Parameters
        ----------
        rows : int
            The raster's number of rows.
        """
        if self.area is None:
            areas: np.ndarray = self.widths(rows) * self.heights(rows)
            return areas
        return _per_row(self.area, rows)

    def mean_spacing(self, valid: np.ndarray | None = None) -> tuple[float, float]:
        """The mean ``(dx, dy)``, in metres, for methods that need one cell size.

        Parameters
        ----------
        valid : numpy.ndarray of bool, optional
            The cells to average over. By default, all.
        """
        if np.ndim(self.dx) == np.ndim(self.dy) == 0:
            return float(self.dx), float(self.dy)
        rows = max(np.size(self.dx), np.size(self.dy)) if valid is None else len(valid)
        weights = None if valid is None else np.count_nonzero(valid, axis=1)
        return (
            float(np.average(self.widths(rows), weights=weights)),
            float(np.average(self.heights(rows), weights=weights)),
        )

    def spacing_notes(self, valid: np.ndarray) -> list[str]:
        """A list with a warning, if ``mean_spacing`` misstates some rows by more than 5%.

        Parameters
        ----------
        valid : numpy.ndarray of bool
            The cells that are used.
        """
        used = valid.any(axis=1)
        sizes = (self.widths(len(valid))[used], self.heights(len(valid))[used])
        error = max(np.abs(s / mean - 1).max() for s, mean in zip(sizes, self.mean_spacing(valid)))
        if error <= 0.05:
            return []
        return [
            tr(
                "Cell sizes differ from their mean by up to {percent:.0f}%, and this method uses "
                "the mean, so its distances are approximate. Use a narrower tile of latitude, "
                "or reproject the raster."
            ).format(percent=100 * error)
        ]

    def crop(self, rows: slice) -> Grid:
        """The grid of a part of the raster.

        Parameters
        ----------
        rows : slice
            The rows that the part holds.
        """

        def cut(size: PerRow) -> PerRow:
            return size[rows] if isinstance(size, np.ndarray) and size.ndim else size

        area = None if self.area is None else cut(self.area)
        return Grid(cut(self.dx), cut(self.dy), area, self.column_azimuth, self.row_azimuth)


def _as_size(size: Any) -> PerRow:
    """A number as it is, and a list as an array."""
    if isinstance(size, Real):
        return size  # type: ignore[return-value]
    try:
        sizes = np.asarray(size)
    except ValueError:
        sizes = np.empty((0, 0))
    if sizes.ndim > 1 or sizes.dtype.kind not in "iuf":
        raise InputError(tr("The grid must give one cell size, or one for each row."))
    return sizes if sizes.ndim else float(sizes)


UNIT_GRID = Grid()


def grid_on(georeference: Georeference) -> Grid:
    grid = Grid(*georeference.cell_sizes(), *georeference.azimuths)
    vars(grid)["_georeference"] = georeference
    return grid


def as_grid(grid: Any) -> Grid:
    """From a grid, the side of a square cell, or (dx, dy)."""
    if isinstance(grid, Grid):
        return grid
    is_pair = isinstance(grid, (tuple, list, np.ndarray)) and np.array(grid, object).shape == (2,)
    sides = tuple(grid) if is_pair else (grid, grid)
    if not all(isinstance(side, Real) and not isinstance(side, bool) for side in sides):
        raise InputError(
            "grid must be a Grid, a cell size in metres, or (dx, dy). For an affine transform, use "
            "Grid.from_transform."
        )
    return Grid(*map(float, sides))


def mean_cell_area(grid: Grid, heights: Cells) -> float:
    """Of the cells that are not NaN, in m²."""
    areas = grid.areas(heights.shape[0])
    if np.ptp(areas) == 0:
        return float(areas[0])
    return float(np.average(areas, weights=np.count_nonzero(~np.isnan(heights), axis=1)))


def in_cell_widths(grid: Grid) -> Grid:
    """Cells of the same shape, the widest of which is 1 wide, whatever the unit of length.

    Equal distances and slopes are common on a grid. Compare them on this one, or the rounding of
    the unit would decide between them.
    """
    width = np.max(grid.dx)
    dx, dy = unit_free_ratio(grid.dx, width), unit_free_ratio(grid.dy, width)
    return Grid(dx, dy, None, grid.column_azimuth, grid.row_azimuth)


def unit_free_ratio(size: PerRow, unit: PerRow) -> Any:
    """``size / unit`` without its last few digits, so that it is the same in any unit.

    >>> float(unit_free_ratio(3 * 0.1, 0.1))
    3.0
    """
    fraction, exponent = np.frexp(np.divide(size, unit, dtype=float))
    return np.ldexp(np.rint(np.ldexp(fraction, _RATIO_BITS)), exponent - _RATIO_BITS)


def _per_row(size: PerRow, rows: int) -> np.ndarray:
    if np.ndim(size) and np.shape(size) != (rows,):
        raise InputError(tr("The grid must give one cell size, or one for each row."))
    return np.full(rows, size, dtype=np.float64)


def exact_float_type(dtype: np.dtype) -> type:
    """float32 if it holds every value of ``dtype``, or else float64."""
    return np.float32 if np.can_cast(dtype, np.float32) else np.float64


def as_heights(dem: ArrayLike) -> np.ndarray:
    """``dem`` as a C-ordered float array with NaN for nodata, copied only if it must be.

    Masked and infinite cells become NaN. Never write to the result.
    """
    dem = dem.compute() if hasattr(dem, "compute") else dem  # or Dask would drop a mask
    values = np.asarray(dem)
    if values.ndim != 2 or values.size == 0 or values.dtype.kind not in "biuf":
        raise InputError(tr("Elevations must be a two-dimensional array of real numbers."))
    require_indexable(values.size)
    heights = _finite_floats(values)
    if isinstance(dem, np.ma.MaskedArray):
        heights = np.where(dem.mask, heights.dtype.type(np.nan), heights)
    return heights


def require_indexable(cells: int) -> None:
    if cells > MOST_CELLS:
        raise TooLarge(tr("A grid in memory may have at most 2,147,483,647 cells."))


def as_heights_or_sheet(dem: ArrayLike) -> Cells:
    """``as_heights``, for the methods that also work tile by tile. A sheet stays on disk."""
    if not isinstance(dem, Sheet):
        return as_heights(dem)
    is_ready = isinstance(dem, (Stored, _Heights)) and dem.dtype.kind == "f"
    return dem if is_ready else _Heights(_finite_floats, (dem,))


class _Heights(Derived):
    """A sheet that has been through ``as_heights_or_sheet``, and so holds floats and no infinity."""


def _finite_floats(values: np.ndarray) -> np.ndarray:
    heights: np.ndarray = np.ascontiguousarray(values, exact_float_type(values.dtype))
    flat = heights.ravel()
    if any(spread(lambda part: np.isinf(flat[part]).any(), row_strips(flat.size, 1))):
        return np.where(np.isinf(heights), heights.dtype.type(np.nan), heights)
    return heights


def load_sheet(
    source: Any, tiles: Tiles, *, nodata: float | None = None, progress: Progress = SILENT
) -> Sheet:
    """Copy a DEM to disk a few rows at a time, so that it can be worked on tile by tile.

    Parameters
    ----------
    source : array_like
        The elevations: anything with a ``shape`` whose slices of rows are arrays, such as a memory
        map, Zarr or xarray. NaN, infinite and masked cells are nodata.
    tiles : Tiles
        The scratch space, whose ``with`` block must be open.
    nodata : float, optional
        A value that marks nodata too. A Zarr's fill value does not, unless it is given here.
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    Sheet
        The elevations as floats, with NaN for nodata. Pass it where an array would go.

    References
    ----------
    Barnes, R. (2016). Parallel Priority-Flood depression filling for trillion cell digital
    elevation models on desktops or clusters. Computers & Geosciences 96, 56–68.

    Examples
    --------
    >>> with core.Tiles(rows=2) as tiles:
    ...     sheet = core.load_sheet(np.array([[1, -9999]] * 4), tiles, nodata=-9999)
    ...     sheet[0].tolist()
    [1.0, nan]
    """
    if len(getattr(source, "shape", ())) != 2:
        raise InputError(tr("Elevations must be a two-dimensional array of real numbers."))

    def read(rows: slice) -> np.ndarray:
        values = as_heights(source[rows])
        if nodata is None:
            return values
        return np.where(values == values.dtype.type(nodata), values.dtype.type(np.nan), values)

    sheet = Stored(tiles, source.shape, as_heights(source[0:1]).dtype)
    spans = [tile.rows for tile in tiles_of(sheet)]
    for rows, values in zip(spans, one_ahead(read, spans)):
        sheet[rows] = values
        progress.update(rows.stop / len(sheet))
    return sheet


def require_values(heights: Cells) -> None:
    middle = heights[len(heights) // 2, heights.shape[1] // 2]
    if np.isnan(middle) and np.isnan(np.fmin.reduce(heights, axis=None)):
        raise InputError(tr("Every cell is nodata. Check the band and the nodata value."))


def require_relief(heights: Cells) -> None:
    """Raise ``InputError`` for a grid that is empty or level, on which no measure is defined."""
    lowest, highest = np.fmin.reduce(heights, axis=None), np.fmax.reduce(heights, axis=None)
    if np.isnan(lowest):
        raise InputError(tr("Every cell is nodata. Check the band and the nodata value."))
    if lowest == highest:
        raise InputError(
            tr(
                "Every cell has the same elevation, so there is no relief to measure. Check the "
                "band."
            )
        )


def bounding_window(valid: np.ndarray) -> tuple[slice, slice]:
    """The smallest window that holds every true cell; there must be one."""
    rows, columns = np.flatnonzero(valid.any(axis=1)), np.flatnonzero(valid.any(axis=0))
    return slice(int(rows[0]), int(rows[-1]) + 1), slice(int(columns[0]), int(columns[-1]) + 1)
