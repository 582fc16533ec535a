"""Gathers from one DEM everything that the multifractal fits need, in a form that pools."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips
from ..runtime.progress import Progress
from ..screening.resolution import resolution_of
from ..screening.screen import screen_dem
from ..text import tr
from .moments import Distribution, box_means, derivatives, height_differences, modulus, smooth
from .samples import Sample

POWERS = (0.5, 0.7, 1.0, 1.4)  # η of the double trace moments
LEAST_SIDE = 32  # cells; it holds boxes of four sizes

# Shares of the cells in which the flux is zero. Above the first, the flux is smoothed by default.
# Above the second, smoothing cannot mend it, and the user is warned.
_FEW_ZEROS, _MANY_ZEROS = 0.001, 0.3


@dataclass(frozen=True, eq=False)
class Traces:
    """The histograms of one DEM from which trace moments and structure functions are taken.

    Level 0, 1, 2, … is a size of 2, 4, 8, … cells. ``boxes[power][level]`` is the histogram of the
    box means of the flux to that power, and ``steps[axis][level]`` that of height differences.
    ``side`` and ``resolution`` are in cells. ``level_share`` is the share of the cells that are
    level water, filled depressions or undeclared nodata. ``lost_share`` is the share that have no
    flux because a neighbour is nodata.
    """

    boxes: dict[float, list[Distribution]]
    steps: list[list[Distribution]]
    estimator: str
    smoothed: bool
    dimension: int
    cell_size: float
    side: float
    cells: int
    notes: tuple[str, ...]
    resolution: float = 1.0
    level_share: float = 0.0
    lost_share: float = 0.0


def gather_traces(
    sample: Sample,
    estimator: str,
    smoothing: bool | None,
    resolution: float | None,
    progress: Progress,
) -> Traces:
    elevation, dimension = sample.elevation, sample.dimension
    if sample.side < LEAST_SIDE:
        raise InputError(
            tr("The valid area is too small: it must be at least {least} cells across.").format(
                least=LEAST_SIDE
            )
        )
    require_memory((15 if estimator == "gradient" else 11) * elevation.size, elevation.shape)
    fields = derivatives(elevation, dimension, estimator)
    zeros = _share_of_zeros(fields, elevation)
    notes = list(sample.notes)
    if zeros > _MANY_ZEROS:
        notes.append(
            tr(
                "The flux is zero in {percent:.0f}% of the cells. Flat water or coarsely rounded "
                "elevations make C1 too high and α too low: mask the water, or use larger cells."
            ).format(percent=100 * zeros)
        )
    smoothed = zeros > _FEW_ZEROS if smoothing is None else smoothing
    if smoothed:
        for index in range(len(fields)):
            smooth(fields[index], dimension, progress.part(0.15 * index, 0.15 * index + 0.15))
    flux = modulus(fields)
    del fields

    levels = int(math.log2(sample.side / 2))
    boxes = {}
    for index, power in enumerate(POWERS):
        progress.update(0.3 + 0.3 * index / len(POWERS))
        boxes[power] = list(box_means(flux, dimension, sample.cell_size, levels, power))
    axes = ((1, sample.dx), (0, sample.dy))[:dimension]
    steps: list[list[Distribution]] = [[] for _ in axes]
    for level in range(1, levels + 1):
        for found, (axis, size) in zip(steps, axes):
            found.append(height_differences(elevation, axis, 2**level, size))
            progress.update(0.6 + 0.4 * level / levels)
    return Traces(
        boxes=boxes,
        steps=steps,
        estimator=estimator,
        smoothed=smoothed,
        dimension=dimension,
        cell_size=sample.cell_size,
        side=sample.side,
        cells=sample.cells,
        notes=tuple(notes),
        resolution=resolution_of(elevation) if resolution is None else resolution,
        level_share=_level_share(elevation) if zeros > _FEW_ZEROS else 0.0,
        lost_share=_lost_share(flux, sample),
    )


def _level_share(elevation: np.ndarray) -> float:
    found = screen_dem(elevation)
    return (sum(found.counts.values()) + found.filled) / int(np.count_nonzero(~np.isnan(elevation)))


def _lost_share(flux: np.ndarray, sample: Sample) -> float:
    known = sum(np.count_nonzero(~np.isnan(flux[strip])) for strip in row_strips(*flux.shape))
    # Shares of each grid are compared, since the edge of a full rectangle costs flux but does no harm.
    return max(1 - float(known / flux.size) / (sample.cells / sample.elevation.size), 0.0)


def _share_of_zeros(fields: list[np.ndarray], elevation: np.ndarray) -> float:
    """The share of cells whose flux is zero, to within the precision of the DEM's data type."""
    rounding = 4 * np.spacing(max(np.nanmax(elevation), -np.nanmin(elevation)))
    zeros = valid = 0
    for strip in row_strips(*fields[0].shape):
        size = sum(np.abs(field[strip]) for field in fields)
        zeros += int(np.count_nonzero(size <= rounding))
        valid += int(np.count_nonzero(~np.isnan(size)))
    if not valid:
        raise InputError(tr("Too few valid cells are neighbours. Fill the gaps in the DEM first."))
    if zeros == valid:
        raise InputError(tr("The surface is a plane, so there is no roughness to measure."))
    return zeros / valid
