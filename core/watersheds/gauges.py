"""Snaps an outlet (pour point) to the nearest channel, and says when the choice is in doubt."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..grid import unit_free_ratio
from ..screening.patches import LEVEL
from ..text import figure, tr
from .flow import Flow

# The default snapping distance covers the error in a gauge's position, and in the DEM's river.
_MIN_SNAP_METRES, _SNAP_CELLS = 100.0, 10
_BEYOND_ANY_GRID = 2**40  # cells; larger indices could overflow when they are made integers

# Another channel makes the nearest one doubtful. These are ratios of its flow accumulation to the
# nearest one's. It may be anywhere within the snapping distance, and far larger:
_FAR_LARGER = 10
# Or it may be about as near, and differ by a large tributary without being a mere side stream:
_TRIBUTARY, _SIDE_STREAM = 1.15, 0.5
# "About as near" is within this multiple of the least distance, plus this many cells.
_AS_NEAR_FACTOR, _AS_NEAR_CELLS = 1.5, 2


@dataclass(frozen=True)
class Gauge:
    """An outlet (pour point) after it has been snapped to a channel.

    Attributes
    ----------
    cell : (int, int) or None
        The (row, column) of the cell that it was snapped to, or None if it could not be placed.
    moved : float
        The distance from the given point to that cell's centre, in metres. NaN if not placed.
    doubtful : bool
        Whether it may be on the wrong stream, as near a confluence, and should be checked.
    note : str
        Why it is doubtful or could not be placed, or that it is on a lake. Otherwise empty.
    """

    cell: tuple[int, int] | None
    moved: float = math.nan
    doubtful: bool = False
    note: str = ""


def default_snap_distance(flow: Flow) -> float:
    return max(_MIN_SNAP_METRES, _SNAP_CELLS * max(flow.grid.mean_spacing()))


def place_gauge(flow: Flow, point: np.ndarray, distance: float) -> Gauge:
    """Snap ``point`` to the nearest channel within ``distance``, or to the exit of its lake.

    ``point`` is (row, column), with whole numbers at a cell's centre. At a ``distance`` of 0 it
    stays in its own cell.
    """
    shape = np.array(flow.elevation.shape)
    off_the_dem = Gauge(None, note=tr("It lies outside the DEM. Check its coordinates and CRS."))
    if not np.all(np.abs(point) < _BEYOND_ANY_GRID):
        return off_the_dem
    own = np.floor(point + 0.5).astype(np.int64)
    on_grid = bool(np.all((own >= 0) & (own < shape)))
    on_land = on_grid and flow.accumulation[tuple(own)] > 0
    row = int(np.clip(own[0], 0, shape[0] - 1))
    size = np.array([flow.grid.heights(shape[0])[row], flow.grid.widths(shape[0])[row]])

    def at(cell: np.ndarray, doubtful: bool = False, note: str = "") -> Gauge:
        moved = float(np.hypot(*((cell - point) * size)))
        if any(flow.bridged[_around(place)].any() for place in (own.clip(0, shape - 1), cell)):
            void = tr("It is at a bridged void, where the river's course is a guess.")
            doubtful, note = True, f"{note} {void}".strip()
        return Gauge((int(cell[0]), int(cell[1])), moved, doubtful, note)

    def at_exit(lake: int, start: np.ndarray) -> Gauge:
        cell = np.array(divmod(flow.exits[lake], shape[1]))
        gain = flow.accumulation[tuple(cell)] / flow.accumulation[_around(start)].max()
        if flow.flags[tuple(start)] == LEVEL or gain < _TRIBUTARY:
            note = tr("It is on a lake or in a closed depression, and takes its whole catchment.")
            return at(cell, note=note)
        message = tr(
            "It is in a closed depression, and moved {moved:.0f} m to its exit, which drains "
            "{gain} times as much. If that is a gorge and no lake, raise the minimum lake area."
        )
        return at(cell, True, message.format(moved=at(cell).moved, gain=figure(gain, 3)))

    if on_land and not distance:
        off_channel = bool(flow.accumulation[tuple(own)] <= flow.threshold)
        return at(own, off_channel, tr("It is not on a channel.") if off_channel else "")
    if on_land and flow.lakes[tuple(own)]:
        return at_exit(int(flow.lakes[tuple(own)]), own)

    reach = np.minimum(np.ceil(distance / size), _BEYOND_ANY_GRID).astype(np.int64)
    first, last = np.clip(own - reach, 0, shape), np.clip(own + reach + 1, 0, shape)
    window = tuple(map(slice, first, last))
    lakes = flow.lakes[window]
    # Every cell of a lake counts as having the flow accumulation of the lake's exit.
    drained = np.where(
        lakes > 0, flow.accumulation.ravel()[flow.exits[lakes].clip(0)], flow.accumulation[window]
    )
    near = np.argwhere(drained > flow.threshold)
    # In cell widths, so that the unit of length does not decide between equal distances.
    width = size[1]
    gap = unit_free_ratio(np.hypot(*((near + first - point) * size).T), width)
    within = (gap <= unit_free_ratio(distance, width)) | np.all(near + first == own, axis=1)
    if not within.any():
        if not on_grid:
            return off_the_dem
        message = tr(
            "No channel is within {distance} m of it. Move it, raise the snapping distance, or "
            "lower the channel threshold."
        )
        where = "" if on_land else tr("It lies on nodata.") + " "
        return Gauge(None, note=where + message.format(distance=figure(distance)))
    near, gap = near[within], gap[within]
    nearest = near[np.argmin(gap)]
    lake = lakes[tuple(nearest)]

    def placed(doubt: str = "") -> Gauge:
        if not lake:
            return at(nearest + first, bool(doubt), doubt)
        gauge = at_exit(lake, nearest + first)
        return replace(gauge, doubtful=True, note=f"{doubt} {gauge.note}") if doubt else gauge

    ratio = drained[tuple(near.T)] / drained[tuple(nearest)]
    # A point that is already on a channel was meant for it, so nearness alone raises no doubt.
    margin = _AS_NEAR_FACTOR * gap.min() + _AS_NEAR_CELLS * unit_free_ratio(size.max(), width)
    as_near = (gap <= margin) & np.any(nearest + first != own) & (lake == 0)
    close = np.ravel_multi_index(tuple((near[as_near] + first).T), flow.elevation.shape)
    # If the close cells have only one upstream end, they are all one stream, with no rival.
    as_near &= np.setdiff1d(close, flow.below(close)).size > 1
    differs = (ratio >= _TRIBUTARY) | (ratio >= _SIDE_STREAM) & (ratio <= 1 / _TRIBUTARY)
    rivals = (ratio >= _FAR_LARGER) | as_near & differs
    if rivals.any():
        rival = np.flatnonzero(rivals)[np.argmin(gap[rivals])]
        message = tr(
            "It moved {moved:.0f} m, but a channel {gap:.0f} m away drains {ratio} times as much. "
            "Check that it is on the right one."
        )
        moved, away = gap.min() * width, gap[rival] * width
        return placed(message.format(moved=moved, gap=away, ratio=figure(ratio[rival], 3)))
    if not on_land:
        return placed(tr("It lies off the DEM or on nodata, and was moved to the nearest channel."))
    return placed()


def _around(cell: np.ndarray) -> tuple[slice, ...]:
    """The window of 5 × 5 cells that is centred on ``cell``."""
    return tuple(slice(max(at - 2, 0), at + 3) for at in cell.tolist())
