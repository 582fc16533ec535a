import math
from dataclasses import dataclass

import numpy as np
from skimage.draw import polygon2mask

from ...core import Grid
from ...core.geometry.planar import signed_area
from ...core.networks.morphometry import Morphometry, measure_network
from ...core.ranges import is_impossible
from ...core.scaling.boxes import box_count_shapes
from ...core.skeletons.basins import circularity, fractal_basin, regular_polygon
from ...core.skeletons.channels import skeleton_network
from ..tables import Table

TITLE = "Sagar et al. 1998: fractal basins and skeleton networks"
SIDES = (5, 6, 7, 8)
CELL, SHORTEST = 0.025, 0.25

# Sagar, Omoregie and Prakasa Rao (1998), for five to eight sides.
AREA, PERIMETER = (110, 166.32, 232.63, 309.1), (160, 192, 224, 256)
CIRCULARITY = (0.8691, 0.9114, 0.93656, 0.953)
COUNTS = ((130, 50, 15, 5), (156, 60, 18, 6), (182, 70, 21, 7), (208, 80, 24, 8))
LENGTHS = (
    (0.56, 1.1, 1.67, 7.5),
    (0.46, 1.05, 1.5, 7.25),
    (0.65, 1.3, 1.67, 10),
    (0.54, 1.26, 1.67, 11),
)
AREAS = (
    (0.313, 1.21, 2.78, 14.06),
    (0.213, 1.102, 2.26, 13.33),
    (0.42, 1.7, 2.78, 28.57),
    (0.29, 1.6, 2.78, 30.37),
)
MAIN_AND_TOTAL = ((16, 190.25), (18, 205.5), (22, 313.6), (26, 341))
TABLE_II = (
    (2.98, 2.66, 3.74, 1.73, 1.82),
    (2.98, 2.85, 4.37, 1.24, 1.45),
    (2.98, 3.09, 5.32, 1.35, 1.21),
    (2.98, 3.41, 6.06, 1.1, 1.04),
)
TABLE_III = ((0.59, 1.112), (0.563, 1.04), (0.566, 1.055), (0.566, 1.0132))
TABLE_IV = (
    (1.116, 1.305, 1.48, 2, 1.74, 1.25),
    (1.0426, 1.183, 1.422, 2, 1.78, 1.18),
    (1, 1.09, 1.36, 2, 1.77, 1.15),
    (1, 1.03, 1.36, 2, 1.92, 1.06),
)
TABLE_V = ((1.72, 1.63, 1.16), (1.77, 1.66, 1.13), (1.81, 1.7, 1.13), (1.85, 1.77, 1.14))


@dataclass
class Basin:
    ring: np.ndarray
    measures: Morphometry
    lines: list
    main_channel: list


def run():
    basins = [make_basin(sides) for sides in SIDES]
    yield outlines(basins)
    yield streams(basins)
    yield sensitivity()
    yield ratios(basins)
    yield exponents(basins)
    yield dimensions(basins)
    yield box_dimensions(basins)
    yield relations(basins)
    yield density_against_resolution()


def make_basin(sides, cell=CELL, method="lantuejoul", element="square", shortest=SHORTEST):
    ring = fractal_basin(regular_polygon(sides, 8))
    cells = (ring - ring.min(axis=0))[:, ::-1] / cell + 0.25  # no centre lies on a level side
    mask = polygon2mask(tuple(cells.max(axis=0).astype(int) + 2), cells)
    network = skeleton_network(
        mask, grid=Grid(cell, cell), method=method, element=element, min_length=shortest
    ).network
    lines = [cell * network.line(link) for link in range(len(network))]
    main, link = [], 0
    while (above := np.flatnonzero(network.down == link)).size:
        link = above[np.argmax(network.main_length[above])]
        main.append(lines[link])
    return Basin(ring, measure_network(network), lines, main + lines[:1])


def beside(ours, theirs):
    return [f"{a:.2f} ({b:g})" for a, b in zip(ours, theirs)]


def marked(dimension):
    return f"{dimension:.2f}" + " ⚠" * is_impossible("network", dimension)


def listed(values):
    return ", ".join(f"{value:.3g}" if value < 100 else f"{value:.0f}" for value in values)


def perimeter(ring):
    return float(np.hypot(*np.diff(ring, axis=0).T).sum())


def outlines(basins):
    table = Table(
        "Table I: the basins",
        "Sides of 8, rewritten twice. Here and below, the paper's figure is in brackets. The "
        "generator was inferred from this very table, so agreement tests nothing. "
        "Target: the area within 0.15, and the same perimeter. "
        "The paper's circularity is the initiator's, "
        "with 6.3 in place of 2π, which raises it by 0.5%.",
        ["Sides", "Area", "Perimeter", "Initiator's circularity"],
    )
    for sides, basin, *paper in zip(SIDES, basins, AREA, PERIMETER, CIRCULARITY):
        area, length = abs(signed_area(basin.ring)), perimeter(basin.ring)
        table.add(
            sides,
            *beside((area, length), paper),
            f"{circularity(area, 8 * sides):.4f} ({paper[2]})",
            met=abs(area - paper[0]) < 0.15 and math.isclose(length, paper[1]),
        )
    return table


def streams(basins):
    table = Table(
        "Table I: the streams",
        f"The default skeleton on cells of {CELL}, without branches shorter than {SHORTEST} (half the "
        "outline's shortest side), draining to the centre. The paper gives neither its structuring "
        "element nor its resolution, and its generator is inferred, so no figure here is a target. "
        "Its counts are exactly 26, 10, 3 and 1 for each side, a symmetry that no square grid "
        "keeps. Its mean areas are close to the squares of its mean lengths, and its highest-order "
        "streams drain less than the whole basin; ours are measured, and add up. Its main "
        "length is about the basin's diameter, where ours runs from a source to the centre.",
        ["Sides", "Streams by order", "Mean length", "Mean area", "Main length", "Total length"],
    )
    for sides, basin, *paper, lengths in zip(SIDES, basins, COUNTS, LENGTHS, AREAS, MAIN_AND_TOTAL):
        found, horton = basin.measures, basin.measures.horton
        ours = (horton.count, horton.mean_length, horton.mean_area)
        by_order = [f"{listed(a)} ({listed(b)})" for a, b in zip(ours, paper)]
        table.add(sides, *by_order, *beside((found.main_length, found.length), lengths))
    return table


def sensitivity():
    table = Table(
        "How the pentagon's streams depend on the method",
        "The same basin and pruning, at two cell sizes. The choice of skeleton moves the ratios "
        "as far as ours lie from the paper's (130, 50, 15, 5; 2.98, 2.66, 3.74). Target: no stub at "
        "the hub, so that each order's streams are longer than those of the order below.",
        ["Skeleton", "Cell", "Streams by order", "R_B", "R_L", "R_A", "D1"],
    )
    choices = [("lantuejoul", element) for element in ("square", "rhombus", "octagon")]
    for method, element in [*choices, ("medial", "square"), ("thinning", "square")]:
        for cell in (2 * CELL, CELL):
            horton = make_basin(5, cell, method, element).measures.horton
            name = f"Lantuéjoul, {element}" if method == "lantuejoul" else method.title()
            d1 = marked(horton.dimensions(1)["D1"])
            met = all(np.diff(horton.mean_length) > 0)
            table.add(name, cell, listed(horton.count), *horton.ratios(), d1, met=met)
    return table


def ratios(basins):
    table = Table(
        "Table II: Horton's ratios, density and frequency",
        "Means of the ratios of successive orders, as in the paper, and then the regression "
        "estimates. R_L is below the paper's, whose fourth-order streams are four to six "
        "times as long as its third-order ones. On a square grid, some arms reach a fifth order.",
        ["Sides", "R_B", "R_L", "R_A", "Density", "Frequency", "Regression R_B, R_L, R_A"],
    )
    for sides, basin, paper in zip(SIDES, basins, TABLE_II):
        found = basin.measures
        ours = (*found.horton.ratios(), found.density, found.frequency)
        table.add(sides, *beside(ours, paper), listed(found.horton.fitted_ratios()))
    return table


def exponents(basins):
    table = Table(
        "Table III: length and area",
        "The paper's α and β are log l / log A and log L / log A of one basin, which change with "
        "the unit of length. Our α is lower because our main channel ends at the centre. The "
        "regressions over sub-basins do not depend on the unit. The hexagon's β is printed as "
        "0.04.",
        ["Sides", "α", "β", "Hack's exponent", "β by regression"],
    )
    for sides, basin, paper in zip(SIDES, basins, TABLE_III):
        found = basin.measures
        ours = np.log([found.main_length, found.length]) / math.log(found.area)
        table.add(sides, *beside(ours, paper), found.hack.slope, found.total_length_law.slope)
    return table


def dimensions(basins):
    table = Table(
        "Table IV: dimensions from the ratios",
        "D2 uses the main channel's box dimension. D4 is min(2, 2 log R_B / log R_A); eq. 14 as "
        "printed can never fall below 2, which is why the paper has 2 throughout. D1, D2 and D6 "
        "are higher than the paper's because R_L is lower. A value marked ⚠ is one that no "
        "plane network can have.",
        ["Sides", "D1", "D2", "D3", "D4", "D5", "D6"],
    )
    for sides, basin, paper in zip(SIDES, basins, TABLE_IV):
        found = basin.measures.horton.dimensions(channel_boxes(basin.main_channel).dimension)
        table.add(sides, *(f"{marked(found[f'D{i}'])} ({v:g})" for i, v in enumerate(paper, 1)))
    return table


def channel_boxes(lines):
    return box_count_shapes(lines=lines, min_size=SHORTEST)


def box_dimensions(basins):
    table = Table(
        "Table V: box dimensions",
        f"Boxes from {SHORTEST} to a third of each shape; the paper does not give its range. A "
        "filled basin has dimension 2, but its ragged edge pulls both estimates down at these "
        "sizes; the paper's 1.72–1.85 is near the uncorrected slope. The main channel is nearly "
        "smooth, and the paper's 1.13–1.16 is not reproduced. The network is not "
        "self-similar over this short range: it fills the basin for large boxes and is a set of "
        "lines for small ones, so its D depends on the range.",
        ["Sides", "Basin, plain", "Network, plain", "Main, plain", "Basin", "Network", "Main"],
    )
    for sides, basin, paper in zip(SIDES, basins, TABLE_V):
        filled = box_count_shapes(polygons=[[basin.ring]], min_size=SHORTEST)
        counts = (filled, channel_boxes(basin.lines), channel_boxes(basin.main_channel))
        plain = beside([count.plain_dimension for count in counts], paper)
        table.add(sides, *plain, *(count.dimension for count in counts))
    return table


def relations(basins):
    table = Table(
        "Eqs. 21–23: relations between the dimensions",
        "Eq. 21 says that D1 over D2, D3 and D6 are constants, with the paper's own ratios in "
        "brackets. Eq. 22 predicts the basin's box dimension from the network's, and eq. 23 both "
        "from the initiator's circularity. Those were fitted to the paper's four uncorrected slopes, "
        "which follow the range of boxes; a filled basin's true dimension is 2. Eq. 22's middle "
        "term is left out, because as printed it is always over 2.3.",
        [
            "Sides",
            "D1 / D2",
            "D1 / D3",
            "D1 / D6",
            "Basin",
            "By eq. 22",
            "By eq. 23",
            "Network",
            "By eq. 23",
        ],
    )
    for sides, basin, paper in zip(SIDES, basins, TABLE_IV):
        found = basin.measures.horton.dimensions(channel_boxes(basin.main_channel).dimension)
        ratios = [
            f"{found['D1'] / found[f'D{i}']:.2f} ({paper[0] / paper[i - 1]:.2f})" for i in (2, 3, 6)
        ]
        filled = box_count_shapes(polygons=[[basin.ring]], min_size=SHORTEST).plain_dimension
        network = channel_boxes(basin.lines).plain_dimension
        generator = 1.5 * circularity(abs(signed_area(basin.ring)), 8 * sides)
        values = (
            filled,
            network**0.87 + 0.32,
            generator**0.986 + 0.43,
            network,
            generator**1.024 + 0.264,
        )
        table.add(sides, *ratios, *(f"{value:.2f}" for value in values))
    return table


def density_against_resolution():
    table = Table(
        "Density against resolution",
        "The paper's test of a Horton system is that the channel density grows as the resolution "
        "is refined; it gives no figures. Here the pentagon's cells are halved, with branches of "
        "three cells kept as by default. Target: the density grows until the cells resolve the "
        "outline's sides of 0.5. After that it levels off, as it must for a finite outline.",
        ["Cell", "Density"],
    )
    before = 0
    for cell in (0.8, 0.4, 0.2, 0.1, 0.05, 0.025):
        density = make_basin(5, cell, shortest=None).measures.density
        table.add(cell, density, met=density > before if before and cell >= 0.1 else None)
        before = density
    return table
