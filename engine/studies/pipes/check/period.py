"""A design over a model's whole period, with its tanks and controls at work."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.core.limits import Limit
from qanat.engine.core.run import Run
from qanat.engine.core.verdict import Ground
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import HOUR
from qanat.engine.studies.pipes.check.settling import Settling, repeatable_duration
from qanat.engine.studies.pipes.check.steady import Pumping, SteadyLimits
from qanat.engine.studies.pipes.settings import PipeCheckSettings
from qanat.engine.systems.water.epanet.period import PeriodModel, Step
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.problem import Case

_TANK_IMBALANCE = 1e-3  # of the water that passes
_COLLAPSE_M = -10.0  # a pressure that no water can have: beyond it EPANET's figures mean nothing


@dataclass(frozen=True)
class PeriodResults:
    """What happened over the period, and over its repeats."""

    peak: Step  # of the greatest demand
    quietest: Step
    most_pumping: Step  # at which most pumps run
    critical: list[Step]  # where a limit is nearest to breaking, or some junction or pipe breaks one worst
    lowest: Floats  # [junction], pressure
    highest: Floats
    fastest: Floats  # [pipe]
    most_friction: Floats  # [pipe]: the greatest product of its flow and its loss of head, in m4/s
    pumping: Pumping  # the mean over the later half of the repeats
    mean_demand: Floats  # [junction], m3/s
    busiest: dict[str, str | float]  # for each controlled link, how it was set when it carried most
    repeats: int  # how many times the period was run
    collapsed: bool  # the supply failed outright, so it was run no further
    times: Floats  # [step], s since the first repeat began
    margins: Floats  # [step]: the least pressure's smallest margin
    tank_levels: Floats  # [step, tank]
    first_ending: Floats  # [tank]: its level once the period had been run once
    falling: Floats  # [tank]: m that it still lost in the last repeat; 0 for one that has settled
    unexplained: Floats  # [tank]: m3 that it gave without holding them, or took without room
    explicable: Floats  # [tank]: how much of that EPANET's whole seconds can cause
    supplied: float  # m3 from the reservoirs in the first repeat, less what flowed into them
    drawn: float  # m3 given out at the junctions
    stored: float  # m3 that flowed into the tanks, less what left them


def period_of(network: Network, settings: PipeCheckSettings, run: Run) -> Network | None:
    """The network as it is to be run, or None where one instant is all that is checked."""
    options, varying = network.options, _varying_patterns(network)
    if not (varying or (options.duration and (network.tanks or network.controls or network.rules))):
        if network.tanks:
            text = tr("Tanks are taken as sources at their initial levels. Whether they refill is not checked.")
            run.add_caveat(text, Ground.NOT_CHECKED, features=[tank.id for tank in network.tanks])
        return None
    duration = options.duration or max(len(network.patterns[name]) for name in varying) * options.pattern_step
    if settings.hour is not None:
        text = tr("Only hour {hour:g} of the model is checked. The limits may break at others.", hour=settings.hour)
        run.add_caveat(text, Ground.NOT_CHECKED)
        return None
    if not options.duration:
        run.assume(tr("The model has patterns but no duration, so it is run for {hours:g} h.", hours=duration / HOUR))
    if (whole := repeatable_duration(network, duration, varying)) != duration:
        duration = whole
        run.assume(tr("The period is lengthened to {hours:g} h, so that it can be repeated.", hours=whole / HOUR))
    if settings.peak_factor:
        run.assume(tr("The peak factor multiplies the demands of the whole period, on top of their patterns."))
    multiplier = options.demand_multiplier * (settings.peak_factor or 1)
    options = replace(options, duration=duration, demand_multiplier=multiplier, pressure_driven=False)
    return replace(network, options=options)


class CheckAbandonedError(Exception):
    """A search ran out of time, or was stopped, in the middle of a period."""


@dataclass(frozen=True)
class Shortcuts:
    """For a search. The check that is handed over takes none."""

    to_first_failure: bool = False  # no repeat follows one that breaks a limit
    interrupted: Callable[[], bool] | None = None
    once: bool = False


def run_period(
    model: PeriodModel, judge: SteadyLimits, limits: Case, settling: Settling, shortcuts: Shortcuts
) -> PeriodResults:
    """Again and again from its own ending levels, until the tanks settle or the supply collapses."""
    model.set_pipes(judge.diameter, judge.roughness)
    extremes, repeats, start = _Extremes(model.network, judge, limits), list[_Totals](), None
    while True:
        repeats.append(_Totals(model.network, judge))
        with closing(model.steps(start, len(repeats) - 1)) as steps:
            for step in steps:
                if shortcuts.interrupted and shortcuts.interrupted():
                    raise CheckAbandonedError
                extremes.take(step)
                repeats[-1].take(step)
        levels = [np.array(totals.levels) for totals in repeats]
        failed = extremes.collapsed or (shortcuts.to_first_failure and extremes.worst.broken)
        if failed or shortcuts.once or settling.is_over(levels, start, step.state):
            return _results(extremes, repeats, settling.unsettled(levels) * (not failed))
        start = settling.next_start(step.state)


def _results(extremes: _Extremes, repeats: list[_Totals], falling: Floats) -> PeriodResults:
    first, later, duration = repeats[0], repeats[len(repeats) // 2 :], extremes.network.options.duration
    junctions, tanks = len(extremes.network.junctions), first.tanks
    seconds = max(sum(totals.times[-1] for totals in later), 1)
    return PeriodResults(
        peak=extremes.peak,
        quietest=extremes.quietest,
        most_pumping=extremes.most_pumping,
        critical=extremes.worst.steps(),
        lowest=extremes.lowest,
        highest=extremes.highest,
        fastest=extremes.fastest,
        most_friction=np.max([totals.most_friction for totals in repeats], axis=0),
        pumping=Pumping(*(np.sum(values, axis=0) / seconds for values in zip(*(totals.pumping for totals in later)))),
        mean_demand=first.drawn / max(first.times[-1], 1),
        busiest={link: setting for link, (_, setting) in extremes.busiest.items()},
        repeats=len(repeats),
        collapsed=extremes.collapsed,
        times=np.concatenate([np.add(totals.times, float(done * duration)) for done, totals in enumerate(repeats)]),
        margins=np.array(extremes.margins),
        tank_levels=np.concatenate([totals.levels for totals in repeats]),
        first_ending=first.levels[-1],
        falling=falling,
        unexplained=np.sum([totals.unexplained for totals in repeats], axis=0),
        explicable=np.sum([totals.explicable for totals in repeats], axis=0),
        supplied=-float(first.passed[junctions : tanks.start].sum()),
        drawn=float(first.passed[:junctions].sum()),
        stored=float(first.passed[tanks].sum()),
    )


class _Extremes:
    """Over all the repeats. Only the steps that matter are kept, since a long period has thousands."""

    peak: Step
    quietest: Step
    most_pumping: Step

    def __init__(self, network: Network, judge: SteadyLimits, limits: Case) -> None:
        self.network, self._judge, self._limits = network, judge, limits
        self.lowest, self.highest = np.full(len(network.junctions), np.inf), np.full(len(network.junctions), -np.inf)
        self.fastest, self.worst, self.margins = np.zeros(len(network.pipes)), _Worst(), list[float]()
        self.busiest: dict[str, tuple[float, str | float]] = {}
        self._row_of = {link.id: row for row, link in enumerate(network.links)}
        self.collapsed, self._most_running = False, -1
        self._most, self._least = -np.inf, np.inf  # consumption

    def take(self, step: Step) -> None:
        result, judge = step.hydraulics, self._judge
        pressure = result.pressure[: len(self.lowest)]
        self.lowest, self.highest = np.fmin(self.lowest, pressure), np.fmax(self.highest, pressure)
        self.fastest = np.fmax(self.fastest, result.velocity[: len(self.fastest)])
        for link, setting in step.state.links.items():
            if (flow := abs(result.flow[self._row_of[link]])) > self.busiest.get(link, (-1.0,))[0]:
                self.busiest[link] = flow, setting
        consumption = round(float(step.demand.clip(0).sum()), 9)
        # The peak that counts is that of the repeat in which the tanks hold least.
        if consumption > self._most or (step.time == self.peak.time and _holds_less(step, self.peak)):
            self.peak, self._most = step, max(consumption, self._most)
        if consumption < self._least:
            self.quietest, self._least = step, consumption
        if (running := np.count_nonzero(result.power)) > self._most_running:
            self.most_pumping, self._most_running = step, int(running)
        measures = (*judge.measures(self._limits, result), judge.balance(result))
        self.worst.take(step, {limit: limit.excess(values, bounds) for limit, values, bounds, _ in measures})
        self.collapsed |= not result.converged or bool((pressure[step.demand > 0] < _COLLAPSE_M).any())
        self.margins.append((pressure - self._limits.min_pressure).min(initial=np.inf))


def _holds_less(step: Step, other: Step) -> bool:
    return bool(step.tank_volumes.sum() < other.tank_volumes.sum())


class _Totals:
    """Over one run of the period."""

    def __init__(self, network: Network, judge: SteadyLimits) -> None:
        self._judge, self._overflows = judge, np.array([tank.overflows for tank in network.tanks], dtype=bool)
        self._before: Step | None = None
        self.tanks = slice(len(network.nodes) - len(network.tanks), None)
        self.times, self.levels = list[int](), list[Floats]()
        self.drawn, self.passed = np.zeros(len(network.junctions)), np.zeros(len(network.nodes))  # m3
        self.unexplained, self.explicable = np.zeros((2, len(network.tanks)))
        self.pumping = [*np.zeros((4, len(network.pumps))), np.zeros(len(network.pipes))]  # `Pumping`, times seconds
        self.most_friction = np.zeros(len(network.pipes))

    def take(self, step: Step) -> None:
        if before := self._before:
            lasted, inflow = step.time - before.time, before.hydraulics.outflow
            self.drawn += before.demand * lasted
            self.passed += inflow * lasted
            pumping = self._judge.pumping(before.hydraulics)
            self.most_friction = np.fmax(self.most_friction, pumping.friction)
            for total, rate in zip(self.pumping, pumping):
                total[:] += rate * lasted
            gained = step.tank_volumes - before.tank_volumes - inflow[self.tanks] * lasted
            self.unexplained += np.where(self._overflows, gained.clip(0), np.abs(gained))
            self.explicable += np.abs(inflow[self.tanks]) * (1 + _TANK_IMBALANCE * lasted) + _TANK_IMBALANCE
        self.times.append(step.time)
        self.levels.append(step.state.tank_levels)
        self._before = step


def clock(time_s: float) -> str:
    return f"{int(time_s // HOUR)}:{int(time_s % HOUR // 60):02d}"


class _Worst:
    """For each limit at each junction or pipe, the step at which it is furthest beyond its bound."""

    def __init__(self) -> None:
        self._excess: dict[Limit, Floats] = {}
        self._step: dict[Limit, np.ndarray] = {}
        self._unbalanced: list[Step] = []

    def take(self, step: Step, excesses: dict[Limit, Floats]) -> None:
        if not (step.hydraulics.converged or self._unbalanced):
            self._unbalanced.append(step)
        for limit, excess in excesses.items():
            if limit not in self._excess:
                self._excess[limit], self._step[limit] = excess, np.full(len(excess), step, dtype=object)
            elif (worse := excess > self._excess[limit]).any():
                # Only a step that breaks the limit, or comes nearest to it, is worth its memory.
                kept = worse & (excess > limit.tolerance)
                if excess.max() > self._excess[limit].max():
                    kept[excess.argmax()] = True
                self._step[limit][kept] = step
                self._excess[limit] = np.maximum(self._excess[limit], excess)

    @property
    def broken(self) -> bool:
        return any(excess.max() > limit.tolerance for limit, excess in self._excess.items())

    def steps(self) -> list[Step]:
        found = list(self._unbalanced)
        for limit, excess in self._excess.items():
            found += [self._step[limit][excess.argmax()], *self._step[limit][excess > limit.tolerance]]
        return [step for _, step in sorted({(step.repeat, step.time): step for step in found}.items())]


def _varying_patterns(network: Network) -> set[str]:
    usual = network.options.default_pattern
    used = {item.pattern or usual for junction in network.junctions for item in junction.demands if item.flow}
    used |= {reservoir.pattern for reservoir in network.reservoirs} | {pump.pattern for pump in network.pumps}
    return {name for name in used if name and len(set(network.patterns[name])) > 1}
