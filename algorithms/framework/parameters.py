"""Short forms for the parameters, destinations and results that algorithms declare."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.text import tr
from ...ui.desktop.dialogs import WHEN_EMPTY

Interface = list[Union[QgsProcessingParameterDefinition, QgsProcessingOutputDefinition]]

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector

IS_SCALE = "fractal_terrain_is_scale"


def explained(
    parameter: QgsProcessingParameterDefinition, help: str, advanced: bool = False
) -> QgsProcessingParameterDefinition:
    parameter.setHelp(help)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def number(
    name: str,
    label: str,
    help: str,
    default: float | None,
    *,
    least: float | None = None,
    most: float | None = None,
    whole: bool = False,
    advanced: bool = False,
    unit: str = "",
    empty: str = "",
    scale: bool = False,
    decimals: int | None = None,
) -> QgsProcessingParameterDefinition:
    """With no ``default`` the number is optional, and ``help`` says what empty means.

    Its box then shows ``empty``, or else that it is automatic. A ``scale`` is a size or a factor
    that results are multiplied or divided by, so its magnitude is checked when it is read.
    """
    types = QgsProcessingParameterNumber.Type
    kind = types.Integer if whole else types.Double
    parameter = QgsProcessingParameterNumber(
        name, _with_unit(label, unit), kind, default, default is None
    )
    if least is not None:
        parameter.setMinimum(least)
    if most is not None:
        parameter.setMaximum(most)
    metadata: dict[str, object] = {WHEN_EMPTY: empty or tr("Automatic")} if default is None else {}
    if decimals is not None:
        metadata["widget_wrapper"] = {"decimals": decimals}
    if scale:
        metadata[IS_SCALE] = True
    parameter.setMetadata(metadata)
    return explained(parameter, help, advanced)


def _with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label


def flag(
    name: str, label: str, help: str, default: bool, *, advanced: bool = False
) -> QgsProcessingParameterDefinition:
    return explained(QgsProcessingParameterBoolean(name, label, default), help, advanced)


def choice(
    name: str, label: str, help: str, options: Sequence[str], *, advanced: bool = False
) -> QgsProcessingParameterDefinition:
    """The first option is the default. Saved models hold positions: only ever append."""
    return explained(QgsProcessingParameterEnum(name, label, options, False, 0), help, advanced)


def text(
    name: str, label: str, help: str, *, advanced: bool = False
) -> QgsProcessingParameterDefinition:
    return explained(QgsProcessingParameterString(name, label, optional=True), help, advanced)


def raster(
    name: str, label: str, help: str, *, optional: bool = False, advanced: bool = False
) -> QgsProcessingParameterDefinition:
    parameter = QgsProcessingParameterRasterLayer(name, label, optional=optional)
    return explained(parameter, help, advanced)


def band(parent: str = "INPUT", name: str = "BAND") -> QgsProcessingParameterDefinition:
    # Optional, because QGIS 3.22 does not fall back on a band's default.
    parameter = QgsProcessingParameterBand(name, tr("Band"), 1, parent, True)
    return explained(parameter, tr("The band of the raster to read."), advanced=True)


def dem() -> Interface:
    help = tr("Elevations in any raster format and CRS. Nodata cells are left out.")
    return [raster("INPUT", tr("Elevation"), help), band(), *part_of_map(), *screening()]


def part_of_map() -> Interface:
    extent = QgsProcessingParameterExtent("EXTENT", tr("Only this extent"), optional=True)
    within = tr("Cells outside these polygons count as nodata, as if the raster had been clipped.")
    return [
        explained(extent, tr("Only the cells within it are read, however large the raster.")),
        features("WITHIN", tr("Only within polygons"), within, POLYGONS, optional=True),
    ]


def screening() -> Interface:
    units = [
        tr("As the raster declares, or else metres"),
        tr("Metres"),
        tr("Feet"),
        tr("US survey feet"),
        tr("Centimetres"),
        tr("Metres of depth"),
        tr("Feet of depth"),
    ]
    unit_help = tr("Overrides what the DEM declares. A Z factor other than 1 overrides both.")
    screen_help = tr(
        "Leaves out undeclared nodata, collars and level water, and converts declared units. "
        "Switch it off to take the values as they are, as for a raster that is not a DEM."
    )
    nodata_help = tr(
        "Values that are nodata although the DEM does not declare them, such as 0 or -9999, with "
        "spaces between. Cells that resampling has mixed with them are left out too."
    )
    sea_help = tr(
        "The value of the sea in the DEM, in its own unit. If no level water at the edge has it, the "
        "sea is all that is no higher and has a way to the edge. If empty, a level sea is looked for."
    )
    nodata = QgsProcessingParameterString("NODATA", tr("Further nodata values"), optional=True)
    return [
        optional(choice("HEIGHT_UNIT", tr("Unit of elevation"), unit_help, units, advanced=True)),
        optional(flag("SCREEN", tr("Screen the DEM"), screen_help, True, advanced=True)),
        explained(nodata, nodata_help, advanced=True),
        number("SEA_LEVEL", tr("Sea level"), sea_help, None, advanced=True),
    ]


def optional(parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    """For one that is added after a release. QGIS calls an older model invalid otherwise."""
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def features(
    name: str,
    label: str,
    help: str,
    kind: QgsProcessing.SourceType | tuple[QgsProcessing.SourceType, ...],
    *,
    optional: bool = False,
    advanced: bool = False,
) -> QgsProcessingParameterDefinition:
    """One that takes ``POINTS`` also takes a table with columns of coordinates."""
    kinds = list(kind) if isinstance(kind, tuple) else [kind]
    parameter = QgsProcessingParameterFeatureSource(name, label, kinds, optional=optional)
    return explained(parameter, help, advanced)


def field(
    name: str, label: str, help: str, parent: str, *, advanced: bool = True
) -> QgsProcessingParameterDefinition:
    parameter = QgsProcessingParameterField(name, label, None, parent, optional=True)
    return explained(parameter, help, advanced)


def z_factor() -> QgsProcessingParameterDefinition:
    help = tr("Metres in one unit of elevation: 0.3048 for feet. At 1, a declared unit is used.")
    return number("Z_FACTOR", tr("Z factor"), help, 1.0, least=0, advanced=True, scale=True)


def bins_per_decade() -> QgsProcessingParameterDefinition:
    help = tr("The number of bins for each tenfold step in scale.")
    return number(
        "BINS_PER_DECADE",
        tr("Bins per decade"),
        help,
        10,
        least=1,
        most=100,
        whole=True,
        advanced=True,
    )


def seed() -> Interface:
    help = tr("The same seed gives the same result. Left empty, one is drawn and reported.")
    return [
        number(
            "SEED",
            tr("Random seed"),
            help,
            None,
            least=0,
            whole=True,
            empty=tr("A new one each time"),
        ),
        result("USED_SEED", tr("Seed used")),
    ]


def realisations_alias(released: str) -> QgsProcessingParameterDefinition:
    """Lets scripts say ``REALISATIONS`` to an algorithm that was released with another name for it."""
    help = tr("Another name for {name}, which it overrides.").format(name=released)
    parameter = number(
        "REALISATIONS", tr("Realisations"), help, None, least=0, most=100_000, whole=True
    )
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)
    return parameter


def scheduler() -> QgsProcessingParameterDefinition:
    help = tr("The address of a cluster to run on. Left empty, this computer is used.")
    return text("SCHEDULER", tr("Dask scheduler"), help, advanced=True)


def tile_scheduler() -> QgsProcessingParameterDefinition:
    help = tr(
        "The address of a cluster to work on, tile by tile. Its workers must share Processing's "
        "temporary folder. Left empty, this computer is used."
    )
    return text("SCHEDULER", tr("Dask scheduler"), help, advanced=True)


def zones(help: str) -> Interface:
    naming = tr(
        "The field that names each zone. Left empty, the field “name”, or else the feature id."
    )
    pooling = tr("Polygons that share a name, such as one kind of rock, are measured as one zone.")
    return [
        features("ZONES", tr("Zones"), help, POLYGONS, optional=True),
        field("ZONE_FIELD", tr("Zone name field"), naming, "ZONES"),
        optional(flag("POOL_ZONES", tr("Pool zones of one name"), pooling, False, advanced=True)),
    ]


def common_range() -> QgsProcessingParameterDefinition:
    help = tr("That of the smallest zone. Otherwise each zone's exponent also follows its size.")
    label = tr("Fit all zones over one range")
    return optional(flag("COMMON_RANGE", label, help, True, advanced=True))


def raster_output(
    name: str, label: str, help: str, *, by_default: bool = True
) -> QgsProcessingParameterDefinition:
    parameter = QgsProcessingParameterRasterDestination(name, label, None, True, by_default)
    return explained(parameter, help)


def vector_output(
    name: str, label: str, help: str, kind: QgsProcessing.SourceType, *, by_default: bool = True
) -> QgsProcessingParameterDefinition:
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default)
    return explained(parameter, help)


def report() -> QgsProcessingParameterDefinition:
    kinds = tr("HTML files (*.html)")
    parameter = QgsProcessingParameterFileDestination("REPORT", tr("Report"), kinds, None, True)
    return explained(parameter, tr("The results with their plots, as one file that opens offline."))


def heightmap() -> Interface:
    kinds = ";;".join([tr("PNG files (*.png)"), tr("RAW files (*.raw *.r16)")])
    parameter = QgsProcessingParameterFileDestination(
        "HEIGHTMAP", tr("Heightmap for a game engine"), kinds, None, True, False
    )
    help = tr(
        "The elevations as 16-bit levels, from 0 at the lowest to 65535 at the highest. The log "
        "gives the scale and offset. RAW is little-endian, with the north row first."
    )
    return [
        explained(parameter, help),
        result("HEIGHTMAP_SCALE", tr("Height of one level of the heightmap"), unit="m"),
        result("HEIGHTMAP_OFFSET", tr("Elevation of the heightmap's level 0"), unit="m"),
    ]


def summary() -> QgsProcessingParameterDefinition:
    help = tr("One row with the input's name, every number and the warnings, to merge with others.")
    return vector_output("SUMMARY", tr("Summary"), help, TABLE, by_default=False)


def result(name: str, label: str, *, unit: str = "") -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber(name, _with_unit(label, unit))


def required(destination: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    """For an algorithm's only destination, without which it would do nothing."""
    destination.setFlags(destination.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
    return destination


def links_output(
    name: str = "OUTPUT", *, by_default: bool = True
) -> QgsProcessingParameterDefinition:
    help = tr(
        "A line for each link, a stream between two junctions, drawn downstream with its id, "
        "orders, length and drainage area."
    )
    return vector_output(name, tr("Streams"), help, LINES, by_default=by_default)
