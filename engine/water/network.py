"""A pressurised network in SI, whatever it was read from. Ids are the user's own text."""

from __future__ import annotations

from dataclasses import dataclass, field

EPANET_HW_CONSTANT = 10.667
Point = tuple[float, float]
Curve = list[Point]


@dataclass
class Demand:
    flow: float  # m3/s
    pattern: str | None = None  # None follows Options.default_pattern
    category: str = ""


@dataclass
class Junction:
    id: str
    elevation: float
    demands: list[Demand] = field(default_factory=list)
    emitter: float = 0.0  # m3/s at 1 m of pressure
    position: Point | None = None


@dataclass
class Reservoir:
    id: str
    head: float
    pattern: str | None = None
    position: Point | None = None


@dataclass
class Tank:
    id: str
    elevation: float
    initial_level: float
    min_level: float
    max_level: float
    diameter: float
    min_volume: float = 0.0
    volume_curve: Curve | None = None  # (m, m3)
    overflows: bool = False
    position: Point | None = None


@dataclass
class Pipe:
    id: str
    start: str
    end: str
    length: float
    diameter: float  # m; NaN in a pipe that has yet to be sized
    roughness: float  # Hazen-Williams C, Darcy-Weisbach height in m, or Manning n
    minor_loss: float = 0.0
    closed: bool = False
    check_valve: bool = False
    vertices: list[Point] = field(default_factory=list)


@dataclass
class Pump:
    id: str
    start: str
    end: str
    curve: Curve | None = None  # (m3/s, m), read as EPANET reads one, three or more points
    power: float | None = None  # W
    speed: float = 1.0
    pattern: str | None = None
    closed: bool = False
    vertices: list[Point] = field(default_factory=list)


@dataclass
class Valve:
    id: str
    start: str
    end: str
    diameter: float
    type: str  # PRV, PSV, PBV, FCV, TCV or GPV
    setting: float = 0.0  # m of head, m3/s or a loss coefficient, by type
    curve: Curve | None = None  # of a GPV: (m3/s, m)
    minor_loss: float = 0.0
    status: str = "ACTIVE"  # or fixed OPEN or CLOSED
    vertices: list[Point] = field(default_factory=list)


@dataclass
class Options:
    headloss: str = "H-W"  # H-W, D-W or C-M
    hw_constant: float = EPANET_HW_CONSTANT  # model files carry another value by scaling each pipe's C
    viscosity: float = 1.0  # relative to water at 20 degrees
    specific_gravity: float = 1.0
    demand_multiplier: float = 1.0
    default_pattern: str | None = None
    emitter_exponent: float = 0.5
    duration: int = 0  # times in s
    hydraulic_step: int = 3600
    pattern_step: int = 3600
    pattern_start: int = 0


Node = Junction | Reservoir | Tank
Link = Pipe | Pump | Valve


@dataclass
class Network:
    """Arrays over nodes or links, anywhere in the engine, follow the order of `nodes` and `links`."""

    junctions: list[Junction] = field(default_factory=list)
    reservoirs: list[Reservoir] = field(default_factory=list)
    tanks: list[Tank] = field(default_factory=list)
    pipes: list[Pipe] = field(default_factory=list)
    pumps: list[Pump] = field(default_factory=list)
    valves: list[Valve] = field(default_factory=list)
    patterns: dict[str, list[float]] = field(default_factory=dict)
    options: Options = field(default_factory=Options)

    @property
    def nodes(self) -> list[Node]:
        return [*self.junctions, *self.reservoirs, *self.tanks]

    @property
    def links(self) -> list[Link]:
        return [*self.pipes, *self.pumps, *self.valves]
