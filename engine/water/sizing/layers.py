"""A checked design as styled layers."""

from __future__ import annotations

import numpy as np

from qanat.engine.data.result import ResultLayer
from qanat.engine.spec.fields import BROKEN_LIMITS, COST, DIAMETER, FLOW, LENGTH, VELOCITY
from qanat.engine.spec.style import FAILS, NEUTRAL, PRESSURES, Rule, Style, Symbol, range_rules, size_rules
from qanat.engine.spec.text import tr
from qanat.engine.water.check import Limit
from qanat.engine.water.fields import ROUGHNESS
from qanat.engine.water.sizing.answer import Answer
from qanat.engine.water.sizing.fields import HEAD, HEAD_LOSS, PRESSURE, SHORTFALL, SIZE_NAME
from qanat.engine.water.styles import device_style


def result_layers(answer: Answer) -> list[ResultLayer]:
    given = answer.data.layers
    names = [name for name in ("reservoirs", "tanks", "pumps", "valves") if name in given and len(given[name])]
    return [*(given[name].result({}, device_style(name)) for name in names), _junctions(answer), _pipes(answer)]


def _junctions(answer: Answer) -> ResultLayer:
    pressure = answer.pressure
    shortfall = np.zeros(len(pressure))
    for breach in answer.verdict.breaches:
        if breach.limit is Limit.MIN_PRESSURE:
            shortfall[breach.index] = max(shortfall[breach.index], breach.excess)
    broken = _broken(answer, len(pressure), at_junctions=True)
    sound = [value for value, limits in zip(pressure, broken) if not limits]
    failing = (Rule(tr("Breaks a limit"), Symbol(FAILS, 3.0, "diamond"), BROKEN_LIMITS.name),) if any(broken) else ()
    style = Style((*failing, *range_rules(PRESSURE.name, sound, tr("m"), PRESSURES, 2.2)))
    head = pressure + [junction.elevation for junction in answer.problem.network.junctions]
    values = {PRESSURE: pressure, HEAD: head, SHORTFALL: shortfall, BROKEN_LIMITS: broken}
    return answer.data.layers["junctions"].result(values, style)


def _pipes(answer: Answer) -> ResultLayer:
    network, first = answer.problem.network, answer.verdict.results[0]
    head = dict(zip((node.id for node in network.nodes), first.head))
    broken = _broken(answer, len(network.pipes), at_junctions=False)
    rules = size_rules(DIAMETER.name, answer.diameter * 1000, tr("mm"))
    if any(broken):
        rules = (Rule(tr("Breaks a limit"), Symbol(FAILS, 1.2), BROKEN_LIMITS.name), *rules)
    if (answer.diameter == 0).any():
        rules = (*rules, Rule(tr("Not built"), Symbol(NEUTRAL, 0.3, dashed=True)))
    values = {
        DIAMETER: answer.diameter,
        SIZE_NAME: answer.size_names,
        LENGTH: [pipe.length for pipe in network.pipes],
        ROUGHNESS: answer.roughness * (1000 if network.options.headloss == "D-W" else 1),
        COST: answer.cost,
        FLOW: first.flow[: len(network.pipes)],
        VELOCITY: answer.speed,
        HEAD_LOSS: [abs(head[pipe.start] - head[pipe.end]) / pipe.length * 1000 for pipe in network.pipes],
        BROKEN_LIMITS: broken,
    }
    return answer.data.layers["pipes"].result(values, Style(rules, label_field=DIAMETER.name))


def _broken(answer: Answer, count: int, at_junctions: bool) -> list[str]:
    limits: list[dict[str, None]] = [{} for _ in range(count)]
    for breach in answer.verdict.breaches:
        if breach.limit.at_junctions == at_junctions:
            limits[breach.index][tr(breach.limit.value)] = None
    return [tr(", ").join(names) for names in limits]
