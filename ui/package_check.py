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

from ..core.runtime.versions import too_old, version_numbers
from ..core.text import tr
from .about import ROOT
from .child_python import child_python, output_of, run_to_end, succeeded
from .packages import Package, required_packages

_ANSWER = "answer:"
# QGIS is started first, because some systems crash on importing Numba only after that.
_START = "import os, sys, qgis.core; application = qgis.core.QgsApplication([], False)"
_END = "os._exit(0)  # QGIS's own shutdown is not what is being checked"
_VERSIONS = f"""{_START}
import importlib, json
for name in sys.argv[1:]:
    try:
        answer = name, importlib.import_module(name).__version__, ''
    except Exception as error:
        answer = name, '', f'{{type(error).__name__}}: {{error}}'
    print('\\n{_ANSWER}', json.dumps(answer), flush=True)
{_END}
"""
_KERNEL = f"""{_START}
import core
print('\\n{_ANSWER}', [int(cells) for cells in core.accumulate([[5, 5, 0]])[0]], flush=True)
{_END}
"""


@dataclass(frozen=True)
class Finding:
    """``fault`` is empty if the package works."""

    package: Package
    version: str
    fault: str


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
    return child_python(["-c", _VERSIONS, *(package.module for package in packages)], (), parent)


def findings_of(trial: QProcess, packages: Sequence[Package]) -> list[Finding]:
    """For as many of ``packages`` as it reached."""
    answers, printed = _answers(trial)
    findings = []
    for package, (_, version, fault) in zip(packages, answers):
        if not fault and version_numbers(version) < package.least:
            fault = too_old(version, package.least)
        findings.append(Finding(package, version, fault))
    if len(findings) < len(packages):
        crash = tr("it crashed the process that tried it: {log}").format(log=printed[-300:])
        findings.append(Finding(packages[len(findings)], "", crash))
    return findings


def kernel_fault(poll: Callable[[], None] = lambda: None) -> str:
    """What went wrong in compiling and running a kernel, or nothing."""
    process = child_python(["-c", _KERNEL], [str(ROOT)])
    run_to_end(process, poll)
    answers, printed = _answers(process)
    return "" if succeeded(process) and answers == [[1, 2, 3]] else printed


def guard_compilation() -> None:
    """macOS may kill a signed program that runs code it has compiled. Find out at a distance."""
    if not has_passed("kernel"):
        if fault := kernel_fault():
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
    return " ".join([sys.version.split()[0], Qgis.QGIS_VERSION, *stamps])


def _answers(process: QProcess) -> tuple[list[list], str]:
    """Each answer that it printed, and all else that it printed."""
    lines = output_of(process).splitlines()
    answers = [json.loads(line[len(_ANSWER) :]) for line in lines if line.startswith(_ANSWER)]
    rest = "\n".join(line for line in lines if not line.startswith(_ANSWER)).strip()
    return answers, rest or process.errorString()
