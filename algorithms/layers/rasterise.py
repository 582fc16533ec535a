"""Polygons to cells."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, ogr

from .geometry import multipolygon_wkb


def rasterise(
    polygons: list[list[np.ndarray]], shape: tuple[int, int]
) -> tuple[tuple[slice, slice], np.ndarray]:
    """The window round ``polygons``, given in (column, row), and the cells centred inside them."""
    corners = np.vstack([rings[0] for rings in polygons])
    left, top = map(int, np.clip(np.floor(corners.min(axis=0)), 0, shape[::-1]))
    right, bottom = map(int, np.clip(np.ceil(corners.max(axis=0)), 0, shape[::-1]))
    window = slice(top, bottom), slice(left, right)
    if left == right or top == bottom:
        return window, np.zeros((bottom - top, right - left), bool)
    canvas = gdal.GetDriverByName("MEM").Create("", right - left, bottom - top, 1, gdal.GDT_Byte)
    canvas.SetGeoTransform((left, 1, 0, top, 0, 1))
    # GDAL 3.11 merged the in-memory vector driver into the raster one.
    driver = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory")
    store = driver.CreateDataSource("")
    layer = store.CreateLayer("zone")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkb(multipolygon_wkb(polygons)))
    layer.CreateFeature(feature)
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # it warns that pixels have no CRS
    try:
        gdal.RasterizeLayer(canvas, [1], layer, burn_values=[1])
    finally:
        gdal.PopErrorHandler()
    return window, canvas.ReadAsArray().astype(bool)
