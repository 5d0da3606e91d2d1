"""Everything that the user asks of a network, read and checked: what the three pipe studies start from."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from qanat.engine.core.run import Run
from qanat.engine.data.reader import Reader
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import HOUR
from qanat.engine.studies.pipes.check.period import period_of
from qanat.engine.studies.pipes.read.actions import PipeOptions, Pricer
from qanat.engine.studies.pipes.read.cases import LoadingCases
from qanat.engine.studies.pipes.read.catalogue import read_catalogue
from qanat.engine.studies.pipes.read.constraints import PipeConstraints, read_constraints
from qanat.engine.studies.pipes.read.energy import energy_worth
from qanat.engine.studies.pipes.read.fires import read_fires
from qanat.engine.studies.pipes.read.given import given_options
from qanat.engine.studies.pipes.read.joined import JoinedTable
from qanat.engine.studies.pipes.read.offers import Offers
from qanat.engine.studies.pipes.read.practice import read_buildability, read_burst_rule
from qanat.engine.studies.pipes.read.pressures import least_pressures
from qanat.engine.studies.pipes.read.rules import apply_rules
from qanat.engine.studies.pipes.settings import PipeCheckSettings, PipeDesignSettings
from qanat.engine.systems.water.buildability import Buildability
from qanat.engine.systems.water.bursts import BurstRule
from qanat.engine.systems.water.layers.read import WaterData, read_water
from qanat.engine.systems.water.network import Network, Pipe
from qanat.engine.systems.water.problem import SizingProblem
from qanat.engine.systems.water.snapshot import snapshot


@dataclass(frozen=True)
class SizingInputs:
    data: WaterData  # its network and its pipe layer end with any twins that were added
    settings: PipeCheckSettings  # with the design rules filled in
    constraints: PipeConstraints
    pricer: Pricer | None
    loading: LoadingCases
    decisions: tuple[PipeOptions, ...]
    period: Network | None  # the network to run over time, if that matters
    twins: dict[int, int] = field(default_factory=dict)  # by the old pipe's row
    buildability: Buildability | None = None
    burst_rule: BurstRule | None = None
    energy_worth: float = field(default=0.0, kw_only=True)  # of one kW through all the years; 0 if it has no price
    tank_reserve: float = field(default=0.0, kw_only=True)  # the share of its working depth that the rules keep in one

    def problem(self) -> SizingProblem:
        """With the cases of one instant. Over a period they depend on the design: see `DesignChecker`."""
        instant = snapshot(self.data.network, (self.settings.hour or 0) * HOUR)
        cases = self.loading.cases(instant)
        return SizingProblem(
            self.data.network, self.decisions, cases, buildability=self.buildability, burst_rule=self.burst_rule
        )


def read_inputs(settings: PipeCheckSettings, run: Run) -> SizingInputs:
    designing = isinstance(settings, PipeDesignSettings)
    data = read_water(settings, run, sizing=designing)
    data, settings = _with_peak_apart(data, settings, run)
    reader = Reader(settings, run, data.frame)
    settings, storey_rule, rules = apply_rules(settings, reader)
    catalogue = read_catalogue(reader, data.network.options.headloss) if designing or settings.catalogue else None
    junctions = JoinedTable(data.layers["junctions"], reader.optional("junction_table"))
    fires, with_hydrant = read_fires(data, reader, settings, junctions)
    constraints = read_constraints(data, reader, settings, catalogue, with_hydrant)
    period = period_of(data.network, settings, run)
    if period and settings.night_factor is not None:
        run.add_caveat(tr("The night factor is not used, since the model's own patterns include the night."))
        settings = settings.changed(night_factor=None)
    least = least_pressures(data.network, junctions, settings, storey_rule)
    loading = LoadingCases(data.network, junctions, least, fires, settings)
    run.raise_faults()

    pricer = Pricer(data.network.pipes, constraints, catalogue) if catalogue else None
    if isinstance(settings, PipeDesignSettings) and pricer:
        offers = Offers(data.network, constraints, pricer, settings)
        decisions, twins, data = offers.decisions(), offers.twins, _with_pipes(data, offers.pipes, offers.twins)
    else:
        decisions, twins = given_options(data.network.pipes, constraints, pricer), {}
    run.raise_faults()
    period = replace(period, pipes=data.network.pipes) if period else None
    if rules.is_customary("max_velocity"):
        loading.take_velocity_as_customary(constraints.existing, in_fires=rules.is_customary("fire_velocity"))
    buildability = read_buildability(data.network, decisions, fires, settings, rules, period is not None)
    burst_rule = read_burst_rule(data.network, decisions, twins, least, settings, rules)
    inputs = SizingInputs(
        data, settings, constraints, pricer, loading, decisions, period, twins, buildability, burst_rule
    )
    reserve = rules.value("tank_reserve") if period and period.tanks else None
    return replace(inputs, energy_worth=energy_worth(data.network, settings, rules), tank_reserve=(reserve or 0) / 100)


def _with_pipes(data: WaterData, pipes: list[Pipe], twins: dict[int, int]) -> WaterData:
    """An added twin gets a copy of its old pipe's feature."""
    layer = data.layers["pipes"]
    if added := [old for old, twin in twins.items() if twin >= len(layer)]:
        layer = layer.take([*range(len(layer)), *added], ids=[pipe.id for pipe in pipes])
    return replace(data, network=replace(data.network, pipes=pipes), layers=data.layers | {"pipes": layer})


def _with_peak_apart(data: WaterData, settings: PipeCheckSettings, run: Run) -> tuple[WaterData, PipeCheckSettings]:
    """A file that a study wrote has its peak factor in its demand multiplier, where it must not count twice."""
    network, factor = data.network, data.network.peak_factor
    if not factor:
        return data, settings
    options = replace(network.options, demand_multiplier=network.options.demand_multiplier / factor)
    if settings.peak_factor is None:
        run.assume(tr("The model was written with a peak factor of {factor:g}, which is kept.", factor=factor))
        settings = settings.changed(peak_factor=factor)
    return replace(data, network=replace(network, options=options, peak_factor=None)), settings
