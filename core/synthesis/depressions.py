"""Drains or dams closed depressions, until they cover as much of a surface as of the DEM."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..drainage.fill import fill_depressions
from ..grid import Grid
from ..runtime.progress import Progress
from .flow import Flow
from .levels import gradient
from .patches import local_means, spread_out

_DEEPEST_CUT = 1.5  # times the local rise over one cell, so that it is lost in the texture
# Silt slopes at 0.3 A^−0.4 of the gentler ground's gradient. Any steeper, and it would bury rivers.
_SILT_SLOPE, _SILT_CONCAVITY, _GENTLE_SHARE = 0.3, 0.4, 0.25
_SILT_BLUR = 1.5  # cells; the buried ground keeps its texture
_NEAR_ENOUGH, _LEAST_TOLERANCE = 0.1, 0.003  # of the wanted share, and of the whole area
_MOST_PASSES, _MOST_HALVINGS = 4, 4


def drained(surface: np.ndarray, flow: Flow, deep_cuts: bool) -> np.ndarray:
    """With its sills cut through. Without ``deep_cuts``, what a shallow cut leaves is silted up."""
    if deep_cuts:
        return np.asarray(surface - _widened(flow.sills()))
    slope = _local_gradient(surface)
    return _silted(surface - _widened(np.minimum(flow.sills(), _DEEPEST_CUT * slope)), flow, slope)


def _trimmed(surface: np.ndarray, flow: Flow) -> np.ndarray:
    """`drained` by thin cuts, which hardly change the roughness."""
    slope = _local_gradient(surface)
    return _silted(surface - np.minimum(flow.sills(), _DEEPEST_CUT * slope), flow, slope)


def _silted(cut: np.ndarray, flow: Flow, slope: np.ndarray) -> np.ndarray:
    """Overwrites ``slope``, the local gradient."""
    np.minimum(slope, np.quantile(slope[::4, ::4], _GENTLE_SHARE), out=slope)
    slope *= _SILT_SLOPE * flow.area ** np.float32(-_SILT_CONCAVITY)
    silt = flow.silted(cut, slope) - cut
    return np.asarray(cut + ndimage.gaussian_filter(silt, _SILT_BLUR, truncate=3))


def dams(surface: np.ndarray, flow: Flow) -> np.ndarray:
    """What to add to raise the sills, by as much as a shallow cut would lower them."""
    return _widened(np.minimum(flow.sills(), _DEEPEST_CUT * _local_gradient(surface)))


def _local_gradient(surface: np.ndarray) -> np.ndarray:
    return spread_out(local_means(gradient(surface)), surface.shape)


def _widened(sills: np.ndarray) -> np.ndarray:
    """Wide enough to last through the other steps of a round, and to grow into a valley."""
    wide: np.ndarray = ndimage.gaussian_filter(ndimage.maximum_filter(sills, 3), 1.0, truncate=3)
    return wide


def with_depression_share(
    surface: np.ndarray, wanted: float, grid: Grid, progress: Progress
) -> np.ndarray:
    """Drained or dammed until depressions cover about the ``wanted`` share, or a few passes fail."""
    tolerance = max(_NEAR_ENOUGH * wanted, _LEAST_TOLERANCE)

    def excess_of(trial: np.ndarray) -> float:
        return float(np.mean(fill_depressions(trial, progress=progress.quiet()) > trial)) - wanted

    excess = excess_of(surface)
    for _ in range(_MOST_PASSES):
        if abs(excess) <= tolerance:
            break
        flow, draining = Flow(surface, grid, progress), excess > 0
        change = _trimmed(surface, flow) - surface if draining else dams(surface, flow)
        del flow
        excess, amount = excess_of(surface + change), 1.0
        overshot = (excess > 0) != draining
        for halving in range(1, _MOST_HALVINGS + 1):
            if not overshot or abs(excess) <= tolerance:
                break
            amount += 0.5**halving if (excess > 0) == draining else -(0.5**halving)
            excess = excess_of(surface + amount * change)
        surface = surface + amount * change
    return surface
