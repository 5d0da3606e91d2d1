"""What holds for a whole model: its options, times, reaction rates and energy prices."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY, FOOT
from qanat.engine.systems.water.inp.controls import NO_NODE
from qanat.engine.systems.water.inp.lines import Line, clock, digits
from qanat.engine.systems.water.inp.names import Names, fits
from qanat.engine.systems.water.inp.units import FLOW_UNITS, PRESSURE_UNITS, Units
from qanat.engine.systems.water.network import Network

NO_PATTERN = mark("No pattern has the id {id}.")
_WATER_VISCOSITY, _CHLORINE_DIFFUSIVITY = 1.1e-5 * FOOT**2, 1.3e-8 * FOOT**2  # m2/s


class Entry(NamedTuple):
    section: str
    name: str
    prefixes: str  # as much of each word as EPANET looks at
    part: str  # of the Network
    attribute: str
    kind: str = "number"


_ENTRIES = (
    Entry("OPTIONS", "Specific Gravity", "SPEC GRAV", "options", "specific_gravity", "positive"),
    Entry("OPTIONS", "Viscosity", "VISC", "options", "viscosity", "positive"),
    Entry("OPTIONS", "Demand Multiplier", "DEMA MULT", "options", "demand_multiplier", "positive"),
    Entry("OPTIONS", "Emitter Exponent", "EMIT EXP", "options", "emitter_exponent", "positive"),
    Entry("OPTIONS", "Minimum Pressure", "MINI PRES", "options", "minimum_pressure", "pressure"),
    Entry("OPTIONS", "Required Pressure", "REQ PRES", "options", "required_pressure", "pressure"),
    Entry("OPTIONS", "Pressure Exponent", "PRES EXP", "options", "pressure_exponent", "positive"),
    Entry("OPTIONS", "Trials", "TRIAL", "options", "trials", "count"),
    Entry("OPTIONS", "Accuracy", "ACCU", "options", "accuracy", "positive"),
    Entry("OPTIONS", "CheckFreq", "CHECKFREQ", "options", "check_frequency", "count"),
    Entry("OPTIONS", "MaxCheck", "MAXCHECK", "options", "max_check", "count"),
    Entry("OPTIONS", "DampLimit", "DAMPLIMIT", "options", "damp_limit"),
    Entry("OPTIONS", "HeadError", "HEADERROR", "options", "head_error", "length"),
    Entry("OPTIONS", "FlowChange", "FLOWCHANGE", "options", "flow_change", "flow"),
    Entry("OPTIONS", "Diffusivity", "DIFF", "quality", "diffusivity", "size"),
    Entry("OPTIONS", "Tolerance", "TOLER", "quality", "tolerance", "size"),
    Entry("TIMES", "Duration", "DURA", "options", "duration", "time"),
    Entry("TIMES", "Hydraulic Timestep", "HYDR", "options", "hydraulic_step", "time"),
    Entry("TIMES", "Quality Timestep", "QUAL", "options", "quality_step", "time"),
    Entry("TIMES", "Rule Timestep", "RULE", "options", "rule_step", "time"),
    Entry("TIMES", "Pattern Timestep", "PATT TIME", "options", "pattern_step", "time"),
    Entry("TIMES", "Pattern Start", "PATT STAR", "options", "pattern_start", "time"),
    Entry("TIMES", "Report Timestep", "REPO TIME", "options", "report_step", "time"),
    Entry("TIMES", "Report Start", "REPO STAR", "options", "report_start", "time"),
    Entry("TIMES", "Start ClockTime", "STAR", "options", "start_clock", "time"),
    Entry("REACTIONS", "Order Bulk", "ORDER BULK", "quality", "bulk_order"),
    Entry("REACTIONS", "Order Wall", "ORDER WALL", "quality", "wall_order", "order"),
    Entry("REACTIONS", "Order Tank", "ORDER TANK", "quality", "tank_order"),
    Entry("REACTIONS", "Global Bulk", "GLOB BULK", "quality", "bulk_rate"),
    Entry("REACTIONS", "Global Wall", "GLOB WALL", "quality", "wall_rate"),
    Entry("REACTIONS", "Limiting Potential", "LIMIT POT", "quality", "limiting_potential"),
    Entry("REACTIONS", "Roughness Correlation", "ROUG COR", "quality", "roughness_correlation"),
    Entry("ENERGY", "Global Efficiency", "GLOB EFFI", "energy", "efficiency", "positive"),
    Entry("ENERGY", "Global Price", "GLOB PRIC", "energy", "price", "size"),
    Entry("ENERGY", "Demand Charge", "DEMA CHAR", "energy", "demand_charge", "size"),
)
# Older programs refuse these, so they are written only where they matter.
_PRESSURE_DRIVEN = ("minimum_pressure", "required_pressure", "pressure_exponent")
_OFF_AT_ZERO = ("head_error", "flow_change", "quality_step", "rule_step")
_READ_ELSEWHERE = ("UNIT", "PRES")
_WITHOUT_EFFECT = (("SEGM",), ("MINI", "TRAV"), ("STAT", "NONE"))


def read_units(lines: Iterable[Line]) -> tuple[Units, Units]:
    """As the version of EPANET that wrote the file reads them, and as the other does."""
    flow, pressure, gravity, newer = "GPM", None, 1.0, False
    for line in lines:
        if line.begins("UNIT"):
            flow = line.keyword(1, (*FLOW_UNITS, "SI")).replace("SI", "LPS")
        elif line.begins("PRES") and not line.begins("PRES", "EXP"):
            pressure = line.keyword(1, PRESSURE_UNITS)
        elif line.begins("SPEC", "GRAV"):
            gravity = replace(line, report=lambda *_fault: None).positive(2, "")
        newer |= line.begins("BACKFLOW") or pressure in ("BAR", "FEET") or flow == "CMS"  # 2.2 writes none of these
    old, new = (Units.named(flow, pressure, gravity, version) for version in ("2.2", "2.3"))
    return (new, new) if newer else (old, new)


def read_options(network: Network, lines: Iterable[Line], units: Units) -> list[Line]:
    """Set the network's options, once it has its patterns. Returns the lines that it has no place for."""
    options, quality = network.options, network.quality
    unknown = [line for line in lines if not (_read_entry(network, line, units) or _read_worded(network, line))]
    options.pattern_step = options.pattern_step or 3600
    options.hydraulic_step = options.hydraulic_step or 3600
    options.report_step = options.report_step or options.pattern_step
    options.start_clock %= DAY
    options.required_pressure = max(options.required_pressure, options.minimum_pressure + 0.1 * units.pressure)
    quality.wall_rate *= units.wall_rate(quality.wall_order)
    quality.roughness_correlation *= units.wall_rate(quality.wall_order)
    # A very small viscosity or diffusivity is absolute, not relative.
    if options.viscosity <= 1e-3:
        options.viscosity *= units.length**2 / _WATER_VISCOSITY
    if quality.diffusivity <= 1e-4:
        quality.diffusivity *= units.length**2 / _CHLORINE_DIFFUSIVITY
    return [
        line
        for line in unknown
        if not line.words[0].upper().startswith(_READ_ELSEWHERE)
        and not any(line.begins(*words) for words in _WITHOUT_EFFECT)
    ]


def check_trace_node(network: Network, lines: Iterable[Line]) -> None:
    for line in lines:
        if line.begins("QUAL", "TRACE"):
            line.find(2, {node.id: node for node in network.nodes}, NO_NODE)


def option_rows(network: Network, names: Names, units: Units) -> list[tuple[str, str, str]]:
    """Each option's section, name and value, in metric `units`."""
    options, quality = network.options, network.quality
    rows = [("OPTIONS", "Headloss", options.headloss)]
    if options.default_pattern:
        rows.append(("OPTIONS", "Pattern", names.pattern[options.default_pattern]))
    if options.pressure_driven:
        rows.append(("OPTIONS", "Demand Model", "PDA"))
    if not options.emitter_backflow:
        rows.append(("OPTIONS", "Backflow Allowed", "NO"))
    if network.energy.pattern:
        rows.append(("ENERGY", "Global Pattern", names.pattern[network.energy.pattern]))
    followed = quality.mode
    if quality.mode == "TRACE" and quality.trace_node:
        followed = f"TRACE {names.node[quality.trace_node]}"
    elif quality.mode == "CHEMICAL":
        chemical, unit = quality.chemical, quality.unit
        followed = f"{chemical if fits(chemical) else 'Chemical'} {unit if fits(unit) else 'mg/L'}"
    unbalanced = "STOP" if options.extra_trials is None else f"CONTINUE {options.extra_trials}"
    rows += [("OPTIONS", "Quality", followed), ("OPTIONS", "Unbalanced", unbalanced)]
    for entry in _ENTRIES:
        value = getattr(getattr(network, entry.part), entry.attribute)
        unused = entry.attribute in _PRESSURE_DRIVEN and not options.pressure_driven
        if not unused and (value or entry.attribute not in _OFF_AT_ZERO):
            text = clock(value) if entry.kind == "time" else digits(value / getattr(units, entry.kind, 1.0))
            rows.append((entry.section, entry.name, text))
    return rows


def _read_entry(network: Network, line: Line, units: Units) -> bool:
    entry = next((entry for entry in _ENTRIES if line.begins(*entry.prefixes.split())), None)
    if entry is None or (line.begins("PATT") and len(line.words) == 2):  # a default pattern may be called "time"
        return False
    at = len(entry.prefixes.split())
    if entry.kind == "time":  # EPANET takes the value from the end, whatever words come before it
        at = next((place for place in range(at, len(line.words)) if not line.words[place].isalpha()), len(line.words))
        if line.begins("QUAL") and not (line.section == "TIMES" or line.begins("TIME", at=1)):
            return False
        if line.begins("HYDR") and line.section == "OPTIONS":
            return False
    value: float
    if entry.kind == "time":
        value = line.seconds(at)
    elif entry.kind in ("positive", "count"):
        value = line.positive(at, entry.name)
    elif entry.kind == "number":
        value = line.number(at)
    else:
        value = line.not_negative(at, entry.name) * getattr(units, entry.kind, 1.0)
    if entry.kind == "order" and value not in (0, 1) and not line.faulty:
        line.fault(tr("{what} cannot be {value:g}.", what=entry.name, value=value), tr("Write 1 or 0."))
    if not line.faulty:
        setattr(getattr(network, entry.part), entry.attribute, max(int(value), 1) if entry.kind == "count" else value)
    return True


def _read_worded(network: Network, line: Line) -> bool:
    options, quality = network.options, network.quality
    if line.begins("HEADL"):
        options.headloss = line.keyword(1, ("H-W", "D-W", "C-M"))
    elif line.begins("PATT"):
        # Files commonly name a default pattern that they do not have, and EPANET then uses none.
        if line.optional(1):
            options.default_pattern = line.optional(1) if line.optional(1) in network.patterns else None
    elif line.begins("BACKFLOW", "ALLOW"):
        options.emitter_backflow = line.keyword(2, ("YES", "NO")) == "YES"
    elif line.begins("DEMA", "MODEL"):
        options.pressure_driven = line.keyword(2, ("DDA", "PDA")) == "PDA"
    elif line.begins("UNBA"):
        stops, extra = line.keyword(1, ("CONT", "STOP")) == "STOP", line.not_negative(2, "Unbalanced", 0)
        options.extra_trials = None if stops or line.faulty else int(extra)
    elif line.begins("GLOB", "PATT"):
        named = line.optional(2) and line.find(2, network.patterns, NO_PATTERN)
        network.energy.pattern = line.word(2) if named else None
    elif line.begins("QUAL") and len(line.words) > 1:
        quality.mode = next((mode for mode in ("NONE", "AGE", "TRACE") if line.begins(mode, at=1)), "CHEMICAL")
        if quality.mode == "TRACE":
            quality.trace_node = line.optional(2)
        elif quality.mode == "CHEMICAL":
            quality.chemical, quality.unit = line.words[1], line.optional(2) or quality.unit
    else:
        return False
    return True
