"""Labelled cells to polygons, from an array or a sheet."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry

from ....core import Progress, Sheet
from ....core.geometry.outlines import Outlines, trace_outlines
from ....core.geometry.tiled_outlines import Batch, outline_tiles
from ....core.runtime.tilewise import Cells
from ..frame import Frame
from ..geometry import from_wkb, multipolygon_wkb, parts_of

_RINGS_AT_ONCE = 1 << 15
# What may stand before a ring: the headers of a multipolygon and of a polygon, and its length.
_HEADERS = np.dtype("u1, <u4, <u4, u1, <u4, <u4, <u4")


def region_polygons(labels: Cells, frame: Frame, *, progress: Progress) -> Iterator[bytes]:
    """A multipolygon for each label from 1 up; none may be missing."""
    if isinstance(labels, Sheet):
        return _joined(outline_tiles(labels, progress), frame)
    return _encoded(trace_outlines(labels, progress).chosen(slice(None)), frame.to_map)


def outline_polygon(outlines: Outlines, frame: Frame) -> bytes:
    """The multipolygon of outlines that all have one label."""
    return next(_encoded(outlines.chosen(slice(None)), frame.to_map))


def _joined(batches: list[Batch], frame: Frame) -> Iterator[bytes]:
    """Pieces on a seam are joined in whole cells, where their corners meet exactly."""

    def pieces(batch: Batch) -> Iterator[tuple[int, bool, bytes]]:
        yield batch.first, False, b""  # so that nothing is loaded before its turn
        outlines = batch.load()
        shapes = _encoded(outlines, np.asarray if batch.on_seam else frame.to_map)
        for label, shape in zip(np.unique(outlines.ring_label).tolist(), shapes):
            yield label, batch.on_seam, shape

    for _, group in groupby(heapq.merge(*map(pieces, batches), key=itemgetter(0)), itemgetter(0)):
        found = [piece for piece in group if piece[2]]
        if not found[0][1]:
            yield found[0][2]
            continue
        whole = QgsGeometry.unaryUnion([from_wkb(shape) for _, _, shape in found])
        yield multipolygon_wkb(
            [
                [frame.to_map(_corners(ring, index == 0)) for index, ring in enumerate(rings)]
                for rings in parts_of(whole)
            ]
        )


def _corners(ring: np.ndarray, is_shore: bool) -> np.ndarray:
    """Without the points left along a straight side, and turning as traced rings do."""
    level = np.diff(ring[:, 1]) == 0
    turns = np.flatnonzero(level != np.append(level[-1], level[:-1]))
    ring = ring[np.append(turns, turns[0])]
    return ring if (ring[:-1, 0] @ np.diff(ring[:, 1]) > 0) == is_shore else ring[::-1]


def _encoded(outlines: Outlines, place: Callable[[np.ndarray], np.ndarray]) -> Iterator[bytes]:
    """Well-known binary, for many labels at once. The corners are in the order of the rings."""
    labels = outlines.ring_label
    cuts = np.unique(np.searchsorted(labels, labels[::_RINGS_AT_ONCE])).tolist()
    for rings in map(slice, cuts, [*cuts[1:], labels.size]):
        start, end = outlines.ring_start[rings], outlines.ring_end[rings]
        regions, parts = (
            np.flatnonzero(np.diff(values[rings], prepend=-1))
            for values in (labels, outlines.ring_part)
        )
        headers = np.full(start.size, np.array((1, 6, 0, 1, 3, 0, 0), _HEADERS))
        headers["f2"][regions] = np.diff(np.searchsorted(parts, regions), append=parts.size)
        headers["f5"][parts], headers["f6"] = np.diff(parts, append=start.size), end - start
        sizes = np.full(start.size, 4)
        sizes[parts], sizes[regions] = 13, 22
        lengths = np.column_stack([sizes, 16 * (end - start)])
        is_header = np.repeat(np.tile([True, False], start.size), lengths.ravel())
        data = np.empty(is_header.size, np.uint8)
        data[is_header] = headers.view(np.uint8).reshape(-1, 22)[
            np.arange(22) >= 22 - sizes[:, None]
        ]
        xy = place(outlines.corners[start[0] : end[-1]])
        data[~is_header] = np.ascontiguousarray(xy, "<f8").view(np.uint8).ravel()
        offsets = np.append(0, np.cumsum(lengths.sum(axis=1)))[
            np.append(regions, start.size)
        ].tolist()
        yield from map(data.tobytes().__getitem__, map(slice, offsets, offsets[1:]))
