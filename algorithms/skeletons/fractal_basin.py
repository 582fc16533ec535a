from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterPoint

from ...core.errors import InputError
from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    import numpy as np

    from ..framework.job import Job
    from ..layers.ruler import Ruler
    from ..layers.vectors.reader import Features

_MOST_MISPLACED = 0.01  # of a side; more would spoil the area and the perimeter
_GENERATORS = ("quadric", "koch", "square", "zigzag")


class FractalBasin(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="fractalbasin",
            group="generate",
            title=tr("Fractal basin"),
            tags=tr("fractal, basin, watershed, polygon, Koch, island, generator, initiator"),
            help=(
                tr(
                    "Makes a basin with a fractal outline, by replacing each side of a polygon "
                    "with a broken line, again and again."
                ),
                tr(
                    "The starting polygon is the initiator, and the broken line is the generator. "
                    "Start from a regular polygon, or from your own. Simplify a real watershed to "
                    "a few sides first, because every side is replaced, however short."
                ),
                tr(
                    "The default generator keeps the area and doubles the perimeter at each "
                    "iteration. An outline that crosses itself is repaired, with a warning."
                ),
            ),
            papers=(about.SAGAR,),
        )

    def interface(self) -> p.Interface:
        generators = (
            tr("Quadric Koch: 8 segments of 1/4 (Sagar)"),
            tr("Koch: 4 segments of 1/3"),
            tr("Square Koch: 5 segments of 1/3"),
            tr("Zigzag: 3 segments of 1/√5"),
        )
        return [
            p.number("SIDES", tr("Sides"), tr("Of the regular polygon."), 5, least=3, whole=True),
            p.number(
                "SIDE_LENGTH",
                tr("Side length"),
                tr("In metres, or in layer units where there is no CRS."),
                8,
                least=0,
                scale=True,
                unit="m",
            ),
            p.features(
                "INITIATOR",
                tr("Initiator polygons"),
                tr("Your own starting polygons, holes included, in place of the regular polygon."),
                p.POLYGONS,
                optional=True,
            ),
            p.choice(
                "GENERATOR", tr("Generator"), tr("The line that replaces each side."), generators
            ),
            p.features(
                "GENERATOR_LINE",
                tr("Your own generator"),
                tr(
                    "One line of any size, used in place of the above. Its left side faces outward."
                ),
                p.LINES,
                optional=True,
            ),
            p.number(
                "ITERATIONS",
                tr("Iterations"),
                tr("Each multiplies the vertices by the generator's number of segments."),
                2,
                least=0,
                whole=True,
            ),
            p.choice(
                "RULE",
                tr("Rule"),
                tr("The random rule mirrors and reverses each copy of the generator by chance."),
                (tr("Deterministic"), tr("Random")),
            ),
            *p.seed(),
            p.explained(
                QgsProcessingParameterPoint("CENTRE", tr("Centre"), optional=True),
                tr("Of the regular polygon. Left empty, the origin."),
                advanced=True,
            ),
            p.explained(
                QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True),
                tr("Left empty, the regular polygon has the centre's CRS, or none."),
                advanced=True,
            ),
            p.required(
                p.vector_output(
                    "OUTPUT",
                    tr("Fractal basins"),
                    tr("Valid polygons with their area, perimeter and circularity."),
                    p.POLYGONS,
                )
            ),
            p.result("AREA", tr("Total area"), unit="m²"),
            p.result("PERIMETER", tr("Total perimeter"), unit="m"),
            p.result("CIRCULARITY", tr("Mean circularity, 4πA/P²")),
            p.result("INITIATOR_CIRCULARITY", tr("Mean circularity of the initiators")),
            p.result("DIMENSION", tr("Fractal dimension of the generator, log N / log(1/r)")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.skeletons.basins import circularity, generator_dimension
        from ..layers.geometry import MULTIPOLYGON, multipolygon_wkb
        from .basins import rewrite_features

        if job.given("INITIATOR"):
            initiators = job.read.features("INITIATOR")
            ruler = initiators.ruler
        else:
            initiators, ruler = _regular(job)
        generator = _generator(job)
        dimension = generator_dimension(generator)
        seed = job.seed() if job.choice("RULE", (False, True)) else None
        job.results.setdefault("USED_SEED", None)
        basins, repaired = job.compute(
            rewrite_features,
            initiators,
            ruler,
            generator,
            job.integer("ITERATIONS"),
            seed,
            until=0.8,
        )
        if repaired.any():
            job.warn(
                tr(
                    "{count} outlines crossed or touched themselves and were repaired. Their "
                    "area and perimeter are those of the repaired polygon."
                ).format(count=int(repaired.sum()))
            )
        if dimension > 2:
            job.warn(tr("The generator's dimension is over 2, so its curve must overlap itself."))

        area, perimeter = basins.areas_and_perimeters(ruler)
        columns = {
            "basin_id": np.arange(1, len(basins) + 1),
            "source_id": np.array([feature.id() for feature in initiators.features]),
            "area": area,
            "perimeter": perimeter,
            "circular": circularity(area, perimeter),
            "init_circ": circularity(*initiators.areas_and_perimeters(ruler)),
            "dimension": np.full(len(basins), dimension),
            "repaired": repaired,
        }
        job.set(
            AREA=area.sum(),
            PERIMETER=perimeter.sum(),
            CIRCULARITY=columns["circular"].mean(),
            INITIATOR_CIRCULARITY=columns["init_circ"].mean(),
            DIMENSION=dimension,
        )
        polygons = map(multipolygon_wkb, basins.parts)
        job.write.features(
            "OUTPUT",
            columns,
            polygons,
            MULTIPOLYGON,
            basins.crs,
            styles.outlines,
            _aliases(ruler.unit),
        )


def _aliases(unit: str) -> dict[str, str]:
    return {
        "basin_id": tr("Basin id"),
        "source_id": tr("Id of the initiator polygon"),
        "area": tr("Area") + f" ({unit}²)",
        "perimeter": tr("Perimeter") + f" ({unit})",
        "circular": tr("Circularity, 4πA/P²"),
        "init_circ": tr("Circularity of the initiator"),
        "dimension": tr("Fractal dimension of the generator"),
        "repaired": tr("Outline was repaired"),
    }


def _regular(job: Job) -> tuple[Features, Ruler]:
    """The regular polygon as a layer of one feature, and the ruler that measures it."""
    import numpy as np
    from qgis.core import QgsFeature, QgsFields

    from ...core.skeletons.basins import regular_polygon
    from ..layers.ruler import Ruler
    from ..layers.vectors.reader import Features

    crs = job.crs("CRS")
    x = y = 0.0
    if job.given("CENTRE"):
        arguments = job.parameters, "CENTRE", job.context
        crs = crs if crs.isValid() else job.algorithm.parameterAsPointCrs(*arguments)
        point = job.algorithm.parameterAsPoint(*arguments, crs)
        x, y = job.record("CENTRE", (point.x(), point.y()))
    centre = np.array([[x, y]])
    try:
        ruler = Ruler(crs, (x, y, x, y))
        ruler.vectors(centre, centre)  # which checks that it is on the globe
        middle = ruler.to_plane(centre)
    except InputError:
        raise InputError(tr("The centre lies off the globe. Check it and its CRS.")) from None
    job.state(ruler.statement())
    side = job.number("SIDE_LENGTH")
    ring = _centred(regular_polygon(job.integer("SIDES"), side), side, middle, ruler)
    return Features("", crs, QgsFields(), [QgsFeature(1)], [[[ring]]], []), ruler


def _centred(ring: np.ndarray, side: float, middle: np.ndarray, ruler: Ruler) -> np.ndarray:
    """``ring``, moved from the origin to ``middle`` on the ruler's plane, in map coordinates."""
    import numpy as np

    placed = ruler.from_plane(ring + middle)
    if not np.abs(ruler.to_plane(placed) - middle - ring).max() < _MOST_MISPLACED * side:
        raise InputError(
            tr(
                "The polygon cannot be drawn there: its side length is lost in the rounding of "
                "the centre's coordinates, or is too long for the globe."
            )
        )
    return placed


def _generator(job: Job) -> str | np.ndarray:
    if not job.given("GENERATOR_LINE"):
        return job.choice("GENERATOR", _GENERATORS)
    # Naming the layer's own CRS keeps its units, which do not matter, out of the log.
    lines = job.read.features("GENERATOR_LINE", job.read.sources["GENERATOR_LINE"].crs)
    if len(lines) > 1 or len(lines.parts[0]) > 1:
        raise InputError(tr("The generator must be one line. Select one, or merge the parts."))
    return lines.on_plane(lines.ruler)[0][0][0]
