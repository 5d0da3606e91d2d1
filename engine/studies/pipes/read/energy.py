"""The present worth of pumping energy."""

from __future__ import annotations

from qanat.engine.data.rules import RuleTable
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import HOURS_A_YEAR
from qanat.engine.studies.pipes.settings import PipeCheckSettings
from qanat.engine.systems.water.network import Network

_USUAL_YEARS, _USUAL_RATE = 25.0, 5.0  # where no design rule gives them; the rate is real, in per cent


def energy_worth(network: Network, settings: PipeCheckSettings, rules: RuleTable) -> float:
    """What it costs today to pay for one kW, day and night, through all the years. 0 where energy has no price."""
    if not network.pumps or not settings.energy_price:
        return 0.0
    years, rate = rules.value("energy_years") or _USUAL_YEARS, rules.value("discount_rate")
    rate = _USUAL_RATE if rate is None else rate
    annuity = (1 - (1 + rate / 100) ** -years) / (rate / 100) if rate else years
    text = mark(
        "Energy is paid for {years:g} years and discounted at {rate:g}% a year: {factor:.2f} times a year's bill."
    )
    rules.run.assume(tr(text, years=years, rate=rate, factor=annuity))
    if network.energy.price or any(pump.energy_price or pump.price_pattern for pump in network.pumps):
        rules.run.assume(tr("The price of energy that you gave takes the place of the model's own tariffs."))
    return float(settings.energy_price * HOURS_A_YEAR * annuity)
