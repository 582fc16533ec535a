from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition

from ...core.text import tr
from ...ui import about
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from .aliases import common_aliases
from .network_input import network_parameters

if TYPE_CHECKING:
    from ..framework.job import Job


class MarkGoodchild(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="markgoodchild",
            group="measure",
            title=tr("Mark–Goodchild network codes"),
            tags=tr(
                "topology, lakes, rivers, network, code, random, link types, in-degree, "
                "topological randomness, stream network"
            ),
            help=(
                tr(
                    "Writes each basin as a string of integers, and tests whether its lakes and "
                    "junctions are arranged at random."
                ),
                tr(
                    "The code is a walk from the mouth, left branch first looking upstream: 0 is "
                    "a junction, 1 a source, and 2 + n a lake with n inlets. Junctions of three "
                    "or more streams are split at random."
                ),
                tr(
                    "Random surfaces fail these tests too, because basins must pack together. To "
                    "ask whether a landscape is more than chance, use Test a landscape."
                ),
            ),
            papers=(about.GOODCHILD,),
            summary_fields={
                "BASIN_COUNT": "basins",
                "IN_DEGREES_P": "in_deg_p",
                "LINK_TYPES_P": "types_p",
                "SUCCESSION_P": "success_p",
            },
        )

    def interface(self) -> p.Interface:
        def counts(name: str, label: str) -> QgsProcessingParameterDefinition:
            help = tr("Observed counts, and those expected by chance.")
            return p.vector_output(name, label, help, p.TABLE, by_default=False)

        return [
            *network_parameters(),
            p.number(
                "STRING_LENGTH",
                tr("Length of sub-basin strings"),
                tr("How many junctions, sources and lakes are in each sub-basin that is counted."),
                5,
                least=1,
                most=9,
                whole=True,
            ),
            *p.seed(),
            p.vector_output(
                "OUTPUT", tr("Codes"), tr("A row for each basin, with its code."), p.TABLE
            ),
            counts("STRINGS", tr("Sub-basin strings")),
            counts("SUCCESSION", tr("Lakes after lakes")),
            counts("LINK_TYPES", tr("Link types")),
            counts("IN_DEGREES", tr("Inlets per lake")),
            p.report(),
            p.summary(),
            p.result("BASIN_COUNT", tr("Number of basins")),
            p.result("STRINGS_P", tr("p-value, sub-basin strings")),
            p.result("SUCCESSION_P", tr("p-value, lakes after lakes")),
            p.result("LINK_TYPES_P", tr("p-value, link types")),
            p.result("IN_DEGREES_P", tr("p-value, inlets per lake (negative binomial)")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.networks.coding import LAKE, SOURCE
        from ...core.networks.topology import measure_topology
        from ...ui.reports.topology import (
            LINK_TYPES,
            SUCCESSIONS,
            named_tests,
            spell,
            topology_report,
        )
        from .network_reader import read_rivers

        rivers = read_rivers(job)
        network, length, seed = rivers.network, job.integer("STRING_LENGTH"), job.seed()
        found = job.compute(
            lambda progress: measure_topology(network, string_length=length, seed=seed)
        )
        job.warn(*(f"{name}: {test.note}." for name, test in named_tests(found) if test.note))
        job.set(
            BASIN_COUNT=len(found.codes),
            STRINGS_P=found.string_test.p_value,
            SUCCESSION_P=found.succession.p_value,
            LINK_TYPES_P=found.link_types.p_value,
            IN_DEGREES_P=found.negative_binomial.test.p_value,
        )
        aliases = _aliases(rivers.features.ruler.unit)
        if job.wants("OUTPUT"):
            columns: dict[str, Any] = {
                "basin_id": rivers.basin_ids,
                "code": [spell(code.tolist()) for code in found.codes],
                "elements": [code.size for code in found.codes],
                "sources": [int(np.sum(code == SOURCE)) for code in found.codes],
                "lakes": [int(np.sum(code >= LAKE)) for code in found.codes],
            }
            job.write.table("OUTPUT", columns, aliases)
        inlets = found.negative_binomial.test
        for name, classes, test, more in (
            (
                "STRINGS",
                {"string": np.array(list(map(spell, found.strings)), object)},
                found.string_test,
                {},
            ),
            ("SUCCESSION", {"pair": SUCCESSIONS}, found.succession, {}),
            ("LINK_TYPES", {"link_type": LINK_TYPES}, found.link_types, {}),
            (
                "IN_DEGREES",
                {"in_degree": np.arange(inlets.observed.size)},
                inlets,
                {"exp_mark": found.with_extra_ones.test.expected},
            ),
        ):
            counts = {"observed": test.observed.ravel(), "expected": test.expected.ravel()}
            job.write.table(name, {**classes, **counts, **more}, aliases)
        job.write.report(topology_report, rivers.features.name, found, rivers.basin_ids)


def _aliases(unit: str) -> dict[str, str]:
    return {
        **common_aliases(unit),
        "code": tr("Mark–Goodchild code"),
        "elements": tr("Number of nodes"),
        "sources": tr("Number of sources"),
        "lakes": tr("Number of lakes"),
        "string": tr("Code of the sub-basin"),
        "pair": tr("Successive nodes (L lake, P other)"),
        "link_type": tr("Link type"),
        "in_degree": tr("Number of inlets"),
        "observed": tr("Observed count"),
        "expected": tr("Expected count"),
        "exp_mark": tr("Expected count, by Mark's three-parameter form"),
    }
