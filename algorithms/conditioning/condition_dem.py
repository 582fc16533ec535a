from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import figure, tr
from ...ui import about
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from . import shared

if TYPE_CHECKING:
    from ...core.runtime.tilewise import Cells
    from ..framework.dem import Dem
    from ..framework.job import Job


class ConditionDem(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="conditiondem",
            group="extract",
            title=tr("Condition a DEM for flow"),
            tags=tr(
                "breach, carve, burn streams, culvert, road, embankment, sink, pit, hydrological "
                "conditioning, hydro-enforce, DEM"
            ),
            help=(
                tr(
                    "Cuts a way for water through roads, bridges and trees, and writes the "
                    "conditioned DEM with its cuts."
                ),
                tr(
                    "Culverts are cut first, then mapped rivers, and then the remaining pits are "
                    "breached by least cost. No cell is raised, and what cannot be breached is left "
                    "to be filled. A sink that is kept becomes nodata, where other programs let "
                    "water leave."
                ),
                tr(
                    "Use it to inspect the cuts, or to prepare a DEM for another program. The "
                    "watershed and drainage network tools take the same inputs themselves, and "
                    "still measure on the DEM as it was given."
                ),
            ),
            papers=(about.LINDSAY_AND_DHUN,),
            summary_fields={
                "CUT_COUNT": "cuts",
                "DEEPEST_CUT": "max_depth",
                "CUT_VOLUME": "volume",
                "DEPRESSIONS_BEFORE": "dep_before",
                "DEPRESSIONS_AFTER": "dep_after",
            },
            tiled=True,
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            *shared.parameters(outline=False),
            p.flag(
                "BRIDGE_VOIDS",
                tr("Bridge voids"),
                tr(
                    "Interpolates across nodata inside the DEM, and thin gaps across it, which "
                    "would otherwise swallow rivers."
                ),
                True,
                advanced=True,
            ),
            p.z_factor(),
            p.tile_scheduler(),
            p.raster_output(
                "OUTPUT",
                tr("Conditioned DEM"),
                tr("In the DEM's own unit, with nodata at the sinks that were kept."),
            ),
            shared.cuts_output(by_default=True),
            p.report(),
            p.summary(),
            p.result("CUT_COUNT", tr("Number of cuts")),
            p.result("DEEPEST_CUT", tr("Depth of the deepest cut"), unit="m"),
            p.result("CUT_VOLUME", tr("Volume removed"), unit="m³"),
            p.result("DEPRESSIONS_BEFORE", tr("Closed depressions before")),
            p.result("DEPRESSIONS_AFTER", tr("Closed depressions after")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.conditioning.condition import condition_dem
        from ...core.drainage.fill import fill_and_count
        from ...ui.reports.conditioning import conditioning_report

        dem = job.read.dem("sea", bytes_per_cell=34, scratch_per_cell=24)
        options = shared.read_options(job, dem)
        land = _bridged(job, dem) if job.flag("BRIDGE_VOIDS") else dem.values
        result = job.compute(
            condition_dem, land, grid=dem.grid, z_factor=dem.z_factor, **options, until=0.55
        )
        if not result.asked:
            job.warn(
                tr("Nothing was cut. Give the longest breach, or culverts, mapped rivers or sinks.")
            )
        before = job.compute(fill_and_count, land, dem.grid, True, until=0.65)[1:]
        after = job.compute(fill_and_count, result.elevation, dem.grid, True, until=0.75)[1:]
        job.set(
            CUT_COUNT=len(result.cuts),
            DEEPEST_CUT=result.cuts.depth.max(initial=0),
            CUT_VOLUME=result.cuts.volume.sum(),
            DEPRESSIONS_BEFORE=before[0],
            DEPRESSIONS_AFTER=after[0],
        )
        shared.write_cuts(job, result, dem.frame)
        if result.sinks.size:
            job.warn(
                tr(
                    "The sinks are nodata in the conditioned DEM. To find watersheds on it, switch "
                    "off the bridging of voids, or they will spill again."
                )
            )
        # The sea was nodata only so that no cut would enter it.
        with_sea = np.where(np.isnan(land), dem.screening.heights, result.elevation)
        job.write.heights("OUTPUT", with_sea, dem)
        job.write.report(
            conditioning_report, dem.name, dem.frame.ruler.unit, dem.grid, result, before, after
        )


def _bridged(job: Job, dem: Dem) -> Cells:
    """The land, with its voids and gaps bridged."""
    import numpy as np

    from ...core.runtime.tilewise import persist
    from ...core.screening.voids import bridge_cells, voids_and_gaps

    heights = dem.screening.heights
    mask = job.compute(lambda progress: voids_and_gaps(heights, dem.grid), until=0.12)
    count = int(np.count_nonzero(mask))
    if not count:
        return dem.values
    spanned = job.compute(bridge_cells, heights, mask, until=0.2)
    job.state(tr("{count} void cells were bridged.").format(count=figure(count)))
    return persist(np.where(mask, spanned, dem.values))
