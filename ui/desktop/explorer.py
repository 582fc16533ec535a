"""The terrain explorer: sliders over a live preview of a random landscape."""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from typing import TYPE_CHECKING, Any, Callable

from qgis.PyQt.QtCore import QSize, Qt, QTimer
from qgis.PyQt.QtGui import QImage, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDockWidget,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QSlider,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import InputError
from ...core.text import tr
from ..packages.requirements import missing_package_message
from ..presets import anisotropy_titles

if TYPE_CHECKING:
    import numpy as np

_SIDE, _CELL_SIZE = 256, 30.0  # cells, and metres
_RMS_DIFFERENCE, _RMS_LAG = 100.0, 1000.0  # metres
_POLL_MILLISECONDS = 30


def preview(settings: dict[str, Any]) -> tuple[np.ndarray, int, float]:
    """The picture, lake count and lake fraction of what ``multifractalsurface`` would make."""
    from ... import core
    from ...core.surfaces.anisotropy import ANISOTROPY_PRESETS
    from ..shading import hillshade

    surface = core.multifractal_generator(
        (settings["ROWS"], settings["COLUMNS"]),
        settings["H"],
        alpha=settings["ALPHA"],
        c1=settings["C1"],
        grid=core.Grid(settings["CELL_SIZE"], settings["CELL_SIZE"]),
        relief=settings["RELIEF"],
        lag=settings["RELIEF_LAG"],
        anisotropy=list(ANISOTROPY_PRESETS.values())[settings["ANISOTROPY"]],
    )(settings["SEED"])
    lakes = core.flood_lakes(surface)
    return (
        hillshade(surface, lakes.ids > 0),
        lakes.count,
        float(lakes.cells.sum() / surface.size),
    )


class _Picture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.image = QImage()
        self.setMinimumSize(240, 240)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(340, 340)

    def paintEvent(self, event: QPaintEvent) -> None:
        side = min(self.width(), self.height())
        square = self.rect()
        square.setSize(QSize(side, side))
        square.moveCenter(self.rect().center())
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(square, self.image)
        painter.end()


class Explorer(QDockWidget):
    """``open_algorithm(id, parameters)`` is called when the user sends the settings on."""

    def __init__(
        self, open_algorithm: Callable[[str, dict[str, Any]], None], parent: QWidget | None = None
    ) -> None:
        super().__init__(tr("Terrain explorer"), parent)
        self.setObjectName("FractalTerrainExplorer")
        self.shown: dict[str, Any] | None = None
        self._worker = ThreadPoolExecutor(1)
        self._pending: tuple[dict[str, Any], Future[Any]] | None = None
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MILLISECONDS)
        self._timer.timeout.connect(self._advance)

        self.picture, self.status, form = _Picture(), QLabel(tr("Working…")), QFormLayout()
        self.status.setWordWrap(True)
        self.sliders = {
            "H": self._slider(form, tr("Hurst exponent, H"), 5, 70, 95, 100),
            "ALPHA": self._slider(form, tr("Multifractality, α"), 50, 180, 200, 100),
            "C1": self._slider(form, tr("Intermittency, C1"), 0, 12, 30, 100),
            "SEED": self._slider(form, tr("Random seed"), 1, 1, 100, 1),
        }
        self.anisotropy = QComboBox()
        self.anisotropy.addItems(anisotropy_titles())
        self.anisotropy.currentIndexChanged.connect(self._wake)
        form.addRow(tr("Anisotropy"), self.anisotropy)
        self.send_button = QPushButton(tr("Make this surface…"))
        self.send_button.clicked.connect(
            lambda: open_algorithm("multifractalsurface", self.settings())
        )

        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.addWidget(self.picture)
        layout.addWidget(self.status)
        layout.addLayout(form)
        layout.addWidget(self.send_button)
        self._wake()

    def settings(self) -> dict[str, Any]:
        """As parameters of ``multifractalsurface``, which then makes the very surface shown."""
        chosen = {name: slider.value() / 100 for name, slider in self.sliders.items()}
        fixed = {
            "COLUMNS": _SIDE,
            "ROWS": _SIDE,
            "CELL_SIZE": _CELL_SIZE,
            "RELIEF": _RMS_DIFFERENCE,
            "RELIEF_LAG": _RMS_LAG,
        }
        return {
            **chosen,
            "SEED": self.sliders["SEED"].value(),
            "ANISOTROPY": self.anisotropy.currentIndex(),
            **fixed,
        }

    def redraw(self) -> None:
        """Make the preview again, since a package that it lacked may be there now."""
        self.shown = None
        self._wake()

    def shut_down(self) -> None:
        self._timer.stop()
        self._worker.shutdown(cancel_futures=True)

    def _slider(
        self, form: QFormLayout, label: str, least: int, start: int, most: int, unit: int
    ) -> QSlider:
        """A slider has whole positions, and ``unit`` of them make a value of 1."""
        slider, value = QSlider(Qt.Orientation.Horizontal), QLabel()
        value.setMinimumWidth(value.fontMetrics().horizontalAdvance("0.000"))
        slider.valueChanged.connect(lambda position: value.setText(f"{position / unit:g}"))
        slider.valueChanged.connect(self._wake)
        slider.setRange(least, most)
        slider.setValue(start)
        row = QHBoxLayout()
        row.addWidget(slider)
        row.addWidget(value)
        form.addRow(label, row)
        return slider

    def _wake(self) -> None:
        self._timer.start()

    def _advance(self) -> None:
        """One preview is made at a time, and always of the newest settings."""
        if self._pending is not None:
            settings, future = self._pending
            if not future.done():
                return
            self._pending, self.shown = None, settings
            self._show(future)
        if self.settings() == self.shown:
            self._timer.stop()
        else:
            self._pending = self.settings(), self._worker.submit(preview, self.settings())

    def _show(self, future: Future[Any]) -> None:
        try:
            pixels, count, fraction = future.result()
        except Exception as error:
            advice = str(error) if isinstance(error, InputError) else missing_package_message(error)
            if advice is None:
                raise
            self.status.setText(advice)
            return
        rows, columns, _ = pixels.shape
        self.picture.image = QImage(
            pixels.tobytes(), columns, rows, QImage.Format.Format_RGBA8888
        ).copy()
        self.picture.update()
        self.status.setText(
            tr("{count} lakes cover {percent:.0f}% of it.").format(
                count=count, percent=100 * fraction
            )
        )
