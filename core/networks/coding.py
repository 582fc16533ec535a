"""The Mark–Goodchild code of a lake-rich network (Goodchild 1988, Fig. 3).

A code lists the nodes met on a walk from the mouth, left branch first looking upstream: 0 for a
junction of two streams, 1 for a source, and 2 + n for a lake with n inlets.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from numbers import Real

import numpy as np

from ..errors import InputError
from ..runtime.jit import kernel
from ..runtime.seeds import resolve_seed, stream
from ..text import tr
from .network import Network

JUNCTION, SOURCE, LAKE = 0, 1, 2


def encode_network(network: Network, *, seed: int | None = None) -> list[np.ndarray]:
    """The Mark–Goodchild code of each basin: its topology as a string of integers.

    A code lists the nodes met on a walk up from the mouth, left branch first looking upstream: 0
    for a junction of two streams, 1 for a source, and 2 + n for a lake with n inlets.

    Parameters
    ----------
    network : Network
        The stream network, such as ``extract_drainage(dem).network``.
    seed : int, default None
        A junction of three or more streams is split into junctions of two, and every splitting
        that keeps the streams in order is equally likely. The seed chooses one; None draws a seed.

    Returns
    -------
    list of ndarray of int
        One code for each basin, in the order of ``network.mouths``.

    References
    ----------
    Mark, D. M. and Goodchild, M. F. (1982). Topologic model for drainage networks with lakes.
    Water Resources Research 18, 275–280.

    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630. Figure 3.

    Examples
    --------
    >>> network = core.decode_network([0, 3, 1, 1])
    >>> [code.tolist() for code in core.encode_network(network, seed=1)]
    [[0, 3, 1, 1]]
    """
    codes, starts = joined_codes(network, resolve_seed(seed))
    return np.split(codes, starts[1:]) if len(network) else []


def joined_codes(network: Network, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """All the basins' codes end to end, and where each begins."""
    inflows = network.inflows
    is_junction = (inflows > 0) & (network.lake == 0)
    # A junction is written as zeros before its inflows: one before the first, if it has two.
    zeros = np.zeros(len(network), np.int64)
    tributaries = np.flatnonzero((network.down >= 0) & is_junction[network.down])
    tributaries = tributaries[np.argsort(network.down[tributaries], kind="stable")]
    streams_met = inflows[network.down[tributaries]]
    for streams in np.unique(streams_met).tolist():
        links = tributaries[streams_met == streams].reshape(-1, streams)
        zeros[links] = _random_splits(len(links), streams, stream(seed, streams))

    ends = np.cumsum(zeros + ~is_junction)
    codes = np.zeros(ends[-1] if ends.size else 0, np.int64)
    codes[ends[~is_junction] - 1] = np.where(network.lake > 0, LAKE + inflows, SOURCE)[~is_junction]
    return codes, np.append(0, ends)[network.mouths]


def _random_splits(count: int, streams: int, rng: np.random.Generator) -> np.ndarray:
    """The zeros before each stream, for ``count`` uniformly random binary trees.

    Exactly one rotation of any shuffle of the zeros and ones is a valid code (the cycle lemma).
    """
    size = 2 * streams - 1
    is_stream = np.argsort(rng.random((count, size)), axis=1) < streams
    turn = np.argmin(np.cumsum(1 - 2 * is_stream, axis=1), axis=1) + 1
    is_stream = np.take_along_axis(is_stream, (np.arange(size) + turn[:, None]) % size, axis=1)
    positions = np.nonzero(is_stream)[1].reshape(count, streams)
    return np.diff(positions, axis=1, prepend=-1) - 1


def decode_network(code: Sequence[int] | np.ndarray) -> Network:
    """Build the stream network that a Mark–Goodchild code describes.

    Parameters
    ----------
    code : sequence of int
        One basin's nodes on a walk up from the mouth, left branch first: 0 for a junction, 1 for a
        source, and 2 + n for a lake with n inlets.

    Returns
    -------
    Network
        One link below each node. Every link has a length of 1, and no line or drainage area.

    Raises
    ------
    InputError
        If the code is not that of exactly one whole basin.

    References
    ----------
    Mark, D. M. and Goodchild, M. F. (1982). Topologic model for drainage networks with lakes.
    Water Resources Research 18, 275–280.

    Examples
    --------
    A junction whose left branch comes from a lake with one inlet:

    >>> core.decode_network([0, 3, 1, 1]).down.tolist()
    [-1, 0, 1, 0]
    """
    codes = np.asarray(code)
    valid = codes.ndim == 1 and codes.size > 0 and codes.dtype.kind in "iu" and codes.min() >= 0
    if valid:
        unfilled = 1 + np.cumsum(inflows_of(codes) - 1)
        valid = unfilled[-1] == 0 and bool(np.all(unfilled[:-1] > 0))
    if not valid:
        raise InputError(
            tr("That is not the code of one basin: its inflows and nodes do not match.")
        )
    is_lake, count = codes >= LAKE, codes.size
    return Network(
        down=nodes_below(inflows_of(codes)),
        length=np.ones(count),
        up_area=np.full(count, np.nan),
        lake=np.cumsum(is_lake) * is_lake,
        crossing=np.zeros(count),
        head_length=np.zeros(count),
        xy=np.empty((0, 2)),
        start=np.zeros(count + 1, np.int64),
    )


def enumerate_codes(sources: int, lakes: int = 0) -> Iterator[tuple[int, ...]]:
    """List the Mark–Goodchild code of every topologically distinct basin of a given size.

    Parameters
    ----------
    sources : int
        The number of stream sources. The number of codes grows about fourfold with each.
    lakes : int, default 0
        The number of lakes, each with any number of inlets.

    Yields
    ------
    tuple of int
        A code: 0 for a junction, 1 for a source, and 2 + n for a lake with n inlets.

    References
    ----------
    Mark, D. M. and Goodchild, M. F. (1982). Topologic model for drainage networks with lakes.
    Water Resources Research 18, 275–280.

    Examples
    --------
    >>> list(core.enumerate_codes(3))
    [(0, 0, 1, 1, 1), (0, 1, 0, 1, 1)]
    >>> sum(1 for _ in core.enumerate_codes(5))
    14
    """
    if not all(isinstance(count, Real) and count % 1 == 0 for count in (sources, lakes)):
        raise InputError(tr("The numbers of sources and lakes must be whole numbers."))
    sources, lakes = int(sources), int(lakes)
    partial: list[tuple[tuple[int, ...], int, int, int]] = [((), 1, sources, lakes)]
    while partial:
        code, unfilled, sources_left, lakes_left = partial.pop()
        if unfilled == 0 and sources_left == lakes_left == 0:
            yield code
        if not 0 < unfilled <= sources_left + lakes_left:
            continue
        for inlets in reversed(range(sources_left + lakes_left if lakes_left else 0)):
            partial.append(
                ((*code, LAKE + inlets), unfilled + inlets - 1, sources_left, lakes_left - 1)
            )
        if sources_left:
            partial.append(((*code, SOURCE), unfilled - 1, sources_left - 1, lakes_left))
        partial.append(((*code, JUNCTION), unfilled + 1, sources_left, lakes_left))


def inflows_of(codes: np.ndarray) -> np.ndarray:
    """The number of streams that enter each node: 2 at a junction, 0 at a source, n at a lake."""
    return np.where(codes == JUNCTION, 2, np.maximum(codes.astype(np.int64) - LAKE, 0))


@kernel
def nodes_below(inflows: np.ndarray) -> np.ndarray:
    """The position of the node that each node flows into, or -1, for codes set end to end."""
    below, unfilled = np.empty(inflows.size, np.int64), inflows.copy()
    current = -1
    for node in range(inflows.size):
        while current >= 0 and unfilled[current] == 0:
            current = below[current]
        below[node] = current
        if current >= 0:
            unfilled[current] -= 1
        current = node
    return below
