"""Polygons to cells."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, ogr

from ....core.runtime.memory import require_memory
from ..frame import Window
from ..geometry import multipolygon_wkb


def window_round(polygons: list[list[np.ndarray]], shape: tuple[int, int]) -> Window:
    """``polygons`` are in (column, row). The window may be empty."""
    corners = np.vstack([rings[0] for rings in polygons])
    left, top = map(int, np.clip(np.floor(corners.min(axis=0)), 0, shape[::-1]))
    right, bottom = map(int, np.clip(np.ceil(corners.max(axis=0)), 0, shape[::-1]))
    return slice(top, bottom), slice(left, right)


def rasterise(
    polygons: list[list[np.ndarray]], shape: tuple[int, int], window: Window | None = None
) -> tuple[Window, np.ndarray]:
    """The ``window``, by default that round ``polygons``, and its cells centred inside them."""
    window = window or window_round(polygons, shape)
    (top, bottom), (left, right) = ((side.start, side.stop) for side in window)
    if left == right or top == bottom:
        return window, np.zeros((bottom - top, right - left), bool)
    require_memory(2 * (bottom - top) * (right - left), (bottom - top, right - left))
    canvas = gdal.GetDriverByName("MEM").Create("", right - left, bottom - top, 1, gdal.GDT_Byte)
    canvas.SetGeoTransform((left, 1, 0, top, 0, 1))
    # GDAL 3.11 merged the in-memory vector driver into the raster one.
    driver = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory")
    store = driver.CreateDataSource("")
    layer = store.CreateLayer("zone")
    for polygon in polygons:  # one by one, or two that overlap would leave a hole
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(multipolygon_wkb([polygon])))
        layer.CreateFeature(feature)
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # it warns that pixels have no CRS
    try:
        gdal.RasterizeLayer(canvas, [1], layer, burn_values=[1])
    finally:
        gdal.PopErrorHandler()
    return window, canvas.ReadAsArray().astype(bool)
