"""A stream network as a forest of links, with lakes as nodes, and its stream orders."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from ..results.features import Features, Geometry
from ..results.result import Table, placed
from ..runtime.jit import kernel


@dataclass(frozen=True, eq=False)
class Network(Features):
    """A stream network: one tree of links for each basin, with lakes as nodes.

    A link is a stream from a source, a junction or a lake to the next one. Every array but ``xy``
    and ``start`` has one value for each link, and ``len(network)`` is their number. Links are in
    the order of a walk up from each mouth, left branch first looking upstream, so all the links
    above a link follow it without a gap. The units hold if the grid or lines were in metres.

    Attributes
    ----------
    down : ndarray of int
        The index of the next link downstream, or -1 at a mouth.
    length : ndarray of float
        The link's own length along the channel, in metres. A mouth of no length is not a stream but
        a place where streams end: a lake with no outlet, or a point at which several meet.
    up_area : ndarray of float
        The drainage area at the downstream end, in m², or NaN if it is not known.
    lake : ndarray of int
        The id of the lake at the upstream end, or 0 if there is none.
    crossing : ndarray of float
        For a link that enters a lake, the distance across to the lake's exit, in metres; else 0.
    head_length : ndarray of float
        For a source, the distance from the divide to the channel head, in metres; 0 if not known.
    xy : ndarray of shape (n, 2)
        The vertices of all the lines: (x, y) for mapped rivers, and (column, row) for a DEM, where
        the centre of ``dem[0, 0]`` is (0.5, 0.5).
    start : ndarray of int
        Where each link's vertices begin: ``xy[start[i]:start[i + 1]]`` is the line of link i.
    """

    down: np.ndarray
    length: np.ndarray
    up_area: np.ndarray
    lake: np.ndarray
    crossing: np.ndarray
    head_length: np.ndarray
    xy: np.ndarray
    start: np.ndarray

    def __len__(self) -> int:
        return self.down.size

    def line(self, link: int) -> np.ndarray:
        """The vertices of one link, from its upstream end to its downstream end.

        Parameters
        ----------
        link : int
            The link's index, from 0.

        Returns
        -------
        ndarray of shape (n, 2)
            In the coordinates of ``xy``.
        """
        return self.xy[self.start[link] : self.start[link + 1]]

    @cached_property
    def is_stream(self) -> np.ndarray:
        """True for each link, except a mouth of no length, where streams merely end."""
        return (self.down >= 0) | (self.length > 0)

    @cached_property
    def mouths(self) -> np.ndarray:
        """The index of each basin's lowest link."""
        return np.flatnonzero(self.down < 0)

    @cached_property
    def basin(self) -> np.ndarray:
        """Each link's basin, numbered from 1 in the order of ``mouths``."""
        return np.cumsum(self.down < 0)

    @cached_property
    def inflows(self) -> np.ndarray:
        """The number of links that flow into each link: 0 for a source."""
        return np.bincount(self.down[self.down >= 0], minlength=len(self))

    @cached_property
    def strahler(self) -> np.ndarray:
        """Strahler order. A lake counts as the junction of its inlets, or else as a source."""
        return _strahler(self.down)

    @cached_property
    def shreve(self) -> np.ndarray:
        """Shreve magnitude: the number of sources that drain through each link."""
        return self.sum_upstream(self.inflows == 0).astype(np.int64)

    @cached_property
    def main_length(self) -> np.ndarray:
        """The main stream's length above each link's downstream end, in metres.

        It is the longest way up to the divide, or to a channel head if the divide is not known.
        """
        return _longest_upstream(self.down, self.length, self.crossing, self.head_length)

    @cached_property
    def on_main_stream(self) -> np.ndarray:
        """True along each basin's longest stream. Of equal ones, the leftmost is taken."""
        return _main_streams(self.down, self.main_length + self.crossing)

    @cached_property
    def down_lake(self) -> np.ndarray:
        """The id of the lake at each link's downstream end, or 0 if there is none."""
        return np.where(self.down >= 0, self.lake[self.down], 0)

    @cached_property
    def link_type(self) -> np.ndarray:
        """Mark and Averack's (1984) link type, as three letters such as "EPL".

        The first is E for an exterior link, which no stream enters, or I for an interior one. The
        others are its upstream and downstream ends: L a lake, P a source or junction, O a mouth.
        """
        names = np.array([a + b + c for a in "EI" for b in "PL" for c in "PLO"])
        lower = np.where(self.down < 0, 2, self.down_lake > 0)
        types: np.ndarray = names[6 * (self.inflows > 0) + 3 * (self.lake > 0) + lower]
        return types

    def sum_upstream(self, values: np.ndarray) -> np.ndarray:
        """Accumulate a quantity down the network.

        Parameters
        ----------
        values : ndarray
            One number for each link, in any unit.

        Returns
        -------
        ndarray of float
            For each link, the sum of ``values`` over it and all the links upstream of it.
        """
        return _sum_upstream(self.down, np.array(values, float))

    def basins(self) -> list[Network]:
        """A list with each basin as a network of its own, in the order of ``mouths``."""
        edges = [*self.mouths.tolist(), len(self)]
        basins = [self._slice(first, last) for first, last in zip(edges, edges[1:])]
        return [placed(basin, self._place) for basin in basins] if self._place else basins

    def _slice(self, first: int, last: int) -> Network:
        part = slice(first, last)
        return Network(
            np.maximum(self.down[part] - first, -1),
            self.length[part],
            self.up_area[part],
            self.lake[part],
            self.crossing[part],
            self.head_length[part],
            self.xy,
            self.start[first : last + 1],
        )

    def _table(self) -> Table:
        return {name: values[self.is_stream] for name, values in link_columns(self).items()}

    def _geometries(self) -> list[Geometry]:
        return list(compress(self._lines(self.xy, self.start), self.is_stream))


def link_columns(network: Network) -> dict[str, np.ndarray]:
    """A table's fields. Ids follow the walk up from each mouth, so they tell left from right."""
    continues = (network.down >= 0) & network.is_stream[network.down]
    return {
        "link_id": np.arange(1, len(network) + 1),
        "down_id": np.where(continues, network.down + 1, -1),
        "basin_id": network.basin,
        "strahler": network.strahler,
        "shreve": network.shreve,
        "length": network.length,
        "up_area": network.up_area,
        "link_type": network.link_type,
        "up_lake": network.lake,
        "down_lake": network.down_lake,
        "lake_len": network.crossing,
        "head_len": network.head_length,
    }


@kernel
def _sum_upstream(down: np.ndarray, totals: np.ndarray) -> np.ndarray:
    for link in range(down.size - 1, -1, -1):
        if down[link] >= 0:
            totals[down[link]] += totals[link]
    return totals


@kernel
def _strahler(down: np.ndarray) -> np.ndarray:
    order, highest_inflow = np.ones(down.size, np.int64), np.zeros(down.size, np.int64)
    for link in range(down.size - 1, -1, -1):
        below = down[link]
        if below >= 0:
            order[below] = max(order[below], order[link] + (order[link] == highest_inflow[below]))
            highest_inflow[below] = max(highest_inflow[below], order[link])
    return order


@kernel
def _longest_upstream(
    down: np.ndarray, length: np.ndarray, crossing: np.ndarray, head_length: np.ndarray
) -> np.ndarray:
    longest = head_length.copy()
    for link in range(down.size - 1, -1, -1):
        longest[link] += length[link]
        if down[link] >= 0:
            longest[down[link]] = max(longest[down[link]], longest[link] + crossing[link])
    return longest


@kernel
def _main_streams(down: np.ndarray, reach: np.ndarray) -> np.ndarray:
    longest = np.full(down.size, -1)
    for link in range(down.size):
        below = down[link]
        # Equal ways are common on a grid, and rounding must not choose between them.
        if below >= 0 and (longest[below] < 0 or reach[link] > reach[longest[below]] * (1 + 1e-9)):
            longest[below] = link
    main = down < 0
    for link in range(down.size):
        if main[link] and longest[link] >= 0:
            main[longest[link]] = True
    return main
