"""The channel network of a basin, from its outline alone."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.neighbours import NO_DIRECTION, OUTLET
from ..errors import InputError, require_choice, require_positive
from ..geometry.masks import as_mask, require_cells
from ..grid import UNIT_GRID, Grid, as_heights
from ..networks.network import Network
from ..networks.tracing import trace_network
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..text import tr
from . import outlets as choose
from .areas import nearest_areas
from .glory_hole import meet_at_mouths
from .morphology import METHODS, NOT_SKELETON, depth_and_skeleton
from .sheet import Sheet, sheet_of_mask
from .thinning import shrink_onto, thin
from .trees import accumulate, grow_trees

BYTES_PER_CELL = {"lantuejoul": 23, "medial": 52, "thinning": 23}
_SPUR_CELLS = 3
_LEAST_SHARE_FOR_A_TREE = 0.05


@dataclass(frozen=True, eq=False)
class SkeletonNetwork:
    """``network`` is drawn in (column, row), with a cell's centre at a half.

    ``subsets`` is the skeleton that it came from, as ``skeleton_subsets`` gives it. ``notes``
    counts the basins that needed special treatment.
    """

    network: Network
    subsets: np.ndarray
    notes: tuple[str, ...]


def skeleton_network(
    basins: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    method: str = "lantuejoul",
    element: str | ArrayLike = "square",
    outlets: ArrayLike | None = None,
    dem: ArrayLike | None = None,
    min_length: float | None = None,
    progress: Progress = SILENT,
) -> SkeletonNetwork:
    """A tree of channels along the skeleton of each patch of non-zero cells in ``basins``.

    A patch drains to its cell nearest to any of ``outlets``, given as (column, row); or to the
    lowest cell of its edge in ``dem``; or else to the centre of its largest circle. Branches
    shorter than ``min_length`` (three cells, if not given) are pruned. Each cell's area goes to
    the nearest channel. ``method`` and ``element`` are as in ``skeleton_subsets``.

    >>> network = skeleton_network(np.ones((5, 21))).network
    >>> network.length[network.is_stream].tolist(), float(network.up_area[0])
    ([8.0, 8.0], 105.0)
    """
    require_choice("method", method, METHODS)
    mask = as_mask(basins)
    require_cells(mask)
    require_memory(BYTES_PER_CELL[method] * mask.size, mask.shape)
    heights = None if dem is None else as_heights(dem)
    if heights is not None and heights.shape != mask.shape:
        raise InputError(tr("The DEM must have the same rows and columns as the basins."))
    sheet = sheet_of_mask(mask, grid)
    found, _ = drain_sheet(
        sheet,
        mask.shape,
        method=method,
        element=element,
        outlets=outlets,
        heights=None if heights is None else lambda at: heights[tuple(at.astype(int).T[::-1])],
        min_length=min_length,
        progress=progress,
    )
    return found


def drain_sheet(
    sheet: Sheet,
    shape: tuple[int, ...] | None,
    *,
    method: str,
    element: str | ArrayLike,
    outlets: ArrayLike | None,
    heights: choose.Heights | None,
    min_length: float | None,
    progress: Progress,
) -> tuple[SkeletonNetwork, np.ndarray]:
    """The result on the source grid, and the sheet's number for the basin of each link.

    ``shape`` is the source grid's; with None, ``subsets`` is left empty.
    """
    dx, dy = sheet.grid.mean_spacing()
    min_length = _SPUR_CELLS * max(dx, dy) if min_length is None else min_length
    require_positive(tr("Shortest branch"), min_length, or_zero=True)
    if outlets is not None and heights is not None:
        raise InputError(tr("Give outlet points or a DEM, not both."))
    mask, pieces = as_mask(sheet.pieces > 0), sheet.pieces.ravel()
    notes = sheet.grid.spacing_notes(mask)
    if max(dx, dy) > 1.05 * min(dx, dy):
        notes.append(tr("The cells are not square on the ground, so the skeleton is stretched."))

    rank = choose.clearance_ranks(sheet)
    progress.update(0.2)
    rooted = _pieces_with_trees(sheet, notes)
    roots = _roots(sheet, rank, outlets, heights, rooted, notes)
    radius = np.zeros(len(sheet.basin))
    if outlets is None and heights is None:
        radius[pieces[roots]] = rank.ravel()[roots] * min(dx, dy) / choose.RANKS_PER_CELL

    depth, skeleton = depth_and_skeleton(mask, method, element, progress.part(0.25, 0.5))
    index, skeleton = depth[skeleton], np.flatnonzero(skeleton)
    if method == "lantuejoul":
        # Join the subsets along the element's own ridges, or channels run in pairs beside them.
        depth += 1
        depth *= 8 * choose.RANKS_PER_CELL
        rank += depth
    del depth
    channels = shrink_onto(mask, np.append(skeleton, roots), rank, progress.part(0.5, 0.7))
    del rank
    channels = thin(channels, roots, progress)
    direction, cells = grow_trees(channels, roots, sheet.grid, min_length)
    del channels
    progress.update(0.75)
    ordered = np.sort(cells)
    area = accumulate(direction, cells, nearest_areas(sheet, direction, ordered))
    progress.update(0.9)
    network = _trace(sheet, direction, ordered, area, roots)
    column, row = network.xy[network.start[network.mouths]].astype(np.int64).T
    piece, grid = sheet.pieces[row, column], sheet.grid
    cell = np.column_stack([grid.widths(len(mask))[row], grid.heights(len(mask))[row]])
    network = meet_at_mouths(network, radius[piece], cell)
    piece = piece[network.basin - 1]
    xy = network.xy + np.repeat(sheet.shift[piece], np.diff(network.start), axis=0)

    placed = np.full(shape or (0, 0), NOT_SKELETON, np.int32)
    if shape:
        column, row = sheet.positions(skeleton).astype(np.int64).T
        np.maximum.at(placed, (row, column), index)
    return SkeletonNetwork(replace(network, xy=xy), placed, tuple(notes)), sheet.basin[piece]


def _trace(
    sheet: Sheet, direction: np.ndarray, cells: np.ndarray, area: np.ndarray, roots: np.ndarray
) -> Network:
    """Land is marked apart from nodata, so that a mouth within a basin ends at a cell's centre."""
    pieces = sheet.pieces.ravel()
    land = (sheet.pieces > 0) & (direction == NO_DIRECTION)
    # A channel of one cell must run on to the cell's border to be a link at all.
    lone = roots[np.bincount(pieces[cells])[pieces[roots]] == 1]
    land.ravel()[lone + direction.shape[1]] = False
    direction[land] = OUTLET
    return trace_network(direction, cells, area, sheet.grid)[0]


def _pieces_with_trees(sheet: Sheet, notes: list[str]) -> np.ndarray:
    """The largest piece of each basin, and any other that is more than a scrap."""
    basin, size = sheet.basin[1:], _sizes(sheet.pieces.ravel(), len(sheet.basin))[1:]
    rooted = size >= _LEAST_SHARE_FOR_A_TREE * np.bincount(basin, size)[basin]
    by_size = np.lexsort((-size, basin))
    rooted[by_size[np.unique(basin[by_size], return_index=True)[1]]] = True
    divided = np.count_nonzero(np.bincount(basin[rooted]) > 1)
    if divided:
        notes.append(
            tr(
                "{count} basins are in separate parts, and each large part has its own tree. "
                "If the parts should join, use smaller cells."
            ).format(count=divided)
        )
    if not rooted.all():
        notes.append(
            tr("{count} small detached parts drain to the nearest channel of their basin.").format(
                count=np.count_nonzero(~rooted)
            )
        )
    return rooted


def _roots(
    sheet: Sheet,
    rank: np.ndarray,
    outlets: ArrayLike | None,
    heights: choose.Heights | None,
    rooted: np.ndarray,
    notes: list[str],
) -> np.ndarray:
    if outlets is not None:
        points = np.asarray(outlets, float)
        if (
            points.ndim != 2
            or points.shape[1:] != (2,)
            or not points.size
            or not np.isfinite(points).all()
        ):
            raise InputError(tr("Outlets must be an array of finite (x, y) pairs."))
        roots, held = choose.nearest_to_points(sheet, points)
        cases = [
            (held == 0, tr("{count} basins hold no outlet, and drain towards the nearest one.")),
            (held > 1, tr("{count} basins hold several outlets, and drain to the topmost.")),
        ]
    else:
        roots, cases = choose.centres(sheet, rank), []
        if heights is not None:
            roots, blind = choose.lowest_on_boundary(sheet, heights, roots)
            message = tr("{count} basins have no heights on their edge, and drain to their centre.")
            cases = [(blind, message)]
    notes += [text.format(count=np.sum(case[rooted])) for case, text in cases if case[rooted].any()]
    return roots[rooted]


@kernel
def _sizes(pieces: np.ndarray, count: int) -> np.ndarray:
    sizes = np.zeros(count, np.int64)
    for piece in pieces:
        sizes[piece] += 1
    return sizes
