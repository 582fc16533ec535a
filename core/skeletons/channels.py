"""The channel network of a basin, from its outline alone."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.neighbours import NO_DIRECTION, OUTLET
from ..errors import InputError, require_choice, require_positive
from ..geometry.masks import as_mask, require_cells
from ..grid import UNIT_GRID, Grid, as_heights
from ..networks.network import Network
from ..networks.tracing import trace_network
from ..results.features import Features
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..text import tr
from . import outlets as choose
from .areas import nearest_areas
from .glory_hole import meet_at_mouths
from .layout import BasinLayout, layout_of_mask
from .morphology import METHODS, NOT_SKELETON, depth_and_skeleton
from .thinning import shrink_onto, thin
from .trees import accumulate_areas, grow_trees

BYTES_PER_CELL = {"lantuejoul": 23, "medial": 52, "thinning": 23}
_SPUR_CELLS = 3  # by default, shorter branches are taken for the stair-steps of the outline
_LEAST_SHARE_FOR_A_TREE = 0.05  # of a basin's cells; a smaller detached part gets no network
_MOST_ELONGATION = 1.05  # of a cell, before the user is warned that the skeleton is stretched
# In the order of thinning, one erosion by the element counts for this many cells of distance.
_CELLS_PER_EROSION = 8


@dataclass(frozen=True, eq=False)
class SkeletonNetwork(Features):
    """The channels along the skeletons of basins: the result of ``skeleton_network``.

    Attributes
    ----------
    network : Network
        The channels. Coordinates are (column, row), with a cell's centre at a half. Lengths and
        areas are in the grid's units.
    subsets : ndarray of int32
        The skeleton before it was joined and pruned: the number of erosions that each of its
        cells survives, and −1 off the skeleton, as from ``skeleton_subsets``.
    notes : tuple of str
        Warnings, as sentences, such as the number of basins that hold no outlet.
    """

    network: Network
    subsets: np.ndarray
    notes: tuple[str, ...]

    _rows_from = "network"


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
    """Derive a channel network from the outline of each basin, by its morphological skeleton.

    The skeleton is joined into one tree for each basin, and each cell's area drains to the
    nearest channel. Without ``outlets`` or ``dem``, a basin drains to the centre of its largest
    inscribed circle. It works in memory, not on a ``Sheet``.

    Parameters
    ----------
    basins : array_like, 2-D
        A mask. Each patch of cells that are neither 0 nor NaN, joined at sides or corners, is a
        basin.
    grid : Grid, default cells of 1 × 1
        The size of the cells on the ground, usually in metres.
    method : {"lantuejoul", "medial", "thinning"}, default "lantuejoul"
        The skeleton: Lantuéjoul's, as in the paper; the medial axis; or Guo and Hall's thinning.
    element : str or array_like, default "square"
        The structuring element: "square", "rhombus", "octagon", or an array of 0 and 1 with odd
        sides and 1 at its centre.
    outlets : array_like of shape (n, 2), optional
        Pour points as (column, row), in cells, with a cell's centre at a half. Each basin drains
        to its cell that is nearest to any of them.
    dem : array_like, 2-D, optional
        Elevations in any unit, on the grid of ``basins``, in place of ``outlets``. Each basin
        drains to the lowest cell of its outer edge.
    min_length : float, optional
        Side branches shorter than this are pruned. It is in the grid's unit of length, and by
        default three cells.
    progress : Progress, optional
        Receives the fraction done, and can cancel the run.

    Returns
    -------
    SkeletonNetwork
        The channels, and the skeleton that they came from.

    References
    ----------
    Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of
    fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, 77–92.
    The steps from skeleton to network are this project's own: see docs/methods/skeletons.md.

    Examples
    --------
    Two channels meet at the centre of a rectangle, and drain its 105 cells.

    >>> network = core.skeleton_network(np.ones((5, 21))).network
    >>> network.length[network.is_stream].tolist(), float(network.up_area[0])
    ([8.0, 8.0], 105.0)
    """
    require_choice("method", method, METHODS)
    mask = as_mask(basins)
    require_cells(mask)
    require_memory(BYTES_PER_CELL[method] * mask.size, mask.shape)
    elevation = None if dem is None else as_heights(dem)
    if elevation is not None and elevation.shape != mask.shape:
        raise InputError(tr("The DEM must have the same rows and columns as the basins."))
    layout = layout_of_mask(mask, grid)
    found, _ = trace_skeletons(
        layout,
        mask.shape,
        method=method,
        element=element,
        outlets=outlets,
        elevation_at=None if elevation is None else partial(_values_at, elevation),
        min_length=min_length,
        progress=progress,
    )
    return found


def trace_skeletons(
    layout: BasinLayout,
    shape: tuple[int, ...] | None,
    *,
    method: str,
    element: str | ArrayLike,
    outlets: ArrayLike | None,
    elevation_at: choose.ElevationSampler | None,
    min_length: float | None,
    progress: Progress,
) -> tuple[SkeletonNetwork, np.ndarray]:
    """Do the work of ``skeleton_network`` on basins that are already laid out.

    Returns the result, placed on the source grid, and the layout's number for the basin of each
    link. ``shape`` is the source grid's. If it is None, the result's ``subsets`` is left empty.
    """
    dx, dy = layout.grid.mean_spacing()
    min_length = _SPUR_CELLS * max(dx, dy) if min_length is None else min_length
    require_positive(tr("Shortest branch"), min_length, or_zero=True)
    if outlets is not None and elevation_at is not None:
        raise InputError(tr("Give outlet points or a DEM, not both."))
    mask, pieces = as_mask(layout.pieces > 0), layout.pieces.ravel()
    notes = layout.grid.spacing_notes(mask)
    if max(dx, dy) > _MOST_ELONGATION * min(dx, dy):
        notes.append(tr("The cells are not square on the ground, so the skeleton is stretched."))

    # Outlets. Cells will be thinned away in order of ``rank``, from the outside inward.
    rank = choose.distance_to_outside(layout)
    progress.update(0.2)
    rooted = _pieces_with_trees(layout, notes)
    roots = _choose_outlets(layout, rank, outlets, elevation_at, rooted, notes)
    radius = np.zeros(len(layout.basin))
    if outlets is None and elevation_at is None:
        radius[pieces[roots]] = rank.ravel()[roots] * min(dx, dy) / choose.DISTANCE_STEPS_PER_CELL

    # The skeleton, joined up and thinned to one cell wide.
    depth, skeleton = depth_and_skeleton(mask, method, element, progress.part(0.25, 0.5))
    index, skeleton = depth[skeleton], np.flatnonzero(skeleton)
    if method == "lantuejoul":
        # Thin by erosions survived, so that the subsets are joined along the ridges of that count.
        # By straight distance alone, a second channel would run beside each of those ridges.
        depth += 1
        depth *= _CELLS_PER_EROSION * choose.DISTANCE_STEPS_PER_CELL
        rank += depth
    del depth
    channels = shrink_onto(mask, np.append(skeleton, roots), rank, progress.part(0.5, 0.7))
    del rank
    channels = thin(channels, roots, progress)

    # Flow directions, pruning and drainage areas, and from those the links.
    direction, cells = grow_trees(channels, roots, layout.grid, min_length)
    del channels
    progress.update(0.75)
    ordered = np.sort(cells)
    area = accumulate_areas(direction, cells, nearest_areas(layout, direction, ordered))
    progress.update(0.9)
    network = _trace(layout, direction, ordered, area, roots)
    column, row = network.xy[network.start[network.mouths]].astype(np.int64).T
    piece, grid = layout.pieces[row, column], layout.grid
    cell = np.column_stack([grid.widths(len(mask))[row], grid.heights(len(mask))[row]])
    network = meet_at_mouths(network, radius[piece], cell)
    piece = piece[network.basin - 1]

    # Back from the layout to the source grid.
    xy = network.xy + np.repeat(layout.shift[piece], np.diff(network.start), axis=0)

    placed = np.full(shape or (0, 0), NOT_SKELETON, np.int32)
    if shape:
        column, row = layout.positions(skeleton).astype(np.int64).T
        np.maximum.at(placed, (row, column), index)
    return SkeletonNetwork(replace(network, xy=xy), placed, tuple(notes)), layout.basin[piece]


def _values_at(values: np.ndarray, positions: np.ndarray) -> np.ndarray:
    """The values of the cells that hold these (column, row) positions."""
    column, row = positions.astype(int).T
    found: np.ndarray = values[row, column]
    return found


def _trace(
    layout: BasinLayout,
    direction: np.ndarray,
    cells: np.ndarray,
    area: np.ndarray,
    roots: np.ndarray,
) -> Network:
    """Trace the links of the channel ``cells``. Overwrites ``direction`` off the channels.

    The rest of each basin is marked as valid ground, so that a channel whose outlet is inside the
    basin ends at that cell's centre. Beside nodata, it would run on to the cell's border.
    """
    pieces = layout.pieces.ravel()
    land = (layout.pieces > 0) & (direction == NO_DIRECTION)
    # A channel of one cell must run on to the cell's border to be a link at all.
    lone = roots[np.bincount(pieces[cells])[pieces[roots]] == 1]
    land.ravel()[lone + direction.shape[1]] = False
    direction[land] = OUTLET
    return trace_network(direction, cells, area, layout.grid)[0]


def _pieces_with_trees(layout: BasinLayout, notes: list[str]) -> np.ndarray:
    """Which pieces get a network: each basin's largest, and any other that is large enough."""
    basin, size = layout.basin[1:], _cell_counts(layout.pieces.ravel(), len(layout.basin))[1:]
    rooted: np.ndarray = size >= _LEAST_SHARE_FOR_A_TREE * np.bincount(basin, size)[basin]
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


def _choose_outlets(
    layout: BasinLayout,
    rank: np.ndarray,
    outlets: ArrayLike | None,
    elevation_at: choose.ElevationSampler | None,
    rooted: np.ndarray,
    notes: list[str],
) -> np.ndarray:
    """The outlet cell of each piece that is ``rooted``, as a flat index. Adds to ``notes``."""
    if outlets is not None:
        points = np.asarray(outlets, float)
        if (
            points.ndim != 2
            or points.shape[1:] != (2,)
            or not points.size
            or not np.isfinite(points).all()
        ):
            raise InputError(tr("Outlets must be an array of finite (x, y) pairs."))
        roots, held = choose.nearest_to_points(layout, points)
        cases = [
            (held == 0, tr("{count} basins hold no outlet, and drain towards the nearest one.")),
            (held > 1, tr("{count} basins hold several outlets, and drain to the topmost.")),
        ]
    else:
        roots, cases = choose.centres(layout, rank), []
        if elevation_at is not None:
            roots, no_elevation = choose.lowest_on_boundary(layout, elevation_at, roots)
            message = tr(
                "{count} basins have no elevations on their edge, and drain to their centre."
            )
            cases = [(no_elevation, message)]
    for applies, text in cases:
        if count := np.count_nonzero(applies[rooted]):
            notes.append(text.format(count=count))
    chosen: np.ndarray = roots[rooted]
    return chosen


@kernel
def _cell_counts(pieces: np.ndarray, count: int) -> np.ndarray:
    sizes = np.zeros(count, np.int64)
    for piece in pieces:
        sizes[piece] += 1
    return sizes
