"""What gathers along flow directions: area, stream order and basins."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..powerlaw import as_floats
from ..runtime.sheets import Derived, Sheet
from ..runtime.tilewise import Cells
from ..text import tr
from .neighbours import NO_DIRECTION
from .tiled_accumulation import accumulate_sheet, label_sheet, sheet_totals_at
from .walks import add_downstream, inherit_labels, order_downstream, prepare


def accumulate(direction: ArrayLike, weights: ArrayLike | None = None) -> Cells:
    """The number of cells that drain through each cell, itself included; or the sum of ``weights``.

    Codes run clockwise from 1, the previous column, to 8; 0 is an outlet and 255 nodata, which
    gets 0. A direction that leaves the grid or enters nodata is an outlet too. A masked direction
    is nodata. A masked weight is unknown, like NaN, and so is every sum downstream of it.

    >>> accumulate([[5, 5, 0]]).tolist()
    [[1, 2, 3]]
    """
    weights = _as_weights(weights, getattr(direction, "shape", None) or np.shape(direction))
    if isinstance(direction, Sheet):
        return accumulate_sheet(_as_codes(direction), weights)
    codes, waiting = prepare(_as_codes(direction))
    if weights is None:
        totals = (codes != NO_DIRECTION).astype(np.int32)
    else:
        totals = np.where(codes == NO_DIRECTION, 0.0, np.asarray(weights, float))
    add_downstream(codes, waiting, totals)
    return totals


def totals_at(direction: Cells, weights: ArrayLike, cells: np.ndarray) -> np.ndarray:
    """What ``accumulate`` gives at those flat indices."""
    if isinstance(direction, Sheet):
        return sheet_totals_at(direction, weights, cells)
    return accumulate(direction, weights).ravel()[cells]


def strahler_orders(direction: ArrayLike) -> np.ndarray:
    """The Strahler order of every cell, taking each cell with no inflow as a source."""
    return order_downstream(*prepare(_as_codes(direction)))


def label_basins(direction: Cells, outlets: np.ndarray) -> Cells:
    """1 + the position in ``outlets`` (flat indices) of each cell's outlet; 0 for any other."""
    if isinstance(direction, Sheet):
        return label_sheet(direction, outlets)
    labels = np.full(direction.shape, -1, np.int32)
    labels.ravel()[outlets] = np.arange(1, outlets.size + 1)
    inherit_labels(direction, labels)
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
        raise InputError(tr("The weights must have the shape of the directions.")) from None
    return weights


def _as_codes(direction: Any) -> Any:
    """``load_sheet`` stores floats. Those that are no codes become -1, which ``prepare`` refuses."""

    def whole(values: np.ndarray) -> np.ndarray:
        codes = np.where(np.isnan(values), NO_DIRECTION, values)
        return np.where(codes == codes.round().clip(0, NO_DIRECTION), codes, -1).astype(np.int16)

    direction = direction.compute() if hasattr(direction, "compute") else direction
    if isinstance(direction, np.ma.MaskedArray):
        return np.where(direction.mask, np.uint8(NO_DIRECTION), direction.data)
    is_float_sheet = isinstance(direction, Sheet) and direction.dtype.kind == "f"
    return Derived(whole, [direction]) if is_float_sheet else direction
