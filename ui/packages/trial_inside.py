"""Tries packages in QGIS itself, where macOS will not let the child Python load them.

The official build lets QGIS load libraries that others have signed, but not its Python program.
The system may end QGIS during such a trial, so only the user may start the first one.
"""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsSettings

from ...core.runtime import jit
from ...core.text import tr
from .check import KERNEL_ANSWER, KERNEL_INPUT, Finding, has_passed, judged, record_pass
from .import_probe import probe, with_causes
from .requirements import Package

_UNFINISHED = "fractal_terrain/trial_inside_unfinished"


def try_inside(packages: Sequence[Package]) -> str:
    """What went wrong, or nothing. A pass is remembered until QGIS or a package changes."""
    settings = QgsSettings()
    settings.setValue(_UNFINISHED, True)
    settings.sync()  # It must be on disk before the system can end QGIS.
    findings = [_import_here(package) for package in packages]
    fault = "\n".join(f"{found.package.pip}: {found.fault}" for found in findings if found.fault)
    fault = fault or kernel_fault_here()
    settings.remove(_UNFINISHED)
    if not fault:
        record_pass("inside")
        record_pass("kernel")
    return fault


def last_trial_ended_qgis() -> bool:
    return QgsSettings().contains(_UNFINISHED)


def settled_inside(findings: Sequence[Finding]) -> list[Finding]:
    """Once the user's trial has passed, QGIS itself answers for what the child may not load."""
    if not has_passed("inside"):
        return list(findings)
    return [_import_here(found.package) if found.refused else found for found in findings]


def kernel_fault_here() -> str:
    """What went wrong in running a kernel in this process, or nothing."""
    guards = list(jit.guards)
    jit.guards.clear()  # They would ask the child again.
    try:
        from ...core.drainage.accumulation import accumulate

        answer = [int(cells) for cells in accumulate(KERNEL_INPUT)[0]]
    except Exception as error:
        return with_causes(error)
    finally:
        jit.guards[:] = guards
    return "" if answer == KERNEL_ANSWER else tr("A compiled kernel gave a wrong answer.")


def _import_here(package: Package) -> Finding:
    return judged(package, *probe(package.module, package.parts))
