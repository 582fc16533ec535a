"""The text that names a layer's source: its parts, and what of it may be published."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import unquote

_PART = re.compile(r"\|(?=\w+[:=])")
_SUBDATASET = re.compile(r'[A-Za-z]\w+:"?(.+?)"?:([\w/ .-]+)')
_NOT_PLAIN = re.compile(r"^/vsi|^\w{2,}:|[=|?@]")
_VALUE = r"""(?:'(?:\\.|[^'])*'|"[^"]*"|\{[^}]*\}|[^\s|;]+)"""
_SECRETS = re.compile(
    rf"\|(?:option|credential):[^|\s]*"
    rf"|\w*(?:pass|pwd|secret|token|key|authcfg)\w*\s*=\s*{_VALUE}"
    r"|(?<=://)[^/\s]*@|(?<=\w:)\w+/[^\s/]+@|\?[^\s=]+=\S*",
    re.IGNORECASE,
)


class Address(NamedTuple):
    """``options`` are GDAL's open options, as NAME=VALUE."""

    path: str
    table: str
    options: list[str]
    credentials: dict[str, str]


def parse_address(source: str) -> Address:
    path, *parts = _PART.split(source)

    def after(prefix: str) -> list[str]:
        return [part[len(prefix) :] for part in parts if part.lower().startswith(prefix)]

    tables = after("layername=") or after("option:table=") or [""]
    credentials = dict(pair.partition("=")[::2] for pair in after("credential:"))
    return Address(path, tables[0], after("option:"), credentials)


def is_plain(source: str) -> bool:
    """Whether it is a path on this computer and nothing more, so that it can hold no secret."""
    return not _NOT_PLAIN.search(source) or os.path.exists(source)


def subdataset(source: str) -> tuple[str, str] | None:
    """The file and the part of it in a name such as NETCDF:"a.nc":height or GPKG:a.gpkg:dem."""
    match = _SUBDATASET.fullmatch(parse_address(source).path)
    return (match[1], match[2]) if match and os.path.exists(match[1]) else None


def file_name(source: str) -> str:
    """The base name of the file behind it, or nothing for a database or a service."""
    path = parse_address(source).path
    if is_plain(path):
        return os.path.basename(path)
    if inner := subdataset(source):
        return f"{os.path.basename(inner[0])}:{inner[1]}"
    if not re.match(r"/vsi|\w+://", path):
        return ""
    path = re.sub(r"://[^/]*", "/", re.split(r"\?| authcfg=", path)[0])
    name = unquote(path.rpartition("/")[2])
    return name if re.fullmatch(r"[^=@:&]+\.\w+", name) else ""


def public_name(name: str, source: str, table: str, otherwise: str) -> str:
    """A layer's name, unless QGIS made it from a source that may hold a secret."""
    own = name not in source and not _SECRETS.search(name)
    if is_plain(source) or own or name == table or name in file_name(source):
        return name
    return table or os.path.splitext(file_name(source))[0] or otherwise


def without_secrets(message: str, sources: Iterable[str]) -> str:
    """For what QGIS, GDAL and Dask say, since they quote their sources in full."""
    for source in sorted(sources, key=len, reverse=True):
        if _SECRETS.search(source) and not is_plain(source):
            message = message.replace(source, file_name(source) or "…")
    return _SECRETS.sub("…", message)
