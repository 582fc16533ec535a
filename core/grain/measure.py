"""Whether terrain has a grain, which way it runs, and how that changes with scale."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, require_relief
from ..results.result import Result, Table
from ..results.summary import summary_row, table_of
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed, stream
from ..surfaces.anisotropy import Anisotropy
from ..text import figure, tr
from .ellipse import MOST_ELONGATION
from .generator import LEAST_OCTAVES, fit_generator
from .groups import LEAST_ELONGATION
from .octaves import LEAST_BLOCKS, GrainOctave, measure_octave
from .pyramid import Blocks, blocks_by_octave
from .ticks import GrainTicks, clearest_map, map_ticks

_FINE_OCTAVES = 2  # stripes and resampling show in these
_NEAR_AXIS = 5.0  # degrees; a ninth of all azimuths are this near one of the grid's axes
_KEPT_SHARE = 0.7  # of ln(elongation), by a grain that has not faded at a coarser octave
_LEAST_MEASURED = 0.5  # of the ground that the next octave measures


@dataclass(frozen=True, eq=False)
class Grain(Result):
    """The direction and elongation of a DEM's landforms, scale by scale.

    ``measure_grain`` returns it.

    Attributes
    ----------
    octaves : tuple of GrainOctave
        The grain at each wavelength, from the shortest.
    anisotropy : Anisotropy or None
        The generator G and the unit ball that give this grain, as the surface generators take them:
        relative to map north, and with a trace of 2. None if there is no grain, if there are fewer
        than three octaves, or if no one G fits them.
    ticks : GrainTicks
        The map of the local grain.
    follows_grid : bool
        Whether the grain lies along the rows or columns at one of the two finest octaves.
    seed : int
        The seed of the bootstrap behind the intervals.
    notes : tuple of str
        Cautions about the result.
    """

    octaves: tuple[GrainOctave, ...]
    anisotropy: Anisotropy | None
    ticks: GrainTicks
    follows_grid: bool
    seed: int
    notes: tuple[str, ...]

    @property
    def strongest(self) -> GrainOctave:
        """The octave whose elongation has the highest lower limit, of those with a grain if any has."""
        return max(self.octaves, key=lambda one: (one.has_grain, one.elongation_interval[0]))

    @property
    def azimuth(self) -> float:
        """That octave's azimuth, in degrees from true north. It means nothing without a grain."""
        return self.strongest.azimuth

    @property
    def elongation(self) -> float:
        """That octave's elongation."""
        return self.strongest.elongation

    @property
    def p_value(self) -> float:
        """The least p of the octaves whose elongation is at least 1.1, or 1 if there is none."""
        elongated = (o.p_value for o in self.octaves if o.elongation >= LEAST_ELONGATION)
        return min(elongated, default=1.0)

    @property
    def has_grain(self) -> bool:
        """Whether any octave has a grain, which is so if ``p_value`` is at most 0.05."""
        return any(octave.has_grain for octave in self.octaves)

    @property
    def exponents(self) -> tuple[float, float]:
        """The real parts of G's eigenvalues, the greater first. NaN if G was not found."""
        if self.anisotropy is None:
            return math.nan, math.nan
        least = self.anisotropy.least_exponent
        return 2 - least, least

    def __repr__(self) -> str:
        return (
            f"Grain(has_grain={self.has_grain}, azimuth={self.azimuth:.1f}, "
            f"elongation={self.elongation:.2f}, p_value={self.p_value:.2g})"
        )

    def _table(self) -> Table:
        return table_of([summary_row(octave) for octave in self.octaves])


def measure_grain(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    true_north: float = 0.0,
    tick_wavelength: float | None = None,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> Grain:
    """Measure the grain of terrain: the azimuth and elongation of its landforms at each octave.

    It is blind to tilt and to the unit of elevation, and gentle ground counts as much as steep.

    Parameters
    ----------
    dem : array_like or Sheet
        The elevations, with NaN for nodata. It needs about 45 × 45 valid cells.
    grid : Grid, default cells of 1 × 1
        The size and bearing of the cells, in metres. Each row may have its own size.
    true_north : float, default 0
        The bearing of true north, in degrees clockwise from map north. It is taken off azimuths.
    tick_wavelength : float, optional
        The ticks map the octave nearest to this, in metres. By default they map the one that shows
        the most grain.
    seed : int, optional
        For the bootstrap. It moves the intervals and G a little. By default a new one is drawn.
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    Grain
        The azimuth and elongation by octave, a test, the generator G and a map.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography. Nonlinear
    Processes in Geophysics 13, 541–570. Section 2.2.

    Examples
    --------
    >>> stretch = core.Anisotropy(ball_ratio=2, ball_azimuth=30)
    >>> dem = core.fbm_surface((200, 200), 0.7, method="spectral", anisotropy=stretch, seed=1)
    >>> grain = core.measure_grain(dem, seed=1)
    >>> grain.has_grain, round(grain.azimuth, -1), round(grain.elongation)
    (True, 30.0, 2)
    """
    if tick_wavelength is not None:
        require_positive(tr("The wavelength of the ticks"), tick_wavelength)
    if not math.isfinite(true_north):
        raise InputError(tr("The bearing of true north must be a finite number."))
    seed, heights = resolve_seed(seed), as_heights_or_sheet(dem)
    require_relief(heights)
    pyramid = blocks_by_octave(heights, grid, progress.part(0, 0.9))
    usable = [blocks for blocks in pyramid if _is_usable(blocks)]
    if not usable:
        raise InputError(
            tr(
                "There is too little ground to measure a grain. It needs about 45 × 45 cells that "
                "are not nodata, do not lie in one plane, and are rougher than their rounding."
            )
        )
    octaves, stretches = zip(
        *(
            measure_octave(blocks, len(usable), true_north, stream(seed, number))
            for number, blocks in enumerate(usable)
        )
    )
    progress.update(0.93)

    fine = sum(map(_is_usable, pyramid[:_FINE_OCTAVES]))
    on_axis = [o for o in octaves[:fine] if _follows_grid(o, grid, true_north)]
    fading = [octave for octave in on_axis if _fades(octave, octaves[octaves.index(octave) + 1 :])]
    # What may be the mark of the DEM's making should shape neither G nor the choice of the map.
    trusted = [at for at, octave in enumerate(octaves) if octave not in fading]
    anisotropy = None
    if len(trusted) >= LEAST_OCTAVES and any(octaves[at].has_grain for at in trusted):
        anisotropy = fit_generator([stretches[at] for at in trusted])

    if tick_wavelength is None:
        maps = [map_ticks(usable[at], grid, len(heights), true_north) for at in trusted]
        ticks = clearest_map(maps, [octaves[at].has_grain for at in trusted])
    else:
        wanted = math.log(tick_wavelength)
        nearest = min(usable, key=lambda blocks: abs(math.log(blocks.wavelength) - wanted))
        ticks = map_ticks(nearest, grid, len(heights), true_north)
    notes = (
        *_grid_notes(on_axis, fading),
        *_nodata_notes(pyramid),
        *_range_notes(octaves, ticks, tick_wavelength),
    )
    progress.update(1)
    return Grain(octaves, anisotropy, ticks, bool(on_axis), seed, notes)


def _is_usable(blocks: Blocks) -> bool:
    return bool(min(blocks.weight.sum(), np.count_nonzero(blocks.weight)) >= LEAST_BLOCKS)


def _follows_grid(octave: GrainOctave, grid: Grid, true_north: float) -> bool:
    off_axis = abs((octave.azimuth + true_north - grid.column_azimuth + 45) % 90 - 45)
    # A weak grain has a vague azimuth, which need only be unable to rule the axis out.
    uncertainty = octave.azimuth_interval[1] - octave.azimuth
    return octave.has_grain and (off_axis <= _NEAR_AXIS or off_axis <= uncertainty)


def _fades(fine: GrainOctave, coarser: Sequence[GrainOctave]) -> bool:
    """Whether one of the ``coarser`` octaves is surely less elongated in the same direction."""
    for octave in coarser:
        turn = math.radians(octave.azimuth - fine.azimuth) if octave.has_grain else 0.0
        most = math.log(octave.elongation_interval[1]) * math.cos(2 * turn)
        if most < _KEPT_SHARE * math.log(fine.elongation):
            return True
    return False


def _grid_notes(on_axis: Sequence[GrainOctave], fading: Sequence[GrainOctave]) -> list[str]:
    if fading:
        message = tr(
            "At wavelengths up to {wavelength} m the grain follows the grid's axes, and at longer "
            "ones it fades or turns. Stripes and resampling leave such a grain, so it may not be "
            "the ground's."
        )
    elif on_axis:
        message = tr(
            "At wavelengths up to {wavelength} m the grain follows the grid's axes. It is not seen "
            "to fade at longer ones, so it may be the ground's. Check the DEM for stripes and "
            "resampling, and check its cell size."
        )
    else:
        return []
    return [message.format(wavelength=figure((fading or on_axis)[-1].wavelength, 2))]


def _nodata_notes(pyramid: Sequence[Blocks]) -> list[str]:
    """A coarser octave loses more along the edges, so it measures more only among small voids."""
    for finer, coarser in zip(pyramid[-2::-1], pyramid[::-1]):
        # Blocks grow on a huge DEM, so their size is taken from their edges.
        areas = [b.weight.sum() * np.diff(b.rows).mean() ** 2 for b in (finer, coarser)]
        if _is_usable(coarser) and areas[0] < _LEAST_MEASURED * areas[1]:
            message = tr(
                "Scattered nodata, level ground or rounding hides most of the DEM at wavelengths up "
                "to {wavelength} m. The grain there is that of the rest, or is left out."
            )
            return [message.format(wavelength=figure(finer.wavelength, 2))]
    return []


def _range_notes(
    octaves: Sequence[GrainOctave], ticks: GrainTicks, tick_wavelength: float | None
) -> list[str]:
    notes = []
    if any(octave.elongation > 0.99 * MOST_ELONGATION for octave in octaves):
        message = tr("An elongation of {most:g} is the most that is measured, and may be more.")
        notes.append(message.format(most=MOST_ELONGATION))
    if tick_wavelength is not None and not 0.5 < tick_wavelength / ticks.wavelength < 2:
        message = tr(
            "The wavelength of the ticks is beyond what this DEM can show. They map the nearest, "
            "{wavelength} m."
        )
        notes.append(message.format(wavelength=figure(ticks.wavelength, 2)))
    return notes
