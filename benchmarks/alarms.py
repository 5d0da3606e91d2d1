"""From readings to a source and a plan, against events that plain EPANET simulates and against EPA's test data."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from qanat.benchmarks.best_ranking import BestRanking
from qanat.benchmarks.harness import PUBLIC, Row, run_command
from qanat.benchmarks.plain_events import STEP, plain_epanet
from qanat.engine.core.run import Run
from qanat.engine.studies.contamination.normal_flows import NormalFlows
from qanat.engine.studies.contamination.problem import Event, Readings
from qanat.engine.studies.contamination.source.inference import likely_sources
from qanat.engine.studies.contamination.warm_up import warm_up
from qanat.engine.systems.water.inp.read import read_inp
from qanat.engine.tools.examples.contamination import shipped_network
from qanat.engine.tools.examples.files import write_example

STUDY = "alarms"
WST = PUBLIC / "contamination" / "wst_net3"
_TIMES = np.arange(1800, 24 * 3600 + 1, 1800)
_THRESHOLD_MGL = 0.01
_STARTS, _DURATIONS, _STRENGTHS = np.arange(144), 6 * np.arange(2, 17), (0.0001, 0.01)  # in time steps, and in kg/s
_UNTOLD, _WRONG, _TOLD = "", ", 5% of readings wrong", ", told the strength and the duration"


def measure(quick: bool) -> list[Row]:
    warm_up()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        rows = [*_toolkit_readings(folder), *seeded_events(shipped_network("Net3"), folder, 5), *_town(folder)]
        return rows + ([] if quick else seeded_events(PUBLIC / "epanet" / "L-TOWN.inp", folder, 30))


def write_toolkit_readings(source: Path, path: Path) -> Path:
    lines = [line.split() for line in source.read_text().splitlines() if line.strip() and line[0] != "#"]
    path.write_text(
        "node,time,detected\n" + "".join(f"{node},{int(time) / 3600},{found}\n" for node, time, found in lines)
    )
    return path


def _toolkit_readings(folder: Path) -> list[Row]:
    readings = write_toolkit_readings(WST / "Net3_MEASURES.dat", folder / "wst.csv")
    summary = run_command(
        "locate-source", "--inp", WST / "Net3.inp", "--readings", readings, out=folder / "wst"
    ).summary
    tie = sorted(each["node"] for each in summary["candidates"] if each["leading"])
    return [
        Row(STUDY, "Net3, EPA's readings from 151", "leading tie", ", ".join(tie), "151", "151" in tie, "149, 151, 153")
    ]


def seeded_events(path: Path, folder: Path, seconds: float, count: int = 100) -> list[Row]:
    """The sensors are those that the tool would place."""
    network, rng = read_inp(path, Run()), np.random.default_rng(1)
    placed = run_command("place-sensors", "--inp", path, "--count", 8, out=folder / "placed")
    ids, sensors = [node.id for node in network.nodes], placed.summary["sensors"]
    nodes, times = np.tile([ids.index(id) for id in sensors], len(_TIMES)), np.repeat(_TIMES, len(sensors))
    assumed, thresholds = Event((), 0, 6 * 3600, 0.001, 25 * 3600), np.full(len(nodes), _THRESHOLD_MGL / 1000)
    flows, ranks = NormalFlows.of(network, assumed), {kind: list[int]() for kind in (_UNTOLD, _WRONG, _TOLD)}
    best, possible = BestRanking(flows, nodes, times, thresholds[0]), []
    with plain_epanet(path, folder) as epanet:
        for _ in range(count):
            source, start = int(rng.integers(len(network.junctions))), int(rng.choice(_STARTS))
            end, strength = start + int(rng.choice(_DURATIONS)), float(np.exp(rng.uniform(*np.log(_STRENGTHS))))
            read = epanet.concentrations(ids[source], STEP * start, STEP * end, strength, sensors)
            if not (detected := read[_TIMES // STEP - 1].ravel() > _THRESHOLD_MGL).any():
                continue
            told = replace(assumed, end=STEP * (end - start), strength=strength)
            wrong = detected != (rng.random(len(detected)) < 0.05)
            for kind, event, given in ((_UNTOLD, assumed, detected), (_WRONG, assumed, wrong), (_TOLD, told, detected)):
                found = likely_sources(flows, Readings(nodes, times, given, thresholds), event).node.tolist()
                ranks[kind].append(found.index(source) if source in found else len(ids))
            possible.append(np.sort(best.chances((source, start, end, strength), _STARTS, _DURATIONS, _STRENGTHS))[-8:])
    rows = [f"{ids[node]},{time / 3600},{int(found)}" for node, time, found in zip(nodes, times, wrong)]
    (folder / "readings.csv").write_text("\n".join(["node,time,detected", *rows]))
    took = run_command(
        "locate-source", "--inp", path, "--readings", folder / "readings.csv", out=folder / "found"
    ).seconds
    case, figures = f"{path.stem}, {count} events, 8 sensors", []
    for kind, own in ranks.items():
        eight, twenty = (int((np.array(own) < first).sum()) for first in (8, 20))
        result = (
            f"{eight} of {len(own)} seen ({eight / len(own):.0%}); first in {own.count(0)}, in the first 20 in {twenty}"
        )
        row = Row(STUDY, case, f"true source among the first eight{kind}", result)
        if kind == _UNTOLD:
            limit = f"the best possible, {np.sum(possible) / len(own):.0%}"
            row = replace(row, target="95%", met=eight >= 0.95 * len(own), reference=limit)
        figures.append(row)
    return [*figures, Row(STUDY, case, "whole run of one", f"{took:.1f} s", f"{seconds} s", took < seconds)]


def _town(folder: Path) -> list[Row]:
    """The alarm that the town's own source raises, and nothing else."""
    town = write_example("town", folder / "town").parent
    run_command("run", town / "trace_contamination.toml", out=folder / "traced")
    import pyogrio

    sensors = pyogrio.read_dataframe(folder / "traced" / "result.gpkg", layer="sensors").dropna(subset="reached_at")
    first = min(sensors.itertuples(), key=lambda sensor: sensor.reached_at.zfill(5))
    (folder / "alarm.csv").write_text(f"node,time,detected\n{first.id},{first.reached_at},1\n")
    study = [
        line
        for line in (town / "plan_response.toml").read_text("utf-8").splitlines()
        if not line.startswith(("sources", "practice"))
    ]
    (town / "alarm.toml").write_text("\n".join(study), "utf-8")
    rows = []
    for case, more in (("The town, one alarm", ()), ("The town, one alarm, two crews", ("--crews", 2))):
        done = run_command("run", town / "alarm.toml", "--readings", folder / "alarm.csv", *more, out=folder / "plan")
        summary = done.summary
        result = (
            f"{summary['expected_kg']:.2f} kg and {summary['worst_kg']:.2f} kg over {summary['likely_sources']} sources"
        )
        without = f"{summary['consumed_without_kg']:.1f} kg and {summary['worst_without_kg']:.1f} kg with no action"
        rows.append(Row(STUDY, case, "expected and worst mass", result, "11.6 kg", summary["worst_kg"] < 11.6, without))
        rows.append(Row(STUDY, case, "whole run", f"{done.seconds:.0f} s", "30 s", done.seconds < 30))
    return rows
