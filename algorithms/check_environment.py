from __future__ import annotations

import platform
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsProcessingOutputBoolean

from ..core.text import tr
from ..ui import about
from ..ui.child_python import child_python, output_of, succeeded
from ..ui.packages import PACKAGES
from .framework.base import Algorithm, Description
from .framework.parameters import Interface

if TYPE_CHECKING:
    from .framework.job import Job

_ANSWER = "answer:"

# Each starts QGIS first, because some systems crash on importing Numba only after that.
_START = "import qgis.core; application = qgis.core.QgsApplication([], False)"
_VERSIONS = f"""
import importlib, sys
for name in sys.argv[1:]:
    try:
        print('{_ANSWER}', name, importlib.import_module(name).__version__, flush=True)
    except Exception as error:
        print(name, repr(error), flush=True)
"""
_KERNEL = f"""
import core, os
print('{_ANSWER}', *core.accumulate([[5, 5, 0]])[0], flush=True)
os._exit(0)  # QGIS's own shutdown is not what is being checked
"""


class CheckEnvironment(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="checkenvironment",
            group="test",
            title=tr("Check the environment"),
            tags=tr("install, packages, dependencies, Numba, versions, diagnose"),
            help=(
                tr("Checks that the Python packages which this plugin needs are there and work."),
                tr(
                    "It lists their versions and runs a compiled kernel, in a separate process, "
                    "so that a broken package cannot crash QGIS. Include its log when you report "
                    "a problem."
                ),
            ),
            papers=(),
        )

    def interface(self) -> Interface:
        return [QgsProcessingOutputBoolean("OK", tr("Everything works"))]

    def execute(self, job: Job) -> None:
        from .layers.gdal_errors import GDAL_VERSION

        job.log(f"Fractal Terrain {about.version()}, QGIS {Qgis.QGIS_VERSION}, GDAL {GDAL_VERSION}")
        job.log(f"Python {platform.python_version()}, {platform.platform()}")
        answers, printed, _ = _ask(job, _VERSIONS, *(package.module for package in PACKAGES))
        versions = {answer[0]: answer[1] for answer in answers}
        for package in PACKAGES:
            job.log(f"{package.pip}: {versions.get(package.module, '—')}")
        lacking = [
            package for package in PACKAGES if package.required and package.module not in versions
        ]
        for package in lacking:
            causes = [
                line.partition(" ")[2]
                for line in printed.splitlines()
                if line.startswith(f"{package.module} ")
            ]
            job.warn(package.advice(causes[0] if causes else printed.strip()[-300:]))

        works = False
        if "numba" in versions:
            answers, printed, ended_well = _ask(job, _KERNEL)
            works = ended_well and answers == [["1", "2", "3"]]
            if works:
                job.log(tr("A compiled kernel ran and gave the right answer."))
            else:
                job.warn(tr("A compiled kernel failed, or crashed its process:"), printed.strip())
        job.results["OK"] = works and not lacking


def _ask(job: Job, code: str, *arguments: str) -> tuple[list[list[str]], str, bool]:
    """The words of each answer that ``code`` prints, all that it prints, and whether it ends well."""
    progress = job.step()
    process = child_python(["-c", _START + code, *arguments], [str(about.ROOT)])
    process.start()
    process.waitForStarted()
    try:
        while process.processId() and not process.waitForFinished(100):
            progress.check()
    finally:
        if process.processId():
            process.kill()
            process.waitForFinished()
    printed = output_of(process) or process.errorString()
    answers = [line.split()[1:] for line in printed.splitlines() if line.startswith(_ANSWER)]
    return answers, printed, succeeded(process)
