"""Pipes, pumps, valves and emitters as the solver's records, with EPANET's constants."""

from __future__ import annotations

import math

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.spec.units import FOOT
from qanat.engine.systems.water.network import (
    EPANET_HW_CONSTANT,
    Curve,
    Link,
    Network,
    Options,
    Pipe,
    Pump,
    Tank,
    Valve,
)
from qanat.engine.systems.water.solver import records
from qanat.engine.systems.water.solver.laws import HW_EXPONENT
from qanat.engine.systems.water.solver.records import ACTIVE, CLOSED, DEVICE, OPEN, SIZE, Array, Record

# EPANET works in feet, and these are its own rounded conversions. Records lie within a millimetre of their limits.
_CUBIC_FOOT = 0.028317
_HORSEPOWER = 745.7
_TANK_TOLERANCE = 0.0005 * FOOT
FORMULAS = {"H-W": records.HAZEN_WILLIAMS, "D-W": records.DARCY_WEISBACH, "C-M": records.CHEZY_MANNING}
_VALVES = {name: getattr(records, name) for name in ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV")} | {"PCV": records.TCV}


def sizes(options: Options, length: Floats, diameter: Floats, roughness: Floats, minor_loss: Floats) -> Array:
    built = diameter > 0
    feet, long = np.where(built, diameter, 1.0) / FOOT, length / FOOT
    area = math.pi * feet**2 / 4
    table = np.zeros(len(diameter), SIZE)
    if options.headloss == "H-W":
        scale = options.hw_constant / EPANET_HW_CONSTANT * FOOT / _CUBIC_FOOT**HW_EXPONENT
        table["resistance"] = scale * 4.727 * long / np.where(built, roughness, 1.0) ** HW_EXPONENT / feet**4.871
    elif options.headloss == "D-W":
        table["resistance"] = long / (2 * 32.2 * feet * area**2) * FOOT / _CUBIC_FOOT**2
        table["roughness"] = roughness / (feet * FOOT)
        table["viscous_flow"] = 1.1e-5 * options.viscosity * area / feet * _CUBIC_FOOT
    else:
        table["resistance"] = (roughness / (1.49 * area)) ** 2 * (feet / 4) ** -1.333 * long * FOOT / _CUBIC_FOOT**2
    table["minor"] = minor_loss * _velocity_head(feet)
    table["area"] = built * area * _CUBIC_FOOT / FOOT
    table["rating"] = np.inf
    return table


def kind(link: Link) -> int:
    if isinstance(link, Pipe):
        return records.PIPE
    if isinstance(link, Valve):
        return int(_VALVES[link.type])
    if not link.curve:
        return records.POWER_PUMP
    smooth = len(link.curve) == 1 or (len(link.curve) == 3 and link.curve[0][0] == 0)
    return records.SMOOTH_PUMP if smooth else records.TABLE_PUMP


def devices(network: Network, points: Curve) -> Array:
    """A record for each link and then each emitter of a snapshot. Their curves are added to `points`."""
    emitters = [junction.emitter for junction in network.junctions if junction.emitter > 0]
    table = np.zeros(len(network.links) + len(emitters), DEVICE)
    table["forward"] = table["backward"] = True
    table["status"] = OPEN
    pipes = table[: len(network.pipes)]
    pipes["status"][[pipe.closed for pipe in network.pipes]] = CLOSED
    pipes["backward"] = [not pipe.check_valve for pipe in network.pipes]
    for device, link in zip(table[len(pipes) :], network.links[len(pipes) :]):
        if isinstance(link, Pump):
            _set_pump(device, link)
        elif isinstance(link, Valve):
            _set_valve(device, link, network)
        if curve := getattr(link, "curve", None):
            device["first_point"], device["last_point"] = len(points), len(points) + len(curve) - 1
            points += curve
    exponent = 1 / network.options.emitter_exponent
    table["exponent"][len(network.links) :] = exponent
    table["factor"][len(network.links) :] = np.array(emitters) ** -exponent
    for tank in network.tanks:
        _guard_tank(table, network, tank)
    return table


def _velocity_head(diameter_ft: Floats | float) -> Floats | float:
    """v^2 / 2g over flow squared."""
    return 0.02517 / diameter_ft**4 * FOOT / _CUBIC_FOOT**2


def _set_pump(device: Record, pump: Pump) -> None:
    device["setting"], device["backward"] = pump.speed, False
    if pump.closed or pump.speed == 0:
        device["status"] = CLOSED
    elif not pump.curve:
        device["factor"] = 8.814 * (pump.power or 0.0) / _HORSEPOWER * FOOT * _CUBIC_FOOT * pump.speed**3
    elif kind(pump) == records.TABLE_PUMP:
        device["shutoff"] = pump.curve[0][1] * pump.speed**2
    else:
        flow, head = pump.curve[0]
        three = pump.curve if len(pump.curve) == 3 else [(0.0, 1.33334 * head), (flow, head), (2 * flow, 0.0)]
        (_, shutoff), (flow, head), (far_flow, far_head) = three
        exponent = math.log((shutoff - far_head) / (shutoff - head)) / math.log(far_flow / flow)
        device["shutoff"], device["exponent"] = shutoff * pump.speed**2, exponent
        device["factor"] = (shutoff - head) / flow**exponent * pump.speed ** (2 - exponent)


def _set_valve(device: Record, valve: Valve, network: Network) -> None:
    device["status"] = {"ACTIVE": ACTIVE, "OPEN": OPEN, "CLOSED": CLOSED}[valve.status]
    device["setting"] = valve.setting
    if valve.type == "PCV":
        opening, flow = zip((0.0, 0.0), *(valve.curve or ()), (100.0, 100.0))
        share = np.interp(valve.setting, opening, flow) / 100
        device["setting"] = valve.minor_loss / max(share, 1e-6) ** 2
    if valve.type in ("TCV", "PCV"):
        device["setting"] *= _velocity_head(valve.diameter / FOOT)
    if valve.type in ("PRV", "PSV"):
        held = valve.end if valve.type == "PRV" else valve.start
        device["setting"] += next((junction.elevation for junction in network.junctions if junction.id == held), 0.0)


def _guard_tank(table: Array, network: Network, tank: Tank) -> None:
    """A full tank takes no water, and an empty one gives none."""
    full = tank.initial_level >= tank.max_level - _TANK_TOLERANCE and not tank.overflows
    empty = tank.initial_level <= tank.min_level + _TANK_TOLERANCE
    if not (full or empty) or (tank.diameter == 0 and not tank.volume_curve):
        return
    for device, link in zip(table, network.links):
        if tank.id in (link.start, link.end):
            inwards, outwards = ("forward", "backward") if link.end == tank.id else ("backward", "forward")
            device[inwards] &= not full
            device[outwards] &= not empty
