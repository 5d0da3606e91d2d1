"""From a network, its limits and a catalogue to the problem that a search solves."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from qanat.engine.data.topology import components
from qanat.engine.report.blocks import listed
from qanat.engine.run import Run
from qanat.engine.spec.faults import Fault
from qanat.engine.spec.text import tr
from qanat.engine.water.fields import EXISTING, MAX_PRESSURE, MIN_PRESSURE
from qanat.engine.water.layers.read import WaterData
from qanat.engine.water.network import Network, Pipe
from qanat.engine.water.problem import Case, Decision, Floats
from qanat.engine.water.sizing.catalogue import Catalogue
from qanat.engine.water.sizing.settings import CheckSettings
from qanat.engine.water.snapshot import demands_at, snapshot


def decisions(data: WaterData, catalogue: Catalogue) -> tuple[Decision, ...]:
    """A choice of size for each pipe that is not marked as existing."""
    layer = data.layers["pipes"]
    existing = layer.flags(EXISTING)
    for row in np.flatnonzero(existing):
        if np.isnan(data.network.pipes[row].diameter):
            layer.fault(row, tr("An existing pipe needs its diameter."), tr("Fill it in."))
    return tuple(
        _decision(row, pipe, catalogue, np.arange(len(catalogue.names)))
        for row, pipe in enumerate(data.network.pipes)
        if not existing[row]
    )


def given_sizes(data: WaterData, catalogue: Catalogue, run: Run) -> tuple[Decision, ...]:
    """For each pipe that the catalogue can price, a choice with one option: the size that it has."""
    pipes = data.network.pipes
    rows, new = catalogue.rows_for(np.array([pipe.diameter for pipe in pipes])), ~data.layers["pipes"].flags(EXISTING)
    if unpriced := [pipes[row].id for row in np.flatnonzero(new & (rows < 0))]:
        run.warn(tr("The cost leaves out pipes whose diameter is not in the catalogue: {ids}.", ids=listed(unpriced)))
    return tuple(
        Decision(
            (int(row),),
            catalogue.unit_cost[rows[[row]]] * pipes[row].length,
            np.array([[pipes[row].diameter]]),
            np.array([[pipes[row].roughness]]),
            catalogue.rating[rows[[row]], None],
        )
        for row in np.flatnonzero(new & (rows >= 0))
    )


def design_case(data: WaterData, settings: CheckSettings, run: Run) -> Case:
    network, junctions = data.network, data.layers["junctions"]
    demand = demands_at(network, 0)
    own = junctions.numbers(MIN_PRESSURE)
    if settings.min_pressure is None and np.isnan(own).all():
        remedy = tr("Enter it, or give the junctions a min_pressure_m field.")
        run.faults.append(Fault(tr("No least pressure is given."), remedy))
    general = np.full(len(own), -np.inf if settings.min_pressure is None else settings.min_pressure)
    general[_exempt(network, demand, general, settings.pressure_at, run) & np.isnan(own)] = -np.inf
    per_pipe = np.ones(len(network.pipes))
    return Case(
        tr("Design demand"),
        snapshot(network),
        demand,
        np.where(np.isnan(own), general, own),
        junctions.numbers(MAX_PRESSURE, settings.max_pressure or np.inf),
        per_pipe * (settings.min_velocity if settings.enforce_min_velocity else -np.inf),
        per_pipe * (settings.max_velocity or np.inf),
    )


def _decision(row: int, pipe: Pipe, catalogue: Catalogue, sizes: NDArray[np.int64]) -> Decision:
    roughness = np.nan_to_num(catalogue.roughness[sizes], nan=pipe.roughness)
    cost = catalogue.unit_cost[sizes] * pipe.length
    return Decision((row,), cost, catalogue.diameter[sizes, None], roughness[:, None], catalogue.rating[sizes, None])


def _exempt(network: Network, demand: Floats, least: Floats, where: str, run: Run) -> NDArray[np.bool_]:
    if where != "auto":
        return (demand <= 0) & (where == "consumers")
    elevation = np.array([junction.elevation for junction in network.junctions])
    exempt = (demand <= 0) & (elevation + least > _source_levels(network))
    if exempt.any():
        run.assume(
            tr(
                "The least pressure is not asked of junctions that serve nobody and lie too near a source's level: {ids}.",
                ids=listed([network.junctions[row].id for row in np.flatnonzero(exempt)]),
            )
        )
    return exempt


def _source_levels(network: Network) -> Floats:
    """For each junction, the level that caps its head: that of a source next to it, or of all that feed it by gravity."""
    index = {node.id: number for number, node in enumerate(network.nodes)}
    count = len(network.junctions)
    level = np.array(
        [-np.inf] * count
        + [reservoir.head for reservoir in network.reservoirs]
        + [tank.elevation + tank.initial_level for tank in network.tanks]
    )
    start, end = np.array([(index[link.start], index[link.end]) for link in (*network.pipes, *network.valves)]).T
    zone = components(len(index), start, end)
    zone_level = np.full(zone.max() + 1, -np.inf)
    np.maximum.at(zone_level, zone, level)
    zone_level[[zone[index[pump.end]] for pump in network.pumps]] = np.inf
    cap = zone_level[zone]
    for here, there in ((start, end), (end, start)):
        np.minimum.at(cap, here[there >= count], level[there[there >= count]])
    return cap[:count]
