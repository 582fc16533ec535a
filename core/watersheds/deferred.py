"""The large attributes of a basin, which are made only when they are read.

Hundreds of nested basins would otherwise each hold a mask of nearly the same ground.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable, TypeVar

from ..geometry.runs import Footprint
from ..runtime.sheets import Derived, Sheet, Window
from ..runtime.tilewise import Cells, crop, fits_a_tile
from .nesting import Partition

Class = TypeVar("Class", bound=type)


def deferring(*names: str) -> Callable[[Class], Class]:
    """Let those fields of a dataclass be given a callable, which is called whenever they are read."""

    def decorate(kind: Class) -> Class:
        for name in names:
            setattr(kind, name, _Deferred(name))
        return kind

    return decorate


class _Deferred:
    """It keeps the value where a plain field would, so that results from any release unpickle."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, holder: Any, _: type | None = None) -> Any:
        if holder is None:
            return self
        value = vars(holder)[self._name]
        return value() if callable(value) else value

    def __set__(self, holder: Any, value: Any) -> None:
        vars(holder)[self._name] = value


@dataclass(frozen=True, eq=False)
class Masks:
    """Paints the basins of a partition. ``like`` is a grid of the DEM's kind and shape."""

    pieces: Partition
    like: Cells
    # The last one is kept, so that a loop over a basin's cells does not paint it for each.
    _last: list[tuple[int, Cells]] = field(default_factory=list)

    def of(self, basin: int) -> Cells:
        for known, mask in self._last[:]:
            if known == basin:
                return mask
        mask = self._painted(self.pieces.footprint(basin), self.pieces.windows[basin])
        self._last[:] = [(basin, mask)]
        return mask

    def _painted(self, cells: Footprint, window: Window) -> Cells:
        if not isinstance(self.like, Sheet) or fits_a_tile(self.like, window):
            return cells.mask(window)
        return crop(Derived(cells.mask, (), placed=True, like=self.like), window)


@dataclass(frozen=True, eq=False)
class BasinMask:
    """Stands for ``Watershed.inside``."""

    masks: Masks
    basin: int

    def __call__(self) -> Cells:
        return self.masks.of(self.basin)
