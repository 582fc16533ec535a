"""Drainage areas for a network, from basin or catchment polygons."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.planar import Rings, containing_polygon, lengths_of, segments_of
from .network import Network


def draining_links(network: Network, polygons: Sequence[Rings]) -> np.ndarray:
    """For each polygon, the link that is its outlet, or -1 if it holds no stream.

    That is the highest link through which all the polygon's streams pass. A link with less than
    half its length inside has only strayed over the border, and is ignored. So a polygon may be a
    whole basin or one reach's catchment.
    """
    segments, link = segments_of([network.line(i) for i in range(len(network))])
    length = lengths_of(segments)
    whole = np.bincount(link, length, len(network))
    polygon = containing_polygon(segments.mean(axis=1), polygons)
    inside = polygon >= 0
    keys = polygon[inside].astype(np.int64) * len(network) + link[inside]
    pairs, index = np.unique(keys, return_inverse=True)
    length_inside, (polygon, link) = (
        np.bincount(index, length[inside]),
        np.divmod(pairs, len(network)),
    )
    size = network.sum_upstream(np.ones(len(network)))

    drains = np.full(len(polygons), -1)
    for group in (
        np.split(np.arange(pairs.size), np.flatnonzero(np.diff(polygon)) + 1) if pairs.size else ()
    ):
        longest = link[group[np.argmax(length_inside[group])]]
        belongs = (length_inside[group] >= whole[link[group]] / 2) | (link[group] == longest)
        basins, which = np.unique(network.basin[link[group]], return_inverse=True)
        belongs &= which == np.argmax(
            np.bincount(which, length_inside[group] * belongs, basins.size)
        )
        lowest, highest = link[group[belongs]][[0, -1]]
        # The links above a link follow it without a gap, so go down until they include them all.
        while highest >= lowest + size[lowest]:
            lowest = network.down[lowest]
        drains[polygon[group[0]]] = lowest
    return drains


def drained_by_links(network: Network, drains: np.ndarray, areas: np.ndarray) -> np.ndarray:
    """Each link's drainage area, as the sum of the polygons that drain through it.

    It is NaN for a link that is the outlet of no polygon, unless it is a mouth with some above it.
    """
    own = np.bincount(drains[drains >= 0], areas[drains >= 0], len(network))
    total = network.sum_upstream(own)
    return np.where((own > 0) | ((network.down < 0) & (total > 0)), total, np.nan)
