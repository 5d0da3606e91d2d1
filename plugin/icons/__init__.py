"""The plugin's icon, and one for each group of tools."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon


def icon_path(name: str = "qanat") -> Path:
    return Path(__file__).with_name(f"{name}.svg")


def icon(name: str = "qanat") -> QIcon:
    return QIcon(str(icon_path(name)))
