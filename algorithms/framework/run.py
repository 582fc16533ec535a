"""What a run reports: its numbers, facts about its input, and how to repeat it."""

from __future__ import annotations

import json
import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)

from ...core.runtime.seeds import resolve_seed
from ...core.text import tr
from ...ui.about import version
from ...ui.desktop.dialogs import WHEN_EMPTY
from ...ui.reports.page import Setting
from ...ui.reports.quantities import number
from .values import ParameterValues

_TYPED_DIGITS = 10  # enough for any number that was typed, and too few to show rounding error


class Run(ParameterValues):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context, feedback)
        self.results: dict[str, Any] = {}
        self.statements: list[str] = []
        self.caveats: list[str] = []
        self.summary: dict[str, float] = {}
        self.constants: dict[str, float] = {}
        # For stamped fields, and those of the summary and the zones that are not among the results.
        self.aliases: dict[str, str] = {}

    def set(self, **results: float) -> None:
        """Return and log numeric results. NaN becomes an empty value; warn of the reason."""
        for name, value in results.items():
            self.results[name] = np.asarray(value).item() if math.isfinite(value) else None
            label = self.algorithm.outputDefinition(name).description()
            self.log(f"{label}: {number(value, 5)}")

    def state(self, statement: str) -> None:
        """Log a fact about the input, and repeat it at the foot of the report."""
        self.statements.append(statement)
        self.log(statement)

    def caveat(self, text: str) -> None:
        """Log what a reader must know to use the numbers, and put it at the head of the report."""
        self.caveats.append(text)
        self.log(text)

    def summarise(self, **fields: float) -> None:
        """Add to ``SUMMARY`` what is not among the results, such as a range that was used."""
        self.summary.update(fields)

    def stamp(self, field: str, alias: str, value: float) -> None:
        """Add to every table and layer a setting without which its numbers cannot be compared."""
        self.constants[field], self.aliases[field] = value, alias

    def seed(self) -> int:
        seed = self.record("SEED", resolve_seed(self.optional_integer("SEED")))
        self.results["USED_SEED"] = seed
        self.log(tr("Random seed: {seed}").format(seed=seed))
        return seed

    def settings(self) -> list[Setting]:
        """The parameters that were used or left automatic, in the dialog's order and words."""
        settings = []
        for parameter in self.algorithm.parameterDefinitions():
            name = parameter.name()
            hidden = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagHidden
            if name in self._used:
                value = _as_in_dialog(parameter, self._used[name])
            elif WHEN_EMPTY in parameter.metadata() and not hidden and not self.given(name):
                value = parameter.metadata()[WHEN_EMPTY]
            else:
                continue
            settings.append(Setting(parameter.description(), value, name))
        return settings

    def provenance(self) -> dict[str, str]:
        facts = {
            "ALGORITHM": f"fractalterrain:{self.algorithm.name()}",
            "PARAMETERS": json.dumps(self._used, ensure_ascii=False, sort_keys=True),
            "PLUGIN_VERSION": version(),
        }
        if "SEED" in self._used:
            facts["SEED"] = str(self._used["SEED"])
        return facts


def _as_in_dialog(parameter: QgsProcessingParameterDefinition, value: Any) -> str:
    if parameter.type() == "enum":
        return str(parameter.options()[value])
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, (list, tuple)):  # the coordinates of a point or an extent, and its CRS
        parts = (part if isinstance(part, str) else f"{part:.{_TYPED_DIGITS}g}" for part in value)
        return ", ".join(filter(None, parts))
    if isinstance(value, str) or parameter.name() == "SEED":  # a seed is copied, not read
        return str(value) or tr("Not set")
    return number(value, _TYPED_DIGITS)
