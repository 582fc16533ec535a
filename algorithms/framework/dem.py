"""Makes a raster into a DEM: heights that point up, with a known unit and nothing but terrain."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ... import core
from ...core.errors import InputError
from ...core.geodesy.units import beyond_earth
from ...core.runtime.tilewise import Cells, persist
from ...core.screening.screen import as_stated, cell_value, screen_heights
from ...core.screening.spikes import find_spikes
from ...core.text import figure, tr
from ..layers.rasters.reader import Raster
from .dem_units import height_unit, is_unit_stated
from .run import Run

# Besides markers and collars: nothing, the sea, or all level water.
LeaveOut = Literal["nothing", "sea", "water"]


@dataclass(frozen=True, eq=False)
class Dem(Raster):
    """``values`` are in ``unit``, but upward even for depths. ``z_factor`` makes them metres.

    ``unit_doubt`` is a warning that the unit must be another, or else empty.
    """

    z_factor: float
    screening: core.Screening
    unit_doubt: str

    def as_stored(self, heights: Cells) -> Cells:
        """The way up that the input was."""
        return 0 - heights if self.unit.down else heights

    @property
    def findings(self) -> core.Screening:
        """The screening with its values as the file holds them, for messages."""
        found = self.screening
        if not self.unit.down:
            return found
        levels = {kind: [0 - value for value in values] for kind, values in found.levels.items()}
        suspects = tuple((0 - value, count) for value, count in found.suspects)
        return replace(found, levels=levels, suspects=suspects)


def make_dem(run: Run, raster: Raster, leave_out: LeaveOut, any_values: bool) -> Dem:
    screened = run.flag("SCREEN") and not raster.is_flux
    unit, z_factor = height_unit(run, raster, screened)
    values, up = raster.values, -1 if unit.down else 1
    if unit.down:
        # An array is turned in place, to spare memory.
        values = (
            np.subtract(0, values, out=values)
            if isinstance(values, np.ndarray)
            else persist(0 - values)
        )
    nodata = [up * value for value in _stated_nodata(run)]
    keep, sea_level = (
        None if value is None else up * value
        for value in (raster.true_value, run.optional_number("SEA_LEVEL"))
    )
    if screened:
        until = run.reached + 0.03
        screening = run.compute(screen_heights, values, keep, nodata, sea_level, until=until)
    else:
        screening = run.compute(as_stated, values, nodata, sea_level, until=run.reached)
    if screening.flow_directions and not any_values:
        undo = tr("To take the values as they are, switch off the screening.")
        raise InputError(f"{raster.name}: {screening.doubts[0]} {undo}")
    values = {
        "nothing": lambda: screening.heights,
        "sea": screening.land,
        "water": screening.terrain,
    }[leave_out]()
    is_guessed = screened and not is_unit_stated(run)
    dem = Dem(
        raster.name,
        values,
        raster.frame,
        unit,
        keep,
        raster.is_flux,
        None,
        raster.cell_unit,
        z_factor,
        screening,
        beyond_earth(screening.limits, z_factor) if is_guessed else "",
    )
    _explain(run, dem, leave_out, [up * value for value in nodata])
    if screened and leave_out == "water":
        _warn_of_spikes(run, dem)
    return dem


def _stated_nodata(run: Run) -> list[float]:
    """A comma parts two values only with a space after it, since it may be a decimal one."""
    if not run.given("NODATA"):
        return []
    text = run.text("NODATA").replace("\N{MINUS SIGN}", "-")
    try:
        return [float(word) for word in re.split(r",\s+|[;\s]+", text) if word]
    except ValueError:
        message = tr(
            "The nodata values must be numbers with a decimal point and spaces between, such as "
            "“0 -9999.9”, not “{text}”."
        )
        raise InputError(message.format(text=text)) from None


def _explain(run: Run, dem: Dem, leave_out: LeaveOut, stated: list[float]) -> None:
    """Say what was left out and what is in doubt, each with what the user can do about it."""
    found, sentences = dem.findings, []
    if found.counts["marker"]:
        is_guess = not found.levels["marker"] or set(found.levels["marker"]) - set(stated)
        cure = tr("To keep them, switch off the screening.") if is_guess else ""
        sentences.append(f"{found.note('marker')} {cure}")
    if found.counts["collar"]:
        cure = tr("If they are a sea, give the sea level. To keep them, switch off the screening.")
        sentences.append(f"{found.note('collar')} {cure}")
    if found.counts["sea"] and leave_out != "nothing":
        effect = (
            tr("Rivers end at their shore.") if leave_out == "sea" else tr("They were left out.")
        )
        cure = tr("If that is wrong, give the sea level, or give their value as a nodata value.")
        sentences.append(f"{found.note('sea')} {effect} {'' if run.given('SEA_LEVEL') else cure}")
    if found.counts["level"] and leave_out == "water":
        cure = tr("They were left out. To keep them, switch off the screening.")
        sentences.append(f"{found.note('level')} {cure}")
    if found.filled and leave_out == "water":
        message = tr(
            "{count} cells lie in large flats, and there are next to no closed depressions, as "
            "after filling. The flats were kept, and make the terrain read smoother. Use the raw DEM."
        )
        sentences.append(message.format(count=figure(found.filled)))
    for value in set(stated) - set(found.levels["marker"]):
        message = tr("No cell holds {value}, which was given as a nodata value.")
        sentences.append(message.format(value=cell_value(value)))
    if run.given("SEA_LEVEL") and not found.counts["sea"]:
        sentences.append(
            tr("No cell at the edge is as low as the given sea level, so there is no sea.")
        )
    sentences += [*found.doubts, dem.unit_doubt]
    run.warn(*(f"{dem.name}: {sentence.strip()}" for sentence in sentences if sentence))


def _warn_of_spikes(run: Run, dem: Dem) -> None:
    _, sizes = run.compute(lambda progress: find_spikes(dem.values), until=run.reached)
    if sizes.size:
        message = tr(
            "{count} single cells stand up to {size} m above or below all their neighbours. "
            "They were kept, and make the terrain read rougher."
        ).format(count=sizes.size, size=figure(sizes.max() * dem.z_factor, 3))
        run.warn(f"{dem.name}: {message}")
