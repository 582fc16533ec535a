"""Spreads tasks over a ``dask.distributed`` cluster, as ``parallel.spread`` does over threads."""

from __future__ import annotations

import functools
import hashlib
import time
from collections.abc import Sequence
from concurrent.futures import CancelledError
from pathlib import Path
from typing import Any, Callable, TypeVar

from ..errors import InputError
from ..text import tr
from .parallel import serial
from .progress import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

_CONNECT_SECONDS = 6
_NO_WORKER_SECONDS = 60
_POLL_SECONDS = 0.1


def connect(address: str) -> Any:
    """A client, to be used in a ``with`` block."""
    import distributed

    try:
        return distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(
            tr(
                "No Dask scheduler answered at {address} ({cause}). Check the address, or leave "
                "it empty to use this computer."
            ).format(address=address, cause=error)
        ) from None


def spread_on_cluster(
    client: Any, task: Callable[[Item], Result], items: Sequence[Item], progress: Progress
) -> list[Result]:
    """``[task(item) for item in items]``. ``task`` travels once, and after it only items."""
    import distributed

    try:
        # As a task and not scattered data, so that it outlives any worker that holds it.
        shared = client.submit(_itself, task, pure=False)
        # Wrapped, because Dask would take a tuple apart.
        futures = [
            client.submit(_run, shared, functools.partial(_itself, item), _core_hash(), pure=False)
            for item in items
        ]
        began = staffed = time.monotonic()
        while True:
            finished = [future for future in futures if future.done()]
            progress.update(len(finished) / len(futures))
            for future in finished:
                if future.status != "finished":
                    future.result()
            if len(finished) == len(futures):
                return client.gather(futures)
            if client.nthreads():
                staffed = time.monotonic()
            elif time.monotonic() - staffed > _NO_WORKER_SECONDS:
                raise InputError(tr("The cluster has had no worker for a minute. Start one."))
            time.sleep(min(_POLL_SECONDS, 0.002 + (time.monotonic() - began) / 10))
    except (OSError, RuntimeError, ImportError, CancelledError, distributed.KilledWorker) as error:
        raise InputError(
            tr(
                "The cluster failed ({cause}). Check that its scheduler is still running. It and "
                "the workers need this version of the fractal_terrain package, and enough memory."
            ).format(cause=repr(error))
        ) from None


def _itself(item: Item) -> Item:
    return item


def _run(task: Callable[[Item], Result], item: Callable[[], Item], expected_hash: str) -> Result:
    if _core_hash() != expected_hash:  # it would give other numbers, with no sign of it
        raise RuntimeError(tr("a worker has another version of the package"))
    with serial():
        return task(item())


@functools.cache
def _core_hash() -> str:
    sources = sorted(
        path.read_text(encoding="utf-8") for path in Path(__file__).parents[1].rglob("*.py")
    )
    return hashlib.sha256("".join(sources).encode()).hexdigest()
