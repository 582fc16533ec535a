"""Drainage networks grown by self-avoiding invasion percolation (Stark 1991)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from ..drainage.accumulation import accumulate
from ..errors import InputError, require_choice, require_positive
from ..grid import MOST_CELLS, UNIT_GRID, Grid, as_heights
from ..networks.extraction import drained_areas
from ..networks.network import Network
from ..networks.tracing import trace_network
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed, stream
from ..surfaces.fbm import require_shape
from ..text import tr
from .invasion import OF_BOND, OF_SITE, Invasion, invade

# In the order of the headings west, north, east and south that lead away from each.
EDGES = ("right", "bottom", "left", "top")
# In standard deviations. It already outweighs any bond, and more would round their strengths away.
_MOST_BIAS = 100.0
STOPS = ("full", "far side", "count")

_BYTES_PER_SITE = 190


@dataclass(frozen=True, eq=False)
class Growth:
    """``order`` counts the sites from 1 as they were invaded, and is 0 elsewhere.

    Lines are in (column, row). Areas include the sites that self-avoidance refused or shut in.
    """

    network: Network
    order: np.ndarray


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
    """Invade a lattice of ``shape`` (rows, columns), weakest bond first.

    Bonds are "normal" or "uniform", or as strong as the ``substrate`` cell that they lead to,
    where NaN is a barrier. Only a substrate's ranks matter: they are made normal, and ties are
    broken at random. ``start`` is every other site of the "bottom", "top", "left" or "right"
    edge, the "centre", or an array of (row, column). ``bias``, in standard deviations, weakens
    the bonds that lead away from that edge, or upward from points. Growth stops when "full", at
    the "far side", or at a "count" of ``most_cells``.
    """
    require_shape(shape)
    require_memory(_BYTES_PER_SITE * shape[0] * shape[1], shape)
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
    areas = drained_areas(grown.direction, accumulate(grown.direction), grid, cells)
    progress.update(0.7)
    network, _ = trace_network(grown.direction, cells, areas, grid)
    if not len(network):
        raise InputError(
            tr("Nothing grew: the starting cells are shut in, or the limit is too low.")
        )
    return Growth(network, grown.order)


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
    require_choice("distribution", distribution, ("normal", "uniform"))
    require_choice("stop", stop, STOPS)
    if stop == "count":
        require_positive(tr("The number of cells"), most_cells or 0)
    rng = stream(resolve_seed(seed))
    if substrate is not None:
        strength = _normal_scores(as_heights(substrate), shape, rng)
    elif distribution == "normal":
        strength = rng.standard_normal((*shape, 2), dtype=np.float32)
    else:
        strength = rng.random((*shape, 2), dtype=np.float32) * np.float32(12**0.5)

    open_sites = np.ones(shape, bool) if substrate is None else ~np.isnan(strength)
    seeds = _seeds(start, open_sites)
    away = np.zeros(4, bool)
    if isinstance(start, str) and start in EDGES:
        away[EDGES.index(start)] = True
        far = away
    else:
        away[1] = True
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
    if values.shape != tuple(shape):
        raise InputError(tr("The substrate must have the shape of the lattice."))
    cells = rng.permutation(np.flatnonzero(~np.isnan(values)))
    cells = cells[np.argsort(values.ravel()[cells], kind="stable")]
    scores = np.full(shape, np.nan, np.float32)
    scores.ravel()[cells] = ndtri((np.arange(cells.size) + 0.5) / max(cells.size, 1))
    return scores


def _seeds(start: str | ArrayLike, open_sites: np.ndarray) -> np.ndarray:
    rows, columns = open_sites.shape
    if isinstance(start, str):
        require_choice("start", start, (*EDGES, "centre"))
        across, down = np.arange(0, columns, 2), np.arange(0, rows, 2) * columns
        seeds = {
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
    cells = np.asarray(start, np.int64).reshape(-1, 2)
    if (
        not cells.size
        or np.any((cells < 0) | (cells >= (rows, columns)))
        or not open_sites[tuple(cells.T)].all()
    ):
        raise InputError(tr("A starting point lies outside the lattice, or on nodata."))
    return cells @ [columns, 1]
