"""Hypsometric curves, from histograms of the pieces' elevations that are added up downstream.

A bin's width is a power of two and its edges are multiples of that. So a narrow bin lies wholly in a
wider one, and a basin's curve is the same whatever pieces it was made of.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..runtime.tiles import Tile
from .flow import Flow
from .nesting import Nesting
from .relief import Tallies, map_pieces

CURVE_SHARES = np.linspace(0, 1, 101)
_MOST_BINS = 2048  # and at least half as many, so a curve is right to 0.05% of the relief
_LEAST_RELIEF = 1e-9  # of the elevation: level ground needs a bin too


class _Histogram(NamedTuple):
    """``areas[i]`` lies at elevations from ``first + i`` times two to the power ``exponent``."""

    exponent: int
    first: int
    areas: np.ndarray


def hypsometric_curves(
    flow: Flow, nesting: Nesting, tallies: Tallies, z_factor: float, progress: Progress
) -> np.ndarray:
    """For each basin, the elevation above which each of ``CURVE_SHARES`` of its area lies."""
    pieces = nesting.pieces
    own = _histograms(flow, nesting, tallies, z_factor, progress)
    lowest = pieces.by_basin(tallies.lowest, np.minimum)
    highest = pieces.by_basin(tallies.highest, np.maximum)
    cells, exponents = pieces.by_basin(tallies.cells), _exponents(lowest, highest).tolist()
    basins_of: dict[int, list[int]] = {}
    for basin, roots in enumerate(pieces.roots):
        for root in roots.tolist():
            basins_of.setdefault(root, []).append(basin)

    curves = np.empty((len(pieces.roots), CURVE_SHARES.size))
    inflows: dict[int, list[_Histogram]] = {}
    lowest_parts: dict[int, list[_Histogram]] = {}
    for piece in reversed(range(len(own))):
        total = _merged([own[piece], *inflows.pop(piece, [])], own[piece].exponent)
        if pieces.whole and pieces.below[piece] >= 0:
            inflows.setdefault(int(pieces.below[piece]), []).append(total)
        for basin in basins_of[piece]:
            lowest_parts.setdefault(basin, []).append(total)
            if piece == pieces.roots[basin][0]:
                exponent, first, areas = _merged(lowest_parts.pop(basin), exponents[basin])
                bins = _bins_at(areas, cells[basin], CURVE_SHARES)
                curves[basin] = np.ldexp(first + bins, exponent)
    curves[:, 0], curves[:, -1] = highest, lowest
    clipped: np.ndarray = curves.clip(lowest[:, None], highest[:, None])
    return clipped


def _exponents(lowest: np.ndarray, highest: np.ndarray) -> np.ndarray:
    size = np.maximum(np.maximum(np.abs(lowest), np.abs(highest)), 1e-30)
    relief = np.maximum(highest - lowest, _LEAST_RELIEF * size)
    exponents: np.ndarray = np.frexp(relief / _MOST_BINS)[1]
    return exponents


def _histograms(
    flow: Flow, nesting: Nesting, tallies: Tallies, z_factor: float, progress: Progress
) -> list[_Histogram]:
    """Each piece's own, in the bins of the smallest basin that it is in."""
    pieces, cell_areas = nesting.pieces, flow.grid.areas(len(flow.elevation))
    exponents = _exponents(
        pieces.with_upstream(tallies.lowest, np.minimum),
        pieces.with_upstream(tallies.highest, np.maximum),
    )
    scale = np.ldexp(1.0, -exponents)
    first, last = (np.floor(z * scale).astype(np.int64) for z in (tallies.lowest, tallies.highest))
    sizes = last - first + 1
    starts = np.append(0, np.cumsum(sizes))

    def count(tile: Tile, labels: np.ndarray, z: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        present, offsets = pieces.in_rows(tile.rows), np.zeros(first.size, np.int64)
        own_starts = np.append(0, np.cumsum(sizes[present]))
        offsets[present], areas = own_starts[:-1] - first[present], np.zeros(own_starts[-1])
        _count(labels, z, float(z_factor), cell_areas[tile.rows], scale, offsets, areas)
        used = np.flatnonzero(areas)
        which = np.searchsorted(own_starts, used, side="right") - 1
        return used - own_starts[which] + starts[present[which]], areas[used]

    areas = np.zeros(starts[-1])
    for used, part in map_pieces(count, nesting, flow.elevation, progress=progress):
        areas[used] += part
    return list(map(_Histogram, exponents.tolist(), first.tolist(), np.split(areas, starts[1:-1])))


def _merged(parts: list[_Histogram], exponent: int) -> _Histogram:
    if len(parts) == 1 and parts[0].exponent == exponent:
        return parts[0]
    shifts = [min(exponent - part.exponent, 63) for part in parts]
    first = min(part.first >> shift for part, shift in zip(parts, shifts))
    last = max((part.first + part.areas.size - 1) >> shift for part, shift in zip(parts, shifts))
    areas = np.zeros(last - first + 1)
    for part, shift in zip(parts, shifts):
        _add(part.areas, part.first, shift, first, areas)
    return _Histogram(exponent, first, areas)


@kernel
def _count(
    labels: np.ndarray,
    z: np.ndarray,
    z_factor: float,
    cell_areas: np.ndarray,
    scale: np.ndarray,
    offsets: np.ndarray,
    areas: np.ndarray,
) -> None:
    for row in range(labels.shape[0]):
        for column in range(labels.shape[1]):
            piece = labels[row, column] - 1
            if piece >= 0:
                level = math.floor(np.float64(z[row, column]) * z_factor * scale[piece])
                areas[offsets[piece] + level] += cell_areas[row]


@kernel
def _add(part: np.ndarray, own_first: int, shift: int, first: int, areas: np.ndarray) -> None:
    for index in range(part.size):
        areas[((own_first + index) >> shift) - first] += part[index]


@kernel
def _bins_at(areas: np.ndarray, cells: float, shares: np.ndarray) -> np.ndarray:
    """Where, counted in bins, those shares lie above. A cell stands at the middle of its area."""
    total = areas.sum()
    found, done, above = np.empty(shares.size), 0, 0.0
    last_area, last_bin = 0.0, areas.size - 0.5
    for index in range(areas.size - 1, -1, -1):
        if areas[index] == 0:
            continue
        half = min(total / cells, areas[index]) / 2
        for area in (above + half, above + areas[index] - half):
            while done < shares.size and shares[done] * total < area:
                along = (shares[done] * total - last_area) / (area - last_area)
                found[done] = last_bin + along * (index + 0.5 - last_bin)
                done += 1
            last_area, last_bin = area, index + 0.5
        above += areas[index]
    for index in range(done, shares.size):
        found[index] = last_bin
    return found
