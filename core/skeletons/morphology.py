"""The skeletons of a basin: Lantuéjoul's, the medial axis and plain thinning."""

from __future__ import annotations

import inspect

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_choice
from ..geometry.masks import as_mask
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..text import tr
from .thinning import thin

METHODS = ("lantuejoul", "medial", "thinning")
ELEMENTS = {
    "square": "111 111 111",
    "rhombus": "010 111 010",
    "octagon": "01110 11111 11111 11111 01110",
}
NOT_SKELETON = -1
_BYTES_PER_CELL = {"lantuejoul": 11, "medial": 45, "thinning": 11}


def skeleton_subsets(
    basin: ArrayLike,
    *,
    method: str = "lantuejoul",
    element: str | ArrayLike = "square",
    progress: Progress = SILENT,
) -> np.ndarray:
    """Find the morphological skeleton of a shape, and the subset that each of its cells is in.

    Subset n holds the skeleton's cells that survive n erosions by the structuring element, and
    no more. It works in memory, not on a ``Sheet``.

    Parameters
    ----------
    basin : array_like, 2-D
        A mask. The shape is the cells that are neither 0 nor NaN.
    method : {"lantuejoul", "medial", "thinning"}, default "lantuejoul"
        Lantuéjoul's skeleton, the medial axis, or Guo and Hall's thinning. With the first,
        dilating each subset n times by the element rebuilds the shape exactly.
    element : str or array_like, default "square"
        The structuring element: "square" or "rhombus" (3 × 3 cells), "octagon" (5 × 5), or an
        array of 0 and 1 with odd sides and 1 at its centre.
    progress : Progress, optional
        Receives the fraction done, and can cancel the run.

    Returns
    -------
    ndarray of int32
        On the grid of ``basin``: n, from 0, on the skeleton, and −1 elsewhere.

    References
    ----------
    Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of
    fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, 77–92.
    See eqs. 17–18.

    Examples
    --------
    >>> core.skeleton_subsets(np.ones((3, 5)))[1].tolist()
    [-1, 1, 1, 1, -1]
    """
    depth, skeleton = depth_and_skeleton(as_mask(basin), method, element, progress)
    return np.where(skeleton, depth, np.int32(NOT_SKELETON))


def depth_and_skeleton(
    mask: np.ndarray, method: str, element: str | ArrayLike, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The number of erosions that each cell survives, and the skeleton as a mask."""
    require_choice("method", method, METHODS)
    footprint = as_element(element)
    require_memory(_BYTES_PER_CELL[method] * mask.size, mask.shape)
    margin = max(footprint.shape) // 2
    padded = as_mask(np.pad(mask, margin))
    offsets = np.argwhere(footprint) - np.array(footprint.shape) // 2
    steps = offsets @ (padded.shape[1], 1)
    steps = steps[steps != 0]

    progress.update(0.05)
    skeleton = None
    if method == "medial":
        skeleton = _medial_axis(padded)
    elif method == "thinning":
        skeleton = thin(padded, np.empty(0, np.int64), progress.part(0.05, 0.6))
    progress.update(0.6)
    depth = _erosions_survived(padded.ravel(), steps)
    progress.update(0.9)
    kept = _left_by_opening(depth, steps) if skeleton is None else skeleton.ravel()
    inner = np.s_[margin:-margin, margin:-margin]
    return depth.reshape(padded.shape)[inner], kept.reshape(padded.shape)[inner]


def as_element(element: str | ArrayLike) -> np.ndarray:
    """A structuring element as a boolean array, from its name or from an array of 0 and 1."""
    if isinstance(element, str):
        require_choice("element", element, tuple(ELEMENTS))
        return parse_element(ELEMENTS[element])
    cells = np.asarray(element)
    if (
        cells.ndim != 2
        or not all(side % 2 for side in cells.shape)
        or not np.isin(cells, (0, 1)).all()
        or not cells[cells.shape[0] // 2, cells.shape[1] // 2]
        or np.count_nonzero(cells) < 2
    ):
        raise InputError(
            tr(
                "A structuring element needs an odd number of rows and of columns, all 0 or 1, "
                "with 1 at the centre and in at least one other cell, such as 010 111 010."
            )
        )
    return cells.astype(bool)


def parse_element(text: str) -> np.ndarray:
    """Read a structuring element from rows of 0 and 1, parted by spaces, commas or semicolons."""
    rows = text.replace(",", " ").replace(";", " ").split()
    even = len({len(row) for row in rows}) == 1
    return as_element([["01".find(digit) for digit in row] for row in rows] if even else [])


def _medial_axis(mask: np.ndarray) -> np.ndarray:
    from skimage.morphology import medial_axis

    # It breaks ties at random, and the argument for its seed differs between versions.
    known = inspect.signature(medial_axis).parameters
    seed = next(name for name in ("rng", "seed", "random_state") if name in known)
    skeleton: np.ndarray = medial_axis(mask, **{seed: 0})
    return skeleton


@kernel
def _erosions_survived(mask: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """The largest n for which each cell is in M ⊖ Sₙ, the basin M eroded n times; −1 outside M.

    ``steps`` are the flat offsets of the cells of the structuring element S. A cell survives n
    erosions unless n such steps lead out of the basin. So this is a breadth-first distance
    transform, which visits each cell once, whatever the element.
    """
    waiting = -2
    depth = np.full(mask.size, -1, np.int32)
    queue = np.empty(mask.size, np.int32)
    count = 0
    for cell in range(mask.size):
        if mask[cell]:
            depth[cell] = waiting
            for step in steps:
                if not mask[cell + step]:
                    depth[cell] = 0
                    queue[count] = cell
                    count += 1
                    break
    done = 0
    while done < count:
        cell = queue[done]
        done += 1
        for step in steps:
            if depth[cell - step] == waiting:
                depth[cell - step] = depth[cell] + 1
                queue[count] = cell - step
                count += 1
    return depth


@kernel
def _left_by_opening(depth: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """Eq. 17: the cells of M ⊖ Sₙ that dilating M ⊖ Sₙ₊₁ does not bring back."""
    left = depth >= 0
    for cell in range(depth.size):
        if left[cell]:
            for step in steps:
                if depth[cell - step] > depth[cell]:
                    left[cell] = False
                    break
    return left
