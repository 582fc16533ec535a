"""Catches GDAL's failures without changing its settings, which all of QGIS shares."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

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


class ignoring_gdal_errors:
    """For a question to which failure is an answer. The block may end early.

    It is not a generator, whose traceback would keep the block's datasets open.
    """

    def __enter__(self) -> None:
        gdal.PushErrorHandler("CPLQuietErrorHandler")

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> bool:
        gdal.PopErrorHandler()
        # Without exceptions, a failed call returns None, and it is the next one that raises.
        expected = RuntimeError, AttributeError, TypeError, InputError
        return failure is not None and issubclass(failure, expected)
