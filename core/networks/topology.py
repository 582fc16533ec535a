"""Tests of topological randomness on Mark–Goodchild codes (Goodchild 1988, Tables 3 and 5)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..runtime.seeds import resolve_seed
from ..text import tr
from .coding import LAKE, inflows_of, joined_codes, nodes_below
from .counts import CountTest, fit_test, independence_test
from .in_degrees import InDegreeFit, fit_in_degrees
from .network import Network

UPPER_ENDS, LOWER_ENDS = ("EP", "EL", "IP", "IL"), ("P", "L")
LONGEST_STRING = 9  # all strings of the length are listed, and there are 10⁵ of these


@dataclass(frozen=True, eq=False)
class Topology:
    """``codes`` holds each basin's code, and every test is made on those same codes.

    - ``string_test``: the counts of the sub-basins in ``strings``, against elements that occur
      independently of their position.
    - ``succession``: [non-lake, lake] followed by [non-lake, lake].
    - ``link_types``: upper end [EP, EL, IP, IL] against lower end [P, L]; mouths are left out.
    """

    codes: list[np.ndarray]
    strings: list[tuple[int, ...]]
    string_test: CountTest
    succession: CountTest
    link_types: CountTest
    negative_binomial: InDegreeFit
    with_extra_ones: InDegreeFit


def measure_topology(
    network: Network, *, string_length: int = 5, seed: int | None = None
) -> Topology:
    """``seed`` splits the junctions of three or more streams."""
    if not 1 <= string_length <= LONGEST_STRING:
        raise InputError(
            tr("The string length must be from 1 to {most}.").format(most=LONGEST_STRING)
        )
    if not len(network):
        raise InputError(tr("The network has no links."))
    codes, starts = joined_codes(network, resolve_seed(seed))
    in_degree = codes[codes >= LAKE] - LAKE
    return Topology(
        np.split(codes, starts[1:]),
        *_sub_basins(codes, string_length),
        independence_test(succession_counts(codes, starts)),
        independence_test(link_type_counts(codes)),
        fit_in_degrees(in_degree, extra_ones=False),
        fit_in_degrees(in_degree, extra_ones=True),
    )


def succession_counts(codes: np.ndarray, starts: np.ndarray) -> np.ndarray:
    is_lake = codes >= LAKE
    pairs = np.delete(2 * is_lake[:-1] + is_lake[1:], starts[1:] - 1)
    return np.bincount(pairs, minlength=4).reshape(2, 2)


def link_type_counts(codes: np.ndarray) -> np.ndarray:
    inflows = inflows_of(codes)
    below, is_lake = nodes_below(inflows), codes >= LAKE
    kinds = 4 * (inflows > 0) + 2 * is_lake + is_lake[below]
    return np.bincount(kinds[below >= 0], minlength=8).reshape(4, 2)


def association(test: CountTest) -> float:
    """Cramér's V of a table with two columns; for two rows, signed as their correlation."""
    strength = math.sqrt(test.chi_squared / max(test.observed.sum(), 1))
    return (
        -strength
        if len(test.observed) == 2 and test.observed[1, 1] < test.expected[1, 1]
        else strength
    )


def _sub_basins(codes: np.ndarray, length: int) -> tuple[list[tuple[int, ...]], CountTest]:
    """Every string that the network's elements can make, likeliest first, with its counts."""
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
