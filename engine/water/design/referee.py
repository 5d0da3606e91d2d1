"""Where EPANET and the fast solver differ, EPANET is right."""

from __future__ import annotations

from qanat.engine.water.check import Reading
from qanat.engine.water.design.incumbent import Incumbent
from qanat.engine.water.design.pool import Found
from qanat.engine.water.solver import records
from qanat.engine.water.solver.records import Model

_SMALL = 0.01  # m or m/s: a larger miss comes from a valve or a control in another state, not from rounding
_MOST_DISPUTES = 30


class Referee:
    def __init__(self, model: Model, best: Incumbent) -> None:
        self._model, self._best = model, best
        self._refused: set[bytes] = set()
        self._disputes = 0  # in a row

    @property
    def distrusts(self) -> bool:
        return self._disputes >= _MOST_DISPUTES

    def upholds(self, found: Found) -> bool:
        """Offer a design to the incumbent. If it holds in the fast solver alone, the limits it missed are tightened."""
        if found.choices.tobytes() not in self._refused:
            verdict = self._best.offer(found.choices)
            if verdict.feasible or found.shortfall > 0:
                self._disputes = 0
                return True
            self._refused.add(found.choices.tobytes())
            for breach in verdict.breaches:
                if breach.excess < _SMALL:
                    self._tighten(breach)
        self._disputes += 1
        return False

    def _tighten(self, breach: Reading) -> None:
        limits = self._model.limits
        chosen = (limits["case"] == breach.case) & (limits["kind"] == getattr(records, breach.limit.name))
        chosen &= limits["node" if breach.limit.at_junctions else "link"] == breach.index
        limits["bound"][chosen] += 2 * breach.excess * (1 if breach.limit.is_lower else -1)
