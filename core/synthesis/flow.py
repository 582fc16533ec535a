"""Flow shared among all lower neighbours, and the ways in which it reshapes a surface.

D8 flow runs in parallel lines down a slope and across a filled depression, and cutting along them
leaves corduroy. Shared flow gathers only where the ground is concave, and here it follows the bed of
a depression too.
"""

from __future__ import annotations

import heapq

import numpy as np

from ..drainage.chain import route_flow
from ..drainage.neighbours import COLUMN_STEP, ROW_STEP, opposite
from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..runtime.tilewise import in_memory

# A cell's receivers are the bits of a byte. This is the D8 code of the lowest bit that is set.
_FIRST_CODE = np.array([(bits & -bits).bit_length() for bits in range(256)], np.uint8)
_LEAST_WEIGHT = 1e-30  # for a receiver that is no lower, as on the way out of a depression
_DRY, _WAITING, _QUEUED, _DRAINED = range(4)


class Flow:
    """The flow over a float32 surface, whose ``grid`` has one cell size.

    ``area`` is the drainage area in cells. ``slope`` is the mean slope toward the cells that receive
    the flow, and NaN where there are none. ``flooded`` marks the closed depressions.
    """

    def __init__(self, surface: np.ndarray, grid: Grid, progress: Progress) -> None:
        lakes, direction, exits, accumulation = route_flow(surface, grid, progress=progress.quiet())
        dx, dy = grid.mean_spacing()
        self._surface, self._direction = surface.ravel(), in_memory(direction).ravel()
        self._steps = ROW_STEP.astype(np.int64) * surface.shape[1] + COLUMN_STEP
        self._runs = np.hypot(dx * COLUMN_STEP, dy * ROW_STEP)
        self.flooded = in_memory(lakes.filled) > surface
        self._receivers = _lower_neighbours(in_memory(lakes.filled)).ravel()
        self.d8_area = in_memory(accumulation)
        del lakes
        state = self.flooded.astype(np.uint8).ravel()
        _follow_beds(self._surface, state, exits, self._steps, self._direction, self._receivers)
        progress.check()
        self._order, area, slope = _gather(
            self._surface, self._direction, self._receivers, self._steps, self._runs
        )
        self.area, self.slope = area.reshape(surface.shape), slope.reshape(surface.shape)
        progress.check()

    def regraded(self, surface: np.ndarray, slope: np.ndarray, pull: np.ndarray) -> np.ndarray:
        """``surface`` rebuilt from the outlets up, so that each cell has about that ``slope``.

        A cell moves only the share ``pull`` of the way. A change therefore fades upstream, and the
        two sides of a divide cannot drift apart and leave a cliff.
        """
        return self._rebuilt(surface, slope, pull, may_lower=True)

    def silted(self, surface: np.ndarray, slope: np.ndarray) -> np.ndarray:
        """``surface`` raised where it must be, for each cell to have at least that ``slope``."""
        return self._rebuilt(surface, slope, np.ones_like(slope), may_lower=False)

    def sills(self) -> np.ndarray:
        """How far each cell must be lowered for every closed depression to drain."""
        lowered = self._surface.copy()
        _breach(lowered, self._direction, self._order, self._steps)
        np.subtract(self._surface, lowered, out=lowered)
        return lowered.reshape(self.area.shape)

    def _rebuilt(
        self, surface: np.ndarray, slope: np.ndarray, pull: np.ndarray, may_lower: bool
    ) -> np.ndarray:
        rebuilt = surface.copy()
        network = self._surface, self._receivers, self._order, self._steps, self._runs
        _regrade(rebuilt.ravel(), slope.ravel(), pull.ravel(), may_lower, *network)
        return rebuilt


def _lower_neighbours(filled: np.ndarray) -> np.ndarray:
    rows, columns = filled.shape
    around, bits = np.pad(filled, 1, constant_values=np.nan), np.zeros(filled.shape, np.uint8)
    for code in range(1, 9):
        top, left = 1 + ROW_STEP[code], 1 + COLUMN_STEP[code]
        lower = around[top : top + rows, left : left + columns] < filled
        bits += lower.view(np.uint8) * np.uint8(1 << (code - 1))
    return bits


@kernel
def _follow_beds(
    surface: np.ndarray,
    state: np.ndarray,
    exits: np.ndarray,
    steps: np.ndarray,
    direction: np.ndarray,
    receivers: np.ndarray,
) -> None:
    """Flood each depression from its exit, lowest cell first. Each drains to those before it."""
    for way_out in exits:
        queue = [(surface[way_out], way_out)]
        while queue:
            cell = heapq.heappop(queue)[1]
            state[cell] = _DRAINED
            for code in range(1, 9):
                other = cell + steps[code]
                if state[other] == _WAITING:
                    state[other], direction[other] = _QUEUED, opposite(code)
                    heapq.heappush(queue, (surface[other], other))
                elif state[other] == _DRAINED:
                    receivers[cell] |= 1 << (code - 1)


@kernel
def _weight(drop: float, run: float) -> float:
    """A receiver's share of the flow goes as the square of the slope toward it."""
    return (max(drop, 0.0) / run) ** 2 + _LEAST_WEIGHT


@kernel
def _gather(
    surface: np.ndarray,
    direction: np.ndarray,
    receivers: np.ndarray,
    steps: np.ndarray,
    runs: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The cells in an order that runs downstream, their areas and their slopes.

    The D8 receivers are added to ``receivers``, since on a flat there is no other.
    """
    donors = np.zeros(surface.size, np.uint8)
    for cell in range(surface.size):
        if 1 <= direction[cell] <= 8:
            receivers[cell] |= 1 << (direction[cell] - 1)
        bits = np.int64(receivers[cell])
        while bits:
            donors[cell + steps[_FIRST_CODE[bits]]] += 1
            bits &= bits - 1

    order, weights = np.empty(surface.size, np.int32), np.empty(9)
    area, slope = np.ones(surface.size, np.float32), np.empty(surface.size, np.float32)
    done = listed = 0
    for source in range(surface.size):
        if donors[source]:
            continue
        order[listed] = source
        listed += 1
        while done < listed:
            cell = order[done]
            done += 1
            total = drops = distance = 0.0
            bits = np.int64(receivers[cell])
            while bits:
                code, bits = _FIRST_CODE[bits], bits & (bits - 1)
                drop = surface[cell] - surface[cell + steps[code]]
                weights[code] = _weight(drop, runs[code])
                total += weights[code]
                drops += weights[code] * drop
                distance += weights[code] * runs[code]
            slope[cell] = drops / distance
            bits, share = np.int64(receivers[cell]), area[cell] / total
            while bits:
                code, bits = _FIRST_CODE[bits], bits & (bits - 1)
                below = cell + steps[code]
                area[below] += share * weights[code]
                if donors[below] == 1:  # The count stays at 1, or it would pass for a source.
                    order[listed] = below
                    listed += 1
                else:
                    donors[below] -= 1
    return order, area, slope


@kernel
def _regrade(
    rebuilt: np.ndarray,
    slope: np.ndarray,
    pull: np.ndarray,
    may_lower: bool,
    surface: np.ndarray,
    receivers: np.ndarray,
    order: np.ndarray,
    steps: np.ndarray,
    runs: np.ndarray,
) -> None:
    for place in range(order.size - 1, -1, -1):
        cell = order[place]
        total = wanted = 0.0
        bits = np.int64(receivers[cell])
        while bits:
            code, bits = _FIRST_CODE[bits], bits & (bits - 1)
            below = cell + steps[code]
            weight = _weight(surface[cell] - surface[below], runs[code])
            total += weight
            wanted += weight * (rebuilt[below] + slope[cell] * runs[code])
        if total:
            rise = wanted / total - rebuilt[cell]
            rebuilt[cell] += pull[cell] * (rise if may_lower else max(rise, 0.0))


@kernel
def _breach(
    surface: np.ndarray, direction: np.ndarray, order: np.ndarray, steps: np.ndarray
) -> None:
    for cell in order:
        if direction[cell] <= 8:
            below = cell + steps[direction[cell]]
            surface[below] = min(surface[below], surface[cell])
