"""A network over time, with its patterns, tanks, controls and rules, solved by EPANET in memory."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.water.epanet.codes import CANNOT_SOLVE, FRESH_FLOWS, RELATIVE_ERROR, LinkState, LinkValue, NodeValue
from qanat.engine.water.epanet.model import HydraulicModel, Hydraulics
from qanat.engine.water.epanet.project import Floats
from qanat.engine.water.inp.units import Units
from qanat.engine.water.network import Network, Pump, Valve
from qanat.engine.water.snapshot import State


@dataclass(frozen=True)
class Step:
    time: int  # s since the start
    hydraulics: Hydraulics
    demand: Floats  # [junction], m3/s, as delivered, emitters included
    state: State  # for `snapshot(network, step.time, step.state)`


class PeriodModel(HydraulicModel):
    """The model's own accuracy is kept, so that results are those that its author sees."""

    def __init__(self, network: Network) -> None:
        extra = network.options.extra_trials  # an unbalanced step is marked, and does not end the run
        super().__init__(replace(network, options=replace(network.options, extra_trials=extra or 0)))

    def steps(self) -> Iterator[Step]:
        """Every hydraulic step from the start, those that tanks and controls cause included."""
        network = self.network
        self.call("initH", FRESH_FLOWS)
        while True:
            time, code = self.run_hydraulics()
            error = self.number("getstatistic", RELATIVE_ERROR)
            hydraulics = self.hydraulics(code != CANNOT_SOLVE and error <= max(network.options.accuracy, 1e-5))
            demand = self.node_values(NodeValue.DEMAND, range(len(network.junctions))) / 1000
            yield Step(time, hydraulics, demand, self._state(hydraulics))
            if code == CANNOT_SOLVE or not self.step("nextH"):
                return

    def _state(self, hydraulics: Hydraulics) -> State:
        network = self.network
        operated = [index for index, link in enumerate(network.links) if link.id in self._controlled]
        closed = self.link_values(LinkValue.PUMP_STATE, operated) == LinkState.CLOSED
        settings = self.link_values(LinkValue.SETTING, operated)
        values: dict[str, str | float] = {}
        links, units = network.links, Units.named("LPS", specific_gravity=network.options.specific_gravity)
        for index, is_closed, setting in zip(operated, closed.tolist(), settings.tolist()):
            link = links[index]
            # EPANET reports no setting for a valve that is held open or closed.
            if isinstance(link, Valve) and link.type != "GPV" and setting:
                values[link.id] = setting * units.setting(link)
            else:
                values[link.id] = "CLOSED" if is_closed else setting if isinstance(link, Pump) else "OPEN"
        return State(np.array(hydraulics.pressure[self.node_count - len(network.tanks) :]), values)


def simulate_period(network: Network) -> list[Step]:
    with PeriodModel(network) as model:
        return list(model.steps())
