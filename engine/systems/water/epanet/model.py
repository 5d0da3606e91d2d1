"""What the steady and the extended model share: pipes that can be resized, and results in SI."""

from __future__ import annotations

from ctypes import byref, c_int
from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.core.arrays import Floats, Mask
from qanat.engine.systems.water.epanet.codes import LinkState, LinkType, LinkValue, NodeValue
from qanat.engine.systems.water.epanet.project import Project
from qanat.engine.systems.water.inp.write import UNBUILT_DIAMETER, roughness_factor
from qanat.engine.systems.water.network import Network

_STAND_IN_DIAMETER = 0.1  # m, for a pipe that is closed or has yet to be given one
_INITIAL = (LinkValue.INITIAL_STATUS, LinkValue.INITIAL_SETTING)
CLOSED, OPEN, REGULATING = 0, 1, 2  # a link's initial status


@dataclass(frozen=True)
class Hydraulics:
    head: Floats  # [node], m
    pressure: Floats  # [node], m of head: a tank's depth, and 0 at a reservoir
    flow: Floats  # [link], m3/s, positive from start to end
    velocity: Floats  # [link], m/s, never negative; 0 in a pump
    is_open: Mask  # [link]
    outflow: Floats  # [node], m3/s: demands, emitters and leaks; at a tank or a reservoir, what flows into it
    converged: bool
    power: Floats  # [pump], kW that it takes
    speed: Floats  # [pump], as it is switched, even where it cannot lift; 0 when it is off


class HydraulicModel(Project):
    """Use it in a `with`, from one thread at a time."""

    def __init__(self, network: Network) -> None:
        given = network.pipes
        pipes = [pipe if pipe.diameter > 0 else replace(pipe, diameter=_STAND_IN_DIAMETER) for pipe in given]
        super().__init__(replace(network, pipes=pipes))
        self._diameter = np.array([pipe.diameter for pipe in pipes], dtype=float)
        self._roughness = np.array([pipe.roughness for pipe in pipes], dtype=float)
        self._elevation = np.array([getattr(node, "elevation", np.nan) for node in network.nodes], dtype=float)
        self._device_diameter = np.array([np.inf] * len(network.pumps) + [valve.diameter for valve in network.valves])
        self._pumps = slice(len(pipes), len(pipes) + len(network.pumps))
        self._controlled = {action.link for action in network.actions}
        self.call("openH")
        self.set_pipes(np.array([pipe.diameter for pipe in given], dtype=float), self._roughness)

    def set_pipes(self, diameter: Floats, roughness: Floats) -> None:
        """SI arrays over the pipes. A diameter of 0, or NaN, is a pipe that is not built."""
        diameter = np.nan_to_num(np.asarray(diameter, dtype=float))
        for index in np.flatnonzero(diameter != self._diameter).tolist():
            self._resize(index, float(diameter[index]))
        factor = roughness_factor(self.network.options)
        for index in np.flatnonzero((roughness != self._roughness) & (diameter > 0)).tolist():
            self.set_link(index, LinkValue.ROUGHNESS, roughness[index] * factor)
            self._roughness[index] = roughness[index]

    def hydraulics(self, converged: bool) -> Hydraulics:
        head, flow = self.node_values(NodeValue.HEAD), self.link_values(LinkValue.FLOW) / 1000
        pressure = np.where(np.isnan(self._elevation), 0.0, head - self._elevation)
        diameter = np.concatenate([np.where(self._diameter > 0, self._diameter, np.inf), self._device_diameter])
        velocity, is_open = np.abs(flow) / (np.pi / 4 * diameter**2), self.link_values(LinkValue.STATUS) > 0
        outflow = self.node_values(NodeValue.DEMAND) / 1000
        return Hydraulics(head, pressure, flow, velocity, is_open, outflow, converged, *self._pump_values())

    def _pump_values(self) -> tuple[Floats, Floats]:
        if not self.network.pumps:
            return np.zeros(0), np.zeros(0)
        wanted = (LinkValue.POWER, LinkValue.SETTING, LinkValue.PUMP_STATE)
        power, speed, state = (self.link_values(what, self._pumps) for what in wanted)
        return power.copy(), speed * ((state != LinkState.CLOSED) & (state != LinkState.HELD_CLOSED))

    def initial_state(self, link: int) -> tuple[float, float]:
        """Its status and its setting, in EPANET's own terms."""
        status, setting = (self.number("getlinkvalue", link + 1, what) for what in _INITIAL)
        return status, setting

    def set_initial_state(self, link: int, status: float, setting: float) -> None:
        """A valve regains the status REGULATING only by being given its setting."""
        device = link - len(self._diameter)
        is_pump = 0 <= device < len(self.network.pumps)
        self.set_link(link, LinkValue.INITIAL_STATUS, status > 0)
        regulates = status == REGULATING and self.network.valves[device - len(self.network.pumps)].type != "GPV"
        if regulates or (is_pump and status > 0):
            self.set_link(link, LinkValue.INITIAL_SETTING, setting)

    def _resize(self, index: int, diameter: float) -> None:
        pipe, built = self.network.pipes[index], diameter > 0
        if built or pipe.id in self._controlled:  # a control may open a pipe that is not there
            self.set_link(index, LinkValue.DIAMETER, (diameter or UNBUILT_DIAMETER) * 1000)
            if pipe.minor_loss:  # EPANET rescales it, which would leave a trace of earlier sizes
                self.set_link(index, LinkValue.MINOR_LOSS, pipe.minor_loss)
        if built != (self._diameter[index] > 0) and not pipe.closed:
            if pipe.check_valve:
                self._set_type(index, LinkType.CHECK_VALVE_PIPE if built else LinkType.PIPE)
            if not (pipe.check_valve and built):
                self.set_link(index, LinkValue.INITIAL_STATUS, built)
        self._diameter[index] = diameter

    def _set_type(self, index: int, kind: LinkType) -> None:
        """EPANET will not close a check valve, nor change a pipe's type while its solver is open."""
        self.call("closeH")
        self.call("setlinktype", byref(c_int(index + 1)), kind, 0)
        self.call("openH")
