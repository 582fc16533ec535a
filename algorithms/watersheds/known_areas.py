"""The gauges' published drainage areas, from a field in km²."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.text import tr
from ..layers.delimited import is_gap
from ..layers.vectors.point_tables import first_few

_M2_IN_KM2 = 1e6
_OWN_UNIT = re.compile(r"\s*(km[2²]|km\^2|sq\.? ?km)$", re.IGNORECASE)
# The USGS publishes drain_area_va in square miles.
_OTHER_UNIT = re.compile(
    r"(?<![a-z])(mi\^?2|sq\.?_? ?mi(les?)?|miles?|ha|hect[aá]reas?|hectares?|acres?|m\^?2|sq_? ?m)"
    r"(?![a-z])|areasqmi|drain_area_va"
)


@dataclass(frozen=True, eq=False)
class KnownAreas:
    """``m2`` is NaN where the area is missing, not positive, or ``unreadable``."""

    heading: str
    texts: Sequence[str]
    m2: np.ndarray
    unreadable: np.ndarray

    def warnings(self, used: Mapping[int, str]) -> list[str]:
        """``used`` names the gauges that lie on the DEM, by their rows. No other is worth a word."""
        warnings = []
        if bad := [
            f"{name} ({self.texts[row]})" for row, name in used.items() if self.unreadable[row]
        ]:
            message = tr(
                "{count} values of {field} are not plainly numbers of km², so those gauges have no "
                "known area: {names}"
            )
            warnings.append(
                message.format(count=len(bad), field=self.heading, names=first_few(bad, ", "))
            )
        elif used and np.isnan(self.m2[list(used)]).all():
            message = tr("{field} gives no gauge on the DEM a known area.")
            warnings.append(message.format(field=self.heading))
        if _OTHER_UNIT.search(unicodedata.normalize("NFKC", self.heading).lower()):
            message = tr(
                "The known areas were taken as km², but the heading {field} suggests another unit. "
                "If so, convert them first: a square mile is 2.59 km², and a hectare 0.01 km²."
            )
            warnings.append(message.format(field=self.heading))
        return warnings


def known_areas(
    heading: str, texts: Sequence[str], read: Callable[[Sequence[str]], np.ndarray]
) -> KnownAreas:
    """``read`` turns a column's cells into numbers, as its table writes them."""
    km2 = read([_OWN_UNIT.sub("", text) for text in texts])
    unreadable = np.isnan(km2) & ~np.array([is_gap(text.strip()) for text in texts], bool)
    m2 = np.where(np.isfinite(km2) & (km2 > 0), km2 * _M2_IN_KM2, np.nan)
    return KnownAreas(heading, texts, m2, unreadable)
