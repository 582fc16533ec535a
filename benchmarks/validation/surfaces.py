from unittest import mock

import numpy as np

from ... import core
from ...core.runtime.parallel import spread
from ...core.scaling import roughness
from ...core.scaling.uncertainty import VariogramErrors
from ..tables import Table

TITLE = "Fractional Brownian surfaces and the variogram"
SHAPE = (256, 256)


def run():
    yield recovery()
    yield coverage()


def recovery():
    table = Table(
        "H from generated surfaces",
        "H fitted at lags of 1–16 cells to the mean variogram of 200 surfaces of 256² (40 for "
        "2,000 random faults), and the mean of the surfaces' own estimates. Target, for the exact "
        "and spectral methods: the pooled H within 0.02. One surface's estimate runs low at high "
        "H, because most surfaces lack the rare steep tilts that carry the mean; the interval "
        "allows for that.",
        ["H", "Exact, pooled", "Spectral, pooled", "Faults, pooled", "Exact, own", "Spectral, own"],
    )
    for hurst in np.arange(1, 10) / 10:
        exact, spectral, faults = (
            estimates(hurst, method, count)
            for method, count in (("exact", 200), ("spectral", 200), ("faults", 40))
        )
        met = max(abs(exact[0] - hurst), abs(spectral[0] - hurst)) <= 0.02
        table.add(f"{hurst:.1f}", exact[0], spectral[0], faults[0], exact[1], spectral[1], met=met)
    return table


def estimates(hurst, method, count):
    draw = core.fbm_generator(SHAPE, hurst, method=method)
    curves = spread(lambda seed: core.variogram(draw(seed), max_lag=16), range(count))
    variances = [curve.variance for curve in curves]
    pooled, *own = (
        core.fit_power_law(curves[0].distance, variance).slope / 2
        for variance in (np.mean(variances, axis=0), *variances)
    )
    return pooled, float(np.mean(own))


def coverage():
    table = Table(
        "Coverage of the 95% intervals for D",
        "200 exact surfaces for each row, among which five sets of 200 simulations are shared. The "
        "tilted ones rise by half a step between neighbours in each cell, and are detrended. The "
        "regression's own interval is shown for comparison. Target: at least 88% for every "
        "interval that is given.",
        [
            "H",
            "Grid",
            "Lags",
            "Mean D",
            "Its spread",
            "Mean width",
            "Covered",
            "Short range",
            "Long range",
            "Regression's",
        ],
    )
    y, x = np.indices((300, 200))
    ellipse = np.hypot(y / 150 - 1, x / 100 - 1) < 1
    for hurst, shape, inside, lags, options in (
        (0.2, SHAPE, True, "default", {}),
        (0.5, SHAPE, True, "default", {}),
        (0.8, SHAPE, True, "default", {}),
        (0.5, (512, 512), True, "1–16", {"max_lag": 16}),
        (0.7, ellipse.shape, ellipse, "default", {}),
        (0.7, SHAPE, True, "default, tilted", {"detrend": True}),
    ):
        found = measure_ensemble(hurst, shape, inside, options)
        fits = [
            [one.fit, one.short_range, one.long_range, core.fit_power_law(one.fit.x, one.fit.y)]
            for one in found
        ]
        low, high = np.transpose([[fit.interval for fit in row] for row in fits], (2, 0, 1)) / 2
        with np.errstate(invalid="ignore"):
            covered = np.sum((low <= hurst) & (hurst <= high), axis=0) / np.sum(low < high, axis=0)
        dimensions = [one.dimension for one in found]
        table.add(
            f"{hurst:.1f}",
            f"{shape[1]} × {shape[0]}" + ("" if inside is True else ", ellipse"),
            lags,
            np.mean(dimensions),
            np.std(dimensions),
            np.nanmean((high - low)[:, 0]),
            *("not given" if np.isnan(share) else f"{share:.1%}" for share in covered),
            met=np.nanmin(covered[:3]) >= 0.88,
        )
    return table


def measure_ensemble(hurst, shape, inside, options):
    draw, made = core.fbm_generator(shape, hurst), {}
    tilt = 0.5 * np.arange(shape[1]) * ("detrend" in options)

    def shared_errors(valid, spacing, distances, simulations, seed, *more):
        return made.setdefault(
            seed, VariogramErrors(valid, spacing, distances, simulations, seed, *more)
        )

    with mock.patch.object(roughness, "VariogramErrors", shared_errors):
        return [
            core.measure_roughness(
                np.where(inside, draw(seed) + tilt, np.nan), seed=seed % 5, **options
            )
            for seed in range(200)
        ]
