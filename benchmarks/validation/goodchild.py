import sqlite3
from collections import Counter
from contextlib import closing

import numpy as np
import pyflwdir

from ... import core
from ...core.networks.topology import association
from ...core.runtime.parallel import spread
from ..ensembles import on_processes
from ..real_data import PYFLWDIR_CODES, dem_path, read_dem
from ..tables import Table

TITLE = "Goodchild 1988: lakes and their networks"
HURSTS = (0.3, 0.4, 0.5, 0.6, 0.7)
SURFACES = 20
PAPERS_SET_UP = {"diagonals": False, "rule": "level", "descent": "lowest"}

# The paper has three surfaces at H = 0.7.
TABLE_1 = {
    "Lakes": (481, 485, 358, 283, "35–120"),
    "Mean area": (8.9, 6.9, 8.3, 5.8, "4.0–6.5"),
    "r²": (0.974, 0.976, 0.970, 0.964, "0.932–0.955"),
    "b": (1.02, 1.18, 1.11, 1.18, "1.09–1.37"),
}
TABLE_2_LAKES = (3054, 2896, 2396, 1616, "378–723")
TABLE_2_SLOPES = (0.72, 0.69, 0.67, 0.64, 0.64)
TABLE_3 = {
    "00111": (31, 33.22), "01011": (39, 33.22), "01411": (9, 3.85), "04111": (3, 3.85),
    "41011": (4, 3.85), "40111": (1, 3.85), "04311": (1, 0.05), "35111": (2, 0.49),
    "44111": (1, 0.44), "61111": (21, 30.02), "62111": (1, 0.14),
}  # fmt: skip
TABLE_4 = (
    (0.862, 0.787),
    (0.835, 0.760),
    (0.781, 0.771),
    (0.812, 0.792),
    ("0.773–0.830", "0.711–0.751"),
)
TABLE_5 = (
    (1, 26),
    (11, 16),
    (13, 12),
    (36, 9),
    (12, 8),
    (14, 7),
    (4, 6),
    (5, 5),
    (4, 4),
    (3, 4),
    (4, 3),
)


def run():
    small = {hurst: ensemble(hurst, 100) for hurst in HURSTS}
    topologies = {hurst: [topology(found) for found in small[hurst]] for hurst in HURSTS}
    yield table_1(small)
    yield table_2()
    yield generators()
    yield intervals()
    yield wisconsin()
    yield table_3(topologies[0.3])
    yield independence(topologies)
    yield table_4(small)
    yield table_5(topologies[0.7])
    yield thresholds()
    yield strahler_against_pyflwdir()


def ensemble(hurst, side, threshold=0, **options):
    draw = core.fbm_generator((side, side), hurst, **options)
    return spread(
        lambda seed: core.extract_drainage(draw(seed), threshold=threshold, **PAPERS_SET_UP),
        range(SURFACES),
    )


def laws(found):
    return core.measure_lake_laws(found.lakes.area, found.lakes.perimeter, found.in_degree)


def topology(found):
    return core.measure_topology(found.network, seed=0)


def mean(function, items):
    return float(np.nanmean([function(item) for item in items]))


def table_1(small):
    table = Table(
        "Table 1: lake areas",
        f"Means over {SURFACES} exact surfaces of 100², with the paper's set-up: 4 neighbours, level "
        "water surfaces, the lowest neighbour and T = 0. The paper's figure, from one surface, is "
        "in "
        "brackets. As there, b is above 1 and hardly depends on H.",
        ["H", *TABLE_1],
    )
    for row, hurst in enumerate(HURSTS):
        fits = [laws(found).korcak for found in small[hurst]]
        ours = (
            f"{mean(lambda fit: fit.count, fits):.0f}",
            f"{mean(lambda fit: fit.x.mean(), fits):.1f}",
            f"{mean(lambda fit: fit.r_squared, fits):.3f}",
            f"{mean(lambda fit: -fit.slope, fits):.2f}",
        )
        table.add(f"{hurst}", *(f"{a} ({b[row]})" for a, b in zip(ours, TABLE_1.values())))
    return table


def table_2():
    table = Table(
        "Table 2: perimeter against area",
        f"Means over {SURFACES} surfaces of 256². Target: the slope within 0.04 of the paper's. It is "
        "a weak one, which a biased generator meets too. The paper has fewer lakes than exact "
        "surfaces, mostly because it summed few random faults; it does not say how many, and no one "
        "count fits every column.",
        ["H", "Slope", "Paper's", "Lakes", "Paper's", "Lakes, 600 faults", "Lakes, 300 faults"],
    )
    for hurst, slope, lakes in zip(HURSTS, TABLE_2_SLOPES, TABLE_2_LAKES):
        exact = ensemble(hurst, 256)
        faulted = [
            ensemble(hurst, 256, 10**6, method="faults", faults=count) for count in (600, 300)
        ]
        counts = [
            f"{mean(lambda found: found.lakes.count, group):.0f}" for group in (exact, *faulted)
        ]
        ours = mean(lambda found: laws(found).shoreline.slope, exact)
        table.add(
            f"{hurst}",
            ours,
            f"{slope}",
            counts[0],
            lakes,
            *counts[1:],
            met=abs(ours - slope) <= 0.04,
        )
    return table


def generators():
    table = Table(
        "The lakes of the null model's generator",
        "Mean lakes on 100 surfaces of 128², over the number on exact ones. The plain filter is "
        "white noise times k^−(H+1), as is common. Target: the spectral method within 5%, and the "
        "plain filter, as a control, outside that.",
        ["H", "Spectral", "Plain filter"],
    )
    k = np.hypot(np.fft.fftfreq(256)[:, None], np.fft.rfftfreq(256))
    k[0, 0] = np.inf
    for hurst in (0.3, 0.5):

        def filtered(seed, hurst=hurst):
            noise = np.fft.rfft2(np.random.default_rng(seed).normal(size=(256, 256)))
            return np.fft.irfft2(noise * k ** -(hurst + 1))[:128, :128]

        draws = [core.fbm_generator((128, 128), hurst, method=m) for m in ("exact", "spectral")]
        exact, *others = (
            mean(lambda s, d=d: core.flood_lakes(d(s)).count, range(100))
            for d in (*draws, filtered)
        )
        spectral, plain = np.divide(others, exact)
        table.add(f"{hurst}", spectral, plain, met=abs(spectral - 1) <= 0.05 < abs(plain - 1))
    return table


def intervals():
    table = Table(
        "Coverage of the lake laws' 95% intervals",
        "How often one surface's interval holds the mean over 150 surfaces, with the default "
        "routing. Target: at least 88%. Pareto's b, Hack's exponent, the exponent of total length, "
        "the gamma shape and Horton's ratios are given no interval; the last columns show their "
        "standard deviations between surfaces.",
        ["H", "Grid", "Shores", "Large shores", "Inlets", "b", "Hack's exponent", "R_B", "R_L"],
    )
    for hurst, side in ((0.3, 256), (0.5, 128), (0.5, 256), (0.8, 256), (0.7, 512)):
        draw = core.fbm_generator((side, side), hurst)

        def measure(seed, draw=draw):
            found = core.extract_drainage(draw(1000 + seed))
            fits, network = laws(found), core.measure_network(found.network)
            three = [
                (law.slope, *law.interval)
                for law in (fits.shoreline, fits.large_shoreline, fits.in_degree)
            ]
            return three, (fits.korcak_b, network.hack.slope, *network.horton.ratios()[:2])

        fitted, others = zip(*on_processes(measure, range(150)))
        slope, low, high = np.transpose(fitted)
        centre = np.nanmean(slope, axis=1, keepdims=True)
        with np.errstate(invalid="ignore"):
            covered = np.sum((low <= centre) & (centre <= high), axis=1) / np.sum(
                low < high, axis=1
            )
        cells = ("not given" if np.isnan(share) else f"{share:.0%}" for share in covered)
        spreads = (f"±{value:.2f}" for value in np.nanstd(others, axis=0))
        table.add(f"{hurst}", f"{side}²", *cells, *spreads, met=np.nanmin(covered) >= 0.88)
    return table


def wisconsin():
    table = Table(
        "Real lakes",
        "The Wisconsin lakes of HydroLAKES (Messager et al. 2016), by its own areas and shore "
        "lengths. The paper's random surfaces have b from 1.02 to 1.37, fitted by rank. By rank, these "
        "lakes' b is below that range; the b by likelihood is another estimator, and not comparable. Their "
        "shore dimension is at the foot of the paper's 1.28 to 1.44.",
        ["Lakes", "b, by rank", "b, by likelihood", "Shore D", "Of the larger half"],
    )
    path = dem_path("").parent / "lakes" / "wisconsin_hydrolakes.gpkg"
    with closing(sqlite3.connect(f"file:{path}?immutable=1", uri=True)) as database:
        (name,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
        area, shore = np.transpose(
            database.execute(f'SELECT Lake_area, Shore_len FROM "{name}"').fetchall()
        )
    found = core.measure_lake_laws(area, shore, cell_area=0)
    table.add(
        area.size,
        found.korcak_b,
        found.pareto.b,
        found.shore_dimension,
        found.large_shore_dimension,
    )
    return table


def table_3(topologies):
    table = Table(
        "Table 3: five-element sub-basins at H = 0.3",
        "Mean counts on a surface of 100². The expected counts assume that elements occur "
        "independently of their place.",
        ["String", "Observed", "Expected", "Paper's observed", "Paper's expected"],
    )
    observed, expected = Counter(), Counter()
    for found in topologies:
        names = ["".join(map(str, string)) for string in found.strings]
        observed.update(dict(zip(names, found.string_test.observed / SURFACES)))
        expected.update(dict(zip(names, found.string_test.expected / SURFACES)))
    for name, paper in TABLE_3.items():
        table.add(name, f"{observed[name]:.1f}", f"{expected[name]:.1f}", *map(str, paper))
    return table


def independence(topologies):
    table = Table(
        "Tests of independence",
        "The share of surfaces of 100² that reject at 5%. The paper rejects the independence of "
        "successive elements on 5 of its 7 surfaces, always with lakes following lakes, and that "
        "of "
        "link types on all 7, always with an excess of ILL. The link types reproduce as a "
        "rejection, but the excess of ILL does so only at high H, and at T = 0 our correlation is "
        "slightly negative. It is positive from T = 2, in the last table below. Surfaces "
        "of few faults, like the paper's, have the positive correlation.",
        ["H", "Succession rejected", "Its correlation", "Link types rejected", "ILL in excess"],
    )
    faulted = [topology(found) for found in ensemble(0.7, 100, method="faults", faults=300)]
    for hurst, group in (*topologies.items(), ("0.7, of 300 faults", faulted)):
        table.add(
            f"{hurst}",
            f"{mean(lambda t: t.succession.p_value < 0.05, group):.0%}",
            mean(lambda t: association(t.succession), group),
            f"{mean(lambda t: t.link_types.p_value < 0.05, group):.0%}",
            f"{mean(lambda t: t.link_types.observed[3, 1] > t.link_types.expected[3, 1], group):.0%}",
        )
    return table


def table_4(small):
    table = Table(
        "Table 4: inlets against area",
        "Means over the surfaces of 100².",
        ["H", "Slope", "Paper's", "r²", "Paper's"],
    )
    for hurst, (slope, r_squared) in zip(HURSTS, TABLE_4):
        fits = [laws(found).in_degree for found in small[hurst]]
        table.add(
            f"{hurst}",
            mean(lambda f: f.slope, fits),
            slope,
            mean(lambda f: f.r_squared, fits),
            r_squared,
        )
    return table


def table_5(topologies):
    fits = [found.negative_binomial.test for found in topologies]
    table = Table(
        "Table 5: inlets per lake at H = 0.7",
        "Counts scaled to the paper's 120 lakes. As there, the negative binomial expects too many "
        "lakes with no inlet and too few with three: it is rejected on "
        f"{mean(lambda f: f.p_value < 0.05, fits):.0%} "
        "of surfaces. Our fit is by maximum likelihood; the paper does not name its method.",
        ["Inlets", "Observed", "Expected", "Paper's observed", "Paper's expected"],
    )
    scale = 120 / sum(fit.observed.sum() for fit in fits)
    for inlets, paper in enumerate(TABLE_5):
        ours = (
            scale * sum(getattr(fit, kind)[inlets] for fit in fits)
            for kind in ("observed", "expected")
        )
        table.add(inlets, *(f"{count:.0f}" for count in ours), *paper)
    return table


def thresholds():
    table = Table(
        "The open question: what changes with T",
        "Means over surfaces of 256² with H = 0.7. The lakes themselves do not depend on T, but "
        "fewer of them lie on a channel. As T rises, lakes with no inlet appear, as the paper "
        "expected; the slope of inlets against area falls through the 1/2 of mapped lakes; and "
        "lakes with one inlet come to dominate. So the added ones that Mark put down to "
        "glaciation also arise on a random surface, from the threshold alone.",
        [
            "T",
            "Lakes on the network",
            "With no inlet",
            "With one",
            "Inlet slope",
            "Succession correlation",
            "Link-type V",
            "Mark's added ones",
        ],
    )
    for threshold in (0, 2, 5, 10, 25, 100):
        group = ensemble(0.7, 256, threshold)
        found = [topology(one) for one in group]
        inlets = sum(np.bincount(np.minimum(np.hstack(t.codes), 4), minlength=5)[2:] for t in found)
        table.add(
            threshold,
            f"{inlets.sum() / SURFACES:.0f}",
            *(f"{count / inlets.sum():.0%}" for count in inlets[:2]),
            mean(lambda one: laws(one).in_degree.slope, group),
            mean(lambda t: association(t.succession), found),
            mean(lambda t: association(t.link_types), found),
            f"{mean(lambda t: t.with_extra_ones.ones, found):.0%}",
        )
    return table


def strahler_against_pyflwdir():
    table = Table(
        "Strahler orders against pyflwdir",
        "On Big Tujunga, given our D8 flow directions, with no lakes: each link's order against "
        "pyflwdir's at its first and last cell, mouths included. Target: no difference.",
        ["T", "Links", "Junctions of three or more", "Links that differ", "Cells that differ"],
    )
    heights, grid = read_dem("bigtujunga.tif")
    for threshold in (0, 100):
        found = core.extract_drainage(heights, grid=grid, threshold=threshold, min_area=1e30)
        network = found.network
        flow = pyflwdir.from_array(PYFLWDIR_CODES[found.direction], "d8")
        theirs = flow.stream_order(mask=found.accumulation > threshold)
        first, last = (
            tuple(network.xy[at, ::-1].astype(int).T)
            for at in (network.start[:-1], network.start[1:] - 2)
        )
        links = int(
            np.sum((theirs[first] != network.strahler) | (theirs[last] != network.strahler))
        )
        cells = 0 if threshold else int(np.sum(theirs != core.strahler_orders(found.direction)))
        table.add(
            threshold,
            len(network),
            np.sum(network.inflows > 2),
            links,
            "" if threshold else cells,
            met=links == cells == 0,
        )
    return table
