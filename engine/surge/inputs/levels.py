"""The main's levels, from a table, a DEM or its own Z, and which of its ends the water enters by."""

from __future__ import annotations

import math

import numpy as np
import shapely

from qanat.engine.data.reader import Reader
from qanat.engine.data.terrain import sample_dem, z_unit_m
from qanat.engine.report.blocks import figure
from qanat.engine.spec.text import tr
from qanat.engine.surge.fields import CHAINAGE, ELEVATION
from qanat.engine.surge.inputs.route import Route
from qanat.engine.surge.settings import SurgeSettings
from qanat.engine.surge.system import Floats, Profile

_DEM_SPACING_M = 5.0
_DEM_TOLERANCE_M = 0.05
_RISER_M = 0.001  # the run given to a vertical piece
_TABLE_MISMATCH = 0.01


def read_levels(reader: Reader, route: Route, settings: SurgeSettings) -> tuple[Route, Profile]:
    """Both with chainage 0 where the water enters."""
    run = reader.run
    if settings.profile:
        if route.drawn and settings.pump_end == "auto":
            run.assume(tr("The water enters, and the chainage starts, where the line starts."))
        if settings.dem:
            run.assume(tr("The levels come from the table, and the DEM is not used."))
        return route.reversed() if settings.pump_end == "end" else route, _from_table(reader, route.length)
    if not route.drawn:
        route.pieces.fault(None, tr("It has no levels."), tr("Give a table of levels by chainage."))
        run.raise_faults()
    chainage, level = _from_dem(route, settings) if settings.dem else _from_z(route)
    turned = settings.pump_end == "end"
    if settings.pump_end == "auto":
        turned = level[0] > level[-1] if settings.pump_count else level[0] < level[-1]
        entry = figure(level[-1 if turned else 0], 1, "m")
        run.assume(tr("The water enters at the end whose level is {level}.", level=entry))
        if turned:
            run.warn(tr("The water is taken to flow against the line's direction. If not, set where it enters."))
    if turned:
        return route.reversed(), _profile(route.length - chainage[::-1], level[::-1], route.length)
    return route, _profile(chainage, level, route.length)


def _profile(chainage: Floats, level: Floats, length: float) -> Profile:
    """From exactly 0 to the main's length, with the chainage always rising."""
    new = np.concatenate([[True], (np.diff(chainage) > 1e-6) | (np.diff(level) != 0)])
    chainage, level = chainage[new], level[new]
    shift = np.arange(len(chainage)) * _RISER_M
    rising = np.maximum.accumulate(chainage - shift) + shift
    chainage = np.where(rising - chainage > 1e-6, rising, chainage)
    kept = np.concatenate([[0.0], chainage[(chainage > 1e-6) & (chainage < length - 1e-6)], [length]])
    return Profile(kept, np.interp(kept, chainage, level))


def _from_table(reader: Reader, length: float) -> Profile:
    table = reader.layer("profile")
    chainage, level = table.numbers(CHAINAGE, required=True), table.numbers(ELEVATION, required=True)
    reader.run.raise_faults()
    if max(chainage.min(), abs(chainage.max() - length)) > _TABLE_MISMATCH * length:
        problem = tr(
            "Its chainages run from {first} to {last}, but the main is {length} long.",
            first=figure(chainage.min(), 1, "m"),
            last=figure(chainage.max(), 1, "m"),
            length=figure(length, 1, "m"),
        )
        table.fault(None, problem, tr("Give levels from 0 to the main's end, or correct its length_m."), CHAINAGE)
        reader.run.raise_faults()
    order = np.argsort(chainage, kind="stable")
    return _profile(chainage[order], level[order], length)


def _from_dem(route: Route, settings: SurgeSettings) -> tuple[Floats, Floats]:
    pieces = route.pieces
    chainage = np.union1d(np.linspace(0, route.length, math.ceil(route.length / _DEM_SPACING_M) + 1), route.joints)
    ground = sample_dem(str(settings.dem), route.positions(chainage), pieces.frame, pieces.run)
    _refuse_at(route, chainage[np.isnan(ground)], tr("The DEM does not cover all of it."))
    pieces.run.assume(tr("The pipe lies {cover:g} m below the DEM.", cover=settings.cover))
    section = shapely.simplify(shapely.linestrings(chainage, ground - settings.cover), _DEM_TOLERANCE_M)
    return tuple(shapely.get_coordinates(section).T)


def _from_z(route: Route) -> tuple[Floats, Floats]:
    chainage, xyz = route.vertices()
    level = xyz[:, 2]
    if not np.nan_to_num(level).any():
        remedy = tr("Choose a DEM or a table of levels by chainage, or give the lines Z values.")
        route.pieces.fault(None, tr("It has no levels."), remedy)
        route.pieces.run.raise_faults()
    level = level * z_unit_m(route.pieces)
    # Many programs write 0 or -9999 for "no level".
    unknown = ~np.isfinite(level) | (level < -500) | (level > 7000) | ((level == 0) & (np.nanmax(level) > 500))
    _refuse_at(route, chainage[unknown], tr("Some of its vertices have no believable Z."))
    route.pieces.run.assume(tr("The lines' Z is taken as the level of the pipe, not of the ground."))
    return chainage, level


def _refuse_at(route: Route, chainage: Floats, problem: str) -> None:
    for row in np.unique(np.searchsorted(route.joints[1:-1], chainage)):
        route.pieces.fault(row, problem, tr("Complete the levels, or give a table of levels by chainage."))
    route.pieces.run.raise_faults()
