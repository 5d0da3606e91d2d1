"""A checked sewer as styled layers."""

from __future__ import annotations

import numpy as np

from qanat.engine.data.result import ResultLayer
from qanat.engine.sewer import fields
from qanat.engine.sewer.check import Checked
from qanat.engine.sewer.layout import Layout
from qanat.engine.spec.fields import BROKEN_LIMITS, COST, DIAMETER, LENGTH, VELOCITY
from qanat.engine.spec.style import DEPTHS, FAILS, INK, PASSES, Rule, Style, Symbol, range_rules, size_rules
from qanat.engine.spec.text import tr

_STRUCTURES = {
    "lift": Symbol(PASSES, 4.5, "star"),
    "outfall": Symbol(INK, 3.5, "square"),
    "drop": Symbol("#8a1a6c", 3.0, "triangle"),
}


def structure_rule(structure: str) -> Rule:
    return Rule(tr(fields.STRUCTURE.choices[structure]), _STRUCTURES[structure], fields.STRUCTURE.name, structure)


def manhole_layer(layout: Layout, checked: Checked) -> ResultLayer:
    tree, joints, bill = layout.tree, checked.joints, checked.bill
    drop = np.zeros(tree.node_count)
    np.fmax.at(drop, tree.down, joints.step)
    has_drop = np.bincount(tree.down, checked.is_drop, tree.node_count) > 0
    structure = np.select([joints.lift > 0, tree.outfall, has_drop], list(_STRUCTURES), "manhole")
    floor = joints.floor if tree.used.all() else np.where(tree.used, joints.floor, layout.nodes.numbers(fields.INVERT))
    depth = np.round(np.where(tree.used, checked.manhole_depth, np.nan), 4)
    rules = [structure_rule(name) for name in _STRUCTURES if name in structure]
    values = {
        fields.GROUND: checked.sewer.ground,
        fields.INVERT: np.round(floor, 10),
        fields.DEPTH: depth,
        fields.DROP: drop,
        fields.LIFT: joints.lift,
        fields.OUTFALL: tree.outfall,
        fields.STRUCTURE: structure.tolist(),
        COST: bill.manholes + bill.lifts + tree.arriving(bill.drops),
    }
    return layout.nodes.result(values, Style((*rules, *range_rules(fields.DEPTH.name, depth, tr("m"), DEPTHS, 2.0, 4))))


def pipe_layer(layout: Layout, checked: Checked) -> ResultLayer:
    sewer, levels = checked.sewer, checked.levels
    broken: list[list[str]] = [[] for _ in sewer.pipe_ids]
    for breach in checked.breaches:
        broken[breach.pipe].append(tr(breach.limit.label))
    rules = size_rules(DIAMETER.name, levels.diameter * 1000, tr("mm"))
    if any(broken):
        rules = (Rule(tr("Breaks a limit"), Symbol(FAILS, 1.2), BROKEN_LIMITS.name), *rules)
    values = {
        LENGTH: sewer.length,
        fields.DESIGN_FLOW: sewer.flow,
        DIAMETER: levels.diameter,
        fields.SLOPE: checked.slope,
        fields.INVERT_UP: levels.up,
        fields.INVERT_DOWN: levels.down,
        fields.DEPTH_UP: np.round(checked.depth_up, 6),
        fields.DEPTH_DOWN: np.round(checked.depth_down, 6),
        fields.MANNING_N: checked.equivalent_n,
        fields.FILL: checked.fill,
        VELOCITY: checked.velocity,
        fields.LOW_VELOCITY: checked.low_velocity,
        fields.SHEAR: checked.shear,
        fields.CAPACITY: checked.capacity,
        COST: checked.bill.pipes + checked.bill.excavation,
        BROKEN_LIMITS: [tr(", ").join(names) for names in broken],
        fields.LABEL: [f"{slope:.2%}" if np.isfinite(slope) else "" for slope in checked.slope],
    }
    return layout.pipe_result(values, Style(rules, fields.LABEL.name, True, fields.REVERSED.name))
