"""Runs one task on many random seeds, on this computer's threads or on a cluster."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Protocol, TypeVar

from .cluster import connect, spread_on_cluster
from .memory import available_memory
from .parallel import spread
from .progress import Progress

Result = TypeVar("Result", covariant=True)


class Trial(Protocol[Result]):
    """Draws one realisation from its seed, and measures it. It must be possible to pickle it."""

    def __call__(self, seed: int, progress: Progress = ...) -> Result: ...


class EnsembleRunner:
    """The results are the same wherever the trials run."""

    def __init__(self, client: Any = None) -> None:
        self._client = client

    def run(
        self, trial: Trial[Result], seeds: Sequence[int], trial_bytes: float, progress: Progress
    ) -> list[Result]:
        """``trial_bytes`` is the memory that one trial needs, which limits how many run at once."""
        if self._client is not None:
            return spread_on_cluster(self._client, trial, seeds, progress)
        fitting, quiet = max(1, int(available_memory() / trial_bytes)), progress.quiet()
        return spread(lambda seed: trial(seed, quiet), seeds, progress, most_threads=fitting)


@contextmanager
def ensemble_runner(scheduler: str | None, progress: Progress) -> Iterator[EnsembleRunner]:
    """It uses the Dask cluster at the address ``scheduler``, if there is one."""
    if not scheduler:
        yield EnsembleRunner()
        return
    with connect(scheduler, progress) as client:
        yield EnsembleRunner(client)
