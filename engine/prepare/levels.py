"""A level for every node: its own, the elevation model's, its pipes' Z, or one between its neighbours'."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from qanat.engine.data.terrain import sample_dem, z_unit_m
from qanat.engine.data.topology import Floats
from qanat.engine.prepare.inputs import WATER, Inputs
from qanat.engine.prepare.plan import Plan
from qanat.engine.prepare.settings import PrepareSettings
from qanat.engine.spec.faults import refuse
from qanat.engine.spec.problems import State
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import to_si
from qanat.engine.water.fields import SOURCE_HEAD
from qanat.engine.water.layers.graph import interpolated

_LAND_M = (-450, 6000)
_CLEAR_OF_ZERO_M = 20.0  # where the others are this high, a level of exactly 0 stands for "not known"
_DEM_AGREES_M = 25.0
_SPIKE_M = 30.0
_NEAR_M = 5.0  # a level taken from a node this close needs no checking


def fill_levels(plan: Plan, inputs: Inputs, settings: PrepareSettings) -> None:
    given = plan.nodes["level"].to_numpy(copy=True)
    wanted = plan.nodes["kept"].to_numpy() & ~_has_head(plan, inputs)
    false = wanted & _stand_ins(given)
    level = np.where(false, np.nan, given)
    for source, found in _sources(plan, inputs, settings, level):
        filled = wanted & np.isnan(level) & np.isfinite(found)
        level[filled] = found[filled]
        if filled.any():
            inputs.reader.run.assume(
                tr("{count} levels were taken from {source}.", count=int(filled.sum()), source=source)
            )
        for node in plan.node_records(filled & ~plan.is_made):
            remedy = tr("{level:.2f} m was taken from {source}.", level=level[node.Index], source=source)
            _note(plan, inputs, State.CHECK if false[node.Index] else State.REPAIRED, node, _lack(node.level), remedy)
    _interpolate(plan, inputs, level)
    remedy = tr("Fill it in, or give an elevation model that covers it.")
    for node in plan.node_records(wanted & np.isnan(level)):
        _note(plan, inputs, State.ERROR, node, _lack(node.level), remedy)
    plan.nodes["level"] = level
    _find_spikes(plan, inputs, level)


def _has_head(plan: Plan, inputs: Inputs) -> np.ndarray:
    found = (plan.nodes["layer"] == "reservoirs").to_numpy(copy=True)
    if found.any():
        found[found] = np.isfinite(inputs.numbers("reservoirs", SOURCE_HEAD)[plan.nodes["row"][found]])
    return found


def _stand_ins(level: Floats) -> np.ndarray:
    others = np.abs(level[np.isfinite(level) & (level != 0)])
    zero_is_false = bool(others.size) and np.quantile(others, 0.05) > _CLEAR_OF_ZERO_M
    return (level < _LAND_M[0]) | (level > _LAND_M[1]) | ((level == 0) & zero_is_false)


def _lack(given: float) -> str:
    return (
        tr("It has no level.") if np.isnan(given) else tr("A level of {level:g} m cannot be right here.", level=given)
    )


def _note(plan: Plan, inputs: Inputs, state: State, node: Any, problem: str, remedy: str) -> None:
    plan.note(state, "level", node, (node.x, node.y), problem, remedy, inputs.kind.level.name)


def _sources(plan: Plan, inputs: Inputs, settings: PrepareSettings, known: Floats) -> list[tuple[str, Floats]]:
    sources = []
    if settings.dem:
        ground = sample_dem(settings.dem, plan.positions, inputs.frame, inputs.reader.run, to_si(settings.dem_unit))
        ground[(ground < _LAND_M[0]) | (ground > _LAND_M[1])] = np.nan
        gaps = np.abs(ground - known)
        if np.isfinite(gaps).any() and np.nanmedian(gaps) > _DEM_AGREES_M:
            problem = tr("It differs from the nodes' own levels, typically by {gap:.0f} m.", gap=np.nanmedian(gaps))
            raise refuse(problem, tr("Check the unit of the elevation model, and that of the levels."), "dem")
        sources.append((tr("the elevation model"), ground))
    # A sewer's Z is as often its invert as the ground.
    if inputs.kind is WATER and shapely.has_z(plan.shapes).any():
        heights = np.full(len(plan.nodes), np.nan)
        for side, ends in enumerate(plan.ends.T):
            z = shapely.get_z(shapely.get_point(plan.shapes, -side))
            heights[ends[np.nan_to_num(z) != 0]] = z[np.nan_to_num(z) != 0]
        sources.append((tr("the pipes' Z"), heights * z_unit_m(inputs.layers["pipes"])))
    return sources


def _interpolate(plan: Plan, inputs: Inputs, level: Floats) -> None:
    """For new nodes only: where the user's own node has no level, only the user can give it."""
    length, known = shapely.length(plan.shapes), np.isfinite(level)
    solved = interpolated(level[:, None], plan.ends[:, 0], plan.ends[:, 1], length)[:, 0]
    close = np.isin(np.arange(len(level)), plan.ends[(length <= _NEAR_M) & known[plan.ends].any(axis=1)])
    for node in plan.node_records(~known & np.isfinite(solved) & plan.is_made):
        level[node.Index] = round(solved[node.Index], 3)
        remedy = tr("{level:.2f} m was estimated from its neighbours along the pipes.", level=level[node.Index])
        _note(plan, inputs, State.REPAIRED if close[node.Index] else State.CHECK, node, tr("It has no level."), remedy)


def _find_spikes(plan: Plan, inputs: Inputs, level: Floats) -> None:
    """A junction or manhole from which every pipe is far steeper than 45 degrees, as a mistyped digit makes it."""
    ends = plan.ends[plan.is_pipe]
    rise = np.abs(level[ends[:, 0]] - level[ends[:, 1]])
    steep = (rise > _SPIKE_M) & (rise > shapely.length(plan.shapes[plan.is_pipe]))
    pipes, steep_pipes = (np.bincount(chosen.ravel(), minlength=len(level)) for chosen in (ends, ends[steep]))
    for node in plan.node_records(plan.is_plain & (pipes > 0) & (steep_pipes == pipes)):
        problem = tr("Its level of {level:g} m is far from those of all its neighbours.", level=node.level)
        _note(plan, inputs, State.CHECK, node, problem, tr("Check the value and its unit."))
