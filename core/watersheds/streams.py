"""The streams of all the basins, traced once, and each basin's drainage density and Horton ratios.

Streams run on across lakes, along the flow directions, so that every basin's network is whole.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..networks.morphometry import HortonTable, hack_law
from ..networks.network import Network
from ..networks.tracing import trace_network
from .flow import Flow
from .nesting import Nesting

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


@dataclass(frozen=True, eq=False)
class Streams:
    """The ``network`` above the outlets, and where each mouth of the nesting lies on it.

    - ``in_lakes``, ``link_piece``: for each link, its length across lakes, and the piece it ends in.
    - ``links_above``: for each link, the number of links that drain through it, itself included.
    - ``link``: for each mouth, its link, or -1 if no stream reaches it.
    - ``part``: for each mouth, the length of its link above it.
    - ``area``: for each mouth, its drainage area.
    - ``lengths``: for each mouth, the length of all the streams above it, and of those in lakes.
    """

    network: Network
    in_lakes: np.ndarray
    link_piece: np.ndarray
    links_above: np.ndarray
    link: np.ndarray
    part: np.ndarray
    area: np.ndarray
    lengths: np.ndarray

    def above(self, mouths: np.ndarray) -> Network | None:
        """The network above some mouths, none of which is upstream of another. It has no lines."""
        mouths = mouths[self.link[mouths] >= 0]
        if not mouths.size:
            return None
        whole, sizes = self.network, self.links_above[self.link[mouths]]
        roots = np.cumsum(sizes) - sizes
        shift = np.repeat(self.link[mouths] - roots, sizes)
        links = np.arange(shift.size) + shift
        down, length, area = whole.down[links] - shift, whole.length[links], whole.up_area[links]
        down[roots], length[roots], area[roots] = -1, self.part[mouths], self.area[mouths]
        others = whole.lake[links], whole.crossing[links], whole.head_length[links]
        part = Network(
            down, length, area, *others, whole.xy[:0], np.zeros(links.size + 1, np.int64)
        )
        return part if part.is_stream.any() else None


def trace_streams(flow: Flow, nesting: Nesting, runs_on: np.ndarray) -> Streams:
    """Trace the channels above the mouths.

    A stream ends at the centre of its mouth, or of the next cell if ``runs_on`` is true for that
    mouth. Without that, a stream of one cell above a junction would have no length, and vanish.
    """
    mouths, (rows, columns) = nesting.mouths, flow.direction.shape
    inside = nesting.labels.ravel()[flow.channels] > 0
    is_end = flow.below(mouths) == mouths  # it has no next cell to run on to
    stops = mouths[(nesting.mouth_below < 0) & (is_end | ~runs_on)]
    channels, areas = flow.channels[inside], flow.channel_areas[inside]
    network, _ = trace_network(flow.direction, channels, areas, flow.grid, stops=stops)

    column, row = np.minimum(network.xy.astype(np.int64), [columns - 1, rows - 1]).T
    cells, last = row * columns + column, network.start[1:] - 1
    link_of = np.repeat(np.arange(len(network)), np.diff(network.start))
    steps = np.diff(network.xy, axis=0, append=network.xy[-1:])[:, ::-1]
    step = np.hypot(*(steps * flow.sizes[row]).T)
    step[last] = 0
    is_lake = flow.waters.is_lake[flow.waters.ids[row, column]]
    both = np.column_stack([step, step * (is_lake & np.roll(is_lake, -1))])
    before = np.vstack([[0, 0], np.cumsum(both, axis=0)])

    # A link's last vertex belongs to the link below, unless the stream stops at its centre.
    is_own = np.ones(cells.size, bool)
    at_centre = np.all(network.xy[last] % 1 == 0.5, axis=1)
    is_own[last] = (network.down < 0) & at_centre & np.isin(cells[last], stops)
    own = np.flatnonzero(is_own)
    own = own[np.argsort(cells[own])]
    found = np.flatnonzero(np.isin(mouths, cells[own]))
    vertex = own[np.searchsorted(cells[own], mouths[found])]
    links = link_of[vertex]
    vertex = np.minimum(vertex + (runs_on | is_end)[found], last[links])

    in_lakes = np.bincount(link_of, both[:, 1], len(network))
    part = before[vertex] - before[network.start[links]]
    link, parts, lengths = (
        np.full(mouths.size, -1),
        np.zeros(mouths.size),
        np.zeros((mouths.size, 2)),
    )
    link[found], parts[found] = links, part[:, 0]
    for kind, values in enumerate((network.length, in_lakes)):
        upstream = network.sum_upstream(values) - values
        lengths[found, kind] = upstream[links] + part[:, kind]
    return Streams(
        network=network,
        in_lakes=in_lakes,
        link_piece=nesting.labels.ravel()[cells[np.maximum(last - 1, network.start[:-1])]] - 1,
        links_above=network.sum_upstream(np.ones(len(network))).astype(np.int64),
        link=link,
        part=parts,
        area=flow.areas_at(mouths),
        lengths=lengths,
    )


def stream_lengths(streams: Streams, nesting: Nesting) -> np.ndarray:
    """For each basin, the total length of its streams, and that of their ways across lakes."""
    lengths, nested = streams.lengths.copy(), nesting.mouth_below >= 0
    if not nesting.pieces.whole:
        np.subtract.at(lengths, nesting.mouth_below[nested], streams.lengths[nested])
    return np.array([lengths[own].sum(axis=0) for own in nesting.basin_mouths]).clip(min=0)


def ends_of_order(network: Network, order: int, columns: int) -> np.ndarray:
    """The flat index of the last cell of each stream of that order, before it meets a larger one."""
    lower = np.where(network.down >= 0, network.strahler[network.down], order + 1)
    # Where streams meet at a sink, the mouth has no length, but may be where one of them ends.
    in_a_stream = network.is_stream.copy()
    in_a_stream[network.down[(lower == order) & (network.strahler == order)]] = True
    links = np.flatnonzero((network.strahler == order) & (lower > order) & in_a_stream)
    last = network.xy[network.start[links + 1] - 1]
    # A link's last cell is usually at its last vertex but one, since the line runs on into the next
    # link, or to the cell's side. Only a mouth can end at the centre of its own last cell.
    ends_in_own_cell = (network.down[links] < 0) & np.all(last % 1 == 0.5, axis=1)
    column, row = network.xy[network.start[links + 1] - 2 + ends_in_own_cell].astype(np.int64).T
    cells: np.ndarray = row * columns + column
    return cells


def measure_streams(
    length: float, horton: HortonTable | None, area: float, perimeter: float
) -> dict[str, float]:
    """The measures of the streams in a basin or in a piece of one, given their total ``length``.

    ``horton`` is None if there are no streams. The measures that need orders are then NaN.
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
    if horton is None:
        return measures
    # A piece may lack the orders between those of its own streams and that of its river.
    count, lower, higher = float(horton.count.sum()), horton.count[:-1], horton.count[1:]
    both = (lower > 0) & (higher > 0)
    measures.update(
        max_order=horton.count.size,
        streams=count,
        rb=float(np.mean(lower[both] / higher[both])) if both.any() else math.nan,
        frequency=count / area,
        texture=count / perimeter,
        f_over_d2=count / area * maintenance**2,
    )
    return measures


def measure_laws(network: Network, horton: HortonTable) -> dict[str, float]:
    """Horton's and Hack's laws for a whole network, in which each stream runs from its source."""
    rb, rl, ra = horton.ratios()
    return {
        "rb": rb,
        "rl": rl,
        "ra": ra,
        "hack": hack_law(network).slope,
        # A ratio of 1 or less breaks Horton's laws, and gives no dimension.
        "network_d": math.log(rb) / math.log(rl) if rb > 1 and rl > 1 else math.nan,
    }
