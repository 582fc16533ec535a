"""One basin, with the measures that a morphometry paper prints."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import ndimage

from ..drainage.neighbours import NO_DIRECTION, OUTLET
from ..drainage.paths import longest_paths, path_down, step_lengths
from ..grid import Grid, in_cell_widths
from ..networks.morphometry import HortonTable, measure_network
from ..ranges import range_notes
from ..runtime.tilewise import Cells, crop, map_overlap, persist
from ..screening.screen import SEA
from ..text import tr
from . import relief
from .flow import Flow
from .nesting import Nesting, Window
from .shape import ground_distance, measure_shape
from .streams import measure_streams, trace_within


@dataclass(frozen=True, eq=False)
class Watershed:
    """The cells ``inside`` a ``window`` of the DEM, which drain to the (row, column) ``outlet``.

    ``gauge`` is its gauge's place among those given, or -1, and ``below`` that of the next basin
    downstream among the basins, or -1. ``measures`` has the fields of the algorithm's table.
    ``hypsometry`` is the height above which 0%, 1%, … 100% of the area lies. ``path`` is the
    (row, column) of the longest flow path from the outlet up, and ``profile`` its distances and
    heights.
    """

    gauge: int
    below: int
    outlet: tuple[int, int]
    window: tuple[slice, slice]
    inside: np.ndarray
    measures: dict[str, float]
    horton: HortonTable | None
    hypsometry: np.ndarray
    path: np.ndarray
    profile: np.ndarray
    notes: tuple[str, ...]


def measure_basin(
    flow: Flow, nesting: Nesting, piece: int, whole: bool, by_order: bool, z_factor: float
) -> Watershed:
    window, inside = nesting.cells(piece, whole)
    mouth, columns = int(nesting.mouths[piece]), flow.heights.shape[1]
    outlet, corner = divmod(mouth, columns), np.array([side.start for side in window])
    grid, heights = flow.grid.crop(window[0]), crop(flow.heights, window).astype(float) * z_factor
    found = {
        **measure_shape(inside, outlet - corner, grid),
        **relief.measure_relief(heights, inside, grid),
    }

    path, profile = _longest_path(crop(flow.direction, window), inside, outlet - corner, grid)
    profile = np.array([profile, heights[tuple(path.T)]])
    path += corner
    straight = float(ground_distance(path[0], path[-1], flow.grid, len(flow.heights)))
    found.update(relief.measure_profile(profile[0], profile[1], straight))

    network = trace_within(flow, window, inside, np.array([mouth]), by_order)
    is_fed = not whole and nesting.ends[piece] > piece + 1
    ordered = measure_network(network) if network.is_stream.any() and not is_fed else None
    found.update(
        measure_streams(float(network.length.sum()), ordered, found["area"], found["perimeter"])
    )

    def share(cells: Cells) -> float:
        return (
            float(np.count_nonzero(cells & inside, axis=1) @ grid.areas(len(inside)))
            / found["area"]
        )

    bridged = crop(flow.bridged, window)
    terrain = np.where(inside & (crop(flow.flags, window) < SEA) & ~bridged, heights, np.nan)
    found.update(
        rel_ratio=found["relief"] / found["length"],
        ruggedness=found["relief"] * found["density"],
        melton_rug=found["relief"] / math.sqrt(found["area"]),
        lake_share=share(crop(flow.lakes, window) > 0),
        fractal_d=relief.surface_dimension(terrain, grid, max(flow.grid.mean_spacing())),
        edge_share=_edge_share(flow, window, inside, outlet - corner),
        void_share=share(bridged),
    )
    return Watershed(
        -1,
        -1,
        outlet,
        window,
        inside,
        found,
        ordered.horton if ordered else None,
        relief.hypsometric_curve(heights, inside, grid),
        path,
        profile,
        tuple(_notes(found, ordered.horton if ordered else None, bool(is_fed))),
    )


def _longest_path(
    direction: Cells, inside: Cells, mouth: np.ndarray, grid: Grid
) -> tuple[np.ndarray, np.ndarray]:
    """Its (row, column) from the mouth up, and the distances along it."""
    direction = persist(np.where(inside, direction, np.uint8(NO_DIRECTION)))
    run, cell = step_lengths(grid, len(inside)), mouth[:1] * np.int64(inside.shape[1]) + mouth[1]
    head = longest_paths(direction, cell, step_lengths(in_cell_widths(grid), len(inside)))[1][0]
    cells = path_down(direction, head, cell[0])[::-1]
    row, column = np.divmod(cells, inside.shape[1])
    steps = run[row[1:], direction[row[1:], column[1:]]]
    return np.column_stack([row, column]), np.append(0, np.cumsum(steps))


def _edge_share(flow: Flow, window: Window, inside: np.ndarray, mouth: np.ndarray) -> float:
    """Of the cells round the basin, those whose water is lost to the edge or to nodata.

    A coast is a true limit, and so is the edge just where the river crosses it. Level water above
    the outlet is no coast, but a lake that the edge has cut off.
    """
    widened = partial(map_overlap, partial(ndimage.maximum_filter, size=3), halo=1)
    rim = widened(inside) & ~inside
    lost = rim & (crop(flow.direction, window) == OUTLET)
    if not lost.any():
        return 0.0
    level = crop(flow.with_sea, window)
    sea = (crop(flow.flags, window) == SEA) & (level <= level[tuple(mouth)])
    cells = np.flatnonzero(lost & ~widened(sea))
    apart = np.abs(np.column_stack(np.divmod(cells, inside.shape[1])) - mouth).max(axis=1) > 2
    return int(apart.sum()) / int(np.count_nonzero(rim))


def _notes(found: dict[str, float], horton: HortonTable | None, is_fed: bool) -> list[str]:
    notes = []
    if found["edge_share"]:
        message = tr(
            "It may be cut short: {percent:.2g}% of its outline is at the DEM's edge or at nodata."
        )
        notes.append(message.format(percent=min(100 * found["edge_share"], 99)))
    if found["void_share"]:
        message = tr(
            "Voids were bridged in {percent:.2g}% of it, so its heights there are a guess."
        )
        notes.append(message.format(percent=100 * found["void_share"]))
    if is_fed:
        notes.append(tr("Streams enter it from other basins, so it has no orders of its own."))
    elif horton is None or horton.count.size < 3:
        notes.append(
            tr(
                "It has under three orders of stream, too few for Horton's laws. Lower the threshold."
            )
        )
    elif horton.mean_length[-1] < horton.mean_length[-2] / 2:
        notes.append(
            tr("Its highest order begins just above the outlet, which distorts Horton's ratios.")
        )
    return [
        *notes,
        *range_notes("network", {"network_d": found["network_d"]}),
        *range_notes("hack", {"hack": found["hack"]}),
        *range_notes("surface", {"fractal_d": found["fractal_d"]}),
    ]
