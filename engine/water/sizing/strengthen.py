"""Enlarging a design that holds in its steady cases until it also holds over the whole period."""

from __future__ import annotations

import numpy as np

from qanat.engine.run import Run
from qanat.engine.spec.text import tr
from qanat.engine.water.check import Limit
from qanat.engine.water.epanet.steady import Hydraulics
from qanat.engine.water.network import Network
from qanat.engine.water.problem import Floats
from qanat.engine.water.sizing.answer import Answer, Verifier
from qanat.engine.water.sizing.works import capacity

_MOST_STEPS = 80
_NEARLY_AS_GOOD = 0.5  # every decision whose gain for its cost is this share of the best moves in the same step


def strengthen(verifier: Verifier, start: Answer, floors: Floats, run: Run) -> Answer:
    """`floors` are the depths at which the tanks must end. Where nothing helps, the start is given back."""
    answer, holding = start, None
    for _ in range(_MOST_STEPS):
        if holds(answer, floors):
            return answer
        holding = holding or (answer if answer.feasible else None)
        gains = _gains(answer, _blame(answer))
        if run.stop.is_set() or gains.max(initial=0) <= 0:
            break
        run.progress(0.99, tr("Checking over the whole period"))
        answer = verifier.answer(answer.choices + (gains >= _NEARLY_AS_GOOD * gains.max()))
    return holding or start


def holds(answer: Answer, floors: Floats) -> bool:
    return answer.feasible and (answer.course is None or bool((answer.course.tank_levels[-1] >= floors).all()))


def _blame(answer: Answer) -> Floats:
    """For each pipe, how much less loss in it would help. Pressures that have collapsed point at no pipe."""
    network, course = answer.brief.data.network, answer.course
    blame = np.zeros(len(network.pipes))
    starved = course is not None and (course.tank_levels <= [tank.min_level + 0.01 for tank in network.tanks])[1:].any()
    needs: dict[int, Floats] = {}
    for breach in answer.verdict.breaches:
        if breach.limit is Limit.MIN_PRESSURE and not (starved and breach.value < 0):
            needs.setdefault(breach.case, np.zeros(len(network.nodes)))[breach.index] = min(breach.excess, 10)
        elif breach.limit is Limit.MAX_VELOCITY:
            blame[breach.index] += 1e3
    for case, need in needs.items():
        blame += _upstream_losses(network, answer.verdict.results[case], need)
    return blame if course is None or _gains(answer, blame).any() else course.work_lost


def _upstream_losses(network: Network, result: Hydraulics, need: Floats) -> Floats:
    """Each pipe's head loss, weighted by the share of the needy junctions' water that it carries."""
    index = {node.id: number for number, node in enumerate(network.nodes)}
    ends = np.array([(index[link.start], index[link.end]) for link in network.links])
    source, target = np.where((result.flow > 0)[:, None], ends, ends[:, ::-1]).T
    flow = np.abs(result.flow)
    share = flow / np.maximum(np.bincount(target, flow, len(index))[target], 1e-12)
    weight = np.zeros(len(flow))
    for link in np.argsort(result.head[target]):
        if target[link] < len(network.junctions):
            weight[link] = need[target[link]] * share[link]
            need[source[link]] += weight[link]
    return (weight * (result.head[source] - result.head[target]))[: len(network.pipes)].clip(0)


def _gains(answer: Answer, blame: Floats) -> Floats:
    """For each decision, the blame that its next option removes, for what it costs."""
    headloss, gains = answer.brief.data.network.options.headloss, np.zeros(len(answer.choices))
    for number, (menu, option) in enumerate(zip(answer.brief.menus, answer.choices)):
        if option + 1 < len(menu.cost) and (blamed := blame[list(menu.pipes)].sum()) > 0:
            now, then = (capacity(works, headloss) for works in menu.works[option : option + 2])
            dearer = max(menu.cost[option + 1] - menu.cost[option], 1e-3 * menu.cost[option + 1], 1e-9)
            gains[number] = blamed * max(1 - (now / then) ** 2, 0.01) / dearer
    return gains
