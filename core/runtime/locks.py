"""Locks on files, which the system releases when their process dies, however it dies."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Callable

_POLL_SECONDS = 0.05


def try_lock(file: IO[bytes]) -> bool:
    """Lock ``file`` until it is closed, unless another holds it.

    Raises ``OSError`` on a file system that has no locks.
    """
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


@contextmanager
def turn_at(target: Path, waiting: Callable[[], None]) -> Iterator[None]:
    """Keep other runs from changing ``target`` during the block.

    ``waiting`` is called again and again while another run has its turn, and may raise.
    """
    path = target.with_name(f".{target.name}.lock")
    while (file := _locked(path)) is None:
        waiting()
        time.sleep(_POLL_SECONDS)
    try:
        yield
    finally:
        # Elsewhere it must be removed while it is still locked, but Windows keeps an open file.
        if sys.platform == "win32":
            file.close()
        with suppress(OSError):
            path.unlink()
        file.close()


def _locked(path: Path) -> IO[bytes] | None:
    file: IO[bytes]
    try:
        file = path.open("ab")
    except PermissionError:
        if not path.exists():
            raise
        file = path.open("rb")  # Another user made it.
    try:
        # The last holder may have removed the file since it was opened here.
        if try_lock(file) and os.path.samestat(os.fstat(file.fileno()), path.stat()):
            return file
    except FileNotFoundError:
        pass
    except OSError:  # There are no locks here, so SQLite's own are all that can be had.
        return file
    file.close()
    return None
