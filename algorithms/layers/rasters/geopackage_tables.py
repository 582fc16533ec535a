"""Copies a raster from one GeoPackage to another in plain SQL, and so within a transaction.

A raster is a table of tiles, and rows in the tables that the GeoPackage standard defines.
"""

from __future__ import annotations

from osgeo import gdal, ogr, osr

from ....core.text import tr
from ..containers import create_layer, literal, query, quoted

# The tables with rows that describe a raster, in the order in which they refer to each other.
_DESCRIPTIONS = (
    "gpkg_contents",
    "gpkg_tile_matrix_set",
    "gpkg_tile_matrix",
    "gpkg_2d_gridded_coverage_ancillary",
    "gpkg_2d_gridded_tile_ancillary",
)
# The standard wants this CRS, WGS 84 in three dimensions, to be listed beside any raster of values.
_REQUIRED_EPSG = 4979
_PASSING_LAYER = "fractal_terrain_passing_layer"


def copy_raster_table(source: gdal.Dataset, schema: str, table: str, target: gdal.Dataset) -> None:
    """``source`` holds that raster alone, and is attached to ``target`` under the name ``schema``."""
    if target.GetDriver().ShortName != "GPKG":
        raise RuntimeError(tr("only a GeoPackage can hold a raster"))
    required = osr.SpatialReference()
    required.ImportFromEPSG(_REQUIRED_EPSG)
    _listed_crs(target, required)
    system = query(source, "SELECT srs_id + 0 FROM gpkg_contents")[0][0]
    if system > 0:  # The ids of the undefined CRSs are the same in every file.
        system = _listed_crs(target, source.GetSpatialRef())
    copier = _Copier(target, schema)
    copier.create_missing_tables()
    for name in _DESCRIPTIONS:
        copier.copy_rows(name, {"id": "NULL", "srs_id": str(system)})
    copier.copy_rows(table, {})
    copier.copy_metadata()
    copier.copy_extensions()


def _listed_crs(target: gdal.Dataset, crs: osr.SpatialReference | None) -> int:
    """Its id in ``target``. GDAL lists a CRS, in whichever form it needs, only for a new layer."""
    create_layer(target, _PASSING_LAYER, crs, ogr.wkbPoint, ["SPATIAL_INDEX=NO"]).SyncToDisk()
    statement = f"SELECT srs_id + 0 FROM main.gpkg_contents WHERE table_name = '{_PASSING_LAYER}'"  # nosec B608
    system = int(query(target, statement)[0][0])
    query(target, f"DELLAYER:{_PASSING_LAYER}")
    return system


class _Copier:
    """Every name in its statements is a constant or is quoted."""

    def __init__(self, target: gdal.Dataset, schema: str) -> None:
        self._target, self._schema = target, schema

    def create_missing_tables(self) -> None:
        """With their triggers."""
        missing = f"""
            SELECT sql FROM {self._schema}.sqlite_master WHERE sql IS NOT NULL AND lower(tbl_name)
            NOT IN (SELECT lower(name) FROM main.sqlite_master) AND tbl_name != 'sqlite_sequence'
            AND tbl_name != 'gpkg_ogr_contents' ORDER BY type != 'table'
        """  # nosec B608
        for (definition,) in query(self._target, missing):
            query(self._target, definition)

    def copy_metadata(self) -> None:
        """Its ids go on from the target's highest."""
        if self._columns(self._schema, "gpkg_metadata"):
            shift = self._value("SELECT coalesce(max(id), 0) FROM main.gpkg_metadata")
            self.copy_rows("gpkg_metadata", {"id": f"id + {shift}"})
            shifted = {name: f"{name} + {shift}" for name in ("md_file_id", "md_parent_id")}
            self.copy_rows("gpkg_metadata_reference", shifted)

    def copy_extensions(self) -> None:
        is_new = """extension_name NOT LIKE 'gpkg_crs_wkt%' AND NOT EXISTS (
            SELECT 1 FROM main.gpkg_extensions ours WHERE ours.table_name IS theirs.table_name
            AND ours.column_name IS theirs.column_name
            AND ours.extension_name = theirs.extension_name)"""
        self.copy_rows("gpkg_extensions", {}, is_new)

    def copy_rows(self, table: str, replaced: dict[str, str], condition: str = "1") -> None:
        """``replaced`` gives an SQL expression in place of a column's value."""
        names = self._columns(self._schema, table)
        values = ", ".join(replaced.get(name, quoted(name)) for name in names)
        statement = f"""
            INSERT INTO main.{quoted(table)} ({", ".join(map(quoted, names))})
            SELECT {values} FROM {self._schema}.{quoted(table)} theirs WHERE {condition}
        """  # nosec B608
        query(self._target, statement)

    def _columns(self, schema: str, table: str) -> list[str]:
        statement = f"SELECT name FROM pragma_table_info({literal(table)}, '{schema}')"  # nosec B608
        return [name for (name,) in query(self._target, statement)]

    def _value(self, statement: str) -> int:
        return int(query(self._target, statement)[0][0])
