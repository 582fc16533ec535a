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
LEAST_SIDE = 32

_FEW_ZEROS, _MANY_ZEROS = 0.001, 0.3


@dataclass(frozen=True, eq=False)
class Traces:
    """At 2, 4, 8, … cells: ``boxes[power][level]`` of the flux and ``steps[axis][level]`` of ΔZ."""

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


def gather_traces(
    sample: Sample,
    estimator: str,
    smoothing: bool | None,
    resolution: float | None,
    progress: Progress,
) -> Traces:
    heights, dimension = sample.heights, sample.dimension
    if sample.side < LEAST_SIDE:
        raise InputError(
            tr("The valid area is too small: it must be at least {least} cells across.").format(
                least=LEAST_SIDE
            )
        )
    require_memory((15 if estimator == "gradient" else 11) * heights.size, heights.shape)
    fields = derivatives(heights, dimension, estimator)
    zeros = _share_of_zeros(fields, heights)
    notes = list(sample.notes)
    if zeros > _MANY_ZEROS:
        notes.append(
            tr(
                "The flux is zero in {percent:.0f}% of the cells. Flat water or coarsely rounded "
                "heights make C1 too high and α too low: mask the water, or use larger cells."
            ).format(percent=100 * zeros)
        )
    smoothed = zeros > _FEW_ZEROS if smoothing is None else smoothing
    for index in range(len(fields) * smoothed):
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
            found.append(height_differences(heights, axis, 2**level, size))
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
        resolution=resolution_of(heights) if resolution is None else resolution,
        level_share=_level_share(heights) if zeros > _FEW_ZEROS else 0.0,
    )


def _level_share(heights: np.ndarray) -> float:
    found = screen_dem(heights)
    return (sum(found.counts.values()) + found.filled) / int(np.count_nonzero(~np.isnan(heights)))


def _share_of_zeros(fields: list[np.ndarray], heights: np.ndarray) -> float:
    """Zero to within the rounding of the heights' own type."""
    rounding = 4 * np.spacing(max(np.nanmax(heights), -np.nanmin(heights)))
    zeros = valid = 0
    for band in row_strips(*fields[0].shape):
        size = sum(np.abs(field[band]) for field in fields)
        zeros += int(np.count_nonzero(size <= rounding))
        valid += int(np.count_nonzero(~np.isnan(size)))
    if not valid:
        raise InputError(tr("Too few valid cells are neighbours. Fill the gaps in the DEM first."))
    if zeros == valid:
        raise InputError(tr("The surface is a plane, so there is no roughness to measure."))
    return zeros / valid
