"""Declared settings as Processing parameters, and the parameters' values as settings."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameters,
    QgsProcessingParameterString,
    QgsProperty,
)

from qanat.engine.spec.fields import Field, Shape
from qanat.engine.spec.settings import Kind, Setting
from qanat.engine.spec.text import tr

Parameters = Mapping[str, Any]
SOURCE_TYPES = {
    Shape.POINT: QgsProcessing.SourceType.TypeVectorPoint,
    Shape.LINE: QgsProcessing.SourceType.TypeVectorLine,
    Shape.POLYGON: QgsProcessing.SourceType.TypeVectorPolygon,
    Shape.ANY: QgsProcessing.SourceType.TypeVectorAnyGeometry,
    Shape.TABLE: QgsProcessing.SourceType.TypeVector,
}
_LARGEST = 1e14  # left unset, a spin box stops at nine digits, short of a price in rials
_DECIMALS = 6


def definition(name: str, setting: Setting) -> QgsProcessingParameterDefinition:
    parameter = _bare_definition(name.upper(), setting)
    parameter.setHelp(escape(tr(setting.help), quote=False) if setting.help else "")
    return advanced(parameter) if setting.advanced else parameter


def advanced(parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def _bare_definition(name: str, setting: Setting) -> QgsProcessingParameterDefinition:
    title, optional = setting.title, not setting.required
    if setting.kind in (Kind.NUMBER, Kind.INTEGER) and not _typed_as_text(setting):
        return _number(name, setting)
    if setting.kind is Kind.FLAG:
        return QgsProcessingParameterBoolean(name, title, setting.default)
    if setting.kind is Kind.CHOICE:
        labels = [tr(label) for label in setting.choices.values()]
        return QgsProcessingParameterEnum(
            name, title, labels, defaultValue=list(setting.choices).index(setting.default)
        )
    if setting.schema is not None:
        return QgsProcessingParameterFeatureSource(name, title, [SOURCE_TYPES[setting.schema.shape]], optional=optional)
    if name == "CRS":
        return QgsProcessingParameterCrs(name, title, setting.default, optional=optional)
    if setting.kind is Kind.RASTER:
        return QgsProcessingParameterRasterLayer(name, title, optional=optional)
    if setting.kind is Kind.FILE:
        patterns = " ".join(f"*.{ending} *.{ending.upper()}" for ending in setting.extensions) or "*"
        file_filter = f"{tr(setting.label)} ({patterns});;{tr('All files')} (*)"
        return QgsProcessingParameterFile(name, title, optional=optional, fileFilter=file_filter)
    return QgsProcessingParameterString(name, title, as_typed(setting.default) or None, optional=optional)


def _typed_as_text(setting: Setting) -> bool:
    """A required spin box starts at zero. Where zero would pass, an empty text box is used, so it cannot be missed."""
    zero_passes = not setting.positive and (setting.minimum or 0) <= 0
    return setting.required and setting.default is None and zero_passes


def _number(name: str, setting: Setting) -> QgsProcessingParameterNumber:
    whole = setting.kind is Kind.INTEGER
    kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
    optional = setting.default is None and not setting.required
    parameter = QgsProcessingParameterNumber(name, setting.title, kind, setting.default, optional)
    lowest = 0 if setting.positive else -_LARGEST
    parameter.setMinimum(lowest if setting.minimum is None else setting.minimum)
    parameter.setMaximum(_LARGEST if setting.maximum is None else setting.maximum)
    if not whole and setting.default:
        # A spin box rounds to its decimals, which must leave a small default all its digits.
        digits = 4 - math.floor(math.log10(abs(setting.default)))
        parameter.setMetadata({"widget_wrapper": {"decimals": max(_DECIMALS, digits)}})
    return parameter


def as_typed(value: Any) -> Any:
    """A list as its text box shows it."""
    if isinstance(value, (list, tuple)):
        return "; ".join(f"{item:.15g}" if isinstance(item, float) else str(item) for item in value)
    return value


def choosable_fields(settings: Mapping[str, Setting]) -> Iterator[tuple[str, str, Field]]:
    """Each field picker's parameter, layer setting and field. Advanced layers make do with the `fields` setting."""
    for name, setting in settings.items():
        if setting.schema is not None and not setting.advanced:
            for field in setting.schema.fields:
                if field.choosable:
                    yield f"FIELD_{name}_{field.name}".upper(), name, field


def field_pickers(settings: Mapping[str, Setting]) -> Iterator[QgsProcessingParameterDefinition]:
    for parameter, name, field in choosable_fields(settings):
        title = tr("{layer}: field for {what}", layer=tr(settings[name].label), what=field.title)
        picker = QgsProcessingParameterField(parameter, title, parentLayerParameterName=name.upper(), optional=True)
        picker.setHelp(tr("Leave it empty if the field has a usual name."))
        yield advanced(picker)


def raw_value(parameters: Parameters, name: str, context: QgsProcessingContext) -> Any:
    """A parameter as it was given, with an expression worked out; None if it is empty."""
    value = parameters.get(name)
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    return None if value is None or (isinstance(value, (str, type(NULL))) and value in ("", NULL)) else value


def chosen(setting: Setting, value: Any) -> str:
    """A choice given by its value, as scripts do, or by its position, as dialogs and models do."""
    names = list(setting.choices)
    if value is None:
        return str(setting.default)
    if isinstance(value, str) and value in names:
        return value
    if str(value).isdecimal() and int(value) < len(names):
        return names[int(value)]
    problem = tr("{what} cannot be “{value}”.", what=setting.title, value=value)
    raise QgsProcessingException(f"{problem} {tr('Use one of: {choices}.', choices=', '.join(names))}")


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """The engine knows EPSG's codes, but not those of a user's own systems."""
    whole = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    return str(crs.authid() if crs.authid().startswith("EPSG:") else whole)


def plain_value(
    setting: Setting, parameter: QgsProcessingParameterDefinition, parameters: Parameters, context: QgsProcessingContext
) -> Any:
    """The value of any setting but a layer or a raster; None leaves it at its default. The engine checks it."""
    value = raw_value(parameters, parameter.name(), context)
    if setting.kind is Kind.CHOICE:
        return chosen(setting, value)
    if value is None:
        cleared = parameters.get(parameter.name()) == "" and setting.kind in (Kind.NUMBERS, Kind.TEXTS)
        return () if cleared else None
    if setting.kind is Kind.FLAG:
        return QgsProcessingParameters.parameterAsBool(parameter, parameters, context)
    if isinstance(parameter, QgsProcessingParameterCrs):
        crs = QgsProcessingParameters.parameterAsCrs(parameter, parameters, context)
        return crs_text(crs) if crs.isValid() else value if isinstance(value, str) else None
    if setting.kind is Kind.FILE:
        return str(Path(str(value)).absolute())
    return value if isinstance(value, (int, float, list, tuple)) else str(value)
