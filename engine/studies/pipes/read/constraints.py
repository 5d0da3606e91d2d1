"""What the user allows for each pipe: whether it is new, its group, its sizes and its prices."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from qanat.engine.core import typed
from qanat.engine.core.arrays import Floats, Mask
from qanat.engine.core.wording import listed
from qanat.engine.data.layer import Layer
from qanat.engine.data.reader import Reader
from qanat.engine.spec.faults import Fault
from qanat.engine.spec.fields import Field
from qanat.engine.spec.text import tr
from qanat.engine.studies.pipes import fields
from qanat.engine.studies.pipes.read.catalogue import Catalogue
from qanat.engine.studies.pipes.read.joined import JoinedTable
from qanat.engine.studies.pipes.settings import PipeCheckSettings
from qanat.engine.systems.water.fields import EXISTING
from qanat.engine.systems.water.layers.read import WaterData
from qanat.engine.systems.water.network import PLACEHOLDER_DIAMETER
from qanat.engine.systems.water.rounding import SAME_BORE_M

_ROUNDING_M = 1e-7


@dataclass(frozen=True)
class Group:
    least: float = 0.0
    greatest: float = np.inf
    sizes: tuple[float, ...] = ()  # none listed allows all
    one_size: bool = False


@dataclass(frozen=True)
class PipeConstraints:
    """Arrays are by the pipes that the user gave."""

    fields: JoinedTable
    given: Floats  # its diameter, or 0 for none
    existing: Mask
    least: Floats  # diameter
    greatest: Floats
    group: list[str]  # empty for none
    groups: dict[str, Group]

    def allowed(self, row: int, diameters: Floats) -> Mask:
        allowed = (diameters >= self.least[row] - _ROUNDING_M) & (diameters <= self.greatest[row] + _ROUNDING_M)
        if sizes := self.groups[self.group[row]].sizes:
            allowed &= np.abs(diameters[:, None] - sizes).min(axis=1) <= SAME_BORE_M
        return allowed


def read_constraints(
    data: WaterData, reader: Reader, settings: PipeCheckSettings, catalogue: Catalogue | None, with_hydrant: Mask
) -> PipeConstraints:
    pipes = JoinedTable(data.layers["pipes"], reader.optional("pipe_table"))
    given = np.array([pipe.diameter if pipe.diameter >= PLACEHOLDER_DIAMETER else 0.0 for pipe in data.network.pipes])
    if settings.to_size == "listed" and pipes.table is None:
        problem = tr("The new pipes are to be those in the table of pipes, but no table is given.")
        reader.run.faults.append(Fault(problem, tr("Choose it.")))
    usual = {"all": np.zeros(len(given), dtype=bool), "blank": given > 0, "listed": ~pipes.listed}[settings.to_size]

    names = [typed.plain(name) for name in pipes.texts(fields.GROUP)]
    # What a search may do to a pipe has no bearing on a check, nor what it did on the next search.
    for source in filter(None, (pipes.layer, pipes.table)):
        source.pass_over(fields.OPTIONAL, fields.REINFORCE, fields.CLEAN_ROUGHNESS, fields.ACTION)
    groups = {name: Group(one_size=settings.one_size and bool(name)) for name in ("", *names)}
    if table := reader.optional("groups"):
        described = _read_groups(table, catalogue, settings.one_size)
        if unknown := [name for name in groups if name and name not in described]:
            reader.run.warn(tr("These groups are not in the table, and may take any size: {ids}.", ids=listed(unknown)))
        if empty := [name for name in described if name not in groups]:
            reader.run.warn(tr("No pipe belongs to these groups: {ids}.", ids=listed(empty)))
        groups |= described
    if settings.one_size and not any(names):
        reader.run.warn(tr("One size was asked for each design group, but no pipe has a group field."))

    for_hydrant = (settings.hydrant_diameter or 0) if with_hydrant.any() else 0
    by_rule = np.maximum(settings.min_diameter or 0, with_hydrant * for_hydrant) / 1000
    own = pipes.numbers(fields.MIN_DIAMETER)
    least = np.maximum(np.where(np.isnan(own), by_rule, own), [groups[name].least for name in names])
    greatest = np.minimum(pipes.numbers(fields.MAX_DIAMETER, np.inf), [groups[name].greatest for name in names])
    return PipeConstraints(pipes, given, pipes.flags(EXISTING, usual), least, greatest, names, groups)


def unit_prices(constraints: PipeConstraints, catalogue: Catalogue) -> Floats:
    """[pipe, size]: a column unit_cost_X prices the pipes of group X, and those whose field X says yes."""
    prices = np.tile(catalogue.unit_cost, (len(constraints.given), 1))
    groups = np.array([typed.name_key(name) for name in constraints.group])
    for name, special in catalogue.special_prices.items():
        rows = constraints.fields.flags(Field(name, name, type=bool)) | (groups == typed.name_key(name))
        prices[rows] = special
        if rows.any():
            text = tr("Pipes priced from the column {column}: {count}.", column=f"unit_cost_{name}", count=rows.sum())
            constraints.fields.layer.run.assume(text)
    return prices


def _read_groups(table: Layer, catalogue: Catalogue | None, one_size: bool) -> dict[str, Group]:
    table.given_ids = [typed.plain(name) for name in table.texts(table.schema.fields[0], required=True)]
    table.require_unique_ids()
    columns = (
        table.numbers(fields.MIN_DIAMETER, 0),
        table.numbers(fields.MAX_DIAMETER, np.inf),
        [_sizes(table, row, text, catalogue) for row, text in enumerate(table.texts(fields.SIZES))],
        table.flags(fields.ONE_SIZE, one_size),
    )
    return dict(zip(table.ids, map(Group, *columns)))


def _sizes(table: Layer, row: int, text: str, catalogue: Catalogue | None) -> tuple[float, ...]:
    """Catalogue names with semicolons between them, or inner diameters in mm."""
    named = dict(zip(map(typed.name_key, catalogue.names), catalogue.diameter)) if catalogue else {}
    sizes = []
    for part in filter(str.strip, re.split("[;؛]", text)):
        if typed.name_key(part) in named:
            sizes.append(named[typed.name_key(part)])
            continue
        for word in filter(None, re.split(r"[\s,]+", typed.plain(part))):
            try:
                size = named.get(typed.name_key(word)) or typed.parse_number(word) / 1000
            except ValueError:
                size = np.nan
            if size > 0 and (catalogue is None or catalogue.rows_of(size).size):
                sizes.append(size)
            else:
                remedy = tr("List the catalogue's names or inner diameters, with semicolons between them.")
                table.fault(row, tr("The catalogue has no size “{value}”.", value=word), remedy, fields.SIZES)
    return tuple(sizes)
