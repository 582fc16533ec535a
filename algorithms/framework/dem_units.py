"""Decides the units of a DEM's elevations and cells, and says what was assumed."""

from __future__ import annotations

from dataclasses import replace

from ...core.errors import require_positive
from ...core.geodesy.units import FOOT, SURVEY_FOOT, HeightUnit, unit_of_length
from ...core.text import tr
from ..layers.rasters.reader import Raster
from .run import Run

# In the order of the parameter's choices, after "as declared": metres, and whether down.
_CHOICES = (
    None,
    (1.0, False),
    (FOOT, False),
    (SURVEY_FOOT, False),
    (0.01, False),
    (1.0, True),
    (FOOT, True),
)


def is_unit_stated(run: Run) -> bool:
    """Whether the user has given the unit of elevation, or a Z factor."""
    scaled = run.algorithm.parameterDefinition("Z_FACTOR") is not None
    return run.choice("HEIGHT_UNIT", _CHOICES) is not None or (
        scaled and run.number("Z_FACTOR") != 1
    )


def with_cell_unit(run: Run, raster: Raster) -> Raster:
    """With no CRS, take the cells to be in the unit that the file declares for them or its values."""
    frame, unit = raster.frame, raster.cell_unit
    if frame.crs.isValid() or not unit.metres or not run.flag("SCREEN") or is_unit_stated(run):
        return raster
    # A flume or a microscope's scan has small coordinates too, but no elevations in feet or metres.
    if unit == raster.unit and unit.metres >= FOOT and frame.looks_like_degrees():
        return raster
    message = tr(
        "{name} has no CRS, so its cells were taken to be in {unit}, the unit that it declares. "
        "Lengths and areas are converted to metres. If that is wrong, assign a CRS."
    )
    run.warn(message.format(name=raster.name, unit=unit.name))
    return replace(raster, frame=replace(frame, unit_metres=unit.metres))


def height_unit(run: Run, raster: Raster, screened: bool) -> tuple[HeightUnit, float]:
    """A Z factor other than 1 wins, then the user's choice, then what the raster declares."""
    scaled = run.algorithm.parameterDefinition("Z_FACTOR") is not None
    factor = run.number("Z_FACTOR") if scaled else 1.0
    require_positive(tr("Z factor"), factor)
    declared, chosen = raster.unit, run.choice("HEIGHT_UNIT", _CHOICES)
    if chosen is not None:
        unit = replace(unit_of_length(chosen[0]), down=chosen[1])
    else:
        unit = declared if screened else replace(declared, metres=None, down=False)
        _explain_direction(run, raster, unit, screened)
    if factor != 1:
        named = unit_of_length(factor)
        return replace(named if named.name else unit, down=unit.down), factor
    if chosen is None and screened and scaled:
        _explain_unit(run, raster)
    return unit, unit.metres or 1.0


def _explain_direction(run: Run, raster: Raster, unit: HeightUnit, screened: bool) -> None:
    if unit.down:
        message = tr(
            "{name} declares depths, positive downward, so they were turned into elevations."
        )
        cure = tr("If that is wrong, choose the unit of elevation.")
    elif screened and unit.depth_label:
        message = tr(
            "{name} calls its values “{label}” but does not say which way is positive, so they "
            "were taken as elevations."
        )
        cure = tr("If they grow downward, choose depths as the unit of elevation.")
    else:
        return
    run.warn(f"{message.format(name=raster.name, label=unit.depth_label)} {cure}")


def _explain_unit(run: Run, raster: Raster) -> None:
    unit, cure = raster.unit, tr("If that is wrong, choose the unit of elevation.")
    facts = {"name": raster.name, "unit": unit.name, "other": unit.rival, "factor": unit.metres}
    if unit.rival:
        message = tr(
            "{name} declares its elevations both in {unit} and in {other}. The first was used."
        )
    elif unit.metres not in (None, 1):
        message = tr(
            "{name} declares its elevations in {unit}, so they were multiplied by {factor:.6g}."
        )
    elif unit.metres is None and unit.name:
        message = tr(
            "The unit of {name}, {unit}, is no known length, so elevations are taken as metres."
        )
    elif unit.metres is None and raster.frame.ruler.metres_per_unit != 1:
        message, cure = (
            tr(
                "The raster or its CRS is not in metres, but elevations are taken as metres. For "
                "elevations in feet, set the Z factor to 0.3048."
            ),
            "",
        )
    else:
        return
    run.warn(f"{message.format(**facts)} {cure}".strip())
