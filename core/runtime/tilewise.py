"""Steps that are the same on an array and on a sheet, so that a method is written once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable, TypeVar, Union, overload

import numpy as np

from .parallel import row_strips, spread
from .progress import SILENT, Progress
from .sheets import Cropped, Derived, Sheet, Stored, Window
from .tiles import Tile

Item = TypeVar("Item")
Result = TypeVar("Result")

# A grid in memory or on disk. What both can do is the interface of ``Sheet``, and this module.
Cells = Union[np.ndarray, Sheet]


def map_overlap(function: Callable[..., np.ndarray], *sources: Cells, halo: int = 0) -> Cells:
    """Apply ``function`` to the sources. On sheets it is computed tile by tile, as it is read.

    No cell of its result may depend on one that is over ``halo`` cells away.
    """
    if any(isinstance(source, Sheet) for source in sources):
        return Derived(function, sources, halo)
    return function(*sources)


def map_tasks(
    like: Cells,
    task: Callable[[Item], Result],
    items: Sequence[Item],
    progress: Progress = SILENT,
    task_bytes: float = 0,
) -> list[Result]:
    """Return ``[task(item) for item in items]``, computed by the threads or cluster of ``like``.

    ``task_bytes`` is for tasks that need more memory than a tile does.
    """
    if isinstance(like, Sheet):
        return like._workspace._each(task, items, progress, task_bytes)
    return spread(task, items, progress)


def tiles_of(cells: Cells, halo: int = 0) -> list[Tile]:
    """Cut a sheet into its tiles, or an array into runs of rows that stand in for them."""
    if isinstance(cells, Sheet):
        return cells._tiles(halo)
    return [
        Tile(number, rows, slice(max(rows.start - halo, 0), min(rows.stop + halo, len(cells))))
        for number, rows in enumerate(row_strips(*cells.shape))
    ]


def map_tiles(
    task: Callable[..., Result], *sources: Cells, halo: int = 0, progress: Progress = SILENT
) -> list[Result]:
    """Return ``task(tile, *windows)`` for each tile, given that tile's window of each source."""
    return map_tasks(
        sources[0],
        lambda tile: task(tile, *(source[tile.window] for source in sources)),
        tiles_of(sources[0], halo),
        progress,
    )


@overload
def empty_like(like: Sheet, dtype: Any) -> Stored: ...
@overload
def empty_like(like: np.ndarray, dtype: Any) -> np.ndarray: ...
def empty_like(like: Cells, dtype: Any) -> Cells:
    """A new grid of the same shape and kind. A sheet must then be filled in whole rows."""
    if isinstance(like, Sheet):
        return Stored(like._workspace, like.shape, dtype)
    return np.empty(like.shape, dtype)


def empty_beside(like: Cells, shape: tuple[int, int], dtype: Any) -> Cells:
    """``empty_like``, for a grid of another shape."""
    if isinstance(like, Sheet):
        return Stored(like._workspace, shape, dtype)
    return np.empty(shape, dtype)


def scratch_column(like: Sheet, rows: int, dtype: Any) -> Stored:
    """A table of one column in the scratch space of ``like``, to be filled by ``write_rows``."""
    return Stored(like._workspace, (rows, 1), dtype)


def cells_per_tile(sheet: Sheet) -> int:
    """The most cells that one task should hold in memory."""
    return sheet._workspace._cells


def zeros_like(like: Cells, dtype: Any) -> Cells:
    if isinstance(like, Sheet):
        return Derived(lambda w: np.zeros([s.stop - s.start for s in w], dtype), (), 0, True, like)
    return np.zeros(like.shape, dtype)


@overload
def persist(cells: Sheet, progress: Progress = ...) -> Stored: ...
@overload
def persist(cells: np.ndarray, progress: Progress = ...) -> np.ndarray: ...
def persist(cells: Cells, progress: Progress = SILENT) -> Cells:
    """Compute a sheet now and store it, so that it is not computed again at each reading."""
    if isinstance(cells, Stored) or not isinstance(cells, Sheet):
        return cells
    store = empty_like(cells, cells.dtype)
    map_tiles(lambda tile, values: store.__setitem__(tile.rows, values), cells, progress=progress)
    return store


def in_memory(cells: Cells) -> np.ndarray:
    """Marks where code that takes both kinds hands over to code that takes arrays alone."""
    if isinstance(cells, Sheet):
        raise TypeError("This step would load a whole sheet.")
    return cells


def memory_mapped(cells: Cells, rows: slice | None = None) -> np.ndarray:
    """For a kernel that touches few cells of an array or a persisted sheet, or of those ``rows``."""
    if isinstance(cells, Stored):
        return cells.mapped(rows)
    return in_memory(cells)[rows or slice(None)]


@overload
def crop(cells: Sheet, window: Window) -> Cells: ...
@overload
def crop(cells: np.ndarray, window: Window) -> np.ndarray: ...
def crop(cells: Cells, window: Window) -> Cells:
    """A window of a sheet is loaded only if it is no larger than a tile."""
    if not isinstance(cells, Sheet):
        return cells[window]
    part = Cropped(cells, window)
    if part.shape == cells.shape:
        return cells
    return cells[window] if fits_a_tile(cells, window) else part


def fits_a_tile(sheet: Sheet, window: Window) -> bool:
    most = sheet._workspace.rows_per_tile(sheet.shape[1]) * sheet.shape[1]
    return Cropped(sheet, window).size <= most


def assigned(target: Cells, where: Cells, values: Any) -> Cells:
    """Put ``values`` at ``where``, a mask or sorted flat indices. An array is changed in place."""
    if not isinstance(target, Sheet):
        target[where if where.ndim == 2 else np.divmod(where, target.shape[1])] = values
        return target
    if where.ndim == 2:
        return np.where(where, target.dtype.type(values), target)
    values, width = np.broadcast_to(values, where.shape), np.int64(target.shape[1])

    def put(window: Window, cells: np.ndarray) -> np.ndarray:
        part = slice(*np.searchsorted(where, [window[0].start * width, window[0].stop * width]))
        row, column = np.divmod(where[part], width)
        inside = (column >= window[1].start) & (column < window[1].stop)
        cells = cells.copy()
        cells[row[inside] - window[0].start, column[inside] - window[1].start] = values[part][
            inside
        ]
        return cells

    return Derived(put, (target,), placed=True)


def union_of(masks: Sequence[tuple[Window, np.ndarray]], like: Cells) -> Cells:
    """True on each mask, which covers its own window of ``like``."""

    def paint(window: Window) -> np.ndarray:
        cells = np.zeros([side.stop - side.start for side in window], bool)
        for place, mask in masks:
            spans = [(max(a.start, b.start), min(a.stop, b.stop)) for a, b in zip(window, place)]
            if all(start < stop for start, stop in spans):
                ours, theirs = (
                    tuple(
                        slice(a - side.start, b - side.start) for (a, b), side in zip(spans, frame)
                    )
                    for frame in (window, place)
                )
                cells[ours] |= mask[theirs]
        return cells

    if isinstance(like, Sheet):
        return persist(Derived(paint, (), placed=True, like=like))
    return paint((slice(0, len(like)), slice(0, like.shape[1])))


def every_nth(mask: Cells, step: int) -> np.ndarray:
    """``np.flatnonzero(mask)[::step]``, without holding them all."""
    counts = map_tiles(lambda _, cells: int(np.count_nonzero(cells)), mask)
    before = np.cumsum([0, *counts], dtype=np.int64)
    width = np.int64(mask.shape[1])
    return np.concatenate(
        map_tiles(
            lambda tile, cells: np.flatnonzero(cells)[-before[tile.number] % step :: step]
            + tile.rows.start * width,
            mask,
        )
    )


def block_reduce(
    cells: Cells, ufunc: np.ufunc, rows: np.ndarray, columns: np.ndarray
) -> np.ndarray:
    """Reduce each block of cells to one value. The blocks begin at those ``rows`` and ``columns``."""
    narrow = map_tiles(lambda _, values: ufunc.reduceat(values, columns, axis=1), cells)
    return ufunc.reduceat(np.concatenate(narrow), rows, axis=0)


def sample_lines(cells: Cells, most: int) -> list[np.ndarray]:
    """At most ``most`` evenly spaced rows, and as many columns, which are turned to be rows."""
    rows, columns = cells.shape
    return [cells[:: 1 + rows // most], cells[:, :: 1 + columns // most].T]
