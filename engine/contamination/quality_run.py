"""EPANET's own water quality run: all the hydraulics first, and then the quality, step by step."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from qanat.engine.contamination.hydraulics import UNBALANCED
from qanat.engine.contamination.model import MG_PER_MINUTE
from qanat.engine.contamination.native import address, read_all
from qanat.engine.water.epanet.codes import CANNOT_SOLVE, LinkValue, NodeValue
from qanat.engine.water.epanet.project import Floats, Project
from qanat.engine.water.epanet.scratch import scratch_folder
from qanat.engine.water.network import Network

_SAVE_FRESH_FLOWS = 11  # for EN_initH


class Unsolvable(Exception):
    """EPANET's equations have no solution at the time, in s, that it carries."""


@contextmanager
def quality_run(model: Network) -> Iterator[QualityRun]:
    # EPANET would otherwise put its file of hydraulics in the working folder, which may be read-only.
    with scratch_folder() as folder, QualityRun(model, f'[OPTIONS]\nHYDRAULICS SAVE "{folder / "flows"}"') as run:
        yield run


class QualityRun(Project):
    def hydraulic_periods(self) -> Iterator[tuple[int, bool]]:
        """Solves each instant in turn, giving its time and whether it converged."""
        self.call("openH")
        self.call("initH", _SAVE_FRESH_FLOWS)
        while True:
            time, code = self.run_hydraulics()
            if code == CANNOT_SOLVE:
                raise Unsolvable(time)
            yield time, code != UNBALANCED
            if not self.step("nextH"):
                break
        self.call("closeH")
        self.call("openQ")  # the project closes it; closing it twice would crash EPANET 2.2

    def quality_steps(self, count: int) -> Iterator[int]:
        """Gives each step's number once the water has moved through it."""
        self.call("initQ", 0)
        for step in range(count):
            self.step("runQ")
            self.step("stepQ")
            yield step

    def set_source(self, node: int, strength: float) -> None:
        self.set_node(node, NodeValue.SOURCE_STRENGTH, strength / MG_PER_MINUTE)

    def nodes(self, what: NodeValue, count: int) -> Floats:
        return self._read(self.library.EN_getnodevalue, what, count)

    def links(self, what: LinkValue, count: int) -> Floats:
        return self._read(self.library.EN_getlinkvalue, what, count)

    def _read(self, function: object, what: int, count: int) -> Floats:
        values = np.empty(count)
        read_all(address(function), address(self.handle), int(what), 1.0, values)
        return values
