"""Opening a tool's input layers by their settings' names."""

from __future__ import annotations

import csv
from pathlib import Path
from zipfile import BadZipFile

import numpy as np
import pandas as pd
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj import CRS

from qanat.engine.data import tables
from qanat.engine.data.frame import Frame, Shapes
from qanat.engine.data.layer import Layer
from qanat.engine.data.matching import Match, unit_in_name
from qanat.engine.data.typed import name_key
from qanat.engine.data.vectors import read_vector
from qanat.engine.run import Run
from qanat.engine.spec.faults import Fault, InputError, refuse
from qanat.engine.spec.fields import Field, Schema, Shape
from qanat.engine.spec.settings import Settings, declared, split_source
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import alternatives

_DIMENSIONS = {Shape.POINT: 0, Shape.LINE: 1, Shape.POLYGON: 2}
_UNREADABLE = (OSError, DataSourceError, DataLayerError, BadZipFile, csv.Error, KeyError, UnicodeError)


class Reader:
    """The first layer read sets the frame. Pass `frame` to read more layers into an existing one."""

    def __init__(self, settings: Settings, run: Run, frame: Frame | None = None) -> None:
        self.settings = settings
        self.run = run
        self._frame = frame

    @property
    def frame(self) -> Frame:
        return self._frame or Frame()

    def optional(self, name: str) -> Layer | None:
        return self.layer(name, may_be_empty=True) if getattr(self.settings, name) else None

    def layer(self, name: str, *, may_be_empty: bool = False) -> Layer:
        """Faults of single features go to the run; a layer that cannot be opened at all raises."""
        setting, source = declared(self.settings)[name], getattr(self.settings, name)
        if not source or setting.schema is None:
            raise self._with_earlier(refuse(tr("{what} is not given.", what=setting.title), tr("Choose it."), name))
        return self.open(name, setting.schema, source, may_be_empty=may_be_empty)

    def open(self, name: str, schema: Schema, source: str, *, may_be_empty: bool = False) -> Layer:
        table, geometry, crs = self._load(name, schema, source)
        if not len(table) and not may_be_empty:
            raise self._with_earlier(refuse(tr("It has no features."), tr("Check the file and the selection."), name))
        if schema.shape is Shape.TABLE:
            geometry = None
        shapes = None if geometry is None else self._in_frame(name, geometry, crs)
        layer = Layer(name, schema, self.run, self.frame, table, geometry, crs, shapes, {})
        self._apply_choices(layer)
        _check_shapes(layer)
        return layer

    def _with_earlier(self, error: InputError) -> InputError:
        return InputError([*self.run.faults, *error.faults])

    def _load(self, name: str, schema: Schema, source: str) -> tuple[pd.DataFrame, Shapes | None, CRS | None]:
        file, part = split_source(source)
        path = Path(file)
        try:
            if path.suffix.lower() in tables.SUFFIXES:
                return tables.read_table(path, part, schema.fields, self.run), None, None
            return read_vector(path, part, name, self.run)
        except _UNREADABLE as error:
            problem = tr("{file} cannot be read: {reason}", file=path.name, reason=error)
            remedy = tr("Save it again as a GeoPackage, shapefile, GeoJSON, CSV or XLSX file.")
            raise self._with_earlier(refuse(problem, remedy, name)) from error

    def _in_frame(self, name: str, geometry: Shapes, crs: CRS | None) -> Shapes:
        if not shapely.get_num_coordinates(geometry).any():
            return geometry
        misplaced = refuse(
            tr("Its coordinates do not fit its coordinate system."), tr("Assign the right CRS to the layer."), name
        )
        if self._frame is None:
            try:
                self._frame = Frame.around(crs, geometry)
            except ValueError as error:
                raise self._with_earlier(misplaced) from error
        if crs is None:
            self.run.assume(
                tr("{layer} has no coordinate system, and is taken to be in that of the others.", layer=name)
                if self._frame.crs
                else tr("{layer} has no coordinate system, and is taken to be in metres.", layer=name)
            )
        shapes = self._frame.to_metres(geometry, crs or self._frame.crs)
        if not np.isfinite(shapely.get_coordinates(shapes)).all():
            raise self._with_earlier(misplaced)
        return shapes

    def _apply_choices(self, layer: Layer) -> None:
        """The user's own choices of fields and units, which win over anything found by name."""
        for field, column in self._entries(layer, self.settings.fields):
            found = [name for name in layer.table.columns if name == column] or [
                name for name in layer.table.columns if name_key(name) == name_key(column)
            ]
            layer.matches[field.name] = Match(found[0], unit_in_name(field, found[0])) if found else None
            if column and not found:
                remedy = tr("Use one of: {choices}.", choices=", ".join(layer.table.columns))
                layer.fault(None, tr("It has no field called {name}.", name=column), remedy)
        for field, unit in self._entries(layer, self.settings.units):
            known = unit if unit in alternatives(field.unit) else unit_in_name(field, unit)
            if not known:
                remedy = tr("Use one of: {choices}.", choices=", ".join(alternatives(field.unit)) or field.unit)
                layer.fault(None, tr("{unit} is not a unit of {what}.", unit=unit, what=tr(field.label)), remedy, field)
            elif match := layer.match(field):
                layer.matches[field.name] = Match(match.column, known)

    def _entries(self, layer: Layer, entries: tuple[str, ...]) -> list[tuple[Field, str]]:
        fields = {field.name: field for field in layer.schema.fields}
        found = []
        for entry in entries:
            target, _, value = entry.partition("=")
            layer_name, _, field_name = target.strip().partition(".")
            if layer_name != layer.name:
                continue
            if field_name in fields:
                found.append((fields[field_name], value.strip()))
            else:
                remedy = tr("Use one of: {choices}.", choices=", ".join(fields))
                problem = tr("Qanat reads no field called {name} from it.", name=field_name)
                self.run.faults.append(Fault(problem, remedy, layer.name))
        return found


def _check_shapes(layer: Layer) -> None:
    if layer.shapes is None:
        return
    missing = shapely.is_missing(layer.shapes) | shapely.is_empty(layer.shapes)
    for row in np.flatnonzero(missing):
        layer.fault(row, tr("It has no geometry."), tr("Draw it, or delete the feature."))
    if layer.schema.shape in _DIMENSIONS:
        wrong = ~missing & (shapely.get_dimensions(layer.shapes) != _DIMENSIONS[layer.schema.shape])
        remedy = {
            Shape.POINT: tr("Choose a layer of points."),
            Shape.LINE: tr("Choose a layer of lines."),
            Shape.POLYGON: tr("Choose a layer of polygons."),
        }[layer.schema.shape]
        for row in [None] if wrong.size and wrong.all() else np.flatnonzero(wrong):
            layer.fault(row, tr("Its geometry is of the wrong kind."), remedy)
