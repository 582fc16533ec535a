from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.placement import position_parameters, read_placement

if TYPE_CHECKING:
    from ..framework.job import Job

_DEFAULT_LEVELS = 9


class Cascade(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="cascade",
            group="generate",
            title=tr("Discrete cascade"),
            tags=tr("multifractal, random, cascade, alpha model, beta model, de Wijs, flux"),
            help=(
                tr("Generates the simplest multifractal, by splitting a square again and again."),
                tr(
                    "At each level, every square is cut in four and each quarter is multiplied "
                    "up or down at random. The result is a flux with a mean of 1 over many runs, "
                    "not a terrain, and its squares show."
                ),
            ),
            papers=(about.GAGNON,),
        )

    def interface(self) -> p.Interface:
        size = tr("In cells. Left empty, 2 to the power of the levels, or 512.")
        return [
            p.choice(
                "MODEL",
                tr("Model"),
                tr(
                    "In the α model each quarter rises or falls by chance. In the β model those "
                    "that fall become zero. In de Wijs's, exactly two rise, so the mean stays 1."
                ),
                [tr("α model"), tr("β model"), tr("De Wijs")],
            ),
            p.number(
                "LEVELS",
                tr("Levels"),
                tr("The number of splits. Left empty, enough to reach single cells."),
                None,
                least=0,
                most=30,
                whole=True,
            ),
            p.number(
                "CODIMENSION",
                tr("Codimension, c"),
                tr("For the α and β models: a quarter rises with a chance of 2 to the power −c."),
                0.5,
                least=0,
                most=2,
            ),
            p.number(
                "BOOST",
                tr("Boost"),
                tr("For the α and de Wijs models: the factor by which a quarter rises."),
                1.25,
                least=1,
                most=4,
            ),
            p.number("COLUMNS", tr("Columns"), size, None, least=1, whole=True),
            p.number("ROWS", tr("Rows"), size, None, least=1, whole=True),
            *position_parameters(),
            *p.seed(),
            p.required(p.raster_output("OUTPUT", tr("Flux"), tr("The product of the factors."))),
        ]

    def execute(self, job: Job) -> None:
        from ...core.surfaces.cascade import MODELS, discrete_cascade

        levels = job.optional_integer("LEVELS")
        side = 2 ** (_DEFAULT_LEVELS if levels is None else levels)
        shape = job.optional_integer("ROWS") or side, job.optional_integer("COLUMNS") or side
        placement = read_placement(job, shape)
        flux = job.compute(
            discrete_cascade,
            placement.frame.shape,
            model=job.choice("MODEL", MODELS),
            levels=levels,
            codimension=job.number("CODIMENSION"),
            boost=job.number("BOOST"),
            seed=job.seed(),
            until=0.8,
        )
        if not flux.any():
            job.warn(tr("The cascade died out. Try another seed, or a lower codimension."))
        job.write.raster("OUTPUT", placement.masked(flux), placement.frame, styles.skewed_values)
