"""A verdict as styled layers and tables."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from qanat.engine.core.arrays import Floats
from qanat.engine.core.limits import Limit
from qanat.engine.core.verdict import Verdict
from qanat.engine.data.result import ResultLayer
from qanat.engine.spec.fields import BROKEN_LIMITS, COST, HIGHEST_PRESSURE, ID, LOWEST_PRESSURE, PURPOSE, Field
from qanat.engine.spec.style import FAILS, NEUTRAL, PASSES, WARNS, Rule, Style, Symbol, plain
from qanat.engine.spec.text import tr
from qanat.engine.studies.surge import fields
from qanat.engine.studies.surge.check import Envelope, SurgeVerdict
from qanat.engine.studies.surge.history import MainHistory
from qanat.engine.studies.surge.read.route import Route
from qanat.engine.studies.surge.specification import Item, size_name
from qanat.engine.systems.surge.system import CAVITY_CLEARANCE_M, AirValve, Chamber, Washout

_NARROW_MARGIN_M, _WIDE_MARGIN_M = 2.0, 10.0


def result_layers(verdict: SurgeVerdict, route: Route, items: Sequence[Item]) -> list[ResultLayer]:
    """Together they are the input to another run."""
    profile = verdict.system.profile
    levels = ResultLayer.new(fields.PROFILE, {fields.CHAINAGE: profile.chainage, fields.ELEVATION: profile.level})
    return [_devices(items, route), _reaches(verdict, route), _main(verdict, route), levels]


def _devices(items: Sequence[Item], route: Route) -> ResultLayer:
    chainage = np.array([item.chainage for item in items], dtype=float)
    values = {
        ID: [item.id for item in items],
        PURPOSE: [item.purpose for item in items],
        fields.CHAINAGE: chainage,
        fields.ELEVATION: [item.level for item in items],
        **device_values([item.device for item in items]),
        fields.DEVICE_CLASS: [item.pressure_class for item in items],
        fields.MOST_AIR: [item.most_air for item in items],
        fields.EXISTING: [item.device.existing for item in items],
        COST: [item.device.cost for item in items],
    }
    points = shapely.points(route.positions(chainage)) if route.drawn else None
    return ResultLayer.new(fields.DEVICES, values, device_style(), points, route.pieces.frame)


def device_values(devices: Sequence[Chamber | AirValve | Washout]) -> dict[Field, Any]:
    def column(kind: type, name: str) -> Floats:
        return np.array([getattr(one, name) if isinstance(one, kind) else math.nan for one in devices], dtype=float)

    kinds = dict(zip((Chamber, AirValve, Washout), fields.KIND.choices))
    return {
        fields.KIND: [kinds[type(device)] for device in devices],
        fields.SIZE_LABEL: [size_name(device) for device in devices],
        fields.VALVE_SIZE: column(AirValve, "diameter"),
        fields.VENT: column(AirValve, "vent"),
        fields.VOLUME: column(Chamber, "volume"),
        fields.AIR_SHARE: np.round(column(Chamber, "air_share") * 100, 9),
        fields.OUTLET: column(Chamber, "outlet"),
        fields.INLET: column(Chamber, "inlet"),
        fields.WASHOUT: column(Washout, "diameter"),
    }


def device_style() -> Style:
    rules = (
        Rule(tr("Air chamber"), Symbol(fields.CHAMBER_COLOUR, 4.5, "square"), fields.KIND.name, "chamber"),
        Rule(tr("Air valve"), Symbol(fields.AIR_VALVE_COLOUR, 4.0, "triangle"), fields.KIND.name, "air_valve"),
        Rule(tr("Washout"), Symbol(fields.WASHOUT_COLOUR, 3.4, "diamond"), fields.KIND.name, "washout"),
    )
    return Style(rules, fields.SIZE_LABEL.name)


def _pressures(verdict: SurgeVerdict, bounds: Floats) -> dict[Field, Any]:
    parts = [verdict.envelope.between(start, end) for start, end in pairwise(bounds)]
    return {
        fields.START: bounds[:-1],
        fields.END: bounds[1:],
        LOWEST_PRESSURE: [part.lowest.min() for part in parts],
        HIGHEST_PRESSURE: [part.highest.max() for part in parts],
        fields.MARGIN: [part.margin.min() for part in parts],
        BROKEN_LIMITS: [_broken(part, verdict.system.vapour) for part in parts],
    }


def _broken(part: Envelope, vapour: float) -> str:
    verdict = Verdict()
    verdict.hold(Limit.COLUMN_SEPARATION, part.lowest.min(), vapour + CAVITY_CLEARANCE_M)
    verdict.hold(Limit.MIN_PRESSURE, part.lowest.min(), part.least)
    verdict.hold(Limit.MAX_PRESSURE, (part.highest - part.greatest).max(), 0.0)
    return tr(", ").join(tr(limit.label) for limit in verdict.broken)


def _reaches(verdict: SurgeVerdict, route: Route) -> ResultLayer:
    bounds = verdict.grids[0].grid.chainage
    lines = route.cut(bounds) if route.drawn else None
    return ResultLayer.new(fields.REACHES, _pressures(verdict, bounds), margin_style(), lines, route.pieces.frame)


def margin_style() -> Style:
    margin, narrow, wide = fields.MARGIN.name, _NARROW_MARGIN_M, _WIDE_MARGIN_M
    rules = (
        Rule(tr("Breaks a limit"), Symbol(FAILS, 1.6), BROKEN_LIMITS.name),
        Rule(tr("Margin under {high:g} m", high=narrow), Symbol(WARNS, 1.3), margin, high=narrow),
        Rule(
            tr("Margin of {low:g} to {high:g} m", low=narrow, high=wide),
            Symbol("#a6d05a", 1.1),
            margin,
            None,
            narrow,
            wide,
        ),
        Rule(tr("Margin over {low:g} m", low=wide), Symbol(PASSES, 1.1), margin, low=wide),
    )
    return Style(rules)


def _main(verdict: SurgeVerdict, route: Route) -> ResultLayer:
    pipes = verdict.system.pipes
    used: dict[Field, Any] = {fields.USED_WAVE_SPEED: pipes.wave_speed, fields.USED_FRICTION: pipes.friction}
    if route.drawn:
        used[fields.DRAWN_BACKWARDS] = route.backwards
    return route.pieces.result(
        _pressures(verdict, pipes.joints) | used, plain(tr("Pumping main"), Symbol(NEUTRAL, 0.4))
    )


def envelope_csv(verdict: SurgeVerdict, bare: SurgeVerdict) -> str:
    envelope, system = verdict.envelope, verdict.system
    chainage = envelope.chainage
    return csv_text(
        {
            "chainage_m": chainage,
            "elevation_m": system.profile.at(chainage),
            "steady_pressure_m": system.steady_pressure(chainage),
            "lowest_pressure_m": envelope.lowest,
            "highest_pressure_m": envelope.highest,
            "margin_m": envelope.margin,
            "unprotected_lowest_m": np.interp(chainage, bare.envelope.chainage, bare.envelope.lowest),
            "unprotected_highest_m": np.interp(chainage, bare.envelope.chainage, bare.envelope.highest),
        }
    )


def history_csv(shown: MainHistory) -> str:
    history = shown.history
    return csv_text(
        {
            "time_s": history.time,
            "station_pressure_m": history.pressures[0],
            "worst_point_pressure_m": history.pressures[1],
            "station_flow_lps": history.flow * 1000,
            "pump_speed_percent": history.pump_speed * 100,
            "chamber_air_m3": history.chamber_air,
        }
    )


def csv_text(columns: Mapping[str, Sequence[float] | Floats]) -> str:
    file = io.StringIO()
    rows = ([f"{value:.8g}" for value in row] for row in zip(*columns.values()))
    csv.writer(file, lineterminator="\n").writerows([list(columns), *rows])
    return file.getvalue()
