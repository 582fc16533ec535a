"""The dialog that installs or repairs packages into the profile, once the user agrees."""

from __future__ import annotations

import sys

from qgis.PyQt.QtCore import QProcess, Qt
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

from ..core.text import tr
from .child_python import child_python, output_of, stop, succeeded
from .package_check import check_packages
from .package_folders import package_folder, use_installed_packages
from .packages import Package, required_packages, without_pip
from .pip_install import Installation, cause_of_failure

# QGIS and GDAL are built against these, so what is installed must fit them.
_KEPT = ("numpy", "scipy")


class InstallDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Install missing packages"))
        self.resize(620, 380)
        self._running: tuple[QProcess, Installation] | None = None
        self._waiting: list[Package] = []
        self._loaded = False

        self.message, self.log, self._busy = QLabel(), QPlainTextEdit(), QProgressBar()
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.log.setReadOnly(True)
        self._busy.setRange(0, 0)
        self._busy.hide()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.install_button = buttons.addButton(
            tr("Install"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.install_button.clicked.connect(self._install)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.message, self.log, self._busy, buttons):
            layout.addWidget(widget)

        self._check()
        offer = tr(
            "Fractal Terrain needs: {names}.\n\nInstall downloads them from the Python Package "
            "Index into {folder}. QGIS's own packages are not changed. To undo it, delete that "
            "folder."
        )
        if self._repairable():
            names = ", ".join(package.pip for package in self._repairable())
            self.message.setText(offer.format(names=names, folder=package_folder()))
        else:
            self._report()

    def done(self, result: int) -> None:
        if self._running is not None:
            stop(self._running[0])
            self._running[1].discard()
        super().done(result)

    def _check(self) -> None:
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            findings = check_packages(required_packages())
        finally:
            QApplication.restoreOverrideCursor()
        self._faulty = [found.package for found in findings if found.fault]
        for found in findings:
            self.log.appendPlainText(f"{found.package.pip}: {found.fault or found.version}")
        self._kept = {
            found.package.pip: found.version
            for found in findings
            if found.package.module in _KEPT and not found.fault
        }
        self.install_button.setEnabled(bool(self._repairable()))

    def _repairable(self) -> list[Package]:
        """Another NumPy would break QGIS, and nothing works without its own."""
        return [] if any(package.module == "numpy" for package in self._faulty) else self._faulty

    def _install(self) -> None:
        self.install_button.setEnabled(False)
        self._busy.show()
        self._waiting = list(self._repairable())
        self._loaded = any(package.module in sys.modules for package in self._waiting)
        self.log.clear()
        self._next()

    def _next(self) -> None:
        """One by one, so that a package which pip cannot get holds back no other."""
        if not self._waiting:
            self._busy.hide()
            self._check()
            self._report()
            return
        try:
            installation = Installation(self._waiting.pop(0), self._kept)
            process = child_python(installation.arguments(), parent=self)
        except OSError as error:
            self.log.appendPlainText(str(error))
            self._next()
            return
        self._running = process, installation
        process.readyRead.connect(lambda: self.log.appendPlainText(output_of(process).rstrip()))
        process.finished.connect(self._finish)
        process.start()
        if not process.waitForStarted():
            self._finish()

    def _finish(self) -> None:
        if self._running is None:
            return
        (process, installation), self._running = self._running, None
        try:
            if succeeded(process):
                installation.adopt()
                use_installed_packages()
        except OSError as error:
            self.log.appendPlainText(str(error))
        finally:
            installation.discard()
        self._next()

    def _report(self) -> None:
        if self._faulty:
            names = ", ".join(package.pip for package in self._faulty)
            sentences = [
                tr("These packages do not work, and could not be installed: {names}.").format(
                    names=names
                ),
                cause_of_failure(self.log.toPlainText()),
                without_pip(self._faulty),
            ]
        else:
            sentences = [tr("Every package that Fractal Terrain needs is installed.")]
        if self._loaded:
            sentences.append(tr("Restart QGIS, which still has the old version in memory."))
        self.message.setText("\n\n".join(sentences))
