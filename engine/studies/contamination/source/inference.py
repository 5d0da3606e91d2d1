"""How probable each source is, given the readings.

A hypothesis is a node, a start, a duration and a strength. Tracking a reading backwards gives its response to a release
at every node and step, and a running sum of that gives what each hypothesis would have read. No event is simulated.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import betaln, ndtr

from qanat.engine.core.arrays import Floats, Indices, Mask
from qanat.engine.core.compiled import kernel_in_place
from qanat.engine.studies.contamination.normal_flows import NormalFlows
from qanat.engine.studies.contamination.problem import Event, Readings, Release
from qanat.engine.studies.contamination.tuning import INFERENCE
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.quality.matrix import Solution, TransportMatrix, solve_backwards

Counts = NDArray[np.int32]
_START_LEVELS = np.linspace(0.025, 0.975, 39)  # the quantiles that are kept of each candidate's start


class Candidates(NamedTuple):
    """The nodes that could explain a positive reading, likeliest first. Times are in s."""

    node: Indices
    probability: Floats
    misfits: Indices  # the readings that its best hypothesis leaves unexplained
    duration: Floats  # the likeliest; inf for a release that goes on
    strength: Floats  # the likeliest, in times the given one
    starts: Indices  # [candidate, quantile], with that duration and strength

    def start(self, quantile: float) -> Indices:
        return self.starts[:, np.abs(_START_LEVELS - quantile).argmin()]

    @property
    def likely(self) -> int:
        """How many of them are planned for."""
        return min(int(np.searchsorted(np.cumsum(self.probability), INFERENCE.likely_share)) + 1, len(self.node))


class _Grid(NamedTuple):
    starts: Indices  # in time steps
    durations: Indices
    strengths: Floats  # kg/s, strongest first


class _Fit(NamedTuple):
    """Of one node, as `Candidates` has them."""

    node: int
    log_evidence: float
    misfits: int
    duration: float
    strength: float
    starts: Indices


def likely_sources(flows: NormalFlows, readings: Readings, event: Event) -> Candidates:
    """The event gives the earliest start, and the duration and the strength that are thought likeliest."""
    nodes, fits = _upstream(flows, readings), dict[int, _Fit]()
    if len(nodes) > INFERENCE.refined_nodes:
        fits = _fits(flows, readings, event, nodes, INFERENCE.coarser_by)
        nodes = np.array([fit.node for fit in _ranked(fits)[: INFERENCE.refined_nodes]], np.int64)
    if not (found := _ranked(fits | _fits(flows, readings, event, nodes, (1, 1)))):
        return Candidates(*(np.zeros(0, kind) for kind in (int, float, int, float, float)), np.zeros((0, 1), int))  # type: ignore[call-arg]
    ranked = Candidates(*map(np.array, zip(*found)))
    relative = np.exp(ranked.probability - ranked.probability[0])
    return ranked._replace(probability=relative / relative.sum())


def _ranked(fits: dict[int, _Fit]) -> list[_Fit]:
    return sorted(fits.values(), key=lambda fit: (-round(fit.log_evidence, 9), fit.node))


def _fits(
    flows: NormalFlows, readings: Readings, event: Event, nodes: Indices, coarser_by: tuple[int, int]
) -> dict[int, _Fit]:
    """For each of the nodes that explains any positive reading."""
    step, positive, given = event.step, readings.detected, event.end - event.start
    durations = np.unique([given, *(_on_step(time, step) for time in INFERENCE.durations[:: -coarser_by[0]])])
    strengths = np.array(INFERENCE.strengths[:: coarser_by[1]])
    first = max(event.start, readings.first_positive - INFERENCE.look_back) // step
    last = -(-int(readings.times[positive].max()) // step)
    spacing = len(nodes) * (last - first) * len(durations) * len(strengths) // INFERENCE.most_hypotheses + 1
    steps = np.minimum(durations / step, last + len(flows.matrix.time)).astype(np.int64)
    grid = _Grid(np.arange(last - 1, first - 1, -spacing)[::-1].copy(), steps, event.strength * strengths)
    shape = (len(nodes), len(grid.starts), len(durations), len(strengths))
    agreed, contradicted = (_predicted(flows, readings, rows, nodes, grid, shape) for rows in (positive, ~positive))
    prior, preferred = _priors(durations / given, strengths)
    log_likelihood, fits = _log_likelihood(len(positive)), {}
    for node, hits, false_alarms in zip(nodes.tolist(), agreed, contradicted, strict=True):
        if not (explains := hits > 0).any():
            continue
        misfits = positive.sum() - hits + false_alarms
        fewest = int(misfits[explains].min())
        weight = np.exp((log_likelihood - log_likelihood[fewest]).clip(max=0))[misfits] * explains
        likelihood = weight.sum(axis=0)
        duration, strength = np.unravel_index((likelihood * preferred).argmax(), prior.shape)
        by_start = np.cumsum(weight[:, duration, strength])
        starts = step * grid.starts[np.searchsorted(by_start, _START_LEVELS * by_start[-1])]
        evidence = math.log((likelihood * prior).sum() * spacing) + log_likelihood[fewest]
        fits[node] = _Fit(node, evidence, fewest, durations[duration], strengths[strength], starts)
    return fits


def inferred_event(network: Network, event: Event, candidates: Candidates) -> Event:
    """With an early, a middle and a late start of each likely source."""
    weights: dict[tuple[str, int, int], float] = {}
    nodes, count = network.nodes, candidates.likely
    shares = candidates.probability[:count] / candidates.probability[:count].sum() / len(INFERENCE.start_quantiles)
    starts = np.column_stack([candidates.start(quantile) for quantile in INFERENCE.start_quantiles]).tolist()
    for node, share, duration, own in zip(candidates.node, shares.tolist(), candidates.duration, starts):
        for start in own:
            key = (nodes[node].id, start, int(min(start + duration, event.horizon)))
            weights[key] = weights.get(key, 0.0) + share
    releases = tuple(Release(*key, weight) for key, weight in weights.items())
    return replace(
        event,
        sources=tuple(dict.fromkeys(release.node for release in releases)),
        start=min(release.start for release in releases),
        end=max(release.end for release in releases),
        inferred=releases,
    )


def _on_step(seconds: float, step: int) -> float:
    return float(np.ceil(seconds / step) * step)


def _priors(durations: Floats, strengths: Floats) -> tuple[Floats, Floats]:
    """[duration, strength], of those that are so many times the given ones.

    The first ranks the nodes. The second chooses each node's release, and keeps either given value wherever it fits.
    """
    by_duration = _log_normal(durations, INFERENCE.duration_spread)
    by_strength = _log_normal(strengths[::-1], INFERENCE.strength_spread)[::-1]
    prior = (1 - INFERENCE.given_weight) * np.outer(by_duration, by_strength)
    prior += INFERENCE.given_weight * np.outer(durations == 1, strengths == 1)
    return prior, np.outer(by_duration + (durations == 1), by_strength + (strengths == 1))


def _log_normal(rising: Floats, spread: float) -> Floats:
    """The chance of being nearest to each value. A last one that is infinite takes all beyond the one before."""
    scores = np.log(rising) / math.log(spread)
    between = np.where(np.isinf(scores[1:]), scores[:-1], (scores[:-1] + scores[1:]) / 2)
    return np.asarray(np.diff(ndtr(between), prepend=0.0, append=1.0))


def _log_likelihood(count: int) -> Floats:
    """[misfits], where the share of wrong readings is itself unknown. So readings that all fit are trusted more."""
    misfits = np.arange(count + 1)
    return np.minimum.accumulate(betaln(1 + misfits, 1 / INFERENCE.wrong_share - 1 + count - misfits))


def _upstream(flows: NormalFlows, readings: Readings) -> Indices:
    """The nodes whose water reached any positive reading."""
    matrix, solution = flows.matrix, Solution.empty(flows.matrix, 1)
    times, nodes = readings.times[readings.detected], readings.nodes[readings.detected]
    solution.restart(matrix.row[matrix.interval_ending(times), nodes], 0, 1.0)
    solve_backwards(matrix, solution)
    return np.flatnonzero(solution.filled[matrix.row].any(axis=0))


def _predicted(
    flows: NormalFlows, readings: Readings, among: Mask, nodes: Indices, grid: _Grid, shape: tuple[int, ...]
) -> Counts:
    """[node, start, duration, strength]: how many of those readings each hypothesis would have made positive."""
    matrix, counts = flows.matrix, np.zeros(shape, np.int32)
    rows = np.flatnonzero(among & (readings.times > 0))
    rows = rows[np.lexsort((readings.times[rows], readings.nodes[rows]))]  # neighbours share their paths
    solution, steps = Solution.empty(matrix, INFERENCE.batch), matrix.time[:-1] // flows.step
    running = np.empty((INFERENCE.batch, steps[-1] + 2))
    for batch in (rows[first : first + INFERENCE.batch] for first in range(0, len(rows), INFERENCE.batch)):
        solution.restart(
            matrix.row[matrix.interval_ending(readings.times[batch]), readings.nodes[batch]], np.arange(len(batch)), 1.0
        )
        solve_backwards(matrix, solution)
        _count_detections(matrix, solution, steps, nodes, readings.thresholds[batch], grid, running, counts)
    for strength in range(shape[-1] - 2, -1, -1):  # what a weaker source shows, a stronger one shows too
        counts[..., strength] += counts[..., strength + 1]
    return counts


@kernel_in_place
def _count_detections(
    matrix: TransportMatrix,
    solution: Solution,
    steps: Indices,
    nodes: Indices,
    thresholds: Floats,
    grid: _Grid,
    running: Floats,
    counts: Counts,
) -> None:
    """Adds each reading to the count of the weakest strength that it would detect."""
    last = running.shape[1] - 1
    for index in range(len(nodes)):
        for case in range(len(thresholds)):
            for step in range(last + 1):
                running[case, step] = 0.0
        for interval in range(len(steps)):
            row = matrix.row[interval, nodes[index]]
            if solution.filled[row]:
                for case in range(len(thresholds)):
                    running[case, steps[interval] + 1] += (
                        solution.values[row, case] * matrix.dilution[interval, nodes[index]]
                    )
        for case in range(len(thresholds)):
            until, threshold = running[case], thresholds[case]
            for step in range(last):
                until[step + 1] += until[step]
            if until[last] * grid.strengths[0] <= threshold:
                continue
            for start in range(len(grid.starts)):
                begin, weakest = grid.starts[start], len(grid.strengths) - 1
                for duration in range(len(grid.durations) - 1, -1, -1):  # a shorter release needs no less strength
                    response = until[min(begin + grid.durations[duration], last)] - until[begin]
                    if response * grid.strengths[0] <= threshold:
                        break
                    while response * grid.strengths[weakest] <= threshold:
                        weakest -= 1
                    counts[index, start, duration, weakest] += 1
