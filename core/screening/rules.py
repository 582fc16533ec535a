"""The screening's rules: which exact values cannot be ground, and which level patches are water.

Each rule is a predicate with a row in docs/methods/screening.md. None has a limit in metres:
heights are compared with the DEM's own usual step and relief.
"""

# NumPy's comparisons have no precise type.
# mypy: disable-error-code="no-any-return"
from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from . import shores
from .survey import Survey

# The limits of the integer types, and GLOBE's value for the sea. Depths have the other sign.
_TYPE_LIMITS = (32766, 32767, 32768, 65535, 2**31 - 1, 2**31, 2**32 - 1)
_TYPED = re.compile(r"-99|-500|-([1-9])\1{3,}|-10{3,}|-?9{3,}(\.9+)?")
_HUGE = 1e30
_FILLS = (0, -1)  # what programs put where they have no data, if they are told of no nodata value

_MOSTLY_WALLS, _MOSTLY_CLIFFS, _MOSTLY_HIGHER = 0.6, 0.7, 0.7  # shares of the sides
_LEAST_CHANGING = 0.02  # a level plain's cells change less often than this, and no terrain's do
_NEARLY_ALWAYS = 0.9
LEAST_PATCH = 50  # cells
LEAST_CONTACT = 8  # sides on the edge; fewer may be level by chance
_LARGE_SHARE = 0.03  # of the grid


@dataclass(frozen=True, eq=False)
class Evidence:
    """What is known of some sets of cells that each hold one value, as arrays with one item a set.

    A *side* is where such a cell meets ground of another value. *Contact* is where it meets the
    grid's edge or nodata.
    """

    value: np.ndarray
    tallies: np.ndarray
    ground: Survey
    shape: tuple[int, ...]

    def count(self, column: int) -> np.ndarray:
        """Cells, corners of the grid, contacts or sides."""
        return self.tallies[:, column]

    def share(self, column: int) -> np.ndarray:
        """The share of the sides that have what ``column`` counts beyond them, such as a wall."""
        return self.tallies[:, column] / np.maximum(self.count(shores.SIDES), 1)

    @property
    def changing(self) -> np.ndarray:
        """How often the ground around changes from one cell to the next."""
        return self.count(shores.CHANGES) / np.maximum(self.count(shores.STEPS), 1)

    @property
    def gap(self) -> np.ndarray:
        """How far the value lies outside the range of the ground; negative within it."""
        return self.ground.gap(self.value)


def is_conventional(value: float) -> bool:
    """Whether people or programs use the value for nodata, as they do −9999 and −32768."""
    typed = f"{value:.0f}" if value == round(value) else f"{value:.7g}"
    return abs(value) > _HUGE or abs(value) in _TYPE_LIMITS or bool(_TYPED.fullmatch(typed))


def is_fill(value: np.ndarray | float) -> np.ndarray:
    """Whether it is 0 or −1. Such a value can be ground, so nothing is removed for resembling it."""
    return np.isin(value, _FILLS)


def is_walled(seen: Evidence) -> np.ndarray:
    """Walls part it from real terrain. A block on a level plain is a drawing, and is left alone."""
    is_amid_terrain = seen.changing >= _LEAST_CHANGING
    return (seen.share(shores.WALLS) >= _MOSTLY_WALLS) & is_amid_terrain


# Markers: values that cannot be ground, wherever they lie.


def is_conventional_marker(seen: Evidence) -> np.ndarray:
    """A value such as −9999 that the ground does not lead down to, as it does in a trench.

    Resampling to much finer cells blurs the walls, but then many cells hold it far from all ground.
    """
    is_piled = (seen.count(shores.CELLS) >= LEAST_PATCH) & (seen.gap > 2 * seen.ground.relief)
    stands_off = (seen.share(shores.WALLS) >= _MOSTLY_WALLS) | is_piled
    is_drawn = (seen.value > 0) & (seen.value < 9999) & ~is_walled(seen)
    conventional = np.array([is_conventional(value) for value in seen.value.tolist()], bool)
    return conventional & stands_off & ~is_drawn


def is_out_of_reach(seen: Evidence) -> np.ndarray:
    """A repeated value 50 times the relief from the ground, and thrice the ground's own elevation.

    The second limit spares a flooded shaft or a flat roof on a high plain, whose relief is slight.
    """
    ground = seen.ground
    reach = max(50 * ground.relief, 3 * abs(ground.low), 3 * abs(ground.high))
    return (seen.count(shores.CELLS) >= 3) & (seen.gap > reach) & is_walled(seen)


def is_fill_far_from_ground(seen: Evidence) -> np.ndarray:
    """0 or −1 behind walls, 50 usual steps from all ground, which is then far inland.

    Ten steps are enough where most of the walls are abysses, as in mountains above a low valley.
    """
    least = np.where(seen.share(shores.ABYSSES) >= _MOSTLY_WALLS, 10, 50) * seen.ground.step
    return is_fill(seen.value) & (seen.gap > least) & is_walled(seen)


def is_marker(seen: Evidence) -> np.ndarray:
    """For all the cells of a value together."""
    return is_conventional_marker(seen) | is_out_of_reach(seen) | is_fill_far_from_ground(seen)


def is_one_of_many(count: int, rivals: int) -> bool:
    """Whether ``count`` cells of a value have ``rivals`` within three steps of it, as rounded ground has.

    A stream that was burned in by 1,000 m may well pass through −999, but not through that alone.
    """
    return 10 * rivals > count


def has_ramps(seen: Evidence) -> np.ndarray:
    """The cells beside it climb steeply to the ground and then level off, as mixtures with it do."""
    return seen.share(shores.RAMPS) >= 0.3


def is_doubtful(seen: Evidence) -> np.ndarray:
    """A repeated value behind walls, well beyond the ground: a flooded pit, a roof or nodata.

    0 and −1 are so often nodata that they need only be beyond the ground at all.
    """
    is_far = seen.gap > np.where(is_fill(seen.value), 0, seen.ground.relief / 3)
    return (seen.count(shores.CELLS) >= 3) & is_far & is_walled(seen)


# Collars: borders that cannot be ground. The evidence is that of all of a value's edge patches.


def is_border(seen: Evidence) -> np.ndarray:
    """It lies along the edge, and the terrain breaks off at it."""
    is_cliffed = seen.share(shores.CLIFFS) >= _MOSTLY_CLIFFS
    is_long = np.minimum(seen.count(shores.CONTACT), seen.count(shores.SIDES)) >= LEAST_CONTACT
    return is_cliffed & is_long & (seen.changing >= _LEAST_CHANGING)


def could_be_a_cliff_coast(seen: Evidence) -> np.ndarray:
    """0 on one side of land that is not far above it, along a shore that winds."""
    sides, corners = seen.count(shores.SIDES), seen.count(shores.CORNERS)
    cuts_a_corner = (corners == 1) & (sides <= seen.count(shores.CONTACT))
    is_straight = cuts_a_corner | ((corners == 2) & (sides <= 1.25 * max(seen.shape)))
    is_near = seen.gap < 2 * seen.ground.relief
    return (seen.value == 0) & ~_frames_the_grid(seen) & ~is_straight & is_near


def is_fill_border(seen: Evidence) -> np.ndarray:
    """A border of 0 or −1 beyond the range of the ground. Within that range, it may be a diked sea.

    What was mixed with a frame stretches the range, so a frame need only be far below most ground.
    """
    is_sunk = _frames_the_grid(seen) & (seen.value < seen.ground.most - 20 * seen.ground.step)
    is_beyond = (seen.gap > 0) | is_sunk
    return is_fill(seen.value) & is_beyond & is_border(seen) & ~could_be_a_cliff_coast(seen)


def cuts_through_terrain(seen: Evidence) -> np.ndarray:
    """A frame of 0 or −1 with lower ground beside it, into which water would run."""
    is_often_lower = seen.share(shores.HIGHER) < _NEARLY_ALWAYS
    is_unrounded = seen.changing > _NEARLY_ALWAYS  # rounding can hide a dike
    return is_fill(seen.value) & _frames_the_grid(seen) & is_often_lower & is_unrounded


def is_raised_border(seen: Evidence) -> np.ndarray:
    """A border above all the ground, longer or higher than a roof, and thicker than a dike."""
    contact = seen.count(shores.CONTACT)
    is_long = (2 * contact >= min(seen.shape)) & (2 * contact >= seen.count(shores.SIDES))
    is_no_roof = (seen.count(shores.CORNERS) >= 2) | (seen.gap > 5 * seen.ground.relief)
    is_thick = seen.count(shores.CELLS) > np.where(_frames_the_grid(seen), 3, 6) * contact
    return (seen.value > seen.ground.high) & is_border(seen) & is_long & is_no_roof & is_thick


def is_collar(seen: Evidence) -> np.ndarray:
    return is_fill_border(seen) | cuts_through_terrain(seen) | is_raised_border(seen)


def _frames_the_grid(seen: Evidence) -> np.ndarray:
    return seen.count(shores.CORNERS) >= 3


# Water. The evidence is that of single patches.


def is_level_surface(seen: Evidence) -> np.ndarray:
    """A patch that rounding does not explain: it is far wider than the terraces beside it.

    Those are about 1 / `changing` cells wide. Rounding seldom makes a patch four times that, and
    next to never where the ground changes at each cell. A sea's shore at 0 may be gentler.
    """
    cells = seen.count(shores.CELLS)
    terraces_wide = cells / np.maximum(seen.count(shores.SIDES), 1) * seen.changing
    is_wide = terraces_wide > 4 * (1.05 - seen.changing)
    steps_down = seen.share(shores.TERRACES) >= 0.02  # as one terrace does to the next
    is_shore = _is_zero_at_edge(seen) & (terraces_wide > 2.5)
    return (cells >= LEAST_PATCH) & ((is_wide & ~steps_down) | is_shore)


def is_open_water(seen: Evidence) -> np.ndarray:
    """A level surface below its shore, and about as wide at the edge as it is long, unlike a river.

    It is large or the lowest ground, unlike a lake that the edge cuts. If it has cliffs all round,
    it spans the grid, unlike a flooded pit.
    """
    cells, ground = seen.count(shores.CELLS), seen.ground
    is_open = seen.count(shores.CONTACT) >= np.maximum(LEAST_CONTACT, np.sqrt(cells))
    is_lowest = (seen.value <= ground.low + ground.step) & (seen.share(shores.CLIFFS) < 1 / 3)
    is_no_pit = _is_large(seen) & (~is_border(seen) | (seen.count(shores.CORNERS) >= 2))
    is_low = (is_lowest | is_no_pit) & (seen.value < ground.most)
    is_below_shore = seen.share(shores.HIGHER) >= _MOSTLY_HIGHER
    return is_level_surface(seen) & is_open & is_low & is_below_shore


def is_sea_at_zero(seen: Evidence) -> np.ndarray:
    """A level surface at 0 that reaches the edge, if only as an inlet. Land may lie below it.

    Where rounding hides the shore of a low coast, the number of zeros shows the sea instead.
    """
    is_piled = seen.ground.piled_at_zero & _is_large(seen)
    is_diked = (seen.share(shores.HIGHER) >= _MOSTLY_HIGHER) & _is_large(seen)
    is_below_most = (seen.ground.most > 0) & (
        (seen.share(shores.HIGHER) >= _MOSTLY_HIGHER) | (seen.gap < 0)
    )
    is_water = is_level_surface(seen) & (is_diked | is_below_most)
    return _is_zero_at_edge(seen) & (is_water | is_piled)


def is_sea(seen: Evidence) -> np.ndarray:
    return is_open_water(seen) | is_sea_at_zero(seen)


def is_lost_in_sea_floor(tally: np.ndarray, flooded: int) -> bool:
    """Whether level patches at a stated sea level are a mere part of a sea that has a floor.

    They are then small beside the ``flooded`` cells, and no dike parts them from those.
    """
    is_diked = tally[shores.HIGHER] >= _NEARLY_ALWAYS * tally[shores.SIDES]
    return bool(10 * tally[shores.CELLS] < flooded and not is_diked)


def _is_zero_at_edge(seen: Evidence) -> np.ndarray:
    return (seen.value == 0) & (seen.count(shores.CONTACT) >= 3)


def _is_large(seen: Evidence) -> np.ndarray:
    return seen.count(shores.CELLS) > _LARGE_SHARE * seen.shape[0] * seen.shape[1]
