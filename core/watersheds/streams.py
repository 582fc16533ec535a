"""The stream network within a basin, and its drainage density, frequency and Horton ratios."""

from __future__ import annotations

import math

import numpy as np

from ..drainage.neighbours import OUTLET
from ..networks.morphometry import Morphometry
from ..networks.network import Network
from ..networks.tracing import trace_network
from ..runtime.tilewise import Cells, assigned, crop, map_overlap, persist
from .flow import Flow
from .nesting import Window

_NEED_STREAM_ORDERS = (
    "max_order",
    "streams",
    "rb",
    "rl",
    "ra",
    "frequency",
    "texture",
    "f_over_d2",
    "hack",
    "network_d",
)


def trace_within(
    flow: Flow, window: Window, inside: Cells, mouths: np.ndarray, one_more_step: bool = False
) -> Network:
    """The network of the channels ``inside`` a ``window``, down to the cells ``mouths``.

    ``mouths`` are flat indices in the whole grid, and the lines are in its (column, row).
    ``one_more_step`` runs each line on to the cell below its mouth. Without that, a stream of a
    single cell above a junction would have no length, and would vanish.
    """
    (top, left), (rows, columns) = (side.start for side in window), inside.shape
    width, ends = flow.direction.shape[1], flow.below(mouths) if one_more_step else mouths
    first, last = np.searchsorted(flow.channels, np.array([top, top + rows], np.int64) * width)
    row, column = np.divmod(flow.channels[first:last], width)
    place = np.flatnonzero((column >= left) & (column < left + columns))
    row, column = row[place] - top, column[place] - left
    chosen = inside[row, column] | np.isin(flow.channels[first + place], ends)
    cells, areas = (row * columns + column)[chosen], flow.channel_areas[first + place[chosen]]
    row, column = np.divmod(np.sort(ends), width)
    direction = map_overlap(np.copy, crop(flow.direction, window))
    direction = persist(assigned(direction, (row - top) * columns + column - left, OUTLET))
    lakes = crop(flow.lakes, window)
    network, _ = trace_network(direction, cells, areas, flow.grid.crop(window[0]), lakes)
    network.xy[:] += (left, top)
    if one_more_step:
        network.up_area[:1] = flow.channel_areas[np.searchsorted(flow.channels, mouths)]
    return network


def ends_of_order(network: Network, order: int, columns: int) -> np.ndarray:
    """The flat index of the last cell of each stream of that order, before it meets a larger one."""
    lower = np.where(network.down >= 0, network.strahler[network.down], order + 1)
    links = np.flatnonzero((network.strahler == order) & (lower > order) & network.is_stream)
    last = network.xy[network.start[links + 1] - 1]
    # A link's last cell is usually at its last vertex but one, since the line runs on into the next
    # link, or to the cell's side. Only a mouth can end at the centre of its own last cell.
    ends_in_own_cell = (network.down[links] < 0) & np.all(last % 1 == 0.5, axis=1)
    column, row = network.xy[network.start[links + 1] - 2 + ends_in_own_cell].astype(np.int64).T
    cells: np.ndarray = row * columns + column
    return cells


def measure_streams(
    length: float, found: Morphometry | None, area: float, perimeter: float
) -> dict[str, float]:
    """A basin's stream measures, given the total ``length`` of its channels.

    ``found`` is None if the streams cannot be ordered. The measures that need orders are then NaN.
    """
    density = length / area
    maintenance = 1 / (density or math.nan)
    measures = {
        "stream_len": length,
        "density": density,
        "overland": maintenance / 2,
        "maintain": maintenance,
        **dict.fromkeys(_NEED_STREAM_ORDERS, math.nan),
    }
    if found is not None:
        count = float(found.horton.count.sum())
        measures.update(
            zip(("rb", "rl", "ra"), found.horton.ratios()),
            max_order=found.max_order,
            streams=count,
            frequency=count / area,
            texture=count / perimeter,
            f_over_d2=count / area * maintenance**2,
            hack=found.hack.slope,
            network_d=found.dimensions["d_l"],
        )
    return measures
