"""A checked sewer's lift stations and crossings, each as a layer and as a part of the report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from qanat.engine.data.result import ResultLayer
from qanat.engine.report.blocks import Section, Table
from qanat.engine.report.schedules import columns_table
from qanat.engine.spec.fields import ID, Field
from qanat.engine.spec.style import PASSES, Symbol, plain
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import to_si
from qanat.engine.studies.sewers.check import CheckedSewer
from qanat.engine.studies.sewers.lifts import SIZING
from qanat.engine.studies.sewers.read.layout import Layout
from qanat.engine.systems.sewer import fields

Columns = dict[Field, tuple[Sequence[Any], int]]  # values in SI, and the decimals that a report shows


def lift_columns(checked: CheckedSewer) -> Columns:
    """The schedule of lift stations. Force mains have their columns only where there is one."""
    stations = checked.lift_stations
    figures = {
        fields.DESIGN_FLOW: ("flow", 1),
        fields.PUMP_FLOW: ("pump_flow", 1),
        fields.LIFT: ("lift", 2),
        fields.PUMP_HEAD: ("head", 1),
        fields.WELL_VOLUME: ("well_volume", 2),
        fields.WELL_DIAMETER: ("well_diameter", 1),
        fields.POWER: ("power", 2),
        fields.YEARLY_ENERGY: ("yearly_energy_kwh", 0),
    }
    if checked.sewer.force_main.any():
        figures[fields.MAIN_BORE], figures[fields.MAIN_LENGTH] = ("main_bore", 0), ("main_length", 0)
        figures[fields.MAIN_VELOCITY] = ("main_velocity", 2)
    return {ID: ([checked.sewer.node_ids[station.node] for station in stations], 0)} | {
        field: ([getattr(station, name) for station in stations], digits) for field, (name, digits) in figures.items()
    }


def crossing_columns(checked: CheckedSewer) -> Columns:
    crossings = checked.crossings
    return {
        fields.CROSSING_PIPE: ([checked.sewer.pipe_ids[crossing.pipe] for crossing in crossings], 0),
        fields.UTILITY: ([crossing.name for crossing in crossings], 0),
        fields.DISTANCE: ([crossing.distance for crossing in crossings], 1),
        fields.TOP: ([crossing.top for crossing in crossings], 2),
        fields.BOTTOM: ([crossing.bottom for crossing in crossings], 2),
        fields.CLEARANCE: ([crossing.clearance for crossing in crossings], 2),
        fields.SEWER_BELOW: ([crossing.sewer_below for crossing in crossings], 0),
    }


def structure_layers(layout: Layout, checked: CheckedSewer) -> list[ResultLayer]:
    """Those that would have no features are left out."""
    lifts = shapely.points(layout.joined.positions[[station.node for station in checked.lift_stations]])
    crossed = checked.sewer.crossings
    places = shapely.line_interpolate_point(layout.lines[crossed.pipe], crossed.along, normalized=True)
    layers = []
    for schema, columns, points, symbol in (
        (fields.LIFT_STATIONS, lift_columns(checked), lifts, Symbol(PASSES, 4.5, "star")),
        (fields.CROSSINGS_FOUND, crossing_columns(checked), places, Symbol("#2f9bd0", 1.8, "cross")),
    ):
        if len(points):
            values = {field: column for field, (column, _) in columns.items()}
            shapes = points if np.isfinite(shapely.get_x(points)).all() else None
            style = None if shapes is None else plain(tr(schema.label), symbol)
            layers.append(ResultLayer.new(schema, values, style, shapes, layout.pipes.frame))
    return layers


def structure_tables(checked: CheckedSewer) -> dict[str, Table]:
    """By title. Those that would have no rows are left out."""
    found = (
        (fields.LIFT_STATIONS, checked.lift_stations, lift_columns),
        (fields.CROSSINGS_FOUND, checked.crossings, crossing_columns),
    )
    return {tr(schema.label): _table(columns(checked)) for schema, rows, columns in found if rows}


def structure_sections(checked: CheckedSewer) -> list[Section]:
    note = tr(
        "A first sizing, for one duty pump; add a standby. The head allows {loss:g} m for the station's own "
        "losses. Where no mean flow is given, it is taken as the design flow over {peak:g}. Surge is "
        "not checked here.",
        loss=SIZING.station_loss,
        peak=SIZING.peak_factor,
    )
    lifts = tr(fields.LIFT_STATIONS.label)
    return [
        Section(title, [table, note] if title == lifts else [table])
        for title, table in structure_tables(checked).items()
    ]


def _table(columns: Columns) -> Table:
    def shown(field: Field, values: Sequence[Any]) -> Any:
        if field.type is bool:
            return [tr("Yes") if value else tr("No") for value in values]
        return values if field.type is str else np.array(values) / to_si(field.unit)

    return columns_table({field.title: (shown(field, values), digits) for field, (values, digits) in columns.items()})
