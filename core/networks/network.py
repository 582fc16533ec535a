"""The one network type: a forest of links, with lakes as nodes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..runtime.jit import kernel


@dataclass(frozen=True, eq=False)
class Network:
    """Links in the order of a walk from each mouth, left branch first looking upstream.

    So a link comes before all that lie above it, and those follow it without a gap. A link runs
    from a source, a junction or a lake to the next one.

    - ``down``: the index of the next link downstream, or -1 at a mouth.
    - ``length``: along the channel. A mouth of no length is not a stream but the place where
      streams end: a lake with no outlet, or a point at which several meet.
    - ``up_area``: the area drained at the downstream end, or NaN where it is not known.
    - ``lake``: the id of the lake at the upstream end, or 0.
    - ``crossing``: the distance from the downstream end across a lake to its outlet, or 0.
    - ``head_length``: for a source, the distance from the divide to its head; 0 if not known.
    - ``xy[start[i]:start[i + 1]]``: link i's line, drawn downstream.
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
        return self.xy[self.start[link] : self.start[link + 1]]

    @cached_property
    def is_stream(self) -> np.ndarray:
        return (self.down >= 0) | (self.length > 0)

    @cached_property
    def mouths(self) -> np.ndarray:
        return np.flatnonzero(self.down < 0)

    @cached_property
    def basin(self) -> np.ndarray:
        """Numbered from 1, in the order of the mouths."""
        return np.cumsum(self.down < 0)

    @cached_property
    def inflows(self) -> np.ndarray:
        return np.bincount(self.down[self.down >= 0], minlength=len(self))

    @cached_property
    def strahler(self) -> np.ndarray:
        """A lake counts as the junction of its inlets, or as a source if it has none."""
        return _strahler(self.down)

    @cached_property
    def shreve(self) -> np.ndarray:
        return self.sum_upstream(self.inflows == 0).astype(np.int64)

    @cached_property
    def main_length(self) -> np.ndarray:
        """The longest way from the downstream end up to the divide, or else to a channel head."""
        return _longest_upstream(self.down, self.length, self.crossing, self.head_length)

    @cached_property
    def on_main_stream(self) -> np.ndarray:
        """Marks each basin's longest way; of equal ways, the leftmost."""
        return _main_streams(self.down, self.main_length + self.crossing)

    @cached_property
    def down_lake(self) -> np.ndarray:
        return np.where(self.down >= 0, self.lake[self.down], 0)

    @cached_property
    def link_type(self) -> np.ndarray:
        """Mark and Averack's: Exterior or Interior, then each end's Lake, Point or Outlet."""
        names = np.array([a + b + c for a in "EI" for b in "PL" for c in "PLO"])
        lower = np.where(self.down < 0, 2, self.down_lake > 0)
        return names[6 * (self.inflows > 0) + 3 * (self.lake > 0) + lower]

    def sum_upstream(self, values: np.ndarray) -> np.ndarray:
        """For each link, the sum of ``values`` over it and all the links above it."""
        return _sum_upstream(self.down, np.array(values, float))

    def basins(self) -> list[Network]:
        """Each basin as a network of its own."""
        edges = [*self.mouths.tolist(), len(self)]
        return [self._slice(first, last) for first, last in zip(edges, edges[1:])]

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
