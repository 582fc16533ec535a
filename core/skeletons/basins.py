"""Fractal basins: an initiator polygon whose sides are rewritten by a generator."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_choice, require_positive
from ..geometry.planar import signed_area
from ..runtime.memory import available_memory
from ..runtime.parallel import row_strips
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed, stream
from ..text import figure, tr

GENERATORS = {
    # Inferred to be the paper's: it keeps the area and doubles the perimeter at each step.
    "quadric": ((0, 0), (1, 0), (1, 1), (2, 1), (2, 0), (2, -1), (3, -1), (3, 0), (4, 0)),
    "koch": ((0, 0), (1, 0), (1.5, math.sqrt(0.75)), (2, 0), (3, 0)),
    "square": ((0, 0), (1, 0), (1, 1), (2, 1), (2, 0), (3, 0)),
    "zigzag": ((0, 0), (2, 1), (3, -1), (5, 0)),
}
MOST_VERTICES = 20_000_000
_BYTES_PER_VERTEX = 24


def regular_polygon(sides: int, side_length: float) -> np.ndarray:
    """Make a regular polygon, as an initiator for ``fractal_basin``.

    Parameters
    ----------
    sides : int
        The number of sides, 3 or more.
    side_length : float
        The length of each side, in any unit.

    Returns
    -------
    ndarray of shape (sides + 1, 2)
        The closed ring of (x, y), in that unit. It is centred on the origin, and its base is
        parallel to the x axis.

    References
    ----------
    Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of
    fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, 77–92.

    Examples
    --------
    >>> core.regular_polygon(4, 2.0).round(6).tolist()
    [[-1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [1.0, -1.0], [-1.0, -1.0]]
    """
    if sides < 3 or sides != int(sides) or sides > MOST_VERTICES:
        raise InputError(
            tr("A polygon needs from 3 to {most} sides.").format(most=figure(MOST_VERTICES))
        )
    require_positive(tr("Side length"), side_length)
    angles = -np.pi * (1 + 2 * (np.arange(sides + 1) % sides)) / sides
    radius = side_length / (2 * math.sin(math.pi / sides))
    return radius * np.column_stack([np.sin(angles), -np.cos(angles)])


def fractal_basin(
    initiator: ArrayLike,
    *,
    generator: str | ArrayLike = "quadric",
    iterations: int = 2,
    random: bool = False,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Make a fractal basin outline by the Koch construction.

    Each side of a polygon, the initiator, is replaced by a scaled copy of a broken line, the
    generator. That is repeated on the result.

    Parameters
    ----------
    initiator : array_like of shape (n, 2)
        The starting ring of (x, y), in any unit of length. It may be open or closed, and run in
        either direction.
    generator : str or array_like of shape (m, 2), default "quadric"
        "quadric" (8 segments of 1/4), "koch" (4 of 1/3), "square" (5 of 1/3), "zigzag" (3 of
        1/√5), or a line of (x, y) of any size, whose left side faces out of the basin.
    iterations : int, default 2
        How many times every side is replaced. Each multiplies the number of sides by the
        generator's number of segments, up to 20 million.
    random : bool, default False
        Whether to mirror each copy, and to reverse it, each with a probability of one half.
    seed : int, optional
        Fixes those random choices. By default, each call differs.
    progress : Progress, optional
        Receives the fraction done, and can cancel the run.

    Returns
    -------
    ndarray of shape (k, 2)
        The closed ring of (x, y), in the initiator's unit. It may cross itself.

    References
    ----------
    Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of
    fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, 77–92.
    See section 2.

    Examples
    --------
    Two iterations turn each of 5 sides into 64. The last vertex repeats the first.

    >>> len(core.fractal_basin(core.regular_polygon(5, 8), iterations=2))
    321
    """
    ring, motif = _as_points(initiator), as_motif(generator)
    require_vertices(len(ring), motif, iterations, _BYTES_PER_VERTEX)
    rng = stream(resolve_seed(seed), 0) if random else None
    return rewrite(ring, motif, iterations, rng, progress=progress)


def generator_dimension(generator: str | ArrayLike = "quadric") -> float:
    """The similarity dimension, log N / log(1/r), of a generator with N segments of length r.

    For segments of unequal length, it is the D at which the sum of r^D is 1.

    >>> round(generator_dimension("quadric"), 9)
    1.5
    """
    from scipy.optimize import brentq

    ratios = np.abs(np.diff(as_motif(generator)))
    # The longest segment alone bounds D from above.
    most = math.log(ratios.size) / -math.log(ratios.max())
    return float(brentq(lambda d: np.sum(ratios**d) - 1, 0, most + 1, xtol=1e-14))


def as_motif(generator: str | ArrayLike) -> np.ndarray:
    """The generator's vertices as complex numbers x + iy, moved and scaled to run from 0 to 1.

    Its copy on the side from a to b is then a + (b − a) × motif.
    """
    if isinstance(generator, str):
        require_choice("generator", generator, tuple(GENERATORS))
        generator = GENERATORS[generator]
    line = _as_points(generator)
    if len(line) < 3 or np.abs(np.diff(line)).max() >= abs(line[-1] - line[0]) * (1 - 1e-9):
        raise InputError(
            tr(
                "A generator needs two or more segments, each shorter than the distance between "
                "its two ends."
            )
        )
    motif: np.ndarray = (line - line[0]) / (line[-1] - line[0])
    return motif


def require_vertices(sides: int, motif: np.ndarray, iterations: int, bytes_each: float) -> None:
    """Refuse a number of iterations that would make too many vertices to hold."""
    if iterations < 0 or iterations != int(iterations):
        raise InputError(tr("Iterations must be a whole number, zero or more."))
    most = min(MOST_VERTICES, available_memory() / bytes_each)
    growth = math.log(len(motif) - 1)
    fitting = math.floor(math.log(max(most, 1) / sides) / growth)
    if iterations > fitting:
        raise InputError(
            tr(
                "{iterations} iterations would make about 10^{power:.1f} vertices, and there is "
                "room for {most}. Use at most {fitting}, or simplify the initiator."
            ).format(
                iterations=iterations,
                power=(math.log(sides) + iterations * growth) / math.log(10),
                most=figure(round(most)),
                fitting=max(fitting, 0),
            )
        )


def rewrite_polygon(
    rings: Sequence[np.ndarray],
    motif: np.ndarray,
    iterations: int,
    rng: np.random.Generator | None,
    progress: Progress,
) -> list[np.ndarray]:
    """Apply ``rewrite`` to each of a polygon's ``rings``: its outer ring, and then its holes."""
    return [
        rewrite(_as_points(ring), motif, iterations, rng, hole=index > 0, progress=progress)
        for index, ring in enumerate(rings)
    ]


def rewrite(
    ring: np.ndarray,
    motif: np.ndarray,
    iterations: int,
    rng: np.random.Generator | None,
    *,
    hole: bool = False,
    progress: Progress,
) -> np.ndarray:
    """Replace each side of ``ring``, given as complex numbers, by ``motif``. Returns (x, y).

    ``rng`` draws the orientation of each copy under the random rule, and is otherwise None.
    """
    if len(ring) and ring[0] != ring[-1]:
        ring = np.append(ring, ring[0])
    area = signed_area(_as_xy(ring)) if len(ring) > 3 else 0
    if area == 0:
        raise InputError(tr("An initiator has no area. Remove it or repair its geometry."))
    # Walk with the outside on the left, whichever way the ring was drawn.
    if (area > 0) != hole:
        ring = ring[::-1]
    # The generator as given, mirrored, reversed, and both. Each ends where the next side begins.
    reverse = 1 - motif[::-1]
    copies = np.array([motif, motif.conj(), reverse, reverse.conj()])[:, :-1]
    for _ in range(int(iterations)):
        sides, segments = len(ring) - 1, copies.shape[1]
        finer = np.empty(sides * segments + 1, complex)
        for batch in row_strips(sides, segments):
            start, end = ring[:-1][batch, None], ring[1:][batch, None]
            chosen = 0 if rng is None else rng.integers(4, size=len(start))
            finer[:-1].reshape(sides, segments)[batch] = start + (end - start) * copies[chosen]
            progress.check()
        finer[-1] = finer[0]
        ring = finer
    return _as_xy(ring)


def circularity(area: np.ndarray, perimeter: np.ndarray) -> np.ndarray:
    """The circularity ratio, 4πA/P²: the area over that of a circle with the same perimeter."""
    ratio: np.ndarray = 4 * np.pi * area / perimeter**2
    return ratio


def _as_points(line: ArrayLike) -> np.ndarray:
    """A line of (x, y) as complex numbers, without any vertex that repeats the one before."""
    xy = np.asarray(line, float)
    if xy.ndim != 2 or xy.shape[1] != 2 or not len(xy) or not np.isfinite(xy).all():
        raise InputError(tr("A line must be an array of finite (x, y) pairs."))
    points = xy[:, 0] + 1j * xy[:, 1]
    distinct: np.ndarray = points[np.append(True, np.diff(points) != 0)]
    return distinct


def _as_xy(points: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(points).view(float).reshape(-1, 2)
