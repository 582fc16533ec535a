"""Each basin's longest flow path, and its long profile."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, OUTLET, ROW_STEP
from ..drainage.paths import longest_paths, path_down, step_lengths
from ..grid import in_cell_widths
from ..runtime.jit import kernel
from ..runtime.tilewise import assigned, map_overlap, memory_mapped, persist
from .flow import Flow
from .nesting import Nesting

_TIED = 1e-9  # equal ways are common on a grid, and rounding must not choose between them


@dataclass(frozen=True, eq=False)
class FlowPath:
    """A path from a mouth up to the divide. Nested basins share the arrays of the longest.

    ``cells`` holds rows and columns. ``along`` is in metres from any point downstream.
    """

    cells: np.ndarray
    along: np.ndarray
    elevation: np.ndarray

    def profile(self) -> np.ndarray:
        return np.array([self.along - self.along[0], self.elevation])


def longest_flow_paths(flow: Flow, nesting: Nesting, z_factor: float) -> list[FlowPath]:
    length, heads = _longest_to_mouths(flow, nesting)
    chosen = [
        own[np.argmax(length[own] * (1 + _TIED) >= length[own].max())]
        for own in nesting.basin_mouths
    ]
    run, columns = step_lengths(flow.grid, len(flow.direction)), flow.direction.shape[1]
    traced: dict[int, tuple[np.ndarray, FlowPath]] = {}
    for mouth in sorted(chosen):  # the lowest of those that share a head comes first
        if heads[mouth] not in traced:
            cells = path_down(flow.direction, heads[mouth], nesting.mouths[mouth])[::-1]
            row, column = np.divmod(cells, columns)
            steps = run[row[1:], flow.direction[row[1:], column[1:]]]
            along = np.append(0, np.cumsum(steps))
            elevation = flow.elevation[row, column].astype(float) * z_factor
            traced[heads[mouth]] = cells, FlowPath(np.column_stack([row, column]), along, elevation)

    def upper_part(mouth: int) -> FlowPath:
        cells, whole = traced[heads[mouth]]
        part = slice(int(np.argmax(cells == nesting.mouths[mouth])), None)
        return FlowPath(whole.cells[part], whole.along[part], whole.elevation[part])

    return list(map(upper_part, chosen))


def measure_profile(
    distance: np.ndarray, elevation: np.ndarray, straight: float
) -> dict[str, float]:
    """The length, slope, 10–85 slope (Benson 1962) and sinuosity of the longest flow path.

    The profile runs from the outlet up, and ``straight`` is the distance between its ends.
    """
    length = float(distance[-1]) or math.nan
    low, high = np.interp([0.1 * length, 0.85 * length], distance, elevation)
    return {
        "path_len": float(distance[-1]),
        "path_slope": float(elevation[-1] - elevation[0]) / length,
        "slope_1085": float(high - low) / (0.75 * length),
        "sinuosity": length / (straight or math.nan),
    }


def _longest_to_mouths(flow: Flow, nesting: Nesting) -> tuple[np.ndarray, np.ndarray]:
    """For each mouth, the length in cell widths of its longest path, and the cell at its head."""
    run = step_lengths(in_cell_widths(flow.grid), len(flow.direction))
    mouths, below, direction = nesting.mouths, nesting.mouth_below, flow.direction
    if (below >= 0).any():  # each search then stops at the mouths upstream
        nested = np.sort(mouths[below >= 0])
        direction = persist(assigned(map_overlap(np.copy, direction), nested, OUTLET))
    length, heads = longest_paths(direction, mouths, run)
    if nesting.pieces.whole and (below >= 0).any():
        _pass_down(memory_mapped(flow.direction), run, mouths, below, length, heads)
    return length, heads


@kernel
def _pass_down(
    direction: np.ndarray,
    run: np.ndarray,
    mouths: np.ndarray,
    below: np.ndarray,
    length: np.ndarray,
    heads: np.ndarray,
) -> None:
    columns = direction.shape[1]
    for mouth in range(mouths.size - 1, -1, -1):
        lower = below[mouth]
        if lower < 0:
            continue
        row, column, distance = mouths[mouth] // columns, mouths[mouth] % columns, length[mouth]
        while row * columns + column != mouths[lower]:
            code = direction[row, column]
            distance += run[row, code]
            row, column = row + ROW_STEP[code], column + COLUMN_STEP[code]
        if distance > length[lower] * (1 + _TIED):
            length[lower], heads[lower] = distance, heads[mouth]
