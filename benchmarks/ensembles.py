"""Runs many small trials at once."""

import multiprocessing

from ..core.runtime.parallel import serial, thread_count

_task = None


def on_processes(task, items):
    """Processes, because on small grids threads mostly wait for Python's lock."""
    global _task
    items, _task = list(items), task
    first = _run(items[0])  # here, so that the workers inherit its compiled kernels
    with multiprocessing.get_context("fork").Pool(thread_count()) as pool:
        return [first, *pool.imap(_run, items[1:])]


def _run(item):
    with serial():
        return _task(item)
