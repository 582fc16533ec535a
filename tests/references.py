"""Plain, slow versions of the tuned drainage kernels, and awkward DEMs to try them on."""

import numpy as np
from scipy import ndimage
from skimage.morphology import reconstruction


def footprint(diagonals):
    return ndimage.generate_binary_structure(2, 2 if diagonals else 1)


def reconstruction_fill(dem, diagonals):
    """scikit-image's fill, with the outside and nodata as ground lower than any other."""
    floor = np.fmin.reduce(dem, axis=None, initial=0) - 1
    ground = np.pad(np.where(np.isnan(dem), floor, dem), 1, constant_values=floor)
    seed = np.where(ground == floor, floor, ground.max())
    filled = reconstruction(seed, ground, "erosion", footprint(diagonals))[1:-1, 1:-1]
    return np.where(np.isnan(dem), np.nan, filled)


def awkward_dem(seed):
    """Small, and by turns thin, full of ties, or full of holes."""
    random = np.random.default_rng(seed)
    shape = random.integers(1, [4, 30, 30, 30][seed % 4]), random.integers(1, 30)
    dem = random.integers(0, random.choice([2, 5, 10**6]), shape).astype(
        random.choice(["f4", "f8"])
    )
    dem[random.random(shape) < random.choice([0, 0, 0.03, 0.3])] = np.nan
    return dem if seed % 8 < 4 else dem.T
