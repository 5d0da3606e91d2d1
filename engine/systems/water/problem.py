"""The sizing problem as a search sees it: choices with prices, and steady cases with limits. All in SI."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from qanat.engine.core.arrays import Floats, Indices
from qanat.engine.core.limits import AT_JUNCTION, AT_PIPE, Places
from qanat.engine.systems.water.buildability import Buildability
from qanat.engine.systems.water.bursts import BurstRule, Bursts, find_bursts
from qanat.engine.systems.water.network import Network, link_ends

Choices = NDArray[np.int64]  # for each decision, the index of its chosen option


@dataclass(frozen=True)
class Decision:
    """One choice: a pipe's size, one size for a street, or what to do with an old pipe and its possible twin.

    Options rise in capacity. A diameter of 0 means that the pipe is not built.
    """

    pipes: tuple[int, ...]  # indices into Network.pipes; a pipe belongs to one decision at most
    cost: Floats  # [option]
    diameter: Floats  # [option, pipe]
    roughness: Floats  # [option, pipe]
    rating: Floats  # [option, pipe]: greatest pressure at either end, in m; inf for none


@dataclass(frozen=True)
class Case:
    """One steady state and its limits. An absent limit is -inf or inf."""

    name: str
    # The network at one instant (see `snapshot`): same nodes and links in every case, no patterns.
    # Cases that differ only in demands and limits share one object.
    network: Network
    demand: Floats  # [junction], m3/s, final: it replaces the network's own demands
    min_pressure: Floats  # [junction], m
    max_pressure: Floats  # [junction]
    min_velocity: Floats  # [pipe], m/s; never applies to a pipe that is closed or not built
    max_velocity: Floats  # [pipe]
    vacuum_floor: Floats | float = field(default=-np.inf, kw_only=True)  # [junction], m; what physics asks
    min_pump_flow: Floats | float = field(default=-np.inf, kw_only=True)  # [pump], m3/s


@dataclass(frozen=True)
class SizingProblem:
    network: Network
    decisions: tuple[Decision, ...]
    cases: tuple[Case, ...]
    buildability: Buildability | None = field(default=None, kw_only=True)
    burst_rule: BurstRule | None = field(default=None, kw_only=True)

    def cost(self, choices: Choices) -> float:
        return float(sum(decision.cost[option] for decision, option in zip(self.decisions, choices, strict=True)))

    @cached_property
    def link_ends(self) -> tuple[Indices, Indices]:
        return link_ends(self.network)

    @cached_property
    def places(self) -> tuple[Places, Places]:
        """The junctions and the pipes."""
        junctions, pipes = ([item.id for item in items] for items in (self.network.junctions, self.network.pipes))
        return Places(AT_JUNCTION, junctions), Places(AT_PIPE, pipes)

    @cached_property
    def burst_case(self) -> Case:
        """The first case, with the demands and the limits of a burst, and as yet no pipe shut."""
        case, rule = self.cases[0], self.burst_rule
        least, unlimited = np.full(len(case.demand), -np.inf), np.full(len(case.max_velocity), np.inf)
        if rule:
            least[: len(rule.least_pressure)] = rule.least_pressure
        return Case(
            "",
            case.network,
            case.demand * (rule.demand_share if rule else 1.0),
            np.where(case.demand > 0, least, -np.inf),
            np.full(len(least), np.inf),
            -unlimited,
            unlimited,
            vacuum_floor=case.vacuum_floor,
        )

    @cached_property
    def bursts(self) -> Bursts:
        if self.burst_rule is None:
            return Bursts(np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64), {})
        return find_bursts(self.cases[0].network, self.burst_rule, self.cases[0].demand > 0)

    def pipe_sizes(self, choices: Choices) -> tuple[Floats, Floats]:
        """Every pipe's diameter and roughness under a design."""
        diameter = np.array([pipe.diameter for pipe in self.network.pipes])
        roughness = np.array([pipe.roughness for pipe in self.network.pipes])
        for decision, option in zip(self.decisions, choices, strict=True):
            diameter[list(decision.pipes)] = decision.diameter[option]
            roughness[list(decision.pipes)] = decision.roughness[option]
        return diameter, roughness

    def pipe_ratings(self, choices: Choices) -> Floats:
        rating = np.full(len(self.network.pipes), np.inf)
        for decision, option in zip(self.decisions, choices, strict=True):
            rating[list(decision.pipes)] = decision.rating[option]
        return rating


@dataclass(frozen=True)
class Design:
    """A search's answer: the cheapest design that EPANET accepted, or else the nearest to holding."""

    choices: Choices
    proven: bool = False  # no cheaper design holds
    history: list[tuple[float, float]] = field(default_factory=list)  # (seconds, best feasible cost)
    cost_without_rules: float | None = None  # of the cheapest design found with no good practice and no bursts
