"""The precipiton model's entry point: checks the input, runs the storms and gathers the result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_choice, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed
from ..text import tr
from .checks import as_layer, require_count, require_no_overflow
from .coefficients import Coefficients
from .history import VARIOGRAM_BYTES_PER_CELL, ErosionHistory, Recorder, even_stops
from .landscape import Landscape, edge_cells
from .rain import Rain
from .schedule import Forcing, Phase, Timeline
from .storm import Ground, Rock
from .strata import Stratum, stack


@dataclass(frozen=True, eq=False)
class Erosion:
    """A landscape after its storms. Grids are float64, in the DEM's unit of height.

    Start + ``uplifted_volume`` − ``exported_volume`` = end. To go on, pass ``dem``, ``alluvium``
    and ``strata_offset`` (None without strata) back to ``erode``, with a new seed. ``steps``
    counts the cells at which a storm looked for a way down. ``snapshots[i]`` is the surface, as
    float32, after ``snapshot_storms[i]`` storms. ``notes`` explains each NaN in ``history``.
    """

    dem: np.ndarray
    alluvium: np.ndarray
    change: np.ndarray
    strata_offset: np.ndarray | None
    exported_volume: float
    uplifted_volume: float
    storms: int
    steps: int
    phase_ends: tuple[int, ...]
    reference_size: float
    history: ErosionHistory
    snapshots: np.ndarray
    snapshot_storms: tuple[int, ...]
    notes: tuple[str, ...]


def erode(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    storms: int | None = None,
    storms_per_cell: float = 1.0,
    erodibility: float = 0.1,
    diffusion: float = 0.05,
    capacity: float = 1.0,
    deposition: bool = True,
    reference_size: float | None = None,
    alluvium: ArrayLike | None = None,
    alluvium_factor: float = 1.0,
    alluvium_by_slope: bool = False,
    erodibility_map: ArrayLike | None = None,
    strata: Sequence[Stratum] = (),
    strata_offset: ArrayLike | None = None,
    uplift: float | None = None,
    uplift_map: ArrayLike | None = None,
    schedule: Sequence[Phase] = (),
    cycles: int = 1,
    rain_map: ArrayLike | None = None,
    orographic: float = 1.0,
    edges: str = "hold",
    descent: str = "lowest",
    samples: int = 20,
    snapshots: int = 0,
    z_factor: float = 1.0,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> Erosion:
    """Erode ``dem`` with ``storms`` random storms, or else ``storms_per_cell`` (Chase 1992).

    ``erodibility``, ``diffusion`` and ``capacity`` are the fractions of a drop that a storm
    erodes, diffuses and can carry on cells of ``reference_size``, by default the DEM's own.
    The first two are multiplied by ``alluvium_factor`` in alluvium, and by ``erodibility_map``
    and the ``strata`` in bedrock. ``alluvium_by_slope`` erodes alluvium by the 1/L rule.
    ``alluvium`` is the starting thickness, and ``strata_offset`` warps the strata upward.

    ``uplift`` is the rise for each storm per cell, times ``uplift_map``; by default 0, or 1 with
    a map. ``schedule`` is run ``cycles`` times. Storms fall in proportion to ``rain_map``, and
    ``orographic`` times as often on the highest cell as on the lowest. ``edges`` is "hold", for a
    fixed base level, or "deposit". ``z_factor`` affects the volumes alone. ``descent`` is the
    paper's "lowest" neighbour, which favours diagonals, or "downslope", which favours no direction.

    ``samples`` and ``snapshots`` are numbers of equal intervals, recorded at the start and after
    each; 0 records nothing. Neither changes the result.

    >>> spike = np.pad([[10.0]], 1)
    >>> float(erode(spike, storms=1, diffusion=0, rain_map=spike).dem[1, 1])
    9.0
    """
    start = as_heights(dem)
    require_choice("edges", edges, ("hold", "deposit"))
    require_choice("descent", descent, ("lowest", "downslope"))
    require_magnitude("z_factor", z_factor)
    require_count(tr("The number of table intervals"), samples)
    require_count(tr("The number of snapshots"), snapshots)
    if strata_offset is not None and not strata:
        raise InputError(tr("An offset for the strata is given, but there are no strata."))
    maps = sum(layer is not None for layer in (erodibility_map, uplift_map, rain_map))
    per_cell = bytes_per_cell(maps + bool(strata), samples, snapshots)
    require_memory(per_cell * start.size, start.shape)

    valid = ~np.isnan(start)
    edge, cells = edge_cells(valid), int(np.count_nonzero(valid))
    if storms is None:
        require_positive(tr("Storms per cell"), storms_per_cell, or_zero=True)
        storms = round(storms_per_cell * cells)
    require_count(tr("The number of storms"), storms)
    if uplift is None:
        uplift = 0.0 if uplift_map is None else 1.0
    timeline = Timeline(schedule, cycles, Forcing(uplift, capacity, diffusion), int(storms))

    def filled(values: np.ndarray) -> np.ndarray:
        return values if values.size else np.where(valid, 0.0, np.nan).ravel()

    offset = as_layer(tr("Offset of the strata"), strata_offset, valid, signed=True)
    factor = as_layer(tr("Relative erodibility"), erodibility_map, valid)
    rock = Rock(factor, filled(offset) if strata else offset, *stack(strata))
    coefficients = Coefficients(
        grid,
        valid,
        reference_size=reference_size,
        erodibility=erodibility,
        alluvium_factor=alluvium_factor,
        softest_rock=rock.layers.max() * (np.fmax.reduce(factor) if factor.size else 1),
        alluvium_by_slope=alluvium_by_slope,
        deposition=deposition,
        downslope=descent == "downslope",
    )
    rates = [coefficients.rates(forcing) for forcing in timeline.forcings]
    weights = None if rain_map is None else as_layer(tr("Rain"), rain_map, valid)
    rain = Rain(valid.ravel(), weights, orographic, resolve_seed(seed))
    del weights
    height = start.astype(np.float64)
    cover = filled(as_layer(tr("Starting alluvium"), alluvium, valid))
    ground = Ground(
        height.ravel(), cover, edge.ravel(), coefficients.area, start.shape[1], edges == "hold"
    )
    pattern = as_layer(tr("Uplift pattern"), uplift_map, valid, signed=True)
    fastest = max(abs(forcing.uplift) for forcing in timeline.forcings)
    require_no_overflow(height, pattern, fastest * storms / cells)
    landscape = Landscape(ground, rock, rates, timeline, rain, pattern, cells)

    unit_volume = coefficients.unit_area * z_factor
    recorder = Recorder(grid, valid, unit_volume)
    pictured = even_stops(int(storms), snapshots)
    pictures = _run(landscape, recorder, even_stops(int(storms), samples), pictured, progress)

    notes = [*coefficients.notes(), *recorder.notes]
    if pattern.size and not any(forcing.uplift for forcing in timeline.forcings):
        notes.append(tr("The uplift pattern has no effect, because the uplift is 0."))
    return Erosion(
        dem=height,
        alluvium=cover.reshape(start.shape),
        change=height - start,
        strata_offset=rock.offset.reshape(start.shape) if strata else None,
        exported_volume=landscape.exported * unit_volume,
        uplifted_volume=landscape.uplifted * unit_volume,
        storms=landscape.storms,
        steps=landscape.steps,
        phase_ends=tuple(timeline.ends),
        reference_size=coefficients.reference_size,
        history=recorder.history(),
        snapshots=pictures,
        snapshot_storms=tuple(pictured),
        notes=tuple(notes),
    )


def bytes_per_cell(layers: int, samples: int, snapshots: int) -> int:
    """The peak, where ``layers`` counts the grids of erodibility, strata, uplift and rain."""
    watching = VARIOGRAM_BYTES_PER_CELL * bool(samples) + 4 * (snapshots + bool(snapshots))
    return 32 + 9 * layers + watching


def _run(
    landscape: Landscape,
    recorder: Recorder,
    sampled: list[int],
    pictured: list[int],
    progress: Progress,
) -> np.ndarray:
    """Run every storm, stopping to sample and to take pictures, and return the pictures."""
    ground, total = landscape.ground, landscape.timeline.ends[-1]
    pictures = np.empty((len(pictured), ground.area.size, ground.columns), np.float32)
    samples, slots = set(sampled), dict(zip(pictured, pictures))
    for stop in sorted({*samples, *slots, total}):
        share = progress.part(landscape.storms / max(total, 1), stop / max(total, 1))
        landscape.advance(stop, share)
        if stop in samples:
            recorder.sample(landscape, progress.quiet())
        if stop in slots:
            slots[stop][:] = landscape.surface()
    landscape.apply_uplift()
    return pictures
