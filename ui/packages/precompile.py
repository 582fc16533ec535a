"""Compiles the kernels of the menu's tools ahead of their first run, in a child process."""

from __future__ import annotations

import os
import re
import tempfile

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsSettings, QgsTask

from ...core.errors import Cancelled
from ...core.runtime.progress import Progress
from ...core.text import tr
from ..about import version
from .check import has_passed, record_pass
from .child_python import add_variables, child_python, output_of, run_to_end, succeeded

DONE = "Fractal Terrain has done:"

_SETTING = "fractal_terrain/precompile"
_SHARE_DONE = re.compile(rf"^{DONE} ([\d.]+)\r?\n", re.MULTILINE)
# Compiled code names its package, so the child must import the plugin by the name that it has here.
_PACKAGE = __name__.split(".")[0]
_PROGRAM = """import importlib, sys
sys.path[:] = filter(None, sys.path)
importlib.import_module(sys.argv[1] + '.provider.warm_up').main(sys.argv[2])
"""


def precompile(progress: Progress) -> str:
    """Returns what went wrong, or nothing. The kernels that were compiled by then are kept."""
    with tempfile.TemporaryDirectory(prefix="fractal-terrain-") as folder:
        process, printed = child_python(["-c", _PROGRAM, _PACKAGE, folder]), ""
        # It has a profile of its own, so that the user's settings are neither read nor changed.
        variables = dict.fromkeys(("QGIS_CUSTOM_CONFIG_PATH", "TMPDIR", "TEMP", "TMP"), folder)
        add_variables(process, {**variables, "FRACTAL_TERRAIN_THREADS": "1"})

        def poll() -> None:
            nonlocal printed
            printed += output_of(process)
            progress.update(max(map(float, _SHARE_DONE.findall(printed)), default=0))

        run_to_end(process, poll)
        poll()
    if succeeded(process):
        return ""
    return _SHARE_DONE.sub("", printed).strip()[-1000:] or str(process.errorString())


class Precompiler:
    """Does it in a task, once for each version of the plugin, of QGIS and of the packages."""

    def __init__(self) -> None:
        self.task: _Task | None = None

    @staticmethod
    def is_on() -> bool:
        by_default = os.environ.get("FRACTAL_TERRAIN_PRECOMPILE") != "0"
        return bool(QgsSettings().value(_SETTING, by_default, bool))

    def switch(self, on: bool) -> None:
        QgsSettings().setValue(_SETTING, on)
        if on:
            self.start_if_due()
        else:
            self.stop()

    def start_if_due(self) -> None:
        is_running = self.task is not None and not self.task.has_ended
        if self.is_on() and not is_running and has_passed("imports") and not has_passed(_check()):
            self.task = _Task()
            QgsApplication.taskManager().addTask(self.task)

    def stop(self) -> None:
        if self.task is not None and not self.task.has_ended:
            self.task.cancel()
            self.task.waitForFinished()
        self.task = None


class _Task(QgsTask):
    def __init__(self) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        super().__init__(tr("Fractal Terrain: compiling, to make first runs fast"), flags)
        self.has_ended, self._fault = False, ""

    def run(self) -> bool:
        try:
            self._fault = precompile(
                Progress(lambda done: self.setProgress(100 * done), self.isCanceled)
            )
        except Cancelled:
            return False
        except OSError as error:
            self._fault = str(error)
        return True

    def finished(self, has_run: bool) -> None:
        """One that was cancelled goes on at the next start. One that failed would fail again."""
        self.has_ended = True
        if has_run:
            record_pass(_check())
        if self._fault:
            text = f"{precompile_failure()} {self._fault}"
            QgsMessageLog.logMessage(text, "Fractal Terrain", Qgis.MessageLevel.Warning, False)


def precompile_failure() -> str:
    return tr("Compiling ahead failed, so each tool will compile when it is first run:")


def _check() -> str:
    return f"precompiled_{version()}"
