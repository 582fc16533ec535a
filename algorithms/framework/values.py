"""Reads the values of a run's parameters, and keeps those read for the outputs' metadata."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, Callable, TypeVar

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsReferencedPointXY,
)

from ...core.errors import InputError, require_magnitude
from ...core.text import tr
from ..layers.compat import is_null
from .monitor import Monitor, Result
from .parameters import IS_SCALE

Option = TypeVar("Option")

_UNUSUAL = 1e9  # few parameters are rightly so large, or as small as its inverse
_NUMBER_IN_TEXT = re.compile(r"\b\d+\.?\d*(?:e[+-]?\d+)?", re.IGNORECASE)


def _is_unusual(value: float) -> bool:
    return value != 0 and not 1 / _UNUSUAL < abs(value) < _UNUSUAL


class ParameterValues(Monitor):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(feedback)
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self._used: dict[str, Any] = {}
        self._unusual: dict[str, str] = {}

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def number(self, name: str) -> float:
        if name in self.parameters and not self.given(name):  # as an earlier step may leave it
            self.warn(tr("{parameter} is empty, so its default is used.").format(parameter=name))
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not math.isfinite(value):
            raise InputError(tr("{parameter} must be a finite number.").format(parameter=name))
        # Zero is left to the algorithm, where it may mean "automatic".
        if value and self.algorithm.parameterDefinition(name).metadata().get(IS_SCALE):
            require_magnitude(name, value)
        if name != "SEED" and _is_unusual(value):
            self._unusual[name] = f"{value:g}"
        return self.record(name, value)

    def compute(
        self,
        work: Callable[..., Result],
        *arguments: Any,
        until: float | None = None,
        **options: Any,
    ) -> Result:
        """The core knows no parameter's name, so a refusal gains those that are likely to blame."""
        try:
            return super().compute(work, *arguments, until=until, **options)
        except (InputError, ArithmeticError) as error:
            if not self._unusual:
                raise
            values = ", ".join(f"{name} = {value}" for name, value in self._unusual.items())
            hint = tr("Unusually large or small: {values}.").format(values=values)
            if isinstance(error, InputError):
                error.args = (f"{error} {hint}",)
                raise
            cause = tr("A number grew too large or too small to compute with.")
            raise InputError(f"{cause} {hint}") from error

    def integer(self, name: str) -> int:
        return self.record(name, round(self.number(name)))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.given(name) else None

    def realisations(self, released: str) -> int:
        """The value of ``parameters.realisations_alias``, or else of the ``released`` parameter."""
        return self.integer("REALISATIONS" if self.given("REALISATIONS") else released)

    def flag(self, name: str) -> bool:
        # QGIS reads an empty value as "off", whatever the default.
        parameters = self.parameters if self.given(name) else {}
        return self.record(name, self.algorithm.parameterAsBoolean(parameters, name, self.context))

    def choice(self, name: str, options: Sequence[Option]) -> Option:
        """The entry of ``options`` at the position that the user chose."""
        index = self.algorithm.parameterAsEnum(self.parameters, name, self.context)
        return options[self.record(name, index)]

    def text(self, name: str) -> str:
        value = self.algorithm.parameterAsString(self.parameters, name, self.context)
        if any(_is_unusual(float(digits)) for digits in _NUMBER_IN_TEXT.findall(value)):
            self._unusual[name] = value.strip()
        return self.record(name, value.strip())

    def scheduler(self) -> str:
        """Not recorded, since that would publish the address in the outputs' metadata."""
        return self.algorithm.parameterAsString(self.parameters, "SCHEDULER", self.context).strip()

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """Invalid if none was given."""
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        if crs.isValid():
            self.record(name, crs.authid() or crs.toProj())
        elif self.given(name) and isinstance(self.parameters[name], str):
            raise InputError(tr("The CRS {crs} is not known.").format(crs=self.parameters[name]))
        return crs

    def point(self, name: str) -> tuple[np.ndarray, QgsCoordinateReferenceSystem]:
        """Its CRS is invalid unless one was given with it: the project's is not assumed."""
        value, point = (
            self.parameters[name],
            self.algorithm.parameterAsPoint(self.parameters, name, self.context),
        )
        crs = self.algorithm.parameterAsPointCrs(self.parameters, name, self.context)
        if isinstance(value, QgsPointXY) and not isinstance(value, QgsReferencedPointXY):
            crs = QgsCoordinateReferenceSystem()
        elif isinstance(value, str):
            named = re.search(r"\[(.*)\]", value)
            crs = QgsCoordinateReferenceSystem(named[1] if named else "")
            if named and named[1] and not crs.isValid():
                raise InputError(tr("The CRS {crs} is not known.").format(crs=named[1]))
        self.record(name, [point.x(), point.y(), crs.authid()])
        return np.array([point.x(), point.y()]), crs

    def record(self, name: str, value: Option) -> Option:
        self._used[name] = value
        return value
