"""Qanat's place in the Processing toolbox."""

from __future__ import annotations

from importlib import import_module

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

import qanat
from qanat.engine.spec.text import tr
from qanat.plugin.engine import ROOT
from qanat.plugin.icons import icon, icon_path
from qanat.plugin.models import CHAINS, Chain


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "qanat"

    def name(self) -> str:
        return tr("Qanat")

    def versionInfo(self) -> str:
        return qanat.__version__

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return str(icon_path())

    def loadAlgorithms(self) -> None:
        for path in sorted((ROOT / "algorithms").glob("*.py")):
            if path.stem not in ("__init__", "base"):
                self.addAlgorithm(_algorithm_in(f"qanat.algorithms.{path.stem}"))
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for name in CHAINS:
                self.addAlgorithm(Chain(name))


def _algorithm_in(module: str) -> QgsProcessingAlgorithm:
    classes = [item for item in vars(import_module(module)).values() if isinstance(item, type)]
    return next(item for item in classes if item.__module__ == module)()
