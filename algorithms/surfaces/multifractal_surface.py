from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.placement import placement_parameters, read_placement
from .shared import (
    anisotropy_parameters,
    periodic_parameter,
    read_anisotropy,
    relief_parameters,
    surface_outputs,
    write_surface,
)

if TYPE_CHECKING:
    from ..framework.job import Job


class MultifractalSurface(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="multifractalsurface",
            group="generate",
            title=tr("Multifractal surface"),
            tags=tr(
                "fractal, multifractal, random, terrain, DEM, heightmap, cascade, anisotropy, simulate"
            ),
            help=(
                tr("Generates a random landscape with both rugged mountains and smooth plains."),
                tr(
                    "A cascade makes a flux, which says where the ground is rough, and the "
                    "elevations are that flux smoothed to order H. To match a real DEM, take H, α "
                    "and C1 from the multifractal analysis, and use the DEM as the template."
                ),
                tr("Each surface is scaled to have the RMS height difference that you give."),
            ),
            papers=(about.GAGNON,),
        )

    def interface(self) -> p.Interface:
        return [
            p.choice(
                "PRESET",
                tr("Kind of terrain"),
                tr(
                    "Gives whichever of H, α and C1 you leave empty, as Gagnon et al. measured "
                    "them."
                ),
                [
                    tr("Typical (H 0.7, α 1.8, C1 0.12)"),
                    tr("Continents (H 0.66, α 1.82, C1 0.13)"),
                    tr("Oceans (H 0.46, α 1.87, C1 0.15)"),
                    tr("Continental margins (H 0.77, α 1.8, C1 0.12)"),
                ],
            ),
            p.number(
                "H",
                tr("Hurst exponent, H"),
                tr("Between 0 (jagged) and 1 (smooth). Left empty, that of the kind of terrain."),
                None,
                least=0,
                most=1,
            ),
            p.number(
                "ALPHA",
                tr("Multifractality, α"),
                tr(
                    "Above 0 and up to 2. Lower values make more smooth patches. Left empty, that "
                    "of the kind of terrain."
                ),
                None,
                least=0,
                most=2,
            ),
            p.number(
                "C1",
                tr("Intermittency, C1"),
                tr(
                    "0 is equally rough everywhere; 0.3 gives lone peaks on plains. Left empty, "
                    "that of the kind of terrain."
                ),
                None,
                least=0,
                most=2,
            ),
            *relief_parameters(),
            *anisotropy_parameters(),
            *placement_parameters(),
            periodic_parameter(),
            *p.seed(),
            *surface_outputs(),
            p.raster_output(
                "FLUX",
                tr("Flux"),
                tr("The local roughness behind the elevations. Its mean over many surfaces is 1."),
                by_default=False,
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...core.surfaces.multifractal import multifractal_generator
        from ...core.universal import CONTINENTS, MARGINS, OCEANS, TYPICAL

        preset = job.choice("PRESET", (TYPICAL, CONTINENTS, OCEANS, MARGINS))
        alpha, c1, hurst = (
            job.number(name) if job.given(name) else job.record(name, value)
            for name, value in zip(("ALPHA", "C1", "H"), preset)
        )
        job.log(f"H = {hurst:g}, α = {alpha:g}, C1 = {c1:g}")
        placement = read_placement(job)
        draw = job.compute(
            multifractal_generator,
            placement.frame.shape,
            hurst,
            alpha=alpha,
            c1=c1,
            grid=placement.frame.grid,
            relief=job.number("RELIEF"),
            lag=job.number("RELIEF_LAG"),
            periodic=job.flag("PERIODIC"),
            anisotropy=read_anisotropy(job, hurst),
            until=0.3,
        )
        if job.wants("FLUX"):
            surface, flux = job.compute(draw.with_flux, job.seed(), until=0.85)
            job.write.raster(
                "FLUX", placement.masked(flux), placement.frame, styles.skewed_values, is_flux=True
            )
        else:
            surface = job.compute(draw, job.seed(), until=0.9)
        write_surface(job, surface, placement)
