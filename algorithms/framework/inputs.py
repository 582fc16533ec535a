"""Opens the input layers of a run, and tells the user what was found in them."""

from __future__ import annotations

from contextlib import ExitStack, nullcontext
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.grid import load_sheet, require_indexable, require_values
from ...core.runtime.jit import warming_up
from ...core.runtime.memory import require_memory
from ...core.runtime.tilewise import Cells
from ...core.screening.markers import clear_customary
from ...core.text import tr
from ..layers import containers
from ..layers.extents import read_extent
from ..layers.frame import Frame
from ..layers.rasters.overlay import Overlay, Region
from ..layers.rasters.reader import Raster, RasterFile, Rows
from ..layers.sources import RasterSource, Source, TableFile, VectorSource, is_table, takes_points
from ..layers.vectors.footprint import Footprint
from ..layers.vectors.point_tables import PointTable, read_point_table
from ..layers.vectors.reader import Features, read_features, reproject, shared_coordinates
from .dem import Dem, LeaveOut, make_dem
from .dem_units import with_cell_unit
from .destinations import Place
from .masks import as_shape
from .run import Run
from .tiling import tiles_for
from .windows import Part, part_under, part_within, whole

_SLOW_TO_READ = 1 << 22  # cells


class Inputs:
    def __init__(self, run: Run, sources: dict[str, Source]) -> None:
        self._run, self.sources, self._scratch = run, sources, ExitStack()
        # Of the rasters and measured layers read so far.
        self._footprints: list[Footprint] = []
        self._rasters = {
            name: RasterFile(source)
            for name, source in sources.items()
            if isinstance(source, RasterSource)
        }
        for name, source in sources.items():
            run.record(name, source.record)

    def places(self) -> list[Place]:
        """All that is read, which no output may replace."""
        places = [Place(f, raster.table) for raster in self._rasters.values() for f in raster.files]
        for source in self.sources.values():
            if isinstance(source, VectorSource) and source.path:
                places.append(
                    Place(source.path, source.table or containers.only_layer(source.path))
                )
            elif isinstance(source, TableFile):
                places.append(Place(source.path, ""))
        return places

    def close(self) -> None:
        for raster in self._rasters.values():
            raster.close()
        self._scratch.close()

    def raster(
        self,
        name: str = "INPUT",
        *,
        band: str | None = "BAND",
        bytes_per_cell: float = 0,
        under: Raster | None = None,
    ) -> Raster:
        """For a raster that is no DEM. Refused unless ``bytes_per_cell`` more will fit too.

        With ``under``, it must have that raster's cells, and only those are read.
        """
        raster = self._read(name, band, bytes_per_cell, under)
        self._clear_markers(raster)
        return raster

    def mask(
        self, name: str = "INPUT", *, band: str | None = "BAND", bytes_per_cell: float = 0
    ) -> Raster:
        """A raster or a picture whose shape is the cells that are neither 0 nor NaN."""
        raster = self._read(name, band, bytes_per_cell, as_picture=True)
        if raster.picture is not None and raster.picture.is_certain:
            _require_values(raster)  # in 16 bits, white would pass for a marker
        else:
            self._clear_markers(raster)
        return as_shape(self._run, raster)

    def _clear_markers(self, raster: Raster) -> None:
        for value, count in clear_customary(raster.values, raster.true_value):
            self._run.warn(
                tr(
                    "{count} cells hold {value:g}, far from every other value, and were taken as "
                    "nodata. Declare the nodata value to silence this."
                ).format(count=count, value=value)
            )
        _require_values(raster)

    def dem(
        self,
        leave_out: LeaveOut,
        name: str = "INPUT",
        *,
        band: str | None = "BAND",
        bytes_per_cell: float = 0,
        scratch_per_cell: float | None = None,
        any_values: bool = False,
    ) -> Dem:
        """Screened, if the algorithm's parameters from ``parameters.screening`` allow.

        With ``scratch_per_cell``, the bytes of disk besides two copies of the heights, one that
        does not fit in memory comes as a sheet. Flow directions are refused, unless ``any_values``.
        """
        raster = self._read(name, band, bytes_per_cell, None, scratch_per_cell, as_dem=True)
        dem = make_dem(self._run, raster, leave_out, any_values)
        _require_values(dem)
        return dem

    def _read(
        self,
        name: str,
        band: str | None,
        bytes_per_cell: float,
        under: Raster | None = None,
        scratch_per_cell: float | None = None,
        as_picture: bool = False,
        as_dem: bool = False,
    ) -> Raster:
        run, source = self._run, self._source(name)
        if name not in self._rasters:
            raise InputError(tr("{name} must be a raster.").format(name=source.name))
        number = run.integer(band) if band and run.given(band) else 1
        frame = self._rasters[name].frame(number, as_picture)
        self._remember(source.name, frame.crs, frame.bounds)
        if under is not None:
            part = part_under(frame, source.name, under.frame, under.name)
        else:
            part = self._chosen_part(frame, source.name) if name == "INPUT" else whole(frame)
        try:
            rows = self._rasters[name].rows(number, frame, part.window, as_picture)
            rows.limit = part.inside
            raster = rows.raster(self._values(rows, bytes_per_cell, scratch_per_cell))
            del rows
        finally:
            self._rasters[name].close()
        if as_dem:
            raster = with_cell_unit(run, raster)
        run.state(f"{raster.name}: {raster.frame.statement()}")
        run.warn(*self._rasters[name].notes, *raster.frame.warnings())
        if name == "INPUT":
            dx, dy = raster.grid.mean_spacing()
            height, width = raster.frame.shape
            run.summarise(columns=width, rows=height, cell_size=(dx * dy) ** 0.5)
            run.summarise(**dict(zip(("x_min", "y_min", "x_max", "y_max"), raster.frame.bounds)))
        return raster

    def _values(self, rows: Rows, bytes_per_cell: float, scratch_per_cell: float | None) -> Cells:
        run, cells = self._run, rows.shape[0] * rows.shape[1]
        needed = (rows.dtype.itemsize + bytes_per_cell) * cells
        if scratch_per_cell is None or (tiles := tiles_for(run, cells, needed)) is None:
            require_memory(needed, rows.shape)
            require_indexable(cells)
            with warming_up() if cells >= _SLOW_TO_READ else nullcontext():
                return rows.whole(run.advance(0.04))
        self._scratch.enter_context(tiles)
        tiles.require_disk((2 * rows.dtype.itemsize + scratch_per_cell) * cells)
        message = tr("Working tile by tile, {rows} rows at a time, with scratch files on disk.")
        run.state(message.format(rows=min(tiles.rows_per_tile(rows.shape[1]), rows.shape[0])))
        return load_sheet(rows, tiles, progress=run.advance(0.04))

    def _chosen_part(self, frame: Frame, name: str) -> Part:
        run, limits = self._run, []
        if run.given("EXTENT") and run.algorithm.parameterDefinition("EXTENT"):
            limits.append(self._extent(frame))
        if "WITHIN" in self.sources:
            features, overlay = self.over("WITHIN", frame)
            limits.append(overlay.region([part for parts in features.parts for part in parts]))
        if not limits:
            return whole(frame)
        part = part_within(limits, run.advance(0))
        if part is None:
            message = tr(
                "No cell of {name} lies in the part of the map that was chosen. It spans {bounds}; "
                "check the extent, the polygons and their CRS."
            )
            west, south, east, north = (f"{value:.9g}" for value in frame.bounds)
            bounds = f"{west}, {east}, {south}, {north} [{frame.crs.authid()}]".removesuffix(" []")
            raise InputError(message.format(name=name, bounds=bounds))
        message = tr("Only part of {name} was read, from row {row} and column {column}.")
        run.state(message.format(name=name, row=part.window[0].start, column=part.window[1].start))
        return part

    def _extent(self, frame: Frame) -> Region:
        run = self._run
        sides, crs = read_extent(run.algorithm, run.parameters, "EXTENT", run.context, frame.crs)
        west, east, south, north = sides
        if frame.crs.isValid() and crs != frame.crs:
            run.record("EXTENT", [*sides, crs.authid() or crs.toProj()])
        else:
            run.record("EXTENT", sides)
        ring = np.array([[west, south], [east, south], [east, north], [west, north], [west, south]])
        return Overlay(frame, crs, run.context.transformContext()).region([[ring]])

    def over(self, name: str, frame: Frame) -> tuple[Features, Overlay]:
        """Polygons in their own CRS, and the means to find the cells of ``frame`` in them."""
        run, own = self._run, self._source(name).crs
        features = self.features(name, own if own.isValid() and frame.crs.isValid() else frame.crs)
        if features.leaping:
            message = tr(
                "{count} polygons of {name} have an edge across most of the world, and were taken "
                "to cross the 180th meridian instead. If such an edge is meant, add a vertex to it."
            )
            run.warn(message.format(count=features.leaping, name=features.name))
        return features, Overlay(frame, features.crs, run.context.transformContext())

    def sampler(
        self, name: str, crs: QgsCoordinateReferenceSystem, *, band: str = "BAND", reach: int = 0
    ) -> Callable[[np.ndarray], np.ndarray]:
        """Gives the lowest height within ``reach`` cells of each (x, y) in ``crs``, or NaN."""
        dem, transforms = self.dem("nothing", name, band=band), self._run.context.transformContext()
        self._run.warn(*shared_coordinates(dem.name, dem.frame.crs, crs))
        return lambda xy: dem.lowest_near(reproject(xy, crs, dem.frame.crs, transforms), reach)

    def features(
        self,
        name: str,
        crs: QgsCoordinateReferenceSystem | None = None,
        *,
        may_be_empty: bool = False,
    ) -> Features:
        """In ``crs``; or, for the layer that is measured, in its own, with its units logged.

        A table that is given for points is read by its columns of coordinates.
        """
        run, source = self._run, self._source(name)
        if is_table(source) and takes_points(run.algorithm.parameterDefinition(name)):
            over = self.footprint(source.crs if crs is None else crs)
            features = self.point_table(name, over).features(over.crs)
            run.warn(*features.warnings)
            if not features:
                raise InputError(
                    tr("The layers cannot be brought into one CRS. Check the CRS of each.")
                )
            return features
        if not isinstance(source, VectorSource):
            raise InputError(tr("{name} must be a vector layer.").format(name=source.name))
        features = read_features(source, crs, run.context, run.advance(0.08))
        run.warn(*features.warnings)
        if not features and not may_be_empty:
            raise InputError(tr("{name} has no features with a geometry.").format(name=source.name))
        if crs is None and features:
            self._remember(features.name, features.crs, features.bounds)
            if features.ruler.known:
                run.state(f"{features.name}: {features.ruler.statement()}")
            else:
                run.warn(features.ruler.statement())
        return features

    def point_table(self, name: str, over: Footprint, **picks: str) -> PointTable:
        """Any layer or table, by its columns. ``picks`` are those of ``read_point_table``."""
        source = self._source(name)
        if isinstance(source, RasterSource):
            raise InputError(tr("{name} must be a vector layer.").format(name=source.name))
        table = read_point_table(source, over, **picks)
        for statement in table.statements:
            self._run.state(statement)
        self._run.warn(*table.warnings)
        return table

    def footprint(self, crs: QgsCoordinateReferenceSystem) -> Footprint:
        """That of the first input that was read in this CRS, or in any if the CRS is unknown."""
        unknown = Footprint(tr("the grid"), crs, None, self._run.context.transformContext())
        return next((f for f in self._footprints if f.crs == crs or not crs.isValid()), unknown)

    def _remember(
        self,
        name: str,
        crs: QgsCoordinateReferenceSystem,
        bounds: tuple[float, float, float, float],
    ) -> None:
        self._footprints.append(Footprint(name, crs, bounds, self._run.context.transformContext()))

    def _source(self, name: str) -> Source:
        if name not in self.sources:
            label = self._run.algorithm.parameterDefinition(name).description()
            raise InputError(tr("{parameter} is needed.").format(parameter=label))
        return self.sources[name]


def _require_values(raster: Raster) -> None:
    try:
        require_values(raster.values)
    except InputError as error:
        raise InputError(f"{raster.name}: {error}") from None
