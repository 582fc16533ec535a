import numpy as np
import pytest

from fractal_terrain.core import Grid, InputError, fbm_generator, fbm_surface, variogram


def expected_squared_difference(field, row, column):
    """E[ΔZ²] summed from the generator's own modes: no sampling noise hides an error."""
    torus_rows, torus_columns = field.torus
    ky, kx = np.arange(torus_rows), np.arange(torus_columns // 2 + 1)[:, None]
    variance = 2 * field.amplitude[:, np.minimum(ky, torus_rows - ky)].astype(float) ** 2
    variance[1 : (torus_columns + 1) // 2] *= 2
    phase = 2 * np.pi * (kx * column / torus_columns + ky * row / torus_rows)
    return np.sum(2 * variance * (1 - np.cos(phase))) + np.sum((field.tilt.T @ [column, row]) ** 2)


@pytest.mark.parametrize("hurst", [0.02, 0.1, 0.5, 0.75, 0.76, 0.9, 0.98])
@pytest.mark.parametrize("grid", [Grid(), Grid(2, 3), Grid(5, 1)])
def test_the_covariance_is_that_of_fbm(hurst, grid):
    exact, spectral = (
        fbm_generator((31, 44), hurst, grid=grid, relief=3, lag=7, method=method)
        for method in ("exact", "spectral")
    )
    for row, column in ((0, 1), (1, 0), (1, 1), (5, -3), (0, 22), (15, 0), (30, 43)):
        truth = 9 * (np.hypot(row * grid.dy, column * grid.dx) / 7) ** (2 * hurst)
        assert expected_squared_difference(exact, row, column) == pytest.approx(truth, rel=1e-5)
        if row < 30:
            assert expected_squared_difference(spectral, row, column) == pytest.approx(
                truth, rel=0.01
            )


@pytest.mark.parametrize("method", ["exact", "spectral", "faults"])
@pytest.mark.parametrize("hurst", [0.2, 0.5, 0.8])
def test_an_ensemble_gives_back_h_and_the_relief(method, hurst):
    draw = fbm_generator((48, 40), hurst, relief=5, lag=4, method=method, faults=200)
    curves = [variogram(draw(seed), max_lag=16) for seed in range(400)]
    mean = np.mean([curve.variance for curve in curves], axis=0)
    slope, level = np.polyfit(np.log(curves[0].distance / 4), np.log(mean), 1)
    assert slope / 2 == pytest.approx(hurst, abs=0.02)
    assert np.exp(level / 2) == pytest.approx(5, rel=0.05)


@pytest.mark.parametrize("shape", [(33, 47), (32, 48)])
def test_a_periodic_surface_has_no_seam(shape):
    draw = fbm_generator(shape, 0.5, method="spectral", periodic=True)
    surfaces = np.array([draw(seed) for seed in range(100)])
    for seam in (surfaces[:, 0] - surfaces[:, -1], surfaces[:, :, 0] - surfaces[:, :, -1]):
        assert np.mean(seam**2) == pytest.approx(1, rel=0.1)


@pytest.mark.parametrize("method", ["exact", "spectral", "faults"])
def test_a_seed_gives_one_surface_on_any_number_of_threads(monkeypatch, method):
    def make(threads, seed):
        monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", threads)
        return fbm_surface((600, 500), 0.6, method=method, faults=150, seed=seed)

    assert np.array_equal(make("1", 5), make("4", 5))
    assert not np.array_equal(make("1", 5), make("1", 6))


@pytest.mark.parametrize("method", ["exact", "spectral", "faults"])
@pytest.mark.parametrize("shape", [(1, 1), (1, 50), (37, 2)])
def test_any_grid_size(method, shape):
    surface = fbm_surface(shape, 0.8, method=method, seed=0)
    assert surface.shape == shape
    assert np.isfinite(surface).all()


@pytest.mark.parametrize("hurst", [0, 1, -0.5, float("nan")])
def test_h_must_lie_between_zero_and_one(hurst):
    with pytest.raises(InputError, match="between 0 and 1"):
        fbm_surface((8, 8), hurst)
