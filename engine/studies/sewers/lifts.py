"""Lift stations: their force mains, and the schedule of each."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.spec.units import HOURS_A_YEAR
from qanat.engine.studies.sewers.rules import Rules
from qanat.engine.systems.sewer.hydraulics import WATER_WEIGHT
from qanat.engine.systems.sewer.network import Levels, Sewer


@dataclass(frozen=True)
class StationSizing:
    """Customary values for a first sizing, in SI."""

    bores: tuple[float, ...] = (0.08, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.8, 1.0, 1.2, 1.6)
    usual_velocity: float = 1.5  # a force main has the smallest bore that stays within it
    scouring_velocity: float = 0.8  # pumps deliver at least this in their main, however little flows in
    hazen_williams: float = 120.0
    least_pump_flow: float = 0.004  # of a pump that passes solids
    station_loss: float = 2.0  # m: pipework, valves, and the water's level below the inlet
    least_well_diameter: float = 1.5
    working_depth: float = 1.0  # at most, between the levels at which a pump starts and stops
    peak_factor: float = 2.5  # design flow over mean flow, for pipes that give no mean flow


SIZING = StationSizing()


class LiftStation(NamedTuple):
    """One row of the schedule, in SI but for the energy. One pump carries the duty; a standby is extra."""

    node: int
    flow: float  # the design flow that arrives
    pump_flow: float
    lift: float  # from the lowest inlet's invert to the outlet's, or to the summit of the force main
    head: float  # the lift and all losses, at the pump's flow
    well_volume: float  # between the levels at which the pump starts and stops
    well_diameter: float
    power: float  # W, drawn while pumping
    yearly_energy_kwh: float
    main_bore: float  # NaN for a station that lifts on the spot, as are the next two
    main_length: float
    main_velocity: float


def main_bore(flow: Any) -> Floats:
    bores = np.array(SIZING.bores)
    return bores[np.minimum(np.searchsorted(math.pi / 4 * bores**2 * SIZING.usual_velocity, flow), len(bores) - 1)]


def lay_force_mains(sewer: Sewer, rules: Rules) -> Levels:
    """By pipe, as if each were a force main: it follows the ground at the least depth."""
    bore, step = main_bore(sewer.flow), rules.practice.level_step_mm
    ends = sewer.ground[[sewer.tree.up, sewer.tree.down]] - rules.least_depth(bore)
    return Levels(bore, *(np.floor(ends * 1000 / step + 1e-6) * step / 1000))


def summits(sewer: Sewer, levels: Levels) -> Floats:
    """By node: the highest invert of the force main that starts there, or NaN."""
    tree, profile, highest = sewer.tree, sewer.profile, np.fmax(levels.up, levels.down)
    depth = np.fmin(sewer.ground[tree.up] - levels.up, sewer.ground[tree.down] - levels.down)
    np.fmax.at(highest, profile.pipe, profile.ground - depth[profile.pipe])
    highest = np.fmax(highest, np.where(tree.outfall, sewer.fixed_invert, np.nan)[tree.down])
    found = np.full(tree.node_count, np.nan)
    for node, pipes in sewer.force_mains.items():
        found[node] = highest[pipes].max()
    return found


def schedule(sewer: Sewer, levels: Levels, rules: Rules, flow: Floats, lift: Floats) -> list[LiftStation]:
    """`flow` and `lift` are by node."""
    mean_flow = sewer.tree.arriving(sewer.mean_flow)
    mean_flow[sewer.tree.up] = sewer.mean_flow
    mean_flow = np.where(np.isnan(mean_flow), flow / SIZING.peak_factor, mean_flow)
    stations = []
    for node in np.flatnonzero(lift > 0).tolist():
        pipes = sewer.force_mains.get(node, [])
        bores, lengths = levels.diameter[pipes], sewer.length[pipes]
        bore, length = (bores.min(), lengths.sum()) if pipes else (np.nan, np.nan)
        area = math.pi / 4 * bore**2
        pump_flow = np.maximum(flow[node], np.fmax(SIZING.least_pump_flow, SIZING.scouring_velocity * area))
        friction = np.sum(10.667 * lengths * (pump_flow / SIZING.hazen_williams) ** 1.852 / bores**4.871)
        head = lift[node] + friction + SIZING.station_loss
        # A pump cycles fastest when half its flow comes in, and then once in 4 V / Q.
        volume = pump_flow * 3600 / rules.practice["pump_starts"] / 4
        diameter = np.maximum(np.sqrt(volume / SIZING.working_depth / (math.pi / 4)), SIZING.least_well_diameter)
        power_per_flow = WATER_WEIGHT * head / rules.practice["pump_efficiency"]
        stations.append(
            LiftStation(
                node=node,
                flow=flow[node],
                pump_flow=pump_flow,
                lift=lift[node],
                head=head,
                well_volume=volume,
                well_diameter=np.ceil(diameter * 10 - 1e-9) / 10,
                power=power_per_flow * pump_flow,
                yearly_energy_kwh=power_per_flow * mean_flow[node] * HOURS_A_YEAR / 1000,
                main_bore=bore,
                main_length=length,
                main_velocity=pump_flow / area,
            )
        )
    return stations
