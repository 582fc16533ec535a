"""A coloured hillshade as a picture, for reports and the live preview."""

from __future__ import annotations

import numpy as np

from .colours import TERRAIN_COLOURS, WATER_COLOURS

_TYPICAL_SLOPE = 0.45  # slopes are exaggerated to this, so that plains show as well as peaks
_SUN_EACH_WAY = 0.7  # light from the upper left has 1 / √2 of its direction along each axis
_AMBIENT, _DIRECT = 0.3, 0.7  # the shares of the light, so that no shadow is black
_BRIGHTEST = 1.3  # times level ground, or slopes that face the sun would lose their colour
_GREY = 205


def rms_slope(elevation: np.ndarray, aspect: float = 1.0) -> float:
    """In units of elevation for each cell's width. ``aspect`` is a cell's dy / dx."""
    valid = ~np.isnan(elevation)
    if min(elevation.shape) < 2 or not valid.any():
        return 0.0
    down, across = _gradient(elevation, aspect)
    return float(np.sqrt(np.mean((down**2 + across**2)[valid])))


def hillshade(
    elevation: np.ndarray,
    water: np.ndarray | None = None,
    aspect: float = 1.0,
    grey: bool = False,
    typical: float | None = None,
) -> np.ndarray:
    """``[row, column, RGBA]`` bytes, lit from the upper left. ``aspect`` is a cell's dy / dx.

    Pictures share one grey scale if they are given one `rms_slope` as ``typical``.
    """
    valid = ~np.isnan(elevation)
    picture = np.zeros((*elevation.shape, 4), np.uint8)
    if not valid.any():
        return picture
    low, high = np.quantile(elevation[valid], [0.005, 0.995])
    levels = np.linspace(low, high, len(TERRAIN_COLOURS))
    ramp = np.transpose([_rgb(colour) for colour in TERRAIN_COLOURS])
    colour = np.dstack([np.interp(np.nan_to_num(elevation), levels, channel) for channel in ramp])
    if grey:
        colour[:] = _GREY
    if min(elevation.shape) > 1:
        down, across = _gradient(elevation, aspect)
        stretch = _TYPICAL_SLOPE / (typical or rms_slope(elevation, aspect) or 1)
        light = (1 + stretch * (down + across) * _SUN_EACH_WAY) / np.sqrt(
            1 + stretch**2 * (down**2 + across**2)
        )
        colour *= (_AMBIENT + _DIRECT * np.clip(light, 0, _BRIGHTEST))[..., None]
    if water is not None:
        colour[water] = _rgb(WATER_COLOURS[1])
    picture[..., :3], picture[..., 3] = np.minimum(colour, 255), 255 * valid
    return picture


def _gradient(elevation: np.ndarray, aspect: float) -> np.ndarray:
    return np.nan_to_num(np.gradient(elevation.astype(float), aspect, 1.0))


def _rgb(colour: str) -> list[int]:
    return list(bytes.fromhex(colour[1:]))
