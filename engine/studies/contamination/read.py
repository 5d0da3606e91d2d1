"""From the user's settings and layers to a network, an event, its sensors and its readings."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from qanat.engine.core import typed
from qanat.engine.core.run import Run
from qanat.engine.data.reader import Reader
from qanat.engine.spec.faults import Fault, refuse
from qanat.engine.spec.settings import Settings, declared
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY
from qanat.engine.studies.contamination.clock import Clock, parse_date
from qanat.engine.studies.contamination.fields import NODE, STREET, THRESHOLD
from qanat.engine.studies.contamination.model import MG_PER_LITRE, transport_step
from qanat.engine.studies.contamination.problem import NO_READINGS, Event, Readings, Sensor
from qanat.engine.studies.contamination.settings import ContaminantSettings, EventSettings, TraceSettings
from qanat.engine.studies.contamination.source.location import Location, with_silence
from qanat.engine.studies.contamination.source.read import first_day, read_readings
from qanat.engine.studies.contamination.streets import Streets
from qanat.engine.studies.contamination.tuning import INFERENCE
from qanat.engine.systems.water.attach import UNTIED, attach_to_nodes, id_index
from qanat.engine.systems.water.fields import EXISTING
from qanat.engine.systems.water.layers.read import WaterData, read_water
from qanat.engine.systems.water.quality.stepping import Unsolvable

CUSTOMER_REACH = 250.0  # m; a building stands further from its main than a valve does
_MOST_VALUES = 3e7  # time steps by nodes and pipes, which are all held in memory
_LATER_END = mark("Give a later end. Two in the morning of the next day is 26:00.")


@dataclass(frozen=True)
class NetworkInputs:
    data: WaterData
    streets: Streets
    clock: Clock
    event: Event  # until more is read: with no source, from the model's start, for a day
    sensors: tuple[Sensor, ...]


@dataclass(frozen=True)
class EventInputs(NetworkInputs):
    stated_response: int | None = None
    given_readings: Readings = NO_READINGS
    readings: Readings = NO_READINGS  # with those that the sensors' silence implies
    location: Location | None = None


def read_network(settings: ContaminantSettings, run: Run) -> EventInputs:
    """All the readers here leave their faults in the run, for the caller to add to and raise."""
    data = read_water(settings, run)
    network, pipes = data.network, data.layers["pipes"]
    pipes.pass_over(EXISTING)
    step = transport_step(network, settings.quality_step * 60)
    if step != settings.quality_step * 60:
        run.assume(tr("The water quality step is {step} s, so that it divides the model's own steps.", step=step))
    if not network.patterns:
        run.assume(tr("The network has no time patterns, so demands are steady."))
    run.assume(
        tr("The source releases {strength:g} kg/s whenever water flows out of its node.", strength=settings.strength)
    )
    duration = math.ceil(max(round(settings.event_duration * 3600), 1) / step) * step
    threshold = settings.detection_threshold * MG_PER_LITRE
    event = Event((), 0, duration, settings.strength, DAY // step * step, step, settings.decay / DAY, threshold)
    sensors = _sensors(settings, Reader(settings, run, data.frame), data)
    clock = Clock(network.options.start_clock, date.today())
    return EventInputs(data, Streets(network, pipes.texts(STREET)), clock, event, sensors)


def read_event(settings: TraceSettings, run: Run) -> EventInputs:
    """An event whose source is known or suspected."""
    inputs = read_network(settings, run)
    inputs = replace(inputs, clock=replace(inputs.clock, day=_day(settings, run) or inputs.clock.day))
    event, start = inputs.event, _moment(settings, "event_start", inputs, run) or 0
    _on_step(start + max(round(settings.event_duration * 3600), 1), tr("End of the event"), inputs, run)
    horizon = _moment(settings, "end_time", inputs, run)
    if not settings.end_time:
        run.assume(tr("The simulation ends 24 hours after the event starts."))
    sources = _sources(settings, Reader(settings, run, inputs.data.frame), inputs.data)
    event = replace(
        event,
        sources=sources,
        start=start,
        end=start + event.end,
        horizon=start + event.horizon if horizon is None else horizon,
        worst_case=len(sources) > 1 and settings.combine == "worst",
    )
    inputs = replace(inputs, event=event, stated_response=_moment(settings, "response_time", inputs, run))
    _check_times(inputs, run)
    return inputs


def read_alarm(settings: EventSettings, run: Run) -> EventInputs:
    """Readings, and an event with no source: it starts as early as it may have, and runs a day past the last."""
    inputs = read_network(settings, run)
    layer, event = Reader(settings, run, inputs.data.frame).layer("readings"), inputs.event
    clock = replace(inputs.clock, day=_day(settings, run) or first_day(layer) or inputs.clock.day)
    inputs = replace(inputs, clock=clock)
    unstated = settings.event_start == declared(settings)["event_start"].default
    start = 0 if unstated else _moment(settings, "event_start", inputs, run) or 0
    faults, reach = len(run.faults), max(settings.reach, CUSTOMER_REACH)
    given = read_readings(layer, inputs.data, clock, inputs.sensors, event.threshold, reach)
    if len(run.faults) > faults:
        return inputs
    readings = with_silence(given, inputs.sensors, start)
    if readings is not given:
        run.assume(
            tr("A sensor is taken to have read clean until its alarm, and one with no readings until the last reading.")
        )
    text = mark(
        "The event is taken to have started no earlier than {time}. To look further back, count the readings' "
        "times from the day before."
    )
    run.assume(tr(text, time=clock.text(max(start, given.first_positive - INFERENCE.look_back))))
    if start >= given.times[given.detected].max():
        remedy = tr("Check both times. Two in the morning of the next day is 26:00.")
        run.faults.append(Fault(tr("The event starts after the last positive reading."), remedy))
    horizon = -(-given.last // event.step) * event.step + event.horizon
    inputs = replace(inputs, event=replace(event, start=start, end=start + event.end, horizon=horizon))
    check_size(inputs, given.last, run)
    return replace(inputs, given_readings=given, readings=readings)


def read_alarm_response(settings: TraceSettings, run: Run) -> EventInputs:
    """As `read_alarm`, with the times of the response and of the end."""
    inputs = read_alarm(settings, run)
    horizon, response = (_moment(settings, name, inputs, run) for name in ("end_time", "response_time"))
    if inputs.readings is NO_READINGS:
        return inputs
    if not settings.end_time:
        run.assume(tr("The simulation ends 24 hours after the last reading."))
    if response is None:
        step = inputs.event.step
        response = math.ceil((inputs.readings.last + settings.delay * 60) / step) * step
        run.assume(tr("Crews act {delay:g} minutes after the last reading.", delay=settings.delay))
    elif response < inputs.readings.first_positive:
        remedy = tr("Check both times. Two in the morning of the next day is 26:00.")
        run.faults.append(Fault(tr("The crews act before the first positive reading."), remedy))
    event = replace(
        inputs.event,
        horizon=inputs.event.horizon if horizon is None else horizon,
        worst_case=settings.combine == "worst",
    )
    inputs = replace(inputs, event=event, stated_response=response)
    _check_times(inputs, run)
    if response < event.horizon < inputs.readings.last:
        run.faults.append(Fault(tr("The simulation ends before the last reading."), tr(_LATER_END)))
    return inputs


def check_size(inputs: NetworkInputs, horizon: int, run: Run) -> None:
    network = inputs.data.network
    remedy = tr("End it sooner, or lengthen the water quality time step.")
    fault = Fault(tr("The simulation has too many time steps for a network of this size."), remedy)
    if (
        horizon / inputs.event.step * (len(network.nodes) + len(network.pipes)) > _MOST_VALUES
        and fault not in run.faults
    ):
        run.faults.append(fault)


@contextmanager
def solving(clock: Clock) -> Iterator[None]:
    try:
        yield
    except Unsolvable as error:
        problem = tr("EPANET cannot solve the network at {time}.", time=clock.text(error.args[0]))
        raise refuse(problem, tr("Look for a part that is cut off then by closed pipes, pumps or valves.")) from error


def _day(settings: EventSettings, run: Run) -> date | None:
    return _parsed(settings, "date", parse_date, tr("Write it as year-month-day, such as 2026-03-21."), run)


def _moment(settings: Settings, name: str, inputs: NetworkInputs, run: Run) -> int | None:
    seconds = _parsed(settings, name, inputs.clock.seconds, tr("Write it as hours and minutes, such as 8:30."), run)
    return None if seconds is None else _on_step(seconds, declared(settings)[name].title, inputs, run)


def _parsed(settings: Settings, name: str, parse: Callable[[str], Any], remedy: str, run: Run) -> Any:
    value = getattr(settings, name)
    try:
        return parse(value) if value else None
    except ValueError:
        title = declared(settings)[name].title
        run.faults.append(Fault(tr("{what} [{name}] cannot be “{value}”.", what=title, name=name, value=value), remedy))
        return None


def _on_step(seconds: float, what: str, inputs: NetworkInputs, run: Run) -> int:
    rounded = math.ceil(seconds / inputs.event.step) * inputs.event.step
    if rounded != seconds:
        run.assume(tr("{what} is moved to the next time step, {time}.", what=what, time=inputs.clock.text(rounded)))
    return rounded


def _check_times(inputs: EventInputs, run: Run) -> None:
    event = inputs.event
    if event.horizon <= event.start:
        run.faults.append(Fault(tr("The simulation ends before the event starts."), tr(_LATER_END)))
    elif inputs.stated_response is not None and inputs.stated_response >= event.horizon:
        run.faults.append(Fault(tr("The simulation ends before the crews act."), tr(_LATER_END)))
    if inputs.stated_response is not None and inputs.stated_response < event.start:
        remedy = tr("Check both times. Two in the morning of the next day is 26:00.")
        run.faults.append(Fault(tr("The crews act before the event starts."), remedy))
    check_size(inputs, event.horizon, run)


def _sources(settings: TraceSettings, reader: Reader, data: WaterData) -> tuple[str, ...]:
    ids = [node.id for node in data.network.nodes]
    index, layer = id_index(ids), reader.optional("sources")
    rows = [*attach_to_nodes(layer, NODE, data, settings.reach, junctions_only=False)] if layer else []
    for name in settings.source_nodes:
        rows.append(index.get(typed.plain(name), UNTIED))
        if rows[-1] == UNTIED:
            problem = tr("The suspected source “{value}” is not a node of the network.", value=name)
            reader.run.faults.append(Fault(problem, tr("Check the id.")))
    if not rows:
        remedy = tr("Choose a layer of suspected sources, or type a node's id.")
        if "readings" in declared(settings):
            remedy += " " + tr("If it is not known, give the readings.")
        reader.run.faults.append(Fault(tr("No source of the contamination is given."), remedy))
    return tuple(dict.fromkeys(ids[row] for row in rows if row != UNTIED))


def _sensors(settings: ContaminantSettings, reader: Reader, data: WaterData) -> tuple[Sensor, ...]:
    layer = reader.optional("sensors")
    if not layer:
        return ()
    nodes = attach_to_nodes(layer, NODE, data, settings.reach, junctions_only=False)
    thresholds = layer.numbers(THRESHOLD, settings.detection_threshold) * MG_PER_LITRE
    return tuple(map(Sensor, layer.ids, nodes.tolist(), thresholds.tolist()))
