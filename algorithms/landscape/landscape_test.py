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
    ("HOLLOW_RATIO", "hollows", lambda found: _hollow_ratio(found.asymmetry)),
    ("ASYMMETRY_P", "asym_p", lambda found: found.asymmetry_p),
    ("GRADING_EXCESS", "excess", lambda found: found.grading_excess),
    ("GRADED", "graded", lambda found: math.nan if found.graded is None else int(found.graded)),
    ("GRADED_FROM", "cell_from", lambda found: found.graded_from),
    ("GRADED_TO", "cell_to", lambda found: found.graded_to),
    ("DEPRESSION_RATIO", "dep_ratio", lambda found: found.depression_ratio),
    ("MARGIN", "margin", lambda found: found.margin),
)


class LandscapeTest(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="landscapetest",
            group="test",
            title=tr("Test a landscape"),
            tags=tr(
                "slope–area, slope-area, concavity, fluvial, erosion, rivers, closed depressions, "
                "surrogates, chance, random, significance, roughness, DEM, graded, hollows, twins"
            ),
            help=(
                tr(
                    "Tests whether a DEM has the shape of river-cut ground, and for other signs "
                    "that it is more than random roughness."
                ),
                tr(
                    "It asks three questions. Is it a fractional Brownian surface, the usual "
                    "model of random terrain? Do its closed depressions differ from its hills? "
                    "Does it have fluvial slope–area scaling: does slope fall with drainage area, "
                    "in true valleys that are drained, faster than on surrogates, which are random "
                    "surfaces made from the DEM? Only the third tells river-cut ground from other "
                    "ground. It is asked at up to five cell sizes, and one yes is enough."
                ),
                tr(
                    "It found 10 of 10 river-cut DEMs, and wrongly passed 1 of 9 others. Its rule "
                    "was chosen with most of them in view, so expect worse: of five unseen DEMs it "
                    "got three right. Glacial valleys, sloping lava plains, crowded hills or "
                    "cones, and dunes with "
                    "straight troughs can pass for river-cut."
                ),
                tr(
                    "Give it the raw, bare-earth DEM: filled depressions and buildings get no "
                    "verdict. No answer proves a cause."
                ),
            ),
            papers=(about.GOODCHILD, about.CHASE),
            summary_fields={
                "ASYMMETRY_P": "asym_p",
                "DEPRESSION_RATIO": "dep_ratio",
                "GRADED_FROM": "cell_from",
                "GRADED_TO": "cell_to",
                "GRADING_EXCESS": "excess",
                "HOLLOW_RATIO": "hollows",
            },
            tiled=True,
            cluster_runs_ensemble=True,
        )

    def interface(self) -> p.Interface:
        labels = _field_titles()
        surrogates = tr(
            "The number of random surfaces, made from the DEM, that its slope–area exponent θ is "
            "compared with. Coarser cells get up to four times as many."
        )
        return [
            *p.dem(),
            *p.zones(tr("Each polygon is tested by itself, and the main result covers them all.")),
            p.number(
                "TWINS",
                tr("Surrogates"),
                surrogates,
                19,
                least=8,
                most=100_000,
                whole=True,
                advanced=True,
            ),
            p.realisations_alias("TWINS"),
            p.z_factor(),
            p.scheduler(),
            *p.seed(),
            p.vector_output(
                "TILES",
                tr("Depressions against hills"),
                tr(
                    "Blocks of 32 × 32 cells, scored by how their closed depressions differ from "
                    "their hills. One block alone is mostly chance, so look for patches."
                ),
                p.POLYGONS,
                by_default=False,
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
            *(p.result(name, labels[field]) for name, field, _ in _FIGURES),
        ]

    def execute(self, job: Job) -> None:
        from ...core.landscape.cautions import cost_notes
        from ...core.landscape.questions import landscape_test
        from ...core.runtime.tilewise import crop
        from ...ui.reports.landscape import landscape_report
        from ...ui.reports.landscape_words import answers, headline
        from ..framework.zones import measure_zones, read_zones, within_zones, write_zones

        dem = job.read.dem("water", bytes_per_cell=110, scratch_per_cell=6)
        zones, unit = read_zones(job, dem), dem.frame.ruler.unit
        options = {
            "twins": job.realisations("TWINS"),
            "screen": False,  # reading the DEM has screened it
            "z_factor": dem.z_factor,
            "scheduler": job.scheduler(),
            "seed": job.seed(),
        }
        elevation = within_zones(dem, zones)
        # On disk, the surrogates are drawn in a few of the fullest windows.
        for note in () if isinstance(elevation, core.Sheet) else cost_notes(elevation):
            job.log(note)
        found = job.compute(
            landscape_test, elevation, grid=dem.grid, until=0.5 if zones else 0.9, **options
        )
        job.warn(*found.notes)
        job.set(**{name: read(found) for name, _, read in _FIGURES})
        lags = found.roughness.variogram
        job.aliases.update(twins=tr("Surrogates"))
        job.summarise(
            fit_from=lags.lower[0], fit_to=lags.upper[-1], twins=job.realisations("TWINS")
        )
        for question, answer in (headline(found, (), unit), *answers(found, unit)):
            job.log(f"{question} {answer}")

        _write_blocks(job, found, dem.frame)
        job.write.table("TABLE", _by_scale(found), _field_titles())
        by_zone = []
        if job.wants("ZONE_TABLE", "REPORT"):
            outcomes = measure_zones(job, dem, zones, landscape_test, None, **options)
            # D is left out. It compares between zones only over a common range of lags, which
            # the variogram algorithm provides.
            fields = {field: read for _, field, read in _FIGURES[1:]}
            by_zone = write_zones(
                job, dem, zones, outcomes, None, fields, ("margin", tr("Margin (1 passes)"), 0.25)
            )
            if by_zone:
                job.log(" ".join(headline(found, by_zone, unit)))
            _warn_of_narrow_zones(job, by_zone)
            if by_zone and isinstance(elevation, core.Sheet):
                job.warn(
                    tr(
                        "Any zone larger than a window had its slope–area scaling tested in "
                        "windows of its own. The note field of the results by zone lists them."
                    )
                )
        grid = dem.grid.crop(found.window[0])
        job.write.report(
            landscape_report,
            dem.name,
            unit,
            found,
            crop(elevation, found.window),
            grid,
            dem.z_factor,
            by_zone,
        )


def _warn_of_narrow_zones(job: Job, zones: list[tuple[str, core.LandscapeTest]]) -> None:
    from ...core.landscape.grading import is_narrow

    if narrow := [name for name, found in zones if is_narrow(found.margin)]:
        message = tr(
            "The answer on slope–area scaling is a narrow one in {count} of the zones. The first "
            "is {zone}."
        )
        job.warn(message.format(count=len(narrow), zone=narrow[0]))


def _field_titles() -> dict[str, str]:
    """The aliases of the tables' fields, which also label the numeric outputs."""
    return {
        "dimension": tr("Fractal dimension, D"),
        "fbm_p": tr("p-value, fractional Brownian"),
        "hollows": tr("Area of depressions over that of hills"),
        "asym_p": tr("p-value, depressions like hills"),
        "excess": tr("Excess of slope–area exponent θ over surrogates"),
        "graded": tr("Fluvial slope–area scaling (1) or not (0)"),
        "cell_from": tr("Finest cell size with fluvial scaling (m)"),
        "cell_to": tr("Coarsest cell size with fluvial scaling (m)"),
        "dep_ratio": tr("Area of depressions over that of surrogates"),
        "margin": tr("Margin of the weakest condition (1 passes)"),
        "valley": tr("Valley excess of θ"),
        "cell_size": tr("Cell size"),
        "tiles": tr("Number of blocks"),
        "theta": tr("Slope–area exponent, θ"),
        "needed": tr("Excess of θ needed"),
        "gentle": tr("Excess of θ without the steepest quarter"),
    }


def _hollow_ratio(asymmetry: core.Asymmetry | None) -> float:
    from ...core.landscape.asymmetry import LAKE_AREA

    return math.nan if asymmetry is None else asymmetry.ratios[LAKE_AREA]


def _by_scale(found: core.LandscapeTest) -> dict[str, Any]:
    def column(part: str, read: Callable[[Any], float]) -> list[float]:
        parts = (getattr(scale, part) for scale in found.scales)
        return [math.nan if one is None else float(read(one)) for one in parts]

    return {
        "cell_size": [scale.cell_size for scale in found.scales],
        "tiles": column("asymmetry", lambda one: len(one.corners)),
        "hollows": column("asymmetry", _hollow_ratio),
        "asym_p": column("asymmetry", lambda one: one.p_value),
        "theta": column("grading", lambda one: one.theta),
        "excess": column("grading", lambda one: one.excess),
        "needed": column("grading", lambda one: one.needed),
        "gentle": column("grading", lambda one: one.gentle_excess),
        "graded": column("grading", lambda one: one.graded),
        "dep_ratio": column("grading", lambda one: one.depression_ratio),
        "valley": column("grading", lambda one: one.valley_excess),
        "margin": column("grading", lambda one: one.margin),
    }


def _write_blocks(job: Job, found: core.LandscapeTest, frame: Frame) -> None:
    """Write a square for each block. With no answer, the layer has its fields but no features."""
    import numpy as np

    from ...core.landscape.asymmetry import BLOCK, SCORES
    from ...ui.reports.landscape_words import score_titles
    from ..layers.geometry import MULTIPOLYGON, multipolygon_wkb

    aliases = {"smoothed": tr("Mean score, smoothed"), "score": tr("Mean score")}
    for name, title in zip(SCORES, score_titles()):
        aliases[name] = tr("{measure}: score").format(measure=title)
    blocks = found.asymmetry
    if blocks is None:
        corners, values = np.empty((0, 2)), list(np.empty((len(aliases), 0)))
    else:
        corners, values = blocks.corners, [blocks.smoothed, blocks.drained, *blocks.scores.T]
    square = BLOCK * np.array([[0, 0], [0, 1], [1, 1], [1, 0], [0, 0]])
    origin = [found.window[1].start, found.window[0].start]
    shapes = (
        multipolygon_wkb([[frame.to_map(square + corner[::-1] + origin)]]) for corner in corners
    )
    columns = dict(zip(aliases, values))
    job.write.features("TILES", columns, shapes, MULTIPOLYGON, frame.crs, styles.blocks, aliases)
