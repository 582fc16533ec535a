"""Progress and cancellation for long computations."""

from __future__ import annotations

from typing import Callable

from ..errors import Cancelled


class Progress:
    """Passes the fraction done to ``report``, and raises ``Cancelled`` once ``cancelled()``.

    Both callbacks may be called from any thread.
    """

    def __init__(
        self,
        report: Callable[[float], None] | None = None,
        cancelled: Callable[[], bool] | None = None,
    ) -> None:
        self._report = report
        self._cancelled = cancelled

    def check(self) -> None:
        if self._cancelled is not None and self._cancelled():
            raise Cancelled

    def update(self, fraction: float) -> None:
        if self._report is not None:
            self._report(fraction)
        self.check()

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that takes this one from ``start`` to ``end``."""
        return Progress(lambda done: self.update(start + done * (end - start)), self._cancelled)

    def quiet(self) -> Progress:
        """For one of many tasks that run at once: it can be cancelled, and reports nothing."""
        return Progress(None, self._cancelled)


SILENT = Progress()
