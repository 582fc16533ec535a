"""Checks on the model's input."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_positive
from ..grid import as_heights
from ..text import figure, tr

_HIGHEST = 1e30  # far above any elevation, and far enough below overflow


def require_range(name: str, value: float, least: float, most: float) -> None:
    if not least <= value <= most:
        raise InputError(
            tr("{name} must be from {least} to {most}, not {value}.").format(
                name=name, least=figure(least, 6), most=figure(most, 6), value=value
            )
        )


def require_no_overflow(elevation: np.ndarray, pattern: np.ndarray, lift: float) -> None:
    """Refuse elevations that could become infinite, once raised by ``lift`` times ``pattern``.

    The storm kernel checks no index, and a storm is only sure to end if elevations are finite.
    """

    def largest(values: np.ndarray) -> float:
        return float(max(np.fmax.reduce(values, axis=None), -np.fmin.reduce(values, axis=None)))

    if not largest(elevation) + lift * (largest(pattern) if pattern.size else 1) < _HIGHEST:
        raise InputError(tr("The elevations or the uplift are too large. Check the nodata value."))


def require_count(name: str, value: float, least: int = 0) -> None:
    if not (least <= value < 2**53 and value == int(value)):
        raise InputError(
            tr("{name} must be a whole number, {least} or more, not {value}.").format(
                name=name, least=least, value=value
            )
        )


def as_layer(
    name: str, values: ArrayLike | None, valid: np.ndarray, *, signed: bool = False
) -> np.ndarray:
    """Check a grid that goes with the DEM, and copy it as flat float64, with the DEM's nodata.

    None gives an empty array. Negative values are refused unless ``signed``.
    """
    if values is None:
        return np.empty(0)
    layer = as_heights(values).astype(np.float64)
    if layer.shape != valid.shape:
        raise InputError(tr("{name} must have the same shape as the DEM.").format(name=name))
    if missing := np.count_nonzero(np.isnan(layer) & valid):
        raise InputError(
            tr("{name} is nodata on {count} cells that have an elevation. Fill them first.").format(
                name=name, count=missing
            )
        )
    layer[~valid] = np.nan
    if not signed:
        require_positive(name, float(np.fmin.reduce(layer, axis=None)), or_zero=True)
    return layer.ravel()
