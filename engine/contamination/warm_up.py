"""Compile the kernels of the contamination tools, by following an event down one pipe."""

from __future__ import annotations

from qanat.engine.contamination.check import trace_plan
from qanat.engine.contamination.evaluator import Evaluator
from qanat.engine.contamination.problem import Event, Problem
from qanat.engine.water.network import Demand, Junction, Network, Pipe, Reservoir


def warm_up() -> None:
    pipe = Pipe("p", "r", "j", 100.0, 0.1, 130.0)
    network = Network([Junction("j", 0.0, [Demand(0.001)])], [Reservoir("r", 30.0)], pipes=[pipe])
    problem = Problem(network, Event(("r",), 0, 3600, 0.001, 7200), 3600, ())
    trace_plan(problem, ())
    Evaluator(problem).close()
