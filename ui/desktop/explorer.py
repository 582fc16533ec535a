"""The terrain explorer: sliders over a live preview of a random landscape."""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any, Callable

from qgis.core import QgsMapLayerProxyModel, QgsProcessingFeedback
from qgis.gui import QgsMapLayerComboBox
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
from .previews import Preview, SimilarPreview, multifractal_preview

_SIDE, _CELL_SIZE = 256, 30.0  # cells, and metres
_RMS_DIFFERENCE, _RMS_LAG = 100.0, 1000.0  # metres
_POLL_MILLISECONDS = 30
_MULTIFRACTAL, _SIMILAR = "multifractalsurface", "similarterrain"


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
        self._pending: tuple[dict[str, Any], Future[Preview]] | None = None
        # The preview's work is held here so that its Qt objects are freed on this thread.
        self._work: Callable[[], Preview] | None = None
        self._feedback = QgsProcessingFeedback()
        self._timer = QTimer(self)
        self._timer.setInterval(_POLL_MILLISECONDS)
        self._timer.timeout.connect(self._advance)

        self.picture, self.status, self.dimension = _Picture(), QLabel(tr("Working…")), QLabel()
        self.status.setWordWrap(True)
        self.dimension.setToolTip(
            tr("By the variogram of this surface, over lags from one cell to half its side.")
        )
        self.kind = QComboBox()
        self.kind.addItem(tr("Multifractal surface"), _MULTIFRACTAL)
        self.kind.addItem(tr("Terrain like a DEM"), _SIMILAR)
        self.kind.currentIndexChanged.connect(self._change_kind)
        self.sliders: dict[str, QSlider] = {}
        self._panels = {_MULTIFRACTAL: self._multifractal_panel(), _SIMILAR: self._similar_panel()}
        seed, form = _panel()
        self.sliders["SEED"] = self._slider(form, tr("Random seed"), 1, 1, 100, 1)
        self.send_button = QPushButton(tr("Make this surface…"))
        self.send_button.clicked.connect(
            lambda: open_algorithm(self.kind.currentData(), self.settings())
        )

        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        for part in (self.kind, self.picture, self.dimension, self.status, *self._panels.values()):
            layout.addWidget(part)
        layout.addWidget(seed)
        layout.addWidget(self.send_button)
        self._change_kind()

    def settings(self) -> dict[str, Any]:
        """As parameters of the chosen algorithm, which then makes the very surface shown."""
        shared = {"COLUMNS": _SIDE, "ROWS": _SIDE, "SEED": self.sliders["SEED"].value()}
        if self.kind.currentData() == _SIMILAR:
            dem = self.dem.currentLayer()
            return {**shared, "INPUT": None if dem is None else dem.id()}
        return {
            **shared,
            **{name: self.sliders[name].value() / 100 for name in ("H", "ALPHA", "C1")},
            "ANISOTROPY": self.anisotropy.currentIndex(),
            "CELL_SIZE": _CELL_SIZE,
            "RELIEF": _RMS_DIFFERENCE,
            "RELIEF_LAG": _RMS_LAG,
        }

    def redraw(self) -> None:
        """Make the preview again, since a package that it lacked may be there now."""
        self.shown = None
        self._wake()

    def shut_down(self) -> None:
        self._timer.stop()
        self._feedback.cancel()
        self._worker.shutdown(cancel_futures=True)

    def _multifractal_panel(self) -> QWidget:
        panel, form = _panel()
        self.sliders["H"] = self._slider(form, tr("Hurst exponent, H"), 5, 70, 95, 100)
        self.sliders["ALPHA"] = self._slider(form, tr("Multifractality, α"), 50, 180, 200, 100)
        self.sliders["C1"] = self._slider(form, tr("Intermittency, C1"), 0, 12, 30, 100)
        self.anisotropy = QComboBox()
        self.anisotropy.addItems(anisotropy_titles())
        self.anisotropy.currentIndexChanged.connect(self._wake)
        form.addRow(tr("Anisotropy"), self.anisotropy)
        return panel

    def _similar_panel(self) -> QWidget:
        panel, form = _panel()
        self.dem = QgsMapLayerComboBox()
        self.dem.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
        self.dem.layerChanged.connect(self._wake)
        form.addRow(tr("Elevation"), self.dem)
        return panel

    def _change_kind(self) -> None:
        for kind, panel in self._panels.items():
            panel.setVisible(kind == self.kind.currentData())
        self._wake()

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
        settings = self.settings()
        if self._pending is not None:
            begun, future = self._pending
            if not future.done():
                if begun != settings:
                    self._feedback.cancel()  # which only the slow kind heeds
                return
            self._pending = None
            if future.exception() is None or not self._feedback.isCanceled():
                self.shown = begun
                self._show(future)
            else:
                self.shown = None
        if settings == self.shown:
            self._timer.stop()
            return
        self._feedback = QgsProcessingFeedback()
        if self.kind.currentData() == _SIMILAR:
            self.status.setText(tr("Working…"))
            self._work = SimilarPreview(settings, self._feedback)
        else:
            self._work = partial(multifractal_preview, settings)
        self._pending = settings, self._worker.submit(self._work)

    def _show(self, future: Future[Preview]) -> None:
        self.picture.image = QImage()
        self.picture.update()
        self.dimension.clear()
        try:
            preview = future.result()
        except Exception as error:
            advice = str(error) if isinstance(error, InputError) else missing_package_message(error)
            if advice is None:
                raise
            self.status.setText(advice)
            return
        rows, columns, _ = preview.pixels.shape
        self.picture.image = QImage(
            preview.pixels.tobytes(), columns, rows, QImage.Format.Format_RGBA8888
        ).copy()
        self.dimension.setText(
            tr("Measured fractal dimension: D = {dimension:.2f}").format(
                dimension=preview.dimension
            )
        )
        self.status.setText(
            tr("{count} lakes cover {percent:.1f}% of it.").format(
                count=preview.lake_count, percent=100 * preview.lake_fraction
            )
        )


def _panel() -> tuple[QWidget, QFormLayout]:
    panel = QWidget()
    form = QFormLayout(panel)
    form.setContentsMargins(0, 0, 0, 0)
    return panel, form
