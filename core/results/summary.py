"""A result's single numbers: as a row of a table, and as a few lines of text."""

from __future__ import annotations

import dataclasses
import textwrap
from numbers import Real
from typing import Any

import numpy as np

_WIDTH, _MOST_NUMBERS, _MOST_NOTES, _LONGEST_TEXT = 96, 16, 2, 180


def summary_row(result: Any) -> dict[str, Any]:
    """A pair, such as an interval or a cell, takes two columns."""
    row = {}
    for name, value in _attributes(result).items():
        if name == "notes":
            row[name] = " ".join(value)
        elif name == "measures" and isinstance(value, dict):
            row.update(value)
        elif _is_single(value):
            row[name] = value
        elif _is_pair(value):
            is_range = name.endswith(("interval", "range", "lags", "limits", "sizes"))
            ends = ("low", "high") if is_range else ("0", "1")
            row.update({f"{name}_{end}": number for end, number in zip(ends, value)})
    return row


def table_of(rows: list[dict[str, Any]]) -> dict[str, Any]:
    """The columns of rows that all have the same keys."""
    return {name: [row[name] for row in rows] for name in (rows[0] if rows else ())}


def brief(result: Any, first: dict[str, Any] | None = None) -> str:
    """Its first numbers, the names of all else that it holds, and its first notes."""
    attributes = {**(first or {}), **_attributes(result)}
    notes = list(attributes.pop("notes", ()))
    shown = [name for name, value in attributes.items() if _is_single(value) or _is_pair(value)]
    shown = shown[:_MOST_NUMBERS]
    numbers = [f"{name}={_text(attributes[name])}" for name in shown if _text(attributes[name])]
    others = [name + _size(value) for name, value in attributes.items() if name not in shown]
    parts = [", ".join(numbers), "with " + ", ".join(others) if others else ""]
    lines = [f"<{type(result).__name__}: {parts[0] or parts.pop()}", *parts[1:]]
    lines += [f"note: {_shortened(note)}" for note in notes[:_MOST_NOTES]]
    if len(notes) > _MOST_NOTES:
        lines.append(f"and {len(notes) - _MOST_NOTES} more in notes")
    wrapped = [textwrap.fill(line, _WIDTH, subsequent_indent="    ") for line in lines if line]
    return "\n  ".join(wrapped) + ">"


def _attributes(result: Any) -> dict[str, Any]:
    """Its public fields as they are stored, and its properties. Nothing deferred or cached is made."""
    kind = type(result)
    fields = dataclasses.fields(result) if dataclasses.is_dataclass(result) else ()
    found = {
        field.name: vars(result).get(field.name, getattr(kind, field.name, None))
        for field in fields
        if not field.name.startswith("_")
    }
    for name, member in vars(kind).items():
        if isinstance(member, property) and not name.startswith("_"):
            found[name] = getattr(result, name)
    return found


def _is_single(value: Any) -> bool:
    return value is None or isinstance(value, (Real, str, np.bool_))


def _is_pair(value: Any) -> bool:
    return isinstance(value, tuple) and len(value) == 2 and all(isinstance(v, Real) for v in value)


def _text(value: Any) -> str:
    """Empty for what is not worth showing. No spaces, so that a line does not break within it."""
    if isinstance(value, tuple):
        return f"({','.join(map(_text, value))})"
    if isinstance(value, str):
        return repr(_shortened(value)) if value else ""
    if isinstance(value, (float, np.floating)):
        return f"{value:.0f}" if 1e4 <= abs(float(value)) < 1e10 else f"{value:.4g}"
    return "" if value is None else str(value)


def _size(value: Any) -> str:
    if hasattr(value, "dtype"):
        return f"[{'×'.join(map(str, value.shape))}]"
    return f"[{len(value)}]" if hasattr(value, "__len__") and not isinstance(value, str) else ""


def _shortened(text: str) -> str:
    return textwrap.shorten(text, _LONGEST_TEXT, placeholder=" …")
