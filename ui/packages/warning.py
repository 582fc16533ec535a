"""The warning in the message bar that packages are missing, for as long as that is true."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Callable

from qgis.core import Qgis
from qgis.PyQt.QtWidgets import QPushButton

from ...core.text import tr
from ..messages import MessageSlot
from .check import Finding, findings_of, has_passed, import_trial, record_pass
from .child_python import stop
from .requirements import missing_packages, required_packages

if TYPE_CHECKING:
    from qgis.gui import QgsMessageBar


class PackageWarning:
    """It checks in the background, and only after QGIS or a package has changed.

    ``when_sound`` is called whenever the packages are known to work.
    """

    def __init__(
        self,
        bar: QgsMessageBar,
        show_installer: Callable[[], object],
        when_sound: Callable[[], object] = lambda: None,
    ) -> None:
        self._show_installer, self._when_sound = show_installer, when_sound
        self._message = MessageSlot(bar, "Packages", Qgis.MessageLevel.Warning)
        self._essential = [package for package in required_packages() if package.essential]
        self.trial = import_trial(self._essential)
        if missing := [package.pip for package in missing_packages() if package.essential]:
            self._warn_of_faults(missing)
        elif not has_passed("imports"):
            self.trial.finished.connect(self._judge_trial)
            self.trial.start()
        else:
            when_sound()

    def update(self, findings: Sequence[Finding]) -> None:
        """These findings replace all earlier ones."""
        self.remove()
        faults = [found for found in findings if found.fault and found.package.essential]
        if broken := [found.package.pip for found in faults if not found.refused]:
            self._warn_of_faults(broken)
        elif faults and not has_passed("inside"):
            names = ", ".join(found.package.pip for found in faults)
            text = tr("macOS does not let this QGIS's Python load {names}.").format(names=names)
            self._warn(text, tr("What to do"))
        else:
            record_pass("imports")
            self._when_sound()

    def remove(self) -> None:
        stop(self.trial)
        self._message.clear()

    def _judge_trial(self) -> None:
        self.update(findings_of(self.trial, self._essential))

    def _warn_of_faults(self, names: Sequence[str]) -> None:
        text = tr("Some packages are missing or do not work: {names}.")
        self._warn(text.format(names=", ".join(names)), tr("Install missing packages"))

    def _warn(self, text: str, action: str) -> None:
        button = QPushButton(f"{action}…")
        button.clicked.connect(lambda: self._show_installer())
        self._message.show(text, button)
