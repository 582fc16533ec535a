"""Makes a raster into a DEM: heights that point up, with a known unit and nothing but terrain."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ... import core
from ...core.errors import require_positive
from ...core.runtime.tilewise import Cells, persist
from ...core.screening.screen import screen_heights, unscreened
from ...core.screening.spikes import find_spikes
from ...core.text import figure, tr
from ..layers.rasters.height_units import FOOT, SURVEY_FOOT, HeightUnit, unit_of_length
from ..layers.rasters.reader import Raster
from .run import Run

# Besides markers and collars: nothing, the sea, or all level water.
LeaveOut = Literal["nothing", "sea", "water"]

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


@dataclass(frozen=True, eq=False)
class Dem(Raster):
    """``values`` are in ``unit``, but upward even for depths. ``z_factor`` makes them metres."""

    z_factor: float
    screening: core.Screening

    def as_stored(self, heights: Cells) -> Cells:
        """The way up that the input was."""
        return 0 - heights if self.unit.down else heights


def make_dem(run: Run, raster: Raster, leave_out: LeaveOut) -> Dem:
    screened = run.flag("SCREEN") and not raster.is_flux
    unit, z_factor = _unit(run, raster, screened)
    values, keep = raster.values, raster.true_value
    if unit.down:
        # An array is turned in place, to spare memory.
        values = (
            np.subtract(0, values, out=values)
            if isinstance(values, np.ndarray)
            else persist(0 - values)
        )
        keep = None if keep is None else -keep
    screening = unscreened(values)
    if screened:
        until = run.reached + 0.03
        screening = run.compute(screen_heights, values, z_factor, keep, until=until)
        _explain(run, raster.name, screening, leave_out)
    values = {
        "nothing": lambda: screening.heights,
        "sea": screening.land,
        "water": screening.terrain,
    }[leave_out]()
    if screened and leave_out == "water":
        _warn_of_spikes(run, values, z_factor)
    return Dem(
        raster.name, values, raster.frame, unit, keep, raster.is_flux, None, z_factor, screening
    )


def _unit(run: Run, raster: Raster, screened: bool) -> tuple[HeightUnit, float]:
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


def _explain(run: Run, name: str, screening: core.Screening, leave_out: LeaveOut) -> None:
    left_out = tr("They were left out.")
    effects = {"marker": "", "collar": ""}
    if leave_out == "sea":
        effects["sea"] = tr("Rivers end at their shore.")
    elif leave_out == "water":
        effects.update(sea=left_out, level=left_out)
    if leave_out == "water" and screening.filled:
        message = tr(
            "{name}: its sinks have been filled, and {count} cells lie in large flats that this "
            "made. They were kept, and make the terrain read smoother. Use the raw DEM."
        )
        run.warn(message.format(name=name, count=screening.filled))
    run.warn(*(f"{name}: {doubt}" for doubt in screening.doubts))
    undo = tr("To keep them, switch off the screening.")
    for kind, effect in effects.items():
        if screening.counts[kind]:
            run.warn(" ".join(filter(None, (f"{name}:", screening.note(kind), effect, undo))))


def _warn_of_spikes(run: Run, heights: Cells, z_factor: float) -> None:
    _, sizes = run.compute(lambda progress: find_spikes(heights), until=run.reached)
    if sizes.size:
        run.warn(
            tr(
                "{count} single cells stand up to {size} m above or below all their neighbours. "
                "They were kept, and make the terrain read rougher."
            ).format(count=sizes.size, size=figure(sizes.max() * z_factor, 3))
        )
