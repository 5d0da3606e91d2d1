"""Putting a run's layers in the project: styled, in one group, points above lines."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)

from qanat.plugin.stored import StoredLayer, apply_style

# Processing keeps no Python reference to a post-processor, and one that is collected does nothing.
_waiting: set[_Placer] = set()


class Arrangement:
    """Styles and groups the layers that Processing is about to load. Enter them topmost first."""

    def __init__(self, title: str, when_loaded: Callable[[], None] = lambda: None) -> None:
        self._title = title
        self._when_loaded = when_loaded
        self._expected = 0
        self._placed: list[int] = []
        self._group: QgsLayerTreeGroup | None = None

    def expect(self, destination: str, qml: str, context: QgsProcessingContext) -> None:
        if context.willLoadLayerOnCompletion(destination):
            placer = _Placer(self, self._expected, qml)
            _waiting.add(placer)
            context.layerToLoadOnCompletionDetails(destination).setPostProcessor(placer)
            self._expected += 1

    def place(self, layer: QgsMapLayer, rank: int, project: QgsProject) -> None:
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is not None:
            if self._group is None:
                self._group = project.layerTreeRoot().insertGroup(0, self._title)
            self._group.insertLayer(sum(other < rank for other in self._placed), layer).setExpanded(_brief(layer))
            node.parent().removeChildNode(node)
            self._placed.append(rank)
        self._expected -= 1
        if not self._expected:
            self._when_loaded()


class _Placer(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, arrangement: Arrangement, rank: int, qml: str) -> None:
        super().__init__()
        self._arrangement, self._rank, self._qml = arrangement, rank, qml

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> None:
        apply_style(layer, self._qml)
        self._arrangement.place(layer, self._rank, context.project() or QgsProject.instance())
        _waiting.discard(self)


def add_group(title: str, layers: Iterable[StoredLayer], project: QgsProject) -> list[QgsVectorLayer]:
    """Load stored layers without Processing."""
    opened = [layer.styled() for layer in layers]
    group = project.layerTreeRoot().insertGroup(0, title) if opened else None
    for layer in opened if group is not None else ():
        project.addMapLayer(layer, False)
        group.addLayer(layer).setExpanded(_brief(layer))
    return opened


def _brief(layer: QgsMapLayer) -> bool:
    """Whether its legend is short enough to start unfolded."""
    return layer.renderer() is None or len(layer.renderer().legendSymbolItems()) <= 16
