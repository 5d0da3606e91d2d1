"""The check behind every verdict: plain hydraulics and prices on the written levels, sharing no search's tables."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from qanat.engine.sewer import hydraulics
from qanat.engine.sewer.network import Flags, Floats, Levels, Sewer
from qanat.engine.sewer.prices import Prices
from qanat.engine.sewer.rules import SAME_SIZE_M, Limit, Rules

_TOLERANCE = 1e-7
_AT_JOINT = (Limit.NARROWING, Limit.STEP_UP, Limit.MAX_DROP)


class Reading(NamedTuple):
    limit: Limit
    pipe: int
    value: float
    bound: float

    @property
    def excess(self) -> float:
        return self.bound - self.value if self.limit.least else self.value - self.bound


class Joints(NamedTuple):
    """By node, apart from `step`. A lift station's well is as deep as if its outlet ran on by gravity."""

    diameter: Floats  # of the outlet, or of an outfall's largest inlet
    flow: Floats
    floor: Floats
    lift: Floats
    step: Floats  # by pipe: how far it arrives above the level at which it would match the outlet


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
class Checked:
    sewer: Sewer
    levels: Levels
    rules: Rules
    prices: Prices

    def __post_init__(self) -> None:
        sewer, (diameter, up, down) = self.sewer, self.levels
        self.law = self.rules.law(sewer.manning_n)
        self.slope = (up - down) / sewer.length
        self.depth_up, self.depth_down = sewer.ground[sewer.tree.up] - up, sewer.ground[sewer.tree.down] - down
        self.mean_depth = (
            sewer.mean_ground - (np.where(np.isnan(up), down, up) + np.where(np.isnan(down), up, down)) / 2
        )
        self.fill, self.velocity, _ = hydraulics.normal_flow(self.law, diameter, self.slope, sewer.flow)
        _, self.low_velocity, self.shear = hydraulics.normal_flow(self.law, diameter, self.slope, sewer.min_flow)
        self.capacity = hydraulics.discharge(self.law, diameter, self.rules.at("max_fill", diameter), self.slope)
        self.joints = _joints(sewer, self.levels, self.rules)
        self.manhole_depth = sewer.ground - self.joints.floor

    @cached_property
    def is_drop(self) -> Flags:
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
        least, greatest = np.fmin(self.depth_up, self.depth_down), np.fmax(self.depth_up, self.depth_down)
        np.fmin.at(least, pipe, between)
        np.fmax.at(greatest, pipe, between)
        return least, greatest

    @cached_property
    def bill(self) -> Bill:
        sewer, prices, joints, diameter = self.sewer, self.prices, self.joints, self.levels.diameter

        def priced(rows: Flags, price: Any, first: Floats, second: Floats) -> Floats:
            rows, cost = rows & np.isfinite(second), np.zeros(len(rows))
            cost[rows] = price(first[rows], second[rows])
            return cost

        return Bill(
            priced(~sewer.locked, prices.pipe, diameter, self.mean_depth) * sewer.length,
            priced(~sewer.locked, prices.excavation, diameter, self.mean_depth) * sewer.length,
            priced(self.is_drop, prices.drop, joints.diameter[sewer.tree.down], joints.step),
            priced(sewer.new_manhole, prices.manhole, joints.diameter, self.manhole_depth),
            priced(joints.lift > 0, prices.lift, np.nan_to_num(joints.flow), joints.lift),
        )

    @cached_property
    def _broken(self) -> list[Reading]:
        found = []
        for limit, value, bound in self._measures():
            excess = bound - value if limit.least else value - bound
            rows = np.flatnonzero(excess > _TOLERANCE)
            found += [Reading(limit, int(row), value[row], bound[row]) for row in rows[np.argsort(-excess[rows])]]
        return found

    @cached_property
    def inherited(self) -> list[Reading]:
        """What existing pipes break whatever is designed. Too little capacity is never excused."""
        return [reading for reading in self._broken if self._is_inherited(reading)]

    @cached_property
    def breaches(self) -> list[Reading]:
        return [reading for reading in self._broken if not self._is_inherited(reading)]

    @property
    def feasible(self) -> bool:
        return not self.breaches

    def nearest(self) -> list[Reading]:
        """For each limit in force, the new pipe that comes closest to it."""
        found = []
        for limit, value, bound in self._measures():
            excess = np.where(self.sewer.locked, np.nan, bound - value if limit.least else value - bound)
            if (np.isfinite(excess) & (bound > 0)).any() and limit not in (Limit.NARROWING, Limit.FIXED_INVERT):
                row = int(np.nanargmax(np.where(bound > 0, excess, np.nan)))
                found.append(Reading(limit, row, value[row], bound[row]))
        return found

    def _is_inherited(self, reading: Reading) -> bool:
        locked = self.sewer.locked_joint if reading.limit in _AT_JOINT else self.sewer.locked
        return bool(locked[reading.pipe]) and reading.limit not in (Limit.MAX_FILL, Limit.CAPACITY)

    def _measures(self) -> Iterator[tuple[Limit, Floats, Floats]]:
        """Each limit, with its value and its bound for every pipe. NaN where it does not apply."""
        for limit, value, bound in (*self._flow_measures(), *self._level_measures()):
            yield limit, value, np.broadcast_to(bound, value.shape)

    def _flow_measures(self) -> Iterator[tuple[Limit, Floats, Any]]:
        rules, limits, diameter, flow = self.rules, self.rules.settings, self.levels.diameter, self.sewer.flow
        small = rules.is_small(flow)
        waived = np.where(small, np.nan, 0.0)
        max_fill = rules.at("max_fill", diameter)
        by_capacity = (self.fill == 1) | (max_fill > hydraulics.PEAK_FILL)
        yield Limit.CAPACITY, np.where(by_capacity, flow, np.nan), self.capacity
        yield Limit.MAX_FILL, np.where(by_capacity, np.nan, self.fill), max_fill
        yield Limit.MIN_FILL, self.fill + waived, limits.min_fill
        yield Limit.MIN_VELOCITY, self.velocity + waived, rules.at("min_velocity", diameter)
        yield Limit.MAX_VELOCITY, self.velocity, rules.at("max_velocity", diameter)
        full_velocity = self.law.velocity(diameter / 4, np.maximum(self.slope, 0))
        yield Limit.MIN_FULL_VELOCITY, full_velocity, limits.min_full_velocity
        yield Limit.CLEANSING_VELOCITY, self.low_velocity + waived, limits.cleansing_velocity
        yield Limit.MIN_SHEAR, self.shear + waived, limits.min_shear
        yield Limit.MIN_SLOPE, self.slope, rules.at("min_slope", diameter)
        yield Limit.SMALL_FLOW_SLOPE, np.where(small, self.slope, np.nan), limits.small_flow_slope
        yield Limit.MAX_SLOPE, self.slope, rules.at("max_slope", diameter)

    def _level_measures(self) -> Iterator[tuple[Limit, Floats, Any]]:
        rules, limits, sewer, (diameter, up, down) = self.rules, self.rules.settings, self.sewer, self.levels
        least, deeper_end = self.depth_range[0], np.fmax(self.depth_up, self.depth_down)
        yield Limit.UNKNOWN_LEVEL, np.isnan([up, down]).sum(axis=0).astype(float), 0.0
        yield Limit.MIN_COVER, least - diameter, rules.at("min_cover", diameter)
        yield Limit.MAX_COVER, deeper_end - diameter, rules.at("max_cover", diameter)
        yield Limit.MIN_DEPTH, least, limits.min_depth or np.nan
        yield Limit.MAX_DEPTH, deeper_end, limits.max_depth
        yield Limit.MIN_DIAMETER, diameter, limits.min_diameter / 1000
        below = self.joints.diameter[sewer.tree.down]
        yield Limit.NARROWING, np.where(diameter > below + SAME_SIZE_M, diameter, np.nan), below
        yield Limit.STEP_UP, self.joints.step, 0.0
        yield Limit.MAX_DROP, self.joints.step, rules.at("max_drop", diameter)
        yield Limit.FIXED_INVERT, np.abs(up - sewer.fixed_invert[sewer.tree.up]), 0.0005


def _joints(sewer: Sewer, levels: Levels, rules: Rules) -> Joints:
    tree, count = sewer.tree, sewer.tree.node_count
    diameter, flow, leaving = (
        np.full(count, np.nan),
        tree.arriving(sewer.flow),
        sewer.fixed_invert.copy(),
    )
    np.fmax.at(diameter, tree.down, levels.diameter)
    diameter[tree.up], flow[tree.up], leaving[tree.up] = levels.diameter, sewer.flow, levels.up

    widening = rules.match_height(diameter[tree.down]) - rules.match_height(levels.diameter)
    matching = levels.down - np.where(tree.outfall[tree.down], 0.0, np.maximum(widening, 0.0))
    lowest = np.full(count, np.nan)
    np.fmin.at(lowest, tree.down, np.where(sewer.locked_joint, np.nan, matching))
    leaving = np.where(tree.outfall & np.isnan(leaving), lowest, leaving)
    lift = np.round(leaving - lowest, 3)
    lift = np.where(sewer.may_lift & (lift > 0), lift, 0.0)
    step = np.round(matching - np.where(lift > 0, lowest, leaving)[tree.down], 3) + 0.0
    floor = np.where(lift > 0, lowest, leaving)
    np.fmin.at(floor, tree.down, levels.down)
    return Joints(diameter, flow, floor, lift, step)
