"""Says what is doubtful in the basins. What many of them share is said once, with their count."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...core import Watershed, Watersheds
from ...core.text import figure, tr
from ...core.watersheds.doubts import cell_name
from ...core.watersheds.measures import changed, impossible_notes, inflow_note
from ...ui.reports.basin_priority import convention_note
from ...ui.reports.basin_tables import impossible_warnings, piece_rule
from ...ui.reports.quantities import area
from ..framework.job import Job
from ..layers.frame import Frame
from .gauges import Gauges

_MOST_WARNINGS, _MOST_APART, _MOST_NAMED = 12, 3, 3
_NUMBERS = re.compile(r"[-\d][-\d.,\u202f]*( ?k?m²?)?")

Named = list[tuple[str, str]]


def with_map_places(found: Watersheds, frame: Frame) -> Watersheds:
    """With map coordinates in its notes, where the core could give only a row and a column."""
    pattern = re.escape(cell_name((111, 222))).replace("111", r"(?P<row>\d+)")
    pattern = pattern.replace("222", r"(?P<column>\d+)")
    digits = 6 if frame.crs.isGeographic() else 1

    def place(match: re.Match[str]) -> str:
        x, y = frame.to_map(np.array([[int(match["column"]), int(match["row"])]]) + 0.5)[0]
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


def explain(job: Job, found: Watersheds, names: list[str], given: Gauges, unit: str) -> None:
    job.warn(*found.notes)
    # The outlets with a hint could not be read, and that has been said.
    read = [(name, g) for name, g, hint in zip(given.names, found.gauges, given.hints) if not hint]
    job.warn(*map(_lost, _alike((name, g.note) for name, g in read if not g.cell)))
    doubtful_first = sorted(read, key=lambda item: not item[1].doubtful)
    basins = (*found.basins, *found.whole_basins)
    gravest_first = sorted(
        zip(names, basins), key=lambda b: (b[1].part_of >= 0, -b[1].measures["edge_share"])
    )
    groups = [
        *_alike((name, g.note) for name, g in doubtful_first if g.cell and g.note),
        *_alike((name, note) for name, basin in gravest_first for note in _apart(found, basin)),
    ]
    job.warn(*map(_shared, groups[:_MOST_WARNINGS]))
    if more := sum(map(len, groups[_MOST_WARNINGS:])):
        message = tr("There are {count} more warnings, in the note field of the basins.")
        job.warn(message.format(count=more))
    job.warn(*impossible_warnings(basins))
    _explain_pieces(job, found)
    if any(basin.measures["lake_share"] for basin in found.basins):
        message = tr(
            "Level water and closed depressions of at least {area} count as lakes, unless they "
            "have the shape of a river or a gorge. Streams run on across them."
        )
        job.caveat(message.format(area=area(found.min_lake_area, unit)))


def _apart(found: Watersheds, basin: Watershed) -> list[str]:
    """A basin's own notes, without those that are explained once for all the basins."""
    explained = (inflow_note(), *impossible_notes(basin.measures))
    return [note for note in own_notes(found, basin) if note not in explained]


def _explain_pieces(job: Job, found: Watersheds) -> None:
    if job.given("SUBBASINS"):
        if any(basin.below >= 0 for basin in found.whole_basins):
            job.caveat(
                tr(
                    "Nested basins share the number of sub-basins. The outermost is split, with a "
                    "cut at each outlet within it."
                )
            )
    elif job.flag("SEPARATE"):
        job.caveat(tr("These are separate pieces: each basin lacks those upstream of it."))
    dry = sum(basin.horton is None for basin in found.basins)
    if dry and (found.ranking or found.whole_basins):
        message = tr(
            "{count} of the basins have no streams, and so no priority. Lower the threshold."
        )
        job.warn(message.format(count=figure(dry)))
    # The report has these two beside the tables that they explain.
    if any(basin.has_inflow for basin in found.basins):
        job.log(piece_rule())
    if found.ranking:
        job.log(convention_note())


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
