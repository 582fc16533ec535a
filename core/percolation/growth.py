"""Drainage networks grown by self-avoiding invasion percolation (Stark 1991)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from ..drainage.accumulation import accumulate, drainage_areas
from ..errors import InputError, require_choice, require_positive
from ..geometry.planar import as_pairs
from ..grid import MOST_CELLS, UNIT_GRID, Grid, as_heights
from ..networks.network import Network
from ..networks.tracing import trace_network
from ..results.features import Features
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed, stream
from ..surfaces.fbm import require_shape
from ..text import tr
from .invasion import OF_BOND, OF_SITE, Invasion, invade

# Growth from these edges heads west, north, east and south: the order that ``invade`` uses.
EDGES = ("right", "bottom", "left", "top")
# In standard deviations. This outweighs any bond, and a larger bias would round the strengths away.
_MOST_BIAS = 100.0
STOPS = ("full", "far side", "count")

_BYTES_PER_SITE = 190
_NORTH = EDGES.index("bottom")
_UNIT_VARIANCE_WIDTH = 12**0.5  # of a uniform distribution


@dataclass(frozen=True, eq=False)
class Growth(Features):
    """A drainage network grown by invasion percolation: the result of ``grow_network``.

    Attributes
    ----------
    network : Network
        The streams. Coordinates are (column, row), with a cell's centre at a half. Lengths and
        areas are in the grid's units. Drainage areas include the cells that self-avoidance
        refused and, if the growth ran until no bond was left, those that they shut in.
    order : ndarray of int32
        The step at which each cell was invaded, from 1, or 0 if it never was. This is not the
        Strahler order, which is in ``network``.
    seed : int or None
        The seed that repeats the result.
    """

    network: Network
    order: np.ndarray
    seed: int | None = None

    _rows_from = "network"


def grow_network(
    shape: tuple[int, int],
    *,
    grid: Grid = UNIT_GRID,
    substrate: ArrayLike | None = None,
    distribution: str = "normal",
    start: str | ArrayLike = "bottom",
    bias: float = 0.0,
    self_avoiding: bool = True,
    stop: str = "full",
    most_cells: int | None = None,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> Growth:
    """Grow a random drainage network by self-avoiding invasion percolation.

    Streams grow headward on a square lattice. Each step invades the weakest bond on the
    network's perimeter, where a bond joins two cells that share a side.

    Parameters
    ----------
    shape : tuple of int
        The lattice's (rows, columns).
    grid : Grid, default cells of 1 × 1
        The size of the cells on the ground, usually in metres.
    substrate : array_like, 2-D, optional
        The strength of each cell, in any unit, with NaN for a barrier. A bond is then as strong
        as the cell that it leads to. Only the ranks matter: they become normal scores, with ties
        broken at random. It must have the lattice's shape, and is held in memory.
    distribution : {"normal", "uniform"}, default "normal"
        The distribution of the bonds' random strengths, where there is no substrate.
    start : str or array_like of shape (n, 2), default "bottom"
        The outlets to grow from: every other cell of the "bottom", "top", "left" or "right"
        edge, the "centre", or the cells at these (row, column).
    bias : float, default 0
        How much weaker a bond is if it leads away from the starting edge, in standard deviations
        of strength. From the centre or from points, the bias is towards the first row.
    self_avoiding : bool, default True
        Whether to refuse a cell that touches any stream but the one that reaches it.
    stop : {"full", "far side", "count"}, default "full"
        Stop when no bond is left, on reaching the opposite edge (from points, any edge that
        holds none of them), or once ``most_cells`` cells are invaded.
    most_cells : int, optional
        The number of cells to invade. It is used only with ``stop="count"``, which needs it.
    seed : int, optional
        Fixes the random numbers. By default, each call differs.
    progress : Progress, optional
        Receives the fraction done, and can cancel the run.

    Returns
    -------
    Growth
        The stream network, and the order in which its cells were invaded.

    References
    ----------
    Stark, C. P. (1991). An invasion percolation model of drainage network evolution. Nature 352,
    423–425.

    Examples
    --------
    Every other cell of the bottom edge is an outlet, and together they drain the lattice.

    >>> network = core.grow_network((20, 30), seed=1).network
    >>> len(network.mouths), float(network.up_area[network.mouths].sum())
    (15, 600.0)
    """
    require_shape(shape)
    require_memory(_BYTES_PER_SITE * shape[0] * shape[1], shape)
    seed = resolve_seed(seed)
    grown = invade_lattice(
        shape,
        substrate,
        distribution,
        start,
        bias,
        self_avoiding,
        stop,
        most_cells,
        seed,
        progress.part(0, 0.6),
    )
    cells = np.flatnonzero(grown.order)
    areas = drainage_areas(grown.direction, accumulate(grown.direction), grid, cells)
    progress.update(0.7)
    network, _ = trace_network(grown.direction, cells, areas, grid)
    if not len(network):
        raise InputError(
            tr("Nothing grew: the starting cells are shut in, or the limit is too low.")
        )
    return Growth(network, grown.order, seed)


def invade_lattice(
    shape: tuple[int, int],
    substrate: ArrayLike | None,
    distribution: str,
    start: str | ArrayLike,
    bias: float,
    self_avoiding: bool,
    stop: str,
    most_cells: int | None,
    seed: int | None,
    progress: Progress = SILENT,
) -> Invasion:
    """The invasion of ``grow_network``, with the same arguments, before its streams are traced."""
    require_choice("distribution", distribution, ("normal", "uniform"))
    require_choice("stop", stop, STOPS)
    if np.isnan(bias):
        raise InputError(tr("{parameter} must be a finite number.").format(parameter=tr("Bias")))
    if stop == "count":
        require_positive(tr("The number of cells"), most_cells or 0)
    rng = stream(resolve_seed(seed))
    if substrate is not None:
        strength = _normal_scores(as_heights(substrate), shape, rng)
    elif distribution == "normal":
        strength = rng.standard_normal((*shape, 2), dtype=np.float32)
    else:
        strength = rng.random((*shape, 2), dtype=np.float32) * np.float32(_UNIT_VARIANCE_WIDTH)

    open_sites = np.ones(shape, bool) if substrate is None else ~np.isnan(strength)
    seeds = _seeds(start, open_sites)
    # By heading: which one the bias favours, and which edges count as the far side.
    away = np.zeros(4, bool)
    if isinstance(start, str) and start in EDGES:
        away[EDGES.index(start)] = True
        far = away
    else:
        away[_NORTH] = True
        row, column = np.divmod(seeds, shape[1])
        far = np.array(
            [column.min() > 0, row.min() > 0, column.max() < shape[1] - 1, row.max() < shape[0] - 1]
        )
    return invade(
        strength,
        OF_BOND if substrate is None else OF_SITE,
        seeds,
        bias=tuple(np.clip(bias, -_MOST_BIAS, _MOST_BIAS) * away),
        self_avoiding=self_avoiding,
        most_sites=min(most_cells or 0, MOST_CELLS) if stop == "count" else None,
        goal=tuple(far & (stop == "far side")),
        progress=progress,
    )


def _normal_scores(
    values: np.ndarray, shape: tuple[int, int], rng: np.random.Generator
) -> np.ndarray:
    """Replace each value by the standard normal quantile of its rank, breaking ties at random."""
    if values.shape != tuple(shape):
        raise InputError(tr("The substrate must have the shape of the lattice."))
    cells = rng.permutation(np.flatnonzero(~np.isnan(values)))
    cells = cells[np.argsort(values.ravel()[cells], kind="stable")]
    scores = np.full(shape, np.nan, np.float32)
    scores.ravel()[cells] = ndtri((np.arange(cells.size) + 0.5) / max(cells.size, 1))
    return scores


def _seeds(start: str | ArrayLike, open_sites: np.ndarray) -> np.ndarray:
    """The flat indices of the sites that the growth starts from."""
    rows, columns = open_sites.shape
    if isinstance(start, str):
        require_choice("start", start, (*EDGES, "centre"))
        across, down = np.arange(0, columns, 2), np.arange(0, rows, 2) * columns
        seeds: np.ndarray = {
            "top": across,
            "bottom": across + (rows - 1) * columns,
            "left": down,
            "right": down + columns - 1,
            "centre": np.array([rows // 2 * columns + columns // 2]),
        }[start]
        seeds = seeds[open_sites.ravel()[seeds]]
        if not seeds.size:
            raise InputError(
                tr("The starting cells are all nodata. Choose another edge, or give points.")
            )
        return seeds
    cells = as_pairs(start, "start").astype(np.int64)
    if (
        not cells.size
        or np.any((cells < 0) | (cells >= (rows, columns)))
        or not open_sites[tuple(cells.T)].all()
    ):
        raise InputError(tr("A starting point lies outside the lattice, or on nodata."))
    points: np.ndarray = cells @ [columns, 1]
    return points
