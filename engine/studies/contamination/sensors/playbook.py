"""A work order for each sensor's alarm, and their index."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from html import escape
from typing import Any

from qanat.engine.core.budget import Budget
from qanat.engine.core.pieces import Pieces
from qanat.engine.core.study import Study
from qanat.engine.core.verdict import Verdict
from qanat.engine.core.wording import listed
from qanat.engine.report.blocks import Report, Section, Table
from qanat.engine.report.maps import map_chart
from qanat.engine.report.outcome import Outcome
from qanat.engine.report.page import page, section_html
from qanat.engine.spec.faults import Fault
from qanat.engine.spec.settings import declared
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY
from qanat.engine.studies.contamination import fields as f
from qanat.engine.studies.contamination.check import PlanChecker
from qanat.engine.studies.contamination.clock import AlarmClock
from qanat.engine.studies.contamination.layers import network_layers
from qanat.engine.studies.contamination.model import portable
from qanat.engine.studies.contamination.order.page import WorkOrder
from qanat.engine.studies.contamination.outcome import point_summary
from qanat.engine.studies.contamination.read import EventInputs, check_size, read_network, solving
from qanat.engine.studies.contamination.read_means import read_means, state_problem
from qanat.engine.studies.contamination.response import Response, state_if_helpless
from qanat.engine.studies.contamination.sensors.alarms import Alarm, AlarmPlan, AlarmSet
from qanat.engine.studies.contamination.sensors.results import sensor_layer
from qanat.engine.studies.contamination.sensors.study import place
from qanat.engine.studies.contamination.settings import PlacementSettings, PlaybookSettings
from qanat.engine.studies.contamination.tools import PLAYBOOK
from qanat.engine.studies.contamination.wording import mass_digits

_HOURS_EITHER_SIDE = 3


@dataclass(frozen=True)
class Entry:
    """One checked order. It keeps its page and its figures, but not its spreads: a city's would fill the memory."""

    alarm: Alarm
    hours: str  # of the day, for which it holds
    verdict: Verdict
    figures: dict[str, Any]  # empty where no event can raise this alarm
    html: str

    @property
    def title(self) -> str:
        return tr("Alarm at {sensor}, {hours}", sensor=self.alarm.sensor.id, hours=self.hours)


class WritePlaybook(Study[PlaybookSettings, EventInputs, AlarmPlan, Entry]):
    def read(self) -> EventInputs:
        settings, run = self.settings, self.run
        inputs = read_network(settings, run)
        check_size(inputs, 3 * DAY, run)
        self._given, self._pieces = (
            read_means(settings, run, inputs),
            Pieces(run, settings.scheduler, lambda: settings.cores),
        )
        if not settings.count and not inputs.sensors:
            run.faults.append(
                Fault(
                    tr("There are no sensors, and none are to be placed."),
                    tr("Choose a layer of sensors, or give their number."),
                )
            )
        self.enter_context(solving(inputs.clock))
        return inputs

    def search(self, problem: EventInputs, budget: Budget) -> list[AlarmPlan]:
        settings, network, sensors = self.settings, problem.data.network, problem.sensors
        if settings.count:
            seconds = declared(PlacementSettings)["time_limit"].default
            sensors = place(
                problem, range(len(network.junctions)), settings.count, seconds, self._pieces, self.run
            ).sensors
        event, delay = replace(problem.event, worst_case=settings.combine == "worst"), round(settings.delay * 60)
        self._alarms = alarms = AlarmSet(
            portable(network),
            event,
            sensors,
            self._given.means,
            delay,
            settings.actions,
            settings.effort,
            settings.seed,
        )
        pieces = self._pieces.results(alarms, len(alarms.alarms), mark("Planning for alarms: {done} of {count}"))
        return [alarms.plan(number, piece) for number, piece in enumerate(pieces)]

    def check(self, problem: EventInputs, candidate: AlarmPlan) -> Entry:
        (alarm, location, proposal), means, clock = candidate, self._given.means, problem.clock
        hours = tr("at any hour")
        if len(self._alarms.times) > 1:
            hour = round((clock.start + alarm.time) % DAY / 3600)
            hours = tr("from {first}:00 to {last}:00", first=hour - _HOURS_EITHER_SIDE, last=hour + _HOURS_EITHER_SIDE)
        if not len(location.candidates.node):
            verdict = Verdict(text := tr("In the model no event raises this alarm, so there is no plan for it."))
            verdict.add_caveat(text)
            return Entry(alarm, hours, verdict, {}, f"<p>{escape(text)}</p>")
        event = self._alarms.event_of(alarm, location)
        inputs = replace(problem, clock=AlarmClock(clock.start, clock.day, alarm.time), event=event, location=location)
        posed, baseline = means.pose(problem.data.network, event, alarm.response)
        state_problem(means, posed, baseline, self.run)
        checker = PlanChecker(posed, baseline)
        response = Response.checked(inputs, self._given, checker, proposal).step_by_step(checker)
        if not proposal.order and self.settings.actions != 0:
            state_if_helpless(response)
        figures: dict[str, Any] = point_summary(response) | {
            "consumed_without_kg": baseline.consumed,
            "likely_sources": len(event.sources),
        }
        for row, task in zip(figures["schedule"], response.tasks, strict=True):
            row["time"] = inputs.clock.digits(task.time - alarm.time - clock.start)  # after the alarm
        return Entry(alarm, hours, response.verdict, figures, WorkOrder(response).html(()))

    def present(self, problem: EventInputs, checked: Sequence[Entry]) -> Outcome:
        sensors, book = (
            self._alarms.sensors,
            _Book(problem, checked, self.run.warnings, self.settings.peek("project_name")),
        )
        names = [f"playbook/sensor_{number:03}.html" for number in range(1, len(sensors) + 1)]
        each = len(self._alarms.times)
        files: dict[str, Any] = {
            name: partial(book.sensor_page, range(each * number, each * (number + 1)))
            for number, name in enumerate(names)
        }
        drawn = [sensor_layer(problem, sensors, len(problem.sensors), {f.ORDER_FILE: names}), *network_layers(problem)]
        summary = {
            "work_orders": len(checked),
            "pieces_reused": self._pieces.reused,
            "orders": [
                {
                    "sensor": entry.alarm.sensor.id,
                    "alarm_time": problem.clock.digits(entry.alarm.time - DAY),
                    "file": names[number // each],
                }
                | {"status": entry.verdict.status.value, "exceptions": entry.verdict.exceptions, **entry.figures}
                for number, entry in enumerate(checked)
            ],
        }
        verdict = _verdict(checked)
        book.own = verdict.exceptions
        self._pieces.discard()
        sections = [Section(tr("Index"), [book.index, tr(_HOW_TO_USE)]), Section(tr("Map"), map_chart(drawn))]
        return Outcome(verdict, Report([], sections), drawn, summary, files | {PLAYBOOK.filename: book.whole})


_HOW_TO_USE = mark(
    "Each order is for its sensor being the first to sound, with the others silent, and covers all the likely sources "
    "of that alarm. Where it names hours, it was checked for an alarm in the middle of them. As soon as there are more "
    "readings, plan again from those."
)


@dataclass
class _Book:
    """Its pages are made last, once the run has all its warnings."""

    inputs: EventInputs
    entries: Sequence[Entry]
    warnings: list[str]
    project: str | None
    own: Sequence[str] = ()  # the warnings that are about the book as a whole

    @cached_property
    def index(self) -> Table:
        names = ("likely_sources", "actions", "consumed_without_kg", "expected_kg", "worst_kg")
        rows = [
            (
                number,
                entry.alarm.sensor.id,
                self.inputs.streets.at_node(entry.alarm.sensor.node),
                entry.hours,
                *(entry.figures.get(name, "") for name in names),
            )
            for number, entry in enumerate(self.entries, 1)
        ]
        header = ("#", tr("Sensor"), f.STREET.title, f.TIME.title, tr("Likely sources"), f.ACTION_COUNT.title)
        digits = max(
            mass_digits(max((entry.figures.get("consumed_without_kg", 0) for entry in self.entries), default=0)) - 1, 0
        )
        return Table(
            (*header, f.CONSUMED_WITHOUT.title, f.EXPECTED.title, f.WORST.title), rows, [digits] * 9, (), len(rows)
        )

    def whole(self) -> str:
        links = "".join(
            f'<a href="#order-{number}">{number}. {escape(entry.title)}</a>'
            for number, entry in enumerate(self.entries, 1)
        )
        index = section_html(Section(tr("Index"), [self.index, tr(_HOW_TO_USE)]))
        orders = (self._order(number, new_page=True) for number in range(len(self.entries)))
        return page(tr("Contamination playbook"), index, f"<nav>{links}</nav>", *orders, project=self.project)

    def sensor_page(self, numbers: range) -> str:
        orders = (self._order(number, new_page=number != numbers[0]) for number in numbers)
        return page(
            tr("Work order: contamination response"), f"<p>{escape(tr(_HOW_TO_USE))}</p>", *orders, project=self.project
        )

    def _order(self, number: int, *, new_page: bool) -> str:
        entry, style = self.entries[number], "break-before: page; margin-top: 28px" if new_page else ""
        notes = "".join(f"<li>{escape(text)}</li>" for text in self.warnings if text not in self.own)
        heading = f'<h1 id="order-{number + 1}" style="{style}">{number + 1}. {escape(entry.title)}</h1>'
        return heading + (f'<ul class="warnings">{notes}</ul>' if notes else "") + entry.html


def _verdict(entries: Sequence[Entry]) -> Verdict:
    verdict = Verdict(tr("The playbook has {count} work orders, each checked by EPANET.", count=len(entries)))
    for entry in entries:
        verdict.breaches += [breach._replace(case_name=entry.title) for breach in entry.verdict.breaches]
        for limit, breach in entry.verdict.nearest.items():
            if limit not in verdict.nearest or breach.excess > verdict.nearest[limit].excess:
                verdict.nearest[limit] = breach._replace(case_name=entry.title)
    if numbers := [str(number) for number, entry in enumerate(entries, 1) if entry.verdict.caveats]:
        verdict.add_caveat(
            tr("These orders hold with exceptions, which are named at the top of each: {ids}.", ids=listed(numbers))
        )
    if not verdict.feasible:
        verdict.statement = f"{tr('These results cannot be trusted.')} {verdict.failure()}"
    return verdict
