from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ... import core
from ...core.errors import InputError, require_positive
from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from .aliases import link_aliases, morphometry_aliases, order_aliases
from .network_input import network_parameters

if TYPE_CHECKING:
    import numpy as np

    from ..framework.job import Job
    from .rivers import Rivers

# F/D² is near 0.7 in real rivers. Areas in km² that are read as m² make it a millionth of that.
_MIN_MELTON_RATIO = 1e-3
# A polygon whose area is further than this from the drainage area outlines some other basin.
_AREA_MISMATCH = 0.1


class NetworkMorphometry(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="networkmorphometry",
            group="measure",
            title=tr("River network morphometry"),
            tags=tr(
                "Horton, Strahler, Shreve, order, bifurcation ratio, Hack, drainage density, "
                "rivers, basin, watershed, stream order, links"
            ),
            help=(
                tr(
                    "Orders the streams of any river network, and measures Horton's ratios, "
                    "Hack's law and the network's fractal dimensions."
                ),
                tr(
                    "In most rivers the bifurcation ratio is 3 to 5, the length ratio 1.5 to 3.5, "
                    "the area ratio 3 to 6, and Hack's exponent 0.5 to 0.6. The ratios returned "
                    "are means over successive orders, with all basins pooled; the report gives "
                    "the regression estimates beside them."
                ),
                tr("Mapped lines are first joined into a network, and the log counts each repair."),
            ),
            papers=(about.SAGAR, about.STARK),
        )

    def interface(self) -> p.Interface:
        return [
            *network_parameters(),
            p.field(
                "AREA_FIELD",
                tr("Drainage area field"),
                tr(
                    "The whole area that drains through each line's downstream end. Left empty, "
                    "up_area if the layer has it."
                ),
                "INPUT",
                advanced=False,
            ),
            p.number(
                "AREA_FACTOR",
                tr("Square metres in one unit of that field"),
                tr("1000000 for square kilometres."),
                1.0,
                least=0,
                scale=True,
            ),
            p.features(
                "BASINS",
                tr("Basins"),
                tr(
                    "Basins or catchments that do not overlap. They give circularity, and the "
                    "drainage areas if no field does."
                ),
                p.POLYGONS,
                optional=True,
            ),
            p.flag(
                "TO_DIVIDE",
                tr("Measure main streams to the divide"),
                tr(
                    "Only streams made by this plugin know where the divide is. Switch it off to "
                    "compare their Hack exponent with that of mapped rivers."
                ),
                True,
                advanced=True,
            ),
            p.links_output(),
            p.vector_output(
                "REACHES",
                tr("Input lines with stream orders"),
                tr(
                    "The input features, with the link, Strahler order and Shreve magnitude of each."
                ),
                p.LINES,
                by_default=False,
            ),
            p.vector_output(
                "TABLE",
                tr("Streams by order"),
                tr("Their number, length and mean drainage area, with all basins pooled."),
                p.TABLE,
            ),
            p.vector_output(
                "BASIN_TABLE",
                tr("Measures by basin"),
                tr("A row for each basin, with every measure."),
                p.TABLE,
                by_default=False,
            ),
            p.report(),
            p.summary(),
            p.result("MAX_ORDER", tr("Highest Strahler order")),
            p.result("SOURCES", tr("Number of sources")),
            p.result("RB", tr("Bifurcation ratio")),
            p.result("RL", tr("Length ratio")),
            p.result("RA", tr("Area ratio")),
            p.result("HACK", tr("Hack's exponent")),
            p.result("DENSITY", tr("Drainage density"), unit="m/m²"),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.networks.morphometry import measure_network
        from ...ui.reports.morphometry import hack_definition, morphometry_report
        from .links import write_links
        from .network_reader import read_rivers

        require_positive("AREA_FACTOR", job.number("AREA_FACTOR"))
        rivers = read_rivers(job, job.text("AREA_FIELD"), job.number("AREA_FACTOR"))
        network, circularity = _with_basins(job, rivers)
        network = _with_chosen_heads(job, network)
        found = job.compute(lambda progress: measure_network(network))
        job.log(hack_definition(found))
        if network.lake.any():
            job.state(
                tr(
                    "A lake counts as the junction of its inlets, so it can raise the order in one "
                    "step where a river would take several. Stream lengths include the way through "
                    "lakes; the density does not."
                )
            )
        job.warn(*found.notes)
        if found.melton_ratio < _MIN_MELTON_RATIO:
            job.warn(
                tr("The areas are far too small for these lengths. Check the area field's unit.")
            )
        rb, rl, ra = found.horton.ratios()
        job.set(
            MAX_ORDER=found.max_order,
            SOURCES=found.sources,
            RB=rb,
            RL=rl,
            RA=ra,
            HACK=found.hack.slope,
            DENSITY=found.density,
        )

        ruler, crs = rivers.features.ruler, rivers.features.crs
        basin_id = {"basin_id": rivers.basin_ids[network.basin - 1]}
        write_links(job, "OUTPUT", network, ruler.from_plane, crs, more=basin_id)
        if job.wants("REACHES"):
            _write_reaches(job, rivers)
        horton = found.horton
        by_order = {
            "order": np.arange(1, found.max_order + 1),
            "count": horton.count,
            "length": horton.count * horton.mean_length,
            "mean_len": horton.mean_length,
            "mean_area": horton.mean_area,
        }
        job.write.table("TABLE", by_order, order_aliases(ruler.unit))
        if job.wants("BASIN_TABLE", "REPORT"):
            table = _by_basin(job, rivers, network, circularity)
            job.write.table("BASIN_TABLE", table, morphometry_aliases(ruler.unit))
            job.write.report(morphometry_report, rivers.features.name, ruler.unit, found, table)


def _with_chosen_heads(job: Job, network: core.Network) -> core.Network:
    """Unless ``TO_DIVIDE``, drop the distances from the divide to the channel heads."""
    if job.flag("TO_DIVIDE"):
        return network
    return replace(network, head_length=0 * network.head_length)


def _by_basin(
    job: Job, rivers: Rivers, network: core.Network, circularity: np.ndarray
) -> dict[str, np.ndarray]:
    import numpy as np

    from ...core.networks.basin_table import basin_table
    from ...ui.reports.morphometry import MOST_BASINS

    basins = network.basins() + [_with_chosen_heads(job, basin) for basin in rivers.nested.values()]
    ids = np.array([*rivers.basin_ids, *rivers.nested], np.int64)
    circularity = np.append(circularity, np.full(len(rivers.nested), np.nan))
    chosen = np.argsort(ids) if rivers.names else np.arange(ids.size)
    if not job.wants("BASIN_TABLE"):
        sources = [*network.shreve[network.mouths], *(b.shreve[0] for b in rivers.nested.values())]
        chosen = np.argsort(-np.array(sources), kind="stable")[:MOST_BASINS]
    table = job.compute(basin_table, [basins[index] for index in chosen])
    table = {"basin_id": ids[chosen], **table, "circular": circularity[chosen]}
    # Keep only each note's first sentence, because a Shapefile's text fields are short.
    table["note"] = np.array([note.partition(". ")[0] for note in table["note"]], object)
    if rivers.names:
        table["name"] = np.array([rivers.names[i] for i in ids[chosen]], object)
    return table


def _with_basins(job: Job, rivers: Rivers) -> tuple[core.Network, np.ndarray]:
    """The network with areas from ``BASINS`` if it had none, and each basin's circularity."""
    import numpy as np
    from qgis.core import QgsGeometry

    from ...core.networks.catchments import drained_by_links, draining_links
    from ..layers.geometry import from_wkb, multipolygon_wkb

    network, ruler = rivers.network, rivers.features.ruler
    circularity = np.full(network.mouths.size, np.nan)
    if not job.given("BASINS"):
        return network, circularity
    basins = job.read.features("BASINS", rivers.features.crs)
    polygons = basins.traced(ruler)
    rings = basins.rings(ruler)
    drains = job.compute(lambda progress: draining_links(network, rings))
    if drains.max() < 0:
        raise InputError(tr("No basin polygon holds a stream. Check that the layers overlap."))
    if drains.min() < 0:
        job.warn(
            tr("{count} basin polygons hold no stream and were left out.").format(
                count=int(np.sum(drains < 0))
            )
        )
    if np.isnan(network.up_area).all():
        network = replace(
            network,
            up_area=drained_by_links(network, drains, basins.areas_and_perimeters(ruler)[0]),
        )

    members: dict[int, list[QgsGeometry]] = {}
    for link, polygon in zip(drains.tolist(), polygons):
        if link >= 0:
            members.setdefault(network.basin[link] - 1, []).append(
                from_wkb(multipolygon_wkb(polygon))
            )
    for basin, shapes in members.items():
        outline = (
            shapes[0] if len(shapes) == 1 else QgsGeometry.unaryUnion(shapes).removeInteriorRings()
        )
        # Where an outlet has cut the network, the polygon may still be that of the whole river.
        drained = network.up_area[network.mouths[basin]]
        is_another = rivers.names and abs(outline.area() / drained - 1) > _AREA_MISMATCH
        if outline.length() > 0 and not is_another:
            circularity[basin] = 4 * np.pi * outline.area() / outline.length() ** 2
    return network, circularity


def _write_reaches(job: Job, rivers: Rivers) -> None:
    import numpy as np

    from ..layers.geometry import MULTILINE, multiline_wkb
    from ..layers.vectors.field_text import unused_name

    network, link, features = rivers.network, rivers.link, rivers.features
    ours = {
        "link_id": link + 1,
        "basin_id": rivers.basin_ids[network.basin[link] - 1],
        "strahler": network.strahler[link],
        "shreve": network.shreve[link],
    }
    theirs = features.columns()
    columns: dict[str, np.ndarray] = {}
    for name, values in theirs.items():
        columns[unused_name(name, [*ours, *columns, *theirs.keys() - {name}])] = values
    columns.update({name: np.ma.array(values, mask=link < 0) for name, values in ours.items()})
    lines = (multiline_wkb([part[0] for part in parts]) for parts in features.parts)
    # The input's own fields may share a name with a link's, such as length, and mean another thing.
    titles = link_aliases(features.ruler.unit)
    aliases = {name: titles[name] for name in (*ours, "chan_area")}
    job.write.features("REACHES", columns, lines, MULTILINE, features.crs, styles.links, aliases)
