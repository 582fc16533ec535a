"""The dialog that installs missing packages into the profile, once the user agrees."""

from __future__ import annotations

import importlib.util
import shutil
import tempfile
from pathlib import Path

from qgis.PyQt.QtCore import QProcess, Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..core.text import tr
from .child_python import child_python, output_of, succeeded
from .packages import missing_packages, package_folder, use_installed_packages

# QGIS and GDAL are built against these, so what is installed must fit them.
_KEPT = ("numpy", "scipy")


class InstallDialog(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Install missing packages"))
        self.resize(620, 380)
        self._names = [package.pip for package in missing_packages()]
        self._process: QProcess | None = None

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
        self.install_button.setEnabled(bool(self._names))
        self.install_button.clicked.connect(self._install)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.message, self.log, self._busy, buttons):
            layout.addWidget(widget)

        offer = tr(
            "Fractal Terrain needs: {names}.\n\nInstall downloads them from the Python Package "
            "Index into {folder}. QGIS's own packages are not changed. To undo it, delete that "
            "folder."
        )
        self.message.setText(
            offer.format(names=", ".join(self._names), folder=package_folder())
            if self._names
            else tr("Every package that Fractal Terrain needs is installed.")
        )

    def done(self, result: int) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.waitForFinished()
        super().done(result)

    def _install(self) -> None:
        try:
            package_folder().parent.mkdir(parents=True, exist_ok=True)
            self._staging = Path(tempfile.mkdtemp(prefix=".partial-", dir=package_folder().parent))
            (self._staging / "kept.txt").write_text(_constraints(), encoding="utf-8")
        except OSError as error:
            self._report_failure(error)
            return
        options = ["--only-binary", ":all:", "--no-input", "--disable-pip-version-check"]
        places = [
            "--target",
            str(self._staging / "packages"),
            "--constraint",
            str(self._staging / "kept.txt"),
        ]
        process = self._process = child_python(
            ["-m", "pip", "install", *options, *places, *self._names], parent=self
        )
        process.readyRead.connect(lambda: self.log.appendPlainText(output_of(process).rstrip()))
        process.finished.connect(self._finish)
        self.install_button.setEnabled(False)
        self._busy.show()
        process.start()
        if not process.waitForStarted():
            self._finish()

    def _finish(self) -> None:
        process, self._process = self._process, None
        self._busy.hide()
        try:
            if process is not None and succeeded(process):
                _adopt(self._staging / "packages")
                use_installed_packages()
            if missing_packages():
                self._report_failure("")
            else:
                self.message.setText(tr("Every package that Fractal Terrain needs is installed."))
        except OSError as error:
            self._report_failure(error)
        finally:
            shutil.rmtree(self._staging, ignore_errors=True)

    def _report_failure(self, cause: object) -> None:
        self.log.appendPlainText(str(cause))
        self.install_button.setEnabled(True)
        self.message.setText(
            tr(
                "The packages could not be installed; the log below says why. It needs a network "
                "connection and pip. On Debian or Ubuntu, you can instead run: sudo apt install "
                "{debian}"
            ).format(debian=" ".join(package.debian for package in missing_packages()))
        )


def _constraints() -> str:
    present = (name for name in _KEPT if importlib.util.find_spec(name))
    return "".join(
        f"{name}=={importlib.import_module(name).__version__.partition('+')[0]}\n"
        for name in present
    )


def _adopt(staged: Path) -> None:
    """Move in what QGIS lacks. pip's --target fetches its own copy of everything else too."""
    folder = package_folder()
    folder.mkdir(exist_ok=True)
    present = {
        e.name
        for e in staged.iterdir()
        if e.name.isidentifier() and importlib.util.find_spec(e.name)
    }
    for entry in staged.iterdir():
        owner = entry.name.replace("-", ".").partition(".")[0]
        if owner not in present and not (folder / entry.name).exists():
            entry.rename(folder / entry.name)
