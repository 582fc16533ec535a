"""Refuses a job that cannot fit in memory, before it allocates."""

from __future__ import annotations

import ctypes
import math
import os
import sys
from pathlib import Path

from ..errors import InputError, TooLarge
from ..text import figure, tr
from .cgroups import memory_allowance, number_after

GIGABYTE = 1e9
_YET_TO_MAP = 5e8  # the compiler's libraries, and a stack and a heap for each thread
_ALWAYS_FITS = 2e7  # not worth asking the system, which ensembles would do thousands of times


def fits_in_memory(needed: float) -> bool:
    return needed < _ALWAYS_FITS or needed <= available_memory()


def require_memory(needed: float, shape: tuple[int, ...]) -> None:
    """Raise ``InputError`` unless ``needed`` bytes, for a grid of ``shape``, are free."""
    if fits_in_memory(needed):
        return
    free = available_memory()
    shrink = math.sqrt(0.9 * free / needed)
    raise TooLarge(
        tr(
            "This job needs about {needed} GB of memory for {columns} × {rows} cells, and {free} "
            "GB is free. About {fit_columns} × {fit_rows} cells would fit: use a smaller area or "
            "larger cells."
        ).format(
            needed=figure(needed / GIGABYTE, 3),
            free=figure(free / GIGABYTE, 3),
            rows=shape[0],
            columns=shape[1],
            fit_rows=max(1, int(shape[0] * shrink)),
            fit_columns=max(1, int(shape[1] * shrink)),
        )
    )


def available_memory() -> float:
    """Bytes that a job may take: ``FRACTAL_TERRAIN_MEMORY_GB``, or what the system has free."""
    setting = os.environ.get("FRACTAL_TERRAIN_MEMORY_GB", "").strip()
    if setting:
        try:
            return float(setting) * GIGABYTE
        except ValueError:
            raise InputError(tr("FRACTAL_TERRAIN_MEMORY_GB must be a number.")) from None
    if sys.platform == "win32":
        # MEMORYSTATUSEX is eight 64-bit words: its own length first, free memory third.
        status = (ctypes.c_uint64 * 8)(64)
        ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return float(status[2])
    free = number_after(Path("/proc/meminfo"), "MemAvailable:")
    if free is None:  # macOS reports no free figure that counts what it can reclaim
        return 0.75 * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return max(0.0, min(1024 * free, memory_allowance(), _process_allowance()))


def _process_allowance() -> float:
    """What ``ulimit -v`` and ``ulimit -d`` leave. They count what is mapped, used or not."""
    allowance = math.inf
    for name, key in (("Max address space", "VmSize:"), ("Max data size", "VmData:")):
        limit = number_after(Path("/proc/self/limits"), name)
        if limit is not None:
            left = limit - 1024 * (number_after(Path("/proc/self/status"), key) or 0)
            allowance = min(allowance, left - min(_YET_TO_MAP, left / 2))
    return allowance
