from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import core
from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.placement import placement_parameters, read_placement

if TYPE_CHECKING:
    from ..framework.job import Job
    from ..layers.frame import Frame


class PercolationNetwork(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="percolationnetwork",
            group="generate",
            title=tr("Invasion percolation network"),
            tags=tr("percolation, random, drainage, rivers, headward growth, simulate"),
            help=(
                tr(
                    "Grows a drainage network headward, always through the weakest ground on its "
                    "perimeter."
                ),
                tr(
                    "With self-avoidance, no stream may touch another. The defaults are those "
                    "of Stark's Fig. 3, which shows orders of 4 and above; raise the bias for "
                    "its tilted panels."
                ),
                tr(
                    "The invasion order replays the growth: show only the cells below a rising "
                    "value."
                ),
            ),
            papers=(about.STARK,),
        )

    def interface(self) -> p.Interface:
        return [
            *placement_parameters(512, 256),
            p.raster(
                "STRENGTH",
                tr("Substrate strength"),
                tr(
                    "The ground's resistance to erosion. The network grows on this raster's grid, "
                    "weakest cells first. Only the ranks matter, and nodata is a barrier."
                ),
                optional=True,
            ),
            p.band("STRENGTH", "STRENGTH_BAND"),
            p.choice(
                "DISTRIBUTION",
                tr("Random strengths"),
                tr("Used where there is no substrate. It matters only when there is a bias."),
                [tr("Normal"), tr("Uniform")],
                advanced=True,
            ),
            p.number(
                "BIAS",
                tr("Bias"),
                tr(
                    "How much weaker the ground is away from the starting edge, or upward from "
                    "points, in standard deviations."
                ),
                0.0,
                unit=tr("standard deviations"),
            ),
            p.choice(
                "START",
                tr("Start from"),
                tr("On an edge, alternate cells are outlets."),
                [
                    tr("Bottom edge"),
                    tr("Centre"),
                    tr("Top edge"),
                    tr("Left edge"),
                    tr("Right edge"),
                ],
            ),
            p.features(
                "START_POINTS",
                tr("Starting points"),
                tr("Outlets to grow from, in place of an edge."),
                p.POINTS,
                optional=True,
            ),
            p.choice(
                "STOP",
                tr("Stop"),
                tr("From points, the far side is any edge that holds none of them."),
                [tr("When full"), tr("On reaching the far side"), tr("At a number of cells")],
            ),
            p.number(
                "MAX_CELLS",
                tr("Number of cells"),
                tr("Used when growth stops at a number of cells."),
                10_000,
                least=2,
                whole=True,
            ),
            p.flag(
                "SELF_AVOIDING",
                tr("Self-avoiding"),
                tr("Refuses a cell that touches any stream but the one that reaches it."),
                True,
            ),
            p.number(
                "MIN_ORDER",
                tr("Lowest Strahler order written"),
                tr("Links of a lower Strahler order are left out."),
                1,
                least=1,
                whole=True,
            ),
            *p.seed(),
            p.links_output(),
            p.vector_output(
                "PRINCIPAL",
                tr("Principal streams"),
                tr("The longest stream of each basin."),
                p.LINES,
                by_default=False,
            ),
            p.raster_output(
                "ORDER",
                tr("Invasion order"),
                tr("The step at which each cell was invaded."),
                by_default=False,
            ),
            p.result("INVADED", tr("Cells invaded")),
            p.result("MAX_ORDER", tr("Highest Strahler order")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.percolation.growth import grow_network
        from ..networks.links import write_links

        substrate = None
        if job.given("STRENGTH"):
            strength = job.read.raster("STRENGTH", band="STRENGTH_BAND")
            frame, substrate = strength.frame, strength.values
        else:
            placement = read_placement(job)
            frame = placement.frame
            if placement.void is not None and placement.void.any():
                # Ties are broken at random, so this is a random substrate with nodata as barriers.
                substrate = placement.masked(np.zeros(frame.shape, np.float32))
        start: Any = job.choice("START", ("bottom", "centre", "top", "left", "right"))
        if job.given("START_POINTS"):
            start = frame.cells_at(job.read.features("START_POINTS", frame.crs).points())
        grown = job.compute(
            grow_network,
            frame.shape,
            grid=frame.grid,
            substrate=substrate,
            distribution=job.choice("DISTRIBUTION", ("normal", "uniform")),
            start=start,
            bias=job.number("BIAS"),
            self_avoiding=job.flag("SELF_AVOIDING"),
            stop=job.choice("STOP", ("full", "far side", "count")),
            most_cells=job.integer("MAX_CELLS"),
            seed=job.seed(),
            until=0.4,
        )
        network = grown.network
        job.set(INVADED=grown.order.max(), MAX_ORDER=network.strahler[network.is_stream].max())
        chosen = network.is_stream & (network.strahler >= job.integer("MIN_ORDER"))
        if not chosen.any():
            job.warn(
                tr("No stream reaches the lowest Strahler order asked for, so none is written.")
            )
        write_links(job, "OUTPUT", network, frame.to_map, frame.crs, chosen=chosen)
        if job.wants("PRINCIPAL"):
            _write_principal(job, network, frame)
        job.write.raster("ORDER", grown.order, frame, styles.values, nodata=0)


def _write_principal(job: Job, network: core.Network, frame: Frame) -> None:
    """Write each basin's longest stream, with the straight distance between its ends."""
    from ...core.networks.assembly import keep_links
    from ..networks.links import write_links

    principal, mouths = keep_links(network, network.on_main_stream), network.mouths
    xy = frame.to_map(principal.xy)
    more = {
        "strahler": network.strahler[mouths],
        "shreve": network.shreve[mouths],
        "straight": frame.ruler.lengths(xy[principal.start[:-1]], xy[principal.start[1:] - 1]),
    }
    write_links(job, "PRINCIPAL", principal, frame.to_map, frame.crs, more=more)
