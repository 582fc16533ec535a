"""The colour ramps that maps, reports and previews share, from low values to high."""

from itertools import count

TERRAIN_COLOURS = ("#5c9463", "#a3bd7a", "#e6dca0", "#cfa670", "#a98467", "#f7f4ef")
WATER_COLOURS = ("#a6d4f2", "#6bb3e3", "#3a8fd0", "#1565a8", "#0a3d73")
CUT_COLOURS = ("#f5b82e", "#f07f13", "#d7301f", "#7a0177")
# For ticks along the grain, each from that elongation up. They stand out on a grey hillshade.
TICK_LIMITS = (1.1, 1.5, 2, 3)
TICK_COLOURS = ("#e69f00", "#e8590c", "#c2103c", "#6a0a83")
CHANGE_COLOURS = ("#a63603", "#f4a582", "#f7f7f7", "#92c5de", "#0b559f")
VALUE_COLOURS = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
# For basins, from the first in priority to the last.
PRIORITY_COLOURS = ("#b3261e", "#e8703a", "#f6b25f", "#fbe3a1", "#d5e3ea")
# For the flags of a checked DEM, from 1: marker, collar, sea, level patch, spike, void and
# doubtful cell.
FLAG_COLOURS = ("#d7191c", "#e69f00", "#0057a8", "#29c5f6", "#ff00c8", "#111111", "#ffe600")
# For the smoothed scores of the landscape test's blocks. The middle class is what chance gives.
BLOCK_LIMITS = (-0.7, -0.35, 0.35, 0.7)
BLOCK_COLOURS = ("#a6420a", "#f0a35e", "#f2f2f2", "#74b3e0", "#0b4f9e")


def depth_classes(deepest: float, classes: int) -> list[float]:
    """The edges of that many classes of depth, from 0. The rest are like 0.3, 1, 3 and 10."""
    top = next(step for step in count(-12) if _round_depth(step) >= deepest)
    return [0.0, *map(_round_depth, range(top - classes + 1, top + 1))]


def _round_depth(step: int) -> float:
    return float(f"{(1, 3)[step % 2]}e{step // 2}")
