"""What the checks of the landscape test share."""

import numpy as np
import rasterio
from rasterio import warp

FRESH = 50_000  # no seed from here up was used in designing the test


def seeds(name, count):
    first = FRESH + 1000 * sum(map(ord, name))
    return range(first, first + count)


def shown(wrong, trials):
    return f"{wrong / trials:.1%} of {trials}" if trials else "withheld"


def warped(heights, seed):
    """By GDAL into the next UTM zone, with the collar of 0 that it leaves undeclared."""
    rows, columns = heights.shape
    place = rasterio.Affine(30, 0, 700_000, 0, -30, 4_000_000)
    bounds = rasterio.transform.array_bounds(rows, columns, place)
    there, width, height = warp.calculate_default_transform(
        "EPSG:32611", "EPSG:32612", columns, rows, *bounds
    )
    result = np.zeros((height, width), np.float32)
    method = (warp.Resampling.nearest, warp.Resampling.bilinear, warp.Resampling.cubic)[seed % 3]
    source = (heights - heights.min() + 500).astype(np.float32)
    warp.reproject(
        source,
        result,
        place,
        src_crs="EPSG:32611",
        dst_transform=there,
        dst_crs="EPSG:32612",
        resampling=method,
    )
    return result
