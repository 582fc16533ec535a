"""Random streams that depend on the seed alone, never on threads or their order."""

from __future__ import annotations

import secrets

import numpy as np

from ..errors import InputError
from ..text import tr

LARGEST_SEED = 2**31 - 1  # QGIS's integer parameters hold no more


def resolve_seed(seed: int | None) -> int:
    """Return ``seed``, or draw one if it is None."""
    if seed is None:
        return secrets.randbelow(LARGEST_SEED)
    if seed < 0 or seed != int(seed):
        raise InputError(tr("The seed must be a whole number, zero or more."))
    return int(seed)


def stream(seed: int, *key: int) -> np.random.Generator:
    """The independent stream of random numbers that ``key`` names under ``seed``."""
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=key)))


def child_seed(seed: int, *key: int) -> int:
    """A seed for one member of an ensemble. Wide enough that no two members share one."""
    return int(np.random.SeedSequence(seed, spawn_key=key).generate_state(1, np.uint64)[0])
