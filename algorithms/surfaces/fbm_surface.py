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


class FbmSurface(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="fbmsurface",
            group="generate",
            title=tr("Fractional Brownian surface"),
            tags=tr(
                "fractal, random, terrain, DEM, heightmap, fBm, Hurst, simulate, realisation, twin"
            ),
            help=(
                tr("Generates a random landscape of a chosen roughness, shaped by no process."),
                tr(
                    "Elevations differ by an amount that grows as distance to the power H, and the "
                    "fractal dimension is 3 − H. To match a real DEM's roughness, take H, the RMS "
                    "height difference and its lag from the variogram, and use the DEM as the "
                    "template."
                ),
                tr(
                    "H and the RMS height difference hold on average over many surfaces. Any one "
                    "surface strays from them, and more so when H is high."
                ),
            ),
            papers=(about.GOODCHILD, about.GAGNON),
        )

    def interface(self) -> p.Interface:
        return [
            hurst_parameter(),
            *relief_parameters(),
            p.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Exact is right at every lag. Spectral is as good up to half the grid, takes "
                    "less memory when H is high, and alone can be periodic or anisotropic. Random "
                    "faults is Mandelbrot's construction: slow, and too smooth between its faults."
                ),
                [tr("Exact"), tr("Spectral"), tr("Random faults")],
            ),
            *anisotropy_parameters(),
            *placement_parameters(),
            periodic_parameter(),
            p.number(
                "FAULTS",
                tr("Number of faults"),
                tr("For the random-fault method. The time taken grows with it."),
                2000,
                least=1,
                most=10_000_000,
                whole=True,
                advanced=True,
            ),
            *p.seed(),
            *surface_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.surfaces.fbm import fbm_surface

        placement = read_placement(job)
        surface = job.compute(
            fbm_surface,
            placement.frame.shape,
            job.number("H"),
            grid=placement.frame.grid,
            relief=job.number("RELIEF"),
            lag=job.number("RELIEF_LAG"),
            method=job.choice("METHOD", ("exact", "spectral", "faults")),
            periodic=job.flag("PERIODIC"),
            anisotropy=read_anisotropy(job, job.number("H")),
            faults=job.integer("FAULTS"),
            seed=job.seed(),
            until=0.9,
        )
        write_surface(job, surface, placement)
