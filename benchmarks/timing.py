"""Wall time and peak memory of a call, on Linux."""

import ctypes
import gc
import time
from pathlib import Path
from typing import Any, NamedTuple


class Measured(NamedTuple):
    seconds: float
    peak_bytes: float
    result: Any


def resident(key="VmRSS"):
    lines = Path("/proc/self/status").read_text().splitlines()
    return 1024 * int(next(line for line in lines if line.startswith(key)).split()[1])


def measure(work, repeats=3):
    """The best time of ``repeats``, and the least memory that a call added at its peak."""
    seconds, peaks = [], []
    for _ in range(repeats):
        result = None
        gc.collect()
        ctypes.CDLL("libc.so.6").malloc_trim(0)
        Path("/proc/self/clear_refs").write_text("5")  # starts the peak again
        before, began = resident(), time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - began)
        peaks.append(resident("VmHWM") - before)
    return Measured(min(seconds), min(peaks), result)
