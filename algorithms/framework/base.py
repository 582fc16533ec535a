"""The base class of every algorithm."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from ...ui.about import icon_path
from ...ui.desktop.dialogs import dialog_for
from ...ui.desktop.manual import address_of
from ..layers.addresses import without_secrets
from ..layers.sources import capture_layers, texts_of, with_gdal_layers, with_stand_ins
from .failures import as_processing_errors
from .model_step import model_step
from .parameters import Interface

if TYPE_CHECKING:
    from .job import Job


@dataclass(frozen=True)
class Description:
    """``help`` is paragraphs of plain text; the first says what the algorithm is for.

    A number's field in ``SUMMARY`` is its output's name in small letters and without "used_".
    ``summary_fields`` gives another, where that would not fit a Shapefile's ten characters.
    A ``tiled`` algorithm goes tile by tile when its DEM does not fit in memory, or when it is
    given a cluster, unless ``cluster_runs_ensemble``.
    """

    id: str
    group: str
    title: str
    tags: str
    help: tuple[str, ...]
    papers: tuple[str, ...]
    summary_fields: Mapping[str, str] = field(default_factory=dict)
    tiled: bool = False
    cluster_runs_ensemble: bool = False

    def summary_field(self, output: str) -> str:
        return self.summary_fields.get(output) or output.removeprefix("USED_").lower()


def group_titles() -> dict[str, str]:
    return {
        "generate": tr("Generate"),
        "extract": tr("Extract"),
        "measure": tr("Measure"),
        "test": tr("Test"),
    }


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses give ``describe``, ``interface`` and ``execute``.

    Their modules are imported when QGIS starts, so at module level they import neither NumPy nor
    anything from the core but the lazy ``core`` package, ``core.text`` and ``core.errors``.
    """

    def describe(self) -> Description:
        raise NotImplementedError

    def interface(self) -> Interface:
        """The parameters, destinations and numeric results, from ``parameters.py``."""
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.describe().id

    def displayName(self) -> str:
        return self.describe().title

    def groupId(self) -> str:
        return self.describe().group

    def group(self) -> str:
        return group_titles()[self.groupId()]

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.describe().tags.split(",")]

    def shortDescription(self) -> str:
        return self.describe().help[0]

    def shortHelpString(self) -> str:
        description = self.describe()
        paragraphs = [escape(text, quote=False) for text in description.help]
        paragraphs += [f"<i>{paper}</i>" for paper in description.papers]
        return "\n".join(paragraphs)  # QGIS makes a paragraph of each line

    def helpUrl(self) -> str:
        return address_of("reference.md", self.name()).toString()

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        return dialog_for(self)

    def svgIconPath(self) -> str:
        return icon_path(self.groupId())

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: object = None) -> None:
        for item in self.interface():
            if isinstance(item, QgsProcessingParameterDefinition):
                self.addParameter(item)
            else:
                self.addOutput(item)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        valid, message = super().checkParameterValues(
            with_stand_ins(self, parameters, context), context
        )
        return valid, without_secrets(message, texts_of(parameters))

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        # Layers belong to the main thread. A failure is kept for processAlgorithm, because
        # QGIS drops the message of one raised here.
        self._failure: Exception | None = None
        try:
            self._layers = capture_layers(self, with_gdal_layers(self, parameters), context)
            self._step = model_step(context)
            if self._step is not None:
                self._layers = {name: self._step.named(s) for name, s in self._layers.items()}
        except Exception as failure:
            self._failure = failure
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        with as_processing_errors(texts_of(parameters)):
            if self._failure is not None:
                raise self._failure
            from .job import Job
            from .summary import write_summary
            from .tiling import advice_if_too_large

            with Job(self, parameters, context, feedback, self._layers) as job:
                with advice_if_too_large(job):
                    self.execute(job)
                write_summary(job, self._step)
            return job.results
