"""The manual that comes with the plugin, in a window of its own."""

from __future__ import annotations

import re
from collections.abc import Iterator

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QImageReader, QResizeEvent, QTextBlock, QTextCharFormat, QTextCursor
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..i18n import tr
from ..paths import DOCS, ROOT


class _Browser(QTextBrowser):
    """Qt's Markdown gives headings no anchors, and shows pictures at their full size."""

    def __init__(self) -> None:
        super().__init__()
        self._address = QUrl()
        self.sourceChanged.connect(self._finish_page)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def _finish_page(self, address: QUrl) -> None:
        self._address = QUrl(address)  # `source` still gives the page before
        self._fit_pictures()
        for block in self._blocks():
            if block.blockFormat().headingLevel():
                anchor = QTextCharFormat()
                anchor.setAnchor(True)
                anchor.setAnchorNames(
                    [re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")]
                )
                self._character(block.position()).mergeCharFormat(anchor)
        if address.hasFragment():
            self.scrollToAnchor(address.fragment())

    def _blocks(self) -> Iterator[QTextBlock]:
        return map(self.document().findBlockByNumber, range(self.document().blockCount()))

    def _character(self, position: int) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(position)
        cursor.setPosition(position + 1, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _fit_pictures(self) -> None:
        # From the outer width, which does not change when a scroll bar comes or goes.
        room = self.width() - 48
        for block in self._blocks():
            for mark in re.finditer("\ufffc", block.text()):
                cursor = self._character(block.position() + mark.start())
                picture = cursor.charFormat().toImageFormat()
                file = self._address.resolved(QUrl(picture.name())).toLocalFile()
                if (width := QImageReader(file).size().width()) > 0:
                    picture.setWidth(min(width, room))
                    cursor.setCharFormat(picture)


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Rigid Pipe Designer"))
        self.resize(900, 700)
        self.browser, buttons = (
            _Browser(),
            QDialogButtonBox(QDialogButtonBox.StandardButton.Close),
        )
        self.browser.setOpenExternalLinks(True)
        self.browser.setSource(QUrl.fromLocalFile(str(DOCS / "tutorial.md")))
        self.back_button = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ActionRole)
        self.back_button.setEnabled(False)
        self.back_button.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(self.back_button.setEnabled)
        contents = buttons.addButton(tr("Contents"), QDialogButtonBox.ButtonRole.ActionRole)
        contents.clicked.connect(
            lambda: self.browser.setSource(QUrl.fromLocalFile(str(ROOT / "README.md")))
        )
        buttons.rejected.connect(self.close)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
