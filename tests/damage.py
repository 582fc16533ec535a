"""The ways in which real DEMs come spoiled. Each gives the spoiled DEM and the cells that are."""

import numpy as np
from scipy import ndimage

from fractal_terrain.core import extract_drainage, fbm_surface


def terrain(random, lowest=None):
    """Of any size and roughness, and perhaps rounded, to cells of about 30 m."""
    shape = tuple(random.integers(60, 200, 2))
    relief = random.uniform(1, 10)
    heights = fbm_surface(
        shape, random.uniform(0.3, 0.85), relief=relief, seed=random.integers(1e9)
    )
    heights += (random.uniform(300, 3000) if lowest is None else lowest) - heights.min()
    return np.round(heights, random.choice([0, 2, 5]))


def holes(random, shape):
    kind = random.integers(4)
    if kind == 0:
        return random.random(shape) < random.choice([0.002, 0.02, 0.2])
    if kind == 1:
        blobs = ndimage.gaussian_filter(random.normal(size=shape), random.uniform(2, 8))
        return blobs > np.quantile(blobs, random.uniform(0.4, 0.98))
    cells = np.zeros(shape, bool)
    (row, column), (rows, columns) = random.integers(0, 40, 2), random.integers(2, 20, 2)
    cells[row : row + rows, column : column + (columns if kind == 2 else shape[1])] = True
    return cells


def far_value(random, heights):
    size = 10 ** random.uniform(3, 9)
    wild = [heights.min() - size, heights.max() + size, -9999, -3.4e38, 99999]
    return np.float32(random.choice(wild))


def marked(random):
    heights = terrain(random)
    cells = holes(random, heights.shape)
    value = random.choice([0, far_value(random, heights)], p=[0.2, 0.8])
    return np.where(cells, np.float32(value), heights), cells


def smeared(random):
    """Also the same resampling with no marker. Splines would ring without end; GDAL's do not."""
    heights = terrain(random)
    cells = holes(random, heights.shape)
    while cells.mean() > 0.1:
        cells = holes(random, heights.shape)
    spoiled = np.where(cells, np.float32(random.choice([-9999, -32768, -999999])), heights)
    factor, start = random.choice([0.7, 1, 2]), random.uniform(0.1, 0.9, 2)
    places = np.meshgrid(
        *(np.arange(first, side - 1, 1 / factor) for first, side in zip(start, heights.shape)),
        indexing="ij",
    )
    return tuple(ndimage.map_coordinates(z, places, order=1) for z in (spoiled, heights))


def collared(random):
    heights = terrain(random, random.choice([None, 20]))
    row, column = (np.indices(heights.shape).T / heights.shape - 0.5).T
    turn, kind = random.uniform(0.02, 0.7), random.integers(3)
    turned = (row + 1j * column) * np.exp(1j * turn)
    cells = (
        np.maximum(abs(turned.real), abs(turned.imag)) > 0.5 / (np.cos(turn) + np.sin(turn)),
        np.hypot(row, column) * (1 + 0.2 * np.sin(5 * np.arctan2(row, column)))
        > random.uniform(0.3, 0.5),
        column < random.uniform(-0.49, -0.2),
    )[kind]
    value = random.choice([0, -1, np.round(heights.max()) + random.integers(60, 300)])
    return np.where(cells, np.float32(value), heights), cells


def coastal(random, with_polders=False):
    """The sea is on the left. Polders are the hollows below it that it does not reach."""
    heights = terrain(random)
    heights += np.round(np.linspace(0, 1.5 * np.ptp(heights), heights.shape[1])).astype(np.float32)
    level = np.round(np.quantile(heights, random.uniform(0.15, 0.5)))
    cells = heights <= level
    if with_polders:
        parts, _ = ndimage.label(cells)
        cells = parts == np.argmax(np.bincount(parts[cells]))
    shift = random.choice([0, 0, 41]) - level
    return np.where(cells, np.float32(level + shift), heights + np.float32(shift)), cells


def landforms(random):
    """Clean ground with pits, shafts, dikes, walls and burned streams, all of which are ground.

    They are up to twenty times the relief in size, with rough or level floors and crests.
    """
    heights = terrain(random, random.choice([None, 0.5, -40])).astype(float)
    ground, (rows, columns) = heights.copy(), heights.shape
    row, column = np.indices(heights.shape)
    for kind in random.choice(["pits", "shaft", "dike", "wall", "streams"], random.integers(1, 4)):
        size = np.ptp(ground) * 10 ** random.uniform(-1, 1.3)
        down, across = row - random.uniform(0, rows), column - random.uniform(0, columns)
        turn = random.choice([0, np.pi / 2, random.uniform(0, np.pi)])
        aside = np.abs(down * np.cos(turn) + across * np.sin(turn))
        if kind == "pits":
            cells = random.random(heights.shape) < random.choice([0.0003, 0.003])
            heights[cells] -= size * random.uniform(0.2, 1, cells.sum())
            continue
        if kind == "shaft":
            cells = np.linalg.norm([down, across], random.choice([2, np.inf]), axis=0)
            cells = cells < random.uniform(1, 15)
        elif kind == "streams":
            cells = extract_drainage(ground).accumulation > random.uniform(50, 400)
        else:
            cells = aside < (random.uniform(1, 3) if kind == "dike" else 0.5)
        sign = 1 if kind in ("dike", "wall") else -1
        if kind != "streams" and cells.any() and random.random() < 0.5:
            heights[cells] = sign * (np.max(sign * ground[cells]) + size)
        else:
            heights[cells] = ground[cells] + sign * size
    return heights
