"""Scratch folders that do not outlive their run, even one that is terminated or killed."""

from __future__ import annotations

import os
import platform
import secrets
import shutil
import signal
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .locks import try_lock

# This file holds the name of the computer that made the folder, and is locked while it is in use.
OWNER_FILE = ".fractal-terrain-run"
# Another computer's lock may not show here, so its folder must also have lain untouched this long.
_IDLE_SECONDS = 7 * 24 * 3600

_in_use: set[ScratchFolder] = set()
_postponing = False
_postponed = False


class ScratchFolder:
    """A new folder in ``parent``, which is removed if the process gets SIGTERM.

    Python lets only the main thread handle signals, as in ``qgis_process`` and in scripts. What
    is left otherwise is found by ``abandoned``.
    """

    def __init__(self, parent: Path, prefix: str, *, private: bool = False) -> None:
        self.path, self._process = parent / f"{prefix}{secrets.token_hex(4)}", os.getpid()
        # On Windows, a file that is moved out of a private folder stays private.
        self.path.mkdir(0o700 if private else 0o777)
        try:
            self._owner = (self.path / OWNER_FILE).open("wb", buffering=0)
        except OSError:
            self.path.rmdir()
            raise
        _in_use.add(self)
        _handle_sigterm()
        # Without a lock the file stays empty, and the folder is taken for another computer's.
        with suppress(OSError):
            if try_lock(self._owner):
                self._owner.write(_host())

    def remove(self) -> None:
        if self._process == os.getpid():  # A forked child does not own its parent's folders.
            self._owner.close()
            remove_folder(self.path)
        self._forget()

    def keep(self) -> None:
        """Leave the folder for good, as an ordinary one."""
        self._owner.close()
        with suppress(OSError):
            (self.path / OWNER_FILE).unlink()
        self._forget()

    def _forget(self) -> None:
        _in_use.discard(self)
        if not _in_use and _on_main_thread() and signal.getsignal(signal.SIGTERM) is _terminate:
            signal.signal(signal.SIGTERM, signal.SIG_DFL)


def abandoned(folders: Iterable[Path]) -> list[Path]:
    """Those of ``folders`` that are scratch folders, and whose run has died."""
    found = []
    with suppress(OSError):
        found = [folder for folder in folders if _is_abandoned(folder)]
    return found


def remove_folder(folder: Path) -> None:
    """It is renamed first, so that threads which are still at work can add no more files."""
    with suppress(OSError):
        folder = folder.rename(folder.with_name(f"{folder.name}~"))
    shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def postponing_sigterm() -> Iterator[None]:
    """For a short step that must not stop halfway. A SIGTERM takes effect when the block ends."""
    global _postponing
    if not _on_main_thread():
        yield
        return
    _postponing = True
    try:
        yield
    finally:
        _postponing = False
        if _postponed:
            _terminate()


def _is_abandoned(folder: Path) -> bool:
    with suppress(OSError), (folder / OWNER_FILE).open("r+b", buffering=0) as owner:
        # An empty file is not locked here, or the run that is just making it could not.
        is_local = owner.read() == _host()
        if not is_local and time.time() - folder.stat().st_mtime < _IDLE_SECONDS:
            return False
        owner.seek(0)
        return try_lock(owner)
    return False


def _handle_sigterm() -> None:
    """A program that has a handler of its own keeps it."""
    if _on_main_thread() and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
        signal.signal(signal.SIGTERM, _terminate)


def _terminate(*_: object) -> None:
    global _postponed
    if _postponing:
        _postponed = True
        return
    for folder in list(_in_use):
        folder.remove()
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.raise_signal(signal.SIGTERM)
    # The first process of a container is not ended by a signal that it does not handle.
    os._exit(128 + signal.SIGTERM)


def _host() -> bytes:
    return f"{platform.node()}\n".encode()


def _on_main_thread() -> bool:
    return threading.get_ident() == threading.main_thread().ident
