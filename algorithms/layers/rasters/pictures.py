"""What tells a picture of a shape from a grid of values, and the tones of its cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal

_PICTURE_DRIVERS = ("PNG", "JPEG", "GIF", "BIGGIF", "BMP", "WEBP", "PNM")
_COLOURS = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)
_LUMA = (0.299, 0.587, 0.114)  # the weights of red, green and blue in ITU-R BT.601
_HALF_OPAQUE = 128


@dataclass(frozen=True, eq=False)
class Picture:
    """``palette`` holds the tone of each index, from 0 to 255, or NaN where it is transparent.

    ``is_certain`` is False for a georeferenced band of bytes, which may as well hold classes.
    """

    is_certain: bool
    in_colour: bool
    has_transparency: bool
    palette: np.ndarray | None

    def tones(self, values: np.ndarray) -> np.ndarray:
        """Higher is lighter. NaN stays NaN."""
        if self.palette is None:
            return values
        index = np.minimum(np.nan_to_num(values), self.palette.size - 1).astype(np.uint16)
        return np.where(np.isnan(values), np.float32(np.nan), self.palette[index])


def colour_bands(dataset: gdal.Dataset) -> list[gdal.Band]:
    """The red, green and blue bands, or none."""
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    by_colour = {band.GetColorInterpretation(): band for band in bands}
    return [by_colour[colour] for colour in _COLOURS] if by_colour.keys() >= {*_COLOURS} else []


def read_grey(bands: list[gdal.Band], block: tuple[int, int, int, int]) -> np.ndarray:
    channels = [band.ReadAsArray(*block) for band in bands]
    grey = np.tensordot(_LUMA, channels, 1)
    return (grey if channels[0].dtype.kind == "f" else np.rint(grey)).astype(channels[0].dtype)


def picture_of(dataset: gdal.Dataset, band: gdal.Band) -> Picture | None:
    in_colour = bool(colour_bands(dataset)) and band.GetColorInterpretation() in _COLOURS
    is_certain = in_colour or dataset.GetDriver().ShortName in _PICTURE_DRIVERS
    if not is_certain and band.DataType != gdal.GDT_Byte:
        return None
    is_certain = is_certain or dataset.GetGeoTransform(can_return_null=True) is None
    transparent = band.GetMaskFlags() != gdal.GMF_ALL_VALID
    table = band.GetColorTable()
    if table is None or not table.GetCount():
        return Picture(is_certain, in_colour, transparent, None)
    entries = np.array([table.GetColorEntry(index) for index in range(table.GetCount())])
    palette = np.where(entries[:, 3] < _HALF_OPAQUE, np.nan, entries[:, :3] @ _LUMA)
    transparent = transparent or bool(np.isnan(palette).any())
    return Picture(is_certain, False, transparent, palette.astype(np.float32))
