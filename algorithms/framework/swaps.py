"""Puts one finished file in place of the old one, in a way that can be undone."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr
from ..layers import sidecars


class FileSwap:
    """The old files wait in the folder ``aside``, which must be on the same disk.

    ``written`` maps each new file to its place. ``inputs`` stay, though one may share a header or
    a world file with the target.
    """

    def __init__(
        self, written: dict[Path, Path], target: Path, aside: Path, inputs: set[Path]
    ) -> None:
        self._inputs = inputs - {target}
        self._written, self._target, self._aside = written, target, aside
        self._moved: list[tuple[Path, Path]] = []

    def rehearse(self) -> None:
        """Raise ``OSError`` if Windows has locked an old file. It then refuses any renaming."""
        for old in self._old_files([]):
            os.replace(old, old)

    def apply(self) -> None:
        """Old sidecars go first and new ones come last, so old and new are never read together."""
        written = {new: place for new, place in self._written.items() if not self._is_shared(new)}
        for shared in self._inputs.intersection(written.values()):
            message = tr("{name} would replace {other}, which an input needs. Choose another name.")
            raise InputError(message.format(name=self._target.name, other=shared.name))
        is_replaced = self._target in written.values()
        for old in self._old_files(list(written.values())):
            if not (old == self._target and is_replaced and self._keep_by_link(old)):
                self._move(old, self._aside / old.name)
        for new in sorted(written, key=lambda new: written[new] != self._target):
            self._move(new, written[new])

    def undo(self) -> None:
        while self._moved:
            origin, place = self._moved[-1]
            if origin == self._target and origin.exists():
                place.unlink()  # The old file never left, so its second name is all there is to undo.
            else:
                os.replace(place, origin)
            self._moved.pop()

    def _old_files(self, places: list[Path]) -> list[Path]:
        candidates = dict.fromkeys([*sidecars.old_files(self._target), *places])
        return [
            old
            for old in candidates
            if old not in self._inputs and (old.is_file() or old.is_symlink())
        ]

    def _keep_by_link(self, old: Path) -> bool:
        """With a second name, it can be replaced in one step, and so is never missing."""
        with suppress(OSError):
            os.link(old, self._aside / old.name)
            self._moved.append((old, self._aside / old.name))
            return True
        return False

    def _move(self, origin: Path, place: Path) -> None:
        os.replace(origin, place)
        self._moved.append((origin, place))

    def _is_shared(self, file: Path) -> bool:
        """Whether a neighbour of the same name has this .prj already."""
        theirs = self._target.with_name(file.name)
        owner = sidecars.other_user_of_prj(self._target) if file.suffix == ".prj" else None
        if owner is None or not theirs.exists():
            return False
        if not sidecars.same_crs(file, theirs):
            message = tr("{name} would change the CRS of {other}. Choose another name.")
            raise InputError(message.format(name=self._target.name, other=owner.name))
        return True


def link_sidecars(link: Path, real: Path, places: list[Path]) -> None:
    """Programs look for sidecars beside a symbolic link, where the old file's would mislead them."""
    for old in sidecars.old_files(link):
        if old != link and old.resolve() not in places:
            with suppress(OSError):
                old.unlink()
    for place in places:
        if place != real:
            with suppress(OSError):
                link.with_name(link.stem + place.name[len(real.stem) :]).symlink_to(place)
