"""A sewer as a SWMM model that rises to its design flow and holds it."""

from __future__ import annotations

import math
from collections import defaultdict
from datetime import datetime, timedelta

import numpy as np
import shapely

from qanat.engine.report.blocks import listed
from qanat.engine.sewer.check import Checked
from qanat.engine.sewer.layout import Layout
from qanat.engine.sewer.swmm.syntax import Namer, file_text, row
from qanat.engine.spec.text import tr

Sections = dict[str, list[str]]
_START = datetime(2001, 1, 1)
_RAMP = "to_design_flow"


def model_text(layout: Layout, checked: Checked) -> str:
    """A lift station is an ideal pump. An outfall is repeated for each pipe, since SWMM allows it only one."""
    sewer, levels, tree = checked.sewer, checked.levels, layout.tree
    nodes, links = Namer(sewer.node_ids), Namer(sewer.pipe_ids)
    if changed := nodes.changed + links.changed:
        layout.pipes.run.assume(
            tr("SWMM cannot take these ids, so the model has them respelled: {ids}.", ids=listed(changed))
        )
    hours = _hours(checked)
    sections: Sections = defaultdict(list, TITLE=["Qanat: a sewer at design flow"], OPTIONS=_options(hours))
    sections |= {name: [] for name in ("JUNCTIONS", "OUTFALLS", "CONDUITS", "PUMPS", "XSECTIONS", "INFLOWS")}
    places = layout.joined.positions.copy()
    placed = np.isfinite(places[:, 0])
    places[placed] = shapely.get_coordinates(layout.pipes.frame.from_metres(shapely.points(places[placed])))
    starts, ends = [nodes.names[node] for node in tree.up], [nodes.names[node] for node in tree.down]

    def add_node(section: str, name: str, node: int, *values: object) -> None:
        sections[section].append(row(name, *values))
        if placed[node]:
            sections["COORDINATES"].append(row(name, *places[node]))

    for node in np.flatnonzero(tree.used).tolist():
        name, outlet, ground = nodes.names[node], tree.outlet[node], sewer.ground[node]
        if outlet < 0:
            for count, pipe in enumerate(tree.inlets[node]):
                ends[pipe] = nodes.new(name) if count else name
                add_node("OUTFALLS", ends[pipe], node, levels.down[pipe], "NORMAL", "NO")
            continue
        floor = min([levels.up[outlet], *levels.down[tree.inlets[node]]])
        add_node("JUNCTIONS", name, node, floor, max(ground - floor, 0.0), 0, 0, 0)
        if checked.joints.lift[node] > 0:
            starts[outlet] = nodes.new(f"{name}_lifted")
            add_node(
                "JUNCTIONS", starts[outlet], node, levels.up[outlet], max(ground - levels.up[outlet], 0.0), 0, 0, 0
            )
            sections["PUMPS"].append(row(links.new(f"{name}_pump"), name, starts[outlet], "*", "ON", 0, 0))

    # Peaks do not add up, so a manhole may take flow away: each pipe then carries exactly its own design flow.
    inflow = sewer.flow - np.bincount(tree.down, sewer.flow, tree.node_count)[tree.up]
    for pipe, name in enumerate(links.names):
        shape = (sewer.length[pipe], checked.equivalent_n[pipe], levels.up[pipe], levels.down[pipe])
        sections["CONDUITS"].append(row(name, starts[pipe], ends[pipe], *shape, 0, 0))
        sections["XSECTIONS"].append(row(name, "CIRCULAR", levels.diameter[pipe], 0, 0, 0, 1))
        if abs(inflow[pipe]) > 1e-12:
            sections["INFLOWS"].append(row(starts[pipe], "FLOW", _RAMP, "FLOW", 1, inflow[pipe] * 1000))
    sections["TIMESERIES"] = [row(_RAMP, hour, share) for hour, share in ((0, 0), (hours / 2, 1), (hours + 1, 1))]
    sections["VERTICES"] = _vertices(layout, links.names)
    sections["REPORT"] = ["NODES ALL", "LINKS ALL"]
    return file_text(sections)


def _hours(checked: Checked) -> int:
    """Long enough for the flow to rise without a wave, and then to settle."""
    tree, seconds = checked.sewer.tree, np.zeros(checked.sewer.tree.node_count)
    travel = checked.sewer.length / np.fmax(checked.velocity, 0.3)
    for pipe in tree.pipes[::-1]:
        seconds[tree.up[pipe]] = seconds[tree.down[pipe]] + travel[pipe]
    return 2 * math.ceil(1 + 1.5 * seconds.max() / 3600)


def _options(hours: int) -> list[str]:
    end = _START + timedelta(hours=hours)
    return [
        *("FLOW_UNITS LPS", "FLOW_ROUTING DYNWAVE", "LINK_OFFSETS ELEVATION"),
        *(f"START_DATE {_START:%m/%d/%Y}", "START_TIME 00:00", f"END_DATE {end:%m/%d/%Y}", f"END_TIME {end:%H:%M}"),
        *("REPORT_STEP 00:15:00", "ROUTING_STEP 2", "VARIABLE_STEP 0.5", "LENGTHENING_STEP 2", "INERTIAL_DAMPING FULL"),
    ]


def _vertices(layout: Layout, names: list[str]) -> list[str]:
    if layout.pipes.shapes is None:
        return []
    lines = layout.pipes.frame.from_metres(layout.pipes.shapes)
    return [
        row(names[pipe], *point)
        for pipe in np.flatnonzero(shapely.get_num_coordinates(lines) > 2)
        for point in shapely.get_coordinates(lines[pipe])[1:-1][:: -1 if layout.drawn_backward[pipe] else 1]
    ]
