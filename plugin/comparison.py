"""What differs between two runs: their settings, and their features as a layer."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from qanat.engine.data.qml import DEGREE_M, qml
from qanat.engine.spec.fields import CHANGE, DIAMETER, ID, Field, Shape
from qanat.engine.spec.settings import PATH_KINDS, Kind, declared
from qanat.engine.spec.style import FAILS, NEUTRAL, PASSES, WARNS, Rule, Style, Symbol
from qanat.engine.spec.text import mark, tr
from qanat.plugin.runs import COMPARISONS_FILE, StoredRun
from qanat.plugin.stored import StoredLayer, store_style
from qanat.plugin.typing_numbers import as_shown

# The layers that hold a study's answer, likeliest first, and the columns that tell one of its features from another.
_ANSWERS = {
    "actions": ("key",),
    "devices": ("kind", "chainage_m"),
    "sensors": ("node",),
    "pipes": (ID.name,),
}
_DECIDED = (DIAMETER.name, "size_name", "volume_m3", "pipe_action", "invert_up_m", "invert_down_m")
_KINDS = {
    "larger": (mark("Larger"), FAILS),
    "smaller": (mark("Smaller"), PASSES),
    "changed": (mark("Changed otherwise"), WARNS),
    "added": (mark("Only in the later run"), "#1763b0"),
    "removed": (mark("Only in the earlier run"), NEUTRAL),
}
_BEFORE, _AFTER = Field("earlier", mark("Earlier run"), type=str), Field("later", mark("Later run"), type=str)
_FIELDS = (ID, CHANGE, _BEFORE, _AFTER)
_SAME = 0.005  # in a column's own unit


@dataclass(frozen=True)
class Change:
    id: str
    kind: str
    before: str
    after: str
    shape: QgsGeometry


def changed_settings(earlier: StoredRun, later: StoredRun) -> list[tuple[str, str, str]]:
    """Each as its title and its two values."""
    first, second, rows = earlier.settings(), later.settings(), []
    for name, setting in declared(later.tool.settings).items():
        values = [study.get(name, setting.default) for study in (first, second)]
        if name not in declared(earlier.tool.settings) or name == "effort":
            continue
        if setting.kind in PATH_KINDS or setting.kind is Kind.FLAG:
            texts = [tr("Yes") if value else tr("No") for value in values]
        else:
            texts = [tr(setting.choices.get(v, v)) if setting.choices else as_shown(v) or "–" for v in values]
        if texts[0] != texts[1]:
            rows.append((setting.title, texts[0], texts[1]))
    return rows


def changes_layer(earlier: StoredRun, later: StoredRun, project: QgsProject) -> tuple[StoredLayer | None, int]:
    """It is kept with the later run. Also returns how many features differ; there is no layer for none."""
    first, second = earlier.stored(), later.stored()
    name = next((name for name in _ANSWERS if name in first and name in second), None)
    if name is None:
        raise QgsProcessingException(tr("These two runs have no layer in common to compare."))
    old, new = first[name].open(), second[name].open()
    changes = _changes(old, new, _ANSWERS[name], project)
    if not changes:
        return None, 0
    shape = {0: Shape.POINT, 1: Shape.LINE}.get(_dimension(new), Shape.TABLE)
    rules = [
        Rule(tr(title), Symbol(colour, 1.3 if shape is Shape.LINE else 4.0), CHANGE.name, kind)
        for kind, (title, colour) in _KINDS.items()
        if any(change.kind == kind for change in changes)
    ]
    unit_m = None if not new.crs().isValid() else DEGREE_M if new.crs().isGeographic() else 1.0
    look = Style(tuple(rules), _AFTER.name, details="{earlier} → {later}", leads=True)
    style = qml(
        look,
        shape,
        _FIELDS,
        columns=["fid", *(field.name for field in _FIELDS)],
        unit_m=unit_m,
    )
    title = tr("What changed, {earlier} to {later}", earlier=earlier.clock, later=later.clock)
    stored = StoredLayer(later.folder / COMPARISONS_FILE, f"since_{earlier.time:%Y%m%d_%H%M%S}", title, style)
    _write(stored, changes, new, project)
    return stored, len(changes)


def _dimension(layer: QgsVectorLayer) -> int:
    return int(QgsWkbTypes.wkbDimensions(layer.wkbType())) if layer.isSpatial() else -1


def _changes(old: QgsVectorLayer, new: QgsVectorLayer, keys: tuple[str, ...], project: QgsProject) -> list[Change]:
    shared = set(old.fields().names()) & set(new.fields().names())
    keys, decided = tuple(key for key in keys if key in shared) or (ID.name,), [n for n in _DECIDED if n in shared]
    before, after = ({tuple(str(row[key]) for key in keys): row for row in layer.getFeatures()} for layer in (old, new))
    to_new, changes = QgsCoordinateTransform(old.crs(), new.crs(), project), []
    for key in dict.fromkeys([*after, *before]):
        was, now = before.get(key), after.get(key)
        if was is None or now is None:
            kind, columns = "added" if was is None else "removed", decided[:1]
        elif columns := [name for name in decided if _differ(was[name], now[name])]:
            sized = columns[0] == DIAMETER.name and NULL not in (was[DIAMETER.name], now[DIAMETER.name])
            kind = ("larger" if now[DIAMETER.name] > was[DIAMETER.name] else "smaller") if sized else "changed"
            columns = ["size_name"] if "size_name" in columns else columns[:1] if sized else columns
        else:
            continue
        row: Any = was if now is None else now
        shape = QgsGeometry(row.geometry())
        if now is None:
            shape.transform(to_new)
        changes.append(Change(str(row[ID.name]), kind, _text(was, columns), _text(now, columns), shape))
    return changes


def _differ(was: Any, now: Any) -> bool:
    numbers = isinstance(was, float) and isinstance(now, float)
    return not math.isclose(was, now, abs_tol=_SAME) if numbers else bool(was != now)


def _text(row: QgsFeature | None, columns: list[str]) -> str:
    if row is None:
        return "–"
    values = [row[name] for name in columns if row[name] != NULL] or [row[ID.name]]
    return " / ".join(as_shown(round(value, 2) if isinstance(value, float) else value) for value in values)


def _write(stored: StoredLayer, changes: list[Change], like: QgsVectorLayer, project: QgsProject) -> None:
    kind = {0: "Point", 1: "MultiLineString"}.get(_dimension(like), "None")
    layer = QgsVectorLayer(f"{kind}?" + "&".join(f"field={field.name}:string(0)" for field in _FIELDS), "", "memory")
    layer.setCrs(like.crs())
    for change in changes:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([change.id, change.kind, change.before, change.after])
        if kind == "MultiLineString":
            change.shape.convertToMultiType()
        feature.setGeometry(change.shape)
        layer.dataProvider().addFeature(feature)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", stored.name
    if stored.path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    error, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(stored.path), project.transformContext(), options
    )
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise QgsProcessingException(tr("{layer} cannot be copied: {reason}", layer=stored.title, reason=reason))
    store_style(stored.source, stored.qml)
