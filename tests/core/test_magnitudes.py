"""The library refuses what would overflow, and takes any magnitude for a limit."""

import numpy as np
import pytest

from fractal_terrain import core
from fractal_terrain.core import Anisotropy, Grid, InputError

# The smallest cells here are no degrees.
pytestmark = pytest.mark.filterwarnings("ignore:Cells of .* look like degrees")

DEM = np.random.default_rng(1).normal(size=(40, 40)).cumsum(axis=0).cumsum(axis=1)


@pytest.mark.parametrize("value", [1e300, 1e-300])
def test_sizes_and_factors_have_a_range(value):
    with pytest.raises(InputError, match="cell size must be from 1e-30 to 1e"):
        Grid(1, np.array([1, value]))
    for measure in (
        core.variogram,
        core.power_spectrum,
        core.local_roughness,
        core.flood_lakes,
        core.nest_depressions,
        core.delineate_watersheds,
        core.erode,
    ):
        with pytest.raises(InputError, match="z_factor must be from"):
            measure(DEM, z_factor=value)
    with pytest.raises(InputError, match="generator G"):
        Anisotropy(((value, 0), (0, 1)))


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(("relief", "lag"), [(1e30, 1e-30), (1e-30, 1e30)])
@pytest.mark.parametrize(
    ("make", "options"),
    [
        (core.fbm_surface, {}),
        (core.fbm_surface, {"method": "faults"}),
        (core.levy_surface, {"alpha": 1.8}),
        (core.multifractal_surface, {"alpha": 1.8, "c1": 0.1}),
    ],
)
def test_a_surface_beyond_float32_is_refused(make, options, relief, lag):
    with pytest.raises(InputError, match="too large or too small to store"):
        make((8, 8), 0.7, relief=relief, lag=lag, seed=1, **options)


def test_a_map_of_relief_beyond_float32_is_refused():
    with pytest.raises(InputError, match="too large to store"):
        core.local_roughness(DEM * 1e10, z_factor=1e30)


def test_a_huge_bias_keeps_the_order_of_the_bonds():
    strong, huge = (core.grow_network((16, 16), bias=bias, seed=1).order for bias in (20, 1e300))
    assert np.array_equal(strong, huge)
