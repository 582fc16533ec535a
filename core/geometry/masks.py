"""Masks: grids that mark which cells belong to a shape."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..grid import require_indexable
from ..text import tr


def as_mask(cells: ArrayLike) -> np.ndarray:
    """True where ``cells`` is neither zero nor nodata. Do not change it: it may be no copy."""
    values = np.asarray(cells)
    if values.ndim != 2 or values.size == 0 or values.dtype.kind not in "biuf":
        raise InputError(tr("A mask must be a two-dimensional array of real numbers."))
    require_indexable(values.size)
    mask = values if values.dtype == bool else np.isfinite(values) & (values != 0)
    if isinstance(cells, np.ma.MaskedArray):
        mask = mask & ~np.ma.getmaskarray(cells)
    return np.ascontiguousarray(mask)


def require_cells(mask: np.ndarray) -> None:
    if not mask.any():
        raise InputError(tr("Every cell is zero or nodata, so there is no shape. Check the band."))


def mask_notes(values: np.ndarray) -> list[str]:
    """A warning if zeros lie among other values, where they may be elevations and not background."""
    zeros = np.count_nonzero(values == 0)
    others = values != 0
    lowest = np.fmin.reduce(values, axis=None, where=others, initial=np.inf)
    highest = np.fmax.reduce(values, axis=None, where=others, initial=-np.inf)
    if not zeros or lowest >= highest:
        return []
    return [
        tr("The raster holds several values. Its {count} cells of 0 were taken as outside.").format(
            count=zeros
        )
    ]
