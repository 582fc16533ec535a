"""The limits on memory and processors that a container, Slurm or systemd sets on Linux.

A process belongs to one control group, but the limit of every group above it holds too.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

_ROOT = Path("/")


def memory_allowance(root: Path = _ROOT) -> float:
    """The bytes that are left in the tightest group. Cached files do not count as used."""
    allowance = math.inf
    for group in _groups("memory", root):
        limits = (
            number_after(group / "memory.max"),
            number_after(group / "memory.high"),  # Above this, the job is slowed to a crawl.
            number_after(group / "memory.limit_in_bytes"),
            number_after(group / "memory.stat", "hierarchical_memory_limit "),
        )
        limit = min((limit for limit in limits if limit is not None), default=None)
        if limit is not None:
            allowance = min(allowance, limit - _memory_in_use(group))
    return allowance


def processor_allowance(root: Path = _ROOT) -> float:
    """The number of cores, perhaps not a whole one, that the tightest quota amounts to."""
    allowance = math.inf
    for group in _groups("cpu", root):
        words = _read(group / "cpu.max").split()  # Version 1 has a file for each of the two.
        words = (
            words
            or (_read(group / "cpu.cfs_quota_us") + _read(group / "cpu.cfs_period_us")).split()
        )
        if len(words) == 2 and all(word.isdigit() for word in words):
            quota, period = map(int, words)
            allowance = min(allowance, quota / period)
    return allowance


def number_after(path: Path, key: str = "") -> float | None:
    """The number that follows ``key`` at the start of a line. None for a word such as "max"."""
    match = re.search(rf"^{re.escape(key)}\s*(\d+)\b", _read(path), re.MULTILINE)
    return float(match[1]) if match else None


def _memory_in_use(group: Path) -> float:
    statistics = group / "memory.stat"
    is_version_1 = number_after(statistics, "total_rss ") is not None
    keys = ("total_rss ", "total_shmem ") if is_version_1 else ("anon ", "shmem ")
    return sum(number_after(statistics, key) or 0 for key in keys)


def _groups(controller: str, root: Path) -> Iterator[Path]:
    """The folders of this process's group and of all above it, in either version of cgroups."""
    own = {}
    for line in _read(root / "proc/self/cgroup").splitlines():
        _, controllers, path = line.split(":", 2)
        if controller in controllers.split(","):
            own["cgroup"] = PurePosixPath(path)
        elif not controllers:
            own["cgroup2"] = PurePosixPath(path)
    for line in _read(root / "proc/self/mountinfo").splitlines():
        mount, _, source = (part.split() for part in line.partition(" - "))
        kind, options = (source[0], source[-1].split(",")) if source else ("", [])
        if kind not in own or (kind == "cgroup" and controller not in options):
            continue
        # A container may have only its own part of the tree mounted.
        mounted_part, top = mount[3], root / mount[4].lstrip("/")
        yield top
        if own[kind].is_relative_to(mounted_part):
            below = own[kind].relative_to(mounted_part).parts
            yield from (top.joinpath(*below[: depth + 1]) for depth in range(len(below)))


def _read(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="surrogateescape")
    except OSError:
        return ""
