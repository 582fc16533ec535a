"""Recognises a coastline that has been taken for the trunk of a river."""

from __future__ import annotations

import numpy as np

from .network import Network

_LEAST_RIVER = 3  # sources
_STRAIGHTER = np.radians(30)


def coast_like_basins(network: Network) -> int:
    """Count those whose trunk runs straight past rivers, all from one side, to end in nothing."""
    above: dict[int, list[int]] = {}
    for link in np.flatnonzero(network.down >= 0).tolist():
        above.setdefault(int(network.down[link]), []).append(link)
    return sum(
        any(_is_coast(network, above, mouth, side) for side in (0, -1))
        for mouth in network.mouths.tolist()
    )


def _is_coast(network: Network, above: dict[int, list[int]], link: int, side: int) -> bool:
    sizes, straight = [], []
    while link in above:
        onward = above[link][side]
        others = [other for other in above[link] if other != onward]
        if others and network.length[link] and not network.lake[link]:
            turns = [_turn(network, link, branch) for branch in (onward, *others)]
            straight.append(turns[0] + _STRAIGHTER < min(turns[1:]))
            sizes.append(int(network.shreve[others].sum()))
        link = onward
    rivers = sum(size >= _LEAST_RIVER for size in sizes)
    enough = (rivers >= 2 and sizes[-1] >= _LEAST_RIVER) or len(sizes) >= 6
    return enough and sum(straight) >= 0.8 * len(straight)


def _turn(network: Network, link: int, branch: int) -> float:
    leaving, arriving = (
        np.diff(network.line(link)[:2], axis=0),
        np.diff(network.line(branch)[-2:], axis=0),
    )
    return float(abs(np.angle((leaving @ [1, 1j]) * np.conj(arriving @ [1, 1j]))).sum())
