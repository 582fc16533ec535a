"""Puts one finished output in place of the old one, in a way that can be undone."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr
from ..layers import containers, sidecars


class FileSwap:
    """The old files wait in the folder ``aside``, which must be on the same disk.

    ``inputs`` stay, though one may share a header or a world file with the target.
    """

    def __init__(self, written: list[Path], target: Path, aside: Path, inputs: set[Path]) -> None:
        self._inputs = inputs - {target}
        self._written, self._target, self._aside = written, target, aside
        self._moved: list[tuple[Path, Path]] = []

    def apply(self) -> None:
        written = [file for file in self._written if not self._is_shared(file)]
        places = [self._target.with_name(file.name) for file in written]
        for shared in self._inputs.intersection(places):
            message = tr("{name} would replace {other}, which an input needs. Choose another name.")
            raise InputError(message.format(name=self._target.name, other=shared.name))
        for old in [*sidecars.old_files(self._target), *places]:
            if old not in self._inputs and (old.is_file() or old.is_symlink()):
                self._move(old, self._aside / old.name)
        for file, place in zip(written, places):
            self._move(file, place)

    def undo(self) -> None:
        while self._moved:
            origin, place = self._moved[-1]
            os.replace(place, origin)
            self._moved.pop()

    def _move(self, origin: Path, place: Path) -> None:
        os.replace(origin, place)
        self._moved.append((origin, place))

    def _is_shared(self, file: Path) -> bool:
        """Whether a neighbour of the same name has this .prj already."""
        theirs = self._target.with_name(file.name)
        owner = sidecars.other_user_of_prj(self._target) if file.suffix == ".prj" else None
        if owner is None or not theirs.exists():
            return False
        if not sidecars.same_crs(file, theirs):
            message = tr("{name} would change the CRS of {other}. Choose another name.")
            raise InputError(message.format(name=self._target.name, other=owner.name))
        return True


class TableSwap:
    """Changes one table, and not the file, which is large and may be open in QGIS."""

    def __init__(self, staged: Path, target: Path, aside: Path) -> None:
        self._staged, self._target, self._backup = staged, target, aside / target.name
        self._table, self._is_raster = next(iter(containers.tables(staged).items()))
        self._old: list[tuple[str, bool]] = []
        self._begun = False

    def apply(self) -> None:
        containers.require_writable(self._target)
        self._require_room()
        for name, is_raster in containers.tables(self._target).items():
            if name.lower() == self._table.lower():
                containers.copy_table(self._target, name, is_raster, self._backup)
                self._old.append((name, is_raster))
        self._begun = True
        containers.drop_table(self._target, self._table)
        containers.copy_table(self._staged, self._table, self._is_raster, self._target)

    def undo(self) -> None:
        if self._begun:
            containers.drop_table(self._target, self._table)
            for name, is_raster in self._old:
                containers.copy_table(self._backup, name, is_raster, self._target)
            self._begun = False

    def _require_room(self) -> None:
        """A table that is put back lacks the user's own indexes, so never start what cannot end."""
        trial = self._backup.with_name("room")
        try:
            with trial.open("wb") as stream:
                stream.seek(self._target.stat().st_size)
                for _ in range(2):  # the table, and SQLite's journal
                    with self._staged.open("rb") as table:
                        shutil.copyfileobj(table, stream)
        finally:
            trial.unlink(missing_ok=True)
