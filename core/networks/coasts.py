"""Recognises a coastline that has been taken for the trunk of a river."""

from __future__ import annotations

import numpy as np

from .network import Network

_MIN_RIVER_SOURCES = 3  # a branch with fewer may be an ordinary tributary
_STRAIGHTER_BY = np.radians(30)  # at a junction, a coast turns this much less than a river does
_MIN_STRAIGHT_SHARE = 0.8  # of the junctions, since a coast may bend at a few
_MANY_BRANCHES = 6  # this many from one side are suspect, however small they are


def coast_like_basins(network: Network) -> int:
    """Count the basins whose trunk runs straight past rivers that all join it from one side."""
    above: dict[int, list[int]] = {}
    for link in np.flatnonzero(network.down >= 0).tolist():
        above.setdefault(int(network.down[link]), []).append(link)
    return sum(
        any(_is_coast(network, above, mouth, side) for side in (0, -1))
        for mouth in network.mouths.tolist()
    )


def _is_coast(network: Network, above: dict[int, list[int]], link: int, side: int) -> bool:
    """Follow the leftmost (``side`` 0) or rightmost (-1) branch up from the mouth ``link``."""
    sizes, straight = [], []
    while link in above:
        onward = above[link][side]
        others = [other for other in above[link] if other != onward]
        if others and network.length[link] and not network.lake[link]:
            turns = [_turn(network, link, branch) for branch in (onward, *others)]
            straight.append(turns[0] + _STRAIGHTER_BY < min(turns[1:]))
            sizes.append(int(network.shreve[others].sum()))
        link = onward
    rivers = sum(size >= _MIN_RIVER_SOURCES for size in sizes)
    enough = (rivers >= 2 and sizes[-1] >= _MIN_RIVER_SOURCES) or len(sizes) >= _MANY_BRANCHES
    return enough and sum(straight) >= _MIN_STRAIGHT_SHARE * len(straight)


def _turn(network: Network, link: int, branch: int) -> float:
    """The angle in radians through which water turns as it passes from ``branch`` to ``link``."""
    leaving, arriving = (
        np.diff(network.line(link)[:2], axis=0),
        np.diff(network.line(branch)[-2:], axis=0),
    )
    return float(abs(np.angle((leaving @ [1, 1j]) * np.conj(arriving @ [1, 1j]))).sum())
