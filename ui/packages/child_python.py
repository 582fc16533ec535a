"""Runs QGIS's Python as a child process, where a crash cannot take QGIS with it."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import QObject, QProcess, QProcessEnvironment


def python_program() -> str:
    """QGIS's interpreter. On Windows and macOS, ``sys.executable`` is QGIS itself."""
    own, prefix = Path(sys.executable or "qgis"), Path(sys.prefix)
    versioned = f"python{sys.version_info.major}.{sys.version_info.minor}"
    # The official macOS build has a script beside QGIS that tells its Python where its home is.
    wrappers = [own.with_name("python")] if sys.platform == "darwin" else []
    places = (
        own,
        prefix / "python.exe",
        prefix / "bin" / versioned,
        *wrappers,
        own.with_name(versioned),
        prefix / "bin" / "python3",
    )
    return next(
        (str(p) for p in places if p.name.lower().startswith("python") and p.is_file()), "python3"
    )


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


def add_variables(process: QProcess, variables: dict[str, str]) -> None:
    environment = process.processEnvironment()
    for name, value in variables.items():
        environment.insert(name, value)
    process.setProcessEnvironment(environment)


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


def run_to_end(process: QProcess, poll: Callable[[], None] = lambda: None) -> None:
    """Start it and wait. It is killed if ``poll`` raises."""
    process.start()
    process.waitForStarted()
    try:
        while process.processId() and not process.waitForFinished(100):
            poll()
    finally:
        stop(process)


def stop(process: QProcess) -> None:
    """Without the signal that it has finished."""
    if process.processId():
        process.blockSignals(True)
        process.kill()
        process.waitForFinished()
