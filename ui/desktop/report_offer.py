"""Names our reports in the Results Viewer, and offers the newest in the message bar."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from html import escape, unescape
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import Qgis
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ...core.text import tr
from ..about import GENERATOR_TAG
from ..messages import MessageSlot
from .processing_parts import processing_part

if TYPE_CHECKING:
    from qgis.gui import QgsMessageBar

_RESULTS_MODULE = "processing.core.ProcessingResults"
_MOST_BUTTONS = 3
_HEAD_BYTES = 4096


class ReportOffer:
    """``titles`` are those of our algorithms and models."""

    def __init__(self, bar: QgsMessageBar, titles: Sequence[str]) -> None:
        self._bar, self._titles = bar, titles
        self._message = MessageSlot(bar, "Report", Qgis.MessageLevel.Info)
        # Without these, reports keep QGIS's names and are not offered.
        self._added = processing_part(_RESULTS_MODULE, "resultsList.resultAdded")
        self._results = processing_part(_RESULTS_MODULE, "resultsList.getResults")
        self._watching = self._added is not None and self._results is not None
        self._new: list[tuple[str, str]] = []
        self._timer = QTimer()  # a model adds all its reports at once
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._offer)
        if self._watching:
            self._added.connect(self._notice)

    def remove(self) -> None:
        if self._watching:
            self._added.disconnect(self._notice)
        self._timer.stop()
        self._message.clear()

    def _notice(self) -> None:
        result = self._results()[-1]
        title = _title_of(result.filename)
        if title and result.name != title:
            result.name = title
            self._new.append((title, result.filename))
            self._added.emit()  # the viewer has already drawn the old name
            self._timer.start(0)

    def _offer(self) -> None:
        self._clear_notices_of_our_tasks()
        reports, self._new = self._new[-_MOST_BUTTONS:], []
        alone, buttons = len(reports) == 1, []
        for title, path in reports:
            button = QPushButton(tr("Open the report") if alone else title.split(" – ")[0])
            button.setToolTip(escape(title))
            button.clicked.connect(partial(_open, path))
            buttons.append(button)
        self._message.show(escape(reports[0][0]) if alone else "", *buttons)

    def _clear_notices_of_our_tasks(self) -> None:
        """With no notifications on the desktop, QGIS says in the bar that a long task has ended.

        That notice expires only while it is on top, so under our offers they would pile up.
        """
        for item in self._bar.items():
            is_passing = item.level() == Qgis.MessageLevel.Info and item.duration() != 0
            if is_passing and any(title in item.text() for title in self._titles):
                self._bar.popWidget(item)


def _open(path: str, checked: bool = False) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def _title_of(path: str) -> str:
    """Empty for a file that is not one of our reports."""
    try:
        with Path(path).open("rb") as file:
            head = file.read(_HEAD_BYTES).decode("utf-8", "replace")
    except (OSError, TypeError):
        return ""
    found = re.search(f"{GENERATOR_TAG}<title>(.*?)</title>", head)
    return unescape(found[1]) if found else ""
