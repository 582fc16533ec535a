"""The parameters and the layer of cuts of every algorithm that conditions a DEM."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFeatureSource

from ...core.text import tr
from ..framework import parameters as p

if TYPE_CHECKING:
    from ...core import Conditioning
    from ..framework.dem import Dem
    from ..framework.job import Job
    from ..layers.frame import Frame

_CUT_BYTES, _WALL_BYTES = 8, 16  # a cut copy of the DEM; and the larger copies that have a wall


def parameters(*, outline: bool = True) -> p.Interface:
    sinks = QgsProcessingParameterFeatureSource(
        "SINKS", tr("Sinks to keep"), [p.POINTS, p.POLYGONS], optional=True
    )
    closing = p.flag(
        "CLOSE_OUTLINE",
        tr("Close the DEM's outline"),
        tr(
            "For a DEM that was clipped to its basin. Water leaves only at the outline's lowest "
            "cell, so a river that touches the outline does not leak away."
        ),
        False,
    )
    cuts = [
        p.number(
            "BREACH_LENGTH",
            tr("Longest breach"),
            tr(
                "In metres. A pit with lower ground within this distance is drained by the cut of "
                "least cost, as through a road's bank. Left empty, every pit is filled instead."
            ),
            None,
            least=0,
            unit="m",
            empty=tr("No breaching"),
        ),
        p.features(
            "CULVERTS",
            tr("Culverts"),
            tr(
                "Lines through banks, from low ground to low ground, in any CRS. Each is cut to an "
                "even slope from its higher end."
            ),
            p.LINES,
            optional=True,
        ),
        p.features(
            "RIVERS",
            tr("Mapped rivers"),
            tr(
                "Lines in any CRS. Whatever rises along them, such as trees or a bridge, is cut "
                "down to the lowest ground upstream."
            ),
            p.LINES,
            optional=True,
        ),
        p.explained(
            sinks,
            tr(
                "Points or polygons where water ends, such as a salt lake, a swallow hole or a "
                "pump. A closed depression that holds one never spills."
            ),
        ),
    ]
    return [*cuts, p.optional(closing)] if outline else cuts


def cuts_output(*, by_default: bool = False) -> QgsProcessingParameterDefinition:
    help = tr("A line for each cut, drawn downstream, with its kind, length, depth and volume.")
    return p.vector_output("CUTS", tr("Cuts"), help, p.LINES, by_default=by_default)


def bytes_per_cell(job: Job) -> int:
    """The memory or disk that the conditioning which was asked for adds to a run."""
    is_cut = any(map(job.given, ("BREACH_LENGTH", "CULVERTS", "RIVERS", "SINKS")))
    return (_CUT_BYTES if is_cut else 0) + (_WALL_BYTES if _closes_outline(job) else 0)


def read_options(job: Job, dem: Dem) -> dict[str, Any]:
    """The keyword arguments that ``core.condition_dem`` shares with the functions that route flow."""
    from .reading import read_lines, read_sinks

    return {
        "breach_length": job.optional_number("BREACH_LENGTH"),
        "culverts": read_lines(job, "CULVERTS", dem.frame),
        "rivers": read_lines(job, "RIVERS", dem.frame),
        "sinks": read_sinks(job, "SINKS", dem.frame),
        "close_outline": _closes_outline(job),
    }


def write_cuts(job: Job, result: Conditioning | None, frame: Frame) -> None:
    """Say what was done, and write ``CUTS``, which is empty if there was no conditioning."""
    import numpy as np

    from ...ui import styles
    from ...ui.reports.conditioning import statement
    from ..layers.geometry import LINE, line_wkbs

    if result is not None and result.asked:
        job.warn(*result.notes)
        job.state(statement(result, frame.ruler.unit))
        if result.exits.size:
            exits = result.exits[np.argsort(result.given.ravel()[result.exits])]
            row, column = divmod(int(exits[0]), frame.shape[1])
            x, y = frame.to_map(np.array([[column + 0.5, row + 0.5]]))[0]
            job.state(tr("The outline's lowest cell is at {x:.9g}, {y:.9g}.").format(x=x, y=y))
    if not job.wants("CUTS"):
        return
    unit = frame.ruler.unit
    aliases = {
        "kind": tr("Kind of cut"),
        "length": tr("Length ({unit})").format(unit=unit),
        "depth": tr("Greatest depth (m)"),
        "volume": tr("Volume removed (m³)"),
    }
    columns = {
        name: np.empty(0) if result is None else getattr(result.cuts, name) for name in aliases
    }
    columns["kind"] = columns["kind"].astype(object)
    lines = (
        iter(())
        if result is None
        else line_wkbs(frame.to_map(result.cuts.xy), result.cuts.start[:-1], result.cuts.start[1:])
    )
    job.write.features("CUTS", columns, lines, LINE, frame.crs, styles.cuts, aliases)


def _closes_outline(job: Job) -> bool:
    has_it = job.algorithm.parameterDefinition("CLOSE_OUTLINE") is not None
    return has_it and job.flag("CLOSE_OUTLINE")
