"""The dialog that installs or repairs packages into the profile, once the user agrees."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.PyQt.QtCore import QProcess, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ...core.text import tr
from .check import Finding, check_packages
from .child_python import add_variables, child_python, output_of, stop, succeeded
from .pip_failure import cause_of_failure
from .pip_install import Installation
from .profile_folders import package_folder, use_installed_packages
from .proxy import proxy_variables
from .requirements import Package, refusal_advice, required_packages, without_pip
from .trial_inside import last_trial_ended_qgis, settled_inside, try_inside

# QGIS and GDAL are built against these, so what is installed must fit them.
_KEPT = ("numpy", "scipy")


class InstallDialog(QDialog):
    """``checked`` is emitted when ``findings`` has been renewed."""

    checked = pyqtSignal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Install missing packages"))
        self.resize(620, 380)
        self._running: tuple[QProcess, Installation] | None = None
        self._waiting: list[Package] = []
        self._causes: dict[Package, str] = {}
        self._printed = ""
        self._loaded = False
        self.findings: list[Finding] = []

        self.message, self.log, self._busy = QLabel(), QPlainTextEdit(), QProgressBar()
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.log.setReadOnly(True)
        self._busy.setRange(0, 0)
        self._busy.hide()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.install_button = buttons.addButton(
            tr("Install"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.install_button.clicked.connect(self._install)
        self.trial_button = buttons.addButton(
            tr("Try inside QGIS"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.trial_button.setAutoDefault(False)  # A stray Enter must not risk unsaved work.
        self.trial_button.clicked.connect(self._try_inside)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.message, self.log, self._busy, buttons):
            layout.addWidget(widget)

        self._check()
        self._show_findings()
        offer = tr(
            "Fractal Terrain needs: {names}.\n\nInstall downloads them from the Python Package "
            "Index into {folder}. QGIS's own packages are not changed. To undo it, delete that "
            "folder."
        )
        if self._repairable():
            names = ", ".join(package.pip for package in self._repairable())
            sentences = [offer.format(names=names, folder=package_folder()), *self._on_refusal()]
            self.message.setText("\n\n".join(sentences))
        else:
            self._report()

    def done(self, result: int) -> None:
        if self._running is not None:
            stop(self._running[0])
            self._running[1].discard()
        super().done(result)

    def _check(self) -> None:
        with _waiting_cursor():
            self.findings = settled_inside(check_packages(required_packages()))
        # Another copy of what macOS has refused would be refused too.
        self._refused = [found.package for found in self.findings if found.refused]
        self._faulty = [f.package for f in self.findings if f.fault and not f.refused]
        self._kept = {
            found.package.pip: found.version
            for found in self.findings
            if found.package.module in _KEPT and found.version and found.package not in self._faulty
        }
        self.checked.emit()

    def _show_findings(self) -> None:
        for found in self.findings:
            self.log.appendPlainText(f"{found.package.pip}: {found.fault or found.version}")
        self.install_button.setEnabled(bool(self._repairable()))
        self.trial_button.setVisible(bool(self._refused))

    def _repairable(self) -> list[Package]:
        """Another NumPy would break QGIS, and nothing works without its own."""
        return [] if any(package.module == "numpy" for package in self._faulty) else self._faulty

    def _install(self) -> None:
        self.install_button.setEnabled(False)
        self.trial_button.hide()
        self._busy.show()
        self._waiting = list(self._repairable())
        self._causes.clear()
        self.log.clear()
        self._next()

    def _next(self) -> None:
        """One by one, so that a package which pip cannot get holds back no other."""
        if not self._waiting:
            self._busy.hide()
            self._show_findings()
            self._report()
            return
        try:
            installation = Installation(self._waiting.pop(0), self._kept)
            process = child_python(installation.arguments(), parent=self)
        except OSError as error:
            self.log.appendPlainText(str(error))
            self._next()
            return
        add_variables(process, proxy_variables())
        self._running, self._printed = (process, installation), ""
        process.readyRead.connect(lambda: self._show_output(process))
        process.finished.connect(self._finish)
        process.start()
        if not process.waitForStarted():
            self.log.appendPlainText(process.errorString())
            self._finish()

    def _show_output(self, process: QProcess) -> None:
        text = output_of(process)
        self._printed += text
        self.log.appendPlainText(text.rstrip())

    def _finish(self) -> None:
        if self._running is None:
            return
        (process, installation), self._running = self._running, None
        try:
            if succeeded(process):
                self._adopt(installation)
            else:
                log = f"{self._printed}\n{installation.full_log()}"
                self._causes[installation.package] = cause_of_failure(log)
        except OSError as error:
            self.log.appendPlainText(str(error))
        finally:
            installation.discard()
        self._next()

    def _adopt(self, installation: Installation) -> None:
        if installation.package.module in sys.modules:
            self._loaded = True
        installation.adopt()
        use_installed_packages()
        self._check()
        # Some failed only for want of this one, as scikit-image does without SciPy.
        self._waiting = [package for package in self._waiting if package in self._faulty]

    def _try_inside(self) -> None:
        with _waiting_cursor():
            fault = try_inside(self._refused)
        self.log.clear()
        if fault:
            self.log.appendPlainText(fault)
            self.trial_button.hide()
            failure = tr("The trial inside QGIS failed. The log below says why.")
            self.message.setText(f"{failure}\n\n{refusal_advice(self._refused)}")
        else:
            self._check()
            self._show_findings()
            self._report()

    def _report(self) -> None:
        sentences = []
        if self._faulty:
            names = ", ".join(package.pip for package in self._faulty)
            failure = tr("These packages do not work, and could not be installed: {names}.")
            causes = (self._causes.get(p, tr("The log below says why.")) for p in self._faulty)
            sentences = [
                failure.format(names=names),
                *dict.fromkeys(causes),
                without_pip(self._faulty),
            ]
        elif not self._refused:
            sentences = [tr("Every package that Fractal Terrain needs is installed.")]
        if self._loaded:
            sentences.append(tr("Restart QGIS, which still has the old version in memory."))
        self.message.setText("\n\n".join([*sentences, *self._on_refusal()]))

    def _on_refusal(self) -> list[str]:
        if not self._refused:
            return []
        if last_trial_ended_qgis():
            trial = tr(
                "QGIS closed during the last trial inside it, and would probably do so again."
            )
        else:
            trial = tr(
                "QGIS itself may be allowed to load it. Try inside QGIS finds out, but macOS may "
                "then close QGIS without warning. Save your work first."
            )
        return [refusal_advice(self._refused), trial]


@contextmanager
def _waiting_cursor() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()
