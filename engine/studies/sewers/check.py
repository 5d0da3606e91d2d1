"""The check behind every verdict: plain hydraulics and prices on the written levels, sharing no search's tables."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from qanat.engine.core.arrays import Floats, Mask
from qanat.engine.core.limits import AT_MANHOLE, AT_PIPE, Limit, Places
from qanat.engine.core.verdict import Ground, Verdict
from qanat.engine.core.wording import listed
from qanat.engine.spec.text import mark, tr
from qanat.engine.studies.sewers.lifts import LiftStation, schedule, summits
from qanat.engine.studies.sewers.prices import Prices
from qanat.engine.studies.sewers.rules import SAME_SIZE_M, Rules
from qanat.engine.systems.sewer import hydraulics
from qanat.engine.systems.sewer.network import Levels, Sewer

_AT_JOINT = (Limit.NARROWING, Limit.STEP_UP, Limit.TURN_FALL, Limit.MAX_DROP)
_OF_CAPACITY = (Limit.MAX_FILL, Limit.CAPACITY)
_SELF_CLEANSING = (Limit.MIN_FILL, Limit.MIN_VELOCITY, Limit.CLEANSING_VELOCITY, Limit.MIN_SHEAR)
_FROM_ZERO = (Limit.MIN_SLOPE, Limit.MIN_COVER, Limit.STEP_UP, Limit.CLEARANCE)  # a least value of 0 is a limit
_HALF_A_MM, _BRIMMING, _CONTINUITY_PERCENT = 0.0005, 0.995, 5.0
_LEAST_LIFT_M = 0.01  # of a station whose force main only falls
Measure = tuple[Limit, Floats, Any, Mask]


class Routed(NamedTuple):
    """The greatest figures of a run in SWMM, in SI."""

    flow: Floats  # by pipe
    depth: Floats
    velocity: Floats
    flooding: Floats  # by node, m3/s
    inflow: Floats  # by node: from outside, and from pumps, weirs and orifices
    continuity_error: float  # per cent


class Joints(NamedTuple):
    """By node, apart from `step`. A lift station's well is as deep as if its outlet ran on by gravity."""

    diameter: Floats  # of the outlet, or of an outfall's largest inlet
    flow: Floats
    floor: Floats
    lift: Floats
    step: Floats  # by pipe: how far it arrives above the level at which it would match the outlet


class Crossing(NamedTuple):
    """Where a pipe crosses another utility, in m."""

    pipe: int
    distance: float  # along the pipe, from its upstream manhole
    top: float  # the utility's levels there
    bottom: float
    name: str
    clearance: float  # between the utility and the sewer's crown or invert; negative where they clash
    required: float
    sewer_below: bool

    @property
    def too_close(self) -> bool:
        return self.required - self.clearance > Limit.CLEARANCE.tolerance


class Bill(NamedTuple):
    pipes: Floats  # by pipe
    excavation: Floats
    drops: Floats
    manholes: Floats  # by node
    lifts: Floats

    @property
    def total(self) -> float:
        return float(sum(np.nansum(part) for part in self))


@dataclass
class CheckedSewer:
    """`sewer.streets` names each pipe's street; `crossings` and `lift_stations` list those."""

    sewer: Sewer
    levels: Levels
    rules: Rules
    prices: Prices
    routed: Routed | None = None  # by SWMM

    def __post_init__(self) -> None:
        sewer, (diameter, up, down) = self.sewer, self.levels
        barrels = sewer.sections.barrels
        self.law = self.rules.law(sewer.manning_n)
        self.slope = (up - down) / sewer.length
        self.depth_up, self.depth_down = sewer.ground[sewer.tree.up] - up, sewer.ground[sewer.tree.down] - down
        self.mean_depth = (
            sewer.mean_ground - (np.where(np.isnan(up), down, up) + np.where(np.isnan(down), up, down)) / 2
        )
        on_main = sewer.force_main  # it follows the ground
        self.mean_depth[on_main] = (self.depth_up + self.depth_down)[on_main] / 2
        self.fill, self.velocity, _ = hydraulics.normal_flow(self.law, diameter, self.slope, sewer.flow / barrels)
        _, self.low_velocity, self.shear = hydraulics.normal_flow(
            self.law, diameter, self.slope, sewer.min_flow / barrels
        )
        self.capacity = barrels * hydraulics.discharge(
            self.law, diameter, self.rules.at("max_fill", diameter), self.slope
        )
        for figures in (self.fill, self.velocity, self.low_velocity, self.shear, self.capacity):
            figures[~sewer.sections.circular] = np.nan
        if self.routed:
            self.fill = np.where(sewer.sections.circular, self.fill, self.routed.depth / diameter)
            self.velocity = np.where(sewer.sections.circular, self.velocity, self.routed.velocity)
        self.joints = _joints(sewer, self.levels, self.rules)
        self.manhole_depth = sewer.ground - self.joints.floor
        for station in self.lift_stations:
            pipes = sewer.force_mains.get(station.node, [])
            self.velocity[pipes] = station.pump_flow / (np.pi / 4 * diameter[pipes] ** 2)

    @cached_property
    def lift_stations(self) -> list[LiftStation]:
        return schedule(self.sewer, self.levels, self.rules, self.joints.flow, self.joints.lift)

    @cached_property
    def crossings(self) -> list[Crossing]:
        """In the order of the pipes, and then downstream."""
        crossed, (diameter, up, down) = self.sewer.crossings, self.levels
        pipe = crossed.pipe
        invert = up[pipe] + (down - up)[pipe] * crossed.along
        gap_below, gap_above = crossed.bottom - invert - diameter[pipe], invert - crossed.top
        below = crossed.sewer_below | ~(gap_above > gap_below)
        distance, gap = crossed.along * self.sewer.length[pipe], np.where(below, gap_below, gap_above)
        columns = (pipe, distance, crossed.top, crossed.bottom, crossed.name, gap, crossed.clearance, below)
        return [Crossing(*row) for row in zip(*(np.asarray(column).tolist() for column in columns))]

    @cached_property
    def is_drop(self) -> Mask:
        return (self.joints.step > self.rules.settings.drop_height + 1e-6) & ~self.sewer.locked_joint

    @cached_property
    def equivalent_n(self) -> Floats:
        """The Manning's n that gives the same depth at design flow, for programs that know no other law."""
        if self.rules.settings.law == "manning":
            return self.sewer.manning_n
        radius = hydraulics.section(self.levels.diameter, np.fmax(self.fill, 0.1))[1]
        slope = np.fmax(self.slope, 1e-4)
        return np.round(radius ** (2 / 3) * np.sqrt(slope) / self.law.velocity(radius, slope), 6)

    @cached_property
    def depth_range(self) -> tuple[Floats, Floats]:
        """By pipe: the least and the greatest depth to the invert anywhere along it."""
        profile, (_, up, down) = self.sewer.profile, self.levels
        pipe = profile.pipe
        between = profile.ground - (up[pipe] + (down - up)[pipe] * profile.along)
        between[self.sewer.force_main[pipe]] = np.nan
        least, greatest = np.fmin(self.depth_up, self.depth_down), np.fmax(self.depth_up, self.depth_down)
        np.fmin.at(least, pipe, between)
        np.fmax.at(greatest, pipe, between)
        return least, greatest

    @cached_property
    def bill(self) -> Bill:
        sewer, prices, joints, diameter = self.sewer, self.prices, self.joints, self.levels.diameter

        def priced(rows: Mask, price: Any, first: Floats, second: Floats) -> Floats:
            rows, cost = rows & np.isfinite(second), np.zeros(len(rows))
            cost[rows] = price(first[rows], second[rows])
            return cost

        laid = sewer.length * sewer.sections.barrels
        return Bill(
            priced(~sewer.locked, prices.pipe, diameter, self.mean_depth) * laid,
            priced(~sewer.locked, prices.excavation, diameter, self.mean_depth) * laid,
            priced(self.is_drop, prices.drop, joints.diameter[sewer.tree.down], joints.step),
            priced(sewer.new_manhole, prices.manhole, joints.diameter, self.manhole_depth),
            priced(joints.lift > 0, prices.lift, np.nan_to_num(joints.flow), joints.lift),
        )

    @cached_property
    def verdict(self) -> Verdict:
        sewer, verdict, inherited = self.sewer, Verdict(), Verdict()
        pipes = Places(AT_PIPE, sewer.pipe_ids)
        for limit, values, bounds, applies in (*self._flow_measures(), *self._level_measures()):
            # What existing pipes break whatever is designed. Too little capacity is never excused.
            old = (sewer.locked_joint if limit in _AT_JOINT else sewer.locked) & (limit not in _OF_CAPACITY)
            in_force = applies & ((np.asarray(bounds) > 0) | (not limit.least) | (limit in _FROM_ZERO))
            waived = self.rules.is_small(sewer.flow) & (limit in _SELF_CLEANSING)
            verdict.hold(limit, values, bounds, pipes, applies=in_force & ~old & ~waived)
            inherited.hold(limit, values, bounds, pipes, applies=in_force & old & ~waived)
            if ids := self._ids(in_force & waived & (limit.excess(values, bounds) > limit.tolerance)):
                text = mark(
                    "“{limit}” is waived in {count} of {total} pipes, whose flow is small and which have the slope "
                    "for that instead: {ids}."
                )
                reason = tr(text, limit=tr(limit.label), count=len(ids), total=len(sewer.flow), ids=listed(ids))
                verdict.add_caveat(reason, Ground.WAIVED, limit, ids)
        for limit in inherited.broken:
            ids = [breach.feature for breach in inherited.breaches if breach.limit is limit]
            text = mark("These existing pipes break “{limit}”, which no design can mend: {ids}.")
            verdict.add_caveat(tr(text, limit=tr(limit.label), ids=listed(ids)), Ground.WAIVED, limit, ids)
        self._hold_routed(verdict, pipes)
        return verdict

    def _hold_routed(self, verdict: Verdict, pipes: Places) -> None:
        sewer, routed, sections = self.sewer, self.routed, self.sewer.sections
        if ids := self._ids(sections.pressurised & ~sewer.force_main):
            text = mark("These are force mains, so the limits of gravity flow are not applied to them: {ids}.")
            verdict.add_caveat(tr(text, ids=listed(ids)), Ground.NOT_CHECKED, Limit.MAX_FILL, ids)
        if ids := self._ids(~sections.circular & ~sections.pressurised):
            text = mark("These pipes are not circular, so their flow is not checked: {ids}.")
            if routed:
                text = mark(
                    "These pipes are not circular, so only SWMM's greatest depth and velocity are checked: {ids}."
                )
            verdict.add_caveat(
                tr(text, ids=listed(ids)), Ground.NOT_CHECKED, Limit.MIN_SHEAR if routed else Limit.MAX_FILL, ids
            )
        if routed is None:
            return
        verdict.hold(Limit.FLOODING, routed.flooding, 0.0, Places(AT_MANHOLE, sewer.node_ids))
        verdict.hold(
            Limit.SURCHARGE, routed.depth, _BRIMMING * self.levels.diameter, pipes, applies=~sections.pressurised
        )
        if not abs(routed.continuity_error) <= _CONTINUITY_PERCENT:
            text = mark("SWMM's balance of water is out by {percent:.1f}%, so its figures are in doubt.")
            verdict.add_caveat(tr(text, percent=routed.continuity_error))

    def _ids(self, pipes: Mask) -> list[str]:
        return [self.sewer.pipe_ids[pipe] for pipe in np.flatnonzero(pipes)]

    @cached_property
    def _graded(self) -> Mask:
        """By pipe: both its levels are known, and water runs down it."""
        return np.isfinite(self.levels.up + self.levels.down) & ~self.sewer.sections.pressurised

    def _flow_measures(self) -> Iterator[Measure]:
        """Each limit, with its value and its bound for every pipe, and where it applies."""
        rules, limits, diameter, flow = self.rules, self.rules.settings, self.levels.diameter, self.sewer.flow
        graded, sections = self._graded, self.sewer.sections
        flowing = graded & ~np.isnan(flow) & (sections.circular | bool(self.routed))
        uniform, pumped = flowing & sections.circular, self.sewer.force_main & ~np.isnan(flow)
        max_fill = rules.at("max_fill", diameter)
        by_capacity = uniform & ((self.fill == 1) | (max_fill > hydraulics.PEAK_FILL))
        capacity = np.where(by_capacity, np.minimum(self.capacity, sections.max_flow), sections.max_flow)
        yield Limit.CAPACITY, flow, capacity, ~np.isnan(flow)
        yield Limit.MAX_FILL, self.fill, max_fill, flowing & ~by_capacity
        yield Limit.MIN_FILL, self.fill, limits.min_fill, flowing
        yield Limit.MIN_VELOCITY, self.velocity, rules.at("min_velocity", diameter), flowing
        yield Limit.MAX_VELOCITY, self.velocity, rules.at("max_velocity", diameter), flowing | pumped
        full_velocity = self.law.velocity(diameter / 4, np.maximum(self.slope, 0))
        yield Limit.MIN_FULL_VELOCITY, full_velocity, limits.min_full_velocity, graded & sections.circular
        yield Limit.CLEANSING_VELOCITY, self.low_velocity, limits.cleansing_velocity, uniform
        yield Limit.MIN_SHEAR, self.shear, limits.min_shear, uniform
        yield Limit.MIN_SLOPE, self.slope, rules.at("min_slope", diameter), graded
        yield Limit.SMALL_FLOW_SLOPE, self.slope, limits.small_flow_slope, graded & rules.is_small(flow)
        yield Limit.MAX_SLOPE, self.slope, rules.at("max_slope", diameter), graded

    def _level_measures(self) -> Iterator[Measure]:
        rules, limits, sewer, (diameter, up, down) = self.rules, self.rules.settings, self.sewer, self.levels
        least, deeper_end = self.depth_range[0], np.fmax(self.depth_up, self.depth_down)
        unknown = np.isnan([up, down]).sum(axis=0).astype(float)
        placed, everywhere = unknown < 2, unknown >= 0
        yield Limit.UNKNOWN_LEVEL, unknown, 0.0, everywhere
        yield Limit.MIN_COVER, least - diameter, rules.at("min_cover", diameter), placed
        yield Limit.MAX_COVER, deeper_end - diameter, rules.at("max_cover", diameter), placed
        yield Limit.MIN_DEPTH, least, limits.min_depth, placed
        yield Limit.MAX_DEPTH, deeper_end, limits.max_depth, placed
        yield Limit.MIN_DIAMETER, diameter, limits.min_diameter / 1000, ~sewer.force_main
        yield Limit.MAX_SPACING, sewer.length, rules.at("max_spacing", diameter), ~sewer.sections.pressurised
        yield Limit.CLEARANCE, *self._tightest_crossings()
        outlet, single = sewer.tree.outlet[sewer.tree.down], sewer.sections.circular & (sewer.sections.barrels == 1)
        below = self.joints.diameter[sewer.tree.down]
        yield Limit.NARROWING, diameter, below, (diameter > below + SAME_SIZE_M) & single & single[outlet]
        joined = self._graded & ((outlet < 0) | np.isfinite(up[outlet]))
        yield Limit.STEP_UP, self.joints.step, 0.0, joined
        yield Limit.TURN_FALL, self.joints.step, rules.turn_falls(sewer), joined
        yield Limit.MAX_DROP, self.joints.step, rules.at("max_drop", diameter), joined
        fixed = sewer.fixed_invert[sewer.tree.up]
        yield Limit.FIXED_INVERT, np.abs(up - fixed), _HALF_A_MM, np.isfinite(fixed) & np.isfinite(up)

    def _tightest_crossings(self) -> tuple[Floats, Floats, Mask]:
        """By pipe: the clearance, the one that is asked for, and whether it crosses anything at known levels."""
        clearance, required = np.full(len(self.slope), np.inf), np.zeros(len(self.slope))
        for crossing in self.crossings:
            if crossing.clearance - crossing.required < clearance[crossing.pipe] - required[crossing.pipe]:
                clearance[crossing.pipe], required[crossing.pipe] = crossing.clearance, crossing.required
        return clearance, required, np.isfinite(clearance)


def _joints(sewer: Sewer, levels: Levels, rules: Rules) -> Joints:
    tree, count = sewer.tree, sewer.tree.node_count
    diameter, flow, leaving = (
        np.full(count, np.nan),
        tree.arriving(sewer.flow),
        sewer.fixed_invert.copy(),
    )
    np.fmax.at(diameter, tree.down, levels.diameter)
    diameter[tree.up] = np.where(sewer.force_main, np.fmax(diameter[tree.up], levels.diameter), levels.diameter)
    flow[tree.up], leaving[tree.up] = sewer.flow, levels.up

    widening = rules.match_height(diameter[tree.down]) - rules.match_height(levels.diameter)
    summit = summits(sewer, levels)
    pumping = np.isfinite(summit)
    matching = levels.down - np.where((tree.outfall | pumping)[tree.down], 0.0, np.maximum(widening, 0.0))
    lowest = np.full(count, np.nan)
    np.fmin.at(
        lowest, tree.down, np.where(sewer.locked_joint | sewer.force_main, np.nan, matching - rules.turn_falls(sewer))
    )
    leaving = np.where(tree.outfall & np.isnan(leaving), lowest, leaving)
    lift = np.round(leaving - lowest, 3)
    lift = np.where(sewer.may_lift & (lift > 0), lift, 0.0)
    lowest = np.where(pumping & np.isnan(lowest), leaving, lowest)
    lift = np.where(pumping, np.fmax(np.round(summit - lowest, 3), _LEAST_LIFT_M), lift)
    floor = np.where(lift > 0, lowest, leaving)
    free = sewer.force_main | (sewer.locked_joint & (tree.outfall & np.isnan(sewer.fixed_invert))[tree.down])
    step = np.where(free, 0.0, np.round(matching - floor[tree.down], 3) + 0.0)
    np.fmin.at(floor, tree.down, levels.down)
    return Joints(diameter, flow, floor, lift, step)
