"""A tool's result layers as ordinary Processing sinks."""

from __future__ import annotations

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterFeatureSink,
)

from qanat.engine.spec.fields import Schema
from qanat.engine.spec.text import tr
from qanat.plugin.parameters import SOURCE_TYPES, Parameters
from qanat.plugin.stored import StoredLayer, own_fields, store_style


def sink_name(schema: Schema) -> str:
    return f"OUTPUT_{schema.name.upper()}"


def sink_definition(schema: Schema) -> QgsProcessingParameterFeatureSink:
    return QgsProcessingParameterFeatureSink(
        sink_name(schema), tr(schema.label), SOURCE_TYPES[schema.shape], optional=True, createByDefault=True
    )


def fill_sink(
    algorithm: QgsProcessingAlgorithm, name: str, stored: StoredLayer, given: Parameters, context: QgsProcessingContext
) -> str:
    """Copy a result layer to its sink, and return the destination; empty if the user skipped it."""
    layer = stored.open()
    fields, kept = own_fields(layer)
    # Splitting a pipe repeats the user's `fid`, which a GeoPackage would refuse.
    new_keys = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    sink, destination = algorithm.parameterAsSink(given, name, context, fields, layer.wkbType(), layer.crs(), new_keys)
    if sink is None:
        return ""
    for original in layer.getFeatures():
        feature, values = QgsFeature(fields), original.attributes()
        feature.setGeometry(original.geometry())
        feature.setAttributes([values[index] for index in kept])
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise QgsProcessingException(
                tr("{layer} cannot be copied: {reason}", layer=stored.title, reason=sink.lastError())
            )
    sink.flushBuffer()
    del sink  # closes the file
    store_style(destination, stored.qml)
    return str(destination)
