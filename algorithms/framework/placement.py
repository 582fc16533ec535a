"""The grid of a generated raster: from a size, an extent or a template."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterExtent, QgsUnitTypes

from ...core.errors import InputError, require_positive
from ...core.text import tr
from . import parameters as p

if TYPE_CHECKING:
    import numpy as np

    from ..layers.frame import Frame
    from .job import Job

_DEFAULT_METRES = 30.0
_DEFAULT_DEGREES = 1 / 3600


@dataclass(frozen=True, eq=False)
class Placement:
    frame: Frame
    void: np.ndarray | None

    def masked(self, values: np.ndarray) -> np.ndarray:
        """``values``, changed in place to have the template's nodata."""
        if self.void is not None:
            values[self.void] = float("nan")
        return values


def placement_parameters(columns: int = 512, rows: int = 512) -> p.Interface:
    return [
        p.number("COLUMNS", tr("Columns"), tr("The width in cells."), columns, least=1, whole=True),
        p.number(
            "ROWS", tr("Rows"), tr("The number of cells down the grid."), rows, least=1, whole=True
        ),
        *position_parameters(),
    ]


def position_parameters() -> p.Interface:
    """All of the placement but ``COLUMNS`` and ``ROWS``."""
    return [
        p.number(
            "CELL_SIZE",
            tr("Cell size"),
            tr(
                "In the units of the CRS. With an extent, it sets the columns and rows. Left "
                "empty, it is the extent divided by them, or else 30 m (one arc second in degrees)."
            ),
            None,
            least=0,
            unit=tr("CRS units"),
            scale=True,
            decimals=10,  # The usual six would round a size in degrees.
        ),
        p.raster(
            "TEMPLATE",
            tr("Template raster"),
            tr("Gives its grid, CRS and nodata cells, in place of the size, extent and CRS."),
            optional=True,
        ),
        p.band("TEMPLATE"),
        p.explained(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("The area to cover. Left empty, the lower left corner is at the origin."),
            advanced=True,
        ),
        p.explained(
            QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True),
            tr("Left empty, the result has the extent's CRS, or none."),
            advanced=True,
        ),
    ]


def read_placement(job: Job, shape: tuple[int, int] | None = None) -> Placement:
    """``shape`` stands in for ``ROWS`` and ``COLUMNS``, where the algorithm works them out."""
    import numpy as np

    from ..layers.frame import Frame

    if job.given("TEMPLATE"):
        template = job.read.raster("TEMPLATE", bytes_per_cell=1)
        return Placement(template.frame, np.isnan(template.values))

    rows, columns = shape or (job.integer("ROWS"), job.integer("COLUMNS"))
    arguments = job.parameters, "EXTENT", job.context
    crs = job.crs("CRS")
    size = job.optional_number("CELL_SIZE")
    if size is not None:
        require_positive(tr("Cell size"), size)

    if job.given("EXTENT"):
        crs = crs if crs.isValid() else job.algorithm.parameterAsExtentCrs(*arguments)
        extent = job.algorithm.parameterAsExtent(*arguments, crs)
        if extent.isEmpty():
            raise InputError(tr("The extent has no area."))
        sides = extent.xMinimum(), extent.xMaximum(), extent.yMinimum(), extent.yMaximum()
        job.record("EXTENT", ",".join(map(str, sides)) + f" [{crs.authid()}]" * bool(crs.authid()))
        if size is not None:
            columns, rows = (
                max(1, round(side / size)) for side in (extent.width(), extent.height())
            )
        dx, dy = size or extent.width() / columns, size or extent.height() / rows
        transform = (extent.xMinimum(), dx, 0.0, extent.yMaximum(), 0.0, -dy)
    else:
        if size is None:
            size = _DEFAULT_DEGREES if crs.isGeographic() else _DEFAULT_METRES
            if crs.isValid() and not crs.isGeographic():
                metres = QgsUnitTypes.decodeDistanceUnit("meters")[0]
                size *= QgsUnitTypes.fromUnitToUnitFactor(metres, crs.mapUnits())
        transform = (0.0, size, 0.0, rows * size, 0.0, -size)
    frame = Frame((rows, columns), transform, crs)
    job.state(frame.statement())
    return Placement(frame, None)
