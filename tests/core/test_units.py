"""No exponent, ratio, count or p-value may depend on the unit of length.

Each measure is taken on cells of unit width, and again on the same array with other cell sizes.
The shapes are chosen so that lags, boxes and slopes tie exactly, where rounding could decide.
"""

import functools

import numpy as np
import pytest

from fractal_terrain import core
from fractal_terrain.core import Grid

# The smallest cells here are no degrees.
pytestmark = pytest.mark.filterwarnings("ignore:Cells of .* look like degrees")

FACTORS = (1e-6, 0.0254, 0.1, 0.3048, 0.7, 30.0, 92.6, 1e4 / 3, 1e4)
CELL_SHAPES = {"square": (1.0, 1.0), "1 by 3": (1.0, 3.0), "4 by 3": (4.0, 3.0)}

# Double precision, less what sums and fits lose; and the same where a method works in float32.
DOUBLE, SINGLE = 1e-7, 1e-4


@functools.cache
def terrain(rows=128, columns=128):
    return core.fbm_surface((rows, columns), 0.6, relief=4, seed=1).astype(float)


def slopes(*laws):
    return [law.slope for law in laws]


def of_network(network):
    found = core.measure_network(network)
    return {
        "links": [found.links, found.sources, found.max_order],
        "Horton": found.horton.ratios(),
        "dimensions": list(found.dimensions.values()),
        "laws": slopes(found.hack, found.total_length_law),
        "shapes": [found.melton_ratio, found.link_lengths.shape, found.link_lengths.ks_distance],
        "main stream": network.on_main_stream,
        "codes": np.concatenate(core.encode_network(network, seed=1)),
        "link types": np.unique(network.link_type, return_counts=True)[1],
    }


def spectrum(ground):
    found = {}
    # At 128 cells the default range is just wide enough; at 100, waves lie on the edges of bins.
    for side in (128, 100):
        for along in ("both", "rows", "columns"):
            one = core.power_spectrum(ground.dem(side, side), grid=ground.grid, along=along)
            found[side, along] = [one.beta, one.fit.r_squared, *one.modes, *one.fit.used]
    return found


def pooled_spectrum(ground):
    dx, dy = ground.grid.mean_spacing()
    grids = Grid(dx, dy), Grid(1.01 * dx, dy), Grid(3 * dx, 3 * dy)
    pooled = core.pool_spectra([core.power_spectrum(ground.dem(), grid=grid) for grid in grids])
    return {"β": pooled.beta, "modes": pooled.modes}


def variogram(ground):
    # Lags of 10 cells, and on the diagonals of √10, lie on the edges of bins.
    lags = {"min_lag": ground.unit, "max_lag": 100 * ground.unit}
    found = {}
    for name, options in {"default": {}, "edges": lags, "detrended": {"detrend": True}}.items():
        one = core.measure_roughness(
            ground.dem(), grid=ground.grid, directions=4, simulations=0, **options
        )
        found[name] = slopes(one.fit, one.short_range, one.long_range, *one.by_azimuth.values())
        found[name, "pairs"] = np.concatenate([v.pairs for v in one.variogram.by_azimuth.values()])
        found[name, "break"] = one.break_lag / ground.unit
    return found


def variogram_interval(ground):
    # The diagonal is a whole number of square cells, which decides the size of the simulation.
    found = core.measure_roughness(ground.dem(22, 29), grid=ground.grid, simulations=40, seed=1)
    return {"interval": found.dimension_interval, "p": found.straightness_p}


def moments(ground):
    dem = core.multifractal_surface((64, 64), 0.6, alpha=1.8, c1=0.15, seed=1).astype(float)
    found = core.measure_multifractality(dem * ground.z_unit, grid=ground.grid)
    return {
        "exponents": [found.alpha, found.c1, found.hurst, *found.double_trace, found.fbm_limit],
        "K(q)": found.moment_scaling,
        "ξ(q)": found.structure_scaling,
        "residuals": list(found.residuals.values()),
        "scales": [found.sampling_order, found.outer_scale / ground.unit],
    }


def local_dimension(ground):
    found = core.local_roughness(ground.dem(40, 40), grid=ground.grid, window=17)
    return {"map": found.dimension, "summary": [found.mean_dimension, found.scatter]}


def boxes(ground):
    dem, grid = ground.dem(256, 256), ground.grid
    ring = core.fractal_basin(core.regular_polygon(4, 8), iterations=2) * grid.mean_spacing()
    limits = {"min_size": 4 * ground.unit, "max_size": 64 * ground.unit}
    counts = {
        "set": core.box_count(dem > np.median(dem), grid=grid),
        "square": core.box_count(np.ones((104, 104)), grid=grid, outline=True),
        "contour": core.box_count(dem, grid=grid, threshold=dem.mean(), outline=True, **limits),
        "line": core.box_count_shapes(lines=[ring]),
        "polygon": core.box_count_shapes(polygons=[[ring]]),
    }
    return {name: [c.dimension, c.plain_dimension, *c.plain.y] for name, c in counts.items()}


def lake_laws(ground):
    drainage = core.extract_drainage(ground.dem(), grid=ground.grid, threshold=5)
    area, perimeter = drainage.lakes.area, drainage.lakes.perimeter
    # The larger of these are exactly the least multiple of the smaller that gives a law.
    narrow = np.isin(drainage.lakes.cells, (2, 3))
    found = {}
    for name, kept in {"all": area > 0, "narrow": narrow}.items():
        laws = core.measure_lake_laws(area[kept], perimeter[kept], drainage.in_degree[kept])
        found[name] = [
            *slopes(laws.korcak, laws.shoreline, laws.large_shoreline, laws.in_degree),
            *laws.shoreline.interval,
            *(laws.pareto.b, laws.pareto.count, laws.pareto.ks_distance),
        ]
    return found


def drainage_network(ground):
    network = core.extract_drainage(ground.dem(), grid=ground.grid, threshold=10).network
    topology = core.measure_topology(network, seed=1)
    tests = topology.string_test, topology.succession, topology.link_types
    return {"Mark–Goodchild": [test.p_value for test in tests], **of_network(network)}


def rounded_drainage(ground):
    """Whole metres give equal slopes in different directions. The Z factor carries their unit."""
    dem, options = terrain().round(), {"grid": ground.grid, "z_factor": ground.z_unit}
    found = core.extract_drainage(dem, threshold=10, **options)
    return {
        "direction": found.direction,
        "catchments": core.nest_depressions(dem, **options).catchment / ground.unit**2,
        "β": core.power_spectrum(dem, **options).beta,
        **of_network(found.network),
    }


def mapped_network(ground):
    drawn = core.grow_network((24, 24), seed=1).network
    drawn_links = np.flatnonzero(np.diff(drawn.start) > 1)
    lines = [drawn.line(link) * ground.grid.mean_spacing() for link in drawn_links]
    mapped = core.build_network(lines, up_area=drawn.up_area[drawn_links] * ground.unit**2)
    return {"repairs": sum(mapped.repairs.values()), **of_network(mapped.network)}


def null_test(ground):
    found = {}
    for model in ("fbm", "surrogate"):
        one = core.null_test(
            ground.dem(48, 48), grid=ground.grid, model=model, realisations=4, threshold=5, seed=1
        )
        found[model] = [one.model.hurst, one.p_value, one.fit_p, *one.observed, *one.p_values]
        found[model, "twins"] = one.twins
    return found


def landscape_test(ground):
    options = {"twins": 8, "coarser": False, "seed": 1}
    found = core.landscape_test(ground.dem(96, 128), grid=ground.grid, **options)
    return {
        "answers": [found.fbm_p, found.asymmetry_p, found.grading_excess, found.graded],
        "exponents": [found.brownian.hurst, found.grading.theta, found.grading.gentle_excess],
        "scores": found.asymmetry.scores,
    }


def watersheds(ground):
    found = core.delineate_watersheds(
        ground.dem(64, 64) + 3 * ground.z_unit * np.abs(np.arange(64) - 32),
        [(row, column) for row in (2, 30, 61) for column in (10, 32, 50)],
        grid=ground.grid,
        threshold=10,
        order=2,
        snap_distance=5 * ground.unit,
        min_lake_area=30 * ground.unit**2,
    )
    ratios = ["form", "elongation", "circular", "gravelius", "hypso_int", "sinuosity", "rb", "rl"]
    ratios += ["ra", "f_over_d2", "hack", "network_d", "lake_share", "fractal_d", "edge_share"]
    return {
        "outlets": [basin.outlet for basin in found.basins],
        "longest paths": np.concatenate([basin.path for basin in found.basins]),
        **{name: [basin.measures[name] for basin in found.basins] for name in ratios},
    }


def nested_lakes(ground):
    nested = core.nest_depressions(ground.dem(), grid=ground.grid)
    curves = core.runoff_curves(nested, np.array([0.01, 0.3, 5]) * ground.z_unit)
    return {
        "tree": [nested.parent, nested.spills_to, nested.cells],
        "laws": [curves.lake_count, curves.korcak_b, curves.r_squared, curves.likelihood_b],
        "shares": [curves.wet_area / nested.total_area, curves.stored_volume / nested.capacity],
    }


def grown_network(ground):
    return of_network(core.grow_network((40, 40), grid=ground.grid, bias=0.5, seed=1).network)


def invaded_network(ground):
    found = {}
    for bond in ("height", "rise", "step"):
        one = core.delineate_streams(ground.dem(48, 48), grid=ground.grid, bond=bond, threshold=5)
        found.update({(bond, name): value for name, value in of_network(one.network).items()})
    outlets = [(row, column) for row in range(4, 48, 8) for column in range(4, 48, 8)]
    snapped = core.delineate_streams(
        ground.dem(48, 48),
        grid=ground.grid,
        threshold=20,
        outlets=outlets,
        snap_distance=50 * ground.unit,
    )
    found["snapped"] = snapped.streams
    return found


def skeletons(ground):
    mask = terrain(64, 64) > np.quantile(terrain(64, 64), 0.3)
    found = {}
    for method in ("lantuejoul", "medial", "thinning"):
        network = core.skeleton_network(mask, grid=ground.grid, method=method).network
        found.update({(method, name): value for name, value in of_network(network).items()})
    return found


class Ground:
    def __init__(self, cell_shape, unit, z_unit):
        self.unit, self.z_unit = unit, z_unit
        self.grid = Grid(cell_shape[0] * unit, cell_shape[1] * unit)

    def dem(self, *shape):
        return terrain(*shape) * self.z_unit


TOLERANCES = {
    spectrum: DOUBLE,
    pooled_spectrum: DOUBLE,
    variogram: DOUBLE,
    variogram_interval: SINGLE,
    moments: SINGLE,
    local_dimension: SINGLE,
    boxes: DOUBLE,
    lake_laws: DOUBLE,
    drainage_network: DOUBLE,
    rounded_drainage: DOUBLE,
    mapped_network: DOUBLE,
    null_test: SINGLE,
    landscape_test: SINGLE,
    watersheds: DOUBLE,
    nested_lakes: DOUBLE,
    grown_network: DOUBLE,
    invaded_network: DOUBLE,
    skeletons: DOUBLE,
}


@pytest.mark.parametrize("cells", CELL_SHAPES)
@pytest.mark.parametrize("measure", TOLERANCES, ids=lambda measure: measure.__name__)
def test_no_result_depends_on_the_unit_of_length(measure, cells):
    expected, tolerance = measure(Ground(CELL_SHAPES[cells], 1.0, 1.0)), TOLERANCES[measure]
    for name, values in expected.items():
        assert np.isfinite(np.asarray(values, float)).any(), name
    for index, factor in enumerate(FACTORS):
        # By turns, the elevations change their unit too. Both ways are tried at the extremes.
        both = factor in (FACTORS[0], FACTORS[-1])
        for z_unit in (1.0, factor) if both else (factor if index % 2 else 1.0,):
            found = measure(Ground(CELL_SHAPES[cells], factor, z_unit))
            for name, values in expected.items():
                np.testing.assert_allclose(
                    np.asarray(found[name], float),
                    np.asarray(values, float),
                    rtol=tolerance,
                    atol=tolerance,
                    err_msg=f"{name}, with cells × {factor} and elevations × {z_unit}",
                )
