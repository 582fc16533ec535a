"""Flow accumulation, Strahler order and basins, from D8 flow directions."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..grid import Grid
from ..powerlaw import as_floats
from ..runtime.parallel import row_strips, spread
from ..runtime.sheets import Derived, Sheet
from ..runtime.tilewise import Cells
from ..text import tr
from .neighbours import NO_DIRECTION
from .tiled_accumulation import accumulate_sheet, label_sheet, sheet_totals_at
from .walks import add_downstream, inherit_labels, order_downstream, prepare


def accumulate(direction: ArrayLike, weights: ArrayLike | None = None) -> Cells:
    """Flow accumulation: the number of cells that drain through each cell, itself included.

    Parameters
    ----------
    direction : 2-D array of int, or Sheet
        D8 flow directions, such as ``Drainage.direction``. Where north is up, 1 is west, 2
        north-west, 3 north, and so on clockwise to 8. 0 is an outlet, and so is a direction that
        leaves the grid or enters nodata. 255 and masked cells are nodata.
    weights : float, 2-D array or Sheet, optional
        What each cell contributes in place of 1, in any unit. The cell's area in m² gives the
        drainage area in m². A NaN or masked weight makes every sum downstream of it NaN.

    Returns
    -------
    ndarray or Sheet
        Counts of cells, or float sums of ``weights``, with 0 at nodata. It is a ``Sheet`` if
        ``direction`` is one.

    Raises
    ------
    InputError
        If a code is unknown, or the directions form a loop.

    References
    ----------
    O'Callaghan, J. F. and Mark, D. M. (1984). The extraction of drainage networks from digital
    elevation data. Computer Vision, Graphics, and Image Processing 28, 323–344.

    Examples
    --------
    Two cells drain east to an outlet:

    >>> core.accumulate([[5, 5, 0]]).tolist()
    [[1, 2, 3]]
    >>> core.accumulate([[5, 5, 0]], weights=900.0).tolist()
    [[900.0, 1800.0, 2700.0]]
    """
    weights = _as_weights(weights, getattr(direction, "shape", None) or np.shape(direction))
    if isinstance(direction, Sheet):
        return accumulate_sheet(_as_codes(direction), weights)
    codes, waiting = prepare(_as_codes(direction))
    totals: np.ndarray
    if weights is None:
        totals = (codes != NO_DIRECTION).astype(np.int32)
    else:
        totals = np.where(codes == NO_DIRECTION, 0.0, np.asarray(weights, float))
    add_downstream(codes, waiting, totals)
    return totals


def drainage_areas(
    direction: Cells, accumulation: Cells, grid: Grid, cells: np.ndarray
) -> np.ndarray:
    """The drainage area of each of ``cells``, which are flat indices."""
    areas = grid.areas(len(direction))
    if np.ptp(areas) > 0 and cells.size:
        return totals_at(direction, areas[:, None], cells)
    drained: np.ndarray = accumulation.ravel()[cells] * areas[0]
    return drained


def totals_at(direction: Cells, weights: ArrayLike, cells: np.ndarray) -> np.ndarray:
    """What ``accumulate`` gives at those flat indices."""
    if isinstance(direction, Sheet):
        return sheet_totals_at(direction, weights, cells)
    return accumulate(direction, weights).ravel()[cells]


def strahler_orders(direction: ArrayLike) -> np.ndarray:
    """The Strahler stream order of every cell.

    A cell into which nothing drains has order 1. The order rises by one where two or more inflows
    share the highest order. There is no channel threshold: every cell counts as a stream.

    Parameters
    ----------
    direction : 2-D array of int
        D8 flow directions, coded as for ``accumulate``: 1 to 8 clockwise from west, 0 for an outlet
        and 255 for nodata. A ``Sheet`` is loaded whole.

    Returns
    -------
    ndarray of uint8
        Each cell's order, with 0 at nodata.

    References
    ----------
    Strahler, A. N. (1957). Quantitative analysis of watershed geomorphology. Transactions of the
    American Geophysical Union 38, 913–920.

    Examples
    --------
    >>> core.strahler_orders([[5, 0, 1]]).tolist()
    [[1, 2, 1]]
    """
    return order_downstream(*prepare(_as_codes(direction)))


def label_basins(direction: Cells, outlets: np.ndarray) -> Cells:
    """Label each cell with the first of ``outlets`` that its water reaches, or else 0.

    ``outlets`` holds flat indices, and their labels count from 1.
    """
    if isinstance(direction, Sheet):
        return label_sheet(direction, outlets)
    labels = np.full(direction.shape, -1, np.int32)
    labels.ravel()[outlets] = np.arange(1, outlets.size + 1)
    # Two threads may label one cell, but they give it the same label.
    spread(
        partial(inherit_labels, direction, labels), row_strips(len(direction), direction[0].size)
    )
    return labels


def _as_weights(weights: Any, shape: tuple[int, ...]) -> Any:
    if weights is None or isinstance(weights, Sheet):
        return weights
    weights = weights.compute() if hasattr(weights, "compute") else weights
    if isinstance(weights, np.ma.MaskedArray):
        weights = as_floats(weights)
    try:
        np.broadcast_to(weights, shape)
    except ValueError:
        raise InputError(tr("The weights must have the shape of the flow directions.")) from None
    return weights


def _as_codes(direction: Any) -> Any:
    """Flow directions as integers, with ``NO_DIRECTION`` at nodata.

    A sheet from ``load_sheet`` holds floats. Any that is no code becomes -1, which ``prepare``
    refuses.
    """

    def whole(values: np.ndarray) -> np.ndarray:
        codes = np.where(np.isnan(values), NO_DIRECTION, values)
        return np.where(codes == codes.round().clip(0, NO_DIRECTION), codes, -1).astype(np.int16)

    direction = direction.compute() if hasattr(direction, "compute") else direction
    if isinstance(direction, np.ma.MaskedArray):
        return np.where(direction.mask, np.uint8(NO_DIRECTION), direction.data)
    is_float_sheet = isinstance(direction, Sheet) and direction.dtype.kind == "f"
    return Derived(whole, [direction]) if is_float_sheet else direction
