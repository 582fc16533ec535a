"""Beds of rock, each with its own erodibility."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError, require_positive
from ..text import tr


@dataclass(frozen=True)
class Stratum:
    """A bed of rock with its own erodibility, for ``erode``.

    Beds may not overlap. Bedrock that is in no bed has a factor of 1.

    Parameters
    ----------
    factor : float
        The relative erodibility: this bed erodes and diffuses that many times as fast.
    base : float, default -inf
        The elevation above which the bed starts, in the DEM's unit, before any uplift.
    top : float, default inf
        The elevation up to which it reaches, in the same unit.

    Examples
    --------
    A hard cap over soft rock:

    >>> strata = [core.Stratum(0.2, base=800, top=900), core.Stratum(2, top=800)]
    """

    factor: float
    base: float = -math.inf
    top: float = math.inf


def stack(strata: Sequence[Stratum]) -> tuple[np.ndarray, np.ndarray]:
    """The contacts' elevations, from the lowest, and the factors below, between and above them."""
    reached = -math.inf
    for stratum in sorted(strata, key=lambda stratum: stratum.base):
        require_positive(tr("The factor of a stratum"), stratum.factor, or_zero=True)
        if not reached <= stratum.base < stratum.top:
            raise InputError(
                tr(
                    "The stratum from {base:g} to {top:g} overlaps another, or its top is not "
                    "above its base."
                ).format(base=stratum.base, top=stratum.top)
            )
        reached = stratum.top
    contacts = np.unique(np.array([(s.base, s.top) for s in strata], float))
    layers = np.ones(contacts.size + 1)
    for stratum in strata:
        layers[np.searchsorted(contacts, stratum.top)] = stratum.factor
    # Nothing lies beyond an open end, and a factor there would count toward the stable range.
    if strata and contacts[0] == -math.inf:
        layers[0] = layers[1]
    if strata and contacts[-1] == math.inf:
        layers[-1] = layers[-2]
    return contacts, layers
