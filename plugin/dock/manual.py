"""The manual that comes with the plugin, in a window of its own."""

from __future__ import annotations

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..i18n import tr
from ..paths import DOCS, ROOT


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Rigid Pipe Designer"))
        self.resize(900, 700)
        self.browser, buttons = (
            QTextBrowser(),
            QDialogButtonBox(QDialogButtonBox.StandardButton.Close),
        )
        self.browser.setOpenExternalLinks(True)
        self.browser.setSource(QUrl.fromLocalFile(str(DOCS / "tutorial.md")))
        contents = buttons.addButton(tr("Contents"), QDialogButtonBox.ButtonRole.ActionRole)
        contents.clicked.connect(
            lambda: self.browser.setSource(QUrl.fromLocalFile(str(ROOT / "README.md")))
        )
        buttons.rejected.connect(self.close)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
