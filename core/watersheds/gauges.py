"""Moves a gauge to the nearest channel, and says when that is in doubt."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..grid import unit_free_ratio
from ..screening.patches import LEVEL
from ..text import tr
from .flow import Flow

_LEAST_DISTANCE, _CELLS = 100.0, 10
# A rival is about as near and differs by a large tributary, or is in reach and far larger.
_TRIBUTARY, _FAR_LARGER = 1.15, 10


@dataclass(frozen=True)
class Gauge:
    """``cell`` is the (row, column) that it ``moved`` to; None where ``note`` says why not."""

    cell: tuple[int, int] | None
    moved: float = math.nan
    doubtful: bool = False
    note: str = ""


def default_snap_distance(flow: Flow) -> float:
    return max(_LEAST_DISTANCE, _CELLS * max(flow.grid.mean_spacing()))


def place_gauge(flow: Flow, point: np.ndarray, distance: float) -> Gauge:
    """``point`` is (row, column), whole at a cell's centre. With no ``distance`` it stays there."""
    shape = np.array(flow.heights.shape)
    off_the_dem = Gauge(None, note=tr("It lies outside the DEM. Check its coordinates and CRS."))
    if not np.all(np.abs(point) < 2**40):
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
            "{gain:.3g} times as much. If that is a gorge and no lake, raise the minimum lake area."
        )
        return at(cell, True, message.format(moved=at(cell).moved, gain=gain))

    if on_land and not distance:
        astray = flow.accumulation[tuple(own)] <= flow.threshold
        return at(own, astray, tr("It is not on a channel.") if astray else "")
    if on_land and flow.lakes[tuple(own)]:
        return at_exit(flow.lakes[tuple(own)], own)

    reach = np.minimum(np.ceil(distance / size), 2**40).astype(np.int64)
    first, last = np.clip(own - reach, 0, shape), np.clip(own + reach + 1, 0, shape)
    window = tuple(map(slice, first, last))
    lakes = flow.lakes[window]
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
            "No channel is within {distance:.4g} m of it. Move it, raise the snapping distance, or "
            "lower the channel threshold."
        )
        where = "" if on_land else tr("It lies on nodata.") + " "
        return Gauge(None, note=where + message.format(distance=distance))
    near, gap = near[within], gap[within]
    nearest = near[np.argmin(gap)]
    lake = lakes[tuple(nearest)]

    def placed(doubt: str = "") -> Gauge:
        if not lake:
            return at(nearest + first, bool(doubt), doubt)
        gauge = at_exit(lake, nearest + first)
        return replace(gauge, doubtful=True, note=f"{doubt} {gauge.note}") if doubt else gauge

    ratio = drained[tuple(near.T)] / drained[tuple(nearest)]
    # One that the point is already on was meant, and a small side stream was not.
    margin = 1.5 * gap.min() + 2 * unit_free_ratio(size.max(), width)
    as_near = (gap <= margin) & np.any(nearest + first != own) & (lake == 0)
    close = np.ravel_multi_index(tuple((near[as_near] + first).T), flow.heights.shape)
    as_near &= np.setdiff1d(close, flow.below(close)).size > 1  # or they are all one stream
    differs = (ratio >= _TRIBUTARY) | (ratio >= 0.5) & (ratio <= 1 / _TRIBUTARY)
    rivals = (ratio >= _FAR_LARGER) | as_near & differs
    if rivals.any():
        rival = np.flatnonzero(rivals)[np.argmin(gap[rivals])]
        message = tr(
            "It moved {moved:.0f} m, but a channel {gap:.0f} m away drains {ratio:.3g} times as much. "
            "Check that it is on the right one."
        )
        moved, away = gap.min() * width, gap[rival] * width
        return placed(message.format(moved=moved, gap=away, ratio=ratio[rival]))
    if not on_land:
        return placed(tr("It lies off the DEM or on nodata, and was moved to the nearest channel."))
    return placed()


def _around(cell: np.ndarray) -> tuple[slice, ...]:
    return tuple(slice(max(at - 2, 0), at + 3) for at in cell.tolist())
