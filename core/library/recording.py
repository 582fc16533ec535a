"""Notes in a result how it was made, so that it can be drawn with no further arguments."""

from __future__ import annotations

import inspect
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any

import numpy as np

from ..grid import UNIT_GRID, Grid, grid_on
from ..results.origin import Origin, checksum
from ..results.result import Result
from ..runtime.sheets import Sheet

# The arguments that each function's report draws. No others are kept alive.
_DRAWN = {
    "compare_roughness": ("results",),
    "delineate_streams": ("dem",),
    "delineate_watersheds": ("dem",),
    "diagnose_dem": ("screening",),
    "erode": ("dem",),
    "landscape_test": ("dem",),
    "measure_grain": ("dem",),
    "measure_network": ("network",),
    "nest_depressions": ("dem",),
    "pour_runoff": ("depressions", "runoff"),
    "similar_terrain": ("dem",),
}
# These change no number, and an address is not for a page that will be passed on.
_UNRECORDED = ("progress", "scheduler")


def record(
    result: Result,
    function: str,
    signature: inspect.Signature,
    arguments: dict[str, Any],
    warnings: Iterable[Warning],
) -> None:
    """``arguments`` are those that the caller gave, as the method took them."""
    defaults = {name: parameter.default for name, parameter in signature.parameters.items()}
    options = {
        name: value
        for name, value in {**defaults, **arguments}.items()
        if _is_single(value) and name not in _UNRECORDED
    }
    subject = next(iter(arguments.values()), None)
    earlier, grid = _origins(subject), _grid(result, subject, arguments)
    if "grid" in defaults or function == "screen_dem":
        in_cells = grid is None
    else:
        in_cells = any(origin.in_cells for origin in earlier)
    inputs = {name: _held(arguments[name]) for name in _DRAWN.get(function, ())}
    rasters = {name: cells_of(value) for name, value in inputs.items()}
    origin = Origin(
        _as_typed(function, arguments, getattr(result, "seed", None)),
        options,
        grid or UNIT_GRID,
        in_cells,
        "z_factor" in arguments,
        (*(text for origin in earlier for text in origin.warnings), *map(str, warnings)),
        inputs,
        {name: checksum(cells) for name, cells in rasters.items() if cells is not None},
    )
    vars(result)["_origin"] = origin
    _pass_down(result, Origin(origin.call, None, origin.grid, in_cells, warnings=origin.warnings))


def cells_of(value: Any) -> Any:
    """The raster that it is, or that a screening holds. None for anything else."""
    value = getattr(value, "heights", None) if isinstance(value, Result) else value
    return value if isinstance(value, Sheet) or np.ndim(value) == 2 else None


def _held(value: Any) -> Any:
    """The caller may go on adding to a dictionary, and it costs little to copy."""
    return dict(value) if isinstance(value, Mapping) else value


def _is_single(value: Any) -> bool:
    return value is None or isinstance(value, (Real, str, np.bool_))


def _origins(subject: Any) -> list[Origin]:
    """Those of the results that the call builds on, such as a network or the spectra to pool."""
    subject = list(subject.values()) if isinstance(subject, Mapping) else subject
    items = subject if isinstance(subject, (list, tuple)) else [subject]
    return [item._origin for item in items if isinstance(item, Result) and item._origin]


def _grid(result: Result, subject: Any, arguments: dict[str, Any]) -> Grid | None:
    if "grid" in arguments:
        grid: Grid = arguments["grid"]
        return grid
    if result._place:
        return grid_on(result._place.georeference)
    # A model of terrain has a grid of its own, which is the unit one if it was given none.
    own = getattr(subject, "grid", None)
    return own if isinstance(own, Grid) and own.mean_spacing() != (1, 1) else None


def _as_typed(function: str, arguments: dict[str, Any], seed: int | None) -> str:
    shown = {**arguments, **({} if seed is None else {"seed": seed})}
    parts = [f"{name}={_text(value)}" for name, value in shown.items() if name not in _UNRECORDED]
    return f"core.{function}({', '.join(parts)})"


def _text(value: Any) -> str:
    if isinstance(value, str):
        return repr(value)
    return str(value) if _is_single(value) or isinstance(value, Grid) else "…"


def _pass_down(result: Result, origin: Origin) -> None:
    """A result within it, such as its network, may be measured or drawn by itself."""
    for inner in vars(result).values():
        if isinstance(inner, Result):
            vars(inner).setdefault("_origin", origin)
            _pass_down(inner, origin)
