"""The work order, to print: what to do, where and when, who must be warned, and how to end it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import Any

import numpy as np
import shapely
from pyproj import Transformer

from qanat.engine.core.wording import figure, listed
from qanat.engine.report.blocks import Block, Chart, Section, Table
from qanat.engine.report.page import banner, section_html
from qanat.engine.spec.fields import PURPOSE
from qanat.engine.spec.text import mark, tr
from qanat.engine.studies.contamination import fields as f
from qanat.engine.studies.contamination.model import MG_PER_LITRE
from qanat.engine.studies.contamination.order import advice
from qanat.engine.studies.contamination.order.advice import Sample
from qanat.engine.studies.contamination.order.map import plan_map, sample_name
from qanat.engine.studies.contamination.problem import Device, consumers
from qanat.engine.studies.contamination.read import NetworkInputs
from qanat.engine.studies.contamination.response import Response
from qanat.engine.studies.contamination.tuning import ORDER
from qanat.engine.studies.contamination.wording import mass_digits, mass_text

_BOX = "\u2610"
_EVERY_ROW = 10_000  # a page for the street cannot refer to a layer


@dataclass(frozen=True)
class WorkOrder:
    response: Response

    @cached_property
    def samples(self) -> list[Sample]:
        return advice.samples(self.response)

    @cached_property
    def pipes(self) -> tuple[list[int], list[int]]:
        """Those that the contaminant reaches with the plan, and those that it reaches only without."""
        network = self.response.problem.network
        reached, otherwise = (
            advice.reached_pipes(network, each) for each in (self.response.trace, self.response.baseline)
        )
        return reached, sorted(set(otherwise) - set(reached))

    @cached_property
    def areas(self) -> tuple[Any, Any]:
        reached, spared = (advice.served_area(self.response.inputs.data, pipes) for pipes in self.pipes)
        return reached, shapely.difference(spared, reached)

    @cached_property
    def map(self) -> Chart:
        return plan_map(self.response, self.areas, self.samples)

    def html(self, warnings: Sequence[str]) -> str:
        """The body of a page. `warnings` are the run's; the verdict's own exceptions are in the banner."""
        response = self.response
        others = "".join(f"<li>{escape(text)}</li>" for text in warnings if text not in response.verdict.exceptions)
        sections = [
            Section("", [self.map]),
            Section(tr("Actions"), self._actions()),
            Section(tr("Do not drink"), self._do_not_drink()),
            Section(tr("Critical customers"), self._critical()),
            Section(tr("What the hydrants discharge"), self._discharges()),
            Section(tr("If a valve is stuck"), self._fallbacks()),
            Section(tr("Where to sample"), [sample_table(response.inputs, self.samples)] if self.samples else []),
            Section(tr("Flushing and reopening"), self._reopening()),
        ]
        notes = f'<ul class="warnings">{others}</ul>' if others else ""
        return "\n".join([banner(response.verdict), notes, *map(section_html, sections)])

    def _actions(self) -> list[Block]:
        response, problem, clock = self.response, self.response.problem, self.response.inputs.clock
        if not response.actions:
            return []
        frame, places = response.inputs.data.frame, [response.given.places[device] for device in response.actions]
        crs, points = frame.crs, frame.from_metres(np.array([place.point for place in places], object))
        on_earth = crs is not None and (crs.is_projected or crs.is_geographic)
        to_degrees = Transformer.from_crs(crs, 4326, always_xy=True) if on_earth else None
        digits, rows = 6 if crs and crs.is_geographic else 1, []
        for number, ((device, time, crew), place, point) in enumerate(zip(response.tasks, places, points), 1):
            element = tr("Pipe {id}", id=device.element) if device.is_valve else tr("Junction {id}", id=device.element)
            degrees = "{1:.6f}, {0:.6f}".format(*to_degrees.transform(point.x, point.y)) if to_degrees else ""
            where = place.street or element, f"{point.x:.{digits}f}, {point.y:.{digits}f}", degrees
            left = response.left[number] if response.left else ""
            rows.append((number, crew or "", clock.text(time) if crew else "", _action(device), *where, left, _BOX))
        header: tuple[str, ...] = (
            "#",
            f.CREW.title,
            f.DONE_AT.title,
            tr("Action"),
            tr("Place"),
            "X, Y",
        )
        header += (tr("Latitude, longitude"), tr("Consumed if the work stops here (kg)"), tr("Done"))
        times = {"start": clock.text(problem.response), "end": clock.text(problem.event.horizon)}
        if problem.crews:
            text = mark(
                "Crews start at {start}, and drive {distance} in all. Keep to this order, across all crews: the supply "
                "was checked at these times. Keep everything in place until {end}."
            )
            times["distance"] = figure(problem.crews.driven(response.proposal.order) / 1000, 1, "km")
        else:
            text = mark(
                "Carry out these actions at {start}, and keep them in place until {end}. The figures assume that all "
                "are done at once. If they cannot be, this order brings the benefit soonest."
            )
        table = _table(header, rows, mass_digits(response.baseline.consumed) - 1)
        return [tr(text, **times), table, *([tr("X and Y are in {crs}.", crs=crs.name)] if crs else [])]

    def _do_not_drink(self) -> list[Block]:
        response, network = self.response, self.response.problem.network
        serves = np.flatnonzero(consumers(network))
        reached, otherwise = (np.isfinite(each.arrival[serves]) for each in (response.trace, response.baseline))
        texts = (
            mark(
                "Warn everyone in the red area now. Junctions with consumers: {count}. It takes in all or part "
                "of: {places}."
            ),
            mark(
                "The plan spares the yellow area. Warn it too, until the actions are done and its samples are clean. "
                "Junctions with consumers: {count}. It takes in all or part of: {places}."
            ),
        )
        return [
            tr(text, count=int(rows.sum()), places=self._named(pipes, ORDER.most_streets))
            for text, rows, pipes in zip(texts, (reached, otherwise & ~reached), self.pipes)
            if pipes
        ]

    def _critical(self) -> list[Block]:
        response, text = self.response, self.response.inputs.clock.text
        rows = [
            (
                customer.id,
                customer.place.street,
                *(
                    text(each.arrival[customer.junction]) or tr("Not reached")
                    for each in (response.trace, response.baseline)
                ),
                _BOX,
            )
            for customer in sorted(
                response.given.critical, key=lambda customer: response.baseline.arrival[customer.junction]
            )
        ]
        header = (tr("Id"), f.STREET.title, tr("Reached with the plan"), tr("Reached without the plan"), tr("Warned"))
        return [_table(header, rows)] if rows else []

    def _discharges(self) -> list[Block]:
        response, rows = self.response, []
        for (device, time, _), mass in zip(response.tasks, flushed_masses(response), strict=True):
            if not device.is_valve:
                junction = _junction(response, device)
                volume = device.flow * (response.problem.event.horizon - time)
                peak = response.trace.peak[junction] / MG_PER_LITRE
                rows.append(
                    (
                        device.id,
                        response.given.places[device].street,
                        device.flow * 1000,
                        round(volume),
                        mass_text(mass),
                        f"{peak:.3g}",
                    )
                )
        header = (
            tr("Hydrant"),
            f.STREET.title,
            tr("Flow (L/s)"),
            tr("Volume (m3)"),
            tr(f.FLUSHED.label),
            f.CONCENTRATION.title,
        )
        caution = tr(
            "This water is contaminated. Keep people away from it, and keep it out of streams, qanats and open "
            "channels."
        )
        if response.problem.event.inferred:
            caution += " " + tr("The source is not known, so one hydrant may discharge more than is shown.")
        return [_table(header, rows, 1), caution] if rows else []

    def _fallbacks(self) -> list[Block]:
        response, devices, rows = self.response, self.response.problem.devices, []
        for valve in (index for index in response.proposal.order if devices[index].is_valve):
            others = response.proposal.fallbacks[valve]
            if others is None:
                instead = tr(
                    "No fallback both keeps the supply and helps. Stop, and plan again with this valve left out."
                )
            elif others:
                streets = [response.given.places[devices[other]].street for other in others]
                names = [
                    devices[other].id + (f" ({street})" if street else "") for other, street in zip(others, streets)
                ]
                instead = tr("Close these instead: {ids}.", ids=tr(", ").join(names))
            else:
                instead = tr("Go on without it.")
            rows.append(
                (
                    devices[valve].id,
                    instead,
                    response.if_stuck[valve] if response.if_stuck and others is not None else "",
                )
            )
        header = (tr("Valve"), tr("What to do"), f.CONSUMED.title)
        one_only = tr("Each holds for one stuck valve. With two, plan again with both left out.")
        return [_table(header, rows, mass_digits(response.baseline.consumed) - 1), one_only] if rows else []

    def _reopening(self) -> list[Block]:
        response, network = self.response, self.response.problem.network
        end, zones = response.inputs.clock.text(response.problem.event.horizon), advice.flush_zones(response)
        steps: list[Block] = [tr("Find the source and stop it.")]
        if tanks := [
            tank.id for tank, left in zip(network.tanks, response.trace.left_in[len(network.pipes) :]) if left
        ]:
            steps.append(
                tr(
                    "These tanks may still hold contaminant at {time}: {ids}. Sample, and if need be drain them.",
                    time=end,
                    ids=listed(tanks, _EVERY_ROW),
                )
            )
        if zones:
            text = mark(
                "These mains may still hold contaminant at {time}. Flush each from its hydrant, with clean "
                "water let in "
                "by one valve only, until a sample is clean. The time is for {count} times its volume, a customary "
                "figure; this flushing has not been simulated."
            )
            rows = [
                (
                    self._named(zone.pipes, 6),
                    zone.volume,
                    *(
                        (zone.hydrant.id, round(zone.distance), round(zone.seconds / 60))
                        if zone.hydrant
                        else ("", "", "")
                    ),
                )
                for zone in zones
            ]
            header = (tr("Where"), tr("Volume (m3)"), tr("Nearest hydrant"), tr("Distance (m)"), tr("Least time (min)"))
            steps += [tr(text, time=end, count=ORDER.flushed_volumes), _table(header, rows, 1)]
        if response.actions:
            text = mark("Once the samples are clean, slowly undo the actions, the last first: {ids}.")
            steps.append(tr(text, ids=listed([device.id for device in reversed(response.actions)], _EVERY_ROW)))
        steps.append(
            tr("Sample the area again, and have consumers run their taps. The health authority lifts the warning.")
        )
        numbers = iter(range(1, len(steps) + 1))
        return [f"{next(numbers)}. {step}" if isinstance(step, str) else step for step in steps]

    def _named(self, pipes: Sequence[int], most: int) -> str:
        network = self.response.problem.network
        if streets := self.response.inputs.streets.along(pipes):
            return listed(streets, most)
        return tr("pipes {ids}", ids=listed([network.pipes[pipe].id for pipe in pipes], min(most, 12)))


def flushed_masses(response: Response) -> list[float]:
    """The kg out of each action's hydrant; NaN for a valve. Hydrants at one junction share it by their volumes."""
    volumes = [
        (task.device, task.device.flow * (response.problem.event.horizon - task.time)) for task in response.tasks
    ]
    return [
        response.trace.flushed[_junction(response, device)]
        * volume
        / sum(own for other, own in volumes if other.element == device.element)
        if volume > 0
        else np.nan
        for device, volume in volumes
    ]


def sample_table(inputs: NetworkInputs, samples: Sequence[Sample]) -> Table:
    junctions = inputs.data.network.junctions
    rows = [
        (
            sample_name(number),
            junctions[junction].id,
            inputs.streets.at_node(junction),
            inputs.clock.text(time),
            purpose,
        )
        for number, (junction, time, purpose) in enumerate(samples)
    ]
    return _table(("#", tr("Junction"), f.STREET.title, f.TIME.title, PURPOSE.title), rows)


def _junction(response: Response, hydrant: Device) -> int:
    return [junction.id for junction in response.problem.network.junctions].index(hydrant.element)


def _action(device: Device) -> str:
    if device.is_valve:
        return tr("Close valve {id}", id=device.id)
    return tr("Open hydrant {id} at {flow}", id=device.id, flow=figure(device.flow * 1000, 1, "L/s"))


def _table(header: Sequence[str], rows: Sequence[Sequence[object]], digits: int = 0) -> Table:
    """Without its empty columns."""
    kept = [column for column in range(len(header)) if any(row[column] != "" for row in rows)]
    return Table(
        [header[column] for column in kept],
        [[row[column] for column in kept] for row in rows],
        [max(digits, 0)] * len(kept),
        (),
        _EVERY_ROW,
    )
