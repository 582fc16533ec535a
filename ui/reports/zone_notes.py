"""The zones' own warnings, for the log and the reports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.text import tr

_MOST_NAMES, _MOST_NOTES = 4, 20


def zone_notes(zones: Sequence[tuple[str, Any]]) -> list[str]:
    """Each of the results' ``notes`` once, after the names of the zones that have it."""
    names_of: dict[str, list[str]] = {}
    for name, result in zones:
        for note in result.notes:
            names_of.setdefault(note, []).append(name)
    notes = [f"{some_of(names, _MOST_NAMES)}: {note}" for note, names in names_of.items()]
    if len(notes) > _MOST_NOTES:
        rest = tr("The zones have {count} more warnings. The table of zones gives them all.")
        notes[_MOST_NOTES:] = [rest.format(count=len(notes) - _MOST_NOTES)]
    return notes


def some_of(items: Sequence[str], most: int, separator: str = ", ") -> str:
    """The first of the ``items``, and how many more there are."""
    listed = separator.join(items[:most])
    if len(items) <= most:
        return listed
    return tr("{items} and {count} more").format(items=listed, count=len(items) - most)
