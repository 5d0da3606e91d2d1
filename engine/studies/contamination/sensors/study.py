"""Placing sensors."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from qanat.engine.core.budget import Budget
from qanat.engine.core.limits import Limit
from qanat.engine.core.pieces import Pieces
from qanat.engine.core.run import Run
from qanat.engine.core.study import Study
from qanat.engine.core.verdict import Verdict
from qanat.engine.data.reader import Reader
from qanat.engine.report.outcome import Outcome
from qanat.engine.spec.faults import Fault
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY
from qanat.engine.studies.contamination.fields import NODE
from qanat.engine.studies.contamination.model import event_network, portable
from qanat.engine.studies.contamination.problem import Sensor
from qanat.engine.studies.contamination.read import CUSTOMER_REACH, NetworkInputs, check_size, read_network, solving
from qanat.engine.studies.contamination.sensors import results
from qanat.engine.studies.contamination.sensors.impacts import EventSet
from qanat.engine.studies.contamination.sensors.placement import placements
from qanat.engine.studies.contamination.sensors.results import SensorLayout
from qanat.engine.studies.contamination.settings import PlacementSettings
from qanat.engine.studies.contamination.trace import trace
from qanat.engine.studies.contamination.tuning import PLACEMENT
from qanat.engine.studies.contamination.wording import mass_text
from qanat.engine.systems.water.attach import UNTIED, attach_to_nodes


@dataclass(frozen=True)
class CheckedLayout:
    layout: SensorLayout
    verdict: Verdict
    sample: dict[str, float]


class PlaceSensors(Study[PlacementSettings, NetworkInputs, SensorLayout, CheckedLayout]):
    def read(self) -> NetworkInputs:
        settings, run = self.settings, self.run
        inputs = read_network(settings, run)
        check_size(inputs, 2 * DAY, run)
        self._pieces = Pieces(run, settings.scheduler, lambda: settings.cores)
        self._allowed: Sequence[int] = range(len(inputs.data.network.junctions))
        if layer := Reader(settings, run, inputs.data.frame).optional("sensor_sites"):
            rows = attach_to_nodes(layer, NODE, inputs.data, max(settings.reach, CUSTOMER_REACH), junctions_only=False)
            self._allowed = sorted(set(rows.tolist()) - {UNTIED})
        if not settings.count and not inputs.sensors:
            run.faults.append(
                Fault(
                    tr("There are no sensors, and none are to be placed."),
                    tr("Choose a layer of sensors, or give their number."),
                )
            )
        return inputs

    def search(self, problem: NetworkInputs, budget: Budget) -> list[SensorLayout]:
        return [place(problem, self._allowed, self.settings.count, self.settings.time_limit, self._pieces, self.run)]

    def check(self, problem: NetworkInputs, candidate: SensorLayout) -> CheckedLayout:
        """EPANET repeats events drawn evenly from the set, with the sensors in place."""
        events, network, verdict = candidate.events, problem.data.network, Verdict()
        tracked, simulated = candidate.impacts.with_sensors(candidate.sites)[0], []
        numbers = np.random.default_rng(1).permutation(len(tracked))[: PLACEMENT.checked_events]
        for event in map(events.numbered, numbers.tolist()):
            with solving(problem.clock):
                model = event_network(network, event, *event.changes)
                spread = trace(network, model, event, event.start, (), candidate.sensors, in_detail=False)
            verdict.require(Limit.CONVERGENCE, spread.balanced)
            simulated.append(spread.by_step[: int(min(spread.detection, event.horizon)) // event.step].sum())
        sample = {"events": len(numbers), "tracked_kg": tracked[numbers].mean(), "epanet_kg": float(np.mean(simulated))}
        if np.abs(tracked[numbers] - simulated).mean() > PLACEMENT.check_tolerance * max(
            sample["epanet_kg"], tracked.mean()
        ):
            text = mark("On {count} events EPANET gives {checked} in the mean, where the placement counted {counted}.")
            verdict.add_caveat(
                tr(
                    text,
                    count=len(numbers),
                    checked=mass_text(sample["epanet_kg"]),
                    counted=mass_text(sample["tracked_kg"]),
                )
            )
        return CheckedLayout(candidate, verdict, sample)

    def present(self, problem: NetworkInputs, checked: Sequence[CheckedLayout]) -> Outcome:
        (only,) = checked
        outcome = results.placed(problem, only.layout, only.verdict, only.sample)
        outcome.summary["pieces_reused"] = self._pieces.reused
        self._pieces.discard()
        return outcome


def place(
    inputs: NetworkInputs, allowed: Sequence[int], count: int, seconds: float, pieces: Pieces, run: Run
) -> SensorLayout:
    """`allowed` are the nodes that may take a new sensor."""
    network, nodes, taken = inputs.data.network, inputs.data.network.nodes, {sensor.node for sensor in inputs.sensors}
    new = [Sensor(nodes[node].id, node, inputs.event.threshold) for node in allowed if count and node not in taken]
    events = EventSet(portable(network), inputs.event, (*inputs.sensors, *new))
    with solving(inputs.clock):
        impacts = events.joined(
            pieces.results(events, events.piece_count, mark("Following events: {done} of {count} pieces"))
        )
    text = mark(
        "Sensors are placed for {count} equally likely events: at every junction and, unless the flows are steady, at "
        "every hour of the first day. Each is followed for 24 hours, and its impact is the mass consumed before "
        "the alarm."
    )
    run.assume(tr(text, count=len(impacts.unseen)))
    run.progress(0.9, tr("Choosing the sites"))
    curve = placements(impacts, count, range(len(inputs.sensors)), seconds, run.stop.is_set)
    if len(curve[-1].sites) < count:
        (run.warn if curve[-1].sites else run.add_caveat)(
            tr("Only {count} new sensors are placed, as no further site lowers the impact.", count=len(curve[-1].sites))
        )
    return SensorLayout(
        events,
        impacts,
        len(inputs.sensors),
        curve[: len(curve[-1].sites) + 1 if len(curve[-1].sites) < count else None],
    )
