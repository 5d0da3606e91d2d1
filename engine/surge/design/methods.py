"""The three searches. Each goes in rounds that depend only on the seed, so that `effort` repeats a run."""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from qanat.engine.report.blocks import money
from qanat.engine.run import Budget
from qanat.engine.search.central_force import CentralForce, first_probes
from qanat.engine.search.real_genetic import RealGenetic
from qanat.engine.spec.text import tr
from qanat.engine.surge.design import local
from qanat.engine.surge.design.enumeration import Enumeration
from qanat.engine.surge.design.judge import Judge
from qanat.engine.surge.design.offer import Offer
from qanat.engine.surge.system import Protection, System

_MOST_STEPS = 1000  # of either published method
_MOST_WORK = 1.5e10  # node-steps that `auto` spends when it has no limit: about half a minute of one core
_LOCAL_SHARE = 0.2
_LEAST_SHAKE_WORK = 2e7  # what a shake counts for when it meets only designs already graded
_PATIENCE = 30  # shakes that find nothing cheaper
_PRICE_STEPS = 1000  # the published methods see the dearest design as costing this much
_PENALTY_PER_M = 10


@dataclass(frozen=True)
class Found:
    protection: Protection
    cost: float  # infinite if it does not pass, and is only the nearest
    bounds: list[float]  # by chamber option: no design with it that costs less passes
    history: list[tuple[float, float]]  # seconds, and the best cost by then
    evaluations_to_best: int

    @property
    def proven(self) -> bool:
        """Nothing on offer is both cheaper and safe; or, if this design does not pass, nothing on offer is safe."""
        return min(self.bounds) >= self.cost


def search(
    system: System, offer: Offer, budget: Budget, method: str = "auto", start: str = "orthogonal", gamma: float = 0.8
) -> Found:
    with ThreadPoolExecutor(budget.cores) as pool:
        judge = Judge(system, offer, pool)
        judge.grade(offer.bare()[None])  # loads the kernels, and gives a search that is stopped at once an answer
        budget.restart_clock()
        proofs = [Enumeration(judge, chamber) for chamber in range(len(offer.chambers))]
        rng = np.random.default_rng(budget.seed)
        rounds = _auto(judge, proofs, rng) if method == "auto" else _published(judge, method, start, gamma, rng)
        history: list[tuple[float, float]] = []
        budget.evaluations = evaluations_to_best = judge.evaluations
        while budget.allows_round() and (worthwhile := next(rounds, None)) is not None:
            fraction = judge.work / _MOST_WORK if method == "auto" else budget.rounds / _MOST_STEPS
            budget.finish_round(judge.evaluations - budget.evaluations, _progress(judge), fraction)
            if judge.best.cost < (history[-1][1] if history else math.inf):
                history.append((budget.seconds, judge.best.cost))
                evaluations_to_best = judge.evaluations
            if budget.open_ended and not worthwhile:
                break
    best = judge.best
    return Found(
        offer.protection(best.design), best.cost, [proof.bound for proof in proofs], history, evaluations_to_best
    )


def _progress(judge: Judge) -> str:
    if math.isinf(judge.best.cost):
        return tr("No safe design yet")
    return tr("Cheapest safe design so far: {cost}", cost=money(judge.best.cost))


def _auto(judge: Judge, proofs: list[Enumeration], rng: np.random.Generator) -> Iterator[bool]:
    """Local search finds a cheap design; enumeration then proves it cheapest, or finds the one that is.

    Each round yields whether a search with no limit should go on.
    """
    if judge.best.cost > 0:
        yield from (judge.work < 4 * _MOST_WORK for _ in local.first_designs(judge, rng))
    local_work, stale, cost = 0.0, 0, judge.best.cost
    while any(proof.bound < judge.best.cost or not proof.finished for proof in proofs):
        unfinished = [proof for proof in proofs if not proof.finished]
        hopeful = [proof for proof in unfinished if not proof.hopeless]
        if judge.best.cost < cost:
            stale, cost = 0, judge.best.cost
        patient = stale < _PATIENCE
        worthwhile = bool(hopeful or patient) and judge.work < _MOST_WORK * (2 if stale < 3 else 1)
        due = hopeful or ([] if patient else unfinished)
        if due and local_work >= _LOCAL_SHARE * sum(proof.work for proof in proofs):
            min(due, key=lambda proof: proof.work).advance()
        else:
            before = judge.work
            yield from (worthwhile for _ in local.shake(judge, rng))
            local_work += max(judge.work - before, _LEAST_SHAKE_WORK)
            stale += 1
        yield worthwhile


def _published(judge: Judge, method: str, start: str, gamma: float, rng: np.random.Generator) -> Iterator[bool]:
    """Real decisions, rounded to the catalogues' rows, and scored by cost plus a penalty summed node by node."""
    offer = judge.offer
    low, high = np.zeros(len(offer.options)), (offer.options - 1).astype(float)
    optimiser = (
        CentralForce(low, high, first_probes(start, len(low), gamma=gamma))
        if method == "cfo"
        else RealGenetic(low, high, rng)
    )
    price_step = (offer.chamber_prices.max() + len(offer.sites) * offer.valve_prices.max()) / _PRICE_STEPS or 1.0
    for _ in range(_MOST_STEPS):
        designs = np.rint(optimiser.ask()).astype(np.int16)
        excess = judge.grade(designs)
        optimiser.tell(offer.costs(designs) / price_step + _PENALTY_PER_M * excess)
        yield True
        if isinstance(optimiser, CentralForce) and optimiser.at_rest:
            return
