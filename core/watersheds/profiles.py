"""River profiles: distance, elevation, χ and normalised steepness along all the basins' streams."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError, require_magnitude
from ..networks.network import Network
from ..quantisation import find_vertical_step
from ..results.features import Features, Geometry
from ..results.result import Table
from ..runtime.jit import kernel
from ..text import tr
from .flow import Flow
from .nesting import Nesting
from .river_bed import smooth_profile
from .stream_points import StreamPoints, from_outlet, stream_points

REFERENCE_CONCAVITY = 0.45  # the custom, which lets studies compare their ksn
_MOST_CONCAVITY = 1.5  # more is a slip, such as 45 for 0.45
_REACH_CELLS = 16  # about the customary 500 m on a 30 m DEM
# A reach must fall by this many of the steps to which elevations were rounded, so that one step
# more or less cannot make it look steep.
_LEAST_STEPS = 5
_TIED_FALL = 0.999  # a fall this near to that limit has reached it
_MOST_SAMPLED = 50_000  # channel cells, which is ample to find that step


@dataclass(frozen=True, eq=False)
class RiverProfiles(Features):
    """The long profiles of the streams that ``delineate_watersheds`` found.

    There is a point for each channel cell. They are in stems, each of which runs upstream from an
    outlet or a confluence along the branch that drains most. Where basins are nested, each point is
    there once, and its distance and χ are from the lowest outlet.

    Attributes
    ----------
    cells : ndarray of int, of shape (n, 2)
        The (row, column) of each point.
    below : ndarray of int
        The index of the next point downstream, or -1 at an outlet.
    stem : ndarray of int
        Its stem, numbered in order from 0.
    link : ndarray of int
        The index of its link in ``Watersheds.network``, or -1 if its stream is this one cell.
    basin : ndarray of int
        The index in ``Watersheds.basins`` of the smallest basin that holds it.
    distance : ndarray of float
        The distance from the outlet along the flow, in metres.
    elevation : ndarray of float
        The elevation of the DEM as it was given, in metres. In a bridged void it is a guess.
    smoothed : ndarray of float
        That elevation without pits, dams and the steps of rounding, in metres. It never rises
        downstream. Drops, slopes, ksn and concavity are measured on it.
    area : ndarray of float
        The drainage area, A, in m²: all that is upstream, in whichever basin.
    chi : ndarray of float
        χ, the integral of (1 m² / A)^θ upstream from the outlet, in metres.
    slope : ndarray of float
        The gradient of the reach round the point, in m/m. NaN in lakes and in bridged voids.
    ksn : ndarray of float
        The normalised steepness of that reach, its fall over its χ, in m^(2θ). NaN likewise.
    link_drop, link_slope, link_ksn : ndarray of float
        For each link of ``Watersheds.network``: its fall in metres, that over its length, and its
        mean ksn from cell to cell, which is NaN if none of its points has one. A link that falls
        by under five times ``vertical_step`` has the mean of its points' ksn instead.
    reference_concavity : float
        The θ of χ and ksn.
    reach_length : float
        The least length of a reach, in metres.
    vertical_step : float
        What the streams' elevations were rounded to, in metres, or 0.
    """

    cells: np.ndarray
    below: np.ndarray
    stem: np.ndarray
    link: np.ndarray
    basin: np.ndarray
    distance: np.ndarray
    elevation: np.ndarray
    smoothed: np.ndarray
    area: np.ndarray
    chi: np.ndarray
    slope: np.ndarray
    ksn: np.ndarray
    link_drop: np.ndarray
    link_slope: np.ndarray
    link_ksn: np.ndarray
    reference_concavity: float
    reach_length: float
    vertical_step: float

    _columns = ("distance", "elevation", "smoothed", "area", "chi", "slope", "ksn")

    def _table(self) -> Table:
        return {"basin_id": self.basin + 1, "stem_id": self.stem + 1, **super()._table()}

    def _geometries(self) -> list[Geometry]:
        centres = self._to_map(self.cells[:, ::-1] + 0.5).tolist()
        return [{"type": "Point", "coordinates": xy} for xy in centres]


def require_profile_options(concavity: float | None, reach_length: float | None) -> None:
    if concavity is not None and not 0 <= concavity <= _MOST_CONCAVITY:
        message = tr("The reference concavity must be from 0 to {most}, not {value}.")
        raise InputError(message.format(most=_MOST_CONCAVITY, value=concavity))
    if reach_length is not None:
        require_magnitude("reach_length", reach_length)


def measure_profiles(
    flow: Flow,
    network: Network,
    nesting: Nesting,
    z_factor: float,
    reference_concavity: float,
    reach_length: float | None,
) -> tuple[RiverProfiles, StreamPoints, np.ndarray]:
    """The profiles of the basins of ``nesting``, whose streams are ``network``.

    With them come their points, and the ksn of each point's own step down. That is what to average,
    since reaches overlap unevenly and would bias a mean.
    """
    if reach_length is None:
        reach_length = _REACH_CELLS * math.sqrt(flow.cell_areas.mean())
    sample = flow.channels[:: 1 + flow.channels.size // _MOST_SAMPLED]
    step = find_vertical_step(flow.elevation_with_sea.ravel()[sample]) * z_factor
    stems = stream_points(flow, nesting)
    values = _along_stems(flow, stems, z_factor, reference_concavity, float(reach_length), step)

    labels = nesting.labels.ravel()[stems.cells]
    inside = labels > 0
    points = stems.part(inside)
    elevation, smoothed, area, slope, ksn, step_ksn = values[:, inside]
    run, per_metre = points.run * (points.below >= 0), area**-reference_concavity
    link = points.links(network, flow.direction.shape)

    def by_link(amounts: np.ndarray) -> np.ndarray:
        return np.bincount(link + 1, amounts, len(network) + 1)[1:].astype(float)

    # A line may run on past its outlet's centre, and keeps the outlet's slope for that last part.
    beyond = (network.length - by_link(run)).clip(min=0)
    last_slope = by_link(np.nan_to_num(slope) * (points.below < 0))
    drop, weights = by_link(points.fall(smoothed)) + beyond * last_slope, points.run * (ksn >= 0)
    # A link that falls too little to be a reach would show the rounding, so it goes by the reaches.
    falls_enough = np.append(drop >= _LEAST_STEPS * step * _TIED_FALL, False)[link]
    averaged = np.nan_to_num(np.where(falls_enough, step_ksn, ksn))
    profiles = RiverProfiles(
        cells=np.column_stack(np.divmod(points.cells, flow.direction.shape[1])),
        below=points.below,
        stem=points.stem,
        link=link,
        basin=nesting.keeper[labels[inside] - 1],
        distance=from_outlet(run, points.below),
        elevation=elevation,
        smoothed=smoothed,
        area=area,
        chi=from_outlet(run * (per_metre + per_metre[points.below]) / 2, points.below),
        slope=slope,
        ksn=ksn,
        link_drop=drop,
        link_slope=ratio(drop, network.length),
        link_ksn=ratio(by_link(weights * averaged), by_link(weights)),
        reference_concavity=float(reference_concavity),
        reach_length=float(reach_length),
        vertical_step=step,
    )
    return profiles, points, step_ksn


def ratio(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    """NaN where there is nothing to divide by."""
    quotient: np.ndarray = above / np.where(below > 0, below, np.nan)
    return quotient


def _along_stems(
    flow: Flow,
    points: StreamPoints,
    z_factor: float,
    concavity: float,
    reach_length: float,
    vertical_step: float,
) -> np.ndarray:
    """Rows of elevation, smoothed elevation, drainage area, slope, ksn and the ksn of one step."""
    at = np.divmod(points.cells, flow.direction.shape[1])
    given, area = flow.elevation[at], flow.areas_at(points.cells)
    in_void, water = flow.bridged[at], flow.waters.ids[at]
    in_lake, in_cut = flow.waters.is_lake[water], flow.conditioning.elevation[at] < given
    # The floor of a lake lies below the water's way, and the ground over a cut lies above it.
    is_bed = ~in_void & ~in_cut & (~in_lake | flow.waters.is_level[water])
    elevation, is_river = given.astype(float) * z_factor, ~in_void & ~in_lake
    smoothed = smooth_profile(points, elevation, is_bed, vertical_step)

    # The usual trapezoid rule for χ would give half of a tributary's last step to the river that it
    # joins, and so steepen it. For ksn, each step has the area of its upper point.
    steps = np.column_stack([points.run, points.fall(smoothed), points.run * area**-concavity])
    steps[~(is_river & is_river[points.below] & (points.below >= 0))] = 0
    length, fall, chi = _sum_reaches(
        steps, points.below, points.stem, is_river, reach_length, _LEAST_STEPS * vertical_step
    ).T
    ksn = ratio(fall, chi)
    # A point whose step ends in a lake or a void, or off the DEM, has only its reach to go by.
    step_ksn = np.where(steps[:, 2] > 0, ratio(steps[:, 1], steps[:, 2]), ksn)
    return np.array([elevation, smoothed, area, ratio(fall, length), ksn, step_ksn])


@kernel
def _sum_reaches(
    steps: np.ndarray,
    below: np.ndarray,
    stem: np.ndarray,
    wanted: np.ndarray,
    least_length: float,
    least_fall: float,
) -> np.ndarray:
    """The length, fall and χ of the reach round each point, from those of each one's step down.

    A reach grows evenly both ways along its own stem, until it is long enough and falls enough.
    Only if the whole stem does not suffice does it go on down the river that the stem joins.
    """
    sums = np.zeros(steps.shape)
    for point in range(below.size):
        top, bottom = point, point
        length = fall = chi = lean = 0.0
        # Sums of equal steps often tie with a limit, and rounding must not decide.
        while wanted[point] and (
            length < least_length * (1 - 1e-9) or fall < least_fall * _TIED_FALL
        ):
            can_rise = top + 1 < below.size and stem[top + 1] == stem[point]
            can_sink = below[bottom] >= 0
            if can_rise and (lean < 0 or not can_sink or stem[bottom] != stem[point]):
                top += 1
                step, lean = top, lean + 1
            elif can_sink:
                step, bottom, lean = bottom, below[bottom], lean - 1
            else:
                break
            # A reach that lacks only fall takes no more than it lacks. Otherwise a waterfall would
            # count once in its own reach, and again in those of all the gentle points beside it.
            share = 1.0
            if length >= least_length * (1 - 1e-9) and steps[step, 1] > least_fall - fall:
                share = (least_fall - fall) / steps[step, 1]
            length += share * steps[step, 0]
            fall += share * steps[step, 1]
            chi += share * steps[step, 2]
        sums[point, 0], sums[point, 1], sums[point, 2] = length, fall, chi
    return sums
