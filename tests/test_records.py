"""The saved designs that beat a record, checked in the published model files by WNTR's toolkit and plain sums."""

import json
import re

import pandas as pd
import pytest
from wntr.epanet.toolkit import ENepanet
from wntr.epanet.util import EN

from qanat.benchmarks.sizing_runs import SAVED

ROUNDING = 1e-4


@pytest.mark.parametrize("path", sorted(SAVED.glob("*.json")), ids=lambda path: path.stem)
def test_a_saved_design_holds_and_costs_what_it_says(public, tmp_path, monkeypatch, path):
    saved, folder = json.loads(path.read_bytes()), public / "pipe_sizing" / path.stem
    rules = json.loads((folder / "constraints.json").read_bytes())
    catalogue = pd.read_csv(folder / "catalogue.csv", index_col="diameter_mm")
    major, greatest = set(), {}
    if rules["decision_pipes"] != "all":
        major = set(pd.read_csv(folder / rules["decision_pipes"], dtype=str).query("major_road == '1'").pipe_id)
    if "max_pressure" in rules:
        greatest = pd.read_csv(folder / rules["max_pressure"], dtype={"node_id": str}, index_col=0).max_pressure_m

    monkeypatch.chdir(tmp_path)
    epanet, cost = ENepanet(), 0
    # At the files' own accuracy of 0.001, EPANET stops up to 3 mm short of the solution.
    model = re.sub(rb"(?im)^\s*Accuracy.*$", b"Accuracy 0.00001", (folder / rules["inp"]).read_bytes())
    (tmp_path / "model.inp").write_bytes(model)
    epanet.ENopen("model.inp", "report", "")
    for pipe, diameter in saved["diameter_mm"].items():
        link = epanet.ENgetlinkindex(pipe)
        epanet.ENsetlinkvalue(link, EN.INITSTATUS, diameter > 0)
        if diameter:
            size = catalogue.loc[diameter]
            epanet.ENsetlinkvalue(link, EN.DIAMETER, diameter)
            if "roughness_mm" in size:
                epanet.ENsetlinkvalue(link, EN.ROUGHNESS, size.roughness_mm)
            price = size["unit_cost_major_road" if pipe in major else "unit_cost"]
            cost += price * epanet.ENgetlinkvalue(link, EN.LENGTH)
    epanet.ENopenH(), epanet.ENinitH(0), epanet.ENrunH()
    junctions = range(1, epanet.ENgetcount(EN.NODECOUNT) - epanet.ENgetcount(EN.TANKCOUNT) + 1)
    nodes = pd.DataFrame(
        [[epanet.ENgetnodevalue(node, what) for what in (EN.PRESSURE, EN.DEMAND)] for node in junctions],
        [epanet.ENgetnodeid(node) for node in junctions],
        ["pressure", "demand"],
    )
    fastest = max(epanet.ENgetlinkvalue(link + 1, EN.VELOCITY) for link in range(epanet.ENgetcount(EN.LINKCOUNT)))
    epanet.ENcloseH(), epanet.ENclose()

    limited = nodes[nodes.demand > 0].drop("1107", errors="ignore") if path.stem == "exeter" else nodes
    assert cost == pytest.approx(saved["cost"], rel=1e-6)
    assert cost < saved["published"]
    assert limited.pressure.min() >= rules["min_pressure_m"] - ROUNDING
    assert all(nodes.pressure[node] <= limit + ROUNDING for node, limit in greatest.items())
    assert fastest <= (rules["max_velocity_ms"] or fastest) + ROUNDING
