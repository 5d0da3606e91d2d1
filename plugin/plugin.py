"""What QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from qanat.plugin.language import apply_language
from qanat.plugin.provider import Provider


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.window: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process needs."""
        if self.provider is None:
            apply_language()
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.refreshAlgorithms()  # now the models can find their steps

    def initGui(self) -> None:
        from qanat.plugin.window import Window

        self.initProcessing()
        self.window = Window(self.iface)

    def unload(self) -> None:
        if self.window is not None:
            self.window.close()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.window = self.provider = None
