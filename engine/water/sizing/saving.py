"""A design against the diameters that the pipes already had."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.data.result import ResultLayer
from qanat.engine.report.blocks import listed
from qanat.engine.spec.fields import COST, DIAMETER, ID
from qanat.engine.spec.style import FAILS, INK, NEUTRAL, PASSES, WARNS, Rule, Style, Symbol
from qanat.engine.spec.text import mark, tr
from qanat.engine.water.problem import Choices, Floats
from qanat.engine.water.sizing import fields
from qanat.engine.water.sizing.answer import Answer, Verifier, with_size_rules
from qanat.engine.water.sizing.brief import Brief
from qanat.engine.water.sizing.catalogue import SAME_DIAMETER_M
from qanat.engine.water.sizing.works import Menu, Work

_CHANGES = {
    "smaller": (mark("Smaller"), Symbol(PASSES, 0.9)),
    "larger": (mark("Larger"), Symbol(FAILS, 0.9)),
    "new": (fields.ACTIONS["new"], Symbol("#1763b0", 0.9)),
    "clean": (fields.ACTIONS["clean"], Symbol(WARNS, 1.0)),
    "replace": (fields.ACTIONS["replace"], Symbol("#8a1a6c", 1.2)),
    "duplicate": (fields.ACTIONS["duplicate"], Symbol(INK, 1.2, dashed=True)),
    "unbuilt": (fields.ACTIONS["unbuilt"], Symbol(NEUTRAL, 0.6, dashed=True)),
}
_CHANGE = replace(fields.CHANGE, choices={name: label for name, (label, _) in _CHANGES.items()})


@dataclass(frozen=True)
class Before:
    cost: Floats  # [pipe]; NaN for one that was not to be built
    feasible: bool

    @property
    def total_cost(self) -> float:
        return float(np.nansum(self.cost))


def before(brief: Brief) -> Before | None:
    """None unless every pipe that must be built came with a diameter."""
    roles, pricer, pipes = brief.roles, brief.pricer, brief.data.network.pipes
    given = np.pad(roles.given, (0, len(pipes) - len(roles.given)))
    new = [(row, menu) for menu in brief.menus for row, work in zip(menu.pipes, menu.works[-1]) if work.action == "new"]
    drawn = [row for row, _ in new if given[row]]
    if not (pricer and drawn) or any(not given[row] and menu.diameter[0].any() for row, menu in new):
        return None
    if odd := [pipes[row].id for row in drawn if not pricer.catalogue.rows_of(given[row]).size]:
        text = tr(
            "For the saving, diameters that are not in the catalogue are priced from the sizes next to them: {ids}.",
            ids=listed(odd),
        )
        roles.fields.layer.run.assume(text)
    cost = np.full(len(pipes), np.nan)
    cost[drawn] = [pricer.estimate(row) for row in drawn]
    menus = tuple(
        Menu.of([row], [[Work("new" if cost[row] >= 0 else "keep", given[row], pipe.roughness)]])
        for row, pipe in enumerate(pipes)
    )
    with Verifier(replace(brief, menus=menus)) as verifier:
        return Before(cost, with_size_rules(verifier.answer(np.zeros(len(menus), dtype=np.int64))).feasible)


def given_choices(brief: Brief) -> Choices | None:
    """The present diameters, if the search could have chosen them."""
    given = np.pad(brief.roles.given, (0, len(brief.data.network.pipes) - len(brief.roles.given)))
    choices = []
    for menu in brief.menus:
        same = np.flatnonzero((np.abs(menu.diameter - given[list(menu.pipes)]) <= SAME_DIAMETER_M).all(axis=1))
        if not same.size:
            return None
        choices.append(same[0])
    return np.array(choices, dtype=np.int64)


def changes_layer(answer: Answer, earlier: Before | None) -> ResultLayer | None:
    """None where there was nothing to change, since no pipe had a diameter."""
    brief = answer.brief
    if not brief.roles.given.any():
        return None
    given = np.pad(brief.roles.given, (0, len(answer.works) - len(brief.roles.given)))
    kinds = [_change(work, old) for work, old in zip(answer.works, given)]
    rows = [row for row, kind in enumerate(kinds) if kind]
    saved = np.nan_to_num(earlier.cost) - np.nan_to_num(answer.cost) if earlier else np.full(len(given), np.nan)
    layer = brief.data.layers["pipes"].take(rows)
    values = {
        ID: layer.ids,
        _CHANGE: [kinds[row] for row in rows],
        fields.OLD_DIAMETER: np.where(given > 0, given, np.nan)[rows],
        DIAMETER: answer.diameter[rows],
        COST: answer.cost[rows],
        fields.SAVING: saved[rows],
    }
    rules = [Rule(tr(label), look, _CHANGE.name, kind) for kind, (label, look) in _CHANGES.items() if kind in kinds]
    made = ResultLayer.new(fields.CHANGES, values, Style(tuple(rules)) if rules else None)
    return replace(made, geometry=layer.geometry, crs=layer.crs, shapes=layer.shapes)


def _change(work: Work, old: float) -> str:
    if work.action == "new" and old:
        return "" if abs(work.diameter - old) <= SAME_DIAMETER_M else "larger" if work.diameter > old else "smaller"
    return "" if work.action == "keep" or (work.action == "unbuilt" and not old) else work.action
