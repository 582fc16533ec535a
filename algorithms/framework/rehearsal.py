"""Finds, before a model's first step, what would stop its outputs or let them destroy an input."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)

from ..layers.sources import capture_layers, texts_of
from .failures import as_processing_errors


def obstacle(
    model: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> str:
    """The reason to refuse the run, or nothing."""
    try:
        with as_processing_errors(texts_of(parameters)):
            from .inputs import Inputs
            from .outputs import Outputs
            from .run import Run

            run = Run(model, parameters, context, QgsProcessingFeedback())
            read = Inputs(run, capture_layers(model, parameters, context))
            read.close()
            write = Outputs(run, read.places())
            write.prepare()
            write.discard()
    except QgsProcessingException as error:
        return str(error)
    return ""
