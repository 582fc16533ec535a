from __future__ import annotations

import platform
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsProcessingOutputBoolean

from ..core.text import tr
from ..ui import about
from ..ui.packages.check import check_packages, has_passed, kernel_fault, restart_needed
from ..ui.packages.precompile import precompile, precompile_failure
from ..ui.packages.requirements import GDAL_BINDINGS, PACKAGES, is_refusal
from ..ui.packages.trial_inside import kernel_fault_here, settled_inside
from .framework import parameters as p
from .framework.base import Algorithm, Description

if TYPE_CHECKING:
    from .framework.job import Job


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

    def interface(self) -> p.Interface:
        compiling = p.flag(
            "PRECOMPILE",
            tr("Compile the main tools now"),
            tr("It takes a few minutes, and spares their first runs. For servers and containers."),
            False,
        )
        return [p.optional(compiling), QgsProcessingOutputBoolean("OK", tr("Everything works"))]

    def execute(self, job: Job) -> None:
        from .layers.gdal_errors import GDAL_VERSION

        job.log(f"Fractal Terrain {about.version()}, QGIS {Qgis.QGIS_VERSION}, GDAL {GDAL_VERSION}")
        job.log(f"Python {platform.python_version()}, {platform.platform()}")
        *findings, gdal = settled_inside(
            check_packages((*PACKAGES, GDAL_BINDINGS), job.step().check)
        )
        for found in findings:
            job.log(f"{found.package.pip}: {found.version or '—'}")
        faulty = {f.package.module: f for f in findings if f.fault and f.package.required}
        job.warn(*(found.package.advice(found.fault) for found in faulty.values()))
        if "skimage" in faulty:
            job.warn(tr("Only the medial axis needs scikit-image. All else works without it."))
        if gdal.fault:
            message = tr(
                "QGIS's GDAL does not work from Python ({cause}). Remove any NumPy that pip has "
                "put in front of QGIS's own, or install QGIS again."
            )
            job.warn(message.format(cause=gdal.fault))
        outdated = restart_needed([found for found in findings if found.package.required])
        if outdated:
            job.warn(tr("Restart QGIS, which still has the old version in memory."))

        kernel_works = "numba" not in faulty and _try_kernel(job)
        works = kernel_works and not (faulty or gdal.fault or outdated)
        job.results["OK"] = works and (not job.flag("PRECOMPILE") or _precompile(job))


def _precompile(job: Job) -> bool:
    if fault := precompile(job.step(1)):
        job.warn(precompile_failure(), fault)
    else:
        job.log(tr("The main tools are compiled."))
    return not fault


def _try_kernel(job: Job) -> bool:
    fault = kernel_fault(job.step().check)
    if is_refusal(fault) and has_passed("inside"):
        fault = kernel_fault_here()
    if fault:
        job.warn(tr("A compiled kernel failed, or crashed its process:"), fault)
    else:
        job.log(tr("A compiled kernel ran and gave the right answer."))
    return not fault
