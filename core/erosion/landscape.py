"""The state of an evolving landscape, and the clock that drives it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..text import tr
from .rain import Rain
from .schedule import Timeline
from .storm import Ground, Rates, Rock, run_storms

# Storms are drawn, and uplift is applied, in batches called pulses. Their timing depends on the grid
# alone, so that pausing for a sample or a snapshot does not change the result.
_PULSES_PER_STORM_PER_CELL = 8
_SHORTEST_PULSE = 16  # storms
_STEPS_BETWEEN_CHECKS = 2_000_000  # for progress and cancellation


def edge_cells(valid: np.ndarray) -> np.ndarray:
    """A mask of the cells at which storms end: nodata, and those that touch it or the border."""
    across = valid[:, :-2] & valid[:, 1:-1] & valid[:, 2:]
    edge = np.ones_like(valid)
    edge[1:-1, 1:-1] = ~(across[:-2] & across[1:-1] & across[2:])
    if edge.all():
        raise InputError(
            tr("No cell has eight valid neighbours, so nothing can erode. Use a larger area.")
        )
    return edge


class Landscape:
    """Runs storms and uplift, and changes ``ground`` and ``rock`` in place.

    ``rates`` has an entry for each phase. ``pattern`` multiplies the uplift cell by cell, unless
    it is empty. ``cells`` is the number of valid cells.
    """

    def __init__(
        self,
        ground: Ground,
        rock: Rock,
        rates: Sequence[Rates],
        timeline: Timeline,
        rain: Rain,
        pattern: np.ndarray,
        cells: int,
    ) -> None:
        self.ground, self.rock, self.timeline = ground, rock, timeline
        self._rates, self._rain, self._pattern, self._cells = rates, rain, pattern, cells
        self._pulse = max(cells // _PULSES_PER_STORM_PER_CELL, _SHORTEST_PULSE)
        self._waiting = np.empty(0, np.int64)
        self._path = np.empty(cells, np.int32)
        self._uplift_applied = 0.0
        inner = ~ground.edge.reshape(-1, ground.columns)
        weights = pattern.reshape(inner.shape) if pattern.size else inner
        self._rising_area = float(weights.sum(axis=1, where=inner, dtype=float) @ ground.area)
        self.storms = self.steps = 0
        self.exported = 0.0

    @property
    def uplifted(self) -> float:
        """The volume that uplift has added so far."""
        return self._uplift_so_far() * self._rising_area

    def rise(self) -> float | np.ndarray:
        """How far uplift has raised the cells that are not edge cells: all alike, or each, flattened."""
        lift = self._uplift_so_far()
        return lift * self._pattern if lift and self._pattern.size else lift

    def advance(self, until: int, progress: Progress) -> None:
        """Run on until ``until`` storms have fallen in all."""
        start = self.storms
        while self.storms < until:
            if not self._waiting.size:
                self.apply_uplift()
                self._waiting = self._rain.draw(self._pulse, self.ground.height)
            phase, end = self.timeline.phase_after(self.storms)
            storms, steps, exported = run_storms(
                self._waiting[: min(end, until) - self.storms],
                self.ground,
                self.rock if self.rock.factor.size or self.rock.contacts.size else None,
                self._rates[phase],
                self._path,
                _STEPS_BETWEEN_CHECKS,
                self._rain.key + self.storms if self._rates[phase].inverse_l.size else None,
            )
            self._waiting = self._waiting[storms:]
            self.storms += storms
            self.steps += steps
            self.exported += exported
            progress.update((self.storms - start) / (until - start))

    def apply_uplift(self) -> None:
        """Raise the surface and the strata by the uplift that has built up since the last pulse."""
        self._add_uplift_due(self.ground.height)
        self._add_uplift_due(self.rock.offset)
        self._uplift_applied = self._uplift_so_far()

    def surface(self) -> np.ndarray:
        """A copy of the elevations, with the uplift that has built up since the last pulse."""
        height = self.ground.height.copy()
        self._add_uplift_due(height)
        return height.reshape(-1, self.ground.columns)

    def _uplift_so_far(self) -> float:
        return self.timeline.lift(self.storms) / self._cells

    def _add_uplift_due(self, values: np.ndarray) -> None:
        due = self._uplift_so_far() - self._uplift_applied
        if due:
            _raise(values, self.ground.edge, self._pattern, due)


@kernel
def _raise(values: np.ndarray, edge: np.ndarray, pattern: np.ndarray, amount: float) -> None:
    """Add ``amount``, times ``pattern`` unless that is empty, to all cells but the edge cells."""
    for cell in range(values.size):
        rise = amount * pattern[cell] if pattern.size else amount
        values[cell] += 0.0 if edge[cell] else rise
