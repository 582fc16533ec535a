"""River profiles on landscapes whose concavity and steepness are known, and beside TopoToolbox."""

import functools

import numpy as np
import rasterio
import topotoolbox

from ... import core
from ...core.drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..real_data import dem_path, read_dem
from ..steady_rivers import GRID, steady_state
from ..tables import Table

TITLE = "River profiles"
SHAPE, SEEDS, CONCAVITIES = (300, 300), (1, 2, 3), (0.3, 0.45, 0.6, 0.75)
TUJUNGA_OUTLET = 376_700, 3_792_950
NOISE_MISS = (
    "This noise is three times a cell's fall, so the flow wanders. On the two worst landscapes, 15% of "
    "the stream cells are off the true streams, and the longest flow path is 3% and 8% too long."
)
MARGIN_MISS = (
    "The margin comes from the scatter about the line. Steepness that changes along with drainage area "
    "shifts θ and leaves little scatter. On the seeds on which it was chosen, it held for 93% of 230 basins."
)
CELL_MISS = (
    "On Big Tujunga's whole metres, 15% of TopoToolbox's slopes from cell to cell are level or uphill, "
    "and 19% are level once minima are imposed. That lowers their median, and not their mean. Ours are "
    "taken over reaches so that steps do not show, and agree with its means."
)


def run():
    yield steady_states()
    yield steps()
    yield margins()
    yield from beside_topotoolbox()


@functools.cache
def _unit_landscape(concavity, seed):
    return steady_state(SHAPE, concavity, 1e6**concavity, seed)


def landscape(concavity, slope, seed, noise=None):
    """A DEM whose rivers have that slope at 1 km², and its steepness. With ``noise``, it is rounded."""
    heights = 100 + slope * _unit_landscape(concavity, seed)
    if noise is not None:
        heights = np.rint(heights + np.random.default_rng(seed).normal(0, noise, SHAPE))
    return heights, slope * 1e6**concavity


def measure(heights, outlets=None, grid=GRID, **options):
    return core.delineate_watersheds(core.screen_dem(heights), outlets, grid=grid, **options)


def worst(errors):
    return errors[np.argmax(np.abs(errors))]


def steady_states():
    table = Table(
        "Steady-state stream-power landscapes",
        f"{SHAPE[0]}² cells of 30 m, on which slope is exactly ks × A^−θ. The largest basin is measured "
        "with the defaults, except that the reference concavity is the true θ. Each figure is the "
        f"worst of {len(SEEDS)} landscapes at each of θ = {', '.join(map(str, CONCAVITIES))}. Noise is "
        "added before rounding. Target: concavity within 0.03, and mean ksn within 5%.",
        [
            "Slope at 1 km²",
            "Elevations",
            "Error in concavity",
            "Error in mean ksn",
            "Widest margin",
        ],
    )
    kinds = {None: "Exact", 0: "Whole metres", 1: "Whole metres, with 1 m of noise"}
    for slope, noise in ((0.05, None), (0.05, 0), (0.01, 0), (0.003, 0), (0.05, 1), (0.01, 1)):
        found = []
        for concavity in CONCAVITIES:
            for seed in SEEDS:
                heights, steepness = landscape(concavity, slope, seed, noise)
                own = measure(heights, reference_concavity=concavity).basins[0].measures
                found.append(
                    (own["concavity"] - concavity, own["ksn"] / steepness - 1, own["concav_err"])
                )
        theta, ksn, margin = np.transpose(found)
        cells = f"{worst(theta):+.3f}", f"{worst(ksn):+.1%}", margin.max()
        has_concavity = abs(worst(theta)) <= 0.03
        met = has_concavity and abs(worst(ksn)) <= 0.05
        is_known = (slope, noise) == (0.01, 1) and has_concavity and abs(worst(ksn)) <= 0.1
        reason = NOISE_MISS if is_known else None
        table.add(slope, kinds[noise], *cells, met=met, known_miss=reason)
    return table


def steps():
    table = Table(
        "Steps of whole metres",
        "The same landscapes at θ = 0.45, rounded. The true ksn is the same everywhere, and each "
        "figure is a multiple of it. The control is ksn from each cell to the next, on the DEM as it "
        "is. Target: no point and no link is twice as steep as it should be, while the control is.",
        [
            "Slope at 1 km²",
            "Points, 5% to 95%",
            "Steepest point",
            "Steepest link",
            "Steepest link, by its slope",
            "Control, steepest",
        ],
    )
    for slope in (0.05, 0.01, 0.003):
        points, links, slopes, control = [], [], [], []
        for seed in SEEDS:
            heights, steepness = landscape(0.45, slope, seed, 0)
            found = measure(heights)
            own = found.profiles
            up = np.flatnonzero(own.below >= 0)
            run, fall = (v[up] - v[own.below[up]] for v in (own.distance, own.elevation))
            true_fall = steepness * run * own.area[up] ** -0.45
            true_drop = np.bincount(own.link[up], true_fall, len(found.network))
            points += [own.ksn / steepness]
            links += [own.link_ksn / steepness]
            slopes += [own.link_drop[true_drop > 0] / true_drop[true_drop > 0]]
            control += [fall / true_fall]
        low, high = np.nanpercentile(np.concatenate(points), [5, 95])
        most = [np.nanmax(np.concatenate(v)) for v in (points, links, slopes, control)]
        cells = (f"{value:.2f}" for value in most)
        table.add(slope, f"{low:.2f} to {high:.2f}", *cells, met=max(most[:3]) < 2 < most[3])
    return table


def margins():
    table = Table(
        "The margin of a concavity",
        "The same landscapes, with a slope of 0.05 at 1 km², are split into sub-basins. Some have 2 m "
        "of noise. Others have no one steepness: in squares of 1.5 km it is either that or three times "
        "as much, which a fit mistakes for concavity. The margin was chosen on other seeds. Target: "
        "nine in ten of the concavities that are given lie within their margin of the true θ.",
        [
            "Landscape",
            "Sub-basins",
            "Median stream cells",
            "Given",
            "Median error",
            "Median margin",
            "Within the margin",
        ],
    )

    def patchy(concavity, seed):
        squares = np.random.default_rng(seed).choice([1, 3], (6, 6))
        steepness = 0.05 * 1e6**concavity * np.kron(squares, np.ones((50, 50)))
        return np.rint(steady_state(SHAPE, concavity, steepness, seed))

    def noisy(concavity, seed):
        return landscape(concavity, 0.05, seed, 2)[0]

    for title, make in (("Noisy", noisy), ("Patchy", patchy)):
        dems = [(theta, make(theta, seed)) for theta in CONCAVITIES for seed in SEEDS]
        for count in (1, 10, 30):
            fits, sizes = [], []
            for concavity, heights in dems:
                found = measure(heights, subbasins=count)
                sizes += list(np.bincount(found.profiles.basin, minlength=len(found.basins)))
                measures = (basin.measures for basin in found.basins)
                fits += [(abs(m["concavity"] - concavity), m["concav_err"]) for m in measures]
            error, margin = np.array([fit for fit in fits if not np.isnan(fit[0])]).T
            covered = np.mean(error <= margin)
            cells = count, int(np.median(sizes)), f"{error.size} of {len(sizes)}"
            typical = np.median(error), np.median(margin)
            reason = MARGIN_MISS if (title, count) == ("Patchy", 10) and covered >= 0.8 else None
            table.add(
                title, *cells, *typical, f"{covered:.0%}", met=covered >= 0.9, known_miss=reason
            )
    return table


def peer_streams(heights, grid, found, same_directions):
    """TopoToolbox's streams in our basin, its DEM, and its flow accumulation."""
    dem = topotoolbox.GridObject()
    dem.z, dem.cellsize = np.asfortranarray(heights), float(grid.dx)
    flow, basin = topotoolbox.FlowObject(dem), found.basins[0]
    if same_directions:
        code = found.direction.ravel(order="F")
        source = np.flatnonzero((code > 0) & (code <= 8))
        upstream_first = np.argsort(core.accumulate(found.direction).ravel(order="F")[source])
        flow.source = source[upstream_first]
        flow.target = flow.source + (ROW_STEP + COLUMN_STEP * len(heights))[code[flow.source]]
    accumulation = flow.flow_accumulation()
    inside = np.zeros(heights.shape, bool, order="F")
    inside[basin.window] = basin.inside
    streams = topotoolbox.StreamObject(flow, threshold=found.threshold + 1)
    return streams.subgraph(streams.ezgetnal(inside)), dem, accumulation


def real_basins():
    """Big Tujunga above its outlet, and the largest basins of two DEMs that nothing was tuned on."""
    with rasterio.open(dem_path("bigtujunga.tif")) as source:
        outlet = source.index(*TUJUNGA_OUTLET)
    for title, name, folder, outlets in (
        ("Big Tujunga", "bigtujunga.tif", "dems", [outlet]),
        ("Gabilan", "gabilan.tif", "terrains", None),
        ("Gullied mountain", "gullied_mountain.tif", "terrains", None),
    ):
        heights, grid = read_dem(name, folder)
        yield title, heights, grid, measure(heights, outlets, grid)


def beside_topotoolbox():
    chi_table = Table(
        "χ beside TopoToolbox's",
        "TopoToolbox is given our flow directions and threshold, and finds the drainage areas, streams "
        "and χ itself, in single precision. Target: the same cells, and χ within 0.001% of its range.",
        ["DEM", "Our points", "Its points", "Greatest difference, over the range"],
    )
    ksn_table = Table(
        "ksn beside TopoToolbox's",
        "Over the streams of the same basin, at θ = 0.45. Its ksn is from each cell to the next. Target: "
        "our median is within 10% of its.",
        ["DEM", "TopoToolbox's ksn", "Our median", "Its median", "Ratio", "Ratio of the means"],
    )
    for title, heights, grid, found in real_basins():
        own, at = found.profiles, tuple(found.profiles.cells.T)
        streams, dem, accumulation = peer_streams(heights, grid, found, same_directions=True)
        place = np.full(heights.shape, -1)
        place[streams.node_indices] = np.arange(streams.stream.size)
        chi = streams.chitransform(accumulation, a0=1, mn=0.45)[place[at]]
        error = np.abs(chi - own.chi).max() / own.chi.max()
        same = streams.stream.size == own.chi.size and place[at].min() >= 0
        cells = f"{own.chi.size:,}", f"{streams.stream.size:,}", f"{error:.0e}"
        chi_table.add(title, *cells, met=same and error < 1e-5)

        plain, imposed = (
            streams.ksn(dem, accumulation, impose=i)[place[at]] for i in (False, True)
        )
        its_own, *grids = peer_streams(heights, grid, found, same_directions=False)
        by_link = np.bincount(own.link, imposed) / np.bincount(own.link)
        for kind, theirs, reason in (
            ("With its defaults and its own flow directions", its_own.ksn(*grids), None),
            ("On our flow directions", plain, CELL_MISS),
            ("Likewise, with minima imposed", imposed, CELL_MISS),
            ("That, as the mean of each link", by_link[own.link], None),
        ):
            ours, peers = np.nanmedian(own.ksn), np.median(theirs)
            means = np.nanmean(own.ksn) / theirs.mean()
            cells = f"{ours:.3g}", f"{peers:.3g}", ours / peers, means
            reason = reason if title == "Big Tujunga" and abs(means - 1) <= 0.05 else None
            ksn_table.add(title, kind, *cells, met=abs(ours / peers - 1) <= 0.1, known_miss=reason)
    return chi_table, ksn_table
