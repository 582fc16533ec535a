"""Each basin's mean ksn, and its concavity: the θ that best collapses its χ plot onto one line."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..text import tr
from .measures import Watershed, changed, with_threshold_advice
from .nesting import Nesting
from .profiles import RiverProfiles, ratio
from .stream_points import StreamPoints

_SPACING = 0.05
_TRIED = _SPACING * np.arange(-5, 26)  # wider than any concavity that is reported for rivers
# θ shows only in how slope changes with area, so it needs enough points, areas and fall.
_LEAST_POINTS, _LEAST_AREA_RATIO, _LEAST_STEPS_OF_FALL = 100, 10, 10
# The margin is the change of θ that would double the variance about the line. It is found from the
# variance this far off, and is never less than the θ that were tried can resolve.
_FAR_OFF, _LEAST_MARGIN = 0.2, 0.01
# Most rivers have a θ of 0.3 to 0.7. The first margin spans all that, and the second says nothing.
_DOUBTFUL_MARGIN, _MOST_MARGIN = 0.2, 0.5

# The columns of the sums over the points upstream, with χ and z taken from the point itself.
_COUNT, _CHI, _Z, _CHI_CHI, _CHI_Z, _Z_Z = range(6)


def with_steepness(
    basins: list[Watershed],
    nesting: Nesting,
    points: StreamPoints,
    profiles: RiverProfiles,
    step_ksn: np.ndarray,
    threshold: int,
    progress: Progress,
) -> list[Watershed]:
    """The ``basins`` of ``nesting``, each with its trunk stream, concavity, mean ksn and doubts."""
    measured, pieces = ~np.isnan(profiles.ksn), nesting.pieces
    piece, mouths = nesting.labels.ravel()[points.cells] - 1, points.find(nesting.mouths)

    def by_basin(values: np.ndarray, combine: np.ufunc = np.add, none: float = 0) -> np.ndarray:
        totals = np.full(pieces.below.size, float(none))
        combine.at(totals, piece[measured], values[measured])
        return pieces.by_basin(totals, combine)

    def spread(values: np.ndarray) -> np.ndarray:
        lowest = by_basin(values, np.minimum, np.inf)
        spans: np.ndarray = by_basin(values, np.maximum, -np.inf) - lowest
        return spans

    ksn = ratio(by_basin(points.run * step_ksn), by_basin(points.run))
    counts, falls = by_basin(np.ones(piece.size)), spread(profiles.smoothed)
    area_ratios = np.exp(spread(np.log(profiles.area)))
    misfits = _misfits(points, mouths, profiles, nesting, progress)
    trunks, lacking = _trunks(points, mouths, nesting), _below_an_edge(basins, nesting)

    def of_basin(basin: int) -> Watershed:
        concavity, margin, step = math.nan, math.nan, profiles.vertical_step
        if not counts[basin]:
            note = tr("It has no streams to measure, or only in lakes and voids, and so no ksn.")
        elif falls[basin] <= _LEAST_STEPS_OF_FALL * step:
            note = tr("Its streams fall too little for the DEM to give a concavity or a sure ksn.")
        elif counts[basin] < _LEAST_POINTS or area_ratios[basin] < _LEAST_AREA_RATIO:
            note = tr("Its streams are too few, or too alike in size, to give a concavity.")
            note = with_threshold_advice(note, threshold)
        else:
            concavity, margin, note = _best_fit(misfits[basin])
        measures = {"concavity": concavity, "concav_err": margin, "ksn": float(ksn[basin])}
        notes = [note] if note else []
        if basin in lacking:
            notes.append(
                tr(
                    "A basin upstream may be cut short, so its river's area and ksn may be too small."
                )
            )
        old = basins[basin]
        measures, notes = {**old.measures, **measures}, [*old.notes, *notes]
        return changed(old, measures=measures, notes=tuple(notes), trunk=trunks[basin])

    return list(map(of_basin, range(len(basins))))


def _trunks(points: StreamPoints, mouths: np.ndarray, nesting: Nesting) -> list[range]:
    """For each basin, the points of the stem through its largest mouth, as far as it is its own."""
    stops = np.flatnonzero(np.diff(points.stem, append=-1)) + 1
    if not nesting.pieces.whole:
        stops = np.union1d(stops, mouths)
    return [
        range(start, int(stops[np.searchsorted(stops, start, "right")])) if start >= 0 else range(0)
        for start in mouths[[own[0] for own in nesting.basin_mouths]].tolist()
    ]


def _below_an_edge(basins: list[Watershed], nesting: Nesting) -> set[int]:
    """The separate pieces that are not cut short themselves, but are downstream of one that is."""
    if nesting.pieces.whole:
        return set()
    cut = {index for index, basin in enumerate(basins) if basin.measures["edge_share"]}
    downstream: set[int] = set()
    for index in cut:
        while (index := basins[index].below) >= 0 and index not in downstream:
            downstream.add(index)
    return downstream - cut


def _best_fit(misfits: np.ndarray) -> tuple[float, float, str]:
    """The concavity, its margin and any doubt, given 1 − r² at each θ that was tried."""
    none = math.nan, math.nan, tr("No one concavity fits its streams better than the others.")
    best = int(np.argmin(misfits))
    if not 0 < best < _TRIED.size - 1:
        return none
    before, least, after = misfits[best - 1 : best + 2].tolist()
    # The vertex of the parabola through those three, in spacings from the middle one.
    shift = (before - after) / (2 * (before - 2 * least + after))
    theta = float(_TRIED[best]) + _SPACING * shift
    least = max(least - (before - after) * shift / 4, 0)
    growth = np.interp([theta - _FAR_OFF, theta + _FAR_OFF], _TRIED, misfits).mean() - least
    if least * _FAR_OFF**2 >= growth * _MOST_MARGIN**2:
        return none
    margin = max(_FAR_OFF * math.sqrt(least / growth), _LEAST_MARGIN)
    if margin <= _DOUBTFUL_MARGIN:
        return theta, margin, ""
    doubt = tr(
        "Its concavity is doubtful, at {theta:.2f} ± {margin:.2f}: its streams lie on no one line "
        "in the χ plot."
    )
    return theta, margin, doubt.format(theta=theta, margin=margin)


def _misfits(
    points: StreamPoints,
    mouths: np.ndarray,
    profiles: RiverProfiles,
    nesting: Nesting,
    progress: Progress,
) -> np.ndarray:
    """1 − r² of elevation on χ, by basin and θ. Each mouth of a basin has its own base level.

    The sums are passed downstream, so nested basins cost no more than one.
    """
    below = points.below.copy()
    if not nesting.pieces.whole:
        below[mouths[mouths >= 0]] = -1
    basins = len(nesting.basin_mouths)
    basin = np.repeat(np.arange(basins), list(map(len, nesting.basin_mouths)))
    mouths = mouths[np.concatenate(nesting.basin_mouths)]
    basin, mouths = basin[mouths >= 0], mouths[mouths >= 0]

    fall, measured = points.fall(profiles.smoothed), ~np.isnan(profiles.ksn)
    chi_steps, to_next = points.run * profiles.area ** -_TRIED[0], profiles.area**-_SPACING
    misfits, sums = np.empty((basins, _TRIED.size)), np.empty((below.size, _Z_Z + 1))
    for index in range(_TRIED.size):
        progress.update(index / _TRIED.size)
        _sum_upstream(below, chi_steps, fall, measured, sums)
        count, chi, z, *products = sums[mouths].T
        chi_chi, chi_z, z_z = (
            np.bincount(basin, product - means / np.maximum(count, 1), basins)
            for product, means in zip(products, (chi * chi, chi * z, z * z))
        )
        misfits[:, index] = 1 - ratio(chi_z, chi_chi) * ratio(chi_z, z_z)
        chi_steps *= to_next
    return misfits


@kernel
def _sum_upstream(
    below: np.ndarray,
    chi_steps: np.ndarray,
    fall: np.ndarray,
    counted: np.ndarray,
    sums: np.ndarray,
) -> None:
    """Fill ``sums``. Moving the origin at each step keeps a small basin far upstream exact."""
    for point in range(below.size):
        for column in range(sums.shape[1]):
            sums[point, column] = 0
        sums[point, _COUNT] = counted[point]
    for point in range(below.size - 1, -1, -1):
        lower, chi, z = below[point], chi_steps[point], fall[point]
        if lower < 0:
            continue
        count, all_chi, all_z = sums[point, _COUNT], sums[point, _CHI], sums[point, _Z]
        moved_chi, moved_z = all_chi + count * chi, all_z + count * z
        sums[lower, _COUNT] += count
        sums[lower, _CHI] += moved_chi
        sums[lower, _Z] += moved_z
        sums[lower, _CHI_CHI] += sums[point, _CHI_CHI] + chi * (all_chi + moved_chi)
        sums[lower, _CHI_Z] += sums[point, _CHI_Z] + chi * all_z + z * moved_chi
        sums[lower, _Z_Z] += sums[point, _Z_Z] + z * (all_z + moved_z)
