"""Keeps compiled kernels on disk, one file for each, and treats any fault in one as a miss.

Numba's own cache has an index that two processes can spoil, does not notice a change in a called
kernel, and lies in the plugin's folder, which QGIS deletes at each upgrade.
"""

from __future__ import annotations

import functools
import hashlib
import os
import re
import secrets
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

_CORE = Path(__file__).resolve().parents[1]
_RELATIVE_IMPORT = re.compile(r"^ *from (\.+)([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_CHECKSUM_BYTES = hashlib.sha256().digest_size
# Another installation's entries may still be in use, so those go only when they have lain idle.
_IDLE_SECONDS = 90 * 24 * 3600


class KernelCache:
    """What a Numba dispatcher asks for a signature before it compiles, and tells afterwards.

    A file is named ``installation-module-sources-kernel-signature.nbc``. It holds a checksum, and
    then the signature and the compiled code as Numba serialises them.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        source = Path(function.__code__.co_filename).resolve()
        self._module = f"{_installation()}-{source.parent.name}.{source.stem}"
        self._sources = f"{self._module}-{source_hash(source)}"
        self._kernel = f"{self._sources}-{function.__name__}"
        self.cache_path = str(cache_folders()[0])

    def load_overload(self, signature: Any, context: Any) -> Any:
        """The compiled code, or None if it must be compiled."""
        from numba import cloudpickle
        from numba.core.compiler import CompileResult

        context.refresh()
        name = self._file_name(signature, context.codegen())
        for folder in cache_folders():
            # Whatever is wrong with a file, compiling again is the cure.
            with suppress(Exception):
                content = (folder / name).read_bytes()
                checksum, payload = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
                if checksum != _checksum(name, payload):
                    continue
                saved_signature, code = cloudpickle.loads(payload)
                if saved_signature != signature:
                    continue
                with suppress(OSError):
                    os.utime(folder / name)
                return CompileResult._rebuild(context, *code)
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        """A run goes on without its cache if there is nowhere to write one."""
        from numba import cloudpickle

        # Such code holds addresses in this process's memory.
        if compiled.library.has_dynamic_globals:
            return
        name = self._file_name(signature, compiled.codegen)
        payload = cloudpickle.dumps((signature, compiled._reduce()))
        for folder in cache_folders():
            with suppress(OSError):
                _write_whole(folder / name, _checksum(name, payload) + payload)
                self._prune(folder)
                return

    def _file_name(self, signature: Any, codegen: Any) -> str:
        """Machines with different processors may share a home folder."""
        return f"{self._kernel}-{_short_hash(repr((signature, codegen.magic_tuple())))}.nbc"

    def _prune(self, folder: Path) -> None:
        """Remove what this module's earlier sources left, and what nothing has used for long."""
        for path in folder.glob("*.nbc*"):
            with suppress(OSError):
                is_ours = path.name.startswith(f"{self._module}-")
                is_outdated = is_ours and not path.name.startswith(self._sources)
                if is_outdated or time.time() - path.stat().st_mtime > _IDLE_SECONDS:
                    path.unlink()


def cache_folders() -> list[Path]:
    """Where compiled kernels are kept. The first that can be written to is used."""
    folders = [_CORE / "__pycache__"]
    if setting := os.environ.get("NUMBA_CACHE_DIR"):
        return [Path(setting) / "fractal-terrain-kernels", *folders]
    with suppress(RuntimeError):  # The user has no home folder.
        folders.insert(0, _user_cache() / "fractal-terrain-kernels")
    return folders


@functools.cache
def source_hash(module: Path) -> str:
    """Of that source file, and of all in the core that it imports, directly or through others."""
    found, waiting = set(), [module]
    while waiting:
        if (path := waiting.pop()) not in found:
            found.add(path)
            waiting += _imported_by(path)
    return _short_hash("".join(_text(path) for path in sorted(found)))


@functools.cache
def _imported_by(module: Path) -> list[Path]:
    return [path for path in _import_candidates(module) if path.is_file()]


def _import_candidates(module: Path) -> Iterator[Path]:
    """In ``from .a import b``, either ``a`` or ``b`` is the module."""
    for dots, dotted, names in _RELATIVE_IMPORT.findall(_text(module)):
        source = module.parents[len(dots) - 1].joinpath(*dotted.split("."))
        yield source.with_suffix(".py")
        yield from (source / f"{name}.py" for name in re.findall(r"\w+", names))


@functools.cache
def _text(module: Path) -> str:
    return module.read_text(encoding="utf-8")


@functools.cache
def _installation() -> str:
    """Compiled code names its package, and fits only one Python, Numba and NumPy."""
    import numba
    import numpy

    versions = sys.version, numba.__version__, numpy.__version__
    return _short_hash(repr((__name__, str(_CORE), versions, numba.config.BOUNDSCHECK)))


def _user_cache() -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")


def _write_whole(path: Path, content: bytes) -> None:
    """Other processes see the whole file or none of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{secrets.token_hex(8)}.nbc.tmp")
    try:
        partial.write_bytes(content)
        os.replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def _checksum(name: str, payload: bytes) -> bytes:
    """It covers the file's name, so that code filed under another kernel's is never run."""
    return hashlib.sha256(name.encode() + payload).digest()


def _short_hash(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogateescape")).hexdigest()[:10]
