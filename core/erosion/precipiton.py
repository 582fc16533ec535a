"""The precipiton model's entry point: checks the input, runs the storms and gathers the result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_choice, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights
from ..results.result import Result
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

_MODEL_BYTES_PER_CELL, _LAYER_BYTES_PER_CELL, _SNAPSHOT_BYTES_PER_CELL = 32, 9, 4


@dataclass(frozen=True, eq=False)
class Erosion(Result):
    """A landscape after its storms: the result of ``erode``.

    Volume is conserved: start + ``uplifted_volume`` − ``exported_volume`` = end. To continue the
    run, pass ``dem``, ``alluvium`` and ``strata_offset`` back to ``erode``, with a new seed.

    Attributes
    ----------
    dem : ndarray of float64
        The final elevations, in the starting DEM's unit, with NaN for nodata.
    alluvium : ndarray of float64
        The thickness of sediment beneath that surface, in the same unit.
    change : ndarray of float64
        The final elevation less the starting one, in the same unit.
    strata_offset : ndarray of float64 or None
        How far the beds now lie above their stated elevations. None if there are no strata.
    exported_volume : float
        The volume that left the model: in m³, if the grid is in metres and ``z_factor`` converts
        the elevations to metres.
    uplifted_volume : float
        The volume that uplift added, in the same unit.
    storms : int
        The number of storms that fell.
    steps : int
        The number of cells at which a storm looked for a way down. Run time follows it.
    phase_ends : tuple of int
        The number of storms that had fallen at the end of each phase.
    reference_size : float
        The cell size at which the coefficients held, in the grid's unit of length.
    history : ErosionHistory
        The fractal dimension, elevations and volumes through the run.
    snapshots : ndarray of float32, shape (n, rows, columns)
        The elevations at equal intervals, from the start. Empty unless they were asked for.
    snapshot_storms : tuple of int
        The number of storms that had fallen at each snapshot.
    notes : tuple of str
        Warnings, as sentences. They explain any NaN in ``history``.
    seed : int or None
        The seed that repeats the run.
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
    seed: int | None = None
    _rise: float | np.ndarray = field(default=0.0, repr=False)  # as from ``Landscape.rise``

    _rows_from = "history"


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
    """Evolve a landscape by erosion, deposition and diffusion, with Chase's precipiton model.

    Each storm, or precipiton, falls on a random cell and smooths the ground there. It then runs
    downhill, eroding until its load reaches its carrying capacity, and depositing any excess. A
    *drop* is the fall in elevation from one cell to the next. Every optional grid must have the
    DEM's shape, and a value wherever the DEM has one. It works in memory, not on a ``Sheet``.

    Parameters
    ----------
    dem : array_like, 2-D
        The starting elevations, in any unit, with NaN for nodata. It is not changed.
    grid : Grid, default cells of 1 × 1
        The size of the cells on the ground, usually in metres.
    storms : int, optional
        The number of storms in all. If given, it replaces ``storms_per_cell``.
    storms_per_cell : float, default 1
        The length of the run, in storms for each valid cell.
    erodibility : float, default 0.1
        The fraction of each drop that a passing storm erodes. At most 1 in the softest material.
    diffusion : float, default 0.05
        The fraction of each drop that creeps downhill where a storm falls. At most 0.25 in the
        softest material, once scaled to the DEM's cells.
    capacity : float, default 1
        The carrying capacity: the depth of sediment that a storm can carry, per unit of drop.
    deposition : bool, default True
        If False, capacity is unlimited, and all that is eroded counts as exported.
    reference_size : float, optional
        The cell size at which those coefficients hold, in the grid's unit of length. On cells L
        times as large, diffusion is divided by L² and capacity by L. By default it is the
        shorter side of the DEM's mean cell.
    alluvium : array_like, 2-D, optional
        The starting thickness of sediment, in the DEM's unit. By default there is none.
    alluvium_factor : float, default 1
        Multiplies erodibility and diffusion in sediment.
    alluvium_by_slope : bool, default False
        Whether sediment erodes in proportion to the slope, drop / L, instead of the drop.
    erodibility_map : array_like, 2-D, optional
        Multiplies erodibility and diffusion in bedrock, cell by cell.
    strata : sequence of Stratum, default ()
        Beds of rock, each with a further factor. They rise with uplift.
    strata_offset : array_like, 2-D, optional
        How far the beds lie above their stated elevations, in the DEM's unit, to tilt or fold
        them.
    uplift : float, optional
        The rise while one storm falls for each cell, in the DEM's unit. Edge cells do not rise.
        By default it is 0, or 1 if there is an ``uplift_map``.
    uplift_map : array_like, 2-D, optional
        Multiplies the uplift, cell by cell.
    schedule : sequence of Phase, default ()
        Parts of the run, each with its own uplift, capacity or diffusion.
    cycles : int, default 1
        How many times the schedule is gone through within the run.
    rain_map : array_like, 2-D, optional
        Storms fall in proportion to it, in any unit. By default they fall evenly.
    orographic : float, default 1
        How many times as often storms fall on the highest cell as on the lowest, from 0.01 to
        100.
    edges : {"hold", "deposit"}, default "hold"
        Storms end on the cells that touch the border or nodata. Those cells either hold a fixed
        base level and let sediment leave, or keep it as a deposit.
    descent : {"lowest", "downslope"}, default "lowest"
        A storm steps to the lowest of its eight neighbours, as in the paper, which favours
        diagonals; or at random, so that its mean step is straight downhill.
    samples : int, default 20
        The history is sampled at the start and after this many equal intervals; 0 for never. It
        does not change the landscape.
    snapshots : int, default 0
        The surface is copied at the start and after this many equal intervals; 0 for never. It
        does not change the landscape.
    z_factor : float, default 1
        Metres in one unit of elevation. It affects only the volumes.
    seed : int, optional
        Fixes the random storms. By default, each call differs.
    progress : Progress, optional
        Receives the fraction done, and can cancel the run.

    Returns
    -------
    Erosion
        The final surface and its sediment, with the volumes moved and the run's history.

    References
    ----------
    Chase, C. G. (1992). Fluvial landsculpting and the fractal dimension of topography.
    Geomorphology 5, 39–57. This project's additions are in docs/methods/precipiton.md.

    Examples
    --------
    One storm on a peak of height 10 erodes a tenth of the drop.

    >>> peak = np.pad([[10.0]], 1)
    >>> float(core.erode(peak, storms=1, diffusion=0, rain_map=peak).dem[1, 1])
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

    def or_zeros(values: np.ndarray) -> np.ndarray:
        return values if values.size else np.where(valid, 0.0, np.nan).ravel()

    offset = as_layer(tr("Offset of the strata"), strata_offset, valid, signed=True)
    factor = as_layer(tr("Relative erodibility"), erodibility_map, valid)
    rock = Rock(factor, or_zeros(offset) if strata else offset, *stack(strata))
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
    seed = resolve_seed(seed)
    rain = Rain(valid.ravel(), weights, orographic, seed)
    del weights
    elevation = start.astype(np.float64)
    cover = or_zeros(as_layer(tr("Starting alluvium"), alluvium, valid))
    ground = Ground(
        elevation.ravel(), cover, edge.ravel(), coefficients.area, start.shape[1], edges == "hold"
    )
    pattern = as_layer(tr("Uplift pattern"), uplift_map, valid, signed=True)
    fastest = max(abs(forcing.uplift) for forcing in timeline.forcings)
    require_no_overflow(elevation, pattern, fastest * storms / cells)
    landscape = Landscape(ground, rock, rates, timeline, rain, pattern, cells)

    unit_volume = coefficients.unit_area * z_factor
    recorder = Recorder(grid, valid, unit_volume)
    snapshot_storms = even_stops(int(storms), snapshots)
    surfaces = _run(
        landscape, recorder, even_stops(int(storms), samples), snapshot_storms, progress
    )

    notes = [*coefficients.notes(), *recorder.notes]
    if pattern.size and not any(forcing.uplift for forcing in timeline.forcings):
        notes.append(tr("The uplift pattern has no effect, because the uplift is 0."))
    return Erosion(
        dem=elevation,
        alluvium=cover.reshape(start.shape),
        change=elevation - start,
        strata_offset=rock.offset.reshape(start.shape) if strata else None,
        exported_volume=landscape.exported * unit_volume,
        uplifted_volume=landscape.uplifted * unit_volume,
        storms=landscape.storms,
        steps=landscape.steps,
        phase_ends=tuple(timeline.ends),
        reference_size=coefficients.reference_size,
        history=recorder.history(),
        snapshots=surfaces,
        snapshot_storms=tuple(snapshot_storms),
        notes=tuple(notes),
        seed=seed,
        _rise=landscape.rise(),
    )


def bytes_per_cell(layers: int, samples: int, snapshots: int) -> int:
    """A run's peak memory. ``layers`` counts its grids of erodibility, strata, uplift and rain."""
    total = _MODEL_BYTES_PER_CELL + _LAYER_BYTES_PER_CELL * layers
    if samples:
        total += VARIOGRAM_BYTES_PER_CELL
    if snapshots:
        total += _SNAPSHOT_BYTES_PER_CELL * (snapshots + 1)  # with the one at the start
    return total


def _run(
    landscape: Landscape,
    recorder: Recorder,
    sample_storms: list[int],
    snapshot_storms: list[int],
    progress: Progress,
) -> np.ndarray:
    """Run every storm, pausing at these counts for samples and snapshots. Returns the snapshots."""
    ground, total = landscape.ground, landscape.timeline.ends[-1]
    surfaces = np.empty((len(snapshot_storms), ground.area.size, ground.columns), np.float32)
    samples, slots = set(sample_storms), dict(zip(snapshot_storms, surfaces))
    for stop in sorted({*samples, *slots, total}):
        share = progress.part(landscape.storms / max(total, 1), stop / max(total, 1))
        landscape.advance(stop, share)
        if stop in samples:
            recorder.sample(landscape, progress.quiet())
        if stop in slots:
            slots[stop][:] = landscape.surface()
    landscape.apply_uplift()
    return surfaces
