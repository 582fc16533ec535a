"""Units of length, by the names that files give them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ..text import figure, tr

# In metres: a little beyond the deepest trench and Everest. Only a warning depends on them.
_EARTH = (-11_100, 9_000)

FOOT, SURVEY_FOOT = 0.3048, 1200 / 3937

# The name that is written, the metres in it, and its spellings with all but letters removed.
_METRE = r"(?:met(?:er|re|ro)[sn]?|m)"
_FEET = r"(?:ft|foot|feet|foots|fuss|pieds?|pies?)"
_UNITS = (
    (
        "US survey foot",
        SURVEY_FOOT,
        rf"(?:us(?:survey)?|survey){_FEET}|{_FEET}(?:us|ussurvey|survey)",
    ),
    ("ft", FOOT, rf"(?:international|intl?)?{_FEET}(?:international|intl?)?"),
    ("km", 1000.0, rf"(?:k|kilo){_METRE}"),
    ("dm", 0.1, rf"(?:d|de[cz]i){_METRE}"),
    ("cm", 0.01, rf"(?:c|[cz]enti){_METRE}"),
    ("mm", 0.001, rf"(?:m|mill?i){_METRE}"),
    ("µm", 1e-6, rf"(?:u|mi[ck]ro){_METRE}|microns?"),
    ("nm", 1e-9, rf"(?:n|nano){_METRE}"),
    ("fathom", 1.8288, r"fathoms?|fath|ftm"),
    ("yd", 0.9144, r"yards?|yds?"),
    ("inch", 0.0254, r"inch(?:es)?|in"),
    ("metre", 1.0, _METRE),
)
_DATUM = r"(?:(?:a[gm]?|m)sl|above.*|below.*|n[ag]vd|ahd|nn|nhn|ngf|od|height|elevation|depth)?"
_ACCENTS = str.maketrans({"è": "e", "é": "e", "í": "i", "ó": "o", "ß": "ss", "µ": "u", "μ": "u"})
UNIT_KEYS = ("unittype", "z_units", "zunits", "vertical_units", "vertical_unit")
_SAYS_NOTHING = ("", "unknown", "unspecified", "none", "no", "1")
# CF's standard names for a distance down to a surface. Other "depths" are thicknesses or optical.
CF_DEPTH = re.compile(
    r"depth(_(below|at|of)_\w+)?|\w+_depth_below_\w+|(sea_floor|water_table)_depth"
)


@dataclass(frozen=True)
class HeightUnit:
    """``metres`` is None where no unit is declared, or where ``name`` is none that is known.

    ``rival`` is another unit that the raster also declares. ``depth_label`` is what the raster
    calls its values, if that suggests depths but it declares no direction.
    """

    name: str = ""
    metres: float | None = None
    down: bool = False
    rival: str = ""
    depth_label: str = ""


METRES = HeightUnit("metre", 1.0)


def unit_named(text: str) -> HeightUnit:
    letters = re.sub(r"(?<=vd)\W*\d+|[^a-z\d]", "", text.lower().translate(_ACCENTS))
    for name, metres, spellings in _UNITS:
        if re.fullmatch(f"(?:{spellings}){_DATUM}", letters):
            return HeightUnit(name, metres, "below" in letters or "depth" in letters)
    return HeightUnit("" if text.strip().lower() in _SAYS_NOTHING else text.strip())


def unit_of_length(metres: float) -> HeightUnit:
    known = (name for name, size, _ in _UNITS if math.isclose(size, metres, rel_tol=1e-7))
    return HeightUnit(next(known, ""), metres)


def beyond_earth(limits: tuple[float, float], z_factor: float) -> str:
    """A warning if the lowest or highest elevation is one that the Earth has not; else nothing."""
    low, high = (z_factor * limit for limit in limits)
    if not (low < _EARTH[0] or high > _EARTH[1]):
        return ""
    message = tr(
        "Elevations run from {low} to {high} m, and no ground on Earth does. They may be in feet "
        "or another unit, hold bad values, or be of another world. If they are not metres, choose "
        "the unit of elevation."
    )
    return message.format(low=figure(low, 6), high=figure(high, 6))
