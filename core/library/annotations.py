"""Finds the argument that is not of its annotated type, so that an error can name it."""

from __future__ import annotations

import ast
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from numbers import Integral, Real
from typing import Any, get_origin

import numpy as np

from ..errors import InputError

_COLLECTIONS = ("Sequence", "Iterable", "list")
_MADE_BY_USERS = ("OutletShape", "Phase", "Stratum")  # These check nothing when they are made.
_IN_WORDS = {
    "float": "a number",
    "int": "a whole number",
    "bool": "True or False",
    "str": "text",
    "ArrayLike": "an array of numbers",
    "np.ndarray": "an array of numbers",
}


def fits(value: Any, annotation: str, names: Mapping[str, Any]) -> bool:
    """``names`` are those of the module in which the annotation was written."""
    return _fits(value, ast.parse(annotation, mode="eval").body, names)


def misfits(
    name: str, value: Any, annotation: str, names: Mapping[str, Any]
) -> Iterator[InputError]:
    """An error if the argument is of a wrong type, or holds a ``Phase`` or the like that does."""
    if not fits(value, annotation, names):
        yield misfit_error(name, value, annotation)
    for item in value if isinstance(value, (list, tuple)) else [value]:
        kind = type(item)
        if kind.__name__ in _MADE_BY_USERS:
            own = vars(sys.modules[kind.__module__])
            for field, wanted in kind.__annotations__.items():
                # A named tuple wraps its annotations.
                text = str(getattr(wanted, "__forward_arg__", wanted))
                yield from misfits(f"{kind.__name__}.{field}", getattr(item, field), text, own)


def is_misplaced_text(value: Any, annotation: str) -> bool:
    """Text may pass for a number or for True, and give a wrong result in place of an error."""
    takes_text = {"str", "Any"} & set(annotation.split(" | "))
    return isinstance(value, (str, os.PathLike)) and not takes_text


def is_misplaced_screening(value: Any, annotation: str) -> bool:
    return type(value).__name__ == "Screening" and "Screening" not in annotation


def misfit_error(name: str, value: Any, annotation: str) -> InputError:
    wanted = " or ".join(_IN_WORDS.get(part, part) for part in annotation.split(" | "))
    shown = repr(value)
    shown = shown if len(shown) <= 40 and "\n" not in shown else f"this {type(value).__name__}"
    message = f"{name} must be {wanted}, not {shown}."
    if isinstance(value, (str, os.PathLike)) and "ArrayLike" in annotation:
        message += " The library reads no files: open it first, as with rioxarray.open_rasterio."
    return InputError(message)


def _fits(value: Any, node: ast.expr, names: Mapping[str, Any]) -> bool:
    if isinstance(node, ast.BinOp):
        return _fits(value, node.left, names) or _fits(value, node.right, names)
    if isinstance(node, ast.Subscript):
        return _holds(value, ast.unparse(node.value), node.slice, names)
    kind = ast.unparse(node)
    if get_origin(names.get(kind)) is Callable:
        return callable(value)
    if kind == "Rings":
        return fits(value, "Sequence[ArrayLike]", names)
    if kind in ("ArrayLike", "np.ndarray"):
        return _is_numeric(value)
    plain: dict[str, Any] = {
        "None": type(None),
        "float": Real,
        "int": Integral,
        "bool": (Integral, np.bool_),
        "str": str,
    }
    expected: Any = plain.get(kind, names.get(kind))
    # What is no plain class, such as an alias, is given the benefit of the doubt.
    is_class = kind in plain or isinstance(expected, type)
    try:
        return not is_class or isinstance(value, expected)
    except TypeError:
        return True


def _holds(value: Any, container: str, inner: ast.expr, names: Mapping[str, Any]) -> bool:
    parts = inner.elts if isinstance(inner, ast.Tuple) else [inner]
    if container == "Mapping":
        return isinstance(value, Mapping) and all(_fits(v, parts[1], names) for v in value.values())
    if container not in (*_COLLECTIONS, "tuple"):
        return True
    if not isinstance(value, Iterable) or getattr(value, "ndim", 1) == 0:
        return False
    items = list(value)
    if container == "tuple" and ast.unparse(parts[-1]) != "...":
        return len(items) == len(parts) and all(map(_fits, items, parts, [names] * len(parts)))
    return all(_fits(item, parts[0], names) for item in items)


def _is_numeric(value: Any) -> bool:
    try:
        return (value if hasattr(value, "dtype") else np.asarray(value)).dtype.kind in "biuf"
    except (TypeError, ValueError, AttributeError):
        return False
