"""Progress and cancellation for long computations."""

from __future__ import annotations

from typing import Callable

from ..errors import Cancelled


class Progress:
    """Reports how far a computation has come, and lets the caller cancel it.

    Both callbacks may be called from any thread.

    Parameters
    ----------
    report : callable, optional
        It is called with the fraction that is done, from 0 to 1.
    cancelled : callable, optional
        Once it returns true, the computation raises ``Cancelled``.

    Examples
    --------
    >>> seen = []
    >>> dem = core.fbm_surface((8, 8), 0.7, progress=core.Progress(seen.append))
    >>> round(max(seen), 6)
    1.0
    """

    def __init__(
        self,
        report: Callable[[float], None] | None = None,
        cancelled: Callable[[], bool] | None = None,
    ) -> None:
        self._report = report
        self._cancelled = cancelled

    def check(self) -> None:
        """Raise ``Cancelled`` if the caller has asked for that."""
        if self._cancelled is not None and self._cancelled():
            raise Cancelled

    def update(self, fraction: float) -> None:
        """Report progress, and then ``check``.

        Parameters
        ----------
        fraction : float
            The share of the work that is done, from 0 to 1.
        """
        if self._report is not None:
            self._report(fraction)
        self.check()

    def part(self, start: float, end: float) -> Progress:
        """The ``Progress`` of one step of the work.

        Parameters
        ----------
        start, end : float
            The fractions of the whole at which that step begins and ends.
        """
        return Progress(lambda done: self.update(start + done * (end - start)), self._cancelled)

    def quiet(self) -> Progress:
        """For one of many tasks that run at once: it can be cancelled, and reports nothing."""
        return Progress(None, self._cancelled)


SILENT = Progress()
