"""The real DEM that matplotlib ships: the Jacksboro fault, Tennessee, from the USGS."""

from __future__ import annotations


def write_sample_dem(path: str) -> str:
    import numpy as np
    from matplotlib import cbook
    from osgeo import gdal, gdal_array, osr

    with np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as sample:
        elevation = sample["elevation"]
        north = max(float(sample["ymin"]), float(sample["ymax"]))  # the two are stored swapped
        transform = (float(sample["xmin"]), float(sample["dx"]), 0, north, 0, -float(sample["dy"]))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    dataset = gdal_array.OpenArray(elevation)
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(crs.ExportToWkt())
    # The copy is not assigned, so that GDAL closes it at once: an import can keep locals alive.
    gdal.GetDriverByName("GTiff").CreateCopy(path, dataset)
    return path
