"""Water networks in operation: settled periods, energy, the time limit, whole fronts and segments."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import pyogrio

from qanat import api
from qanat.benchmarks.harness import PUBLIC, ROOT, Row, run_command
from qanat.tests.engine.water.plain_epanet import SHIPPED, plain_run

_STUDY = "Operation"
_INPUTS = ROOT / "tests" / "faults" / "inputs" / "water"
_CATALOGUE = ("--catalogue", _INPUTS / "catalogue.csv")
_CONSUMERS = ("--pressure-at", "consumers")
_LARGER_BORES_MM = (625.6, 705.2, 793.4, 881.4, 1057.6)


def measure(quick: bool) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        out, seconds = Path(folder), 10 if quick else 60
        parts = (_net3, _power_pumps, _time_limits, _front_with_a_hole, _compromise)
        return [*(row for part in parts for row in part(out, seconds)), _segments(out, 0.1 if quick else 0.5)]


def net3_for_a_day() -> str:
    """With its lake pump on daily clock times."""
    text = re.sub(r"(?m)^Link 10 .*\n", "", (SHIPPED / "Net3.inp").read_text())
    controls = "[CONTROLS]\nLink 10 OPEN AT CLOCKTIME 1 AM\nLink 10 CLOSED AT CLOCKTIME 3 PM"
    return re.sub(r"(?im)^\s*Duration.*$", "Duration 24:00", text.replace("[CONTROLS]", controls))


def _net3(out: Path, seconds: int) -> Iterator[Row]:
    (out / "net3.inp").write_text(net3_for_a_day())
    given = ("--inp", out / "net3.inp", *_CATALOGUE, "--min-pressure", 25, *_CONSUMERS, "--time-limit", seconds)
    for case, price in (("Net3 for a day", ()), ("Net3, energy at 0.3 a kWh", ("--energy-price", 0.3))):
        summary = run_command("size-pipes", *given, *price, out=out / "net3").summary
        ids, heads = plain_run(out / "net3" / "design.inp", duration=336 * 3600)
        consumers = api.Result.open(out / "net3").layer("junctions").query("demand_lps > 0").set_index("id")
        lowest = (pd.Series(np.min(list(heads.values()), axis=0), ids) - consumers["elevation_m"]).min()
        what = "sized for 25 m: lowest pressure in 336 h, by EPANET 2.2"
        yield Row(_STUDY, case, what, f"{lowest:.2f} m", "24.95 m", lowest >= 24.95)
        result = f"{summary['cost']:,.0f}; {summary['energy_kwh_day']:,.0f} kWh a day"
        before = f"as given, {summary['cost_before']:,.0f}; {summary['energy_before_kwh_day']:,.0f} kWh a day"
        yield Row(_STUDY, case, f"cost of pipes, and energy, in {seconds} s", result, reference=before)


def _power_pumps(out: Path, seconds: int) -> Iterator[Row]:
    for model in (SHIPPED / "ky4.inp", PUBLIC / "epanet" / "ky6.inp"):
        highest = []
        for tool, more in (("check-pipes", ()), ("size-pipes", (*_CATALOGUE, "--time-limit", seconds // 2))):
            run_command(tool, "--inp", model, "--min-pressure", 20, *more, out=out / "ky")
            highest.append(api.Result.open(out / "ky").layer("junctions")["highest_pressure_m"].max())
        before, after = highest
        what, goal = "highest pressure once sized", ("within 20% of the given", after < 1.2 * before)
        yield Row(_STUDY, model.stem, what, f"{after:.0f} m", *goal, f"as given, {before:.0f} m")


def _time_limits(out: Path, seconds: int) -> Iterator[Row]:
    for model in (PUBLIC / "epanet" / "CTOWN.INP", SHIPPED / "Net6.inp"):
        given = ("--inp", model, *_CATALOGUE, "--min-pressure", 2, *_CONSUMERS)
        check = run_command("check-pipes", *given, out=out / "timed").seconds
        for tool, limit in (("size-pipes", 5), ("size-pipes", seconds), ("trade-off", seconds)):
            done = run_command(tool, *given, "--time-limit", limit, out=out / "timed")
            taken, summary = done.seconds, done.summary
            result, allowed = f"{taken:.0f} s, where a check takes {check:.0f} s", 1.25 * limit + 2 * check
            what = f"{tool} with a limit of {limit} s: the whole command"
            yield Row(_STUDY, model.stem, what, result, f"{allowed:.0f} s", taken <= allowed)
            if (tool, limit) == ("size-pipes", seconds):
                cost, before = f"{summary['cost']:,.0f}", f"as given, {summary['cost_before']:,.0f}"
                yield Row(_STUDY, model.stem, f"cost of pipes in {limit} s", cost, "holds", summary["feasible"], before)


def _front_with_a_hole(out: Path, seconds: int) -> Iterator[Row]:
    given = ("--inp", _INPUTS / "front_with_a_hole.inp", *_CATALOGUE, "--min-pressure", 25, "--time-limit", seconds)
    for name in ("pressure", "resilience"):
        front = run_command("trade-off", *given, "--benefit", name, out=out / "grid").summary["front"]
        cost, benefit = np.array([(point["cost"], point["benefit"]) for point in front]).T
        widest = (cost[1:] / cost[:-1] - 1)[benefit[:-1] < 0.99 * benefit[-1]].max()
        what = f"{name}: widest step in cost below 99% of the benefit"
        yield Row(_STUDY, "a grid of 265 pipes", what, f"{widest:.1%}", "10%", widest <= 0.1)


def _compromise(out: Path, seconds: int) -> Iterator[Row]:
    inputs = api.example("town", out / "town").with_name("inputs.gpkg")
    sizes = pyogrio.read_dataframe(inputs, layer="catalogue")
    last, bores = sizes.iloc[-1], np.array(_LARGER_BORES_MM)
    larger = pd.DataFrame({"diameter_mm": bores, "unit_cost": last["unit_cost"] * (bores / last["diameter_mm"]) ** 1.9})
    given = [
        word for name in ("pipes", "junctions", "reservoirs") for word in (f"--{name}", f"{inputs}|layername={name}")
    ]
    given += ["--min-pressure=22", "--max-velocity=2", "--peak-factor=2.4", f"--time-limit={seconds}"]
    for name in ("pressure", "resilience"):
        costs = []
        for catalogue in (sizes, pd.concat([sizes, larger])):
            catalogue[["diameter_mm", "unit_cost"]].to_csv(out / "sizes.csv", index=False)
            more = ("--catalogue", out / "sizes.csv", "--benefit", name)
            costs.append(run_command("trade-off", *given, *more, out=out / "front").summary["cost"])
        what, result = f"{name}: the compromise, and with five larger sizes", f"{costs[0]:,.0f} and {costs[1]:,.0f}"
        yield Row(_STUDY, "town", what, result, "within 5%", abs(costs[1] / costs[0] - 1) < 0.05)


def _segments(out: Path, share: float) -> Row:
    """With a valve at that share of the pipes' ends, drawn at random."""
    model = PUBLIC / "epanet" / "BWSN_Network_2.inp"
    section = model.read_text("latin-1").partition("[PIPES]")[2].partition("[")[0]
    pipes = [line.split() for line in section.splitlines() if line.strip() and not line.lstrip().startswith(";")]
    ends = pd.DataFrame([(words[0], node) for words in pipes for node in words[1:3]], columns=["pipe", "node"])
    ends.sample(frac=share, random_state=1).to_csv(out / "valves.csv", index=False)
    done = run_command("assess-bursts", "--inp", model, "--isolation-valves", out / "valves.csv", out=out / "bursts")
    result = f"{done.summary['segments']:,} in {done.seconds:.0f} s"
    return Row(
        _STUDY,
        "BWSN-2",
        f"segments ranked, with valves at {share:.0%} of pipe ends",
        result,
        "300 s",
        done.seconds < 300,
    )
