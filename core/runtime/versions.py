"""Compares the versions of packages."""

from __future__ import annotations

import re

from ..text import tr

LEAST_NUMBA = (0, 56)


def version_numbers(version: str) -> tuple[int, ...]:
    """The major and the minor number."""
    return tuple(int(number) for number in re.findall(r"\d+", version)[:2])


def too_old(version: str, least: tuple[int, ...]) -> str:
    message = tr("version {version} is too old: it must be {least} or later")
    return message.format(version=version, least=".".join(map(str, least)))
