"""Finds a table's coordinates, elevations and names by their headings, in English, French or Spanish."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ...core.errors import InputError
from ...core.text import tr

# The words for the two axes of each kind of coordinates.
_PLAIN = (r"x|abscisse|abscisa", r"y|ordonnee|ordenada")
_GRID = (r"eastings?|east|este|est", r"northings?|north|norte|nord")
_DEGREES = (r"longitudes?|longitud|long|lon|lng", r"latitudes?|latitud|lat")
_INITIALS = ("e", "n")

# These headings stand alone, but for their case and a unit in brackets. They outrank all others.
_BARE = re.compile(
    r"(point)?[xy]|[xy]coord|east(ing)?|north(ing)?|long?|lng|longitude|lat|latitude"
)
# Words that say nothing against a column being the coordinate, and may be run together with it.
_FILLER = (
    r"(?:coordinates?|coordonnees?|coordenadas?|coords?|coor|point|pt|pos|gps|geo|utm|wgs|nad|etrs"
    r"|decimale?s?|dec|dd|degrees?|degres?|grados?|deg|met(?:er|re|ro)s?|m|ft|feet|va)*"
)
_NOT_A_PLACE = re.compile(r"err(or|eur)?|acc(uracy)?|acy|sd|std|sigma|datum|cd|code|offset|dms")
_SEXAGESIMAL = re.compile(r"(?<![a-z])[dg]ms(?![a-z])", re.IGNORECASE)
_ELEVATION = re.compile(
    rf"{_FILLER}(?:z|elevation|elevacion|elev|ele|height|altitude|altitud|alt|altura|hauteur|cota)"
    rf"{_FILLER}"
)
_BARE_ELEVATIONS = ("z", "elevation", "elev", "height", "alt", "altitude", "h", "value", "pointz")
_WEST, _SOUTH = {"w", "west", "o", "ouest", "oeste"}, {"s", "south", "sud", "sur"}
_EAST, _NORTH = {"e", "east", "est", "este"}, {"n", "north", "nord", "norte"}

_STATION = (
    r"(?:station|stn|site|gauge|gage|outlet|estacion|sitio|aforo|exutoire|hydro|monitoring|location"
    r"|de|du|la|of)"
)
_NAME = r"(?:name|nm|nom|nombre|libelle|lb|label|denominacion|lugar)"
_CODE = r"(?:id|no|num|number|numero|code|cd|codigo|cod|clave|ref|indroea|identifi(?:er|ant|cador))"
# From the best name for a point to the worst.
_NAMES = (
    r"name",
    rf"{_STATION}*{_NAME}{_STATION}*",
    rf"{_STATION}+",
    rf"{_STATION}+{_CODE}|{_CODE}{_STATION}+|staid|grdcno",
    _CODE,
)

_STANDS_ALONE, _WITH_FILLER, _AMONG_OTHER_WORDS = range(3)


@dataclass(frozen=True)
class Coordinates:
    """The columns of x and y. A ``reversed`` one is headed as degrees west or south."""

    x: int
    y: int
    in_degrees: bool = False
    reversed: tuple[bool, bool] = (False, False)


def words_of(heading: str) -> list[str]:
    """In small letters, without accents or digits. "decimalLatitude" is two words."""
    letters = unicodedata.normalize("NFKD", heading.replace("º", " "))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[a-z][XY])(?=[A-Z][a-z])", " ", plain)
    return re.findall(r"[a-z]+", parted.lower())


def names_a_coordinate(header: Sequence[str]) -> bool:
    """Whether some heading is plainly that of an x."""
    ranks = (_rank(heading, kind, 0) for heading in header for kind in (_PLAIN, _GRID, _DEGREES))
    return any(rank in (_STANDS_ALONE, _WITH_FILLER) for rank in ranks)


def coordinate_columns(header: Sequence[str], name: str) -> Coordinates | None:
    """The pair with the plainest headings. Of bare ones, x and y come before degrees."""
    for limit in (_STANDS_ALONE, _WITH_FILLER, _AMONG_OTHER_WORDS):
        kinds = [_PLAIN, _GRID, _DEGREES, _INITIALS]
        # The second list is for a pair of two kinds, such as x and northing.
        pairs = [(kind, kind) for kind in kinds] + [(a, b) for a in kinds[:3] for b in kinds[:3]]
        for x_kind, y_kind in pairs:
            if x_kind != y_kind and limit == _AMONG_OTHER_WORDS:
                continue
            xs, ys = _best(header, x_kind, 0, limit), _best(header, y_kind, 1, limit)
            if not xs or not ys or xs[0] == ys[0]:
                continue
            if limit == _AMONG_OTHER_WORDS and len(xs) + len(ys) > 2:
                message = tr(
                    "{name} has several columns that may be its coordinates: {columns}. Rename the "
                    "right two to x and y, or to longitude and latitude."
                )
                columns = ", ".join(header[at] for at in sorted(xs + ys))
                raise InputError(message.format(name=name, columns=columns))
            return columns_at(header, xs[0], ys[0])
    return None


def columns_at(header: Sequence[str], x: int, y: int) -> Coordinates:
    """Those two columns, with what their headings say of them."""
    if all(_rank(_SEXAGESIMAL.sub("", header[x]), _DEGREES, axis) is None for axis in (0, 1)):
        return Coordinates(x, y)
    x_words, y_words = set(words_of(header[x])), set(words_of(header[y]))
    west = bool(x_words & _WEST and not x_words & _EAST)
    south = bool(y_words & _SOUTH and not y_words & _NORTH)
    return Coordinates(x, y, True, (west, south))


def coordinate_pairs(header: Sequence[str]) -> dict[Coordinates, bool]:
    """Every pair that the headings offer, the plainest first, and whether each is plain.

    One that is not has other words in its headings, as ``from_lat`` has.
    """
    # An XYZ grid cannot be in degrees, minutes and seconds, but a table of points can.
    header = [_SEXAGESIMAL.sub("", heading) for heading in header]
    ranked = []
    for kind in (_PLAIN, _GRID, _DEGREES, _INITIALS):
        xs, ys = (_ranks(header, kind, axis) for axis in (0, 1))
        # Partners are as plain as each other, and have the same other words.
        offers = sorted(
            (_rest(header[x], kind) != _rest(header[y], kind), max(xs[x], ys[y]), x, y)
            for x in xs
            for y in ys
            if x != y
        )
        taken: set[int] = set()
        for _, rank, x, y in offers:
            if taken.isdisjoint((x, y)):
                taken.update((x, y))
                ranked.append((rank, x, y))
    if not ranked:  # There may still be a pair of two kinds, such as x and northing.
        plain_xs, plain_ys = (
            [
                at
                for kind in (_PLAIN, _GRID, _DEGREES)
                for at in _best(header, kind, axis, _WITH_FILLER)
            ]
            for axis in (0, 1)
        )
        ranked = [(_WITH_FILLER, x, y) for x, y in zip(plain_xs[:1], plain_ys[:1])]
    pairs: dict[Coordinates, bool] = {}
    for rank, x, y in sorted(ranked):
        pairs.setdefault(columns_at(header, x, y), rank != _AMONG_OTHER_WORDS)
    return pairs


def name_column(header: Sequence[str]) -> int | None:
    """The column of the stations' names, or else of their numbers."""
    bare = [_bare(heading) for heading in header]
    matches = (at for name in _NAMES for at, text in enumerate(bare) if re.fullmatch(name, text))
    return next(matches, None)


def names_a_code(heading: str) -> bool:
    """Whether the column's digits are a label, and no quantity."""
    return any(re.fullmatch(f"{_CODE}|{_NAME}|staid", word) for word in words_of(heading))


def y_comes_first(header: Sequence[str]) -> bool:
    """For a table of which only one of the first two headings is understood."""
    return any(
        _rank(heading, kind, axis) is not None
        for heading, axis in zip(header, (1, 0))
        for kind in (_PLAIN, _GRID, _DEGREES)
    )


def elevation_column(header: Sequence[str]) -> int | None:
    bare = [_bare(heading) for heading in header]
    for name in _BARE_ELEVATIONS:
        if name in bare:
            return bare.index(name)
    likely = [at for at, heading in enumerate(header) if _ELEVATION.fullmatch(_bare(heading))]
    return likely[0] if len(likely) == 1 else None


def _bare(heading: str) -> str:
    return "".join(words_of(re.sub(r"[(\[].*|_[mM]$", "", heading)))


def _rest(heading: str, kind: tuple[str, str]) -> str:
    """The heading's letters and digits, without those that name an axis."""
    letters = "".join(words_of(heading))
    return re.sub("|".join(kind), "", letters) + "".join(re.findall(r"\d", heading))


def _ranks(header: Sequence[str], kind: tuple[str, str], axis: int) -> dict[int, int]:
    ranks = (_rank(heading, kind, axis) for heading in header)
    return {at: rank for at, rank in enumerate(ranks) if rank is not None}


def _best(header: Sequence[str], kind: tuple[str, str], axis: int, limit: int) -> list[int]:
    ranks = [_rank(heading, kind, axis) for heading in header]
    best = min((rank for rank in ranks if rank is not None and rank <= limit), default=None)
    return [at for at, rank in enumerate(ranks) if rank is not None and rank == best]


@lru_cache(maxsize=4096)
def _rank(heading: str, kind: tuple[str, str], axis: int) -> int | None:
    """How plainly the heading names that axis, if it does."""
    words, bare = words_of(heading), _bare(heading)
    own = re.compile(f"{_FILLER}(?:{kind[axis]}){_FILLER}")
    # Surveyors' x may point north, and then its heading says so: "X (northing)".
    other_axis = re.compile(f"{_GRID[1 - axis]}|{_DEGREES[1 - axis]}")
    if kind == _PLAIN and any(map(other_axis.fullmatch, words)):
        return None
    if own.fullmatch(bare):
        return _STANDS_ALONE if _BARE.fullmatch(bare) else _WITH_FILLER
    if kind == _INITIALS or any(map(_NOT_A_PLACE.fullmatch, words)):
        return None
    if kind == _GRID and any(re.fullmatch("|".join(_DEGREES), word) for word in words):
        return None  # "lon (degrees east)" is in degrees
    return _AMONG_OTHER_WORDS if any(map(own.fullmatch, words)) else None
