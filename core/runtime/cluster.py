"""Spreads tasks over a ``dask.distributed`` cluster, as ``parallel.spread`` does over threads."""

from __future__ import annotations

import functools
import hashlib
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError, wait
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np

from ..errors import InputError
from ..text import tr
from .parallel import in_background, serial
from .progress import SILENT, Progress
from .versions import version_numbers

Item = TypeVar("Item")
Result = TypeVar("Result")

_CONNECT_SECONDS = 6
_CLOSE_SECONDS = 0.5
_NO_WORKER_SECONDS = 60
_NO_ANSWER_SECONDS = 120
_POLL_SECONDS = 0.1

# How many leading numbers of a version must agree. Functions travel as one Python's bytecode, and
# NumPy 1 cannot read the arrays that NumPy 2 sends.
_MUST_AGREE = {"python": 2, "numpy": 1}
_PACKAGES = ("python", "numpy", "scipy", "numba", "distributed")


@contextmanager
def connect(address: str, progress: Progress = SILENT) -> Iterator[Any]:
    """A client, once the cluster's versions of Python and NumPy are known to fit."""
    import distributed

    def new_client() -> Any:
        return distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)

    try:
        client = _answer(new_client, progress)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(
            tr(
                "No Dask scheduler answered at {address} ({cause}). Check the address, or leave "
                "it empty to use this computer."
            ).format(address=address, cause=error)
        ) from None
    try:
        require_fitting_versions(_versions(client, progress))
        yield client
    finally:
        # A scheduler that has died never confirms the closing.
        wait([in_background(client.close)], _CLOSE_SECONDS)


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
                    _answer(future.result, progress)
            if len(finished) == len(futures):
                return _answer(functools.partial(client.gather, futures), progress, patient=True)
            if _answer(client.nthreads, progress):
                staffed = time.monotonic()
            elif time.monotonic() - staffed > _NO_WORKER_SECONDS:
                raise InputError(tr("The cluster has had no worker for a minute. Start one."))
            time.sleep(min(_POLL_SECONDS, 0.002 + (time.monotonic() - began) / 10))
    except (OSError, RuntimeError, ImportError, CancelledError, distributed.KilledWorker) as error:
        # A worker may have joined since the versions were first compared.
        versions = _versions(client, progress)
        require_fitting_versions(versions)
        message = tr(
            "The cluster failed ({cause}). Check that its scheduler is still running. It and "
            "the workers need this version of the fractal_terrain package, and enough memory."
        ).format(cause=repr(error))
        raise InputError(" ".join([message, *_differences(versions, _PACKAGES)])) from None


def require_fitting_versions(versions: dict[str, Any]) -> None:
    """``versions`` is what Dask's ``Client.get_versions`` gives."""
    if differences := _differences(versions, list(_MUST_AGREE)):
        cure = tr(
            "Start the scheduler and the workers in a Python that has this program's versions."
        )
        raise InputError(" ".join([*differences, cure]))


def _differences(versions: dict[str, Any], packages: Sequence[str]) -> list[str]:
    """A sentence for each version on the cluster that differs from this program's."""
    machines = [(tr("The cluster's scheduler"), versions.get("scheduler"))]
    machines += [(tr("A worker"), worker) for worker in versions.get("workers", {}).values()]
    message = tr("{machine} has {package} {theirs}, but this program has {ours}.")
    sentences = []
    for package in packages:
        ours, numbers = _version(versions.get("client"), package), _MUST_AGREE.get(package, 2)
        for name, machine in machines:
            theirs = _version(machine, package)
            if (
                ours
                and theirs
                and version_numbers(ours)[:numbers] != version_numbers(theirs)[:numbers]
            ):
                sentences.append(
                    message.format(machine=name, package=package, theirs=theirs, ours=ours)
                )
    return list(dict.fromkeys(sentences))


def _version(machine: dict[str, Any] | None, package: str) -> str:
    """Empty if it is not known. Dask gives Python's as 3.11.2.final.0."""
    version = (machine or {}).get("packages", {}).get(package) or ""
    return version.partition(".final")[0]


def _versions(client: Any, progress: Progress) -> dict[str, Any]:
    """Empty if the cluster does not say."""
    if client.status != "running":
        return {}
    try:
        versions: dict[str, Any] = _answer(
            lambda: client.get_versions(packages=["scipy", "numba"]), progress
        )
    except (OSError, RuntimeError, AttributeError):
        return {}
    # Dask reads a package's metadata, which some builds of QGIS leave out.
    versions["client"]["packages"]["numpy"] = np.__version__
    return versions


def _answer(ask: Callable[[], Result], progress: Progress, *, patient: bool = False) -> Result:
    """``ask()``, in a way that can be cancelled. Dask itself waits for a dead scheduler.

    Only a ``patient`` call may take more than two minutes.
    """
    answer, began = in_background(ask), time.monotonic()
    while not wait([answer], _POLL_SECONDS).done:
        progress.check()
        if not patient and time.monotonic() - began > _NO_ANSWER_SECONDS:
            raise InputError(tr("The cluster's scheduler has stopped answering. Start it again."))
    return answer.result()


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
