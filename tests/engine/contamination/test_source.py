"""From readings to sources, and to a plan for them all."""

from dataclasses import replace

import numpy as np
import pytest

from qanat import api
from qanat.benchmarks.alarms import write_toolkit_readings
from qanat.benchmarks.plain_events import plain_epanet
from qanat.engine.core.run import Run
from qanat.engine.studies.contamination.check import trace_plan
from qanat.engine.studies.contamination.evaluator import Evaluator
from qanat.engine.studies.contamination.normal_flows import NormalFlows
from qanat.engine.studies.contamination.problem import Event, Readings, Release
from qanat.engine.studies.contamination.source.location import locate
from qanat.engine.systems.water.inp.read import read_inp
from qanat.engine.systems.water.inp.write import write_inp
from qanat.engine.systems.water.quality.matrix import Solution, solve_backwards, solve_forwards
from qanat.engine.tools.examples.contamination import shipped_network
from qanat.tests.engine.contamination.networks import HOUR, grid_files, grid_problem, line, table

pytestmark = pytest.mark.usefixtures("no_charts")
DAY_EVENT = Event((), 0, 6 * HOUR, 0.001, 24 * HOUR)


@pytest.fixture(scope="module")
def net3():
    return read_inp(shipped_network("Net3"), Run())


@pytest.mark.parametrize("source", ["101", "123", "1"])
def test_the_matrix_gives_epanets_concentrations_forwards_and_backwards(net3, tmp_path, source):
    ids, flows = [node.id for node in net3.nodes], NormalFlows.of(net3, DAY_EVENT)
    with plain_epanet(shipped_network("Net3"), tmp_path, tolerance=1e-6) as epanet:
        expected = epanet.concentrations(source, 8 * HOUR, 20 * HOUR, 0.001, ids) / 1000
    matrix, solution = flows.matrix, Solution.empty(flows.matrix, 1)
    rows, _, added = injected = flows.sources(*(np.array([x]) for x in (ids.index(source), 8 * HOUR, 20 * HOUR, 0.001)))
    solution.restart(*injected)
    solve_forwards(matrix, solution)
    read = matrix.row[matrix.interval_ending(np.arange(1, 289) * 300), :92]
    found = solution.at(read)[..., 0]
    assert np.abs(found - expected[:, :92]).sum() < 0.002 * expected.sum()

    solution.restart(read[-1], 0, 1.0)
    solve_backwards(matrix, solution)
    assert solution.at(rows)[:, 0] @ added == pytest.approx(found[-1].sum(), rel=1e-4)


def test_epas_readings_put_its_three_sources_in_the_leading_tie(public, tmp_path):
    folder = public / "contamination" / "wst_net3"
    readings = write_toolkit_readings(folder / "Net3_MEASURES.dat", tmp_path / "readings.csv")
    summary = api.run("locate_source", tmp_path / "out", inp=folder / "Net3.inp", readings=readings).summary
    tie = {each["node"] for each in summary["candidates"] if each["leading"]}
    assert {"149", "151", "153"} <= tie == {each["node"] for each in summary["candidates"][:4]}
    assert summary["checked_misfits"] == 0


@pytest.mark.parametrize("wrong", [0, 0.05])
def test_events_of_unknown_length_and_strength_are_found(net3, tmp_path, wrong):
    rng, ids, times = np.random.default_rng(7), [node.id for node in net3.nodes], np.arange(1, 49) * 1800
    sensors = ["15", "35", "109", "145", "167", "203", "225", "255"]
    nodes, when = np.tile([ids.index(id) for id in sensors], 48), np.repeat(times, 8)
    with plain_epanet(shipped_network("Net3"), tmp_path) as epanet:
        for source, start, hours in (("119", 7500, 3.5), ("199", 30_000, 9)):
            read = epanet.concentrations(source, start, start + hours * HOUR, 0.004, sensors)[times // 300 - 1].ravel()
            readings = Readings(nodes, when, (read > 0.01) != (rng.random(384) < wrong), np.full(384, 1e-5))
            found = locate(net3, DAY_EVENT, readings, 24 * HOUR).candidates
            rank = found.node.tolist().index(ids.index(source))
            assert rank < 8
            assert found.start(0.5)[rank] == pytest.approx(start, abs=1800)


def test_the_best_next_sample_is_the_one_that_tells_the_sources_apart(tmp_path):
    """An alarm at b may be from r, a or b. Only water at a says which side of the long pipe it came from."""
    write_inp(line(), tmp_path / "line.inp")
    rows = ("گره,زمان,نتیجه", "S۱,1405/01/01 3:00,مثبت")
    given = {"readings": table(tmp_path / "r.csv", *rows), "sensors": table(tmp_path / "s.csv", "id,node", "S1,b")}
    result = api.run("locate_source", tmp_path / "out", inp=tmp_path / "line.inp", delay=0, **given)
    starts = {each["node"]: each["start"] for each in result.summary["candidates"] if each["leading"]}
    assert starts == {"r": "1:50", "a": "1:50", "b": "2:50"}
    assert [sample["node"] for sample in result.summary["samples"]] == ["a"]
    assert result.summary["status"] == "holds_with_exceptions"

    more = table(tmp_path / "r.csv", *rows, "a,3:00 AM,0")
    again = api.run("locate_source", tmp_path / "out", inp=tmp_path / "line.inp", **given | {"readings": more})
    assert (again.summary["source"], again.summary["status"]) == ("b", "holds")


def test_an_alarm_that_needs_a_stronger_source_keeps_the_given_duration():
    network = line()
    alarm = Readings(np.array([1, 1]), np.array([3 * HOUR - 300, 3 * HOUR]), np.array([False, True]), np.full(2, 1e-5))
    found = locate(network, replace(DAY_EVENT, strength=1e-8), alarm, 3 * HOUR).candidates
    assert (found.strength > 1).all()
    assert found.duration.tolist() == [6 * HOUR] * 3


def test_ids_that_were_saved_as_decimals_are_found(tmp_path):
    readings = table(tmp_path / "r.csv", "node,time,detected", "109.0,9:30,1.0", "15.0,9:30,0.0")
    read = api.run("locate_source", tmp_path / "out", inp=shipped_network("Net3"), readings=readings).layer("readings")
    assert dict(zip(read["node"], read["detected"])) == {"109": True, "15": False}


@pytest.mark.parametrize(
    ("rows", "parts"),
    [
        (["zz,8:00,1", "b,soon,1", "b,9:00,perhaps", ",9:00,"], ["zz", "soon", "perhaps", "missing"]),
        (["b,8:00,0"], ["No reading is positive"]),
        (["c,8:00,1"], ["No source could have caused"]),
    ],
)
def test_bad_readings_are_all_listed(tmp_path, rows, parts):
    write_inp(line(), tmp_path / "line.inp")
    readings = table(tmp_path / "r.csv", "node,time,detected", *rows)
    with pytest.raises(api.InputError) as raised:
        api.run("locate_source", tmp_path / "out", inp=tmp_path / "line.inp", readings=readings)
    assert all(part in str(raised.value) for part in parts)


def test_the_mean_and_the_worst_of_releases_are_those_of_their_separate_runs():
    problem, plan = grid_problem(0), (0, 9)
    releases = (Release("01", 0, 2 * HOUR, 0.5), Release("01", 900, 3 * HOUR, 0.2), Release("22", 1500, 5 * HOUR, 0.3))
    event = replace(problem.event, decay=1 / 86400)
    events = [replace(event, sources=(each.node,), start=each.start, end=each.end) for each in releases]
    alone = [trace_plan(replace(problem, event=one), plan) for one in events]
    masses = [spread.consumed for spread in alone]
    for worst, expected in ((False, np.dot(masses, [0.5, 0.2, 0.3])), (True, max(masses))):
        together = replace(problem, event=replace(event, sources=("01", "22"), inferred=releases, worst_case=worst))
        spread = trace_plan(together, plan)
        with Evaluator(together) as evaluator:
            assert [evaluator.score(plan).consumed, spread.consumed] == pytest.approx([expected] * 2, rel=3e-3)
        assert spread.worst == (releases[np.argmax(masses)], pytest.approx(max(masses), rel=3e-3))
        assert all((spread.arrival <= one.arrival).all() for one in alone)


def test_one_alarm_gives_a_checked_plan_for_all_its_sources(tmp_path):
    given = grid_files(tmp_path) | {"readings": table(tmp_path / "r.csv", "node,time,detected", "22,4:00,1")}
    given |= {"sensors": table(tmp_path / "s.csv", "id,node", "A,22", "B,03"), "end_time": "12:00", "max_actions": 2}
    summary = api.run("plan_response", tmp_path / "out", **given).summary
    assert summary["feasible"]
    assert summary["response_time"] == "5:00"
    assert "22" in [each["node"] for each in summary["candidates"]][: summary["likely_sources"]]
    assert summary["expected_kg"] == pytest.approx(summary["consumed_kg"])
    assert summary["expected_kg"] < min(summary["consumed_without_kg"], summary["worst_kg"])
    guarded = api.run("plan_response", tmp_path / "out", **given, combine="worst").summary
    assert guarded["front"][-1]["worst_kg"] <= min(point["worst_kg"] for point in summary["front"]) * 1.001
