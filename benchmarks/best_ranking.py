"""How often any method could rank a true source among the first few, from readings of yes or no.

It is Bayes' ranking, told how the events were drawn and given readings from its own flows. None can expect more.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from qanat.engine.core.arrays import Floats, Indices
from qanat.engine.studies.contamination.normal_flows import NormalFlows
from qanat.engine.systems.water.quality.matrix import Solution, solve_backwards


class BestRanking:
    """Starts and durations are in time steps, and each is as likely as another. Strengths are even in the logarithm."""

    def __init__(self, flows: NormalFlows, nodes: Indices, times: Indices, threshold: float) -> None:
        matrix, junctions = flows.matrix, flows.consumed.shape[1]
        steps, solution = matrix.time[:-1] // flows.step, Solution.empty(matrix, 1)
        # [junction, step, reading]: in thresholds, of a source of 1 kg/s that runs until that step
        self._until = np.zeros((junctions, steps[-1] + 2, len(nodes)), np.float32)
        ends = np.searchsorted(steps, np.arange(steps[-1] + 1), side="right") - 1
        for reading, row in enumerate(matrix.row[matrix.interval_ending(times), nodes]):
            solution.restart(row[None], 0, 1 / threshold)
            solve_backwards(matrix, solution)
            effect = solution.at(matrix.row[:, :junctions])[..., 0] * matrix.dilution[:, :junctions]
            self._until[:, 1:, reading] = effect.cumsum(axis=0, dtype=float)[ends].T

    def chances(
        self, event: tuple[int, int, int, float], starts: Indices, durations: Indices, strengths: Sequence[float]
    ) -> Floats:
        """[junction], of being the source of an event's readings. It has a source, a start, an end and a strength."""
        source, start, end, strength = event
        positive = (self._until[source, end] - self._until[source, start]) * strength > 1
        weights = np.zeros(len(self._until))
        for node in np.flatnonzero((self._until[:, -1, positive] > 0).all(axis=1)):
            read = (self._until[node, starts[:, None] + durations] - self._until[node, starts, None]).clip(1e-20)
            least, most = 1 / read[..., positive].min(axis=-1), 1 / read[..., ~positive].max(axis=-1)
            weights[node] = np.log(np.minimum(most, strengths[1]) / np.maximum(least, strengths[0])).clip(0).sum()
        return np.asarray(weights / weights.sum())
