"""The morphometry of one drainage basin: its shape, relief, longest flow path and streams."""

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
from ..screening.patches import SEA
from ..text import figure, tr
from . import relief
from .flow import Flow
from .nesting import Nesting, Window
from .shape import ground_distance, measure_shape
from .streams import measure_streams, trace_within

_OUTLET_CELLS = 2  # this near the outlet, the DEM's edge is just where the river leaves
_MIN_HORTON_ORDERS = 3  # any two points lie on a line, so two orders test no law


@dataclass(frozen=True, eq=False)
class Watershed:
    """One drainage basin: its cells, its outlet and its morphometry.

    Attributes
    ----------
    gauge : int
        The index of its outlet among those given, or -1 if it was not delineated from one.
    below : int
        The index in ``Watersheds.basins`` of the next basin downstream, or -1 if there is none.
    outlet : (int, int)
        The (row, column) of its snapped outlet, in the whole DEM.
    window : (slice, slice)
        The rows and columns of the DEM that hold the basin, with a margin of up to two cells.
    inside : ndarray of bool, or Sheet
        True on the basin's cells. It has the shape of ``dem[window]``, not of the whole DEM. It is
        a ``Sheet`` only if the DEM was one and the window is larger than a tile.
    measures : dict of str to float
        The basin's morphometry: ``measures["area"]`` is its area in m². The notes list every key.
    horton : HortonTable or None
        Its streams by Strahler order. None if it has no streams, or if it is a separate piece that
        streams enter from another basin.
    hypsometry : ndarray of shape (101,)
        The hypsometric curve: the elevation in metres above which 0%, 1%, … 100% of the area lies.
    path : ndarray of int, of shape (n, 2)
        The (row, column) of each cell of the longest flow path, from the outlet up to the divide.
    profile : ndarray of shape (2, n)
        The long profile of that path: distances from the outlet, and then elevations, in metres.
    notes : tuple of str
        Warnings about this basin, such as that the DEM's edge may have cut it short.

    Notes
    -----
    These are the keys of ``measures``, which are also the fields of the QGIS algorithm's table.
    The units hold if the ``Grid`` is in metres. A measure that cannot be taken is NaN.

    Shape:

    - ``area`` (m²): drainage area, A.
    - ``perimeter`` (m): P, the length of the outline with the steps of the cells smoothed away.
    - ``length`` (m): basin length, Lb, from the outlet straight to the farthest point of the
      outline. The length of the streams is ``stream_len``.
    - ``form`` (no unit): Horton's form factor, A / Lb².
    - ``elongation`` (no unit): Schumm's elongation ratio, 2 √(A/π) / Lb.
    - ``circular`` (no unit): Miller's circularity, 4πA / P².
    - ``gravelius`` (no unit): Gravelius's compactness, P / (2 √(πA)).

    Relief, on the DEM before any filling:

    - ``z_min`` (m): minimum elevation.
    - ``z_mean`` (m): mean elevation.
    - ``z_max`` (m): maximum elevation.
    - ``relief`` (m): the maximum elevation less the minimum.
    - ``rel_ratio`` (no unit): Schumm's relief ratio, relief / Lb.
    - ``ruggedness`` (no unit): Strahler's ruggedness number, relief times drainage density.
    - ``melton_rug`` (no unit): Melton's ruggedness, relief / √A.
    - ``mean_slope`` (m/m): the mean gradient of the cells.
    - ``slope_deg`` (degrees): the mean slope angle of the cells.
    - ``hypso_int`` (no unit): the hypsometric integral, (z_mean − z_min) / relief.

    The longest flow path:

    - ``path_len`` (m): its length, from the divide to the outlet.
    - ``path_slope`` (m/m): its fall over its length.
    - ``slope_1085`` (m/m): its slope between 10% and 85% of the way up from the outlet.
    - ``sinuosity`` (no unit): its length over the straight distance between its ends.

    Streams, all of which depend on the channel threshold:

    - ``max_order`` (no unit): the highest Strahler order.
    - ``streams`` (count): N, the number of streams of all orders.
    - ``stream_len`` (m): L, the total length of the streams outside lakes.
    - ``rb`` (no unit): Horton's bifurcation ratio, RB, as a mean over successive orders.
    - ``rl`` (no unit): the length ratio, RL, likewise.
    - ``ra`` (no unit): the area ratio, RA, likewise.
    - ``density`` (1/m): drainage density, Dd = L / A. Multiply by 1,000 for km/km².
    - ``frequency`` (1/m²): stream frequency, F = N / A.
    - ``texture`` (1/m): drainage texture, N / P.
    - ``overland`` (m): the length of overland flow, 1 / (2 Dd).
    - ``maintain`` (m): the constant of channel maintenance, 1 / Dd.
    - ``f_over_d2`` (no unit): Melton's F / Dd².
    - ``hack`` (no unit): Hack's exponent, the h of main stream length ∝ area^h over sub-basins.

    Others:

    - ``lake_share`` (0 to 1): the fraction of the area that is lake.
    - ``fractal_d`` (no unit): the fractal dimension D of the basin's surface, a measure of its
      roughness from 2 (smooth) to 3. The Hurst exponent is 3 − D. It is fitted to the variogram
      at lags of 2 to 16 cells, and is NaN for a basin of fewer than 1,024 cells. By default
      ``measure_roughness`` fits much longer lags too, so its D differs if the variogram is curved.
    - ``network_d`` (no unit): the fractal dimension of the stream network, log RB / log RL.
    - ``edge_share`` (0 to 1): the fraction of the outline that is at the DEM's edge or at nodata.
      Above 0, the basin may be cut short.
    - ``void_share`` (0 to 1): the fraction of the area that was nodata, and was bridged.
    """

    gauge: int
    below: int
    outlet: tuple[int, int]
    window: tuple[slice, slice]
    inside: Cells
    measures: dict[str, float]
    horton: HortonTable | None
    hypsometry: np.ndarray
    path: np.ndarray
    profile: np.ndarray
    notes: tuple[str, ...]


def measure_basin(
    flow: Flow, nesting: Nesting, piece: int, whole: bool, by_order: bool, z_factor: float
) -> Watershed:
    """Measure basin number ``piece`` of ``nesting``, with those upstream of it if ``whole``.

    ``by_order`` says that it is the sub-basin of a stream, and so ends just above a junction.
    The caller fills in ``gauge`` and ``below``.
    """
    window, inside = nesting.cells(piece, whole)
    mouth, columns = int(nesting.mouths[piece]), flow.elevation.shape[1]
    outlet, corner = divmod(mouth, columns), np.array([side.start for side in window])
    grid, elevation = (
        flow.grid.crop(window[0]),
        crop(flow.elevation, window).astype(float) * z_factor,
    )
    found = {
        **measure_shape(inside, outlet - corner, grid),
        **relief.measure_relief(elevation, inside, grid),
    }

    path, profile = _longest_path(crop(flow.direction, window), inside, outlet - corner, grid)
    profile = np.array([profile, elevation[tuple(path.T)]])
    path += corner
    straight = float(ground_distance(path[0], path[-1], flow.grid, len(flow.elevation)))
    found.update(relief.measure_profile(profile[0], profile[1], straight))

    network = trace_within(flow, window, inside, np.array([mouth]), by_order)
    has_inflow = not whole and nesting.ends[piece] > piece + 1
    ordered = measure_network(network) if network.is_stream.any() and not has_inflow else None
    found.update(
        measure_streams(float(network.length.sum()), ordered, found["area"], found["perimeter"])
    )

    def share(cells: Cells) -> float:
        return (
            float(np.count_nonzero(cells & inside, axis=1) @ grid.areas(len(inside)))
            / found["area"]
        )

    bridged = crop(flow.bridged, window)
    terrain = np.where(inside & (crop(flow.flags, window) < SEA) & ~bridged, elevation, np.nan)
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
        relief.hypsometric_curve(elevation, inside, grid),
        path,
        profile,
        tuple(_notes(found, ordered.horton if ordered else None, bool(has_inflow))),
    )


def _longest_path(
    direction: Cells, inside: Cells, mouth: np.ndarray, grid: Grid
) -> tuple[np.ndarray, np.ndarray]:
    """The (row, column) of the longest flow path from the mouth up, and distances along it."""
    direction = persist(np.where(inside, direction, np.uint8(NO_DIRECTION)))
    run, cell = step_lengths(grid, len(inside)), mouth[:1] * np.int64(inside.shape[1]) + mouth[1]
    head = longest_paths(direction, cell, step_lengths(in_cell_widths(grid), len(inside)))[1][0]
    cells = path_down(direction, head, cell[0])[::-1]
    row, column = np.divmod(cells, inside.shape[1])
    steps = run[row[1:], direction[row[1:], column[1:]]]
    return np.column_stack([row, column]), np.append(0, np.cumsum(steps))


def _edge_share(flow: Flow, window: Window, inside: Cells, mouth: np.ndarray) -> float:
    """The fraction of the cells just outside the basin that drain to the DEM's edge or to nodata.

    The true basin may go on beyond those. A coast does not count, and nor does the edge just where
    the river leaves. A "sea" that is higher than the outlet is a lake that the edge has cut off,
    so it does count.
    """
    widened = partial(map_overlap, partial(ndimage.maximum_filter, size=3), halo=1)
    rim = widened(inside) & ~inside
    lost = rim & (crop(flow.direction, window) == OUTLET)
    if not lost.any():
        return 0.0
    level = crop(flow.elevation_with_sea, window)
    sea = (crop(flow.flags, window) == SEA) & (level <= level[tuple(mouth)])
    cells = np.flatnonzero(lost & ~widened(sea))
    apart = (
        np.abs(np.column_stack(np.divmod(cells, inside.shape[1])) - mouth).max(axis=1)
        > _OUTLET_CELLS
    )
    return int(apart.sum()) / int(np.count_nonzero(rim))


def _notes(found: dict[str, float], horton: HortonTable | None, has_inflow: bool) -> list[str]:
    notes = []
    if found["edge_share"]:
        message = tr(
            "It may be cut short: {percent}% of its outline is at the DEM's edge or at nodata."
        )
        notes.append(message.format(percent=figure(min(100 * found["edge_share"], 99), 2)))
    if found["void_share"]:
        message = tr("Voids were bridged in {percent}% of it, so its elevations there are a guess.")
        notes.append(message.format(percent=figure(100 * found["void_share"], 2)))
    if has_inflow:
        notes.append(tr("Streams enter it from other basins, so it has no orders of its own."))
    elif horton is None or horton.count.size < _MIN_HORTON_ORDERS:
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
