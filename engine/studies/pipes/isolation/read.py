"""The network at the hour of the bursts, and its valves."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.core.run import Run
from qanat.engine.data.frame import Shapes
from qanat.engine.data.reader import Reader
from qanat.engine.spec.faults import refuse
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import HOUR
from qanat.engine.studies.pipes.check.period import clock
from qanat.engine.studies.pipes.isolation.settings import BurstSettings
from qanat.engine.studies.pipes.isolation.valves import PlacedValves, link_lines, read_valves
from qanat.engine.systems.water.epanet.period import PeriodModel
from qanat.engine.systems.water.fields import MIN_PRESSURE
from qanat.engine.systems.water.layers.read import WaterData, read_water
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.snapshot import demands_at, pattern_factor, snapshot

_USUAL_PRESSURE_M = 14.0  # what one storey needs


@dataclass(frozen=True)
class BurstInputs:
    data: WaterData
    lines: Shapes  # [link], in the frame's metres
    valves: PlacedValves
    instant: Network  # with the options of pressure-driven demand
    least_pressure: Floats  # [junction], m


def read_burst_inputs(settings: BurstSettings, run: Run) -> BurstInputs:
    data = read_water(settings, run)
    lines = link_lines(data.network)
    valves = read_valves(Reader(settings, run, data.frame), data, lines)
    network = _with_demand_model(data.network, settings, run)
    least = data.layers["junctions"].numbers(MIN_PRESSURE, network.options.required_pressure)
    run.raise_faults()
    instant = _at_burst(network, settings, run)
    if not (demands_at(instant) > 0).any():
        raise refuse(tr("No junction has a demand at the hour of the burst."), tr("Fill it in."), "junctions")
    return BurstInputs(data, lines, valves, instant, least)


def _with_demand_model(network: Network, settings: BurstSettings, run: Run) -> Network:
    options = network.options
    if not options.pressure_driven or settings.min_pressure:
        options = replace(options, minimum_pressure=0.0, required_pressure=settings.min_pressure or _USUAL_PRESSURE_M)
    run.assume(
        tr(
            "Consumers get all of their demand at {full:.3g} m, and none at {none:.3g} m.",
            full=options.required_pressure,
            none=options.minimum_pressure,
        )
    )
    # A file that a study wrote has its peak factor in its multiplier already.
    factor = settings.peak_factor / (network.peak_factor or 1) if settings.peak_factor else 1
    return replace(network, options=replace(options, demand_multiplier=options.demand_multiplier * factor))


def _at_burst(network: Network, settings: BurstSettings, run: Run) -> Network:
    """With the tanks and pumps as the model's own run has them by then."""
    time = _peak_time(network) if settings.hour is None else round(settings.hour * HOUR)
    if network.patterns or network.tanks:
        text = tr("Each burst comes at {time} of the model, with tanks and pumps as they are then.", time=clock(time))
        run.assume(text)
    if not time:
        return snapshot(network)
    with PeriodModel(replace(network, options=replace(network.options, duration=time))) as model:
        (last,) = deque(takewhile(lambda step: step.time <= time, model.steps()), maxlen=1)
    return snapshot(network, time, last.state)


def _peak_time(network: Network) -> int:
    options, totals = network.options, dict[str | None, float]()
    for demand in (item for junction in network.junctions for item in junction.demands if item.flow > 0):
        pattern = demand.pattern or options.default_pattern
        totals[pattern] = totals.get(pattern, 0.0) + demand.flow
    longest = max((len(network.patterns[name]) for name in totals if name), default=0) * options.pattern_step
    times = range(0, (options.duration or longest) + 1, options.pattern_step)
    demands = [sum(flow * pattern_factor(network, name, time) for name, flow in totals.items()) for time in times]
    return times[int(np.round(demands, 9).argmax())]
