"""A design against the diameters that the pipes already had."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.core.wording import figure, listed, money
from qanat.engine.data.result import ResultLayer
from qanat.engine.report.blocks import Block, Section
from qanat.engine.report.maps import map_chart
from qanat.engine.report.outcome import Outcome
from qanat.engine.spec.fields import CHANGE, COST, DIAMETER, ID
from qanat.engine.spec.style import FAILS, INK, NEUTRAL, PASSES, WARNS, Rule, Style, Symbol, plain
from qanat.engine.spec.text import mark, tr
from qanat.engine.studies.pipes import fields
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.earlier import earlier_diameters
from qanat.engine.studies.pipes.read.actions import PipeAction
from qanat.engine.systems.water.rounding import SAME_BORE_M

_CHANGES = {
    "smaller": (mark("Smaller"), Symbol(PASSES, 0.9)),
    "larger": (mark("Larger"), Symbol(FAILS, 0.9)),
    "new": (fields.ACTIONS["new"], Symbol("#1763b0", 0.9)),
    "clean": (fields.ACTIONS["clean"], Symbol(WARNS, 1.0)),
    "replace": (fields.ACTIONS["replace"], Symbol("#8a1a6c", 1.2)),
    "duplicate": (fields.ACTIONS["duplicate"], Symbol(INK, 1.2, dashed=True)),
    "unbuilt": (fields.ACTIONS["unbuilt"], Symbol(NEUTRAL, 0.6, dashed=True)),
}
_CHANGE = replace(CHANGE, choices={name: label for name, (label, _) in _CHANGES.items()})


def add_changes(outcome: Outcome, answer: CheckedDesign, earlier: CheckedDesign | None) -> CheckedDesign | None:
    """The saving and the layer of changes, wherever there are earlier diameters. Gives `earlier` if it is priced."""
    inputs = answer.inputs
    old = earlier_diameters(inputs)
    if not old.any():
        return None
    earlier = _priced(earlier)
    facts, blocks = list(outcome.report.facts), list[Block]()
    if earlier and answer.feasible:
        saved, currency = earlier.total_cost - answer.total_cost, inputs.settings.currency
        share = figure(100 * abs(saved) / earlier.total_cost if earlier.total_cost else np.nan, 1)
        amount = tr("{amount} ({share}%)", amount=money(abs(saved), currency), share=share)
        facts.insert(1, (tr("Saving") if saved >= 0 else tr("Extra cost"), amount))
        cost = money(earlier.total_cost, currency)
        blocks.append(
            tr("The diameters that the pipes had would cost {cost}, and meet the limits.", cost=cost)
            if earlier.feasible
            else tr("The diameters that the pipes had would cost {cost}, and do not meet the limits.", cost=cost)
        )
        outcome.summary |= {"saving": saved, "cost_before": earlier.total_cost, "feasible_before": earlier.feasible}
    changes = _changes_layer(answer, old, earlier)
    backdrop = replace(outcome.layers[-1], style=plain(tr("Unchanged"), Symbol(NEUTRAL, 0.3)))
    blocks += map_chart([changes, backdrop]) if len(changes.table) else [tr("No pipe changes.")]
    outcome.layers.append(changes)
    sections = [*outcome.report.sections, Section(tr("What changed"), blocks)]
    outcome.report = replace(outcome.report, facts=facts, sections=sections)
    return earlier


def _priced(earlier: CheckedDesign | None) -> CheckedDesign | None:
    if not (earlier and (pricer := earlier.inputs.pricer) and np.isfinite(earlier.cost).any()):
        return None
    pipes, drawn = earlier.inputs.data.network.pipes, np.flatnonzero(np.isfinite(earlier.cost))
    if odd := [pipes[row].id for row in drawn if not pricer.catalogue.rows_of(earlier.diameter[row]).size]:
        text = tr(
            "For the saving, diameters that are not in the catalogue are priced from the sizes next to them: {ids}.",
            ids=listed(odd),
        )
        earlier.inputs.constraints.fields.layer.run.assume(text)
    return earlier


def _changes_layer(answer: CheckedDesign, old: Floats, earlier: CheckedDesign | None) -> ResultLayer:
    kinds = [_change(work, diameter) for work, diameter in zip(answer.works, old)]
    rows = [row for row, kind in enumerate(kinds) if kind]
    saved = np.nan_to_num(earlier.cost) - np.nan_to_num(answer.cost) if earlier else np.full(len(old), np.nan)
    layer = answer.inputs.data.layers["pipes"].take(rows)
    values = {
        ID: layer.ids,
        _CHANGE: [kinds[row] for row in rows],
        fields.OLD_DIAMETER: np.where(old > 0, old, np.nan)[rows],
        DIAMETER: answer.diameter[rows],
        COST: answer.cost[rows],
        fields.SAVING: saved[rows],
    }
    rules = [Rule(tr(label), look, _CHANGE.name, kind) for kind, (label, look) in _CHANGES.items() if kind in kinds]
    made = ResultLayer.new(fields.CHANGES, values, Style(tuple(rules), shown=False))
    return replace(made, geometry=layer.geometry, crs=layer.crs, shapes=layer.shapes)


def _change(work: PipeAction, old: float) -> str:
    if work.action == "new" and old:
        return "" if abs(work.diameter - old) <= SAME_BORE_M else "larger" if work.diameter > old else "smaller"
    return "" if work.action == "keep" or (work.action == "unbuilt" and not old) else work.action
