import warnings
from itertools import product

import numpy as np
import scaleinvariance
from scipy import ndimage

from ... import core
from ...core.runtime.parallel import spread
from ...core.scaling.local import uniform_scatter
from ...core.scaling.multifractal import measure_multifractality, pool_multifractality
from ...core.scaling.spectrum import pool_spectra, power_spectrum
from ...core.surfaces.anisotropy import ANISOTROPY_PRESETS
from ...core.surfaces.levy import levy_surface
from ...core.surfaces.multifractal import multifractal_generator
from ...core.surfaces.stable import symmetric_noise
from ...core.universal import moment_scaling, spectral_exponent
from ..real_data import read_dem
from ..tables import Table

TITLE = "Multifractal terrain (Gagnon, Lovejoy and Schertzer 2006)"
SHAPE = (1024, 1024)
SURFACES = 16
TYPICAL = (1.8, 0.12, 0.7)
PEER_HURST_MISS = (
    "The lack of short waves moves the fit up to boxes of 16–128 cells, where a finite surface of high H "
    "levels off. Our H is within 0.05 of the slope of the peer's own mean height differences at those lags."
)
MARGINS_MISS = "Margins are smooth: with them, the oceans have the higher H."


def run():
    yield flux()
    yield recovery()
    yield estimators()
    yield monofractals()
    yield verdicts()
    yield windows()
    yield anisotropy()
    yield levy()
    yield etopo()
    yield continents_and_oceans()
    yield whole_continents_and_oceans()
    yield blocks()
    yield local_scatter()


def flux():
    table = Table(
        "K(q) of the generated flux",
        "Moments of the flux itself, pooled over 400 periodic fields of 256² with C1 = 0.12, in "
        "boxes of 2–32 cells. Target, at α = 1.2, 1.8 and 2: within 0.02 of eq. 8 for q ≤ 2.",
        ["α", "K(0.5)", "Eq. 8", "K(2)", "Eq. 8", "Largest error"],
    )
    q = np.arange(1, 9) / 4
    for alpha in (0.2, 0.5, 1.0, 1.2, 1.8, 2.0):
        measured, exact = flux_scaling(alpha, q), moment_scaling(q, alpha, 0.12)
        error = np.abs(measured - exact).max()
        met = error <= 0.02 if alpha > 1 else None
        table.add(f"{alpha:g}", measured[1], exact[1], measured[-1], exact[-1], error, met=met)
    return table


def flux_scaling(alpha, q):
    draw = multifractal_generator((256, 256), 0.7, alpha=alpha, c1=0.12, periodic=True)
    sizes = 2 ** np.arange(1, 6)

    def moments(seed):
        field = draw.with_flux(seed)[1].astype(float)
        boxes = (field.reshape(256 // n, n, -1, n).mean(axis=(1, 3)).ravel() for n in sizes)
        return [np.mean(means[:, None] ** q, axis=0) for means in boxes]

    return -np.polyfit(np.log(sizes), np.log(np.mean(spread(moments, range(400)), axis=0)), 1)[0]


def ours(alpha, c1, hurst, count=SURFACES, **options):
    return spread(multifractal_generator(SHAPE, hurst, alpha=alpha, c1=c1, **options), range(count))


def peers(alpha, c1, hurst, count):
    np.random.seed(0)  # noqa: NPY002 (the package draws from NumPy's global generator)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # it reports each flux that underflows
        return [scaleinvariance.FIF_ND(SHAPE, alpha, c1, hurst) for _ in range(count)]


def measure(surfaces, **options):
    each = spread(lambda heights: measure_multifractality(heights, **options), surfaces)
    return pool_multifractality(each), each


def pooled_beta(surfaces, **options):
    return pool_spectra(spread(lambda z: power_spectrum(z, **options), surfaces)).beta


def direct_hurst(surfaces, found):
    law = found.structure_functions[0]
    lags = np.rint(law.x[law.used]).astype(int)
    steps = [np.mean([np.abs(z[lag:] - z[:-lag]).mean() for z in surfaces]) for lag in lags]
    return np.polyfit(np.log(lags), np.log(steps), 1)[0]


def recovery():
    table = Table(
        "Exponents from elevations alone",
        f"{2 * SURFACES} surfaces of 1024² pooled, with the default options. The peer is "
        f"scaleinvariance {scaleinvariance.__version__}. Target: α within 0.15, C1 within 0.025, "
        "H within 0.05 and β within 0.08. The rows without a target lie far from the Earth's "
        "values. The last column is the energy at four cells over that of the fitted law: the "
        "peer's surfaces lack short waves, as in the paper's Fig. 6, and that steepens their β.",
        ["Made by", "α, C1, H", "α", "C1", "H", "β", "True β", "Short waves"],
    )
    near = (TYPICAL, (1.7, 0.10, 0.6), (1.9, 0.14, 0.8))
    cases = [("This plugin", ours, truth) for truth in (*near, (1.2, 0.12, 0.7), (1.8, 0.05, 0.4))]
    for name, make, truth in cases + [("Peer", peers, truth) for truth in near]:
        surfaces = make(*truth, 2 * SURFACES)
        found, beta = measure(surfaces)[0], spectral_exponent(*truth)
        spectrum = pool_spectra(spread(power_spectrum, surfaces))
        k = spectrum.wavenumber
        short = np.interp(0.25, k, spectrum.energy / spectrum.fit.predict(k))
        values = found.alpha, found.c1, found.hurst, spectrum.beta
        close = np.abs(np.subtract(values, (*truth, beta))) <= (0.15, 0.025, 0.05, 0.08)
        alpha_met, c1_met, _, beta_met = close
        known = make is peers and truth[2] == 0.8 and alpha_met and c1_met and beta_met
        known = known and abs(found.hurst - direct_hurst(surfaces, found)) <= 0.05
        table.add(
            name,
            str(truth)[1:-1],
            *values,
            beta,
            short,
            met=all(close) if truth in near else None,
            known_miss=PEER_HURST_MISS if known else None,
        )
    return table


def estimators():
    table = Table(
        "Estimators of the flux",
        f"The same {SURFACES} surfaces with α = 1.8 and C1 = 0.12. The spreads are the standard "
        "deviations of single surfaces. Rounded surfaces have an RMS height difference between "
        "neighbours of that many units.",
        ["Estimator", "α", "C1", "Double trace α", "Double trace C1", "Spread of α", "Of C1"],
    )
    surfaces = ours(*TYPICAL)
    for name, units, options in (
        ("Laplacian (default)", 0, {}),
        ("Laplacian, filtered", 0, {"smoothing": True}),
        ("Laplacian, rows", 0, {"along": "rows"}),
        ("Gradient", 0, {"estimator": "gradient"}),
        ("Gradient, filtered (the paper's)", 0, {"estimator": "gradient", "smoothing": True}),
        ("Laplacian, rounded, 20 units", 20, {}),
        ("Laplacian, rounded, 3 units", 3, {}),
    ):
        found, each = measure([np.rint(units * z) if units else z for z in surfaces], **options)
        spreads = np.std([(one.alpha, one.c1) for one in each], axis=0, ddof=1)
        table.add(name, found.alpha, found.c1, *found.double_trace, *spreads)
    return table


def monofractals():
    table = Table(
        "Exact fBm",
        "Single surfaces, with the default options. Target at 1024²: every C1 below 0.015, and none "
        "called multifractal. The verdict's floor of 0.015 was set above these, so they are no test of "
        "it; the next table is.",
        ["Grid", "H", "Largest C1", "Called multifractal"],
    )
    for side, count in ((1024, 8), (64, 100)):
        for hurst in (0.3, 0.5, 0.7, 0.9):
            draw = core.fbm_generator((side, side), hurst)
            each = measure(spread(draw, range(100, 100 + count)))[1]
            largest, wrong = max(one.c1 for one in each), sum(one.multifractal for one in each)
            met = (largest < 0.015 and not wrong) if side == 1024 else None
            table.add(f"{side}²", f"{hurst:.1f}", largest, f"{wrong} of {count}", met=met)
    return table


def verdicts():
    table = Table(
        "The verdict on spoiled surfaces",
        "20 surfaces of about 512² for each row, with H from 0.4 to 0.8, screened as the plugin "
        "does. Target: at most one fBm called multifractal, and at least 18 of the multifractals "
        "(α = 1.8, C1 = 0.12).",
        ["Surface", "Made", "Called multifractal", "Withheld"],
    )
    forms = {
        "with a tenth of it level sea": (512, lambda z: np.maximum(z, np.quantile(z, 0.1))),
        "enlarged three times, bilinear": (
            171,
            lambda z: ndimage.zoom(z, 3, order=1, mode="nearest"),
        ),
        "enlarged three times, cubic": (171, lambda z: ndimage.zoom(z, 3, mode="nearest")),
        "smoothed 3 × 3": (512, lambda z: ndimage.uniform_filter(z, 3)),
    }
    for (form, (side, spoil)), intermittent in product(forms.items(), (False, True)):

        def verdict(seed, side=side, spoil=spoil, intermittent=intermittent):
            more = {"alpha": 1.8, "c1": 0.12} if intermittent else {}
            make = core.multifractal_surface if intermittent else core.fbm_surface
            heights = spoil(make((side, side), 0.4 + 0.02 * seed, seed=500 + seed, **more))
            found = measure_multifractality(core.screen_dem(heights).terrain())
            return found.multifractal, bool(found.withheld)

        called, withheld = np.sum(spread(verdict, range(20)), axis=0)
        met = called >= 18 if intermittent else called <= 1
        table.add("Multifractal" if intermittent else "fBm", form, called, withheld, met=met)
    return table


def continents_and_oceans():
    table = Table(
        "Continents and oceans beside Table 4",
        "Squares of ETOPO20 within 55° of the equator, with 97% of their cells above sea level or "
        "below −1,000 m. The paper's figures, in brackets, are for five larger squares of ETOPO5. As "
        "there, continents have the higher β and H, but the squares scatter by more than the "
        "difference. The squares leave out the margins, and were chosen after the whole regions had missed "
        "their target.",
        ["Region", "Side", "Squares", "β", "Its spread", "α", "C1", "H"],
    )
    heights, grid = read_dem("etopo20_global.tif")
    regions = (
        ("Continents", heights > 0, (2.09, 1.82, 0.13, 0.66)),
        ("Oceans", heights < -1000, (1.63, 1.87, 0.15, 0.46)),
    )
    for side, (name, inside, paper) in product((64, 96), regions):
        parts = [(heights[w], grid.crop(w[0])) for w in squares_within(inside, side)]
        betas = [power_spectrum(z, grid=cells).beta for z, cells in parts]
        found = pool_multifractality(
            [measure_multifractality(z, grid=cells, resolution=1) for z, cells in parts]
        )
        values = np.mean(betas), found.alpha, found.c1, found.hurst
        beta, *others = (f"{a:.2f} ({b})" for a, b in zip(values, paper))
        table.add(name, side, len(parts), beta, f"{np.std(betas):.2f}", *others)
    return table


def whole_continents_and_oceans():
    table = Table(
        "Continents and oceans with their margins",
        "ETOPO20 within 50° of the equator, above sea level and below −2,000 m. H is the paper's "
        "(β − 1 + K(2))/2. Target: its finding that continents have the higher H.",
        ["Region", "β", "α", "C1", "H"],
    )
    heights, grid = read_dem("etopo20_global.tif")
    rows = slice(120, 420)
    heights, grid = heights[rows], grid.crop(rows)

    def exponents(inside):
        part = core.screen_dem(np.where(inside, heights, np.nan)).terrain()
        beta, found = power_spectrum(part, grid=grid).beta, measure_multifractality(part, grid=grid)
        hurst = (beta - 1 + float(moment_scaling(2, found.alpha, found.c1))) / 2
        return beta, found.alpha, found.c1, hurst

    land, sea = exponents(heights > 0), exponents(heights < -2000)
    table.add("Continents", *land)
    reason = MARGINS_MISS if land[-1] <= sea[-1] else None  # not if either is NaN
    table.add("Oceans", *sea, met=land[-1] > sea[-1], known_miss=reason)
    return table


def squares_within(inside, side):
    taken = np.zeros(inside.shape, bool)
    for row, column in product(range(105, 435 - side, 8), range(0, 1080 - side, 8)):
        window = np.s_[row : row + side, column : column + side]
        if inside[window].mean() > 0.97 and not taken[window].any():
            taken[window] = True
            yield window


def windows():
    table = Table(
        "The spectrum of exact fBm",
        "β pooled over 200 surfaces of 256², whole and cut to a lobed basin with 0.5% of voids.",
        ["True β", "Prewhitened (default)", "Window on the elevations", "Rows", "Basin"],
    )
    y, x = np.indices((256, 256)) / 256 - 0.5
    inside = np.hypot(x, y) < 0.4 + 0.09 * np.sin(7 * np.arctan2(y, x))
    inside &= np.random.default_rng(0).random(x.shape) > 0.005
    for hurst in (0.3, 0.6, 0.9):
        surfaces = spread(core.fbm_generator(x.shape, hurst), range(200))
        table.add(
            f"{1 + 2 * hurst:.1f}",
            *(pooled_beta(surfaces, **o) for o in ({}, {"prewhiten": False}, {"along": "rows"})),
            pooled_beta([np.where(inside, z, np.nan) for z in surfaces]),
        )
    return table


def anisotropy():
    table = Table(
        "A diagonal generator",
        f"G = diag(1.2, 0.8) and H = 0.5, with {SURFACES} surfaces of 1024². Eq. 4 gives "
        "(βx − 1)/(βy − 1) = Hy/Hx = 0.667; the caption of Fig. 13 has the inverse, 1.5. The Lévy "
        "surface has α = 1.8 and no finite spectrum, so its exponents are 1 + 2H from the median "
        "height differences at 4 and 32 cells. Target: the ratio within 0.05.",
        ["Surface", "βx", "βy", "Ratio"],
    )
    ranges = {"anisotropy": ANISOTROPY_PRESETS["ranges"]}
    fbm = spread(core.fbm_generator(SHAPE, 0.5, method="spectral", **ranges), range(SURFACES))
    exponents = {
        name: [pooled_beta(surfaces, along=along) for along in ("rows", "columns")]
        for name, surfaces in (("fBm", fbm), ("Multifractal", ours(1.8, 0.12, 0.5, **ranges)))
    }
    stable = [levy_surface(SHAPE, 0.5, alpha=1.8, seed=s, **ranges) for s in range(SURFACES)]
    exponents["Lévy"] = [1 + 2 * widening(s) for s in ([z.T for z in stable], stable)]
    for name, (across, down) in exponents.items():
        ratio = (across - 1) / (down - 1)
        table.add(name, across, down, ratio, met=abs(ratio - 0.8 / 1.2) <= 0.05)
    return table


def widening(surfaces):
    widths = [[np.median(np.abs(z[n:] - z[:-n])) for n in (4, 32)] for z in surfaces]
    return float(np.mean(np.diff(np.log(widths))) / np.log(8))


def levy():
    table = Table(
        "The order of integration for fractional Lévy motion",
        "The exponent of the median height difference from 4 to 32 cells, over 30 surfaces of "
        "512², which should be H = 0.4. Table 1 gives the order H + D/α. That is right only at "
        "α = 2: the order must be H + D − D/α. The last two columns filter the same noise by each.",
        ["α", "This plugin", "Order H + D − D/α", "Order H + D/α"],
    )
    k = np.hypot(np.fft.fftfreq(512)[:, None], np.fft.rfftfreq(512))
    k[0, 0] = np.inf
    for alpha in (1.2, 1.5, 1.8, 2.0):
        made = [levy_surface((512, 512), 0.4, alpha=alpha, seed=seed) for seed in range(30)]
        noise = np.fft.rfft2(symmetric_noise(np.random.default_rng(0), (30, 512, 512), alpha))
        filtered = (
            np.fft.irfft2(noise * k**-order) for order in (2.4 - 2 / alpha, 0.4 + 2 / alpha)
        )
        table.add(f"{alpha:g}", widening(made), *map(widening, filtered))
    return table


def etopo():
    table = Table(
        "ETOPO20 beside Table 5",
        "East–west transects, as in the paper, whose cells are a quarter as wide. The strip lies "
        "within 21° of the equator. H is the paper's (β − 1 + K(2))/2, and ξ(1) is the H that this "
        "plugin reports. The paper's estimator is the gradient with the filter of order 0.1.",
        ["Data", "Estimator", "β", "α", "C1", "H", "ξ(1)", "Outer scale (km)"],
    )
    heights, grid = read_dem("etopo20_global.tif")
    for name, rows, paper in (
        ("strip", slice(207, 333), ("2.17", "1.72", "0.14", "0.71", "", "20,000")),
        ("whole", slice(None), ("2.12", "1.81", "0.13", "0.69", "", "")),
    ):
        table.add(f"ETOPO5, {name}", "Table 5", *paper)
        options = {"grid": grid.crop(rows), "along": "rows"}
        beta = power_spectrum(heights[rows], **options).beta
        for estimator in ("gradient", "laplacian"):
            found = measure_multifractality(
                heights[rows], estimator=estimator, smoothing=True, **options
            )
            hurst = (beta - 1 + float(moment_scaling(2, found.alpha, found.c1))) / 2
            values = beta, found.alpha, found.c1, hurst, found.hurst
            table.add(
                f"ETOPO20, {name}", estimator.title(), *values, f"{found.outer_scale / 1000:,.0f}"
            )
    return table


def blocks():
    table = Table(
        "The 8 × 8 blocks of Figs. 5–7",
        "Surfaces of 1024² with α = 1.9, C1 = 0.12 and H = 0.7 are cut into 64 blocks, and each "
        "block's spectrum is fitted over its 16 longest waves. The figures are medians over 8 "
        "surfaces. E1 is the fit at one wave to a block, so it carries the error of β. The paper "
        "does not give its bins or the shape of its window, and both change the scatter. "
        "fBm scatters nearly as much in β, so it is E1 that tells the two apart.",
        ["", "Mean β", "Spread of β", "Lowest", "Highest", "Decades of E1"],
    )
    table.add("The paper", "2.17", "0.3", "1.2", "2.7", "3")
    fbm = spread(core.fbm_generator(SHAPE, 0.585), range(8))
    for name, surfaces in (("Multifractal", ours(1.9, 0.12, 0.7, 8)), ("fBm of that β", fbm)):
        table.add(name, *np.median(spread(block_statistics, surfaces), axis=0))
    return table


def block_statistics(heights):
    squares = heights.reshape(8, 128, 8, 128).swapaxes(1, 2).reshape(64, 128, 128)
    fits = [power_spectrum(z, min_wavelength=8, max_wavelength=128).fit for z in squares]
    betas = -np.array([fit.slope for fit in fits])
    levels = np.log10([fit.predict(1 / 128) for fit in fits])
    return betas.mean(), betas.std(ddof=1), betas.min(), betas.max(), np.ptp(levels)


def local_scatter():
    table = Table(
        "Scatter of the local dimension",
        "The standard deviation of D between windows on uniform surfaces with H = 0.7. The "
        "multifractal has α = 1.79 and C1 = 0.12.",
        ["Window", "fBm", "Multifractal"],
    )
    for window in (9, 17, 33, 65, 129):
        chance = uniform_scatter(window, 0.7)
        table.add(window, float(chance.fbm.std()), float(chance.multifractal.std()))
    return table
