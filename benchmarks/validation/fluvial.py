"""The landscape test's third question, on real DEMs, on models of erosion and on controls."""

from itertools import product

import numpy as np
from matplotlib import cbook
from scipy import ndimage

from ... import core
from ...core.landscape.grading import is_narrow
from ...core.landscape.slopes import coarsened
from ..controls import LANDFORMS, NAMES, breached, control, landform, stream_power, with_sea
from ..ensembles import on_processes
from ..real_data import read_dem
from ..tables import Table
from .trials import FRESH, seeds, shown, warped

SEEDS = range(FRESH, FRESH + 5)
TERRAINS = {
    "gabilan": ("Gabilan: soil-mantled hills, 1 m", True),
    "gullied_mountain": ("A gullied mountain, 10 m", True),
    "zion": ("Zion, 3″", True),
    "grand_canyon": ("The Grand Canyon, 76 m", True),
    "carrizo": ("Carrizo: a gullied scarp, 2 m", True),
    "athens": ("Athens: a city, 1 m", False),
    "oso": ("Oso: a landslide, 1.8 m", False),
    "dunes": ("Coastal dunes, 2 m", False),
    "columbia": ("The Columbia Icefield, 100 m", False),
    "azores": ("Sea floor of the Azores, 1′", False),
    "atlantic_ridge": ("The Mid-Atlantic Ridge, 2′", False),
}


def run():
    yield real_dems()
    yield other_real_ground()
    yield landforms()
    yield false_fluvial_scaling()
    yield models_of_erosion()


def verdicts(make, items):
    """How many of the surfaces that ``make`` gives for each seed are called fluvial, and of how many."""
    found = on_processes(lambda seed: core.landscape_test(make(seed), seed=seed).graded, items)
    return found.count(True), len(found)


def counted(yes, trials):
    return f"{yes} of {trials}"


def jacksboro():
    with np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as sample:
        return sample["elevation"], core.Grid(74.57, 92.48)


def quarters(heights, grid):
    middle = len(heights) // 2
    for rows in (slice(0, middle), slice(middle, len(heights))):
        for part in np.array_split(heights[rows], 2, axis=1):
            yield part, grid.crop(rows)


def resamplings(heights, grid):
    """Turned by 30°, averaged to cells twice as large, and mirrored with added noise."""
    dx, dy = grid.mean_spacing()
    turned = ndimage.rotate(heights.astype(np.float32), 30, order=1, cval=np.nan)
    noise = np.random.default_rng(FRESH).normal(
        0, np.nanmean(np.abs(np.diff(heights))) / 4, heights.shape
    )
    yield turned, core.Grid(dx, dy)
    yield coarsened(heights), core.Grid(2 * dx, 2 * dy)
    yield (heights + noise)[:, ::-1], grid


def summarised(heights, grid, seed):
    found = core.landscape_test(heights, grid=grid, seed=seed)
    multiples = [round(size / found.scales[0].cell_size) for size in found.graded_sizes]
    return found.graded, multiples, found.depression_ratio, found.margin, found.asymmetry_p


def real_table(title, method, dems, *, target):
    """``dems`` holds each one's name, elevations, grid, and whether rivers cut it, or None if in part."""
    headers = [
        "Landscape",
        "River-cut",
        "Fluvial, seeds",
        "On cells ×",
        "Depression ratio",
        "Margin",
    ]
    table = Table(title, method, [*headers, "Quarters", "Resampled", "Depressions like hills, p"])
    totals = {True: np.zeros((3, 2), int), False: np.zeros((3, 2), int)}
    for name, heights, grid, river_cut in dems:
        cases = [(heights, grid, seed) for seed in SEEDS]
        cases += [
            (*part, FRESH) for part in (*quarters(heights, grid), *resamplings(heights, grid))
        ]
        found = on_processes(lambda index, c=cases: summarised(*c[index]), range(len(cases)))
        said = [one[0] for one in found]
        counts = [(part.count(True), len(part)) for part in (said[:5], said[5:9], said[9:])]
        graded, multiples, ratio, _, asymmetry_p = found[0]
        margins = [one[3] for one in found[:5]]
        spread = f"{min(margins):.2f} to {max(margins):.2f}"
        if any(map(is_narrow, margins)):
            spread += ", narrow"
        figures = [counted(*counts[0]), ", ".join(map(str, multiples)), f"{ratio:.2f}", spread]
        table.add(
            name,
            {True: "yes", False: "no", None: "in part"}[river_cut],
            *(["withheld", "", "", ""] if graded is None else figures),
            *(counted(*count) for count in counts[1:]),
            asymmetry_p,
            met=counts[0][0] == len(SEEDS) * river_cut if target else None,
        )
        if river_cut is not None:
            totals[river_cut] += counts
    for river_cut, (whole, *parts) in totals.items():
        name = "All river-cut" if river_cut else "All others"
        table.add(name, "", counted(*whole), "", "", "", *(counted(*part) for part in parts), "")
    return table


def real_dems():
    dems = [
        ("Jacksboro, 3″", *jacksboro(), True),
        ("Big Tujunga, 30 m", *read_dem("bigtujunga.tif"), True),
        ("N42E001: the Pyrenees, 3″", *read_dem("N42E001.hgt"), True),
        *(
            (name, *read_dem(f"{file}.tif", "terrains"), cut)
            for file, (name, cut) in TERRAINS.items()
        ),
    ]
    method = (
        "The whole test with its defaults, and five seeds. The kinds of terrain are model-labelled, "
        "from hillshades. **The rule was chosen among fifteen with these DEMs and their quarters in "
        "view**, so they are no independent check. A quarter takes the label of its whole, and has "
        "one cell size fewer. The three resamplings are: turned by 30°; averaged to cells twice as "
        "large; and mirrored, with noise of a quarter of the mean step between cells. A withheld "
        "answer counts as not fluvial. Target: the right verdict with every seed."
    )
    return real_table("Fluvial slope–area scaling: real DEMs", method, dems, target=True)


def other_real_ground():
    (idaho, cells), (globe, sphere) = read_dem("idaho_inl_feet.tif"), read_dem("etopo20_global.tif")
    dems = [
        ("A mountain basin, 3 m", *read_dem("dem.tif", "basin"), True),
        ("Idaho's ranges, 100 m", idaho[:450, :450], cells, True),
        ("Idaho's young lava", idaho[850:1042, 550:742], cells, False),
        ("Idaho's lava plain", idaho[700:1100, 600:1100], cells, False),
        ("Smith Creek: prairie potholes, 10 m", *read_dem("smith_creek_basin5.asc"), False),
        ("The Pacific floor, 20′", globe[290:411, 60:252], sphere.crop(slice(290, 411)), False),
        ("Idaho, whole: ranges beside lava", idaho, cells, None),
    ]
    method = (
        "The same, on ground for which no limit was changed. It is only partly independent: the "
        "surrogates were designed with Idaho, Smith Creek and the Pacific in view."
    )
    return real_table("Fluvial slope–area scaling: other real ground", method, dems, target=False)


def landforms():
    table = Table(
        "Fluvial slope–area scaling: landforms that no river cut",
        "Synthetic ground, most of it concave somewhere. On a slope, it is tilted by half its RMS "
        "gradient, which drains the hollows between its landforms. The rule was chosen with other "
        "surfaces of the level kinds in view. Target: at most 10% of the level ones called fluvial, "
        "pooled without the sawtooth dunes, whose straight troughs are drained valleys in all but "
        "their cause.",
        ["Landform", "Fluvial, 192²", "384²", "192², on a slope"],
    )

    def tilted(heights):
        return heights + np.sqrt(np.mean(np.diff(heights) ** 2)) / 2 * np.arange(len(heights))

    columns = (192, np.asarray, 8), (384, np.asarray, 3), (192, tilted, 4)
    totals = np.zeros((3, 2), int)
    for name in LANDFORMS:
        counts = [
            verdicts(lambda s, n=name, z=side, m=made: m(landform(n, z, s)), seeds(name, count))
            for side, made, count in columns
        ]
        if name != "sawtooth dunes":
            totals += counts
        table.add(name, *(counted(*count) for count in counts))
    met = all(totals[:2, 0] <= 0.1 * totals[:2, 1])
    table.add("Pooled, without the dunes", *(shown(*total) for total in totals), met=met)
    return table


def uneroded(name, side, seed):
    if name == "multifractal":
        return core.multifractal_surface((side, side), 0.7, alpha=1.8, c1=0.12, seed=seed)
    if name == "a plain beside mountains":
        heights = control("plain", side, seed)
        rise = 1 + 19 / (1 + np.exp((side / 2 - np.arange(side, dtype=np.float32)) / 8))
        return (heights - heights.mean()) * rise
    if name in ("a scarp", "a ridge"):
        random, (y, x) = np.random.default_rng(seed), np.indices((side, side)) - side / 2
        bearing = random.uniform(0, np.pi)
        across = (x * np.cos(bearing) + y * np.sin(bearing)) / random.uniform(0.5, 10)
        form = np.tanh(across) if name == "a scarp" else np.exp(-(across**2))
        return control("plain", side, seed) + random.uniform(20, 100) * form
    if name == "a level sea":
        return with_sea(control("plain", side, seed))
    return control(name, side, seed)


def false_fluvial_scaling():
    table = Table(
        "Fluvial slope–area scaling and fractional Brownian surfaces: random controls",
        "The whole test with its defaults, 12 times at 192² and twice at 640² for each control, "
        "and three times as often for the multifractal (α = 1.8, C1 = 0.12). Targets: at most 2% "
        "called fluvial, pooled; and at most 10% of plain and rounded fBm called something else. "
        "A margin of 1 would pass. The other controls are not fBm, or not only.",
        ["Control", "Fluvial, 192²", "640²", "Largest margin", "Called not fBm"],
    )

    def trial(case):
        found = core.landscape_test(uneroded(*case), seed=case[2])
        margin = max(scale.grading.margin for scale in found.scales if scale.grading)
        return found.graded, margin, found.fbm_p <= 0.05

    totals, brownian = np.zeros((2, 2), int), []
    shaped = "a plain beside mountains", "a scarp", "a ridge", "a level sea", "multifractal"
    for name in (*NAMES, *shaped):
        more = 3 if name == "multifractal" else 1
        found = [
            np.array(on_processes(trial, product([name], [side], seeds(name, more * count))))
            for side, count in ((192, 12), (640, 2))
        ]
        counts = [(int(part[:, 0].sum()), len(part)) for part in found]
        totals += counts
        both = np.vstack(found)
        if name in ("plain", "rounded"):
            brownian += both[:, 2].tolist()
        figures = f"{both[:, 1].max():.2f}", f"{both[:, 2].mean():.0%}"
        table.add(name, *(counted(*count) for count in counts), *figures)
    met = all(totals[:, 0] <= 0.02 * totals[:, 1]) and np.mean(brownian) <= 0.1
    true_fbm = f"{np.mean(brownian):.0%} of true fBm"
    table.add("Pooled", *(shown(*total) for total in totals), "", true_fbm, met=met)
    return table


def models_of_erosion():
    table = Table(
        "Fluvial slope–area scaling: models of erosion, and conditioned DEMs",
        "Stream-power landscapes of 192², whose neighbours differ by about 0.5 before diffusion. "
        "With no noise they have no closed depressions, and are answered on coarser cells. Targets: "
        "at least 90% of each kind found, and no conditioned control called fluvial.",
        ["Surface", "Fluvial"],
    )
    for diffusivity, noise in product((0, 2), (0, 0.1, 0.3)):
        name = f"Stream power, diffusivity {diffusivity}, noise {noise}"
        options = {"diffusivity": diffusivity, "noise": noise}
        yes, trials = verdicts(lambda s, o=options: stream_power(192, s, **o), seeds(name, 10))
        table.add(name, counted(yes, trials), met=yes >= 0.9 * trials)
    for name, make in (
        ("fBm, filled", lambda s: core.fill_depressions(control("plain", 192, s))),
        (
            "The same, then warped",
            lambda s: warped(core.fill_depressions(control("plain", 192, s)), 0),
        ),
        ("fBm, breached", lambda s: breached(control("plain", 192, s))),
        ("Cones, breached", lambda s: breached(landform("cones", 192, s))),
    ):
        yes, trials = verdicts(make, seeds(name, 10))
        table.add(name, counted(yes, trials), met=not yes)
    return table
