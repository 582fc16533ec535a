"""Terrain like a DEM, measured here with none of the code that made it."""

from functools import cache

import numpy as np
from scipy import ndimage
from skimage.feature import match_template

from ... import core
from ..controls import stream_power
from ..ensembles import on_processes
from ..real_data import read_dem
from ..tables import Table
from .fluvial import counted, jacksboro
from .trials import FRESH

TITLE = "Terrain like a DEM"
SEEDS, LAGS = range(FRESH, FRESH + 5), (1, 4, 16, 64)
RIVER_CUT = {
    "Big Tujunga": ("bigtujunga.tif", "dems"),
    "Jacksboro": None,
    "Gabilan": ("gabilan.tif", "terrains"),
    "A gullied mountain": ("gullied_mountain.tif", "terrains"),
    "The Grand Canyon": ("grand_canyon.tif", "terrains"),
    "Zion": ("zion.tif", "terrains"),
    "Carrizo": ("carrizo.tif", "terrains"),
    "N42E001": ("N42E001.hgt", "dems"),
}
NOT_RIVER_CUT = {
    "Smith Creek": ("smith_creek_basin5.asc", "dems"),
    "Idaho": ("idaho_inl_feet.tif", "dems"),
    "The Azores": ("azores.tif", "terrains"),
}
NO_TARGET = {
    "Coastal dunes": ("dunes.tif", "terrains"),
    "The Mid-Atlantic Ridge": ("atlantic_ridge.tif", "terrains"),
    "Oso": ("oso.tif", "terrains"),
    "The Columbia Icefield": ("columbia.tif", "terrains"),
}
SET_ASIDE = ("Zion", "Carrizo", "N42E001", "The Azores", "Oso", "The Columbia Icefield")
HEADERS = ["DEM", "Set aside", "RMS difference", "Mean slope", "In depressions", "The DEM's"]


def run():
    yield river_cut()
    yield other_ground()
    yield grain()
    yield sizes()
    yield artefacts()


@cache
def real(name):
    """The DEM as screened, and its model with the defaults."""
    file = {**RIVER_CUT, **NOT_RIVER_CUT, **NO_TARGET}[name]
    heights, grid = read_dem(*file) if file else jacksboro()
    z_factor = 0.3048 if name == "Idaho" else 1
    model = core.terrain_model(heights, grid=grid, z_factor=z_factor)
    return core.screen_dem(heights, z_factor=z_factor).terrain(), model


@cache
def imitations(name, shape=None):
    model = real(name)[1]
    return on_processes(lambda seed: core.similar_terrain(model, shape, seed=seed).elevation, SEEDS)


def measures(heights, grid):
    """The RMS differences at `LAGS`, the mean slope, and the share in closed depressions."""
    heights, (dx, dy) = heights.astype(float), grid.mean_spacing()
    squares = [
        [np.nanmean((z[lag:] - z[:-lag]) ** 2) for z in (heights, heights.T)] for lag in LAGS
    ]
    slope = np.nanmean(np.hypot(*np.gradient(heights, dy, dx)))
    flooded = np.sum(core.fill_depressions(heights) > heights) / np.sum(~np.isnan(heights))
    return np.array([*np.sqrt(np.mean(squares, axis=1)), slope, flooded])


def worst(errors):
    return errors.flat[np.abs(errors).argmax()]


def compared(heights, made, grid):
    """The worst relative errors of RMS difference and of slope, the shares, and the DEM's share."""
    own, found = measures(heights, grid), np.array([measures(one, grid) for one in made])
    errors = found[:, :-1] / own[:-1] - 1
    return worst(errors[:, :-1]), worst(errors[:, -1]), found[:, -1], own[-1]


def cells(rms, slope, shares, own):
    return f"{rms:+.1%}", f"{slope:+.1%}", f"{shares.min():.1%} to {shares.max():.1%}", f"{own:.1%}"


def with_rivers(made, model):
    def graded(index):
        options = {"grid": model.grid, "z_factor": model.z_factor, "seed": FRESH}
        return core.landscape_test(made[index], **options).graded

    return on_processes(graded, range(len(made)))


def aside(name):
    return "yes" if name in SET_ASIDE else "no"


def river_cut():
    table = Table(
        "River-cut ground",
        "`similar_terrain` with its defaults, and five seeds. Errors are the worst of the seeds, and "
        "of lags of 1, 4, 16 and 64 cells. DEMs that were set aside were not seen until the method "
        "was settled. Targets: errors within 10%, depressions within 3 points, and rivers found by "
        "`landscape_test` in 90% of all. The last row is a control, which should fail: fBm with Big "
        "Tujunga's H and its RMS difference at 16 cells.",
        [*HEADERS, "Rivers found"],
    )
    found = []
    for name in RIVER_CUT:
        (heights, model), made = real(name), imitations(name)
        rms, slope, shares, own = figures = compared(heights, made, model.grid)
        rivers = with_rivers(made, model)
        found += rivers
        met = max(abs(rms), abs(slope)) <= 0.1 and np.abs(shares - own).max() <= 0.03
        table.add(name, aside(name), *cells(*figures), counted(rivers.count(True), 5), met=met)
    yes = found.count(True)
    table.add("All", *[""] * 5, counted(yes, len(found)), met=yes >= 0.9 * len(found))

    heights, model = real("Big Tujunga")
    hurst = core.measure_roughness(heights, simulations=0).hurst
    fractal = {"relief": measures(heights, model.grid)[2], "lag": 16}
    made = [core.fbm_surface(heights.shape, hurst, seed=seed, **fractal) for seed in SEEDS]
    rivers = counted(with_rivers(made, model).count(True), 5)
    table.add("Control: fBm", "", *cells(*compared(heights, made, model.grid)), rivers)
    return table


def other_ground():
    table = Table(
        "Ground that is not river-cut",
        "The same. Targets, for the first three: no rivers found, and a share in depressions within "
        "a third of the DEM's.",
        [*HEADERS, "Rivers found"],
    )
    for name in (*NOT_RIVER_CUT, *NO_TARGET):
        (heights, model), made = real(name), imitations(name)
        *_, shares, own = figures = compared(heights, made, model.grid)
        rivers = with_rivers(made, model)
        met = rivers.count(False) == 5 and np.abs(shares / own - 1).max() <= 1 / 3
        found = counted(rivers.count(True), 5)
        table.add(
            name, aside(name), *cells(*figures), found, met=None if name in NO_TARGET else met
        )
    return table


def grain():
    table = Table(
        "A grain of 2:1",
        "`measure_grain` on five imitations of 384² cells of fBm that is stretched 2:1, and of Big "
        "Tujunga's middle, stretched 2:1 and turned. That has a grain of its own too, so each is "
        "compared with what is measured on its DEM. Target: within 10° and 20%.",
        ["DEM", "Valleys cut", "The DEM's", "Worst azimuth", "Worst elongation"],
    )
    square, oblong, cases = core.Grid(30, 30), core.Grid(20, 30), []
    for azimuth, grid in ((30, square), (90, square), (125, oblong)):
        stretch = core.Anisotropy(ball_ratio=2, ball_azimuth=azimuth)
        options = {"grid": grid, "method": "spectral", "anisotropy": stretch, "seed": FRESH}
        name = f"fBm at {azimuth:03}°" + (", cells of 2 × 3" if grid is oblong else "")
        dem = core.fbm_surface((384, 384), 0.7, **options)
        cases += [(name, dem, grid, None), (name, dem, grid, True)]
    wide = ndimage.zoom(real("Big Tujunga")[0][20:620, 450:750], (1, 2))
    turned = ndimage.rotate(wide, 25, reshape=False)[108:-108, 108:-108]
    for name, dem, grid, cut in (*cases, ("Big Tujunga", turned, square, None)):
        model = core.terrain_model(dem, grid=grid, river_cut=cut)
        own = core.measure_grain(dem, grid=grid, seed=1)

        def measured(seed, model=model):
            made = core.similar_terrain(model, seed=seed)
            found = core.measure_grain(made.elevation, grid=made.grid, seed=1)
            return found.azimuth, found.elongation

        azimuths, elongations = np.transpose(on_processes(measured, SEEDS))
        turn = worst((azimuths - own.azimuth + 90) % 180 - 90)
        error = worst(elongations / own.elongation - 1)
        table.add(
            name,
            "yes" if model.river_cut else "no",
            f"{own.elongation:.2f} at {own.azimuth:03.0f}°",
            f"{turn:+.1f}°",
            f"{error:+.1%}",
            met=abs(turn) <= 10 and abs(error) <= 0.2,
        )
    return table


def sizes():
    table = Table(
        "Other sizes",
        "Against the whole DEM, with five seeds. Valleys of the same size give the same RMS "
        "differences, and as many streams to an area: here the share of cells that drain 100 or more.",
        ["DEM", "Size", *HEADERS[2:], "Streams, over the DEM's"],
    )

    def streams(heights, grid):
        direction = core.extract_drainage(heights, grid=grid).direction
        return np.sum(core.accumulate(direction) >= 100) / np.sum(~np.isnan(heights))

    for name, shape in (
        ("Big Tujunga", (256, 256)),
        ("Jacksboro", (160, 640)),
        ("Jacksboro", (1024, 1024)),
        ("Gabilan", (1024, 1024)),
        ("Smith Creek", (1024, 1024)),
    ):
        (heights, model), made = real(name), imitations(name, shape)
        ratio = np.mean([streams(one, model.grid) for one in made]) / streams(heights, model.grid)
        figures = cells(*compared(heights, made, model.grid))
        table.add(name, f"{shape[1]} × {shape[0]}", *figures, f"{ratio:.2f}")
    return table


def rim(heights):
    """The outermost cells' mean rise over those four cells in, in RMS differences at that lag."""
    sides = [np.rot90(heights, turns).astype(float) for turns in range(4)]
    usual = np.sqrt(np.nanmean([np.nanmean((z[4:] - z[:-4]) ** 2) for z in sides]))
    rises = np.concatenate([z[0] - z[4] for z in sides])
    return np.nanmean(rises) / usual if np.isfinite(rises).mean() > 0.5 else np.nan


def cliffs(heights):
    """The step between neighbours that one in 10,000 exceeds, in RMS steps."""
    steps = np.abs(np.concatenate([np.diff(heights, axis=axis).ravel() for axis in (0, 1)]))
    return np.nanquantile(steps, 0.9999) / np.sqrt(np.nanmean(steps**2))


def corduroy(heights):
    """The mean cosine of 8 times the direction of ridges and valleys, weighted by their curvature.

    It is 0 if they run every way, and 1 if all follow the grid's eight directions.
    """
    xx, yy, xy = (
        ndimage.gaussian_filter(heights.astype(float), 1.0, order=order)[4:-4, 4:-4]
        for order in ((0, 2), (2, 0), (1, 1))
    )
    bend = xx - yy + 2j * xy
    return np.nansum(np.abs(bend) * np.cos(4 * np.angle(bend))) / np.nansum(np.abs(bend))


def likeness(heights, dem):
    """The best correlation of any of nine pieces of 48² cells, less their trend, with the DEM."""
    detail, source = (np.nan_to_num(z - ndimage.gaussian_filter(z, 3)) for z in (heights, dem))
    tops, lefts = (np.linspace(16, side - 64, 3).astype(int) for side in heights.shape)
    pieces = (detail[top : top + 48, left : left + 48] for top in tops for left in lefts)
    return max(match_template(source, piece).max() for piece in pieces)


def artefacts():
    table = Table(
        "Rims, cliffs, corduroy and copying",
        "The mean of five seeds, and in brackets the DEM's own. Rim: how far the edge stands above "
        "the ground four cells in, in RMS differences. Cliffs: the step that one pair of neighbours "
        "in 10,000 exceeds, in RMS steps. Corduroy: 0 if ridges and valleys run every way, and 1 if "
        "all follow the grid's eight directions. Likeness: the best correlation of a piece of 48² "
        "cells with any place in the DEM; in brackets, that of the DEM's own mirror image. The "
        "control is rebuilt along D8 flow directions. Numbers show these faults only in part, so "
        "they have no target: the hillshades were looked at too.",
        ["DEM", "Rim", "Cliffs", "Corduroy", "Likeness"],
    )
    for name in RIVER_CUT:
        heights, made = real(name)[0], imitations(name)
        figures = [
            f"{np.mean([fault(one) for one in made]):.2f} ({fault(heights):.2f})".replace(
                "nan", "—"
            )
            for fault in (rim, cliffs, corduroy)
        ]
        alike = np.mean([likeness(one, heights) for one in made])
        table.add(name, *figures, f"{alike:.2f} ({likeness(heights[::-1], heights):.2f})")
    control = stream_power(384, FRESH, noise=0)
    table.add("Control: D8", *(f"{fault(control):.2f}" for fault in (rim, cliffs, corduroy)), "")
    return table
