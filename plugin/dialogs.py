"""Processing's own dialogs: opening them filled in, and turning them to suit Persian."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QComboBox,
    QGroupBox,
    QLabel,
    QLineEdit,
    QProgressBar,
    QTabWidget,
    QWidget,
)

from qanat.engine.spec.text import mark, right_to_left, tr
from qanat.plugin.language import directed, direction
from qanat.plugin.studies import study_parameters

# QGIS's own words in a dialog. They stay English when only Qanat is set to Persian.
_QGIS_WORDS = (
    mark("Parameters"),
    mark("Log"),
    mark("Run"),
    mark("Close"),
    mark("Cancel"),
    mark("Advanced"),
    mark("Advanced Parameters"),
    mark("Run as Batch Process…"),
    mark("Selected features only"),
    mark("Open output file after running algorithm"),
    mark("Not set"),
    mark("[Create temporary layer]"),
    mark("[Save to temporary folder]"),
)
_open: set[QWidget] = set()  # a dialog that Python has collected stays on the screen, with dead buttons


def open_dialog(algorithm_id: str, parameters: Mapping[str, Any] | None = None) -> Any:
    from processing import createAlgorithmDialog

    dialog = createAlgorithmDialog(algorithm_id, dict(parameters or {}))
    _open.add(dialog)
    dialog.destroyed.connect(lambda: _open.discard(dialog))
    dialog.show()
    return dialog


def open_study(path: Path) -> Any:
    return open_dialog(*study_parameters(path, QgsProject.instance()))


def help_html(text: str) -> str:
    opening = '<p dir="rtl">' if right_to_left() else "<p>"
    return "".join(f"{opening}{escape(paragraph, quote=False)}</p>" for paragraph in text.split("\n\n"))


def turned_dialog(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """The usual dialog, right to left and with QGIS's words translated. None leaves the dialog to Processing."""
    if not right_to_left():
        return None
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:  # it is not part of QGIS's stable interface
        return None
    dialog = AlgorithmDialog(algorithm, parent=parent)
    dialog.setLayoutDirection(direction())
    for widget in dialog.findChildren(QWidget):
        _translate(widget)
    return dialog


def _translate(widget: QWidget) -> None:
    if isinstance(widget, QLabel):
        optional = QCoreApplication.translate("QgsAbstractProcessingParameterWidgetWrapper", "%1 [optional]")[2:]
        if optional and widget.text().endswith(optional):
            widget.setText(tr("{what} [optional]", what=widget.text().removesuffix(optional)))
        # A label that starts with a Latin word would otherwise be laid out as English.
        widget.setText("\u200f" + widget.text() if widget.text() else "")
    elif isinstance(widget, QProgressBar):
        widget.setLayoutDirection(Qt.LayoutDirection.LeftToRight)  # turned, it loses its percentage
    elif isinstance(widget, QAbstractButton):
        widget.setText(directed(_word(widget.text())))
    elif isinstance(widget, QGroupBox):
        widget.setTitle(_word(widget.title()))
    elif isinstance(widget, QTabWidget):
        for index in range(widget.count()):
            widget.setTabText(index, _word(widget.tabText(index)))
    elif isinstance(widget, QAbstractSpinBox) and widget.specialValueText():
        widget.setSpecialValueText(_word(widget.specialValueText()))
    elif isinstance(widget, QLineEdit) and not isinstance(widget.parent(), QComboBox):
        widget.setPlaceholderText(_word(widget.placeholderText()))
        widget.setLayoutDirection(Qt.LayoutDirection.LeftToRight)  # paths and numbers


def _word(text: str) -> str:
    plain = text.replace("&", "")
    return tr(plain) if plain in _QGIS_WORDS else text
