import numpy as np

from ... import core
from ...core.runtime.parallel import spread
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
        "Coverage of the 95% interval for D",
        "200 exact surfaces for each row, each with its own 200 simulations. The regression's own "
        "interval is shown for comparison. Target: at least 88%.",
        ["H", "Grid", "Lags", "Spread of D", "Mean width", "Covered", "Regression's"],
    )
    y, x = np.indices((300, 200))
    ellipse = np.hypot(y / 150 - 1, x / 100 - 1) < 1
    for hurst, shape, longest, inside in (
        (0.2, SHAPE, None, True),
        (0.5, SHAPE, None, True),
        (0.8, SHAPE, None, True),
        (0.5, (512, 512), 16, True),
        (0.7, ellipse.shape, None, ellipse),
    ):
        found = measure_ensemble(hurst, shape, longest, inside)
        low, high = np.transpose([one.dimension_interval for one in found])
        naive = (
            np.transpose([core.fit_power_law(one.fit.x, one.fit.y).interval for one in found]) / 2
        )
        covered = np.mean((low <= 3 - hurst) & (3 - hurst <= high))
        table.add(
            f"{hurst:.1f}",
            f"{shape[1]} × {shape[0]}" + ("" if inside is True else ", ellipse"),
            f"1–{longest}" if longest else "default",
            np.std([one.dimension for one in found]),
            np.nanmean(high - low),
            f"{covered:.1%}",
            f"{np.mean((naive[0] <= hurst) & (hurst <= naive[1])):.1%}",
            met=covered >= 0.88,
        )
    return table


def measure_ensemble(hurst, shape, longest, inside):
    draw = core.fbm_generator(shape, hurst)
    # A break at the first lag skips the short- and long-range intervals, which are not checked.
    return spread(
        lambda seed: core.measure_roughness(
            np.where(inside, draw(seed), np.nan), max_lag=longest, break_lag=1, seed=seed
        ),
        range(200),
    )
