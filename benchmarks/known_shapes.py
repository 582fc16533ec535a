"""Shapes whose dimension is known, as vectors and as rasters, made without the code under test."""

import math

import numpy as np

DIMENSIONS = {
    "line": 1.0,
    "square": 2.0,
    "koch": math.log(4) / math.log(3),
    "triangle": math.log(3) / math.log(2),
    "carpet": math.log(8) / math.log(3),
}
_APEX = complex(0.5, math.sqrt(0.75))
_SQUARE = np.array([0, 1, 1 + 1j, 1j, 0])


def vector(name, level, size=1.0, degrees=0.0, origin=(0.0, 0.0)):
    """The keyword arguments of ``box_count_shapes``."""
    points = _paths(name, level) * size * np.exp(1j * math.radians(degrees)) + complex(*origin)
    paths = np.stack([points.real, points.imag], axis=-1)
    return (
        {"lines": list(paths)} if name in ("line", "koch") else {"polygons": list(paths[:, None])}
    )


def raster(name, cells, degrees=0.0, margin=(0, 0)):
    """About ``cells`` across. Lines are one cell thick; the fractals are drawn to the cell."""
    from skimage import draw

    turn = np.exp(1j * math.radians(degrees)) * (cells - 1)
    ratio = 2 if name == "triangle" else 3
    points = _paths(name, math.ceil(math.log(cells, ratio)), whole=False) * turn
    xy = np.stack([points.imag, points.real], axis=-1).reshape(-1, 2)
    xy = xy - xy.min(axis=0) + margin
    rows, columns = np.round(xy).astype(int).T
    mask = np.zeros((rows.max() + 4, columns.max() + 9), bool)
    if name == "line":
        mask[draw.line(rows[0], columns[0], rows[1], columns[1])] = True
    elif name == "square":
        mask[draw.polygon(rows, columns)] = True
    else:
        mask[rows, columns] = True
    return mask


def _paths(name, level, whole=True):
    """A row of complex vertices for each path. Unless ``whole``, a tile is only its centre."""
    if name in ("line", "square"):
        return np.array([[0j, 1]]) if name == "line" else _SQUARE[None]
    if name == "koch":
        curve = np.array([0j, 1])
        for _ in range(level):
            part = curve[:-1] / 3
            middle = [1 / 3 + part * _APEX, (1 + _APEX) / 3 + part / _APEX]
            curve = np.concatenate([part, *middle, 2 / 3 + part, [1]])
        return curve[None]
    if name == "triangle":
        tile, ratio, places = np.array([0, 1, _APEX, 0]), 2, [0, 1, _APEX]
    else:
        tile, ratio = _SQUARE, 3
        places = [complex(x, y) for x in range(3) for y in range(3) if (x, y) != (1, 1)]
    tiles = tile[None] if whole else tile[:-1].mean().reshape(1, 1)
    for _ in range(level):
        tiles = np.concatenate([(tiles + place) / ratio for place in places])
    return tiles
