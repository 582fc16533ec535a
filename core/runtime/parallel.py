"""Spreads tasks over threads. Results never depend on how many there are."""

from __future__ import annotations

import functools
import math
import os
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from typing import Callable, TypeVar

from ..errors import InputError
from ..text import tr
from .cgroups import processor_allowance
from .progress import SILENT, Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

# About a megabyte of float32: a strip's working set stays in the processor's cache.
STRIP_CELLS = 1 << 18

_state = threading.local()


def thread_count() -> int:
    """``FRACTAL_TERRAIN_THREADS``, or else the usable cores; one inside a spread task."""
    if getattr(_state, "serial", False):
        return 1
    setting = os.environ.get("FRACTAL_TERRAIN_THREADS", "").strip()
    if setting:
        if not setting.isdigit():
            raise InputError(tr("FRACTAL_TERRAIN_THREADS must be a whole number."))
        return max(1, int(setting))
    if hasattr(os, "sched_getaffinity"):
        return math.ceil(min(len(os.sched_getaffinity(0)), _processor_quota()))
    return os.cpu_count() or 1


@functools.cache
def _processor_quota() -> float:
    """Read once, because the number of threads is asked for at every step."""
    return processor_allowance()


@contextmanager
def serial() -> Iterator[None]:
    """Keep work on this thread, because the other cores are busy with its siblings."""
    before = getattr(_state, "serial", False)
    _state.serial = True
    try:
        yield
    finally:
        _state.serial = before


def spread(
    task: Callable[[Item], Result],
    items: Sequence[Item],
    progress: Progress = SILENT,
    *,
    most_threads: int | None = None,
) -> list[Result]:
    """Return ``[task(item) for item in items]``, computed on this thread and others."""
    threads = min(thread_count(), len(items), most_threads or len(items))
    results: dict[int, Result] = {}
    failures: dict[int, BaseException] = {}
    turns, lock = enumerate(items), threading.Lock()

    def work(report: Progress) -> None:
        # Each takes its next item itself: handing out short tasks costs more than they do.
        index = len(items)
        try:
            while not failures:
                with lock:
                    turn = next(turns, None)
                if turn is None:
                    return
                index, item = turn
                with serial() if threads > 1 else nullcontext():
                    results[index] = task(item)
                report.update(len(results) / len(items))
        except BaseException as failure:
            failures[index] = failure

    progress.check()
    helpers = [threading.Thread(target=work, args=(SILENT,)) for _ in range(threads - 1)]
    for helper in helpers:
        helper.start()
    work(progress)
    for helper in helpers:
        helper.join()
    if failures:
        try:
            raise failures[min(failures)]
        finally:
            failures.clear()  # or a circle of references would keep the tasks' arrays
    if helpers:
        progress.update(1)
    return [results[index] for index in range(len(items))]


def in_background(call: Callable[[], Result]) -> Future[Result]:
    """Start ``call`` on a thread that can be abandoned, and does not keep the program from ending."""
    future: Future[Result] = Future()

    def run() -> None:
        try:
            future.set_result(call())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, name="Fractal Terrain", daemon=True).start()
    return future


@contextmanager
def alongside(task: Callable[[Item], Result], item: Item) -> Iterator[Callable[[], Result]]:
    """Compute ``task(item)`` during the block, if a thread is free. Gives a way to the result."""
    if thread_count() < 2:
        yield lambda: task(item)
        return
    with ThreadPoolExecutor(1) as pool:
        yield pool.submit(task, item).result


def one_ahead(task: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    """``map(task, items)``, with the next one computed while this one is used."""
    if len(items) < 2 or thread_count() < 2:
        yield from map(task, items)
        return
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(task, items[0])
        for item in items[1:]:
            ready, coming = coming, pool.submit(task, item)
            yield ready.result()
        yield coming.result()


def row_strips(count: int, width: int, cells: int = STRIP_CELLS) -> list[slice]:
    """Cut ``count`` rows of ``width`` cells into strips of about ``cells`` cells, as slices."""
    step = max(1, cells // max(width, 1))
    return [slice(start, min(start + step, count)) for start in range(0, count, step)]
