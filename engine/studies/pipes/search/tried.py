"""The designs that a search has checked in full, and the best of them."""

from __future__ import annotations

import time
from dataclasses import dataclass

import numpy as np

from qanat.engine.core.arrays import Floats, Mask
from qanat.engine.studies.pipes.check.design import CheckedDesign, DesignChecker
from qanat.engine.studies.pipes.check.period import CheckAbandonedError, Shortcuts
from qanat.engine.studies.pipes.check.settling import STEP_OVERHEAD
from qanat.engine.studies.pipes.search.pump_flows import PumpRule
from qanat.engine.studies.pipes.search.stages import Stages
from qanat.engine.systems.water.problem import Choices


@dataclass(frozen=True)
class StorageTuning:
    """Shares of a tank's working depth."""

    least_reserve: float = 0.1  # that a design keeps in each tank, unless the design rules ask for more
    slack: float = 0.1  # below what the reference keeps, that a design may always go


STORAGE = StorageTuning()
_NOT_EMPTY_M, _NEARLY_EMPTY_M = 0.02, 0.1  # a tank that the reference leaves nearly empty may run empty
_CLEARLY_NEARER = 0.9  # of a failing design's shortfall, for a dearer one to take its place


class StorageRule:
    """What a design must leave in the tanks. It is asked for no more than a `reference` design leaves."""

    def __init__(self, reference: CheckedDesign, *, first_release: bool) -> None:
        tanks, over_time = reference.inputs.data.network.tanks, reference.over_time
        if over_time is None:
            return
        bottom, top = np.array([(tank.min_level, tank.max_level) for tank in tanks]).reshape(-1, 2).T
        self._slack, self._lowest = STORAGE.slack * (top - bottom), over_time.tank_levels.min(axis=0)
        reserve = bottom + max(reference.inputs.tank_reserve, STORAGE.least_reserve) * (top - bottom)
        attainable = np.minimum(reserve, self._lowest - self._slack).clip(bottom + _NOT_EMPTY_M)
        self._floors = np.where(self._lowest > bottom + _NEARLY_EMPTY_M, attainable, -np.inf)
        self._bottom, self._may_fall = bottom, over_time.falling > 0
        self._endings = _first_release_endings(reference) - self._slack if first_release else -np.inf

    def deficits(self, answer: CheckedDesign) -> Floats:
        """[tank], m."""
        if (over_time := answer.over_time) is None:
            return np.zeros(0)
        # The more repeats a tank has fallen for, the further its fall is taken to go on.
        to_come = np.minimum(over_time.falling * ~self._may_fall * over_time.repeats**2, self._lowest - self._bottom)
        lowest = over_time.tank_levels.min(axis=0) - to_come
        return np.maximum(self._floors - lowest, self._endings - over_time.first_ending).clip(0)

    def run_down(self, answer: CheckedDesign) -> Mask:
        """The tanks that keep too little, or that are well below the reference's in a design that fails."""
        if (over_time := answer.over_time) is None:
            return np.zeros(0, dtype=bool)
        low = over_time.tank_levels.min(axis=0) < self._lowest - 3 * self._slack
        return (self.deficits(answer) > 0) | (low & (not answer.feasible))


def _first_release_endings(reference: CheckedDesign) -> Floats:
    """A study of 0.1 kept each tank's ending level near the least of these, and is repeated with that rule."""
    network, over_time = reference.inputs.data.network, reference.over_time
    if over_time is None:
        return np.zeros(0)
    endings = np.minimum(over_time.tank_levels[0], over_time.first_ending)
    for row, tank in enumerate(network.tanks):
        if calls := [call.threshold for call in network.controls if (call.node, call.trigger) == (tank.id, "BELOW")]:
            endings[row] = min(endings[row], max(*calls, over_time.tank_levels[:, row].min()))
    return endings


class TriedDesigns:
    """Call `check` within a trial or a check of the stages."""

    def __init__(self, design_checker: DesignChecker, stages: Stages) -> None:
        self.design_checker, self.stages = design_checker, stages
        self.best: CheckedDesign | None = None
        self.last: CheckedDesign | None = None  # of those that were cheap enough to become the best
        self.costly = False  # a whole check takes seconds
        self.storage: StorageRule | None = None
        self.pumps: PumpRule | None = None
        self.work = 0  # pipes times the cases and steps solved

    @property
    def holding(self) -> CheckedDesign | None:
        """The best, if it holds."""
        return self.best if self.best and self.holds(self.best) else None

    @property
    def cost_to_beat(self) -> float:
        holding = self.holding
        return holding.life_cost if holding else self.design_checker.problem.cost(self.design_checker.largest)

    def check(self, choices: Choices, *, to_first_failure: bool = False) -> CheckedDesign:
        if self.stages.interrupted():  # a search that was cut short gave these
            raise CheckAbandonedError
        answer = self.timed(choices, Shortcuts(to_first_failure, self.stages.interrupted))
        self.work += work_of(answer)
        if answer.total_cost < self.cost_to_beat:
            self.last = answer
        whole = answer.feasible or not to_first_failure
        if self.best is None or (whole and self.beats(answer, self.best)):
            self.best = answer
        return answer

    def timed(self, choices: Choices, shortcuts: Shortcuts | None = None) -> CheckedDesign:
        """It tells the stages how long a whole check takes."""
        started = time.perf_counter()
        answer = self.design_checker.answer(choices, shortcuts)
        seconds = time.perf_counter() - started  # one that fails may have ended early
        self.stages.check_seconds = seconds if answer.feasible else max(seconds, self.stages.check_seconds)
        return answer

    def conforming(self, choices: Choices, like: CheckedDesign) -> Choices:
        """Enlarged as good practice asks, at the flows of a design that is much like it."""
        from qanat.engine.studies.pipes.search.conform import conforming

        return conforming(self.design_checker.problem, choices, like.verdict.results[0].flow)

    def holds(self, answer: CheckedDesign) -> bool:
        return answer.feasible and not self._deficit(answer)

    def beats(self, answer: CheckedDesign, other: CheckedDesign) -> bool:
        if answer.feasible != other.feasible:
            return answer.feasible
        mine, theirs = self.shortfall(answer), self.shortfall(other)
        if answer.life_cost < other.life_cost:
            return mine * _CLEARLY_NEARER <= theirs
        return mine < theirs * _CLEARLY_NEARER

    def shortfall(self, answer: CheckedDesign) -> float:
        """The pressures behind an emptied tank are absurd, so they count by their logarithm."""
        excesses = np.nan_to_num([breach.excess for breach in answer.verdict.breaches], posinf=1e9)
        return float(np.log1p(excesses).sum()) + self._deficit(answer)

    def _deficit(self, answer: CheckedDesign) -> float:
        return float(sum(rule.deficits(answer).sum() for rule in (self.storage, self.pumps) if rule))


def work_of(answer: CheckedDesign) -> int:
    bursts, steps = answer.verdict.bursts, answer.over_time.times if answer.over_time else ()
    return (len(answer.works) + STEP_OVERHEAD) * (len(answer.cases) + len(steps) + (len(bursts.pipes) if bursts else 0))
