"""Makes the channels that converge on a basin's centre, the paper's "glory hole", meet there."""

from __future__ import annotations

import numpy as np

from ..networks.assembly import Pieces, assemble
from ..networks.network import Network

# The limits of the hub's radius, as fractions of that of the basin's largest inscribed circle.
_LEAST_HUB, _MOST_HUB = 0.15, 0.5


def meet_at_mouths(network: Network, clearance: np.ndarray, cell: np.ndarray) -> Network:
    """Move the junctions near each central outlet onto it, and run their links straight there.

    On a grid, channels that converge on a point merge just short of it. The short links between
    those junctions, or *stubs*, would count as streams of a higher Strahler order. So all links
    within a circle round the outlet, the *hub*, are removed, and the *arms* that entered it are
    extended to the outlet. The hub widens to take in any junction that raises the order.

    For each basin, ``clearance`` is the radius of its largest inscribed circle, or 0 if it does
    not drain to its centre, and ``cell`` is the (dx, dy) of a cell.
    """
    down, basin, start = network.down, network.basin - 1, network.start
    mouth = network.mouths[basin]
    link = np.repeat(np.arange(len(network)), np.diff(start))
    end = network.xy[start[mouth + 1] - 1]

    def lengths(vectors: np.ndarray, links: np.ndarray) -> np.ndarray:
        on_ground: np.ndarray = np.hypot(*(vectors * cell[basin[links]]).T)
        return on_ground

    # Find the stubs, and from them each hub's radius. ``away`` is a vertex's distance from its outlet.
    away = lengths(network.xy - end[link], link)
    highest_inflow = np.zeros(len(network), np.int64)
    np.maximum.at(highest_inflow, down[down >= 0], network.strahler[down >= 0])
    stub = (network.inflows > 0) & (network.strahler > highest_inflow)
    stub &= away[start[:-1]] <= _MOST_HUB * clearance[basin] * (1 + 1e-9)
    # The links downstream of a stub are stubs too, even if they bend outwards again.
    while (onward := stub & (down >= 0) & ~stub[down]).any():
        stub[down[onward]] = True
    radius = _LEAST_HUB * clearance
    np.maximum.at(radius, basin[stub], away[start[:-1]][stub])
    near = away <= radius[basin[link]] * (1 + 1e-9)  # on the circle, whatever the rounding

    # A link is in the hub if it starts at a junction there, and so do all the links below it.
    hub = near[start[:-1]] & (network.inflows > 0)
    while (cut_off := hub & (down >= 0) & ~hub[down]).any():
        hub[cut_off] = False
    arm = ~hub & (down >= 0) & hub[down]
    keep = ~hub | (down < 0)

    # An arm keeps its first vertex and those outside the radius. A hub keeps only the mouth.
    drawn = ~(hub[link] | arm[link] & near)
    drawn[start[:-1][arm]] = True
    drawn[start[1:][keep] - 1] = True
    xy = network.xy.copy()
    xy[start[1:][arm] - 1] = end[arm]
    xy, link = xy[drawn], link[drawn]
    steps = lengths(np.diff(xy, axis=0), link[1:]) * (np.diff(link) == 0)
    length = np.where(arm | hub, np.bincount(link[1:], steps, len(network)), network.length)

    # A hub is not written as a link, so the arms share the area that drained to it.
    area = network.up_area.copy()
    area[arm] *= area[mouth[arm]] / np.bincount(basin[arm], area[arm])[basin[arm]]
    index = np.append(np.cumsum(keep) - 1, -1)
    pieces = Pieces(
        below=index[np.where(arm, mouth, down)[keep]],
        side=np.flatnonzero(keep),
        length=length[keep],
        up_area=area[keep],
        xy=xy,
        start=np.append(0, np.cumsum(np.bincount(link, minlength=len(network))[keep])),
        head_length=network.head_length[keep],
    )
    return assemble(pieces)[0]
