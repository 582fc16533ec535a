"""Discrete cascades, which halve their cells at each level (Gagnon et al. 2006, section 3.1)."""

from __future__ import annotations

import itertools

import numpy as np

from ..errors import InputError, require_choice, require_positive
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed, stream
from ..text import tr
from .fbm import require_shape

MODELS = ("alpha", "beta", "de_wijs")
MOST_LEVELS = 30

_TWO_OF_FOUR = np.array(sorted(set(itertools.permutations((False, False, True, True)))))


def discrete_cascade(
    shape: tuple[int, int],
    *,
    model: str = "alpha",
    levels: int | None = None,
    codimension: float = 0.5,
    boost: float = 1.25,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Generate a discrete multiplicative cascade, the simplest multifractal.

    At each level, every square is cut in four and each quarter is multiplied up or down at random.
    The result is the corner of a square whose side is a power of two.

    Parameters
    ----------
    shape : tuple of int
        The number of rows and of columns.
    model : {"alpha", "beta", "de_wijs"}, default "alpha"
        In "alpha", a quarter is multiplied by ``boost`` by chance, and otherwise by what keeps the
        mean (eq. 5). In "beta" the others become zero. In "de_wijs", exactly two get the ``boost``.
    levels : int, optional
        The number of splits: by default, enough to reach single cells. Fewer leave patches of
        equal cells, and more make the square larger.
    codimension : float, default 0.5
        A quarter rises with the chance 2^−``codimension``. At most 2; not used by "de_wijs".
    boost : float, default 1.25
        The factor by which a quarter rises. Not used by "beta".
    seed : int, optional
        The same seed gives the same result. By default a new one is drawn.
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    numpy.ndarray
        A float32 flux, which has no unit. Its mean over many seeds is 1.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography. Nonlinear
    Processes in Geophysics 13, 541–570. Section 3.1.

    Examples
    --------
    >>> float(core.discrete_cascade((8, 8), model="de_wijs", seed=1).mean())
    1.0
    """
    require_shape(shape)
    require_choice("model", model, MODELS)
    needed = (int(max(shape)) - 1).bit_length()
    levels = needed if levels is None else levels
    if not 0 <= levels <= MOST_LEVELS:
        raise InputError(tr("A cascade has from 0 to {most} levels.").format(most=MOST_LEVELS))
    chance, up, down = _multipliers(model, codimension, boost)
    require_memory(6 * shape[0] * shape[1], shape)
    seed = resolve_seed(seed)

    def split(flux: np.ndarray, level: int, step: Progress) -> np.ndarray:
        finer = np.empty((len(flux), 2, flux.shape[1], 2), np.float32)

        def multiply(strip: slice) -> None:
            rng, size = stream(seed, level, strip.start), flux[strip].shape
            if model == "de_wijs":
                raised = _TWO_OF_FOUR[rng.integers(len(_TWO_OF_FOUR), size=size)]
            else:
                raised = rng.random((*size, 4)) < chance
            factors = np.where(raised, up, down).reshape(*size, 2, 2).transpose(0, 2, 1, 3)
            finer[strip] = flux[strip, None, :, None] * factors

        spread(multiply, row_strips(len(flux), 4 * flux.shape[1]), step)
        return finer.reshape(2 * len(flux), -1)

    flux, side = np.ones((1, 1), np.float32), 2 ** max(levels, needed)
    for level in range(levels):
        side //= 2
        done = 4.0 ** (level + 1 - levels)
        finer = split(flux, level, progress.part(done / 4, done))
        flux = finer[: -(-shape[0] // side), : -(-shape[1] // side)]
    if side == 1:
        return flux
    return flux[np.ix_(np.arange(shape[0]) // side, np.arange(shape[1]) // side)]


def _multipliers(model: str, codimension: float, boost: float) -> tuple[float, float, float]:
    """The chance of a rise, and the two factors."""
    if model == "de_wijs":
        codimension = 1.0
    require_positive(tr("The codimension"), codimension)
    if codimension > 2:
        raise InputError(tr("The codimension must be at most 2, the dimension of the plane."))
    chance = 2.0**-codimension
    if model == "beta":
        return chance, 1 / chance, 0.0
    if not 1 <= boost <= 1 / chance:
        raise InputError(
            tr("The boost must lie between 1 and {most:.4g}, or the mean cannot be kept.").format(
                most=1 / chance
            )
        )
    return chance, boost, max(0.0, (1 - chance * boost) / (1 - chance))
