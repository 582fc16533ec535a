import numpy as np

from ... import core
from ..ensembles import on_processes
from ..real_data import read_dem
from ..tables import Table

TITLE = "The null-hypothesis test"
SIDE = 128
MULTIFRACTAL_MISS = (
    "With its parameters fitted, the multifractal model rejects a true null about twice as often as it "
    "should. Each of its verdicts says so."
)


def run():
    yield calibration()
    yield power()


def basin():
    """Smith Creek's outline, shrunk to the grid."""
    valid = ~np.isnan(read_dem("smith_creek_basin5.asc")[0])
    return valid[np.ix_(*(np.arange(SIDE) * size // SIDE for size in valid.shape))]


def calibration():
    table = Table(
        "Calibration",
        f"The input is itself a random surface of {SIDE}², and every parameter is fitted. For the first "
        "two models it is drawn from the model, by the exact method for fBm; for surrogates it is "
        "fBm. Rounded surfaces have an RMS height difference of one step between neighbours, "
        "and the basin is Smith Creek's outline. Target: at most 10% rejected at the 5% level.",
        ["Model", "H", "Input", "Trials", "Realisations", "Rejected", "Called a bad fit"],
    )
    inside = basin()
    forms = {
        "plain": lambda z: z,
        "rounded": np.round,
        "rounded, basin": lambda z: np.where(inside, np.round(z), np.nan),
        "tilted, trend kept": lambda z: z + 0.3 * np.arange(SIDE),
    }
    cases = [("fbm", hurst, form, 19) for hurst in (0.3, 0.7) for form in list(forms)[:3]]
    cases += [("fbm", 0.7, "tilted, trend kept", 19)]
    cases += [
        (model, 0.7, form, 19)
        for model in ("multifractal", "surrogate")
        for form in ("plain", "rounded, basin")
    ]
    for model, hurst, form, realisations in cases:
        if model == "multifractal":
            draw = core.multifractal_generator((SIDE, SIDE), hurst, alpha=1.8, c1=0.12)
        else:
            draw = core.fbm_generator((SIDE, SIDE), hurst)
        rejected, misfit = rejection_rates(
            draw, forms[form], model=model, realisations=realisations, keep_trend="trend" in form
        )
        table.add(
            model,
            f"{hurst}",
            form,
            200,
            realisations,
            f"{rejected:.1%}",
            f"{misfit:.1%}",
            met=rejected <= 0.1,
            known_miss=MULTIFRACTAL_MISS if model == "multifractal" and rejected <= 0.15 else None,
        )
    return table


def rejection_rates(draw, prepare, **options):
    def trial(seed):
        found = core.null_test(prepare(draw(seed)), seed=seed, **options)
        return found.p_value, found.fit_p

    return np.mean(np.array(on_processes(trial, range(200))) <= 0.05, axis=0)


def power():
    table = Table(
        "Power",
        "Defaults: 99 fractional Brownian realisations. The statistics listed have an adjusted p of 0.05 "
        'or less, with their effect sizes. The verdict is "more than chance" only if the '
        "model also fits, which it does for none of the last three. Target: the statistics of Big "
        "Tujunga and of the eroded surface differ.",
        ["Landscape", "Fitted H", "p", "Fit's p", "Statistics that differ"],
    )
    grid = core.Grid(30, 30)
    fresh = core.fbm_surface((256, 256), 0.7, grid=grid, relief=100, lag=1000, seed=1)
    landscapes = {
        "fBm, H = 0.7": (fresh, grid, False),
        "The same after `precipiton`": (core.erode(fresh, grid=grid, seed=1).dem, grid, True),
        "Big Tujunga": (*read_dem("bigtujunga.tif"), True),
        "Smith Creek": (*read_dem("smith_creek_basin5.asc"), False),
    }
    for name, (heights, grid, judged) in landscapes.items():
        found = core.null_test(heights, grid=grid, seed=1)
        differing = [
            f"`{n}` {e:+.1f}"
            for n, e, p in zip(found.names, found.effect, found.adjusted_p)
            if p <= 0.05
        ]
        met = found.p_value <= 0.05 if judged else None
        table.add(
            name,
            found.model.hurst,
            f"{found.p_value:.2f}",
            f"{found.fit_p:.2f}",
            ", ".join(differing) or "none",
            met=met,
        )
    return table
