from __future__ import annotations

from typing import TYPE_CHECKING

from ... import core
from ...core.errors import InputError
from ...core.text import tr
from ...ui import styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job
    from ..layers.frame import Frame

_LEAST_SIDE = 16  # as in the core, which is not imported until the algorithm runs


class SimilarTerrain(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="similarterrain",
            group="generate",
            title=tr("Terrain like a DEM"),
            tags=tr(
                "random, synthetic, similar, terrain, landscape, DEM, valleys, synthesis, example, "
                "heightmap, game"
            ),
            help=(
                tr("Generates a random terrain, of any size, that looks and measures like a DEM."),
                tr(
                    "It matches the DEM's spectrum, grain, elevations, slopes, patchiness of "
                    "roughness and drainage. River-cut ground gives connected valleys. Lava, "
                    "potholes and craters keep their closed depressions."
                ),
                tr(
                    "It copies statistics, never a piece of the DEM. Cells keep their size, so a "
                    "larger terrain has more valleys of the same size. It is centred on the DEM, "
                    "with the same CRS and unit. Nodata, seas and level water are left out of the "
                    "statistics, and the new terrain has none."
                ),
                tr(
                    "Cliffs, terraces, roads and the shapes of particular landforms are not "
                    "matched. This is the project's own method, and no model of any process."
                ),
            ),
            papers=(),
            summary_fields={
                "RMS_ERROR": "rms_error",
                "DEM_MEAN_SLOPE": "dem_slope",
                "DEPRESSION_SHARE": "dep_share",
                "DEM_DEPRESSION_SHARE": "dem_dep",
                "HEIGHTMAP_SCALE": "hm_scale",
                "HEIGHTMAP_OFFSET": "hm_offset",
            },
        )

    def interface(self) -> p.Interface:
        sides = (
            ("COLUMNS", tr("Columns"), tr("The width in cells. Left empty, the DEM's.")),
            ("ROWS", tr("Rows"), tr("The number of cells down the grid. Left empty, the DEM's.")),
        )
        return [
            *p.dem(),
            *(
                p.number(*side, None, least=_LEAST_SIDE, whole=True, empty=tr("As the DEM"))
                for side in sides
            ),
            p.choice(
                "DRAINAGE",
                tr("Drainage"),
                tr(
                    "Whether to cut connected valleys. From the DEM, they are cut if the landscape "
                    "test finds fluvial slope–area scaling. Either way, closed depressions cover "
                    "about as much as in the DEM."
                ),
                [tr("From the DEM"), tr("River-cut valleys"), tr("Keep closed depressions")],
            ),
            *p.seed(),
            p.raster_output("OUTPUT", tr("Similar terrain"), tr("The new elevations.")),
            *p.heightmap(),
            p.report(),
            p.summary(),
            p.result("RIVER_CUT", tr("Valleys were cut (1) or not (0)")),
            p.result("RMS_ERROR", tr("Largest error of the RMS height difference"), unit="%"),
            p.result("MEAN_SLOPE", tr("Mean slope"), unit="m/m"),
            p.result("DEM_MEAN_SLOPE", tr("Mean slope of the DEM"), unit="m/m"),
            p.result("DEPRESSION_SHARE", tr("Share of the area in closed depressions")),
            p.result("DEM_DEPRESSION_SHARE", tr("Share of the DEM in closed depressions")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.synthesis.measures import worst_rms_error
        from ...core.synthesis.model import BYTES_PER_DEM_CELL
        from ...core.synthesis.similar import similar_terrain
        from ...ui.reports.similar_terrain import drainage_statement, similar_terrain_report

        dem = job.read.dem("water", bytes_per_cell=BYTES_PER_DEM_CELL)
        rows, columns = dem.frame.shape
        shape = job.optional_integer("ROWS") or rows, job.optional_integer("COLUMNS") or columns
        frame = _centred(dem.frame, shape)
        made = job.compute(
            similar_terrain,
            dem.values,
            shape,
            grid=dem.grid,
            z_factor=dem.z_factor,
            river_cut=job.choice("DRAINAGE", (None, True, False)),
            screen=False,
            seed=job.seed(),
            until=0.85,
        )
        job.log(drainage_statement(made.model))
        job.warn(*made.notes, *_stretch_warnings(frame, made.grid))
        real, new = made.model.measures, made.measures
        job.set(
            RIVER_CUT=int(made.river_cut),
            RMS_ERROR=100 * worst_rms_error(real, new)[0],
            MEAN_SLOPE=new.mean_slope,
            DEM_MEAN_SLOPE=real.mean_slope,
            DEPRESSION_SHARE=new.depression_share,
            DEM_DEPRESSION_SHARE=real.depression_share,
        )
        job.summarise(columns=shape[1], rows=shape[0])
        job.write.raster(
            "OUTPUT", dem.as_stored(made.elevation), frame, styles.terrain, unit=dem.unit
        )
        job.write.heightmap(made.elevation, frame, dem.z_factor)
        job.write.report(similar_terrain_report, dem.name, dem.frame.ruler.unit, dem.values, made)


def _centred(frame: Frame, shape: tuple[int, int]) -> Frame:
    """On the same cells. In degrees, only about the same middle are they as large on the ground."""
    top, left = ((whole - side) // 2 for whole, side in zip(frame.shape, shape))
    placed = frame.crop((slice(top, top + shape[0]), slice(left, left + shape[1])))
    if frame.crs.isGeographic() and any(side > whole for whole, side in zip(frame.shape, shape)):
        west, south, east, north = placed.bounds
        if east - west > 360 or south < -90 or north > 90:
            raise InputError(
                tr(
                    "With the DEM's cells, that many rows and columns would run off the globe. Ask "
                    "for fewer, or reproject the DEM."
                )
            )
    return placed


def _stretch_warnings(frame: Frame, made_for: core.Grid) -> list[str]:
    import numpy as np

    error = np.abs(frame.grid.widths(frame.shape[0]) / made_for.mean_spacing()[0] - 1).max()
    if error <= 0.05:
        return []
    message = tr(
        "In this CRS the new terrain's cells differ on the ground by up to {percent:.0f}% from the "
        "size that it was made for, and so do its slopes. Reproject the DEM to avoid that."
    )
    return [message.format(percent=100 * error)]
