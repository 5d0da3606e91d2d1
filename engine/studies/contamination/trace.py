"""A plain EPANET run of an event, from the model's start, with or without a plan. Every reported figure is from it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from qanat.engine.core.arrays import Floats, Mask
from qanat.engine.spec.units import LITRE
from qanat.engine.studies.contamination.model import MG_PER_LITRE, add_sources, source_factors, source_pattern
from qanat.engine.studies.contamination.problem import Event, Release, Sensor, Task, consumers
from qanat.engine.studies.contamination.releases import consumed_by_release
from qanat.engine.studies.contamination.tuning import INFERENCE
from qanat.engine.systems.water.epanet.codes import LinkValue, NodeValue
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.quality.stepping import QualityRun, quality_run
from qanat.engine.systems.water.quality.transport import Flows, QualityState, clean_state, pipe_volumes

_STILL_LPS = 1e-3


class MassBalance(NamedTuple):
    """In kg, from the model's start."""

    released: float
    consumed: float
    flushed: float  # by hydrants
    leaked: float  # by emitters and leaks where nobody is served
    remaining: float  # in the pipes and tanks at the end

    @property
    def rest(self) -> float:
        """What decayed or flowed into a reservoir. Where neither can happen, it is the solver's error."""
        return self.released - math.fsum(self[1:])


@dataclass(frozen=True)
class Spread:
    """Masses are the mean over the releases, or the worst one's. Times and concentrations are any release's worst.

    Releases that were inferred are too many to run one by one. `pipe_concentration` and `peak` are then from their mean
    and from the worst, and `arrival` and `left_in` from all of them at once.
    """

    by_step: Floats  # kg consumed in each time step, from the model's start
    by_junction: Floats  # kg, since the response
    by_release: dict[Release, float]  # kg since the response, for those that were run alone
    expected: float  # kg since the response, in the mean
    meant: float  # kg that the source would release, if water always left its node
    flushed: Floats  # [junction], kg out of hydrants
    peak: Floats  # [junction], kg/m3, since the response
    left_in: Mask  # [pipe, and then tank]: over the threshold at the end
    masses: MassBalance
    has_sinks: bool  # the contaminant can decay, or flow into a reservoir
    arrival: Floats  # [node of the user's network], s; inf for never
    detections: Floats  # [source, sensor], s; inf for never
    at_sensors: Floats  # [step, sensor], kg/m3, in the mean
    pipe_concentration: Floats  # [step, pipe], kg/m3, at the step's start
    lowest: Floats  # [junction], m of pressure, since the response
    undelivered: Floats  # [junction], m3, since the response
    demand: float  # m3 that the consumers ask for since the response
    balanced: bool  # EPANET converged at every step since the response

    @property
    def consumed(self) -> float:
        return float(self.by_junction.sum())

    @property
    def worst(self) -> tuple[Release, float]:
        return max(self.by_release.items(), key=lambda item: item[1])

    @property
    def remaining(self) -> float:
        return self.masses.remaining

    @property
    def detection(self) -> float:
        """The first alarm, for the source that raises it latest among those that raise one; inf for none."""
        alarms = self.detections.min(axis=1, initial=np.inf)
        return float(max(alarms[np.isfinite(alarms)], default=np.inf))


@dataclass(frozen=True)
class _Periods:
    time: Floats  # [period + 1]
    delivered: Floats  # [period, junction], m3/s to the consumers
    shortfall: Floats
    drawn: Floats  # by anyone or anything
    fills_reservoir: bool
    lowest: Floats  # [junction]
    balanced: bool
    flows: Flows  # of the whole model
    clean: QualityState

    def volume(self, flow: Floats, times: Floats) -> Floats:
        """[time, junction]: the m3 of a flow that have passed by each time."""
        passed = np.vstack([np.zeros(flow.shape[1]), np.cumsum(flow * np.diff(self.time)[:, None], axis=0)])
        period = np.clip(np.searchsorted(self.time, times, side="right") - 1, 0, len(flow) - 1)
        return np.asarray(passed[period] + flow[period] * (times - self.time[period])[:, None])


class _Run(NamedTuple):
    """One water quality run."""

    concentration: Floats  # [step, node of the user's network], kg/m3 in the water that passed
    pipes: Floats  # [step, pipe], kg/m3; no columns unless in detail
    at_end: Floats  # [pipe, and then tank], kg/m3
    consumed: Floats  # [step, junction], kg
    flushed: Floats  # [junction], kg
    masses: MassBalance


def trace(
    network: Network,
    model: Network,
    event: Event,
    response: int = 0,
    hydrants: Sequence[Task] = (),
    sensors: Sequence[Sensor] = (),
    *,
    in_detail: bool = True,
) -> Spread:
    """`model` is the user's `network` made ready for the event and any plan, and gets the sources here.

    Unless `in_detail`, pipes are not read, and the mean over the sources comes from one run that shares them.
    """
    add_sources(model, event, event.releases)
    times = np.arange(0, event.horizon + 1, event.step, dtype=float)
    counted, step = times[:-1] >= response, model.options.pattern_step
    with quality_run(model) as epanet:
        periods = _hydraulics(epanet, network, event, response, hydrants)
        quality = _Quality(epanet, network, event, periods, hydrants, in_detail)
        alone = _run_alone(event, model, periods, response) if in_detail or event.worst_case else []
        runs = {release: quality.run(source_factors(event, [release], step)) for release in alone}
        together = source_factors(event, event.releases, step)
        mean = list(runs.values()) if alone and not event.inferred else [quality.run(together)]
        outer = (
            [quality.run(np.where(together > 0, max(INFERENCE.strengths), 0.0))]
            if event.inferred and in_detail
            else mean
        )
    by_release = {release: float(run.consumed[counted].sum()) for release, run in runs.items()}
    releases = [max(by_release, key=by_release.__getitem__)] if event.worst_case else event.releases
    shown, every = [runs[releases[0]]] if event.worst_case else mean, [*mean, *runs.values()]
    consumed = np.mean([run.consumed for run in shown], axis=0)
    nodes, thresholds = [sensor.node for sensor in sensors], [sensor.threshold for sensor in sensors]
    undelivered = np.diff(periods.volume(periods.shortfall, np.array([response, times[-1]])), axis=0)[0]
    lengths = [min(release.end, event.horizon) - release.start for release in releases]
    return Spread(
        by_step=consumed.sum(axis=1),
        by_junction=consumed[counted].sum(axis=0),
        by_release=by_release,
        expected=float(np.mean([run.consumed[counted].sum() for run in mean])),
        meant=event.strength * float(np.average(lengths, weights=[release.probability for release in releases])),
        flushed=np.mean([run.flushed for run in shown], axis=0),
        peak=np.max([run.concentration[counted].max(axis=0) for run in every], axis=0),
        left_in=np.max([run.at_end for run in outer], axis=0) > event.threshold,
        masses=MassBalance(*np.mean([run.masses for run in shown], axis=0).tolist()),
        has_sinks=event.decay > 0 or periods.fills_reservoir,
        arrival=np.min([_first_time(run.concentration > event.threshold, times) for run in outer], axis=0),
        detections=np.array([_first_time(run.concentration[:, nodes] > thresholds, times) for run in mean]),
        at_sensors=np.mean([run.concentration[:, nodes] for run in mean], axis=0),
        pipe_concentration=np.max([run.pipes for run in every], axis=0),
        lowest=periods.lowest,
        undelivered=undelivered,
        demand=float(quality.drunk[counted].sum() + undelivered.sum()),
        balanced=periods.balanced,
    )


def _run_alone(event: Event, model: Network, periods: _Periods, response: int) -> list[Release]:
    """Every source that the user named. Of inferred releases, the worst, found by tracking back on this run's flows."""
    if not event.inferred:
        return list(event.releases)
    masses = consumed_by_release(model, event, periods.clean, periods.flows, len(periods.delivered), response)
    return [event.releases[masses.argmax()]]


def _hydraulics(
    epanet: QualityRun, network: Network, event: Event, response: int, hydrants: Sequence[Task]
) -> _Periods:
    model, count, consumer = epanet.network, len(network.junctions), np.array(consumers(network))
    reservoirs = slice(len(model.junctions), epanet.node_count - len(model.tanks))
    tanks = slice(reservoirs.stop, None)
    lowest, balanced, rows = np.full(count, np.inf), True, []
    for time, converged in epanet.hydraulic_periods():
        if time == 0:
            volumes = [epanet.node_values(what, tanks) for what in (NodeValue.TANK_VOLUME, NodeValue.MAX_VOLUME)]
        if response <= time <= event.horizon:
            lowest, balanced = np.minimum(lowest, epanet.nodes(NodeValue.PRESSURE, count)), balanced and converged
        if time < event.horizon:
            demands = epanet.node_values(NodeValue.DEMAND), epanet.nodes(NodeValue.DEMAND_DEFICIT, count)
            rows.append((time, *demands, epanet.link_values(LinkValue.FLOW)))
    times, demand, deficit, flow = map(np.array, zip(*rows))
    draw, deficit = demand[:, :count] * LITRE, deficit.clip(min=0) * LITRE  # EPANET may give a trifle over the demand
    place, asked = {junction.id: index for index, junction in enumerate(network.junctions)}, draw + deficit
    own = asked.copy()
    for task in hydrants:
        own[times >= task.time, place[task.device.element]] -= task.device.flow
    share = np.divide(own.clip(min=0) * consumer, asked, out=np.zeros_like(asked), where=asked > 0)
    delivered, ends = draw.clip(min=0) * share, np.append(times, event.horizon).astype(np.int64)
    return _Periods(
        ends.astype(float),
        delivered,
        deficit * share,
        draw.clip(min=0),
        bool((demand[:, reservoirs] > _STILL_LPS).any()),
        lowest,
        balanced,
        Flows(ends, flow * LITRE, demand[:, : reservoirs.start] * LITRE, delivered),
        clean_state(model, volumes[0], volumes[1]),
    )


class _Quality:
    """Water quality runs on hydraulics that are already solved."""

    def __init__(
        self,
        epanet: QualityRun,
        network: Network,
        event: Event,
        periods: _Periods,
        hydrants: Sequence[Task],
        in_detail: bool,
    ) -> None:
        self._epanet, self._network, self._event, self._in_detail = epanet, network, event, in_detail
        place = {node.id: index for index, node in enumerate(epanet.network.nodes)}
        self._own, self._sources = [place[node.id] for node in network.nodes], [place[id] for id in event.sources]
        times = np.arange(0, event.horizon + 1, event.step, dtype=float)
        self.drunk = np.diff(periods.volume(periods.delivered, times), axis=0)
        self._spilt = np.diff(periods.volume(periods.drawn, times), axis=0) - self.drunk
        self._flushing = np.isin([node.id for node in network.junctions], [task.device.element for task in hydrants])

    def run(self, factors: Floats) -> _Run:
        epanet, network, model = self._epanet, self._network, self._epanet.network
        nodes, steps = model.nodes, len(self.drunk)
        for node, own in zip(self._sources, factors, strict=True):
            epanet.set_source(node, self._event.strength * own.max(), source_pattern(nodes[node], own))
        concentration, pipes = np.empty((steps, len(nodes))), np.zeros((steps, len(network.pipes) * self._in_detail))
        for step in epanet.quality_steps(steps):
            concentration[step] = epanet.node_values(NodeValue.QUALITY)
            if pipes.size and step + 1 < steps:
                pipes[step + 1] = epanet.links(LinkValue.QUALITY, pipes.shape[1])
        tanks = range(len(nodes) - len(model.tanks), len(nodes))
        in_pipes, in_tanks = epanet.links(LinkValue.QUALITY, len(model.pipes)), concentration[-1, tanks]
        stored = in_tanks @ epanet.node_values(NodeValue.TANK_VOLUME, tanks) + in_pipes @ pipe_volumes(model)
        concentration = concentration[:, self._own] * MG_PER_LITRE
        consumed, lost = (volume * concentration[:, : len(network.junctions)] for volume in (self.drunk, self._spilt))
        flushed, leaked = lost.sum(axis=0) * self._flushing, lost[:, ~self._flushing].sum()
        released = sum(epanet.released(node) for node, own in zip(self._sources, factors, strict=True) if own.any())
        masses = MassBalance(released, consumed.sum(), flushed.sum(), leaked, float(stored) * MG_PER_LITRE)
        at_end = np.concatenate([in_pipes[: len(network.pipes)], in_tanks]) * MG_PER_LITRE
        return _Run(concentration, pipes * MG_PER_LITRE, at_end, consumed, flushed, masses)


def _first_time(happens: Mask, times: Floats) -> Floats:
    return np.where(happens.any(axis=0), times[1:][happens.argmax(axis=0)], np.inf)
