"""The call that made a result. Its report needs more than the result's own numbers."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..grid import UNIT_GRID, Grid, as_heights
from ..runtime.parallel import row_strips
from ..runtime.sheets import Sheet


@dataclass(frozen=True, eq=False)
class Origin:
    """``call`` is as one would type it, and ``options`` holds its single values, with the defaults.

    A result within another has no options, and neither has one that an earlier release pickled.
    ``in_cells`` says that no cell size was known. ``inputs`` are the large arguments that the report
    draws. They are not copied, so ``checksums`` tell whether they have been changed since.
    """

    call: str = ""
    options: dict[str, Any] | None = None
    grid: Grid = UNIT_GRID
    in_cells: bool = False
    has_unit: bool = False
    warnings: tuple[str, ...] = ()
    inputs: dict[str, Any] = field(default_factory=dict)
    checksums: dict[str, tuple[int, ...]] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, Any]:
        """Without the inputs, which may be many times larger than the result."""
        return {**vars(self), "inputs": {}}


def checksum(raster: Any) -> tuple[int, ...]:
    """Its shape and a CRC, which is the same in any data type. A sheet is too large to read again."""
    if isinstance(raster, Sheet):
        return raster.shape
    values, crc = np.asanyarray(raster), 0
    for rows in row_strips(*values.shape):
        with np.errstate(over="ignore"):
            crc = zlib.crc32(as_heights(values[rows]).astype(np.float32, copy=False).data, crc)
    return (*values.shape, crc)
