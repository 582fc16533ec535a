"""The wrapper that ``core`` puts round each public function, so that none can be left out."""

from __future__ import annotations

import functools
import inspect
import warnings
from typing import Any, Callable

from ..errors import Cancelled, InputError
from ..results.result import Result
from .annotations import is_misplaced_screening, is_misplaced_text, misfit_error, misfits
from .call import Call
from .recording import record


@functools.cache
def public(function: Callable[..., Any], module: str) -> Callable[..., Any]:
    """``function`` as users call it. Pickle will look for it in ``module``."""
    signature, annotations = inspect.signature(function), function.__annotations__

    @functools.wraps(function)
    def call(*positional: Any, **named: Any) -> Any:
        try:
            bound = signature.bind(*positional, **named)
        except TypeError as error:
            raise TypeError(f"{function.__name__}(): {error}") from None
        arguments = bound.arguments
        for name, value in arguments.items():
            if is_misplaced_text(value, annotations[name]):
                raise misfit_error(name, value, annotations[name])
            if name == "dem" and is_misplaced_screening(value, annotations[name]):
                raise InputError(
                    f"{function.__name__} takes elevations, not a Screening. Give its .terrain() "
                    "to measure, or its .land() to route flow."
                )
        one = Call(function.__name__, signature, arguments)
        doubts = []
        try:
            for warning in one.prepare():
                warnings.warn(warning, stacklevel=2)
                doubts.append(warning)
            result = one.finish(function(*bound.args, **bound.kwargs))
        except (InputError, Cancelled, MemoryError, ImportError, Warning):
            raise
        except Exception as error:
            # Types are judged only after a failure, so that whatever once worked still does.
            for name, value in arguments.items():
                for misfit in misfits(name, value, annotations[name], function.__globals__):
                    raise misfit from error
            raise
        if isinstance(result, Result):
            record(result, function.__name__, signature, arguments, doubts)
        return result

    call.__module__ = module
    return call
