"""Fronts against the best known, reinforcement against its records, and the town with all its cases."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from qanat import api
from qanat.benchmarks.harness import PUBLIC, Row, run_command
from qanat.benchmarks.networks import flags_for
from qanat.engine.optimise.pareto import hypervolume

_STUDY = "Trade-off"
_SHARES = dict.fromkeys(("hanoi", "fossolo", "modena", "balerma"), 0.995)
_RECORDS = {"new_york": 38_643_523, "two_reservoir": 1_750_103}


def measure(quick: bool) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        public = [*_fronts(out, quick), *_reinforcement(out)] if PUBLIC.is_dir() else []
        return [*public, _town(out, quick)]


def share_of_best(name: str, points: Sequence[tuple[float, float]], public: Path = PUBLIC) -> float:
    """Of the best known front's hypervolume, from 1.05 times its top cost and 0.95 times its least resilience."""
    best = np.loadtxt(public / "pipe_sizing" / name / "pareto_front.csv", delimiter=",", skiprows=1) * [1e6, -1]
    reference = (1.05 * best[:, 0].max(), 0.95 * best[:, 1].max())
    return hypervolume(np.reshape(points, (-1, 2)) * [1, -1], reference) / hypervolume(best, reference)


def _fronts(out: Path, quick: bool) -> Iterator[Row]:
    seconds = 5 if quick else 60
    for name, target in _SHARES.items():
        for method in ("auto", "nsga2"):
            flags = ("--benefit", "resilience", "--method", method, "--time-limit", seconds)
            front = run_command("trade-off", *flags_for(name), *flags, out=out / name).summary["front"]
            share = share_of_best(name, [(point["cost"], point["benefit"]) for point in front])
            goal = (f"at least {target:.1%} in 60 s", share >= target) if method == "auto" else ()
            yield Row(
                _STUDY, name, f"{method}: share of the best known hypervolume in {seconds} s", f"{share:.2%}", *goal
            )


def _reinforcement(out: Path) -> Iterator[Row]:
    for name, record in _RECORDS.items():
        summary = run_command("size-pipes", *flags_for(name), out=out / name).summary
        met = summary["feasible"] and summary["cost"] <= record + 1
        result = f"{summary['cost']:,.0f} in {summary['seconds']:.1f} s"
        yield Row(_STUDY, name, "cost of reinforcement", result, f"{record:,}", met, f"the record, {record:,}")


def _town(out: Path, quick: bool) -> Row:
    study = api.example("town", out / "town").with_name("size_pipes.toml")
    done = run_command("run", study, *(("--time-limit", 10) if quick else ()), out=out / "sized")
    result = f"{done.summary['cost']:,.0f} for {len(done.summary['cases'])} cases in {done.seconds:.0f} s"
    met = done.summary["feasible"] and done.seconds < 120
    return Row(
        _STUDY,
        "town",
        "Iranian rules and good practice: peak, night and each fire",
        result,
        "feasible, under 120 s",
        met,
    )
