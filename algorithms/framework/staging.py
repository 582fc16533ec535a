"""Holds outputs beside their targets until the run has succeeded, then commits all or none."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable
from contextlib import ExitStack, closing, suppress
from functools import partial
from pathlib import Path
from typing import Callable

from ...core import Progress
from ...core.errors import InputError
from ...core.runtime.locks import turn_at
from ...core.runtime.scratch import (
    OWNER_FILE,
    ScratchFolder,
    abandoned,
    postponing_sigterm,
    remove_folder,
)
from ...core.text import tr
from ..layers import containers
from ..layers.table_transaction import TableTransaction
from .destinations import Place
from .swaps import FileSwap, link_sidecars

_PREFIX = ".partial-"
_OLD = "previous version"


class _Staged:
    """One output in its scratch folder. ``target`` is the file itself, and never a link to it."""

    def __init__(self, place: Place) -> None:
        self.place, self.target = place, Path(os.path.realpath(place.path))
        self.scratch = ScratchFolder(self.target.parent, _PREFIX)
        self.aside = self.scratch.path / _OLD
        # The name is the target's, for its sidecars. The suffix that was given chooses the format.
        self.file = self.scratch.path / (self.target.stem + Path(place.path).suffix)

    def written(self) -> dict[Path, Path]:
        """Each new file, and where it is to go."""
        return {
            file: self.target if file == self.file else self.target.with_name(file.name)
            for file in sorted(self.scratch.path.iterdir())
            if file.name not in (_OLD, OWNER_FILE)
        }

    def joins_a_container(self) -> bool:
        return bool(self.place.table) and containers.is_container(self.target)


class Staging:
    """``read`` is what the run reads, ``progress`` only cancels, and ``tell`` logs a sentence."""

    def __init__(
        self, read: Iterable[Place], progress: Progress, tell: Callable[[str], None]
    ) -> None:
        self._inputs = {Path(os.path.realpath(place.path)) for place in read}
        self._progress, self._tell = progress, tell
        self._staged: dict[Place, _Staged] = {}
        self._swept: set[Path] = set()
        self._waited_for: set[Path] = set()
        self._tables: dict[Path, dict[str, bool]] = {}

    def reserve(self, place: Place) -> str:
        """The path to write for ``place``. Refused if what is there now cannot be replaced."""
        if place not in self._staged:
            target = Path(os.path.realpath(place.path))
            if target.is_dir():
                raise InputError(
                    tr("{path} is a folder. Name a file to write.").format(path=place.path)
                )
            target.parent.mkdir(parents=True, exist_ok=True)
            self._sweep(target.parent)
            self._staged[place] = staged = _Staged(place)
            staged.aside.mkdir()
            self._require_replaceable(staged)
        return str(self._staged[place].file)

    def tables_beside(self, place: Place) -> dict[str, bool]:
        """What its file held when it was reserved: each table's name, and whether it is a raster."""
        return dict(self._tables.get(Path(os.path.realpath(place.path)), {}))

    def commit(self) -> None:
        by_target: dict[Path, list[_Staged]] = {}
        for staged in self._staged.values():
            for file in staged.written():
                _require_whole(file)
            if staged.written():
                by_target.setdefault(staged.target, []).append(staged)
        files: list[_Staged] = []
        transactions: dict[Path, TableTransaction] = {}
        with ExitStack() as stack:
            # Every run takes its locks in this order, so no two can wait for each other.
            for target, (first, *others) in sorted(by_target.items()):
                try:
                    if first.place.table:
                        stack.enter_context(turn_at(target, partial(self._wait, target)))
                    if first.joins_a_container():
                        transactions[target] = self._copy_tables(stack, [first, *others], target)
                    else:
                        self._gather_tables(others, first.file)
                        files.append(first)
                except (OSError, InputError) as error:
                    stack.close()
                    raise self._give_up(target, error, [], []) from None
            self._progress.check()
            with postponing_sigterm():
                self._make_final(files, transactions, stack.close)

    def discard(self) -> None:
        for staged in self._staged.values():
            staged.scratch.remove()

    def _make_final(
        self,
        files: list[_Staged],
        transactions: dict[Path, TableTransaction],
        release: Callable[[], None],
    ) -> None:
        """Tables come last, because a renaming can be undone and a commit cannot."""
        places = {staged: list(staged.written().values()) for staged in files}
        swaps: list[FileSwap] = []
        committed: list[Path] = []
        try:
            for staged in files:
                target = staged.target
                swaps.append(self._swap(staged))
                swaps[-1].apply()
            for target, transaction in transactions.items():
                transaction.commit()
                committed.append(target)
        except BaseException as error:
            release()
            raise self._give_up(target, error, swaps, committed) from None
        for staged in files:
            if os.path.islink(staged.place.path):
                link_sidecars(Path(staged.place.path), staged.target, places[staged])

    def _copy_tables(self, stack: ExitStack, tables: list[_Staged], into: Path) -> TableTransaction:
        """Not yet committed. It is closed with ``stack``."""
        transaction = TableTransaction(into, [staged.file for staged in tables])
        stack.enter_context(closing(transaction))
        transaction.begin(partial(self._wait, into))
        transaction.copy(self._progress)
        return transaction

    def _gather_tables(self, tables: list[_Staged], into: Path) -> None:
        """A new container is given all its tables before it appears."""
        if tables:
            with ExitStack() as stack:
                self._copy_tables(stack, tables, into).commit()

    def _swap(self, staged: _Staged) -> FileSwap:
        return FileSwap(staged.written(), staged.target, staged.aside, self._inputs)

    def _wait(self, target: Path) -> None:
        self._progress.check()
        if target not in self._waited_for:
            self._waited_for.add(target)
            message = tr("Waiting for another run or program to finish writing {name}.")
            self._tell(message.format(name=target.name))

    def _require_replaceable(self, staged: _Staged) -> None:
        target = staged.target
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(tr("{path} is read-only. Choose another name.").format(path=target))
        if staged.joins_a_container():
            waiting = partial(self._wait, target)
            with turn_at(target, waiting):
                with closing(TableTransaction(target)) as trial:
                    trial.begin(waiting)
                self._tables[target] = containers.tables(target)
            return
        containers.require_no_other_sheets(target)
        try:
            self._swap(staged).rehearse()
        except FileNotFoundError:
            pass  # Another run is replacing it at this moment.
        except OSError as error:
            raise InputError(_unreplaceable(target, error)) from None

    def _sweep(self, folder: Path) -> None:
        """Remove what killed runs left in ``folder``, but never an old output."""
        if folder in self._swept:
            return
        self._swept.add(folder)
        for dead in abandoned(folder.glob(f"{_PREFIX}*")):
            old = [file for file in dead.glob(f"{_OLD}/*") if not _is_in_place(file, folder)]
            if not old:
                remove_folder(dead)
                continue
            with suppress(OSError):
                (dead / OWNER_FILE).unlink()
            message = tr(
                "A run was killed while it replaced {name}. The old files are in {folder}."
            )
            self._tell(message.format(name=old[0].name, folder=_made_visible(dead, old[0].name)))

    def _give_up(
        self, target: Path, error: BaseException, swaps: list[FileSwap], committed: list[Path]
    ) -> InputError:
        """Put the old outputs back, and keep the new ones where the user can find them."""
        outcome = tr("No output was changed. The finished results are kept in: {folders}")
        if committed:
            outcome = tr("Only {names} changed. The finished results are kept in: {folders}")
        for swap in reversed(swaps):
            try:
                swap.undo()
            except OSError:
                outcome = tr(
                    "Not every old output could be put back. Those, and the finished results, "
                    "are kept in: {folders}"
                )
        kept = []
        for place, staged in list(self._staged.items()):
            if staged.written() or any(staged.aside.iterdir()):
                self._staged.pop(place).scratch.keep()
                kept.append(str(_made_visible(staged.scratch.path, staged.target.name)))
        names = ", ".join(path.name for path in committed)
        outcome = outcome.format(folders=", ".join(kept), names=names)
        return InputError(f"{_unreplaceable(target, error)} {outcome}")


def _unreplaceable(target: Path, error: BaseException) -> str:
    if isinstance(error, InputError):
        return str(error)
    if getattr(error, "errno", None) in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
        return tr("There is no room on the disk for {path}.").format(path=target)
    return tr(
        "{path} cannot be replaced ({cause}). If it is open in QGIS or another program, close "
        "it there, or choose another name."
    ).format(path=target, cause=getattr(error, "strerror", None) or repr(error))


def _is_in_place(old: Path, folder: Path) -> bool:
    """Whether ``old`` is only a second name for a file in ``folder``."""
    with suppress(OSError):
        return old.samefile(folder / old.name)
    return False


def _made_visible(folder: Path, name: str) -> Path:
    visible = folder.with_name(folder.name.replace(_PREFIX, f"{name}-kept-"))
    with suppress(OSError):
        (folder / _OLD).rmdir()
    with suppress(OSError):
        return folder.rename(visible)
    return folder


def _require_whole(file: Path) -> None:
    """Many drivers ignore a failed write. A file that ran out of room cannot take one byte more."""
    for part in file.iterdir() if file.is_dir() else [file]:
        try:
            with part.open("r+b", buffering=0) as stream:
                size = stream.seek(0, os.SEEK_END)
                stream.write(b"\0")
                stream.truncate(size)
        except OSError as error:
            message = tr("{name} could not be written in full ({cause}). No output was changed.")
            raise InputError(message.format(name=part.name, cause=error.strerror)) from None
