from itertools import product

import numpy as np
from scipy import stats

from ... import core
from ...core.landscape.asymmetry import BLOCK, measure_asymmetry
from ...core.runtime.progress import SILENT
from ...core.screening.diagnosis import neighbour_step
from ..controls import NAMES, control, largest_basin, with_sea
from ..ensembles import on_processes
from ..real_data import read_dem
from ..tables import Table
from . import fluvial
from .trials import seeds, shown, warped

TITLE = "The landscape test"
SIDES = (192, 640)


def run():
    yield from fluvial.run()
    yield false_asymmetry()
    yield masks_and_power()
    yield null_test_on_controls()


def asymmetry(heights, seed):
    """The second question alone, as ``landscape_test`` puts it."""
    terrain = core.screen_dem(heights).terrain()
    return measure_asymmetry(terrain, core.Grid(), neighbour_step(terrain), seed, SILENT)


def rejections(make, name, count):
    """Of the trials that gave an answer."""
    found = np.array(on_processes(lambda s: asymmetry(make(s), s).p_value, seeds(name, count)))
    return int(np.sum(found <= 0.05)), int(np.sum(found >= 0))


def false_asymmetry():
    table = Table(
        "Closed depressions against hills: false alarms",
        "The share called asymmetric at the 5% level. No control has been shaped by any process: "
        "the first nine are fBm with H from 0.4 to 0.8. The warped ones went through GDAL to "
        "another CRS, by nearest, bilinear and cubic resampling in turn. Targets: at most 7% "
        "pooled, and no control significantly above 5%, allowing for there being forty.",
        ["Control", *(f"{side}²{how}" for how in ("", ", warped") for side in SIDES)],
    )
    columns = [(192, False, 150), (640, False, 40), (192, True, 60), (640, True, 24)]
    counts = np.array(
        [
            [
                rejections(
                    lambda s, n=name, z=side, w=moved: warped(control(n, z, s), s)
                    if w
                    else control(n, z, s),
                    f"{name}{side}{moved}",
                    trials,
                )
                for side, moved, trials in columns
            ]
            for name in NAMES
        ]
    )
    for name, row in zip(NAMES, counts):
        chance = stats.binom.sf(row[:, 0] - 1, row[:, 1], 0.05).min()
        table.add(name, *(shown(*cell) for cell in row), met=chance > 0.05 / 40)
    pooled = counts.sum(axis=0)
    met = all(trials > 0 and wrong <= 0.07 * trials for wrong, trials in pooled)
    table.add("Pooled", *(shown(*cell) for cell in pooled), met=met)
    return table


def outline(side):
    valid = ~np.isnan(read_dem("smith_creek_basin5.asc")[0])
    return valid[np.ix_(*(np.arange(side) * size // side for size in valid.shape))]


def pear(side):
    y, x = (np.indices((side, side)) + 0.5) * 2 / side - 1
    return np.hypot(x / (0.85 - 0.25 * y), y) < 1


def eroded(side, seed, share=1.0):
    """After 0.1 storms for each cell of that share of the columns."""
    rain = np.ones((side, side)) * (np.arange(side) < share * side)
    options = {"storms_per_cell": 0.1 * share, "rain_map": rain, "samples": 0, "seed": seed}
    return core.erode(control("plain", side, seed), **options).dem


def map_skill(side, seed):
    found = asymmetry(eroded(side, seed, 0.5), seed)
    wet = found.corners[:, 1] + BLOCK <= side / 2
    return [
        stats.mannwhitneyu(score[wet], score[~wet])[0] / wet.sum() / (~wet).sum()
        for score in (found.drained, found.smoothed)
    ]


def masks_and_power():
    table = Table(
        "Closed depressions against hills: masks, power and the map",
        "Of the trials with enough blocks for an answer. A sea covers the lowest part and is found "
        "by the screening. The map's skill is the chance that a block of the "
        "eroded half outscores one of the other (AUC). Targets: at most 10% of false alarms, at "
        "least 90% of power, and a skill of 0.8 for the map as it is shown.",
        ["Case", *(f"{side}²" for side in SIDES)],
    )
    creek = {side: outline(side) for side in SIDES}
    for name, make in (
        ("Smith Creek's outline", lambda z: np.where(creek[len(z)], z, np.nan)),
        ("A pear's outline", lambda z: np.where(pear(len(z)), z, np.nan)),
        ("Its own largest basin", largest_basin),
        ("A sea over a quarter", with_sea),
        ("A sea over half", lambda z: with_sea(z, 0.5)),
    ):
        counts = [
            rejections(lambda s, z=side, m=make: m(control("plain", z, s)), name, trials)
            for side, trials in zip(SIDES, (300, 100))
        ]
        # An outline may leave too few blocks for an answer at the smaller size, but not at both.
        met = counts[-1][1] > 0 and all(wrong <= 0.1 * trials for wrong, trials in counts)
        table.add(name, *(shown(*count) for count in counts), met=met)
    counts = [
        rejections(lambda s, z=side: eroded(z, s), "eroded", 20_000 // side) for side in SIDES
    ]
    table.add(
        "Found after 0.1 storms a cell",
        *(shown(*c) for c in counts),
        met=all(found >= 0.9 * trials > 0 for found, trials in counts),
    )
    skills = [
        np.mean(on_processes(lambda s, z=side: map_skill(z, s), seeds("map", 6400 // side)), 0)
        for side in SIDES
    ]
    table.add("Skill of single blocks", *(skill[0] for skill in skills))
    table.add(
        "Skill of the smoothed map",
        *(skill[1] for skill in skills),
        met=min(s[1] for s in skills) >= 0.8,
    )
    return table


def null_test_on_controls():
    table = Table(
        "`nulltest` on the same controls",
        'With 19 fractional Brownian realisations, 12 times at 192² and 3 times at 640². It says "more '
        'than chance" only where the statistics differ and the model fits. Target: at most 10% '
        "pooled, at each size.",
        ["Control", "Statistics differ", "Model does not fit", "More than chance, 192²", "640²"],
    )

    def trial(case):
        found = core.null_test(control(*case), realisations=19, seed=case[2])
        return found.p_value <= 0.05, found.fit_p <= 0.05, found.more_than_chance

    totals = np.zeros((2, 2), int)
    for name in NAMES:
        found = [
            np.array(on_processes(trial, product([name], [side], seeds(name, count))))
            for side, count in zip(SIDES, (12, 3))
        ]
        counts = [(int(part[:, 2].sum()), len(part)) for part in found]
        totals += counts
        table.add(
            name,
            *(f"{share:.0%}" for share in np.vstack(found).mean(axis=0)[:2]),
            *(f"{a} of {b}" for a, b in counts),
        )
    table.add(
        "Pooled",
        "",
        "",
        *(shown(*total) for total in totals),
        met=all(totals[:, 0] <= 0.1 * totals[:, 1]),
    )
    return table
