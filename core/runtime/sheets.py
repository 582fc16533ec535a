"""Grids that stay on disk, and slice and compute like arrays."""

from __future__ import annotations

import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property, partial
from pathlib import Path
from typing import IO, Any, Callable, TypeVar

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from ..errors import InputError
from ..text import tr
from .memory import require_memory
from .parallel import row_strips
from .progress import SILENT, Progress
from .tiles import Tile, Tiles, writing_scratch

Item = TypeVar("Item")
Result = TypeVar("Result")
Window = tuple[slice, slice]

_CELLS_AT_ONCE = 1 << 23


class Sheet(NDArrayOperatorsMixin):
    """A grid that stays on disk, and that slices and computes much like an array.

    ``load_sheet`` makes one, and a function that is given one returns its grids as sheets. A slice,
    a pair of index arrays or a sheet of booleans as an index gives an array. So does
    ``numpy.asarray``, which loads all of it if that fits in memory.

    Arithmetic, comparisons and ``numpy.where`` give sheets, which are computed as they are read.
    ``sheet += 1`` makes a new sheet too. NumPy's ``out`` and most of its other functions are
    refused. Slices of a sheet from ``load_sheet`` can be assigned to, which also changes what is
    later read from sheets made of it.

    Attributes
    ----------
    shape : tuple of int
        The number of rows and of columns.
    dtype : numpy.dtype
        The type of its values.
    ndim : int
        Always 2.
    size : int
        The number of cells.

    Examples
    --------
    >>> with core.Tiles(rows=2) as tiles:
    ...     sheet = core.load_sheet(np.eye(4), tiles)
    ...     (10 * sheet)[1, :3].tolist()
    [0.0, 10.0, 0.0]
    """

    ndim = 2
    shape: tuple[int, int]
    dtype: np.dtype
    _workspace: Tiles

    @property
    def size(self) -> int:
        return self.shape[0] * self.shape[1]

    def __len__(self) -> int:
        return self.shape[0]

    def __bool__(self) -> bool:
        raise ValueError(tr("A whole sheet is neither true nor false. Use its method any()."))

    def __setitem__(self, key: Any, values: Any) -> None:
        raise TypeError(tr("This sheet is computed as it is read, so it cannot be assigned to."))

    def _not_in_place(self, _: Any) -> Any:
        """Python then takes ``a += b`` for ``a = a + b``."""
        return NotImplemented

    __iadd__ = __isub__ = __imul__ = __itruediv__ = __ifloordiv__ = __imod__ = _not_in_place
    __ipow__ = __iand__ = __ior__ = __ixor__ = __ilshift__ = __irshift__ = _not_in_place

    def __array__(self, dtype: Any = None, copy: Any = None) -> np.ndarray:
        return np.asarray(self[:], dtype)

    def __getitem__(self, key: Any) -> np.ndarray:
        self._workspace._open_folder()
        if isinstance(key, Sheet):
            require_alike(self, [key])
            if key.dtype != bool:
                raise _unsupported(tr("this kind of index"))
            return np.concatenate(self._each(lambda b: self[b.rows][key[b.rows]], self._tiles()))
        keys = key if isinstance(key, tuple) else (key, slice(None))
        places = [np.asarray(index) for index in keys if not isinstance(index, slice)]
        whole_numbers = all(place.dtype.kind in "iu" or not place.size for place in places)
        if len(keys) != 2 or not whole_numbers or (len(places) == 1 and places[0].ndim):
            raise _unsupported(tr("this kind of index"))
        if len(places) == 2:
            rows, columns = np.broadcast_arrays(*places)
            rows, columns = rows.astype(np.int64), columns.astype(np.int64)
            if np.any(
                (rows < 0) | (rows >= len(self)) | (columns < 0) | (columns >= self.shape[1])
            ):
                raise IndexError(key)
            return self._at(rows.ravel(), columns.ravel()).reshape(rows.shape)[()]
        spans = [range(side)[index] for index, side in zip(keys, self.shape)]
        down, across = (s if isinstance(s, range) else range(s, s + 1) for s in spans)
        return self._sliced(down, across)[
            tuple(slice(None) if isinstance(span, range) else 0 for span in spans)
        ]

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if "out" in options:
            raise _unsupported(tr("writing a result in place"))
        is_cell_by_cell = ufunc.signature is None and ufunc.nout == 1
        if method == "__call__" and is_cell_by_cell and not options:
            return Derived(ufunc, inputs)
        if method == "reduce" and ufunc in (np.fmin, np.fmax) and options == {"axis": None}:
            return self._reduced(ufunc.reduce, ufunc.reduce, None)
        return NotImplemented

    def __array_function__(self, function: Any, _: Any, inputs: Any, options: Any) -> Any:
        if function is np.where and len(inputs) == 3:
            return Derived(np.where, inputs)
        if function is np.count_nonzero and not options.get("keepdims"):
            axis = options.get("axis", inputs[1] if len(inputs) > 1 else None)
            return self._reduced(np.count_nonzero, partial(np.sum, dtype=np.int64), axis)
        if function is np.flatnonzero:
            columns = np.int64(self.shape[1])
            return np.concatenate(
                self._each(
                    lambda b: np.flatnonzero(self[b.rows]) + b.rows.start * columns, self._tiles()
                )
            )
        # Anything else would load the whole grid unasked.
        raise _unsupported(f"numpy.{function.__name__}")

    def any(self, axis: int | None = None) -> Any:
        """Whether any cell is true.

        Parameters
        ----------
        axis : int, optional
            0 gives an answer for each column, and 1 for each row.
        """
        return self._reduced(np.any, np.any, axis)

    def min(self) -> Any:
        """The lowest value, or NaN if any cell is nodata."""
        return self._reduced(np.min, np.min, None)

    def max(self) -> Any:
        """The highest value, or NaN if any cell is nodata."""
        return self._reduced(np.max, np.max, None)

    def astype(self, dtype: Any, copy: bool = True) -> Sheet:
        """A sheet of another type.

        Parameters
        ----------
        dtype : numpy.dtype
            That type.
        copy : bool, default True
            It has no effect, and is there to match NumPy.
        """
        return Derived(partial(np.asarray, dtype=dtype), (self,))

    def ravel(self) -> _Flat:
        """A view to be indexed by flat indices: row × number of columns + column."""
        return _Flat(self)

    def _read(self, rows: slice, columns: slice) -> np.ndarray:
        raise NotImplementedError

    def _at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        def from_window(row: np.ndarray, column: np.ndarray) -> np.ndarray:
            top, left = row.min(), column.min()
            window = self._read(slice(top, row.max() + 1), slice(left, column.max() + 1))
            picked: np.ndarray = window[row - top, column - left]
            return picked

        return self._by_tile(from_window, rows, columns)

    def _by_tile(
        self, pick: Callable[..., np.ndarray], rows: np.ndarray, columns: np.ndarray
    ) -> np.ndarray:
        values, tile = (
            np.empty(rows.size, self.dtype),
            rows // self._workspace.rows_per_tile(self.shape[1]),
        )
        order = np.argsort(tile, kind="stable")
        for part in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1) if rows.size else ():
            values[part] = pick(rows[part], columns[part])
        return values

    def _sliced(self, down: range, across: range) -> np.ndarray:
        shape = len(down), len(across)
        if not all(shape):
            return np.empty(shape, self.dtype)
        step = self._workspace.rows_per_tile(self.shape[1])
        if shape[0] * shape[1] > 2 * step * self.shape[1]:
            require_memory(shape[0] * shape[1] * self.dtype.itemsize, shape)

        def part(rows: range) -> np.ndarray:
            window = (slice(min(r[0], r[-1]), max(r[0], r[-1]) + 1) for r in (rows, across))
            return self._read(*window)[:: down.step, :: across.step]

        if down.step == across.step == 1 and shape[0] * shape[1] <= 2 * step * self.shape[1]:
            return part(down)
        values, count = np.empty(shape, self.dtype), 1 if abs(down.step) > 4 else max(step // 4, 1)
        for start in range(0, shape[0], count):
            values[start : start + count] = part(down[start : start + count])
        return values

    def _reduced(
        self, first: Callable[..., Any], then: Callable[..., Any], axis: int | None
    ) -> Any:
        axis = None if axis is None else range(self.ndim)[axis]
        parts = self._each(lambda tile: first(self[tile.rows], axis=axis), self._tiles())
        return np.concatenate(parts) if axis == 1 else then(np.array(parts), axis=0)

    def _tiles(self, halo: int = 0) -> list[Tile]:
        """Cut the sheet into tiles. None has a single row, which would lie on two seams."""
        rows = len(self)
        starts = list(range(0, max(rows - 1, 1), self._workspace.rows_per_tile(self.shape[1])))
        return [
            Tile(number, slice(top, bottom), slice(max(top - halo, 0), min(bottom + halo, rows)))
            for number, (top, bottom) in enumerate(zip(starts, [*starts[1:], rows]))
        ]

    def _each(
        self, task: Callable[[Item], Result], items: Sequence[Item], progress: Progress = SILENT
    ) -> list[Result]:
        return self._workspace._each(task, items, progress)


class _Flat:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet

    def __getitem__(self, cells: Any) -> np.ndarray:
        if isinstance(cells, slice):
            cells = np.arange(*cells.indices(self._sheet.size), dtype=np.int64)
        return self._sheet[np.divmod(cells, self._sheet.shape[1])]


class Stored(Sheet):
    """A sheet in a scratch file of raw rows. The file is removed when nothing refers to it."""

    def __init__(self, tiles: Tiles, shape: Sequence[int], dtype: Any) -> None:
        self._workspace, self.shape, self.dtype = (
            tiles,
            (int(shape[0]), int(shape[1])),
            np.dtype(dtype),
        )
        self._row_bytes = self.shape[1] * self.dtype.itemsize
        self._path = tiles._new_path(self.shape[0] * self._row_bytes)
        with _writing(self._path, "wb") as file:
            file.truncate(self.shape[0] * self._row_bytes)
        weakref.finalize(self, _remove, self._path)

    def __setitem__(self, key: Any, values: Any) -> None:
        self._workspace._open_folder()
        keys = key if isinstance(key, tuple) else (key, slice(None))
        if len(keys) != 2 or not all(isinstance(k, (slice, int, np.integer)) for k in keys):
            raise _unsupported(tr("this kind of index"))
        _require_unmasked([values])
        spans = [range(side)[index] for index, side in zip(keys, self.shape)]
        shape = [len(span) for span in spans if isinstance(span, range)]
        down, across = (s if isinstance(s, range) else range(s, s + 1) for s in spans)
        block = np.broadcast_to(np.asarray(values, self.dtype), shape)
        block = block.reshape(len(down), len(across))
        if down.step == 1 and across == range(self.shape[1]):
            # Whole rows are written a few at a time, since ``values`` may be a single number.
            for part in row_strips(*block.shape, _CELLS_AT_ONCE):
                self.write_rows(down[part].start, block[part])
            return
        for row, new in zip(down, block):
            line = self[row : row + 1]
            line[0, keys[1]] = new if isinstance(keys[1], slice) else new[0]
            self.write_rows(row, line)

    def write_rows(self, top: int, values: np.ndarray) -> None:
        """Store whole rows, from the row ``top`` on."""
        with _writing(self._path, "r+b") as file:
            file.seek(int(top) * self._row_bytes)
            file.write(np.ascontiguousarray(values, self.dtype).ravel().view(np.uint8).data)

    def mapped(self, rows: slice | None = None) -> np.ndarray:
        """Read from disk only where it is touched.

        Some ``rows`` may be written to, which never reaches the file. The whole may not, since the
        system would have to promise that much memory.
        """
        top, bottom, _ = (rows or slice(None)).indices(len(self))
        shape = bottom - top, self.shape[1]
        if not all(shape):
            return np.empty(shape, self.dtype)
        mode: Any = "c" if rows else "r"
        return np.asarray(np.memmap(self._path, self.dtype, mode, top * self._row_bytes, shape))

    def _read(self, rows: slice, columns: slice) -> np.ndarray:
        values = np.empty((rows.stop - rows.start, columns.stop - columns.start), self.dtype)
        whole = values.shape[1] == self.shape[1]
        start = int(rows.start) * self._row_bytes + int(columns.start) * self.dtype.itemsize
        with self._path.open("rb", buffering=-1 if whole else 0) as file:
            for index, run in enumerate([values.ravel()] if whole else values):
                file.seek(start + index * self._row_bytes)
                if file.readinto(run.view(np.uint8).data) != run.nbytes:  # type: ignore[attr-defined]
                    raise OSError(f"{self._path} is incomplete")
        return values

    def _at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return self._by_tile(lambda row, column: self.mapped()[row, column], rows, columns)


class Derived(Sheet):
    """A sheet that is computed as it is read, as ``function`` of the same window of each source.

    The window is first widened by ``halo`` cells. Sources that are not sheets are broadcast. If
    ``placed``, the window's slices are the function's first argument.
    """

    def __init__(
        self,
        function: Callable[..., np.ndarray],
        sources: Sequence[Any],
        halo: int = 0,
        placed: bool = False,
        like: Sheet | None = None,
    ) -> None:
        like = next(s for s in sources if isinstance(s, Sheet)) if like is None else like
        require_alike(like, sources)
        _require_unmasked(sources)
        self._workspace, self.shape = like._workspace, like.shape
        self._function, self._sources, self._halo, self._placed = function, sources, halo, placed

    @cached_property
    def dtype(self) -> np.dtype:  # type: ignore[override]
        return self._read(slice(0, 1), slice(0, 1)).dtype

    def _read(self, rows: slice, columns: slice) -> np.ndarray:
        window = tuple(
            slice(max(side.start - self._halo, 0), min(side.stop + self._halo, size))
            for side, size in zip((rows, columns), self.shape)
        )
        parts = self._parts(lambda sheet: sheet._read(*window), window)
        values = self._function(window, *parts) if self._placed else self._function(*parts)
        down, across = (
            slice(side.start - outer.start, side.stop - outer.start)
            for side, outer in zip((rows, columns), window)
        )
        return np.ascontiguousarray(values[down, across])

    def _at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        if self._halo or self._placed:
            return super()._at(rows, columns)
        return self._function(*self._parts(lambda s: s._at(rows, columns), (rows, columns)))

    def _parts(self, read: Callable[[Sheet], np.ndarray], key: Any) -> list[Any]:
        def part(source: Any) -> Any:
            if isinstance(source, Sheet):
                return read(source)
            return np.broadcast_to(source, self.shape)[key] if np.ndim(source) else source

        return list(map(part, self._sources))


class Cropped(Sheet):
    """A window of another sheet."""

    def __init__(self, source: Sheet, window: Window) -> None:
        down, across = (range(size)[side] for side, size in zip(window, source.shape))
        self._workspace, self.shape, self.dtype = (
            source._workspace,
            (len(down), len(across)),
            source.dtype,
        )
        self._source, self._top, self._left = source, down.start, across.start

    def _read(self, rows: slice, columns: slice) -> np.ndarray:
        return self._source._read(
            slice(rows.start + self._top, rows.stop + self._top),
            slice(columns.start + self._left, columns.stop + self._left),
        )

    def _at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return self._source._at(rows + self._top, columns + self._left)


class Padded(Sheet):
    """Another sheet within a border, one cell wide, of one ``value``."""

    def __init__(self, source: Sheet, value: float) -> None:
        self._workspace, self.dtype = source._workspace, source.dtype
        self.shape = source.shape[0] + 2, source.shape[1] + 2
        self._source, self._value = source, value

    def _read(self, rows: slice, columns: slice) -> np.ndarray:
        values = np.full(
            (rows.stop - rows.start, columns.stop - columns.start), self._value, self.dtype
        )
        top, left = max(rows.start - 1, 0), max(columns.start - 1, 0)
        inner = self._source[top : rows.stop - 1, left : columns.stop - 1]
        values[top + 1 - rows.start :, left + 1 - columns.start :][
            : inner.shape[0], : inner.shape[1]
        ] = inner
        return values


class TileStore:
    """Scratch files for the arrays that each tile keeps from one pass to the next."""

    def __init__(self, like: Sheet) -> None:
        self._stem = like._workspace._new_path(0)
        weakref.finalize(self, _clear_store, self._stem)

    def put(self, number: int, *arrays: np.ndarray) -> None:
        with _writing(Path(f"{self._stem}-{number}"), "wb") as file:
            for array in (np.array(len(arrays)), *arrays):
                np.save(file, array)

    def get(self, number: int) -> list[np.ndarray]:
        with open(f"{self._stem}-{number}", "rb") as file:
            return [np.load(file) for _ in range(np.load(file))]


def require_alike(like: Sheet | np.ndarray, others: Sequence[Any]) -> None:
    if any(isinstance(other, Sheet) and other.shape != like.shape for other in others):
        raise InputError(tr("Sheets of different shapes cannot be combined."))


def _require_unmasked(operands: Sequence[Any]) -> None:
    if any(isinstance(item, np.ma.MaskedArray) and np.ma.is_masked(item) for item in operands):
        raise TypeError(
            tr("A sheet has no mask. Fill the masked array first, with NaN for nodata.")
        )


def _unsupported(what: str) -> TypeError:
    message = tr("A sheet stays on disk, and does not support {what}. Slice it to get an array.")
    return TypeError(message.format(what=what))


@contextmanager
def _writing(path: Path, mode: str) -> Iterator[IO[bytes]]:
    with writing_scratch(path.parents[1]), path.open(mode) as file:
        yield file


def _clear_store(stem: Path) -> None:
    with suppress(OSError):
        for path in list(stem.parent.glob(f"{stem.name}-*")):
            _remove(path)


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
