"""The devices as they are to be bought."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from qanat.engine.core.wording import figure
from qanat.engine.report.blocks import Block, Table
from qanat.engine.spec.fields import COST, ID, PURPOSE
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import to_si
from qanat.engine.studies.surge import fields
from qanat.engine.studies.surge.check import SurgeVerdict, runs_in, state_result
from qanat.engine.studies.surge.operating_range import RangeRules, chamber_departures, state_of
from qanat.engine.studies.surge.service import ServicePlan
from qanat.engine.systems.surge.system import AirValve, Chamber, Washout

_CLASSES_BAR = (10, 16, 25, 40, 63, 100, 160)
_NARROWER_BANDS = (0.5, 0.25)  # of the range's own


def size_name(device: Chamber | AirValve | Washout) -> str:
    return f"{device.volume:g} m³" if isinstance(device, Chamber) else f"{device.diameter * 1000:g} mm"


class Item(NamedTuple):
    id: str
    device: Chamber | AirValve | Washout
    chainage: float
    level: float
    purpose: str
    pressure_class: float  # m
    most_air: float

    @property
    def size(self) -> str:
        return size_name(self.device)

    @property
    def class_bar(self) -> float:
        return round(self.pressure_class / to_si("bar"), 6)

    @property
    def price(self) -> object:
        return tr("Existing") if self.device.existing and not self.device.cost > 0 else self.device.cost


@dataclass(frozen=True)
class Specification:
    items: list[Item]
    chamber: dict[str, Any]  # by its name in the summary; empty for none
    service: ServicePlan | None

    def tables(self) -> dict[str, Table]:
        """By title."""
        valves, washouts = ([one for one in self.items if isinstance(one.device, kind)] for kind in (AirValve, Washout))
        place, rest = (ID, fields.CHAINAGE, fields.ELEVATION), (fields.DEVICE_CLASS, COST)
        tables = {
            tr("Air chamber"): Table((tr("Item"), tr("Value")), self._chamber_rows(), (0, 0)),
            tr("Air valves"): Table(
                [one.title for one in (*place, PURPOSE, fields.VALVE_SIZE, fields.VENT, fields.MOST_AIR, *rest)],
                [
                    (
                        one.id,
                        one.chainage,
                        one.level,
                        one.purpose,
                        *_orifices(one),
                        one.most_air,
                        one.class_bar,
                        one.price,
                    )
                    for one in valves
                ],
                (0, 1, 1, 0, 0, 1, 3, 0, 0),
            ),
            tr("Washouts"): Table(
                [one.title for one in (*place, fields.WASHOUT, *rest)],
                [(one.id, one.chainage, one.level, *_orifices(one), one.class_bar, one.price) for one in washouts],
                (0, 1, 1, 0, 0, 0),
            ),
        }
        return {title: table for title, table in tables.items() if table.rows}

    def notes(self) -> list[str]:
        notes = [tr("The verdict holds for devices with exactly these orifices and this much air. Specify them.")]
        if service := self.service:
            text = tr(
                "Fill the main at no more than {flow}. Each air valve must pass that air through its large orifice, "
                "and shut to its small one above {pressure}, so that it does not slam.",
                flow=figure(service.filling_flow * 1000, 1, "L/s"),
                pressure=figure(service.filling_pressure, 1, "m"),
            )
            notes.append(text)
        return notes if self.items else []

    def blocks(self) -> list[Block]:
        return [*self.tables().values(), *self.notes()]

    def _chamber_rows(self) -> list[tuple[str, object]]:
        if not (chamber := self.chamber):
            return []
        low, high = chamber["least_air_percent"], chamber["greatest_air_percent"]
        band = tr("{low:.3g}% to {high:.3g}%", low=low, high=high) if high > low else tr("None was found to hold")
        charge = tr(
            "{percent:.3g}%: {volume} at {pressure}",
            percent=chamber["air_percent"],
            volume=figure(chamber["air_m3"], 3, "m3"),
            pressure=figure(chamber["working_pressure_bar"], 2, "bar"),
        )
        return [
            (tr(fields.VOLUME.label), figure(chamber["volume_m3"], 2, "m3")),
            (tr(fields.AIR_SHARE.label), charge),
            (tr("Allowed band of that air"), band),
            (tr("Precharge, if it has a bladder"), figure(chamber["precharge_bar"], 2, "bar")),
            (tr(fields.OUTLET.label), figure(chamber["outlet_mm"], 0, "mm")),
            (tr(fields.INLET.label), figure(chamber["inlet_mm"], 0, "mm")),
            (tr(fields.MOST_AIR.label), figure(self.items[0].most_air, 3, "m3")),
            (tr(fields.DEVICE_CLASS.label), f"PN {chamber['pressure_class_bar']:g}"),
            (tr(COST.label), self.items[0].price),
        ]


def _orifices(item: Item) -> list[float]:
    return [getattr(item.device, name) * 1000 for name in ("diameter", "vent") if hasattr(item.device, name)]


def specification(verdict: SurgeVerdict, rules: RangeRules, service: ServicePlan | None) -> Specification:
    protection, system, envelope = verdict.protection, verdict.system, verdict.envelope

    def item(name: str, device: Chamber | AirValve | Washout, purpose: str, most_air: float = math.nan) -> Item:
        chainage = getattr(device, "chainage", 0.0)
        rating = system.pipes.rating_at(np.array([chainage]))[0]
        needed = max(np.interp(chainage, envelope.chainage, envelope.highest), rating) / to_si("bar")
        bar = next((size for size in _CLASSES_BAR if size >= needed - 1e-6), math.ceil(needed))
        return Item(name, device, chainage, float(system.profile.at(chainage)), purpose, bar * to_si("bar"), most_air)

    items = [item("C1", protection.chamber, tr("Surge"), verdict.most_chamber_air)] if protection.chamber else []
    purposes = (
        {point.chainage: tr("Summit") if point.at_summit else tr("Spacing") for point in service.points}
        if service
        else {}
    )
    for number, (valve, air) in enumerate(zip(protection.valves, verdict.most_valve_air), 1):
        beside = number > 1 and protection.valves[number - 2].chainage == valve.chainage
        items.append(
            item(f"V{number}", valve, tr("Standby") if beside else purposes.get(valve.chainage, tr("Surge")), air)
        )
    items += [item(f"W{number}", washout, tr("Draining")) for number, washout in enumerate(protection.washouts, 1)]
    return Specification(items, _chamber(verdict, rules, items[0]) if protection.chamber else {}, service)


def _chamber(verdict: SurgeVerdict, rules: RangeRules, item: Item) -> dict[str, Any]:
    chamber, system, band = item.device, verdict.system, _air_band(verdict, rules)
    if not isinstance(chamber, Chamber):
        return {}
    working = float(system.steady_pressure(0.0))
    precharge = (working + system.atmosphere) * chamber.air_share - system.atmosphere  # Boyle's law, with no water
    return {
        "volume_m3": chamber.volume,
        "air_percent": 100 * chamber.air_share,
        "air_m3": chamber.volume * chamber.air_share,
        "least_air_percent": 100 * chamber.air_share * (1 - band),
        "greatest_air_percent": 100 * chamber.air_share * (1 + band),
        "working_pressure_bar": working / to_si("bar"),
        "precharge_bar": precharge / to_si("bar") if precharge > 0 else math.nan,
        "outlet_mm": chamber.outlet * 1000,
        "inlet_mm": chamber.inlet * 1000,
        "pressure_class_bar": item.class_bar,
    }


def _air_band(verdict: SurgeVerdict, rules: RangeRules) -> float:
    """The widest of a few, either way, whose ends hold at both exponents."""
    if verdict.states[0].broken:
        return 0.0
    if not any(state.broken for state in verdict.states if state.name == "air_charge"):
        return rules.air_band
    for band in (rules.air_band * share for share in _NARROWER_BANDS):
        states = (state_of(verdict.system, departure) for departure in chamber_departures(band, rules.exponents))
        if not any(state_result(state.departure, runs_in(state, verdict.protection)).broken for state in states):
            return band
    return 0.0
