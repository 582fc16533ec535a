"""Lakes as a map would hold them, for the tests and the validation of the test against chance."""

import numpy as np
from scipy import ndimage
from skimage.measure import find_contours


def smoothed_outlines(ids, seed):
    """The area and rings of each labelled lake, contoured, rounded off and turned by some angle."""
    angle = np.random.default_rng(seed).uniform(0, np.pi)
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    outlines = []
    for label, box in enumerate(ndimage.find_objects(ids), 1):
        rings = find_contours(np.pad(ids[box] == label, 1), 0.5, fully_connected="high")
        outlines.append([_chaikin(_chaikin(ring)) @ turn for ring in rings])
    return np.array([abs(sum(map(_signed_area, rings))) for rings in outlines]), outlines


def discs(areas):
    angles = np.linspace(0, 2 * np.pi, 65)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    return [[circle * np.sqrt(area / _signed_area(circle))] for area in areas]


def resized(areas, outlines, new_areas):
    """The same shapes in the same order of size, with other areas."""
    new_areas = np.sort(new_areas)[np.argsort(np.argsort(areas))]
    factors = np.sqrt(new_areas / areas)
    return new_areas, [[f * ring for ring in rings] for f, rings in zip(factors, outlines)]


def _chaikin(ring):
    """Cut every corner at a quarter of its sides."""
    cut = np.stack([3 * ring[:-1] + ring[1:], ring[:-1] + 3 * ring[1:]], axis=1).reshape(-1, 2) / 4
    return np.vstack([cut, cut[:1]])


def _signed_area(ring):
    x, y = ring.T
    return (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
