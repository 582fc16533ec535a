from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.ranges import range_notes
from ...core.text import figure, tr
from ...ui import about, styles
from ..framework.base import Algorithm, Description
from ..framework.parameters import Interface
from .precipiton_parameters import precipiton_interface

if TYPE_CHECKING:
    import numpy as np

    from ..framework.dem import Dem
    from ..framework.job import Job

_MAPS = {
    "START_ALLUVIUM": "alluvium",
    "ERODIBILITY_MAP": "erodibility_map",
    "STRATA_OFFSET": "strata_offset",
    "UPLIFT_MAP": "uplift_map",
    "RAIN_MAP": "rain_map",
}


class Precipiton(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="precipiton",
            group="generate",
            title=tr("Precipiton landscape evolution"),
            tags=tr(
                "erosion, deposition, diffusion, uplift, sediment, alluvium, storm, DEM, "
                "landscape evolution model, LEM"
            ),
            help=(
                tr(
                    "Erodes a DEM with random storms that gully slopes, fill valleys and build fans."
                ),
                tr(
                    "Each storm, or precipiton, smooths the place where it falls, then runs "
                    "downhill, eroding until its load reaches its carrying capacity, and "
                    "depositing where the slope eases. The coefficients are fractions of the drop "
                    "in elevation between cells, so the defaults suit any DEM. To compare two "
                    "cell sizes, give both runs the same reference cell size."
                ),
                tr(
                    "To go on from an earlier run, use its result as the elevation and its "
                    "alluvium as the starting alluvium, with a new seed. Every further raster "
                    "must be on the grid of the DEM."
                ),
            ),
            papers=(about.CHASE,),
        )

    def interface(self) -> Interface:
        return precipiton_interface()

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.erosion.notation import read_schedule, read_strata
        from ...core.erosion.precipiton import bytes_per_cell, erode
        from ...core.erosion.rivers import river_change
        from ...ui.reports.precipiton import precipiton_report
        from .snapshots import reserve_snapshots, write_snapshots

        schedule, strata = read_schedule(job.text("SCHEDULE")), read_strata(job.text("STRATA"))
        if job.wants("FINAL_OFFSET") and not strata:
            raise InputError(tr("There is no final offset without strata. Skip that output."))
        samples = job.integer("SAMPLES") if job.wants("TABLE", "REPORT") else 0
        snapshots = job.integer("SNAPSHOT_COUNT") if job.wants("SNAPSHOTS") else 0
        files = reserve_snapshots(job, "SNAPSHOTS", snapshots + 1) if snapshots else []
        given = [name for name in _MAPS if job.given(name)]
        layers = len({*given} - {"START_ALLUVIUM", "STRATA_OFFSET"}) + bool(strata)
        dem = job.read.dem(
            "nothing", bytes_per_cell=bytes_per_cell(layers, samples, snapshots) + 8 * len(given)
        )

        regime = _regime(job, dem)
        found = job.compute(
            erode,
            dem.values,
            grid=dem.grid,
            **regime,
            descent=job.choice("DESCENT", ("lowest", "downslope")),
            reference_size=job.optional_number("REFERENCE_SIZE"),
            alluvium_factor=job.number("ALLUVIUM_FACTOR"),
            alluvium_by_slope=job.flag("ALLUVIUM_BY_SLOPE"),
            strata=strata,
            schedule=schedule,
            cycles=job.integer("CYCLES"),
            orographic=job.number("OROGRAPHIC"),
            edges=job.choice("EDGES", ("hold", "deposit")),
            samples=samples,
            snapshots=snapshots,
            z_factor=dem.z_factor,
            seed=job.seed(),
            until=0.92,
            **{_MAPS[name]: job.read.raster(name, band=None, under=dem).values for name in given},
        )
        job.warn(*found.notes)
        rivers = job.compute(river_change, dem.values, found.change, dem.grid, until=0.94)
        if not any(phase.diffusion is not None for phase in schedule):
            storms_per_cell = found.storms / np.count_nonzero(~np.isnan(dem.values))
            spread = 2 * regime["diffusion"] * found.reference_size**2 * storms_per_cell
            message = tr("The diffusion amounts to a diffusivity times time of {area} {unit}².")
            job.state(message.format(area=figure(spread), unit=dem.frame.ruler.unit))
        job.set(
            RIVER_CHANGE=rivers.mean * dem.z_factor,
            RIVERS_RAISED=rivers.raised_share,
            EXPORTED_VOLUME=found.exported_volume,
            UPLIFTED_VOLUME=found.uplifted_volume,
            USED_STORMS=found.storms,
            STEPS=found.steps,
            USED_REFERENCE_SIZE=found.reference_size,
        )
        job.warn(*range_notes("surface", {"D": found.history.dimension[-1]} if samples else {}))
        _write(job, "OUTPUT", found.dem, dem, styles.terrain)
        job.write.heightmap(found.dem, dem.frame, dem.z_factor)
        _write(job, "ALLUVIUM", found.alluvium, dem, styles.sediment)
        _write(job, "CHANGE", found.change, dem, styles.change)
        if found.strata_offset is not None:
            _write(job, "FINAL_OFFSET", found.strata_offset, dem, styles.values)
        history = found.history
        columns = {
            "storms": history.storms,
            "dimension": history.dimension,
            "peak": history.peak_height,
            "mean": history.mean_height,
            "alluvium": history.mean_alluvium,
            "exported": history.exported,
            "uplifted": history.uplifted,
        }
        job.write.table("TABLE", columns, _aliases(dem.frame.ruler.unit))
        job.write.report(
            precipiton_report, dem.name, dem.frame.ruler.unit, found, rivers, dem.grid, dem.z_factor
        )
        if files:
            write_snapshots(job, files, found.snapshots, found.snapshot_storms, dem)


def _aliases(unit: str) -> dict[str, str]:
    volume = "m³" if unit == "m" else f"{unit}² m"
    return {
        "storms": tr("Storms so far"),
        "dimension": tr("Fractal dimension, D"),
        "peak": tr("Highest elevation (DEM units)"),
        "mean": tr("Mean elevation (DEM units)"),
        "alluvium": tr("Mean thickness of alluvium (DEM units)"),
        "exported": tr("Volume exported") + f" ({volume})",
        "uplifted": tr("Volume uplifted") + f" ({volume})",
    }


def _regime(job: Job, dem: Dem) -> dict[str, Any]:
    """The coefficients, storms and uplift: the preset's where it has them, or else those entered."""
    from ...core.erosion import presets

    entered: dict[str, Any] = {
        "storms": job.optional_integer("STORMS"),
        "storms_per_cell": job.number("STORMS_PER_CELL"),
        "uplift": job.optional_number("UPLIFT"),
    }
    choices = None, presets.INCISING, presets.FILLING, presets.MOUNTAIN_RANGE
    preset = job.choice("PRESET", choices)
    if preset is None:
        numbers = {n: job.number(n.upper()) for n in ("erodibility", "diffusion", "capacity")}
        return {**entered, **numbers, "deposition": job.flag("DEPOSITION")}
    if preset is presets.INCISING:
        job.log(
            tr(
                "Incising deepens valleys that already drain. To cut valleys in a random surface, "
                "choose the mountain range."
            )
        )
    if preset is presets.MOUNTAIN_RANGE:
        preset = dict(preset)
        if entered["storms"] is None and entered["storms_per_cell"] == 1:
            preset["storms_per_cell"] = presets.RANGE_STORMS_PER_CELL
        if entered["uplift"] is None:
            side = job.optional_number("REFERENCE_SIZE") or min(dem.grid.mean_spacing())
            preset["uplift"] = float(f"{presets.RANGE_UPLIFT * side / dem.z_factor:.3g}")
    _warn_of_replaced(job, preset)
    job.log(", ".join(f"{name.upper()}={value}" for name, value in preset.items()))
    return {**entered, **{name: job.record(name.upper(), value) for name, value in preset.items()}}


def _write(job: Job, name: str, values: np.ndarray, dem: Dem, style: styles.Style) -> None:
    """Write a raster in double precision, if its format allows that.

    A later run can then go on from it exactly, and the volumes balance.
    """
    if job.wants(name) and job.write.target(name).lower().endswith(".gpkg"):
        job.warn(tr("A GeoPackage rounds elevations to 7 digits. A GeoTIFF keeps them all."))
        values = values.astype("float32")
    if name == "OUTPUT":
        job.write.heights(name, values, dem)
    else:
        job.write.raster(name, values, dem.frame, style, unit=replace(dem.unit, down=False))


def _warn_of_replaced(job: Job, preset: Mapping[str, Any]) -> None:
    """Name the coefficients that the user changed in vain."""
    entered = {name: job.number(name) for name in ("ERODIBILITY", "DIFFUSION", "CAPACITY")}
    entered["DEPOSITION"] = job.flag("DEPOSITION")
    replaced = [
        name
        for name, value in entered.items()
        if value
        not in (job.algorithm.parameterDefinition(name).defaultValue(), preset[name.lower()])
    ]
    if replaced:
        message = tr("The preset replaces what was entered for {names}.")
        job.warn(message.format(names=", ".join(replaced)))
