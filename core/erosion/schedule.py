"""Climate and uplift through time (Chase's Figs. 8 and 15)."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import InputError, require_positive
from ..text import tr
from .checks import require_count


@dataclass(frozen=True)
class Phase:
    """A part of a run of ``erode``, with its own uplift or climate.

    A value left as None is the one given for the whole run, not that of the phase before.

    Parameters
    ----------
    length : float, default 1
        The relative duration. The phases share the storms in proportion to their lengths.
    uplift : float, optional
        The rise while one storm falls for each cell, in the DEM's unit of elevation.
    capacity : float, optional
        The depth of sediment that a storm can carry, for each unit of drop to the next cell.
    diffusion : float, optional
        The fraction of each drop that creeps downhill where a storm falls.

    Examples
    --------
    Uplift during the first three quarters of a run of 100 storms:

    >>> schedule = [core.Phase(length=3, uplift=2), core.Phase(uplift=0)]
    >>> core.erode(np.zeros((5, 5)), storms=100, schedule=schedule, samples=0).phase_ends
    (75, 100)
    """

    length: float = 1.0
    uplift: float | None = None
    capacity: float | None = None
    diffusion: float | None = None


class Forcing(NamedTuple):
    """The values in force during one phase, with none left open."""

    uplift: float
    capacity: float
    diffusion: float


class Timeline:
    """Says which phase each storm is in, when ``phases`` are run ``cycles`` times over ``storms``.

    ``usual`` supplies what a phase leaves out. ``ends`` is the storm count at each phase's end.
    """

    def __init__(self, phases: Sequence[Phase], cycles: int, usual: Forcing, storms: int) -> None:
        require_count(tr("The number of cycles"), cycles, 1)
        phases = phases or [Phase()]
        self.forcings = [_forcing(phase, usual) for phase in phases]
        lengths = np.array([phase.length for phase in phases], float)
        if storms and storms * lengths.min() / lengths.sum() < cycles * (1 - 1e-12):
            raise InputError(tr("A phase would have no storms. Use more storms or fewer phases."))
        elapsed = np.cumsum(np.tile(lengths, int(cycles)))
        self.ends: list[int] = [int(end + 0.5) for end in storms * elapsed / elapsed[-1]]
        rates = np.tile([forcing.uplift for forcing in self.forcings], int(cycles))
        self._lifts = np.cumsum(rates * np.diff(self.ends, prepend=0))

    def phase_after(self, storms: int) -> tuple[int, int]:
        """The index in ``forcings`` for the next storm, and the count at which that phase ends."""
        index = min(bisect_right(self.ends, storms), len(self.ends) - 1)
        return index % len(self.forcings), self.ends[index]

    def lift(self, storms: int) -> float:
        """The uplift rate summed over the first ``storms`` storms."""
        index = min(bisect_right(self.ends, storms), len(self.ends) - 1)
        start, before = (self.ends[index - 1], self._lifts[index - 1]) if index else (0, 0.0)
        return float(before + self.forcings[index % len(self.forcings)].uplift * (storms - start))


def _forcing(phase: Phase, usual: Forcing) -> Forcing:
    own = (phase.uplift, phase.capacity, phase.diffusion)
    forcing = Forcing(*(float(b if a is None else a) for a, b in zip(own, usual)))
    require_positive(tr("The length of a phase"), phase.length)
    require_positive(tr("Carrying capacity"), forcing.capacity, or_zero=True)
    require_positive(tr("Diffusion"), forcing.diffusion, or_zero=True)
    if not np.isfinite(forcing.uplift):
        raise InputError(tr("{parameter} must be a finite number.").format(parameter=tr("Uplift")))
    return forcing
