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
    """Bedrock above ``base`` and up to ``top`` erodes and diffuses ``factor`` times as fast."""

    factor: float
    base: float = -math.inf
    top: float = math.inf


def stack(strata: Sequence[Stratum]) -> tuple[np.ndarray, np.ndarray]:
    """The heights of the contacts, rising, and the factor below, between and above them."""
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
