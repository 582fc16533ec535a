"""The grain of surfaces whose grain is known, and of those that have none."""

import functools

import numpy as np
import rasterio
from rasterio import warp
from scipy import ndimage

from ... import core
from ...core.surfaces.anisotropy import ANISOTROPY_PRESETS
from ...tests.grain_surfaces import angle_between, stretched, turning, turning_azimuth
from .. import controls
from ..tables import Table
from .trials import seeds

TITLE = "Grain"
CELL = 30.0
SQUARE = core.Grid(CELL, CELL)
_MAJOR_AXIS, _ECCENTRICITY_SQUARED = 6_378_137.0, 0.00669438  # WGS 84


def in_degrees(heights, seed):
    """Warped by GDAL from the middle of a UTM zone at 60° N, where map north is true north."""
    rows, columns = heights.shape
    place = rasterio.Affine(CELL, 0, 500_000 - CELL * columns / 2, 0, -CELL, 6_655_000)
    bounds = rasterio.transform.array_bounds(rows, columns, place)
    systems = "EPSG:32632", "EPSG:4326"
    there, width, height = warp.calculate_default_transform(*systems, columns, rows, *bounds)
    result = np.empty((height, width), np.float32)
    method = (warp.Resampling.nearest, warp.Resampling.bilinear, warp.Resampling.cubic)[seed % 3]
    warp.reproject(
        heights.astype(np.float32),
        result,
        place,
        src_crs=systems[0],
        dst_transform=there,
        dst_crs=systems[1],
        dst_nodata=np.nan,
        resampling=method,
    )
    latitude = np.radians(there.f + there.e * (np.arange(height) + 0.5))
    flattened = 1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
    normal = _MAJOR_AXIS / np.sqrt(flattened)
    dx = np.radians(there.a) * normal * np.cos(latitude)
    return result, core.Grid(
        dx, np.radians(-there.e) * normal * (1 - _ECCENTRICITY_SQUARED) / flattened
    )


def with_nodata(heights, seed):
    """Tilted, with an oblique edge, a tenth in lakes, and 0.5% in single cells."""
    random = np.random.default_rng([seed, 2])
    row, column = np.indices(heights.shape)
    lakes = ndimage.gaussian_filter(random.normal(size=heights.shape), 10)
    gone = (lakes > np.quantile(lakes, 0.9)) | (random.random(heights.shape) < 0.005)
    tilt = 3 * np.diff(heights).std() * (row + 0.5 * column)
    return np.where(gone | (2 * row + column < 0.6 * len(heights)), np.nan, heights + tilt), SQUARE


def as_made(heights, seed):
    return heights, SQUARE


def measured(heights, seed, change=as_made, **options):
    heights, grid = change(heights, seed)
    return core.measure_grain(heights, grid=grid, seed=seed, **options)


def multifractals(side, anisotropy=None):
    return core.multifractal_generator((side, side), 0.7, alpha=1.8, c1=0.12, anisotropy=anisotropy)


def no_grain(count=30, side=256):
    changes = as_made, in_degrees, with_nodata
    table = Table(
        "Surfaces with no grain",
        f"{count} of each kind at {side}², and how many are said to have a grain: as made; after a "
        "warp to degrees at 60° N, by nearest, bilinear and cubic resampling in turn; and tilted, with "
        "an oblique edge, lakes and single cells of nodata. The last column is the share of places "
        "with a tick, as made. Target: grain on at most 5% of all, in each column.",
        ["Surface", "As made", "In degrees", "With nodata", "Ticks"],
    )
    kinds = {
        **{n: functools.partial(controls.control, n, side) for n in controls.NAMES},
        "multifractal": multifractals(side),
        **{n: functools.partial(controls.landform, n, side) for n in ("craters", "ridged")},
    }
    del kinds["stretched 2:1"]
    claims, shares = [], []
    for name, make in kinds.items():
        surfaces = ((make(seed), seed) for seed in seeds(f"grain {name}", count))
        found = [[measured(z, seed, change) for change in changes] for z, seed in surfaces]
        claims.append(np.sum([[grain.has_grain for grain in row] for row in found], axis=0))
        shares.append(np.mean([len(row[0].ticks.ends) / row[0].ticks.places for row in found]))
        table.add(name, *claims[-1], f"{shares[-1]:.1%}")
    rates = np.mean(claims, axis=0) / count
    cells = (f"{rate:.1%}" for rate in (*rates, np.mean(shares)))
    table.add(f"All {count * len(kinds)}", *cells, met=rates.max() <= 0.05)
    return table


def known_stretch(count=30, side=384):
    table = Table(
        "Stretched surfaces",
        f"{count} of each at {side}², with H from 0.4 to 0.9 and a random azimuth, from a spectral "
        "generator of the tests' own. The multifractals are the plugin's, at H = 0.7 and 30°. Errors "
        "are means of absolute values beyond the finest octave, and the biases are means of signed "
        "ones. Intervals are counted at every octave that shows them. Targets: azimuth within 3°, "
        "elongation within 10%, and intervals that cover at least 88%.",
        [
            "Surface",
            "Grain found",
            "Azimuth's error",
            "Elongation's error",
            "Bias",
            "Bias at the finest",
            "Azimuth covered",
            "Elongation covered",
        ],
    )
    for name, ratio, change in (
        ("fractal", 1.5, as_made),
        ("fractal", 2, as_made),
        ("fractal", 3, as_made),
        ("in degrees", 2, in_degrees),
        ("with nodata", 2, with_nodata),
        ("multifractal", 3, as_made),
    ):
        if name == "multifractal":
            draw = multifractals(side, core.Anisotropy(ball_ratio=ratio, ball_azimuth=30))
        found, rows = 0, []
        for seed in seeds(f"grain {name} {ratio}", count):
            hurst, azimuth = np.random.default_rng([seed, 1]).uniform((0.4, 0), (0.9, 180))
            if name == "multifractal":
                heights, azimuth = draw(seed), 30
            else:
                heights = stretched((side, side), ratio, azimuth, seed, hurst=hurst)
            grain = measured(heights, seed, change)
            found += grain.has_grain
            rows += [
                (
                    o.wavelength > 10 * CELL,
                    angle_between(o.azimuth, azimuth),
                    o.elongation / ratio - 1,
                    o.azimuth_interval[1] - o.azimuth,
                    o.elongation_interval[0] <= ratio <= o.elongation_interval[1],
                )
                for o in grain.octaves
            ]
        beyond, turn, error, half, inside = np.transpose(rows)
        beyond = beyond > 0
        covered = np.mean((turn <= half)[np.isfinite(half)]), inside.mean()
        errors = turn[beyond].mean(), np.abs(error[beyond]).mean()
        table.add(
            f"{ratio}:1, {name}",
            found,
            f"{errors[0]:.1f}°",
            f"{errors[1]:.1%}",
            *(f"{error[chosen].mean():+.1%}" for chosen in (beyond, ~beyond)),
            *(f"{share:.0%}" for share in covered),
            met=errors[0] <= 3 and errors[1] <= 0.1 and min(covered) >= 0.88,
        )
    return table


def generators(count=10, side=512):
    table = Table(
        "The generator G",
        f"{count} of each preset at {side}², with H = 0.7. Target: from `ranges`, G is always found, "
        "with both exponents within 0.05. A shear is half stretch and half rotation. Where its "
        "rotation is not found, its exponents are those of the stretch alone.",
        ["Surface", "True G", "Found", "Mean G", "Largest error of an exponent"],
    )
    for kind, preset in (
        ("fBm", "ranges"),
        ("multifractal", "ranges"),
        ("fBm", "grain"),
        ("fBm", "sheared"),
        ("fBm", "spiral"),
    ):
        true = ANISOTROPY_PRESETS[preset]
        if kind == "fBm":
            draw = core.fbm_generator((side, side), 0.7, method="spectral", anisotropy=true)
        else:
            draw = multifractals(side, true)
        fits = [measured(draw(s), s).anisotropy for s in seeds(f"grain {kind} {preset}", count)]
        fits = [fit for fit in fits if fit is not None]
        worst = max((abs(fit.least_exponent - true.least_exponent) for fit in fits), default=np.nan)
        mean = np.mean([fit.generator for fit in fits], axis=0)
        table.add(
            f"{kind}, `{preset}`",
            " ".join(f"{entry:g}" for entry in np.ravel(true.generator)),
            len(fits),
            " ".join(f"{round(entry, 2) + 0:.2f}" for entry in np.ravel(mean)),
            worst,
            met=len(fits) == count and worst <= 0.05 if preset == "ranges" else None,
        )
    return table


def turning_grain(count=5, side=512):
    table = Table(
        "A grain that turns",
        f"{count} of each at {side}², whose azimuth turns from 20° in the west to 140° in the east. "
        "The wavelength is left automatic. Target: a median error of at most 10°.",
        ["Elongation", "Places with a tick", "Median error", "90th percentile"],
    )
    for ratio in (1.5, 2, 3):
        maps = [measured(turning(side, ratio, s), s).ticks for s in seeds(f"turn {ratio}", count)]
        errors = np.concatenate(
            [angle_between(t.azimuth, turning_azimuth(t.ends[..., 0].mean(1), side)) for t in maps]
        )
        median, high = np.quantile(errors, [0.5, 0.9])
        share = errors.size / sum(ticks.places for ticks in maps)
        table.add(str(ratio), f"{share:.0%}", f"{median:.1f}°", f"{high:.1f}°", met=median <= 10)
    return table


def marks_of_the_grid(count=20, side=256):
    def plain(seed):
        return controls.control("plain", side, seed)

    def striped(seed):
        return plain(seed) + 0.5 * np.random.default_rng([seed, 1]).normal(size=(side, 1))

    def enlarged(order):
        return lambda seed: ndimage.zoom(plain(seed)[::3], (3, 1), order=order)

    table = Table(
        "The warning of the grid's axes",
        f"{count} of each at {side}². Neighbours differ by about 1, and stripes shift each row by 0.5. "
        "Targets: of the first three, whose ground has no grain, at most 10% are given one with no "
        "warning; of the next two, at most 5% are warned of.",
        ["Surface", "Grain", "Grain with no warning", "Warned", "Said to fade"],
    )
    for name, make, is_marked in (
        ("striped", striped, True),
        ("three times the rows, by linear resampling", enlarged(1), True),
        ("three times the rows, by repeating them", enlarged(0), True),
        ("plain", plain, False),
        ("stretched 2:1 at 30°", lambda s: stretched((side, side), 2, 30, s), False),
        ("stretched 2:1 at 90°", lambda s: stretched((side, side), 2, 90, s), None),
    ):
        found = [measured(make(seed), seed) for seed in seeds(f"marks of the grid {name}", count)]
        claimed = sum(grain.has_grain for grain in found)
        warned = sum(grain.follows_grid for grain in found)
        fading = sum("fades" in " ".join(grain.notes) for grain in found)
        met = claimed - warned <= 0.1 * count if is_marked else warned <= 0.05 * count
        cells = claimed, claimed - warned, warned, fading
        table.add(name, *cells, met=None if is_marked is None else met)
    return table


def run():
    for check in (no_grain, known_stretch, generators, turning_grain, marks_of_the_grid):
        yield check()
