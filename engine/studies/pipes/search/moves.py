"""Metropolis moves on the linear model alone."""

from __future__ import annotations

import numpy as np

from qanat.engine.core.compiled import kernel_part
from qanat.engine.optimise.annealing import allowance, below, nearby, uniform
from qanat.engine.studies.pipes.search.adjacency import Adjacency
from qanat.engine.studies.pipes.search.chain_state import ChainState
from qanat.engine.studies.pipes.search.linearised import LinearisedLimits, own_breach, shift
from qanat.engine.studies.pipes.search.tuning import MOVES
from qanat.engine.systems.water.solver.records import Array, SolverModel, State


@kernel_part
def penalty(linear: LinearisedLimits, slacks: Array) -> float:
    """Each row's weight times its shortfall, with the corner rounded off over its smoothing."""
    total = np.float32(0)
    for row in range(np.uint64(linear.counts[0].width)):
        soft = linear.smoothing[row]
        depth = soft - slacks[row]
        rounded = min(max(depth, np.float32(0)), soft + soft)
        total += linear.curvature[row] * rounded * (depth - np.float32(0.5) * rounded)
    return float(total)


@kernel_part
def copy_rows(linear: LinearisedLimits, source: Array, target: Array) -> None:
    for row in range(np.uint64(linear.counts[0].width)):
        target[row] = source[row]


@kernel_part
def price_change(model: SolverModel, chain: ChainState, decision: int, option: int) -> float:
    first = model.first_option[decision]
    return float(model.cost[first + option] - model.cost[first + chain.choices[decision]])


@kernel_part
def try_option(
    model: SolverModel, state: State, linear: LinearisedLimits, chain: ChainState, decision: int, option: int
) -> float:
    """Add a move to the trial slacks. Gives the change in what its pipes break of their own unwatched limits, in m."""
    breach = 0.0
    for member in range(model.first_member[decision], model.first_member[decision + 1]):
        pipe = model.members[member]
        old, new = model.first_size[pipe] + chain.choices[decision], model.first_size[pipe] + option
        shift(model, state, linear, pipe, old, new, chain.trial)
        if linear.first_own[pipe] < linear.first_own[pipe + 1]:
            breach += own_breach(model, state, linear, chain.weights, pipe, new)
            breach -= own_breach(model, state, linear, chain.weights, pipe, old)
    return breach


@kernel_part
def propose_moves(
    model: SolverModel, adjacency: Adjacency, state: State, linear: LinearisedLimits, chain: ChainState
) -> int:
    """Take moves until there is a batch of them, or the tries run out. Gives how many were taken."""
    schedule, now, generator = chain.schedule[0], chain.now[0], chain.generator
    penalty_before = penalty(linear, linear.slack)
    taken = tried = priced = 0
    holds_best = False
    while taken < int(now.batch) and tried < MOVES.tries * schedule.free:
        tried += 1
        first = chain.free[below(generator, schedule.free)]
        paired = uniform(generator) < schedule.pairs
        direction = -1 if paired or uniform(generator) < 0.5 else 1
        option = other_option(model, chain, first, direction)
        if option < 0:
            continue
        cost_change, second, second_option = price_change(model, chain, first, option), first, option
        if paired:
            second = partner_of(adjacency, chain, first)
            second_option = other_option(model, chain, second, 1)
            if second == first or second_option < 0:
                continue
            cost_change += price_change(model, chain, second, second_option)
        allowed = allowance(generator, now.temperature * chain.temperature_scale[first]) + penalty_before - cost_change
        if allowed < 0:  # too dear even if it mended every watched limit
            continue
        copy_rows(linear, linear.slack, chain.trial)
        for move in range(1 + paired):
            breach = try_option(
                model, state, linear, chain, second if move else first, second_option if move else option
            )
            allowed -= breach * now.new_weight
            priced += 1
        trial_penalty = penalty(linear, chain.trial)
        if trial_penalty <= allowed:
            best_yet = (
                now.best_shortfall == 0 and now.cost + cost_change < now.best_cost and _holds(linear, chain.trial)
            )
            if holds_best and not (best_yet and cost_change < 0):
                continue  # so that the best design yet is solved, and not walked past
            holds_best = best_yet
            copy_rows(linear, chain.trial, linear.slack)
            chain.choices[first], chain.choices[second] = option, second_option
            now.cost, penalty_before = now.cost + cost_change, trial_penalty
            taken += 1
    now.work -= 15 * tried + priced * (20 + 25 * linear.counts[0].cases + linear.counts[0].width / 8)
    return taken


@kernel_part
def other_option(model: SolverModel, chain: ChainState, decision: int, direction: int) -> int:
    count = model.first_option[decision + 1] - model.first_option[decision]
    option = nearby(chain.generator, chain.choices[decision], count, direction)
    if not 0 <= option < count or chain.tabu_until[model.first_option[decision] + option] > chain.now[0].step:
        return -1
    return option


@kernel_part
def partner_of(adjacency: Adjacency, chain: ChainState, decision: int) -> int:
    """Mostly a near one, and the nearer the likelier."""
    draw = uniform(chain.generator)
    if draw < MOVES.near_partners:
        rank = int((draw / MOVES.near_partners) ** 2 * (adjacency.partners.shape[1] - 1.001) + 1)
        partner = adjacency.partners[decision, rank]
        if chain.is_free[partner]:
            return int(partner)
    return int(chain.free[below(chain.generator, chain.schedule[0].free)])


@kernel_part
def _holds(linear: LinearisedLimits, slacks: Array) -> bool:
    broken = 0
    for row in range(np.uint64(linear.counts[0].width)):
        broken += slacks[row] < 0
    return broken == 0
