"""Tests of topological randomness on Mark–Goodchild codes (Goodchild 1988, Tables 3 and 5)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..results.result import Result
from ..runtime.seeds import resolve_seed
from ..text import tr
from .coding import LAKE, inflows_of, joined_codes, nodes_below
from .counts import CountTest, fit_test, independence_test
from .in_degrees import InDegreeFit, fit_in_degrees
from .network import Network

# E is an exterior link and I an interior one; L is a lake, and P a source or a junction.
UPPER_ENDS, LOWER_ENDS = ("EP", "EL", "IP", "IL"), ("P", "L")
LONGEST_STRING = 9  # every possible string is listed, and there are about 10⁵ of this length


@dataclass(frozen=True, eq=False)
class Topology(Result):
    """Tests of whether a network's lakes and junctions are arranged at random.

    Attributes
    ----------
    codes : list of ndarray of int
        Each basin's Mark–Goodchild code, as from ``encode_network``. Every test uses these codes.
    strings : list of tuple of int
        Every possible code of a sub-basin with ``string_length`` nodes, the likeliest first.
    string_test : CountTest
        How often each of ``strings`` occurs, against nodes that are independent of their position.
    succession : CountTest
        Whether lakes follow lakes in the codes. The table's rows are a node that is (no lake, a
        lake), and its columns are the same for the next node.
    link_types : CountTest
        Whether a link's two ends are independent. The rows are its upstream end: a source, a lake
        with no inlet, a junction, a lake with inlets. The columns are its downstream end: a
        junction, a lake. Mouths are left out.
    negative_binomial : InDegreeFit
        The negative binomial distribution fitted to the number of inlets of each lake.
    with_extra_ones : InDegreeFit
        Mark's three-parameter form of it, which adds a share of lakes with exactly one inlet.
    seed : int or None
        The seed that repeats the result.
    """

    codes: list[np.ndarray]
    strings: list[tuple[int, ...]]
    string_test: CountTest
    succession: CountTest
    link_types: CountTest
    negative_binomial: InDegreeFit
    with_extra_ones: InDegreeFit
    seed: int | None = None


def measure_topology(
    network: Network, *, string_length: int = 5, seed: int | None = None
) -> Topology:
    """Test a stream network with lakes for topological randomness.

    The networks of random surfaces fail these tests too, because basins must pack together. So a
    small p-value is no evidence of a geological process.

    Parameters
    ----------
    network : Network
        The stream network, such as ``extract_drainage(dem).network``.
    string_length : int, default 5
        The number of nodes, from 1 to 9, in the sub-basins whose codes are counted.
    seed : int, default None
        Chooses how junctions of three or more streams are split into twos. None draws a seed.

    Returns
    -------
    Topology
        Each basin's code, and five chi-squared tests.

    References
    ----------
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630. Tables 3 and 5.

    Examples
    --------
    Of the five pairs of successive nodes in this code, none is a lake after a lake:

    >>> found = core.measure_topology(core.decode_network([0, 3, 1, 0, 1, 1]), seed=1)
    >>> found.succession.observed.tolist()
    [[3, 1], [1, 0]]
    """
    if not 1 <= string_length <= LONGEST_STRING:
        raise InputError(
            tr("The string length must be from 1 to {most}.").format(most=LONGEST_STRING)
        )
    if not len(network):
        raise InputError(tr("The network has no links."))
    seed = resolve_seed(seed)
    codes, starts = joined_codes(network, seed)
    in_degree = codes[codes >= LAKE] - LAKE
    return Topology(
        np.split(codes, starts[1:]),
        *_sub_basins(codes, string_length),
        independence_test(succession_counts(codes, starts)),
        independence_test(link_type_counts(codes)),
        fit_in_degrees(in_degree, extra_ones=False),
        fit_in_degrees(in_degree, extra_ones=True),
        seed,
    )


def succession_counts(codes: np.ndarray, starts: np.ndarray) -> np.ndarray:
    """The 2 × 2 table of ``Topology.succession``. A pair that spans two basins is left out."""
    is_lake = codes >= LAKE
    pairs = np.delete(2 * is_lake[:-1] + is_lake[1:], starts[1:] - 1)
    return np.bincount(pairs, minlength=4).reshape(2, 2)


def link_type_counts(codes: np.ndarray) -> np.ndarray:
    """The 4 × 2 table of links, by ``UPPER_ENDS`` and ``LOWER_ENDS``."""
    inflows = inflows_of(codes)
    below, is_lake = nodes_below(inflows), codes >= LAKE
    kinds = 4 * (inflows > 0) + 2 * is_lake + is_lake[below]
    return np.bincount(kinds[below >= 0], minlength=8).reshape(4, 2)


def association(test: CountTest) -> float:
    """Cramér's V of a table with two columns. With two rows it has their correlation's sign."""
    strength = math.sqrt(test.chi_squared / max(test.observed.sum(), 1))
    return (
        -strength
        if len(test.observed) == 2 and test.observed[1, 1] < test.expected[1, 1]
        else strength
    )


def _sub_basins(codes: np.ndarray, length: int) -> tuple[list[tuple[int, ...]], CountTest]:
    """Every possible sub-basin code of that length, likeliest first, and a test of their counts."""
    # A sub-basin ends where the count of unfilled inflows first drops below its start.
    unfilled = np.append(0, np.cumsum(inflows_of(codes) - 1))
    first = np.arange(max(codes.size - length + 1, 0))
    for step in range(1, length):
        first = first[unfilled[first + step] >= unfilled[first]]
    first = first[unfilled[first + length] < unfilled[first]]
    found, counts = np.unique(codes[first[:, None] + np.arange(length)], axis=0, return_counts=True)
    seen = dict(zip(map(tuple, found.tolist()), counts.tolist()))

    elements, frequencies = np.unique(codes, return_counts=True)
    options = list(zip(elements.tolist(), inflows_of(elements).tolist(), frequencies / codes.size))
    partial: list[tuple[tuple[int, ...], int, float]] = [((), 1, 1.0)]
    for left in reversed(range(length)):
        partial = [
            ((*string, element), waiting + inflows - 1, chance * share)
            for string, waiting, chance in partial
            for element, inflows, share in options
            if min(left, 1) <= waiting + inflows - 1 <= left
        ]
    partial.sort(key=lambda entry: -entry[2])
    strings = [string for string, _, _ in partial]
    chances = np.array([chance for _, _, chance in partial])
    observed = np.array([seen.get(string, 0) for string in strings], np.int64)
    return strings, fit_test(observed, observed.sum() * chances / (chances.sum() or 1))
