"""The energy that the pumps take, before and after, in the report, the summary and the verdict."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from qanat.engine.core.run import Run
from qanat.engine.core.wording import figure, listed, money
from qanat.engine.report.blocks import Section, Table
from qanat.engine.report.outcome import Outcome
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.check.steady import Pumping
from qanat.engine.studies.pipes.search.pump_flows import PUMP_FLOW, least_flows
from qanat.engine.studies.pipes.settings import PipeDesignSettings

_MARKED_RISE = 0.1  # in the energy
_OFF_DUTY = 0.3  # the share by which a pump's head changes
_DAILY = mark("kWh a day")


def add_pumping(outcome: Outcome, answer: CheckedDesign, earlier: CheckedDesign | None, run: Run) -> None:
    inputs, after = answer.inputs, answer.pumping
    if not (inputs.data.network.pumps and after):
        return
    before = earlier.pumping if earlier and earlier.verdict.converged else None
    if any(not pump.efficiency_curve for pump in inputs.data.network.pumps):
        text = tr(
            "A pump with no efficiency curve is {value:g}% efficient.", value=inputs.data.network.energy.efficiency
        )
        run.assume(text)
    if not answer.over_time:
        run.assume(tr("The pumps' energy is that of the demand with no peak factor, all day long."))
    facts = [(tr("Pumping energy"), figure(after.daily_kwh, 0, _DAILY))]
    outcome.summary["energy_kwh_day"] = after.daily_kwh
    if before:
        facts.append((tr("Pumping energy before"), figure(before.daily_kwh, 0, _DAILY)))
        outcome.summary["energy_before_kwh_day"] = before.daily_kwh
        _note_changes(answer, before, after)
    _note_low_flows(answer, after, run)
    if inputs.energy_worth:
        facts.append((tr("Present worth of the energy"), money(answer.energy_cost, inputs.settings.currency)))
        outcome.summary["energy_cost"] = answer.energy_cost
    if inputs.energy_worth and inputs.pricer:
        facts.append((tr("Cost with energy"), money(answer.life_cost, inputs.settings.currency)))
        outcome.summary["life_cost"] = answer.life_cost
        if before and earlier:
            outcome.summary["life_cost_before"] = earlier.life_cost
    section = Section(tr("Pumping energy"), [_table(answer, before, after)])
    report = outcome.report
    outcome.report = replace(report, facts=[*report.facts, *facts], sections=[*report.sections, section])


def _note_low_flows(answer: CheckedDesign, pumping: Pumping, run: Run) -> None:
    network, share = answer.inputs.data.network, 100 * PUMP_FLOW.of_duty
    least = least_flows(network)
    if least.any() and isinstance(answer.inputs.settings, PipeDesignSettings) and not run.first_release:
        text = mark(
            "No pump is choked with a small pipe: each keeps {share:.0f}% of its duty flow, unless the present or the "
            "largest pipes give it less. To do without a pump, switch it off in the model."
        )
        run.assume(tr(text, share=share))
    if ids := [network.pumps[row].id for row in np.flatnonzero((least > 0) & (pumping.running_flows < least))]:
        text = mark(
            "These pumps run below {share:.0f}% of their duty flow, where they take more energy than is shown: {ids}."
        )
        answer.verdict.add_caveat(tr(text, share=share, ids=listed(ids)), features=ids)


def _note_changes(answer: CheckedDesign, before: Pumping, after: Pumping) -> None:
    if not answer.feasible:
        return
    if round(after.daily_kwh) > (1 + _MARKED_RISE) * before.daily_kwh:
        text = tr(
            "Pumping energy rises from {before} to {after}.",
            before=figure(before.daily_kwh, 0),
            after=figure(after.daily_kwh, 0, _DAILY),
        )
        if not answer.inputs.energy_worth:
            text += " " + tr("The cost does not count that: give a price of energy to weigh it.")
        answer.verdict.add_caveat(text)
    pumps = answer.inputs.data.network.pumps
    moved = np.flatnonzero(np.abs(after.heads - before.heads) > _OFF_DUTY * before.heads + 1).tolist()
    change = mark("{id} from {before:.0f} to {after:.0f} m")
    if texts := [tr(change, id=pumps[row].id, before=before.heads[row], after=after.heads[row]) for row in moved]:
        text = tr("These pumps work at a very different head, so check that they suit it: {ids}.", ids=listed(texts))
        answer.verdict.add_caveat(text, features=[pumps[row].id for row in moved])


def _table(answer: CheckedDesign, before: Pumping | None, after: Pumping) -> Table:
    titles = (f"{tr('Pumped')} ({tr('m3/d')})", f"{tr('Head')} ({tr('m')})", tr(_DAILY))
    header, columns, total = [tr("Pump")], [], list[object]([tr("Total")])
    for pumping, label in ((before, tr("{what}, before")), (after, "{what}")):
        if pumping:
            header += [label.format(what=title) for title in titles]
            columns += [pumping.flow * DAY, pumping.heads, pumping.power * 24]
            total += [pumping.flow.sum() * DAY, "", pumping.daily_kwh]
    rows = list(zip((pump.id for pump in answer.inputs.data.network.pumps), *columns))
    return Table(header, rows, (0, 0, 1, 0, 0, 1, 0), total)
