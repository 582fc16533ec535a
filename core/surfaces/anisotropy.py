"""Generalised scale invariance (Gagnon et al. 2006, section 2.2): what stands in for distance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real

import numpy as np
from scipy.linalg import solve_continuous_lyapunov, sqrtm

from ..errors import InputError, require_magnitude
from ..grid import Grid
from ..runtime.jit import kernel
from ..text import tr

# G is an exponent: beyond this, one doubling of size stretches a landform past double precision.
_MOST_EXPONENT = 1000


@dataclass(frozen=True)
class Anisotropy:
    """How the shape of landforms changes with their size: generalised scale invariance.

    The unit ball is the typical outline of the landforms that are as large as the sphero-scale.

    Parameters
    ----------
    generator : 2 × 2 tuple of float, default the identity
        The matrix G, row by row, with x east and y north. A landform λ times as large is λ^G times
        the smaller one. With a trace of 2, H keeps its meaning.
    sphero_scale : float, optional
        The size of the unit ball, in metres. By default it is one cell.
    ball_ratio : float, default 1
        The unit ball's longest radius over its shortest.
    ball_azimuth : float, default 90
        The bearing of its longest radius, in degrees clockwise from map north.
    ball_lobes : int, default 2
        An even number. Two make an ellipse, and more a star.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography. Nonlinear
    Processes in Geophysics 13, 541–570. Section 2.2.

    Examples
    --------
    >>> core.Anisotropy(generator=((1.2, 0), (0, 0.8)), sphero_scale=500).isotropic
    False
    """

    generator: tuple[tuple[float, float], tuple[float, float]] = ((1.0, 0.0), (0.0, 1.0))
    sphero_scale: float | None = None
    ball_ratio: float = 1.0
    ball_azimuth: float = 90.0
    ball_lobes: int = 2

    def __post_init__(self) -> None:
        scale = 1.0 if self.sphero_scale is None else self.sphero_scale
        for value in (scale, self.ball_ratio, self.ball_azimuth, self.ball_lobes):
            if not isinstance(value, (Real, np.ndarray)) or np.size(value) != 1:
                raise InputError("The sphero-scale and the ball's measures must be numbers.")
        try:
            matrix = np.array(self.generator, float)
        except (TypeError, ValueError):
            matrix = np.empty(0)
        if matrix.shape != (2, 2) or not np.isfinite(matrix).all() or self.least_exponent <= 0:
            raise InputError(
                tr("The generator G must be a 2 × 2 matrix with a positive trace and determinant.")
            )
        if np.abs(matrix).max() > _MOST_EXPONENT or self.least_exponent < 1 / _MOST_EXPONENT:
            message = tr(
                "The generator G must have no entry beyond ±{most:g}, and no eigenvalue under "
                "{least:g}. Keep its trace near 2."
            )
            raise InputError(message.format(most=_MOST_EXPONENT, least=1 / _MOST_EXPONENT))
        object.__setattr__(self, "generator", tuple(map(tuple, matrix.tolist())))
        if self.sphero_scale is not None:
            require_magnitude(tr("The sphero-scale"), self.sphero_scale)
        shaped = 1 <= self.ball_ratio < math.inf and math.isfinite(self.ball_azimuth)
        if not shaped or self.ball_lobes < 2 or self.ball_lobes % 2:
            raise InputError(
                tr(
                    "The unit ball needs a ratio of 1 or more, a bearing and an even number of "
                    "lobes."
                )
            )

    @property
    def isotropic(self) -> bool:
        """Whether landforms are round at every size."""
        return self.generator == ((1, 0), (0, 1)) and self.ball_ratio == 1

    @property
    def least_exponent(self) -> float:
        """The least real part of G's eigenvalues. With H above it, one direction is smooth."""
        return float(np.linalg.eigvals(np.array(self.generator, float)).real.min())


ISOTROPIC = Anisotropy()

# In the order of the algorithms' ANISOTROPY choice: only ever append.
ANISOTROPY_PRESETS = {
    "none": ISOTROPIC,
    "grain": Anisotropy(ball_ratio=3.0),
    "ranges": Anisotropy(((1.2, 0.0), (0.0, 0.8))),  # Fig. 13
    "sheared": Anisotropy(((1.0, 0.5), (0.0, 1.0))),
    "spiral": Anisotropy(((0.5, -1.5), (1.5, 1.5))),  # Fig. 3
}


class ScaleFunction:
    """The scale ‖x‖ of eq. 2, for vectors along a grid's columns and rows in ground units.

    With ``waves`` it is the scale of wave vectors, whose generator is the transpose of G.
    """

    def __init__(self, anisotropy: Anisotropy, grid: Grid, *, waves: bool = False) -> None:
        bearings = np.radians([grid.column_azimuth, grid.row_azimuth])
        to_grid = np.column_stack([np.sin(bearings), np.cos(bearings)]).round(15)
        generator = to_grid @ np.array(anisotropy.generator) @ to_grid.T
        self.generator = generator.T if waves else generator
        self.dimension = float(np.trace(generator))
        self.isotropic = anisotropy.isotropic

        size = anisotropy.sphero_scale or math.sqrt(math.prod(grid.mean_spacing()))
        self._unit = 1 / size if waves else size  # waves of a radian to a lag make its relief
        self._to_round = _rounding(self.generator)
        self._round_generator = self._to_round @ self.generator @ np.linalg.inv(self._to_round)

        bearing = math.radians(math.fmod(anisotropy.ball_azimuth, 360))
        x, y = to_grid @ [math.sin(bearing), math.cos(bearing)]
        self._lobes = float(anisotropy.ball_lobes)
        self._axis = math.atan2(y, x)
        # Landforms that are long in one direction are made of waves that are long in it.
        self._ratio = float(anisotropy.ball_ratio) ** (-1 if waves else 1)

    def log(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """ln ‖(x, y)‖, which is −∞ at the origin."""
        x, y = x / self._unit, y / self._unit
        if self.isotropic:
            with np.errstate(divide="ignore"):
                return 0.5 * np.log(x * x + y * y)
        u, v = (a * x + b * y for a, b in self._to_round)
        ball = self._ratio, self._lobes, self._axis
        return _log_scales(u.ravel(), v.ravel(), self._round_generator, *ball).reshape(u.shape)

    def shell_integral(self) -> float:
        """The integral of ‖x‖^−dimension over a shell one e-fold thick: 2π where all is round."""
        angles = np.linspace(0, 2 * math.pi, 4096, endpoint=False)
        circle = np.array([np.cos(angles), np.sin(angles)])
        x, y = self._unit * np.linalg.solve(self._to_round, circle)
        outward = np.sum(circle * (self._round_generator @ circle), axis=0)
        density = np.exp(-self.dimension * self.log(x, y))
        return 2 * math.pi * self._unit**2 * float(np.mean(outward * density))


def box_quadrature(
    generator: np.ndarray, half_x: float, half_y: float
) -> tuple[np.ndarray, np.ndarray]:
    """Points x round a box, and weights that sum the outward flux of an even f · generator · x.

    By the divergence theorem, this turns integrals of a scaling function into sums round the box.
    """
    along, weight = np.polynomial.legendre.leggauss(96)
    ones = np.ones_like(along)
    points = np.hstack([[half_x * ones, half_y * along], [half_x * along, half_y * ones]])
    normal = np.hstack([[half_y * weight, 0 * ones], [0 * ones, half_x * weight]])
    return points, 2 * np.sum(generator @ points * normal, axis=0)  # two sides stand for four


def _rounding(generator: np.ndarray) -> np.ndarray:
    """An area-keeping map to axes in which λ^generator moves every point of a circle outward."""
    if np.linalg.eigvalsh(generator + generator.T).min() > 1e-6:
        return np.eye(2)
    form = solve_continuous_lyapunov(generator.T, np.eye(2))
    root: np.ndarray = sqrtm(form / math.sqrt(np.linalg.det(form))).real
    return root


@kernel
def _log_scales(
    xs: np.ndarray, ys: np.ndarray, generator: np.ndarray, ratio: float, lobes: float, axis: float
) -> np.ndarray:
    """Move each point by e^−uG until it is on the unit circle, finding u by Newton's method."""
    mean = (generator[0, 0] + generator[1, 1]) / 2
    a, b, c = generator[0, 0] - mean, generator[0, 1], generator[1, 0]
    square = a * a + b * c  # (G − mean)² is this times the identity
    root = math.sqrt(abs(square))
    longest_step = 8 / max(mean, root if square > 0 else 0.0)
    scales = np.empty(xs.size)
    u = 0.0
    for index in range(xs.size):
        x, y = xs[index], ys[index]
        if x == 0 and y == 0:
            scales[index] = -np.inf
            continue
        step, u, low, high = u, 0.0, -np.inf, np.inf  # the last point's answer is a close guess
        for _ in range(200):
            step = min(max(step, -longest_step), longest_step)
            if square > 1e-12:
                growth = math.exp(root * step)
                even, odd = (growth + 1 / growth) / 2, (growth - 1 / growth) / (2 * root)
            elif square < -1e-12:
                even, odd = math.cos(root * step), math.sin(root * step) / root
            else:
                even, odd = 1.0, step
            shrink = math.exp(-mean * step)
            x, y = (
                shrink * (even * x - odd * (a * x + b * y)),
                shrink * (even * y - odd * (c * x - a * y)),
            )
            u += step
            radius_squared = x * x + y * y
            rate = mean + (a * (x * x - y * y) + (b + c) * x * y) / radius_squared
            step = 0.5 * math.log(radius_squared) / rate
            if abs(step) < 1e-7:
                u += step
                break
            if step > 0:
                low = u
            else:
                high = u
            if math.isfinite(high - low) and abs(step) > (high - low) / 2:
                step = (low + high) / 2 - u
        scales[index] = u
        if ratio != 1:
            across = math.sin(lobes / 2 * (math.atan2(y, x) - axis)) ** 2
            scales[index] += 0.5 * math.log((1 - across) / ratio + across * ratio)
    return scales
