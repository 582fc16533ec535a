"""What is done to a sheet or a masked array either works as in NumPy, or is refused."""

import numpy as np
import pytest

from fractal_terrain import core

VALUES = np.arange(11 * 7, dtype=np.float32).reshape(11, 7)


@pytest.fixture
def tiles(tmp_path):
    with core.Tiles(tmp_path, rows=4) as tiles:
        yield tiles


@pytest.mark.parametrize(
    "key",
    [
        *np.s_[0:5, :, -3:, 4, 8:1:-2, 9:40, 3:3],
        *(np.s_[2:9, 1:4], np.s_[:, -1], np.s_[3, 4], np.s_[5, ::-1]),
    ],
)
def test_assignment_is_numpys(tiles, key):
    sheet, expected = core.load_sheet(VALUES, tiles), VALUES.copy()
    for values in (7, -VALUES[key]):
        sheet[key] = expected[key] = values
        np.testing.assert_array_equal(sheet[:], expected)


def test_arithmetic_in_place_makes_a_new_sheet(tiles):
    sheet = original = core.load_sheet(VALUES, tiles)
    sheet += 1
    sheet *= original
    np.testing.assert_array_equal(sheet[:], (VALUES + 1) * VALUES)
    np.testing.assert_array_equal(original[:], VALUES)


@pytest.mark.parametrize(
    "misuse",
    [
        lambda sheet: np.add(sheet, 1, out=sheet),
        lambda sheet: np.add(VALUES, 1, out=sheet),
        lambda sheet: (sheet + 1).__setitem__(np.s_[0:5], 7),
        lambda sheet: sheet.__setitem__(sheet > 3, 7),
        lambda sheet: sheet.__setitem__(np.s_[0:5], VALUES[:4]),
        lambda sheet: sheet.__setitem__(np.s_[:], np.ma.masked_less(VALUES, 3)),
        lambda sheet: sheet + np.ma.masked_less(VALUES, 3),
        lambda sheet: sheet @ np.ones((7, 7)),
        lambda sheet: divmod(sheet, 2),
        lambda sheet: sheet[sheet],
        lambda sheet: bool(sheet < 0),
    ],
)
def test_what_cannot_work_is_refused_and_changes_nothing(tiles, misuse):
    sheet = core.load_sheet(VALUES, tiles)
    with pytest.raises((TypeError, ValueError)):
        misuse(sheet)
    np.testing.assert_array_equal(sheet[:], VALUES)


@pytest.mark.parametrize("dtype", [np.int8, np.uint8, np.int32])
def test_a_masked_direction_is_nodata(dtype):
    direction = np.ma.array([[5, 5, 5, 5, 0]], dtype, mask=[[0, 0, 1, 0, 0]])
    assert core.accumulate(direction).tolist() == [[1, 2, 0, 1, 2]]
    assert core.strahler_orders(direction).tolist() == [[1, 1, 0, 1, 1]]


def test_a_masked_weight_is_unknown_downstream(tiles):
    direction = np.array([[5, 5, 0]] * 2)
    weights = np.ma.masked_equal([[1, -9999, 1], [1, 2, 3]], -9999)
    for given in (direction, core.load_sheet(direction, tiles)):
        totals = core.accumulate(given, weights)[:]
        np.testing.assert_array_equal(totals, [[1, np.nan, np.nan], [1, 3, 6]])
        with pytest.raises(core.InputError, match="shape"):
            core.accumulate(given, np.ones((3, 2)))


def test_masked_numbers_are_left_out_of_fits():
    x, y = [1, 2, 4, 8], np.ma.masked_equal([3, 12, 48, 9999], 9999)
    assert core.fit_power_law(x, y).slope == pytest.approx(2)
    with pytest.raises(core.InputError, match="area"):
        core.measure_lake_laws(y, x)
