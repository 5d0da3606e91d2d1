"""A network at one instant, with nothing left in it that depends on time."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from qanat.engine.spec.units import DAY
from qanat.engine.systems.water.network import Control, Demand, Energy, Link, Network, Node, Quality
from qanat.engine.systems.water.operation import apply_action


@dataclass(frozen=True)
class OperatingState:
    """What a simulation had reached at some time."""

    tank_levels: NDArray[np.float64]  # [tank], m of depth
    links: dict[str, str | float]  # for each link that a control or rule sets: its status, speed or setting


def pattern_factor(network: Network, pattern: str | None, time_s: float) -> float:
    if pattern is None:
        return 1.0
    factors, options = network.patterns[pattern], network.options
    return factors[int((time_s + options.pattern_start) // options.pattern_step) % len(factors)]


def demands_at(network: Network, time_s: float = 0) -> NDArray[np.float64]:
    """Each junction's demand in m3/s, with its patterns and the demand multiplier."""
    factors: dict[str | None, float] = {name: pattern_factor(network, name, time_s) for name in network.patterns}
    factors[None] = pattern_factor(network, network.options.default_pattern, time_s)
    flows = [sum(item.flow * factors[item.pattern] for item in junction.demands) for junction in network.junctions]
    return np.array(flows, dtype=float) * network.options.demand_multiplier


def snapshot(network: Network, time_s: float = 0, state: OperatingState | None = None) -> Network:
    """Patterns are applied, and controls on time and tank levels resolved. Only those on a junction's pressure stay.

    At time 0 it solves as EPANET does, which applies no rule before its first step. For a later time give the `state`
    that `simulate_period` reached; without it tanks are at their initial levels, and rules have not acted.
    """
    instant = replace(
        network,
        junctions=[
            replace(junction, demands=[Demand(flow)] if flow else [])
            for junction, flow in zip(network.junctions, demands_at(network, time_s).tolist())
        ],
        reservoirs=[
            replace(item, head=item.head * pattern_factor(network, item.pattern, time_s), pattern=None)
            for item in network.reservoirs
        ],
        tanks=list(map(copy, network.tanks)),
        pipes=list(map(copy, network.pipes)),
        pumps=[replace(pump, pattern=None, price_pattern=None) for pump in network.pumps],
        valves=list(map(copy, network.valves)),
        patterns={},
        options=replace(network.options, duration=0, report_start=0, demand_multiplier=1.0, default_pattern=None),
        rules=[],
        quality=Quality(),
        energy=Energy(network.energy.efficiency),
    )
    for node in instant.nodes:
        node.source = None
    junctions = {junction.id for junction in network.junctions}
    instant.controls = [control for control in network.controls if control.node in junctions]
    links = {link.id: link for link in instant.links}
    if state is None:
        _operate(network, links, time_s)
    else:
        _restore(network, instant, links, time_s, state)
    return instant


def _operate(network: Network, links: dict[str, Link], time_s: float) -> None:
    """In EPANET's order: what has happened before, then pumps' patterns, then the controls that act now."""
    nodes = {node.id: node for node in network.nodes[len(network.junctions) :]}
    timed = [(_last_time(control, network, time_s), control) for control in network.controls if control.node is None]
    for _, control in sorted((item for item in timed if 0 <= item[0] < time_s), key=lambda item: item[0]):
        apply_action(links[control.action.link], control.action.value)
    _set_speeds(network, links, time_s)
    for control in network.controls:
        timely = control.node is None and _last_time(control, network, time_s) == time_s
        if timely or (control.node in nodes and _level_triggers(control, nodes[control.node])):
            apply_action(links[control.action.link], control.action.value)


def _restore(network: Network, instant: Network, links: dict[str, Link], time_s: float, state: OperatingState) -> None:
    for tank, level in zip(instant.tanks, state.tank_levels.tolist(), strict=True):
        tank.initial_level = min(max(level, tank.min_level), tank.max_level)
    _set_speeds(network, links, time_s)
    for link_id, value in state.links.items():
        apply_action(links[link_id], value)


def _set_speeds(network: Network, links: dict[str, Link], time_s: float) -> None:
    for pump in network.pumps:
        if pump.pattern:
            apply_action(links[pump.id], pattern_factor(network, pump.pattern, time_s))


def _last_time(control: Control, network: Network, time_s: float) -> float:
    """When a timed control last acted; negative if it has not yet."""
    if control.trigger == "CLOCKTIME":
        return time_s - (time_s + network.options.start_clock - control.threshold) % DAY
    return control.threshold if control.threshold <= time_s else -1


def _level_triggers(control: Control, node: Node) -> bool:
    """EPANET compares volumes, and a reservoir has none, so a control on one always acts."""
    level = getattr(node, "initial_level", control.threshold)
    return level >= control.threshold if control.trigger == "ABOVE" else level <= control.threshold
