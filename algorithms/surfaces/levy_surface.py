from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import tr
from ...ui import about
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.placement import placement_parameters, read_placement
from .shared import (
    anisotropy_parameters,
    hurst_parameter,
    periodic_parameter,
    read_anisotropy,
    relief_parameters,
    surface_outputs,
    write_surface,
)

if TYPE_CHECKING:
    from ..framework.job import Job


class LevySurface(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="levysurface",
            group="generate",
            title=tr("Fractional Lévy surface"),
            tags=tr(
                "fractal, random, terrain, DEM, heightmap, fLm, Levy, stable, anisotropy, simulate"
            ),
            help=(
                tr("Generates a random landscape in which a few sharp peaks and pits stand out."),
                tr(
                    "It is a fractional Brownian surface with heavy-tailed noise. Its peaks are "
                    "too strong for real terrain, so use it for comparison."
                ),
                tr("Each surface is scaled to have the RMS height difference that you give."),
            ),
            papers=(about.GAGNON,),
        )

    def interface(self) -> p.Interface:
        return [
            hurst_parameter(),
            p.number(
                "ALPHA",
                tr("Lévy index, α"),
                tr("From 0.5 to 2. Lower values make fewer, higher peaks; 2 is Gaussian."),
                1.8,
                least=0,
                most=2,
            ),
            *relief_parameters(),
            *anisotropy_parameters(),
            *placement_parameters(),
            periodic_parameter(),
            *p.seed(),
            *surface_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.surfaces.levy import levy_surface

        placement = read_placement(job)
        surface = job.compute(
            levy_surface,
            placement.frame.shape,
            job.number("H"),
            alpha=job.number("ALPHA"),
            grid=placement.frame.grid,
            relief=job.number("RELIEF"),
            lag=job.number("RELIEF_LAG"),
            periodic=job.flag("PERIODIC"),
            anisotropy=read_anisotropy(job, job.number("H")),
            seed=job.seed(),
            until=0.9,
        )
        write_surface(job, surface, placement)
