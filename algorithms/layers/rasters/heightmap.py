"""Heightmaps for game engines: 16-bit levels as PNG or RAW, with no georeferencing."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ....core.errors import InputError
from ....core.runtime.parallel import row_strips
from ....core.screening.markers import extremes
from ....core.text import figure, tr
from ..frame import Frame
from ..gdal_errors import gdal_errors

_TOP_LEVEL = 2**16 - 1
_SUFFIXES = (".png", ".raw", ".r16")
_DIGITS = 8  # enough to give back every elevation to well within one level


@dataclass(frozen=True, eq=False)
class Heightmap:
    """An elevation in metres is ``offset + scale * level``. ``voids`` cells had none."""

    levels: np.ndarray
    scale: float
    offset: float
    voids: int

    def statement(self) -> str:
        return tr(
            "The heightmap is {columns} wide and {rows} high. Elevation in metres = {offset} + "
            "{scale} × level, so levels 0 to 65535 span {span} m."
        ).format(
            columns=self.levels.shape[1],
            rows=self.levels.shape[0],
            offset=f"{self.offset:.{_DIGITS}g}",
            scale=f"{self.scale:.{_DIGITS}g}",
            span=figure(self.scale * _TOP_LEVEL, 6),
        )


def require_heightmap_format(path: str) -> None:
    if Path(path).suffix.lower() not in _SUFFIXES:
        message = tr("A heightmap cannot be saved as {name}. End its name in .png, .raw or .r16.")
        raise InputError(message.format(name=Path(path).name))


def quantise(elevation: np.ndarray, frame: Frame, z_factor: float) -> Heightmap:
    """Spread the elevations over all the levels. Nodata gets level 0."""
    lowest, highest = extremes(elevation)
    if not np.isfinite(highest - lowest):
        raise InputError(tr("The surface has no finite elevations to make a heightmap of."))
    step = (highest - lowest) / _TOP_LEVEL
    levels, voids = np.empty(elevation.shape, "<u2"), 0
    for rows in row_strips(*elevation.shape):
        exact = (elevation[rows].astype(float) - lowest) / (step or 1)
        voids += int(np.isnan(exact).sum())
        levels[rows] = np.rint(np.nan_to_num(exact))
    # An engine knows nothing of the grid's bearings, and would show a south-up one mirrored.
    _, x_column, _, _, _, y_row = frame.transform
    levels = levels[:: -1 if y_row > 0 else 1, :: -1 if x_column < 0 else 1]
    return Heightmap(np.ascontiguousarray(levels), step * z_factor, lowest * z_factor, voids)


def write_heightmap(path: str, heightmap: Heightmap) -> None:
    """A PNG carries its scale and offset as a comment. RAW is little-endian, with no header."""
    if Path(path).suffix.lower() != ".png":
        Path(path).write_bytes(heightmap.levels.data)
        return
    # PNG's comments are Latin-1, so this one is not translated.
    comment = f"COMMENT=metres = {heightmap.offset!r} + {heightmap.scale!r} * level"
    with gdal_errors(tr("{name} could not be written.").format(name=Path(path).name)):
        source = gdal_array.OpenArray(heightmap.levels)
        gdal.GetDriverByName("PNG").CreateCopy(path, source, 0, [comment])
