"""The rows of a table of points, from a text file, a workbook or a layer's attributes."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ....core.errors import InputError
from ....core.text import tr
from ..compat import is_null, make_field
from ..delimited import read_text
from ..gdal_errors import ignoring_gdal_errors
from ..sources import WORKBOOKS, TableFile, VectorSource
from .field_text import as_text
from .table_rows import Picks, PointRows, Row, find_heading, table_in
from .text_rows import split_rows

# GDAL would take a title for the headings, and make numbers of station ids.
_AS_WRITTEN = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "XLS", "ODS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_rows(source: TableFile | VectorSource, picks: Picks) -> tuple[PointRows, list[str]]:
    """The table, and warnings of what else the source holds."""
    if isinstance(source, VectorSource):
        # A CSV's layer may hold every number as text, with the file's own decimal mark.
        typed = any(
            field.type() == make_field("", "f").type() for field in source.features.fields()
        )
        return table_in(_attributes(source), source.name, picks, typed=typed), []
    name = Path(source.path).name
    if not name.lower().endswith(WORKBOOKS):
        return table_in(split_rows(read_text(source.path), picks), name, picks), []
    sheets = _sheets(source.path)
    placed = [title for title, rows in sheets.items() if find_heading(rows, picks)]
    title = placed[0] if placed else max(sheets, key=lambda title: len(sheets[title]))
    warnings = []
    if len(placed) > 1:
        message = tr(
            "Only the sheet {sheet} of {name} was read. Others have coordinates too: {others}. "
            "To read one, add |layername= and its name to the file's path."
        )
        warnings.append(message.format(sheet=title, name=name, others=", ".join(placed[1:])))
    return table_in(sheets[title], name, picks, typed=True), warnings


def _attributes(source: VectorSource) -> list[Row]:
    """The fields' names come first. In a sheet with a title, the headings are further down."""
    rows = [Row(0, source.features.fields().names())]
    for feature in source.features.getFeatures():
        cells = ["" if is_null(value) else _as_cell(value) for value in feature.attributes()]
        if any(cells):
            rows.append(Row(feature.id(), cells))
    return rows


def _as_cell(value: object) -> str:
    text = as_text(value).strip()
    return text.removesuffix(".0") if isinstance(value, float) else text


def _sheets(path: str) -> dict[str, list[Row]]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _AS_WRITTEN}
    try:
        for key, value in _AS_WRITTEN.items():
            gdal.SetThreadLocalConfigOption(key, value)
        sheets = {}
        with ignoring_gdal_errors():
            book = gdal.OpenEx(path, gdal.OF_VECTOR)
            for index in range(book.GetLayerCount() if book else 0):
                sheet = book.GetLayer(index)
                columns = range(sheet.GetLayerDefn().GetFieldCount())
                rows = (
                    Row(row.GetFID(), [row.GetFieldAsString(at).strip() for at in columns])
                    for row in sheet
                )
                sheets[sheet.GetName()] = [row for row in rows if any(row.cells)]
    finally:
        for key, old in before.items():
            gdal.SetThreadLocalConfigOption(key, old)
    if not sheets:
        message = tr("{name} could not be opened as a workbook. Save its sheet as CSV.")
        raise InputError(message.format(name=Path(path).name))
    return sheets
