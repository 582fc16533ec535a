"""Catches GDAL's failures without changing its settings, which all of QGIS shares."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from osgeo import gdal

from ...core.errors import InputError

GDAL_VERSION: str = gdal.__version__


@contextmanager
def gdal_errors(message: str) -> Iterator[None]:
    """Raise ``message`` and GDAL's reason on a failure, whether or not GDAL uses exceptions."""
    failures: list[str] = []

    def collect(level: int, _: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    except (AttributeError, TypeError):  # without exceptions, a failed call returns None
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise InputError(f"{message} ({failures[0].strip()})")


@contextmanager
def ignoring_gdal_errors() -> Iterator[None]:
    """For a question to which failure is an answer. The block may end early."""
    with suppress(InputError), gdal_errors(""):
        try:
            yield
        except AttributeError:  # GDAL gave None, and no reason
            return
