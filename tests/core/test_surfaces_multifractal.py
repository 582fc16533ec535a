import math
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy import stats
from scipy.linalg import expm

from fractal_terrain.core import Cancelled, Grid, InputError, Progress, fbm_generator, fbm_surface
from fractal_terrain.core.surfaces import stable
from fractal_terrain.core.surfaces.anisotropy import ANISOTROPY_PRESETS, Anisotropy, ScaleFunction
from fractal_terrain.core.surfaces.cascade import discrete_cascade
from fractal_terrain.core.surfaces.levy import levy_surface
from fractal_terrain.core.surfaces.multifractal import multifractal_generator, multifractal_surface
from fractal_terrain.core.surfaces.spectral import mean_square
from fractal_terrain.core.universal import moment_scaling

TYPICAL = {"alpha": 1.8, "c1": 0.12}
GENERATORS = (
    ((1.2, 0), (0, 0.8)),
    ((0.8, -0.05), (0.05, 1.2)),
    ((0.5, -1.5), (1.5, 1.5)),
    ((1, 4), (0, 1)),  # no circle is a valid unit ball
    ((-0.5, -2), (2, 2)),
    ((0.1, 0), (0, 1.9)),
)


def box_moment(flux, size, q):
    boxes = flux.astype(float).reshape(len(flux) // size, size, -1, size)
    return np.mean(boxes.mean(axis=(1, 3)) ** q)


def step(heights, down, across):
    rows, columns = heights.shape
    return heights[down:, across:].astype(float) - heights[: rows - down, : columns - across]


@pytest.mark.parametrize("alpha", [0.4, 0.9, 1, 1.2, 1.8, 2])
def test_skewed_noise_has_its_laplace_transform(alpha):
    rng, shape = np.random.default_rng(0), (400_000,)
    if alpha < 1:
        noise = -np.exp(stable.skewed_noise_log(rng, shape, alpha))
    else:
        noise = stable.skewed_noise(rng, shape, alpha, np.float32).astype(float)
    for q in (0.3, 0.8):
        exact = q * math.log(q) if alpha == 1 else q**alpha / (alpha - 1)
        assert math.log(np.mean(np.exp(q * noise))) == pytest.approx(exact, abs=0.01)


@pytest.mark.parametrize(("alpha", "law"), [(1, stats.cauchy()), (2, stats.norm(0, 2**0.5))])
def test_symmetric_noise_has_the_known_laws(alpha, law):
    noise = stable.symmetric_noise(np.random.default_rng(0), (50_000,), alpha)
    assert stats.kstest(noise, law.cdf).pvalue > 0.001


@pytest.mark.parametrize("alpha", [0.5, 1, 1.2, 1.8, 2])
def test_the_flux_has_a_mean_of_one_and_the_moments_of_equation_8(alpha):
    draw = multifractal_generator((64, 64), 0.7, alpha=alpha, c1=0.1, periodic=True)
    fluxes = np.vstack([draw.with_flux(seed)[1] for seed in range(400)])
    assert fluxes.mean() == pytest.approx(1, abs=0.1)
    for q in (0.5, 1.5, 2):
        measured = math.log(box_moment(fluxes, 2, q) / box_moment(fluxes, 8, q), 4)
        assert measured == pytest.approx(moment_scaling(q, alpha, 0.1), abs=0.02)


def test_the_flux_is_continuous_across_alpha_1():
    def flux(alpha):
        return multifractal_generator((32, 32), 0.7, alpha=alpha, c1=0.1).with_flux(3)[1]

    for near in (0.9999, 1.0001):
        np.testing.assert_allclose(flux(near), flux(1), rtol=0.02, atol=1e-4)


@pytest.mark.parametrize("alpha", [0.001, 0.1, 0.5, 1, 1.5, 2])
@pytest.mark.parametrize("c1", [0, 1e-6, 0.3, 1])
def test_a_surface_is_finite_and_has_the_relief_asked_for(alpha, c1):
    draw = multifractal_generator(
        (40, 50), 0.6, alpha=alpha, c1=c1, grid=Grid(10, 20), relief=7, lag=40
    )
    heights, flux = draw.with_flux(2**64 - 1)
    assert heights.dtype == flux.dtype == np.float32
    assert np.isfinite(flux).all()
    squares = np.mean(step(heights, 2, 0) ** 2), np.mean(step(heights, 0, 4) ** 2)
    assert math.sqrt(np.mean(squares)) == pytest.approx(7, rel=1e-4)


@pytest.mark.parametrize("alpha", [0.7, 1, 1.5, 2])
@pytest.mark.parametrize("hurst", [0.3, 0.7])
def test_levy_increments_widen_as_distance_to_the_h(alpha, hurst):
    surfaces = [levy_surface((96, 96), hurst, alpha=alpha, seed=seed) for seed in range(60)]
    near, far = (
        np.mean([np.log(np.median(abs(step(z, 0, n)))) for z in surfaces]) for n in (2, 16)
    )
    assert (far - near) / math.log(8) == pytest.approx(hurst, abs=0.06)


def test_a_slanted_singularity_leaves_no_cliffs():
    anisotropy = Anisotropy(ball_ratio=4, ball_azimuth=45)
    heights = levy_surface((128, 128), 0.7, alpha=2, anisotropy=anisotropy, periodic=True, seed=0)
    power = np.abs(np.fft.fft2(heights)) ** 2
    assert power[0, 16:48].mean() < 3 * power[1:4, 16:48].mean()


@pytest.mark.parametrize("generator", GENERATORS)
def test_the_scale_function_obeys_equation_2(generator):
    scale = ScaleFunction(Anisotropy(generator, 5, 2.5, 30, 4), Grid())
    points = np.random.default_rng(0).normal(size=(2, 200)) * 20
    for ratio in (0.01, 3, 50):
        zoomed = expm(math.log(ratio) * scale.generator) @ points
        np.testing.assert_allclose(
            scale.log(*zoomed), scale.log(*points) + math.log(ratio), atol=1e-6
        )


@pytest.mark.parametrize("generator", GENERATORS[:5])
def test_the_shell_integral_is_the_dimension_times_the_unit_balls_area(generator):
    scale = ScaleFunction(Anisotropy(generator, 5, 2, 30), Grid())
    axis = np.arange(-25, 25, 0.07)
    area = np.sum(scale.log(axis, axis[:, None]) < 0) * 0.07**2
    assert scale.shell_integral() == pytest.approx(scale.dimension * area, rel=0.01)


def test_a_diagonal_generator_divides_h_by_its_entries():
    anisotropy = Anisotropy(((1.2, 0), (0, 0.8)), sphero_scale=80)
    draw = fbm_generator(
        (64, 64), 0.5, grid=Grid(10, 10), method="spectral", anisotropy=anisotropy, relief=3, lag=80
    )
    surfaces = [draw(seed) for seed in range(300)]
    for axis, entry in ((0, 0.8), (1, 1.2)):
        near, far = (
            np.mean([step(z, n * (1 - axis), n * axis) ** 2 for z in surfaces]) for n in (1, 8)
        )
        assert math.log(far / near, 8) / 2 == pytest.approx(0.5 / entry, abs=0.015)
        assert far == pytest.approx(9, rel=0.06)  # the same both ways at the sphero-scale
        assert far == pytest.approx(mean_square(draw, axis, 8), rel=0.06)


@pytest.mark.parametrize("south_up", [False, True])
@pytest.mark.parametrize(
    ("make", "options"),
    [
        (fbm_surface, {"method": "spectral"}),
        (levy_surface, {"alpha": 1.9}),
        (multifractal_surface, TYPICAL),
    ],
)
def test_ridges_follow_the_bearing_on_the_map(make, options, south_up):
    grid = Grid(row_azimuth=0 if south_up else 180)
    anisotropy = Anisotropy(ball_ratio=4, ball_azimuth=45)
    heights = make((96, 96), 0.5, grid=grid, anisotropy=anisotropy, seed=0, **options)
    northward = heights if south_up else heights[::-1]
    north_east, south_east = (np.mean(abs(step(z, 2, 2))) for z in (northward, northward[::-1]))
    assert north_east < 0.7 * south_east


@pytest.mark.parametrize("preset", ANISOTROPY_PRESETS.values())
@pytest.mark.parametrize(("shape", "periodic"), [((1, 1), True), ((1, 9), False), ((7, 4), True)])
def test_any_grid_size(preset, shape, periodic):
    options = {"anisotropy": preset, "periodic": periodic, "seed": 0}
    assert np.isfinite(multifractal_surface(shape, 0.7, **TYPICAL, **options)).all()
    assert np.isfinite(levy_surface(shape, 0.7, alpha=1.5, **options)).all()


def test_a_periodic_multifractal_has_no_seam():
    draw = multifractal_generator((33, 48), 0.7, **TYPICAL, periodic=True)
    surfaces = np.array([draw(seed) for seed in range(200)])
    for seam in (surfaces[:, 0] - surfaces[:, -1], surfaces[:, :, 0] - surfaces[:, :, -1]):
        assert np.mean(seam**2) == pytest.approx(1, rel=0.25)


@pytest.mark.parametrize(
    "make",
    [
        lambda seed: multifractal_surface((300, 250), 0.6, **TYPICAL, seed=seed),
        lambda seed: multifractal_surface((200, 150), 0.6, alpha=0.4, c1=0.1, seed=seed),
        lambda seed: levy_surface((300, 250), 0.6, alpha=1.5, seed=seed),
        lambda seed: discrete_cascade((900, 700), seed=seed),
    ],
)
def test_a_seed_gives_one_result_on_any_number_of_threads(monkeypatch, make):
    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", "1")
    alone = make(5)
    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", "4")
    assert np.array_equal(alone, make(5))
    assert not np.array_equal(alone, make(6))


def test_threads_can_share_a_generator_and_it_can_be_cancelled():
    draw = multifractal_generator((64, 64), 0.7, **TYPICAL)
    with ThreadPoolExecutor(4) as pool:
        assert np.array_equal(list(pool.map(draw, range(8))), list(map(draw, range(8))))
    with pytest.raises(Cancelled):
        draw(0, Progress(cancelled=lambda: True))


@pytest.mark.parametrize("alpha", [0.5, 1.2, 1.8])
def test_the_memory_estimate_is_near_the_peak(monkeypatch, alpha):
    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", "1")
    tracemalloc.start()
    multifractal_generator((800, 800), 0.7, alpha=alpha, c1=0.1).with_flux(0)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", str(1.5 * peak / 1e9))
    multifractal_generator((800, 800), 0.7, alpha=alpha, c1=0.1)
    monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", str(peak / 1.5 / 1e9))
    with pytest.raises(InputError, match="GB of memory"):
        multifractal_generator((800, 800), 0.7, alpha=alpha, c1=0.1)


def test_de_wijs_keeps_its_mean_and_moments_exactly():
    flux = discrete_cascade((64, 64), model="de_wijs", boost=1.4, seed=0)
    for level in range(7):
        for q in (1, 2, 3):
            exact = ((1.4**q + 0.6**q) / 2) ** level
            assert box_moment(flux, 64 >> level, q) == pytest.approx(exact, rel=1e-5)


@pytest.mark.parametrize(("model", "up", "down"), [("alpha", 1.5, 0.5), ("beta", 2, 0)])
def test_canonical_cascades_have_the_moments_of_equation_5(model, up, down):
    options = {"model": model, "codimension": 1, "boost": 1.5}
    fluxes = np.array([discrete_cascade((8, 8), **options, seed=s) for s in range(1500)], float)
    assert set(np.unique(fluxes)) == {up**n * down ** (3 - n) for n in range(4)}
    for q in (1, 2):
        assert np.mean(fluxes**q) == pytest.approx(((up**q + down**q) / 2) ** 3, rel=0.06)


def test_fewer_levels_leave_blocks():
    flux = discrete_cascade((20, 30), levels=3, seed=1)
    assert np.array_equal(
        flux, discrete_cascade((8, 8), seed=1).repeat(4, 0).repeat(4, 1)[:20, :30]
    )


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: multifractal_surface((8, 8), 0.7, alpha=0, c1=0.1), "α must"),
        (lambda: multifractal_surface((8, 8), 0.7, alpha=1, c1=math.nan), "C1 must"),
        (lambda: levy_surface((8, 8), 0.7, alpha=0.2), "α must"),
        (lambda: discrete_cascade((8, 8), boost=2), "boost"),
        (lambda: Anisotropy(((1, 0), (0, -1))), "determinant"),
        (
            lambda: multifractal_surface(
                (64, 64), 0.7, **TYPICAL, anisotropy=Anisotropy(np.eye(2) / 100)
            ),
            "too steep",
        ),
        (lambda: Anisotropy(ball_lobes=3), "even number"),
        (lambda: fbm_surface((8, 8), 0.7, anisotropy=Anisotropy(ball_ratio=2)), "spectral"),
    ],
)
def test_bad_parameters_are_named(make, message):
    with pytest.raises(InputError, match=message):
        make()
