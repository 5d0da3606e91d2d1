"""Repeating a period from its own ending levels: where each repeat starts, and when the tanks have settled."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from qanat.engine.core.arrays import Floats, Mask
from qanat.engine.spec.units import DAY
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.snapshot import OperatingState
from qanat.engine.systems.water.supply_paths import SupplyPaths, is_closed

STEP_OVERHEAD = 250  # a step takes as long as this many more links would


@dataclass(frozen=True)
class SettlingTuning:
    """Work is links times hydraulic steps."""

    tolerance_m: float = 0.002  # a tank that ends this near its start repeats itself
    # Pumps that switch on levels never quite repeat. Such a network is run for this long, or for this much work.
    horizon_s: int = 14 * DAY
    usual_work: float = 3e6
    # A tank that is still falling is followed further, up to these.
    most_repeats: int = 100
    most_work: float = 5e6


SETTLING = SettlingTuning()


class Settling:
    """`levels` hold each repeat so far, as [step, tank]."""

    def __init__(self, period: Network) -> None:
        self._duration, self._links = max(period.options.duration, 1), len(period.links) + STEP_OVERHEAD
        self._initial = np.array([tank.initial_level for tank in period.tanks])
        self.refilled = refilled_tanks(period)  # the others begin each repeat at their initial levels
        calls = [(one.node, one.threshold) for one in period.controls if one.trigger == "BELOW"]
        tests = [condition for rule in period.rules for condition in rule.conditions if condition.attribute == "LEVEL"]
        calls += [(test.id, float(test.value)) for test in tests if test.relation in ("<", "<=")]
        self._calls = [max((at for id, at in calls if id == tank.id), default=np.inf) for tank in period.tanks]
        timed = [control.action for control in period.controls if control.trigger == "TIME"]
        for rule in period.rules:
            if any(condition.attribute == "TIME" for condition in rule.conditions):
                timed += [*rule.then, *rule.otherwise]
        self._scheduled = {action.link for action in timed}  # each repeat plays its schedule from the start

    def next_start(self, ending: OperatingState) -> OperatingState:
        links = {link: value for link, value in ending.links.items() if link not in self._scheduled}
        return OperatingState(np.where(self.refilled, ending.tank_levels, self._initial), links)

    def is_over(self, levels: Sequence[Floats], start: OperatingState | None, ending: OperatingState) -> bool:
        if not self.refilled.any():
            return True
        moved = np.abs(levels[-1][-1] - levels[-1][0])[self.refilled].max()
        if start is None:
            return bool(moved <= SETTLING.tolerance_m and not ending.links)
        if moved <= SETTLING.tolerance_m and self.next_start(ending).links == start.links:
            return True
        work = self._links * sum(map(len, levels))
        if len(levels) >= SETTLING.most_repeats or work >= SETTLING.most_work:
            return True
        long_enough = len(levels) * self._duration >= SETTLING.horizon_s or work >= SETTLING.usual_work
        return long_enough and not self._falling(levels).any()

    def unsettled(self, levels: Sequence[Floats]) -> Floats:
        """[tank], m lost in the last repeat. One that is above the level that calls for water is in its cycle."""
        return self._falling(levels) * (levels[-1][-1] < self._calls)

    def _falling(self, levels: Sequence[Floats]) -> Floats:
        """[tank], m lost in the last repeat by one that has never ended so low, and no longer rises as high."""
        if len(levels) < 2:
            return np.zeros(len(self._initial))
        *earlier, last = levels
        lowest_ending = np.min([self._initial, *(repeat[-1] for repeat in earlier)], axis=0)
        falls = last[-1] < lowest_ending - SETTLING.tolerance_m
        # A cycle that is out of step with the period ends lower now and then, but its top hardly moves.
        top_fall = earlier[-1].max(axis=0) - last.max(axis=0)
        falls &= top_fall > SETTLING.tolerance_m
        return np.where(falls & self.refilled, np.minimum(last[0] - last[-1], top_fall), 0.0)


def refilled_tanks(network: Network) -> Mask:
    """Those that water can reach from a reservoir or a well. The model does not say how the others are filled."""
    wells = [any(item.flow < 0 for item in junction.demands) for junction in network.junctions]
    sources = np.array([*wells, *[True] * len(network.reservoirs), *[False] * len(network.tanks)])
    operated = {action.link for action in network.actions} | {pump.id for pump in network.pumps if pump.pattern}
    # A closed pipe with no diameter is one that a design may build.
    operated |= {pipe.id for pipe in network.pipes if not pipe.diameter > 0}
    passable = np.array([link.id in operated or not is_closed(link) for link in network.links])
    reached = SupplyPaths(network, sources, passable).reached(np.zeros(0, dtype=np.int64))
    return reached[len(reached) - len(network.tanks) :]


def repeatable_duration(network: Network, duration: int, patterns: set[str]) -> int:
    """Whole days, or whole turns of the patterns: a morning that followed itself would never let a tank refill."""
    cycle = math.lcm(*(len(network.patterns[name]) * network.options.pattern_step for name in patterns))
    triggers = [control.trigger for control in network.controls]
    if "CLOCKTIME" in (*triggers, *(item.attribute for rule in network.rules for item in rule.conditions)):
        cycle = math.lcm(cycle, DAY)
    if not (duration % cycle and duration % DAY and refilled_tanks(network).any()):
        return duration
    return math.ceil(duration / min(cycle, DAY)) * min(cycle, DAY)
