"""The decorator for compiled kernels."""

from __future__ import annotations

import functools
import threading
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, Callable, TypeVar, cast

from .kernel_cache import KernelCache, source_hash
from .parallel import alongside
from .versions import LEAST_NUMBA, too_old, version_numbers

Function = TypeVar("Function", bound=Callable[..., Any])

# Each is called before Numba is first used, and may raise ImportError to forbid it.
guards: list[Callable[[], None]] = []

_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}

_lock = threading.RLock()
_compilations = 0


def kernel(function: Function) -> Function:
    """Compile ``function`` with Numba on first use, cached on disk and free of the GIL.

    There is no ``parallel=True``: with it, two Processing tasks at once abort QGIS.
    Run kernels on threads with ``parallel.spread``.
    """
    return cast(Function, _Kernel(function))


def compilations() -> int:
    """How many compilations have begun, so that a caller can explain the wait."""
    return _compilations


def warming_up() -> AbstractContextManager[object]:
    """Start Numba, which takes half a second, during the block. That must import nothing itself.

    A failure is left for the first real kernel to meet and report.
    """
    return alongside(_same, 0)


class _Kernel:
    """Puts off importing Numba, so that only work that runs a kernel needs it."""

    def __init__(self, function: Callable[..., Any]) -> None:
        functools.update_wrapper(self, function)
        self._function = function
        # Hashed now, because an upgrade may change the files before the kernel is first used.
        self._sources = source_hash(Path(function.__code__.co_filename).resolve())
        self._dispatcher: Any = None
        self._inner: Any = None

    def __call__(self, *arguments: Any) -> Any:
        return (self._dispatcher or self._load())(*arguments)

    def __reduce__(self) -> str:
        """A worker imports it by name."""
        return self._function.__name__

    @property
    def _numba_type_(self) -> Any:
        """Numba asks for this when one kernel calls another.

        That needs no way in from Python, which is slow to compile, and is cached with its caller.
        """
        with _lock:
            if self._inner is None:
                self._inner = _numba().njit(no_cpython_wrapper=True, **_OPTIONS)(self._named())
        return self._inner._numba_type_

    def _load(self) -> Any:
        with _lock:
            if self._dispatcher is None:
                dispatcher = _numba().njit(**_OPTIONS)(self._named())
                dispatcher._cache = KernelCache(self._function)
                self._dispatcher = dispatcher
        return self._dispatcher

    def _named(self) -> Callable[..., Any]:
        """Compiled code is linked by name, so a kernel that was reloaded needs a new one."""
        self._function.__qualname__ = f"{self._function.__name__}_{self._sources}"
        return self._function


@functools.cache
def _numba() -> Any:
    for guard in guards:
        guard()
    import numba

    if version_numbers(numba.__version__) < LEAST_NUMBA:
        raise ImportError(too_old(numba.__version__, LEAST_NUMBA), name="numba")
    _count_compilations()
    return numba


def _count_compilations() -> None:
    from numba.core import event

    class Counter(event.Listener):  # type: ignore[misc]  # Numba ships no types.
        def on_start(self, _: object) -> None:
            global _compilations
            _compilations += 1

        def on_end(self, _: object) -> None:
            pass

    event.register("numba:compile", Counter())


@kernel
def _same(number: int) -> int:
    return number
