"""The models in ``provider/models``: one for each paper's experiment."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm

from ..algorithms.layers.addresses import without_secrets
from ..algorithms.layers.sources import texts_of
from ..core.text import tr
from ..ui.about import SUBJECT_VARIABLE
from ..ui.desktop.loading import keep_on_input
from ..ui.desktop.manual import address_of

_REAL_LAKES = "RealLakes"


def model_titles() -> dict[str, str]:
    """By id, which is also the name of the model's file."""
    return {
        "goodchildmodel": tr("Lakes on a random surface matched to a DEM (Goodchild)"),
        "starkmodel": tr("Morphometry of a percolation network (Stark)"),
        "sagarmodel": tr("Channels of a fractal basin (Sagar)"),
        "chasemodel": tr("Erosion of a random surface (Chase)"),
        "gagnonmodel": tr("Scaling of a multifractal surface (Gagnon)"),
    }


def _label(model: str, text: str) -> str:
    """Translate a label in the file of ``model``.

    QGIS makes an output's name, which scripts use, from its label there. So an output that needs
    better words gets them here.
    """
    reworded = {
        "Boxes": tr("Box-counting report"),
        "Codes": tr("Network codes"),
        "History": tr("Erosion report"),
        "Laws": tr("Lake size report"),
        "Links": tr("Streams"),
        "Moments": tr("Multifractal report"),
        "Spectrum": tr("Power spectrum report"),
        "Topology": tr("Network topology report"),
        "Twin": tr("Random surface"),
    }
    if model == "goodchildmodel":  # which has both a real and a random surface
        reworded |= {
            "Codes": tr("Network codes of the random surface"),
            "Lakes": tr("Lakes of the random surface"),
            "Laws": tr("Lake size report of the random surface"),
            "Links": tr("Streams of the random surface"),
            _REAL_LAKES: tr("Lakes of the DEM"),
            "Topology": tr("Network topology report of the random surface"),
        }
    return reworded.get(text) or tr(text)


class BundledModel(QgsProcessingModelAlgorithm):
    """A plain model but for its words, which are translated, and its id, which is not."""

    def __init__(self, name: str) -> None:
        super().__init__()
        path = Path(__file__).parent / "models" / f"{name}.model3"
        if not self.fromFile(str(path)):
            raise OSError(path)
        for parameter in self.parameterDefinitions():
            parameter.setDescription(_label(name, parameter.description()))
        for output in self.outputDefinitions():
            output.setDescription(_label(name, output.description()))
        if name == "goodchildmodel":
            self.setVariables({SUBJECT_VARIABLE: tr("The random surface, and not the DEM")})
        self.setHelpContent({key: tr(text) for key, text in self.helpContent().items()})

    def displayName(self) -> str:
        return model_titles()[self.name()]

    def group(self) -> str:
        return tr("Models of the papers' experiments")

    def helpUrl(self) -> str:
        return address_of("reference.md", self.name()).toString()

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """QGIS names the layers after the ids of the model's outputs."""
        for address in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(address)
            if details.name == _REAL_LAKES:
                keep_on_input(details)
            details.name = _label(self.name(), details.name)
        return {}

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Check all the steps before any runs, since each writes its files before the next begins."""
        valid, message = super().checkParameterValues(parameters, context)
        if valid:
            from ..algorithms.framework.rehearsal import obstacle

            message = obstacle(self, parameters, context)
        return not message and valid, without_secrets(message, texts_of(parameters))

    def createInstance(self) -> BundledModel:
        model = BundledModel(self.name())
        model.setProvider(self.provider())
        return model
