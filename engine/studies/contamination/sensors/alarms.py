"""The plan for each alarm of a playbook, as a piece of work that any machine can do."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from qanat.engine.core.budget import Budget
from qanat.engine.core.pieces import Arrays
from qanat.engine.core.run import Run
from qanat.engine.spec.settings import Searching
from qanat.engine.spec.units import DAY
from qanat.engine.studies.contamination.means import Means
from qanat.engine.studies.contamination.model import is_steady
from qanat.engine.studies.contamination.problem import Event, Readings, Sensor
from qanat.engine.studies.contamination.search.front import FrontSearch, Proposal
from qanat.engine.studies.contamination.source.inference import Candidates, inferred_event
from qanat.engine.studies.contamination.source.location import Location, locate, with_silence
from qanat.engine.studies.contamination.source.sampling import Samples
from qanat.engine.studies.contamination.tuning import PLACEMENT
from qanat.engine.systems.water.network import Network


class Alarm(NamedTuple):
    sensor: Sensor
    time: int
    response: int


class AlarmPlan(NamedTuple):
    alarm: Alarm
    location: Location
    proposal: Proposal


@dataclass(frozen=True)
class AlarmSet:
    """Each sensor as the first to sound, on the model's second day, so that the event may have begun a day before."""

    network: Network
    event: Event  # with no source, and starting at 0
    sensors: tuple[Sensor, ...]
    means: Means
    delay: int
    actions: int | None
    effort: int
    seed: int

    @property
    def times(self) -> list[int]:
        hours, clock, step = PLACEMENT.alarm_hours, self.network.options.start_clock, self.event.step
        offsets = [0] if is_steady(self.network) else [(hour * 3600 - clock) % DAY for hour in hours]
        return [(DAY + offset) // step * step for offset in offsets]

    @property
    def alarms(self) -> list[Alarm]:
        delay = -(-self.delay // self.event.step) * self.event.step
        return [Alarm(sensor, time, time + delay) for sensor in self.sensors for time in self.times]

    def readings(self, alarm: Alarm) -> Readings:
        sounded = Readings(
            *(np.array([value]) for value in (alarm.sensor.node, alarm.time, True, alarm.sensor.threshold))
        )
        return with_silence(sounded, self.sensors, self._unlocated(alarm).start)

    def event_of(self, alarm: Alarm, location: Location) -> Event:
        return inferred_event(self.network, self._unlocated(alarm), location.candidates)

    def piece(self, number: int) -> Arrays:
        alarm, proposal = self.alarms[number], Proposal()
        location = locate(self.network, self._unlocated(alarm), self.readings(alarm), alarm.response)
        if len(location.candidates.node):
            problem, baseline = self.means.pose(self.network, self.event_of(alarm, location), alarm.response)
            budget = Budget(Searching(seed=self.seed, effort=self.effort, cores=1), Run())
            with FrontSearch(problem, baseline, budget) as search:
                (proposal,) = search.proposals([search.chosen(search.front(search.automatic), self.actions)])
        plan = json.dumps([proposal.order, list(proposal.fallbacks.items()), proposal.safe_in_part])
        return {**location.candidates._asdict(), **location.samples._asdict(), "plan": np.array(plan)}

    def plan(self, number: int, piece: Arrays) -> AlarmPlan:
        alarm, (order, fallbacks, safe) = self.alarms[number], json.loads(piece["plan"].item())
        candidates = Candidates(**{name: piece[name] for name in Candidates._fields})
        location = Location(candidates, Samples(piece["junction"], piece["chance"]), alarm.response)
        instead = {valve: None if others is None else tuple(others) for valve, others in fallbacks}
        return AlarmPlan(alarm, location, Proposal(tuple(order), instead, safe))

    def _unlocated(self, alarm: Alarm) -> Event:
        day, event = DAY // self.event.step * self.event.step, self.event
        return replace(event, start=alarm.time - day, end=alarm.time - day + event.end, horizon=alarm.time + day)
