"""The pipe sizes on offer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from qanat.engine.data.reader import Reader
from qanat.engine.examples import EXAMPLES
from qanat.engine.spec.fields import UNIT_COST
from qanat.engine.spec.text import tr
from qanat.engine.water.problem import Floats
from qanat.engine.water.sizing.fields import CATALOGUE, RATING, SIZE_DIAMETER, SIZE_NAME, SIZE_ROUGHNESS

STARTER = EXAMPLES / "pe100.csv"
_SAME_DIAMETER_M = 0.0005
# Believable roughness, as users write it, and what turns it into SI.
_ROUGHNESS = {"H-W": (20, 200, 1.0), "D-W": (0, 20, 0.001), "C-M": (0.001, 0.1, 1.0)}


@dataclass(frozen=True)
class Catalogue:
    """In rising order of diameter, in SI."""

    names: list[str]
    diameter: Floats
    unit_cost: Floats
    roughness: Floats  # NaN where a pipe keeps its own
    rating: Floats

    def rows_for(self, diameters: Floats) -> NDArray[np.int64]:
        """The row of each diameter, or -1 where the catalogue has no such size."""
        gaps = np.abs(diameters[:, None] - self.diameter)
        return np.where(gaps.min(axis=1) <= _SAME_DIAMETER_M, gaps.argmin(axis=1), -1)


def read_catalogue(reader: Reader, headloss: str) -> Catalogue:
    """The user's catalogue, or else the starter one."""
    table = reader.optional("catalogue")
    if table is None:
        reader.run.warn(
            tr("No catalogue was given, so PE100 sizes with placeholder prices were used. The cost is no estimate.")
        )
        table = reader.open("catalogue", CATALOGUE, str(STARTER))
    diameter, cost = table.numbers(SIZE_DIAMETER, required=True), table.numbers(UNIT_COST, required=True)
    roughness, rating = table.numbers(SIZE_ROUGHNESS), table.numbers(RATING, np.inf)
    least, greatest, to_si = _ROUGHNESS[headloss]
    for row in np.flatnonzero((roughness < least) | (roughness > greatest)):
        problem = tr(
            "A roughness of {value:g} does not suit the {formula} formula.", value=roughness[row], formula=headloss
        )
        table.fault(
            row,
            problem,
            tr("Enter a value from {least:g} to {greatest:g}.", least=least, greatest=greatest),
            SIZE_ROUGHNESS,
        )
    if not (diameter > 0).any():
        table.fault(None, tr("It offers no pipe size."), tr("Add a row for each size that may be used."))
    order = np.lexsort((cost, diameter))
    if (np.diff(cost[order]) < 0).any():
        reader.run.warn(tr("In the catalogue, a larger pipe costs less than a smaller one. Check the prices."))
    given = table.texts(SIZE_NAME)
    names = [given[row].strip() or f"{diameter[row] * 1000:g}" for row in order]
    return Catalogue(names, diameter[order], cost[order], roughness[order] * to_si, rating[order])
