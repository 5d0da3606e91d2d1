"""EPANET's hydraulics, stepped from a kernel that records the flows and holds them to the limits of service."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from qanat.engine.core.arrays import Floats
from qanat.engine.core.compiled import kernel_in_place, kernel_part
from qanat.engine.spec.units import LITRE
from qanat.engine.systems.water.epanet.codes import FIRST_ERROR, LinkValue, NodeValue, Time
from qanat.engine.systems.water.quality.native import Toolkit, read_all, set_seconds, timed, value
from qanat.engine.systems.water.quality.transport import Flows

FLOW, DEMAND = int(LinkValue.FLOW), int(NodeValue.DEMAND)
PRESSURE, DEFICIT = int(NodeValue.PRESSURE), int(NodeValue.DEMAND_DEFICIT)
HYDRAULIC_STEP = int(Time.HYDRAULIC_STEP)
UNBALANCED = 1  # EPANET's warning
DONE, OUT_OF_ROWS, BREACHED, UNSOLVED = range(4)


class ServiceLimits(NamedTuple):
    """What a run must keep to. Arrays are over the junctions."""

    consumer: NDArray[np.bool_]
    flushing: Floats  # m3/s asked of the open hydrants
    floor: Floats  # m of pressure; -inf for none
    undelivered: float  # m3; inf for no limit
    pressure_driven: bool
    must_balance: bool


class Recorded(NamedTuple):
    status: int
    periods: int
    undelivered: float
    balanced: bool


NOTHING_RECORDED = Recorded(DONE, 0, 0.0, True)


def empty_flows(periods: int, links: int, junctions: int) -> Flows:
    tables = (np.zeros((periods, columns)) for columns in (links, junctions, junctions))
    return Flows(np.zeros(periods + 1, np.int64), *tables)


@kernel_in_place
def record(
    toolkit: Toolkit,
    until: int,
    longest_step: int,
    limits: ServiceLimits,
    flows: Flows,
    lowest: Floats,
    so_far: Recorded,
    at_end: bool,
) -> Recorded:
    """Solve on from the project's present time, filling `flows` and each junction's `lowest` pressure.

    With `at_end` the instant `until` is solved and checked too. Otherwise the project is left exactly at that time.
    """
    undelivered, balanced = so_far.undelivered, so_far.balanced
    for period in range(so_far.periods, len(flows.flow)):
        code, time = timed(toolkit.solve, toolkit.project)
        flows.time[period] = time
        balanced &= code != UNBALANCED
        if code >= FIRST_ERROR or (limits.must_balance and not balanced):
            return Recorded(UNSOLVED, period, undelivered, False)
        if not _keeps_pressure(toolkit, limits.floor, lowest):
            return Recorded(BREACHED, period, undelivered, balanced)
        if time >= until:
            return Recorded(DONE, period, undelivered, balanced)
        read_all(toolkit.link_value, toolkit.project, FLOW, LITRE, flows.flow[period])
        shortfall = _read_consumption(toolkit, limits, flows.draw[period], flows.consumption[period])
        set_seconds(
            toolkit.set_time,
            toolkit.project,
            HYDRAULIC_STEP,
            longest_step if at_end else min(longest_step, until - time),
        )
        code, step = timed(toolkit.advance, toolkit.project)
        if code >= FIRST_ERROR or step <= 0:
            return Recorded(UNSOLVED, period, undelivered, False)
        flows.time[period + 1] = min(time + step, until)
        undelivered += shortfall * (flows.time[period + 1] - time)
        if undelivered > limits.undelivered:
            return Recorded(BREACHED, period, undelivered, balanced)
        if time + step > until or (time + step == until and not at_end):
            return Recorded(DONE, period + 1, undelivered, balanced)
    return Recorded(OUT_OF_ROWS, len(flows.flow), undelivered, balanced)


@kernel_part
def _keeps_pressure(toolkit: Toolkit, floor: Floats, lowest: Floats) -> bool:
    for junction in range(len(floor)):
        if floor[junction] > -np.inf:
            pressure = value(toolkit.node_value, toolkit.project, junction + 1, PRESSURE)
            lowest[junction] = min(lowest[junction], pressure)
            if not pressure >= floor[junction]:
                return False
    return True


@kernel_part
def _read_consumption(toolkit: Toolkit, limits: ServiceLimits, draw: Floats, consumption: Floats) -> float:
    """Fills in what each junction draws and its consumers' part of that. Returns their shortfall, in m3/s."""
    read_all(toolkit.node_value, toolkit.project, DEMAND, LITRE, draw)
    shortfall = 0.0
    for junction in range(len(draw)):
        deficit = 0.0
        if limits.pressure_driven:
            deficit = LITRE * max(value(toolkit.node_value, toolkit.project, junction + 1, DEFICIT), 0.0)
        asked = draw[junction] + deficit
        share = max(1 - limits.flushing[junction] / asked, 0.0) if asked > 0 and limits.consumer[junction] else 0.0
        consumption[junction] = max(draw[junction], 0.0) * share
        shortfall += deficit * share
    return shortfall
