"""An event and a plan, written into a network with nothing but EPANET's own patterns, sources and controls."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.spec.units import DAY
from qanat.engine.studies.contamination.problem import Device, Event, Release, ResponseProblem, Task
from qanat.engine.systems.water.network import (
    Action,
    Control,
    Demand,
    Junction,
    Network,
    Node,
    Pipe,
    Quality,
    Reservoir,
    Source,
)
from qanat.engine.systems.water.quality.stepping import MG_PER_MINUTE

MG_PER_LITRE = 1e-3  # kg/m3
_VALVE_LENGTH = 0.1  # m
_LEAST_REQUIRED_PRESSURE = 1.0  # m; at none, a junction that is cut off would count as supplied
# EPANET leaves a reservoir at its last concentration when its source falls to exactly zero.
_ALMOST_OFF = 1e-30


def hydraulic_step(network: Network) -> int:
    """The step that EPANET takes when nothing happens sooner."""
    options = network.options
    return min(step for step in (options.hydraulic_step, options.pattern_step, options.report_step, DAY) if step > 0)


def transport_step(network: Network, wanted: int) -> int:
    return math.gcd(wanted, hydraulic_step(network), network.options.pattern_step, network.options.pattern_start)


def parcel_tolerance(network: Network, event: Event) -> float:
    """In kg/m3: a thousandth of the source mixed into all of the demand, so that a weak source is traced as sharply."""
    demand = sum(
        max(demand.flow, 0.0) * max(network.patterns.get(demand.pattern or "") or [1.0])
        for junction in network.junctions
        for demand in junction.demands
    )
    diluted = event.strength / max(len(event.sources), 1) / max(demand * network.options.demand_multiplier, 1e-3)
    return min(diluted / 1000, event.threshold / 10 or math.inf)


def event_network(network: Network, event: Event, *times: int) -> Network:
    """A copy that runs until the horizon, with no source yet, and whose patterns can change at each of the times."""
    options = network.options
    changes = [time for time in times if time < event.horizon]
    step = math.gcd(options.pattern_step, options.pattern_start, *changes)
    if 0 < options.report_step < options.pattern_step:
        step = math.gcd(step, max(options.report_step // event.step, 1) * event.step)
    patterns = {}
    for name, factors in network.patterns.items():
        fine = [factor for factor in factors for _ in range(options.pattern_step // step)]
        skipped = options.pattern_start // step % max(len(fine), 1)
        patterns[name] = fine[skipped:] + fine[:skipped]
    tolerance = parcel_tolerance(network, event) / MG_PER_LITRE
    model = replace(
        network,
        junctions=[replace(junction, source=None, initial_quality=0.0) for junction in network.junctions],
        reservoirs=[replace(reservoir, source=None, initial_quality=0.0) for reservoir in network.reservoirs],
        tanks=[replace(tank, source=None, initial_quality=0.0, bulk_rate=None) for tank in network.tanks],
        pipes=[replace(pipe, bulk_rate=None, wall_rate=None) for pipe in network.pipes],
        patterns=patterns,
        controls=list(network.controls),
        quality=Quality("CHEMICAL", "Contaminant", tolerance=tolerance, bulk_rate=-event.decay * DAY),
        options=replace(
            options,
            duration=event.horizon,
            hydraulic_step=min(hydraulic_step(network), step),
            pattern_step=step,
            pattern_start=0,
            quality_step=event.step,
            report_step=step,
            report_start=0,
            extra_trials=10 if options.extra_trials is None else options.extra_trials,
        ),
    )
    for pipe in [pipe for pipe in model.pipes if pipe.check_valve]:
        _add_valve_body(model, pipe, "check_valve").check_valve, pipe.check_valve = True, False
    return model


def averaged_network(network: Network, step: int, horizon: int) -> Network:
    """A copy that EPANET solves only once a `step`, with each pattern's mean over it."""
    options = network.options
    fine = math.gcd(step, options.pattern_step, options.pattern_start)
    periods = (np.arange(0, (horizon // step + 1) * step, fine) + options.pattern_start) // options.pattern_step
    patterns = {
        name: np.take(factors or [1.0], periods, mode="wrap").reshape(-1, step // fine).mean(axis=1).tolist()
        for name, factors in network.patterns.items()
    }
    rule_step = options.rule_step or hydraulic_step(network) // 10
    steps = replace(
        options, hydraulic_step=step, pattern_step=step, report_step=step, pattern_start=0, rule_step=rule_step
    )
    return replace(network, patterns=patterns, options=steps)


def is_steady(network: Network) -> bool:
    """Whether its flows are the same at every hour."""
    varies = any(len(set(factors)) > 1 for factors in network.patterns.values())
    return not (varies or network.tanks or network.controls or network.rules)


def response_network(problem: ResponseProblem, *times: int) -> Network:
    """`event_network`, under the demand model that the service calls for."""
    model = event_network(problem.network, problem.event, *times)
    model.options.pressure_driven = problem.service.shutoffs
    if problem.service.shutoffs:
        model.options.minimum_pressure = 0.0
        model.options.required_pressure = required_pressure(problem)
    return model


def required_pressure(problem: ResponseProblem) -> float:
    return max(problem.service.min_pressure, _LEAST_REQUIRED_PRESSURE if problem.service.shutoffs else 0.0)


def source_factors(event: Event, releases: Sequence[Release], step: int) -> Floats:
    """[source, step]: the share of the event's strength that each of its sources gives, in the mean of the releases."""
    factors, row = (
        np.zeros((len(event.sources), event.horizon // step + 1)),
        {id: n for n, id in enumerate(event.sources)},
    )
    total = sum(release.probability for release in releases)
    for release in releases:
        factors[row[release.node], -(-release.start // step) : -(-release.end // step)] += release.probability / total
    return factors


def source_pattern(node: Node, factors: Floats) -> Floats:
    """The factors as a pattern that peaks at 1."""
    return np.maximum(factors / (factors.max() or 1.0), _ALMOST_OFF if isinstance(node, Reservoir) else 0.0)


def add_sources(model: Network, event: Event, releases: Sequence[Release]) -> None:
    """Transport is linear, so sources that share the strength give the mean of their separate events."""
    nodes, wanted = {node.id: node for node in model.nodes}, {release.node for release in releases}
    for id, factors in zip(event.sources, source_factors(event, releases, model.options.pattern_step), strict=True):
        if id in wanted:
            name = _unused("injection", model.patterns)
            model.patterns[name] = source_pattern(nodes[id], factors).tolist()
            nodes[id].source = Source("MASS", event.strength * float(factors.max()) / MG_PER_MINUTE, name)


def add_plan(model: Network, tasks: Sequence[Task]) -> None:
    add_hydrants(model, tasks)
    valves = [task for task in tasks if task.device.is_valve]
    links = add_valves(model, [task.device for task in valves])
    model.controls += [Control(Action(link, "CLOSED"), "TIME", task.time) for link, task in zip(links, valves)]


def add_hydrants(model: Network, tasks: Sequence[Task]) -> None:
    """Each becomes the last demand of its junction, from its time on."""
    junctions = {junction.id: junction for junction in model.junctions}
    for device, time, _ in tasks:
        if not device.is_valve:
            flushing = Demand(device.flow / model.options.demand_multiplier, _flushing_pattern(model, time), "hydrant")
            junctions[device.element].demands = [*junctions[device.element].demands, flushing]


def add_valves(model: Network, devices: Sequence[Device]) -> list[str]:
    """The link that each valve closes: its pipe, or a short one in series where EPANET would reopen that."""
    guarded = controlled_links(model)
    pipes = {pipe.id: pipe for pipe in model.pipes}
    return [
        _add_valve_body(model, pipes[device.element], "valve").id if device.element in guarded else device.element
        for device in devices
        if device.is_valve
    ]


def controlled_links(network: Network) -> set[str]:
    return {action.link for action in network.actions}


def _add_valve_body(model: Network, pipe: Pipe, name: str) -> Pipe:
    name = _unused(name, {item.id for items in (model.nodes, model.links) for item in items})
    start = next(node for node in model.nodes if node.id == pipe.start)
    level = start.head if isinstance(start, Reservoir) else start.elevation
    model.junctions.append(Junction(name, level, position=start.position))
    model.pipes.append(Pipe(name, pipe.start, name, _VALVE_LENGTH, pipe.diameter, pipe.roughness))
    pipe.start = name
    return model.pipes[-1]


def _flushing_pattern(model: Network, start: int) -> str:
    factors = [float(time >= start) for time in range(0, model.options.duration + 1, model.options.pattern_step)]
    name = _unused("flushing", {taken for taken, own in model.patterns.items() if own != factors})
    model.patterns[name] = factors
    return name


def _unused(name: str, taken: Collection[str]) -> str:
    candidates = (f"{name}_{number}" if number > 1 else name for number in range(1, len(taken) + 2))
    return next(candidate for candidate in candidates if candidate not in taken)


def portable(network: Network) -> Network:
    """Without its coordinate system, which another machine does not need and may not know."""
    return replace(network, frame=None)
