"""A design together with EPANET's check of it: all that the layers, the report and the model are made from."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.core.limits import AT_TANK, Breach, Limit, Places
from qanat.engine.spec.text import mark, tr
from qanat.engine.studies.pipes.check.buildability import waive_widenings
from qanat.engine.studies.pipes.check.period import PeriodResults, Shortcuts, clock, run_period
from qanat.engine.studies.pipes.check.settling import Settling
from qanat.engine.studies.pipes.check.steady import Pumping, SteadyChecker, SteadyLimits, SteadyVerdict
from qanat.engine.studies.pipes.read.actions import PipeAction
from qanat.engine.studies.pipes.read.cases import FireCase
from qanat.engine.studies.pipes.read.given import hold_sizes
from qanat.engine.studies.pipes.read.inputs import SizingInputs
from qanat.engine.systems.water.epanet.period import PeriodModel, Step
from qanat.engine.systems.water.epanet.steady import Hydraulics
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.problem import Case, Choices, SizingProblem
from qanat.engine.systems.water.snapshot import demands_at, snapshot

_LEAST_SUPPLY = 1e-5  # m3/s


@dataclass(frozen=True)
class CheckedDesign:
    inputs: SizingInputs
    choices: Choices
    works: list[PipeAction]  # [pipe]
    cases: tuple[Case, ...]  # those checked; the period's critical steps come last
    verdict: SteadyVerdict
    over_time: PeriodResults | None
    pumping: Pumping | None = None  # on average; None at an instant of a network that has no pump

    @property
    def feasible(self) -> bool:
        return self.verdict.feasible

    @property
    def collapsed(self) -> bool:
        """The supply failed outright during the period."""
        return bool(self.over_time and self.over_time.collapsed)

    @cached_property
    def diameter(self) -> Floats:
        return np.array([work.diameter for work in self.works])

    @cached_property
    def cost(self) -> Floats:
        """NaN for a pipe that is not priced."""
        return np.array([work.cost for work in self.works])

    @property
    def total_cost(self) -> float:
        return float(np.nansum(self.cost))

    @property
    def energy_cost(self) -> float:
        """Its present worth; 0 where energy has no price."""
        pumping = self.pumping
        return self.inputs.energy_worth * float(pumping.power.sum()) if pumping else 0.0

    @property
    def life_cost(self) -> float:
        return self.total_cost + self.energy_cost

    @property
    def shown(self) -> list[int]:
        """All the pipes but the added twins that are not built."""
        given = len(self.inputs.constraints.given)
        return [row for row, work in enumerate(self.works) if row < given or work.diameter > 0]

    def results(self, *, fires: bool = False) -> list[Hydraulics]:
        return [result for case, result in zip(self.cases, self.verdict.results) if isinstance(case, FireCase) == fires]

    def pressures(self, *, fires: bool = False) -> Floats:
        """[case, junction], and for everyday cases each junction's extremes over the period too."""
        count = len(self.inputs.data.network.junctions)
        extremes = [self.over_time.lowest, self.over_time.highest] if self.over_time and not fires else []
        return np.array([*(result.pressure[:count] for result in self.results(fires=fires)), *extremes])

    def speed(self, *, fires: bool = False) -> Floats:
        """Each pipe's highest."""
        extremes = [self.over_time.fastest] if self.over_time and not fires else []
        return np.max(
            [*(result.velocity[: len(self.works)] for result in self.results(fires=fires)), *extremes], axis=0
        )

    def lowest_pressure(self, *, fires: bool = False) -> float:
        """Among the junctions that have a least pressure."""
        limits = [case.min_pressure for case in self.cases if isinstance(case, FireCase) == fires]
        return float(self.pressures(fires=fires)[:, np.isfinite(limits).any(axis=0)].min(initial=np.inf))

    def network(self) -> Network:
        """The user's network with these pipes."""
        network = self.inputs.data.network
        pipes = [
            replace(network.pipes[row], diameter=float(self.diameter[row]), roughness=float(self.works[row].roughness))
            for row in self.shown
        ]
        return replace(network, pipes=pipes)


class DesignChecker(ExitStack):
    """Checks designs in every case and over the whole period. Use it in a `with`."""

    def __init__(self, inputs: SizingInputs) -> None:
        super().__init__()
        self.inputs, self.problem = inputs, inputs.problem()
        self.largest = np.array([len(decision.cost) - 1 for decision in inputs.decisions], dtype=np.int64)
        self._checker = self.enter_context(SteadyChecker(self.problem))
        self._period = self.enter_context(PeriodModel(inputs.period)) if inputs.period else None
        self._settling = Settling(inputs.period) if inputs.period else None
        self._average = None
        if self.problem.network.pumps and not inputs.period:
            instant = self.problem.cases[0].network
            case = inputs.loading.ordinary("", instant, demands_at(instant))
            self._average = self.enter_context(SteadyChecker(SizingProblem(instant, inputs.decisions, (case,))))

    def answer(self, choices: Choices, shortcuts: Shortcuts | None = None) -> CheckedDesign:
        works = self.works(choices)
        if self._period and self._settling:
            cases, verdict, over_time = self._over_period(self._period, self._settling, choices, shortcuts)
            return CheckedDesign(self.inputs, choices, works, cases, verdict, over_time, over_time.pumping)
        verdict, pumping = self._checker.check(choices), self._average_pumping(choices)
        return CheckedDesign(self.inputs, choices, works, self.problem.cases, verdict, None, pumping)

    def works(self, choices: Choices) -> list[PipeAction]:
        works = [PipeAction("keep", pipe.diameter, pipe.roughness) for pipe in self.problem.network.pipes]
        for decision, option in zip(self.inputs.decisions, choices, strict=True):
            for row, work in zip(decision.pipes, decision.works[option]):
                works[row] = work
        return works

    def _average_pumping(self, choices: Choices) -> Pumping | None:
        """Tanks give nothing in the long run, so the pumps work for as long as the consumers need."""
        if self._average is None:
            return None
        (result,), network = self._average.check(choices).results, self.problem.network
        drawn = result.outflow[: len(network.junctions)].clip(0).sum()
        supplied = drawn + result.outflow[len(network.nodes) - len(network.tanks) :].sum()
        share = drawn / supplied if min(drawn, supplied) > _LEAST_SUPPLY else 1.0
        return Pumping(*(share * rate for rate in SteadyLimits(self.problem, choices).pumping(result)))

    def peak_cases(self, over_time: PeriodResults) -> tuple[Case, ...]:
        name = tr("Peak hour, {time}", time=clock(over_time.peak.time))
        return self.inputs.loading.cases(
            snapshot(self.problem.network, over_time.peak.time, over_time.peak.state), name
        )

    def case_at(self, step: Step) -> Case:
        """A step of the period as a steady case, for a search to use."""
        instant = snapshot(self.inputs.period or self.problem.network, step.time, step.state)
        return self._named(step, instant)

    def _named(self, step: Step, instant: Network) -> Case:
        text = mark("Time {time} of repeat {repeat}") if step.repeat else mark("Time {time}")
        name = tr(text, time=clock(step.time), repeat=step.repeat + 1)
        return self.inputs.loading.ordinary(name, instant, step.demand)

    def _over_period(
        self, model: PeriodModel, settling: Settling, choices: Choices, shortcuts: Shortcuts | None
    ) -> tuple[tuple[Case, ...], SteadyVerdict, PeriodResults]:
        judge, start = SteadyLimits(self.problem, choices), self.problem.cases[0]
        limits = self.inputs.loading.ordinary("", start.network, start.demand)
        over_time = run_period(model, judge, limits, settling, shortcuts or Shortcuts())
        steady = self.peak_cases(over_time)
        with SteadyChecker(SizingProblem(self.problem.network, self.problem.decisions, steady)) as checker:
            results = checker.check(choices).results
        cases = (*steady, *(self._named(step, start.network) for step in over_time.critical))
        verdict = judge.verdict(cases, [*results, *(step.hydraulics for step in over_time.critical)])
        verdict.breaches = _once_each(verdict.breaches, len(steady))
        with SteadyChecker(replace(self.problem, cases=steady)) as checker:
            checker.hold_rules(verdict, judge)
        tanks = Places(AT_TANK, [tank.id for tank in start.network.tanks])
        verdict.hold(Limit.VOLUME_BALANCE, over_time.unexplained, over_time.explicable, tanks)
        return cases, verdict, over_time


def with_size_rules(answer: CheckedDesign) -> CheckedDesign:
    """A search offers only allowed sizes, but a given design may have any."""
    hold_sizes(answer.verdict, answer.works, answer.inputs.constraints)
    if answer.verdict.bursts:
        waive_widenings(answer.verdict, answer.verdict.bursts.called_for)
    return answer


def _once_each(breaches: list[Breach], steady: int) -> list[Breach]:
    """A limit that is broken at one place for hours on end is listed at its worst. The first case is such an hour."""
    worst: dict[tuple[Limit, int, int], Breach] = {}
    for breach in breaches:
        key = (breach.limit, breach.row, breach.case if breach.case < steady else 0)
        worst[key] = max(worst.get(key, breach), breach, key=lambda found: found.excess)
    return list(worst.values())
