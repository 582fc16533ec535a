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
