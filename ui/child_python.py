"""Runs QGIS's Python as a child process, where a crash cannot take QGIS with it."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from qgis.PyQt.QtCore import QObject, QProcess, QProcessEnvironment

from .packages import python_program


def child_python(
    arguments: Sequence[str], more_path: Sequence[str] = (), parent: QObject | None = None
) -> QProcess:
    """A process, not yet started, that finds the same packages as this one."""
    process = QProcess(parent)
    environment = QProcessEnvironment.systemEnvironment()
    environment.insert("PYTHONPATH", os.pathsep.join([*more_path, *filter(None, sys.path)]))
    environment.insert("PYTHONIOENCODING", "utf-8")
    process.setProcessEnvironment(environment)
    process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
    process.setProgram(python_program())
    process.setArguments(list(arguments))
    return process


def output_of(process: QProcess) -> str:
    """What it has printed since the last call."""
    return bytes(process.readAll()).decode("utf-8", "replace")


def succeeded(process: QProcess) -> bool:
    started = process.error() != QProcess.ProcessError.FailedToStart
    return (
        started
        and process.exitStatus() == QProcess.ExitStatus.NormalExit
        and process.exitCode() == 0
    )
