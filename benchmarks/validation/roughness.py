"""Comparing zones: false differences, power, and the coverage of the intervals."""

import functools
from unittest import mock

import numpy as np
from scipy import fft, ndimage

from ... import core
from ...core.scaling.uncertainty import VariogramErrors
from ..ensembles import on_processes
from ..tables import Table
from .trials import seeds, shown

TITLE = "Comparing roughness"
SIDE, TRIALS = 256, 400
KINDS = ("fBm", "multifractal", "resampled", "with a scale break")
HURSTS = (0.3, 0.5, 0.7, 0.85)
MOST_FALSE, LEAST_POWER, LEAST_COVERAGE = 0.07, 0.8, 0.88
ALL_LAGS_MISS = (
    "The fit over all lags takes in the noisy long ones, and its test allows for there being three "
    "ranges. The short range finds the difference instead."
)


def run():
    with _shared_realisations():
        trials = {
            kind: _run_trials(functools.partial(_trial, kind), f"pairs of {kind}") for kind in KINDS
        }
        yield false_differences(trials)
        yield power()
    yield coverage(trials)
    yield beta_coverage()


def _shared_realisations():
    """Simulate each outline, range of lags and H once, since that is most of a trial's work."""
    simulate, made = VariogramErrors._simulate, {}

    def once(errors, hurst):
        key = errors._valid.tobytes(), errors._distances.tobytes(), hurst
        if key not in made:
            made[key] = simulate(errors, hurst)
        return made[key]

    return mock.patch.object(VariogramErrors, "_simulate", once)


def _run_trials(trial, name):
    """One of each case is run here first, so that the workers inherit its realisations."""
    chosen, cases = seeds(name, TRIALS), 4 * len(HURSTS)
    return [*map(trial, chosen[:cases]), *on_processes(trial, chosen[cases:])]


@functools.cache
def _generator(kind, hurst):
    if kind == "multifractal":
        return core.multifractal_generator((SIDE, SIDE), hurst, alpha=1.8, c1=0.12)
    side = SIDE // 2 + 16 if kind == "resampled" else SIDE
    return core.fbm_generator((side, side), hurst)


def _surface(kind, seed):
    """Its H is one of `HURSTS`, by turns."""
    hurst = HURSTS[seed % len(HURSTS)]
    if kind == "with a scale break":
        k = np.hypot(fft.fftfreq(2 * SIDE)[:, None], fft.rfftfreq(2 * SIDE))
        noise = np.random.default_rng(seed).normal(size=(2 * SIDE, 2 * SIDE))
        waves = fft.rfft2(noise) * (1 / 40**2 + k**2) ** (-(hurst + 1) / 2)
        return fft.irfft2(waves)[:SIDE, :SIDE]
    heights = _generator(kind, hurst)(seed)
    if kind == "resampled":
        cells = np.indices((SIDE, SIDE)) / 2.1
        turned = np.einsum("ij,jrc->irc", [[0.99, 0.12], [-0.12, 0.99]], cells)
        return ndimage.map_coordinates(heights, turned + np.reshape([1, 17], (2, 1, 1)), order=1)
    return heights


@functools.cache
def _zones():
    """A disc 80 cells across, an L of six times its area, and a slanting strip."""
    row, column = np.indices((SIDE, SIDE))
    return {
        "disc": np.hypot(row - 45, column - 210) < 40,
        "L": ((column < 80) | (row >= 176)) & (column < 200),
        "strip": (np.abs(row - 0.35 * column - 60) < 24) & (column >= 90),
    }


def _trial(kind, seed):
    """The disc and one other zone, over the disc's default lags or, by turns, 1–16 cells."""
    heights, turn = _surface(kind, seed), seed // len(HURSTS)
    options = {"max_lag": (40, 16)[turn % 2], "seed": 1}
    names = "disc", ("L", "strip")[turn // 2 % 2]
    results = {
        name: core.measure_roughness(np.where(_zones()[name], heights, np.nan), **options)
        for name in names
    }
    return seed, results, core.compare_roughness(results)


def false_differences(trials):
    table = Table(
        "Zones of one surface that are said to differ",
        f"Two zones of one surface of {SIDE}²: a disc 80 cells across, and by turns an L of six "
        "times its area or a slanting strip. Lags end by turns at 40 cells, the disc's default, and "
        "at 16. H is 0.3, 0.5, 0.7 or 0.85. Trials with one outline share their 200 "
        "realisations. The multifractal has the Earth's α = 1.8 and C1 = 0.12. The resampled surface is "
        "fBm, turned 7° and enlarged 2.1 times bilinearly. The last has a Matérn spectrum, which "
        "levels off at waves of 40 cells. Target: a difference in any range at most 7% of the time.",
        ["Surface", "All lags", "Short range", "Long range", "In any range"],
    )
    for kind, results in trials.items():
        differs = np.array([[r.differs[0] for r in c.ranges.values()] for *_, c in results])
        wrong = differs.any(axis=1)
        table.add(
            kind,
            *(f"{share:.1%}" for share in differs.mean(axis=0)),
            shown(wrong.sum(), wrong.size),
            met=wrong.mean() <= MOST_FALSE,
        )
    return table


def _power_trial(seed):
    options = {"max_lag": 16, "seed": 1}
    results = {
        name: core.measure_roughness(_generator("fBm", hurst)(2 * seed + index), **options)
        for index, (name, hurst) in enumerate((("2.4", 0.6), ("2.3", 0.7)))
    }
    ranges = core.compare_roughness(results).ranges.values()
    return [(r.differs[0] and r.difference[0] > 0, *r.difference_interval[0]) for r in ranges]


def power():
    table = Table(
        "A difference of 0.1 in D",
        f"fBm with D = 2.4 against 2.3, each of {SIDE}², at lags of 1–16 cells. The intervals of "
        "the three ranges are meant to hold at once, so each covers more than 95%. Targets: found "
        "at least 80% of the time, both in any range and over all lags alone; and covered at least "
        "88% of the time.",
        ["Lags", "Found", "Interval covers 0.1", "Its mean half-width"],
    )
    trials = np.array(_run_trials(_power_trial, "power of pairs"))
    for name, (found, low, high) in zip(("All", "Short", "Long"), trials.transpose(1, 2, 0)):
        covered = np.mean((low < 0.1) & (high > 0.1))
        table.add(
            name,
            shown(found.sum(), found.size),
            f"{covered:.1%}",
            np.mean(high - low) / 2,
            met=covered >= LEAST_COVERAGE and (name != "All" or found.mean() >= LEAST_POWER),
            known_miss=ALL_LAGS_MISS
            if covered >= LEAST_COVERAGE and found.mean() >= 0.65
            else None,
        )
    found = trials[:, :, 0].any(axis=1)
    table.add("Any", shown(found.sum(), found.size), "", "", met=found.mean() >= LEAST_POWER)
    return table


@functools.cache
def _true_variogram(kind, index):
    """Log variance against log lag: exact for fBm, and otherwise the mean of 40 other surfaces."""
    if kind == "fBm":
        return np.log([1, 64]), 2 * HURSTS[index] * np.log([1, 64])
    others = [s for s in seeds(f"true {kind}", 40 * len(HURSTS)) if s % len(HURSTS) == index]
    curves = [core.variogram(_surface(kind, seed), max_lag=48) for seed in others]
    # One multifractal can outweigh all the others, so each is first scaled to its shortest lag.
    return np.log(curves[0].distance), np.log(
        np.mean([c.variance / c.variance[0] for c in curves], axis=0)
    )


def _true_dimension(kind, seed, lags):
    truth = np.interp(np.log(lags), *_true_variogram(kind, seed % len(HURSTS)))
    return 3 - np.polyfit(np.log(lags), truth, 1)[0] / 2


def coverage(trials):
    table = Table(
        "Coverage of the intervals of D by range and by lag",
        "The share of 95% intervals that hold the true D, in both zones of the trials above. The "
        "band of the local D is counted bin by bin. The true D is 3 − H for fBm. For the others it "
        "is fitted at the same lags to the mean variogram of 40 other whole surfaces. Target: at "
        "least 88% in each column.",
        ["Surface", "All lags", "Short range", "Long range", "Local D", "Local D, worst octave"],
    )
    for kind, results in trials.items():
        by_range, by_octave = [], {}
        for seed, zones, comparison in results:
            for index, zone in enumerate(zones.values()):
                lags = zone.variogram.distance
                by_range.append([])
                for part in comparison.ranges.values():
                    fitted = lags[(lags > 0.98 * part.lags[0]) & (lags < 1.02 * part.lags[1])]
                    low, high = part.interval[index]
                    by_range[-1].append(low < _true_dimension(kind, seed, fitted) < high)
                _, low, high = zone.dimension_by_lag
                for at in range(1, lags.size - 1):
                    near = lags[np.abs(np.log(lags / lags[at])) < np.log(1.7)]
                    holds = low[at] < _true_dimension(kind, seed, near) < high[at]
                    by_octave.setdefault(int(np.log2(lags[at])), []).append(holds)
        shares = [
            *np.mean(by_range, axis=0),
            np.mean(np.concatenate(list(by_octave.values()))),
            min(map(np.mean, by_octave.values())),
        ]
        table.add(kind, *(f"{share:.1%}" for share in shares), met=min(shares) >= LEAST_COVERAGE)
    return table


def _beta_trial(kind, seed):
    """For each case: the fitted wavenumbers, β and its interval."""
    heights = _surface(kind, seed)
    spectra = [
        core.power_spectrum(heights),
        *(core.power_spectrum(np.where(inside, heights, np.nan)) for inside in _zones().values()),
        core.power_spectrum(heights, along="rows"),
    ]
    return [(spectrum.beta, *spectrum.beta_interval) for spectrum in spectra]


def beta_coverage():
    table = Table(
        "Coverage of the interval of β",
        f"The share of {TRIALS} intervals that hold the true β, with their mean half-width, on "
        "the same kinds of surface and zone at the default wavelengths. The true β is 1 + 2H for "
        "fBm. For the others it is the mean β of the trials of that H and outline, so a bias that "
        "they share is not tested. Target: at least 88% in each column.",
        ["Surface", "Whole square", *(name.capitalize() for name in _zones()), "Along rows"],
    )
    for kind in KINDS:
        chosen = np.array(seeds(f"beta {kind}", TRIALS))
        trials = on_processes(functools.partial(_beta_trial, kind), chosen.tolist())
        beta, low, high = np.transpose(trials, (2, 0, 1))
        truth = np.empty_like(beta)
        for index, hurst in enumerate(HURSTS):
            alike = chosen % len(HURSTS) == index
            truth[alike] = 1 + 2 * hurst if kind == "fBm" else beta[alike].mean(axis=0)
        shares, widths = np.mean((low < truth) & (truth < high), 0), np.mean(high - low, 0) / 2
        cells = (f"{share:.1%} (± {width:.2f})" for share, width in zip(shares, widths))
        table.add(kind, *cells, met=shares.min() >= LEAST_COVERAGE)
    return table
