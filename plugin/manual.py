"""The manual that ships in the zip, for offices with no internet."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextBlockFormat, QTextCursor
from qgis.PyQt.QtWidgets import QDialog, QPushButton, QTextBrowser, QVBoxLayout, QWidget

from qanat.engine.spec.text import language, tr
from qanat.plugin.engine import ROOT

_WIDTH = 900


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Manual"))
        self.resize(_WIDTH + 80, 720)
        self.pages = _Pages()
        self.pages.setOpenExternalLinks(True)
        back = QPushButton(tr("Back"))
        back.setEnabled(False)
        back.clicked.connect(self.pages.backward)
        self.pages.backwardAvailable.connect(back.setEnabled)
        layout = QVBoxLayout(self)
        layout.addWidget(self.pages)
        layout.addWidget(back, alignment=Qt.AlignmentFlag.AlignLeft)
        guide = ROOT / "docs" / language() / "README.md"
        self.pages.setSource(QUrl.fromLocalFile(str(guide if guide.is_file() else ROOT / "README.md")))


class _Pages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.sourceChanged.connect(self._turn)

    def _turn(self, page: QUrl) -> None:
        if Path(page.toLocalFile()).parent.name == "fa":
            cursor, turned = QTextCursor(self.document()), QTextBlockFormat()
            turned.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
            cursor.select(QTextCursor.SelectionType.Document)
            cursor.mergeBlockFormat(turned)

    def loadResource(self, kind: int, name: QUrl) -> Any:
        """Pictures are fitted to the page, and pages lose their <div> lines, within which Qt drops all text."""
        path = Path(self.source().resolved(name).toLocalFile())
        if path.suffix == ".md" and path.is_file():
            return re.sub(r"(?m)^</?div.*$", "", path.read_text("utf-8"))
        if path.suffix != ".png":
            return super().loadResource(kind, name)
        image = QImage(str(path))
        return image.scaledToWidth(min(image.width(), _WIDTH), Qt.TransformationMode.SmoothTransformation)
