"""A located source as layers, a summary, sections of a report, and doubts."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from qanat.engine.core.run import Run
from qanat.engine.data.result import ResultLayer
from qanat.engine.report.blocks import Section, Table
from qanat.engine.spec.fields import ID
from qanat.engine.spec.style import FAILS, PASSES, Rule, Style, Symbol
from qanat.engine.spec.text import mark, tr
from qanat.engine.studies.contamination import fields as f
from qanat.engine.studies.contamination.read import EventInputs
from qanat.engine.studies.contamination.source.location import Location
from qanat.engine.studies.contamination.tuning import INFERENCE
from qanat.engine.systems.water.attach import node_points

_LEAST_LISTED, _REPORT_ROWS = 20, 15
_WRONG_SPREAD = 3  # standard deviations beyond the usual number of wrong readings


def listed_count(location: Location) -> int:
    """All that are likely or in the leading tie, and a few more."""
    candidates = location.candidates
    return min(
        max(candidates.likely, int(np.flatnonzero(location.leading)[-1]) + 1, _LEAST_LISTED), len(candidates.node)
    )


def location_summary(inputs: EventInputs, location: Location) -> dict[str, Any]:
    candidates, nodes, digits = location.candidates, inputs.data.network.nodes, inputs.clock.digits
    starts, leading = [candidates.start(quantile) for quantile in (0.5, 0.0, 1.0)], location.leading
    return {
        "source": nodes[candidates.node[0]].id,
        "likely_sources": candidates.likely,
        "candidates": [
            {
                "node": nodes[candidates.node[row]].id,
                "probability": candidates.probability[row],
                "misfits": candidates.misfits[row],
                "leading": leading[row],
                **{name: digits(times[row]) for name, times in zip(("start", "earliest", "latest"), starts)},
                "duration_h": candidates.duration[row] / 3600,
            }
            for row in range(listed_count(location))
        ],
        "samples": [
            {"node": nodes[junction].id, "time": digits(location.sample_time), "chance_positive": chance}
            for junction, chance in zip(*location.samples)
        ],
    }


def candidate_layer(inputs: EventInputs, location: Location) -> ResultLayer:
    candidates, count, text = location.candidates, listed_count(location), inputs.clock.text
    nodes, ids = candidates.node[:count], [node.id for node in inputs.data.network.nodes]
    values = {
        f.RANK: range(1, count + 1),
        ID: [ids[node] for node in nodes],
        f.NODE: [ids[node] for node in nodes],
        f.STREET: [inputs.streets.at_node(node) for node in nodes],
        f.PROBABILITY: 100 * candidates.probability[:count],
        f.MISFITS: candidates.misfits[:count],
        **{
            field: [text(time) for time in candidates.start(quantile)[:count]]
            for field, quantile in ((f.LIKELY_START, 0.5), (f.EARLIEST_START, 0.0), (f.LATEST_START, 1.0))
        },
    }
    most = int(np.searchsorted(np.cumsum(candidates.probability), 0.5)) + 1
    rules = (
        Rule(tr("Likeliest sources"), Symbol("#8a1a9c", 5.5, "star"), f.RANK.name, high=most + 1),
        Rule(tr("Other likely sources"), Symbol("#b565c4", 2.8), f.RANK.name, high=candidates.likely + 1),
        Rule(tr("Unlikely sources"), Symbol("#d9c2de", 1.8)),
    )
    style = Style(rules, label_field=f.RANK.name)
    return ResultLayer.new(f.CANDIDATES, values, style, node_points(inputs.data)[nodes], inputs.data.frame)


def reading_layer(inputs: EventInputs) -> ResultLayer:
    """The user's own, so that they can be added to and given again."""
    readings, ids = inputs.given_readings, [node.id for node in inputs.data.network.nodes]
    values = {
        f.READING_NODE: [ids[node] for node in readings.nodes],
        f.TIME: [inputs.clock.digits(time) for time in readings.times],
        f.DETECTED: readings.detected,
    }
    rules = (
        Rule(tr("Positive reading"), Symbol(FAILS, 3.6, "diamond"), f.DETECTED.name, True),
        Rule(tr("Negative reading"), Symbol(PASSES, 2.8, "diamond")),
    )
    return ResultLayer.new(
        f.READINGS, values, Style(rules), node_points(inputs.data)[readings.nodes], inputs.data.frame
    )


def candidate_section(layer: ResultLayer) -> Section:
    fields = [field for field in layer.fields if field is not ID and layer.table[field.name].notna().any()]
    rows = (
        layer.table[[field.name for field in fields]].astype(object).where(layer.table.notna(), "").to_numpy().tolist()
    )
    return Section(
        tr("Likely sources"), [Table([field.title for field in fields], rows, [1] * len(fields), (), _REPORT_ROWS)]
    )


def state_doubts(location: Location, reading_count: int, run: Run) -> None:
    candidates, share = location.candidates, INFERENCE.wrong_share
    text = mark(
        "About {percent:g}% of the readings are taken to be wrong. The given strength and duration count as the "
        "likeliest, and others are weighed too. There is one source, and the flows are the model's."
    )
    run.assume(tr(text, percent=100 * share))
    misfits = int(candidates.misfits.min())
    if misfits > share * reading_count + _WRONG_SPREAD * math.sqrt(share * (1 - share) * reading_count):
        text = mark(
            "No single source explains the readings: at best {count} of {total} do not fit. There may be several "
            "sources, or the flows may differ from the model's."
        )
        run.add_caveat(tr(text, count=misfits, total=reading_count))
    elif misfits:
        run.warn(
            tr(
                "Even for the best source, {count} of {total} readings do not fit, and are taken to be wrong.",
                count=misfits,
                total=reading_count,
            )
        )
    if candidates.strength[0] != 1:
        run.warn(
            tr(
                "The readings best fit a source about {factor:g} times the given strength.",
                factor=float(f"{candidates.strength[0]:.2g}"),
            )
        )
