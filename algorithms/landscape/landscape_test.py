from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Callable

from ... import core
from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job
    from ..layers.frame import Frame

# The name of each figure as a result and as a field of the zones, and how it is read.
_FIGURES: tuple[tuple[str, str, Callable[[core.LandscapeTest], float]], ...] = (
    ("DIMENSION", "dimension", lambda found: found.roughness.dimension),
    ("FBM_P", "fbm_p", lambda found: found.fbm_p),
    ("HOLLOW_RATIO", "hollows", lambda found: _hollows(found.asymmetry)),
    ("ASYMMETRY_P", "asym_p", lambda found: found.asymmetry_p),
    ("GRADING_EXCESS", "excess", lambda found: found.grading_excess),
    ("GRADED", "graded", lambda found: math.nan if found.graded is None else int(found.graded)),
)


class LandscapeTest(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="landscapetest",
            group="test",
            title=tr("Test a landscape"),
            tags=tr("chance, random, significance, erosion, rivers, slope, area, roughness, DEM"),
            help=(
                tr("Tests what in a DEM is more than roughness, and maps where."),
                tr(
                    "It asks three questions. Is it a fractional Brownian surface, the usual "
                    "model of random terrain? Do its hollows differ from its hills? Are its "
                    "valleys graded, gentler as they drain more, as rivers leave them?"
                ),
                tr(
                    "Resampling, smoothing, rounding and noise do not fool the last two. Filled "
                    "sinks would, so give it the raw DEM. No answer proves a cause."
                ),
            ),
            papers=(about.GOODCHILD, about.CHASE),
            summary_fields={
                "ASYMMETRY_P": "asym_p",
                "GRADING_EXCESS": "excess",
                "HOLLOW_RATIO": "hollows",
            },
            tiled=True,
            cluster_runs_ensemble=True,
        )

    def interface(self) -> p.Interface:
        labels = (
            tr("Fractal dimension, D"),
            tr("p-value, fractional Brownian"),
            tr("Area of hollows over that of hills"),
            tr("p-value, hollows like hills"),
            tr("Excess of grading"),
            tr("Graded (1) or not (0)"),
        )
        twins = tr("The matched twins that the valleys are compared with.")
        return [
            *p.dem(),
            *p.zones(tr("Each polygon is tested by itself, and the main result covers them all.")),
            p.number(
                "TWINS", tr("Twins"), twins, 19, least=8, most=100_000, whole=True, advanced=True
            ),
            p.realisations_alias("TWINS"),
            p.z_factor(),
            p.scheduler(),
            *p.seed(),
            p.vector_output(
                "TILES",
                tr("Hollows against hills"),
                tr("Tiles of 32 × 32 cells with their scores. Read patches of them, never one."),
                p.POLYGONS,
            ),
            p.vector_output(
                "TABLE",
                tr("Answers by scale"),
                tr("A row for each cell size, with the effect sizes and p-values."),
                p.TABLE,
                by_default=False,
            ),
            p.vector_output(
                "ZONE_TABLE",
                tr("Results by zone"),
                tr("The zones with their answers."),
                p.POLYGONS,
                by_default=False,
            ),
            p.report(),
            p.summary(),
            *(p.result(name, label) for (name, _, _), label in zip(_FIGURES, labels)),
        ]

    def execute(self, job: Job) -> None:
        from ...core.runtime.tilewise import crop
        from ...ui.reports.landscape import landscape_report
        from ...ui.reports.landscape_words import answers
        from ..framework.zones import measure_zones, read_zones, within_zones, write_zones

        dem = job.read.dem("water", bytes_per_cell=110, scratch_per_cell=6)
        zones, unit = read_zones(job, dem), dem.frame.ruler.unit
        options = {
            "twins": job.realisations("TWINS"),
            "screen": False,  # it has been
            "z_factor": dem.z_factor,
            "scheduler": job.scheduler(),
            "seed": job.seed(),
        }
        heights = within_zones(dem, zones)
        found = job.compute(
            core.landscape_test, heights, grid=dem.grid, until=0.5 if zones else 0.9, **options
        )
        job.warn(*found.notes)
        job.set(**{name: read(found) for name, _, read in _FIGURES})
        lags = found.roughness.variogram
        job.summarise(
            fit_from=lags.lower[0], fit_to=lags.upper[-1], twins=job.realisations("TWINS")
        )
        for question, answer in answers(found, unit):
            job.log(f"{question} {answer}")

        _write_tiles(job, found, dem.frame)
        job.write.table("TABLE", _by_scale(found))
        by_zone = []
        if job.wants("ZONE_TABLE", "REPORT"):
            outcomes = measure_zones(
                job, dem, zones, core.landscape_test, None, coarser=False, **options
            )
            # Not D, which compares between zones only over one range, as the variogram gives it.
            fields = {field: read for _, field, read in _FIGURES[1:]}
            by_zone = write_zones(
                job, dem, zones, outcomes, None, fields, ("excess", tr("Excess of grading"), 0.05)
            )
            if by_zone and isinstance(heights, core.Sheet):
                job.warn(
                    tr(
                        "Any zone larger than a window had its valleys tested in windows of its own. "
                        "The note field of the results by zone lists them."
                    )
                )
        grid = dem.grid.crop(found.window[0])
        job.write.report(
            landscape_report,
            dem.name,
            unit,
            found,
            crop(heights, found.window),
            grid,
            dem.z_factor,
            by_zone,
        )


def _hollows(asymmetry: Any) -> float:
    return math.nan if asymmetry is None else asymmetry.ratios[1]


def _by_scale(found: core.LandscapeTest) -> dict[str, Any]:
    def column(part: str, read: Callable[[Any], float]) -> list[float]:
        parts = (getattr(scale, part) for scale in found.scales)
        return [math.nan if one is None else float(read(one)) for one in parts]

    return {
        "cell_size": [scale.cell_size for scale in found.scales],
        "tiles": column("asymmetry", lambda one: len(one.corners)),
        "hollows": column("asymmetry", _hollows),
        "asym_p": column("asymmetry", lambda one: one.p_value),
        "theta": column("grading", lambda one: one.theta),
        "excess": column("grading", lambda one: one.excess),
        "needed": column("grading", lambda one: one.needed),
        "gentle": column("grading", lambda one: one.gentle_excess),
        "graded": column("grading", lambda one: one.graded),
    }


def _write_tiles(job: Job, found: core.LandscapeTest, frame: Frame) -> None:
    """With no answer, the layer has its fields and no tiles."""
    import numpy as np

    from ...core.landscape.asymmetry import SCORES, TILE
    from ..layers.geometry import MULTIPOLYGON, multipolygon_wkb

    tiles = found.asymmetry
    corners = np.empty((0, 2)) if tiles is None else tiles.corners
    values = np.empty((7, 0)) if tiles is None else [tiles.smoothed, tiles.drained, *tiles.scores.T]
    square = TILE * np.array([[0, 0], [0, 1], [1, 1], [1, 0], [0, 0]])
    origin = [found.window[1].start, found.window[0].start]
    shapes = (
        multipolygon_wkb([[frame.to_map(square + corner[::-1] + origin)]]) for corner in corners
    )
    columns = dict(zip(("smoothed", "score", *SCORES), values))
    job.write.features("TILES", columns, shapes, MULTIPOLYGON, frame.crs, styles.tiles)
