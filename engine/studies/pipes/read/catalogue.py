"""The pipe sizes on offer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from qanat.engine.core import typed
from qanat.engine.core.arrays import Floats
from qanat.engine.data.bores import read_bores
from qanat.engine.data.layer import Layer
from qanat.engine.data.matching import Match
from qanat.engine.data.reader import Reader
from qanat.engine.spec.fields import RATING, UNIT_COST, Field
from qanat.engine.spec.study_file import EXAMPLES
from qanat.engine.spec.text import tr
from qanat.engine.studies.pipes import fields
from qanat.engine.systems.water.rounding import SAME_BORE_M

STARTER = EXAMPLES / "pe100.csv"
# Believable roughness, as users write it, and what turns it into SI.
ROUGHNESS_RANGE = {"H-W": (20, 200, 1.0), "D-W": (0, 20, 0.001), "C-M": (0.001, 0.1, 1.0)}
_WORK_PRICES = {"clean": fields.CLEAN_COST, "replace": fields.REPLACE_COST, "duplicate": fields.DUPLICATE_COST}


@dataclass(frozen=True)
class Catalogue:
    """In rising order of diameter, in SI. Prices are per metre."""

    names: list[str]
    diameter: Floats
    unit_cost: Floats
    roughness: Floats  # NaN where a pipe keeps its own
    rating: Floats
    work_prices: dict[str, Floats]  # of cleaning, replacing and duplicating; NaN where not given
    special_prices: dict[str, Floats]  # from columns such as unit_cost_asphalt, by what follows the prefix
    offers_unbuilt: bool  # it has a row of diameter 0

    def nearest(self, diameter: float) -> int:
        return int(np.abs(diameter - self.diameter).argmin())

    def rows_of(self, diameter: float) -> NDArray[np.intp]:
        """Several where a size comes in several pressure classes, and none where it is not offered."""
        return np.flatnonzero(np.abs(diameter - self.diameter) <= SAME_BORE_M)


def read_catalogue(reader: Reader, headloss: str) -> Catalogue:
    """The user's catalogue, or else the starter one."""
    if reader.settings.peek("catalogue"):
        table = reader.layer("catalogue")
    else:
        reader.run.warn(
            tr("No catalogue was given, so PE100 sizes with placeholder prices were used. The cost is no estimate.")
        )
        table = reader.open("catalogue", fields.CATALOGUE, str(STARTER))
    given, cost = table.texts(fields.SIZE_NAME), table.numbers(UNIT_COST, required=True)
    diameter = read_bores(table, fields.SIZE_DIAMETER, required=True, names=given)
    if table.has(fields.SIZE_DIAMETER) and not (diameter > 0).any():
        table.fault(None, tr("It offers no pipe size."), tr("Add a row for each size that may be used."))
    order = np.lexsort((cost, diameter))
    order = order[diameter[order] > 0]
    rating = table.numbers(RATING, np.inf)[order]
    if ((np.diff(cost[order]) < 0) & (rating[1:] >= rating[:-1])).any():
        reader.run.warn(tr("In the catalogue, a larger pipe costs less than a smaller one. Check the prices."))
    return Catalogue(
        [given[row].strip() or f"{diameter[row] * 1000:g}" for row in order],
        diameter[order],
        cost[order],
        read_roughness(table, fields.SIZE_ROUGHNESS, headloss)[order],
        rating,
        {work: table.numbers(field)[order] for work, field in _WORK_PRICES.items()},
        {name: np.where(np.isnan(prices), cost, prices)[order] for name, prices in _special_prices(table).items()},
        bool((diameter == 0).any()),
    )


def read_roughness(table: Layer, field: Field, headloss: str) -> Floats:
    values = table.numbers(field)
    least, greatest, to_si = ROUGHNESS_RANGE[headloss]
    for row in np.flatnonzero((values < least) | (values > greatest)):
        table.fault(row, *unsuitable_roughness(values[row], headloss), field)
    return values * to_si


def unsuitable_roughness(value: float, headloss: str) -> tuple[str, str]:
    least, greatest, _ = ROUGHNESS_RANGE[headloss]
    return (
        tr("A roughness of {value:g} does not suit the {formula} formula.", value=value, formula=headloss),
        tr("Enter a value from {least:g} to {greatest:g}.", least=least, greatest=greatest),
    )


def _special_prices(table: Layer) -> dict[str, Floats]:
    prefix, usual, prices = f"{UNIT_COST.name}_", table.match(UNIT_COST), {}
    for column in map(str, table.table.columns):
        if column.casefold().startswith(prefix) and not (usual and usual.column == column):
            table.matches[column] = Match(column)
            prices[typed.plain(column[len(prefix) :])] = table.numbers(Field(column, UNIT_COST.label, minimum=0))
    return prices
