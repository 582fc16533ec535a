"""Connects a run to QGIS's progress bar, log and Cancel button."""

from __future__ import annotations

import threading
from concurrent.futures import wait
from functools import partial
from typing import Any, Callable, TypeVar

from qgis.core import QgsApplication, QgsProcessingFeedback

from ...core import Progress
from ...core.runtime.jit import compilations
from ...core.runtime.parallel import in_background
from ...core.text import tr

Result = TypeVar("Result")

_POLL_SECONDS = 0.05


class Monitor:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self.reached = 0.0
        self._compilations: int | None = compilations()
        self.warnings: list[str] = []

    def log(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def warn(self, *texts: str) -> None:
        for text in texts:
            if text not in self.warnings:
                self.warnings.append(text)
                self._feedback.pushWarning(text)

    def step(self, until: float | None = None) -> Progress:
        """For work on this thread that takes the bar to ``until``, or a third of the way on."""
        start = self.reached
        self.reached = max(start, start + (1 - start) / 3 if until is None else until)
        # A Progress may outlive the run, so it must not keep the run's layers and context alive.
        is_cancelled = partial(_is_cancelled, self._feedback)
        whole = Progress(lambda done: self._feedback.setProgress(100 * done), is_cancelled)
        return whole.part(start, self.reached)

    def advance(self, share: float) -> Progress:
        """For work on this thread that takes that share of the whole bar."""
        return self.step(self.reached + share)

    def compute(
        self,
        work: Callable[..., Result],
        *arguments: Any,
        until: float | None = None,
        **options: Any,
    ) -> Result:
        """Return ``work(*arguments, **options, progress=…)``, which must not touch layers.

        It runs on a thread of its own, so Cancel is prompt even in the middle of a kernel or a
        compilation. The abandoned thread ends at its next look at ``progress``.
        """
        step = self.step(until)
        step.check()
        done, stop = [0.0], threading.Event()
        progress = Progress(lambda fraction: done.__setitem__(0, fraction), stop.is_set)
        future = in_background(lambda: work(*arguments, **options, progress=progress))
        try:
            while not wait([future], _POLL_SECONDS).done:
                self._explain_compiling()
                step.update(done[0])
            self._explain_compiling()
            result = future.result()
            step.update(1)
            return result
        finally:
            stop.set()

    def _explain_compiling(self) -> None:
        if self._compilations not in (None, compilations()):
            self._compilations = None
            self.log(tr("Compiling, which takes some seconds. Later runs will not need to."))


def _is_cancelled(feedback: QgsProcessingFeedback) -> bool:
    # In qgis_process, Ctrl-C is an event, which otherwise waits until the progress bar moves.
    is_main_thread = threading.get_ident() == threading.main_thread().ident
    if is_main_thread and QgsApplication.platform() == "qgis_process":
        QgsApplication.processEvents()
    return feedback.isCanceled()
