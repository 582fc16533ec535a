"""The scratch space and the workers of a computation that does not fit in memory."""

from __future__ import annotations

import itertools
import shutil
import tempfile
import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, Callable, NamedTuple, TypeVar

from ..errors import Cancelled, InputError
from ..text import tr
from .cluster import connect, spread_on_cluster
from .memory import GIGABYTE, available_memory
from .parallel import spread, thread_count
from .progress import SILENT, Progress
from .scratch import ScratchFolder, abandoned, remove_folder

Item = TypeVar("Item")
Result = TypeVar("Result")

_PREFIX = "fractal-terrain-tiles-"
_BYTES_PER_CELL = 64  # the most that a task holds for each cell of its tile
_SHARE_OF_MEMORY = 0.6  # the rest is for the seams and the results
_MOST_CELLS, _FEW_CELLS = 1 << 23, 1 << 21
_ROW_MULTIPLES = (256, 128, 64, 32, 16, 2)  # so that a tile is whole blocks of a GeoTIFF


class Tile(NamedTuple):
    """A run of whole ``rows``. Its ``window`` adds a halo: rows of its neighbours that it only reads."""

    number: int
    rows: slice
    window: slice

    @property
    def own(self) -> slice:
        """Its rows, counted from the top of its window."""
        return slice(self.rows.start - self.window.start, self.rows.stop - self.window.start)


@contextmanager
def writing_scratch(folder: str | Path) -> Iterator[None]:
    """The system names no file when a disk is full."""
    try:
        yield
    except OSError as error:
        message = tr("The scratch files in {folder} could not be written ({cause}).")
        raise InputError(message.format(folder=folder, cause=error.strerror or error)) from None


def remove_dead_tiles(parent: Path, within: str = "") -> None:
    """Remove the scratch files of killed runs from ``parent``, or its folders that match ``within``."""
    for folder in abandoned(parent.glob(f"{within}{_PREFIX}*")):
        remove_folder(folder)


class Tiles:
    """The scratch space and the workers for a DEM that does not fit in memory.

    Use it in a ``with`` block, and load the DEM with ``load_sheet``. The work then goes tile by
    tile, where a tile is a run of whole rows. Sheets can be read until the block ends.

    Parameters
    ----------
    folder : str or pathlib.Path, optional
        Scratch files go in a new folder here, which is removed at the end of the block. By default
        it is the system's temporary folder.
    rows : int, optional
        The number of rows in a tile, from 2 up. By default, as many as the free memory allows.
    scheduler : str, optional
        The address of a Dask scheduler, whose workers then do the tiles. They must all see
        ``folder`` by the same path.
    progress : Progress, optional
        It can cancel any work on the sheets.

    Examples
    --------
    >>> with core.Tiles(rows=2) as tiles:
    ...     float(core.load_sheet(np.eye(6), tiles).max())
    1.0
    """

    def __init__(
        self,
        folder: str | Path | None = None,
        *,
        rows: int | None = None,
        scheduler: str | None = None,
        progress: Progress = SILENT,
    ) -> None:
        if rows is not None and rows < 2:
            raise InputError(tr("A tile must have at least two rows."))
        self._parent, self._rows, self._scheduler = folder, rows, scheduler
        self._progress, self._client = progress.quiet(), None
        self._budget = _SHARE_OF_MEMORY * available_memory() / _BYTES_PER_CELL
        self._threads = max(min(thread_count(), int(self._budget // _FEW_CELLS)), 1)
        self._cells = int(max(min(self._budget / self._threads, _MOST_CELLS), 1 << 16))
        self._folder: Path | None = None
        self._cleanup = ExitStack()
        self._names, self._idle, self._running = itertools.count(), threading.Condition(), 0

    def __enter__(self) -> Tiles:
        parent = Path(self._parent or tempfile.gettempdir()).resolve()
        remove_dead_tiles(parent)
        with ExitStack() as stack:
            with writing_scratch(parent):
                scratch = ScratchFolder(parent, _PREFIX, private=True)
            stack.callback(scratch.remove)
            stack.callback(self._stop_tasks)
            self._folder = scratch.path
            if self._scheduler:
                self._client = stack.enter_context(connect(self._scheduler, self._progress))
                self._require_shared(scratch.path)
            self._cleanup = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def _stop_tasks(self) -> None:
        with self._idle:
            self._folder = None
            self._idle.wait_for(lambda: not self._running)  # Windows keeps an open file

    def __getstate__(self) -> dict[str, Any]:
        """A worker needs only the size of the tiles, and whether the block is open."""
        return {"_rows": self._rows, "_cells": self._cells, "_folder": self._folder}

    def _require_shared(self, folder: Path) -> None:
        if not all(self._each(lambda _: folder.is_dir(), range(8))):
            message = tr(
                "The cluster's workers cannot see {folder}. Put the temporary folder on storage "
                "that they all share, under one path."
            )
            raise InputError(message.format(folder=folder.parent))

    def rows_per_tile(self, columns: int) -> int:
        """The number of rows in each tile of a sheet.

        Parameters
        ----------
        columns : int
            The sheet's number of columns.
        """
        most = self._cells // columns
        return self._rows or next(
            (most - most % step for step in _ROW_MULTIPLES if most >= step), 2
        )

    def _new_path(self, size: float) -> Path:
        self.require_disk(size)
        return self._open_folder() / str(next(self._names))

    def require_disk(self, needed: float) -> None:
        """Raise ``InputError`` unless there is room in the scratch folder.

        Parameters
        ----------
        needed : float
            The number of bytes that are still to be written.
        """
        folder = self._open_folder()
        if needed > (free := shutil.disk_usage(folder).free):
            message = tr(
                "Working tile by tile needs about {needed:,.1f} GB in {folder}, and {free:,.1f} GB "
                "is free there. Make room, or choose another temporary folder."
            )
            sizes = {"needed": needed / GIGABYTE, "free": free / GIGABYTE}
            raise InputError(message.format(folder=folder.parent, **sizes))

    def _open_folder(self) -> Path:
        if self._folder is None:
            raise InputError(tr("Sheets can be used only within the with block of their Tiles."))
        return self._folder

    def _each(
        self,
        task: Callable[[Item], Result],
        items: Sequence[Item],
        progress: Progress = SILENT,
        task_bytes: float = 0,
    ) -> list[Result]:
        """A task may be run twice, so none changes what it reads.

        ``task_bytes`` is for tasks that need more memory than a tile does.
        """

        def cancelled() -> bool:
            self._progress.check()
            progress.check()
            return False

        watched = Progress(progress.update, cancelled)

        def counted(item: Item) -> Result:
            with self._idle:
                if self._folder is None:
                    raise Cancelled
                self._running += 1
            try:
                return task(item)
            finally:
                with self._idle:
                    self._running -= 1
                    self._idle.notify_all()

        self._open_folder()
        if self._client is not None and items:
            return spread_on_cluster(self._client, task, items, watched)
        fitting = self._budget * _BYTES_PER_CELL // max(task_bytes, 1)
        threads = int(max(min(self._threads, fitting), 1))
        return spread(counted, items, watched, most_threads=threads)
