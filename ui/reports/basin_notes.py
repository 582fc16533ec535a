"""Names the basins, and says what is doubtful in them. What many share is said once."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...core import Gauge, Watershed, Watersheds
from ...core.text import figure, tr
from ...core.watersheds.doubts import cell_name
from ...core.watersheds.measures import changed, impossible_notes, inflow_note
from .basin_tables import impossible_warnings
from .quantities import area

_MOST_WARNINGS, _MOST_APART, _MOST_NAMED = 12, 3, 3
_NUMBERS = re.compile(r"[-\d][-\d.,\u202f]*( ?k?m²?)?")

Named = list[tuple[str, str]]


def name_basins(found: Watersheds, gauges: Sequence[str], by_order: bool) -> list[str]:
    """A name for each of ``found.basins``, and then of ``found.whole_basins``."""
    names, sub_basins = [], 0
    for row, basin in enumerate((*found.basins, *found.whole_basins)):
        if basin.gauge < 0 and (basin.part_of >= 0 or by_order):
            sub_basins += 1
            names.append(tr("Sub-basin {number}").format(number=sub_basins))
        elif basin.gauge < 0:
            names.append(tr("The largest basin"))
        elif row >= len(found.basins) and by_order:
            # What its sub-basins leave of it has the outlet's own name.
            names.append(tr("{name} (whole)").format(name=gauges[basin.gauge]))
        else:
            names.append(gauges[basin.gauge])
    return names


def with_remainders(found: Watersheds, names: list[str]) -> list[str]:
    """For the report, where what sub-basins leave of an outlet's basin stands beside the whole."""
    names, remainder = list(names), tr("{name} (remainder)")
    for row, basin in enumerate(found.basins):
        if basin.gauge >= 0 and basin.part_of >= 0:
            names[row] = remainder.format(name=names[row])
    return names


def with_map_places(
    found: Watersheds, to_map: Callable[[np.ndarray], np.ndarray], in_degrees: bool
) -> Watersheds:
    """With map coordinates in its notes, where the core could give only a row and a column."""
    pattern = re.escape(cell_name((111, 222))).replace("111", r"(?P<row>\d+)")
    pattern = pattern.replace("222", r"(?P<column>\d+)")
    digits = 6 if in_degrees else 1

    def place(match: re.Match[str]) -> str:
        x, y = to_map(np.array([[int(match["column"]), int(match["row"])]]) + 0.5)[0]
        return f"{x:.{digits}f}, {y:.{digits}f}"

    def on_map(note: str) -> str:
        return re.sub(pattern, place, note)

    def all_on_map(basins: Iterable[Watershed]) -> tuple[Watershed, ...]:
        return tuple(changed(basin, notes=tuple(map(on_map, basin.notes))) for basin in basins)

    return replace(
        found,
        gauges=tuple(replace(g, note=on_map(g.note)) if g.bank else g for g in found.gauges),
        basins=all_on_map(found.basins),
        whole_basins=all_on_map(found.whole_basins),
    )


def own_notes(found: Watersheds, basin: Watershed) -> list[str]:
    """A basin's notes, without those that its gauge has too."""
    said = found.gauges[basin.gauge].note if basin.gauge >= 0 else ""
    return [note for note in basin.notes if note not in said]


def warnings_of(found: Watersheds, names: list[str], read: list[tuple[str, Gauge]]) -> list[str]:
    """``names`` are those of the basins, and ``read`` has each outlet with its own."""
    warnings = [*found.notes, *map(_lost, _alike((name, g.note) for name, g in read if not g.cell))]
    doubtful_first = sorted(read, key=lambda item: not item[1].doubtful)
    basins = (*found.basins, *found.whole_basins)
    gravest_first = sorted(
        zip(names, basins), key=lambda b: (b[1].part_of >= 0, -b[1].measures["edge_share"])
    )
    groups = [
        *_alike((name, g.note) for name, g in doubtful_first if g.cell and g.note),
        *_alike((name, note) for name, basin in gravest_first for note in _apart(found, basin)),
    ]
    warnings += map(_shared, groups[:_MOST_WARNINGS])
    if more := sum(map(len, groups[_MOST_WARNINGS:])):
        message = tr("There are {count} more warnings, in the note field of the basins.")
        warnings.append(message.format(count=more))
    warnings += impossible_warnings(basins)
    dry = sum(basin.horton is None for basin in found.basins)
    if dry and (found.ranking or found.whole_basins):
        message = tr(
            "{count} of the basins have no streams, and so no priority. Lower the threshold."
        )
        warnings.append(message.format(count=figure(dry)))
    return warnings


def caveats_of(found: Watersheds, unit: str, is_split: bool, separate: bool) -> list[str]:
    """What a reader must know to use the numbers. ``is_split`` is for a count of sub-basins."""
    caveats = []
    if is_split and any(basin.below >= 0 for basin in found.whole_basins):
        caveats.append(
            tr(
                "Nested basins share the number of sub-basins. The outermost is split, with a "
                "cut at each outlet within it."
            )
        )
    if separate and not is_split:
        caveats.append(tr("These are separate pieces: each basin lacks those upstream of it."))
    if any(basin.measures["lake_share"] for basin in found.basins):
        message = tr(
            "Level water and closed depressions of at least {area} count as lakes, unless they "
            "have the shape of a river or a gorge. Streams run on across them."
        )
        caveats.append(message.format(area=area(found.min_lake_area, unit)))
    return caveats


def _apart(found: Watersheds, basin: Watershed) -> list[str]:
    """A basin's own notes, without those that are explained once for all the basins."""
    explained = (inflow_note(), *impossible_notes(basin.measures))
    return [note for note in own_notes(found, basin) if note not in explained]


def _alike(notes: Iterable[tuple[str, str]]) -> list[Named]:
    """Group the notes that differ only in their numbers. A few that do differ stay apart."""
    kinds: dict[str, Named] = {}
    for name, note in notes:
        kinds.setdefault(_NUMBERS.sub("", note), []).append((name, note))
    groups: list[Named] = []
    for group in kinds.values():
        is_one = len(group) > _MOST_APART or len({note for _, note in group}) == 1
        groups += [group] if is_one else [[item] for item in group]
    return groups


def _facts(group: Named) -> dict[str, str]:
    names = ", ".join(name for name, _ in group[:_MOST_NAMED])
    if len(group) > _MOST_NAMED:
        names += ", …"
    return {"count": figure(len(group)), "names": names, "name": group[0][0], "note": group[0][1]}


def _lost(group: Named) -> str:
    if len(group) == 1:
        return tr("{name} has no basin. {reason}").format(name=group[0][0], reason=group[0][1])
    return tr("{count} outlets have no basin ({names}). For each: {note}").format(**_facts(group))


def _shared(group: Named) -> str:
    if len(group) == 1:
        return ": ".join(group[0])
    message = tr("{count} basins ({names}) have a note like this one. {name}: {note}")
    return message.format(**_facts(group))
