"""Holds output files beside their targets until the whole run has succeeded."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr

# Left in place, these would lend the old file's statistics, overviews or index to the new one.
_APPENDED_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_REPLACED_SIDECARS = {".shp": (".prj", ".qix", ".cpg", ".sbn", ".sbx"), ".asc": (".prj",)}


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def reserve(self, target: str) -> str:
        """The path to write in place of ``target``. It has the same name, for its sidecars."""
        path = Path(target).absolute()
        if path not in self._folders:
            if path.is_dir():
                raise InputError(tr("{path} is a folder. Name a file to write.").format(path=path))
            path.parent.mkdir(parents=True, exist_ok=True)
            self._folders[path] = Path(tempfile.mkdtemp(prefix=".partial-", dir=path.parent))
        return str(self._folders[path] / path.name)

    def commit(self) -> None:
        for target, folder in self._folders.items():
            written = list(folder.iterdir())
            if not written:
                continue
            for file in written:
                os.replace(file, target.with_name(file.name))
            stale = {target.name + ending for ending in _APPENDED_SIDECARS}
            stale |= {target.stem + e for e in _REPLACED_SIDECARS.get(target.suffix.lower(), ())}
            for name in stale - {file.name for file in written}:
                target.with_name(name).unlink(missing_ok=True)

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
