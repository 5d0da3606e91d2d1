"""What the pipe-sizing tools take."""

from __future__ import annotations

from dataclasses import dataclass

from qanat.engine.spec.settings import Priced, Searching, choice, flag, integer, layer, number
from qanat.engine.spec.text import mark
from qanat.engine.water.inputs import WaterInputs
from qanat.engine.water.sizing.fields import CATALOGUE


@dataclass(frozen=True)
class CheckSettings(WaterInputs, Priced):
    catalogue: str | None = layer(
        CATALOGUE,
        help=mark("A table of inner diameters and prices per metre. Name, roughness and pressure class are optional."),
    )
    min_pressure: float | None = number(
        mark("Least pressure"),
        unit="m head",
        help=mark("A junction's own min_pressure_m field wins over it."),
        minimum=0,
    )
    max_pressure: float | None = number(
        mark("Greatest pressure"),
        unit="m head",
        help=mark("A junction's own max_pressure_m field wins over it."),
        positive=True,
    )
    max_velocity: float | None = number(mark("Greatest velocity"), unit="m/s", positive=True)
    min_velocity: float = number(
        mark("Least velocity"), 0.3, "m/s", help=mark("Slower pipes are reported."), minimum=0, advanced=True
    )
    enforce_min_velocity: bool = flag(mark("Enforce the least velocity"), advanced=True)
    pressure_at: str = choice(
        mark("Where the least pressure applies"),
        "auto",
        {
            "auto": mark("All junctions, except idle ones too near a source's level"),
            "all": mark("All junctions"),
            "consumers": mark("Junctions with demand"),
        },
        advanced=True,
    )


@dataclass(frozen=True)
class SizeSettings(CheckSettings, Searching):
    method: str = choice(
        mark("Method"),
        "auto",
        {"auto": mark("Automatic"), "ga-dto": mark("Genetic algorithm with dynamic thresholds")},
        advanced=True,
    )
    threshold: bool = flag(mark("Genetic algorithm: use dynamic thresholds"), True, advanced=True)
    stages: int | None = integer(mark("Genetic algorithm: stages"), advanced=True, minimum=1, maximum=10_000)
    population: int | None = integer(
        mark("Genetic algorithm: first population"), advanced=True, minimum=8, maximum=10_000
    )
