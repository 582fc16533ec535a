import numpy as np

from ... import core
from ...core.drainage.neighbours import COLUMN_STEP, ROW_STEP
from ...core.percolation.delineation import BONDS, compare_with_routing
from ...core.percolation.growth import invade_lattice
from ...core.runtime.jit import kernel
from ...core.runtime.parallel import spread
from ..real_data import read_dem
from ..tables import Table

TITLE = "Stark 1991: invasion percolation"
BIASES = (0, 0.5, 1.5)
RADII = 2 ** np.arange(4, 10)
CLUSTERS, LATTICES = 300, 20


def run():
    yield clusters()
    yield full_lattices()
    yield delineation()


def with_interval(estimate, samples):
    """A 95% bootstrap interval over independent runs."""
    random = np.random.default_rng(0)
    again = [
        estimate(samples[random.integers(len(samples), size=len(samples))]) for _ in range(1000)
    ]
    low, high = np.nanquantile(again, [0.025, 0.975])
    return f"{estimate(samples):.3f} ({low:.3f}–{high:.3f})"


@kernel
def first_arrivals(direction, sites, radii):
    """The path length and the mass at the moment that the cluster first reaches each radius."""
    side = direction.shape[0]
    path, found, reached = np.zeros(direction.size), np.zeros((2, radii.size)), 0
    for mass in range(1, sites.size):
        row, column = sites[mass] // side, sites[mass] % side
        code = direction[row, column]
        path[sites[mass]] = path[sites[mass] + ROW_STEP[code] * side + COLUMN_STEP[code]] + 1
        if reached < radii.size and np.hypot(row - side // 2, column - side // 2) >= radii[reached]:
            found[0, reached], found[1, reached] = path[sites[mass]], mass + 1
            reached += 1
    return found


def grow_cluster(bias, self_avoiding, seed):
    side = 2 * RADII[-1] + 1
    grown = invade_lattice(
        (side, side), None, "normal", "centre", bias, self_avoiding, "far side", None, seed
    )
    sites = np.flatnonzero(grown.order)
    return first_arrivals(grown.direction, sites[np.argsort(grown.order.ravel()[sites])], RADII)


def slope_against_radius(curves):
    return core.fit_power_law(RADII, curves.mean(axis=0)).slope


def clusters():
    table = Table(
        "Dimensions of single clusters",
        f"{CLUSTERS} clusters from one seed for each row: the mean path length (d_min) and mass (d_f) on "
        "first reaching radii of 16–512, with 95% bootstrap intervals. The paper did not measure "
        "these: it takes them from ordinary percolation, where d_min is the shortest path across "
        "a cluster that has loops. A cluster grown as a tree has only the path that it was invaded "
        "along, and that winds more. The dimensions also change with the bias, which the paper "
        "expects them not to: a biased cluster turns into a narrow plume.",
        ["Bias", "d_min", "d_f"],
    )
    table.add("The paper, any bias", "1.130", "1.896")
    for bias, avoiding in (*((bias, True) for bias in BIASES), (0, False)):
        curves = np.array(
            spread(lambda seed, b=bias, a=avoiding: grow_cluster(b, a, seed), range(CLUSTERS))
        )
        name = f"{bias}" if avoiding else "0, not self-avoiding"
        table.add(name, *(with_interval(slope_against_radius, curves[:, i]) for i in (0, 1)))
    return table


def full_lattices():
    table = Table(
        "Full lattices",
        f"Means over {LATTICES} lattices of 512 × 256 filled from the bottom edge, as in Fig. 3, with 95% "
        "bootstrap intervals. The paper's Hack exponent is half its d_min. It shows a gamma fit to "
        "the interior link lengths (Fig. 2) but gives no parameters. Lengths on a lattice are "
        "whole numbers, mostly 1 to 3, which keeps any continuous fit at a distance.",
        [
            "Bias",
            "Hack's exponent",
            "d_min from ratios",
            "d_f from ratios",
            "Gamma shape",
            "Gamma scale",
            "KS distance",
        ],
    )
    table.add("The paper, any bias", "0.565", "1.130", "1.896", "", "", "")

    def measure(bias, seed):
        found = core.measure_network(core.grow_network((256, 512), bias=bias, seed=seed).network)
        gamma = found.link_lengths
        return (
            found.hack.slope,
            found.dimensions["d_min"],
            found.dimensions["d_f"],
            gamma.shape,
            gamma.scale,
            gamma.ks_distance,
        )

    for bias in BIASES:
        values = np.array(spread(lambda seed, bias=bias: measure(bias, seed), range(LATTICES)))
        table.add(
            f"{bias}",
            *(with_interval(np.nanmean, column) for column in values.T[:-1]),
            values[:, -1].mean(),
        )
    return table


def delineation():
    table = Table(
        "Delineation against flow routing",
        "The share of stream cells within two cells of those of steepest descent on the filled "
        "DEM, at the default threshold. Target: 85% on Big Tujunga with the default bond. Where "
        "percolation finds the valleys it gives routing's Hack exponent, so it does not keep "
        "their geometry any better, as the paper supposed that it would.",
        ["DEM", "Bond", "Within two cells", "Hack's exponent", "By routing"],
    )
    for name in ("bigtujunga.tif", "N42E001.hgt"):
        heights, grid = read_dem(name)
        for bond in BONDS:
            found = compare_with_routing(
                heights, core.delineate_streams(heights, grid=grid, bond=bond), grid
            )
            judged = (name, bond) == ("bigtujunga.tif", "height")
            slopes = found.percolation.hack.slope, found.routing.hack.slope
            table.add(
                name,
                bond,
                f"{found.agreement:.1%}",
                *slopes,
                met=found.agreement >= 0.85 if judged else None,
            )
    return table
