"""The plugin's language: QGIS's, unless the user has set it apart."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import Qt

from qanat.engine.spec.text import right_to_left, set_language

_KEY = "qanat/language"
AUTOMATIC = "auto"


def chosen_language() -> str:
    return str(QgsSettings().value(_KEY, AUTOMATIC))


def choose_language(code: str) -> None:
    QgsSettings().setValue(_KEY, code)
    apply_language()


def apply_language() -> None:
    code = chosen_language()
    set_language((QgsApplication.instance().translation() or QgsApplication.locale()) if code == AUTOMATIC else code)


def directed(text: str) -> str:
    """For a button or a menu, whose text Qt lays out in QGIS's direction, with a final "…" at the wrong end."""
    return f"\u202b{text}\u202c" if text and right_to_left() else text


def direction() -> Qt.LayoutDirection:
    return Qt.LayoutDirection.RightToLeft if right_to_left() else Qt.LayoutDirection.LeftToRight
