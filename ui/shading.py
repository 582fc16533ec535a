"""Shaded relief as a picture, for reports and the live preview."""

from __future__ import annotations

import numpy as np

from .colours import TERRAIN_COLOURS, WATER_COLOURS

_TYPICAL_SLOPE = 0.45  # slopes are exaggerated to this, so that plains show as well as peaks


def shaded_relief(
    heights: np.ndarray, water: np.ndarray | None = None, aspect: float = 1.0, grey: bool = False
) -> np.ndarray:
    """``[row, column, RGBA]`` bytes, lit from the upper left. ``aspect`` is a cell's dy / dx."""
    valid = ~np.isnan(heights)
    picture = np.zeros((*heights.shape, 4), np.uint8)
    if not valid.any():
        return picture
    low, high = np.quantile(heights[valid], [0.005, 0.995])
    levels = np.linspace(low, high, len(TERRAIN_COLOURS))
    ramp = np.transpose([_rgb(colour) for colour in TERRAIN_COLOURS])
    colour = np.dstack([np.interp(np.nan_to_num(heights), levels, channel) for channel in ramp])
    if grey:
        colour[:] = 205
    if min(heights.shape) > 1:
        down, across = np.nan_to_num(np.gradient(heights.astype(float), aspect, 1.0))
        stretch = _TYPICAL_SLOPE / (np.sqrt(np.mean((down**2 + across**2)[valid])) or 1)
        light = (1 + stretch * (down + across) * 0.7) / np.sqrt(
            1 + stretch**2 * (down**2 + across**2)
        )
        colour *= (0.3 + 0.7 * np.clip(light, 0, 1.3))[..., None]
    if water is not None:
        colour[water] = _rgb(WATER_COLOURS[1])
    picture[..., :3], picture[..., 3] = np.minimum(colour, 255), 255 * valid
    return picture


def _rgb(colour: str) -> list[int]:
    return list(bytes.fromhex(colour[1:]))
