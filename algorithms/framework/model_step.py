"""What a run that is a step of a model can say of that model, so that its runs can be told apart."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
)

from ..layers.addresses import public_name
from ..layers.compat import is_null
from ..layers.sources import Source


@dataclass(frozen=True)
class ModelStep:
    """``layers`` and ``numbers`` are the model's inputs, by the names of its parameters.

    Its texts are left out, since one may hold a password. ``intermediates`` has the temporary
    layers that earlier steps made: the step's title and its output, by the layer's id.
    """

    model: str
    layers: dict[str, str]
    numbers: dict[str, float]
    intermediates: dict[str, str]

    def record(self) -> str:
        """As in "Erosion (DEM=zion, STORMS=3)"."""
        inputs = sorted({**self.layers, **self.numbers}.items())
        listed = ", ".join(f"{name}={value}" for name, value in inputs)
        return f"{self.model} ({listed})" if listed else self.model

    def named(self, source: Source) -> Source:
        """QGIS gives an intermediate layer the same name in every run, most often "OUTPUT"."""
        if source.layer_id not in self.intermediates:
            return source
        parts = ", ".join(self.layers.values()), self.intermediates[source.layer_id]
        return replace(source, name=" – ".join(filter(None, parts)))


def model_step(context: QgsProcessingContext) -> ModelStep | None:
    """None outside a model. Call it where layers may be touched, as in ``prepareAlgorithm``."""
    variables = context.expressionContext()
    model = variables.variable("model_name")
    if not isinstance(model, str):
        return None
    step, of_model = ModelStep(model, {}, {}, {}), _up_to_model(variables)
    for name, value in sorted(_inputs_and_outputs(variables).items()):
        is_input = not is_null(_parameter(name, of_model))
        if not isinstance(value, QgsMapLayer):
            if is_input and isinstance(value, (int, float)):
                step.numbers[name] = value
        elif is_input:
            step.layers[name] = public_name(value.name(), value.source(), "", name)
        elif _is_temporary(value):
            step.intermediates[value.id()] = " ".join(
                name.removesuffix("_OUTPUT").replace("_", " ").split()
            )
    return step


def _inputs_and_outputs(variables: QgsExpressionContext) -> dict[str, Any]:
    """The model's inputs, mixed with the outputs of earlier steps. A model within a model has its own."""
    scopes = (variables.scope(index) for index in reversed(range(variables.scopeCount())))
    scope = next((scope for scope in scopes if scope.name() == "algorithm_inputs"), None)
    return {} if scope is None else {name: scope.variable(name) for name in scope.variableNames()}


def _up_to_model(variables: QgsExpressionContext) -> QgsExpressionContext:
    """Without the step's own scopes, whose parameters hide the model's."""
    outer = QgsExpressionContext(variables)
    while not outer.lastScope().hasVariable("model_name"):
        outer.popScope()
    return outer


def _parameter(name: str, variables: QgsExpressionContext) -> Any:
    return QgsExpression(f"parameter({QgsExpression.quotedString(name)})").evaluate(variables)


def _is_temporary(layer: QgsMapLayer) -> bool:
    in_memory = layer.providerType() == "memory"
    return in_memory or layer.source().startswith(QgsProcessingUtils.tempFolder())
