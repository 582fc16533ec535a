"""The names of presets that both an algorithm and the explorer offer."""

from __future__ import annotations

from ..core.text import tr


def anisotropy_titles() -> list[str]:
    """In the order of ``ANISOTROPY_PRESETS``."""
    return [
        tr("None"),
        tr("East–west grain"),
        tr("East–west ranges, longer when larger"),
        tr("Sheared"),
        tr("Spiral"),
    ]


def flag_titles() -> list[str]:
    """For the flags of a checked DEM, from 1."""
    return [
        tr("Nodata marker"),
        tr("Collar"),
        tr("Sea"),
        tr("Level patch"),
        tr("Spike"),
        tr("Void"),
    ]


def tile_titles() -> list[str]:
    """For the classes of the landscape test's map."""
    return [
        tr("Hollows much more closed"),
        tr("Hollows more closed"),
        tr("Alike"),
        tr("Hollows more drained"),
        tr("Hollows much more drained"),
    ]
