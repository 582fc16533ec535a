"""Holds outputs beside their targets until the run has succeeded, then commits all or none."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr
from ...ui.folders import new_folder
from ..layers import containers
from .destinations import Place
from .swaps import FileSwap, TableSwap

_OLD = "previous version"
_LARGE_TABLE = 1 << 20


class Staging:
    def __init__(self, read: Iterable[Place] = ()) -> None:
        self._inputs = {Path(place.path).absolute() for place in read}
        self._folders: dict[Place, Path] = {}

    def reserve(self, place: Place) -> str:
        """The path to write for ``place``. It has the same name, for its sidecars.

        Refused if what is there now cannot be replaced.
        """
        target = Path(place.path).absolute()
        if place not in self._folders:
            if target.is_dir():
                raise InputError(
                    tr("{path} is a folder. Name a file to write.").format(path=target)
                )
            target.parent.mkdir(parents=True, exist_ok=True)
            self._folders[place] = new_folder(target.parent, ".partial-")
            (self._folders[place] / _OLD).mkdir()
            self._require_replaceable(place)
        return str(self._folders[place] / target.name)

    def commit(self) -> None:
        places = [place for place in self._folders if self._written(place)]
        for place in places:
            for file in self._written(place):
                _require_whole(file)
        # Tables last, because a rename is the surer thing to undo.
        places.sort(key=lambda place: bool(place.table))
        swaps: list[FileSwap | TableSwap] = []
        for place in places:
            try:
                swaps.append(self._swap(place))
                swaps[-1].apply()
            except BaseException as error:
                raise self._give_up(place, error, swaps) from None

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def _written(self, place: Place) -> list[Path]:
        return sorted(path for path in self._folders[place].iterdir() if path.name != _OLD)

    def _swap(self, place: Place) -> FileSwap | TableSwap:
        target, folder = Path(place.path).absolute(), self._folders[place]
        staged = folder / target.name
        if place.table and containers.is_container(target):
            # Copying a large table takes longer than making it. Windows may not free the file.
            is_large = os.name != "nt" and staged.stat().st_size > _LARGE_TABLE
            if not (is_large and containers.holds_only(target, place.table)):
                return TableSwap(staged, target, folder / _OLD)
        return FileSwap(self._written(place), target, folder / _OLD, self._inputs)

    def _require_replaceable(self, place: Place) -> None:
        target = Path(place.path).absolute()
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(tr("{path} is read-only. Choose another name.").format(path=target))
        if place.table and containers.is_container(target):
            containers.require_writable(target)
            return
        containers.require_no_other_sheets(target)
        # No test but the move itself tells whether Windows will allow it.
        trial = FileSwap([], target, self._folders[place] / _OLD, self._inputs)
        try:
            trial.apply()
        except OSError as error:
            raise InputError(_unreplaceable(place, error)) from None
        finally:
            try:
                trial.undo()
            except OSError as error:
                raise self._give_up(place, error, [trial]) from None

    def _give_up(
        self, place: Place, error: BaseException, swaps: list[FileSwap | TableSwap]
    ) -> InputError:
        """Put the old outputs back, and keep the new ones where the user can find them."""
        outcome = tr("No output was changed. The finished results are kept in: {folders}")
        for swap in reversed(swaps):
            try:
                swap.undo()
            except (OSError, InputError):
                outcome = tr(
                    "Not every old output could be put back. Those, and the finished results, "
                    "are kept in: {folders}"
                )
        kept = [
            _made_visible(self._folders.pop(other), Path(other.path).name)
            for other, folder in list(self._folders.items())
            if any(path.is_file() for path in folder.rglob("*"))
        ]
        folders = ", ".join(map(str, kept))
        return InputError(f"{_unreplaceable(place, error)} {outcome.format(folders=folders)}")


def _unreplaceable(place: Place, error: BaseException) -> str:
    if isinstance(error, InputError):
        return str(error)
    if getattr(error, "errno", None) in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
        return tr("There is no room on the disk for {path}.").format(path=place.path)
    return tr(
        "{path} cannot be replaced ({cause}). If it is open in QGIS or another program, close "
        "it there, or choose another name."
    ).format(path=place.path, cause=getattr(error, "strerror", None) or repr(error))


def _made_visible(folder: Path, name: str) -> Path:
    visible = folder.with_name(folder.name.replace(".partial", f"{name}-kept"))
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
