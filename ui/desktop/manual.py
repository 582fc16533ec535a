"""The manual, read offline from the plugin's own ``docs`` folder."""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QImage, QKeySequence, QTextCursor, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QTextBrowser, QToolBar, QVBoxLayout, QWidget

from ...core.text import tr
from ..about import ROOT

# A Help button hands its address to the desktop, which would show Markdown as source text.
_SCHEME = "fractalterrain"
_PICTURE_WIDTH = 820
_handlers: list[Manual] = []


def address_of(page: str, anchor: str = "") -> QUrl:
    """``page`` is within ``docs``. In the desktop, the address opens the viewer."""
    address = QUrl.fromLocalFile(str((ROOT / "docs" / page).resolve()))
    if anchor:
        address.setFragment(anchor)
    if _handlers:
        address.setScheme(_SCHEME)
    return address


def anchor_of(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).strip().replace(" ", "-")


class Manual(QObject):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.window: _Window | None = None
        QDesktopServices.setUrlHandler(_SCHEME, self.open)
        _handlers.append(self)

    def remove(self) -> None:
        _handlers.remove(self)
        QDesktopServices.unsetUrlHandler(_SCHEME)
        if self.window is not None:
            self.window.close()
            self.window.deleteLater()
        self.deleteLater()

    @pyqtSlot(QUrl)
    def open(self, address: QUrl) -> None:
        self.window = self.window or _Window(self.parent())
        file = QUrl(address)
        file.setScheme("file")
        self.window.show()
        self.window.pages.setSource(file)
        self.window.raise_()
        self.window.activateWindow()


class _Pages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenExternalLinks(True)
        self.document().setDocumentMargin(20)
        self.sourceChanged.connect(self._finish)

    def loadResource(self, kind: int, address: QUrl) -> object:
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, address)
        picture = QImage(self.source().resolved(address).toLocalFile())
        if picture.width() <= _PICTURE_WIDTH:
            return picture
        return picture.scaledToWidth(_PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation)

    def _finish(self, address: QUrl) -> None:
        """Qt gives the headings of Markdown neither room nor anchors."""
        block, wanted = self.document().begin(), None
        editing = QTextCursor(block)
        editing.beginEditBlock()  # or the page is laid out again for each heading
        while block.isValid():
            if (style := block.blockFormat()).headingLevel():
                style.setTopMargin(20)
                style.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(style)
                if wanted is None and anchor_of(block.text()) == address.fragment():
                    wanted = block
            block = block.next()
        editing.endEditBlock()
        if wanted is not None:
            layout = self.document().documentLayout()
            layout.documentSize()  # finishes the layout, and so gives the bar its range
            self.verticalScrollBar().setValue(int(layout.blockBoundingRect(wanted).top()) - 10)


class _Window(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Fractal Terrain – {tr('Manual')}")
        self.resize(_PICTURE_WIDTH + 100, 760)
        self.pages, bar = _Pages(), QToolBar()
        back = bar.addAction(tr("Back"), self.pages.backward)
        back.setShortcut(QKeySequence(QKeySequence.StandardKey.Back))
        back.setEnabled(False)
        self.pages.backwardAvailable.connect(back.setEnabled)
        contents = QUrl.fromLocalFile(str(ROOT / "README.md"))
        contents.setFragment("manual")
        bar.addAction(tr("Contents"), lambda: self.pages.setSource(contents))
        layout = QVBoxLayout(self)
        layout.addWidget(bar)
        layout.addWidget(self.pages)
