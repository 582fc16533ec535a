"""A small rough valley, and its basins found by following each cell downstream."""

import numpy as np

from fractal_terrain import core
from fractal_terrain.core.drainage.neighbours import COLUMN_STEP, ROW_STEP

SHAPE = (90, 80)
GRID = core.Grid(np.linspace(30, 24, SHAPE[0]), 30)


def valley(seed):
    across = np.abs(np.arange(SHAPE[1]) - 40)
    heights = core.fbm_surface(SHAPE, 0.7, seed=seed) + 0.6 * across
    heights += np.linspace(25, 0, SHAPE[0])[:, None]
    heights[:8, :12] = np.nan
    return heights


def mask_of(basin):
    mask = np.zeros(SHAPE, bool)
    mask[basin.window] = basin.inside
    return mask


def next_cells(direction):
    code, (row, column) = np.where(direction > 8, 0, direction), np.indices(SHAPE)
    return row + ROW_STEP[code], column + COLUMN_STEP[code]


def draining_to(direction, target):
    reaches, below = target & (direction <= 8), next_cells(direction)
    while (reaches[below] & ~reaches).any():
        reaches = reaches | reaches[below]
    return reaches


def box(top, left, bottom, right):
    return [(top, left), (top, right), (bottom, right), (bottom, left)]
