"""Enlarging a design that holds in its steady cases, until it holds over the whole period."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.core.limits import Limit
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.check.period import CheckAbandonedError
from qanat.engine.studies.pipes.check.settling import STEP_OVERHEAD
from qanat.engine.studies.pipes.check.steady import SteadyChecker, SteadyVerdict
from qanat.engine.studies.pipes.read.actions import capacity
from qanat.engine.studies.pipes.read.inputs import SizingInputs
from qanat.engine.studies.pipes.search.friction import friction_by_option
from qanat.engine.studies.pipes.search.tried import TriedDesigns
from qanat.engine.systems.water.epanet.steady import Hydraulics
from qanat.engine.systems.water.network import Network, link_ends
from qanat.engine.systems.water.problem import Choices, SizingProblem


@dataclass(frozen=True)
class EnlargingTuning:
    most_steps: int = 80
    patience: int = 8  # steps that bring no progress
    progress: float = 0.9  # of the last best's shortfall
    nearly_as_good: float = 0.5  # every decision whose gain for its cost is this share of the best moves in one step
    costly_power: int = 5  # of that share, where there is time for few steps
    steady_hours: int = 4  # of those that fail, in which a step is worked out before a whole check
    steady_steps: int = 12
    steady_power: int = 2  # of the share that moves, in each of those steps
    mending_steps: int = 2  # for a design that halving found, where only some pressures or velocities fail


ENLARGING = EnlargingTuning()


def enlarge(
    tried: TriedDesigns, start: CheckedDesign, until_work: float, steps: int = ENLARGING.most_steps
) -> CheckedDesign:
    """The first design that holds, or else the nearest. Steps grow for as long as they bring no progress."""
    answer = nearest = start
    stalled, first_power = 0, ENLARGING.costly_power if tried.costly else 1
    for _ in range(steps):
        if tried.holds(answer) or stalled == ENLARGING.patience or tried.work > until_work:
            break
        with tried.stages.check():
            larger = None if stalled else _holding_in_failing_hours(tried, answer)
            if larger is None:
                larger = _raised(answer.choices, _period_gains(answer), first_power + stalled)
            if larger is None or (tried.holding and tried.design_checker.problem.cost(larger) >= tried.cost_to_beat):
                break
            answer = tried.check(tried.conforming(larger, answer), to_first_failure=tried.costly or bool(tried.holding))
        to_beat = (not nearest.feasible, ENLARGING.progress * tried.shortfall(nearest))
        if (not answer.feasible, tried.shortfall(answer)) < to_beat:
            nearest, stalled = answer, stalled // 2
        else:
            stalled += 1
    return answer if tried.holds(answer) else nearest


def _raised(choices: Choices, gains: Floats, power: int) -> Choices | None:
    return choices + (gains >= ENLARGING.nearly_as_good**power * gains.max()) if gains.max(initial=0) > 0 else None


def _fails_locally(answer: CheckedDesign) -> bool:
    """It breaks limits, but no tank ran empty, so the hours at which it does so can stand as steady cases."""
    return bool(answer.over_time) and not (answer.feasible or answer.collapsed or _empties_a_tank(answer))


def _holding_in_failing_hours(tried: TriedDesigns, answer: CheckedDesign) -> Choices | None:
    """Enlarged by many small steps on steady cases, each far sooner than a period. None where that does not serve."""
    if not (answer.over_time and _fails_locally(answer)):
        return None
    design_checker, steps, choices = tried.design_checker, answer.over_time.critical, answer.choices
    first = len(answer.cases) - len(steps)
    failing = Counter(breach.case for breach in answer.verdict.breaches if breach.case < len(answer.cases))
    cases = tuple(
        answer.cases[case] if case < first else design_checker.case_at(steps[case - first])
        for case, _ in failing.most_common(ENLARGING.steady_hours)
    )
    network = design_checker.problem.network
    with SteadyChecker(SizingProblem(network, design_checker.problem.decisions, cases)) as checker:
        for _ in range(ENLARGING.steady_steps):
            if tried.stages.interrupted():
                raise CheckAbandonedError
            tried.work += len(cases) * (len(answer.works) + STEP_OVERHEAD)
            gains = _gains(answer.inputs, choices, _losses_behind(network, checker.check(choices)))
            if (larger := _raised(choices, gains, ENLARGING.steady_power)) is None:
                break
            choices = larger
    return None if choices is answer.choices else choices


def move_towards(tried: TriedDesigns, failing: CheckedDesign, holding: CheckedDesign, halvings: int) -> None:
    """Seek, by halving, how few steps from one design towards the other make it hold.

    The steps that remove most friction for their cost, at the peak flows of the design that holds, come first. Mean
    flows would miss a main that fills a tank for an hour a day.
    """
    decisions, friction = holding.inputs.decisions, friction_by_option(holding, at_peak=True)
    steps, worth, base = [], list[float](), failing.choices
    if failing.collapsed:  # its wider pipes were chosen for another way of running
        base = np.minimum(base, holding.choices)
    for number in np.flatnonzero(holding.choices > base).tolist():
        between = slice(base[number], holding.choices[number] + 1)
        gained = -np.diff(friction[number][between]) / np.diff(decisions[number].cost[between]).clip(1e-9)
        steps += [number] * len(gained)
        worth += np.minimum.accumulate(gained).tolist()
    ordered = np.array(steps, dtype=np.int64)[np.argsort(np.negative(worth), kind="stable")]
    low, high = 0, len(ordered) + 1
    for _ in range(halvings):
        if (middle := (low + high) // 2) == low:
            return
        with tried.stages.check():
            choices = base + np.bincount(ordered[:middle], minlength=len(decisions))
            answer = tried.check(tried.conforming(choices, failing), to_first_failure=True)
        if _fails_locally(answer):
            answer = enlarge(tried, answer, math.inf, ENLARGING.mending_steps)
        low, high = (low, middle) if tried.holds(answer) else (middle, high)


def _empties_a_tank(answer: CheckedDesign) -> bool:
    tanks, over_time = answer.inputs.data.network.tanks, answer.over_time
    return over_time is not None and any(
        tank.is_empty(levels).any() for tank, levels in zip(tanks, over_time.tank_levels[1:].T)
    )


def _period_gains(answer: CheckedDesign) -> Floats:
    """From the losses behind its breaches, or else from all friction: collapsed pressures point at no pipe."""
    losses = _losses_behind(answer.inputs.data.network, answer.verdict, 0.0 if _empties_a_tank(answer) else -np.inf)
    gains = _gains(answer.inputs, answer.choices, losses)
    if answer.over_time is None or gains.any():
        return gains
    return _gains(answer.inputs, answer.choices, answer.over_time.pumping.friction)


def _losses_behind(network: Network, verdict: SteadyVerdict, least_pressure: float = -np.inf) -> Floats:
    """Those that lie behind its breaches. A pressure below the `least` does not count."""
    losses = np.zeros(len(network.pipes))
    needs: dict[int, Floats] = {}
    for breach in verdict.breaches:
        if breach.limit in (Limit.MIN_PRESSURE, Limit.VACUUM) and not breach.value < least_pressure:
            needs.setdefault(breach.case, np.zeros(len(network.nodes)))[breach.row] = min(breach.excess, 10)
        elif breach.limit is Limit.MAX_VELOCITY:
            losses[breach.row] += 1e3
    for case, need in needs.items():
        losses += _upstream_losses(network, verdict.results[case], need)
    return losses


def _upstream_losses(network: Network, result: Hydraulics, need: Floats) -> Floats:
    """Each pipe's head loss, weighted by the share of the failing junctions' water that it carries."""
    ends = np.column_stack(link_ends(network))
    source, target = np.where((result.flow > 0)[:, None], ends, ends[:, ::-1]).T
    flow = np.abs(result.flow)
    share = flow / np.maximum(np.bincount(target, flow, len(need))[target], 1e-12)
    weight = np.zeros(len(flow))
    for link in np.argsort(result.head[target]):
        if target[link] < len(network.junctions):
            weight[link] = need[target[link]] * share[link]
            need[source[link]] += weight[link]
    return (weight * (result.head[source] - result.head[target]))[: len(network.pipes)].clip(0)


def _gains(inputs: SizingInputs, choices: Choices, losses: Floats) -> Floats:
    """For each decision, the harmful loss that its next option removes, for what it costs."""
    headloss, gains = inputs.data.network.options.headloss, np.zeros(len(choices))
    for number, (decision, option) in enumerate(zip(inputs.decisions, choices)):
        if option + 1 < len(decision.cost) and (removable := losses[list(decision.pipes)].sum()) > 0:
            now, then = (capacity(works, headloss) for works in decision.works[option : option + 2])
            dearer = max(decision.cost[option + 1] - decision.cost[option], 1e-3 * decision.cost[option + 1], 1e-9)
            gains[number] = removable * max(1 - (now / then) ** 2, 0.01) / dearer
    return gains
