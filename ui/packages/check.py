"""Tries the packages and a compiled kernel in a child process, where a crash is only an answer."""

from __future__ import annotations

import importlib.util
import json
import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

from qgis.core import Qgis, QgsSettings
from qgis.PyQt.QtCore import QObject, QProcess

from ...core.runtime.versions import too_old, version_numbers
from ...core.text import tr
from ..about import ROOT
from .child_python import child_python, output_of, run_to_end, succeeded
from .import_probe import ANSWER
from .requirements import Package, is_refusal, required_packages

# Three cells in a row that drain eastwards, and the flow that gathers in each.
KERNEL_INPUT, KERNEL_ANSWER = [[5, 5, 0]], [1, 2, 3]

_PROBE = ROOT / "ui" / "packages" / "import_probe.py"
_START = """import os, sys
sys.path[:] = filter(None, sys.path)  # QGIS does not look in the current folder either.
import qgis.core  # Some systems crash on importing Numba only after QGIS has started.
application = qgis.core.QgsApplication([], False)"""
_END = "os._exit(0)  # QGIS's own shutdown is not what is being checked."
_IMPORTS = f"""{_START}
import runpy
runpy.run_path(sys.argv[1], run_name='__main__')
{_END}
"""
_KERNEL = f"""{_START}
import core
print('\\n{ANSWER}', [int(cells) for cells in core.accumulate({KERNEL_INPUT})[0]], flush=True)
{_END}
"""


@dataclass(frozen=True)
class Finding:
    """``fault`` is empty if the package works."""

    package: Package
    version: str
    fault: str

    @property
    def refused(self) -> bool:
        """macOS would not load it, which says nothing of whether it is sound."""
        return is_refusal(self.fault)


def check_packages(
    packages: Sequence[Package], poll: Callable[[], None] = lambda: None
) -> list[Finding]:
    findings: list[Finding] = []
    while rest := packages[len(findings) :]:  # again after each one that crashes the process
        process = import_trial(rest)
        run_to_end(process, poll)
        findings += findings_of(process, rest)
    return findings


def import_trial(packages: Sequence[Package], parent: QObject | None = None) -> QProcess:
    """Not yet started."""
    wanted = json.dumps([(package.module, package.parts) for package in packages])
    return child_python(["-c", _IMPORTS, str(_PROBE), wanted], (), parent)


def findings_of(trial: QProcess, packages: Sequence[Package]) -> list[Finding]:
    """For as many of ``packages`` as it reached."""
    answers, printed = _answers(trial)
    findings = [judged(package, *answer) for package, answer in zip(packages, answers)]
    if len(findings) < len(packages):
        crash = tr("it crashed the process that tried it: {log}").format(log=printed[-300:])
        findings.append(Finding(packages[len(findings)], "", crash))
    return findings


def judged(package: Package, version: str, fault: str) -> Finding:
    """An old version may lack some parts, and then its age is the cause to give."""
    if version and version_numbers(version) < package.least:
        fault = too_old(version, package.least)
    return Finding(package, version, fault)


def restart_needed(findings: Sequence[Finding]) -> bool:
    """Whether QGIS has another version in memory than the one that was tried."""
    for found in findings:
        loaded = getattr(sys.modules.get(found.package.module), "__version__", found.version)
        if not found.fault and loaded != found.version:
            return True
    return False


def kernel_fault(poll: Callable[[], None] = lambda: None) -> str:
    """What went wrong in compiling and running a kernel, or nothing."""
    process = child_python(["-c", _KERNEL], [str(ROOT)])
    run_to_end(process, poll)
    answers, printed = _answers(process)
    return "" if succeeded(process) and answers == [KERNEL_ANSWER] else printed


def guard_compilation() -> None:
    """macOS may kill a signed program that runs code it has compiled. Find out at a distance."""
    if not has_passed("kernel"):
        if fault := kernel_fault():
            if is_refusal(fault):  # It is kept whole, so that the advice can recognise it.
                raise ImportError(fault, name="numba")
            message = tr("compiled code failed, or was stopped by the system, in a trial: {log}")
            raise ImportError(message.format(log=fault[-300:]), name="numba")
        record_pass("kernel")


def has_passed(check: str) -> bool:
    """With this very QGIS and these very packages."""
    return QgsSettings().value(f"fractal_terrain/passed/{check}") == _fingerprint()


def record_pass(check: str) -> None:
    QgsSettings().setValue(f"fractal_terrain/passed/{check}", _fingerprint())


def _fingerprint() -> str:
    specs = (importlib.util.find_spec(package.module) for package in required_packages())
    files = [spec.origin for spec in specs if spec is not None and spec.origin]
    stamps = [f"{file}:{os.stat(file).st_mtime_ns}" for file in files if os.path.isfile(file)]
    # A release of the plugin that uses other parts must check again.
    parts = [part for package in required_packages() for part in package.parts]
    return " ".join([sys.version.split()[0], Qgis.QGIS_VERSION, *stamps, *parts])


def _answers(process: QProcess) -> tuple[list[list], str]:
    """Each answer that it printed, and all else that it printed."""
    lines = output_of(process).splitlines()
    answers = [json.loads(line[len(ANSWER) :]) for line in lines if line.startswith(ANSWER)]
    rest = "\n".join(line for line in lines if not line.startswith(ANSWER)).strip()
    return answers, rest or process.errorString()
