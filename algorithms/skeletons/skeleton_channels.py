from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.text import figure, tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job
    from ..layers.frame import Frame
    from .basins import BasinCells

_METHODS = ("lantuejoul", "medial", "thinning")
_ELEMENTS = ("square", "rhombus", "octagon")


class SkeletonChannels(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="skeletonchannels",
            group="extract",
            title=tr("Skeleton channel network"),
            tags=tr("skeleton, medial axis, thinning, morphology, channels, basin, centreline"),
            help=(
                tr("Draws the channel network that a basin's outline implies: its skeleton."),
                tr(
                    "Each basin gets a connected tree. It drains to an outlet point, to the "
                    "lowest cell of its edge in a DEM, or else to its centre. Every cell's area "
                    "goes to the nearest channel."
                ),
                tr(
                    "Every bulge in the outline starts a channel, so the number of sources "
                    "depends on the cell size and the shortest branch. Quote both."
                ),
            ),
            papers=(about.SAGAR,),
        )

    def interface(self) -> p.Interface:
        return [
            p.features(
                "INPUT",
                tr("Basins"),
                tr("Each feature is a basin of its own, even where they touch or overlap."),
                p.POLYGONS,
                optional=True,
            ),
            p.raster(
                "MASK",
                tr("Basin mask"),
                tr("In place of polygons: each patch of cells that are neither 0 nor nodata."),
                optional=True,
            ),
            p.band("MASK"),
            p.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Lantuéjoul's skeleton is the one that Sagar and others used. The medial axis "
                    "favours no direction. Thinning gives the fewest branches."
                ),
                (tr("Lantuéjoul skeleton"), tr("Medial axis"), tr("Thinning")),
            ),
            p.choice(
                "ELEMENT",
                tr("Structuring element"),
                tr(
                    "The shape with which each morphological erosion peels cells off the basin's "
                    "edge."
                ),
                (tr("Square"), tr("Rhombus"), tr("Octagon")),
            ),
            p.text(
                "CUSTOM_ELEMENT",
                tr("Your own structuring element"),
                tr("Rows of 0 and 1, top first, such as 010 111 010. Used in place of the above."),
                advanced=True,
            ),
            p.number(
                "CELL_SIZE",
                tr("Cell size"),
                tr("For polygons, in metres. Left empty, one basin gets about 700 × 700 cells."),
                None,
                scale=True,
                decimals=10,
                least=0,
                unit="m",
            ),
            p.number(
                "MIN_LENGTH",
                tr("Shortest branch"),
                tr("In metres. Shorter side branches are pruned. Left empty, three cells."),
                None,
                least=0,
                unit="m",
            ),
            p.features(
                "OUTLETS",
                tr("Outlets (pour points)"),
                tr("Each basin drains to its cell that is nearest to any of these points."),
                p.POINTS,
                optional=True,
            ),
            p.raster(
                "DEM",
                tr("Elevation"),
                tr("In place of outlets: each basin drains to the lowest cell of its outer edge."),
                optional=True,
            ),
            p.band("DEM", "DEM_BAND"),
            *p.screening(),
            p.links_output(),
            p.raster_output(
                "SKELETON",
                tr("Skeleton subsets"),
                tr(
                    "The skeleton before joining and pruning. Each value is the number of "
                    "morphological erosions that the cell survives."
                ),
            ),
            p.result("LINK_COUNT", tr("Number of links")),
            p.result("BASIN_COUNT", tr("Number of basins")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.geometry.masks import as_mask, mask_notes, require_cells
        from ...core.runtime.memory import require_memory
        from ...core.runtime.tilewise import in_memory
        from ...core.skeletons.channels import BYTES_PER_CELL, trace_skeletons
        from ...core.skeletons.layout import layout_of_mask
        from ...core.skeletons.morphology import NOT_SKELETON, as_element, parse_element
        from ..networks.links import write_links
        from .basins import BasinCells

        if job.given("INPUT") == job.given("MASK"):
            raise InputError(tr("Give either basin polygons or a basin mask."))
        method, own = job.choice("METHOD", _METHODS), job.text("CUSTOM_ELEMENT")
        element = parse_element(own) if own else as_element(job.choice("ELEMENT", _ELEMENTS))
        cells: Frame | BasinCells
        if job.given("INPUT"):
            basins = job.read.features("INPUT")
            cells = BasinCells(basins, job.optional_number("CELL_SIZE"))
            frame, crs = cells.frame, basins.crs
            size = job.record("CELL_SIZE", cells.size)
            job.log(
                tr("Cell size: {size} {unit}").format(size=figure(size, 6), unit=basins.ruler.unit)
            )
            if job.wants("SKELETON"):
                require_memory(4.0 * cells.shape[0] * cells.shape[1], cells.shape)
            gap = max(element.shape) // 2
            layout = job.compute(cells.layout, gap, BYTES_PER_CELL[method], until=0.2)
        else:
            raster = job.read.mask("MASK", bytes_per_cell=BYTES_PER_CELL[method] - 4)
            job.warn(*mask_notes(in_memory(raster.values)))
            if job.given("CELL_SIZE"):
                job.warn(tr("A mask keeps its own cells, so the cell size was not used."))
            cells = frame = raster.frame
            crs, mask = frame.crs, as_mask(raster.values)
            del raster
            require_cells(mask)
            layout = job.compute(lambda progress: layout_of_mask(mask, frame.grid), until=0.1)

        outlets = None
        if job.given("OUTLETS"):
            outlets = cells.to_pixels(job.read.features("OUTLETS", crs).points())
        sample = job.read.sampler("DEM", crs, band="DEM_BAND") if job.given("DEM") else None
        found, basin = job.compute(
            trace_skeletons,
            layout,
            cells.shape if job.wants("SKELETON") else None,
            method=method,
            element=element,
            outlets=outlets,
            elevation_at=(lambda pixels: sample(cells.to_map(pixels))) if sample else None,
            min_length=job.optional_number("MIN_LENGTH"),
            until=0.8,
        )
        network, more = found.network, {}
        job.warn(*found.notes)
        job.set(LINK_COUNT=network.is_stream.sum(), BASIN_COUNT=network.mouths.size)
        if job.given("INPUT"):
            more["source_id"] = np.array([feature.id() for feature in basins.features])[basin]
            if basins.ruler.geodesic:  # the plane stretches lengths far from its centre
                more["length"] = basins.ruler.line_lengths(cells.to_map(network.xy), network.start)
        write_links(job, "OUTPUT", network, cells.to_map, crs, more=more)
        job.write.raster("SKELETON", found.subsets, frame, styles.values, nodata=NOT_SKELETON)
