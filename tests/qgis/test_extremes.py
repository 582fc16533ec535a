"""An extreme number gives a finite result, or a sentence that names its parameter.

FRACTAL_TERRAIN_FULL_SWEEP=1 tries more magnitudes and draws the reports, which takes half an hour.
"""

import os

import numpy as np
import pytest
from extremes import extreme_values, tiny_calls, try_extreme
from gis import read_raster, run
from qgis.core import QgsProcessingException

FULL = bool(os.environ.get("FRACTAL_TERRAIN_FULL_SWEEP"))
MAGNITUDES = (1e300, -1e300, 1e-300)
if FULL:
    MAGNITUDES += (-1e-300, 1e30, -1e30, 1e-30, 1e15, 1e-15, 2**31 - 1)

# The framework reads these alike for all, so the quick sweep tries them on one of each kind.
SHARED, TRIED_ON = ("EXTENT", "BAND", "SEED"), ("floodlakes", "levysurface")

# Long enough to compile the kernels. Only counts of storms rightly run until they are cancelled.
PATIENCE, PATIENCE_WITH_STORMS = 300, 5


@pytest.fixture(scope="module")
def calls(tmp_path_factory):
    return tiny_calls(tmp_path_factory.mktemp("inputs"))


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_every_number_of_every_algorithm(calls, tmp_path):
    faults = []
    for algorithm, call in calls:
        name, value = next(iter(call.items()))
        ordinary = try_extreme(
            algorithm, call, name, value, tmp_path, reports=FULL, seconds=PATIENCE
        )
        assert ordinary == ("done", ""), algorithm
        for name, value in extreme_values(algorithm, MAGNITUDES):
            if name in SHARED and algorithm not in TRIED_ON and not FULL:
                continue
            endless = name in ("STORMS", "STORMS_PER_CELL")
            seconds = PATIENCE_WITH_STORMS if endless else PATIENCE
            outcome, fault = try_extreme(
                algorithm, call, name, value, tmp_path, reports=FULL, seconds=seconds
            )
            if outcome == "cancelled" and not endless:
                fault = "it had to be cancelled"
            if fault:
                faults.append(f"{algorithm} {name}={value}: {fault}")
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize(
    ("algorithm", "name", "extreme", "ordinary", "result"),
    [
        ("variogram", "MAX_LAG", 1e300, 1e5, "DIMENSION"),
        ("variogram", "MIN_LAG", 1e-300, 0, "DIMENSION"),
        ("powerspectrum", "MAX_WAVELENGTH", 1e300, 1e5, "BETA"),
        ("powerspectrum", "VERTICAL_STEP", 1e-300, 0, "QUANTISATION_WAVELENGTH"),
        ("floodlakes", "MIN_DEPTH", 1e-300, 0, "LAKE_COUNT"),
        ("nestedlakes", "RUNOFF", 1e300, 1e5, "STORED_VOLUME"),
        ("nulltest", "VERTICAL_STEP", 1e-300, 0, "USED_H"),
        ("precipiton", "CAPACITY", 1e300, 1e5, "EXPORTED_VOLUME"),
    ],
)
def test_a_limit_may_have_any_magnitude(calls, algorithm, name, extreme, ordinary, result):
    call = {**next(call for each, call in calls if each == algorithm), "SEED": 1}
    found, expected = (run(algorithm, **{**call, name: v})[result] for v in (extreme, ordinary))
    assert expected is not None
    assert found == pytest.approx(expected, rel=1e-12)


def test_a_refusal_by_the_core_names_the_unusual_values(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"too small to store.*RELIEF = 1e-30"):
        run(
            "fbmsurface",
            COLUMNS=8,
            ROWS=8,
            RELIEF=1e-30,
            RELIEF_LAG=1e30,
            OUTPUT=tmp_path / "z.tif",
        )


@pytest.mark.parametrize("algorithm", ["fbmsurface", "levysurface", "multifractalsurface"])
def test_surfaces_are_alike_on_cells_of_nanometres_and_of_thousands_of_kilometres(
    algorithm, tmp_path
):
    def surface(cell):
        sizes = {"CELL_SIZE": cell, "RELIEF": cell, "RELIEF_LAG": 4 * cell}
        made = run(algorithm, COLUMNS=16, ROWS=16, SEED=1, OUTPUT=tmp_path / "z.tif", **sizes)
        return read_raster(made["OUTPUT"]) / cell

    for cell in (1e-9, 5e6):
        np.testing.assert_allclose(surface(cell), surface(1), atol=1e-4)
