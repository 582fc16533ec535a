"""The further files that belong to a raster or a vector file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal, osr

from .gdal_errors import ignoring_gdal_errors
from .rasters import text_grids

SHAPEFILE = (".shp", ".shx", ".dbf")

# Left in place, these would lend the old file's statistics, overviews or index to the new one.
_OF_RASTER = (
    ".aux.xml",
    ".ovr",
    ".ovr.aux.xml",
    ".msk",
    ".msk.ovr",
    ".msk.aux.xml",
    ".aux",
    ".rrd",
)
_AFTER_NAME = (*_OF_RASTER, ".vat.dbf", "-wal", "-shm", "-journal")
_OF_SHAPEFILE = (*SHAPEFILE, ".prj", ".qpj", ".qix", ".cpg", ".sbn", ".sbx", ".idm", ".ind")
_AFTER_STEM = {
    ".shp": _OF_SHAPEFILE,
    ".dbf": _OF_SHAPEFILE,
    ".tif": (".tfw", ".tifw"),
    ".tiff": (".tfw", ".tiffw"),
    ".asc": (".prj",),
    ".bil": (".prj", ".stx"),
    ".sdat": (".prj", ".mgrd"),
    ".csv": (".csvt", ".prj"),
    ".gml": (".gfs", ".xsd"),
    ".tab": (".ind",),
}
_USE_PRJ = (".shp", ".bil", ".bip", ".bsq", ".flt", ".sdat", *text_grids.SUFFIXES)


def old_files(target: Path) -> list[Path]:
    """What stands at ``target`` now, with all that would go on describing it."""
    names = {target.name + ending for ending in ("", *_AFTER_NAME)}
    names |= {target.stem + ending for ending in _AFTER_STEM.get(target.suffix.lower(), ())}
    if other_user_of_prj(target):
        names.discard(target.stem + ".prj")
    if any(_is_pyramid_of(aux, target) for aux in _existing(target, {target.stem + ".aux"})):
        names |= {target.stem + ".aux", target.stem + ".rrd"}
    return list(_existing(target, names))


def other_user_of_prj(target: Path) -> Path | None:
    """``dem.asc`` and ``dem.shp`` both keep their CRS in ``dem.prj``."""
    own = SHAPEFILE if target.suffix.lower() in SHAPEFILE else (target.suffix.lower(),)
    return next(_existing(target, {target.stem + e for e in _USE_PRJ if e not in own}), None)


def same_crs(one: Path, other: Path) -> bool:
    """Of two .prj files."""
    references = osr.SpatialReference(), osr.SpatialReference()
    with ignoring_gdal_errors():
        for reference, path in zip(references, (one, other)):
            reference.ImportFromESRI(path.read_text(encoding="latin-1").splitlines())
        return bool(references[0].IsSame(references[1]))
    return False


def _existing(target: Path, names: set[str]) -> Iterator[Path]:
    """Older programs write suffixes in capitals, and GDAL finds those too."""
    for name in sorted(names):
        lower = target.with_name(name)
        upper = target.with_name(target.stem + name[len(target.stem) :].upper())
        mixed = lower.with_suffix(lower.suffix.upper())
        found = next((path for path in (lower, upper, mixed) if path.is_file()), None)
        # Where case tells files apart, A.TIF is not A.tif.
        if found is not None and (name != target.name or found == lower):
            yield found


def _is_pyramid_of(aux: Path, target: Path) -> bool:
    """Erdas pyramids name their raster, and other programs write .aux files too."""
    with ignoring_gdal_errors():
        dataset = gdal.OpenEx(str(aux), gdal.OF_RASTER, ["HFA"])
        owner = dataset.GetMetadataItem("HFA_DEPENDENT_FILE", "HFA")
        return owner.lower() == target.name.lower() or not (target.parent / owner).exists()
    return False
