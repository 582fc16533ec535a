"""Turns what can go wrong into a sentence for the user."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsCsException, QgsProcessingException

from ...core.errors import Cancelled, InputError
from ...core.text import tr
from ...ui.packages import missing_package_message


@contextmanager
def as_processing_errors() -> Iterator[None]:
    """Anything not named here is a fault of the plugin's, and keeps its traceback."""
    try:
        yield
    except InputError as error:
        raise QgsProcessingException(str(error)) from None
    except Cancelled:
        raise QgsProcessingException(tr("Cancelled. No output was written.")) from None
    except MemoryError:
        message = tr("Memory ran out. Close other programs, or use a smaller area or larger cells.")
        raise QgsProcessingException(message) from None
    except QgsCsException:
        message = tr("The layers cannot be brought into one CRS. Check the CRS of each.")
        raise QgsProcessingException(message) from None
    except OSError as error:
        message = tr("A file could not be read or written: {cause}").format(cause=error)
        raise QgsProcessingException(message) from None
    except ImportError as error:
        advice = missing_package_message(error)
        if advice is None:
            raise
        raise QgsProcessingException(advice) from None
