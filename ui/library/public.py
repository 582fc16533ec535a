"""``plot`` and ``save_report``, which the package hands out."""

from __future__ import annotations

import io
import os
from functools import partial
from numbers import Integral
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...core import InputError, Result, Screening
from ...core.extras import optional
from ..about import version
from ..reports.page import Report
from .inputs import Inputs
from .pages import INSTEAD, PAGES

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot(result: Result, figure: int = 1, *, dem: Any = None) -> Figure:
    """One of the figures of a result's report, as the plugin draws it. It needs matplotlib.

    Parameters
    ----------
    result : Result
        The result of a measure or a test, such as that of ``core.delineate_watersheds``.
    figure : int, default 1
        The figure's number in the report, from 1. One that it lacks raises an ``InputError`` that
        lists them.
    dem : array_like, optional
        The DEM that the result was made from. It is needed only if the result has been pickled
        since, and its report has a map.

    Returns
    -------
    matplotlib.figure.Figure
        A notebook shows it, ``savefig`` writes it, and ``get_label()`` is its caption. It does not
        belong to pyplot, so it need not be closed.

    Examples
    --------
    >>> import fractal_terrain
    >>> roughness = core.measure_roughness(core.fbm_surface((64, 64), 0.7, seed=1), grid=30)
    >>> fractal_terrain.plot(roughness).axes[0].get_xlabel()
    'Lag (m)'
    """
    if not isinstance(figure, Integral):
        raise InputError("figure must be a whole number, from 1. Give a DEM as dem=.")
    figures = _report(result, "", dem).figures
    if not figures:
        notes = " ".join(getattr(result, "notes", ()))
        raise InputError(f"The report of this result has no figure. {notes}".strip())
    if not 1 <= figure <= len(figures):
        listed = "".join(f"\n{n}. {one.get_label()}" for n, one in enumerate(figures, 1))
        raise InputError(f"There is no figure {figure}. The report has:{listed}")
    chosen = figures[figure - 1]
    # Without this, a notebook would show it only once pyplot had drawn something.
    chosen._repr_png_ = partial(_as_png, chosen)
    return chosen


def save_report(
    result: Result, path: str | os.PathLike[str], *, name: str = "", dem: Any = None
) -> Path:
    """Write a result's report, as the plugin does: one HTML page that works offline.

    It needs matplotlib.

    Parameters
    ----------
    result : Result
        The result of a measure or a test, such as that of ``core.delineate_watersheds``.
    path : str or path-like
        The file to write, which must end in ``.html`` or ``.htm``. One that exists is replaced.
    name : str, optional
        What was measured, such as the DEM's name, to go under the title.
    dem : array_like, optional
        As for ``plot``.

    Returns
    -------
    pathlib.Path
        The file.
    """
    if not isinstance(path, (str, os.PathLike)):
        raise InputError("path must be the name of a file, and comes after the result.")
    file = Path(path).expanduser()
    if file.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            f"A report is a web page, so {file.name} must end in .html. For a picture, use "
            "plot(result).savefig(path)."
        )
    if not file.parent.is_dir() or file.is_dir():
        raise InputError(f"{file} cannot be written: it must be a file in a folder that exists.")
    report = _report(result, str(name), dem)
    call = result._origin.call if result._origin else ""
    signature = ", ".join(filter(None, (f"Fractal Terrain {version()}", call)))
    file.write_text(report.html([*PAGES[type(result)].papers, signature]), encoding="utf-8")
    return file


def _report(result: Result, subject: str, dem: Any) -> Report:
    kind = type(result)
    if kind in INSTEAD:
        raise InputError(f"{kind.__name__} has no report of its own. Give {INSTEAD[kind]}.")
    if kind not in PAGES:
        names = ", ".join(known.__name__ for known in PAGES)
        raise InputError(f"{kind.__name__} has no report. These results have one: {names}.")
    optional("matplotlib")
    given = Inputs(result, subject, dem)
    report = PAGES[kind].build(result, given)
    # A screening's notes are the findings of its report.
    notes = () if isinstance(result, Screening) else getattr(result, "notes", ())
    report.insert_warnings(dict.fromkeys([*given.warnings, *notes]))
    report.insert_caveats([*given.caveats, *_doubt_of_unit(result)])
    return report


def _doubt_of_unit(result: Result) -> list[str]:
    if result._origin is None:
        return ["This result does not record its grid, so its lengths are taken to be in metres."]
    if result._origin.in_cells:
        return ["No grid was given, so lengths are in cell widths, even where a label says metres."]
    return []


def _as_png(figure: Figure) -> bytes:
    picture = io.BytesIO()
    figure.savefig(picture, format="png")
    return picture.getvalue()
