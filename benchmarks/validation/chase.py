import numpy as np

from ... import core
from ...core.erosion.precipiton import erode
from ...core.erosion.presets import FILLING, INCISING
from ...core.erosion.rivers import river_change
from ...core.erosion.schedule import Phase
from ...core.runtime.parallel import spread
from ..real_data import read_dem
from ..tables import Table

TITLE = "Chase 1992: the precipiton model"
SIDE = 40
PEAK = 3000
SEEDS = 20
EROSION_ALONE = {"diffusion": 0, "deposition": False}
TARGET_RANGES = {"Erosion": (2.4, 2.6), "Erosion, deposition": (2, 2.5), "All": (2.2, 2.35)}
COEFFICIENTS_MISS = (
    "The paper's coefficients are unknown, and ours are not fitted to its values of D. Erosion alone "
    "gives just over 2.6. With all three processes, D at L = 2 is just under 2.2. The orderings hold."
)
EDGES_MISS = "With edges that hold, our D goes on falling. The paper's edges are unknown."
ALTERNATING_MISS = (
    "Alternating capacity leaves the short range as it was. The paper's surface and coefficients "
    "are unknown."
)


def run():
    yield resolution()
    yield processes()
    yield climate()
    yield uplift()
    yield climate_against_uplift()
    yield curvature()
    yield real_dems()
    yield regimes()


def cone(side=SIDE):
    """The elevation, and the distance from the centre in cells of the finest grid."""
    y, x = (np.indices((side, side)) + 0.5) * SIDE / side - SIDE / 2
    return PEAK * np.maximum(1 - np.hypot(x, y) / (SIDE / 2), 0), np.hypot(x, y)


def volcano():
    y, x = np.indices((SIDE, SIDE))
    return cone()[0] - PEAK / 2 * np.maximum(1 - np.hypot(x - 22, y - 21) / 7, 0)


def ensemble(dem, size=1, **options):
    options = {"grid": core.Grid(size, size), "reference_size": 1, "samples": 1, **options}
    return spread(lambda seed: erode(dem, seed=seed, **options), range(SEEDS))


def mean(runs, curve):
    return np.mean([getattr(one.history, curve) for one in runs], axis=0)


def series(values, decimals):
    return ", ".join(f"{value:.{decimals}f}" for value in values)


def resolution():
    table = Table(
        "Fig. 2: erosion must not scale with cell size",
        f"One cone, {PEAK:,} high, on 40² cells of L = 1 and on 20² cells of L = 2, after 20,000 "
        f"storms of erosion alone; means of {SEEDS} seeds. The misfit is the root mean square "
        "difference of the radial profiles. The paper finds that L⁰ fits, and that 1/L erodes too "
        "little. That is the target, and it holds at the same count per cell (5,000 at L = 2). It "
        "does not hold at the same count in all, which is how the paper's text reads: a storm "
        "removes the same summed depth on either grid, and the coarse one has a quarter as many "
        "cells to share it.",
        ["Storms at L = 2", "Erosion scales as", "Mean lowering, L = 1", "L = 2", "Misfit"],
    )

    def lowering(size, **options):
        dem, radius = cone(SIDE // size)
        runs = ensemble(dem, size, samples=0, **EROSION_ALONE, **options)
        lost = -np.mean([one.change for one in runs], axis=0)
        return lost.mean(), np.array([lost[radius // 2 == ring].mean() for ring in range(10)])

    fine, profile = lowering(1, storms=20_000)
    for storms in (5_000, 20_000):
        coarse = [lowering(2, storms=storms, erodibility=0.1 * 2.0**power) for power in (0, -1, 1)]
        misfits = [np.sqrt(np.mean((rings - profile) ** 2)) for _, rings in coarse]
        targets = (np.argmin(misfits) == 0, coarse[1][0] < fine, None)
        for name, (lost, _), misfit, met in zip(("L⁰", "1/L", "L"), coarse, misfits, targets):
            cells = (f"{value:.0f}" for value in (fine, lost, misfit))
            table.add(f"{storms:,}", name, *cells, met=met if storms == 5_000 else None)
    return table


def processes():
    table = Table(
        "Figs. 3 and 4: D after 20,000 storms",
        f"A cone on 40² cells with a crater sized to give the paper's starting D; means of {SEEDS} "
        "seeds ± one run's standard deviation. The paper gives neither its surface nor its "
        "coefficients. Ours are the defaults, not fitted: erodibility 0.1, diffusion 0.05 and "
        "capacity 1. Targets: diffusion lowers D, more at L = 1; erosion gives 2.5 ± 0.1, alike at "
        "both; deposition lowers that, more at L = 2; and all three give 2.2 to 2.35, and less again "
        "at L = 1. "
        "The last two rows were chosen afterwards, to show what the unknown coefficients decide. "
        "Erosion alone goes on raising D, as the paper says, so its value depends on the rate. "
        "The paper's higher D at L = 2 needs diffusion to outweigh deposition, as it does at a "
        "higher capacity.",
        ["Processes", "Paper, L = 1", "Ours", "Paper, L = 2", "Ours"],
    )
    start, seen = core.measure_roughness(volcano(), simulations=0).dimension, []
    table.add("None", "2.11", start, "2.11", start)
    for name, paper, options, ordering in (
        ("Diffusion", (2.02, 2.06), {"erodibility": 0}, lambda a, b: a < b < start),
        ("Erosion", (2.50, 2.50), EROSION_ALONE, lambda a, b: a == b > start),
        (
            "Erosion, deposition",
            (2.40, 2.35),
            {"diffusion": 0},
            lambda a, b: start < b < a < seen[-1],
        ),
        ("All", (2.22, 2.34), {}, lambda a, b: start < a < seen[-1]),
        ("Erosion, at half the rate", (2.50, 2.50), {**EROSION_ALONE, "erodibility": 0.05}, None),
        ("All, at capacity 4", (2.22, 2.34), {"capacity": 4}, None),
    ):
        cells, means = [], []
        for size, printed in zip((1, 2), paper):
            runs = ensemble(volcano(), size, storms=20_000, **options)
            found = [one.history.dimension[-1] for one in runs]
            means.append(np.mean(found))
            cells += [f"{printed:.2f}", f"{means[-1]:.3f} ± {np.std(found, ddof=1):.3f}"]
        ordered = ordering and ordering(*means)
        low, high = TARGET_RANGES.get(name, (2, 3))
        beyond = max(low - min(means), max(means) - high)
        is_known = ordered and name in ("Erosion", "All") and beyond <= 0.05
        table.add(
            name,
            *cells,
            met=ordered and beyond <= 0,
            known_miss=COEFFICIENTS_MISS if is_known else None,
        )
        seen.append(means[0])
    return table


def climate():
    table = Table(
        "Figs. 6 and 7: climate",
        "The same volcano after 10,000, 20,000 and 30,000 storms. The paper's curves are known "
        "here only from its text. Targets, on the second row of each pair: a wetter climate (a "
        "higher ratio d/e of diffusion to erosion) lowers D; a higher capacity raises D and "
        "lowers the mean elevation.",
        ["L", "d/e", "Capacity", "D", "Peak elevation", "Mean elevation", "Mean alluvium"],
    )
    for pair in (((0.1, 1), (0.5, 1)), ((0.5, 0.5), (0.5, 2))):
        for size in (1, 2):
            before = None
            for ratio, capacity in pair:
                options = {"diffusion": 0.1 * ratio, "capacity": capacity, "samples": 3}
                runs = ensemble(volcano(), size, storms=30_000, **options)
                dimension, heights, met = mean(runs, "dimension"), mean(runs, "mean_height"), None
                if before and capacity == 1:
                    met = dimension[-1] < before[0]
                elif before:
                    met = dimension[-1] > before[0] and heights[-1] < before[1]
                before = dimension[-1], heights[-1]
                table.add(size, f"{ratio:g}", f"{capacity:g}", *curves(runs, slice(1, 4)), met=met)
    return table


def curves(runs, samples):
    names = ("dimension", "peak_height", "mean_height", "mean_alluvium")
    return [series(mean(runs, name)[samples], 2 * (name == "dimension")) for name in names]


def block(rate=100, storms=60_000, **options):
    """A plain with a little noise, of which the middle half rises from side to side."""
    pattern = np.zeros((SIDE, SIDE))
    pattern[SIDE // 4 : -SIDE // 4] = 1
    plain = np.random.default_rng(0).random(pattern.shape)
    return ensemble(plain, storms=storms, uplift=rate, uplift_map=pattern, **options)


def uplift():
    table = Table(
        "Figs. 8 and 9: uplift, then none",
        "A block across a plain rises by 100 for each storm per cell during 30,000 storms, and "
        "then stops. In the paper D settles during the uplift and rises slightly afterwards, "
        "while the relief falls. Target: at the end, the peak is lower and D is higher than when "
        "the uplift stopped. The rise appears, late, if the edges take deposits. The paper does not "
        "say which edges it used, or how wide its block was.",
        ["Edges", "Storms", "D", "Peak elevation", "Mean elevation", "Mean alluvium"],
    )
    for edges in ("hold", "deposit"):
        runs = block(schedule=[Phase(), Phase(uplift=0)], samples=6, edges=edges)
        dimension, peak = mean(runs, "dimension"), mean(runs, "peak_height")
        lower, rougher = peak[6] < peak[3], dimension[6] > dimension[3]
        for sample in range(1, 7):
            table.add(
                edges,
                f"{10_000 * sample:,}",
                *curves(runs, [sample]),
                met=(lower and rougher) if sample == 6 else None,
                known_miss=EDGES_MISS if edges == "hold" and lower else None,
            )
    return table


def climate_against_uplift():
    table = Table(
        "D answers more to climate than to uplift",
        "The rising block after the 60,000 storms of Fig. 9, with one setting changed. The rules "
        "are linear in "
        "elevation, so on a plain the rate of uplift can change only the relief; stopping the uplift "
        "is the harder test. Target: each change of climate moves D more than either of uplift.",
        ["Setting", "From", "To", "D, from", "D, to", "Difference"],
    )
    stopped = {"schedule": [Phase(), Phase(uplift=0)]}
    tectonic = 0
    for name, low, high, one, other in (
        ("Uplift rate", "50", "200", {"rate": 50}, {"rate": 200}),
        ("Uplift", "throughout", "first half", {}, stopped),
        ("Capacity", "0.5", "2", {"capacity": 0.5}, {"capacity": 2}),
        ("d/e", "0.1", "0.5", {"diffusion": 0.01}, {"diffusion": 0.05}),
    ):
        first, second = (mean(block(**options), "dimension")[-1] for options in (one, other))
        met = None if name.startswith("Uplift") else abs(second - first) > tectonic
        if met is None:
            tectonic = max(tectonic, abs(second - first))
        table.add(name, low, high, first, second, second - first, met=met)
    return table


def curvature():
    table = Table(
        "Fig. 15: curved variograms",
        "The volcano at L = 2 after 30,000 storms, with D below and above a lag of four cells. "
        "Target: as in the paper, alternating capacity and more diffusion each make the short range "
        "smoother than in the last row. Unlike the paper's, all three have their lower D at long range.",
        ["Run", "Short-range D", "Long-range D"],
    )
    alternating = {"schedule": [Phase(capacity=2), Phase(capacity=0.1)], "cycles": 3}
    rows = []
    for name, options in (
        ("d/e = 0.1, capacity 2 and 0.1 by turns", {"diffusion": 0.01, **alternating}),
        ("d/e = 0.5", {"diffusion": 0.05}),
        ("d/e = 0.1", {"diffusion": 0.01}),
    ):
        runs = ensemble(volcano(), 2, storms=30_000, samples=0, **options)
        found = [core.measure_roughness(one.dem, break_lag=4, simulations=0) for one in runs]
        slopes = np.mean([(one.short_range.slope, one.long_range.slope) for one in found], axis=0)
        rows.append((name, *(3 - slopes / 2)))
    for row in rows:
        table.add(
            *row,
            met=None if row is rows[-1] else row[1] < rows[-1][1],
            known_miss=ALTERNATING_MISS if row is rows[0] else None,
        )
    return table


def real_dems():
    table = Table(
        "The defaults on real DEMs",
        "With an uplift of 1. The imbalance is start + uplift − exported − end, over the summed "
        "size of the net changes. Target: under 1e-9, with no negative alluvium.",
        ["DEM", "Steps a storm", "D, before", "D, after", "Typical change", "Imbalance"],
    )

    def measure(name):
        dem, grid = read_dem(name)
        found = erode(dem, grid=grid, uplift=1, samples=1, seed=1)
        volumes = found.change * grid.areas(len(dem))[:, None]
        error = abs(found.uplifted_volume - found.exported_volume - np.nansum(volumes))
        error /= np.nansum(abs(volumes))
        cells = (
            name,
            f"{found.steps / found.storms:.0f}",
            *found.history.dimension,
            f"{np.nanstd(found.change):.3g}",
            f"{error:.0e}",
        )
        return cells, error < 1e-9 and np.nanmin(found.alluvium) >= 0

    names = ("smith_creek_basin5.asc", "bigtujunga.tif", "N42E001.hgt", "etopo20_global.tif")
    for cells, met in spread(measure, names):
        table.add(*cells, met=met)
    return table


def regimes():
    table = Table(
        "What happens to the rivers",
        "Big Tujunga after one storm a cell. Trunk rivers drain over 1% of it. Target: the incising "
        "preset lowers them and the filling one raises them.",
        ["Coefficients", "Trunk cells raised", "Mean change (m)"],
    )
    dem, grid = read_dem("bigtujunga.tif")
    cases = (("Defaults", {}, 0), ("Incising", INCISING, -1), ("Filling", FILLING, 1))
    runs = spread(lambda case: erode(dem, grid=grid, samples=0, seed=1, **case[1]), cases)
    for (name, _, sign), found in zip(cases, runs):
        rivers = river_change(dem, found.change, grid)
        met = sign * rivers.mean > 0 < sign * (rivers.raised_share - 0.5) if sign else None
        table.add(name, f"{rivers.raised_share:.0%}", f"{rivers.mean:+.1f}", met=met)
    return table
