"""From a `SizingProblem` to the arrays that the kernels work on."""

from __future__ import annotations

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.systems.water.network import Curve, Network
from qanat.engine.systems.water.problem import Choices, SizingProblem
from qanat.engine.systems.water.solver import devices, records
from qanat.engine.systems.water.solver.newton import STARTING_SPEED
from qanat.engine.systems.water.solver.pattern import analyse
from qanat.engine.systems.water.solver.records import (
    CLOSED,
    LIMIT,
    LINK,
    OPEN,
    STREAM,
    Array,
    SolverModel,
    Sparsity,
    State,
)

_PUMP_BORE = 0.35  # m; it sets the flow that a pump or an emitter starts from, and makes a least flow a velocity


def can_solve(problem: SizingProblem) -> bool:
    """The solver ignores controls on a junction's pressure, the only ones that a snapshot keeps, and leaks."""
    leaks = any(pipe.leak_area or pipe.leak_expansion for pipe in problem.network.pipes)
    return not (leaks or any(case.network.controls for case in problem.cases))


def compile_problem(problem: SizingProblem) -> SolverModel:
    network, decisions = problem.network, problem.decisions
    snapshots = {id(case.network): case.network for case in problem.cases}
    pattern, links = _layout(network)
    points: Curve = []
    set_to = np.array([devices.devices(snapshot, points) for snapshot in snapshots.values()])
    one_way = ~(set_to["forward"] & set_to["backward"]).all(axis=0)
    sizes, first_size = _sizes(problem, len(links))
    limits = _limits(problem, links, sizes["area"][first_size])
    return SolverModel(
        devices.FORMULAS[network.options.headloss],
        pattern,
        links,
        set_to,
        np.flatnonzero(one_way | np.isin(links["kind"], (records.PRV, records.PSV, records.FCV))),
        np.array(points, dtype=float).reshape(-1, 2),
        np.array([list(snapshots).index(id(case.network)) for case in problem.cases]),
        np.array([case.demand for case in problem.cases], dtype=float),
        np.array([_fixed_heads(snapshot) for snapshot in snapshots.values()]),
        sizes,
        first_size,
        np.array([pipe for decision in decisions for pipe in decision.pipes], dtype=np.int64),
        np.cumsum([0, *(len(decision.pipes) for decision in decisions)]),
        np.concatenate([np.zeros(0), *(decision.cost for decision in decisions)]),
        np.cumsum([0, *(len(decision.cost) for decision in decisions)]),
        limits,
        np.searchsorted(limits["case"], np.arange(len(problem.cases) + 1)),
    )


def new_state(model: SolverModel, choices: Choices) -> State:
    """A design that has yet to be solved."""
    rows = len(model.pattern.node)
    size = model.first_size.copy()
    size[model.members] += np.repeat(choices, np.diff(model.first_member))
    streams = np.zeros((len(model.snapshot), len(model.links)), STREAM)
    given = model.devices["status"][model.snapshot]
    regulates = np.isin(model.links["kind"], (records.PRV, records.PSV, records.FCV))
    streams["status"] = np.where(regulates | (given == CLOSED), given, OPEN)
    streams["flow"], streams["gradient"], streams["size"] = STARTING_SPEED * model.sizes["area"][size], 1.0, -1
    return State(
        np.array(choices, dtype=np.int64),
        size,
        streams,
        np.hstack([np.zeros((len(streams), rows)), model.fixed_head[model.snapshot]]),
        np.full(len(streams), -1),
        np.zeros(len(model.pattern.below)),
        np.zeros(rows + 1),
        np.zeros(rows + 1),
    )


def largest(model: SolverModel) -> Choices:
    return np.diff(model.first_option) - 1


def _fixed_heads(network: Network) -> Floats:
    reservoirs = [reservoir.head for reservoir in network.reservoirs]
    tanks = [tank.elevation + tank.initial_level for tank in network.tanks]
    outlets = [junction.elevation for junction in network.junctions if junction.emitter > 0]
    return np.array(reservoirs + tanks + outlets, dtype=float)


def _layout(network: Network) -> tuple[Sparsity, Array]:
    index = {node.id: number for number, node in enumerate(network.nodes)}
    emitting = [number for number, junction in enumerate(network.junctions) if junction.emitter > 0]
    ends = [(index[link.start], index[link.end]) for link in network.links]
    ends += [(junction, len(index) + outlet) for outlet, junction in enumerate(emitting)]
    pattern, entry = analyse(len(network.junctions), len(index) + len(emitting), ends)
    links = np.zeros(len(ends), LINK)
    links["start"], links["end"] = np.array(ends).T
    rows = pattern.row[np.array(ends)]
    links["start_row"], links["end_row"] = rows.T
    links["entry"] = [entry.get((first, second), -1) for first, second in np.sort(rows).tolist()]
    links["kind"] = [*map(devices.kind, network.links), *[records.EMITTER] * len(emitting)]
    return pattern, links


def _sizes(problem: SizingProblem, links: int) -> tuple[Array, Array]:
    network = problem.network
    # For each link: length, minor loss, and by option its diameter, roughness and rating.
    fixed = [(pipe.length, pipe.minor_loss, [pipe.diameter], [pipe.roughness], [np.inf]) for pipe in network.pipes]
    fixed += [(0.0, 0.0, [_PUMP_BORE], [1.0], [np.inf])] * len(network.pumps)
    fixed += [(0.0, valve.minor_loss, [valve.diameter], [1.0], [np.inf]) for valve in network.valves]
    fixed += [(0.0, 0.0, [_PUMP_BORE], [1.0], [np.inf])] * (links - len(fixed))
    for decision in problem.decisions:
        by_option = (decision.diameter.T.tolist(), decision.roughness.T.tolist(), decision.rating.T.tolist())
        for pipe, diameter, roughness, rating in zip(decision.pipes, *by_option):
            fixed[pipe] = (*fixed[pipe][:2], diameter, roughness, rating)
    lengths, minor_losses, diameters, roughnesses, ratings = zip(*fixed)
    counts = np.array([len(options) for options in diameters])
    length, minor_loss = np.repeat(lengths, counts), np.repeat(minor_losses, counts)
    sizes = devices.sizes(network.options, length, np.concatenate(diameters), np.concatenate(roughnesses), minor_loss)
    sizes["rating"] = np.concatenate(ratings)
    return sizes, np.cumsum(counts) - counts


def _limits(problem: SizingProblem, links: Array, areas: Floats) -> Array:
    network = problem.network
    junctions = len(network.junctions)
    elevation = np.array([junction.elevation for junction in network.junctions])
    datum = np.concatenate([elevation, [np.inf] * len(network.reservoirs), [tank.elevation for tank in network.tanks]])
    rated = np.zeros(len(network.pipes), dtype=bool)
    for decision in problem.decisions:
        rated[list(decision.pipes)] = np.isfinite(decision.rating).any(axis=0)
    starts, ends = links["start"][: len(rated)], links["end"][: len(rated)]
    nodes, pipes = np.arange(junctions), np.arange(len(rated))
    pumps, tables = len(pipes) + np.arange(len(network.pumps)), []
    for number, case in enumerate(problem.cases):
        flowing = np.array([not pipe.closed for pipe in case.network.pipes], dtype=bool)
        for kind, bound, node, link in (
            (records.MIN_PRESSURE, elevation + np.maximum(case.min_pressure, case.vacuum_floor), nodes, 0),
            (records.MAX_PRESSURE, elevation + case.max_pressure, nodes, 0),
            (records.MIN_VELOCITY, np.where(flowing & (case.min_velocity > 0), case.min_velocity, np.inf), 0, pipes),
            (records.MIN_VELOCITY, case.min_pump_flow / areas[pumps], 0, pumps),
            (records.MAX_VELOCITY, case.max_velocity, 0, pipes),
            (records.RATING, np.where(rated, datum[starts], np.inf), starts, pipes),
            (records.RATING, np.where(rated, datum[ends], np.inf), ends, pipes),
        ):
            table = np.zeros(len(bound), LIMIT)
            table["bound"], table["kind"], table["case"], table["node"], table["link"] = bound, kind, number, node, link
            tables.append(table[np.isfinite(bound)])
    return np.concatenate(tables, dtype=LIMIT)
