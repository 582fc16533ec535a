"""The precipiton model's parameters, destinations and results."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFolderDestination

from ...core.text import tr
from ..framework import parameters as p


def precipiton_interface() -> p.Interface:
    return [*p.dem(), *_storms(), *_materials(), *_forcing(), p.z_factor(), *p.seed(), *_outputs()]


def _storms() -> p.Interface:
    presets = [
        tr("The coefficients below"),
        tr("Incising: rivers cut down"),
        tr("Filling: valleys silt up"),
        tr("Mountain range: uplift, drained by new valleys"),
    ]
    preset_help = tr(
        "A preset replaces erodibility, diffusion, capacity and deposition. The default "
        "coefficients gully slopes, and bury large valleys. Incising deepens the valleys that a DEM "
        "already has, and cuts none in a random surface. Mountain range does: it also sets the "
        "uplift if that is empty, and 40 storms per cell if that is left at 1."
    )
    ways = [tr("The lowest neighbour"), tr("Straight downhill, on average")]
    way_help = tr(
        "The lowest neighbour is Chase's rule, which cuts diagonal grooves in smooth "
        "slopes. The other choice favours no direction."
    )
    return [
        p.optional(p.choice("PRESET", tr("Regime"), preset_help, presets)),
        p.optional(p.choice("DESCENT", tr("Flow direction"), way_help, ways)),
        p.number(
            "STORMS_PER_CELL",
            tr("Storms per cell"),
            tr(
                "The length of the run. 1 cuts gullies and fills closed depressions; 10 wears "
                "hills down."
            ),
            1.0,
            least=0,
        ),
        p.number(
            "STORMS",
            tr("Storms in all"),
            tr("Left empty, the storms per cell times the number of valid cells."),
            None,
            least=0,
            whole=True,
        ),
        p.number(
            "ERODIBILITY",
            tr("Erodibility"),
            tr("The fraction of each drop that a passing storm erodes, up to 1. 0 for none."),
            0.1,
            least=0,
        ),
        p.number(
            "DIFFUSION",
            tr("Diffusion"),
            tr(
                "The fraction of each drop that creeps downhill where a storm falls, up to 0.25. "
                "Higher is a wetter climate and a smoother surface. 0 for none."
            ),
            0.05,
            least=0,
        ),
        p.number(
            "CAPACITY",
            tr("Carrying capacity"),
            tr(
                "The depth of sediment that a storm can carry, for each unit of drop. Higher is "
                "larger floods and a rougher surface."
            ),
            1.0,
            least=0,
        ),
        p.flag(
            "DEPOSITION",
            tr("Deposition"),
            tr("Without it, capacity is unlimited and all that is eroded counts as exported."),
            True,
            advanced=True,
        ),
        p.number(
            "REFERENCE_SIZE",
            tr("Reference cell size"),
            tr(
                "The cell size in metres at which the coefficients hold. On cells L times as "
                "large, diffusion is divided by L² and capacity by L. Left empty, the DEM's own."
            ),
            None,
            least=0,
            advanced=True,
            unit="m",
        ),
    ]


def _materials() -> p.Interface:
    return [
        _map(
            "START_ALLUVIUM",
            tr("Starting alluvium"),
            tr("The thickness of sediment under the surface. Left empty, there is none."),
        ),
        p.number(
            "ALLUVIUM_FACTOR",
            tr("Relative erodibility of alluvium"),
            tr("Multiplies erodibility and diffusion in sediment."),
            1.0,
            least=0,
            advanced=True,
        ),
        p.flag(
            "ALLUVIUM_BY_SLOPE",
            tr("Erode alluvium by slope"),
            tr(
                "Erodes sediment in proportion to the slope, as Chase suggests, instead of "
                "the drop between cells."
            ),
            False,
            advanced=True,
        ),
        _map(
            "ERODIBILITY_MAP",
            tr("Relative erodibility"),
            tr("Multiplies erodibility and diffusion in bedrock, cell by cell."),
        ),
        p.text(
            "STRATA",
            tr("Strata"),
            tr(
                "Beds by elevation, each with a factor for erodibility and diffusion. They "
                "rise with uplift. For a hard bed over soft rock: base=800 top=900 "
                "factor=0.2; top=800 factor=2"
            ),
            advanced=True,
        ),
        _map(
            "STRATA_OFFSET",
            tr("Offset of the strata"),
            tr("How far the beds lie above their stated elevations, to tilt or fold them."),
        ),
    ]


def _forcing() -> p.Interface:
    return [
        p.number(
            "UPLIFT",
            tr("Uplift"),
            tr(
                "The rise while one storm falls for each cell, in the DEM's unit of "
                "elevation. Edges do not rise. Left empty, 0, or 1 with an uplift pattern."
            ),
            None,
            unit=tr("elevation units for each storm per cell"),
        ),
        _map("UPLIFT_MAP", tr("Uplift pattern"), tr("Multiplies the uplift, cell by cell.")),
        p.text(
            "SCHEDULE",
            tr("Schedule"),
            tr(
                "Phases that share the storms by their length, each with its own uplift, capacity "
                "or diffusion. For uplift in the first three quarters: uplift=2 length=3; uplift=0"
            ),
            advanced=True,
        ),
        p.number(
            "CYCLES",
            tr("Cycles of the schedule"),
            tr("How many times the schedule is gone through within the run."),
            1,
            least=1,
            most=100_000,
            whole=True,
            advanced=True,
        ),
        p.number(
            "OROGRAPHIC",
            tr("Orographic ratio"),
            tr("How many times as often storms fall on the highest cell as on the lowest."),
            1.0,
            least=0,
            advanced=True,
        ),
        _map("RAIN_MAP", tr("Rain"), tr("Storms fall in proportion to it. Any unit will do.")),
        p.choice(
            "EDGES",
            tr("Edges and nodata"),
            tr(
                "Storms end on the cells beside the edge or nodata. Those cells either stay "
                "fixed and let sediment leave, or keep it."
            ),
            [tr("Hold base level"), tr("Take deposits")],
        ),
    ]


def _outputs() -> p.Interface:
    folder = QgsProcessingParameterFolderDestination(
        "SNAPSHOTS", tr("Snapshots"), None, True, False
    )
    intervals = tr("One at the start, and this many more at equal intervals.")
    counts = (
        ("SAMPLES", tr("Rows of the table"), 20),
        ("SNAPSHOT_COUNT", tr("Snapshot count"), 10),
    )
    return [
        *(
            p.number(name, label, intervals, default, least=1, most=999, whole=True, advanced=True)
            for name, label, default in counts
        ),
        p.raster_output("OUTPUT", tr("Eroded surface"), tr("The elevations after the last storm.")),
        *p.heightmap(),
        p.raster_output(
            "ALLUVIUM", tr("Alluvium"), tr("The thickness of sediment."), by_default=False
        ),
        p.raster_output(
            "CHANGE",
            tr("Net change"),
            tr("The final elevation less the starting one."),
            by_default=False,
        ),
        p.raster_output(
            "FINAL_OFFSET",
            tr("Final offset of the strata"),
            tr("With the uplift added. A run that goes on from this one needs it as its offset."),
            by_default=False,
        ),
        p.explained(
            folder,
            tr(
                "A folder of surfaces, which snapshots.qlr opens. The Temporal Controller shows "
                "one for each step of an hour."
            ),
        ),
        p.vector_output(
            "TABLE",
            tr("History"),
            tr(
                "The fractal dimension, highest and mean elevation, mean alluvium and volumes "
                "as the storms go by."
            ),
            p.TABLE,
            by_default=False,
        ),
        p.report(),
        p.result("EXPORTED_VOLUME", tr("Volume exported"), unit="m³"),
        p.result("UPLIFTED_VOLUME", tr("Volume uplifted"), unit="m³"),
        p.result("RIVER_CHANGE", tr("Mean change of the trunk rivers' elevation, in metres")),
        p.result("RIVERS_RAISED", tr("Fraction of the trunk rivers that rose")),
        p.result("USED_STORMS", tr("Storms")),
        p.result("STEPS", tr("Steps taken")),
        p.result("USED_REFERENCE_SIZE", tr("Reference cell size"), unit="m"),
    ]


def _map(name: str, label: str, help: str) -> QgsProcessingParameterDefinition:
    return p.raster(name, label, help, optional=True, advanced=True)
