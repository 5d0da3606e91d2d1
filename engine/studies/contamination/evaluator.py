"""Scoring plans quickly: the hours before the response are run once, and each plan starts from where they end."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from qanat.engine.core.threads import thread_pool
from qanat.engine.spec.units import DAY
from qanat.engine.studies.contamination.check import PRESSURE_SLACK, VOLUME_SLACK, pressure_floor
from qanat.engine.studies.contamination.model import (
    add_hydrants,
    add_valves,
    averaged_network,
    hydraulic_step,
    is_steady,
    parcel_tolerance,
    response_network,
    source_factors,
)
from qanat.engine.studies.contamination.problem import Device, Plan, ResponseProblem, Score, Task, consumers
from qanat.engine.studies.contamination.releases import consumed_by_release
from qanat.engine.studies.contamination.tuning import EVALUATION
from qanat.engine.systems.water.epanet.codes import LinkState, LinkValue, NodeValue
from qanat.engine.systems.water.epanet.period import regulates, valve_commands
from qanat.engine.systems.water.network import Network, Pump, Valve
from qanat.engine.systems.water.quality import hydraulics, transport
from qanat.engine.systems.water.quality.hydraulics import Recorded, ServiceLimits
from qanat.engine.systems.water.quality.solver import FlowSolver, no_limits
from qanat.engine.systems.water.quality.transport import Dosing, Flows

_MARGIN = PRESSURE_SLACK / 3  # m kept in hand, so that the check seldom turns a plan down


@dataclass(frozen=True)
class _Element:
    """What a device is in the model: a valve's link, or a hydrant's junction and the number of its demand."""

    index: int
    demand: int = 0


class _PlanSolver(FlowSolver):
    def __init__(self, model: Network, elements: dict[Device, _Element]) -> None:
        super().__init__(model)
        self._elements = elements
        self._reset(list(elements))

    def run_plan(self, problem: ResponseProblem, plan: Plan, limits: ServiceLimits) -> Recorded:
        tasks = [task for task in problem.tasks(plan) if task.time < problem.event.horizon]
        changes = [(task.time, partial(self._operate, task.device)) for task in tasks]
        undo = partial(self._reset, [task.device for task in tasks])
        return self.run(problem.response, problem.event.horizon, limits, changes, undo)

    def link_states(self) -> list[tuple[LinkValue, float]]:
        """What would give each link its present status or setting at the start of a run."""
        states, commands = [], valve_commands(self.network)
        present = zip(self.network.links, self.link_values(LinkValue.PUMP_STATE), self.link_values(LinkValue.SETTING))
        for link, state, setting in present:
            shut = state == LinkState.CLOSED
            active = isinstance(link, Valve) and regulates(link, state, setting, commands[link.id])
            if active or (isinstance(link, Pump) and not shut):
                states.append((LinkValue.INITIAL_SETTING, float(setting)))
            else:
                states.append((LinkValue.INITIAL_STATUS, float(not shut or getattr(link, "check_valve", False))))
        return states

    def _operate(self, device: Device, limits: ServiceLimits) -> ServiceLimits:
        index = self._elements[device].index
        if device.is_valve:
            self.set_link(index, LinkValue.STATUS, 0.0)
            return limits
        self._set_flow(device, device.flow)
        flushing, floor = limits.flushing.copy(), limits.floor.copy()
        flushing[index] += device.flow
        if not limits.pressure_driven:
            floor[index] = max(floor[index], _MARGIN)
        return limits._replace(flushing=flushing, floor=floor)

    def _reset(self, devices: Sequence[Device]) -> None:
        """Shuts the hydrants. Valves reopen by themselves when a run starts."""
        for device in devices:
            if not device.is_valve:
                self._set_flow(device, 0.0)

    def _set_flow(self, hydrant: Device, flow: float) -> None:
        element, base = self._elements[hydrant], flow / hydraulics.LITRE / self.network.options.demand_multiplier
        self.call("setbasedemand", element.index + 1, element.demand, base)


class Evaluator(ExitStack):
    """Call it with plans, inside a `with`. A plan's score does not depend on the cores or on earlier plans."""

    def __init__(self, problem: ResponseProblem, cores: int = 1, *, fine: bool = False) -> None:
        """Sources and hydrants need no patterns here, so the model keeps its own steps unless told to be `fine`."""
        super().__init__()
        self._problem, event = problem, problem.event
        self._model = response_network(problem, *(problem.changes if fine else ()))
        elements = _add_devices(self._model, problem)
        injection = np.ascontiguousarray(event.strength * source_factors(event, event.releases, event.step).T)
        self._dosing = Dosing(injection, event.step, event.decay, parcel_tolerance(problem.network, event))
        try:
            self._solvers = [self.enter_context(_PlanSolver(self._model, elements)) for _ in range(cores)]
            self._pool = self.enter_context(thread_pool(cores))
            self._limits = no_limits(self._model, consumers(problem.network))
            self._run_until_response()
            self._set_limits()
        except BaseException:
            self.close()
            raise
        self.baseline = self.score(())

    def __call__(self, plans: Sequence[Plan]) -> list[Score]:
        scores, waiting = [self.baseline] * len(plans), iter(range(len(plans)))

        def take_plans(solver: _PlanSolver) -> None:
            for number in waiting:
                scores[number] = self.score(plans[number], solver)

        list(self._pool.map(take_plans, self._solvers))
        return scores

    def score(self, plan: Plan, solver: _PlanSolver | None = None) -> Score:
        solver, response, event = solver or self._solvers[0], self._problem.response, self._problem.event
        recorded = solver.run_plan(self._problem, plan, self._limits)
        if recorded.status != hydraulics.DONE:
            left = event.horizon - int(solver.flows.time[recorded.periods])
            return Score(1 + left / (event.horizon - response), math.inf)
        if not event.worst_case:
            return Score(
                0.0, transport.carried(self._state, solver.flows, recorded.periods, self._dosing, self._survival)[1]
            )
        flows = Flows._make(
            np.concatenate([early, late[: recorded.periods + 1]]) for early, late in zip(self._before, solver.flows)
        )
        masses = consumed_by_release(
            self._model, event, self._clean, flows, len(self._before.flow) + recorded.periods, response
        )
        return Score(0.0, float(masses.max()))

    def take_margins(self, other: Evaluator) -> None:
        """Let each junction lose only the pressure that it may lose in the other's model, which has sharper peaks."""
        self._limits = self._limits._replace(floor=other._limits.floor + self._lowest - other._lowest)

    def _set_limits(self) -> None:
        problem, solver = self._problem, self._solvers[0]
        free = solver.solved(solver.run_plan(problem, (), self._limits))
        for each in self._solvers:
            each.most_periods = EVALUATION.most_periods * free.periods + problem.max_actions
        self._lowest, count = solver.lowest.copy(), len(problem.network.junctions)
        floor = pressure_floor(problem, self._lowest[:count]) + _MARGIN
        self._limits = self._limits._replace(
            floor=np.pad(floor, (0, len(self._lowest) - count), constant_values=-np.inf),
            undelivered=free.undelivered + problem.service.max_undelivered + VOLUME_SLACK / 2,
            must_balance=free.balanced,
        )

    def _run_until_response(self) -> None:
        """Leaves every solver set to start at the response, and keeps the flows until then and the state they leave."""
        model, solver, response = self._model, self._solvers[0], self._problem.response
        place = {node.id: index for index, node in enumerate(model.nodes)}
        self._clean = solver.clean_state([place[source] for source in self._problem.event.sources])
        at_start = solver.link_states()
        periods = solver.solved(solver.run(0, response, self._limits, at_end=False)).periods if response else 0
        changed = [(index, now) for index, now in enumerate(solver.link_states()) if now != at_start[index]]
        heads = solver.node_values(NodeValue.HEAD, solver.tanks)
        for each in self._solvers:
            for index, (what, value) in changed:
                each.set_link(index, what, value)
                if what == LinkValue.INITIAL_SETTING and isinstance(model.links[index], Pump):
                    each.set_link(index, LinkValue.INITIAL_STATUS, value > 0)
            for index, tank, head in zip(solver.tanks, model.tanks, heads, strict=True):
                level = min(max(head - tank.elevation, tank.min_level + 1e-7), tank.max_level - 1e-7)
                each.set_node(index, NodeValue.TANK_LEVEL, level)
        self._before = Flows._make(table[:periods].copy() for table in solver.flows)
        self._state, _, self._survival = transport.carried(self._clean, solver.flows, periods, self._dosing, 1.0)


def matching_evaluator(problem: ResponseProblem, cores: int, checked_mass: float) -> Evaluator:
    """On the model's own steps, unless with no plan they differ from the finer steps of the check."""
    network, event = problem.network, problem.event
    if (event.inferred or problem.crews) and is_steady(network):  # its flows change only when a device is worked
        network = averaged_network(network, DAY, event.horizon)
    evaluator = Evaluator(replace(problem, network=network), cores)
    if math.isclose(evaluator.baseline.consumed, checked_mass, rel_tol=EVALUATION.mass_tolerance):
        return evaluator
    evaluator.close()
    return Evaluator(problem, cores, fine=True)


def screening_evaluator(problem: ResponseProblem, cores: int, exact: Evaluator) -> Evaluator | None:
    """A quicker one, on longer hydraulic steps; None for a small model, or one that such steps would falsify."""
    network, event, own_step = problem.network, problem.event, hydraulic_step(exact._model)
    if len(network.links) * (event.horizon - problem.response) / own_step < EVALUATION.large_model:
        return None
    for step in (step for step in EVALUATION.screening_steps if step >= 2 * own_step):
        evaluator = Evaluator(replace(problem, network=averaged_network(network, step, event.horizon)), cores)
        if math.isclose(evaluator.baseline.consumed, exact.baseline.consumed, rel_tol=EVALUATION.screening_tolerance):
            evaluator.take_margins(exact)
            return evaluator
        evaluator.close()
    return None


def _add_devices(model: Network, problem: ResponseProblem) -> dict[Device, _Element]:
    """Gives the model every device at once."""
    demands = {junction.id: len(junction.demands) for junction in model.junctions}
    add_hydrants(model, [Task(device, 0) for device in problem.devices])
    closing = iter(add_valves(model, problem.devices))
    junctions = {junction.id: index for index, junction in enumerate(model.junctions)}
    pipes = {pipe.id: index for index, pipe in enumerate(model.pipes)}
    elements = {}
    for device in problem.devices:
        if device.is_valve:
            elements[device] = _Element(pipes[next(closing)])
        else:
            demands[device.element] += 1
            elements[device] = _Element(junctions[device.element], demands[device.element])
    return elements
