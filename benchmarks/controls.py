"""Surfaces that no river has cut: random ones with the marks of a DEM's making, and landforms."""

import numpy as np
from scipy import fft, ndimage

from .. import core
from ..core.drainage.neighbours import COLUMN_STEP, ROW_STEP

NAMES = (
    "plain",
    "turned 7°",
    "enlarged twice",
    "smoothed",
    "noisy",
    "stretched 2:1",
    "rounded",
    "tilted",
    "rougher on one side",
    "Matérn",
)
LANDFORMS = (
    "hills on a plain",
    "cones",
    "craters",
    "sawtooth dunes",
    "cubed",
    "exponentiated",
    "ridged",
    "Perlin",
    "diamond-square",
    "half buried",
)


def control(name, side, seed):
    """All but the last begin as exact fBm, whose neighbours differ by 1. H is 0.4 to 0.8."""
    random = np.random.default_rng(seed)
    hurst = random.uniform(0.4, 0.8)

    def fbm(size=side, **options):
        return core.fbm_surface((size, size), hurst, seed=seed, **options)

    if name == "turned 7°":
        margin = side // 12
        turned = ndimage.rotate(fbm(side + 2 * margin), 7, reshape=False, order=1)
        return turned[margin:-margin, margin:-margin]
    if name == "Matérn":
        k = np.hypot(fft.fftfreq(2 * side)[:, None], fft.rfftfreq(2 * side))
        waves = fft.rfft2(random.normal(size=(2 * side, 2 * side))) * (1 / 100**2 + k**2) ** -1.25
        return fft.irfft2(waves)[:side, :side].astype(np.float32)
    return {
        "plain": fbm,
        "enlarged twice": lambda: ndimage.zoom(fbm(side // 2), 2, mode="nearest", grid_mode=True),
        "smoothed": lambda: ndimage.uniform_filter(fbm(side + 2), 3)[1:-1, 1:-1],
        "noisy": lambda: fbm() + 0.5 * random.standard_normal((side, side), np.float32),
        "stretched 2:1": lambda: fbm(grid=core.Grid(1, 2)),
        "rounded": lambda: 2 * np.round(fbm() / 2),
        "tilted": lambda: fbm() + 0.5 * np.arange(side, dtype=np.float32),
        "rougher on one side": lambda: _centred(fbm()) * np.linspace(1, 3, side, dtype=np.float32),
    }[name]()


def landform(name, side, seed):
    """One of `LANDFORMS`. Most are concave somewhere, so that flow gathers on their flats."""
    random = np.random.default_rng([seed, 1])
    rough = _centred(control("plain", side, seed)).astype(float)
    unit, (y, x) = rough / rough.std(), np.indices((side, side))

    def features(cells_each):
        """The radius of each round feature, and every cell's distance from it in radii."""
        for _ in range(side * side // cells_each):
            row, column, radius = *random.uniform(0, side, 2), random.uniform(6, 24)
            yield radius, np.hypot(y - row, x - column) / radius

    def cones():
        heights = np.zeros((side, side))
        for radius, r in features(1500):
            np.maximum(heights, 2 * radius * (1 - r / 2), out=heights)
        return heights + 0.1 * rough

    def craters():
        bowls = (
            radius * np.where(r < 1, r * r - 0.75, 0.25 / np.maximum(r, 1) ** 3)
            for radius, r in features(1000)
        )
        return sum(bowls) + 0.2 * rough

    def dunes():
        angle, wavelength = random.uniform(0, np.pi), random.uniform(20, 40)
        phase = (x * np.cos(angle) + y * np.sin(angle)) / wavelength
        phase = (phase + 0.3 * ndimage.gaussian_filter(unit, 8)) % 1
        return 10 * np.minimum(phase / 0.8, (1 - phase) / 0.2) + 0.1 * rough

    return {
        "hills on a plain": lambda: (
            sum(2 * radius * np.exp(-r * r) for radius, r in features(1500)) + 0.2 * rough
        ),
        "cones": cones,
        "craters": craters,
        "sawtooth dunes": dunes,
        "cubed": lambda: 10 * unit**3,
        "exponentiated": lambda: 10 * np.exp(unit),
        "ridged": lambda: -np.abs(rough),
        "Perlin": lambda: sum(_perlin(side, 2**k, random) * 2**k for k in range(1, 7)),
        "diamond-square": lambda: _diamond_square(side, random),
        "half buried": lambda: np.maximum(rough, 0.05 * _centred(control("plain", side, seed + 1))),
    }[name]().astype(np.float32)


def _perlin(side, spacing, random):
    """One octave of gradient noise, on a lattice of this spacing in cells."""
    node, offset = np.divmod((np.arange(side) + random.random()) / spacing, 1)
    node = node.astype(int)
    angles = random.uniform(0, 2 * np.pi, (node[-1] + 2,) * 2)
    fade = offset**3 * (10 - 15 * offset + 6 * offset**2)
    weights, total = (1 - fade, fade), 0
    for down, across in np.ndindex(2, 2):
        angle = angles[np.ix_(node + down, node + across)]
        ramp = np.sin(angle) * (offset - down)[:, None] + np.cos(angle) * (offset - across)
        total += np.outer(weights[down], weights[across]) * ramp
    return total


def _diamond_square(side, random, hurst=0.7):
    step = 2 ** int(np.ceil(np.log2(side)))
    z = np.full((step + 1, step + 1), np.nan)
    z[::step, ::step] = random.normal(0, step**hurst, (2, 2))
    while half := step // 2:
        corners = z[::step, ::step]
        mean = (corners[1:, 1:] + corners[1:, :-1] + corners[:-1, 1:] + corners[:-1, :-1]) / 4
        z[half::step, half::step] = random.normal(mean, half**hurst)
        level = z[::half, ::half]
        around, new = np.pad(level, 1, constant_values=np.nan), np.isnan(level)
        sides = around[2:, 1:-1], around[:-2, 1:-1], around[1:-1, 2:], around[1:-1, :-2]
        level[new] = random.normal(np.nanmean([s[new] for s in sides], axis=0), half**hurst)
        step = half
    return z[:side, :side]


def town(side, cell, seed, *, pitch=0.0, slope=0.0, angle=0.0, trees=0):
    """A surface model in metres, with a house on most plots and `trees` to a hectare."""
    random = np.random.default_rng(seed)
    y, x = np.indices((side, side)) * cell
    turn = np.radians(angle)
    u, v = x * np.cos(turn) + y * np.sin(turn), y * np.cos(turn) - x * np.sin(turn)
    plot = tuple((w // 30).astype(int) % 64 for w in (u, v))
    u, v = np.abs(u % 30 - 15), np.abs(v % 30 - 15)
    length, width = (random.uniform(5, 11, (64, 64))[plot] for _ in range(2))
    eaves = (random.uniform(5, 20, (64, 64)) * (random.random((64, 64)) < 0.8))[plot]
    houses = np.where((u < length) & (v < width) & (eaves > 0), eaves + pitch * (width - v), 0)
    if trees:
        crowns = ndimage.distance_transform_edt(
            random.random(x.shape) > trees * cell**2 / 1e4, cell
        )
        canopy = 12 - 0.3 * crowns**2 + random.normal(0, 1, x.shape)
        houses = np.maximum(houses, np.where(crowns < 4.5, canopy, 0))
    return (100 + slope * x + 0.05 * cell * control("plain", side, seed) + houses).astype("f4")


def _centred(heights):
    return heights - heights.mean()


def with_sea(heights, share=0.25):
    return np.maximum(heights, np.quantile(heights, share))


def largest_basin(heights):
    """Nodata outside it, as a DEM clipped to a watershed has."""
    ids = core.extract_drainage(heights).basin_ids()
    return np.where(ids == 1 + np.argmax(np.bincount(ids.ravel())[1:]), heights, np.nan)


def stream_power(side, seed, *, diffusivity=0.0, noise=0.1):
    """Not a control: rivers in steady state, with slopes of area^−0.45, and a DEM's noise.

    Uplift and erodibility are 1, so neighbours differ by about 0.5.
    """
    heights = control("plain", side, seed)
    for _ in range(8):
        below, run, power = _flow(heights)
        heights = from_outlets(run / power, np.ones(below.size), below).reshape(side, side)
    # Implicit steps of uplift and erosion (Braun and Willett 2013), by turns with creep.
    for _ in range(40 if diffusivity else 0):
        heights = np.pad(ndimage.gaussian_filter(heights, diffusivity**0.5)[1:-1, 1:-1] + 0.5, 1)
        below, run, power = _flow(heights)
        kept = run / (run + 0.5 * power)
        heights = from_outlets(kept * heights.ravel(), 1 - kept, below).reshape(side, side)
    return heights + np.random.default_rng(seed).normal(0, noise, heights.shape)


def breached(heights):
    """With a trench cut from every pit along its way out, so that no closed depression is left."""
    below, run, _ = _flow(heights)
    cut, inner = heights.astype(float).ravel(), np.flatnonzero(run)
    drop = 1e-3 * np.abs(np.diff(heights)).mean()
    while (inner := np.unique(inner[cut[below[inner]] > cut[inner] - drop])).size:
        np.minimum.at(cut, below[inner], cut[inner] - drop)
        inner = below[inner][run[below[inner]] > 0]
    return cut.reshape(heights.shape)


def _flow(heights):
    """Each cell's receiver, the distance to it, which is 0 at an outlet, and its area^0.45."""
    found = core.extract_drainage(heights)
    code = found.direction.ravel()
    below = np.arange(code.size) + (ROW_STEP * heights.shape[1] + COLUMN_STEP)[code]
    return below, np.hypot(ROW_STEP, COLUMN_STEP)[code], found.accumulation.ravel() ** 0.45


def from_outlets(own, share, below):
    """Solves z = own + share × z[below], with `own` 0 at the outlets, by pointer jumping."""
    while (below[below] != below).any():
        own, share, below = own + share * own[below], share * share[below], below[below]
    return own
