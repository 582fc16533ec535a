"""The morphometry of each drainage basin: its shape, relief, longest flow path and streams."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..geometry.runs import Footprint
from ..networks.morphometry import HortonTable, horton_table
from ..ranges import is_impossible, range_notes
from ..results.features import Features, Geometry
from ..results.result import Table
from ..results.summary import brief, table_of
from ..runtime.parallel import alongside
from ..runtime.progress import Progress
from ..runtime.tilewise import Cells
from ..text import figure, tr
from .deferred import BasinMask, Masks, deferring
from .dimension import surface_dimensions
from .doubts import sink_notes, sink_shares
from .edges import find_edges
from .flow import Flow
from .flow_paths import longest_flow_paths, measure_profile
from .hypsometry import hypsometric_curves
from .nesting import Nesting
from .relief import Tallies, measure_relief
from .shape import ground_distance, measure_shape
from .streams import Streams, measure_laws, measure_streams, stream_lengths
from .through_streams import tables_of_pieces

_MIN_HORTON_ORDERS = 3  # any two points lie on a line, so two orders test no law
# The measures that have a possible range, and the name of that range in core/ranges.py.
RANGED = {"network_d": "network", "hack": "hack", "fractal_d": "surface"}


@deferring("inside", "profile")
@dataclass(frozen=True, eq=False)
class Watershed(Features):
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
        a ``Sheet`` only if the DEM was one and the window is larger than a tile. It is made
        when it is read, so that nested basins do not each hold one: copy it to change it.
    measures : dict of str to float
        The basin's morphometry: ``measures["area"]`` is its area in m². The notes list every key.
    horton : HortonTable or None
        Its streams by Strahler order. None if it has no streams. With ``has_inflow``, an order may
        have a count of 0, and NaN for its means.
    hypsometry : ndarray of shape (101,)
        The hypsometric curve: the elevation in metres above which 0%, 1%, … 100% of the area lies,
        to within 0.05% of the relief.
    path : ndarray of int, of shape (n, 2)
        The (row, column) of each cell of the longest flow path, from the outlet up to the divide.
    profile : ndarray of shape (2, n)
        The long profile of that path: distances from the outlet, and then elevations, in metres.
    notes : tuple of str
        Warnings about this basin, such as that the DEM's edge may have cut it short.
    has_inflow : bool
        Whether it is a piece that water enters from another, and so no whole basin. Its streams keep
        their orders in the whole network. Each that has some length in it is counted, and only that
        length is measured. ``rl``, ``ra``, ``hack`` and ``network_d`` are NaN. Its area, shape and
        longest flow path are those of its own ground.
    part_of : int
        The index in ``Watersheds.whole_basins`` of the smallest that it is a piece of, or -1.
    trunk : range
        The points of ``Watersheds.profiles`` along its trunk stream, from its outlet up the branch
        that drains most: ``profiles.chi[basin.trunk]``. Empty if it has no streams.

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
    - ``stream_len`` (m): L, the total length of the streams, with their ways across lakes.
    - ``in_lakes`` (m): the part of that length that is across lakes.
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

    River profiles, which depend on the threshold too:

    - ``concavity`` (no unit): the θ with which elevation is most nearly one straight line in χ.
      Where the streams cannot support one it is NaN, and a note says why.
    - ``concav_err`` (no unit): its margin, the change of θ that doubles the variance about the line.
    - ``ksn`` (m^2θ): the mean normalised steepness of its streams, at the reference concavity.

    Others:

    - ``lake_share`` (0 to 1): the fraction of the area that is lake, and not river or gorge.
    - ``fractal_d`` (no unit): the fractal dimension D of the basin's surface, a measure of its
      roughness from 2 (smooth) to 3. The Hurst exponent is 3 − D. It is fitted to the variogram
      at lags of 2 to 16 cells, and is NaN for a basin of fewer than 1,024 cells. By default
      ``measure_roughness`` fits much longer lags too, so its D differs if the variogram is curved.
    - ``network_d`` (no unit): the fractal dimension of the stream network, log RB / log RL.
    - ``edge_share`` (0 to 1): the fraction of the outline that is at the DEM's edge or at nodata.
      Above 0, the basin may be cut short.
    - ``void_share`` (0 to 1): the fraction of the area that was nodata, and was bridged.
    - ``sink_share`` (0 to 1): the fraction of all that drains to the outlet that does so through
      large, deep closed depressions, which may never spill.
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
    has_inflow: bool = False
    part_of: int = -1
    trunk: range = range(0)

    def __repr__(self) -> str:
        return brief(self, {'measures["area"]': self.measures["area"]})

    def _table(self) -> Table:
        x, y = self._to_map(np.array([self.outlet[::-1]]) + 0.5)[0]
        row = {**self.measures, "outlet_x": x, "outlet_y": y, "has_inflow": self.has_inflow}
        return table_of([{**row, "note": " ".join(self.notes)}])

    def _geometries(self) -> list[Geometry]:
        return self._outlined(footprint_of(self).outlines(), 1)


def changed(basin: Watershed, **fields: Any) -> Watershed:
    """``dataclasses.replace`` would make its mask, and keep it."""
    stored = {name: vars(basin)[name] for name in vars(basin) if not name.startswith("_")}
    return Watershed(**{**stored, **fields})


def footprint_of(basin: Watershed, whole: bool = True) -> Footprint:
    """A basin's cells in the whole DEM. Unless ``whole``, those of basins upstream may be left out."""
    mask = vars(basin)["inside"]
    if isinstance(mask, BasinMask):
        return mask.masks.pieces.footprint(mask.basin, whole)
    return Footprint.of(mask, basin.window[0].start, basin.window[1].start)


def measure_basins(
    flow: Flow,
    nesting: Nesting,
    streams: Streams,
    tallies: Tallies,
    outlets: list[tuple[int, tuple[int, int]]],
    z_factor: float,
    progress: Progress,
) -> list[Watershed]:
    """Measure every basin of ``nesting``. ``outlets`` holds the ``gauge`` and ``outlet`` of each."""
    pieces, masks = nesting.pieces, Masks(nesting.pieces, flow.direction)
    reliefs = measure_relief(nesting, tallies)
    # The search for one large basin's longest path cannot itself be shared among threads.
    with alongside(partial(longest_flow_paths, flow, nesting), z_factor) as found_paths:
        curves = hypsometric_curves(flow, nesting, tallies, z_factor, progress.part(0, 0.1))
        dimensions = surface_dimensions(flow, nesting, tallies, progress.part(0.1, 0.5))
        edges, paths = find_edges(flow, nesting), found_paths()
    lengths, shares = stream_lengths(streams, nesting).tolist(), sink_shares(flow, nesting)
    levels = flow.elevation_with_sea[tuple(np.array([cell for _, cell in outlets]).T)]
    has_inflow = np.zeros(len(outlets), bool)
    if not pieces.whole:
        lower = nesting.keeper[pieces.below]
        has_inflow[lower[(pieces.below >= 0) & (lower != nesting.keeper)]] = True
    tables = tables_of_pieces(streams, nesting, np.flatnonzero(has_inflow))

    def measure(basin: int) -> Watershed:
        progress.update(0.5 + 0.5 * basin / len(outlets))
        gauge, outlet = outlets[basin]
        mouths, path = nesting.basin_mouths[basin], paths[basin]
        cells, area = pieces.footprint(basin), reliefs[basin]["area"]
        found = {"area": area, **measure_shape(cells, area, outlet, flow.sizes), **reliefs[basin]}
        row, column, head_row, head_column = path.cells[[0, -1]].ravel().astype(float)
        straight = ground_distance(row, column, head_row, head_column, flow.sizes)
        found.update(measure_profile(path.along - path.along[0], path.elevation, straight))
        network = None if has_inflow[basin] else streams.above(mouths)
        horton = tables.get(basin) if network is None else horton_table(network)
        of_streams = measure_streams(lengths[basin][0], horton, area, found["perimeter"])
        if network is not None and horton is not None:
            of_streams.update(measure_laws(network, horton))
        found.update(
            of_streams,
            in_lakes=lengths[basin][1],
            rel_ratio=found["relief"] / found["length"],
            ruggedness=found["relief"] * of_streams["density"],
            melton_rug=found["relief"] / math.sqrt(area),
            # These three are measured later, on the profiles.
            **dict.fromkeys(("concavity", "concav_err", "ksn"), math.nan),
            fractal_d=dimensions[basin],
            sink_share=shares[basin],
            edge_share=edges.share(cells, nesting.mouths[mouths], levels[basin]),
        )
        later: dict[str, Any] = {"inside": BasinMask(masks, basin), "profile": path.profile}
        return Watershed(
            gauge=gauge,
            below=nesting.basin_below[basin],
            outlet=outlet,
            window=pieces.windows[basin],
            measures=found,
            horton=horton,
            hypsometry=curves[basin],
            path=path.cells,
            notes=tuple(_notes(found, horton, bool(has_inflow[basin]), flow.threshold)),
            has_inflow=bool(has_inflow[basin]),
            **later,
        )

    return list(map(measure, range(len(outlets))))


def _notes(
    found: dict[str, float], horton: HortonTable | None, has_inflow: bool, threshold: int
) -> list[str]:
    notes = []
    if found["edge_share"]:
        message = tr(
            "It may be cut short: {percent}% of its outline is at the DEM's edge or at nodata. "
            "Drainage areas and ksn may be too small downstream of there."
        )
        notes.append(message.format(percent=figure(min(100 * found["edge_share"], 99), 2)))
    if found["void_share"]:
        message = tr("Voids were bridged in {percent}% of it, so its elevations there are a guess.")
        notes.append(message.format(percent=figure(100 * found["void_share"], 2)))
    notes += sink_notes(found["sink_share"])
    if has_inflow:
        notes.append(inflow_note())
    elif horton is None or horton.count.size < _MIN_HORTON_ORDERS:
        note = tr("It has under three orders of stream, too few for Horton's laws.")
        notes.append(with_threshold_advice(note, threshold))
    elif horton.mean_length[-1] < horton.mean_length[-2] / 2:
        notes.append(
            tr("Its highest order begins just above the outlet, which distorts Horton's ratios.")
        )
    return notes + impossible_notes(found)


def with_threshold_advice(note: str, threshold: int) -> str:
    """A note of too few streams, with the cure unless every cell is a channel already."""
    return f"{note} {tr('Lower the threshold.')}" if threshold else note


def inflow_note() -> str:
    return tr("A river runs through it, so it is no whole basin: its measures are of its own part.")


def impossible_notes(found: dict[str, float]) -> list[str]:
    """A note for each of a basin's measures that is outside its possible range."""
    wrong = [name for name, quantity in RANGED.items() if is_impossible(quantity, found[name])]
    return [note for name in wrong for note in range_notes(RANGED[name], {name: found[name]})]
