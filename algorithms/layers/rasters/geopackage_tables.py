"""Copies a raster from one GeoPackage to another in plain SQL, and so within a transaction.

A raster is a table of tiles, and rows in the tables that the GeoPackage standard defines.
"""

from __future__ import annotations

from osgeo import gdal

from ....core.text import tr
from ..containers import literal, query, quoted

_SYSTEMS = "gpkg_spatial_ref_sys"
# The tables with rows that describe a raster, in the order in which they refer to each other.
_DESCRIPTIONS = (
    "gpkg_contents",
    "gpkg_tile_matrix_set",
    "gpkg_tile_matrix",
    "gpkg_2d_gridded_coverage_ancillary",
    "gpkg_2d_gridded_tile_ancillary",
)
_FIRST_CUSTOM_SYSTEM = 100_000


def copy_raster_table(target: gdal.Dataset, schema: str, table: str) -> None:
    """``schema`` is the name under which a GeoPackage with that raster alone is attached."""
    if target.GetDriver().ShortName != "GPKG":
        raise RuntimeError(tr("only a GeoPackage can hold a raster"))
    copier = _Copier(target, schema)
    copier.create_missing_tables()
    system = copier.coordinate_system()
    for name in _DESCRIPTIONS:
        copier.copy_rows(name, {"id": "NULL", "srs_id": str(system)})
    copier.copy_rows(table, {})
    copier.copy_metadata()
    copier.copy_extensions()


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

    def coordinate_system(self) -> int:
        """The raster's id of a CRS in the target, where its own id may mean another."""
        own = self._value(f"SELECT srs_id + 0 FROM {self._schema}.gpkg_contents")  # nosec B608
        present = self._columns("main", _SYSTEMS)
        for column in self._columns(self._schema, _SYSTEMS):
            if column not in present:  # These come with the extension for newer kinds of CRS.
                kind = "DOUBLE" if column == "epoch" else "TEXT NOT NULL DEFAULT 'undefined'"
                query(self._target, f"ALTER TABLE main.{_SYSTEMS} ADD COLUMN {column} {kind}")
        # The standard wants this one beside any raster of values.
        self.copy_rows(_SYSTEMS, {}, "srs_id = 4979 AND NOT " + self._is_taken("4979"))
        is_same = " AND ".join(
            f"ours.{column} IS theirs.{column}"
            for column in self._columns(self._schema, _SYSTEMS)
            if column.startswith("definition") or column == "epoch"
        )
        same = f"""
            SELECT ours.srs_id + 0 FROM main.{_SYSTEMS} ours, {self._schema}.{_SYSTEMS} theirs
            WHERE theirs.srs_id = {own} AND (
                ours.srs_id = {own} AND {own} < {_FIRST_CUSTOM_SYSTEM}
                AND upper(ours.organization) = upper(theirs.organization)
                AND ours.organization_coordsys_id = theirs.organization_coordsys_id
                OR theirs.definition != 'undefined' AND {is_same})
        """  # nosec B608
        if found := query(self._target, same):
            return int(found[0][0])
        new = own
        if self._value(f"SELECT {self._is_taken(str(own))}"):
            highest = self._value(f"SELECT max(srs_id) FROM main.{_SYSTEMS}")  # nosec B608
            new = max(highest + 1, _FIRST_CUSTOM_SYSTEM)
        self.copy_rows(_SYSTEMS, {"srs_id": str(new)}, f"srs_id = {own}")
        return new

    def copy_metadata(self) -> None:
        """Its ids go on from the target's highest."""
        if self._columns(self._schema, "gpkg_metadata"):
            shift = self._value("SELECT coalesce(max(id), 0) FROM main.gpkg_metadata")
            self.copy_rows("gpkg_metadata", {"id": f"id + {shift}"})
            shifted = {name: f"{name} + {shift}" for name in ("md_file_id", "md_parent_id")}
            self.copy_rows("gpkg_metadata_reference", shifted)

    def copy_extensions(self) -> None:
        is_new = """NOT EXISTS (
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

    def _is_taken(self, system: str) -> str:
        return f"EXISTS (SELECT 1 FROM main.{_SYSTEMS} WHERE srs_id = {system})"  # nosec B608

    def _value(self, statement: str) -> int:
        return int(query(self._target, statement)[0][0])
