"""Turns what can go wrong into a sentence for the user."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsCsException, QgsProcessingException

from ...core.errors import Cancelled, InputError
from ...core.text import tr
from ...ui.packages.requirements import missing_package_message
from ..layers.addresses import without_secrets


@contextmanager
def as_processing_errors(sources: list[str]) -> Iterator[None]:
    """No message quotes a secret in ``sources``. A fault of the plugin's keeps its traceback."""
    try:
        yield
    except Exception as error:
        message = _explanation(error)
        if message is None:
            raise
        # A kept exception must not keep arrays in memory, or files open and locked.
        traceback.clear_frames(error.__traceback__)
        raise QgsProcessingException(without_secrets(message, sources)) from None


def _explanation(error: Exception) -> str | None:
    if isinstance(error, (InputError, QgsProcessingException)):
        return str(error)
    if isinstance(error, Cancelled):
        return tr("Cancelled. No output was written.")
    if isinstance(error, MemoryError):
        return tr("Memory ran out. Close other programs, or use a smaller area or larger cells.")
    if isinstance(error, QgsCsException):
        return tr("The layers cannot be brought into one CRS. Check the CRS of each.")
    advice = missing_package_message(error)
    if advice is None and isinstance(error, OSError):
        return tr("A file could not be read or written: {cause}").format(cause=error)
    return advice
