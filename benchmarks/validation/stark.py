import numpy as np

from ... import core
from ...core.drainage.neighbours import COLUMN_STEP, ROW_STEP
from ...core.percolation.delineation import BONDS, compare_with_routing, uphill_share
from ...core.percolation.growth import invade_lattice
from ...core.runtime.jit import kernel
from ...core.runtime.parallel import spread
from ..real_data import read_dem
from ..tables import Table

TITLE = "Stark 1991: invasion percolation"
BIASES = (0, 0.5, 1.5)
RADII = 2 ** np.arange(4, 10)
MASSES = 2 ** np.arange(9, 15)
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
    sites = sites[np.argsort(grown.order.ravel()[sites])]
    return np.vstack([first_arrivals(grown.direction, sites, RADII), gyration(sites, side)])


def gyration(sites, side):
    """The radius of gyration of the first sites, or NaN where there are too few."""
    xy = np.array(np.divmod(sites, side), float)
    return [
        np.sqrt(xy[:, :mass].var(axis=1).sum()) if mass <= sites.size else np.nan for mass in MASSES
    ]


def mass_against_gyration(curves):
    return core.fit_power_law(np.nanmean(curves, axis=0), MASSES).slope


def slope_against_radius(curves):
    return core.fit_power_law(RADII, curves.mean(axis=0)).slope


def clusters():
    table = Table(
        "Dimensions of single clusters",
        f"{CLUSTERS} clusters from one seed for each row, with 95% bootstrap intervals. d_min is from the "
        "path length on first reaching radii of 16–512. d_f is from the mass against the radius of "
        "gyration, for 512 to 16,384 sites; the mass at first arrival reads it low. The paper takes "
        "both from ordinary percolation. Target: d_f within 0.04 of it, without bias. d_min does "
        "not reproduce: the paper's is the shortest path across a cluster that has loops, and a "
        "tree has only the path that it was invaded along, which winds more. A biased cluster "
        "turns into a narrow plume.",
        ["Bias", "d_min", "d_f", "d_f at first arrival"],
    )
    table.add("The paper, any bias", "1.130", "1.896", "")
    for bias, avoiding in (*((bias, True) for bias in BIASES), (0, False)):
        curves = np.array(
            spread(lambda seed, b=bias, a=avoiding: grow_cluster(b, a, seed), range(CLUSTERS))
        )
        name = f"{bias}" if avoiding else "0, not self-avoiding"
        path, arrival = (with_interval(slope_against_radius, curves[:, i]) for i in (0, 1))
        mass = "" if bias else with_interval(mass_against_gyration, curves[:, 2])
        met = None if bias else abs(mass_against_gyration(curves[:, 2]) - 1.896) <= 0.04
        table.add(name, path, mass, arrival, met=met)
    return table


def principal_dimension(network):
    """Each basin's longest stream against the straight distance between its ends, from 4 up."""
    heads = np.flatnonzero(network.on_main_stream & (network.inflows == 0))
    ends = network.xy[network.start[heads]] - network.xy[network.start[network.mouths + 1] - 1]
    return core.fit_power_law(np.hypot(*ends.T), network.main_length[network.mouths], low=4).slope


def full_lattices():
    table = Table(
        "Full lattices",
        f"Means over {LATTICES} lattices of 512 × 256 filled from the bottom edge, as in Fig. 3, with 95% "
        "bootstrap intervals. The principal streams' d_min passes through the paper's as the bias "
        "grows, and Fig. 3 has a bias. The paper's Hack exponent is half its d_min. It shows a gamma fit to "
        "the interior link lengths (Fig. 2) but gives no parameters. Lengths on a lattice are "
        "whole numbers, mostly 1 to 3, which keeps any continuous fit at a distance.",
        [
            "Bias",
            "Hack's exponent",
            "d_min of principal streams",
            "d_l from ratios",
            "d_min from ratios",
            "d_f from ratios",
            "Gamma shape",
            "Gamma scale",
            "KS distance",
        ],
    )
    table.add("The paper, any bias", "0.565", "1.130", "1.678", "1.130", "1.896", "", "", "")

    def measure(bias, seed):
        network = core.grow_network((256, 512), bias=bias, seed=seed).network
        found = core.measure_network(network)
        gamma = found.link_lengths
        return (
            found.hack.slope,
            principal_dimension(network),
            found.dimensions["d_l"],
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
        "DEM, at the default threshold. Target, with the defaults: 90% on Big Tujunga, and no step uphill on "
        "the filled DEM. Where "
        "percolation finds the valleys it gives routing's Hack exponent, so it does not keep "
        "their geometry any better, as the paper supposed that it would.",
        ["DEM", "Bond", "Within two cells", "Uphill", "Hack's exponent", "By routing"],
    )
    for name in ("bigtujunga.tif", "N42E001.hgt"):
        heights, grid = read_dem(name)
        for bond, avoiding in (("height", False), *((bond, True) for bond in BONDS)):
            streams = core.delineate_streams(heights, grid=grid, bond=bond, self_avoiding=avoiding)
            found, uphill = (
                compare_with_routing(heights, streams, grid),
                uphill_share(heights, streams),
            )
            table.add(
                name,
                bond + (", self-avoiding" if avoiding else " (default)"),
                f"{found.agreement:.1%}",
                f"{uphill:.1%}",
                found.percolation.hack.slope,
                found.routing.hack.slope,
                met=None if avoiding else not uphill and (found.agreement >= 0.9 or name[0] == "N"),
            )
    return table
