"""The design that the pipes already have, as decisions with one option each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from qanat.engine.core import typed
from qanat.engine.core.limits import AT_PIPE, Limit, Places
from qanat.engine.core.verdict import Verdict
from qanat.engine.core.wording import listed
from qanat.engine.spec.text import tr
from qanat.engine.studies.pipes.fields import ACTION, SIZE_NAME
from qanat.engine.studies.pipes.read.actions import LAID, PipeAction, PipeOptions, Pricer
from qanat.engine.studies.pipes.read.constraints import PipeConstraints
from qanat.engine.systems.water.network import Pipe
from qanat.engine.systems.water.rounding import SAME_BORE_M


def given_options(
    pipes: Sequence[Pipe], constraints: PipeConstraints, pricer: Pricer | None
) -> tuple[PipeOptions, ...]:
    """A pipe_action field, as a sized layer has, says which price each pipe pays."""
    layer, decisions, unpriced = constraints.fields.layer, [], []
    names = layer.table[SIZE_NAME.name].map(typed.as_text).tolist() if SIZE_NAME.name in layer.table else []
    layer.read_columns.add(SIZE_NAME.name)
    for row, (pipe, action) in enumerate(zip(pipes, layer.texts(ACTION))):
        action = (action or ("keep" if constraints.existing[row] else "new")) if constraints.given[row] else "unbuilt"
        work = PipeAction(action, constraints.given[row], pipe.roughness)
        if pricer and action == "clean":
            work = pricer.cleaned(row, pipe.roughness)
        elif pricer and action in LAID:
            sizes = pricer.catalogue.rows_of(pipe.diameter).tolist()
            sizes.sort(key=lambda size: not names or pricer.catalogue.names[size] != names[row])
            if sizes:
                work = pricer.laid(action, row, sizes[0], 0)._replace(diameter=pipe.diameter, roughness=pipe.roughness)
            else:
                unpriced.append(pipe.id)
        decisions.append(PipeOptions.of([row], [[work]]))
    if unpriced:
        text = tr("The cost leaves out pipes whose diameter is not in the catalogue: {ids}.", ids=listed(unpriced))
        layer.run.warn(text)
    return tuple(decisions)


def hold_sizes(verdict: Verdict, works: Sequence[PipeAction], constraints: PipeConstraints) -> None:
    """Pipes that are to be laid at a size that their rules or their group do not allow."""
    laid = [row for row, work in enumerate(works[: len(constraints.given)]) if work.action in LAID]
    widest: dict[tuple[str, str], float] = defaultdict(float)
    for row in laid:
        widest[constraints.group[row], works[row].action] = max(
            widest[constraints.group[row], works[row].action], works[row].diameter
        )
    diameters, allowed = np.array([work.diameter for work in works]), np.full(len(works), np.nan)
    for row in laid:
        diameter, group = works[row].diameter, constraints.groups[constraints.group[row]]
        wanted = widest[constraints.group[row], works[row].action] if group.one_size else diameter
        if group.sizes:
            wanted = min(group.sizes, key=lambda size: abs(size - wanted))
        wanted = float(np.clip(wanted, constraints.least[row], constraints.greatest[row]))
        allowed[row] = wanted if abs(wanted - diameter) > SAME_BORE_M else np.nan
    pipes = Places(AT_PIPE, constraints.fields.layer.ids)
    verdict.hold(Limit.MIN_DIAMETER, diameters, allowed, pipes, applies=allowed > diameters)
    verdict.hold(Limit.MAX_DIAMETER, diameters, allowed, pipes, applies=allowed < diameters)
