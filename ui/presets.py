"""The defaults, and the names of presets and map classes, that dialogs, legends and reports share."""

from __future__ import annotations

from ..core.text import tr
from .colours import PRIORITY_COLOURS, TICK_LIMITS

# Defaults that change only how a report is drawn, which the dialogs and the library share.
REDUCED_DIMENSION = 2.4  # the D that plots as a level line
K2 = 0.22  # as Gagnon et al. (2006) find
PLANET_SCALE = 2e7  # metres: half the way round the Earth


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
        tr("Doubtful, but kept"),
    ]


def block_titles() -> list[str]:
    """For the classes of the landscape test's map, which compares closed depressions with hills."""
    return [
        tr("Depressions far outweigh hills"),
        tr("Depressions outweigh hills"),
        tr("Depressions and hills alike"),
        tr("Hills outweigh depressions"),
        tr("Hills far outweigh depressions"),
    ]


def tick_titles() -> list[str]:
    """For the classes of ticks along the grain."""
    between = tr("Elongation {low:g} – {high:g}")
    return [
        *(between.format(low=low, high=high) for low, high in zip(TICK_LIMITS, TICK_LIMITS[1:])),
        tr("Elongation over {low:g}").format(low=TICK_LIMITS[-1]),
    ]


def priority_classes(count: int) -> list[tuple[int, int, str, str]]:
    """The first and last place, the colour and the title of each class of ``count`` ranked basins."""
    classes = min(count, len(PRIORITY_COLOURS))
    found = []
    for index in range(classes):
        low, high = index * count // classes + 1, (index + 1) * count // classes
        colour = PRIORITY_COLOURS[index * (len(PRIORITY_COLOURS) - 1) // max(classes - 1, 1)]
        title = (
            tr("Place {low} in priority")
            if low == high
            else tr("Places {low} to {high} in priority")
        )
        found.append((low, high, colour, title.format(low=low, high=high)))
    return found
